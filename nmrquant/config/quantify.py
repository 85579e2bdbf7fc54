"""The `quantify` section."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, model_validator

from nmrquant.config.section import ConfigPath, OneOrMore, Section
from nmrquant.quantities.pulcon import Setting


def _unit(value: Any) -> Any:
    # Letter case is not folded for mM: MM and mm mean nothing here.
    return (
        {"uM": "µM", "\N{GREEK SMALL LETTER MU}M": "µM", "mg/l": "mg/L"}.get(value, value)
        if isinstance(value, str)
        else value
    )


class Standard(Section):
    name: str = Field(description="`TSP`, `DSS`, `ERETIC` or any library compound.")
    concentration_mM: float | None = Field(None, gt=0, description="In the tube. For ERETIC, of protons.")
    uncertainty: float = Field(
        0.02,
        ge=0,
        lt=1,
        description="The relative standard deviation of that concentration: weighing, purity and pipetting.",
    )
    ppm: float | None = Field(None, description="Where an ERETIC peak lies, if the files do not say.")
    external: Annotated[str, Field(coerce_numbers_to_str=True)] | None = Field(
        None, description="The name of the spectrum that holds the standard, if the samples do not."
    )
    assume_equal: Annotated[tuple[Setting | Literal["all"], ...], OneOrMore] = Field(
        (), description="Settings that the files do not state, and that were the same for the external standard."
    )
    endogenous: bool = Field(
        False,
        description="The compound is the sample's own, such as glucose from a clinical assay. Its concentration is "
        "then that in the undiluted sample.",
    )

    @model_validator(mode="after")
    def _only_eretic_has_a_position(self) -> Standard:
        if self.ppm is not None and self.name.upper() != "ERETIC":
            raise ValueError("`ppm` places an ERETIC peak. Remove it; to move a compound, use deconvolve.overrides")
        return self

    @model_validator(mode="after")
    def _keys_suit_the_kind(self) -> Standard:
        if self.assume_equal and self.external is None:
            raise ValueError(
                "`assume_equal` compares with an external standard. Name one with `external`, or remove it"
            )
        if self.endogenous and self.external is not None:
            raise ValueError("an `endogenous` standard is in every sample. Remove `external`")
        return self


class QuantifySection(Section):
    standard: Standard | None = Field(None, description="Left out, values are relative.")
    dilution: float = Field(
        1.0,
        gt=0,
        description="Volume in the tube over volume of sample: 540 µL of urine with 60 µL of buffer is 1.111.",
    )
    unit: Annotated[Literal["mM", "µM", "mg/L"], BeforeValidator(_unit)] = Field(
        "mM",
        description="It needs a standard, and `mg/L` needs each library entry's `mass_g_mol`. `uM` stands for `µM`.",
    )
    ratio_to: str | None = Field(None, description="A compound, usually creatinine, to give ratios to.")
    corrections: ConfigPath | None = Field(
        None, description="A table of `metabolite`, `factor` and optionally `uncertainty`. Values are multiplied by it."
    )
    known_mixture: ConfigPath | None = Field(
        None,
        description="A table of `sample`, `metabolite` and `concentration_mM` for spectra of known content, from "
        "which correction factors are learned.",
    )

    @model_validator(mode="after")
    def _one_source_of_factors(self) -> QuantifySection:
        if self.corrections and self.known_mixture:
            raise ValueError("`corrections` and `known_mixture` both give correction factors. Keep one")
        return self
