"""The bin stage: each spectrum's area in the same bins."""

import logging
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from nmrquant import binning
from nmrquant.artifacts import Artifact, digest, write_columns_csv, write_csv
from nmrquant.binning import Bins, Signal
from nmrquant.binning.dynamic import Surveyed, bins_from_surveys, survey
from nmrquant.config import Config
from nmrquant.errors import ConfigError
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.stage import Stage
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.verdicts import verdict_of, without_unsound
from nmrquant.reporting.metaboanalyst import upload
from nmrquant.spectra import Floats
from nmrquant.stages.bin.ranges import Region, as_bins, read_regions

# Intelligent binning averages over spectra that are all in memory. More than this changes little.
MOST_SPECTRA_IN_MEMORY = 100

log = logging.getLogger(__name__)


def export_bins(artifact: Artifact, path: Path) -> None:
    edges = {"ppm_low": artifact.shared["ppm_low"], "ppm_high": artifact.shared["ppm_high"]}
    write_columns_csv(path, edges, artifact.samples, lambda name, rows: artifact.sample(name).part("areas", rows))


def export_metaboanalyst(artifact: Artifact, path: Path) -> None:
    shared, samples = artifact.shared, without_unsound(artifact).samples
    groups = shared.get("sample_groups", {})
    header, rows, warnings = upload(
        samples,
        [groups.get(name, "") for name in samples],
        [f"Bin.{middle:.4f}" for middle in (shared["ppm_low"] + shared["ppm_high"]) / 2],
        lambda number: artifact.sample(samples[number])["areas"].tolist(),
    )
    write_csv(path, header, rows)
    for warning in warnings:
        log.warning("%s", warning)


class Bin(Stage):
    name = "bin"
    exports = {"bins": export_bins, "metaboanalyst": export_metaboanalyst}
    published = {"bins.csv": "bins"}
    ignores = ("preprocess.limits",)

    def needs(self, config: Config) -> tuple[str, ...]:
        if config.bin.source == "spectrum":
            return ("preprocess",)
        if config.deconvolve.method == "localized":
            raise ConfigError(
                "bin.source: `unassigned` is what the library's metabolites leave, and `deconvolve.method: localized` "
                "fits none. Remove one of the two."
            )
        return ("preprocess", "deconvolve")

    def inputs(self, study: Study) -> dict[str, Any]:
        read = {"bin.file": [each[:2] for each in _given(study.config)], "bin groups": _groups(study)}
        return super().inputs(study) | {key: digest(value) for key, value in read.items() if value}

    def describe(self, study: Study) -> str:
        settings = study.config.bin
        if settings.file:
            return f"{len(_given(study.config))} bins from {settings.file.name}"
        width = f", {settings.width_ppm:g} ppm wide" if settings.applies("width_ppm") else ""
        return f"{settings.method}{width}, from {settings.range_ppm[0]:g} to {settings.range_ppm[1]:g} ppm"

    def run(self, job: Job) -> None:
        source = _Source(job)
        _require_comparable_spectra(job.config, source.cohort)
        bins = _given_bins(job, source) if job.config.bin.file else _chosen_bins(job, source)
        integrate = _integrator(job.config, source, bins)
        job.out.add_shared(ppm_low=bins.low_ppm, ppm_high=bins.high_ppm, sample_groups=_groups(job.study))
        for name, areas in _each(job, "Binning", partial(source.areas, integrate), source.samples):
            job.out.add_sample(name, areas=areas)


class _Source:
    """What is binned: the spectra, or what their fits leave; aligned and normalised as the config asked."""

    def __init__(self, job: Job) -> None:
        self.cohort = job.spectra()
        self.fits = job.open("deconvolve") if job.config.bin.source == "unassigned" else None
        self.samples = self.cohort.samples if self.fits is None else self.fits.samples
        self.ppm = self.cohort.ppm
        self.left_out = ((-math.inf, self.ppm[0]), (self.ppm[-1], math.inf), *self.cohort.excluded_ppm)

    def real(self, name: str) -> Floats:
        if self.fits is None:
            return self.cohort.comparable(name)
        return self.cohort.made_comparable(name, np.asarray(self.fits.sample(name)["unassigned"], float))

    def signal(self, name: str) -> Signal:
        record = self.cohort.artifact.sample(name)
        return Signal(self.real(name), record["noise"] / record["divisor"], record["mhz"])

    def survey(self, stretches: Bins, settings: binning.DynamicSettings, name: str) -> list[Surveyed]:
        return survey(self.ppm, self.signal(name), stretches, settings)

    def areas(self, integrate: Callable[[Floats], Floats], name: str) -> Floats:
        return integrate(self.real(name))


