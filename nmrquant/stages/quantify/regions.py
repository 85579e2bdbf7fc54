"""Results from localized deconvolution: concentrations of the regions with a proton count, and areas of the rest."""

from functools import cached_property
from typing import Any

import numpy as np

from nmrquant.artifacts import digest
from nmrquant.errors import ConfigError
from nmrquant.fitting.template.reference import ReferencePeak, confirmed, measure_reference
from nmrquant.fitting.template.results import NOT_OBSERVABLE, Status, Verdict
from nmrquant.pipeline.study import Study
from nmrquant.quantities.calibration import NORMAL_95, Calibration
from nmrquant.quantities.scaling import scaled
from nmrquant.stages.bin.ranges import Region, stored_regions
from nmrquant.stages.deconvolve.localized_regions import given_regions
from nmrquant.stages.quantify.quantifier import RELATIVE_UNIT, Quantifier, scale_of, standards_in, unit_of
from nmrquant.stages.quantify.standards import dilution_of

_HOW = "a region with `name` and `protons` in deconvolve.regions or deconvolve.extra_regions"


class RegionQuantifier(Quantifier):
    @staticmethod
    def inputs(study: Study) -> dict[str, Any]:
        config, given = study.config, given_regions(study.config)
        standards = [standard for standard in standards_in(study).values() if standard]
        if standards and not any(region.protons for region in given):
            raise ConfigError(f"quantify.standard needs {_HOW}. Add one, or leave the standard out for areas.")
        for name in {standard.name for standard in standards if standard.kind == "compound"}:
            _row_of(study, given, name, "quantify.standard")
        if config.quantify.ratio_to:
            _row_of(study, given, config.quantify.ratio_to, "quantify.ratio_to")
        return {
            "names and protons of the regions": digest([given, _per_mM(study, given)]),
            "preprocess.align": config.preprocess.align,
            "preprocess.normalise": config.preprocess.normalise,
        }

    @cached_property
    def regions(self) -> list[Region]:
        stored, given = stored_regions(self.fits), given_regions(self.study.config)
        return stored[: len(stored) - len(given)] + given

    @cached_property
    def per_mM(self) -> list[float | None]:
        return _per_mM(self.study, self.regions)

    def shared(self) -> dict[str, Any]:
        unit = unit_of(self.study)
        units = [RELATIVE_UNIT if factor is None else unit for factor in self.per_mM]
        names = [region.label for region in self.regions]
        identities = [{"chemical_shift": round((each.low_ppm + each.high_ppm) / 2, 3)} for each in self.regions]
        return {"metabolites": names, "unit": unit, "units": units, "identities": identities}

    def verdicts(self, sample: str) -> list[Verdict]:
        record = self.fits.sample(sample)
        limit = record["detection_limit"]
        fitted = zip(record["area"].tolist(), record["area_sd"].tolist(), record["converged"], strict=True)
        return [
            scaled(region_verdict(area, sd, limit, converged), 1 / (region.protons or 1), 0)
            for region, (area, sd, converged) in zip(self.regions, fitted, strict=True)
        ]

    def row_of(self, name: str) -> int:
        return _row_of(self.study, self.regions, name, "quantify")

    def reference_peak(self, sample: str) -> ReferencePeak:
        own = self.spectra[sample]
        return confirmed(measure_reference(own.spectrum, ~own.excluded, own.noise), self.spectra.standard_ppm(sample))

    def convert(self, sample: str, verdicts: list[Verdict], found: Calibration) -> list[Verdict]:
        # Normalising by the spectrum itself has already taken out any dilution, and by the standard the sheet's.
        normalise, in_sheet = self.study.config.preprocess.normalise, "dilution" in self.study.sheet.filled_columns
        undone = normalise in ("total", "pqn") or (normalise == "reference" and in_sheet)
        relative = (1 if undone else dilution_of(self.study, sample)) / self.fits.sample(sample)["divisor"]
        return [
            scaled(verdict, relative * (region.protons or 1), 0)
            if per_mM is None
            else self.calibrated(sample, verdict, per_mM, found)
            for region, verdict, per_mM in zip(self.regions, verdicts, self.per_mM, strict=True)
        ]

    def values(self, sample: str) -> dict[str, Any]:
        values = super().values(sample)
        if "ratios" in values:
            values["ratios"][[region.protons is None for region in self.regions]] = np.nan
        return values


def region_verdict(area: float, sd: float, limit: float, converged: bool) -> Verdict:
    """There is no probability of presence: a region says how much is there, and not whose it is."""
    if not np.isfinite(area):
        return NOT_OBSERVABLE
    lower, upper = max(area - NORMAL_95 * sd, 0.0), max(area + NORMAL_95 * sd, limit)
    status: Status = "detected" if lower > 0 else "ambiguous"
    status = "ambiguous" if not converged else "below_lod" if area < limit else status
    return Verdict(max(area, 0.0), lower, upper, limit, np.nan, status)


def _per_mM(study: Study, regions: list[Region]) -> list[float | None]:
    """What 1 mM is in the unit of the results; None for a region that stays an area."""
    counted = [region.label for region in regions if region.protons]
    entries = [study.library.get(name) if study.config.quantify.unit == "mg/L" else None for name in counted]
    masses = {name: entry.mass_g_mol if entry else None for name, entry in zip(counted, entries, strict=True)}
    scale = scale_of(study, masses)
    factors = {} if scale.unit == RELATIVE_UNIT else dict(zip(counted, scale.per_mM, strict=True))
    return [factors.get(region.label) if region.protons else None for region in regions]


def _row_of(study: Study, regions: list[Region], name: str, key: str) -> int:
    """By the region's own name, or else by any of the library's names for the same compound."""
    named = {number: region.name for number, region in enumerate(regions) if region.name and region.protons}
    found = [number for number, own in named.items() if own.casefold() == name.casefold()]
    if not found and (compound := study.library.get(name)):
        found = [number for number, own in named.items() if study.library.get(own) is compound]
    if len(found) != 1:
        raise ConfigError(f"{key}: '{name}' must be exactly one of the regions, and is {len(found)}. It needs {_HOW}.")
    return found[0]
