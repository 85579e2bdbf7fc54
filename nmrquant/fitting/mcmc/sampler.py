"""Run chains: annealed burn-in, the tempered population, and the record of their draws."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numba import typeof
from scipy.special import ndtr

from nmrquant.fitting.mcmc import gibbs, symlets
from nmrquant.fitting.mcmc.chain import Chain, blank_chain
from nmrquant.fitting.mcmc.changes import redraw
from nmrquant.fitting.mcmc.posterior import POSITION, Posterior
from nmrquant.fitting.mcmc.settings import Schedule
from nmrquant.fitting.mcmc.sweeps import iterate
from nmrquant.spectra import Floats

# Annealing ends after this share of the burn-in. The rest tunes the steps at the final temperature.
ANNEALED_SHARE = 0.75
FIRST_STEP = 0.1
# A signal stands out of the noise when its square is this many times the variance.
STANDS_OUT = 9.0


class Start(NamedTuple):
    amounts: Floats
    parameters: Floats
    # The temperature from which the burn-in cools.
    heat: float = 1.0


class Draws(NamedTuple):
    """Of one chain, or with a first axis for several."""

    amounts: Floats
    parameters: Floats
    # The share of exchanges that were accepted, for each pair of neighbouring temperatures.
    exchange_rates: Floats


def started_chain(posterior: Posterior, start: Start, rng: np.random.Generator) -> Chain:
    """The wavelets begin with whatever the templates leave that stands out of the heated noise."""
    spectra, chain = posterior.spectra, blank_chain(posterior, start.amounts, start.parameters)
    unknown, levels = chain.unknown, spectra.bands.shape[1] - 2
    redraw(posterior, chain)
    noise = start.heat * spectra.noise
    freedom = np.maximum(1 / unknown.shrinkage, unknown.residual**2 - STANDS_OUT * noise)
    unknown.wavelets[:] = unknown.residual * freedom / (freedom + noise)
    redraw(posterior, chain)
    shortfalls = np.split(np.maximum(spectra.floor - unknown.signal, 0), spectra.starts[1:-1])
    unknown.wavelets[:] += np.concatenate([symlets.transform(part, levels) for part in shortfalls])
    redraw(posterior, chain)
    gibbs.draw_shrinkage(spectra, unknown, rng)
    gibbs.draw_limits(spectra, unknown, rng)
    return chain


def cooling(heat: float, burn_in: int) -> Floats:
    """The factor on the temperatures during burn-in. Its log falls to 0 as the complement of a normal cdf."""
    left = ndtr(1 - 3 * np.arange(burn_in) / (ANNEALED_SHARE * burn_in)) - ndtr(-2)
    return heat ** (np.maximum(left, 0) / (ndtr(1) - ndtr(-2)))


class Population:
    """A chain for each temperature, the coldest first. The steps of the walks stay with the temperature."""

    def __init__(self, posterior: Posterior, start: Start, schedule: Schedule, rng: np.random.Generator) -> None:
        self.posterior, self.schedule, self.rng = posterior, schedule, rng
        self.chains = [started_chain(posterior, start, rng) for _ in schedule.temperatures]
        self.steps = np.full((len(self.chains), 2, *start.parameters.shape), FIRST_STEP)
        self.iterations, self.exchanges = 0, np.zeros(len(self.chains) - 1)
        self._kernel: Callable[..., None] | None = None

    def advance(self, heat: float = 1.0, learning_rate: float = 0.0) -> None:
        temperatures = [float(heat * temperature) for temperature in self.schedule.temperatures]
        thorough = bool(heat > 1) or self.iterations % self.schedule.thorough_every == 0
        for chain, temperature, steps in zip(self.chains, temperatures, self.steps, strict=True):
            others = [other.templates.parameters[:, POSITION] for other in self.chains if other is not chain]
            donors = np.array(others).reshape(len(others), steps.shape[1])
            self._iterate(self.posterior, chain, self.rng, temperature, steps, float(learning_rate), donors, thorough)
        for lower in range(len(self.exchanges)):
            self.exchanges[lower] += self.exchange(lower, 1 / temperatures[lower] - 1 / temperatures[lower + 1])
        self.iterations += 1

    def _iterate(self, *arguments: object) -> None:
        """Numba would work out the arguments' types on every call, which takes a fifth of a small iteration."""
        self._kernel = self._kernel or iterate.compile(tuple(map(typeof, arguments)))  # type: ignore[attr-defined]
        self._kernel(*arguments)

    def exchange(self, lower: int, inverse_gap: float) -> bool:
        """Offer two neighbours in the ladder each other's state."""
        cold, hot = self.chains[lower : lower + 2]
        gain = gibbs.energy(self.posterior.spectra, cold.unknown) - gibbs.energy(self.posterior.spectra, hot.unknown)
        if accepted := inverse_gap * gain > -self.rng.standard_exponential():
            self.chains[lower : lower + 2] = hot, cold
        return accepted


def run_chain(posterior: Posterior, start: Start, schedule: Schedule, rng: np.random.Generator) -> Draws:
    population = Population(posterior, start, schedule, rng)
    for iteration, heat in enumerate(cooling(start.heat, schedule.burn_in), 1):
        population.advance(heat, learning_rate=min(1.0, 4 / iteration**0.5))
    population.exchanges[:] = 0
    amounts, parameters = (np.empty((schedule.draws, *part.shape)) for part in (start.amounts, start.parameters))
    for draw in range(schedule.draws):
        for _ in range(schedule.thin):
            population.advance()
        templates = population.chains[0].templates
        amounts[draw], parameters[draw] = templates.amounts, templates.parameters
    return Draws(amounts, parameters, population.exchanges / (schedule.draws * schedule.thin))
