"""Concentrations from a fit of the library's templates."""

from functools import cached_property
from typing import Any

from nmrquant.artifacts import digest
from nmrquant.fitting.template.reference import ReferencePeak, confirmed
from nmrquant.fitting.template.results import Verdict
from nmrquant.library import Compound
from nmrquant.library.multiplicity import main_group, multiplicity
from nmrquant.pipeline.study import Study
from nmrquant.quantities.calibration import Calibration
from nmrquant.stages.deconvolve.corrected import stored_adjustment
from nmrquant.stages.deconvolve.panel import requested_compounds
from nmrquant.stages.deconvolve.stored import StoredFit
from nmrquant.stages.quantify.quantifier import Quantifier, Scale, scale_of


class TemplateQuantifier(Quantifier):
    @staticmethod
    def inputs(study: Study) -> dict[str, Any]:
        return {"molar masses": digest(_scale(study, requested_compounds(study)))}

    @cached_property
    def compounds(self) -> dict[str, Compound]:
        """Those that were asked for, and those that the fit found."""
        names = zip(self.fits.shared["metabolites"], self.fits.shared["compounds"], strict=True)
        return {spelled: self.study.library.find(name) for spelled, name in names}

    @cached_property
    def scale(self) -> Scale:
        return _scale(self.study, self.compounds)

    def shared(self) -> dict[str, Any]:
        identities = list(map(_identity, self.compounds.values()))
        return {
            "metabolites": self.fits.shared["metabolites"],
            "unit": self.scale.unit,
            "identities": identities,
            "evidence": [compound.evidence for compound in self.compounds.values()],
        }

    def values(self, sample: str) -> dict[str, Any]:
        record = self.fits.sample(sample)
        return super().values(sample) | ({"convergence": record["convergence"]} if "convergence" in record else {})

    def verdicts(self, sample: str) -> list[Verdict]:
        return list(StoredFit(self.fits, sample).verdicts)

    def row_of(self, name: str) -> int:
        return self.fits.shared["compounds"].index(self.study.library.find(name).name)

    def reference_peak(self, sample: str) -> ReferencePeak:
        fit = StoredFit(self.fits, sample)
        moved_ppm = adjustment.offset_ppm if (adjustment := stored_adjustment(fit.record)) else 0.0
        return confirmed(fit.reference_peak, self.spectra.standard_ppm(sample) + moved_ppm)

    def convert(self, sample: str, verdicts: list[Verdict], found: Calibration) -> list[Verdict]:
        pairs = zip(verdicts, self.scale.per_mM, strict=True)
        return [self.calibrated(sample, verdict, per_mM, found) for verdict, per_mM in pairs]


def _identity(compound: Compound) -> dict[str, Any]:
    """Under the headings of a MetaboLights MAF."""
    group, known = main_group(compound), compound.identifiers
    chebi = "CHEBI:" + known["chebi"].upper().removeprefix("CHEBI:") if "chebi" in known else None
    return {
        "database_identifier": chebi or known.get("hmdb"),
        "chemical_formula": compound.formula,
        "chemical_shift": round(group.shift_ppm, 3),
        "multiplicity": multiplicity(compound, group),
    }


def _scale(study: Study, compounds: dict[str, Compound]) -> Scale:
    return scale_of(study, {name: compound.mass_g_mol for name, compound in compounds.items()})
