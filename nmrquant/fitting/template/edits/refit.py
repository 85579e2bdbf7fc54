"""Apply one correction: change its compound, and sample it again with the compounds that overlap it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from nmrquant.fitting.template.candidates import Candidate
from nmrquant.fitting.template.edits.corrections import Correction, cohort_limit_ppm, pinned, without_groups
from nmrquant.fitting.template.fit import BLOCK_SWEEPS, SpectrumFit, build_sampler, sample_posterior
from nmrquant.fitting.template.frame import POINTS_PER_WIDTH
from nmrquant.fitting.template.results import Finding, SampleFit, Verdict
from nmrquant.fitting.template.sampler import Sampler
from nmrquant.fitting.template.state import LOG_RESPONSE, LOG_WIDTH, OWNING, POSITION
from nmrquant.fitting.template.templates import build_templates
from nmrquant.spectra import Floats, Integers

# Half the 95% interval of an amount that was matched by eye, as a share of it.
BY_EYE = 0.2
# An area means nothing once the spectrum's scale has changed by this factor.
SAME_SCALE = 1.2
# What is left of the chance that a signal is an unknown compound's, once the user has named it.
VOUCHED_UNKNOWN_FACTOR = 1e-3
# Lines that are this much taller than the data cannot be right.
MAX_HEIGHT_RATIO = 1.15


@dataclass(frozen=True)
class ReviewedFit:
    """Nothing in it is changed afterwards: a correction makes another."""

    whole: SpectrumFit
    # By candidate: those that the user saw, ruled out, or gave an area of one proton.
    vouched: frozenset[int] = frozenset()
    absent: frozenset[int] = frozenset()
    areas: Mapping[int, float] = field(default_factory=dict)
    # Those that were corrected, and all that were sampled again because of it.
    corrected: frozenset[int] = frozenset()
    refitted: frozenset[int] = frozenset()
    # For each correction so far, why it was not applied; empty if it was.
    refusals: tuple[str, ...] = ()

    @property
    def findings(self) -> tuple[Finding, ...]:
        return self.whole.findings

    @cached_property
    def fit(self) -> SampleFit:
        return self.whole.summarise()

    @property
    def spectrum_area(self) -> float:
        """Of the absolute intensity in the reported range. It follows the scale, and hardly the phase."""
        sample, (low, high) = self.whole.sample, self.whole.plan.settings.range_ppm
        ppm, real = sample.spectrum.ppm, sample.spectrum.real
        return float(np.nansum(abs(real[~sample.excluded & (ppm >= low) & (ppm <= high)])) * (ppm[1] - ppm[0]))

    def get_index(self, compound: str) -> int:
        return [candidate.compound.name for candidate in self.whole.candidates].index(compound)


def apply_correction(before: ReviewedFit, correction: Correction) -> ReviewedFit:
    whole, compound = before.whole, before.get_index(correction.compound)
    after = _record_claim(replace(before, refusals=(*before.refusals, "")), compound, correction)
    candidates = list(whole.candidates)
    candidates[compound] = _change_candidate(after, compound, correction)
    old = whole.sampler
    sampler = build_sampler(old.observation, old.shape, candidates, old.conditions, whole.satellites)
    if refusal := _find_refusal(before, correction, sampler, compound):
        return replace(before, refusals=(*before.refusals, refusal))
    sampler.adopt(old)
    sampler.adopt_scales(old)
    findings = list(whole.findings)
    if correction.action == "present" and findings[compound].verdict.status == "detected":
        # Only its identity could be in doubt.
        changed = {compound: replace(findings[compound], verdict=findings[compound].verdict._replace(probability=1.0))}
    else:
        changed = _resample_neighbourhood(after, sampler, candidates, compound)
    for index, finding in changed.items():
        findings[index] = finding
    sampler.renew_residual(sampler.compute_unexplained())
    whole = replace(whole, candidates=tuple(candidates), sampler=sampler, findings=tuple(findings))
    return replace(after, whole=whole, refitted=before.refitted | set(changed))


def _record_claim(state: ReviewedFit, compound: int, correction: Correction) -> ReviewedFit:
    """A later claim about a compound's presence replaces an earlier one."""
    state = replace(state, corrected=state.corrected | {compound})
    others = {index: area for index, area in state.areas.items() if index != compound}
    if correction.action == "absent":
        return replace(state, absent=state.absent | {compound}, vouched=state.vouched - {compound}, areas=others)
    if not correction.vouches:
        return state
    areas = others | {compound: correction.area} if correction.area else state.areas
    return replace(state, absent=state.absent - {compound}, vouched=state.vouched | {compound}, areas=areas)


