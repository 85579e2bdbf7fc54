"""A study's priors, from its pilot fits: one step of expectation-maximisation on their soft assignments."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace
from hashlib import sha256
from typing import Any

import numpy as np

from nmrquant.fitting.template.candidates import FACTOR_COUNT, Candidate
from nmrquant.fitting.template.results import SampleFit
from nmrquant.spectra import Floats

MIN_SAMPLES = 3
# More pilots change the priors little.
MAX_PILOTS = 14
# The library's spreads and prevalences count as so many samples.
LIBRARY_WEIGHT = 2.0
# Samples are never taken to agree better than this share of the library's spread.
MIN_SPREAD_SHARE = 0.3
# The samples that it takes to learn each factor.
SAMPLES_PER_FACTOR = 5


@dataclass(frozen=True)
class PilotTable:
    """The fields of `Finding`: a row a pilot, and a column a candidate or a group of one. Zero replaces NaN."""

    names: tuple[str, ...]
    probability: Floats
    log_level: Floats
    log_level_sd: Floats
    offset_ppm: Floats
    log_width: Floats
    stretch: Floats
    log_response: Floats
    trust: Floats

    @classmethod
    def from_fits(cls, fits: Mapping[str, SampleFit]) -> PilotTable:
        probability = [[finding.verdict.probability for finding in fit.findings] for fit in fits.values()]
        columns = (
            [np.hstack([getattr(finding, field.name) for finding in fit.findings]) for fit in fits.values()]
            for field in fields(cls)[2:]
        )
        return cls(tuple(fits), np.array(probability), *(np.nan_to_num(np.array(each), neginf=0.0) for each in columns))

    def drop(self, name: str | None) -> PilotTable:
        kept = [index for index, own in enumerate(self.names) if own != name]
        return PilotTable(
            tuple(self.names[index] for index in kept), *(getattr(self, f.name)[kept] for f in fields(self)[1:])
        )


def choose_pilots(samples: Sequence[str]) -> list[str]:
    """By a hash of each name, so that their order does not matter and most added samples displace none."""
    return sorted(sorted(samples, key=lambda name: sha256(name.encode(errors="replace")).digest())[:MAX_PILOTS])


def learn_candidates(library: Sequence[Candidate], pilots: PilotTable) -> list[Candidate]:
    def gather(name: str) -> Floats:
        return np.concatenate([getattr(candidate, name) for candidate in library])

    constant = np.ones((len(pilots.names), 1))
    spread_ppm = gather("spread_ppm")
    design = np.column_stack([constant, _find_factors(pilots.offset_ppm / spread_ppm, pilots.trust)])
    positions, learned_spread_ppm = _regress(pilots.offset_ppm, pilots.trust, design, spread_ppm)
    loadings_ppm = gather("loadings_ppm")
    loadings_ppm[:, 1 : design.shape[1]] = positions[:, 1:]
    widths, width_sd = _regress(pilots.log_width, pilots.trust, constant, gather("log_width_sd"))
    # A cohort repeats its unknown peaks too. They become as much likelier at the learned position as the compound does.
    unknown_factor = spread_ppm / learned_spread_ppm * (1 + (positions[:, 0] / spread_ppm) ** 2 / 4) ** 2.5
    by_group = {
        "offset_ppm": positions[:, 0],
        "spread_ppm": learned_spread_ppm,
        "loadings_ppm": loadings_ppm,
        "log_width": widths[:, 0],
        "log_width_sd": width_sd,
        "stretch": _regress(pilots.stretch, pilots.trust, constant, np.full(len(spread_ppm), 0.02))[0][:, 0],
        "unknown_factor": unknown_factor,
    }
    starts = np.cumsum([0, *(len(candidate.included) for candidate in library)])
    candidates = []
    for index, candidate in enumerate(library):
        learned: dict[str, Any] = {name: values[starts[index] : starts[index + 1]] for name, values in by_group.items()}
        candidates.append(replace(candidate, **learned | _learn_level(candidate, pilots, index)))
    return candidates


def _find_factors(deviations: Floats, trust: Floats) -> Floats:
    """The pilots' scores on the principal components of their positions, a column a factor."""
    count = min(len(trust) // SAMPLES_PER_FACTOR, FACTOR_COUNT - 1)
    centred = np.clip(deviations - (trust * deviations).sum(axis=0) / (trust.sum(axis=0) + 1e-9), -2, 2) * trust
    # A multiplet that few pilots show would make a factor of those few.
    centred *= trust.mean(axis=0)
    return np.linalg.eigh(centred @ centred.T)[1][:, ::-1][:, :count] * np.sqrt(len(trust))


def _regress(values: Floats, trust: Floats, design: Floats, sd: Floats) -> tuple[Floats, Floats]:
    """For each column of `values`: its coefficients on `design` under Student's t, and the spread that remains.

    The library's `sd` is the prior spread of the first coefficient, and half of it that of the others.
    """
    scaled, weights, variance = (values / sd).T, trust.T, np.ones(len(sd))
    prior = np.diag(np.where(np.arange(design.shape[1]) == 0, 1.0, 4.0))
    for _ in range(4):
        weighted = weights[:, :, None] * design / variance[:, None, None]
        covariance = np.linalg.inv(design.T @ weighted + prior)
        coefficients = np.einsum("gij,gpj,gp->gi", covariance, weighted, scaled)
        squares = (scaled - coefficients @ design.T) ** 2
        weights = trust.T * 5 / (4 + squares / variance[:, None])
        uncertainty = np.einsum("pi,gij,pj->gp", design, covariance, design)
        variance = ((weights * (squares + uncertainty)).sum(axis=1) + 0.5) / (trust.sum(axis=0) + 0.5)
    # A multiplet that only some pilots show may have been another compound's peak in those.
    unseen = LIBRARY_WEIGHT / (LIBRARY_WEIGHT + trust.sum(axis=0) ** 2)
    variance = (1 - unseen) * (variance + covariance[:, 0, 0]) + unseen
    return coefficients * sd[:, None], sd * np.sqrt(np.maximum(variance, MIN_SPREAD_SHARE**2))


def _learn_level(candidate: Candidate, pilots: PilotTable, index: int) -> dict[str, Any]:
    observed = np.isfinite(pilots.probability[:, index])
    weights, levels = pilots.probability[observed, index], pilots.log_level[observed, index]
    prevalence = (weights.sum() + LIBRARY_WEIGHT * candidate.prevalence) / (len(weights) + LIBRARY_WEIGHT)
    if weights.sum() < 1:
        return {"prevalence": prevalence}
    sd = min(candidate.log_level_sd, 2.0)
    mean = (weights @ levels + candidate.has_level * candidate.log_level) / (weights.sum() + candidate.has_level)
    squares = weights @ ((levels - mean) ** 2 + pilots.log_level_sd[observed, index] ** 2) + LIBRARY_WEIGHT * sd**2
    return {
        "prevalence": prevalence,
        "log_level": mean,
        "log_level_sd": np.sqrt(squares / (weights.sum() + LIBRARY_WEIGHT)),
    }
