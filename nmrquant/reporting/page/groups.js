// PCA and OPLS-DA, of whichever table is chosen.

const SCALINGS = { unit: "scaled to unit variance", pareto: "Pareto-scaled", none: "centred" };

class GroupsView {
  constructor() {
    fillOptions(
      byId("analysed"),
      study.analyses.map(({ name }, k) => [k, name]),
    );
    fillOptions(
      byId("colour"),
      Object.keys(study.factors).map((name) => [name, `Colour by ${name}`]),
    );
    if (study.factors.group) byId("colour").value = "group";
    byId("analysed").onchange = () => this.offer();
    byId("colour").onchange = byId("components").onchange = () => this.showPca();
    if (byId("pair")) {
      fillOptions(
        byId("pair"),
        study.analyses[0].opls.map(({ groups: [first, second] }, k) => [k, `${second} against ${first}`]),
      );
      byId("pair").onchange = () => this.showOpls();
    }
    this.offer();
  }

  offer() {
    const analysis = (this.analysis = study.analyses[byId("analysed").value]);
    const pairs = [
      [0, 1],
      [0, 2],
      [1, 2],
      [2, 3],
    ].filter(([, second]) => second < analysis.pca.explained.length);
    fillOptions(
      byId("components"),
      pairs.map((pair) => [pair.join(), `PC${pair[0] + 1} and PC${pair[1] + 1}`]),
    );
    byId("features-note").textContent =
      `${analysis.labels.length} features, ${analysis.logarithmic ? "as logarithms, " : ""}${SCALINGS[analysis.scaling]}`;
    this.showPca();
    if (byId("pair")) this.showOpls();
  }

  showPca() {
    const { samples: rows, scores, loadings, explained } = this.analysis.pca;
    const colouring = new Colouring(byId("colour").value);
    const shown = byId("components").value.split(",").map(Number);
    const names = shown.map((k) => `PC${k + 1}`);
    byId("pca-legend").replaceChildren(...colouring.legend());
    this.scorePlot(
      "pca-scores",
      rows,
      shown.map((k) => scores[k]),
      shown.map((k, i) => `${names[i]}, ${percent(explained[k])}`),
      colouring,
    );
    const [across, up] = shown.map((k) => loadings[k]);
    this.featurePlot(
      "pca-loadings",
      across,
      up,
      names.map((name) => `loading on ${name}`),
      (k) => Math.hypot(across[k], up[k]),
    );
  }

  showOpls() {
    const model = this.analysis.opls[byId("pair").value];
    const [first, second] = model.groups;
    const table = this.analysis.name;
    byId("opls-title").replaceChildren("OPLS-DA", muted(` of ${second} against ${first} · ${table}`));
    byId("opls-plots").hidden = Boolean(model.refusal);
    if (model.refusal) {
      return byId("opls-verdict").replaceChildren(
        element("span", { className: "badge warning" }, "not made"),
        model.refusal,
      );
    }
    const holds = model.q2 > 0 && model.p_value <= 0.05;
    const fact = (name, text) => element("span", {}, element("small", {}, name), text);
    byId("opls-verdict").replaceChildren(
      element("b", {}, `Q² ${model.q2.toFixed(2)}`),
      fact(`p, ${model.permuted_q2.length} permutations`, model.p_value.toPrecision(2)),
      fact("R²Y", model.r2.toFixed(2)),
      fact("samples", model.samples.length),
      fact("independent", model.subjects),
      fact("folds", model.folds),
      element(
        "span",
        { className: `badge ${holds ? "detected" : "warning"}` },
        holds ? "predicts held-out samples better than chance" : "no better than chance: ignore any separation below",
      ),
    );
    this.scorePlot(
      "opls-scores",
      model.samples,
      [model.scores, model.orthogonal_scores],
      ["predictive score", "orthogonal score"],
      groups,
    );
    byId("opls-legend").replaceChildren(...groups.legend().filter((_, k) => model.groups.includes(groups.levels[k])));
    this.permutationPlot(model);
    const { loadings, correlations, fold_changes: folds } = model;
    this.featurePlot("opls-s", loadings, correlations, ["predictive loading", "correlation with the score"], (k) =>
      Math.abs(loadings[k] * correlations[k]),
    );
    byId("opls-s").parentNode.hidden = this.analysis.scaling === "unit"; // where it is a straight line
    new List(
      byId("opls-features"),
      [...folds.keys()].sort((a, b) => Math.abs(correlations[b]) - Math.abs(correlations[a])),
      [
        { label: "Feature", value: (k) => this.analysis.labels[k], style: () => "wrapped breakable" },
        { label: "Correlation", value: (k) => correlations[k], decimals: 2 },
        { label: "Ratio of medians", value: (k) => folds[k], decimals: 2 },
      ],
      (k) => this.open(k),
    );
  }

