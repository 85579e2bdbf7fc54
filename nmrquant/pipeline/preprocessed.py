"""Reading preprocess.h5."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.errors import ConfigError
from nmrquant.pipeline.sheet import MatchedSheet
from nmrquant.processing.protocols import is_same_field
from nmrquant.spectra import Acquisition, Floats, Mask, Spectrum


@dataclass(frozen=True)
class PreprocessedSample:
    name: str
    # The part of the common axis that this sample's sweep covers: no NaN, neither aligned nor normalised.
    spectrum: Spectrum
    # Where that part lies on the common axis.
    span: slice
    # True at the points of `spectrum` that lie in an excluded region, or that were cut out of its file.
    excluded: Mask
    # Standard deviation of one point.
    noise: float
    # What the axis was set by: TSP, DSS, glucose, landmarks, manual or none.
    reference: str
    quality: dict[str, Any]
    sheet: dict[str, str]


class PreprocessedCohort:
    """The spectra on their common, ascending axis. One is in memory at a time."""

    def __init__(self, artifact: Artifact, sheet: MatchedSheet | None = None) -> None:
        self.artifact = artifact
        self.samples = artifact.samples
        self.ppm: Floats = artifact.shared["ppm"]
        self.excluded_ppm = _regions(artifact.shared["excluded_ppm"])
        self.excluded = region_mask(self.ppm, self.excluded_ppm)
        self._sheet = sheet or MatchedSheet()

    def __len__(self) -> int:
        return len(self.samples)

    def __iter__(self) -> Iterator[PreprocessedSample]:
        return map(self.__getitem__, self.samples)

    def __getitem__(self, name: str) -> PreprocessedSample:
        record = self.artifact.sample(name)
        real = record["real"]
        covered = np.flatnonzero(np.isfinite(real))
        span = slice(int(covered[0]), int(covered[-1]) + 1)
        ppm, missing_ppm = self.ppm[span], _regions(record["missing_ppm"])
        acquisition = Acquisition(**record["acquisition"])
        return PreprocessedSample(
            name=name,
            spectrum=Spectrum(ppm, real[span], record["mhz"], acquisition=acquisition, missing_ppm=missing_ppm),
            span=span,
            excluded=self.excluded[span] | region_mask(ppm, missing_ppm),
            noise=record["noise"],
            reference=record["reference"],
            quality=record["quality"],
            sheet=self._sheet.row(name),
        )

    def standard_ppm(self, name: str) -> float:
        """Where TSP or DSS lies; NaN if no line passed for one."""
        found = self.artifact.sample(name)["bearings"]["standard_ppm"]
        return np.nan if found is None else found

    def require_one_field(self, reason: str) -> None:
        """Raise ConfigError if the spectra come from several fields. `reason` says why that matters, with a remedy."""
        fields = {name: self.artifact.sample(name)["mhz"] for name in self.samples}
        lowest, highest = min(fields, key=fields.__getitem__), max(fields, key=fields.__getitem__)
        if not is_same_field(fields[lowest], fields[highest]):
            raise ConfigError(
                f"{lowest} was measured at {fields[lowest]:.0f} MHz and {highest} at {fields[highest]:.0f} MHz. "
                f"{reason}, or run each field in a config of its own."
            )

    def comparable(self, name: str, points: slice = slice(None)) -> Floats:
        """The spectrum aligned and normalised as the config asked, on the common axis; NaN where it has no data."""
        record = self.artifact.sample(name)
        real = record.part("aligned" if "aligned" in record else "real", points) / record["divisor"]
        return np.where(region_mask(self.ppm[points], record["missing_ppm"]), np.nan, real)

    def made_comparable(self, name: str, real: Floats) -> Floats:
        """Another signal of this sample, on the common axis, moved and scaled as its spectrum was."""
        record = self.artifact.sample(name)
        if "shift_ppm" in record:
            real = np.interp(self.ppm - record["shift_ppm"], self.ppm, real)
        return real / record["divisor"]


def _regions(stored: list[list[float]]) -> tuple[tuple[float, float], ...]:
    return tuple((low, high) for low, high in stored)


def region_mask(ppm: Floats, regions: Iterable[tuple[float, float]]) -> Mask:
    mask = np.zeros(len(ppm), bool)
    for low, high in regions:
        mask |= (ppm >= low) & (ppm <= high)
    return mask
