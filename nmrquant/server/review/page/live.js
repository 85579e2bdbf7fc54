// The page starts with the last run's numbers. A sample whose entries have changed since is asked for again.

// So many samples that are behind are brought up to date unasked. Beyond that, only those that are looked at.
const MOST_CAUGHT_UP = 24;
const live = {
  revision: "",
  entries: [],
  problems: new Map(),
  traces: new Map(),
  before: null,
  lastChange: null,
  showsBefore: true,
};

study.changes = 0;
study.statuses.push("pending");
STATUS.pending = "not fitted yet";
traceSource.packed = (sample) =>
  live.traces.has(sample) ? fromBase64(live.traces.get(sample)) : askBytes(`/samples/${sample}/traces`);

const keyOf = ({ applied, problem, ...keys }) => JSON.stringify(keys);
const sampleNumbers = new Map(samples.map(({ name }, number) => [name, number]));

// For each sample, a text that stands for the entries that cover it.
function signatures(entries) {
  const found = samples.map(() => "");
  for (const entry of entries) {
    const covered = entry.sample === undefined ? samples.keys() : [sampleNumbers.get(entry.sample)];
    for (const sample of covered) if (sample !== undefined) found[sample] += keyOf(entry);
  }
  return found;
}

const storedLog = study.review_log.map(keyOf).join();
const shownSignatures = signatures(study.review_log);
let wantedSignatures = [...shownSignatures];
const unfitted = new Set(study.review.unfitted);
const hasFit = (sample) => !unfitted.has(sample);
const isBehind = (sample) => shownSignatures[sample] !== wantedSignatures[sample] && hasFit(sample);
const storedRows = metabolites.length;
for (const entry of study.review_log) if (entry.problem) live.problems.set(keyOf(entry), entry.problem);

function takeState(state) {
  Object.assign(live, { revision: state.revision, entries: state.entries });
  state.added_rows.slice(metabolites.length - storedRows).forEach(addRow);
  for (const { row } of state.entries) if (row !== null) metabolites[row].is_reviewed = true;
  wantedSignatures = signatures(state.entries.map(({ keys }) => keys));
  samples.forEach((sample, number) => (sample.is_behind = isBehind(number)));
  const isDue = state.entries.map(({ keys }) => keyOf(keys)).join() !== storedLog;
  byId("undo").disabled = !state.can_undo;
  byId("redo").disabled = !state.can_redo;
  byId("update").className = isDue ? "due" : "";
  byId("saved").textContent = state.entries.length || isDue ? `${state.entries.length} saved` : "";
}

function addRow(facts) {
  const pending = study.statuses.indexOf("pending");
  metabolites.push({ ...facts, unit: metabolites[0].unit, detected: 0, samples: 0, median: null, replicate_cv: null });
  samples.forEach((_, sample) => {
    study.status[sample].push(statusOf(sample, 0) === "failed" ? study.status[sample][0] : pending);
    for (const table of Object.values(study.numbers)) table[sample].push(null);
  });
}

// An answer that a later change has overtaken is dropped.
function takeView({ sample, revision, numbers, statuses, note, review, departs, problems, traces }) {
  if (revision !== live.revision) return;
  for (const [key, values] of Object.entries(numbers)) {
    study.numbers[key][sample] = metabolites.map((_, row) => values[row] ?? null);
  }
  const isCounted = (status) => status !== "pending" && status !== "failed";
  metabolites.forEach((each, row) => {
    const status = statuses[row] ?? "pending";
    each.detected += (status === "detected") - (statusOf(sample, row) === "detected");
    each.samples += isCounted(status) - isCounted(statusOf(sample, row));
    study.status[sample][row] = study.statuses.indexOf(status);
  });
  Object.assign(samples[sample], { note, review, departs, is_behind: false });
  live.entries.forEach(({ keys }, place) => {
    if (problems[place]) live.problems.set(keyOf(keys), problems[place]);
    else if (keys.sample === samples[sample].name) live.problems.delete(keyOf(keys));
  });
  shownSignatures[sample] = wantedSignatures[sample];
  if ((live.traces.get(sample) ?? null) !== traces) {
    traces ? live.traces.set(sample, traces) : live.traces.delete(sample);
    loadedTraces.delete(sample);
    study.changes++;
  }
}

