// Metabolites by samples, as numbers or as a heat map. Only the cells in view exist, so any size is quick.

// The shading is strongest at this ratio to the row's median.
const DEEPEST_FOLD = 4;
const CELL = { height: 26, header: 54, names: 176, summary: 64, width: 70 };

// Broken after a separator, if that leaves the second line short enough.
function inTwoLines(name, lineLength) {
  if (name.length <= lineLength) return name;
  const [, start, end] = name.match(/^(.*[_ .-])(.+)$/s) ?? [];
  const fits = end?.length <= lineLength && start.length <= lineLength;
  return fits
    ? `${start}\n${end}`
    : `${tail(name.slice(0, -lineLength + 2), lineLength)}\n${name.slice(-lineLength + 2)}`;
}

class Grid {
  constructor() {
    Object.assign(this, { node: byId("values"), isHeatMap: false });
    // Columns before the samples' and after them, as [heading, text of a row].
    const detected = ["Detected", (k) => `${metabolites[k].detected}/${metabolites[k].samples}`];
    const bounds = Object.entries({ lower: "95% from", upper: "to", lod: "Limit" }).map(([key, name]) => [
      name,
      (k) => figure(shownNumber(key, 0, k)),
    ]);
    [this.summaries, this.trailing] = samples.length > 1 ? [[detected], []] : [[], bounds];
    this.hasCvs = metabolites.some(({ replicate_cv }) => replicate_cv !== null);
    if (this.hasCvs) this.summaries.push(["CV", (k) => percent(metabolites[k].replicate_cv)]);
    this.offerOrders();
    byId("search").oninput =
      byId("shown").onchange =
      byId("row-order").onchange =
      byId("column-order").onchange =
        () => this.arrange();
    if (byId("quantity")) byId("quantity").onchange = () => choose().then(() => this.arrange());
    for (const button of byId("view").children) button.onclick = () => this.setView(button);
    this.node.onscroll = () => this.isHeatMap || this.drawNumbers();
    this.node.onkeydown = (event) => this.move(event);
    this.arrange();
    new ResizeObserver(() => this.draw()).observe(this.node);
    followers.push(() => this.follow());
  }

  offerOrders() {
    const tier = ({ detected, samples: count, unit }) =>
      (2 * detected > count ? 2 : Math.sign(detected)) + 3 * (unit !== "a.u.");
    const by = (key, direction) => (a, b) => compare(key(a), key(b), direction);
    const ranks = (order) => new Map(order.map((number, rank) => [number, rank]));
    const [alikeRows, alikeColumns, groupRanks] = [
      study.clustered_metabolites,
      study.clustered_samples,
      groups.levels,
    ].map(ranks);
    this.rowOrders = {
      "Highest first": (a, b) =>
        tier(metabolites[b]) - tier(metabolites[a]) || compare(metabolites[a].median, metabolites[b].median, -1),
      "By name": by((k) => metabolites[k].name),
      "By the chosen sample": by(
        (k) => (statusOf(chosen.sample, k) === "detected" ? numberOf("concentration", chosen.sample, k) : null),
        -1,
      ),
      ...(samples.length > 2 && { "Alike together": by((k) => alikeRows.get(k)) }),
      ...(this.hasCvs && { "By replicate CV": by((k) => metabolites[k].replicate_cv) }),
    };
    const drawnFirst = (a, b) => samples[b].has_curves - samples[a].has_curves;
    this.columnOrders = {
      ...(groups.levels.length && {
        "Samples by group": (a, b) =>
          compare(groupRanks.get(groups.cells[a]), groupRanks.get(groups.cells[b])) || drawnFirst(a, b),
      }),
      ...(samples.some(({ has_curves }) => !has_curves) && { "Samples with curves first": drawnFirst }),
      ...(samples.length > 1 && { "Samples by name": by((s) => samples[s].name) }),
      ...(samples.length > 2 && { "Alike samples together": by((s) => alikeColumns.get(s)) }),
      [`By the chosen ${THING}`]: by((s) => shownNumber("concentration", s, chosen.metabolite), -1),
    };
    fillOptions(
      byId("row-order"),
      Object.keys(this.rowOrders).map((name) => [name, name]),
    );
    fillOptions(
      byId("column-order"),
      Object.keys(this.columnOrders).map((name) => [name, name]),
    );
  }

