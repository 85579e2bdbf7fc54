// Making a change, and showing what it did.

// A value counts as changed if its status has, or if it has moved by this share.
const NOTICEABLE = 0.02;
const BEFORE_COLOUR = "#7b52c7";
const FOR_ONE_SAMPLE = ["present", "amount", "adjust"];

async function snapshot(sample) {
  const values = metabolites.map((_, row) => [numberOf("concentration", sample, row), statusOf(sample, row)]);
  return { sample, values, traces: await loadTraces(sample) };
}

// Keys act on the latest selection. What is pointed at belongs to `chosen`, the one that is drawn.
const getTarget = ({ sample, metabolite } = wanted) => ({ sample, metabolite });
const isSelected = ({ sample, metabolite }) => wanted.sample === sample && wanted.metabolite === metabolite;
// The running task may move the selection only if the user has done nothing since, and is not typing.
const isIdleAt = (target) =>
  isSelected(target) && waitingTasks === 1 && !document.activeElement.matches("#tools input:not([type=checkbox])");

let unsavedCount = 0;
addEventListener("beforeunload", (event) => (unsavedCount || byId("comment").value) && event.preventDefault());

// `target` is the value that was selected when the user acted, and not when the request is sent.
// `edits` are about its metabolite unless they name another. `then` runs if the user has not moved on.
function change(edits, { target = getTarget(), then } = {}) {
  const asked = [edits].flat().map((edit) => ({
    ...(edit.action !== "adjust" && { metabolite: metabolites[target.metabolite].name }),
    for_all: byId("for-all").checked,
    ...edit,
  }));
  // The box for every sample holds for one change, and for the comments before it.
  if (asked[0].action !== "comment") byId("for-all").checked = false;
  unsavedCount++;
  return inTurn(async () => {
    const state = await saveEdits(target.sample, asked).finally(() => unsavedCount--);
    await redraw(undefined, isIdleAt(target) && asked[0].metabolite ? state.entries.at(-1).row : undefined);
    if (isIdleAt(target)) await then?.();
  });
}

async function saveEdits(sample, asked) {
  const [{ action, for_all }] = asked;
  try {
    if (action === "accept" && isBehind(sample)) {
      throw new Refused("This sample is being refitted. Accept its value once you have seen it.");
    }
    if (for_all && FOR_ONE_SAMPLE.includes(action)) {
      throw new Refused("That can be said of one sample only. To fit a compound in all, add it to the config.");
    }
    const before = await snapshot(sample);
    const { state, view } = await ask(`/samples/${sample}/edits`, { revision: live.revision, edits: asked });
    const replaced = subtractEntries(live.entries, state.entries)
      .filter(({ keys }) => !keys.with_all && (action !== "adjust" || keys.action === action))
      .map(({ keys }) => describeEntry(keys));
    takeState(state);
    takeView(view);
    if (action !== "comment") live.lastChange = { sample, row: state.entries.at(-1)?.row, asked, replaced };
    if (!["accept", "reject", "comment"].includes(action)) live.before = before;
    return state;
  } catch (error) {
    await choose();
    const scope = for_all ? "all samples" : samples[sample].name;
    error.message = `Not saved for ${scope}: ${describeEdits(asked)}. ${error.message}`;
    throw error;
  }
}

function describeEdits(asked) {
  const words = asked.map((edit) => (edit.action === "comment" ? `comment "${edit.comment}"` : describeEntry(edit)));
  return [asked[0].metabolite, ...words].filter(Boolean).join(", ");
}

const subtractEntries = (these, those) => these.filter((a) => !those.some((b) => keyOf(a.keys) === keyOf(b.keys)));

function decide(action) {
  return change({ action }, { then: () => placeInQueue() >= 0 && stepQueue(1) });
}

// Undo, redo, or the removal of an entry. The page goes to what that changed.
function revise(path) {
  const target = getTarget();
  return inTurn(async () => {
    const earlier = live.entries;
    const { state } = await ask(path, { revision: live.revision });
    const [changed] = [...subtractEntries(earlier, state.entries), ...subtractEntries(state.entries, earlier)];
    const sample = sampleNumbers.get(changed?.keys.sample) ?? chosen.sample;
    Object.assign(live, { before: await snapshot(sample), lastChange: null });
    takeState(state);
    if (isBehind(sample)) await fetchSample(sample);
    await (isIdleAt(target) ? redraw(sample, changed?.row ?? undefined) : redraw());
  });
}

