// Quality by sample, and how well replicates agree.

function showQuality() {
  const flags = study.quality.map(({ flagged }) => new Set(flagged));
  const columns = study.quality.map(({ label, values, decimals }, k) => ({
    label,
    decimals,
    value: (sample) => values[sample],
    style: (sample) => flags[k].has(sample) && "warning",
  }));
  const doubts = (sample) => flags.filter((flagged) => flagged.has(sample)).length;
  const named = [
    { label: "Sample", value: (sample) => samples[sample].name, style: (sample) => doubts(sample) && "doubt" },
  ];
  if (groups.levels.length) named.push({ label: "Group", value: (sample) => groups.cells[sample] });
  // The notes follow the verdict, since the figures run beyond a narrow window.
  const isNote = ({ label }) => ["Notes", "Other doubts"].includes(label);
  const notes = {
    label: "Notes",
    value: (sample) => {
      const cause = isUnsound(sample) ? samples[sample].note.replace(/^.*?: /, "") : "";
      const texts = [cause, ...columns.filter(isNote).map(({ value }) => value(sample))].filter(Boolean);
      return [...new Set(texts.flatMap((text) => text.split("; ")))].join("; ");
    },
    style: (sample) => `notes ${columns.some((column) => isNote(column) && column.style(sample)) ? "warning" : ""}`,
  };
  const ordered = columns.filter((column) => !isNote(column));
  if (samples.some((_, sample) => notes.value(sample))) ordered.splice(1, 0, notes);
  const worstFirst = [...samples.keys()].sort((a, b) => doubts(b) - doubts(a));
  new List(byId("by-sample"), worstFirst, [...named, ...ordered], (sample) => openAt("spectrum", sample));
  if (byId("quality-figure")) plotQuality(flags);
}

function plotQuality(flags) {
  const offered = [...study.quality.entries()].filter(([, { values }]) =>
    values.some((value) => typeof value === "number"),
  );
  fillOptions(
    byId("quality-figure"),
    offered.map(([k, { label }]) => [k, label]),
  );
  byId("quality-figure").value = (offered.find(([k]) => flags[k].size) ?? offered[0])[0];
  const drawing = new Drawing(byId("quality-plot"), (width, height) => {
    const k = byId("quality-figure").value;
    const { label, values, decimals } = study.quality[k];
    const across = {
      title: "samples, in the order of the input",
      domain: [-0.7, samples.length - 0.3],
      ticks: [],
      room: 22,
    };
    return chart(
      width,
      height,
      across,
      { title: label, domain: padded(values.filter((value) => value !== null)) },
      (x, y) =>
        values.map(
          (value, sample) =>
            value !== null &&
            dot(x(sample), y(value), {
              r: samples.length > 200 ? 2.5 : 4,
              colour: groups.of(sample),
              ringed: flags[k].has(sample),
              lines: () => [samples[sample].name, value.toFixed(decimals)],
              onclick: () => openAt("spectrum", sample),
            }),
        ),
    );
  });
  byId("quality-figure").onchange = () => drawing.draw();
  byId("quality-legend").append(...groups.legend());
}

function showReplicates() {
  const sets = Object.entries(study.replicate_cvs);
  const rows = sets.map(([name, cvs]) => ({ name, cvs: cvs.filter((cv) => cv !== null) }));
  const within = (limit) => ({
    label: `Within ${100 * limit}%`,
    value: ({ cvs }) => cvs.filter((cv) => cv <= limit).length,
  });
  new List(byId("cv-summary"), rows, [
    { label: "Of", value: ({ name }) => name },
    { label: "Count", value: ({ cvs }) => cvs.length },
    { label: "Median CV", value: ({ cvs }) => median(cvs), show: percent },
    within(0.1),
    within(0.2),
    within(0.3),
  ]);
  const known = [...metabolites.keys()].filter(
    (k) => metabolites[k].replicate_cv !== null && metabolites[k].median > 0,
  );
  if (!known.length) return byId("cv-plot").remove();
  const [level, cv] = [(k) => metabolites[k].median, (k) => Math.max(100 * metabolites[k].replicate_cv, 0.1)];
  const units = [...new Set(known.map((k) => metabolites[k].unit))].join(" or ");
  new Drawing(byId("cv-plot"), (width, height) =>
    chart(
      width,
      height,
      { title: `median, ${units}`, domain: padded(known.map(level), true), log: true },
      { title: "CV, %", domain: padded(known.map(cv), true), log: true },
      (x, y) =>
        known.map((k) =>
          dot(x(level(k)), y(cv(k)), {
            r: 3.5,
            colour: cv(k) > 100 * study.poor_cv ? "#d55e00" : ACCENT,
            lines: () => [metabolites[k].name, `CV ${percent(metabolites[k].replicate_cv)}`],
            onclick: () => openAt("concentrations", undefined, k),
          }),
        ),
    ),
  );
}
