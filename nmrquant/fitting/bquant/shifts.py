"""Each candidate's lines in one spectrum, at the positions that the search found there or in its group."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from nmrquant.binning import Bins, integrate
from nmrquant.fitting.bquant.reduction import Grid, cell_noise
from nmrquant.fitting.bquant.spectrum import Multiplets, ReducedSpectrum
from nmrquant.fitting.template.candidates import Candidate
from nmrquant.fitting.template.cohort import PilotTable, learn_candidates
from nmrquant.fitting.template.curves import SATELLITE, FittedLines
from nmrquant.fitting.template.frame import Frame
from nmrquant.fitting.template.plan import FitPlan, Sample
from nmrquant.fitting.template.results import Finding, SampleFit
from nmrquant.fitting.template.state import LOG_RESPONSE, LOG_WIDTH, MULTIPLET, POSITION, Records
from nmrquant.fitting.template.templates import Templates, build_templates, write_priors
from nmrquant.spectra import Floats, Mask

# Under these log odds, a multiplet that lies more than so many spreads from its group's place has taken another peak.
SURE_ODDS, OUTLIER_SPREADS = 5.0, 3.0
# A multiplet is drawn this far beyond its lines. Its further tails are smooth enough for the baseline.
TAIL_HZ = 50.0


@dataclass(frozen=True)
class Profiles:
    """The lines of the candidates at unit amount. Multiplets are counted through the groups of all candidates."""

    # Here `owner` is the multiplet.
    lines: FittedLines
    # By multiplet; NaN for those without lines.
    fitted_ppm: Floats
    log_response: Floats
    lorentzian_hz: Floats


def group_candidates(plan: FitPlan, fits: Sequence[SampleFit]) -> tuple[Candidate, ...]:
    """With the positions and widths that these fits agree on."""
    return tuple(
        learn_candidates(plan.library, PilotTable.from_fits({str(index): fit for index, fit in enumerate(fits)}))
    )


def _build_priors(
    candidates: Sequence[Candidate], fit: SampleFit, plan: FitPlan, mhz: float
) -> tuple[Frame, Templates, Records]:
    """Under the conditions of `fit`. Its scores on the study's factors mean nothing for a group's own."""
    frame = Frame.covering(*plan.settings.range_ppm, mhz, fit.shape.width_hz)
    conditions = replace(fit.conditions, factors=fit.conditions.library_factors)
    templates = build_templates(candidates, conditions, frame, np.ones(frame.starts[1], bool))
    records = np.zeros(len(templates.owners), MULTIPLET)
    write_priors(records, templates, conditions, frame, fit.shape)
    return frame, templates, records


def multiplets_of(plan: FitPlan, fit: SampleFit, mhz: float) -> Multiplets:
    """With the library's doubt about each area, under the presaturation of one of the group's fits."""
    _, templates, records = _build_priors(plan.library, fit, plan, mhz)
    counts, sds = (
        [len(each.included) for each in plan.library],
        np.concatenate([each.log_response_sd for each in plan.library]),
    )
    sds[np.cumsum([0, *counts])[templates.owners] + templates.groups] = records["sd"][:, LOG_RESPONSE]
    return Multiplets(np.repeat(np.arange(len(counts)), counts), sds)


def profiles_of(sample: Sample, fit: SampleFit, plan: FitPlan, offered: Sequence[int]) -> Profiles:
    """`plan.candidates` are the group's. Only those `offered` get lines."""
    candidates = [
        replace(candidate, included=candidate.included & np.isfinite(finding.library_ppm) & (index in offered))
        for index, (candidate, finding) in enumerate(
            zip(plan.for_sample(plan.candidates, sample), fit.findings, strict=True)
        )
    ]
    frame, templates, records = _build_priors(candidates, fit, plan, sample.spectrum.mhz)
    firsts = np.cumsum([0, *(len(candidate.included) for candidate in candidates)])
    indices, mean = firsts[templates.owners] + templates.groups, records["mean"]
    is_own = np.concatenate(list(map(_find_own_positions, candidates, fit.findings, strict=True)))[indices]

    def choose(name: str, expected: Floats) -> Floats:
        return np.where(is_own, np.concatenate([getattr(finding, name) for finding in fit.findings])[indices], expected)

    fitted_ppm, log_response, lorentzian_hz = np.full((3, firsts[-1]), np.nan)
    fitted_ppm[indices], log_response[indices] = (
        choose("fitted_ppm", frame.to_ppm(mean[:, POSITION])),
        templates.log_response,
    )
    lorentzian_hz[indices] = choose("lorentzian_hz", np.exp(mean[:, LOG_WIDTH]) * frame.step_hz)
    owners, stretch, response = (
        np.repeat(each, templates.line_counts)
        for each in (indices, choose("stretch", templates.stretch), mean[:, LOG_RESPONSE])
    )
    ppm = fitted_ppm[owners] + (1 + stretch) * templates.line_offsets * frame.step_ppm
    lines = FittedLines(owners, ppm, templates.line_protons * np.exp(response), lorentzian_hz[owners])
    return Profiles(lines, fitted_ppm, log_response, lorentzian_hz)


def _find_own_positions(candidate: Candidate, finding: Finding) -> Mask:
    """The multiplets that keep the position that the template fit gave them, and not their group's."""
    spread_ppm = np.hypot(candidate.spread_ppm, np.linalg.norm(candidate.loadings_ppm[:, 1:], axis=1))
    near = np.abs(finding.offset_ppm - candidate.offset_ppm) <= OUTLIER_SPREADS * spread_ppm
    return np.isfinite(finding.fitted_ppm) & (near | (finding.log_odds > SURE_ODDS) | ~np.isnan(candidate.pinned_ppm))


def reduce_spectrum(sample: Sample, fit: SampleFit, profiles: Profiles, grid: Grid) -> ReducedSpectrum:
    ppm, mhz = sample.spectrum.ppm, sample.spectrum.mhz
    real = sample.spectrum.real - fit.lines.owned_by(SATELLITE).draw(ppm, mhz, fit.shape)
    intensities = integrate(ppm, np.where(sample.excluded, np.nan, real), grid.cells) / grid.widths_ppm
    noise = cell_noise(grid, real[~sample.excluded], float(ppm[1] - ppm[0]))
    entries = [np.empty((3, 0))]
    for multiplet in np.unique(profiles.lines.owner):
        lines = profiles.lines.owned_by(multiplet)
        reach = (TAIL_HZ + lines.lorentzian_hz[0]) / mhz
        near = ppm[slice(*np.searchsorted(ppm, [lines.ppm[0] - reach, lines.ppm[-1] + reach]))]
        low, high = near.min(initial=np.inf), near.max(initial=-np.inf)
        cells = np.flatnonzero((grid.cells.low_ppm >= low) & (grid.cells.high_ppm <= high))
        if len(cells):
            drawn = lines.draw(near, mhz, fit.shape)
            areas = integrate(near, drawn, Bins(grid.cells.low_ppm[cells], grid.cells.high_ppm[cells]))
            entries.append(np.array(np.broadcast_arrays(cells, multiplet, areas / grid.widths_ppm[cells])))
    cell, multiplet, height = np.hstack(entries)
    amounts = np.nan_to_num([finding.verdict.amount for finding in fit.findings])
    templates = cell.astype(np.int32), multiplet.astype(np.int32), height, profiles.fitted_ppm
    return ReducedSpectrum(intensities, noise, *templates, amounts)