function showTools() {
  const { sample, metabolite } = chosen;
  byId("amount").placeholder = `M  Amount, ${metabolites[metabolite].unit}`;
  const problems = live.entries
    .filter(({ keys, row }) => row === metabolite && [undefined, samples[sample].name].includes(keys.sample))
    .map(({ keys }) => live.problems.get(keyOf(keys)))
    .filter(Boolean);
  if (samples[sample].departs) {
    problems.push("this machine's fit of the sample is not the stored one, so other values have changed too");
  }
  for (const node of document.querySelectorAll(".changes")) {
    node.replaceChildren(
      ...[...new Set(problems)].map((problem) => element("span", { className: "doubt" }, `Check this: ${problem}.`)),
      ...describeLastChange(),
      ...(isBehind(sample) ? ["Refitting this sample with the present corrections…"] : changesSinceBefore()),
    );
  }
}

function changesSinceBefore() {
  const { sample, metabolite } = chosen;
  if (live.before?.sample !== sample) {
    return ["Drag the blue lines onto their peak, or up and down for the amount. Click a peak to assign it."];
  }
  const words = (value, status) => figure(value) + (status === "detected" ? "" : ` (${STATUS[status]})`);
  const links = metabolites.flatMap(({ name }, row) => {
    const [value, status] = [numberOf("concentration", sample, row), statusOf(sample, row)];
    const [old, oldStatus] = live.before.values[row] ?? [null, "pending"];
    const hasMoved = status !== "below_lod" && Math.abs(value - old) > NOTICEABLE * Math.max(value, old);
    const rank = row === metabolite ? -2 : -Math.abs(value - old) / (Math.max(value, old) || 1);
    const text = `${name}: ${words(old, oldStatus)} → ${words(value, status)}`;
    const link = element("a", { onclick: () => choose(undefined, row) }, text);
    return hasMoved || status !== oldStatus ? [[rank, link]] : [];
  });
  const key = element("a", { onclick: toggleBefore }, swatch(BEFORE_COLOUR), "before");
  const changes = links.sort((a, b) => a[0] - b[0]).map(([, link]) => link);
  return changes.length ? [key, ...changes] : ["No value has changed."];
}

// Under the value that it changed: what it replaced, and the offer to apply it to every sample.
function describeLastChange() {
  const { sample, row, asked, replaced } = live.lastChange ?? {};
  if (sample !== chosen.sample || (asked[0].metabolite && row !== chosen.metabolite)) return [];
  const isOffered = !asked[0].for_all && !FOR_ONE_SAMPLE.includes(asked[0].action) && samples.length > 1;
  const onclick = () => change(asked.map((edit) => ({ ...edit, for_all: true })));
  const offer = `Apply to every sample: ${describeEdits(asked)}`;
  return [
    isOffered && element("button", { onclick, title: offer }, offer),
    replaced.length && element("span", { className: "replaced" }, `Replaced: ${replaced.join("; ")}.`),
  ].filter(Boolean);
}

function toggleBefore() {
  live.showsBefore = !live.showsBefore;
  choose();
}

plotLayers.push((plot) => {
  const { before } = live;
  if (!live.showsBefore || before?.sample !== chosen.sample) return null;
  const curve = plot.dashed(before.traces.partOf(plot.metabolite), BEFORE_COLOUR, "before", before.traces);
  return shape("svg", { width: plot.width, height: plot.bottom, "pointer-events": "none" }, curve);
});

// The chosen metabolite's multiplets in a range, as [name, centre].
function multipletsIn([low, high]) {
  const { centres } = chosen.traces.multipletsOf(chosen.metabolite);
  const named = centres.map((ppm, k) => [metabolites[chosen.metabolite].groups[k], ppm]);
  return named.filter(([, ppm]) => ppm !== null && ppm > low && ppm < high);
}

panelLinks.unshift((range) => {
  const edits = multipletsIn(range).map(([multiplet]) => ({ action: "leave_out", multiplet }));
  const target = getTarget(chosen);
  const onclick = () => change(edits, { target });
  return element("a", { onclick, className: "leave-out", title: "Its signal then counts as unknown" }, "leave out");
});

function setTypedAmount() {
  const text = byId("amount").value.trim();
  const concentration = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
  if (!Number.isFinite(concentration)) return tell(`"${text}" is no amount. Type a number, with a decimal point.`);
  byId("amount").value = "";
  change(concentration ? { action: "amount", concentration } : { action: "absent" });
}

// It is saved as soon as its box is left, for the value that was selected when the box was entered.
function saveTypedComment(target) {
  const comment = byId("comment").value.trim();
  byId("comment").value = "";
  if (comment) change({ action: "comment", comment }, { target });
}

function addTypedCompound() {
  const typed = byId("add").value.trim();
  const names = study.review.compounds.find((each) => each.some((name) => name.toLowerCase() === typed.toLowerCase()));
  byId("add").value = "";
  if (typed) change({ action: "present", metabolite: names?.[0] ?? typed });
}
