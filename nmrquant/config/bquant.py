"""The `deconvolve.bquant` section."""

from pydantic import Field

from nmrquant.config.section import Section
from nmrquant.fitting.bquant.settings import BQuantSettings


class BQuantSection(Section):
    candidates_per_region: int = Field(
        BQuantSettings.candidates_per_region, ge=1, le=500, description="How many pass the screening in each region."
    )
    prior_inclusion: float = Field(
        BQuantSettings.prior_inclusion,
        gt=0,
        lt=1,
        description="The prior probability that a candidate is in the model. Less gives sparser models.",
    )
    chains: int = Field(
        BQuantSettings.chains, ge=2, le=64, description="Independent chains. Every second one starts with no candidate."
    )
    burn_in: int = Field(BQuantSettings.burn_in, ge=10, le=10**5, description="Sweeps of each before its draws.")
    draws: int = Field(BQuantSettings.draws, ge=20, le=10**5, description="Draws from each.")
