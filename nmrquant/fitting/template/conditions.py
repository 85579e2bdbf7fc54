"""The latent values of a sample: pH, axis offset, line width, overall level and presaturation."""

from dataclasses import dataclass, replace

import numpy as np

from nmrquant.fitting.template.candidates import PH_GRID
from nmrquant.fitting.template.results import Conditions
from nmrquant.fitting.template.sampler import Sampler
from nmrquant.fitting.template.state import (
    BROADENING,
    LATENT_COUNT,
    LOG_RESPONSE,
    LOG_WIDTH,
    OFFSET,
    OWN_PH,
    OWNING,
    POSITION,
)
from nmrquant.fitting.template.sweeps import Trace
from nmrquant.fitting.template.templates import compute_saturation
from nmrquant.spectra import Floats, Integers

# A multiplet is half trusted at this signal to noise.
HALF_TRUSTED = 6.0
# No body fluid is more alkaline, and up there amino acids travel so far that they fit any peaks.
MAX_NATURAL_PH = 8.9
# Multiplets near their expected positions are the likelier to be seen, so their scatter is never taken as small.
SCATTER_RANGE = 0.8, 2.0
# In standard deviations: stacked on an aromatic compound; with a pKa moved by salt; bound to a metal or protein.
DISPLACEMENTS = {OFFSET: (-7, -13, -18, -23), OWN_PH: (-7.5, -6, -4.5, -3, 3, 4.5, 6, 7.5), BROADENING: (6, 10, 13.5)}
# Each is about this much less likely than none.
DISPLACEMENT_NATS = 5.0


@dataclass(frozen=True)
class ConditionPriors:
    ph: float
    ph_spread: float
    offset_ppm: float
    offset_spread_ppm: float
    saturated_ppm: float

    def compute_cost(self, conditions: Conditions) -> float:
        deviations = (
            (conditions.ph - self.ph) / self.ph_spread,
            (conditions.offset_ppm - self.offset_ppm) / self.offset_spread_ppm,
        )
        return float(2.5 * np.log1p(np.square(deviations) / 4).sum())


def scan_conditions(sampler: Sampler, priors: ConditionPriors) -> Conditions:
    """The offset and pH at which the compounds of an empty `sampler`, each taken alone, have most evidence."""
    templates = sampler.templates
    travel_ppm = sampler.sum_by_compound(np.ptp(templates.titration_ppm, axis=1))
    observable = np.flatnonzero(sampler.is_observable)
    indicators = observable[travel_ppm[observable] > 0]
    # The ceilings hold for one position alone.
    sampler.compounds["log_max_amount"][indicators] += 1

    def select_best(trials: list[Conditions], compounds: Integers) -> Conditions:
        def compute_support(conditions: Conditions) -> float:
            sampler.set_conditions(conditions)
            return float(sampler.weigh_alone(compounds).sum()) - priors.compute_cost(conditions)

        return max(trials, key=compute_support)

    best, reach_ppm = sampler.conditions, max(4 * priors.offset_spread_ppm, 0.02)
    offsets_ppm = priors.offset_ppm + np.arange(-reach_ppm, reach_ppm + 1e-6, 0.004)
    phs = PH_GRID[::5][PH_GRID[::5] <= max(MAX_NATURAL_PH, priors.ph + 3 * priors.ph_spread)]
    best = select_best([replace(best, offset_ppm=float(ppm)) for ppm in offsets_ppm], observable)
    best = select_best([replace(best, ph=float(ph)) for ph in phs], indicators)
    return select_best([replace(best, ph=best.ph + step) for step in (-0.12, 0.0, 0.12)], indicators)


def try_displacements(sampler: Sampler, compounds: Integers) -> Integers:
    """Offer those of `compounds` that are not seen the rare latent values that a random draw would hardly ever try.

    Each keeps the one with most posterior weight, for the next sweep to accept or not. Returns those that keep any.
    """
    records, owners = sampler.compounds, sampler.templates.owners
    compounds = compounds[(records["amount"] * sampler.signal_to_noise)[compounds] < HALF_TRUSTED]
    sampler.remove(compounds)
    # A lone multiplet would find a peak somewhere.
    cluster_counts = (records["stop_cluster"] - records["first_cluster"])[compounds]
    is_indicator = np.isin(
        compounds, owners[np.abs(sampler.multiplets["loadings"][:, OWN_PH]) > sampler.multiplets["sd"][:, POSITION] / 2]
    )
    eligible = {OFFSET: cluster_counts > 2, OWN_PH: (cluster_counts > 1) & is_indicator, BROADENING: cluster_counts > 1}
    best, best_nats = np.zeros((len(compounds), LATENT_COUNT)), np.full(len(compounds), DISPLACEMENT_NATS)
    sampler.set_latents(compounds, best)
    best_nats += np.maximum(sampler.weigh_alone(compounds), 0)
    for latent, values in DISPLACEMENTS.items():
        chosen = np.flatnonzero(eligible[latent])
        for value in values:
            trial = value * (np.arange(LATENT_COUNT) == latent)
            sampler.set_latents(compounds[chosen], trial)
            nats = sampler.weigh_alone(compounds[chosen])
            best[chosen[nats > best_nats[chosen]]], best_nats[chosen] = trial, np.maximum(nats, best_nats[chosen])
    sampler.set_latents(compounds, best)
    return compounds[best.any(axis=1)]


