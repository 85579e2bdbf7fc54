"""The `deconvolve.mcmc` section."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field, field_validator

from nmrquant.config.section import OneOrMore, Section
from nmrquant.fitting.mcmc.settings import SamplerSettings

# Section 2.5 of Astle et al. (2012). A third of it is their standard deviation.
PAPER_SHIFT_LIMIT_PPM = 0.03


class McmcSection(Section):
    priors: Literal["default", "paper"] = Field(
        SamplerSettings.priors,
        description="`paper` takes those of Astle et al., which allow for no template error. It also sets "
        "`shift_limit_ppm` to 0.03, unless you do.",
    )
    start: Literal["fast", "cold"] = Field(
        SamplerSettings.start,
        description="`fast` starts at the fast fit. `cold` starts with no metabolites, anneals, and needs a "
        "`burn_in` of thousands.",
    )
    chains: int = Field(SamplerSettings.chains, ge=1, le=64, description="Independent chains, run in turn.")
    burn_in: int = Field(SamplerSettings.burn_in, ge=20, le=10**7, description="Iterations of each before its draws.")
    draws: int = Field(SamplerSettings.draws, ge=20, le=10**5, description="Draws from each.")
    thin: int = Field(SamplerSettings.thin, ge=1, le=1000, description="Iterations for each draw.")
    temperatures: Annotated[tuple[float, ...], OneOrMore] = Field(
        SamplerSettings.temperatures,
        description="More than one, such as `[1, 1.02, 1.04]`, make each chain a tempered population.",
    )
    downsample: int | None = Field(
        None, ge=1, le=16, description="How many points are averaged into one. Left out, a line keeps 1.8 or more."
    )
    join_replicates: bool = Field(
        False,
        description="Spectra that `replicate_of` links in the sample sheet share their amounts, and then get no "
        "replicate CVs.",
    )
    keep_draws: bool = Field(SamplerSettings.keep_draws, description="Store the draws, for `export -o draws.nc`.")

    @field_validator("temperatures")
    @classmethod
    def _rising_from_one(cls, ladder: tuple[float, ...]) -> tuple[float, ...]:
        if ladder[:1] != (1,) or any(low >= high for low, high in pairwise(ladder)):
            raise ValueError("expected numbers that rise from 1, such as [1, 1.02, 1.04]")
        return ladder
