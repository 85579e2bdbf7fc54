"""The concentrations as an Excel workbook."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import IO, Any

import numpy as np
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font, NamedStyle, PatternFill
from openpyxl.utils import get_column_letter

from nmrquant.errors import DataError
from nmrquant.reporting.table import RATIOS, Table

_MOST_COLUMNS = 16384
_AMOUNTS = ("concentration", "lower", "upper", *RATIOS)
_SHEETS = {
    "concentration": ("Concentration", "The best estimate. Grey italic is below the limit; empty amber is ambiguous."),
    "lower": ("Lower", "The lower end of the 95% interval."),
    "upper": ("Upper", "The upper end of the 95% interval."),
    "lod": ("Detection limit", "In this spectrum."),
    "probability": ("Probability", "That the metabolite is present."),
    "ratio": ("Ratio", "mmol per mol of the config's quantify.ratio_to."),
    "ratio_lower": ("Ratio, lower", "The lower end of its 95% interval."),
    "ratio_upper": ("Ratio, upper", "The upper end of its 95% interval."),
    "rhat": ("R-hat", "Of the Markov chains."),
    "ess": ("Effective draws", "Of the Markov chains."),
    "unconverged": ("Not converged", "1 where the chains have not converged on the amount."),
}


def write_workbook(
    file: IO[bytes],
    table: Table,
    columns: Mapping[str, Sequence[str]],
    about: Iterable[tuple[str, str]],
    review_log: Sequence[Mapping[str, Any]] = (),
) -> None:
    """A sheet for each kind of number, with a row a sample. `columns` follow the samples' names in each."""
    if len(table.metabolites) + len(columns) >= _MOST_COLUMNS:
        raise DataError(f"Excel holds {_MOST_COLUMNS} columns, and there are more. Export `wide` as CSV instead.")
    book = Workbook(write_only=True)
    book.add_named_style(NamedStyle("heading", font=Font(name="Calibri", size=11, bold=True)))
    book.add_named_style(NamedStyle("ambiguous", Font(name="Calibri", size=11), PatternFill("solid", "FFF1D0")))
    book.add_named_style(NamedStyle("below_lod", font=Font(name="Calibri", size=11, italic=True, color="8B95A1")))
    for key, values in table.numbers.items():
        # A formula or a script sees no colours, so an amount that is no claim is not in these sheets.
        shown = np.where(table.status == "ambiguous", np.nan, values) if key in _AMOUNTS else values
        _add_sheet(book, _SHEETS[key][0], table, columns, shown, marked=key in _AMOUNTS)
    _add_sheet(book, "Status", table, columns, table.status, marked=False)
    if table.marks is not None:
        _add_sheet(book, "Review", table, columns, table.marks, marked=False)
    sheet = book.create_sheet("About")
    sheet.column_dimensions["A"].width = 18
    for label, text in (*about, *(_SHEETS[key] for key in table.numbers)):
        sheet.append([_cell(sheet, label, "heading"), _cell(sheet, text)])
    if (table.status == "ambiguous").any():
        sheet.append([_cell(sheet, "Ambiguous", "heading"), _cell(sheet, "The values that the other sheets omit.")])
        _add_ambiguous_sheet(book, table, columns.get("note", [""] * len(table.samples)))
    if commented := [entry for entry in review_log if entry.get("comment")]:
        _add_comment_sheet(book, commented)
    book.save(file)


def _add_comment_sheet(book: Workbook, entries: Sequence[Mapping[str, Any]]) -> None:
    sheet = book.create_sheet("Comments")
    # The keys of an entry, with the text that stands for a missing one.
    defaults = {"sample": "all samples", "metabolite": "", "action": "", "time": "", "comment": ""}
    for number in range(1, len(defaults)):
        sheet.column_dimensions[get_column_letter(number)].width = 20
    sheet.append([_cell(sheet, key, "heading") for key in defaults])
    for entry in entries:
        sheet.append([_cell(sheet, entry.get(key, default)) for key, default in defaults.items()])


def _add_ambiguous_sheet(book: Workbook, table: Table, notes: Sequence[str]) -> None:
    """A row a value, so that each has its status beside it."""
    sheet, keys = book.create_sheet("Ambiguous"), [key for key in table.numbers if key in _AMOUNTS]
    sheet.append([_cell(sheet, heading, "heading") for heading in ("sample", "metabolite", "status", *keys, "note")])
    is_rejected, headings = table.marked("rejected"), table.headings
    for row, column in np.argwhere(table.status == "ambiguous").tolist():
        labels = table.samples[row], headings[column], "rejected" if is_rejected[row, column] else "ambiguous"
        values: list[str | float] = [*labels, *(float(table.numbers[key][row, column]) for key in keys), notes[row]]
        sheet.append([_cell(sheet, value) for value in values])


def _add_sheet(
    book: Workbook, title: str, table: Table, columns: Mapping[str, Sequence[str]], values: Any, marked: bool
) -> None:
    sheet, header = book.create_sheet(title), ["sample", *columns, *table.headings]
    sheet.freeze_panes = "B2"
    for number, longest in enumerate([max(table.samples, key=len), *header[1:]], 1):
        sheet.column_dimensions[get_column_letter(number)].width = min(max(len(longest) + 3, 13), 40)
    sheet.append([_cell(sheet, heading, "heading") for heading in header])
    for row, sample in enumerate(table.samples):
        labels = [_cell(sheet, text) for text in (sample, *(cells[row] for cells in columns.values()))]
        styles = [status if marked and status in ("ambiguous", "below_lod") else None for status in table.status[row]]
        sheet.append(labels + [_cell(sheet, *each) for each in zip(values[row].tolist(), styles, strict=True)])


def _cell(sheet: Any, value: str | float, style: str | None = None) -> Any:
    if isinstance(value, str):
        cell = WriteOnlyCell(sheet, ILLEGAL_CHARACTERS_RE.sub("?", value.encode(errors="replace").decode()))
        cell.data_type = "s"  # never a formula or an error code
    else:
        number = float(f"{value:.7g}") if math.isfinite(value) else None
        if style is None:
            return number
        cell = WriteOnlyCell(sheet, number)
    if style:
        cell.style = str(style)
    if isinstance(value, str) and value.startswith(("=", "+", "-", "@")):
        cell.quotePrefix = True  # nor does editing the cell make it one
    return cell
