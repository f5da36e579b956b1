// A balance is the charges, less the payments, plus the returned payments.

async function balanceView(place, number) {
  const story = await storyOf(place);
  const last = number === "last" ? story.timeline.at(-1) : story.timeline[number];
  if (!last) return null;
  const events = story.timeline.slice(0, last.number + 1);
  const charged = sumOf(events.flatMap(chargesOf).map(({ outcome }) => outcome.amount));
  const paid = sumOf(events.map((each) => each.paid));
  const moved = events.filter((each) => chargesOf(each).length || cents(each.paid));
  const square = moved.slice(0, -1).findLastIndex((each) => !cents(each.balance)) + 1;
  const ledger = (listed) =>
    html(
      "table.ledger",
      listed.map((each) => postings(story, each)),
    );
  return {
    title: `Balance of ${dollars(last.balance)}`,
    date: last.date,
    content: [
      html(
        "div.verdict",
        html(
          "p",
          `${dollars(charged)} charged − ${dollars(paid)} paid = ${dollars(last.balance)}.`,
        ),
        html("p.small", "A payment that was returned or reversed does not count as paid."),
      ),
      square > 0 &&
        html(
          "details",
          html(
            "summary",
            `Entries up to ${day(moved[square - 1].date)}, when the balance was zero`,
          ),
          ledger(moved.slice(0, square)),
        ),
      ledger(moved.slice(square)),
    ],
  };
}

function withdrawal(happening) {
  const notice = happening.outcomes.find(({ outcome }) => outcome.code === "payment_withdrawn");
  return `Payment ${notice?.outcome.reason ?? "returned"}`;
}

function chargesOf(happening) {
  return happening.outcomes.filter(({ outcome }) => outcome.kind === "charge");
}

function postings(story, happening) {
  const row = (name, amount) => html("tr", html("td", name), html("td.number", amount));
  const linked = (told, text) =>
    told ? amountLink(story.place, { why: told.outcome.id }, text) : text;
  const paid = cents(happening.paid);
  return html(
    "tbody",
    html("tr", html("th", { colspan: 2, scope: "rowgroup" }, day(happening.date))),
    paid !== 0n &&
      row(
        paid > 0n ? "Payment" : withdrawal(happening),
        linked(happening.outcomes[0], dollars(-paid)),
      ),
    chargesOf(happening).map((told) =>
      row(outcomeName(told.outcome.code), linked(told, dollars(told.outcome.amount))),
    ),
    html("tr.sum", html("td", "Balance"), html("td.number", dollars(happening.balance))),
  );
}
