// Usage and balance over one axis of time.

const PLOT_HEIGHT = 104;
const NARROWEST_WITH_NOTES = 520;
const NOTED_CHARGES = new Set([
  "late_payment_charge",
  "late_payment_reversal",
  "returned_payment_charge",
  "underbilling_charge",
  "overbilling_credit",
  "force_majeure_credit",
  "balance_transfer",
  "refund",
  "waiver",
  "other_charge",
]);
const PERIOD_SHADES = 6;

function usageChart(story) {
  const bills = story.bills
    .map((details) => ({ ...story.told.get(details.outcome).outcome, ...details }))
    .filter((bill) => bill.usage !== undefined);
  const dates = [
    story.summary.first,
    story.summary.last,
    ...bills.map((b) => b.period_start),
  ].sort();
  const span = [timeOf(dates[0]), timeOf(dates.at(-1))];
  const usageTicks = ticksFor(
    bills.flatMap((bill) => [+bill.usage, +bill.corrected_usage, -(bill.exported ?? 0)]),
  );
  const periods = [...new Set(bills.flatMap((bill) => bill.by_period.map(([name]) => name)))];
  const shade = (name) => `period-${periods.indexOf(name) % PERIOD_SHADES}`;
  const notes = new Set(story.timeline.map((each) => noteOn(each).kind));
  const balanceTicks = ticksFor(story.timeline.map((each) => +each.balance));
  const longest = Math.max(...[...usageTicks, ...balanceTicks].map((tick) => grouped(tick).length));
  const draw = (width) => {
    const across = [(longest + 1) * LETTER_WIDTH + 10, width - 14];
    const x = scale(span, across);
    const top = bills.length ? PLOT_HEIGHT + 50 : 0;
    const foot = top + 54 + PLOT_HEIGHT;
    const shapes = [
      bills.length > 0 && usagePlot(story, bills, usageTicks, x, across, shade),
      balancePlot(story, balanceTicks, x, across, top, foot),
      monthAxis(span, x, foot),
    ];
    return [foot + 36, shapes];
  };
  return picture("Usage of each bill, and the balance after each event", draw, [
    bills.some((bill) => !bill.estimated && !bill.by_period.length) && ["actual", "Metered"],
    ...periods.map((name) => [shade(name), capital(words(name))]),
    bills.some((bill) => +bill.exported) && ["exported", "Exported"],
    bills.some((bill) => bill.estimated) && ["estimated", "Estimated"],
    bills.some((bill) => bill.corrected_by) && ["corrected", "Usage as later corrected"],
    ["owed", "Balance"],
    notes.has("noted") && ["noted", "Fee, correction or return"],
    notes.has("relieved") && ["relieved", "Credit or refund"],
  ]);
}

function usagePlot(story, bills, ticks, x, across, shade) {
  const y = scale([ticks[0], ticks.at(-1)], [PLOT_HEIGHT + 28, 28]);
  const meters = [...new Set(bills.map((bill) => bill.meter))];
  const [pattern, hatched] = hatching("estimated");
  const bar = (bill) => {
    const [start, end] = [bill.period_start, bill.period_end].map((date) => x(timeOf(date)));
    const lane = (end - start) / meters.length;
    const gap = Math.min(lane / 8, 5);
    const [left, width] = [
      start + lane * meters.indexOf(bill.meter) + gap,
      Math.max(lane - 2 * gap, 2),
    ];
    const [top, later] = [y(+bill.usage), bill.corrected_by ? y(+bill.corrected_usage) : Infinity];
    const label = barLabel(bill, meters.length > 1);
    const band = (kind, low, high) =>
      svg(`rect.${kind}`, { x: left, width, y: y(high), height: y(low) - y(high) });
    let stacked = 0;
    const fits = Math.max(label.length, 6) * LETTER_WIDTH < lane + 4;
    return mark(
      bill.estimated ? "estimated" : "actual",
      story.place,
      { why: bill.id },
      usageInWords(bill),
      svg("rect", {
        x: left,
        width,
        y: top,
        height: Math.max(y(0) - top, 1),
        fill: bill.estimated && hatched,
      }),
      !bill.estimated &&
        bill.by_period.map(([name, used]) => band(shade(name), stacked, (stacked += +used))),
      +bill.exported > 0 && band("exported", -bill.exported, 0),
      bill.corrected_by &&
        svg("line.corrected", { x1: left - 2, x2: left + width + 2, y1: later, y2: later }),
      fits && svg("text.middle", { x: left + width / 2, y: Math.min(top, later) - 5 }, label),
    );
  };
  return [
    pattern,
    svg("text.strong", { y: 12 }, `Usage, ${bills[0].unit}`),
    valueAxis(ticks, y, across, grouped),
    bills.map(bar),
  ];
}

