"""The compounds that could own a peak."""

from typing import NamedTuple

import numpy as np

from nmrquant.fitting.template.edits.refit import VOUCHED_UNKNOWN_FACTOR
from nmrquant.fitting.template.fit import SpectrumFit
from nmrquant.fitting.template.sampler import Sampler
from nmrquant.fitting.template.state import LOG_RESPONSE, POSITION
from nmrquant.spectra import Floats

# The fit has already failed to put a compound here within its limits, so the search reaches this much further.
FURTHER_PPM = 0.04
MAX_TRIED, MAX_OFFERED = 40, 10
# One of the multiplet's main lines must lie this near the peak, and be this share of its tallest.
ON_PEAK_HZ, MAIN_LINE_SHARE = 2.0, 0.25
# A peak rises from the lowest point this near. A compound must make up this share of it, and the more the better.
FOOT_HZ, MIN_SHARE, SHARE_NATS = 15.0, 0.02, 3.0
# For the order alone: a multiplet is seldom better known than this.
MIN_SPREAD_PPM = 0.006


class Suggestion(NamedTuple):
    compound: int
    group: int
    # The centre of mass at which it matches best, and how far that is from where it was expected.
    position_ppm: float
    from_expected_ppm: float
    # How much of the peak's height it would make up.
    share: float
    # The log Bayes factor of the whole compound with this multiplet there, less the cost of so far a move.
    score: float


def suggest_owners(whole: SpectrumFit, peak_ppm: float) -> list[Suggestion]:
    """The best first. The signal of compounds that are not `detected` counts as free."""
    base = whole.sampler.copy()
    base.remove(np.flatnonzero([finding.verdict.status != "detected" for finding in whole.findings]))
    templates, multiplets, peak = base.templates, base.multiplets, base.frame.to_points(np.array(peak_ppm))
    reach = FURTHER_PPM / base.frame.step_ppm + 2 * templates.line_spreads
    is_near = (multiplets["low"][:, POSITION] - reach < peak) & (peak < multiplets["high"][:, POSITION] + reach)
    near = np.flatnonzero(is_near & (templates.owners < len(whole.candidates)))
    # Common compounds and groups of many protons make most peaks.
    distances = np.maximum(np.abs(peak - multiplets["mean"][near, POSITION]) - templates.line_spreads[near], 0)
    likeness = np.sqrt(base.levels.prevalence[templates.owners[near]] + 1e-9) * templates.protons[near]
    ranked = near[np.argsort(_compute_move_cost(base, near, distances) - np.log(likeness), kind="stable")]
    tried = (_try_multiplet(whole, base.copy(), multiplet, peak_ppm) for multiplet in ranked[:MAX_TRIED].tolist())
    found = sorted((each for each in tried if each and each.share >= MIN_SHARE), key=lambda each: each.score)
    best = {each.compound: each for each in found}
    return sorted(best.values(), key=lambda each: -each.score - SHARE_NATS * np.log(min(each.share, 1)))[:MAX_OFFERED]


def _compute_move_cost(sampler: Sampler, multiplets: np.ndarray | int, distances: Floats) -> Floats:
    spreads = np.hypot(sampler.multiplets["sd"][multiplets, POSITION], MIN_SPREAD_PPM / sampler.frame.step_ppm)
    return 2.5 * np.log1p((distances / spreads) ** 2 / 4)


def _try_multiplet(whole: SpectrumFit, sampler: Sampler, multiplet: int, peak_ppm: float) -> Suggestion | None:
    """Its cluster's prior is moved so that any of its main lines may lie on the peak."""
    frame, templates, records = sampler.frame, sampler.templates, sampler.multiplets
    compound, expected = int(templates.owners[multiplet]), records["mean"][multiplet, POSITION]
    lines = slice(*templates.sticks.starts[multiplet : multiplet + 2])
    offsets, protons = templates.line_offsets[lines], templates.line_protons[lines]
    main, peak = offsets[protons >= MAIN_LINE_SHARE * protons.max()], float(frame.to_points(np.array(peak_ppm)))
    reach, members = np.ptp(main) / 2 + ON_PEAK_HZ / frame.step_hz, sampler.cluster_of == sampler.cluster_of[multiplet]
    sampler.remove(np.array([compound]))
    centres = records["mean"][members, POSITION] + peak - (main.max() + main.min()) / 2 - expected
    for name, value in (("mean", centres), ("low", centres - reach), ("high", centres + reach), ("sd", reach)):
        records[name][members, POSITION] = value
    own, record = templates.owners == compound, sampler.compounds[compound]
    records["parameters"][own], record["latents"], record["prevalence"] = records["mean"][own], 0, 1.0
    # Its ceiling held for other positions.
    record["log_max_amount"] = max(
        record["log_max_amount"], np.log(sampler.observation.area / templates.protons[multiplet])
    )
    score = sampler.weigh_alone(np.array([compound]))[0]
    sampler.clusters["unknown_rate"][sampler.cluster_of[multiplet]] *= VOUCHED_UNKNOWN_FACTOR
    sampler.run(6, (np.arange(len(sampler.compounds)) == compound).astype(float), np.random.default_rng(0))
    position, amount = records["parameters"][multiplet, POSITION], sampler.multiplet_amounts[multiplet]
    if not amount or np.abs(position + main - peak).min() > ON_PEAK_HZ / frame.step_hz:
        return None
    areas = protons * amount * np.exp(records["parameters"][multiplet, LOG_RESPONSE]) * frame.unit_area
    return Suggestion(
        compound,
        int(templates.groups[multiplet]),
        float(frame.to_ppm(position)),
        float((position - expected) * frame.step_ppm),
        _compute_share(whole, frame.to_ppm(position + offsets), areas, peak_ppm),
        float(score - _compute_move_cost(whole.sampler, multiplet, position - expected)),
    )


def _compute_share(whole: SpectrumFit, lines_ppm: Floats, areas: Floats, peak_ppm: float) -> float:
    spectrum = whole.sample.spectrum
    half_ppm, near = (
        whole.sampler.shape.width_hz / 2 / spectrum.mhz,
        abs(spectrum.ppm - peak_ppm) < FOOT_HZ / spectrum.mhz,
    )
    rise = np.interp(peak_ppm, spectrum.ppm, spectrum.real) - spectrum.real[near].min(initial=np.inf)
    height = (areas * half_ppm / np.pi / ((lines_ppm - peak_ppm) ** 2 + half_ppm**2)).sum()
    return float(height / max(rise, whole.sample.noise))
