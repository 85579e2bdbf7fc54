"""The area that 1 mM of protons gives in one spectrum, from each kind of standard."""

from dataclasses import dataclass, replace

import numpy as np

from nmrquant.errors import DataError
from nmrquant.fitting.template.reference import ReferencePeak
from nmrquant.fitting.template.results import Verdict
from nmrquant.fitting.template.templates import CARBON_13_ABUNDANCE
from nmrquant.spectra import Acquisition, Spectrum

NORMAL_95 = 1.96
# Beyond this many times the width of the other lines, much of the standard is bound and out of sight.
UNUSABLE_BROADENING = 3.0
BROADENED_SD = 0.15
ERETIC_SEARCH_PPM, ERETIC_REACH_PPM = 0.15, 0.1
# Of a small molecule that is free in plasma, to within a factor of two. One that binds to protein loses more.
TYPICAL_T2_S = 1.0


@dataclass(frozen=True)
class Calibration:
    area_per_mM: float
    relative_sd: float
    # What the user must know about it.
    note: str = ""
    # The scale rests on a guess, so that no value is a claim.
    in_doubt: bool = False

    def less_sure(self, relative_sd: float) -> Calibration:
        return replace(self, relative_sd=float(np.hypot(self.relative_sd, relative_sd)))


def from_reference_peak(name: str, peak: ReferencePeak, concentration_mM: float) -> Calibration:
    remedy = (
        "Use ERETIC, an external standard, a known glucose level (`endogenous: true`) or an added compound that does "
        "not bind, such as formate."
    )
    if peak.state == "missing":
        raise DataError(
            f"there is no {name} peak near 0 ppm. Check quantify.standard, or leave it out for relative values."
        )
    calibration = Calibration(peak.area / concentration_mM, peak.area_sd / peak.area)
    if peak.state == "sharp":
        return calibration
    widths = f"{name} is {peak.width_hz:.1f} Hz wide and other lines {peak.shape.width_hz:.1f} Hz"
    if peak.width_hz > UNUSABLE_BROADENING * peak.shape.width_hz:
        raise DataError(f"{widths}, so it is bound to protein and its area means nothing. {remedy}")
    note = f"{widths}: it may be partly bound, which makes every value too high"
    return Calibration(calibration.area_per_mM, float(np.hypot(calibration.relative_sd, BROADENED_SD)), note)


def from_compound(name: str, verdict: Verdict, concentration_mM: float) -> Calibration:
    if verdict.status not in ("detected", "ambiguous") or verdict.amount <= verdict.lod:
        raise DataError(f"the standard, {name}, is {verdict.status}. Check quantify.standard and deconvolve.range_ppm.")
    relative_sd = (verdict.upper - verdict.lower) / (2 * NORMAL_95 * verdict.amount)
    note = f"the standard, {name}, is ambiguous: look at its fit" if verdict.status == "ambiguous" else ""
    # An interval that reaches zero allows that the signal is another compound's.
    return Calibration(verdict.amount / concentration_mM, relative_sd, note, in_doubt=verdict.lower <= 0)


def from_eretic_factor(acquisition: Acquisition) -> Calibration:
    if acquisition.eretic_area_per_mM is None:
        raise DataError(
            "there is no ERETIC calibration (QuantFactorSample.xml) in its folder, nor in that of the same tube's "
            "NOESY beside it. Copy that folder too, or name a spectrum that has one as quantify.standard.external. "
            "If the spectrum has an ERETIC peak, give its `ppm` and `concentration_mM` under quantify.standard."
        )
    return _without_satellites(acquisition.eretic_area_per_mM)


def from_eretic_peak(spectrum: Spectrum, noise: float, at_ppm: float | None, protons_mM: float) -> Calibration:
    """Without `at_ppm`, the peak is where the spectrum's files say."""
    at_ppm = spectrum.acquisition.eretic_ppm if at_ppm is None else at_ppm
    if at_ppm is None:
        raise DataError(
            "its files name no ERETIC peak. Bruker adds none to a FID or a CPMG: leave out concentration_mM to use the "
            "stored calibration. If the spectrum has a peak, give quantify.standard.ppm."
        )
    distance = np.abs(spectrum.ppm - at_ppm)
    near = np.flatnonzero(distance < ERETIC_SEARCH_PPM)
    if not len(near) or np.ptp(spectrum.real[near]) < 50 * noise:
        raise DataError(
            f"there is no ERETIC peak near {at_ppm:g} ppm. Bruker adds it to the processed spectrum only, so set "
            "input.prefer to processed, or check quantify.standard.ppm."
        )
    distance = np.abs(spectrum.ppm - spectrum.ppm[near[spectrum.real[near].argmax()]])
    inside, rim = distance < ERETIC_REACH_PPM, np.abs(distance - ERETIC_REACH_PPM) < 0.1 * ERETIC_REACH_PPM
    above, step_ppm = spectrum.real[inside] - spectrum.real[rim].mean(), spectrum.ppm[1] - spectrum.ppm[0]
    area = above.sum() * step_ppm
    # A Lorentzian loses the same area twice: beyond the rim, and under the level of the rim.
    half_width_ppm = area / (np.pi * above.max())
    area /= 1 - 4 * half_width_ppm / (np.pi * ERETIC_REACH_PPM)
    return _without_satellites(float(area) / protons_mM)


def _without_satellites(area_per_mM: float) -> Calibration:
    """A template is the 12C line alone. So is a chemical standard's, but a synthetic peak stands for all."""
    return Calibration(area_per_mM * (1 - CARBON_13_ABUNDANCE), 0.0)


def t2_loss(echo_time_s: float, t2_s: float = TYPICAL_T2_S) -> float:
    """The share of a signal that a CPMG filter takes."""
    return -float(np.expm1(-echo_time_s / t2_s))


def t2_note(echo_time_s: float) -> str:
    least, most = (t2_loss(echo_time_s, t2_s) for t2_s in (2 * TYPICAL_T2_S, TYPICAL_T2_S / 2))
    return (
        f"not corrected for the CPMG filter of {1000 * echo_time_s:.0f} ms, which takes about {least:.0%} to {most:.0%}"
    )
