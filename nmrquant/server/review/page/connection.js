// Talking to `nmrquant review`.

const TOKEN = new URLSearchParams(location.search).get("token");
const RESULTS = `/results/${study.review.edition}`;
const CONFLICT = 409;

// The key of this tab's undo history. It is in storage only between loads, so that a duplicated tab gets its own.
const TAB_ID = sessionStorage.getItem("tab-id") ?? crypto.getRandomValues(new Uint32Array(2)).join("-");
sessionStorage.removeItem("tab-id");
addEventListener("pagehide", () => sessionStorage.setItem("tab-id", TAB_ID));

class Refused extends Error {}

async function send(path, body) {
  const headers = { Authorization: `Bearer ${TOKEN}`, "Content-Type": "application/json", "Tab-Id": TAB_ID };
  const options = body ? { method: "POST", headers, body: JSON.stringify(body) } : { headers, cache: "no-store" };
  const response = await fetch(path, options).catch(() => {
    throw new Refused("The review has stopped, so this was not saved. Start it again, and open its new address.");
  });
  if (!response.ok) throw Object.assign(new Refused((await response.json()).detail), { status: response.status });
  return response;
}

const ask = async (path, body) => (await send(RESULTS + path, body)).json();
const askBytes = async (path, body) => new Uint8Array(await (await send(RESULTS + path, body)).arrayBuffer());

function tell(message) {
  Object.assign(byId("message"), { hidden: !message, textContent: message ?? "" });
}

addEventListener("unhandledrejection", (event) => {
  if (!(event.reason instanceof Refused)) return;
  event.preventDefault();
  tell(event.reason.message);
});

// Changes are made one after another, so that keys may be typed ahead of the answers.
let lastTask = Promise.resolve();
let waitingTasks = 0;

// A refusal stays on screen while the tasks that were queued behind it run.
function inTurn(task) {
  if (!waitingTasks++) tell();
  document.body.classList.add("busy");
  lastTask = lastTask.then(async () => {
    try {
      await task();
    } catch (error) {
      if (error.status === CONFLICT) await synchronise().catch(() => {});
      if (error instanceof Refused) tell(`${byId("message").textContent}\n${error.message}`.trim());
      else reportError(error);
    } finally {
      document.body.classList.toggle("busy", --waitingTasks > 0);
    }
  });
  return lastTask;
}
