// BQuant's inclusion probabilities, and its likeliest models.

const meter = (probability) =>
  element("span", { className: "meter", style: `--share: ${100 * probability}%` }, probability.toFixed(2));

// Offers the rows' regions, and calls `fill` with the chosen one's rows and, if there are groups, their column.
function byRegion(select, rows, fill) {
  const regions = [...new Set(rows.map(({ region }) => region))];
  const group = rows.some((row) => row.group) ? [{ label: "Group", value: (row) => row.group }] : [];
  fillOptions(
    select,
    regions.map((region, k) => [k, region === "all" ? "All regions" : region]),
  );
  select.onchange = () =>
    fill(
      rows.filter((row) => row.region === regions[select.value]),
      group,
    );
  select.onchange();
}

function listIdentifications(rows, group) {
  const rounded = (row) => Math.round(100 * row.probability);
  const figures = Object.entries({ Included: "included", Significant: "significant", Identity: "identity" });
  const columns = [
    { label: "Metabolite", value: (row) => row.metabolite, style: (row) => !row.identified && "below_lod" },
    ...group,
    { label: "Probability", value: (row) => row.probability, show: meter },
    ...figures.map(([label, key]) => ({ label, value: (row) => row[key], decimals: 2 })),
    { label: "R-hat", value: (row) => row.rhat, decimals: 2, style: (row) => row.unconverged && "warning" },
  ];
  rows.sort((a, b) => rounded(b) - rounded(a) || compare(a.metabolite, b.metabolite));
  new List(byId("identifications"), rows, columns, openIdentification);
}

// In the sample of that group which has most of it.
function openIdentification({ metabolite: name, group }) {
  const metabolite = metabolites.findIndex((each) => each.name === name);
  const level = (sample) => numberOf("concentration", sample, metabolite);
  const members = [...samples.keys()].filter((sample) => samples[sample].has_curves && groups.cells[sample] === group);
  openAt("concentrations", members.sort((a, b) => compare(level(a), level(b), -1))[0], metabolite);
}

function listModels(models, group) {
  const bestOf = (model) => models.find((best) => best.group === model.group);
  new List(byId("models"), models, [
    ...group,
    { label: "Probability", value: (model) => model.probability, show: meter },
    { label: "Metabolites", value: (model) => changeFrom(bestOf(model), model), style: () => "wrapped" },
  ]);
}

function changeFrom(best, model) {
  if (model === best) return model.metabolites.join(", ") || "none";
  const only = (a, b, word) =>
    a.metabolites.filter((name) => !b.metabolites.includes(name)).map((name) => `${word} ${name}`);
  return [...only(model, best, "with"), ...only(best, model, "without")].join(", ");
}

function showSelection() {
  byRegion(byId("selection-region"), study.selection.identifications, listIdentifications);
  byRegion(byId("models-region"), study.selection.models, listModels);
}
