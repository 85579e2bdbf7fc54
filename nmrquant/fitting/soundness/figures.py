"""The figures by which a fit is tested against its spectrum."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter1d

from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.plan import FitPlan, Sample
from nmrquant.fitting.template.results import SampleFit
from nmrquant.spectra import Floats

# Sharp signal is what lies between Gaussian smoothings of these many line widths.
SHARP_WIDTHS = (0.5, 3.0)
SIGNAL_NOISE = 2.5
# Templates that hold less of the sharp signal than this are too faint to show whether their shape is right.
TELLING_SHARE = 0.05


@dataclass(frozen=True)
class FitFigures:
    # The share of the sharp signal in the fitted range that the templates account for; NaN if there is none.
    explained_share: float
    # The share of the templates' own sharp signal that the spectrum does not hold.
    unsupported_share: float
    # That of `ReferencePeak`, where the templates took the standard's shape; otherwise NaN.
    standard_misfit: float
    # The width that holds the middle half of a line's area. For a Lorentzian it is the width at half height.
    line_spread_hz: float
    ph: float


def examine(sample: Sample, fit: SampleFit, plan: FitPlan) -> FitFigures:
    spectrum, (low, high) = sample.spectrum, plan.settings.range_ppm
    ppm, mhz = spectrum.ppm, spectrum.mhz
    width_points = max(fit.shape.width_hz / mhz / (ppm[1] - ppm[0]), 1.0)
    fitted = ~sample.excluded & (ppm >= low) & (ppm <= high)
    seen, drawn = (
        _sharp(curve, width_points, sample.noise)[fitted]
        for curve in (spectrum.real, fit.lines.draw(ppm, mhz, fit.shape))
    )
    shared = np.minimum(seen, drawn).sum()
    misfit = fit.reference.misfit if fit.reference.state == "sharp" else np.nan
    unsupported = 1 - _share(shared, drawn.sum()) if drawn.sum() > TELLING_SHARE * seen.sum() else np.nan
    return FitFigures(
        _share(shared, seen.sum()), unsupported, misfit, line_spread_hz(fit.shape), float(fit.conditions.ph)
    )


def line_spread_hz(shape: LineShape) -> float:
    hz = (shape.width_hz + shape.reach_hz) * np.linspace(-100, 100, 8192)
    lorentzian = shape.lorentzian_hz / 2 / np.pi / (hz**2 + shape.lorentzian_hz**2 / 4)
    below = np.cumsum(shape.blur(lorentzian, hz[1] - hz[0]))
    return float(np.ptp(np.interp([0.25, 0.75], np.maximum.accumulate(below / below[-1]), hz)))


def _sharp(curve: Floats, width_points: float, noise: float) -> Floats:
    fine, coarse = (gaussian_filter1d(curve, widths * width_points, truncate=3) for widths in SHARP_WIDTHS)
    return np.maximum(fine - coarse - SIGNAL_NOISE * noise, 0)


def _share(part: float, whole: float) -> float:
    return float(part / whole) if whole > 0 else np.nan
