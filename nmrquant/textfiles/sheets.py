"""The sample sheet, and other small tables with named columns."""

import re
from collections.abc import Mapping, Sequence
from pathlib import Path

from nmrquant.errors import DataError
from nmrquant.textfiles.tables import Row, Table, UnreadableCell, find_table, require_readable

# In order of preference: a sheet with both `sample` and `sample_id` is keyed by `sample`.
_SAMPLE_HEADINGS = ("sample", "sample_name", "sample_id", "samplename", "sampleid")
_LABEL_HEADINGS = ("sample", "group", "replicate_of", "metabolite")  # never numbers, whatever they look like

_NUMBERS = {
    mark: re.compile(rf"[-+]?(?=[.,]?\d)(\d*|[1-9]\d{{0,2}}([{thousands}]\d{{3}})+)([{mark}]\d+)?([eE][-+]?\d+)?")
    for mark, thousands in (".,", ",.")
}


def read_sample_sheet(path: str | Path) -> dict[str, dict[str, str]]:
    """{sample: {column: cell}} from CSV, TSV or xlsx, in the sheet's order.

    Headings are in lower case, with `_` for spaces. Every row has every column but `sample`; an empty cell is "".
    Numbers have a decimal point and no thousands separator.
    """
    rows = read_sheet_and_headings(path)[0]
    require_readable(cell for row in rows.values() for cell in row.values())
    return rows


def read_sheet_and_headings(path: str | Path) -> tuple[dict[str, dict[str, str]], dict[str, str]]:
    """As `read_sample_sheet`, and each column's heading as it was typed. A cell may be an `UnreadableCell`."""
    table = find_table(path, lambda cells: any(normalise_heading(cell) in _SAMPLE_HEADINGS for cell in cells))
    if table is None:
        raise DataError(
            f"{path}: has no column headed 'sample'. Add a header line that names the columns, "
            "separated by commas, semicolons or tabs."
        )
    headings = [normalise_heading(cell) for cell in table.rows[0][1]]
    key = next(name for name in _SAMPLE_HEADINGS if name in headings)
    headings = ["sample" if heading == key else heading for heading in headings]
    records = _records(table, headings, path)
    if not records:
        raise DataError(f"{path}: has a header but no samples. Add a row for each sample.")
    typed = {heading: cell for heading, cell in zip(headings, table.rows[0][1], strict=True) if heading}
    return _by_sample(records, path), typed


def read_records(path: str | Path, columns: Mapping[str, Sequence[str]], required: int) -> dict[int, dict[str, str]]:
    """{line: {column: cell}} of a small table, with numbers spelled as in a sample sheet.

    `columns` gives the other headings that stand for each of ours. The first `required` of them must be there.
    """
    ours = {plain_heading(other): name for name, others in columns.items() for other in (name, *others)}
    needed = list(columns)[:required]
    table = find_table(path, lambda cells: set(needed) <= {ours.get(plain_heading(cell)) for cell in cells})
    if table is None:
        raise DataError(f"{path}: has no columns headed {', '.join(needed)}. Add a header line that names them.")
    records = _records(
        table, [ours.get(plain_heading(cell), normalise_heading(cell)) for cell in table.rows[0][1]], path
    )
    if not records:
        raise DataError(f"{path}: has a header but no rows. Add a row for each {needed[0]}.")
    require_readable(record.get(column, "") for record in records.values() for column in columns)
    return records


def plain_heading(cell: str) -> str:
    """`Standard (mM)` is `standard_mm`."""
    return "_".join(re.findall(r"[^\W_]+", cell.lower()))


def _records(table: Table, headings: list[str], path: str | Path) -> dict[int, dict[str, str]]:
    (_, header), *rows = table.rows
    for heading in headings:
        if heading and headings.count(heading) > 1:
            raise DataError(f"{path}: two columns are headed '{heading}'. Rename or remove one.")
    records = {
        number: _record(headings, (number, cells), path)
        for number, cells in rows
        if cells != header and not (cells[0].startswith("#") and not any(cells[1:]) and cells[0][1:2] in " #")
    }
    _respell_numbers(records, table.separator, path)
    return records


def normalise_heading(cell: str) -> str:
    """The key of a column in a row."""
    return cell.lstrip("# ").lower().replace(" ", "_")


def _record(headings: list[str], row: Row, path: str | Path) -> dict[str, str]:
    number, cells = row
    named = max(index for index, heading in enumerate(headings) if heading) + 1
    if any(cells[named:]):
        raise DataError(
            f"{path}: line {number} has more cells than the header. Give every column a heading, and put quotes "
            "around a cell that holds the separator, such as a number with a decimal comma."
        )
    padded = cells + [""] * (len(headings) - len(cells))
    return {heading: cell for heading, cell in zip(headings, padded, strict=False) if heading}


def _respell_numbers(records: dict[int, dict[str, str]], separator: str, path: str | Path) -> None:
    """1,111 is a likely dilution and a valid thousand, so the rest of the sheet has to say which."""
    cells = {
        (line, heading): re.sub(r"(?<=\d)[ '](?=\d{3}(\D|$))", "", cell.replace("\u2212", "-"))
        for line, record in records.items()
        for heading, cell in record.items()
        if heading not in _LABEL_HEADINGS
    }
    readings = {place: found for place, cell in cells.items() if (found := _readings(cell))}
    certain = {mark for place, found in readings.items() if len(found) == 1 for mark in found if mark in cells[place]}
    for (line, heading), found in readings.items():
        cell = cells[line, heading]
        if len(set(found.values())) == 1:
            mark = next(iter(found))
        elif "." in cell and "," not in certain:
            mark = "."
        elif "," in cell and "." not in certain and ("," in certain or separator == ";"):
            mark = ","
        else:
            choices = " or ".join(sorted(found.values()))
            records[line][heading] = UnreadableCell.create(
                cell,
                f"{path}: line {line}: '{cell}' under '{heading}' may be {choices}. "
                "Write every number in the sheet with a decimal point and no thousands separator.",
            )
            continue
        records[line][heading] = found[mark]


def _readings(cell: str) -> dict[str, str]:
    """{decimal mark: the number in plain spelling}, for each mark with which the cell is a number."""
    return {
        mark: cell.replace("," if mark == "." else ".", "").replace(",", ".")
        for mark, pattern in _NUMBERS.items()
        if pattern.fullmatch(cell)
    }


def _by_sample(records: dict[int, dict[str, str]], path: str | Path) -> dict[str, dict[str, str]]:
    sheet: dict[str, dict[str, str]] = {}
    lines: dict[str, int] = {}
    for number, record in records.items():
        sample = record.pop("sample")
        require_readable([sample])
        if not sample:
            raise DataError(f"{path}: line {number} has no sample name. Fill it in, or delete the row.")
        if sample in sheet:
            raise DataError(f"{path}: sample '{sample}' is on lines {lines[sample]} and {number}. Keep one row for it.")
        sheet[sample], lines[sample] = record, number
    return sheet
