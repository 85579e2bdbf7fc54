"""A processed 2D spectrum, whatever file it came from."""

import re
from dataclasses import dataclass

import numpy as np

from nmrquant.errors import DataError
from nmrquant.spectra import Floats

MIN_POINTS = 16
MAX_POINTS = 2**26  # 8192 x 8192
_MAX_INTENSITY = 1e100  # so that sums of squares stay finite
# Frequencies as a fraction of the proton's (IUPAC: Harris et al., Pure Appl. Chem. 73, 1795, 2001).
_FREQUENCY_RATIOS = {"1H": 1.0, "13C": 0.2515, "15N": 0.1014, "19F": 0.9409, "31P": 0.4048}


@dataclass(frozen=True)
class Axis:
    """Points are in the order of the vendors' files: the first has the highest shift, and `step_ppm` is negative."""

    first_ppm: float
    step_ppm: float
    mhz: float
    nucleus: str  # "1H", "13C", "15N", "19F", "31P", or "" if unknown

    def ppm[Position: (float, Floats)](self, point: Position) -> Position:
        return self.first_ppm + self.step_ppm * point

    def point[Position: (float, Floats)](self, ppm: Position) -> Position:
        return (ppm - self.first_ppm) / self.step_ppm


@dataclass(frozen=True)
class Plane:
    """Rows are F1 (indirect) and columns are F2 (direct)."""

    values: Floats
    axes: tuple[Axis, Axis]
    transposed: bool = False  # the file's rows run along F1

    def holds(self, position_ppm: tuple[float, float]) -> bool:
        places = zip(self.axes, position_ppm, self.values.shape, strict=True)
        return all(-0.5 < axis.point(ppm) < size - 0.5 for axis, ppm, size in places)


@dataclass(frozen=True)
class StoredAxis:
    """An axis as a header describes it."""

    first_hz: float
    sweep_hz: float
    mhz: float
    label: str


def check_size(rows: float, columns: float, origin: object) -> tuple[int, int]:
    if not (rows >= MIN_POINTS and columns >= MIN_POINTS and rows * columns <= MAX_POINTS):
        raise DataError(
            f"{origin}: has {rows:,.0f} x {columns:,.0f} points; picking needs at least {MIN_POINTS} on each axis "
            f"and at most {MAX_POINTS:,} in all. Check that it is a whole 2D spectrum, or cut out a region."
        )
    return int(rows), int(columns)


def wrong_dimensions(count: float, origin: object) -> DataError:
    if count == 1:
        return DataError(f"{origin}: is a 1D spectrum, and `pick` needs a 2D one. For 1D data use `nmrquant init`.")
    if count in (3, 4):
        return DataError(f"{origin}: has {count:g} dimensions, and `pick` needs 2. Extract one plane, and pick that.")
    return DataError(f"{origin}: its header is damaged (it states {count:g} dimensions). Copy or export it again.")


def make_plane(values: Floats, f1: StoredAxis, f2: StoredAxis, origin: object, transposed: bool = False) -> Plane:
    if not (np.abs(values) < _MAX_INTENSITY).all():
        raise DataError(f"{origin}: holds NaN, infinite or absurdly large values. Process or export it again.")
    if values.min() == values.max():
        raise DataError(f"{origin}: every point is {values.max():g}. Check that the acquisition ran.")
    for name, axis in (("F1", f1), ("F2", f2)):
        if not (0 < axis.sweep_hz < 1e8 and 0 < axis.mhz < 1e4 and abs(axis.first_hz) < 1e8):
            raise DataError(f"{origin}: its {name} axis has no usable sweep width or frequency. Convert it again.")
    f1_axis, f2_axis = (
        Axis(axis.first_hz / axis.mhz, -axis.sweep_hz / axis.mhz / size, axis.mhz, _nucleus(axis, other))
        for axis, other, size in zip((f1, f2), (f2, f1), values.shape, strict=True)
    )
    return Plane(np.ascontiguousarray(values), (f1_axis, f2_axis), transposed)


def _nucleus(axis: StoredAxis, other: StoredAxis) -> str:
    """Labels are free text ("HN", "N15", "Y"), so the ratio of the two frequencies is asked first."""
    ratio = axis.mhz / other.mhz
    if abs(ratio - 1) > 0.01:
        for name, own in _FREQUENCY_RATIOS.items():
            if abs(min(ratio, 1 / ratio) / own - 1) < 0.01:
                return name if ratio < 1 else "1H"
    element = re.match(r"\d*([HCNFP])(?!(?<=F)[1-4]$)", axis.label.strip().upper())  # F1 and F2 name axes
    return next((name for name in _FREQUENCY_RATIOS if element and name.endswith(element[1])), "")
