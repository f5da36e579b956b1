// An audit's causes, each told once, and the refunds that they come to.

const OPEN_QUESTIONS = ["suspect", "unchecked"];

function accuses({ finding }) {
  return !OPEN_QUESTIONS.includes(finding);
}

function namedAccount(name) {
  return placeOfAccount.has(name) ? accountLink(placeOfAccount.get(name)) : name;
}

function findingsOf(filter) {
  return { href: address({ view: "findings", ...filter, at: "listed" }) };
}

function causesPage() {
  const { notes, refunds } = overview.audit;
  return [
    pageHeading("What the audit found", auditLead()),
    auditTiles(),
    notes.map((note) => html("p.caution", note)),
    causeSections(),
    refunds.length > 0 && refundSection(),
  ];
}

function causeSections() {
  const { causes } = overview.audit;
  const of = (kind) => causes.filter((each) => each.finding === kind);
  return [
    ["causes", "Causes", "The largest come first.", causes.filter(accuses)],
    [
      "leads",
      "Leads",
      "These bills follow their reads, but the reads look wrong. A lead counts no money.",
      of("suspect"),
    ],
    ["unchecked", "Unchecked", "The files do not allow a judgement of these.", of("unchecked")],
  ]
    .filter(([, , , listed]) => listed.length > 0)
    .map(([id, title, lead, listed]) => section(id, title, lead, causesTable(listed)));
}

function causesTable(listed) {
  const own = (cause) => findingsOf({ cause: cause.number });
  const said = (cause) => [
    html("strong", `${cause.number}. `, html("a", own(cause), cause.story)),
    cause.reading && [" ", tag("reading", "Rests on our reading")],
    html("p.small", linkedAmounts(cause.example, own(cause))),
    cause.clause && html("p.small", citation(cause.clause)),
  ];
  const amount = (name, format) => (cause) =>
    +cause[name] ? html("a.amount", { ...own(cause), tabindex: -1 }, format(cause[name])) : "–";
  const columns = [
    ["Cause", "title", said],
    ["Accounts", "number", (cause) => grouped(cause.accounts)],
    ["Findings", "number", (cause) => grouped(cause.findings)],
    accuses(listed[0]) && ["Net", "number", amount("net", signed)],
    accuses(listed[0]) && ["Refund", "number", amount("refund", dollars)],
  ];
  return table(columns.filter(Boolean), listed);
}

function linkedAmounts(text, target) {
  return text
    .split(AMOUNT_IN_TEXT)
    .map((part, odd) => (odd % 2 ? html("a.amount", { ...target, tabindex: -1 }, part) : part));
}

function refundSection() {
  const cause = (account) => (number) =>
    html("a", findingsOf({ name: account, cause: number }), String(number));
  const columns = [
    ["Account", "title", ({ account }) => namedAccount(account)],
    ["Causes", "", ({ account, causes }) => joined(causes.map(cause(account)), ", ")],
    [
      "Refund",
      "number",
      ({ account, amount }) => html("a.amount", findingsOf({ name: account }), dollars(amount)),
    ],
  ];
  return section(
    "refunds",
    "Refunds",
    "What each account was overcharged. No undercharge from another cause is set against it.",
    table(columns, overview.audit.refunds),
  );
}
