"""The stage itself, which takes the quantifier that suits the method of deconvolution."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from nmrquant.artifacts import digest
from nmrquant.config import Config
from nmrquant.errors import DataError
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.stage import Export, Stage
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.verdicts import SampleVerdict, verdict_of
from nmrquant.stages.deconvolve.corrections import corrections_of
from nmrquant.stages.deconvolve.judging import warning_of_unsound
from nmrquant.stages.quantify.claims import Claims, require_scale
from nmrquant.stages.quantify.corrections import export_corrections, table_inputs
from nmrquant.stages.quantify.exports import EXPORTS
from nmrquant.stages.quantify.feature_tables import FEATURE_FILES, feature_exports
from nmrquant.stages.quantify.features import add_features, feature_inputs
from nmrquant.stages.quantify.quantifier import Quantifier, standards_in, unit_of
from nmrquant.stages.quantify.regions import RegionQuantifier
from nmrquant.stages.quantify.reviewed import Review, export_review, review_inputs
from nmrquant.stages.quantify.standards import dilution_of, find_missing_cells
from nmrquant.stages.quantify.templates import TemplateQuantifier


class Quantify(Stage):
    name = "quantify"
    exports = {
        name: export if name == "concentrations" else warning_of_unsound(export) for name, export in EXPORTS.items()
    } | {"corrections": export_corrections, "review": export_review}
    published = {
        "concentrations.csv": "concentrations",
        "corrections.csv": "corrections",
        "review.csv": "review",
    } | FEATURE_FILES
    ignores = ("preprocess.align", "preprocess.normalise", "bin groups")

    def exports_of(self, inputs: Mapping[str, Any]) -> Mapping[str, Export]:
        return {**self.exports, **feature_exports(inputs)}

    def published_of(self, inputs: Mapping[str, Any]) -> dict[str, Export]:
        corrected = inputs.get("quantify.corrections") or inputs.get("quantify.known_mixture")
        files = super().published_of(inputs)
        wanted = {"corrections.csv": corrected, "review.csv": inputs.get("the review")}
        return {file: export for file, export in files.items() if wanted.get(file, True)}

    def needs(self, config: Config) -> tuple[str, ...]:
        return ("preprocess", "deconvolve")

    def inputs(self, study: Study) -> dict[str, Any]:
        standards = {name: standard and asdict(standard) for name, standard in standards_in(study).items()}
        missing_cells = find_missing_cells(study)
        dilutions = {each.name: missing_cells.get(each.name) or dilution_of(study, each.name) for each in study.sources}
        own = (
            _quantifier(study.config).inputs(study) | table_inputs(study) | review_inputs(study) | feature_inputs(study)
        )
        return super().inputs(study) | {"sample sheet": digest([standards, dilutions, _groups(study)])} | own

    def describe(self, study: Study) -> str:
        names = sorted({standard.name for standard in standards_in(study).values() if standard})
        return f"{unit_of(study)} against {', '.join(names)}" if names else "relative values, as no standard is given"

    def run(self, job: Job) -> None:
        quantifier, results = _quantifier(job.config)(job), {}
        job.out.add_shared(
            **quantifier.shared(),
            ratio_to=job.config.quantify.ratio_to,
            sample_groups=_groups(job.study),
            corrections=quantifier.applied_corrections(),
        )
        for sample in quantifier.fits.samples:
            try:
                require_scale(fitted := quantifier.values(sample))
                results[sample] = fitted
            except DataError as error:
                job.fail(sample, _with_verdict(str(error), verdict_of(sample, [quantifier.fits])))
        job.require_survivors(len(results))
        claims, noted = Claims(quantifier, results), {}
        review = Review(job.study, corrections_of(job.study), quantifier.fits)
        review.store(job, results)
        claimed = {sample: review.marked(sample, claims.values(sample)) for sample in results}
        for sample, values in add_features(job, quantifier, claimed).items():
            job.out.add_sample(sample, **values)
            if values["note"] and values["verdict"] != "unsound":
                noted[sample] = values["note"]
        if noted:
            first, note = next(iter(noted.items()))
            job.note(f"See the note column of concentrations.csv for {listed(list(noted))}. {first}: {note}.")


def _with_verdict(failure: str, verdict: SampleVerdict) -> str:
    """A missing standard may only be a sign of something worse."""
    return f"{verdict.cause}. Besides, {failure}" if verdict.soundness == "unsound" else failure


def _groups(study: Study) -> dict[str, str]:
    return {sample: row["group"] for sample, row in study.sheet.rows.items() if row.get("group")}


def _quantifier(config: Config) -> type[Quantifier]:
    return RegionQuantifier if config.deconvolve.method == "localized" else TemplateQuantifier


STAGE = Quantify()
