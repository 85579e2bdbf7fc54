// The study's numbers, and the sample and metabolite that every view follows.

function fromBase64(encoded) {
  const text = atob(encoded);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

const inflateBytes = (bytes) => new Response(new Response(bytes).body.pipeThrough(new DecompressionStream("deflate")));
const inflate = async (id) => inflateBytes(fromBase64(byId(id).textContent));

const study = await (await inflate("data")).json();
const { samples, metabolites } = study;
const THING = study.by_region ? "region" : "metabolite";
// The colours of Okabe and Ito come first: they can be told apart with colour blindness.
const PALETTE = [
  "#0072b2",
  "#d55e00",
  "#009e73",
  "#cc79a7",
  "#e69f00",
  "#56b4e9",
  "#6a3d9a",
  "#8c564b",
  "#7f8c00",
  "#e7298a",
  "#17656b",
  "#555555",
];
const STATUS = {
  detected: "detected",
  ambiguous: "ambiguous",
  below_lod: "below the detection limit",
  not_observable: study.by_region ? "excluded, or beyond the spectrum" : "no signal in the fitted range",
  failed: "the sample failed",
};

const statusOf = (sample, metabolite) => study.statuses[study.status[sample][metabolite]];
const numberOf = (key, sample, metabolite) => study.numbers[key]?.[sample][metabolite] ?? null;
// The table and the plot across samples show concentrations, or ratios if the reader chooses them.
const showsRatios = () => byId("quantity")?.value === "ratio";
const RATIO_KEYS = { concentration: "ratio", lower: "ratio_lower", upper: "ratio_upper" };
const shownNumber = (key, sample, metabolite) => numberOf(showsRatios() ? RATIO_KEYS[key] : key, sample, metabolite);
// As in the exported statistics, neither an excluded sample nor a rejected value counts.
const isRejected = (sample, metabolite) =>
  samples[sample].review.some(([row, marks]) => row === metabolite && marks.includes("rejected"));
const medianOf = (metabolite, among = [...samples.keys()]) =>
  median(
    among
      .filter((sample) => !samples[sample].is_excluded && !isRejected(sample, metabolite))
      .map((sample) => shownNumber("concentration", sample, metabolite)),
  );
const isUnconverged = (sample, metabolite) => numberOf("unconverged", sample, metabolite) === 1;
const withUnit = (sample, metabolite) =>
  `${figure(numberOf("concentration", sample, metabolite))} ${metabolites[metabolite].unit}`;
const getShownUnit = (metabolite) => (showsRatios() ? `mmol per mol ${study.ratio_to}` : metabolites[metabolite].unit);
// By its note, which reports of every release hold and a review keeps up to date.
const isUnsound = (sample) => samples[sample].note.startsWith("unsound sample");

function describeValue(sample, metabolite) {
  const value = `${figure(shownNumber("concentration", sample, metabolite))} ${getShownUnit(metabolite)}`;
  const status = isUnsound(sample) ? "unsound sample" : STATUS[statusOf(sample, metabolite)];
  return [`${metabolites[metabolite].name} in ${samples[sample].name}`, `${value}, ${status}`];
}

// The column of the sample sheet that colours the samples.
class Colouring {
  constructor(factor) {
    this.cells = study.factors[factor] ?? samples.map(() => "");
    this.levels = [...new Set(this.cells)]
      .filter(Boolean)
      .sort((a, b) => /^control/i.test(b) - /^control/i.test(a) || compare(a, b));
  }

  of(sample) {
    const level = this.levels.indexOf(this.cells[sample]);
    return level < 0 ? (this.levels.length ? "#9aa4b0" : ACCENT) : PALETTE[level % PALETTE.length];
  }

  legend(note = () => "") {
    return this.levels.map((level) =>
      element("span", {}, swatch(this.of(this.cells.indexOf(level))), level + note(level)),
    );
  }
}

const groups = new Colouring("group");
const chosen = { sample: 0, metabolite: undefined, traces: null };
const followers = [];

// The latest choice. It is `chosen` once its curves have come.
let wanted = { ...chosen, shown: Promise.resolve() };

function choose(sample = wanted.sample, metabolite = wanted.metabolite) {
  const turn = (wanted = { sample, metabolite });
  return (turn.shown = loadTraces(sample).then((traces) => {
    if (turn !== wanted) return wanted.shown;
    Object.assign(chosen, { sample, metabolite, traces });
    for (const follow of followers) follow();
  }));
}

// Chooses, and scrolls to where the choice can be seen.
async function openAt(section, sample, metabolite) {
  await choose(sample, metabolite);
  byId(section).scrollIntoView();
}

const noCurves = () =>
  element(
    "p",
    { className: "muted absent" },
    "To keep the page small, this sample's curves are left out. Name it in report.show, raise report.curves_mb, or draw it with nmrquant figure.",
  );
