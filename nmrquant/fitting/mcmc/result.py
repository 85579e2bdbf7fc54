"""Sample one spectrum, or replicates together, and say what was found."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple
from zlib import crc32

import numpy as np
from scipy.special import ndtri

from nmrquant.fitting.mcmc.diagnostics import NOT_SAMPLED, Convergence, convergence_of
from nmrquant.fitting.mcmc.posterior import LOG_WIDTH, POSITION, RESPONSE
from nmrquant.fitting.mcmc.problem import Problem
from nmrquant.fitting.mcmc.replicate import Fitted, Replicate
from nmrquant.fitting.mcmc.sampler import Draws, run_chain
from nmrquant.fitting.mcmc.settings import SamplerSettings
from nmrquant.fitting.template.curves import SATELLITE, FittedLines
from nmrquant.fitting.template.fit import fit_spectrum
from nmrquant.fitting.template.plan import FitPlan, Sample
from nmrquant.fitting.template.posterior import OTHER_ASSIGNMENT, TEMPLATE_SD
from nmrquant.fitting.template.results import Finding, SampleFit, Status, Verdict
from nmrquant.spectra import Floats, Mask


class KeptDraws(NamedTuple):
    """By chain, draw, and candidate or group of a candidate. NaN where it was not sampled."""

    amount: Floats
    position_ppm: Floats
    lorentzian_hz: Floats


@dataclass(frozen=True)
class SampledFit:
    fit: SampleFit
    convergence: tuple[Convergence, ...]
    exchange_rates: Floats
    draws: KeptDraws | None


def sample_spectra(samples: Sequence[Sample], plan: FitPlan, settings: SamplerSettings) -> list[SampledFit]:
    """The samples share their amounts."""
    return sample_fitted([Fitted(fit_spectrum(sample, plan)) for sample in samples], settings, plan.seed)


def sample_fitted(fits: Sequence[Fitted], settings: SamplerSettings, seed: int) -> list[SampledFit]:
    problem = Problem(fits, settings)
    convergence = [NOT_SAMPLED] * len(fits[0].fit.findings)
    if not len(problem.compounds):
        return [SampledFit(fitted.fit, tuple(convergence), np.empty(0), None) for fitted in fits]
    streams = np.random.default_rng([seed, crc32(fits[0].whole.sample.name.encode(errors="replace"))]).spawn(
        settings.chains
    )
    chains = [run_chain(problem.posterior, problem.start(), settings.schedule, rng) for rng in streams]
    draws = Draws._make(map(np.array, zip(*chains, strict=True)))
    for place, compound in enumerate(problem.compounds):
        convergence[compound] = convergence_of(draws.amounts[:, :, place])
    ends = np.cumsum([len(part.rows) for part in problem.replicates])[:-1]
    return [
        SampledFit(
            _sample_fit(problem, part, draws.amounts, parameters),
            tuple(convergence),
            draws.exchange_rates.mean(axis=0),
            _kept(problem, part, draws.amounts, parameters) if settings.keep_draws else None,
        )
        for part, parameters in zip(problem.replicates, np.split(draws.parameters, ends, axis=2), strict=True)
    ]


def _sample_fit(problem: Problem, part: Replicate, amounts: Floats, parameters: Floats) -> SampleFit:
    fit, medians = part.fitted.fit, np.median(parameters, axis=(0, 1))
    findings, placed = list(fit.findings), part.in_spectrum_units(medians)
    for place, compound in enumerate(problem.compounds.tolist()):
        fast = [other.fitted.fit.findings[compound].verdict for other in problem.replicates]
        finding, own = findings[compound], part.owners == place
        if not own.any():  # only a replicate shows it
            continue
        draws, mode = part.scale * amounts[:, :, place].ravel(), part.scale * problem.amounts[place]
        verdict = sampled_verdict(draws, mode, finding.verdict, fast)
        if not part.paper:
            verdict = with_doubts(verdict, finding.verdict, TEMPLATE_SD)
        findings[compound] = replace(_moved(finding, part, placed[own], own), verdict=verdict)
    lines = _lines(problem, part, np.median(amounts, axis=(0, 1)), placed)
    return replace(fit, findings=tuple(findings), lines=lines)


def sampled_verdict(draws: Floats, mode: float, own: Verdict, replicates: Sequence[Verdict]) -> Verdict:
    """The sampler has no state in which a compound is absent, so presence and its limit are the fast fits'."""
    seen = [fast for fast in replicates if fast.status != "not_observable"]
    probability = float(np.mean([fast.probability for fast in seen]))
    lower, median, upper = map(float, np.quantile(draws, (0.025, 0.5, 0.975)))
    agreed = mode / OTHER_ASSIGNMENT < median < mode * OTHER_ASSIGNMENT
    statuses = {fast.status for fast in seen}
    sure = agreed and probability > 0.5 and "detected" in statuses and "ambiguous" not in statuses
    status: Status = "below_lod" if median < own.lod else "detected" if sure else "ambiguous"
    return Verdict(median, lower, upper, own.lod, probability, status)


