"""Small tables, delimited or xlsx, as rows of trimmed text."""

import csv
import io
import re
import warnings
import zipfile
from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import Any, NamedTuple, Self

from nmrquant.errors import DataError
from nmrquant.textfiles.decoding import MAX_TEXT_BYTES, decode_typed, read_bytes

MAX_CELLS = 5_000_000
SEPARATORS = "\t;,|"
SUMMARY_LABEL = re.compile(r"(grand )?(totals?|sum|summe|gesamt|mean|average)\W*", re.IGNORECASE)

Row = tuple[int, list[str]]  # the line number that the user sees, and the cells

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MERGED_RANGE = re.compile(rb"""<(?:\w+:)?mergeCell\s+ref=["']([A-Z]+\d+:[A-Z]+\d+)""")
_INVISIBLE = re.compile("[\u200b\u200e\u200f\u2060\xad]")


class Table(NamedTuple):
    rows: list[Row]  # the header first
    separator: str  # "" for a workbook


class UnreadableCell(str):
    """A cell as typed, with the error to raise if its column is used. In any other column it is harmless."""

    problem: str

    @classmethod
    def create(cls, text: str, problem: str) -> Self:
        cell = cls(text)
        cell.problem = problem
        return cell


def require_readable(cells: Iterable[str]) -> None:
    for cell in cells:
        if isinstance(cell, UnreadableCell):
            raise DataError(cell.problem)


def tidy(cell: str) -> str:
    """A cell as it looks on screen. Excel's ="007", which keeps the zeros, is 007."""
    cell = " ".join(_INVISIBLE.sub("", cell).split())
    return cell[2:-1] if re.fullmatch(r'="[^"]*"', cell) else cell


def is_workbook(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", _OLD_EXCEL))


def find_table(path: str | Path, is_header: Callable[[list[str]], bool]) -> Table | None:
    """The rows from the header on, without blank ones. The header decides the separator, or the worksheet."""
    content = read_bytes(path)
    if is_workbook(content):
        tables = (_from_header(rows, is_header) for rows in worksheets(content, path))
        return next((Table(rows, "") for rows in tables if rows), None)
    lines = decode_typed(content, str(path)).split("\n")
    for index, line in enumerate(lines[:100]):
        splits = {separator: split_line(line, separator) for separator in SEPARATORS}
        fitting = [separator for separator, cells in splits.items() if is_header(cells)]
        if fitting:
            separator = max(fitting, key=lambda separator: len(splits[separator]))
            return Table(_delimited_rows(lines, index, separator, path), separator)
    return None


def split_line(line: str, separator: str) -> list[str]:
    try:
        return [tidy(cell) for cell in next(csv.reader([line], delimiter=separator, skipinitialspace=True))]
    except csv.Error:  # a cell of more than 128 kB
        return [line]


def _from_header(rows: list[Row], is_header: Callable[[list[str]], bool]) -> list[Row]:
    return next((rows[index:] for index, (_, cells) in enumerate(rows) if is_header(cells)), [])


def _delimited_rows(lines: list[str], start: int, separator: str, path: str | Path) -> list[Row]:
    # Spaces after a closing quote are harmless; an unclosed quote, which would swallow rows, is not.
    padding = re.compile(f'" +(?={re.escape(separator)}|$)')
    trimmed = (padding.sub('"', line) + "\n" for line in lines[start:])
    reader = csv.reader(trimmed, delimiter=separator, skipinitialspace=True, strict=True)
    rows: list[Row] = []
    number = start + 1
    try:
        for cells in reader:
            rows.append((number, [tidy(cell) for cell in cells]))
            number = start + reader.line_num + 1
    except csv.Error as error:
        raise DataError(f"{path}: line {number}: a quoted cell is not closed ({error}). Correct its quotes.") from error
    return [row for row in rows if any(row[1])]


def worksheets(content: bytes, path: str | Path) -> list[list[Row]]:
    """The rows that are not blank, for each visible sheet of a workbook."""
    if content.startswith(_OLD_EXCEL):
        raise DataError(f"{path}: is an old (.xls) or password-protected workbook. Save it as .xlsx or CSV.")
    import openpyxl  # slow to import, and seldom needed

    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        if sum(member.file_size for member in archive.infolist()) > MAX_TEXT_BYTES:
            raise DataError(f"{path}: expands to more than the limit of {MAX_TEXT_BYTES >> 20} MiB. Save it as CSV.")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not used
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=data_only).worksheets
                for data_only in (True, False)
            )
            return [
                # In read-only mode, which bounds the memory, openpyxl does not expose the merged ranges.
                _fill_merged_cells(list(_sheet_rows(sheet, formula_sheet, path)), archive.read(sheet._worksheet_path))
                for sheet, formula_sheet in zip(values, formulas, strict=True)
                if sheet.sheet_state == "visible"
            ]
    except DataError:
        raise
    except Exception as error:  # openpyxl has no error type of its own for a damaged file
        raise DataError(f"{path}: is not a readable workbook ({error}). Save it again as .xlsx or CSV.") from error


def _sheet_rows(sheet: Any, formula_sheet: Any, path: str | Path) -> Iterator[Row]:
    for each in (sheet, formula_sheet):
        each.reset_dimensions()  # some writers state the size wrongly
    count = 0
    for number, (row, formula_row) in enumerate(zip(sheet.iter_rows(), formula_sheet.iter_rows(), strict=True), 1):
        count += len(row) + 1
        if count > MAX_CELLS:
            raise DataError(f"{path}: has more than the limit of {MAX_CELLS:,} cells. Delete unused rows and columns.")
        cells = [_read_cell(cell, formula, path) for cell, formula in zip(row, formula_row, strict=True)]
        if any(cells):
            yield number, cells


def _read_cell(cell: Any, formula: Any, path: str | Path) -> str:
    # A formula whose stored value is the empty string has the type `str`.
    if formula.data_type == "f" and cell.value is None and cell.data_type != "str":
        return UnreadableCell.create(
            str(getattr(formula.value, "text", formula.value)),
            f"{path}: cell {formula.coordinate} is a formula with no stored value. Open the workbook in a spreadsheet "
            "program and save it, or type the value.",
        )
    return _shown(cell.value, cell.number_format)


def _fill_merged_cells(rows: list[Row], sheet_xml: bytes) -> list[Row]:
    """Copy the value of each merged range down its first column. Not across: that would repeat titles and headings."""
    from openpyxl.utils import range_boundaries

    numbers, cells_by_number, budget = [number for number, _ in rows], dict(rows), MAX_CELLS
    for reference in _MERGED_RANGE.findall(sheet_xml):
        column, first, _, last = range_boundaries(reference.decode())
        if value := cells_by_number.get(first, [])[column - 1 : column]:
            for _, cells in rows[bisect_right(numbers, first) : bisect_right(numbers, last)]:
                if (budget := budget - max(1, column - len(cells))) < 0:
                    raise ValueError(f"its merged ranges cover more than {MAX_CELLS:,} cells")
                cells += [""] * (column - len(cells))
                cells[column - 1 : column] = value
    return rows


def _shown(value: object, number_format: str | None) -> str:
    if value is None:
        return ""
    if isinstance(value, int | float) and not isinstance(value, bool):
        padded = re.fullmatch("0+", number_format or "") and float(value).is_integer()
        return f"{value:.15g}".zfill(len(number_format or "") if padded else 0)  # the format 000 shows 7 as 007
    return tidy(str(value)).removesuffix(" 00:00:00")
