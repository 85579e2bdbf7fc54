// Drawings that are to be painted once they come near the screen.
const unpainted = new Set();
const NEAR_SCREEN = 300;
addEventListener("beforeprint", () => unpainted.forEach((drawing) => drawing.draw(true)));

// An SVG that fills its node, and is painted again when that changes size.
class Drawing {
  constructor(node, paint) {
    this.svg = shape("svg", { "font-family": FONT, "font-size": 11, role: "img" });
    Object.assign(this, { node, paint });
    node.classList.add("drawing");
    node.replaceChildren(this.svg);
    const update = () => {
      if (!this.svg.isConnected) {
        unpainted.delete(this);
        observers.forEach((observer) => observer.disconnect());
      } else if (unpainted.has(this) || this.width !== node.clientWidth || this.height !== node.clientHeight) {
        this.draw();
      }
    };
    const observers = [
      new ResizeObserver(update),
      new IntersectionObserver(update, { rootMargin: `${NEAR_SCREEN / 2}px` }),
    ];
    observers.forEach((observer) => observer.observe(node));
  }

  draw(anywhere = false) {
    const { clientWidth: width, clientHeight: height } = this.node;
    const { top, bottom } = this.node.getBoundingClientRect();
    unpainted.add(this);
    if (!width || (!anywhere && (top > innerHeight + NEAR_SCREEN || bottom < -NEAR_SCREEN))) return;
    unpainted.delete(this);
    Object.assign(this, { width, height });
    this.svg.setAttribute("width", width);
    this.svg.setAttribute("height", height);
    this.svg.replaceChildren(...this.paint(width, height).flat(Infinity).filter(Boolean));
  }

  placeOf(event) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [event.clientX - left, event.clientY - top];
  }

  // Shades what the pointer is dragged over, then calls `dragged` with the two corners.
  onDrag(dragged, { wholeHeight }) {
    const band = shape("rect", { fill: ACCENT, opacity: 0.15, "pointer-events": "none" });
    this.svg.onpointerdown = (down) => {
      if (down.button || down.target.onclick) return;
      const from = this.placeOf(down);
      const listening = new AbortController();
      const { signal } = listening;
      const finish = (up) => {
        listening.abort();
        band.remove();
        const to = this.placeOf(up);
        if (up.type === "pointerup" && Math.abs(to[0] - from[0]) > 5) dragged(from, to, up);
      };
      addEventListener(
        "pointermove",
        (move) => {
          const to = this.placeOf(move);
          const [y, end] = wholeHeight ? [0, this.height] : [from[1], to[1]];
          const box = {
            x: Math.min(from[0], to[0]),
            width: Math.abs(to[0] - from[0]),
            y: Math.min(y, end),
            height: Math.abs(end - y),
          };
          for (const [name, value] of Object.entries(box)) band.setAttribute(name, value);
          this.svg.append(band);
        },
        { signal },
      );
      for (const type of ["pointerup", "pointercancel"]) addEventListener(type, finish, { signal });
    };
  }
}

// Maps the ends of a domain onto two pixel positions.
function scale([from, to], [start, end], log = false) {
  const warp = log ? Math.log10 : (value) => value;
  const perUnit = (end - start) / (warp(to) - warp(from));
  const map = (value) => start + (warp(value) - warp(from)) * perUnit;
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  map.invert = (pixel) => from + (pixel - start) / perUnit;
  map.ticks = (gap) => (log && high > 8 * low ? logTicks : evenTicks)(low, high, Math.abs(end - start) / gap);
  return map;
}

function evenTicks(low, high, most) {
  const rough = (high - low) / Math.max(most, 2);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = decade * [1, 2, 5, 10].find((factor) => factor * decade >= rough * 0.999);
  const decimals = clamp(-Math.floor(Math.log10(step) + 1e-9), 0, 20);
  const ticks = [];
  for (let value, n = Math.ceil(low / step); (value = n * step) <= high; n++) {
    ticks.push([value, value && (step >= 1e5 || step < 1e-5) ? value.toExponential(1) : value.toFixed(decimals)]);
  }
  return ticks;
}

