"""The part of preprocessing that puts the cohort on one axis and aligns it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from nmrquant import processing
from nmrquant.pipeline.job import Job
from nmrquant.processing.axis import shift_axis
from nmrquant.spectra import Floats, Spectrum
from nmrquant.stages.preprocess.records import ProcessedRecord


@dataclass(frozen=True)
class CohortSteps:
    ppm: Floats
    excluded_ppm: tuple[tuple[float, float], ...]
    alignment_target: Floats | None

    def apply(self, item: tuple[Spectrum, float]) -> dict[str, Any]:
        """`item` is a spectrum, and the offset in ppm from its own scale to the cohort's."""
        spectrum, offset_ppm = item
        real = processing.resample(spectrum, self.ppm)
        if self.alignment_target is None and not offset_ppm:
            return {"real": real}
        moved = processing.resample(shift_axis(spectrum, offset_ppm), self.ppm) if offset_ppm else real
        if self.alignment_target is None:
            return {"real": real, "aligned": moved, "shift_ppm": np.full(len(real), offset_ppm)}
        aligned = processing.align(self.ppm, moved, self.alignment_target, self.excluded_ppm)
        return {"real": real, "aligned": aligned.real, "shift_ppm": aligned.shift_ppm + offset_ppm}


def on_one_axis(
    job: Job,
    ppm: Floats,
    names: Sequence[str],
    records: Mapping[str, ProcessedRecord],
    offsets_ppm: Mapping[str, float],
) -> Iterable[tuple[str, dict[str, Any]]]:
    """Each of `names`, with what preprocess.h5 stores of its spectrum."""

    def load_item(name: str) -> tuple[Spectrum, float]:
        return records[name].spectrum(), offsets_ppm[name]

    def resample_item(name: str) -> Floats:
        return processing.resample(shift_axis(*load_item(name)), ppm)

    excluded_ppm = job.config.excluded_ppm
    if job.config.preprocess.align == "none":
        items = ((name, load_item(name)) for name in names)
        return job.map("Resampling", CohortSteps(ppm, excluded_ppm, None).apply, items, len(names))
    candidates = [name for name in names if not records[name].is_damaged] or names
    target_index = processing.alignment_target(ppm, lambda: map(resample_item, candidates), excluded_ppm)
    steps = CohortSteps(ppm, excluded_ppm, resample_item(candidates[target_index]))
    return job.compute("Aligning", partial(CohortSteps.apply, steps), names, load_item).items()
