"""From a FID or a vendor's spectrum to a phased, flat, referenced one; and the steps across a cohort."""

from nmrquant.processing.alignment import Aligned, align, alignment_target
from nmrquant.processing.axis import common_axis, resample
from nmrquant.processing.normalisation import reference_area, total_area
from nmrquant.processing.pipeline import Processed, process
from nmrquant.processing.quality import Quality
from nmrquant.processing.settings import ProcessingSettings, QualityLimits

__all__ = [
    "Aligned",
    "Processed",
    "ProcessingSettings",
    "Quality",
    "QualityLimits",
    "align",
    "alignment_target",
    "common_axis",
    "process",
    "reference_area",
    "resample",
    "total_area",
]
