// A sample's phase and axis: seen at once in the spectrum, and refitted when asked.

const ADJUSTED = ["zero_order_deg", "first_order_deg", "offset_ppm"];
const PREVIEW_COLOUR = "#d6336c";
let preview = null;

const typedBox = (key) => byId(key).nextElementSibling;
const adjustment = () => Object.fromEntries(ADJUSTED.map((key) => [key, Number(typedBox(key).value)]));

function followAdjustment() {
  const own = live.entries.findLast(
    ({ keys }) => keys.action === "adjust" && keys.sample === samples[chosen.sample].name,
  );
  const shown = `${chosen.sample} ${own && keyOf(own.keys)}`;
  if (shown === followAdjustment.shown) return;
  followAdjustment.shown = shown;
  for (const key of ADJUSTED) byId(key).value = typedBox(key).value = own?.keys[key] ?? 0;
  preview = null;
  spectrumView.plot?.draw();
}

// A slider sends many values. Only the last is drawn after the one that is under way.
async function showPreview() {
  showPreview.isWanted = true;
  if (showPreview.isRunning) return;
  showPreview.isRunning = true;
  try {
    while (showPreview.isWanted) {
      showPreview.isWanted = false;
      const { shown } = followAdjustment;
      const traces = await unpackTraces(await askBytes(`/samples/${chosen.sample}/preview`, adjustment()));
      preview = shown === followAdjustment.shown ? traces : null;
      spectrumView.plot.draw();
    }
  } finally {
    showPreview.isRunning = false;
  }
}

plotLayers.push((plot) => {
  if (!preview || plot.kind !== "whole" || byId("adjusting").hidden) return null;
  const box = { class: "preview", width: plot.width, height: plot.bottom, "pointer-events": "none" };
  return shape("svg", box, ...plot.curve(preview.data, PREVIEW_COLOUR, 1, 0, preview));
});

for (const key of ADJUSTED) {
  for (const [source, other] of [
    [byId(key), typedBox(key)],
    [typedBox(key), byId(key)],
  ]) {
    source.oninput = () => {
      other.value = source.value;
      showPreview();
    };
  }
}
byId("adjust").onclick = () => {
  byId("adjusting").hidden = !byId("adjusting").hidden;
  spectrumView.plot?.draw();
};
byId("apply-adjustment").onclick = () => change({ action: "adjust", ...adjustment() }, { target: getTarget(chosen) });
