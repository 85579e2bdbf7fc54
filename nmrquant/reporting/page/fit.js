// The chosen value, and the fit that gave it.

const AMBIGUITY = study.by_region
  ? "Its fit did not converge, or cannot tell it from its neighbours."
  : "The signal is there, but may belong to something else. Go by the interval.";

function showFit() {
  const { sample, metabolite, traces } = chosen;
  const status = statusOf(sample, metabolite);
  byId("fit-title").replaceChildren(metabolites[metabolite].name, muted(` in ${samples[sample].name}`));
  const [className, textContent] = isUnsound(sample) ? ["rejected", "unsound sample"] : [status, STATUS[status]];
  Object.assign(byId("fit-status"), { className: `badge ${className}`, textContent });
  const { marks, comment } = reviewOf(sample, metabolite);
  byId("fit-marks").replaceChildren(
    ...marks.map((mark) => element("span", { className: `badge ${mark}` }, MARKS[mark].words)),
    comment ? element("q", {}, comment) : "",
  );
  const hasValue = numberOf("concentration", sample, metabolite) !== null;
  byId("fit-value").replaceChildren(
    ...(hasValue ? [element("b", {}, withUnit(sample, metabolite)), ...valueFacts(sample, metabolite)] : []),
  );
  const { evidence, evidence_meaning } = metabolites[metabolite];
  byId("fit-cautions").replaceChildren(
    ...cautions(sample, metabolite).map((text) => element("p", {}, text)),
    evidence ? element("p", {}, muted(`Template (${evidence.replaceAll("_", " ")}): ${evidence_meaning}.`)) : "",
  );
  byId("figure-command").textContent = figureCommand(samples[sample].name, metabolites[metabolite].name);
  showLegend(byId("fit-legend"));
  const panels = (traces?.multipletsOf(metabolite).panels ?? [])
    .map((range) => panel(traces, metabolite, range))
    .reverse();
  const excuse = traces ? element("p", { className: "muted absent" }, "There is no multiplet to show.") : noCurves();
  byId("multiplets").replaceChildren(...(panels.length ? panels : [excuse]));
}

function valueFacts(sample, metabolite) {
  const fact = (key, name, show) => {
    const number = numberOf(key, sample, metabolite);
    return number === null ? [] : element("span", {}, element("small", {}, name), show(number));
  };
  return [
    fact("lower", "95% interval", (lower) => `${figure(lower)} to ${figure(numberOf("upper", sample, metabolite))}`),
    fact("lod", "detection limit", figure),
    fact("probability", "P(present)", (number) => number.toFixed(2)),
    fact("ratio", `per mol ${study.ratio_to}`, (number) => `${figure(number)} mmol`),
    fact("rhat", "R-hat", (number) => number.toFixed(3)),
    fact("ess", "effective draws", (number) => number.toFixed(0)),
  ].flat();
}

function cautions(sample, metabolite) {
  const status = statusOf(sample, metabolite);
  const { multiplets } = metabolites[metabolite];
  if (isUnsound(sample)) return [`Do not use this value or its interval. It is from an ${samples[sample].note}.`];
  return [
    status === "ambiguous" && !reviewOf(sample, metabolite).marks.includes("rejected") && AMBIGUITY,
    isUnconverged(sample, metabolite) && "The chains have not converged on this amount. Do not rely on its interval.",
    status === "detected" &&
      multiplets.length === 1 &&
      multiplets[0].endsWith(" s") &&
      "A lone singlet: only its position identifies it.",
    samples[sample].note && `This sample: ${samples[sample].note}`,
  ].filter(Boolean);
}

// Each gives the links under the panel of a range.
const panelLinks = [(range) => element("a", { onclick: () => spectrumView.zoomTo(range) }, "in the spectrum")];

function panel(traces, metabolite, range) {
  const node = element("div");
  const share = traces.shareOf(metabolite, range);
  new Plot(node, traces, metabolite, range, { kind: "panel" });
  const words =
    share === null
      ? traces.multipletsOf(metabolite).outline
        ? "looked for here; dashed at its detection limit"
        : "not fitted here"
      : share > 1.15
        ? "taller than the data here"
        : `makes up ${percent(Math.min(share, 1))} of the signal at its lines`;
  return element(
    "figure",
    {},
    node,
    element(
      "figcaption",
      { className: share > 1.15 ? "doubt" : "" },
      element("span", { title: words }, words),
      element("span", { className: "links" }, ...panelLinks.flatMap((links) => links(range))),
    ),
  );
}

function figureCommand(sample, metabolite) {
  const quoted = (text) => (/^[\w.,+-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);
  return `nmrquant figure ${quoted(study.folder)} --sample ${quoted(sample)} --metabolite ${quoted(metabolite)} -o fit.pdf`;
}
