"""Gather what the earlier stages found."""

from collections.abc import Sequence
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact, digest
from nmrquant.artifacts.redaction import ELIDED
from nmrquant.config import Config
from nmrquant.errors import ConfigError
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.stage import Stage, find_stage
from nmrquant.pipeline.study import Study
from nmrquant.reporting.attention import POOR_CV, Concern, metabolite_concerns
from nmrquant.reporting.comparison import analyse
from nmrquant.reporting.design import Design, list_factor_columns
from nmrquant.reporting.document import embedded_mb
from nmrquant.reporting.matches import doubtful_matches, offered_for
from nmrquant.reporting.queue import queue_concerns, review_queue
from nmrquant.reporting.traces import pack_traces
from nmrquant.stages.deconvolve.corrected import as_fitted
from nmrquant.stages.quantify.feature_tables import headline, read_feature_values
from nmrquant.stages.report import stored
from nmrquant.stages.report.curves import fit_of
from nmrquant.stages.report.features import feature_tables, pairs_to_compare
from nmrquant.stages.report.findings import Findings
from nmrquant.stages.report.metabolites import NO_TABLE, selection_data, table_data
from nmrquant.stages.report.methods import methods
from nmrquant.stages.report.overview import overview, sample_concerns
from nmrquant.stages.report.quality import quality_columns
from nmrquant.stages.report.review import review_concerns, review_log
from nmrquant.statistics import replicate_cv
from nmrquant.textfiles.sheets import normalise_heading

# If not all curves fit in the page, this many samples that need a look come before the others.
_MOST_DOUBTFUL_FIRST = 30


class Report(Stage):
    name = "report"
    exports = stored.EXPORTS
    published = {"report.html": "html"}

    def needs(self, config: Config) -> tuple[str, ...]:
        named = set(config.named_stages)
        if named == {"pick", "report"} and config.pick.paths in ((), config.input.paths):
            return ("pick",)
        # A fit is shown through its concentrations, which are relative if the config has no `quantify`.
        fitted = ("deconvolve", "quantify") if named & {"deconvolve", "quantify"} else ()
        binned = ("bin",) if "bin" in named or (fitted and "bin" in find_stage("deconvolve").needs(config)) else ()
        return ("preprocess", *binned, *fitted, *named & {"pick"})

    def inputs(self, study: Study) -> dict[str, Any]:
        if "preprocess" not in self.needs(study.config):
            return super().inputs(study)
        names = [source.name for source in study.sources]
        if unknown := [name for name in study.config.report.show if name not in names]:
            raise ConfigError(f"report.show: no spectrum is called {listed(unknown)}. The names are {listed(names)}.")
        columns = list_factor_columns(study.config.report.colour_by)
        _require_columns(study)
        design = Design.of(names, study.sheet.rows, columns)
        return super().inputs(study) | {
            "matrix": study.config.matrix,
            "seed": study.config.seed,
            "study design": digest([design, study.sheet.warnings, pairs_to_compare(study)]),
            "what was passed over": digest([(path.name, reason) for path, reason in study.skipped]),
        }

    def run(self, job: Job) -> None:
        found = Findings(job, {name: job.open(name) for name in self.needs(job.config)})
        columns, analyses = quality_columns(found), _analyses(found)
        concerns, table = list(sample_concerns(found, columns)), NO_TABLE
        cvs = {each["name"]: each["replicate_cv"] for each in analyses if each["metabolites"] is None}
        if found.table and (included := found.included_table):
            cv = replicate_cv(included.unrejected, found.design.origins, included.detected)
            concerns += metabolite_concerns(included, cv)
            queue = review_queue(found.table, ~found.is_unsound)
            concerns += [*review_concerns(found), *queue_concerns(found.table, queue)]
            table = table_data(found, found.table, cv) | {"queue": [item._asdict() for item in queue]}
            cvs = {f"Detected {'regions' if found.by_region else 'metabolites'}": cv} | cvs
        planes, used_mb = _planes(found)
        areas = {"unassigned_areas": headline(found.artifacts.get("quantify"))}
        job.out.add_shared(
            text=overview(found, concerns) | methods(found, analyses) | areas,
            **table,
            **_spectra(found),
            **read_feature_values(found.artifacts.get("quantify"), found.samples),
            quality=columns,
            analyses=analyses,
            factors=found.design.factors,
            selection=selection_data(found),
            replicate_cvs={name: cv for name, cv in cvs.items() if np.isfinite(cv).any()},
            poor_cv=POOR_CV,
            planes=planes,
            review_log=review_log(found),
        )
        traces = _traces(job, found, concerns, job.config.report.curves_mb - used_mb)
        reviews = found.each("quantify", "review", []) if review_log(found) else [[]] * len(found.samples)
        facts = zip(found.each("quantify", "note", ""), found.each("preprocess", "divisor"), reviews, strict=True)
        for name, excluded, (note, divisor, review) in zip(found.samples, found.is_excluded, facts, strict=True):
            packed = np.frombuffer(traces.get(name, b""), np.uint8)
            job.out.add_sample(name, note=note, divisor=divisor, review=review, is_excluded=excluded, traces=packed)


