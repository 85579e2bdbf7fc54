// Text from the service enters the page only through textContent. Addresses are relative, for a proxy's prefix.

const BUSY_MS = 1000, IDLE_MS = 10000;
const FIRST_PAGE = "/v1/jobs?limit=20";
const STARTER = `# matrix: urine   # or serum, plasma, csf, medium, extract, beverage, mixture
quantify:
#  standard: {name: TSP, concentration_mM: 0.5}
report:
`;
// The files that are listed first, in this order.
const MAIN_FILES = ["concentrations.csv", "report.html", "regions.csv", "bins.csv", "quality.csv"];
// The form's fields that outlast a reload. A browser lets no page restore a chosen file.
const DRAFT_FIELDS = ["preset", "library", "priors", "config"];

const byId = (id) => document.getElementById(id);
const hasEnded = (job) => job.ended !== null;
const cards = new Map();
let pages = [FIRST_PAGE], nextPage = null, about, timer, latestRefresh = 0, idempotencyKey, uploadRequest, isUnloading;

class Unreachable extends Error {}

function say(element, text) {
  element.textContent = text ?? "";
  element.hidden = !text;
}

function problemOf(status, body) {
  if (status === 401) showEntry();
  try {
    return new Error(status === 401 ? "That token is not known here." : JSON.parse(body).detail);
  } catch {
    if (!status) return new Unreachable("The service cannot be reached.");
    return new Error(`The service answered with status ${status}.`);
  }
}

const bearer = () => `Bearer ${sessionStorage.getItem("token")}`;

async function call(path, method = "GET") {
  const response = await fetch(`.${path}`, { method, headers: { Authorization: bearer() } }).catch(() => null);
  if (!response?.ok) throw problemOf(response?.status, await response?.text());
  return response;
}

const get = async (path) => (await call(path)).json();

function showProblem(error) {
  byId("problem").error = error;
  say(byId("problem"), error?.message);
}

/** A handler whose error is shown. */
const reporting = (action) => async (event) => {
  event?.preventDefault();
  showProblem();
  try {
    await action();
  } catch (error) {
    showProblem(error);
  }
};

// The token

function showEntry() {
  // Nothing of one user's may reach the next.
  sessionStorage.clear();
  uploadRequest?.abort();
  idempotencyKey = nextPage = undefined;
  byId("submit").reset();
  showProblem();
  clearTimeout(timer);
  latestRefresh += 1;
  pages = [FIRST_PAGE];
  showJobs([]);
  for (const id of ["enter", "submit", "list", "leave"]) byId(id).hidden = id !== "enter";
  byId("token").value = "";
  byId("token").focus();
}

async function showService() {
  about = await get("/v1/about");
  for (const id of ["enter", "submit", "list", "leave"]) byId(id).hidden = id === "enter";
  byId("version").textContent = about.version;
  byId("kept").textContent = `are kept for ${about.keep_days} days after they end`;
  byId("limits").textContent =
    `A zip of the experiment folders, or files. Up to ${about.limits.upload_mb} MB and ${about.limits.spectra} spectra.`;
  offer(byId("preset"), about.presets);
  offer(byId("library"), about.libraries);
  offer(byId("priors"), about.priors);
  byId("preset").value = about.presets.includes("default") ? "default" : "";
  restoreDraft();
  suggestConfig();
  await refresh();
}

// A new job

function offer(select, names) {
  select.replaceChildren(new Option("none", ""), ...names.map((name) => new Option(name, name)));
  select.hidden = select.labels[0].hidden = !names.length;
}

function suggestConfig() {
  const hasPreset = Boolean(byId("preset").value), config = byId("config");
  if (["", STARTER].includes(config.value)) config.value = hasPreset ? "" : STARTER;
  byId("config-help").textContent = hasPreset
    ? "Optional: YAML that changes the preset."
    : "Name the matrix of your samples. Without a standard, the values are relative.";
}

function saveDraft() {
  sessionStorage.setItem("draft", JSON.stringify(Object.fromEntries(DRAFT_FIELDS.map((id) => [id, byId(id).value]))));
}