  // What can be seen is matched first: a metabolite's own name, then a sample's, then synonyms and identifiers.
  search(query) {
    const spellings = [query, query.replace(/^[dl]-(?=.)/, "").replace(/(?<=...)ic( a(c(id?)?)?)?$/, "ate")];
    const matches = (name) => spellings.some((text) => name.toLowerCase().includes(text));
    // A bare number is part of many identifiers, so it must be a whole one.
    const matchesSynonym = /^[\d.]+$/.test(query) ? (synonym) => synonym === query : matches;
    const [rows, columns] = [[...metabolites.keys()], [...samples.keys()]];
    const namedColumns = columns.filter((s) => samples[s].name.toLowerCase().includes(query));
    if (namedColumns.length && !metabolites.some(({ name }) => matches(name))) return [rows, namedColumns, false];
    const namedRows = rows.filter((k) => matches(metabolites[k].name) || metabolites[k].synonyms.some(matchesSynonym));
    return [namedRows, columns, Boolean(query)];
  }

  arrange() {
    this.query = byId("search").value.trim().toLowerCase();
    const [rows, columns, isMetaboliteSearch] = this.search(this.query);
    const seen = rows.filter(
      (k) => metabolites[k].detected || metabolites[k].is_reviewed || byId("shown").value === "all",
    );
    // A search also finds what is not detected.
    this.rows = (isMetaboliteSearch || !seen.length ? rows : seen).sort(this.rowOrders[byId("row-order").value]);
    this.columns = columns.sort(this.columnOrders[byId("column-order").value]);
    byId("unit").textContent = showsRatios()
      ? "as ratios"
      : [...new Set(metabolites.map(({ unit }) => unit))].join(", ");
    this.medians = [];
    this.node.scrollTop = 0;
    this.draw();
    this.onArrange?.();
  }

  shade(sample, metabolite, strength) {
    this.medians[metabolite] ??= medianOf(metabolite);
    const depth =
      Math.log(shownNumber("concentration", sample, metabolite) / this.medians[metabolite]) / Math.log(DEEPEST_FOLD);
    const share = strength * Math.min(1, Math.abs(depth || 0));
    return `rgb(${(depth > 0 ? [203, 70, 52] : [40, 120, 190]).map((full) => 255 + share * (full - 255)).join(" ")})`;
  }

  setView(pressed) {
    for (const button of byId("view").children) button.ariaPressed = button === pressed;
    this.isHeatMap = pressed.value === "heat";
    this.draw();
    this.follow();
  }

  draw() {
    if (!this.rows.length) {
      const buttons = findFeatures(this.query).map((feature) =>
        element("button", { onclick: () => featureView.open(feature) }, feature.feature),
      );
      const text = buttons.length ? "Unknown peaks: " : "Nothing has that name.";
      return this.node.replaceChildren(element("p", { className: "muted absent" }, text, ...buttons));
    }
    this.isHeatMap ? drawHeatMap(this) : this.drawNumbers();
  }

  get room() {
    return this.node.clientWidth - CELL.names - CELL.summary * this.summaries.length;
  }

  // How many whole rows and columns are in view.
  get capacity() {
    return [(this.node.clientHeight - CELL.header) / CELL.height, this.room / CELL.width].map((count) =>
      Math.max(1, Math.floor(count)),
    );
  }

  drawNumbers() {
    const { node } = this;
    const [tall, wide] = this.capacity;
    if (!this.rows.length) return;
    if (!node.querySelector(".window")) {
      node.replaceChildren(element("div", {}, element("div", { className: "window" })));
    }
    const [extent, pane] = [node.firstChild, node.firstChild.firstChild];
    extent.style.height = `${node.clientHeight + Math.max(0, this.rows.length - tall) * CELL.height}px`;
    extent.style.width = `${node.clientWidth + Math.max(0, this.columns.length - wide) * CELL.width}px`;
    Object.assign(pane.style, { width: `${node.clientWidth}px`, height: `${node.clientHeight}px` });
    const [top, left] = [Math.round(node.scrollTop / CELL.height), Math.round(node.scrollLeft / CELL.width)];
    const columns = this.columns.slice(left, left + wide);
    byId("in-view").textContent =
      wide < this.columns.length ? `Samples ${left + 1}–${left + columns.length} of ${this.columns.length}.` : "";
    const width = this.room / (columns.length + this.trailing.length);
    const widths = [
      CELL.names,
      ...this.summaries.map(() => CELL.summary),
      ...[...columns, ...this.trailing].map(() => width),
    ];
    const headings = (extra) => extra.map(([name]) => element("th", {}, name));
    const cells = (extra, k) => extra.map(([, text]) => element("td", { className: "muted" }, text(k)));
    const head = element(
      "tr",
      {},
      element("th", {}, study.by_region ? "Region" : "Metabolite"),
      ...headings(this.summaries),
      ...columns.map((sample) => this.heading(sample, width)),
      ...headings(this.trailing),
    );
    const rows = this.rows
      .slice(top, top + tall + 1)
      .map((k) =>
        element(
          "tr",
          {},
          this.name(k, "th"),
          ...cells(this.summaries, k),
          ...columns.map((sample) => this.cell(sample, k)),
          ...cells(this.trailing, k),
        ),
      );
    pane.replaceChildren(
      element(
        "table",
        { style: `width: ${widths.reduce((a, b) => a + b)}px` },
        ...widths.map((width) => element("col", { style: `width: ${width}px` })),
        element("thead", {}, head),
        element("tbody", {}, ...rows),
      ),
    );
  }

