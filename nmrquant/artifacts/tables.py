"""CSV tables that a spreadsheet opens without running anything."""

import csv
import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

import numpy as np

from nmrquant.artifacts.atomic import atomic_path
from nmrquant.spectra import Floats

_FORMULA = re.compile(r"\s*[=+\-@]")
_PLAIN_NUMBER = re.compile(r"[+-]?\d+(\.\d+)?")
# 64 MB of numbers.
_CELLS_IN_MEMORY = 2**23


def write_csv(path: Path, header: Sequence[str], rows: Iterable[Sequence[object]], separator: str = ",") -> None:
    """A table of text and numbers. None and NaN become empty cells."""
    with _table(path, header, separator) as file:
        csv.writer(file, delimiter=separator, lineterminator="\n").writerows(map(_cell, row) for row in rows)


def write_columns_csv(
    path: Path, axes: Mapping[str, Floats], samples: Sequence[str], read: Callable[[str, slice], Floats]
) -> None:
    """An all-numeric table: the axes, then a column a sample. A missing number is `nan`.

    `read(sample, rows)` is asked for as many rows at a time as fit in memory.
    """
    length = len(next(iter(axes.values())))
    step = max(1, _CELLS_IN_MEMORY // (len(axes) + len(samples)))
    with _table(path, (*axes, *samples)) as file:
        for rows in (slice(start, start + step) for start in range(0, length, step)):
            block = np.column_stack([*(axis[rows] for axis in axes.values()), *(read(name, rows) for name in samples)])
            np.savetxt(file, block, fmt="%.10g", delimiter=",")


@contextmanager
def _table(path: Path, header: Sequence[str], separator: str = ",") -> Iterator[TextIO]:
    with atomic_path(path) as temporary, temporary.open("w", newline="", encoding="utf-8", errors="replace") as file:
        csv.writer(file, delimiter=separator, lineterminator="\n").writerow(map(_cell, header))
        yield file


def _cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, bool | np.bool_):
        return str(value).lower()
    if isinstance(value, float | np.floating):
        return "" if math.isnan(value) else f"{value:.7g}"
    text = re.sub(r"\r\n?", "\n", str(value))
    # The apostrophe makes a spreadsheet take the cell as text.
    return f"'{text}" if _FORMULA.match(text) and not _PLAIN_NUMBER.fullmatch(text) else text
