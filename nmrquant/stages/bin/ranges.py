"""Ranges of the axis from a user's table or an earlier run: bins, or regions to deconvolve."""

from collections.abc import Sequence
from math import isfinite
from pathlib import Path
from typing import NamedTuple

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.binning.bins import ROUNDING_PPM, Bins
from nmrquant.errors import ConfigError, DataError
from nmrquant.textfiles.decoding import warn_once
from nmrquant.textfiles.tables import SUMMARY_LABEL, find_table

_HIGHEST_SHIFT_PPM = 10.0
# The first pair is ours. Ends may come in either order.
_END_HEADINGS = (
    ("ppm_low", "ppm_high"),
    ("ppm_min", "ppm_max"),
    ("low", "high"),
    ("left", "right"),
    ("start", "end"),
    ("from", "to"),
)


class Region(NamedTuple):
    low_ppm: float
    high_ppm: float
    name: str | None = None
    protons: float | None = None

    @property
    def label(self) -> str:
        return self.name or f"{self.low_ppm:.4f} to {self.high_ppm:.4f} ppm"


def as_bins(regions: Sequence[Region]) -> Bins:
    return Bins(np.array([each.low_ppm for each in regions]), np.array([each.high_ppm for each in regions]))


def stored_regions(artifact: Artifact) -> list[Region]:
    return list(map(Region, artifact.shared["ppm_low"].tolist(), artifact.shared["ppm_high"].tolist(), strict=True))


def read_regions(path: Path, key: str, output: Path) -> list[Region]:
    """In the file's order. `key` is the config's key that names the file, and `output` the run's folder."""
    if not path.is_file():
        raise ConfigError(f"{key}: {path} is not a file. Paths are relative to the config file.")
    if path.resolve() in {(output / own).resolve() for own in ("bin.h5", "bins.csv", "deconvolve.h5", "regions.csv")}:
        raise ConfigError(f"{key}: this run may overwrite {path}. Copy it elsewhere, or choose another `output`.")
    return _from_artifact(path) if path.suffix.lower() == ".h5" else _from_table(path)


def _from_artifact(path: Path) -> list[Region]:
    with Artifact(path) as artifact:
        if "ppm_low" not in artifact.shared:
            raise DataError(f"{path} holds no bins. Give the bin.h5 of the earlier run.")
        if artifact.provenance.stage == "bin" and artifact.provenance.inputs.get("bin.method") == "gaussian":
            raise DataError(f"{path} holds Gaussian bins, which have no sharp edges. Repeat its `bin` section instead.")
        return stored_regions(artifact)


def _from_table(path: Path) -> list[Region]:
    table = find_table(path, lambda cells: _end_headings(cells) is not None)
    if table is None:
        raise DataError(f"{path}: has no columns headed ppm_low and ppm_high. Add a header line that names them.")
    (_, header), *rows = table.rows
    headings, ends = _headings(header), _end_headings(header) or _END_HEADINGS[0]
    if twice := [heading for heading in (*ends, "name", "protons") if headings.count(heading) > 1]:
        raise DataError(f"{path}: two columns are headed '{twice[0]}'. Rename or remove one.")
    regions: list[Region] = []
    above: list[list[float]] = []
    for number, cells in rows:
        if cells == header or (cells[0].startswith("#") and not any(cells[1:])):
            continue
        if any(cells[len(header) :]):
            raise DataError(f"{path}: line {number} has more cells than the header. Quote cells that hold a comma.")
        row = dict(zip(headings, cells, strict=False))
        if _is_summary(row, ends, above):
            warn_once(f"{path}: line {number} sums up the rows above it, and is left out.")
            continue
        regions.append(_region(row, ends, f"{path}: line {number}"))
        above.append([_number(row, heading, "") for heading in ends])
    if not regions:
        raise DataError(f"{path}: has a header but no rows. Add a row for each range.")
    return regions


def _is_summary(row: dict[str, str], ends: tuple[str, str], above: list[list[float]]) -> bool:
    """A spreadsheet's row of totals. A range that is merely named Total has ends of its own."""
    is_labelled = any(map(SUMMARY_LABEL.fullmatch, row.values()))
    try:
        stated = [_number(row, heading, "") for heading in ends]
    except DataError:
        return is_labelled
    if len(above) < 2 or (row.get("name") and not is_labelled):
        return False
    if is_labelled:
        return any(np.allclose(stated, summary(above, axis=0), atol=0.006) for summary in (np.sum, np.mean))
    # Unlabelled sums are told only by lying beyond the 1H range. The first test spares summing at every row.
    return min(stated) > _HIGHEST_SHIFT_PPM and np.allclose(stated, np.sum(above, axis=0), atol=0.006)


def _headings(cells: list[str]) -> list[str]:
    return [cell.lstrip("# ").lower().replace(" ", "_") for cell in cells]


def _end_headings(cells: list[str]) -> tuple[str, str] | None:
    return next((pair for pair in _END_HEADINGS if set(pair) <= set(_headings(cells))), None)


def _region(row: dict[str, str], ends: tuple[str, str], where: str) -> Region:
    low, high = sorted(_number(row, heading, where) for heading in ends)
    if high - low <= ROUNDING_PPM:
        raise DataError(f"{where}: both ends are {low:g} ppm. Give the range a width.")
    protons = _number(row, "protons", where) if row.get("protons") else None
    if protons is not None and protons <= 0:
        raise DataError(f"{where}: protons is {protons:g}. Write a positive number, or leave the cell empty.")
    return Region(low, high, row.get("name") or None, protons)


def _number(row: dict[str, str], heading: str, where: str) -> float:
    text = row.get(heading, "")
    try:
        # No shift and no proton count reaches a thousand, so a comma is a decimal mark.
        value = float(text.replace(",", ".").replace("\N{MINUS SIGN}", "-").replace("_", "?"))
    except ValueError:
        value = np.nan
    if not isfinite(value):
        raise DataError(f"{where}: {heading} is '{text}'. Write a number without a unit.")
    return value