  heading(sample, width) {
    const { name, has_curves } = samples[sample];
    const onclick = () => {
      byId("row-order").value = "By the chosen sample";
      choose(sample).then(() => this.arrange());
    };
    const group = groups.cells[sample] ? [swatch(groups.of(sample)), groups.cells[sample]] : [];
    const className = `sample ${has_curves ? "" : "undrawn"} ${isUnsound(sample) ? "unsound" : ""}`;
    const title = `${name}${has_curves ? "" : " (its curves are not in the page)"}. Click to sort by it.`;
    return element(
      "th",
      { className, title, onclick },
      element("div", {}, inTwoLines(name, Math.floor(width / 7.5))),
      element("small", {}, ...(isUnsound(sample) ? ["unsound"] : group)),
    );
  }

  name(metabolite, tag) {
    const { name, unit } = metabolites[metabolite];
    const mixed = metabolites.some((other) => other.unit !== unit);
    const properties = {
      className: metabolite === chosen.metabolite ? "name current" : "name",
      title: name,
      onclick: () => choose(undefined, metabolite),
    };
    return element(tag, properties, mixed && unit !== "a.u." && !showsRatios() ? `${name}, ${unit}` : name);
  }

  cell(sample, metabolite) {
    const status = statusOf(sample, metabolite);
    const onclick = () => choose(sample, metabolite);
    const cell = element(
      "td",
      { className: `value ${status}`, onclick },
      figure(shownNumber("concentration", sample, metabolite)),
    );
    if (status === "detected" && shownNumber("concentration", sample, metabolite) !== null) {
      cell.style.background = this.shade(sample, metabolite, 0.45);
    }
    const { marks } = reviewOf(sample, metabolite);
    cell.classList.add(...marks, ...(samples[sample].is_behind ? ["behind"] : []));
    if (marks.length) cell.dataset.sign = MARKS[marks.at(-1)].sign;
    cell.classList.toggle("unsound", isUnsound(sample));
    cell.classList.toggle("unconverged", isUnconverged(sample, metabolite));
    cell.classList.toggle("chosen", sample === chosen.sample && metabolite === chosen.metabolite);
    return cell;
  }

  // Brings the chosen value into view.
  follow() {
    const { node } = this;
    const [row, column] = [this.rows.indexOf(chosen.metabolite), this.columns.indexOf(chosen.sample)];
    const reveal = (side, place, size, count) =>
      place >= 0 && (node[side] = clamp(node[side], (place - count + 1) * size, place * size));
    if (!this.rows.length) return;
    if (this.isHeatMap) {
      reveal("scrollTop", row, HEAT_ROW, Math.floor(node.clientHeight / HEAT_ROW) - 3);
      return markHeatMap(this);
    }
    reveal("scrollTop", row, CELL.height, this.capacity[0]);
    reveal("scrollLeft", column, CELL.width, this.capacity[1]);
    this.drawNumbers();
  }

  move(event) {
    const step = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowUp: [-1, 0], ArrowDown: [1, 0] }[event.key];
    if (!step) return;
    event.preventDefault();
    choose(
      this.columns[this.columns.indexOf(wanted.sample) + step[1]],
      this.rows[this.rows.indexOf(wanted.metabolite) + step[0]],
    );
  }
}
