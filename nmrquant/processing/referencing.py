"""Setting the ppm axis by TSP, DSS, glucose, the landmarks or the user's word."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from nmrquant.library import TSP_OFFSET_PPM
from nmrquant.processing.landmarks import PH_GRID
from nmrquant.processing.manual_axis import manual_shift_ppm
from nmrquant.processing.peaks import Peak, find_doublets, find_singlets
from nmrquant.processing.recognition import CONVINCING_NATS, USUAL_ERROR_PPM, Recognition, recognise
from nmrquant.processing.settings import ProcessingSettings, Reference
from nmrquant.processing.standard import has_dss_methylenes
from nmrquant.spectra import Spectrum

# A standard this many times wider than the metabolites is bound to protein, which also moves it.
BOUND_WIDTH_RATIO = 2.5
FREE_STANDARD_HZ = 2.0  # a narrower one need not be compared
# The anomeric doublet by which blood is referenced, on the DSS scale.
GLUCOSE_PPM, GLUCOSE_COUPLING_HZ = 5.224, 3.75
GLUCOSE_REACH_PPM = 0.012
LANDMARK_TOLERANCE_PPM = 0.006
# By so much the landmarks must favour one standard's scale to name it.
NAMING_NATS = 2.5
# In acid, TSP takes up a proton and moves onto DSS's place, so the landmarks cannot tell the two apart.
TSP_PKA = 5.0
# To overrule the standard takes a landmark from beyond water too.
FAR_WITNESS_PPM = 5.0
LINES_FOR_WIDTH = 7


@dataclass(frozen=True)
class Referencing:
    """`shift_ppm` is added to the axis. `recognition` is on the axis as it was."""

    name: Reference
    shift_ppm: float
    recognition: Recognition
    linewidth_hz: float
    # How far the landmarks lie from where this reference puts them; NaN where too few were found.
    landmark_error_ppm: float = np.nan
    doubt: str = ""

    @property
    def standard(self) -> Peak | None:
        return self.recognition.standard.peak if self.recognition.standard else None

    @property
    def standard_is_bound(self) -> bool:
        """Whether the standard is so much wider than the metabolites that protein must have bound it."""
        return self.standard is not None and self.standard.width_hz > BOUND_WIDTH_RATIO * self.linewidth_hz


def find_reference(spectrum: Spectrum, noise: float, settings: ProcessingSettings) -> Referencing:
    """What the axis should be set by, and how far it must move."""
    found, choice = recognise(spectrum, noise, settings.matrix, _named(settings)), settings.reference
    standard = found.standard.peak if found.standard else None
    kept = Referencing("none", 0.0, found, standard.width_hz if standard else np.nan)
    if settings.manual_axis:
        return replace(kept, name="manual", shift_ppm=manual_shift_ppm(spectrum, noise, found, settings.manual_axis))
    if choice == "none":
        return kept
    asked = choice == "glucose" or (choice == "auto" and settings.protein_rich)
    width_hz = np.nan
    if found.is_convincing and (asked or not kept.linewidth_hz < FREE_STANDARD_HZ):
        width_hz = _landmark_width_hz(spectrum, noise, found)
    is_bound = choice == "auto" and kept.linewidth_hz > BOUND_WIDTH_RATIO * width_hz
    if asked or (choice == "auto" and found.is_convincing and (standard is None or is_bound)):
        glucose = _by_glucose(spectrum, noise, found, width_hz)
        # Where glucose is scarce, another sugar's doublet may lie near its place.
        if glucose and (asked or abs(glucose.landmark_error_ppm) < LANDMARK_TOLERANCE_PPM / 2):
            return glucose
    if standard and choice != "glucose" and not is_bound and not (asked and found.is_convincing):
        return _by_standard(spectrum, noise, found, standard, settings)
    missing = {"auto": "TSP, DSS or glucose signal", "glucose": "glucose doublet near 5.22 ppm"}
    absent = f"no {missing.get('glucose' if asked else choice, f'{choice} line')} was found"
    absent = "the standard is broadened" if is_bound and not asked else absent
    if not found.is_convincing:
        return replace(kept, doubt=f"{absent}, so the axis is the file's own")
    name: Reference = (None if asked else _named(settings)) or "landmarks"
    shift_ppm, doubt = _scale_ppm(name) - found.zero_ppm, f"{absent}, so the axis follows the common metabolites"
    return Referencing(name, shift_ppm, found, width_hz, 0.0, doubt)


def compute_scale_offsets(references: Mapping[str, Reference]) -> dict[str, float]:
    """The ppm that bring each sample onto its cohort's commoner scale, TSP's or DSS's. A user's own axis stays."""
    scales_ppm = {name: _scale_ppm(each) for name, each in references.items() if each not in ("none", "manual")}
    tsp_count = sum(scale_ppm == TSP_OFFSET_PPM for scale_ppm in scales_ppm.values())
    common_ppm = TSP_OFFSET_PPM if 2 * tsp_count >= len(scales_ppm) else 0.0
    return {name: common_ppm - scales_ppm.get(name, common_ppm) for name in references}


def _named(settings: ProcessingSettings) -> Literal["TSP", "DSS"] | None:
    return settings.reference if settings.reference == "TSP" or settings.reference == "DSS" else settings.standard


def _scale_ppm(name: Reference) -> float:
    return TSP_OFFSET_PPM if name == "TSP" else 0.0


def _by_standard(
    spectrum: Spectrum, noise: float, found: Recognition, standard: Peak, settings: ProcessingSettings
) -> Referencing:
    """Name the standard, and in auto mode overrule it if it has moved away from all the metabolites."""
    seen = "DSS" if has_dss_methylenes(spectrum, noise, standard) else _scale_of(found, standard)
    name = _named(settings) or seen or "TSP"
    error_ppm = found.zero_ppm - standard.ppm - _scale_ppm(name) if found.is_convincing else np.nan
    shift_ppm, doubt = -standard.ppm, ""
    if abs(error_ppm) > LANDMARK_TOLERANCE_PPM:
        doubt = f"common metabolites lie {error_ppm:+.3f} ppm from where {name} at 0 ppm puts them"
        doubt += f" (the standard looks like {seen})" if seen not in (None, name) else ""
        witnessed = max(each.ppm for each in found.seen) - found.zero_ppm > FAR_WITNESS_PPM
        if witnessed and settings.reference == "auto":
            shift_ppm, doubt = shift_ppm - error_ppm, f"{doubt}, so the axis follows them"
    elif not _named(settings) and not seen:
        doubt = "nothing shows whether the line at 0 ppm is TSP or DSS, and TSP is assumed; set preprocess.reference"
    return Referencing(name, shift_ppm, found, standard.width_hz, error_ppm, doubt)


def _scale_of(found: Recognition, standard: Peak) -> Literal["TSP", "DSS"] | None:
    """The standard on whose scale the landmarks lie."""
    if found.is_convincing and PH_GRID[found.match.ph] < TSP_PKA:
        return None
    if found.is_convincing:
        return "TSP" if found.zero_ppm - standard.ppm > TSP_OFFSET_PPM / 2 else "DSS"
    as_tsp, as_dss = found.matcher.near([standard.ppm + TSP_OFFSET_PPM, standard.ppm])
    if max(as_tsp.nats, as_dss.nats) < CONVINCING_NATS / 2 or abs(as_tsp.nats - as_dss.nats) < NAMING_NATS:
        return None
    return "TSP" if as_tsp.nats > as_dss.nats else "DSS"


def _by_glucose(spectrum: Spectrum, noise: float, found: Recognition, width_hz: float) -> Referencing | None:
    """The doublet where the landmarks put it; failing them, the one that they agree with best."""
    centre, reach = (found.zero_ppm, GLUCOSE_REACH_PPM) if found.is_convincing else (0.0, USUAL_ERROR_PPM)
    window = GLUCOSE_PPM + centre - reach, GLUCOSE_PPM + centre + reach
    doublets = find_doublets(spectrum, *window, noise, GLUCOSE_COUPLING_HZ)[:3]
    if not doublets:
        return None
    if found.is_convincing:
        shift_ppm = GLUCOSE_PPM - doublets[0].ppm
        return Referencing("glucose", shift_ppm, found, width_hz, found.zero_ppm + shift_ppm)
    matches = found.matcher.near([peak.ppm - GLUCOSE_PPM for peak in doublets])
    match, peak = max(zip(matches, doublets, strict=True), key=lambda pair: pair[0].nats)
    doubt = "too few common metabolites confirm the glucose doublet"
    return Referencing("glucose", GLUCOSE_PPM - peak.ppm, replace(found, match=match), peak.width_hz, doubt=doubt)


def _landmark_width_hz(spectrum: Spectrum, noise: float, found: Recognition) -> float:
    """The median of the clearest singlets and doublets."""
    clearest = sorted((seen for seen in found.seen if seen.lines <= 2), key=lambda seen: -seen.nats)[:LINES_FOR_WIDTH]
    places, reach = found.matcher.lines.ppm[[seen.line for seen in clearest]], 1 / spectrum.mhz
    widths = [peak.width_hz for at in places for peak in find_singlets(spectrum, at - reach, at + reach, noise)[:1]]
    return float(np.median(widths)) if widths else np.nan