function restoreDraft() {
  for (const [id, value] of Object.entries(JSON.parse(sessionStorage.getItem("draft")) ?? {})) byId(id).value = value;
  const name = sessionStorage.getItem("uploading");
  sessionStorage.removeItem("uploading");
  if (!name) return;
  showProblem(new Error(`The page was left during the upload of ${name}. If it is not listed below, send it again.`));
}

// A browser refuses to read a file that has changed since it was chosen, and reports that as a network error.
async function requireReadableFiles() {
  for (const input of byId("submit").querySelectorAll("[type=file]")) {
    for (const file of input.files) {
      await file.slice(0, 1).arrayBuffer().catch(() => {
        input.value = "";
        const field = input.labels[0].textContent;
        throw new Error(`${file.name} has changed or moved since you chose it. Choose it again under "${field}".`);
      });
    }
  }
}

function upload(form) {
  // The same key for a second try, in case the first did arrive.
  idempotencyKey ??= crypto.getRandomValues(new Uint32Array(4)).join("-");
  return new Promise((resolve, reject) => {
    const request = (uploadRequest = new XMLHttpRequest());  // fetch does not tell an upload's progress
    request.open("POST", "./v1/jobs");
    request.setRequestHeader("Authorization", bearer());
    request.setRequestHeader("Idempotency-Key", idempotencyKey);
    request.upload.onprogress = ({ loaded, total }) => (byId("sent").value = loaded / total);
    request.onabort = () => reject(new Error());  // the user has left, so there is nothing to show
    request.onload = request.onerror = () =>
      request.status === 202 ? resolve() : reject(problemOf(request.status, request.responseText));
    request.send(form);
  });
}

async function submit() {
  const form = new FormData(byId("submit"));
  const bytes = [...form.values()].reduce((sum, value) => sum + (value.size ?? 0), 0);
  if (bytes > about.limits.upload_mb * 2 ** 20) {
    throw new Error(`The files are larger than the limit of ${about.limits.upload_mb} MB. Send them as several jobs.`);
  }
  byId("send").disabled = true;
  Object.assign(byId("sent"), { hidden: false, value: 0 });
  sessionStorage.setItem("uploading", form.getAll("spectra")[0].name);
  try {
    await upload(form);
  } catch (error) {
    if (error instanceof Unreachable) await requireReadableFiles();
    throw Object.assign(error, { isUpload: true });
  } finally {
    if (!isUnloading) sessionStorage.removeItem("uploading");
    byId("send").disabled = false;
    byId("sent").hidden = true;
  }
  idempotencyKey = undefined;
  for (const id of ["spectra", "samples"]) byId(id).value = "";
  await turnTo([FIRST_PAGE]);
}

// The list

async function refresh() {
  clearTimeout(timer);
  const number = ++latestRefresh;
  const page = await get(pages.at(-1)).catch((error) => ({ error }));
  if (number !== latestRefresh) return;
  say(byId("offline"), page.error && `${page.error.message} Your jobs are kept; trying again.`);
  if (page.jobs) {
    const { error } = byId("problem");
    // The service answers again, so that banner is out of date.
    if (error instanceof Unreachable) {
      showProblem(error.isUpload && new Error("The upload was interrupted. Press Run again."));
    }
    nextPage = page.next;
    showJobs(page.jobs);
  }
  timer = setTimeout(refresh, page.jobs?.every(hasEnded) ? IDLE_MS : BUSY_MS);
}

function turnTo(trail) {
  pages = trail;
  return refresh();
}

function showJobs(jobs) {
  for (const [id, card] of cards) {
    if (jobs.some((job) => job.id === id)) continue;
    card.remove();
    cards.delete(id);
  }
  // Cards stay in place, so that a refresh takes away no focus or selection.
  jobs.forEach((job, place) => {
    if (!cards.has(job.id)) {
      cards.set(job.id, newCard(job));
      byId("jobs").insertBefore(cards.get(job.id), byId("jobs").children[place] ?? null);
    }
    fill(cards.get(job.id), job);
  });
  byId("none").hidden = jobs.length > 0;
  byId("newer").hidden = pages.length === 1;
  byId("older").hidden = !nextPage;
}

function newCard(job) {
  const card = byId("job").content.firstElementChild.cloneNode(true);
  card.querySelector(".name").textContent = job.name;
  card.querySelector("time").textContent = new Date(job.created).toLocaleString();
  card.querySelector(".report").onclick = reporting(() => openFile(job, "report.html"));
  for (const name of ["config", "log"]) card.querySelector(`.${name}`).ontoggle = () => showText(card, job, name);
  return card;
}