def _change_candidate(state: ReviewedFit, compound: int, correction: Correction) -> Candidate:
    """Every claim is a prior: a compound that the user has seen is present, and has no unknown look-alike."""
    whole = state.whole
    candidate = whole.candidates[compound]
    groups = correction.groups(candidate)
    if correction.action == "leave_out":
        candidate = without_groups(candidate, groups)
    elif correction.action == "move":
        shift_ppm, mass_offset_ppm = locate_group(whole, compound, int(groups.argmax()))
        if correction.position_ppm is not None:
            candidate = pinned(candidate, groups, correction.position_ppm - mass_offset_ppm)
        elif correction.offset_ppm is not None:
            candidate = pinned(
                candidate, groups, shift_ppm + correction.offset_ppm, cohort_limit_ppm(candidate, groups)
            )
    if compound in state.absent:
        return replace(candidate, prevalence=0.0)
    if compound in state.vouched:
        candidate = replace(candidate, prevalence=1.0, unknown_factor=np.full(len(groups), VOUCHED_UNKNOWN_FACTOR))
    return candidate


def locate_group(whole: SpectrumFit, compound: int, group: int) -> tuple[float, float]:
    """The library's shift of a group at this sample's pH, on its axis; and the offset of its centre of mass."""
    candidate, sampler = whole.candidates[compound], whole.sampler
    conditions, everywhere = sampler.conditions, np.ones(sampler.frame.starts[1], bool)
    whole_candidate = replace(candidate, included=np.ones_like(candidate.included))
    templates = build_templates([whole_candidate], conditions, sampler.frame, everywhere)
    shift_ppm = candidate.shifts_at(conditions.ph)[group] + conditions.offset_ppm
    return float(shift_ppm), float(templates.mass_offset_ppm[templates.groups == group].sum())


def _find_refusal(before: ReviewedFit, correction: Correction, sampler: Sampler, compound: int) -> str:
    (low, high), expected_ppm = (
        before.whole.plan.settings.range_ppm,
        sampler.frame.to_ppm(sampler.multiplets["mean"][:, POSITION]),
    )
    groups = sampler.templates.groups[
        (sampler.templates.owners == compound) & (expected_ppm >= low) & (expected_ppm <= high)
    ]
    if correction.action == "move" and not correction.groups(before.whole.candidates[compound])[groups].any():
        return "that place is outside the fitted range, or in an excluded region"
    if correction.action in ("present", "amount") and not len(groups):
        return "none of its multiplets lies in the fitted range"
    factor = before.spectrum_area / (correction.spectrum_area or before.spectrum_area)
    if not 1 / SAME_SCALE < factor < SAME_SCALE:
        return f"the spectrum has {factor:.2g} times the area that it had when the amount was set"
    return ""


def _resample_neighbourhood(
    state: ReviewedFit, sampler: Sampler, candidates: list[Candidate], compound: int
) -> dict[int, Finding]:
    """A compound that the user has seen is sampled first and then held, so that its neighbours get what it leaves."""
    whole, findings = state.whole, {}
    rng, amounts = np.random.default_rng(whole.plan.seed), sampler.compounds["amount"]

    def resample(compounds: Integers) -> dict[int, Finding]:
        rates = np.isin(np.arange(len(amounts)), compounds).astype(float)
        sampler.renew_residual(sampler.compute_unexplained())
        sampler.restart(compounds[amounts[compounds] == 0], rng)
        sampler.run(2 * BLOCK_SWEEPS, rates, rng)
        return sample_posterior(sampler, rates, candidates, compounds, whole.plan.settings, rng)

    neighbours = np.setdiff1d(
        _find_neighbours(whole.sampler, sampler, compound), [compound, *state.vouched, *state.absent]
    )
    neighbours, amounts[compound] = neighbours[neighbours < len(candidates)], 0
    if compound in state.vouched:
        amounts[_find_rivals(whole, sampler, compound, neighbours)] = 0
        findings = resample(np.array([compound]))
    if area := state.areas.get(compound):
        findings[compound] = _set_amount(sampler, findings[compound], compound, area)
    findings |= resample(np.union1d(neighbours, [] if findings else [compound]).astype(np.int64))
    if compound in state.absent and (verdict := findings[compound].verdict).status != "not_observable":
        findings[compound] = replace(
            findings[compound], verdict=verdict._replace(amount=0.0, probability=0.0, status="below_lod")
        )
    return findings


