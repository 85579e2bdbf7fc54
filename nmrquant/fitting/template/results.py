"""What the fit of one spectrum returns."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from nmrquant.fitting.template.curves import SATELLITE, FittedLines
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.reference import ReferencePeak
from nmrquant.spectra import Floats

Status = Literal["detected", "below_lod", "ambiguous", "not_observable"]


class Verdict(NamedTuple):
    """Amounts are the area of one proton."""

    amount: float
    lower: float
    upper: float
    lod: float
    probability: float
    status: Status


NOT_OBSERVABLE = Verdict(np.nan, np.nan, np.nan, np.nan, np.nan, "not_observable")


@dataclass(frozen=True)
class Conditions:
    """The latent values that all compounds of one sample share."""

    ph: float
    # The sample's axis less the DSS scale.
    offset_ppm: float
    # Log of the area that one unit of a candidate's level gives.
    log_scale: float
    # Presaturation halves a signal at this distance from the water line.
    saturated_ppm: float
    # How far the sample lies along each factor that moves positions together, in standard deviations.
    factors: tuple[float, ...]
    # A factor on every spread of positions, and the log of one on the reference's Lorentzian width.
    scatter: float = 1.0
    log_width: float = 0.0

    @property
    def library_factors(self) -> tuple[float, ...]:
        """With zero for those that a cohort has learned."""
        return self.factors[0], *[0.0] * (len(self.factors) - 1)


@dataclass(frozen=True)
class Finding:
    """One candidate in one sample. Arrays have one value a group, and NaN where it has no lines."""

    verdict: Verdict
    # That it holds a signal that can be seen; -inf if it has no lines in the fit.
    log_odds: float
    # The posterior of its level if it is present, in the terms of `Candidate`.
    log_level: float
    log_level_sd: float
    # Centres of mass: the library's on the DSS scale, NaN outside the range; and the fitted one on the sample's axis.
    library_ppm: Floats
    fitted_ppm: Floats
    lorentzian_hz: Floats
    # Departures from the library, in the terms of `Candidate`, and how far the data decide them (0 to 1).
    offset_ppm: Floats
    log_width: Floats
    stretch: Floats
    log_response: Floats
    trust: Floats


@dataclass(frozen=True)
class SampleFit:
    findings: tuple[Finding, ...]
    conditions: Conditions
    shape: LineShape
    reference: ReferencePeak
    lines: FittedLines

    def select(self, rows: Sequence[int]) -> SampleFit:
        """The lines of the other candidates stay, without an owner, as satellites do."""
        owners = np.full(len(self.findings) + 1, SATELLITE)
        owners[list(rows)] = range(len(rows))
        lines = replace(self.lines, owner=owners[self.lines.owner])
        return replace(self, findings=tuple(self.findings[row] for row in rows), lines=lines)
