// The small parts that the pages share.

const ROWS_AT_FIRST = 100;
const MOST_ROWS_AT_ONCE = 5000;
// Where it is the company that would gain, `ineligible` is good news for the customer.
const VERDICTS = {
  late_payment: { ineligible: ["good", "No late charge"] },
  disconnection: { ineligible: ["good", "Not allowed"], eligible: ["plain", "Allowed"] },
  underbilling: { ineligible: ["good", "Not charged"], eligible: ["plain", "Charged"] },
  estimate_adjustment: { ineligible: ["good", "Not charged"] },
  special_read: { ineligible: ["good", "Not charged"], eligible: ["plain", "Charged"] },
  balance_transfer: { ineligible: ["good", "Not transferred"], eligible: ["plain", "Transferred"] },
  estimated_bill: { ineligible: ["plain", "Not allowed"], eligible: ["plain", "Allowed"] },
  billing_period: { ineligible: ["plain", "Not billed"] },
};

function address(parameters) {
  return `#${new URLSearchParams(parameters)}`;
}

function link(parameters, ...content) {
  return html("a", { href: address(parameters) }, content);
}

function accountLink(place) {
  return link({ account: place }, accountName(overview.accounts[place]));
}

// What a link needs to open the panel: beside the page in view, or in a new tab, its account's.
function opens(place, subject) {
  const panel = { of: place, ...subject };
  return { href: address({ account: place, ...panel }), "data-panel": new URLSearchParams(panel) };
}

function opener(place, subject, ...content) {
  return html("a", opens(place, subject), content);
}

function amountLink(place, subject, text, attributes = {}) {
  return html("a.amount", { ...opens(place, subject), ...attributes }, text);
}

// Amounts in running text can be clicked. They are no tab stops: a link beside them does the same.
function prose(place, subject, text) {
  return text
    .split(AMOUNT_IN_TEXT)
    .map((part, odd) => (odd % 2 ? amountLink(place, subject, part, { tabindex: -1 }) : part));
}

// The clauses' paraphrases set a name in backticks.
function withCode(text) {
  return text.split("`").map((part, odd) => (odd % 2 ? html("code", part) : part));
}

function tag(kind, text) {
  return html(`span.tag.${kind}`, text);
}

function basisTag(basis) {
  return tag(basis, BASES[basis]);
}

function resultTag(told) {
  const { code, result } = told.outcome;
  if (result !== "review")
    return result && tag(...(VERDICTS[code]?.[result] ?? [result, capital(result)]));
  return isWaiting(told) ? tag("review", "Awaits review") : tag("settled", "Review answered");
}

function clauseLabel(clause) {
  return html("span.clause", { title: clauseTitles.get(clause) }, clause);
}

function citation(clause) {
  return html("span.citation", clauseLabel(clause), " ", clauseTitles.get(clause));
}

function pageHeading(title, lead) {
  return html("header.heading", html("h1", { tabindex: -1 }, title), lead && html("p.lead", lead));
}

function section(id, title, lead, ...content) {
  const heading = html("h2", { id, tabindex: -1 }, title);
  return html(`section.${id}`, heading, lead && html("p.lead", lead), content);
}

function tiles(...listed) {
  const tile = ([name, value, note]) =>
    html("div", html("dt", name), html("dd", html("strong", value), note && html("small", note)));
  return html("dl.tiles", listed.filter(Boolean).map(tile));
}

// A column is [heading, class, cell of a row]. On a narrow screen each cell shows its heading.
function table(columns, rows, total) {
  const line = (row) =>
    html(
      "tr",
      columns.map(([name, kind, cell]) => html(`td.${kind}`, { "data-name": name }, cell(row))),
    );
  const head = html(
    "tr",
    columns.map(([name, kind]) => html(`th.${kind}`, { scope: "col" }, name)),
  );
  const body = html("tbody");
  const status = html("span");
  const more = html("p.more", status);
  const show = (wanted) => {
    const first = body.children.length;
    for (const row of rows.slice(first, wanted)) body.append(line(row));
    more.hidden = wanted >= rows.length;
    fill(status, `The first ${grouped(wanted)} of ${grouped(rows.length)} are shown.`);
    if (first) body.children[first].querySelector("a")?.focus();
  };
  const button = (text, wanted) =>
    html("button", { type: "button", onclick: () => show(wanted()) }, text);
  more.append(button("Show more", () => body.children.length + ROWS_AT_FIRST));
  if (rows.length <= MOST_ROWS_AT_ONCE) more.append(button("Show all", () => rows.length));
  show(ROWS_AT_FIRST);
  return [html("table.list", html("thead", head), body, total && html("tfoot", line(total))), more];
}

function field(label, control) {
  return html("label.field", html("span", label), control);
}

// The choices are [value, text], or [heading, choices].
function choice(name, choices, chosen) {
  const option = ([value, text]) =>
    Array.isArray(text)
      ? html("optgroup", { label: value }, text.map(option))
      : Object.assign(html("option", { selected: value === chosen }, text), { value });
  return html("select", { name }, choices.map(option));
}

// A form whose values stand in the address, so that a view can be bookmarked and returned to.
function filters(view, onchange, ...controls) {
  const values = () => Object.fromEntries([...new FormData(form)].filter(([, value]) => value));
  const oninput = () => {
    replacePage({ view, ...values() });
    onchange(values());
  };
  const onsubmit = (event) => event.preventDefault();
  const form = html("form.filters", { role: "search", oninput, onsubmit }, controls);
  onchange(values());
  return form;
}
