"""The preprocessed spectra as the template fit takes them."""

from dataclasses import replace

from nmrquant.fitting.template.plan import Sample
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.study import Study
from nmrquant.stages.deconvolve.panel import overrides, requested_compounds

# A file names the solvent that was locked on, so "D2O" says nothing of a sample that is water to begin with.
_DISSOLVED = ("extract", "mixture")
_HEAVY_WATER = ("d2o", "deuteriumoxide")


class FitSamples:
    def __init__(self, study: Study, cohort: PreprocessedCohort) -> None:
        self.config, self.cohort = study.config, cohort
        self.overrides = overrides(study, requested_compounds(study))

    def __call__(self, name: str) -> Sample:
        return replace(self.as_pilot(name), overrides=tuple(each for each in self.overrides if each.sample == name))

    def as_pilot(self, name: str) -> Sample:
        """Without its own overrides, which would otherwise change every other sample's priors."""
        sample = self.cohort[name]
        in_d2o = self._is_d2o(sample.spectrum.acquisition.solvent)
        return Sample(name, sample.spectrum, sample.excluded, sample.noise, sample.reference, in_d2o)

    def _is_d2o(self, stated: str | None) -> bool:
        if self.config.deconvolve.solvent != "auto":
            return self.config.deconvolve.solvent == "D2O"
        word = "".join(filter(str.isalnum, (stated or "").lower()))
        return self.config.matrix in _DISSOLVED and word.startswith(_HEAVY_WATER) and "h2o" not in word
