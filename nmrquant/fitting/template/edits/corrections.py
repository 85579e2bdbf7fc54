"""What a user can say about one compound in a fit, and what that makes of its candidate."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from nmrquant.fitting.template.candidates import PINNED_LIMIT_PPM, SPREAD_OF_LIMIT, Candidate, groups_near
from nmrquant.spectra import Mask

Action = Literal["move", "leave_out", "present", "absent", "amount"]
# From sample to sample a multiplet strays about this many of its spreads from where it was put.
COHORT_LIMIT_SPREADS = 3.0


@dataclass(frozen=True)
class Correction:
    action: Action
    # The library's names.
    compound: str
    group: str | None = None
    # For `move`: the centre of mass on the sample's axis, or its distance from where the library expects it.
    position_ppm: float | None = None
    offset_ppm: float | None = None
    # For `amount`: the area of one proton, and that of the whole spectrum when it was set.
    area: float | None = None
    spectrum_area: float | None = None
    # What was said of all samples vouches for the compound in none: each must still show it.
    for_all: bool = False

    @property
    def vouches(self) -> bool:
        """Whether the user has seen the compound in this sample."""
        return self.action in ("move", "present", "amount") and not self.for_all

    def groups(self, candidate: Candidate) -> Mask:
        """Its group, and any that shares that one's shift."""
        if self.group is None:
            return np.zeros(len(candidate.included), bool)
        return groups_near(candidate.compound, candidate.compound.groups[self.group].shift_ppm)


def without_groups(candidate: Candidate, groups: Mask) -> Candidate:
    return replace(candidate, included=candidate.included & ~groups)


def pinned(candidate: Candidate, groups: Mask, ppm: float, limit_ppm: float = PINNED_LIMIT_PPM) -> Candidate:
    spread_ppm = SPREAD_OF_LIMIT * limit_ppm
    return replace(
        candidate,
        included=candidate.included | groups,
        pinned_ppm=np.where(groups, ppm, candidate.pinned_ppm),
        limit_ppm=np.where(groups, limit_ppm, candidate.limit_ppm),
        spread_ppm=np.where(groups, spread_ppm, candidate.spread_ppm),
    )


def cohort_limit_ppm(candidate: Candidate, groups: Mask) -> float:
    return max(COHORT_LIMIT_SPREADS * float(candidate.spread_ppm[groups].max()), 2 * PINNED_LIMIT_PPM)