def compute_trust(sampler: Sampler, trace: Trace) -> Floats:
    """From 0 to 1: how far the data, and not the prior, decide each multiplet's parameters."""
    power = (trace.amounts[:, sampler.templates.owners] * sampler.multiplets["precision"]) ** 2 * (
        trace.roles == OWNING
    )
    return np.mean(power / (power + HALF_TRUSTED**2), axis=0) ** 2


def update_conditions(sampler: Sampler, trace: Trace, priors: ConditionPriors) -> Conditions:
    """The latent values that suit the multiplets of a few sweeps."""
    templates, old, own = sampler.templates, sampler.conditions, sampler.multiplets
    trust = compute_trust(sampler, trace) * ~templates.is_pinned
    if trust.sum() < 1:
        return old
    deviations = np.median(trace.parameters, axis=0) - own["mean"]
    # The multiplets of one compound share its errors.
    weights = trust / np.sqrt(np.maximum(sampler.sum_by_compound(trust), 1))[templates.owners]

    sd = np.sqrt(own["sd"][:, POSITION] ** 2 + own["loadings"][:, OFFSET] ** 2 + own["loadings"][:, OWN_PH] ** 2)
    design = np.column_stack([np.ones(len(sd)), templates.compute_titration(old.ph)[1], templates.loadings_ppm])
    design /= sampler.frame.step_ppm * sd[:, None]
    prior_sds = np.r_[priors.offset_spread_ppm, priors.ph_spread, np.ones(len(old.factors))]
    to_prior = np.r_[priors.offset_ppm - old.offset_ppm, priors.ph - old.ph, np.negative(old.factors)]
    change = fit_robustly(
        np.vstack([design, np.diag(1 / prior_sds)]),
        np.r_[deviations[:, POSITION] / sd, to_prior / prior_sds],
        np.r_[weights, np.ones(len(prior_sds))],
    )
    # Half of Student's t with 4 degrees of freedom lies within 0.74.
    misses = old.scatter * np.abs(deviations[:, POSITION] / sd - design @ change) / 0.74
    scatter = float(np.clip(compute_weighted_median(np.r_[misses, 1], np.r_[weights, 4]), *SCATTER_RANGE))
    ph = float(np.clip(old.ph + np.clip(change[1], -0.5, 0.5), PH_GRID[0], PH_GRID[-1]))

    amounts, levels = np.median(trace.amounts, axis=0), sampler.levels
    level_weights = np.minimum(sampler.sum_by_compound(trust), 1) * (amounts > 0) / levels.log_level_sd**2
    level_deviations = np.log(amounts + 1e-30) - levels.log_level - old.log_scale
    return replace(
        old,
        offset_ppm=old.offset_ppm + float(change[0]),
        ph=ph,
        factors=tuple((old.factors + change[2:]).tolist()),
        scatter=scatter,
        log_width=old.log_width + compute_weighted_median(np.r_[deviations[:, LOG_WIDTH], 0], np.r_[weights, 2]),
        log_scale=old.log_scale + compute_weighted_median(np.r_[level_deviations, 0], np.r_[level_weights, 2]),
        saturated_ppm=_estimate_saturation(sampler, deviations[:, LOG_RESPONSE], trust, priors),
    )


def _estimate_saturation(sampler: Sampler, deviations: Floats, trust: Floats, priors: ConditionPriors) -> float:
    """From how each compound's multiplets fall off towards the water."""
    seen, old = np.flatnonzero(trust > 0.1), sampler.conditions
    shifts_ppm = sampler.templates.compute_library_ppm(old)[seen] - old.offset_ppm
    _, owners = np.unique(sampler.templates.owners[seen], return_inverse=True)
    weights, tried = trust[seen] / sampler.multiplets["sd"][seen, LOG_RESPONSE] ** 2, np.linspace(0, 0.6, 31)

    def compute_cost(saturated_ppm: float) -> float:
        change = compute_saturation(shifts_ppm, saturated_ppm) - compute_saturation(shifts_ppm, old.saturated_ppm)
        misses = deviations[seen] - change
        misses -= (np.bincount(owners, weights * misses) / np.bincount(owners, weights))[owners]
        return float(0.5 * weights @ misses**2 + abs(saturated_ppm - priors.saturated_ppm) / 0.1)

    return float(min(tried, key=compute_cost))


def fit_robustly(design: Floats, observed: Floats, weights: Floats) -> Floats:
    """Linear regression under Student's t. Rows are in units of their standard deviations."""
    solution = np.zeros(design.shape[1])
    for _ in range(8):
        weighted = design.T * (weights * 5 / (4 + (observed - design @ solution) ** 2))
        solution = np.linalg.solve(weighted @ design, weighted @ observed)
    return solution


def compute_weighted_median(values: Floats, weights: Floats) -> float:
    order = np.argsort(values)
    order = order[weights[order] > 0]
    below = np.cumsum(weights[order]) - weights[order] / 2
    return float(np.interp(weights.sum() / 2, below, values[order]))