def _require_comparable_spectra(config: Config, cohort: PreprocessedCohort) -> None:
    is_normalised = config.preprocess.normalise != "none"
    if not is_normalised or config.bin.method in ("dynamic", "intelligent"):
        cohort.require_one_field(
            "Intensities and the positions of single lines do not compare between fields. Set preprocess.normalise "
            "and `bin.method: uniform`"
        )
    if is_normalised or not config.preprocess.scale_by_acquisition:
        return
    by_scale: dict[str, str] = {}
    for name in cohort.samples:
        record = cohort.artifact.sample(name)
        file_format, has_scans = record["source"]["format"], record["acquisition"]["scans"] is not None
        # Only TopSpin's JCAMP-DX states its scans. Conversion to nmrML loses a power of two that differs between files.
        scale = {"jcamp": "bruker", "nmrml": f"nmrml {name}"}.get(file_format, file_format) if has_scans else "as given"
        by_scale.setdefault(scale, f"{name} ({file_format})")
    if len(by_scale) > 1:
        raise ConfigError(
            f"preprocess.normalise: the intensities of {listed(list(by_scale.values()), 3)} are on different scales, "
            "so their bins do not compare. Set it to pqn, total or reference."
        )


def _each(job: Job, label: str, function: Callable[[str], Any], names: Sequence[str]) -> Iterator[tuple[str, Any]]:
    """The workers read the spectra themselves."""
    failed = {failure.sample for failure in job.out.failures}
    items = [(name, name) for name in names if name not in failed]
    yield from job.map(label, function, items, len(items))
    job.require_survivors(len(set(names) - {failure.sample for failure in job.out.failures}))


def _groups(study: Study) -> dict[str, str]:
    return {sample: row["group"] for sample, row in study.sheet.rows.items() if row.get("group")}


def _given(config: Config) -> list[Region]:
    return read_regions(config.bin.file, "bin.file", config.output) if config.bin.file else []


def _given_bins(job: Job, source: _Source) -> Bins:
    """They are kept as they are, so that the rows match the earlier table's."""
    given = _given(job.config)
    bins = as_bins(given)
    usable = binning.integrate_outside(source.ppm, np.ones(len(source.ppm)), bins, source.cohort.excluded_ppm)
    if np.isnan(usable).all():
        raise ConfigError(f"bin.file: no bin of {job.config.bin.file} lies in the spectra. {_extent(source)}")
    whole = np.isclose(usable, bins.high_ppm - bins.low_ppm, rtol=1e-4)
    if cut := [region.label for region, is_whole in zip(given, whole, strict=True) if not is_whole]:
        job.note(
            f"These bins reach into excluded regions, which do not count, or beyond the spectra: {listed(cut, 5)}."
        )
    return bins


def _chosen_bins(job: Job, source: _Source) -> Bins:
    settings = job.config.bin
    low, high = settings.range_ppm
    stretches = Bins(np.array([low]), np.array([high])).without(source.left_out)
    if not stretches.spans(source.ppm):
        raise ConfigError(f"bin.range_ppm: nothing is left of {[low, high]}. {_extent(source)}")
    artifact = source.cohort.artifact
    sound = [name for name in source.samples if not verdict_of(name, [artifact]).for_areas.cause] or source.samples
    if settings.method == "dynamic":
        chosen = binning.DynamicSettings(settings.max_span_ppm, settings.margin_ppm, settings.peak_threshold)
        surveys = _each(job, "Placing the bins", partial(source.survey, stretches, chosen), sound)
        return bins_from_surveys(source.ppm, (each for _, each in surveys), stretches, chosen)
    if settings.method == "intelligent":
        names = sound[:: math.ceil(len(sound) / MOST_SPECTRA_IN_MEMORY)]
        signals = (each for _, each in _each(job, "Placing the bins", source.signal, names))
        return binning.intelligent_bins(source.ppm, signals, stretches, settings.resolution)
    return binning.uniform_bins(settings.range_ppm, settings.width_ppm).without(source.left_out)


def _integrator(config: Config, source: _Source, bins: Bins) -> Callable[[Floats], Floats]:
    settings = config.bin
    if settings.method == "gaussian":
        return binning.GaussianKernels(source.ppm, bins, settings.sigma_ppm or settings.width_ppm / 2).integrate
    if settings.method == "file":
        return partial(binning.integrate_outside, source.ppm, bins=bins, excluded_ppm=source.cohort.excluded_ppm)
    return partial(binning.integrate, source.ppm, bins=bins)


def _extent(source: _Source) -> str:
    return (
        f"The spectra run from {source.ppm[0]:.2f} to {source.ppm[-1]:.2f} ppm, and these regions are excluded: "
        f"{[list(region) for region in source.cohort.excluded_ppm]}."
    )


STAGE = Bin()
