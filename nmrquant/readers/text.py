"""Spectra as text: two columns, or a matrix with a spectrum in each column or in each row."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import pairwise

import numpy as np

from nmrquant.errors import DataError
from nmrquant.readers.arrays import MIN_POINTS, check_count
from nmrquant.readers.dataset import Dataset, NotProton1D, Preference
from nmrquant.readers.location import Location, Stamp
from nmrquant.readers.text_axis import on_even_axis
from nmrquant.readers.text_layout import (
    MISSING,
    Layout,
    cells_of,
    find_layout,
    heading_as_number,
    is_blank,
    is_number,
    to_float,
)
from nmrquant.spectra import Floats, Spectrum
from nmrquant.textfiles.decoding import decode, encoding_note
from nmrquant.textfiles.tables import SUMMARY_LABEL, tidy

SUFFIXES = (".csv", ".tsv", ".txt", ".dat", ".asc", ".xy", ".tab")

_MAX_STEP_PPM = 0.05
_MAX_UNLABELLED_PPM = 100
_LONG_TABLE_ROWS = 1000  # so many rows of numbers were meant as a spectrum, whatever is wrong with the axis

_OTHER_UNIT = re.compile(r"(?<![a-z])(hz|frequency|time|seconds?|sec|ms|index|points?)(?![a-z])", re.IGNORECASE)
_NOT_INTENSITY = re.compile(r"(.*[\W_])?(hz|imag(inary)?)\W*|im|index|points?", re.IGNORECASE)
_MAX_TITLE_LINES, _MAX_ROW_LENGTH = 200, 200
_TOPSPIN_LIMITS = re.compile(r"#\s*LEFT\s*=\s*(-?\d+\.?\d*)\s*ppm\W+RIGHT\s*=\s*(-?\d+\.?\d*)\s*ppm")


@dataclass(frozen=True)
class Matrix:
    ppm: Floats
    spectra: Floats  # a row a spectrum
    labels: list[str]  # "" where the file gives none
    later_axes: dict[int, Floats] = field(default_factory=dict)  # of the spectra that do not lie on `ppm`
    notes: tuple[str, ...] = ()


def find(file: Location, prefer: Preference) -> list[Dataset]:
    labels = read_matrix(file).labels
    if len(labels) == 1:
        return [Dataset("text", file, (file,), column=0, label=_own_name(labels[0]))]
    return [Dataset("text", file, (file,), column=index, label=label or None) for index, label in enumerate(labels)]


def read(dataset: Dataset, mhz: float | None) -> Spectrum:
    file, column = dataset.location, dataset.column or 0
    matrix = read_matrix(file)
    if mhz is None:
        raise DataError(f"{file}: text does not state the spectrometer frequency. Set input.mhz, for example 600.13.")
    if column >= len(matrix.spectra):
        raise DataError(f"{file}: changed while it was being read. Run the command again.")
    ppm = matrix.later_axes.get(column, matrix.ppm)
    return replace(on_even_axis(ppm, matrix.spectra[column], mhz, dataset.origin), notes=matrix.notes)


def read_matrix(file: Location) -> Matrix:
    """The numbers and headings as the file has them."""
    return _matrix(file, file.stamp())


def _own_name(heading: str) -> str | None:
    """A lone column headed "Intensity" is named after its file."""
    generic = r"|y|re|v\d|(.*[\W_])?(intensit\w+|real|amplitude|signal|spectrum|values?|data|height)(\W.*)?|int\.?"
    return None if re.fullmatch(generic, heading, re.IGNORECASE) else heading


@lru_cache(maxsize=1)
def _matrix(file: Location, stamp: Stamp) -> Matrix:
    content = file.read_bytes()
    note, lines = encoding_note(content), decode(content, str(file)).split("\n")
    del content  # it may be a gigabyte
    if not any(line.strip() for line in lines):
        raise DataError(f"{file}: is empty. Export it again, or remove it.")
    if limits := _TOPSPIN_LIMITS.search("\n".join(lines[:20])):
        return _topspin_list(lines, limits, file)
    layout = _find_topspin_layout(lines) or find_layout(lines, str(file))
    found = _from_columns(lines, layout, file) if layout.label_cells is None else _from_rows(lines, layout, file)
    notes = list(found.notes)
    if _ends_in_summary(found):
        notes.append(f"'{found.labels[-1]}' sums up the spectra before it, and is left out")
        found = replace(found, spectra=found.spectra[:-1], labels=found.labels[:-1])
    if layout.title:
        notes.append(f"'{layout.title[:60]}' is taken for a title; a header would name the axis ppm")
    if note and not all(map(str.isascii, found.labels)):
        notes.append(f"{file.name} {note}")
    return replace(found, notes=tuple(notes))


def _ends_in_summary(matrix: Matrix) -> bool:
    """A spreadsheet's total or mean, to within its rounding."""
    if len(matrix.labels) < 3 or not SUMMARY_LABEL.fullmatch(matrix.labels[-1]):
        return False
    total, last = np.nansum(matrix.spectra[:-1], axis=0), np.nan_to_num(matrix.spectra[-1])
    tolerance = 1e-3 * np.abs(last).max()
    return any(np.abs(total / count - last).max() <= tolerance for count in (1, len(matrix.labels) - 1))


