// The chosen metabolite in every sample: its values, and one of its multiplets side by side.

const THUMBNAILS = 12;

class AcrossView {
  constructor(grid) {
    Object.assign(this, { grid, page: 0 });
    this.drawing = new Drawing(byId("levels"), (width, height) =>
      chosen.metabolite === undefined ? [] : this.levels(width, height),
    );
    grid.onArrange = byId("log").onchange = () => this.drawing.draw();
    byId("multiplet").onchange = byId("same-scale").onchange = () => this.fillGallery();
    byId("gallery-page").onchange = () => this.fillGallery();
    followers.push(() => this.follow());
  }

  follow() {
    const { metabolite } = chosen;
    const middle = (level) =>
      medianOf(
        metabolite,
        [...samples.keys()].filter((s) => groups.cells[s] === level),
      );
    byId("levels-title").replaceChildren(metabolites[metabolite].name, muted(" in every sample"));
    byId("levels-legend").replaceChildren(...groups.legend((level) => `, median ${figure(middle(level))}`));
    this.drawing.draw();
    const shown = [metabolite, study.changes, showsRatios(), ...hiddenCurves].join();
    if (shown !== this.shown) this.startGallery();
    this.shown = shown;
    this.markChosen();
  }

  levels(width, height) {
    const { metabolite } = chosen;
    const { columns } = this.grid;
    const number = (key, sample) => shownNumber(key, sample, metabolite);
    // An unsound sample may be off by any factor, and would flatten the others.
    const isDrawn = (sample) => number("concentration", sample) !== null && !isUnsound(sample);
    const known = columns.filter(isDrawn);
    if (!known.length) return [label("It has no values.", 20, 30)];
    const log = byId("log").checked;
    const top = largest(known.map((s) => number("upper", s) ?? number("concentration", s))) || 1;
    const floor = Math.max(
      top / 1e4,
      least(known.map((s) => Math.max(number("lower", s), number("lod", s) / 4) || top)),
    );
    const up = {
      title: getShownUnit(metabolite),
      log,
      domain: log ? padded([floor, top], true) : [-0.03 * top, 1.05 * top],
    };
    const r = clamp(width / columns.length / 2.5, 1.8, 4.5);
    return chart(
      width,
      height,
      { title: "samples, in the table's order", domain: [-0.7, columns.length - 0.3], ticks: [], room: 22 },
      up,
      (x, y) => {
        const at = (key, sample) => y(Math.max(number(key, sample), log ? floor : -Infinity));
        return columns.map(
          (sample, place) =>
            isDrawn(sample) && [
              number("lod", sample) !== null &&
                shape("path", { d: `M${x(place - 0.5)} ${at("lod", sample)}H${x(place + 0.5)}`, stroke: "#b6bec8" }),
              shape("path", {
                d: `M${x(place)} ${at("lower", sample)}V${at("upper", sample)}`,
                stroke: groups.of(sample),
                opacity: r < 2 ? 0.25 : 0.7,
              }),
              dot(x(place), at("concentration", sample), {
                r,
                colour: groups.of(sample),
                hollow: statusOf(sample, metabolite) !== "detected",
                ringed: sample === chosen.sample,
                lines: () => describeValue(sample, metabolite),
                onclick: () => choose(sample),
              }),
            ],
        );
      },
    );
  }

  // The multiplets on offer are those of the sample with most of the metabolite, and the clearest comes first.
  async startGallery() {
    const { metabolite } = chosen;
    const level = (sample) => shownNumber("concentration", sample, metabolite);
    const ranked = [...samples.keys()]
      .filter((s) => samples[s].has_curves && level(s) !== null)
      .sort((a, b) => level(b) - level(a));
    const traces = ranked.length ? await loadTraces(ranked[0]) : null;
    if (metabolite !== chosen.metabolite) return;
    const { panels, centres } = traces?.multipletsOf(metabolite) ?? { panels: [] };
    Object.assign(this, { ranked, panels, centres, metabolite });
    fillOptions(
      byId("multiplet"),
      panels.map(([low, high], k) => [k, `at ${((low + high) / 2).toFixed(2)} ppm`]).reverse(),
    );
    const clarity = panels.map(
      (range) =>
        traces.shareOf(metabolite, range) ** 2 *
        tallestPoint(traces.partOf(metabolite), ...range.map((ppm) => traces.pointAt(ppm))).height,
    );
    byId("multiplet").value = clarity.indexOf(largest(clarity));
    const pages = Array.from({ length: Math.ceil(ranked.length / THUMBNAILS) }, (_, page) => page * THUMBNAILS);
    const runs = pages.map((first) => [first, `Ranks ${first + 1}–${Math.min(first + THUMBNAILS, ranked.length)}`]);
    fillOptions(byId("gallery-page"), runs.length > 1 ? [["spread", "Highest to lowest"], ...runs] : runs);
    this.fillGallery();
  }

  async fillGallery() {
    const { ranked, metabolite, centres } = this;
    const page = byId("gallery-page").value;
    const range = this.panels[byId("multiplet").value];
    const spread = () =>
      Array.from({ length: THUMBNAILS }, (_, i) => ranked[Math.round((i * (ranked.length - 1)) / (THUMBNAILS - 1))]);
    const shown = !range ? [] : page === "spread" ? spread() : ranked.slice(+page, +page + THUMBNAILS);
    const turn = (this.turn = {});
    const loaded = await Promise.all(shown.map(loadTraces));
    if (turn !== this.turn) return;
    // Each plot follows its own sample's multiplet, which pH may have moved.
    const anchor = study.by_region ? -1 : centres?.findIndex((ppm) => range && ppm > range[0] && ppm < range[1]);
    const ranges = loaded.map((traces) => {
      const moved = (traces.multipletsOf(metabolite).centres[anchor] ?? NaN) - centres[anchor];
      return range.map((ppm) => ppm + (Math.abs(moved) > (range[1] - range[0]) / 5 ? moved : 0));
    });
    const heights = loaded.map((traces, i) => fullHeight(traces, metabolite, ranges[i]));
    byId("gallery").replaceChildren(
      ...shown.map((sample, i) => {
        const node = element("div");
        const value = element(
          "b",
          { className: isUnsound(sample) ? "unsound" : statusOf(sample, metabolite) },
          figure(shownNumber("concentration", sample, metabolite)),
        );
        new Plot(node, loaded[i], metabolite, ranges[i], {
          kind: "thumbnail",
          height: byId("same-scale").checked ? largest(heights) : heights[i],
        });
        const caption = element(
          "figcaption",
          { title: samples[sample].name },
          element("span", {}, swatch(groups.of(sample)), tail(samples[sample].name, 11)),
          value,
        );
        return element(
          "figure",
          { dataset: { sample }, onclick: () => openAt("concentrations", sample) },
          caption,
          node,
        );
      }),
    );
    this.markChosen();
  }

  markChosen() {
    for (const each of byId("gallery").children) {
      each.classList.toggle("chosen", +each.dataset.sample === chosen.sample);
    }
  }
}
