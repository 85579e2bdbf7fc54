"""What the fit of one spectrum is given: the sample, the candidates and the settings."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from nmrquant.features.broad import BroadRegion
from nmrquant.fitting.template.candidates import Candidate, Override
from nmrquant.fitting.template.cohort import PilotTable, learn_candidates
from nmrquant.spectra import Mask, Spectrum

DEFAULT_RANGE_PPM = (0.5, 9.5)


@dataclass(frozen=True)
class Sample:
    name: str
    spectrum: Spectrum
    excluded: Mask
    noise: float
    # What set its axis: TSP, DSS, glucose, landmarks, manual or none.
    referenced_to: str
    in_d2o: bool = False
    # The user's settings for this sample alone.
    overrides: tuple[Override, ...] = ()


@dataclass(frozen=True)
class FitSettings:
    # What is reported; and what is fitted, if that is more.
    range_ppm: tuple[float, float] = DEFAULT_RANGE_PPM
    fitted_ppm: tuple[float, float] | None = None
    # Excluded regions whose only fault is the broad line of an exchanging proton. What is sharp in them is fitted.
    exchange_regions_ppm: tuple[tuple[float, float], ...] = ()
    chain_count: int = 4


@dataclass(frozen=True)
class FitPlan:
    # As the library has them; and as saved priors correct them.
    library: tuple[Candidate, ...]
    candidates: tuple[Candidate, ...]
    ph: float
    ph_spread: float
    settings: FitSettings = field(default_factory=FitSettings)
    # Those for all samples.
    overrides: tuple[Override, ...] = ()
    seed: int = 0
    broad_regions: tuple[BroadRegion, ...] = ()
    # The candidates that were asked for, in the order of the results. None means all but the reserve.
    requested: tuple[int, ...] | None = None
    saturated_ppm: float = 0.08
    # What the cohort's pilot fits showed. It replaces `candidates`.
    pilots: PilotTable | None = None

    @property
    def rows(self) -> list[int]:
        if self.requested is not None:
            return list(self.requested)
        return [index for index, candidate in enumerate(self.library) if not candidate.in_reserve]

    def learn_candidates(self, without: str | None = None) -> Sequence[Candidate]:
        """With the cohort's priors. A pilot is no evidence for itself, so that of the name `without` is left out."""
        return learn_candidates(self.library, self.pilots.drop(without)) if self.pilots else self.candidates

    def for_sample(self, candidates: Sequence[Candidate], sample: Sample) -> list[Candidate]:
        """In the sample's solvent, and with the user's overrides: its own after those for all."""
        chosen = [candidate.in_d2o() for candidate in candidates] if sample.in_d2o else list(candidates)
        indices = {candidate.compound.name: index for index, candidate in enumerate(chosen)}
        for override in (*self.overrides, *sample.overrides):
            chosen[indices[override.metabolite]] = chosen[indices[override.metabolite]].overridden(override)
        return chosen