async function redraw(sample, metabolite) {
  if (metabolites.some((each, row) => each.is_reviewed && !grid.rows.includes(row))) grid.arrange();
  grid.medians = [];
  showEntries();
  await choose(sample, metabolite);
}

async function fetchSample(sample, refit = false) {
  const { state, view } = await ask(`/samples/${sample}?refit=${refit}`);
  // A change that is under way brings a newer state of its own.
  if (state.revision === live.revision) takeState(state);
  takeView(view);
  return state.revision === live.revision;
}

async function synchronise() {
  takeState((await ask("/state")).state);
  live.before = live.lastChange = null;
  if (isBehind(chosen.sample)) await fetchSample(chosen.sample);
  await redraw();
  catchUp();
}

// One sample at a time, and the one in view first.
async function catchUp() {
  if (catchUp.isRunning) return;
  catchUp.isRunning = true;
  try {
    for (;;) {
      await lastTask;
      const behind = [...samples.keys()].filter(isBehind);
      const isPending = statusOf(chosen.sample, chosen.metabolite) === "pending";
      const first = isPending || isBehind(chosen.sample) ? chosen.sample : undefined;
      const sample = first ?? (behind.length <= MOST_CAUGHT_UP ? behind[0] : undefined);
      if (sample === undefined) break;
      const isCurrent = await fetchSample(sample, isPending);
      if (!isCurrent && !waitingTasks) takeState((await ask("/state")).state);
      if (waitingTasks || isDragging) grid.draw();
      else if (sample === chosen.sample) await redraw();
      else for (const draw of [() => grid.draw(), showEntries, showQueue]) draw();
    }
  } finally {
    catchUp.isRunning = false;
  }
}

async function startReview() {
  const [concentrations, spectrumBar] = [byId("concentrations"), byId("spectrum").querySelector(".bar")];
  document.querySelector("header").append(byId("review-bar"));
  concentrations.prepend(byId("queue-card"));
  byId("fit-value").after(byId("tools"));
  byId("taller").before(byId("adjust"));
  spectrumBar.after(byId("adjusting"));
  byId("whole-plot").after(byId("spectrum-changes"));
  byId("corrections-file").textContent = `in ${study.review.file}`;
  followers.push(showTools, showQueue, followAdjustment, prepareFits, catchUp);
  addEventListener("focus", () => waitingTasks || checkFile());
  await inTurn(synchronise);
  if (!location.hash) await openAt("concentrations", queue[0]?.sample, queue[0]?.metabolite);
}

// Another tab, or an editor, may have changed it.
async function checkFile() {
  if ((await ask("/state")).state.revision !== live.revision && !waitingTasks) await inTurn(synchronise);
}

// A correction is quick once its sample's whole fit is in the server's memory.
function prepareFits() {
  const coming = [...new Set([chosen.sample, ...comingItems().map(({ sample }) => sample)])].slice(0, 4);
  if (coming.join() === prepareFits.last) return;
  prepareFits.last = coming.join();
  ask("/prepare", { samples: coming });
}

async function updateTables() {
  const dialog = byId("updating");
  dialog.showModal();
  dialog.oncancel = (event) => event.preventDefault();
  dialog.querySelector("pre").textContent = "";
  let progress = await (await send("/update", {})).json();
  while (progress.running) {
    await new Promise((resolve) => setTimeout(resolve, 400));
    progress = await (await send("/update")).json();
    dialog.querySelector("pre").textContent = progress.log.join("\n");
  }
  writeAddress();
  if (!progress.failed) return location.reload();
  dialog.querySelector("h2").textContent = "The run failed. Your corrections are saved.";
  dialog.append(element("button", { onclick: () => location.reload() }, "Back to the review"));
}
