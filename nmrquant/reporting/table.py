"""A cohort's concentrations, and each metabolite's figures across it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from nmrquant.spectra import Floats, Integers, Mask

# In the order in which quantify.h5 stores them.
ESTIMATES = ("concentration", "lower", "upper", "lod", "probability")
RATIOS = ("ratio", "ratio_lower", "ratio_upper")
DIAGNOSTICS = ("rhat", "ess", "unconverged")
STATUSES = ("detected", "ambiguous", "below_lod", "not_observable", "failed")


@dataclass(frozen=True)
class Table:
    """Arrays are (samples, metabolites). A missing number is NaN."""

    samples: Sequence[str]
    metabolites: Sequence[str]
    units: Sequence[str]
    # By the names in ESTIMATES; by those in RATIOS with a denominator, and in DIAGNOSTICS after sampling.
    numbers: dict[str, Floats]
    status: NDArray[np.str_]
    # The `review` column of concentrations.csv, if the study has a review.
    marks: NDArray[np.str_] | None = None

    @property
    def concentration(self) -> Floats:
        return self.numbers["concentration"]

    @property
    def detected(self) -> Mask:
        return self.status == "detected"

    @property
    def unconverged(self) -> Mask:
        return self.numbers.get("unconverged", np.zeros(self.status.shape)) == 1

    def marked(self, mark: str) -> Mask:
        return np.zeros(self.status.shape, bool) if self.marks is None else np.char.find(self.marks, mark) >= 0

    @property
    def reviewed(self) -> Mask:
        return self.marked("corrected") | self.marked("accepted") | self.marked("rejected")

    @property
    def unrejected(self) -> Floats:
        return np.where(self.marked("rejected"), np.nan, self.concentration)

    @property
    def unambiguous(self) -> Floats:
        """The estimates that are `detected` or `below_lod`, which no rejected value and no unsound sample is."""
        return np.where(self.status == "ambiguous", np.nan, self.concentration)

    @property
    def detected_only(self) -> Floats:
        return np.where(self.detected, self.concentration, np.nan)

    @property
    def headings(self) -> list[str]:
        """The names, with their units if these differ."""
        mixed = len(set(self.units)) > 1
        return [f"{name} ({unit})" if mixed else name for name, unit in zip(self.metabolites, self.units, strict=True)]

    def mask_samples(self, is_excluded: Mask) -> Table:
        """The same rows, with the excluded samples like failed ones, which no statistic counts."""
        return self._keep_rows(np.arange(len(self.samples)), ~is_excluded)

    def for_samples(self, samples: Sequence[str]) -> Table:
        """With a row for each of these. Those that it lacks have the status `failed`."""
        places = {name: row for row, name in enumerate(self.samples)}
        rows = np.array([places.get(name, -1) for name in samples])
        return replace(self._keep_rows(rows, rows >= 0), samples=samples)

    def _keep_rows(self, rows: Integers, is_known: Mask) -> Table:
        known = is_known[:, None]
        numbers = {key: np.where(known, values[rows], np.nan) for key, values in self.numbers.items()}
        marks = None if self.marks is None else np.where(known, self.marks[rows], "")
        status = np.where(known, self.status[rows], "failed")
        return replace(self, numbers=numbers, status=status, marks=marks)


class Summary(NamedTuple):
    samples: int
    detected: int
    ambiguous: int
    # Of every sample's best estimate: leaving out those below the detection limit would push the figures up.
    lower_quartile: float
    median: float
    upper_quartile: float


def summarise(estimates: Floats, statuses: NDArray[np.str_]) -> Summary:
    """Of one metabolite."""
    known = estimates[np.isfinite(estimates)]
    quartiles = np.percentile(known, [25, 50, 75]).tolist() if len(known) else [np.nan] * 3
    counts = (statuses != "failed", statuses == "detected", statuses == "ambiguous")
    return Summary._make([*(int(each.sum()) for each in counts), *quartiles])
