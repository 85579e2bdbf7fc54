"""What the templates leave of each spectrum."""

from functools import partial
from typing import NamedTuple

import numpy as np

from nmrquant import binning
from nmrquant.artifacts import Artifact
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.reporting.unassigned import tallest_peaks
from nmrquant.spectra import Floats
from nmrquant.stages.deconvolve.corrected import as_fitted


class Leftover(NamedTuple):
    assigned_share: float
    peaks: Floats
    areas: Floats


def read_leftovers(job: Job, cohort: PreprocessedCohort, fits: Artifact, bins: binning.Bins) -> list[Leftover]:
    """One for each of the cohort's samples. It is empty for one that has no fit."""
    items = [(name, name) for name in cohort.samples if name in fits]
    found = dict(job.map("Reading the fits", partial(_leftover, cohort, fits, bins), items, len(items)))
    nothing = Leftover(np.nan, np.empty((0, 3)), np.full(len(bins), np.nan))
    return [found.get(name, nothing) for name in cohort.samples]


def _leftover(cohort: PreprocessedCohort, fits: Artifact, bins: binning.Bins, name: str) -> Leftover:
    sample, record = as_fitted(cohort[name], fits), fits.sample(name)
    unassigned, unknown = record["unassigned"].astype(float), record.part("unknown", sample.span).astype(float)
    counted = np.isfinite(unknown) & ~sample.excluded
    # Of the modelled signal. The data's own area would shrink with any dip of the baseline.
    assigned = np.maximum(sample.spectrum.real - unassigned[sample.span], 0)[counted].sum()
    total = assigned + np.maximum(unknown[counted], 0).sum()
    return Leftover(
        assigned / total if total > 0 else np.nan,
        tallest_peaks(sample.spectrum, unknown, sample.excluded, sample.noise, unassigned[sample.span]),
        binning.integrate(cohort.ppm, cohort.made_comparable(name, unassigned), bins),
    )
