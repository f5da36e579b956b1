// Why an outcome came about: the events, then each rule with its arithmetic, figures and clause.

async function derivationView(place, id) {
  const [story, workings] = await Promise.all([storyOf(place), workingsOf(place)]);
  const told = story.told.get(id);
  if (!told) return null;
  const { outcome, happening } = told;
  const chain = workings.chains[id];
  const steps = chain.steps.map((number) => workings.steps[number]);
  const related = (text, other) =>
    story.told.has(other) && html("p", opener(place, { why: other }, text));
  return {
    title: capital(told.headline),
    date: outcome.date,
    content: [
      html(
        "div.verdict",
        outcome.kind !== "notice" && html("p", resultTag(told), " ", outcome.text),
        html("p", citation(outcome.clause)),
        html("p.small", clauses.get(outcome.clause)?.gist),
      ),
      related("The answer to this review", told.answered_by),
      related("The review that this answers", outcome.answers),
      related("The charge that this reverses", outcome.reverses),
      checklist(steps.filter((step) => step.checklist).flatMap((step) => step.results)),
      html("h3", "What happened"),
      html(
        "ol.causes",
        chain.earlier.map((cause) => causeItem(story, cause)),
        causeItem(story, { ...happening, outcomes: [] }),
      ),
      stepList(story, steps, id),
      chain.notes.map((note) => html("p.small", note)),
      told.bases.includes("reading") && html("p.small", "Our readings have had no legal review."),
      html("p.small", "Outcome id ", html("code", id)),
    ],
  };
}

// Those that are not met come first.
function checklist(conditions) {
  const item = (text) => {
    const [, verdict, needed, found] = /^(.*?): (.*?\])\. (.*)$/s.exec(text) ?? [];
    if (!verdict) return html("li", text);
    const result = tag(verdict === "Met" ? "plain" : "review", verdict);
    return html("li", html("p.small", result, ` Required: ${needed}`), html("p", found));
  };
  const met = (text) => text.startsWith("Met");
  const ordered = [...conditions].sort((a, b) => met(a) - met(b));
  return ordered.length > 0 && [html("h3", "Conditions"), html("ul.checklist", ordered.map(item))];
}

function causeItem(story, { date, what, outcomes }) {
  const given = outcomes.map((id) => story.told.get(id).outcome);
  const main =
    given.find(({ code }) => code === "bill") ??
    given.find(({ kind }) => kind === "charge") ??
    given[0];
  const why = main && html("a.screen-only", opens(story.place, { why: main.id }), "Why?");
  return html("li", html("time", { datetime: date }, day(date)), html("span", what, " ", why));
}
