for (const [row] of samples.flatMap(({ review }) => review.filter(([, marks]) => marks !== "refitted"))) {
  metabolites[row].is_reviewed = true;
}

// The template leaves out the sections that have nothing to show.
const grid = byId("values") && new Grid();
const spectrumView = byId("spectrum") && new SpectrumView();
if (grid) followers.push(showFit);
if (byId("levels")) new AcrossView(grid);
const featureView = byId("features") && new FeatureView();
if (byId("unassigned")) listUnassignedPeaks();
if (byId("matches")) listDoubtfulMatches();
if (byId("entries") && !study.review) new List(byId("entries"), study.review_log, ENTRY_COLUMNS, openEntry);
if (byId("quality")) showQuality();
if (byId("cv-summary")) showReplicates();
if (byId("selection")) showSelection();
if (byId("groups")) new GroupsView();
if (byId("planes")) new PlanesView();

// report.html#sample=NAME&metabolite=NAME opens at that fit. The overview's links have the same form.
function openAddress(address) {
  const asked = new URLSearchParams(address.slice(1));
  const [sample, metabolite] = [
    [samples, "sample"],
    [metabolites, "metabolite"],
  ].map(([all, key]) => {
    const number = all.findIndex(({ name }) => name === asked.get(key));
    return number < 0 ? undefined : number;
  });
  const feature = features.find(({ feature }) => feature === asked.get("feature"));
  if (feature) return choose(sample, metabolite).then(() => featureView.open(feature));
  if (sample !== undefined || metabolite !== undefined) {
    return openAt(metabolite === undefined ? "spectrum" : "concentrations", sample, metabolite);
  }
}

function writeAddress() {
  const names = {
    sample: samples[chosen.sample].name,
    metabolite: metabolites[chosen.metabolite]?.name,
    feature: featureView?.getLinkedName(),
  };
  history.replaceState(null, "", `#${new URLSearchParams(Object.entries(names).filter(([, name]) => name))}`);
}

// Browsers limit how often the address may change, and a held arrow key would pass that limit.
const ADDRESS_DELAY_MS = 150;
let addressTimer;

function scheduleAddress() {
  clearTimeout(addressTimer);
  addressTimer = setTimeout(writeAddress, ADDRESS_DELAY_MS);
}

addEventListener("hashchange", () => openAddress(location.hash));
addEventListener("click", ({ target }) => {
  if (target.hash && target.hash === location.hash) openAddress(target.hash);
  if (target.matches(".save")) saveDrawings(target.closest(".card"));
  if (target.dataset?.copies) navigator.clipboard.writeText(byId(target.dataset.copies).innerText);
  tip();
});
if (samples.length) {
  await choose(Math.max(0, grid?.columns.find((sample) => samples[sample].has_curves) ?? 0), grid?.rows[0]);
  if (study.review) await startReview();
  await openAddress(location.hash);
  followers.push(scheduleAddress);
}
document.body.classList.add("ready");
