// Search and filters over every outcome of every account.

const KINDS = { charge: "Any charge", notice: "Any bill or letter", decision: "Any decision" };
const RESULTS = [
  ["", "Any"],
  ["eligible", "Eligible"],
  ["ineligible", "Ineligible"],
  ["review", "Review"],
  ["waiting", "Review, still waiting"],
];

const everyOutcome = remembered(async () => {
  const stories = await Promise.all(overview.accounts.map((_, place) => storyOf(place)));
  return stories.flatMap((story) => [...story.told.values()]);
});

function searchPage(asked) {
  const results = html("div");
  const status = html("p.status", { role: "status" }, "Reading the accounts…");
  let latest;
  const show = async (wanted) => {
    latest = wanted;
    const all = await everyOutcome();
    if (latest !== wanted) return;
    const found = all.filter(matcher(wanted));
    fill(status, searchSummary(found, all.length));
    fill(
      results,
      found.length ? table(RESULT_COLUMNS, found) : html("p.empty", "No outcome matches."),
    );
  };
  const any = (choices) => [["", "Any"], ...choices];
  const rules = [
    ...new Set(overview.sources.flatMap((each) => each.rules.map(({ rule }) => rule))),
  ].sort();
  const codes = Object.keys(overview.codes).map((code) => [code, outcomeName(code)]);
  const cited = [...clauses.values()].map(({ clause, title }) => [
    clause,
    `${clause} ${title ?? ""}`,
  ]);
  const bases = [
    ["reading", BASES.reading],
    ["policy", BASES.policy],
  ];
  const placeholder = 'An account, an amount, a date, words or "a phrase"';
  const form = filters(
    "search",
    show,
    field(
      "Search",
      html("input", { type: "search", name: "q", id: "query", value: asked.q, placeholder }),
    ),
    field(
      "Outcome",
      choice("outcome", any([...Object.entries(KINDS), ["One kind", codes]]), asked.outcome),
    ),
    field(
      "Rule",
      choice("rule", any(rules.map((rule) => [rule, capital(words(rule))])), asked.rule),
    ),
    field("Clause", choice("clause", any(cited), asked.clause)),
    field("Result", choice("result", RESULTS, asked.result)),
    field("Rests on", choice("basis", any(bases), asked.basis)),
    html(
      "label.option",
      html("input", { type: "checkbox", name: "steps", checked: Boolean(asked.steps) }),
      " Also where the rule or clause is an earlier step",
    ),
  );
  form.classList.add("wide-first");
  return [pageHeading("Search the outcomes"), form, status, results];
}

function matcher({ q = "", outcome: sort, rule, clause, result, basis, steps }) {
  const terms = (q.toLowerCase().match(/"[^"]*"?|[^\s"]+/g) ?? []).map((term) =>
    term.replaceAll('"', ""),
  );
  return (told) => {
    const { outcome } = told;
    return (
      (!sort || sort === outcome.kind || sort === outcome.code) &&
      (!rule || rule === outcome.rule || (steps && told.rules.includes(rule))) &&
      (!clause || clause === outcome.clause || (steps && told.clauses.includes(clause))) &&
      (!result || result === outcome.result || (result === "waiting" && isWaiting(told))) &&
      (!basis || told.bases.includes(basis)) &&
      terms.every((term) => searchable(told).includes(term))
    );
  };
}

function searchable(told) {
  const { id, account, date, rule, clause, text } = told.outcome;
  const parts = () => [
    id,
    account,
    date,
    day(date),
    rule,
    clause,
    amountOf(told.outcome),
    told.headline,
    text,
  ];
  return (told.searchable ??= parts().join(" ").toLowerCase());
}

function searchSummary(found, whole) {
  const charges = found.filter(({ outcome }) => outcome.kind === "charge");
  const accounts = counted(new Set(found.map((told) => told.place)).size, "account");
  const sum = dollars(sumOf(charges.map(({ outcome }) => outcome.amount)));
  return [
    `${grouped(found.length)} of ${counted(whole, "outcome")}, on ${accounts}.`,
    charges.length > 0 && ` The charges among them come to ${sum}.`,
  ];
}

function resultInBrief(told) {
  const { outcome, place } = told;
  const why = { why: outcome.id };
  return [
    html("strong", opener(place, why, outcomeName(outcome.code))),
    " ",
    resultTag(told),
    outcome.estimated && tag("estimated", "Estimated"),
    html(
      "p.small",
      outcome.kind === "notice"
        ? html("span.screen-only", link({ account: place, at: documentId(told) }, "Read it"))
        : prose(place, why, outcome.text),
    ),
  ];
}

const RESULT_COLUMNS = [
  ["Outcome", "title", resultInBrief],
  ["Account", "name", (told) => accountLink(told.place)],
  ["Date", "date", ({ outcome }) => day(outcome.date)],
  [
    "Clause and rule",
    "",
    ({ outcome }) => [clauseLabel(outcome.clause), html("p.small", words(outcome.rule))],
  ],
  [
    "Amount",
    "number",
    ({ outcome, place }) =>
      amountOf(outcome) &&
      amountLink(place, { why: outcome.id }, dollars(amountOf(outcome)), { tabindex: -1 }),
  ],
];
