"""Fit one spectrum: find its conditions, anneal, freeze the scales, and sample the assignments."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from nmrquant.errors import DataError
from nmrquant.fitting.template.calibration import (
    accept_binding,
    choose_satellites,
    improve_shape,
    refine_patterns,
    subtract_broad_signals,
)
from nmrquant.fitting.template.candidates import FACTOR_COUNT, Candidate
from nmrquant.fitting.template.cohort import PilotTable
from nmrquant.fitting.template.conditions import ConditionPriors, scan_conditions, try_displacements, update_conditions
from nmrquant.fitting.template.curves import unknown_part
from nmrquant.fitting.template.frame import Frame
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.plan import FitPlan, FitSettings, Sample
from nmrquant.fitting.template.posterior import DRAWN_SIGNAL_TO_NOISE, summarise_trace
from nmrquant.fitting.template.reference import ReferencePeak, measure_reference
from nmrquant.fitting.template.results import Conditions, Finding, SampleFit
from nmrquant.fitting.template.sampler import Levels, Sampler
from nmrquant.fitting.template.scales import Observation, find_blanked_points, remove_spikes
from nmrquant.fitting.template.sweeps import Trace
from nmrquant.fitting.template.templates import Templates, build_templates
from nmrquant.library import TSP_OFFSET_PPM
from nmrquant.spectra import Floats, Integers, Mask

# The axis less the DSS scale, and its uncertainty, by what the spectrum was referenced to.
OFFSETS_PPM = {"TSP": (TSP_OFFSET_PPM, 0.002), "DSS": (0.0, 0.002), "glucose": (0.0, 0.002), "landmarks": (0.0, 0.003)}
UNREFERENCED_PPM = (TSP_OFFSET_PPM / 2, 0.015)
# pH and offset are first sought with this many of the likeliest compounds.
SCANNED_COMPOUNDS = 40
# The coarsest wavelet needs about so many.
MIN_POINTS = 256
# Metabolites' lines are this wide even where the standard's is narrower, and the frame need resolve no more.
MIN_WIDTH_HZ = 1.0
# Without a usual level, 95% of amounts lie within a factor of 50 of the sample's typical one.
UNKNOWN_LEVEL_SD = 2.0
# The factor on the template error in each block of sweeps before the scales are frozen.
ANNEALING = (6.0, 4.5, 3.0, 2.0, 1.4, 1.0)
BLOCK_SWEEPS, CHAIN_SWEEPS = 4, 15
# The share of the sweeps in which a compound that has not been seen lately is weighed.
UNSEEN_RATE = 0.3
# Half of the compounds of this signal to noise are placed anew before each chain.
RESTARTED_SIGNAL_TO_NOISE = 60.0


@dataclass(frozen=True)
class SpectrumFit:
    """A fit with its sampler, whose state is the reported fit. It is copied before any further sweep."""

    sample: Sample
    plan: FitPlan
    candidates: tuple[Candidate, ...]
    reference: ReferencePeak
    # The points that were fitted.
    usable: Mask
    # They follow the candidates in the sampler.
    satellites: tuple[Templates, Levels] | None
    sampler: Sampler
    findings: tuple[Finding, ...]

    def summarise(self) -> SampleFit:
        sampler = self.sampler
        lines = sampler.build_lines(len(self.candidates))
        return SampleFit(self.findings, sampler.conditions, sampler.shape, self.reference, lines)


def fit_sample(sample: Sample, plan: FitPlan) -> SampleFit:
    return fit_spectrum(sample, plan).summarise()


def fit_spectrum(sample: Sample, plan: FitPlan) -> SpectrumFit:
    settings, rng = plan.settings, np.random.default_rng(plan.seed)
    candidates = [
        _drop_exchanging(each, settings) for each in plan.for_sample(plan.learn_candidates(sample.name), sample)
    ]
    reference = measure_reference(sample.spectrum, ~sample.excluded & np.isfinite(sample.spectrum.real), sample.noise)
    observation, usable = _observe(sample, settings, reference.shape)
    offset = OFFSETS_PPM.get(sample.referenced_to, UNREFERENCED_PPM)
    priors = ConditionPriors(plan.ph, plan.ph_spread, *offset, plan.saturated_ppm)
    conditions = _find_conditions(observation, reference.shape, candidates, priors)
    sampler = build_sampler(observation, reference.shape, candidates, conditions)
    is_in_panel = np.array([not candidate.in_reserve for candidate in candidates])
    rates, satellites = is_in_panel.astype(float), None
    for block, error_factor in enumerate(ANNEALING):
        # Blocks take turns: one starts the assignment afresh, and the next adapts the templates to it.
        is_first, is_last = block == 0, block == len(ANNEALING) - 1
        adapts_templates = block % 2 == 1 and not is_last
        sampler.rescale(error_factor)
        if adapts_templates:
            displaced = try_displacements(
                sampler, np.flatnonzero(is_in_panel & sampler.is_observable[: len(candidates)])
            )
            rates[displaced] = 1.0
        elif is_last:
            # The reserve is offered once, and only what the panel leaves.
            rates[: len(candidates)][~is_in_panel] = 1 / BLOCK_SWEEPS
        else:
            restart_weak(sampler, rates, rng)
        trace = sampler.run(BLOCK_SWEEPS, rates, rng)
        sampler.set_conditions(update_conditions(sampler, trace, priors))
        if is_first:
            continue
        rates = choose_offer_rates(sampler, trace, is_in_panel)
        if reference.state != "sharp":
            improve_shape(sampler, reference.shape.width_hz)
        if adapts_templates:
            if plan.broad_regions and not satellites:
                subtract_broad_signals(sampler, sample, usable, plan.broad_regions)
            satellites = satellites or choose_satellites(sampler)
            candidates, placed = accept_binding(sampler, refine_patterns(sampler, trace, candidates)), sampler
            sampler = build_sampler(observation, placed.shape, candidates, placed.conditions, satellites)
            sampler.adopt(placed)
            rates = np.r_[rates, np.ones(len(sampler.compounds) - len(rates))]
    sampler.rescale(1.0)
    findings = sample_posterior(sampler, rates, candidates, np.arange(len(rates)), settings, rng)
    return SpectrumFit(
        sample, plan, tuple(candidates), reference, usable, satellites, sampler, tuple(findings.values())
    )


def _drop_exchanging(candidate: Candidate, settings: FitSettings) -> Candidate:
    """The broad line for which a region is excluded, such as urea's, is no measure of anything."""
    groups = candidate.compound.groups.values()
    regions = settings.exchange_regions_ppm
    dropped = [group.exchangeable and any(low < group.shift_ppm < high for low, high in regions) for group in groups]
    return replace(candidate, included=candidate.included & ~np.array(dropped)) if any(dropped) else candidate