def _require_columns(study: Study) -> None:
    keys = {key for row in study.sheet.rows.values() for key in row}
    if unknown := [name for name in study.config.report.colour_by if normalise_heading(name) not in keys]:
        raise ConfigError(f"report.colour_by: the sample sheet has no column {listed(unknown)}. Check input.samples.")


def _analyses(found: Findings) -> list[dict[str, Any]]:
    if not found.samples:
        return []
    settings = found.design, pairs_to_compare(found.study), found.config.report.permutations, found.config.seed
    return list(filter(None, (analyse(features, *settings) for features in feature_tables(found))))


def _planes(found: Findings) -> tuple[list[dict[str, Any]], float]:
    if "pick" not in found.artifacts:
        return [], 0.0
    from nmrquant.stages.report.planes import plane_views  # slow to import

    return plane_views(found.artifacts["pick"], found.config.report.curves_mb / (2 if found.samples else 1))


def _spectra(found: Findings) -> dict[str, Any]:
    """What is drawn on the spectra, or listed beside them."""
    ranged = {"bin": found.artifacts.get("bin"), "region": found.fits if found.by_region else None}
    fits = found.template_fits
    matches = doubtful_matches(
        [
            fits.sample(name).get("other_matches", ()) if fits and name in fits and not is_excluded else ()
            for name, is_excluded in zip(found.samples, found.is_excluded, strict=True)
        ]
    )
    return {
        "by_region": found.by_region,
        "folder": found.study.redactor.redact(str(found.config.output)).removeprefix(f"{ELIDED}/"),
        "excluded_ppm": found.config.excluded_ppm,
        "ranges_ppm": {
            kind: np.column_stack([artifact.shared["ppm_low"], artifact.shared["ppm_high"]])
            for kind, artifact in ranged.items()
            if artifact
        },
        "unassigned_peaks": [
            peak._asdict() | {"could_be": offered_for(peak, matches)} for peak in found.unassigned_peaks
        ],
        "doubtful_matches": [match._asdict() for match in matches],
    }


def _traces(job: Job, found: Findings, concerns: Sequence[Concern], most_mb: float) -> dict[str, bytes]:
    """Of as many samples as fit: those asked for, then some that the page points to, then others spread evenly."""
    samples, asked = found.samples, found.config.report.show
    if not samples:
        return {}
    doubtful = [*dict.fromkeys(case.sample for each in concerns for case in each.cases)][:_MOST_DOUBTFUL_FIRST]
    doubtful += [samples[peak.tallest_in] for peak in found.unassigned_peaks]
    # Any first few of the numbers, ordered by their reversed binary digits, are evenly spread.
    spread = [samples[number] for number in sorted(range(len(samples)), key=lambda number: f"{number:032b}"[::-1])]
    names = [name for name in dict.fromkeys(chain(asked, doubtful, spread)) if name in samples]
    traces = {}
    draw = partial(_packed_traces, found.cohort, found.fits)
    for name, packed in job.map("Drawing", draw, zip(names, names, strict=True), len(names)):
        most_mb -= embedded_mb(packed)
        if most_mb < 0 and name not in asked:
            break
        traces[name] = packed
    return traces


def _packed_traces(cohort: PreprocessedCohort, fits: Artifact | None, name: str) -> bytes:
    sample = as_fitted(cohort[name], fits)
    return pack_traces(sample.spectrum, sample.noise, fit_of(sample, fits))


STAGE = Report()
