// The list of accounts, and the list of what awaits review.

function tallied(places) {
  const counts = overview.accounts.map(() => 0);
  for (const place of places) if (place >= 0) counts[place]++;
  return counts;
}

function overviewPage(asked) {
  const { accounts } = overview;
  const waiting = tallied(overview.waiting.map((each) => each.place));
  const found = tallied(findings.map((each) => placeOfAccount.get(each.account) ?? -1));
  const rows = accounts.map((each, place) => ({
    ...each,
    place,
    waiting: waiting[place],
    found: found[place],
  }));
  const sum = (name) => rows.reduce((total, row) => total + row[name], 0);
  const dates = accounts.flatMap((each) => [each.first, each.last]).sort();
  const under = tariffs.size > 1 ? counted(tariffs.size, "tariff") : overview.sources[0].title;
  const charges = html(
    "a.amount",
    { href: address({ view: "search", outcome: "charge" }) },
    dollars(overview.charged),
  );
  return [
    pageHeading(
      counted(accounts.length, "account"),
      `${under} · ${day(dates[0])} to ${day(dates.at(-1))}`,
    ),
    tiles(
      [
        "Bills",
        grouped(sum("bills")),
        sum("estimated") > 0 && `${grouped(sum("estimated"))} estimated`,
      ],
      ["Charged", charges],
      ["Corrections", grouped(sum("corrections"))],
      ["Awaiting review", link({ view: "review" }, grouped(overview.waiting.length))],
      overview.audit && ["Audit findings", link({ view: "findings" }, grouped(findings.length))],
    ),
    accountList(rows, asked),
  ];
}

function accountList(rows, asked) {
  const results = html("div");
  const status = html("p.status", { role: "status" });
  const show = ({ q = "", tariff, having, order }) => {
    const listed = rows.filter(
      (row) =>
        `${accountName(row)} ${row.scenario_name ?? ""}`
          .toLowerCase()
          .includes(q.trim().toLowerCase()) &&
        (!tariff || row.tariff === tariff) &&
        (!having || +row[having] > 0),
    );
    if (order) listed.sort((a, b) => b[order] - a[order]);
    fill(
      status,
      listed.length < rows.length &&
        `${grouped(listed.length)} of ${counted(rows.length, "account")}.`,
    );
    fill(
      results,
      listed.length ? table(accountColumns(), listed) : html("p.empty", "No account matches."),
    );
  };
  const marks = [
    ["", "Anything"],
    overview.audit && ["found", "Audit findings"],
    ["waiting", "Reviews waiting"],
    ["corrections", "Corrections"],
    ["estimated", "Estimated bills"],
    ["balance", "A balance owing"],
  ];
  const titles = overview.sources.map((each) => [each.tariff, each.title]);
  const orders = [
    ["", "As in the input"],
    ["balance", "Highest balance"],
    ["charged", "Most charged"],
  ];
  const form = filters(
    "accounts",
    show,
    field("Account", html("input", { type: "search", name: "q", value: asked.q })),
    field("Tariff", choice("tariff", [["", "Any"], ...titles], asked.tariff)),
    field("With", choice("having", marks.filter(Boolean), asked.having)),
    field("Order", choice("order", orders, asked.order)),
  );
  return [form, status, results];
}

function accountColumns() {
  const amount = (name) => (row) =>
    amountLink(row.place, { balance: "last" }, dollars(row[name]), { tabindex: -1 });
  const marks = (row) => [
    row.found > 0 && tag("wrong", counted(row.found, "finding")),
    row.waiting > 0 && tag("review", `${grouped(row.waiting)} to review`),
    row.corrections > 0 && tag("law", counted(row.corrections, "correction")),
    row.estimated > 0 && tag("estimated", `${grouped(row.estimated)} estimated`),
  ];
  return [
    [
      "Account",
      "title",
      (row) => [accountLink(row.place), row.scenario_name && html("p.small", row.scenario_name)],
    ],
    ["Tariff", "", (row) => `${row.tariff}, schedule ${row.schedule}`],
    ["Of note", "", (row) => joined(marks(row), " ")],
    ["Bills", "number", (row) => grouped(row.bills)],
    ["Charged", "number", amount("charged")],
    ["Balance", "number", amount("balance")],
  ];
}

function reviewPage() {
  const { waiting } = overview;
  const lead =
    "The tariff leaves each of these to a person, and no answer is on record. The oldest come first.";
  return [
    pageHeading("Awaiting review", waiting.length > 0 && lead),
    waiting.length
      ? waitingTable(waiting, { named: true })
      : html("p.empty", "Nothing awaits review."),
  ];
}

function waitingTable(listed, { named }) {
  const said = ({ place, outcome }) => [
    html(
      "strong",
      opener(place, { why: outcome.id }, `${outcomeName(outcome.code)}: ${words(outcome.reason)}`),
    ),
    html("p", prose(place, { why: outcome.id }, outcome.text)),
    html("p.small", "To answer it, cite ", html("code", outcome.id)),
  ];
  const columns = [
    ["Matter", "title", said],
    named && ["Account", "name", ({ place }) => accountLink(place)],
    ["Since", "date", ({ outcome }) => day(outcome.date)],
    ["Clause", "", ({ outcome }) => clauseLabel(outcome.clause)],
  ];
  return table(columns.filter(Boolean), listed);
}
