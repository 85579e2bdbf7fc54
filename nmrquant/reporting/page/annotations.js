// What is written on a plot of a spectrum.

function peakNames(plot, neighbours) {
  const { traces, width, zero } = plot;
  const upright = plot.kind === "whole";
  const isFree = freeSpace({ left: 45, right: width, top: 20, bottom: zero });
  // A name stands over a peak of the data, so it must account for a fair part of that.
  const tall = neighbours.filter(
    ({ height, point }) =>
      height * plot.perHeight > (upright ? 8 : 0.07 * zero) && height > 0.3 * valueAt(traces.data, point),
  );
  return (study.by_region ? [] : tall).map(({ metabolite, point, colour }) => {
    const text = shortened(metabolites[metabolite].name, 24);
    const length = textWidth(text);
    const x = plot.x(traces.low + point * traces.step);
    const top = zero - valueAt(traces.data, point) * plot.perHeight - 4;
    const box = upright
      ? { x: x - 6 + (top - length < 20 ? 9 : 0), y: Math.max(top - length, 20), width: 12, height: length }
      : { x: clamp(x - length / 2, 0, width - length), y: Math.max(top - 12, 20), width: length, height: 12 };
    const transform = upright
      ? `translate(${box.x + 10} ${box.y + length}) rotate(-90)`
      : `translate(${box.x + 2} ${box.y + 10})`;
    const onclick = () => choose(undefined, metabolite);
    return isFree(box) && label(text, 0, 0, { ...HALO, fill: colour, transform, cursor: "pointer", onclick });
  });
}

// A triangle over each multiplet: hollow if it was only looked for there.
function multipletMarks(plot) {
  const { centres } = plot.traces.multipletsOf(plot.metabolite);
  const isFree = freeSpace({ left: 0, right: plot.width, top: 0, bottom: 20 });
  const fill = plot.traces.partOf(plot.metabolite).length ? ACCENT : "#fff";
  return centres.map((ppm, k) => {
    if (ppm === null || ppm < plot.range[0] || ppm > plot.range[1]) return null;
    const x = plot.x(ppm);
    const text = plot.kind === "panel" && metabolites[plot.metabolite].multiplets[k];
    const named = text && isFree({ x: x - textWidth(text) / 2, y: 0, width: textWidth(text), height: 10 });
    return [
      shape("path", { d: `M${x - 3.5} 13h7l-3.5 6z`, fill, stroke: ACCENT, "pointer-events": "none" }),
      named && label(text, x, 10, { ...HALO, fill: ACCENT, "text-anchor": "middle", "pointer-events": "none" }),
    ];
  });
}

function excludedRegions(plot) {
  return study.excluded_ppm.map(([low, high]) => {
    const [left, right] = [Math.max(0, plot.x(high)), Math.min(plot.width, plot.x(low))];
    return (
      left < right && [
        shape("rect", { x: left, width: right - left, height: plot.bottom, fill: "#eef0f3", opacity: 0.8 }),
        right - left > 14 &&
          label("excluded", 0, 0, { transform: `translate(${(left + right) / 2 + 4} 80) rotate(-90)` }),
      ]
    );
  });
}

function ppmAxis(plot) {
  const { bottom, width } = plot;
  const unit = plot.kind === "thumbnail" ? "" : "ppm";
  const ticks = plot.x.ticks(unit ? 55 : 38).map(([ppm, text]) => [plot.x(ppm), text]);
  return [
    shape("path", {
      d: `M0 ${bottom + 0.5}H${width}${ticks.map(([x]) => `M${x} ${bottom}v5`).join("")}`,
      stroke: MUTED,
    }),
    ticks.map(
      ([x, text]) => x > 16 && x < width - (unit ? 44 : 16) && label(text, x, bottom + 16, { "text-anchor": "middle" }),
    ),
    label(unit, width, bottom + 16, { "text-anchor": "end" }),
  ];
}

// Intensity, in the units of the preprocessed spectrum. The labels lie inside the plot, so that it keeps its width.
function drawHeightAxis({ zero, perHeight }) {
  const top = 34;
  const ticks = evenTicks(0, (zero - top) / perHeight, (zero - top) / 35);
  const marks = ticks.map(([value]) => `M0 ${zero - value * perHeight}h4`).join("");
  return shape(
    "g",
    { class: "height-axis", "font-size": 10, "pointer-events": "none" },
    shape("path", { d: `M0.5 ${top - 20}V${zero}${marks}`, stroke: MUTED, fill: "none" }),
    label("intensity", 6, top - 12, HALO),
    ...ticks.slice(1).map(([value, text]) => label(text, 6, zero - value * perHeight + 3, HALO)),
  );
}
