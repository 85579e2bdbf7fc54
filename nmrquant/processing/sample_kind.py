"""Which kind of body fluid a spectrum shows, whatever `matrix` the config states.

The kidney concentrates creatinine about a hundredfold and reabsorbs amino acids and lactate. Their ratio therefore
separates urine from blood and CSF, and depends on neither the dilution, the standard nor glycosuria.
"""

from typing import Literal

import numpy as np

from nmrquant.processing.landmarks import knowledge, landmark
from nmrquant.processing.peaks import LINE_NOISE
from nmrquant.processing.recognition import Recognition
from nmrquant.spectra import Floats

# "blood" includes CSF. "not_urine" is any other sample that is rich in amino acids, such as an extract.
SampleKind = Literal["urine", "blood", "not_urine", "unknown"]

# Limits on the reabsorbed compounds over creatinine. Between them lie uraemic plasma and tubular disease.
MAX_URINE_RATIO, MIN_BLOOD_RATIO = 0.25, 0.7
# A solution of a few standards is no body fluid, whatever its ratios.
MIN_LANDMARK_COUNT, MIN_BLOOD_LINE_COUNT, MIN_URINE_LINE_COUNT = 5, 100, 200
MIN_SEARCH_PPM, SEARCH_SPREADS = 0.01, 3.0


def classify_sample(recognition: Recognition, noise: float) -> SampleKind:
    """Classify by the heights of the landmarks' lines. "unknown" contradicts no matrix."""
    excreted, reabsorbed = (set(knowledge().kidney_markers[group]) for group in ("excreted", "reabsorbed"))
    in_blood, seen_names = set(knowledge().obligatory["plasma"]), {seen.name for seen in recognition.seen}
    line_count = len(recognition.matcher.lines)
    has_axis = recognition.is_convincing or recognition.standard is not None
    if not has_axis or len(seen_names) < MIN_LANDMARK_COUNT or line_count < MIN_BLOOD_LINE_COUNT:
        return "unknown"

    def compute_log_amounts(names: set[str]) -> Floats:
        return np.log([_bound_amount(recognition, name, noise) for name in sorted(names)])

    ratio = np.exp(compute_log_amounts(reabsorbed).mean() - compute_log_amounts(excreted).mean())
    if ratio < MAX_URINE_RATIO and excreted <= seen_names and line_count >= MIN_URINE_LINE_COUNT:
        return "urine"
    if not (ratio > MIN_BLOOD_RATIO and len(reabsorbed & seen_names) > 1):
        return "unknown"
    exceed_amino_acids = compute_log_amounts(in_blood).min() > compute_log_amounts(reabsorbed - in_blood).max()
    return "blood" if in_blood <= seen_names and exceed_amino_acids else "not_urine"


def _bound_amount(recognition: Recognition, name: str, noise: float) -> float:
    """The largest amount that the lines at all of the compound's plain multiplets allow; NaN if it has none."""
    lines, ph_index = recognition.matcher.lines, recognition.match.ph
    amounts = []
    for multiplet in landmark(name, round(lines.mhz) or 1).multiplets:
        reach_ppm = max(SEARCH_SPREADS * multiplet.spread_ppm[ph_index], MIN_SEARCH_PPM)
        reach_ppm += np.abs(multiplet.offsets_hz).max() / lines.mhz
        is_near = np.abs(lines.ppm - recognition.zero_ppm - multiplet.ppm[ph_index]) < reach_ppm
        amounts.append(lines.heights[is_near].max(initial=LINE_NOISE * noise) / multiplet.heights[0])
    return min(amounts, default=np.nan)
