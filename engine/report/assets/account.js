// One account's page.

const AUDIT_LEADS = {
  chart:
    "This page shows what the rules give. Only the findings show what the utility really billed.",
  bills: "As the rules give them, not as the utility sent them.",
  letters: "As the rules give them, not as the utility sent them.",
};

async function accountPage(place) {
  const story = await storyOf(place);
  const all = [...story.told.values()];
  const waiting = overview.waiting.filter((each) => each.place === place);
  const found = findings.filter((each) => each.account === story.summary.account);
  const notices = all.filter(({ outcome }) => outcome.kind === "notice" && outcome.code !== "bill");
  const receipts = notices.filter(({ outcome }) => outcome.code === "payment_applied");
  const letters = notices.filter(({ outcome }) => outcome.code !== "payment_applied");
  const papers = (listed, paper) =>
    html(
      "div.papers",
      listed.map((each) => paper(story, each)),
    );
  // Each is [id, title, how many it holds, content].
  const parts = [
    ["chart", "Usage and balance", null, usageChart(story)],
    ["found", "Audit findings", found.length, findingsTable(found, { named: false })],
    ["waiting", "Awaiting review", waiting.length, waitingTable(waiting, { named: false })],
    [
      "corrections",
      "Corrections",
      story.corrections.length,
      story.corrections.map((c) => correctionCard(story, c)),
    ],
    ["timeline", "Timeline", null, timeline(story)],
    ["bills", "Bills", story.bills.length, papers(story.bills, billPaper)],
    ["letters", "Letters", letters.length, papers(letters, letterPaper)],
    ["receipts", "Receipts", receipts.length, papers(receipts, letterPaper)],
  ].filter(([, , count]) => count !== 0);
  const contents = parts.map(([at, title, count]) =>
    link({ account: place, at }, title, count && html("span.count", grouped(count))),
  );
  return [
    accountHeading(story),
    accountTiles(story),
    html("nav.contents", { "aria-label": "This account" }, contents),
    parts.map(([id, title, , content]) =>
      section(id, title, overview.audit && AUDIT_LEADS[id], content),
    ),
  ];
}

function accountHeading({ summary, place }) {
  const about = [
    tariffs.get(summary.tariff).title,
    `Schedule ${summary.schedule}`,
    `${day(summary.first)} to ${day(summary.last)}`,
    summary.scenario_name,
  ];
  const heading = pageHeading(
    [html("small", "Account "), accountName(summary)],
    joined(
      about.map((part) => part && html("span", part)),
      " · ",
    ),
  );
  const neighbour = (step, text) =>
    overview.accounts[place + step] && link({ account: place + step }, text);
  if (overview.accounts.length > 1) {
    const where = html("span", `${grouped(place + 1)} of ${grouped(overview.accounts.length)}`);
    const links = [neighbour(-1, "← Previous"), where, neighbour(1, "Next →")];
    heading.append(html("nav.neighbours", { "aria-label": "Other accounts" }, links));
  }
  return heading;
}

function accountTiles({ summary, place }) {
  const amount = (value) => amountLink(place, { balance: "last" }, dollars(value));
  return tiles(
    [
      "Bills",
      grouped(summary.bills),
      summary.estimated > 0 && `${grouped(summary.estimated)} estimated`,
    ],
    ["Charged", amount(summary.charged)],
    ["Paid", amount(summary.paid)],
    ["Balance", amount(summary.balance), cents(summary.balance) < 0n && "in credit"],
  );
}