def with_doubts(sampled: Verdict, fast: Verdict, template_sd: float) -> Verdict:
    """Allow for what lies outside the posterior: a wrong template, absence, and an assignment that no chain visits."""
    median, lower, upper = sampled[:3]
    error = ndtri(0.975) * template_sd * median
    lower = max(median - np.hypot(median - lower, error), 0.0) if sampled.probability > 0.95 else 0.0
    upper = median + np.hypot(upper - median, error)
    if sampled.status != "detected":
        lower, upper = min(lower, fast.lower), max(upper, fast.upper)
    # Where an unknown look-alike is the likelier account, the best estimate falls with the probability.
    amount = median * min(1.0, 2 * sampled.probability)
    return sampled._replace(amount=amount, lower=float(lower), upper=float(upper))


def _moved(finding: Finding, part: Replicate, placed: Floats, own: Mask) -> Finding:
    groups, fitted_ppm, width_hz, log_response = part.groups[own], *np.full((3, len(finding.fitted_ppm)), np.nan)
    fitted_ppm[groups], width_hz[groups] = placed[:, POSITION], placed[:, LOG_WIDTH]
    log_response[groups] = np.log(placed[:, RESPONSE]) + part.sampler.templates.log_response[part.rows[own]]
    return replace(finding, fitted_ppm=fitted_ppm, lorentzian_hz=width_hz, log_response=log_response)


def _lines(problem: Problem, part: Replicate, amounts: Floats, placed: Floats) -> FittedLines:
    satellites = part.fitted.fit.lines.owned_by(SATELLITE)
    columns = [(satellites.owner, satellites.ppm, satellites.area, satellites.lorentzian_hz)]
    for (offsets, areas), place, own in zip(part.sticks, part.owners, placed, strict=True):
        owner, width_hz = np.full(len(areas), problem.compounds[place]), np.full(len(areas), own[LOG_WIDTH])
        columns.append((owner, own[POSITION] + offsets, amounts[place] * own[RESPONSE] * areas, width_hz))
    return FittedLines(*map(np.concatenate, zip(*columns, strict=True)))


def _kept(problem: Problem, part: Replicate, amounts: Floats, parameters: Floats) -> KeptDraws:
    firsts = np.cumsum([0, *(len(finding.fitted_ppm) for finding in part.fitted.fit.findings)])
    sizes = len(firsts) - 1, firsts[-1], firsts[-1]
    kept = KeptDraws._make(np.full((*amounts.shape[:2], size), np.nan, np.float32) for size in sizes)
    columns, placed = firsts[problem.compounds[part.owners]] + part.groups, part.in_spectrum_units(parameters)
    kept.amount[..., problem.compounds] = part.scale * amounts
    kept.position_ppm[..., columns] = placed[..., POSITION]
    kept.lorentzian_hz[..., columns] = placed[..., LOG_WIDTH]
    return kept
