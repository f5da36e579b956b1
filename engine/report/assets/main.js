// The frame of the page, and the address that says what it shows.

const VIEWS = {
  accounts: (asked) => (overview.accounts.length > 1 ? overviewPage(asked) : accountPage(0)),
  review: reviewPage,
  ...(overview.audit && { findings: findingsPage }),
  ...(findings.length > 0 && { causes: causesPage }),
  search: searchPage,
  sources: sourcesPage,
};
const FIRST_VIEW = findings.length > 0 ? "causes" : "accounts";
const PRINTED_WIDTH = 840;
let pageShown = null;
let turn = 0;

function parameters() {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

function pageParameters() {
  const others = [...PANEL_PARAMETERS, "at"];
  return Object.fromEntries(
    Object.entries(parameters()).filter(([name]) => !others.includes(name)),
  );
}

// The one account of a report is also its list of accounts.
function pageKey(asked) {
  const view = asked.view ?? ("account" in asked ? "accounts" : FIRST_VIEW);
  const isHome = overview.accounts.length === 1 && view === "accounts";
  return address(isHome ? { account: 0 } : asked);
}

function go(asked) {
  history.replaceState({ scroll: scrollY }, "");
  history.pushState(null, "", address(asked));
  return route();
}

// For filters: the page has already changed itself.
function replacePage(asked) {
  const kept = Object.entries(parameters()).filter(([name]) => PANEL_PARAMETERS.includes(name));
  history.replaceState(null, "", address({ ...asked, ...Object.fromEntries(kept) }));
  pageShown = pageKey(asked);
}

async function route() {
  const [asked, page, mine] = [parameters(), pageParameters(), ++turn];
  const place = Number(asked.account);
  const otherwise = "account" in asked ? "accounts" : FIRST_VIEW;
  const view = Object.hasOwn(VIEWS, asked.view) ? asked.view : otherwise;
  const isNew = pageKey(page) !== pageShown;
  const content =
    isNew && (await (overview.accounts[place] ? accountPage(place) : VIEWS[view](page)));
  const subject = await panelView(asked);
  if (mine !== turn) return;
  if (!subject) hidePanel();
  if (isNew) showPage(view, content, { first: pageShown === null });
  pageShown = pageKey(page);
  if (subject) showPanel(subject, Number(asked.of));
  const target = asked.at && byId(asked.at);
  target?.scrollIntoView();
  target?.focus({ preventScroll: true });
}

function showPage(view, content, { first }) {
  const heading = fill(byId("page"), content).querySelector("h1");
  document.title = `${heading.textContent} · Billing report`;
  for (const tab of byId("masthead").querySelectorAll("nav a")) {
    tab.ariaCurrent = tab.dataset.view === view ? "page" : null;
  }
  if (first) return;
  scrollTo(0, history.state?.scroll ?? 0);
  (byId("query") ?? heading).focus({ preventScroll: true });
}

function drawFrame() {
  const tab = (view, text, count) =>
    html(
      "a",
      { href: address({ view }), "data-view": view },
      text,
      count > 0 && html("span.count", grouped(count)),
    );
  const tabs = [
    findings.length > 0 && tab("causes", "Causes", overview.audit.causes.length),
    tab("accounts", overview.accounts.length > 1 ? "Accounts" : "Account"),
    overview.audit && tab("findings", "Audit findings", findings.length),
    tab("review", "Awaiting review", overview.waiting.length),
    tab("search", "Search"),
    tab("sources", "Law and readings"),
  ];
  fill(
    byId("masthead"),
    html(
      "div.bar",
      html("p.brand", html("b", "Billing report"), " ", html("span", `of ${overview.title}`)),
      html("nav", { "aria-label": "Report" }, tabs),
    ),
    html(
      "p.caveats",
      joined(
        overview.notes.map((note, later) =>
          overview.illustrative && !later ? html("b", note) : note,
        ),
        " ",
      ),
    ),
  );
  fill(
    byId("colophon"),
    html(
      "p",
      `Written by meterlaw ${overview.meterlaw} from ${overview.title}. It shows what the rules give for the events supplied.`,
    ),
    html(
      "p.keys",
      "Click any amount to see how it was reached. ",
      html("kbd", "/"),
      " searches, ",
      html("kbd", "Esc"),
      " closes a derivation, and the arrow keys move within a chart.",
    ),
  );
  document.documentElement.classList.toggle("illustrative", overview.illustrative);
}

function onClick(event) {
  // A click on the shade around the panel comes as a click on the panel.
  if (event.target === panel && event.clientX < panel.getBoundingClientRect().left) closePanel();
  const anchor = event.target.closest("a[href]");
  if (!anchor || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  const read = (text) => Object.fromEntries(new URLSearchParams(text));
  if (!anchor.dataset.panel) return void go(read(anchor.getAttribute("href").slice(1)));
  noteOrigin(anchor);
  go({ ...pageParameters(), ...read(anchor.dataset.panel) });
}

function onKey(event) {
  if (event.key === "Escape" && panel.open) {
    event.preventDefault();
    closePanel();
  } else if (
    event.key === "/" &&
    !event.ctrlKey &&
    !event.metaKey &&
    !event.target.matches("input, select")
  ) {
    event.preventDefault();
    if (byId("query")) byId("query").focus();
    else go({ view: "search" });
  }
}

// Paper cannot be clicked, so whatever is folded is printed open.
function prepareForPrint() {
  const folded = [...document.querySelectorAll("details:not([open])")];
  const arrange = (open, width) => {
    for (const each of folded) each.open = open;
    redrawPictures(width);
  };
  arrange(true, PRINTED_WIDTH);
  addEventListener("afterprint", () => arrange(false), { once: true });
}

history.scrollRestoration = "manual";
drawFrame();
addEventListener("click", onClick);
addEventListener("keydown", onKey);
addEventListener("popstate", route);
addEventListener("beforeprint", prepareForPrint);
panel.addEventListener("cancel", closePanel);
byId("skip").addEventListener("click", () => byId("page").focus());
await route();