def _observe(sample: Sample, settings: FitSettings, shape: LineShape) -> tuple[Observation, Mask]:
    spectrum, (low, high) = sample.spectrum, settings.fitted_ppm or settings.range_ppm
    usable = ~sample.excluded
    for start, end in settings.exchange_regions_ppm:
        usable |= (spectrum.ppm >= start) & (spectrum.ppm <= end)
    usable &= np.isfinite(spectrum.real) & (spectrum.ppm >= low) & (spectrum.ppm <= high)
    for start, end in spectrum.missing_ppm:
        usable &= (spectrum.ppm < start) | (spectrum.ppm > end)
    usable &= ~find_blanked_points(spectrum, sample.noise)
    if usable.sum() < MIN_POINTS:
        raise DataError(
            f"only {usable.sum()} points lie in {low} to {high} ppm outside the excluded regions, and the fit "
            f"needs {MIN_POINTS}. Check deconvolve.range_ppm and preprocess.exclude_ppm."
        )
    spectrum = remove_spikes(spectrum, sample.noise, shape.width_hz)
    inside, tallest = spectrum.ppm[usable], float(np.abs(spectrum.real[usable]).max()) or 1.0
    frame = Frame.covering(inside[0], inside[-1], spectrum.mhz, max(shape.width_hz, MIN_WIDTH_HZ), tallest)
    return Observation(frame, *frame.transform(spectrum, usable)), usable


def _collect_levels(candidates: Sequence[Candidate]) -> Levels:
    has_level = np.array([candidate.has_level for candidate in candidates])
    prevalence, log_level, sd = np.array([(c.prevalence, c.log_level, c.log_level_sd) for c in candidates]).T
    typical = np.median(log_level[has_level]) if has_level.any() else 0.0
    return Levels(prevalence, np.where(has_level, log_level, typical), np.where(has_level, sd, UNKNOWN_LEVEL_SD))


def build_sampler(
    observation: Observation,
    shape: LineShape,
    candidates: Sequence[Candidate],
    conditions: Conditions,
    satellites: tuple[Templates, Levels] | None = None,
) -> Sampler:
    frame, levels = observation.frame, _collect_levels(candidates)
    templates = build_templates(candidates, conditions, frame, observation.valid[frame.channels[0]])
    if satellites:
        templates = templates.concatenate(replace(satellites[0], owners=satellites[0].owners + len(candidates)))
        levels = levels.concatenate(satellites[1])
    return Sampler(observation, shape, templates, levels, conditions)


