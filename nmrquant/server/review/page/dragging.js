// The chosen metabolite's lines can be dragged: sideways to move them, and up or down to set the amount.

const LEAST_DRAG_PX = 4;
// A pixel of a wider view is too coarse to place a multiplet by.
const COARSEST_PPM_A_PIXEL = 0.001;
// Lines can be taken hold of this far from their curve.
const GRIP_PX = 9;
let isDragging = false;

plotLayers.push((plot) => {
  const { traces, metabolite, range } = plot;
  if (!traces.fit) return null;
  listenForPeaks(plot);
  if ((range[1] - range[0]) / plot.width > COARSEST_PPM_A_PIXEL) return null;
  const { panels } = traces.multipletsOf(metabolite);
  const seen = panels.filter(([low, high]) => low < range[1] && high > range[0]);
  return [
    shape("svg", { width: plot.width, height: plot.bottom }, ...seen.map((cluster) => clusterGrip(plot, cluster))),
    multipletsIn(range).map((multiplet) => multipletGrip(plot, multiplet)),
  ];
});

function linesIn({ traces, metabolite }, range) {
  const [from, to] = range.map((ppm) => traces.pointAt(ppm));
  const whole = [...traces.partOf(metabolite), ...traces.outlineOf(metabolite)];
  const values = Float32Array.from({ length: to - from + 1 }, (_, i) => valueAt(whole, from + i));
  return { first: from, values };
}

// Only the peaks can be held, so that the rest of a plot is free for zooming.
function peaksOf({ first, values }) {
  const [least, stretches] = [0.12 * largest(values), []];
  for (let start = 0, i = 0; i <= values.length; i++) {
    if (values[i] > least) continue;
    if (i - start > 1) stretches.push({ first: first + start, values: values.subarray(start, i) });
    start = i + 1;
  }
  return stretches;
}

function clusterGrip(plot, range) {
  const lines = linesIn(plot, range);
  const paths = plot.curve(peaksOf(lines), "transparent", GRIP_PX, 1);
  const onpointerdown = (event) => drag(plot, event, lines, multipletsIn(range));
  return shape("g", { class: "grip", cursor: "move", onpointerdown }, ...paths);
}

function multipletGrip(plot, multiplet) {
  const [name, ppm] = multiplet;
  const range = plot.traces.multipletsOf(plot.metabolite).panels.find(([low, high]) => low < ppm && ppm < high);
  const onpointerdown = (event) => drag(plot, event, linesIn(plot, range), [multiplet]);
  const box = { x: plot.x(ppm) - 7, y: 0, width: 14, height: 24, fill: "transparent" };
  return shape("rect", { ...box, class: "handle", cursor: "ew-resize", onpointerdown }, shape("title", {}, name));
}

function drag(plot, down, lines, multiplets) {
  if (down.button || down.shiftKey || waitingTasks) return;
  down.stopPropagation();
  const from = plot.placeOf(down);
  const target = getTarget(chosen);
  const amount = numberOf(
    plot.traces.partOf(plot.metabolite).length ? "concentration" : "lod",
    chosen.sample,
    plot.metabolite,
  );
  const ghost = shape("svg", { width: plot.width, height: plot.bottom, "pointer-events": "none", class: "ghost" });
  const listening = new AbortController();
  const stop = () => {
    isDragging = false;
    listening.abort();
    ghost.remove();
    tip();
  };
  // The lines follow the pointer along whichever way it has gone further.
  const measure = (event) => {
    const to = plot.placeOf(event);
    const [across, up] = [to[0] - from[0], from[1] - to[1]];
    if (Math.hypot(across, up) < LEAST_DRAG_PX) return null;
    if (Math.abs(up) <= Math.abs(across) || !amount || from[1] < 24) {
      return { ppm: plot.x.invert(to[0]) - plot.x.invert(from[0]), factor: 1 };
    }
    const top = largest(lines.values) * plot.perHeight;
    return { ppm: 0, factor: Math.max(1 + up / top, 0.02) };
  };
  const follow = (event) => {
    const { ppm, factor } = measure(event) ?? { ppm: 0, factor: 1 };
    const axis = { low: plot.traces.low + ppm, step: plot.traces.step };
    ghost.replaceChildren(...plot.curve([lines], ACCENT, 1.6, 0.2, axis, plot.zero, plot.perHeight * factor));
    plot.svg.append(ghost);
    const { unit } = metabolites[plot.metabolite];
    tip(event, factor === 1 ? `${(multiplets[0][1] + ppm).toFixed(4)} ppm` : `${figure(amount * factor)} ${unit}`);
  };
  const drop = (event) => {
    const moved = measure(event);
    stop();
    if (!moved) return;
    if (moved.factor !== 1) return change({ action: "amount", concentration: amount * moved.factor }, { target });
    const moves = multiplets.map(([multiplet, ppm]) => ({ action: "move", multiplet, position_ppm: ppm + moved.ppm }));
    change(moves, { target });
  };
  const options = { signal: listening.signal };
  isDragging = true;
  addEventListener("pointermove", follow, options);
  addEventListener("pointerup", drop, options);
  addEventListener("pointercancel", stop, options);
  addEventListener("keydown", ({ key }) => key === "Escape" && stop(), options);
}