def _numbered(lines: list[str], start: int) -> list[tuple[int, str]]:
    return [(number, line) for number, line in enumerate(lines[start:], start + 1) if not is_blank(line)]


def _from_columns(lines: list[str], layout: Layout, file: Location) -> Matrix:
    rows = _numbered(lines, layout.start)
    headings = layout.headings or ("",) * layout.width
    if headings[:2] == ("ppm_low", "ppm_high"):
        raise NotProton1D("a table of bins or regions")
    try:
        table, text_columns = _columns_of_numbers(rows, layout, file)
    except DataError:  # an error only if this was meant to be a spectrum
        _require_axis(_lenient_axis(rows, layout), headings[layout.axis_column], file)
        raise
    if not layout.headings and _is_topspin_table(table):
        return Matrix(table[3], table[1:2], [""])
    axis = table[layout.axis_column]
    _require_axis(axis, headings[layout.axis_column], file)
    usable = [
        index
        for index, heading in enumerate(headings)
        if index not in text_columns
        and not _NOT_INTENSITY.fullmatch(heading)
        and (heading or not np.isnan(table[index]).all())
    ]
    # What stands before the axis is usually a row number.
    columns = [index for index in usable if index > layout.axis_column]
    columns = columns or [index for index in usable if index < layout.axis_column and headings[index]]
    if not columns:
        raise DataError(f"{file}: has an axis but no intensities. Export it again with a column for each spectrum.")
    axes = [index for index in columns[:-1] if _is_another_axis(table[index], headings[index])]
    columns = [index for index in columns if index not in axes]
    later_axes = {
        place: table[before[-1]]
        for place, index in enumerate(columns)
        if (before := [other for other in axes if other < index])
    }
    labels = [headings[index] for index in columns]
    if axes and not any(_own_name(re.sub(r"\.\d+$", "", label)) for label in labels):  # ppm, intensity, ppm, intensity
        labels = [""] * len(labels)
    notes = tuple(_left_out(headings[index] or f"number {index + 1}") for index in text_columns)
    return Matrix(axis, table[columns], labels, later_axes, notes)


def _left_out(heading: str) -> str:
    return f"the column '{heading}' is not part of a spectrum, and is left out"


def _is_another_axis(values: Floats, heading: str) -> bool:
    """Spectra that were pasted side by side each follow their own axis. No spectrum only rises or only falls."""
    for part in (values[:200], values):  # the start settles it for nearly every column
        steps = np.diff(part[np.isfinite(part)])
        if not ((steps >= 0).all() or (steps <= 0).all()):
            return False
    is_fine = len(steps) >= MIN_POINTS and 0 < abs(steps.mean()) < _MAX_STEP_PPM and np.count_nonzero(steps) > 2
    return bool(is_fine and ("ppm" in heading.lower() or np.nanmax(np.abs(values)) < _MAX_UNLABELLED_PPM))


def _columns_of_numbers(rows: list[tuple[int, str]], layout: Layout, file: Location) -> tuple[Floats, list[int]]:
    """The table, a row for each of its columns, and which of them hold text and no number. Those are all NaN."""
    try:
        return _numbers(rows, layout, file).T, []
    except DataError:
        split = [(number, cells_of(line, layout.separator)) for number, line in rows]
        text_columns = [index for index in range(layout.width) if _is_text(cells[index:][:1] for _, cells in split)]
        if not text_columns or layout.axis_column in text_columns or layout.width - len(text_columns) < 2:
            raise
    table = []
    for number, cells in split:
        if all(index in text_columns for index in range(len(cells), layout.width)):  # a row may end before its remark
            cells += [""] * (layout.width - len(cells))
        blanked = ["" if index in text_columns else cell for index, cell in enumerate(cells)]
        table.append(_row(blanked, 0, layout.width, f"{file}: line {number}"))
    return np.array(table).T, text_columns


def _is_text(column: Iterable[list[str]]) -> bool:
    filled = (cell for found in column for cell in found if cell.lower() not in MISSING)
    first = next(filled, None)
    return first is not None and not is_number(first) and not any(map(is_number, filled))


def _lenient_axis(rows: list[tuple[int, str]], layout: Layout) -> Floats:
    cells = ("".join(cells_of(line, layout.separator)[layout.axis_column :][:1]) for _, line in rows)
    return np.array([to_float(cell) for cell in cells if is_number(cell)])


