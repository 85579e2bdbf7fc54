"""What the earlier stages found, each part read once."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from nmrquant import binning
from nmrquant.artifacts import Artifact
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.verdicts import JUDGING_STAGES, SampleVerdict, verdict_of
from nmrquant.reporting.design import Design, list_factor_columns
from nmrquant.reporting.table import Table
from nmrquant.reporting.unassigned import UnassignedPeak, across_samples
from nmrquant.spectra import Mask
from nmrquant.stages.quantify.corrections import known_amounts
from nmrquant.stages.quantify.exports import read_table
from nmrquant.stages.report.curves import is_by_region
from nmrquant.stages.report.leftovers import Leftover, read_leftovers

UNASSIGNED_BIN_PPM = 0.02


class Findings:
    """Every list and table has a row for each preprocessed sample, also if a later stage failed on it."""

    def __init__(self, job: Job, artifacts: Mapping[str, Artifact]) -> None:
        self.job, self.study, self.config, self.artifacts = job, job.study, job.config, artifacts
        self.samples = artifacts["preprocess"].samples if "preprocess" in artifacts else ()
        self.fits = artifacts.get("deconvolve")
        self.by_region = is_by_region(self.fits)
        self.template_fits = None if self.by_region else self.fits
        self.method = self.config.deconvolve.method if self.fits else None
        self.is_sampled = self.method == "batman" and self.config.deconvolve.inference == "mcmc"
        rows = job.study.sheet.rows if self.samples else {}
        design = Design.of(self.samples, rows, list_factor_columns(self.config.report.colour_by))
        self.joins_replicates = self.is_sampled and self.config.deconvolve.joins_replicates and design.has_replicates
        self.design = design.without_replicates() if self.joins_replicates else design

    @cached_property
    def cohort(self) -> PreprocessedCohort:
        return PreprocessedCohort(self.artifacts["preprocess"])

    @cached_property
    def table(self) -> Table | None:
        quantified = self.artifacts.get("quantify")
        return read_table(quantified).for_samples(self.samples) if quantified else None

    @cached_property
    def verdicts(self) -> list[SampleVerdict]:
        artifacts = [self.artifacts[stage] for stage in JUDGING_STAGES if stage in self.artifacts]
        verdicts = [verdict_of(name, artifacts) for name in self.samples]
        return verdicts if self.fits else [verdict.for_areas for verdict in verdicts]

    @cached_property
    def is_unsound(self) -> Mask:
        return np.array([verdict.soundness == "unsound" for verdict in self.verdicts], bool)

    @cached_property
    def is_excluded(self) -> Mask:
        """From every statistic: unsound samples, and the solutions that calibrate the study."""
        standard = self.config.quantify.standard
        calibrants = {standard and standard.external, *known_amounts(self.study)} if self.fits else set()
        return self.is_unsound | np.array([name in calibrants for name in self.samples], bool)

    @cached_property
    def included_table(self) -> Table | None:
        """`table` without the values of excluded samples."""
        return self.table and self.table.mask_samples(self.is_excluded)

    def each(self, stage: str, key: str, missing: Any = None) -> list[Any]:
        """One stored value of every sample."""
        artifact = self.artifacts.get(stage)
        return [artifact.sample(name)[key] if artifact and name in artifact else missing for name in self.samples]

    @cached_property
    def unassigned_bins(self) -> binning.Bins:
        ppm = self.cohort.ppm
        left_out = ((-np.inf, ppm[0]), (ppm[-1], np.inf), *self.cohort.excluded_ppm)
        return binning.uniform_bins(self.config.deconvolve.range_ppm, UNASSIGNED_BIN_PPM).without(left_out)

    @cached_property
    def leftovers(self) -> list[Leftover]:
        """Empty unless templates were fitted."""
        fits = self.template_fits
        return read_leftovers(self.job, self.cohort, fits, self.unassigned_bins) if fits else []

    @cached_property
    def unassigned_peaks(self) -> list[UnassignedPeak]:
        if not self.leftovers:
            return []
        pairs = zip(self.leftovers, self.is_excluded, strict=True)
        return across_samples([each.peaks[:0] if is_excluded else each.peaks for each, is_excluded in pairs])
