// One finding in the panel, with the derivation of what the rules give in its place.

async function findingView(place, number) {
  const finding = findings[number - 1];
  if (!finding || placeOfAccount.get(finding.account) !== place) return null;
  const story = await storyOf(place);
  const item = (subject, text) => html("li", opener(place, subject, text));
  const causes = finding.follows_from.map((cause) =>
    item(
      { finding: cause },
      `${cause}. ${findingTitle(findings[cause - 1])}, ${day(findings[cause - 1].date)}`,
    ),
  );
  const given = finding.outcomes.filter((id) => story.told.has(id));
  const views = await Promise.all(given.map((id) => derivationView(place, id)));
  const lines = finding.lines.length
    ? `Billed file ${finding.file}, line ${finding.lines.join(", ")}.`
    : accuses(finding) && "The billed file has no line for it.";
  return {
    title: `Finding ${finding.number}: ${findingTitle(finding)}`,
    date: finding.date,
    content: [
      html(
        "div.verdict",
        +finding.difference !== 0 &&
          html(
            "p",
            `${dollars(finding.billed)} billed − ${dollars(finding.allowed)} allowed = ${signed(finding.difference)}.`,
          ),
        html("p", finding.why),
        finding.reading &&
          html(
            "p",
            basisTag("reading"),
            " This rests in part on our reading of the text, which has had no legal review.",
          ),
        accuses(finding) &&
          html(
            "p",
            finding.clause ? citation(finding.clause) : "The tariff has no provision for it.",
          ),
        html(
          "p.small",
          lines,
          finding.counted !== finding.difference || causes.length > 0
            ? ` It adds ${signed(finding.counted)} to the totals.`
            : null,
        ),
      ),
      causes.length > 0 && [html("h3", "It follows from"), html("ul", causes)],
      views.length > 0 && html("h3", "What the rules give"),
      views.map((view, later) =>
        html("details", { open: !later }, html("summary", view.title), view.content),
      ),
    ],
  };
}
