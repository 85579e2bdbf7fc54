"""What a user can ask of the sampler."""

from dataclasses import dataclass
from typing import Literal

# Under the default priors the block moves mix well alone. The paper's get every move in every iteration.
THOROUGH_EVERY = {"default": 10, "paper": 1}


@dataclass(frozen=True)
class Schedule:
    burn_in: int
    draws: int
    thin: int = 1
    # Of the population, from 1 up. Only the chain at 1 is recorded.
    temperatures: tuple[float, ...] = (1.0,)
    # Once annealing is over, only one in so many iterations has the plain moves and the leaps.
    thorough_every: int = 1


@dataclass(frozen=True)
class SamplerSettings:
    priors: Literal["default", "paper"] = "default"
    start: Literal["fast", "cold"] = "fast"
    chains: int = 2
    burn_in: int = 200
    draws: int = 800
    thin: int = 2
    temperatures: tuple[float, ...] = (1.0,)
    # How many points are averaged into one; None chooses by the line width.
    downsample: int | None = None
    keep_draws: bool = False

    @property
    def schedule(self) -> Schedule:
        return Schedule(self.burn_in, self.draws, self.thin, self.temperatures, THOROUGH_EVERY[self.priors])
