"""From what a reader returns to a phased, flat, referenced spectrum."""

from dataclasses import dataclass, replace

import numpy as np

from nmrquant.errors import DataError
from nmrquant.processing.axis import shift_axis
from nmrquant.processing.baseline import estimate_baseline
from nmrquant.processing.distortions import clipping
from nmrquant.processing.doubts import Doubt
from nmrquant.processing.linearity import check_linearity
from nmrquant.processing.lineshape import deconvolve_reference
from nmrquant.processing.noise import spectrum_noise
from nmrquant.processing.phasing import Phased, phase_fid, phase_spectrum
from nmrquant.processing.plausibility import implausibilities, is_blank
from nmrquant.processing.quality import Quality, assess
from nmrquant.processing.recognition import USUAL_ERROR_PPM
from nmrquant.processing.referencing import Referencing, find_reference
from nmrquant.processing.sample_kind import SampleKind, classify_sample
from nmrquant.processing.settings import ManualAxis, ProcessingSettings, Reference
from nmrquant.processing.solvents import Solvents, find_solvent_lines
from nmrquant.processing.standard_shape import StandardShape, measure_standard_shape
from nmrquant.processing.transform import transform
from nmrquant.processing.water import locate_water, remove_water, water_ratio
from nmrquant.spectra import Fid, Floats, Spectrum

FEWEST_POINTS = 16


@dataclass(frozen=True)
class Bearings:
    """What the later stages need to know of how a spectrum was recognised."""

    # On the finished axis; NaN if no line passed for TSP or DSS.
    standard_ppm: float
    # Whether the common metabolites, or the matrix's obligatory ones, confirm the axis and the solvent.
    is_recognised: bool
    is_blank: bool
    sample_kind: SampleKind
    # None without a standard.
    standard_shape: StandardShape | None
    # Whether protein has broadened the standard, or has put much of its area into a foot.
    is_standard_bound: bool


@dataclass(frozen=True)
class Processed:
    """`noise` is the standard deviation of one point; `reference` is what the axis was set by.

    An axis set by glucose or by the landmarks is on the DSS scale. `mended` says what was put right unasked.
    """

    spectrum: Spectrum
    noise: float
    reference: Reference
    quality: Quality
    doubts: tuple[Doubt, ...]
    mended: tuple[str, ...]
    bearings: Bearings


@dataclass(frozen=True)
class _Flat:
    """Phased, with its baseline taken off, and not yet moved."""

    spectrum: Spectrum
    noise: float
    phased: Phased
    water_ppm: float
    water_ratio: float
    solvents: Solvents


def process(data: Fid | Spectrum, settings: ProcessingSettings) -> Processed:
    """Transform, phase, flatten and reference one spectrum, and judge the result. `data` is left as it is."""
    _require_signal(data)
    flat, referencing, first_shift_ppm = _referenced(data, settings)
    spectrum, noise, shift = flat.spectrum, flat.noise, referencing.shift_ppm
    standard, bearings, skipped = referencing.standard, _bearings(spectrum, noise, referencing), []
    found = list(clipping(data))
    if isinstance(data, Spectrum) and not found:
        found += check_linearity(data, bearings.standard_shape)
    found += implausibilities(spectrum, noise, referencing, settings.matrix, bearings.sample_kind)
    if (target_hz := settings.target_linewidth_hz) is not None:
        if standard and not bearings.is_standard_bound and not settings.protein_rich:
            spectrum = replace(spectrum, real=deconvolve_reference(spectrum, standard, noise, target_hz))
            noise = spectrum_noise(spectrum)
        else:
            skipped.append("reference deconvolution was skipped, as it needs a TSP or DSS line free of protein")
    spectrum, referencing = shift_axis(spectrum, shift), replace(referencing, shift_ppm=first_shift_ppm + shift)
    mended = [*data.notes, *flat.phased.mended]
    if abs(referencing.shift_ppm) > USUAL_ERROR_PPM and referencing.name != "manual":
        mended.append(f"the file's axis was far off, and was moved by {referencing.shift_ppm:+.2f} ppm")
    water = flat.water_ppm + shift, flat.water_ratio
    quality, doubts = assess(spectrum, noise, flat.phased, referencing, water, settings, skipped, found)
    quality = replace(quality, notes="; ".join(filter(None, [quality.notes, *mended])))
    return Processed(spectrum, noise, referencing.name, quality, doubts, tuple(mended), bearings)


def _bearings(spectrum: Spectrum, noise: float, referencing: Referencing) -> Bearings:
    found, standard = referencing.recognition, referencing.standard
    is_recognised = found.is_convincing or found.shows_obligatory
    standard_ppm = standard.ppm + referencing.shift_ppm if standard else np.nan
    shape = measure_standard_shape(spectrum, standard, noise) if standard else None
    is_bound = referencing.standard_is_bound or bool(shape and shape.is_bound)
    return Bearings(standard_ppm, is_recognised, is_blank(referencing), classify_sample(found, noise), shape, is_bound)


