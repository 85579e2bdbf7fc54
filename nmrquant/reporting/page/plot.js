// One sample's curves over a range of ppm, which runs from right to left.

const CURVES = {
  data: { label: "data", colour: INK },
  own: { colour: ACCENT },
  neighbours: { label: study.by_region ? "other regions" : "other metabolites", colour: "#c98200" },
  unknown: { label: study.by_region ? "baseline" : "unknown signal", colour: "#9aa4b0" },
  sum: { label: study.by_region ? "sum" : "all templates", colour: "#d6336c" },
  residual: { label: study.by_region ? "residual" : "data less templates", colour: "#0f8f7a" },
};
// None is blue or grey, which stand for the chosen metabolite and the unknown signal.
const NEIGHBOUR_COLOURS = ["#c98200", "#b0489b", "#3f9142", "#d4522a", "#7b52c7", "#8a7a12", "#a3324b"];
// The unknown signal is the data less the templates, without the noise, so one of the two is enough at first.
const hiddenCurves = new Set(study.by_region ? ["sum"] : ["sum", "unknown"]);
// Each gives further shapes for the top of a plot that is no thumbnail.
const plotLayers = [];
const AXIS_HEIGHT = 22;
const MOST_NEIGHBOURS = 60;

function showLegend(node) {
  const { traces, metabolite } = chosen;
  const entries = Object.entries(traces?.fit ? CURVES : {}).map(([name, { label, colour }]) => {
    const onclick = () => {
      if (!hiddenCurves.delete(name)) hiddenCurves.add(name);
      choose();
    };
    const properties = {
      className: hiddenCurves.has(name) ? "off" : "",
      ariaPressed: !hiddenCurves.has(name),
      title: "Show or hide",
      onclick,
    };
    return element("button", properties, swatch(colour), label ?? metabolites[metabolite].name);
  });
  node.replaceChildren(...entries);
}

class Plot extends Drawing {
  // `kind` is panel, thumbnail or whole. `under` and `over` add shapes below and above the curves.
  constructor(node, traces, metabolite, home, { kind, under, over, describe, height }) {
    super(node, () => this.shapes());
    Object.assign(this, {
      traces,
      metabolite,
      home,
      range: home,
      gain: 1,
      kind,
      under,
      over,
      describe,
      fixedHeight: height,
    });
    this.svg.ariaLabel = `Spectrum from ${home[1].toFixed(2)} to ${home[0].toFixed(2)} ppm`;
    if (kind !== "thumbnail") this.listen();
  }

  show(range, gain = 1) {
    Object.assign(this, { range, gain });
    this.draw();
  }