  open(feature) {
    const { metabolites: rows, ranges_ppm: ranges } = this.analysis;
    rows ? openAt("concentrations", undefined, rows[feature]) : spectrumView.zoomTo(ranges[feature]);
  }

  // With Hotelling's 95% ellipse. The scores are centred and uncorrelated.
  scorePlot(id, rows, scores, titles, colouring) {
    const n = rows.length;
    const limit = ((n * n - 1) / n) * (0.05 ** (-2 / (n - 2)) - 1);
    const radii = scores.map((each) =>
      n < 8 ? 0 : Math.sqrt((limit * each.reduce((sum, t) => sum + t * t, 0)) / (n - 1)),
    );
    const [across, up] = scores.map((each, k) => ({
      title: titles[k],
      domain: padded([...each, radii[k], -radii[k]]),
    }));
    new Drawing(byId(id), (width, height) =>
      chart(width, height, across, up, (x, y) => [
        shape("ellipse", {
          cx: x(0),
          cy: y(0),
          rx: x(radii[0]) - x(0),
          ry: y(0) - y(radii[1]),
          fill: "none",
          stroke: "#b6bec8",
          "stroke-dasharray": "4 4",
        }),
        rows.map((sample, i) =>
          dot(x(scores[0][i]), y(scores[1][i]), {
            r: n > 200 ? 2.5 : 4.5,
            colour: colouring.of(sample),
            lines: () => [samples[sample].name, colouring.cells[sample]],
            onclick: () => openAt("spectrum", sample),
          }),
        ),
      ]),
    );
  }

  // The weightiest features are named, as far as there is room.
  featurePlot(id, across, up, titles, weight) {
    const { labels } = this.analysis;
    const ranked = [...labels.keys()].sort((a, b) => weight(b) - weight(a)).slice(0, 3000);
    new Drawing(byId(id), (width, height) =>
      chart(
        width,
        height,
        { title: titles[0], domain: padded(across) },
        { title: titles[1], domain: padded(up) },
        (x, y, box) => {
          const isFree = freeSpace(box);
          const names = ranked.slice(0, 14).map((k) => {
            const text = shortened(labels[k], 26);
            const length = textWidth(text);
            const [cx, top] = [x(across[k]), y(up[k]) - 6];
            const left = [cx + 5, cx - 5 - length].find((at) => isFree({ x: at, y: top, width: length, height: 12 }));
            return left && label(text, left + 2, top + 10, { ...HALO, fill: INK, "pointer-events": "none" });
          });
          return [
            ranked.map((k) =>
              dot(x(across[k]), y(up[k]), {
                r: 2.5,
                colour: "#7d8896",
                lines: () => [labels[k]],
                onclick: () => this.open(k),
              }),
            ),
            names,
          ];
        },
      ),
    );
  }

  permutationPlot({ q2, permuted_q2: permuted }) {
    const domain = padded([...permuted, q2, 0]);
    const counts = Array(36).fill(0);
    const step = (domain[1] - domain[0]) / counts.length;
    for (const value of permuted) counts[Math.floor((value - domain[0]) / step)]++;
    new Drawing(byId("opls-permutations"), (width, height) =>
      chart(
        width,
        height,
        { title: "Q² with shuffled groups", domain },
        { title: "permutations", domain: [0, 1.15 * largest(counts)] },
        (x, y, box) => [
          counts.map((count, k) =>
            shape("rect", {
              x: x(domain[0] + k * step),
              y: y(count),
              width: 0.9 * (x(step) - x(0)),
              height: y(0) - y(count),
              fill: "#b6bec8",
            }),
          ),
          shape("path", { d: `M${x(q2)} ${box.top}V${box.bottom}`, stroke: "#d55e00", "stroke-width": 2 }),
          label("true groups", x(q2) - 5, box.top + 12, { ...HALO, fill: "#d55e00", "text-anchor": "end" }),
        ],
      ),
    );
  }
}
