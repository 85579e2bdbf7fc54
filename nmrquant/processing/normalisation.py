"""Scale factors that make the spectra of a cohort comparable. Divide a spectrum by its factor."""

import numpy as np
from scipy.ndimage import maximum_filter1d

from nmrquant.errors import DataError
from nmrquant.processing.axis import find_runs, outside_regions
from nmrquant.processing.settings import Regions
from nmrquant.spectra import Floats, Mask, Spectrum

METABOLITE_RANGE_PPM = (0.2, 10.0)  # leaves out the standard and ERETIC, which do not dilute with the sample
STANDARD_RANGE_PPM = (-0.05, 0.05)
QUOTIENT_BIN_PPM = 0.02  # wide enough that a peak which moves with pH mostly stays in its bin
# A bin is dominated if, in some sample, its quotient is this many times that sample's median quotient.
DOMINANT_QUOTIENT_RATIO = 4.0
# The tails of a dominant signal reach this many bins to each side.
DOMINANT_REACH_BINS = 3
# At least this share of the bins stays. In a large cohort nearly every bin is dominated in some sample.
MIN_KEPT_BIN_SHARE = 0.5
# A run of zeros that is this wide was blanked, and holds no data.
MIN_BLANK_PPM = 0.01


def total_area(ppm: Floats, real: Floats, exclude_ppm: Regions = ()) -> float:
    """The area (intensity x ppm) between 0.2 and 10 ppm, outside the excluded regions."""
    return require_positive(integrate_quotient_bins(ppm, real, exclude_ppm).sum(), "total area")


def reference_area(ppm: Floats, real: Floats, region_ppm: tuple[float, float] = STANDARD_RANGE_PPM) -> float:
    """The area of the standard's line, or of any other region."""
    inside = (ppm >= min(region_ppm)) & (ppm <= max(region_ppm))
    what = f"area between {min(region_ppm):.2f} and {max(region_ppm):.2f} ppm"
    return require_positive(np.nansum(real[inside]) * (ppm[1] - ppm[0]), what)


def find_gaps(spectrum: Spectrum, with_blanked: bool) -> Regions:
    """The regions without data: beyond the sweep, cut out of the file and, if asked for, blanked with zeros."""
    ppm, runs = spectrum.ppm, find_runs((spectrum.real == 0) & with_blanked)
    blanked = ((float(ppm[start]), float(ppm[stop - 1])) for start, stop in runs)
    gaps = (*spectrum.missing_ppm, *(gap for gap in blanked if gap[1] - gap[0] > MIN_BLANK_PPM))
    return ((-np.inf, float(ppm[0])), *gaps, (float(ppm[-1]), np.inf))


def integrate_quotient_bins(ppm: Floats, real: Floats, exclude_ppm: Regions = ()) -> Floats:
    """The areas of the 0.02 ppm bins from 0.2 to 10 ppm, without the excluded regions. Any axis gives the same bins."""
    (low_ppm, high_ppm), step_ppm = METABOLITE_RANGE_PPM, ppm[1] - ppm[0]
    edges_ppm = np.linspace(low_ppm, high_ppm, round((high_ppm - low_ppm) / QUOTIENT_BIN_PPM) + 1)
    counted = np.where(np.isfinite(real) & outside_regions(ppm, exclude_ppm), real, 0)
    return np.diff(np.interp(edges_ppm, ppm + step_ppm / 2, np.cumsum(counted) * step_ppm))


def compute_probabilistic_quotients(areas: Floats, is_reference: Mask) -> Floats:
    """Each sample's most probable dilution (Dieterle et al. 2006): its median quotient against the cohort's median.

    `areas` is shaped (samples, bins), from `integrate_quotient_bins`. The rows `is_reference` must have positive sums;
    they give the target, scaled to unit area, and choose the bins. Those are the fuller half, since a quotient of noise
    says nothing about dilution, less the bins that one compound dominates in any sample. Glucose in a diabetic urine
    covers a fifth of the bins, and would move the median although it is not in the middle.
    """
    references = areas[is_reference]
    target = np.median(references / references.sum(axis=1, keepdims=True), axis=0)
    is_full = target >= np.median(target[target > 0]) if (target > 0).any() else target > 0
    if not is_full.any():
        return np.zeros(len(areas))
    quotients = references[:, is_full] / target[is_full]
    dilutions = np.median(quotients, axis=1, keepdims=True)
    dominance = np.zeros(len(target))
    dominance[is_full] = (quotients / np.where(dilutions > 0, dilutions, np.inf)).max(axis=0)
    dominance = maximum_filter1d(dominance, 2 * DOMINANT_REACH_BINS + 1)
    is_used = is_full & (dominance <= max(DOMINANT_QUOTIENT_RATIO, np.quantile(dominance[is_full], MIN_KEPT_BIN_SHARE)))
    return np.median(areas[:, is_used] / target[is_used], axis=1)


def require_positive(factor: float, what: str) -> float:
    if not factor > 0:
        raise DataError(
            f"cannot normalise: the {what} is not positive. "
            "Check the phase and baseline, or choose another `preprocess.normalise`."
        )
    return float(factor)