  listen() {
    this.onDrag(
      ([from], [to], { shiftKey }) => {
        const [start, end] = [from, to].map(this.x.invert);
        if (shiftKey) {
          this.show(
            this.range.map((ppm) => ppm + start - end),
            this.gain,
          );
        } else if (Math.abs(end - start) > 8 * this.traces.step) {
          this.show([Math.min(start, end), Math.max(start, end)]);
        }
      },
      { wholeHeight: true },
    );
    this.svg.ondblclick = () => this.show(this.home);
    this.svg.onpointermove = (event) => tip(event, ...this.whatIsAt(...this.placeOf(event)));
    this.svg.onpointerleave = tip;
    this.svg.onwheel = (event) => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.show(this.range, this.gain * (event.deltaY < 0 ? 1.25 : 0.8));
    };
  }

  whatIsAt(x, y) {
    const ppm = this.x.invert(x);
    const { data, fit, noise } = this.traces;
    const point = this.traces.pointAt(ppm);
    const height = valueAt(data, point);
    const curves = fit && height > 4 * noise ? [...fit.parts, fit.unknown] : [];
    const shares = curves.map((curve, k) => [
      valueAt(curve, point) / height,
      metabolites[k]?.name ?? CURVES.unknown.label,
    ]);
    const main = shares.filter(([share]) => share > 0.1).sort((a, b) => b[0] - a[0]);
    return [
      `${ppm.toFixed(4)} ppm`,
      ...main.map(([share, name]) => `${name}: ${percent(share)}`),
      ...(this.describe?.(ppm, x, y) ?? []),
    ];
  }

  shapes() {
    const { traces, width, height, range, metabolite } = this;
    const { fit } = traces;
    const shows = (name) => !hiddenCurves.has(name) && fit;
    this.x = scale(range, [width, 0]);
    this.bottom = height - AXIS_HEIGHT;
    this.floor = this.bottom - (shows("residual") && this.kind !== "thumbnail" ? clamp(0.12 * this.bottom, 18, 44) : 0);
    this.zero = this.floor - 6;
    this.perHeight =
      (this.gain * (this.zero - (this.kind === "thumbnail" ? 4 : 34))) /
      (this.fixedHeight ?? fullHeight(traces, metabolite, range, this.kind));
    const neighbours = shows("neighbours") ? this.neighbours() : [];
    const thin = range[1] - range[0] > 3 * traces.step * width ? 0.7 : 1;
    const curves = [
      this.under?.(this),
      shows("unknown") && this.curve(fit.unknown, CURVES.unknown.colour, 0.5 * thin, 0.35),
      neighbours.map(({ curve, colour }) => this.curve(curve, colour, 0.9 * thin, 0.12)),
      shows("residual") && this.kind !== "thumbnail" && this.residual(thin),
      shows("own") && this.curve(traces.partOf(metabolite), ACCENT, 1.2 * thin, 0.33),
      shows("own") && this.dashed(traces.outlineOf(metabolite), ACCENT, "outline"),
      !(fit && hiddenCurves.has("data")) && this.curve(traces.data, INK, 1.1 * thin),
      shows("sum") && this.curve(fit.sum, CURVES.sum.colour, thin),
    ];
    return [
      shape("svg", { width, height: this.bottom }, ...curves.flat(Infinity).filter(Boolean)),
      excludedRegions(this),
      ppmAxis(this),
      this.over?.(this),
      this.kind !== "thumbnail" && [
        drawHeightAxis(this),
        plotLayers.map((layer) => layer(this)),
        multipletMarks(this),
        peakNames(this, neighbours),
      ],
    ];
  }

  // On the data's own zero, so that an unexplained peak stands at its full height. A region's lies in a strip below.
  residual(thin) {
    const zero = study.by_region ? (this.floor + this.bottom) / 2 : this.zero;
    return shape(
      "g",
      { class: "residual" },
      shape("path", { d: `M0 ${zero}H${this.width}`, stroke: FAINT }),
      ...this.curve(this.traces.fit.residual, CURVES.residual.colour, thin, 0, this.traces, zero),
    );
  }

  dashed(stretches, colour, kind, axis = this.traces) {
    return shape("g", { class: kind, "stroke-dasharray": "4 3" }, ...this.curve(stretches, colour, 1.2, 0, axis));
  }

  // Those that can be seen in the range, the tallest first.
  neighbours() {
    const { traces } = this;
    const [from, to] = this.range.map((ppm) => traces.pointAt(ppm));
    const all = traces.fit.parts.map((curve, metabolite) => ({ curve, metabolite, ...tallestPoint(curve, from, to) }));
    const seen = all.filter(
      ({ metabolite, height }) => metabolite !== this.metabolite && height * this.perHeight > 1.5,
    );
    const taken = new Set();
    const count = NEIGHBOUR_COLOURS.length;
    // Each keeps its colour from plot to plot, unless a taller one has it.
    return seen
      .sort((a, b) => b.height - a.height)
      .slice(0, study.by_region ? Infinity : MOST_NEIGHBOURS)
      .map((each) => {
        let hue = each.metabolite % count;
        while (taken.size < count && taken.has(hue)) hue = (hue + 1) % count;
        taken.add(hue);
        return { ...each, colour: NEIGHBOUR_COLOURS[hue] };
      });
  }

  // Where many points share a pixel, their least and greatest are drawn, so that no peak is lost.
  curve(stretches, colour, width, filling = 0, axis = this.traces, zero = this.zero, perHeight = this.perHeight) {
    const [from, to] = this.range.map((ppm, end) => Math.floor((ppm - axis.low) / axis.step) + end);
    const stride = Math.max(1, Math.floor((to - from) / this.width));
    return stretches.flatMap(({ first, values }) => {
      const [start, stop] = [Math.max(from - first, 0), Math.min(to - first + 1, values.length)];
      const points = [];
      if (stop - start < 2) return [];
      const x = (i) => this.x(axis.low + (first + i) * axis.step).toFixed(1);
      const add = (i) => points.push(`${x(i)} ${clamp(zero - values[i] * perHeight, -3000, 3000).toFixed(1)}`);
      for (let at = start; at < stop; at += stride) {
        let low = at;
        let high = at;
        for (let i = at + 1; i < Math.min(at + stride, stop); i++) {
          if (values[i] < values[low]) low = i;
          if (values[i] > values[high]) high = i;
        }
        add(Math.min(low, high));
        if (low !== high) add(Math.max(low, high));
      }
      const d = `M${points.join("L")}`;
      return [
        filling && shape("path", { d: `${d}V${zero}H${x(start)}z`, fill: colour, opacity: filling }),
        width && shape("path", { d, fill: "none", stroke: colour, "stroke-width": width, "stroke-linejoin": "round" }),
      ].filter(Boolean);
    });
  }
}

// The height that fills a plot. Excluded regions do not count, and lines that dwarf the rest are cut off.
function fullHeight(traces, metabolite, range, kind) {
  const [from, to] = range.map((ppm) => traces.pointAt(ppm));
  const data = traces.data[0].values.subarray(from, to + 1);
  const excluded = study.excluded_ppm.map((ends) => ends.map((ppm) => (ppm - traces.low) / traces.step - from));
  const usable = data.filter((_, i) => !excluded.some(([start, end]) => start < i && i < end));
  const sorted = (usable.length ? usable : data.slice()).sort();
  if (kind === "whole") {
    return Math.max(Math.min(sorted.at(-1), 3 * sorted[Math.floor(0.997 * sorted.length)]), 8 * traces.noise);
  }
  const own = [...traces.partOf(metabolite), ...traces.outlineOf(metabolite)];
  const top = tallestPoint(own, from, to).height;
  const centres = traces
    .multipletsOf(metabolite)
    .centres.filter((ppm) => ppm !== null)
    .map((ppm) => traces.pointAt(ppm) - from);
  const isOwn = (i) =>
    top ? valueAt(own, from + i) > 0.3 * top : centres.some((centre) => Math.abs(i - centre) < data.length / 10);
  const overOwn = data.reduce((most, value, i) => (isOwn(i) ? Math.max(most, value) : most), top);
  return Math.max(Math.min(sorted.at(-1), 1.7 * overOwn || Infinity), overOwn, 8 * traces.noise);
}
