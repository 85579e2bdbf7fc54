"""The figures of one row of quality.csv, the check on each, and the doubts that they raise."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from nmrquant.processing.axis import outside_regions
from nmrquant.processing.distortions import inverted_lines
from nmrquant.processing.doubts import Doubt
from nmrquant.processing.phasing import Phased
from nmrquant.processing.referencing import Referencing
from nmrquant.processing.settings import ProcessingSettings
from nmrquant.processing.smoothing import block_means
from nmrquant.processing.water import sample_points
from nmrquant.spectra import Spectrum

DIP_PPM = 0.05  # a dip must be this wide to be the baseline's rather than one line's
# Beyond this error in its phase, a line's area is off by a tenth and more, and its neighbours' by any amount.
UNSOUND_PHASE_DEG = 15.0
# What each degree adds to the uncertainty of a value.
SD_PER_DEG = 0.005


@dataclass(frozen=True)
class Quality:
    """Each `_check` is "pass", "warning", or "" where its figure cannot be measured and is NaN."""

    status: str
    linewidth_hz: float
    linewidth_check: str
    signal_to_noise: float
    signal_to_noise_check: str
    noise: float
    phase0_deg: float
    phase1_deg: float
    phase_error_deg: float
    phase_check: str
    baseline_dip_noise: float
    baseline_check: str
    water_ratio: float
    water_check: str
    reference: str
    reference_shift_ppm: float
    reference_error_ppm: float
    reference_check: str
    notes: str
    landmark_nats: float


def assess(
    spectrum: Spectrum,
    noise: float,
    phased: Phased,
    referencing: Referencing,
    water: tuple[float, float],
    settings: ProcessingSettings,
    skipped: Sequence[str],
    found: Sequence[Doubt],
) -> tuple[Quality, tuple[Doubt, ...]]:
    """Judge a finished spectrum, and return every doubt that bears on its values.

    `water` is its ppm and `water_ratio`; `skipped` names what could not be done; `found` are the earlier doubts.
    """
    limits, (water_ppm, ratio) = settings.limits, water
    sample = sample_points(spectrum.ppm, water_ppm) & outside_regions(spectrum.ppm, settings.exclude_ppm)
    inverted = list(inverted_lines(spectrum, noise, sample))
    doubts = [*found, *inverted]
    warnings = [*(doubt.cause for doubt in doubts if not doubt.templates_only), *skipped]

    def check(figure: float, is_bad: bool, warning: str, can_bias: bool = True) -> str:
        if is_bad:
            warnings.append(warning)
            doubts.extend([Doubt(warning)] * can_bias)
        return "warning" if is_bad else "" if np.isnan(figure) else "pass"

    width_hz, error_deg = referencing.linewidth_hz, phased.error_deg
    real = spectrum.real[sample] if sample.any() else spectrum.real
    height = float(real.max() / noise)
    block = int(np.clip(DIP_PPM / (spectrum.ppm[1] - spectrum.ppm[0]), 1, len(real)))
    dip = max(0.0, -float(block_means(real, block).min() / noise))
    # Whether a sample is unsound never depends on the user's limits.
    misphased, phase_warning = error_deg > min(limits.phase_deg, UNSOUND_PHASE_DEG), _phase_doubt(phased)
    doubts += [phase_warning] * bool(misphased)
    checks = {
        "linewidth_check": check(width_hz, width_hz > limits.linewidth_hz, f"lines are {width_hz:.1f} Hz wide"),
        "signal_to_noise_check": check(
            height, height < limits.signal_to_noise, f"the tallest line is only {height:.0f} times the noise", False
        ),
        "phase_check": check(error_deg, misphased, phase_warning.cause, False),
        "baseline_check": check(
            dip, dip > limits.baseline_noise, f"the baseline dips {dip:.0f} noise levels below zero"
        ),
        # The ratio also grows with dilution. What water does to other signals shows in the phase and the baseline.
        "water_check": check(
            ratio, ratio > limits.water_ratio, f"water has {ratio:.1f} times the area of all else", False
        ),
        "reference_check": check(
            np.nan if referencing.name == "none" else 0, bool(referencing.doubt), referencing.doubt
        ),
    }
    quality = Quality(
        status="warning" if warnings else "pass",
        linewidth_hz=width_hz,
        signal_to_noise=height,
        noise=noise,
        phase0_deg=phased.p0_deg,
        phase1_deg=phased.p1_deg,
        phase_error_deg=error_deg,
        baseline_dip_noise=dip,
        water_ratio=ratio,
        reference=referencing.name,
        reference_shift_ppm=referencing.shift_ppm,
        reference_error_ppm=referencing.landmark_error_ppm,
        notes="; ".join([*warnings, *phased.notes]),
        landmark_nats=round(referencing.recognition.match.nats, 1),
        **checks | ({"phase_check": "warning"} if inverted else {}),
    )
    return quality, tuple(doubts)


def _phase_doubt(phased: Phased) -> Doubt:
    cause = f"the phase may be {phased.error_deg:.0f} degrees off"
    if phased.error_deg > UNSOUND_PHASE_DEG and phased.is_magnitude:
        return Doubt("it looks like a magnitude spectrum. Export the phased real part, or the FID", condemns=True)
    if phased.error_deg > UNSOUND_PHASE_DEG and phased.has_lines:
        return Doubt(f"{cause}. Set preprocess.phase to `auto`, or to the right angles", condemns=True)
    return Doubt(cause, relative_sd=SD_PER_DEG * phased.error_deg * phased.has_lines)
