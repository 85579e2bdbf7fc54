// A click on a peak offers the compounds that could lie there.

const SNAP_PX = 6;
const DOUBLE_CLICK_MS = 280;

function listenForPeaks(plot) {
  if (plot.listensForPeaks) return;
  plot.listensForPeaks = true;
  let down, timer;
  plot.svg.addEventListener("pointerdown", (event) => (down = event), { capture: true });
  plot.svg.addEventListener("click", (event) => {
    clearTimeout(timer);
    const isStill = down && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < LEAST_DRAG_PX;
    if (event.detail > 1 || !isStill || event.target.onclick || event.target.closest(".grip, .handle")) return;
    const ppm = peakNear(plot, plot.placeOf(event)[0]);
    if (ppm !== null) timer = setTimeout(() => offerCompounds(ppm, event), DOUBLE_CLICK_MS);
  });
}

// The top of the data near a pixel, or null if it has none there.
function peakNear({ traces, x }, pixel) {
  const [from, to] = [pixel + SNAP_PX, pixel - SNAP_PX].map((side) => traces.pointAt(x.invert(side)));
  const { height, point } = tallestPoint(traces.data, from - 1, to + 1);
  return height > 3 * traces.noise && point >= from && point <= to ? traces.low + point * traces.step : null;
}

async function offerCompounds(ppm, { clientX, clientY }) {
  const [dialog, { sample }, turn] = [byId("candidates"), chosen, (offerCompounds.turn = {})];
  const target = getTarget(chosen);
  const title = element("h2", {}, `The peak at ${ppm.toFixed(4)} ppm`);
  const show = (...children) => {
    dialog.replaceChildren(title, ...children);
    if (!dialog.open) dialog.showModal();
    const left = clientX + 30 + dialog.offsetWidth < innerWidth ? clientX + 30 : clientX - 30 - dialog.offsetWidth;
    const top = clamp(clientY - 60, 0, innerHeight - dialog.offsetHeight - 10);
    Object.assign(dialog.style, { left: `${Math.max(left, 0)}px`, top: `${top}px` });
  };
  dialog.onkeydown = null;
  show(muted("Trying the library…"));
  const found = await ask(`/samples/${sample}/suggestions?ppm=${ppm}`).catch((error) => {
    dialog.close();
    throw error;
  });
  if (!dialog.open || turn !== offerCompounds.turn) return;
  if (!found.length) return show(muted("No compound of the library fits here. Esc closes this."));
  const assign = ({ metabolite, multiplet, position_ppm }) => {
    dialog.close();
    change({ action: "move", metabolite, multiplet, position_ppm }, { target });
  };
  const isMatch = ({ metabolite, now }) => now && !metabolites.some(({ name }) => name === metabolite);
  const columns = [
    { label: "", value: (each) => found.indexOf(each) + 1 },
    { label: "Compound", value: (each) => each.metabolite },
    { label: "Multiplet", value: (each) => each.pattern },
    { label: "Moved, ppm", value: (each) => each.from_expected_ppm, decimals: 3 },
    { label: "Of the peak", value: (each) => Math.min(each.share, 1), show: percent },
    { label: "Match", value: (each) => each.score, style: (each) => each.score < 0 && "below_lod" },
    { label: "Now", value: (each) => (isMatch(each) ? "a doubtful match" : (STATUS[each.now] ?? "")) },
  ];
  const list = element("div", { className: "list" });
  new List(list, found, columns, assign);
  const key = "Match is what the whole compound would explain beyond what it does now, less a price for the move.";
  show(list, element("p", { className: "key" }, key));
  dialog.onkeydown = ({ key }) => found[key - 1] && assign(found[key - 1]);
  dialog.focus();
}
