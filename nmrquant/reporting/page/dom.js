const byId = (id) => document.getElementById(id);
const INK = "#1c2530";
const MUTED = "#66717f";
const FAINT = "#e1e5ea";
const ACCENT = "#1668c4";
const HIGHLIGHT = { fill: "#ffd43b", opacity: 0.16 };
const FONT = 'system-ui, "Liberation Sans", Arial, sans-serif';

// Children that are strings become text nodes, so that a sample's name can never be markup.
function element(tag, properties = {}, ...children) {
  const { dataset, ...rest } = properties;
  const made = Object.assign(document.createElement(tag), rest);
  Object.assign(made.dataset, dataset);
  made.append(...children);
  return made;
}

// Styles are attributes, so that a saved drawing looks the same outside the page.
function shape(tag, attributes = {}, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made[name] = value;
    else if (value !== undefined) made.setAttribute(name, value);
  }
  made.append(...children);
  return made;
}

const label = (text, x, y, attributes = {}) => shape("text", { x, y, fill: MUTED, ...attributes }, text);
const muted = (text) => element("span", { className: "muted" }, text);
const shortened = (text, most) => (text.length > most ? `${text.slice(0, most - 1)}…` : text);
// Samples' names differ at their ends.
const tail = (text, most) => (text.length > most ? `…${text.slice(1 - most)}` : text);
const percent = (share) => (share === null ? "–" : `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`);
const largest = (numbers) => numbers.reduce((a, b) => (b > a ? b : a), -Infinity);
const least = (numbers) => numbers.reduce((a, b) => (b < a ? b : a), Infinity);
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

function figure(number) {
  if (number === null) return "–";
  const size = Math.abs(number);
  if (size === 0) return "0";
  if (size >= 1e6 || size < 1e-4) return number.toExponential(1);
  return size >= 100 ? number.toFixed(0) : number.toPrecision(size < 0.001 ? 2 : 3);
}

function median(numbers) {
  const sorted = numbers.filter((number) => number !== null).sort((a, b) => a - b);
  return sorted.length ? (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2 : null;
}

// Orders numbers or text. What is missing comes last in either direction.
function compare(a, b, direction = 1) {
  if (a == null || b == null) return (a == null) - (b == null);
  return direction * (typeof a === "string" ? a.localeCompare(b, undefined, { numeric: true }) : a - b);
}

function fillOptions(select, entries) {
  select.replaceChildren(...entries.map(([value, text]) => element("option", { value }, text)));
  select.hidden = entries.length < 2;
}

function tip(event, ...lines) {
  const node = byId("tip");
  node.hidden = !lines.length;
  if (node.hidden) return;
  node.replaceChildren(...lines.map((line) => element("div", {}, line)));
  const left =
    event.clientX + node.offsetWidth + 40 > innerWidth ? event.clientX - node.offsetWidth - 12 : event.clientX + 14;
  Object.assign(node.style, {
    left: `${left}px`,
    top: `${Math.min(event.clientY + 14, innerHeight - node.offsetHeight)}px`,
  });
}

const swatch = (colour) => Object.assign(element("i", { className: "swatch" }), { style: `background: ${colour}` });

// Saves the drawings in a card as one SVG file, laid out as on the screen, under the card's heading and legend.
function saveDrawings(card) {
  unpainted.forEach((drawing) => card.contains(drawing.node) && drawing.draw(true));
  const drawings = [...card.querySelectorAll(".drawing > svg")].filter((drawing) => drawing.parentNode.clientWidth);
  if (!drawings.length) return;
  const boxes = drawings.map((drawing) => drawing.getBoundingClientRect());
  const [left, top] = [least(boxes.map((box) => box.left)), least(boxes.map((box) => box.top)) - 48];
  const [width, height] = [
    largest(boxes.map((box) => box.right)) - left,
    largest(boxes.map((box) => box.bottom)) - top,
  ];
  const title = card.querySelector("h2").textContent.trim();
  const keys = [...card.querySelectorAll(".legend > :not(.off) > .swatch")].map((key) =>
    shape("tspan", { fill: key.style.background, dx: 10 }, `■ ${key.parentNode.textContent}`),
  );
  const copies = drawings.map((drawing, i) =>
    shape("g", { transform: `translate(${boxes[i].left - left} ${boxes[i].top - top})` }, drawing.cloneNode(true)),
  );
  const whole = shape(
    "svg",
    { width, height, "font-family": FONT, "font-size": 11 },
    label(title, 0, 16, { fill: INK, "font-size": 14 }),
    shape("text", { x: -10, y: 36 }, ...keys),
    ...copies,
  );
  const file = new Blob([new XMLSerializer().serializeToString(whole)], { type: "image/svg+xml" });
  element("a", { href: URL.createObjectURL(file), download: `${title}.svg` }).click();
}
