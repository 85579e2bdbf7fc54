// The entries of the file, the newest first. Any can be removed.

function showEntries() {
  const entries = live.entries.map(({ keys, refusal }, place) => ({
    ...keys,
    place,
    problem: refusal || (live.problems.get(keyOf(keys)) ?? ""),
  }));
  const remove = (place) => {
    const onclick = (event) => {
      event.stopPropagation();
      if (!waitingTasks && event.detail < 2) revise(`/entries/${place}/remove`);
    };
    return element("button", { onclick }, "Remove");
  };
  const columns = [...ENTRY_COLUMNS, { label: "", value: (entry) => entry.place, show: remove }];
  if (entries.length) new List(byId("entries"), entries.reverse(), columns, openEntry);
  else byId("entries").replaceChildren(element("p", { className: "muted absent" }, "None yet."));
}
