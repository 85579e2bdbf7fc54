// The buttons, and the keys that stand for them.

const BUTTONS = {
  accept: ["a", () => decide("accept")],
  reject: ["r", () => decide("reject")],
  present: ["i", () => change({ action: "present" })],
  absent: ["x", () => change({ action: "absent" })],
  next: ["n", () => stepQueue(1)],
  previous: ["p", () => stepQueue(-1)],
  "show-keys": ["?", () => byId("keys").showModal()],
  undo: [null, () => revise("/history/undo")],
  redo: [null, () => revise("/history/redo")],
  update: [null, () => inTurn(updateTables)],
};
const KEYS = {
  ...Object.fromEntries(Object.values(BUTTONS)),
  b: toggleBefore,
  c: () => byId("comment").focus(),
  m: () => byId("amount").focus(),
  "+": () => byId("add").focus(),
  e: () => byId("for-all").click(),
};
// Keys that change a value act only while it can be seen.
const ANYWHERE = ["n", "p", "?", "b"];
const ON_ENTER = { comment: () => {}, amount: setTypedAmount, add: addTypedCompound };

// The second click of a double click would act on the next value, unseen.
const REPEATABLE = ["next", "previous", "undo", "redo"];
for (const [id, [, action]] of Object.entries(BUTTONS)) {
  byId(id).onclick = ({ detail }) => void ((detail < 2 || REPEATABLE.includes(id)) && action());
}
byId("comment").onfocus = () => {
  const target = getTarget();
  byId("comment").onblur = () => saveTypedComment(target);
};
for (const id of ["keys", "candidates"]) {
  byId(id).onclick = ({ clientX, clientY }) => {
    const { left, right, top, bottom } = byId(id).getBoundingClientRect();
    if (clientX < left || clientX > right || clientY < top || clientY > bottom) byId(id).close();
  };
}
byId("message").onclick = () => tell();
byId("compounds").append(
  ...study.review.compounds.map(([value, ...synonyms]) =>
    element("option", { value }, synonyms.slice(0, 3).join(", ")),
  ),
);

function isFitInView() {
  const { top, bottom } = byId("fit").getBoundingClientRect();
  return top < innerHeight - 150 && bottom > 200;
}

addEventListener("keydown", (event) => {
  const { target, ctrlKey, metaKey, altKey, shiftKey } = event;
  const key = event.key?.toLowerCase();
  if (event.defaultPrevented || document.querySelector("dialog[open]") || isDragging) return;
  if (target.id in ON_ENTER && (key === "enter" || key === "escape")) {
    key === "enter" ? ON_ENTER[target.id]() : (target.value = "");
    return target.blur();
  }
  if (target.matches("input:not([type=checkbox], [type=range]), select") || altKey) return;
  if (ctrlKey || metaKey) {
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    return revise(key === "y" || shiftKey ? "/history/redo" : "/history/undo");
  }
  if (key?.startsWith("arrow") && isFitInView() && !target.matches("input")) return grid.move(event);
  if (!KEYS[key] || (event.repeat && !ANYWHERE.includes(key))) return;
  event.preventDefault();
  ANYWHERE.includes(key) || isFitInView() ? KEYS[key]() : byId("concentrations").scrollIntoView();
});