def _find_conditions(
    observation: Observation, shape: LineShape, candidates: Sequence[Candidate], priors: ConditionPriors
) -> Conditions:
    levels = _collect_levels(candidates)
    # Protons that exchange, such as urea's, add little that is sharp.
    protons = [c.structure.protons @ (np.exp(c.log_response) * (c.log_response_sd < 0.2)) for c in candidates]
    log_scale = float(np.log(observation.area / ((levels.prevalence * np.exp(levels.log_level)) @ protons + 1e-30)))
    first = Conditions(
        priors.ph, priors.offset_ppm, log_scale, priors.saturated_ppm, (0.0,) * FACTOR_COUNT, scatter=1.5
    )
    ranked = np.argsort(-levels.log_level - 2 * np.log(levels.prevalence), kind="stable")
    likeliest = [candidates[index] for index in ranked if not candidates[index].in_reserve][:SCANNED_COMPOUNDS]
    scanner = build_sampler(observation, shape, likeliest or candidates, first)
    scanner.rescale(ANNEALING[0])
    return scan_conditions(scanner, priors)


def choose_offer_rates(sampler: Sampler, trace: Trace, is_in_panel: Mask) -> Floats:
    """A compound that has not been seen lately is weighed less often. One of the reserve is then not weighed at all."""
    is_seen = (trace.amounts * sampler.signal_to_noise > DRAWN_SIGNAL_TO_NOISE).any(axis=0)
    rates = np.where(is_seen, 1.0, UNSEEN_RATE)
    rates[: len(is_in_panel)] *= is_in_panel | (rates[: len(is_in_panel)] == 1)
    return rates


def restart_weak(sampler: Sampler, rates: Floats, rng: np.random.Generator) -> None:
    """The taller a compound, the less often it is among them."""
    signal_to_noise = sampler.compounds["amount"] * sampler.signal_to_noise
    is_chosen = (signal_to_noise < RESTARTED_SIGNAL_TO_NOISE * rng.lognormal(0, 0.7, len(rates))) & (rates > 0)
    sampler.restart(np.flatnonzero(is_chosen & sampler.is_observable), rng)


def sample_posterior(
    sampler: Sampler,
    rates: Floats,
    candidates: Sequence[Candidate],
    compounds: Integers,
    settings: FitSettings,
    rng: np.random.Generator,
) -> dict[int, Finding]:
    """Sample `compounds` under the frozen scales, with all others held. Returns the findings of the candidates."""
    traces, is_free = [], np.isin(np.arange(len(rates)), compounds)
    is_in_panel = np.array([not candidate.in_reserve for candidate in candidates])
    for chain in range(settings.chain_count):
        if chain:
            restart_weak(sampler, rates * is_free, rng)
            sampler.run(BLOCK_SWEEPS - 1, rates * is_free, rng)
        traces.append(sampler.run(CHAIN_SWEEPS, rates * is_free, rng))
        rates = np.maximum(choose_offer_rates(sampler, traces[-1], is_in_panel), UNSEEN_RATE * (rates > 0))
    # The rest of the reserve is weighed once, for its limits, on a copy that is then dropped.
    unweighed = sampler.copy().run(1, (rates == 0) * is_free * 1.0, rng)
    for trace in traces:
        # Each chain has the same weight, however often it visited a compound.
        trace.probabilities[:] /= np.maximum(trace.probabilities.sum(axis=(0, 2)), 1e-9)[:, None]
    whole = Trace._make(map(np.concatenate, zip(*traces, strict=True)))
    whole.lattices[0, rates == 0], whole.probabilities[0, rates == 0] = (
        unweighed.lattices[0, rates == 0],
        unweighed.probabilities[0, rates == 0],
    )
    return summarise_trace(sampler, whole, compounds, candidates, settings.range_ppm)


def plan_pilots(plan: FitPlan) -> FitPlan:
    """A pilot need only show where its multiplets lie, so it is sampled briefly."""
    return replace(plan, settings=replace(plan.settings, chain_count=1))


def learn_plan(plan: FitPlan, fits: Mapping[str, SampleFit]) -> FitPlan:
    """From the fits of pilots, by name."""
    ph = np.array([fit.conditions.ph for fit in fits.values()])
    return replace(
        plan,
        ph=float(np.median(ph)),
        ph_spread=float(np.hypot(1.5 * np.median(np.abs(ph - np.median(ph))), plan.ph_spread)),
        saturated_ppm=float(np.median([fit.conditions.saturated_ppm for fit in fits.values()])),
        pilots=PilotTable.from_fits(fits),
    )


def compute_leftovers(sample: Sample, fit: SampleFit, range_ppm: tuple[float, float]) -> tuple[Floats, Floats]:
    """The spectrum less all templates, and the unknown part of that; NaN outside `range_ppm`."""
    ppm, mhz = sample.spectrum.ppm, sample.spectrum.mhz
    unassigned = sample.spectrum.real - fit.lines.draw(ppm, mhz, fit.shape)
    unassigned[(ppm < range_ppm[0]) | (ppm > range_ppm[1])] = np.nan
    return unassigned, unknown_part(unassigned, sample.noise, fit.shape.width_hz / mhz / (ppm[1] - ppm[0]))
