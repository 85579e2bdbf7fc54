"""Select the compounds of one group of spectra, and sum up the posterior."""

from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit, ndtri

from nmrquant.fitting.bquant.gibbs import Draws, sample
from nmrquant.fitting.bquant.group import Group
from nmrquant.fitting.bquant.identity import covariation
from nmrquant.fitting.bquant.problem import OUT, SIGNIFICANT
from nmrquant.fitting.bquant.screening import LEAST_SIGNAL
from nmrquant.fitting.bquant.settings import BQuantSettings
from nmrquant.fitting.mcmc.diagnostics import NOT_SAMPLED, convergence_of
from nmrquant.fitting.template.posterior import TEMPLATE_SD
from nmrquant.fitting.template.results import NOT_OBSERVABLE, Status, Verdict
from nmrquant.spectra import Floats, Integers, Mask

# The median probability model.
IDENTIFIED = 0.5
# In standard deviations of a blank. Less than the search needs, for the group has already fixed the positions.
DETECTION_SDS = 3.0
MOST_MODELS = 10
# A candidate that is in the model less often has too few amounts to judge the chains by.
SELDOM = 0.05
# The model treats the misfit of neighbouring cells as independent; an overlapping peak is not.
CURVATURE_FACTOR = 1.3


class Summary(NamedTuple):
    """One candidate in one group. Amounts are the mean over its samples of the area of one proton."""

    candidate: int
    mean: float
    lower: float
    upper: float
    # The frequencies of γ = 1, and of γ = δ = 1.
    included: float
    significant: float
    # That its signal is no unknown compound's.
    identity: float
    rhat: float
    ess: float

    @property
    def probability(self) -> float:
        return self.significant * self.identity


class Model(NamedTuple):
    probability: float
    candidates: tuple[int, ...]


@dataclass(frozen=True)
class Selection:
    """Of the candidates that passed the screening."""

    summaries: tuple[Summary, ...] = ()
    # By sample, then candidate.
    verdicts: tuple[dict[int, Verdict], ...] = ()
    models: tuple[Model, ...] = ()
    # The limits of each region of the grid, and the likeliest sets among the candidates that show in it.
    regional_models: tuple[tuple[float, float, tuple[Model, ...]], ...] = ()


def select(group: Group, log_odds: Floats, settings: BQuantSettings, rng: np.random.Generator) -> Selection:
    """`log_odds` are for each candidate against a look-alike, by sample, before the group's own evidence."""
    signals = group.screen(settings.candidates_per_region)
    if not len(group.candidates):
        return Selection(verdicts=({},) * len(log_odds), models=(Model(1.0, ()),))
    variance = group.variance()
    problem, start, unit = group.problem(settings.prior_inclusion, variance)
    units = np.outer(group.scale, unit)
    draws = sample(problem, start, units, settings, rng)
    identity = expit(log_odds[:, group.candidates] + covariation(group, variance))
    summaries = tuple(
        _summary(candidate, draws, column, identity[:, column].max())
        for column, candidate in enumerate(group.candidates.tolist())
    )
    # A spectrum with no data at a candidate's places has no precision, and so no limit.
    precisions = np.einsum("ill->il", problem.gram[1:])
    own = np.divide(1, precisions, out=np.full_like(precisions, np.inf), where=precisions > 0)
    blank_sds = units * np.sqrt(problem.spike_sd**2 + variance * own)
    verdicts = tuple(
        {summary.candidate: _verdict(summary, *numbers) for summary, *numbers in zip(summaries, *rows, strict=True)}
        for rows in zip(draws.amounts, draws.amount_sds, blank_sds, identity, strict=True)
    )
    states = draws.states.reshape(-1, len(summaries))
    held = (states == SIGNIFICANT) & (rng.random(states.shape) < identity.max(axis=0))
    cells = group.grid.cells
    regional = tuple(
        (cells.low_ppm[span][0], cells.high_ppm[span][-1], _models(held[:, shown], group.candidates[shown]))
        for span, shown in zip(group.grid.spans, signals >= LEAST_SIGNAL, strict=True)
        if shown.any()
    )
    return Selection(summaries, verdicts, _models(held, group.candidates), regional)


def _summary(candidate: int, draws: Draws, column: int, identity: float) -> Summary:
    states, amounts = draws.states[..., column], draws.mean_amounts[..., column]
    lower, upper = np.maximum(np.percentile(amounts, [2.5, 97.5]), 0).tolist()
    included, significant = float(np.mean(states != OUT)), float(np.mean(states == SIGNIFICANT))
    mixing = convergence_of(amounts) if included > SELDOM else NOT_SAMPLED
    return Summary(candidate, max(float(amounts.mean()), 0), lower, upper, included, significant, identity, *mixing)


def _verdict(summary: Summary, amount: float, sd: float, blank_sd: float, identity: float) -> Verdict:
    """`amount` and `sd` hold if the candidate is in the model and no look-alike. Otherwise its amount is 0."""
    if np.isinf(blank_sd):
        return NOT_OBSERVABLE
    amount, held, probability = max(amount, 0.0), summary.included * identity, summary.significant * identity
    sd, lod = float(np.hypot(CURVATURE_FACTOR * sd, TEMPLATE_SD * amount)), DETECTION_SDS * blank_sd
    # As in the template fit, the estimate falls with the probability once absence is the likelier.
    estimate = amount * min(1.0, held / IDENTIFIED)
    lower = max(amount + sd * ndtri(1 - 0.975 / held), 0.0) if held > 0.975 else 0.0
    upper = max(amount + sd * ndtri(0.975), lod if probability < IDENTIFIED else 0.0)
    status: Status = "below_lod" if amount < lod else "detected" if probability >= IDENTIFIED else "ambiguous"
    return Verdict(estimate, lower, upper, lod, probability, status)


def _models(held: Mask, candidates: Integers) -> tuple[Model, ...]:
    counts = Counter(tuple(candidates[row].tolist()) for row in held)
    return tuple(Model(count / len(held), members) for members, count in counts.most_common(MOST_MODELS))
