// A correction: the wrong bills, with the tariff's window over them.

const MILLISECONDS_IN_DAY = 86_400_000;
const BILLS_LISTED_OPEN = 6;
const STANDINGS = {
  counted: "Corrected",
  outside: "Outside the window",
  declined: "Not corrected",
};

function correctionCard(story, correction) {
  const told = story.told.get(correction.outcome);
  const { outcome } = told;
  const why = { why: outcome.id };
  const amount = (value) => amountLink(story.place, why, dollars(value), { tabindex: -1 });
  const answer = story.told.get(told.answered_by)?.outcome;
  const billed = (bill) => {
    const sent = story.bills
      .map((each) => story.told.get(each.outcome).outcome)
      .find(({ date, meter }) => date === bill.date && (!bill.meter || meter === bill.meter));
    return amountLink(story.place, { why: (sent ?? outcome).id }, dollars(bill.billed));
  };
  const columns = [
    ["Wrong bill", "title", (bill) => [day(bill.date), bill.meter && `, meter ${bill.meter}`]],
    ["Billed", "number", (bill) => (bill.billed === null ? "not on record" : billed(bill))],
    ["Error", "number", (bill) => amount(bill.error)],
    ["Standing", "", (bill) => STANDINGS[bill.standing]],
  ];
  return html(
    "article.card.correction",
    html(
      "header",
      html(
        "h3",
        `${outcomeName(outcome.code)} of `,
        amountLink(story.place, why, dollars(correction.amount)),
        `, found ${day(outcome.date)}`,
      ),
      resultTag(told),
      citation(outcome.clause),
    ),
    html("p", prose(story.place, why, outcome.text)),
    correction.window && html("p.small", html("b", "The window. "), correction.window.working),
    answer &&
      html("p", opener(story.place, { why: answer.id }, day(answer.date)), `: ${answer.text}`),
    windowPicture(story, correction, outcome),
    html(
      "details",
      { open: correction.bills.length <= BILLS_LISTED_OPEN },
      html("summary", counted(correction.bills.length, "wrong bill")),
      table(columns, correction.bills),
    ),
  );
}

function windowPicture(story, { bills, window: reach }, decision) {
  const [oldest, found] = [timeOf(bills[0].date), timeOf(decision.date)];
  const opening = reach?.first ? timeOf(reach.first) : -Infinity;
  // A window that opens long before the first wrong bill runs off the left edge.
  const furthest = oldest - Math.max(2 * (found - oldest), 400 * MILLISECONDS_IN_DAY);
  const start = opening < furthest ? oldest : Math.min(oldest, opening);
  const margin = Math.max((found - start) * 0.05, 20 * MILLISECONDS_IN_DAY);
  const span = [start - margin, found + margin];
  const errors = bills.map((bill) => +bill.error);
  const draw = (width) => {
    const x = scale(span, [12, width - 12]);
    const y = scale([Math.min(0, ...errors), Math.max(0, ...errors)], [128, 62]);
    const shapes = [
      reach && windowBand(reach, Math.max(x(opening), 0), x(found)),
      svg("line.zero", { x1: 0, x2: width, y1: y(0), y2: y(0) }),
      wrongBillBars(story, bills, decision, x, y),
      svg("line.found", { x1: x(found), x2: x(found), y1: 2, y2: 128 }),
      svg("text.end", { x: x(found) - 6, y: 12 }, `Found ${day(decision.date)}`),
      monthAxis(span, x, 128),
    ];
    return [164, shapes];
  };
  const keys = Object.entries(STANDINGS).filter(([kind]) => bills.some((b) => b.standing === kind));
  return picture("The error on each wrong bill", draw, [reach && ["window", "Window"], ...keys]);
}

function windowBand(reach, left, right) {
  const text = `${left ? "" : "← "}${reach.first ? `Window opens ${day(reach.first)}` : "No limit"}`;
  const room = text.length * (LETTER_WIDTH + 0.4) + 8;
  const before = left + room > right && left > room;
  return [
    svg("rect.window", { x: left, width: Math.max(right - left, 1), y: 20, height: 108 }),
    left > 0 && svg("line.opening", { x1: left, x2: left, y1: 20, y2: 128 }),
    svg(`text.strong.opening${before ? ".end" : ""}`, { x: left + (before ? -8 : 8), y: 37 }, text),
  ];
}

function wrongBillBars(story, bills, decision, x, y) {
  const [pattern, hatched] = hatching("outside");
  const room = x(30 * MILLISECONDS_IN_DAY) - x(0);
  const width = Math.max(Math.min(room * 0.62, 40), 1.5);
  const bar = (bill, place) => {
    const sameDay = bills.filter((each) => each.date === bill.date);
    const share = width / sameDay.length;
    const left = x(timeOf(bill.date)) - width / 2 + share * sameDay.indexOf(bill);
    const [top, bottom] = [y(Math.max(+bill.error, 0)), y(Math.min(+bill.error, 0))];
    const label = dollars(bill.error);
    const gaps = [bills[place - 1], bills[place + 1]].map((other) =>
      other ? Math.abs(x(timeOf(other.date)) - x(timeOf(bill.date))) : Infinity,
    );
    const shape = { x: left, width: share, y: top, height: Math.max(bottom - top, 1) };
    return mark(
      bill.standing,
      story.place,
      { why: decision.id },
      `${day(bill.date)}: ${label}. ${STANDINGS[bill.standing]}.`,
      svg("rect", { ...shape, fill: bill.standing === "outside" && hatched }),
      label.length * LETTER_WIDTH < Math.min(...gaps) &&
        svg("text.middle", { x: left + share / 2, y: top - 5 }, label),
    );
  };
  return [pattern, bills.map(bar)];
}
