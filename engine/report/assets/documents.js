// Bills and letters. Their words are the notice's own, so none is worded twice.

const RULED_LINE = /^-{20,}$/m;
const BILL_ROW = /^(.*\S) +(-?\$[\d,]+\.\d\d)$/;
// The rows that show a balance: that of the event before the bill, or of the bill's own.
const BALANCE_ROWS = new Map([
  ["Brought forward", -1],
  ["Account balance", 0],
]);
const RECIPIENTS = { ess: "electricity service supplier" };

function documentId(told) {
  return `notice-${told.number}`;
}

function paper(story, told, kind, paragraph) {
  const { outcome } = told;
  const { sender, subject, body } = partsOf(outcome);
  const recipients = outcome.recipients.map((each) => RECIPIENTS[each] ?? words(each));
  return html(
    `article.paper.${kind}`,
    { id: documentId(told), tabindex: -1, "aria-label": `${subject}, ${day(outcome.date)}` },
    html("header", html("h3", subject), html("b", day(outcome.date)), html("p", sender)),
    body.split("\n\n").map(paragraph),
    html(
      "footer",
      html("span", `To the ${recipients.join(" and the ")}`),
      clauseLabel(outcome.clause),
      html("a.screen-only", opens(story.place, { why: outcome.id }), "Why?"),
    ),
  );
}

// A notice from another package's tariff may lack the usual heading, and is then all body.
function partsOf({ text, account, code, date }) {
  const marker = `\nAccount ${account}: `;
  const start = text.indexOf(marker);
  const end = text.indexOf("\n\n", start + marker.length);
  if (start < 0 || end < 0) return { sender: day(date), subject: outcomeName(code), body: text };
  return {
    sender: `${text.slice(0, start)} · Account ${account}`,
    subject: text.slice(start + marker.length, end),
    body: text.slice(end + 2),
  };
}

function letterPaper(story, told) {
  return paper(story, told, "letter", (text) =>
    html("p", prose(story.place, { why: told.outcome.id }, text)),
  );
}

function billPaper(story, details) {
  const told = story.told.get(details.outcome);
  const why = { why: details.outcome };
  const node = paper(story, told, told.outcome.estimated ? "bill.estimated" : "bill", (text) =>
    RULED_LINE.test(text)
      ? billTable(story, told, details, text)
      : html("p", prose(story.place, why, text)),
  );
  if (details.corrected_by) {
    const later = story.timeline.find((each) => each.event === details.corrected_by);
    const usage = `${grouped(details.corrected_usage)} ${told.outcome.unit}`;
    const when = link({ account: story.place, at: happeningId(later) }, day(later.date));
    node.lastChild.before(
      html(
        "p.afterword",
        `Added by this report: the bill was rated again at ${usage} on `,
        when,
        ".",
      ),
    );
  }
  return node;
}

function billTable(story, told, details, text) {
  const lines = [...details.lines];
  const subjectOf = (label, amount) => {
    const place = lines.findIndex((line) => line.label === label);
    if (place >= 0) return { why: lines.splice(place, 1)[0].outcome };
    const happening = story.timeline[told.happening.number + BALANCE_ROWS.get(label)];
    const isBalance = happening && dollars(happening.balance) === amount;
    return isBalance ? { balance: happening.number } : { why: told.outcome.id };
  };
  const row = (line) => {
    const [, label, amount] = BILL_ROW.exec(line) ?? [];
    if (!label)
      return html(
        "tr",
        html("td.small", { colspan: 2 }, prose(story.place, { why: told.outcome.id }, line)),
      );
    const subject = subjectOf(label, amount);
    return html(
      label.startsWith("Amount due") ? "tr.due" : "tr",
      html("th", { scope: "row" }, prose(story.place, subject, label)),
      html("td.number", amountLink(story.place, subject, amount)),
    );
  };
  const parts = text.split(RULED_LINE).map((part) => part.split("\n").filter(Boolean));
  return html(
    "table",
    parts.map((part) => html("tbody", part.map(row))),
  );
}
