"""From the sampler's trace to each compound's estimate, interval, probability, limit and status."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from scipy.special import logit, ndtri

from nmrquant.fitting.template.candidates import Candidate
from nmrquant.fitting.template.conditions import compute_trust
from nmrquant.fitting.template.results import NOT_OBSERVABLE, Finding, Verdict
from nmrquant.fitting.template.sampler import Sampler
from nmrquant.fitting.template.state import LOG_RESPONSE, LOG_WIDTH, MISSING, POSITION, STRETCH
from nmrquant.fitting.template.sweeps import Trace
from nmrquant.spectra import Floats, Integers

# In standard deviations of a blank. Above the usual 3.3, because many positions are tried.
DETECTION_SDS = 5.0
# What no fit can see: the share by which a whole template, or its line shape, is wrong.
TEMPLATE_SD = 0.04
# An amount this factor from the estimate is another assignment, not another fit of the same peaks.
OTHER_ASSIGNMENT = 2.0
COVERAGE = 0.95
# Short chains seldom reach the largest amounts that could lie hidden. Calibrated on urines of known composition.
LIMIT_FACTOR = 1.4
# A compound has lines in the reported fit if its estimate has this signal to noise.
DRAWN_SIGNAL_TO_NOISE = 2.5


def estimate_amount(amounts: Floats, weights: Floats, blank_sd: float, hidden_sd: float) -> Verdict:
    """From a weighted ensemble of amounts.

    `blank_sd` is that of an amount in the clutter alone, and `hidden_sd` that under all the signal that is there.
    """
    order = np.argsort(amounts)
    amounts, weights = amounts[order], weights[order] / weights.sum()
    below, absent = np.cumsum(weights), float(weights[amounts == 0].sum())
    # The mean of the middle half moves smoothly from one assignment to another, and a rare one does not move it.
    estimate = float(2 * np.diff(np.clip(np.r_[0, below], 0.25, 0.75)) @ amounts)
    # Absence is left outside the interval if that is possible, and the tails share what remains.
    tail = max(1 - COVERAGE - absent, 0) / 2
    shares = [min(absent + tail, 1 - COVERAGE), 1 - max(tail, 0.01), 0.995]
    lower, upper, limit = amounts[np.minimum(np.searchsorted(below, shares), len(below) - 1)].tolist()
    error = float(ndtri(1 - max(tail, 0.01) if absent < 1 - COVERAGE else 0.975)) * TEMPLATE_SD * estimate
    lower, upper = (
        max(estimate - float(np.hypot(estimate - lower, error)), 0.0),
        estimate + float(np.hypot(upper - estimate, error)),
    )
    if OTHER_ASSIGNMENT * lower > estimate > max(upper / OTHER_ASSIGNMENT, DETECTION_SDS * blank_sd):
        return Verdict(estimate, lower, upper, DETECTION_SDS * blank_sd, 1 - absent, "detected")
    lod = DETECTION_SDS * hidden_sd
    if estimate < lod:
        return Verdict(estimate, 0.0, max(LIMIT_FACTOR * limit, upper, lod), lod, 1 - absent, "below_lod")
    return Verdict(estimate, lower, upper, lod, 1 - absent, "ambiguous")


def summarise_trace(
    sampler: Sampler, trace: Trace, compounds: Integers, candidates: Sequence[Candidate], range_ppm: tuple[float, float]
) -> dict[int, Finding]:
    """The findings of those `compounds` that are candidates. The state of all of them becomes the reported fit."""
    unit, signal_to_noise = sampler.frame.unit_area, sampler.signal_to_noise
    prominence = np.sqrt(np.bincount(sampler.cluster_owners, sampler.clusters["prominence"] ** 2, len(signal_to_noise)))
    trust, summaries = compute_trust(sampler, trace), {}
    for compound in compounds.tolist():
        amounts, weights = (each[:, compound].astype(float).ravel() for each in (trace.lattices, trace.probabilities))
        if not (signal_to_noise[compound] > 0 and weights.any()):
            summaries[compound] = NOT_OBSERVABLE, -np.inf, np.nan, np.nan
            continue
        amounts, weights = amounts[weights > 0], weights[weights > 0] / weights.sum()
        verdict = estimate_amount(
            amounts * unit, weights, unit / prominence[compound], unit / signal_to_noise[compound]
        )
        is_drawn = verdict.amount / unit * signal_to_noise[compound] > DRAWN_SIGNAL_TO_NOISE
        _set_typical_state(sampler, trace, compound, verdict.amount / unit * is_drawn)
        seen = np.clip(weights @ (amounts * signal_to_noise[compound] > DRAWN_SIGNAL_TO_NOISE), 1e-6, 1 - 1e-6)
        levels, weights = np.log(amounts[amounts > 0]) - sampler.conditions.log_scale, weights[amounts > 0] + 1e-300
        level = np.average(levels, weights=weights)
        level_sd = np.sqrt(np.average((levels - level) ** 2, weights=weights))
        summaries[compound] = verdict, float(logit(seen)) if is_drawn else -np.inf, float(level), float(level_sd)
    columns = _describe_multiplets(sampler, trust)
    return {
        compound: _build_finding(sampler, candidates[compound], compound, summary, columns, range_ppm)
        for compound, summary in summaries.items()
        if compound < len(candidates)
    }


def _set_typical_state(sampler: Sampler, trace: Trace, compound: int, amount: float) -> None:
    """Each multiplet gets its median position at about this amount, and the median shape that it had there."""
    record = sampler.compounds[compound]
    record["amount"] = amount
    if not amount:
        return
    distances = np.abs(np.log((trace.amounts[:, compound] + 1e-9 * amount) / amount))
    sweeps = distances <= distances.min() + np.log(OTHER_ASSIGNMENT) / 2
    own, clusters = (slice(record[f"first_{name}"], record[f"stop_{name}"]) for name in ("multiplet", "cluster"))
    draws = trace.parameters[sweeps, own].astype(float)
    middle = np.sort(draws[:, :, POSITION], axis=0)[len(draws) // 2]
    is_near = np.abs(draws[:, :, POSITION] - middle) < 1.5
    sampler.multiplets["parameters"][own] = (draws * is_near[:, :, None]).sum(axis=0) / is_near.sum(axis=0)[:, None]
    roles = np.sort(trace.roles[sweeps, own], axis=0)[len(draws) // 2]
    sampler.clusters["role"][clusters] = roles[sampler.cluster_starts[clusters] - own.start]


def _describe_multiplets(sampler: Sampler, trust: Floats) -> Floats:
    """A row for each array of `Finding` after `library_ppm`, and a column a multiplet."""
    templates, conditions, frame = sampler.templates, sampler.conditions, sampler.frame
    parameters = sampler.multiplets["parameters"]
    departures, fitted_ppm = parameters - sampler.multiplets["mean"], frame.to_ppm(parameters[:, POSITION])
    # The cohort's own factors are not the library's, and so count as a departure.
    library = replace(conditions, factors=conditions.library_factors)
    is_missing = sampler.clusters["role"][sampler.cluster_of] == MISSING
    return np.array(
        [
            fitted_ppm,
            np.exp(parameters[:, LOG_WIDTH]) * frame.step_hz,
            fitted_ppm - templates.compute_library_ppm(library),
            departures[:, LOG_WIDTH] + templates.log_width,
            parameters[:, STRETCH],
            np.where(is_missing, -np.inf, departures[:, LOG_RESPONSE] + templates.log_response),
            trust * ~templates.is_pinned,
        ]
    )


def _build_finding(
    sampler: Sampler,
    candidate: Candidate,
    compound: int,
    summary: tuple[Verdict, float, float, float],
    columns: Floats,
    range_ppm: tuple[float, float],
) -> Finding:
    record, templates = sampler.compounds[compound], sampler.templates
    own = np.arange(record["first_multiplet"], record["stop_multiplet"])
    expected_ppm, (low, high) = (
        sampler.frame.to_ppm(sampler.multiplets["mean"][own, POSITION]),
        range_ppm,
    )
    own = own[(expected_ppm >= low) & (expected_ppm <= high)]
    groups, arrays = templates.groups[own], np.full((1 + len(columns), len(candidate.included)), np.nan)
    shifts_ppm = np.array([group.shift_ppm for group in candidate.compound.groups.values()])
    arrays[0, groups] = shifts_ppm[groups] + templates.mass_offset_ppm[own]
    arrays[1:, groups] = columns[:, own] if record["amount"] else np.nan
    arrays[-1] = np.nan_to_num(arrays[-1])
    return Finding(summary[0] if len(own) else NOT_OBSERVABLE, *summary[1:], *arrays)
