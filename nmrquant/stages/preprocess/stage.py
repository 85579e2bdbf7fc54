"""The preprocess stage: from the instrument's files to spectra on one axis."""

import logging
from collections import Counter, defaultdict
from dataclasses import dataclass, field, fields, replace
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple, Self

import numpy as np

from nmrquant.artifacts import Artifact, write_columns_csv
from nmrquant.artifacts.keys import UNKEYED
from nmrquant.config import Config
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.stage import Stage
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.verdicts import export_quality
from nmrquant.processing import ProcessingSettings, QualityLimits, common_axis, process
from nmrquant.processing.doubts import Doubt
from nmrquant.processing.landmarks import builtin_library
from nmrquant.processing.manual_axis import STANDARDS, TALLEST
from nmrquant.processing.noise import spectrum_noise
from nmrquant.processing.protocols import check_protocols
from nmrquant.processing.referencing import compute_scale_offsets
from nmrquant.processing.settings import ManualAxis, Reference
from nmrquant.readers import Source, read
from nmrquant.spectra import Acquisition, Spectrum
from nmrquant.stages.preprocess.cohort_steps import on_one_axis
from nmrquant.stages.preprocess.divisors import compute_divisors, digest_reference_inputs
from nmrquant.stages.preprocess.records import ProcessedRecord

log = logging.getLogger(__name__)

MOST_NOTES = 5


def export_spectra(artifact: Artifact, path: Path) -> None:
    cohort = PreprocessedCohort(artifact)
    write_columns_csv(path, {"ppm": cohort.ppm}, cohort.samples, cohort.comparable)


class Preprocess(Stage):
    name = "preprocess"
    exports = {"spectra": export_spectra, "quality": export_quality}
    published = {"quality.csv": "quality"}
    sharded = True

    def inputs(self, study: Study) -> dict[str, Any]:
        config, settings = study.config, processing_settings(study.config)
        _check_axis(study)
        return (
            super().inputs(study)
            | {"preprocess.exclude_ppm": config.excluded_ppm, "input.mhz": config.input.mhz}
            | {"protein in the matrix": settings.protein_rich, "standard at 0 ppm": settings.standard}
            | {"matrix": config.matrix, "use of saved priors": config.deconvolve.priors is not None}
            | {
                "normalisation to the standard": digest_reference_inputs(study),
                "external standard": _get_external(config),
            }
            | {f"spectrum {name}": fingerprint for name, fingerprint in study.fingerprints.items()}
        )

    def describe(self, study: Study) -> str:
        regions = ", ".join(f"{low:g}-{high:g} ppm" for low, high in study.config.excluded_ppm)
        return f"excluding {regions or 'nothing'}"

    def run(self, job: Job) -> None:
        study, settings = job.study, processing_settings(job.config)
        inputs = {
            source.name: _Input(study.fingerprints[source.name], manual_axis(job.config, source.name), source)
            for source in study.sources
        }
        function = partial(_read_and_process, mhz=job.config.input.mhz, settings=settings)
        processed = job.compute("Processing", function, list(inputs), inputs.__getitem__)
        job.require_survivors(len(processed))
        summaries = {name: _Summary.of(each) for name, each in processed.items()}
        # With saved priors, a spectrum must lie on the same points alone as in any batch.
        ppm = common_axis((each.sweep for each in summaries.values()), job.config.deconvolve.priors is not None)
        job.out.add_shared(ppm=ppm, excluded_ppm=job.config.excluded_ppm)
        offsets_ppm = compute_scale_offsets({name: summary.reference for name, summary in summaries.items()})
        divisors, protocol_flags = compute_divisors(job, processed, offsets_ppm), _check_protocols(job, summaries)
        for name, values in on_one_axis(job, ppm, list(divisors), processed, offsets_ppm):
            described = _with_flag(processed[name].described, protocol_flags.get(name))
            source = {"path": inputs[name].source.origin, "format": inputs[name].source.format}
            job.out.add_sample(name, **values, divisor=divisors[name], **described, source=source)
        _note_doubts(job, {name: summaries[name] for name in job.out.samples})


@dataclass(frozen=True)
class _Input:
    fingerprint: str
    axis: ManualAxis | None
    source: Source = field(metadata=UNKEYED)


class _Summary(NamedTuple):
    sweep: tuple[float, float, int]
    status: str
    reference: Reference
    mended: tuple[str, ...]
    protocol: tuple[float, Acquisition]

    @classmethod
    def of(cls, processed: ProcessedRecord) -> Self:
        described = processed.described
        return cls(
            processed.sweep,
            described["quality"].status,
            described["reference"],
            described["mended"],
            (described["mhz"], described["acquisition"]),
        )


