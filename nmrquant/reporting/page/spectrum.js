// The whole spectrum. Its zoom is kept from one sample to the next, so that they can be compared.

const MOST_OVERLAID = 200;
// A trace is named if it passes this near to the pointer.
const TRACE_REACH_PX = 8;

class SpectrumView {
  constructor() {
    this.others = [];
    const names = samples.map(({ name, has_curves }, number) => [number, has_curves ? name : `${name} (no curves)`]);
    fillOptions(byId("sample"), names);
    byId("sample").onchange = ({ target }) => choose(+target.value);
    byId("taller").onclick = () => this.plot?.show(this.plot.range, this.plot.gain * 2);
    byId("shorter").onclick = () => this.plot?.show(this.plot.range, this.plot.gain / 2);
    byId("whole").onclick = () => this.plot?.show(this.plot.home);
    byId("overlay").onchange = () => this.loadOthers();
    followers.push(() => this.follow());
  }

  follow() {
    const { traces, sample, metabolite } = chosen;
    const before = this.plot;
    const node = element("div");
    byId("sample").value = sample;
    byId("spectrum-title").replaceChildren("Spectrum", muted(` of ${samples[sample].name}`));
    showLegend(byId("spectrum-legend"));
    if (byId("overlay").checked) byId("spectrum-legend").append(...this.buildOverlayLegend());
    byId("whole-plot").replaceChildren(traces ? node : noCurves());
    if (!traces) return;
    const layers = {
      under: (plot) => [this.bands(plot), this.overlay(plot)],
      describe: (ppm, x, y) => [...this.rangesAt(ppm), ...this.nameTraceAt(x, y)],
    };
    this.plot = new Plot(node, traces, metabolite, [traces.low, traces.high], { kind: "whole", ...layers });
    if (before) {
      Object.assign(this.plot, {
        range: before.range === before.home ? this.plot.home : before.range,
        gain: before.gain,
      });
    }
  }

  // Shows a range with some of its surroundings.
  zoomTo(range) {
    const room = Math.max(0.06, range[1] - range[0]);
    this.highlight = range;
    this.plot?.show([range[0] - room, range[1] + room]);
    byId("spectrum").scrollIntoView();
  }

  async loadOthers() {
    if (byId("overlay").checked && !this.others.length) {
      const drawn = [...samples.keys()].filter((sample) => samples[sample].has_curves);
      const stride = Math.ceil(drawn.length / MOST_OVERLAID);
      const loaded = await Promise.all(
        drawn
          .filter((_, k) => k % stride === 0)
          .map(async (sample) => {
            const traces = await readTraces(sample);
            return traces && { sample, data: traces.data, low: traces.low, step: traces.step };
          }),
      );
      this.others = loaded.filter(Boolean);
    }
    this.follow();
  }

  // A few traces get a colour each, and more get their group's. Normalised as the config asked, but not aligned.
  listOverlaid() {
    const hasOwnColours = this.others.length <= PALETTE.length;
    return (byId("overlay").checked ? this.others : [])
      .map((other, index) => ({
        ...other,
        colour: hasOwnColours ? PALETTE[index] : groups.of(other.sample),
        factor: samples[chosen.sample].divisor / samples[other.sample].divisor,
      }))
      .filter(({ sample }) => sample !== chosen.sample);
  }

  buildOverlayLegend() {
    if (this.others.length > PALETTE.length) return [...groups.legend(), "Point at a trace for its name."];
    return this.listOverlaid().map(({ sample, colour }) => element("span", {}, swatch(colour), samples[sample].name));
  }

  overlay(plot) {
    const paths = this.listOverlaid().flatMap((other) =>
      plot.curve(other.data, other.colour, 0.8, 0, other, plot.zero, plot.perHeight * other.factor),
    );
    return shape("g", { opacity: 0.65 }, ...paths);
  }

