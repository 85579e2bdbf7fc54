"""One verdict a sample, from what preprocessing and the fit found."""

import logging
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from nmrquant.artifacts import Artifact
from nmrquant.errors import ConfigError
from nmrquant.fitting.soundness.figures import FitFigures
from nmrquant.fitting.soundness.rules import Circumstances, fit_doubts
from nmrquant.library import Panel
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.stage import Export
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.verdicts import is_accepted, stored_doubts, unsound_warnings, verdict_of
from nmrquant.processing.doubts import Doubt, soundness
from nmrquant.processing.landmarks import knowledge
from nmrquant.stages.deconvolve.panel import fitted_compounds

log = logging.getLogger(__name__)

# A list of metabolites that holds this share of the matrix's panel is expected to explain as much.
WHOLE_PANEL_SHARE = 0.8


class Judge:
    def __init__(self, job: Job, cohort: PreprocessedCohort) -> None:
        self.study, self.config, self.cohort = job.study, job.config, cohort

    def may_be_pilot(self, name: str, figures: FitFigures | None = None) -> bool:
        """Whether other samples may learn from this one. Without `figures`, as far as preprocessing can tell."""
        doubts = [*self._earlier_doubts(name), *(self._fit_doubts(name, figures) if figures else ())]
        return soundness(doubts, is_accepted(name, self.config.deconvolve.accept_unsound)) != "unsound"

    def values(self, name: str, figures: FitFigures) -> dict[str, Any]:
        """What deconvolve.h5 stores. Of preprocessing's doubts, only the condemning ones are free of its limits."""
        earlier = [doubt for doubt in self._earlier_doubts(name) if doubt.condemns]
        # What follows from a known cause would only distract from it.
        return {"doubts": earlier or self._fit_doubts(name, figures), "fit_figures": figures}

    def _earlier_doubts(self, name: str) -> Sequence[Doubt]:
        by_region = self.config.deconvolve.method == "localized"
        doubts = stored_doubts(self.cohort.artifact.sample(name))
        return [doubt for doubt in doubts if not (by_region and doubt.templates_only)]

    def _fit_doubts(self, name: str, figures: FitFigures) -> list[Doubt]:
        record = self.cohort.artifact.sample(name)
        bearings = record["bearings"]
        known = Circumstances(
            has_whole_panel=self._has_whole_panel,
            is_recognised=bearings["is_recognised"],
            has_axis=record["reference"] != "none" or self.config.preprocess.reference == "none",
            is_blank=bearings["is_blank"],
            is_body_fluid=self.config.matrix in knowledge().obligatory,
            usual_ph=self._panel.ph,
            ph_spread=self._panel.ph_spread,
        )
        return fit_doubts(figures, known)

    @cached_property
    def _panel(self) -> Panel:
        return self.study.library.panel(self.config.matrix)

    @cached_property
    def _has_whole_panel(self) -> bool:
        offered = {compound.name for compound in fitted_compounds(self.study).values()}
        return len(offered & set(self._panel.compounds)) >= WHOLE_PANEL_SHARE * len(self._panel.compounds)


def require_matrix_for_body_fluids(job: Job) -> None:
    """The default panel lacks most compounds of a body fluid, and would give their signals to its own."""
    if "matrix" in job.config.model_fields_set or job.config.deconvolve.method == "localized":
        return
    artifact = job.open("preprocess")
    kinds = {name: artifact.sample(name)["bearings"]["sample_kind"] for name in artifact.samples}
    for kind, matrices in (("urine", "urine"), ("blood", "plasma, serum, csf or medium")):
        if names := [name for name in kinds if kinds[name] == kind]:
            raise ConfigError(
                f"matrix: is not set, and the spectra of {listed(names, 5)} look like {matrices}. Set `matrix` to the "
                "kind of sample. For a solution of known compounds, set `matrix: mixture`."
            )


def accepted_samples(study: Study) -> str | list[str]:
    """`deconvolve.accept_unsound`, checked and sorted."""
    given = study.config.deconvolve.accept_unsound
    if isinstance(given, str):
        return given
    samples = [source.name for source in study.sources]
    if unknown := sorted(set(given) - set(samples)):
        raise ConfigError(
            f"deconvolve.accept_unsound: no spectrum is called {listed(unknown)}. The names are {listed(samples)}."
        )
    return sorted(set(given))


def warning_of_unsound(export: Export) -> Export:
    """For a layout that has no place for a note."""

    def export_and_warn(artifact: Artifact, path: Path) -> None:
        export(artifact, path)
        for warning in unsound_warnings({name: verdict_of(name, [artifact]) for name in artifact.samples}):
            log.warning("%s: %s", path.name, warning)

    return export_and_warn
