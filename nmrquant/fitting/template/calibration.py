"""What the placed multiplets show of the model: patterns, the line shape, 13C satellites and broad signals."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from nmrquant.features.broad import BroadRegion
from nmrquant.features.broad_fit import fit_broad
from nmrquant.features.remainder import Remainder
from nmrquant.fitting.template.candidates import Candidate
from nmrquant.fitting.template.conditions import DISPLACEMENTS, compute_trust
from nmrquant.fitting.template.frame import FLOOR_CHANNEL
from nmrquant.fitting.template.likelihood import INVERSE_SCALES
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.patterns import RESHAPE_STRENGTH, is_reshaped
from nmrquant.fitting.template.plan import Sample
from nmrquant.fitting.template.sampler import Levels, Sampler
from nmrquant.fitting.template.state import BROADENING, LOG_RESPONSE, LOG_WIDTH, OWNING, POSITION
from nmrquant.fitting.template.sweeps import Trace
from nmrquant.fitting.template.templates import CARBON_13_ABUNDANCE, Templates, build_satellites
from nmrquant.spectra import Floats, Mask

MAX_SATELLITE_PAIRS = 24
# The shim is a Gaussian and shoulders at these offsets. Lengths are in the first guess at the line width.
SHOULDER_OFFSETS, SHOULDER_WIDTH = np.array([-2.4, -1.5, -0.75, 0.75, 1.5, 2.4]), 0.9
# A template with lines this much wider than the spectrum's may have taken a broad signal already.
BROAD_HZ = 5.0


def choose_satellites(sampler: Sampler) -> tuple[Templates, Levels]:
    """A pair for each of the tallest multiplets. Each may stay absent, since a spectrum may be decoupled."""
    parameters, clusters, conditions = (
        sampler.multiplets["parameters"],
        sampler.clusters[sampler.cluster_of],
        sampler.conditions,
    )
    amounts = 0.5 * CARBON_13_ABUNDANCE * sampler.multiplet_amounts * np.exp(parameters[:, LOG_RESPONSE])
    prominence = (
        amounts * clusters["prominence"] * (clusters["role"] == OWNING) / np.sqrt(clusters["stop"] - clusters["first"])
    )
    parents = np.argsort(-prominence, kind="stable")[:MAX_SATELLITE_PAIRS]
    parents = parents[prominence[parents] > 1]
    widths_hz = np.exp(parameters[parents, LOG_WIDTH]) * sampler.frame.step_hz
    natural_hz = np.maximum(widths_hz - sampler.shape.lorentzian_hz * np.exp(conditions.log_width), 0)
    ppm, ones = sampler.frame.to_ppm(parameters[parents, POSITION]), np.ones(len(parents))
    templates = build_satellites(sampler.templates.select(parents), ppm, natural_hz, sampler.frame.mhz)
    return templates, Levels(0.95 * ones, np.log(amounts[parents]) - conditions.log_scale, 0.1 * ones)


def refine_patterns(sampler: Sampler, trace: Trace, candidates: Sequence[Candidate]) -> list[Candidate]:
    """A strongly coupled system changes its pattern as its multiplets move, so it is simulated at the fitted shifts."""
    templates, conditions, refined = sampler.templates, sampler.conditions, list(candidates)
    trust, mhz = compute_trust(sampler, trace), sampler.frame.mhz
    shifts_ppm = sampler.frame.to_ppm(np.median(trace.parameters[:, :, POSITION], axis=0)) - templates.mass_offset_ppm
    for compound in np.unique(templates.owners[(trust > 0.5) & (templates.owners < len(candidates))]).tolist():
        candidate, own = candidates[compound], (templates.owners == compound) & (trust > 0.5)
        library_ppm, offsets_ppm = (
            candidate.shifts_at(round(conditions.ph, 1)),
            np.full(len(candidate.included), np.nan),
        )
        offsets_ppm[templates.groups[own]] = shifts_ppm[own] - library_ppm[templates.groups[own]]
        offsets_ppm = np.nan_to_num(offsets_ppm - np.nanmedian(offsets_ppm))
        if is_reshaped(
            candidate,
            library_ppm + candidate.shape_offset_ppm,
            library_ppm + offsets_ppm,
            mhz,
            2 * RESHAPE_STRENGTH,
        ):
            refined[compound] = replace(candidate, shape_offset_ppm=offsets_ppm)
    return refined


def accept_binding(sampler: Sampler, candidates: Sequence[Candidate]) -> list[Candidate]:
    """A compound that is seen with far wider lines is taken to be bound in this sample, and is expected so from now."""
    compounds, accepted = sampler.compounds, list(candidates)
    broadening = compounds["latents"][:, BROADENING]
    is_bound = (broadening > min(DISPLACEMENTS[BROADENING]) - 1) & (compounds["amount"] > 0)
    for compound in np.flatnonzero(is_bound[: len(candidates)]).tolist():
        change = (
            broadening[compound] * sampler.multiplets["loadings"][compounds["first_multiplet"][compound], BROADENING]
        )
        accepted[compound] = replace(candidates[compound], log_width=candidates[compound].log_width + change)
        broadening[compound] = 0
    return accepted


def improve_shape(sampler: Sampler, width_hz: float) -> None:
    """One Gauss-Newton step on the shim, with a common change of areas, positions and widths left free.

    The phase is not among the values. The wavelets cannot see its tails, and would use it for an uneven shim.
    """
    shape, trial, count = sampler.shape, sampler.copy(), sampler.frame.starts[FLOOR_CHANNEL]
    shares = np.array([share for share, _, _ in shape.shoulders] or 0 * SHOULDER_OFFSETS)
    gaussian, probe, top = shape.gaussian_hz / width_hz, 0.04, shape.top_hz / sampler.frame.step_hz

    def draw(parameter: int = POSITION, change: float = 0.0) -> Floats:
        trial.multiplets["parameters"] = sampler.multiplets["parameters"]
        trial.multiplets["parameters"][:, parameter] += change
        return (trial.observation.values - trial.compute_unexplained())[:count]

    def draw_gaussians(width: float, offsets: Floats) -> list[Floats]:
        trial.set_shape(LineShape(shape.lorentzian_hz, width * width_hz))
        return [draw(POSITION, offset * width_hz / sampler.frame.step_hz - top) for offset in offsets]

    current = draw()
    common = [current, *((draw(parameter, probe) - current) / probe for parameter in (POSITION, LOG_WIDTH))]
    (main,), (wider,) = draw_gaussians(gaussian, np.zeros(1)), draw_gaussians(gaussian + probe, np.zeros(1))
    moved = [shoulder - main for shoulder in draw_gaussians(SHOULDER_WIDTH, SHOULDER_OFFSETS)]
    jacobian = np.array([*common, (1 - shares.sum()) * (wider - main) / probe, *moved])
    misfit, inverse = sampler.observation.values[:count] - current, sampler.residual.rows[INVERSE_SCALES, :count]
    weighted = jacobian * inverse**2 / (1 + (misfit * inverse) ** 2)
    # The ridge keeps a value where it is if the data say little, and the step stays where it is nearly linear.
    curvature, bounds = (
        weighted @ jacobian.T + 5 * np.eye(len(jacobian)),
        np.r_[np.full(3, -np.inf), 0.02 - gaussian, -shares],
    )
    step = _solve_bounded(curvature, weighted @ misfit, bounds)
    (area, position, log_width), step = np.split(step * 0.25 / max(np.abs(step[3:]).max(), 0.25), [3])
    shares = np.maximum(shares + step[1:], 0)
    shares *= 0.7 / max(shares.sum(), 0.7)
    placed = zip(shares.tolist(), (SHOULDER_OFFSETS * width_hz).tolist(), strict=True)
    shoulders = tuple((share, offset_hz, SHOULDER_WIDTH * width_hz) for share, offset_hz in placed)
    sampler.set_shape(replace(shape, gaussian_hz=float(min(gaussian + step[0], 1.5) * width_hz), shoulders=shoulders))
    # Positions are those of the shape's top, which has moved too.
    parameters, records = sampler.multiplets["parameters"], sampler.multiplets
    parameters[:, POSITION] += position + sampler.shape.top_hz / sampler.frame.step_hz - top
    parameters[:, LOG_WIDTH] += np.clip(log_width, -0.5, 0.5)
    np.clip(parameters, records["low"], records["high"], out=parameters)
    sampler.compounds["amount"] *= np.exp(np.clip(area, -0.3, 0.3))


def _solve_bounded(curvature: Floats, negative_gradient: Floats, lower_bounds: Floats) -> Floats:
    """A value that would fall below its bound is held there, and the others are solved for again."""
    step, free = np.zeros(len(lower_bounds)), np.ones(len(lower_bounds), bool)
    while True:
        pull = negative_gradient[free] - curvature[np.ix_(free, ~free)] @ step[~free]
        step[free] = np.linalg.solve(curvature[np.ix_(free, free)], pull)
        if not (below := free & (step < lower_bounds)).any():
            return step
        step[below], free = lower_bounds[below], free & ~below


def subtract_broad_signals(sampler: Sampler, sample: Sample, usable: Mask, regions: tuple[BroadRegion, ...]) -> None:
    """Those of blood reach into the band channels. Fit them to what the narrow templates leave, and go on without."""
    spectrum, shape, lines = sample.spectrum, sampler.shape, sampler.build_lines(len(sampler.compounds))
    narrow = replace(lines, area=lines.area * (lines.lorentzian_hz < shape.width_hz + BROAD_HZ))
    drawn = narrow.draw(spectrum.ppm, spectrum.mhz, shape) if narrow.area.any() else 0.0
    left = np.where(usable | sample.excluded, spectrum.real - drawn, np.nan)
    remainder = Remainder(spectrum, left, sample.excluded, sample.noise, shape, sampler.conditions.offset_ppm)
    sharp = replace(spectrum, real=spectrum.real - fit_broad(remainder, regions).curve)
    sampler.observation.set_values(sampler.frame.transform(sharp, usable)[0])