def _referenced(data: Fid | Spectrum, settings: ProcessingSettings) -> tuple[_Flat, Referencing, float]:
    """Phase and baseline must know where water is, so they are found again on an axis that was far off.

    The last value is how far the axis was moved for that.
    """
    flat = _flattened(data, settings)
    referencing = find_reference(flat.spectrum, flat.noise, settings)
    if abs(first_ppm := referencing.shift_ppm) <= USUAL_ERROR_PPM:
        # The excluded regions refer to the finished axis, and may have missed their lines on the file's.
        regions = tuple((low - first_ppm, high - first_ppm) for low, high in settings.exclude_ppm)
        if regions and len(find_solvent_lines(flat.spectrum.ppm, flat.spectrum.real, data.mhz, regions)) > len(
            flat.solvents
        ):
            flat = _flattened(data, replace(settings, exclude_ppm=regions))
            referencing = find_reference(flat.spectrum, flat.noise, settings)
        return flat, referencing, 0.0
    moved = (
        replace(data, carrier_ppm=data.carrier_ppm + first_ppm)
        if isinstance(data, Fid)
        else shift_axis(data, first_ppm)
    )
    if (axis := settings.manual_axis) and axis.line is None:
        settings = replace(settings, manual_axis=ManualAxis(0.0))
    elif axis and not isinstance(axis.line, str):
        settings = replace(settings, manual_axis=replace(axis, line=axis.ppm))
    flat = _flattened(moved, settings)
    return flat, find_reference(flat.spectrum, flat.noise, settings), first_ppm


def _flattened(data: Fid | Spectrum, settings: ProcessingSettings) -> _Flat:
    ppm, phased, solvents = _phased(data, settings)
    spectrum = _scaled(data, ppm, phased.real, settings)
    water_ppm = locate_water(ppm, spectrum.real)
    real = spectrum.real - estimate_baseline(spectrum, settings.baseline, water_ppm, solvents)
    spectrum = replace(spectrum, real=remove_water(ppm, real, water_ppm) if settings.remove_water else real)
    return _Flat(spectrum, spectrum_noise(spectrum), phased, water_ppm, water_ratio(ppm, real, water_ppm), solvents)


def _phased(data: Fid | Spectrum, settings: ProcessingSettings) -> tuple[Floats, Phased, Solvents]:
    if isinstance(data, Spectrum):
        solvents = find_solvent_lines(data.ppm, data.real, data.mhz, settings.exclude_ppm)
        return data.ppm, phase_spectrum(data, settings.phase, solvents), solvents
    broadening_hz = data.stored_broadening_hz if settings.broadening_hz == "stored" else settings.broadening_hz
    if broadening_hz is None:
        raise DataError("no line broadening is stored with this FID. Set `preprocess.broadening_hz` to a number.")
    ppm, values = transform(data, broadening_hz, settings.zero_fill)
    solvents = find_solvent_lines(ppm, values, data.mhz, settings.exclude_ppm)
    return ppm, phase_fid(data, ppm, values, settings.phase, solvents), solvents


def _scaled(data: Fid | Spectrum, ppm: Floats, real: Floats, settings: ProcessingSettings) -> Spectrum:
    """The spectrum for one scan at unit gain. The sweep counts too: a faster digitiser sums more points."""
    acquisition, scale = data.acquisition, 1.0
    if settings.scale_by_acquisition and (isinstance(data, Fid) or acquisition.scans):
        sweep_ppm = acquisition.sweep_ppm or float(len(ppm) * (ppm[1] - ppm[0]))
        scale = (acquisition.scans or 1) * (acquisition.receiver_gain or 1) * sweep_ppm
    if acquisition.eretic_area_per_mM is not None:
        acquisition = replace(acquisition, eretic_area_per_mM=acquisition.eretic_area_per_mM / scale)
    missing_ppm = data.missing_ppm if isinstance(data, Spectrum) else ()
    return Spectrum(ppm, real / scale, data.mhz, acquisition=acquisition, missing_ppm=missing_ppm)


def _require_signal(data: Fid | Spectrum) -> None:
    values = data.points if isinstance(data, Fid) else data.real
    if len(values) < FEWEST_POINTS:
        raise DataError(f"{len(values)} points are too few for a spectrum. Check that the file is complete.")
    if not np.isfinite(values).all():
        raise DataError("the data holds NaN or infinite values. Export or copy it again.")
    if (values == values[0]).all():
        raise DataError("every point has the same value, so there is no signal. Check that the acquisition ran.")
