// Notices, disputes, moratoria and the earliest day for a disconnection, each on a row of its own.

const SPAN_ROW = 34;
const ONE_DAY = 86_400_000;
const LONGEST_BY_WEEKS = 120 * ONE_DAY;

function shutoffChart(story) {
  const spans = story.shutoffs;
  if (!spans.length) return null;
  const asked = [...story.told.values()].filter(({ outcome }) => outcome.code === "disconnection");
  const dates = [
    ...spans.flatMap(({ first, last, due }) => [first, last, due]),
    ...asked.map(({ outcome }) => outcome.date),
  ];
  const known = dates.filter(Boolean).map(timeOf);
  const range = [Math.min(...known) - 2 * ONE_DAY, Math.max(...known) + 4 * ONE_DAY];
  const draw = (width) => {
    const x = scale(range, [12, width - 12]);
    const foot = (spans.length + (asked.length > 0)) * SPAN_ROW + 4;
    const shapes = [
      spans.map((span, row) => spanRow(story, span, row * SPAN_ROW, x, range, width)),
      asked.length > 0 && answerRow(story, asked, spans.length * SPAN_ROW, x),
      svg("line.zero", { x1: 0, x2: width, y1: foot, y2: foot }),
      (range[1] - range[0] > LONGEST_BY_WEEKS ? monthAxis : weekAxis)(range, x, foot),
    ];
    return [foot + 36, shapes];
  };
  const has = (result) => asked.some(({ outcome }) => outcome.result === result);
  return picture("Notices, moratoria and the earliest day for a disconnection", draw, [
    spans.some(({ due }) => due) && ["due", "A notice's due date"],
    has("ineligible") && ["shielded", "Not allowed"],
    has("review") && ["referred", "Left to a person"],
    has("eligible") && ["allowed", "Allowed"],
  ]);
}

// Mondays, as many as there is room for.
function weekAxis([start, end], x, y) {
  const week = 7 * ONE_DAY;
  const every = Math.ceil(52 / (x(start + week) - x(start)));
  const ticks = [];
  const first = start + ((8 - new Date(start).getUTCDay()) % 7) * ONE_DAY;
  for (let time = first; time < end; time += every * week) {
    ticks.push(
      svg("line.zero", { x1: x(time), x2: x(time), y1: y, y2: y + 5 }),
      svg("text.tick.middle", { x: x(time), y: y + 17 }, day(isoDate(time)).split(",")[0]),
    );
  }
  return ticks;
}

function spanRow(story, span, top, x, range, width) {
  const left = x(timeOf(span.first));
  // A moratorium holds through its last day. A notice or a dispute ends on the day of its closing.
  const through = span.kind === "moratorium" || span.kind === "earliest" ? ONE_DAY : 0;
  const right = x(span.last ? timeOf(span.last) + through : range[1]);
  const text = spanInWords(span);
  const start = Math.max(Math.min(left, width - text.length * LETTER_WIDTH), 0);
  const happening = story.timeline.find((each) => each.event === span.event);
  const shapes = [
    svg("text", { x: start, y: top + 12 }, text),
    svg("rect", { x: left, width: Math.max(right - left, 3), y: top + 17, height: 10 }),
    span.due && svg("path.due", { d: `M${x(timeOf(span.due))},${top + 15}v14` }),
  ];
  if (span.outcome) return mark(span.kind, story.place, { why: span.outcome }, text, shapes);
  const href = address({ account: story.place, at: happeningId(happening) });
  return svg(`a.mark.${span.kind}`, { href, tabindex: -1 }, svg("title", text), shapes);
}

function spanInWords({ kind, name, first, last }) {
  if (kind === "earliest") return `Earliest day: ${day(first)}`;
  const from = first.slice(0, 4) === last?.slice(0, 4) ? day(first).split(",")[0] : day(first);
  return `${capital(name)}: ${last ? `${from} to ${day(last)}` : `open from ${from}`}`;
}

function answerRow(story, asked, top, x) {
  const kinds = { ineligible: "shielded", review: "referred", eligible: "allowed" };
  const dot = ({ outcome, headline }) =>
    mark(
      kinds[outcome.result],
      story.place,
      { why: outcome.id },
      `${day(outcome.date)}: ${headline}`,
      svg("circle", { cx: x(timeOf(outcome.date) + ONE_DAY / 2), cy: top + 23, r: 5 }),
    );
  return [svg("text", { y: top + 12 }, "Decisions on disconnection"), asked.map(dot)];
}
