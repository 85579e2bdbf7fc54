"""The `preprocess` section."""

from typing import Annotated, Any, Literal

from pydantic import Discriminator, Field, Tag, field_validator, model_validator

from nmrquant.config.section import OneOrMore, PpmRange, Section, spelled_as
from nmrquant.processing.settings import BaselineMethod, QualityLimits, ReferenceChoice


def _word_or_numbers(value: Any) -> str:
    return "<word>" if isinstance(value, str) else "<numbers>"


Phase = Annotated[
    Annotated[Literal["auto", "stored", "none"], Tag("<word>")] | Annotated[tuple[float, float], Tag("<numbers>")],
    Discriminator(_word_or_numbers),
]
Broadening = Annotated[
    Annotated[Literal["stored"], Tag("<word>")] | Annotated[float, Field(ge=0, le=100), Tag("<numbers>")],
    Discriminator(_word_or_numbers),
]
Line = Annotated[
    Annotated[str, Tag("<word>")] | Annotated[float, Field(strict=True), Tag("<numbers>")],
    Discriminator(_word_or_numbers),
]


class LimitsSection(Section):
    linewidth_hz: float = Field(QualityLimits.linewidth_hz, gt=0, description="Warn of wider lines.")
    signal_to_noise: float = Field(
        QualityLimits.signal_to_noise, ge=0, description="Warn if the tallest line is lower."
    )
    phase_deg: float = Field(QualityLimits.phase_deg, gt=0, description="Warn of a larger phase error.")
    baseline_noise: float = Field(QualityLimits.baseline_noise, gt=0, description="Warn of a deeper dip.")
    water_ratio: float = Field(QualityLimits.water_ratio, gt=0, description="Warn of more water, over all other area.")


class AxisSection(Section):
    """A user's word on the axis, in place of `reference`."""

    sample: Annotated[str, Field(coerce_numbers_to_str=True)] | None = Field(
        None, description="For that sample alone. Left out, for all that have no entry of their own."
    )
    offset_ppm: float | None = Field(None, ge=-1000, le=1000, description="Added to the file's axis.")
    line: Line | None = Field(
        None,
        description="The line to put at `ppm`: a built-in compound, `TSP`, `DSS`, `TMS`, `tallest`, or its position on "
        "the file's axis to within 0.05 ppm.",
    )
    ppm: float | None = Field(None, ge=-1000, le=1000, description="The shift that `line` is to have.")

    @model_validator(mode="after")
    def _says_one_thing(self) -> AxisSection:
        given = self.offset_ppm is not None, self.line is not None, self.ppm is not None
        if given not in ((True, False, False), (False, True, True)):
            raise ValueError("give either offset_ppm, or both line and ppm")
        return self


class PreprocessSection(Section):
    broadening_hz: Broadening = Field(0.3, description="Exponential broadening of a FID; `stored` is the operator's.")
    zero_fill: int = Field(2, ge=1, le=8, description="A FID is padded to at least this multiple of its length.")
    phase: Phase | None = Field(
        None,
        description="Left out, `auto`; a processed spectrum is then turned only if it is plainly out of phase. Two "
        "numbers are TopSpin's PHC0 and PHC1.",
    )
    baseline: BaselineMethod = Field("auto", description="How the baseline is found.")
    reference: Annotated[ReferenceChoice, spelled_as("TSP", "DSS", "glucose")] = Field(
        "auto",
        description="`auto` goes by glucose in plasma and serum, and takes the name of the line at 0 ppm from "
        "`quantify.standard`. `none` keeps the file's axis.",
    )
    axis: Annotated[tuple[AxisSection, ...], OneOrMore] = Field(
        (), description="Sets the axis by an offset or by one line, for all samples or for some."
    )
    remove_water: bool = Field(False, description="Subtract the residual water signal.")
    target_linewidth_hz: float | None = Field(
        None, gt=0, description="Reference deconvolution: the standard's line becomes a Lorentzian this wide."
    )
    scale_by_acquisition: bool = Field(
        True, description="Divide by scans, receiver gain and sweep width, so that samples compare."
    )
    exclude_ppm: tuple[PpmRange, ...] | None = Field(
        None, description="Replaces the matrix's excluded regions; `[]` excludes nothing."
    )
    align: Literal["none", "rspa"] = Field(
        "none", description="`rspa` aligns each spectrum, segment by segment, to the most typical one."
    )
    normalise: Literal["none", "total", "pqn", "reference"] = Field(
        "none",
        description="`total` divides by the area outside the excluded regions, `pqn` by the probabilistic quotient "
        "against the cohort's median, and `reference` by the area of TSP or DSS.",
    )
    limits: LimitsSection = Field(LimitsSection(), description="Where `quality.csv` warns.")

    @field_validator("axis")
    @classmethod
    def _one_entry_a_sample(cls, entries: tuple[AxisSection, ...]) -> tuple[AxisSection, ...]:
        samples = [entry.sample for entry in entries]
        if twice := [sample or "all samples" for sample in samples if samples.count(sample) > 1]:
            raise ValueError(f"two entries are for {twice[0]}. Keep one")
        return entries

    @field_validator("exclude_ppm", mode="before")
    @classmethod
    def _one_region_without_outer_brackets(cls, value: Any) -> Any:
        is_pair = isinstance(value, list) and len(value) == 2 and all(isinstance(end, int | float) for end in value)
        return [value] if is_pair else value
