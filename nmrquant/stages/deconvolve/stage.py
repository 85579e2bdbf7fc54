"""The stage itself, which hands its work to the configured method."""

from collections.abc import Mapping
from typing import Any

from nmrquant.config import Config
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.stage import Export, Stage
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.verdicts import without_unsound
from nmrquant.stages.deconvolve.judging import accepted_samples, require_matrix_for_body_fluids, warning_of_unsound
from nmrquant.stages.deconvolve.method import method_named, method_of

# Tables of amounts that have no column for a status.
_AMOUNT_EXPORTS = ("relcon", "relcon-intervals")


class Deconvolve(Stage):
    name = "deconvolve"
    # Of all methods. Each publishes those that it has an export for, and the others are removed.
    published = {
        "multiplets.csv": "multiplets",
        "conditions.csv": "conditions",
        "regions.csv": "regions",
        "fitted_peaks.csv": "peaks",
        "identifications.csv": "identifications",
        "models.csv": "models",
        "identified.csv": "identified",
    }
    # A method that does depend on one of these lists it among its own inputs.
    ignores = ("preprocess.align", "preprocess.normalise", "preprocess.limits", "bin groups")
    sharded = True

    def exports_of(self, inputs: Mapping[str, Any]) -> Mapping[str, Export]:
        exports = method_named(inputs["deconvolve.method"], inputs.get("deconvolve.inference")).exports()
        exports = {name: _skip_unsound(each) if name in _AMOUNT_EXPORTS else each for name, each in exports.items()}
        published = self.published.values()
        return {name: export if name in published else warning_of_unsound(export) for name, export in exports.items()}

    def needs(self, config: Config) -> tuple[str, ...]:
        return method_of(config).needs(config)

    def inputs(self, study: Study) -> dict[str, Any]:
        own = super().inputs(study) | method_of(study.config).inputs(study)
        own["deconvolve.accept_unsound"] = accepted_samples(study)
        # quantify.standard names the scale of the axis only where preprocess.reference does not.
        return own if study.config.preprocess.reference == "auto" else own | {"standard at 0 ppm": None}

    def describe(self, study: Study) -> str:
        return method_of(study.config).describe(study)

    def run(self, job: Job) -> None:
        require_matrix_for_body_fluids(job)
        method_of(job.config).run(job)


def _skip_unsound(export: Export) -> Export:
    return lambda artifact, path: export(without_unsound(artifact), path)


STAGE = Deconvolve()
