// What the pictures share: scales, axes, and drawing at the width that they are given.

const LETTER_WIDTH = 6.6;

function timeOf(date) {
  return Date.parse(`${date}T00:00:00Z`);
}

function scale([low, high], [from, to]) {
  return (value) => from + ((value - low) / (high - low || 1)) * (to - from);
}

// Round values that take in zero and all the given ones.
function ticksFor(values) {
  const low = values.reduce((a, b) => Math.min(a, b), 0);
  const high = values.reduce((a, b) => Math.max(a, b), 0);
  const rough = Math.max((high - low) / 3, 1);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough);
  const first = Math.floor(low / step);
  const count = Math.max(Math.ceil(high / step) - first, 1);
  return Array.from({ length: count + 1 }, (_, place) => (first + place) * step);
}

function valueAxis(ticks, y, [left, right], label) {
  return ticks.map((tick) => [
    svg(tick ? "line.grid" : "line.zero", { x1: left, x2: right, y1: y(tick), y2: y(tick) }),
    svg("text.tick.end", { x: left - 7, y: y(tick) + 4 }, label(tick)),
  ]);
}

function monthAxis([start, end], x, y) {
  const months = [];
  const month = new Date(start);
  for (month.setUTCDate(1); month <= end; month.setUTCMonth(month.getUTCMonth() + 1)) {
    if (month >= start) months.push([x(+month), month.getUTCMonth(), month.getUTCFullYear()]);
  }
  if (!months.length) return svg("text.tick", { x: x(start), y: y + 17 }, day(isoDate(start)));
  const room = (x(end) - x(start)) / months.length;
  const every = [1, 2, 3, 6, 12, 24, 60, 120].find((count) => count * room >= 38) ?? 1200;
  return months
    .filter(([, number, year]) => (year * 12 + number) % every === 0)
    .map(([at, number, year], place) => [
      svg("line.zero", { x1: at, x2: at, y1: y, y2: y + 5 }),
      svg("text.tick.middle", { x: at, y: y + 17 }, MONTHS[number]),
      (!place || !number) && svg("text.tick.middle.strong", { x: at, y: y + 31 }, year),
    ]);
}

function isoDate(time) {
  return new Date(time).toISOString().slice(0, 10);
}

// A link in a picture, with its words for a pointer and for a screen reader.
function mark(kind, place, subject, title, ...shapes) {
  return svg(
    `a.mark.${kind}`,
    { ...opens(place, subject), tabindex: -1 },
    svg("title", title),
    shapes,
  );
}

// A pattern is found by its id, so each picture's has one of its own.
let patterns = 0;

function hatching(kind) {
  const id = `hatching-${patterns++}`;
  const tile = {
    id,
    width: 6,
    height: 6,
    patternUnits: "userSpaceOnUse",
    patternTransform: "rotate(45)",
  };
  const shapes = [svg("rect", { width: 6, height: 6 }), svg("line", { x1: 3, x2: 3, y2: 6 })];
  return [svg(`pattern.${kind}`, tile, shapes), `url(#${id})`];
}

const redrawers = new WeakMap();

// At a given width, or else at the width that each has.
function redrawPictures(width) {
  for (const figure of document.querySelectorAll("figure")) redrawers.get(figure)(width);
}

// `draw(width)` gives [height, shapes]. Text keeps its size, as the picture is drawn again to fit.
function picture(label, draw, keys) {
  const image = svg("svg", { role: "group", "aria-label": label, onkeydown: stepThroughMarks });
  const legend = keys
    .filter(Boolean)
    .map(([kind, text]) => html("span", html(`i.key.${kind}`), text));
  const figure = html("figure", image, html("figcaption", legend));
  let drawnAt = 0;
  const redraw = (width) => {
    if (!width || width === drawnAt) return;
    const [height, shapes] = draw((drawnAt = width));
    image.setAttribute("viewBox", `0 0 ${width} ${height}`);
    replaceShapes(image, shapes);
  };
  redrawers.set(figure, (width = image.clientWidth) => redraw(width));
  redraw(byId("page").clientWidth);
  new ResizeObserver(() => requestAnimationFrame(() => redraw(image.clientWidth))).observe(figure);
  return figure;
}

// The new marks take over from the old: which has the focus, and which opened the panel.
function replaceShapes(image, shapes) {
  const old = [...image.querySelectorAll(".mark")];
  const [focused, chosen] = [document.activeElement, image.querySelector(".chosen")].map((each) =>
    old.indexOf(each),
  );
  const marks = fill(image, shapes).querySelectorAll(".mark");
  marks[Math.max(focused, chosen, 0)]?.setAttribute("tabindex", 0);
  marks[chosen]?.classList.add("chosen");
  marks[focused]?.focus({ preventScroll: true });
}

// A picture is one tab stop, and the arrow keys move within it.
function stepThroughMarks(event) {
  const marks = [...event.currentTarget.querySelectorAll(".mark")];
  const here = marks.indexOf(event.target);
  const moves = { ArrowLeft: here - 1, ArrowRight: here + 1, Home: 0, End: marks.length - 1 };
  const next = marks[moves[event.key]];
  if (!next) return;
  event.preventDefault();
  for (const each of marks) each.setAttribute("tabindex", each === next ? 0 : -1);
  next.focus();
}
