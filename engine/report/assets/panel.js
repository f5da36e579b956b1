// The panel that a click on an amount opens: beside the page, or over it on a narrow screen.

const PANEL_PARAMETERS = ["of", "why", "balance", "finding"];
const panel = byId("panel");
const roomBeside = matchMedia("(min-width: 1100px)");

function panelView({ of, why, balance, finding }) {
  const place = Number(of);
  if (!overview.accounts[place]) return null;
  if (why) return derivationView(place, why);
  return finding ? findingView(place, finding) : balanceView(place, balance);
}

function showPanel(view, place) {
  const title = html("h2", { id: "panel-title", tabindex: -1 }, view.title);
  const button = (text, onclick) => html("button", { type: "button", onclick }, text);
  fill(
    panel,
    html(
      "div.head",
      html("div", title, html("p.small", `${day(view.date)} · Account `, accountLink(place))),
      button("Print", printPanel),
      button("Close", closePanel),
    ),
    html(
      "div.inside",
      view.content,
      overview.accounts[place].illustrative && html("p.small", overview.notes[0]),
    ),
  );
  if (!panel.open) keepingPlace(() => (roomBeside.matches ? panel.show() : panel.showModal()));
  panel.scrollTop = 0;
  title.focus({ preventScroll: true });
}

function hidePanel() {
  if (!panel.open) return;
  const origin = currentOrigin();
  keepingPlace(() => panel.close());
  origin?.classList.remove("chosen");
  origin?.focus({ preventScroll: true });
}

function closePanel() {
  go(pageParameters());
}

function noteOrigin(anchor) {
  if (panel.contains(anchor)) return;
  currentOrigin()?.classList.remove("chosen");
  anchor.classList.add("chosen");
}

// The link on the page that opened the panel.
function currentOrigin() {
  return document.querySelector(".chosen");
}

// The page changes width, and what was clicked should stay where the reader's eye is.
function keepingPlace(change) {
  const anchor = currentOrigin();
  const before = anchor?.getBoundingClientRect().top;
  change();
  if (anchor) scrollBy(0, anchor.getBoundingClientRect().top - before);
}

function printPanel() {
  document.body.classList.add("panel-alone");
  addEventListener("afterprint", () => document.body.classList.remove("panel-alone"), {
    once: true,
  });
  print();
}
