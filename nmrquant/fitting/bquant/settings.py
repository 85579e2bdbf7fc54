"""What a user can ask of BQuant."""

from dataclasses import dataclass

# With fewer, how an amount varies between spectra cannot be told from misfit.
LEAST_SPECTRA = 5


@dataclass(frozen=True)
class BQuantSettings:
    # The paper's choice: a region seldom holds more compounds that can be seen.
    candidates_per_region: int = 35
    prior_inclusion: float = 0.5
    chains: int = 4
    burn_in: int = 50
    draws: int = 250
