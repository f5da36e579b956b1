// Every node is built here, and text only ever becomes a text node.

// Control characters but the line feed, and the marks that reorder or break a line.
const ACTIVE = /[\x00-\x09\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

function visible(text) {
  return String(text).replace(ACTIVE, (character) => {
    const code = character.charCodeAt(0).toString(16).padStart(2, "0");
    return code.length > 2 ? `\\u${code}` : `\\x${code}`;
  });
}

// html("a.amount", {href}, "text", [more]): the attributes are optional.
function html(selector, ...rest) {
  return build("http://www.w3.org/1999/xhtml", selector, rest);
}

function svg(selector, ...rest) {
  return build("http://www.w3.org/2000/svg", selector, rest);
}

function build(namespace, selector, rest) {
  const [tag, ...classes] = selector.split(".");
  const node = document.createElementNS(namespace, tag);
  node.classList.add(...classes.filter(Boolean));
  if (rest[0]?.constructor === Object) {
    for (const [name, value] of Object.entries(rest.shift())) {
      if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
      else if (isShown(value)) node.setAttribute(name, value === true ? "" : visible(value));
    }
  }
  return fill(node, rest);
}

function fill(node, ...children) {
  const fragment = new DocumentFragment();
  for (const child of children.flat(Infinity).filter(isShown)) {
    fragment.append(child instanceof Node ? child : visible(child));
  }
  node.replaceChildren(fragment);
  return node;
}

function isShown(value) {
  return value !== null && value !== undefined && value !== false;
}

function byId(id) {
  return document.getElementById(id);
}

function joined(items, separator) {
  return items.filter(Boolean).flatMap((item, place) => (place ? [separator, item] : [item]));
}
