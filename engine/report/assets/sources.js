// What the outcomes rest on. The law, our readings, company policy and prices stand apart.

const MEANINGS = {
  law: "What a filed tariff or a state rule says, and the arithmetic that follows from it. Paraphrased, and cited by clause.",
  reading:
    "What we take the text to mean where it leaves a point open. No lawyer has reviewed these.",
  policy: "A choice that the tariff leaves to the company.",
  price: "A figure from the price sheets that were supplied, not from the tariff's rules.",
};

function sourcesPage() {
  const meanings = Object.entries(MEANINGS).map(([basis, text]) => [
    html("dt", basisTag(basis)),
    html("dd", text),
  ]);
  return [
    pageHeading(
      "Law, readings and policy",
      "The clauses behind this report, and all that was added to them.",
    ),
    html("dl.card.meanings", meanings),
    overview.sources.map(tariffSources),
  ];
}

function tariffSources(sources, number) {
  const uses = (filter) =>
    html("span.screen-only", link({ view: "search", ...filter, steps: "on" }, "Where used"));
  const item = (text, clause, filter) =>
    html("li", html("p", withCode(text)), html("p.small", citation(clause), " ", uses(filter)));
  const figures = (basis) =>
    sources.figures
      .filter((each) => each.basis === basis)
      .map((each) => html("li", figureInWords(each)));
  const rules = (chosen, said) => {
    const distinct = new Map(sources.rules.filter(chosen).map((each) => [said(each), each]));
    return [...distinct].map(([text, { clause, rule }]) => item(capital(text), clause, { rule }));
  };
  const ofClauses = (texts) =>
    sources.clauses.flatMap((each) =>
      texts(each).map((text) => item(text, each.clause, { clause: each.clause })),
    );
  const groups = [
    ["law", "The law", [...ofClauses(({ gist }) => (gist ? [gist] : [])), ...figures("law")]],
    [
      "reading",
      "Our readings, without legal review",
      [
        ...rules(
          (each) => each.reading,
          (each) => each.reading,
        ),
        ...ofClauses(({ readings }) => readings),
        ...figures("reading"),
      ],
    ],
    [
      "policy",
      "Company policy",
      [
        ...rules(
          (each) => each.basis === "policy",
          (each) => each.gist,
        ),
        ...figures("policy"),
      ],
    ],
    ["price", "Prices", figures("price")],
  ];
  const versions = `Rules version ${sources.ruleset_versions.join(", ")} · Prices version ${sources.price_versions.join(", ")}`;
  const group = ([basis, title, items]) =>
    items.length > 0 &&
    html(
      `details.card.sources.${basis}`,
      { open: tariffs.size === 1 },
      html("summary", title, html("span.count", items.length)),
      html("ul", items),
    );
  return section(`tariff-${number}`, sources.title, versions, groups.map(group));
}
