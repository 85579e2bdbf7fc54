// The grid as a heat map: a canvas with a pixel for each value.

const HEAT_ROW = 14;

function drawHeatMap(grid) {
  const { rows, columns } = grid;
  const fills = { ambiguous: "#f5dfa8", below_lod: "#d5d9de", unsound: INK };
  const picture = (height, colourAt) => {
    const canvas = element("canvas", { width: columns.length, height });
    const pen = canvas.getContext("2d");
    for (let y = 0; y < height; y++) {
      columns.forEach((sample, x) => Object.assign(pen, { fillStyle: colourAt(sample, rows[y]) }).fillRect(x, y, 1, 1));
    }
    return canvas;
  };
  const statusAt = (s, k) => shownNumber("concentration", s, k) !== null && (isUnsound(s) ? "unsound" : statusOf(s, k));
  const map = picture(rows.length, (s, k) =>
    statusAt(s, k) === "detected" ? grid.shade(s, k, 1) : (fills[statusAt(s, k)] ?? "#8b95a1"),
  );
  const cellAt = ({ offsetX, offsetY }) => [
    columns[clamp(Math.floor((offsetX / map.clientWidth) * columns.length), 0, columns.length - 1)],
    rows[clamp(Math.floor(offsetY / HEAT_ROW), 0, rows.length - 1)],
  ];
  Object.assign(map, {
    onclick: (event) => choose(...cellAt(event)),
    onpointermove: (event) => tip(event, ...describeValue(...cellAt(event))),
    onpointerleave: tip,
  });
  map.style.height = `${rows.length * HEAT_ROW}px`;
  byId("in-view").textContent = "";
  grid.cursor = element("i", { className: "cursor" });
  const head = element(
    "div",
    { className: "head" },
    element("div", { className: "legend" }, ...groups.legend()),
    picture(1, (s) => groups.of(s)),
  );
  const names = element("div", { className: "names" }, ...rows.map((k) => grid.name(k, "div")));
  grid.node.replaceChildren(
    element(
      "div",
      { className: "heat" },
      ...(groups.levels.length ? [head] : []),
      names,
      element("div", { className: "map" }, map, grid.cursor),
    ),
  );
  markHeatMap(grid);
}

function markHeatMap(grid) {
  const [row, column] = [grid.rows.indexOf(chosen.metabolite), grid.columns.indexOf(chosen.sample)];
  const share = 100 / grid.columns.length;
  grid.cursor.hidden = row < 0 || column < 0;
  Object.assign(grid.cursor.style, { top: `${row * HEAT_ROW}px`, left: `${column * share}%`, width: `${share}%` });
  grid.node.querySelectorAll(".name").forEach((name, place) => name.classList.toggle("current", place === row));
}
