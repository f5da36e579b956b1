// What an audit of the utility's real charges found.

function findingsPage(asked) {
  const { audit } = overview;
  const lead = auditLead();
  const notes = audit.notes.map((note) => html("p.caution", note));
  if (!findings.length)
    return [
      pageHeading("Audit findings", lead),
      notes,
      html("p.empty", "The audit found no errors."),
    ];
  const hasErrors = audit.total.errors > 0;
  const clauseCell = ({ name }) => (clauseTitles.has(name) ? citation(name) : capital(name));
  return [
    pageHeading("Audit findings", lead),
    auditTiles(),
    notes,
    section(
      "listed",
      "Findings",
      "A finding that only follows from another is marked, and no money is counted twice.",
      findingsList(asked),
    ),
    hasErrors && [
      section(
        "by-clause",
        "Totals by clause",
        null,
        totalsTable("clause", audit.by_clause, clauseCell),
      ),
      section(
        "by-account",
        "Totals by account",
        null,
        totalsTable("account", audit.by_account, ({ name }) => namedAccount(name)),
      ),
    ],
  ];
}

function auditLead() {
  const { lines, accounts } = overview.audit;
  return `${counted(lines, "billed line")} on ${counted(accounts, "account")}, checked against what the rules give.`;
}

function auditTiles() {
  const { total, leads, unchecked_lines: unchecked, unchecked_amount: left } = overview.audit;
  const following = findings.filter((each) => each.follows_from.length > 0).length;
  const jump = (at, text) => link({ view: "causes", at }, text);
  const amount = (text) =>
    html("a.amount", { href: address({ view: "findings", at: "by-clause" }) }, text);
  return tiles(
    [
      "Errors",
      grouped(total.errors),
      following > 0 && `and ${counted(following, "knock-on finding")}`,
    ],
    ["Overcharged", amount(dollars(total.overcharged))],
    ["Undercharged", amount(dollars(total.undercharged))],
    ["Net, with knock-on", amount(signed(total.net))],
    leads > 0 && ["Leads", jump("leads", grouped(leads))],
    unchecked > 0 && ["Lines unchecked", jump("unchecked", grouped(unchecked)), dollars(left)],
  );
}

function findingTitle(finding) {
  return `${outcomeName(finding.code)} ${words(finding.finding)}`;
}

function findingsTable(listed, { named }) {
  const place = (finding) => placeOfAccount.get(finding.account);
  const subject = (finding) => ({ finding: finding.number });
  // An account whose events could not be used has no page, and its findings no panel.
  const hasPanel = (finding) => placeOfAccount.has(finding.account);
  const amount = (name, format) => (finding) => {
    if (!+finding.difference && !(name === "billed" && +finding.billed)) return "–";
    const text = format(finding[name]);
    return hasPanel(finding)
      ? amountLink(place(finding), subject(finding), text, { tabindex: -1 })
      : text;
  };
  const said = (finding) => [
    html(
      "strong",
      `${finding.number}. `,
      hasPanel(finding)
        ? opener(place(finding), subject(finding), findingTitle(finding))
        : findingTitle(finding),
    ),
    finding.reading && [" ", tag("reading", "Rests on our reading")],
    finding.follows_from.length > 0 && [
      " ",
      tag("settled", `Follows from ${finding.follows_from.join(", ")}`),
    ],
    html(
      "p.small",
      hasPanel(finding) ? prose(place(finding), subject(finding), finding.why) : finding.why,
      " ",
      finding.clause && clauseLabel(finding.clause),
    ),
  ];
  const columns = [
    ["Finding", "title", said],
    named && ["Account", "name", (finding) => namedAccount(finding.account)],
    ["Date", "date", (finding) => day(finding.date)],
    ["Billed", "number", amount("billed", dollars)],
    ["Allowed", "number", amount("allowed", dollars)],
    ["Difference", "number", amount("difference", signed)],
  ];
  return table(columns.filter(Boolean), listed);
}

function findingsList(asked) {
  const results = html("div");
  const status = html("p.status", { role: "status" });
  const show = ({ name, cause, clause, fault }) => {
    const listed = findings.filter(
      (each) =>
        (!name || each.account === name) &&
        (!cause || each.cause === +cause) &&
        (!clause || restsOn(each, clause)) &&
        (!fault || each.finding === fault),
    );
    fill(
      status,
      listed.length < findings.length &&
        `${grouped(listed.length)} of ${counted(findings.length, "finding")}.`,
    );
    fill(
      results,
      listed.length
        ? findingsTable(listed, { named: true })
        : html("p.empty", "No finding matches."),
    );
  };
  const offer = (name, values, text) => {
    const choices = [...new Set(values)].map((value) => [value, text(value)]);
    return choice(name, [["", "Any"], ...choices], asked[name]);
  };
  const form = filters(
    "findings",
    show,
    field(
      "Account",
      offer(
        "name",
        findings.map((each) => each.account),
        String,
      ),
    ),
    field(
      "Cause",
      offer(
        "cause",
        overview.audit.causes.map((each) => String(each.number)),
        (number) => `${number}. ${findingTitle(overview.audit.causes[number - 1])}`,
      ),
    ),
    field("Clause", offer("clause", findings.filter(accuses).map(clauseOf), String)),
    field(
      "Fault",
      offer(
        "fault",
        findings.map((each) => each.finding),
        (fault) => capital(words(fault)),
      ),
    ),
  );
  return [form, status, results];
}

function clauseOf(finding) {
  return finding.clause ?? "no provision";
}

// A finding that follows from another also stands under that one's clause.
function restsOn(finding, clause) {
  return (
    (accuses(finding) && clauseOf(finding) === clause) ||
    finding.follows_from.some((cause) => restsOn(findings[cause - 1], clause))
  );
}

function totalsTable(by, totals, name) {
  const { total } = overview.audit;
  const amount = (field, format) => (row) => {
    const filter = row === total ? {} : { [by === "account" ? "name" : by]: row.name };
    return html(
      "a.amount",
      { href: address({ view: "findings", ...filter, at: "listed" }) },
      format(row[field]),
    );
  };
  const columns = [
    [capital(by), "title", (row) => (row === total ? "All" : name(row))],
    ["Errors", "number", (row) => grouped(row.errors)],
    ["Overcharged", "number", amount("overcharged", dollars)],
    ["Undercharged", "number", amount("undercharged", dollars)],
    ["Knock-on", "number", amount("knock_on", signed)],
    ["Net", "number", amount("net", signed)],
  ];
  return table(columns, totals, total);
}
