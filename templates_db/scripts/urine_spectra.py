"""Load the urine studies on the library's shift scale, for the scripts that calibrate urine entries."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
from peak_positions import URINE_PH, Sample, imidazoles
from scipy.ndimage import gaussian_filter1d

from nmrquant.library import TSP_OFFSET_PPM, Library
from nmrquant.processing import ProcessingSettings, process
from nmrquant.processing.peaks import interpolate
from nmrquant.readers import discover, read
from nmrquant.spectra import Floats

STUDIES = ("people600", "urine700", "patients600", "diluted700", "urine600")
# A third of the individuals of people600 is a test set, and is never read.
HELD_OUT_SAMPLES = frozenset(
    f"urine_{number:03d}" for number in (30, 90, 170, 230, 290, 370, 430, 490, 550, 610, 690, 770, 830)
)
# urine600 repeats two pools, so further spectra add no information.
MAX_POOLED_SPECTRA = 12
STEP_PPM = 0.0002
PPM = np.arange(0.5, 9.6, STEP_PPM)
# These signals define the shift scale in urine: (position on that scale, half window in ppm, splitting in Hz).
ANCHORS = {
    "Alanine": (1.4694, 0.012, 7.25),
    "Creatinine": (3.0317, 0.015, 0.0),
    "Glycine": (3.5513, 0.012, 0.0),
    "Hippurate": (7.8230, 0.010, 7.9),
    "Formate": (8.4461, 0.010, 0.0),
}
# An anchor this far from the median of the five is limited to it: its window holds a taller, foreign line.
MAX_ANCHOR_DEVIATION_PPM = 0.003
CREATININE_CH2_PPM = (4.02, 4.08)
CREATININE_HALF_WINDOW_HZ = 6.0
# The share of a Lorentzian line 1.5 Hz wide that lies in that window and above the window's edges.
CREATININE_WINDOW_SHARE = 0.84
ACONITATE_WINDOW_PPM = (5.63, 6.0)
ACONITATE_COUPLING_HZ = 1.35
MIN_ACONITATE_CORRELATION = 0.8
# Read from a plot of its triplet against the pH from the histidines.
ACONITATE_PPM_TO_PH = ((5.65, 7.6), (5.67, 7.15), (5.70, 6.8), (5.75, 6.45), (5.82, 6.15), (5.9, 5.9))
PH_SEARCH_RANGE = 0.25
# For a urine in which no indicator is found.
DEFAULT_PH = 6.8


@dataclass(frozen=True)
class Urine:
    study: str
    name: str
    mhz: float
    # On `PPM`. One proton at the concentration of creatinine has an area of 1 (intensity x Hz).
    intensity: Floats
    noise: float
    # Of the TSP line.
    linewidth_hz: float
    ph: float
    ph_is_from_histidines: bool
    aconitate_ppm: float | None


def measure_axis_offset(sample: Sample) -> float:
    """The mean displacement of `ANCHORS` in ppm, including the TSP offset."""
    displacements = np.array(
        [
            peak.ppm - position_ppm
            for position_ppm, half_ppm, coupling_hz in ANCHORS.values()
            for peak in sample.peaks(position_ppm - half_ppm, position_ppm + half_ppm, coupling_hz)[:1]
        ]
    )
    median = np.median(displacements)
    deviations = np.clip(displacements - median, -MAX_ANCHOR_DEVIATION_PPM, MAX_ANCHOR_DEVIATION_PPM)
    return float(sample.offset_ppm + median + deviations.mean())


def locate_aconitate(intensity: Floats, mhz: float, linewidth_hz: float) -> float | None:
    """The position of cis-aconitate's triplet on the flank of urea, or None if no triplet is there."""
    offsets_hz = np.arange(-40, 41) * STEP_PPM * mhz
    lines_hz = np.array([[-1], [0], [1]]) * ACONITATE_COUPLING_HZ
    triplet = np.array([1, 2, 1]) @ (1 / ((offsets_hz - lines_hz) ** 2 + (linewidth_hz / 2) ** 2))
    pattern, filtered = (gaussian_filter1d(values, 1) - gaussian_filter1d(values, 6) for values in (triplet, intensity))
    products = np.correlate(filtered, pattern / np.linalg.norm(pattern), "same")
    correlations = products / np.sqrt(np.convolve(filtered**2, np.ones(len(pattern)), "same"))
    window = np.flatnonzero((ACONITATE_WINDOW_PPM[0] < PPM) & (ACONITATE_WINDOW_PPM[1] > PPM))
    best = window[np.argmax((products * correlations**4)[window])]
    return float(PPM[best]) if correlations[best] > MIN_ACONITATE_CORRELATION else None


def estimate_ph(sample: Sample, library: Library, aconitate_ppm: float | None) -> tuple[float, bool]:
    """The pH, and whether it is from the H2 protons of the histidines.

    Their lines can be mistaken for one another, so cis-aconitate limits the search. It gives the pH where they are
    not found.
    """
    approximate_ph, ph_grid = DEFAULT_PH, URINE_PH
    if aconitate_ppm is not None:
        table = np.array(ACONITATE_PPM_TO_PH)
        approximate_ph = float(np.interp(aconitate_ppm, table[:, 0], table[:, 1]))
        ph_grid = URINE_PH[np.abs(URINE_PH - approximate_ph) < PH_SEARCH_RANGE]
    estimates = [
        URINE_PH[np.argmin([abs(library.find(name).groups["H2"].shift_at(ph) - ppm) for ph in URINE_PH])]
        for name, group, ppm in imidazoles(sample, library, ph_grid)
        if group == "H2"
    ]
    return (float(np.median(estimates)), True) if estimates else (approximate_ph, False)


def integrate_creatinine(sample: Sample) -> float:
    """The area of one proton in intensity x Hz, from the CH2 singlet: metformin can overlap the methyl."""
    centre_ppm = sample.peaks(*CREATININE_CH2_PPM)[0].ppm + sample.offset_ppm
    offsets_hz = np.linspace(-CREATININE_HALF_WINDOW_HZ, CREATININE_HALF_WINDOW_HZ, 121)
    values = interpolate(sample.spectrum, centre_ppm + offsets_hz / sample.spectrum.mhz)
    return float(np.trapezoid(values - min(values[0], values[-1]), offsets_hz) / (2 * CREATININE_WINDOW_SHARE))


def load_urines(data_directory: Path, library: Library) -> list[Urine]:
    urines = []
    for study in STUDIES:
        paths = sorted(path for path in (data_directory / study / "spectra").iterdir())
        paths = [path for path in paths if path.name not in HELD_OUT_SAMPLES]
        for source in discover(paths[:MAX_POOLED_SPECTRA] if study == "urine600" else paths).sources:
            processed = process(read(source, None), ProcessingSettings(reference="TSP"))
            spectrum, noise = processed.spectrum, processed.noise
            sample = Sample(spectrum, noise, measure_axis_offset(Sample(spectrum, noise, TSP_OFFSET_PPM)))
            area = integrate_creatinine(sample)
            intensity = interpolate(spectrum, PPM + sample.offset_ppm) / area
            mhz, linewidth_hz = spectrum.mhz, float(processed.quality.linewidth_hz)
            aconitate_ppm = locate_aconitate(intensity, mhz, linewidth_hz)
            ph = estimate_ph(sample, library, aconitate_ppm)
            urines.append(Urine(study, source.name, mhz, intensity, noise / area, linewidth_hz, *ph, aconitate_ppm))
    return urines
