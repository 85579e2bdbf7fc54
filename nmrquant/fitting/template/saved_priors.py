"""What a cohort has learned, as plain data that a later study can start from."""

from dataclasses import replace
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, model_validator

from nmrquant.fitting.template.candidates import FACTOR_COUNT, Candidate
from nmrquant.fitting.template.plan import FitPlan
from nmrquant.spectra import Matrix

FORMAT_VERSION = 2
Small = Annotated[float, Field(ge=-50, le=50)]
Spread = Annotated[float, Field(gt=0, le=1000)]
Loadings = Annotated[list[Small], Field(min_length=FACTOR_COUNT, max_length=FACTOR_COUNT)]
# What format 1 holds of the search that wrote it. It says nothing about a compound's signals.
_FORMAT_1_KEYS = {"found", "regular", "identity_log_odds", "covariation_log_odds", "log_total"}


class _Record(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)

    @model_validator(mode="before")
    @classmethod
    def _drop_format_1_keys(cls, raw: Any) -> Any:
        return {key: value for key, value in raw.items() if key not in _FORMAT_1_KEYS} if isinstance(raw, dict) else raw


class SavedCompound(_Record):
    """The fields of `Candidate` that a cohort corrects. One that is None keeps the library's value."""

    # A digest of the library's numbers, from which these are departures.
    entry: str
    log_level: Small
    log_level_sd: Spread
    offset_ppm: list[Small]
    spread_ppm: list[Spread]
    log_width: list[Small]
    log_width_sd: list[Spread]
    # Only format 2 has these.
    prevalence: float | None = Field(None, gt=0, le=1)
    loadings_ppm: list[Loadings] | None = None
    stretch: list[Annotated[float, Field(ge=-0.5, le=0.5)]] | None = None
    unknown_factor: list[Annotated[float, Field(gt=0)]] | None = None
    # Only format 1 has these.
    shape_offset_ppm: list[Small] | None = None
    blur_hz: list[Annotated[float, Field(ge=0, le=500)]] | None = None
    log_response: list[Small] | None = None
    log_response_sd: list[Spread] | None = None
    couplings_hz: list[Annotated[float, Field(ge=-5000, le=5000)]] | None = None

    @model_validator(mode="after")
    def _check_lengths(self) -> Self:
        if len({len(value) for name, value in self if isinstance(value, list) and name != "couplings_hz"}) > 1:
            raise ValueError("its lists differ in length")
        return self

    def suits(self, candidate: Candidate) -> bool:
        sizes_agree = all(
            len(value) == len(getattr(candidate, name)) for name, value in self if isinstance(value, list)
        )
        return self.entry == candidate.structure.digest and sizes_agree


class SavedPriors(_Record):
    format_version: Literal[1, 2]
    matrix: Matrix
    mhz: float = Field(gt=0)
    ph: float = Field(ge=0, le=14)
    ph_spread: Spread
    saturated_ppm: float = Field(ge=0, le=5)
    # By the library's name.
    compounds: dict[str, SavedCompound]


def save_priors(plan: FitPlan, matrix: Matrix, mhz: float) -> SavedPriors | None:
    """None if the plan has no pilots."""
    if plan.pilots is None:
        return None
    names = [name for name, field in SavedCompound.model_fields.items() if field.is_required() and name != "entry"]
    names += ["prevalence", "loadings_ppm", "stretch", "unknown_factor"]
    compounds = {
        candidate.compound.name: SavedCompound(
            entry=candidate.structure.digest, **{name: np.asarray(getattr(candidate, name)).tolist() for name in names}
        )
        for candidate in plan.learn_candidates()
    }
    conditions = {name: getattr(plan, name) for name in ("ph", "ph_spread", "saturated_ppm")}
    return SavedPriors(format_version=FORMAT_VERSION, matrix=matrix, mhz=mhz, compounds=compounds, **conditions)


def apply_priors(plan: FitPlan, priors: SavedPriors) -> tuple[FitPlan, list[str]]:
    """The library's plan, corrected; and the compounds with rows that keep the library's priors."""
    candidates = list(plan.library)
    for index, candidate in enumerate(plan.library):
        known = priors.compounds.get(candidate.compound.name)
        if known and known.suits(candidate):
            learned = known.model_dump(exclude={"entry"}, exclude_none=True)
            arrays: dict[str, Any] = {
                name: np.array(value) for name, value in learned.items() if isinstance(value, list)
            }
            candidates[index] = replace(candidate, **learned | arrays)
    unknown = [candidates[row].name for row in plan.rows if candidates[row] is plan.library[row]]
    conditions = priors.model_dump(include={"ph", "ph_spread", "saturated_ppm"})
    return replace(plan, candidates=tuple(candidates), **conditions), unknown