function fill(card, job) {
  const text = JSON.stringify(job), part = (selector) => card.querySelector(selector);
  if (card.shows === text) return;
  card.shows = text;
  card.dataset.state = job.state;
  part(".state").textContent = job.warnings.length ? `${job.state}, with warnings` : job.state;
  const unit = job.unit && (job.unit === "a.u." ? "relative values (a.u.)" : `values in ${job.unit}`);
  say(part(".settings"), [job.matrix && `Matrix: ${job.matrix}`, unit].filter(Boolean).join("; "));
  // Failed samples have a list of their own.
  const warnings = job.warnings.filter(({ kind }) => kind !== "failed");
  part(".warnings").replaceChildren(...warnings.map(({ detail }) => made("li", detail)));
  part(".report").hidden = !job.files.includes("report.html");
  part(".end").textContent = hasEnded(job) ? "Remove" : "Cancel";
  part(".end").onclick = reporting(() => end(job));
  part(".actions").hidden = job.state !== "running";
  showProgress(part("progress"), part(".step"), job.progress);
  say(part(".error"), job.error ?? job.waiting);
  part(".failures").hidden = !job.failures.length;
  part(".failures summary").textContent = `Samples that failed: ${new Set(job.failures.map((each) => each.sample)).size}`;
  part(".failures ul").replaceChildren(...job.failures.map((each) => made("li", `${each.sample}, in ${each.stage}: ${each.cause}`)));
  const mainFiles = MAIN_FILES.filter((name) => job.files.includes(name));
  const files = hasEnded(job) ? [...new Set([...mainFiles, ...job.files])] : [];
  part(".files").hidden = !files.length;
  part(".files").replaceChildren(...files.map((name) => made("button", name, reporting(() => openFile(job, name)))));
  part(".log").hidden = !job.started;
  showText(card, job, "log");
}

function made(tag, textContent, onclick = null) {
  return Object.assign(document.createElement(tag), { textContent, onclick });
}

function showProgress(bar, label, { stages, stages_done, stage, step, done, total }) {
  if (total) bar.value = done / total;
  else bar.removeAttribute("value");
  const where = stage ? `Stage ${stages_done + 1} of ${stages.length}, ${stage}` : "";
  label.textContent = step ? `${where}. ${step}: ${done} of ${total}` : where;
}

async function showText(card, job, name) {
  const details = card.querySelector(`.${name}`);
  if (!details.open) return;
  const text = call(`/v1/jobs/${job.id}/${name}`).then((response) => response.text(), (error) => error.message);
  details.querySelector("pre").textContent = await text;
}

async function end(job) {
  if (!confirm(hasEnded(job) ? `Remove ${job.name}, with its results?` : `Cancel ${job.name}?`)) return;
  await call(`/v1/jobs/${job.id}?keep=${!hasEnded(job)}`, "DELETE");
  await refresh();
}

async function openFile(job, name) {
  const { url } = await get(`/v1/jobs/${job.id}/links/${encodeURIComponent(name)}`);
  const how = name.endsWith(".html") ? { target: "_blank" } : { download: name };
  Object.assign(document.createElement("a"), { href: `.${url}`, rel: "noopener noreferrer", ...how }).click();
}

byId("enter").onsubmit = reporting(() => {
  // A header cannot carry other characters, and no token has them.
  sessionStorage.setItem("token", byId("token").value.trim().replace(/[^!-~]/g, "?"));
  return showService();
});
byId("leave").onclick = showEntry;
byId("preset").onchange = suggestConfig;
byId("submit").oninput = () => {
  idempotencyKey = undefined;
  showProblem();
  saveDraft();
};
addEventListener("beforeunload", (event) => byId("send").disabled && event.preventDefault());
addEventListener("pagehide", () => (isUnloading = true));
addEventListener("pageshow", () => (isUnloading = false));
byId("submit").onsubmit = reporting(submit);
byId("newer").onclick = () => turnTo(pages.slice(0, -1));
byId("older").onclick = () => turnTo([...pages, nextPage]);
if (sessionStorage.getItem("token")) reporting(showService)();
else showEntry();