function logTicks(low, high, most) {
  const factors = 3 * Math.log10(high / low) < most ? [1, 2, 5] : [1];
  const ticks = [];
  for (let power = Math.floor(Math.log10(low)); 10 ** power <= high; power++) {
    ticks.push(...factors.map((factor) => +`${factor}e${power}`));
  }
  return ticks
    .filter((value) => value >= low && value <= high)
    .map((value) => [value, value >= 1e6 ? value.toExponential(0) : `${value}`]);
}

// A domain that holds the numbers with some room to spare.
function padded(numbers, log = false) {
  if (log) return [least(numbers) / 1.2, largest(numbers) * 1.2];
  const [low, high] = [least(numbers), largest(numbers)];
  const room = 0.07 * (high - low) || 1;
  return [low - room, high + room];
}

// Axes with a grid. `marks(x, y, box)` gives what lies in them.
function chart(width, height, across, up, marks) {
  const box = { left: 58, right: width - 8, top: 8, bottom: height - (across.room ?? 38) };
  const x = scale(across.domain, [box.left, box.right], across.log);
  const y = scale(up.domain, [box.bottom, box.top], up.log);
  const middle = { "text-anchor": "middle" };
  const ticksAcross = (across.ticks ?? x.ticks(70)).map(([value, text]) => [
    across.ticks ? null : shape("path", { d: `M${x(value)} ${box.top}V${box.bottom}`, stroke: FAINT, opacity: 0.6 }),
    label(text, x(value), box.bottom + 15, middle),
  ]);
  const ticksUp = y
    .ticks(42)
    .map(([value, text]) => [
      shape("path", { d: `M${box.left} ${y(value)}H${box.right}`, stroke: FAINT, opacity: 0.6 }),
      label(text, box.left - 5, y(value) + 4, { "text-anchor": "end" }),
    ]);
  const size = { x: box.left, y: box.top, width: box.right - box.left, height: box.bottom - box.top };
  return [
    ticksAcross,
    ticksUp,
    shape("path", { d: `M${box.left} ${box.top}V${box.bottom}H${box.right}`, stroke: MUTED, fill: "none" }),
    label(across.title ?? "", (box.left + box.right) / 2, height - 5, middle),
    label(up.title, 0, 0, { ...middle, transform: `translate(11 ${(box.top + box.bottom) / 2}) rotate(-90)` }),
    shape(
      "svg",
      { ...size, viewBox: Object.values(size).join(" ") },
      ...marks(x, y, box).flat(Infinity).filter(Boolean),
    ),
  ];
}

// A point that says what it is, and may be chosen.
function dot(cx, cy, { colour, r = 4, hollow = false, ringed = false, lines, onclick }) {
  const look = {
    fill: hollow ? "#fff" : colour,
    "fill-opacity": 0.85,
    stroke: ringed ? INK : colour,
    "stroke-width": ringed ? 2 : 1,
  };
  const events = { onclick, onpointermove: (event) => tip(event, ...lines()), onpointerleave: tip };
  return shape("circle", { cx, cy, r: ringed ? r + 1.5 : r, cursor: onclick && "pointer", ...look, ...events });
}

// Gives a test that a box {x, y, width, height} is inside the bounds and clear of those that passed before it.
function freeSpace({ left, right, top, bottom }) {
  const taken = [];
  return (a) => {
    const overlaps = (b) => a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    return (
      a.x >= left &&
      a.x + a.width <= right &&
      a.y >= top &&
      a.y + a.height <= bottom &&
      !taken.some(overlaps) &&
      taken.push(a)
    );
  };
}

const HALO = { stroke: "#fff", "stroke-width": 3, "stroke-linejoin": "round", "paint-order": "stroke" };
const ruler = Object.assign(element("canvas").getContext("2d"), { font: `11px ${FONT}` });
const textWidth = (text) => ruler.measureText(text).width + 4;