def _require_axis(axis: Floats, heading: str, file: Location) -> None:
    """Tell a spectrum with a bad axis, which is an error, from a sample sheet or peak list, which is passed over."""
    axis = axis[np.isfinite(axis)]
    steps = np.diff(axis)
    is_fine = len(axis) >= MIN_POINTS and abs(np.median(steps)) < _MAX_STEP_PPM
    if not is_fine and len(axis) < _LONG_TABLE_ROWS:
        raise NotProton1D("a table too short or too coarse to be a spectrum")
    says_ppm, says_other = "ppm" in heading.lower(), _OTHER_UNIT.search(heading) is not None
    is_sorted = max((steps >= 0).mean(), (steps <= 0).mean()) > 0.9
    if not says_ppm and (not is_sorted or (heading and not says_other and not is_fine)):
        raise NotProton1D("a table whose first column is not a ppm axis")
    if not is_fine or (not says_ppm and (says_other or np.abs(axis).max() > _MAX_UNLABELLED_PPM)):
        raise DataError(
            f"{file}: its axis ({heading or 'first column'}, {axis[0]:g} to {axis[-1]:g}) is not in ppm of 1H. "
            "Export the spectrum with a ppm axis."
        )


def _from_rows(lines: list[str], layout: Layout, file: Location) -> Matrix:
    labels = layout.label_cells or 0
    shifts = cells_of(lines[layout.start], layout.separator)[labels : layout.width]
    ppm = np.array([to_float(heading_as_number(cell)) for cell in shifts])
    _require_axis(ppm, "", file)
    names: list[str] = []
    spectra: list[Floats] = []
    for number, line in _numbered(lines, layout.start + 1):
        cells = cells_of(line, layout.separator)
        if not spectra and len(cells) == layout.width + len(layout.trailing) + 1 and cells[-1]:
            # R writes no heading over its row names.
            labels, layout = labels + 1, replace(layout, width=layout.width + 1)
        names.append(tidy(next((cell for cell in cells[:labels] if cell), "")))
        del cells[layout.width : layout.width + len(layout.trailing)]
        spectra.append(_row(cells, labels, layout.width, f"{file}: line {number}"))
    return Matrix(ppm, np.array(spectra), names, notes=tuple(map(_left_out, layout.trailing)))


def _numbers(rows: list[tuple[int, str]], layout: Layout, file: Location) -> Floats:
    if not rows:
        raise DataError(f"{file}: is cut: it has a header but no numbers. Export it again.")
    separator = layout.separator
    lines = (line if separator == "," else line.replace(",", ".") for _, line in rows)
    try:
        table = np.loadtxt(lines, delimiter=separator.strip(" ") or None, comments=None, quotechar='"', ndmin=2)
        if table.shape == (len(rows), layout.width):
            return table
    except ValueError:
        pass  # the slow way accepts more, and can say which line is wrong
    return np.array(
        [_row(cells_of(line, separator), 0, layout.width, f"{file}: line {number}") for number, line in rows]
    )


def _row(cells: list[str], first: int, width: int, place: str) -> Floats:
    if len(cells) < width or any(cells[width:]):
        raise DataError(
            f"{place} has {len(cells)} cells where {width} are expected. Mend it, or export the file again."
        )
    try:
        return np.array([to_float(cell) for cell in cells[first:width]])
    except ValueError as error:
        cell = next(cell for cell in cells[first:] if not is_number(cell) and cell.lower() not in MISSING)
        raise DataError(
            f"{place}: '{cell[:40]}' is not a plain number. Correct it, or export the file again."
        ) from error


def _find_topspin_layout(lines: list[str]) -> Layout | None:
    """`convbin2asc` writes the experiment's title above its rows, and any title may look like a header or a row."""
    numbered = _numbered(lines[:_MAX_TITLE_LINES], 0)
    for separator in ",;\t":
        rows = [[cell for cell in cells_of(line[:_MAX_ROW_LENGTH], separator) if cell] for _, line in numbered]
        for index, pair in enumerate(pairwise(rows)):
            if not all(len(cells) == 4 and all(map(is_number, cells)) for cells in pair):
                continue
            first, second = (np.array([to_float(cell) for cell in cells]) for cells in pair)
            if (first[0], second[0]) == (1, 2) and (first - second)[2] > (first - second)[3] > 0:
                has_header = index > 0 and "ppm" in map(str.lower, rows[index - 1])
                return None if has_header else Layout(separator, numbered[index][0] - 1, 4)
    return None


def _is_topspin_table(table: Floats) -> bool:
    """TopSpin's `convbin2asc` writes the point's number, its intensity, Hz and ppm."""
    return len(table) == 4 and table.shape[1] >= MIN_POINTS and bool((np.diff(table[0]) == 1).all())


def _topspin_list(lines: list[str], limits: re.Match[str], file: Location) -> Matrix:
    """TopSpin's `totxt` writes the limits in a comment, and then an intensity on each line."""
    values = _numbers(_numbered(lines, 0), Layout(" ", 0, 1), file).reshape(1, -1)
    size = re.search(r"#\s*SIZE\s*=\s*(\d{1,12})", "\n".join(lines[:20]))
    if size and int(size[1]) != values.size:
        raise DataError(f"{file}: is cut: it has {values.size:,} points of {int(size[1]):,}. Export it again.")
    return Matrix(np.linspace(float(limits[1]), float(limits[2]), check_count(values.size, file)), values, [""])
