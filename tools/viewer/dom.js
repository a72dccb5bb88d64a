// Elements are made here and nowhere else. Strings become text nodes, so no name is ever markup.

const byId = (id) => document.getElementById(id);

function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child || child === 0));
  return element;
}

function configure(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name.slice(2), value);
    else if (value !== undefined) element.setAttribute(name, value);
  }
  return fill(element, children);
}

const html = (tag, attributes = {}, ...children) =>
  configure(document.createElement(tag), attributes, children);
const svg = (tag, attributes = {}, ...children) =>
  configure(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const dot = (colour) => html("i", { class: "dot", style: `background:${colour}` });
const button = (text, pressed, onclick, title) =>
  html("button", { "aria-pressed": pressed, onclick, title }, text);

const rounded = (value) => String(Number(value.toPrecision(6)));
const coordinates = (point) => point.map((value) => rounded(+value.toFixed(9))).join(", ");
const spaced = (word) => word.replace("non_", "non-").replaceAll("_", " ");
const counted = (count, noun, plural = noun + "s") => `${count} ${count === 1 ? noun : plural}`;
const unique = (items) => [...new Set(items)];
const clamp = (value, low, high) => Math.min(high, Math.max(low, value));
const least = (items, cost) =>
  items.reduce((best, item) => (cost(item) < cost(best) ? item : best), items[0]);