function barLabel({ usage, estimated, corrected_usage: later, meter }, named) {
  const suffix = later === null ? (estimated ? " est." : "") : `→${grouped(later)}`;
  return `${named && meter ? `${meter}: ` : ""}${grouped(usage)}${suffix}`;
}

function usageInWords(bill) {
  const parts = [
    `${day(bill.period_start)} to ${day(bill.period_end)}: ${grouped(bill.usage)} ${bill.unit}`,
    ...bill.by_period.map(([name, used]) => `${words(name)} ${grouped(used)}`),
    +bill.exported > 0 && `${grouped(bill.exported)} exported`,
    bill.bank !== undefined && `${grouped(bill.bank)} in the bank`,
    bill.meter && `meter ${bill.meter}`,
    bill.estimated && "estimated",
    bill.corrected_by && `later corrected to ${grouped(bill.corrected_usage)}`,
  ];
  return parts.filter(Boolean).join(", ");
}

function balancePlot(story, ticks, x, across, top, foot) {
  const y = scale([ticks[0], ticks.at(-1)], [foot, foot - PLOT_HEIGHT]);
  // An event that arrived late moved the balance when it was applied, not on its own date.
  let latest = -Infinity;
  const points = story.timeline.map((happening) => {
    latest = Math.max(latest, x(timeOf(happening.date)));
    return { happening, cx: latest, cy: y(+happening.balance) };
  });
  const steps = points.map(({ cx, cy }) => `H${cx}V${cy}`).join("");
  const line = `M${points[0].cx},${y(0)}${steps}H${across[1]}`;
  const taken = [70, 0];
  const dot = ({ happening, cx, cy }) => {
    const { kind, name, noted } = noteOn(happening);
    const title = `${day(happening.date)}: balance ${dollars(happening.balance)}. ${name || happening.what}`;
    const subject = noted ? { why: noted.outcome.id } : { balance: happening.number };
    return mark(
      kind,
      story.place,
      subject,
      title,
      name && across[1] > NARROWEST_WITH_NOTES && chartNote(name, cx, cy, top, across[1], taken),
      svg("circle", { cx, cy, r: name ? 4.5 : 2.5 }),
    );
  };
  return [
    svg("text.strong", { y: top + 12 }, "Balance"),
    valueAxis(ticks, y, across, (tick) => `${tick < 0 ? "-" : ""}$${grouped(Math.abs(tick))}`),
    svg("path.owed-area", { d: `${line}V${y(0)}Z` }),
    svg("path.owed-line", { d: line }),
    points.filter(({ cy }, place) => cy !== (points[place - 1]?.cy ?? y(0))).map(dot),
  ];
}

// The kind of mark, the name and the outcome of whatever makes an event more than a bill or a payment.
function noteOn(happening) {
  const noted = happening.outcomes.find((each) => NOTED_CHARGES.has(each.outcome.code));
  if (!noted && +happening.paid < 0) return { kind: "noted", name: withdrawal(happening) };
  if (!noted) return { kind: "owed" };
  const { code, amount } = noted.outcome;
  const kind = +amount < 0 || code === "refund" ? "relieved" : "noted";
  return { kind, name: outcomeName(code), noted };
}

// `taken` says how far each of two rows is filled. A note ends at its point if it can. It may
// instead begin there in the upper row, which no later note's line crosses.
function chartNote(text, cx, cy, top, right, taken) {
  const width = text.length * LETTER_WIDTH;
  for (const [row, left] of [
    [1, cx - width],
    [0, cx - width],
    [0, cx],
  ]) {
    if (left <= taken[row] || left + width > right + 14) continue;
    taken[row] = left + width;
    const [y, ends] = [top + 22 + row * 16, left < cx];
    return [
      svg("line", { x1: cx, x2: cx, y1: y - 10, y2: cy }),
      svg(ends ? "text.end" : "text", { x: cx + (ends ? -5 : 5), y }, text),
    ];
  }
  return null;
}
