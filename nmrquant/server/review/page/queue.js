// The values to look at. The list stands until the tables are updated, so that it can be finished.

const queue = study.queue;
const DONE_MARKS = ["accepted", "rejected", "corrected"];

const markOf = ({ sample, metabolite }) => DONE_MARKS.find((mark) => reviewOf(sample, metabolite).marks.includes(mark));
const placeInQueue = () => queue.findIndex(isSelected);
let lastPlace = -1;

// Those that are still open, from the one after the last that was seen.
function comingItems() {
  return [...queue.slice(lastPlace + 1), ...queue.slice(0, lastPlace + 1)].filter((item) => !markOf(item));
}

function stepQueue(direction) {
  if (placeInQueue() >= 0) lastPlace = placeInQueue();
  const item = direction > 0 ? comingItems()[0] : queue[Math.max(lastPlace - (placeInQueue() >= 0), 0)];
  return item && openAt("concentrations", item.sample, item.metabolite);
}

function showQueue() {
  const place = placeInQueue();
  if (place >= 0) lastPlace = place;
  const cell = (text, column) => element("td", { title: text }, column === 2 ? tail(text, 17) : text);
  const rows = queue.map((item, k) => {
    const reason = item.reason + (item.alike ? `, ×${item.alike + 1}` : "");
    const cells = [
      MARKS[markOf(item)]?.sign ?? "",
      metabolites[item.metabolite].name,
      samples[item.sample].name,
      reason,
    ];
    const className = `choosable ${k === place ? "current" : ""} ${markOf(item) ? "done" : ""}`;
    const onclick = () => choose(item.sample, item.metabolite);
    return element("tr", { className, onclick }, ...cells.map(cell));
  });
  byId("queue").replaceChildren(...rows);
  const open = comingItems().length;
  byId("queue-count").textContent = open ? `${open} of ${queue.length} left` : "nothing left";
  if (place < 0) return;
  const list = byId("queue").closest(".list");
  const [top, height] = [rows[place].offsetTop, rows[place].offsetHeight];
  list.scrollTop = clamp(list.scrollTop, top + 2 * height - list.clientHeight, top);
}
