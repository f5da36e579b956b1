// Each event, what the rules made of it, and the balance that it left.

function happeningId(happening) {
  return `event-${happening.number}`;
}

function timeline(story) {
  const head = ["Date", "Event and outcomes", "Amount", "Balance"].map((name) =>
    html("span", name),
  );
  const entries = story.timeline.map((each) => timelineEntry(story, each));
  const columns = html("div.columns", { "aria-hidden": "true" }, head);
  return [shutoffChart(story), html("div.card.events", columns, html("ol", entries))];
}

function timelineEntry(story, happening) {
  const ledger = { balance: happening.number };
  const paid = cents(happening.paid);
  const subject = happening.outcomes.length ? { why: happening.outcomes[0].outcome.id } : ledger;
  const balance = amountLink(story.place, ledger, dollars(happening.balance));
  return html(
    "li",
    { id: happeningId(happening), tabindex: -1 },
    html("time", { datetime: happening.date }, day(happening.date)),
    html(
      "div.rows",
      html(
        "div.row.what",
        html("span", prose(story.place, subject, happening.what)),
        html("span.number", paid !== 0n && amountLink(story.place, subject, dollars(-paid))),
      ),
      happening.remarks.map(({ text, clause }) =>
        html("div.row", html("span", text, " ", clauseLabel(clause))),
      ),
      happening.outcomes.map((told) => timelineRow(story, told)),
    ),
    html("span.number.balance", html("span.unseen", "Balance "), balance),
  );
}

function timelineRow(story, told) {
  const { outcome } = told;
  const why = { why: outcome.id };
  const said = {
    charge: () => prose(story.place, why, capital(outcome.text)),
    decision: () => [
      opener(story.place, why, outcomeName(outcome.code)),
      " ",
      resultTag(told),
      " ",
      outcome.earliest && [tag("plain", `Earliest ${day(outcome.earliest)}`), " "],
      prose(story.place, why, outcome.text),
    ],
    notice: () => noticeInBrief(story, told),
  };
  return html(
    "div.row",
    html("span", said[outcome.kind](), " ", clauseLabel(outcome.clause)),
    html(
      "span.number",
      outcome.kind === "charge" && amountLink(story.place, why, dollars(outcome.amount)),
    ),
  );
}

function noticeInBrief(story, told) {
  const { outcome } = told;
  const read = (text) => link({ account: story.place, at: documentId(told) }, text);
  if (outcome.code === "payment_applied") return read("Receipt");
  if (outcome.code !== "bill") return read(`Letter: ${partsOf(outcome).subject.toLowerCase()}`);
  const [charges, due] = [outcome.new_charges, outcome.amount_due].map(dollars);
  const amounts = charges === due ? ` of ${due}, due` : ` of ${charges}, making ${due} due`;
  const overdue = +outcome.past_due > 0 && `, ${dollars(outcome.past_due)} of it now and the rest`;
  return [
    read("Bill"),
    prose(story.place, { why: outcome.id }, `${amounts}${overdue || ""} by ${day(outcome.due_date)}. `),
    outcome.estimated && tag("estimated", "Estimated"),
  ];
}