def processing_settings(config: Config) -> ProcessingSettings:
    chosen = config.preprocess.model_dump(include={each.name for each in fields(ProcessingSettings)})
    standard = config.quantify.standard.name.upper()[:3] if config.quantify.standard else None
    derived: dict[str, Any] = {
        "limits": QualityLimits(**chosen["limits"]),
        "standard": standard if standard in ("TSP", "DSS") else None,
        "manual_axis": manual_axis(config, None),
        "exclude_ppm": config.excluded_ppm,
        "matrix": config.matrix,
        "protein_rich": config.matrix in ("plasma", "serum"),
    }
    return ProcessingSettings(**chosen | derived)


def manual_axis(config: Config, sample: str | None) -> ManualAxis | None:
    """The sample's own entry of `preprocess.axis`, or else the one for all."""
    entries = {entry.sample: entry for entry in config.preprocess.axis}
    entry = entries.get(sample) or entries.get(None)
    return ManualAxis(entry.offset_ppm, entry.line, entry.ppm) if entry else None


def _check_axis(study: Study) -> None:
    samples = [source.name for source in study.sources]
    for index, entry in enumerate(study.config.preprocess.axis):
        try:
            if entry.sample is not None and entry.sample not in samples:
                raise ConfigError(f"no spectrum is called '{entry.sample}'. The names are {listed(samples)}.")
            if isinstance(entry.line, str) and entry.line.upper() not in (*STANDARDS, TALLEST.upper()):
                builtin_library().find(entry.line)
        except ConfigError as error:
            raise ConfigError(f"preprocess.axis[{index}]: {error}") from None


def _read_and_process(given: _Input, mhz: float | None, settings: ProcessingSettings) -> ProcessedRecord:
    data = read(given.source, mhz)
    try:
        processed = process(data, replace(settings, manual_axis=given.axis))
    except DataError as error:
        raise DataError(f"{given.source.origin}: {error}") from error
    spectrum = processed.spectrum
    described = {
        "mhz": spectrum.mhz,
        "from_fid": not isinstance(data, Spectrum),
        "acquisition": spectrum.acquisition,
        "noise": processed.noise,
        "slope_noise": spectrum_noise(replace(spectrum, real=np.gradient(spectrum.real))),
        "reference": processed.reference,
        "quality": processed.quality,
        "missing_ppm": spectrum.missing_ppm,
        "doubts": processed.doubts,
        "mended": processed.mended,
        "bearings": processed.bearings,
    }
    return ProcessedRecord(
        (float(spectrum.ppm[0]), float(spectrum.ppm[-1]), len(spectrum.ppm)), spectrum.real, described
    )


def _get_external(config: Config) -> str | None:
    return config.quantify.standard.external if config.quantify.standard else None


def _check_protocols(job: Job, summaries: dict[str, _Summary]) -> dict[str, Doubt]:
    """An external standard is no sample, and `quantify` compares its settings with each sample's."""
    external = _get_external(job.config)
    flags = check_protocols({name: summary.protocol for name, summary in summaries.items() if name != external})
    if flags:
        name, flag = next(iter(flags.items()))
        job.note(
            f"{listed(list(flags), 5)}: not acquired like the rest, so differences from them may be technical. "
            f"Of {name}, {flag.cause}."
        )
    return flags


def _with_flag(described: dict[str, Any], flag: Doubt | None) -> dict[str, Any]:
    if flag is None:
        return described
    notes = "; ".join(filter(None, [flag.cause, described["quality"].notes]))
    quality = replace(described["quality"], status="warning", notes=notes)
    return described | {"doubts": (*described["doubts"], flag), "quality": quality}


def _note_doubts(job: Job, summaries: dict[str, _Summary]) -> None:
    if doubtful := [name for name, summary in summaries.items() if summary.status != "pass"]:
        log.warning("quality.csv flags %d of %d spectra: %s.", len(doubtful), len(summaries), listed(doubtful, 5))
    mended = defaultdict(list)
    for name, summary in summaries.items():
        for note in summary.mended:
            mended[note].append(name)
    for note, names in list(mended.items())[:MOST_NOTES]:
        job.note(f"{listed(names, 5)}: {note}.")
    if rest := list(dict.fromkeys(name for names in list(mended.values())[MOST_NOTES:] for name in names)):
        job.note(f"More was put right in {listed(rest, 5)}. See the notes of quality.csv.")
    references = Counter(summary.reference for summary in summaries.values())
    if len(references) > 1:
        counts = ", ".join(f"{reference} ({count})" for reference, count in references.items())
        job.note(
            f"The axes were not all set by the same reference: {counts}. For bins and exported spectra, "
            "those with a known scale are moved onto the commoner one."
        )


STAGE = Preprocess()
