// The recurring unknown peaks: their list, and the chosen one in the chosen sample and across the study.

const features = study.unassigned_areas.features ?? [];
const FEATURE_REACH_PPM = 0.04;
// The class of each status's badge, and its text.
const FEATURE_STATUS = {
  found: ["detected", "found"],
  not_found: ["below_lod", "not found"],
  hidden: ["ambiguous", "hidden by other signals"],
  no_data: ["not_observable", "no data"],
};

// A report.h5 from before release 0.3 has no values by sample.
const getFeatureValue = (key, sample, { column }) => study[`feature_${key}`]?.[sample][column] ?? null;
const getFeatureStatus = (sample, feature) =>
  study.feature_statuses?.[getFeatureValue("status", sample, feature)] ?? "no_data";
const findFeatures = (query) => features.filter(({ feature }) => query && feature.toLowerCase().includes(query));

class FeatureView {
  constructor() {
    this.feature = features[0];
    const columns = [
      { label: "Feature", value: (row) => row.feature },
      { label: "Samples", value: (row) => row.samples },
      { label: "Median", value: (row) => row.median_area, show: figure },
      ...(features.some((row) => row.replicate_cv !== null)
        ? [{ label: "Replicate CV", value: (row) => row.replicate_cv, show: percent }]
        : []),
      { label: "Covaries with", value: (row) => row.partners, style: () => "wrapped" },
    ];
    new List(byId("feature-list"), features, columns, (feature) => this.select(feature));
    this.levels = new Drawing(byId("feature-levels"), (width, height) => this.drawLevels(width, height));
    followers.push(() => this.follow());
  }

  select(feature, sample) {
    Object.assign(this, { feature, selectedWith: wanted.metabolite });
    return choose(sample);
  }

  async open(feature, sample) {
    await this.select(feature, sample);
    byId("features").scrollIntoView();
  }

  // The feature's name belongs in the page's address until another metabolite is chosen.
  getLinkedName() {
    return this.selectedWith === chosen.metabolite ? this.feature.feature : undefined;
  }

  follow() {
    const [{ feature }, { sample, traces }] = [this, chosen];
    const [area, sd, ppm] = ["area", "sd", "ppm"].map((key) => getFeatureValue(key, sample, feature));
    const [className, text] = isUnsound(sample)
      ? ["rejected", "unsound sample"]
      : FEATURE_STATUS[getFeatureStatus(sample, feature)];
    const fact = (name, value) => (value ? element("span", {}, element("small", {}, name), value) : "");
    byId("feature-title").replaceChildren(feature.feature, muted(` in ${samples[sample].name}`));
    Object.assign(byId("feature-status"), { className: `badge ${className}`, textContent: text });
    byId("feature-value").replaceChildren(
      element("b", {}, area === null ? "–" : `${figure(area)} ${study.unassigned_areas.unit}`),
      fact("standard deviation", area !== null && figure(sd)),
      fact("ppm", ppm?.toFixed(4)),
      fact("couplings, Hz", feature.couplings_hz),
    );
    const node = element("div");
    byId("feature-plot").replaceChildren(traces ? node : noCurves());
    if (traces) this.drawSpectrum(node, traces, ppm ?? feature.ppm);
    this.levels.draw();
  }

  drawSpectrum(node, traces, centre) {
    const [from, to] = [-1, 1].map((side) => traces.pointAt(centre + (side * FEATURE_REACH_PPM) / 3));
    const height = Math.max(1.2 * tallestPoint(traces.data, from, to).height, 8 * traces.noise);
    const under = ({ x, bottom }) => shape("rect", { x: x(centre) - 6, width: 12, height: bottom, ...HIGHLIGHT });
    const range = [centre - FEATURE_REACH_PPM, centre + FEATURE_REACH_PPM];
    new Plot(node, traces, undefined, range, { kind: "panel", height, under });
  }

  drawLevels(width, height) {
    const value = (key, sample) => getFeatureValue(key, sample, this.feature);
    const columns = grid.columns.filter((sample) => !isUnsound(sample) && value("area", sample) !== null);
    if (!columns.length) return [label("It has no values.", 20, 30)];
    const bound = (sample, side) => value("area", sample) + 2 * side * value("sd", sample);
    const across = { title: "samples, in the table's order", domain: [-0.7, columns.length - 0.3], ticks: [], room: 22 };
    const up = { title: study.unassigned_areas.unit, domain: padded([0, ...columns.map((each) => bound(each, 1))]) };
    return chart(width, height, across, up, (x, y) =>
      columns.map((sample, index) => [
        shape("path", { d: `M${x(index)} ${y(bound(sample, -1))}V${y(bound(sample, 1))}`, stroke: groups.of(sample) }),
        dot(x(index), y(value("area", sample)), {
          r: clamp(width / columns.length / 2.5, 1.8, 4.5),
          colour: groups.of(sample),
          hollow: getFeatureStatus(sample, this.feature) !== "found",
          ringed: sample === chosen.sample,
          lines: () => [samples[sample].name, `${figure(value("area", sample))} ${up.title}`],
          onclick: () => this.select(this.feature, sample),
        }),
      ]),
    );
  }
}