def _find_rivals(whole: SpectrumFit, sampler: Sampler, compound: int, neighbours: Integers) -> Integers:
    """The neighbours that are not detected, or have a multiplet within a line width of one that the user has pinned."""
    templates, positions = sampler.templates, sampler.multiplets["parameters"][:, POSITION]
    pinned_positions = positions[(templates.owners == compound) & templates.is_pinned]
    holders = templates.owners[(np.abs(positions[:, None] - pinned_positions) < POINTS_PER_WIDTH).any(axis=1)]
    is_undetected = np.array([whole.findings[index].verdict.status != "detected" for index in neighbours], bool)
    return neighbours[is_undetected | np.isin(neighbours, holders)]


def _set_amount(sampler: Sampler, finding: Finding, compound: int, area: float) -> Finding:
    """It is the user's claim, so no limit overrules it. The multiplets keep their positions and shapes."""
    own, records, frame = sampler.templates.owners == compound, sampler.multiplets, sampler.frame
    if not sampler.compounds["amount"][compound]:
        records["parameters"][own] = records["mean"][own]
    records["parameters"][own, LOG_RESPONSE] = records["mean"][own, LOG_RESPONSE]
    sampler.compounds["amount"][compound], sampler.clusters["role"][sampler.cluster_of[own]] = (
        area / frame.unit_area,
        OWNING,
    )
    fitted_ppm, lorentzian_hz, log_response = np.full((3, len(finding.library_ppm)), np.nan)
    groups = sampler.templates.groups[own]
    fitted_ppm[groups], log_response[groups] = (
        frame.to_ppm(records["parameters"][own, POSITION]),
        sampler.templates.log_response[own],
    )
    lorentzian_hz[groups] = np.exp(records["parameters"][own, LOG_WIDTH]) * frame.step_hz
    verdict = Verdict(area, (1 - BY_EYE) * area, (1 + BY_EYE) * area, min(finding.verdict.lod, area), 1.0, "detected")
    return replace(
        finding,
        verdict=verdict,
        log_odds=max(finding.log_odds, 0.0),
        fitted_ppm=fitted_ppm,
        lorentzian_hz=lorentzian_hz,
        log_response=log_response,
    )


def _find_neighbours(old: Sampler, new: Sampler, compound: int) -> Integers:
    """The compounds with a multiplet whose lines come near one that the compound had, or is now expected to have."""

    def find_extents(sampler: Sampler, name: str) -> Floats:
        (starts, offsets, _), parameters = sampler.templates.sticks, sampler.multiplets[name]
        margin = 1.5 * np.exp(parameters[:, LOG_WIDTH]) + 2 * sampler.multiplets["sd"][:, POSITION]
        return parameters[:, POSITION] + np.array([offsets[starts[:-1]] - margin, offsets[starts[1:] - 1] + margin])

    is_own = new.templates.owners == compound
    was_drawn = (old.templates.owners == compound) & (old.multiplet_amounts > 0)
    own = np.hstack([find_extents(old, "parameters")[:, was_drawn], find_extents(new, "mean")[:, is_own]])
    low, high = np.where(new.multiplet_amounts > 0, find_extents(new, "parameters"), find_extents(new, "mean"))[
        :, :, None
    ]
    return np.unique(new.templates.owners[((low < own[1]) & (high > own[0])).any(axis=1)])


def find_objection(state: ReviewedFit, correction: Correction) -> str:
    """What the spectrum says against a correction that was applied; empty if nothing."""
    compound, whole = state.get_index(correction.compound), state.whole
    if not correction.vouches or compound not in state.vouched:
        return ""
    finding, spectrum = state.findings[compound], whole.sample.spectrum
    if compound in state.areas:
        own = state.fit.lines.owned_by(compound).draw(spectrum.ppm, spectrum.mhz, state.fit.shape)[whole.usable]
        is_taller = not 0 < own @ own < MAX_HEIGHT_RATIO * (own @ spectrum.real[whole.usable])
        return "its lines are taller than the data" if is_taller else ""
    return "the spectrum shows too little of it there to be detected" if finding.verdict.status == "below_lod" else ""