  // The overlaid trace nearest to a pixel, as a list of at most one line of text.
  nameTraceAt(x, y) {
    const { plot } = this;
    const distances = this.listOverlaid().map(({ sample, data, low, step, factor }) => {
      const [from, to] = [x + 1, x - 1].map((side) => Math.max(0, Math.round((plot.x.invert(side) - low) / step)));
      const values = data[0].values.subarray(from, to + 1);
      const [top, bottom] = [largest(values), least(values)].map((each) => plot.zero - each * plot.perHeight * factor);
      return [Math.max(top - y, y - bottom, 0), sample];
    });
    const [distance, sample] = distances.sort((a, b) => a[0] - b[0])[0] ?? [];
    return distance < TRACE_REACH_PX ? [`Overlaid: ${samples[sample].name}`] : [];
  }

  // Bins and regions are ribbons along the top; once they are wide enough, every other one is shaded.
  bands(plot) {
    const box = ([low, high], attributes) => {
      const [left, right] = [Math.max(plot.x(high), 0), Math.min(plot.x(low), plot.width)];
      return shape("rect", { x: left, width: Math.max(right - left, 0), ...attributes });
    };
    const ribbons = Object.values(study.ranges_ppm).map((ranges, row, all) => {
      const seen = [...ranges.entries()].filter(([, [low, high]]) => high > plot.range[0] && low < plot.range[1]);
      if (seen.length > plot.width) return null;
      const shades = row === all.length - 1 && seen.length < plot.width / 10;
      return seen.map(([number, range]) => [
        box(range, { y: 6 * row, height: 4, fill: number % 2 ? "#9aa4b0" : "#56616f" }),
        shades && box(range, { y: 6 * row + 4, height: plot.floor, fill: MUTED, opacity: number % 2 ? 0.02 : 0.08 }),
      ]);
    });
    return [ribbons, this.highlight && box(this.highlight, { height: plot.floor, ...HIGHLIGHT })];
  }

  rangesAt(ppm) {
    return Object.entries(study.ranges_ppm).flatMap(([kind, ranges]) =>
      ranges
        .filter(([low, high]) => low <= ppm && ppm < high)
        .map(([low, high]) => `${kind} ${low.toFixed(4)} to ${high.toFixed(4)}`),
    );
  }
}

function listUnassignedPeaks() {
  const columns = [
    { label: "ppm", value: (peak) => peak.ppm, decimals: 3 },
    { label: "Tallest, S/N", value: (peak) => peak.tallest_height },
    ...(samples.length > 1 ? [{ label: "Samples", value: (peak) => peak.samples }] : []),
    { label: "Width, Hz", value: (peak) => peak.width_hz, decimals: 1 },
    ...(study.unassigned_peaks.some((peak) => peak.could_be?.length)
      ? [{ label: "Could be", value: (peak) => peak.could_be.join(", "), style: () => "wrapped" }]
      : []),
  ];
  new List(byId("unassigned"), study.unassigned_peaks, columns, async ({ tallest_in, tallest_ppm, ppm }) => {
    const hasCurves = samples[tallest_in].has_curves;
    const at = hasCurves ? tallest_ppm : ppm;
    await choose(hasCurves ? tallest_in : undefined);
    spectrumView.zoomTo([at - 0.003, at + 0.003]);
  });
}

// Choosing one again goes to its next multiplet.
function listDoubtfulMatches() {
  const columns = [
    { label: "Compound", value: (match) => match.name, style: () => "wrapped" },
    { label: "Best P", value: (match) => match.probability, decimals: 2 },
    ...(samples.length > 1 ? [{ label: "Samples", value: (match) => match.samples }] : []),
    { label: "ppm", value: (match) => match.ppm.map((ppm) => ppm.toFixed(2)).join(" "), style: () => "wrapped" },
  ];
  new List(byId("matches"), study.doubtful_matches, columns, async (match) => {
    match.turn = (match.turn ?? match.ppm.length) - 1;
    const at = match.ppm.at(match.turn % match.ppm.length);
    await choose(samples[match.likeliest_in].has_curves ? match.likeliest_in : undefined);
    spectrumView.zoomTo([at - 0.01, at + 0.01]);
  });
}
