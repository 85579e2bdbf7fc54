// A table that sorts by any column. A column is {label, value(item)}, and may have decimals, show(value) and style(item).

const ROWS_AT_FIRST = 150;

class List {
  constructor(node, items, columns, onChoose) {
    Object.assign(this, { node, items: [...items], columns, onChoose, most: ROWS_AT_FIRST });
    this.numeric = columns.map(({ value }) => items.some((item) => typeof value(item) === "number"));
    node.onkeydown = (event) => this.handleKey(event);
    this.draw();
  }

  // One row is in the tab order. The arrow keys move among the rows, and Enter or Space chooses.
  handleKey(event) {
    const { target: row, key } = event;
    if (!row.matches(".choosable")) return;
    const actions = {
      ArrowDown: () => row.nextSibling?.focus(),
      ArrowUp: () => row.previousSibling?.focus(),
      Enter: () => row.click(),
      " ": () => row.click(),
    };
    if (!actions[key]) return;
    event.preventDefault();
    actions[key]();
  }

  sort(column, firstDirection) {
    this.direction = this.sorted === column ? -this.direction : firstDirection;
    this.sorted = column;
    this.items.sort((a, b) => compare(column.value(a), column.value(b), this.direction));
    this.draw();
    this.node.querySelector("[aria-sort] button").focus();
  }

  draw() {
    const { columns, numeric, onChoose } = this;
    const headings = columns.map((column, k) =>
      element(
        "th",
        {
          className: numeric[k] ? "number" : "",
          ariaSort: column === this.sorted ? (this.direction > 0 ? "ascending" : "descending") : null,
        },
        element("button", { onclick: () => this.sort(column, numeric[k] ? -1 : 1) }, column.label),
      ),
    );
    const rows = this.items
      .slice(0, this.most)
      .map((item, index) =>
        element(
          "tr",
          onChoose ? { className: "choosable", tabIndex: index ? -1 : 0, onclick: () => onChoose(item) } : {},
          ...columns.map((column, k) => this.cell(column, item, numeric[k])),
        ),
      );
    const more = element(
      "button",
      { className: "more", onclick: () => Object.assign(this, { most: Infinity }).draw() },
      `Show all ${this.items.length}`,
    );
    const table = element(
      "table",
      {},
      element("thead", {}, element("tr", {}, ...headings)),
      element("tbody", {}, ...rows),
    );
    this.node.replaceChildren(table, ...(this.items.length > this.most ? [more] : []));
  }

  cell({ value, show, decimals = 0, style }, item, isNumeric) {
    const cell = value(item);
    const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals, signDisplay: "negative" };
    const text = cell === null ? "–" : show ? show(cell) : isNumeric ? cell.toLocaleString("en", digits) : cell;
    return element("td", { className: `${isNumeric ? "number" : ""} ${style?.(item) || ""}` }, text);
  }
}
