"""Calibrate each sample against its standard, and scale its fit, whatever the method that made it."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from nmrquant.errors import ConfigError, DataError
from nmrquant.fitting.template.reference import ReferencePeak
from nmrquant.fitting.template.results import Verdict
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.verdicts import verdict_of
from nmrquant.quantities import calibration
from nmrquant.quantities.calibration import NORMAL_95, Calibration
from nmrquant.quantities.corrections import Correction, learned
from nmrquant.quantities.external import Measurement, protocol_differences, transferred
from nmrquant.quantities.scaling import ratio, scaled, unclaimed
from nmrquant.spectra import Acquisition
from nmrquant.stages.deconvolve.corrected import as_fitted
from nmrquant.stages.quantify.corrections import given_factors, key_of, known_amounts, stored_corrections
from nmrquant.stages.quantify.standards import (
    SampleStandard,
    dilution_of,
    find_missing_cells,
    standard_of,
    stated_settings,
)

RELATIVE_UNIT = "a.u."
DEFAULT_UNCERTAINTY = 0.02


class Scale(NamedTuple):
    """The unit of the results, and what 1 mM of each metabolite is in it."""

    unit: str
    per_mM: list[float]


class Quantifier(ABC):
    def __init__(self, job: Job) -> None:
        self.study, self.settings = job.study, job.config.quantify
        self.fits, self.spectra = job.open("deconvolve"), job.spectra()
        self.standards = standards_in(job.study)
        if not any(self.standards.values()) and not self.settings.ratio_to:
            self.spectra.require_one_field("Relative values do not compare between fields. Set quantify.standard")
        self.missing_cells = find_missing_cells(job.study)
        self.external = self.settings.standard.external if self.settings.standard else None
        self.known_mM = known_amounts(job.study)
        self._note = job.note
        # At once, since no sample can do without it.
        self.external_calibration = self._external_calibration(self.external) if self.external else None

    @staticmethod
    @abstractmethod
    def inputs(study: Study) -> dict[str, Any]:
        """What the result depends on besides the section's keys, the standards and the dilutions."""

    @abstractmethod
    def shared(self) -> dict[str, Any]:
        """`metabolites`, their `unit` and their `identities`."""

    @abstractmethod
    def verdicts(self, sample: str) -> list[Verdict]:
        """As fitted: the area of one proton."""

    @abstractmethod
    def row_of(self, name: str) -> int:
        """Where the standard, or the denominator of the ratios, is among the metabolites."""

    @abstractmethod
    def reference_peak(self, sample: str) -> ReferencePeak: ...

    @abstractmethod
    def convert(self, sample: str, verdicts: list[Verdict], found: Calibration) -> list[Verdict]:
        """In the unit of the results."""

    def values(self, sample: str) -> dict[str, Any]:
        self._require_sheet_cells(sample)
        verdicts, found = self._corrected(sample), self._corrected_calibration(sample)
        converted, dilution = self.convert(sample, verdicts, found), dilution_of(self.study, sample)
        notes = [found.note, *self._protocol_notes(sample)]
        values: dict[str, Any] = {
            "estimates": np.array([verdict[:5] for verdict in converted]),
            "statuses": [(unclaimed(verdict) if found.in_doubt else verdict).status for verdict in converted],
            "calibration": {"area_per_mM": found.area_per_mM, "relative_sd": found.relative_sd, "dilution": dilution},
        }
        if name := self.settings.ratio_to:
            denominator = verdicts[self.row_of(name)]
            values["ratios"] = np.array([ratio(verdict, denominator) for verdict in verdicts])
            if denominator.status != "detected":
                notes.append(f"no ratios, as {name} is {denominator.status}")
        return values | {"note": "; ".join(filter(None, notes))}

    def _require_sheet_cells(self, sample: str) -> None:
        if cause := self.missing_cells.get(sample):
            raise DataError(cause)

    def applied_corrections(self) -> list[list[Any]]:
        """The rows of corrections.csv."""
        return stored_corrections(self.shared()["metabolites"], self.corrections)

    @cached_property
    def corrections(self) -> list[Correction | None]:
        """One for each metabolite."""
        shared = self.shared()
        names = shared["metabolites"]
        if not (self.settings.corrections or self.known_mM):
            return [None] * len(names)
        factors = self._learned_factors(shared) if self.known_mM else given_factors(self.study)
        found = [factors.get(key_of(self.study, name)) for name in names]
        if without := [name for name, correction in zip(names, found, strict=True) if correction is None]:
            self._note(f"{len(without)} of {len(names)} metabolites have no correction factor: {listed(without)}.")
        return found

    def _learned_factors(self, shared: dict[str, Any]) -> dict[str, Correction]:
        units = shared.get("units") or [shared["unit"]] * len(shared["metabolites"])
        keys = [key_of(self.study, name) for name in shared["metabolites"]]
        readings: dict[str, list[tuple[float, float, float]]] = {}
        for sample, known in self.known_mM.items():
            found = self._mixture_calibration(sample)
            for key, unit, verdict in zip(keys, units, self.verdicts(sample), strict=True):
                if known.get(key) and unit != RELATIVE_UNIT and verdict.status == "detected":
                    seen = self.calibrated(sample, verdict, 1.0, found)
                    relative_sd = (seen.upper - seen.lower) / (2 * NORMAL_95 * seen.amount)
                    readings.setdefault(key, []).append((known[key], seen.amount, relative_sd))
        return {key: learned(*zip(*rows, strict=True)) for key, rows in readings.items()}

    def _mixture_calibration(self, sample: str) -> Calibration:
        try:
            if sample not in self.fits:
                raise DataError("it failed in an earlier stage. See failures.csv.")
            self._require_sheet_cells(sample)
            # It need not look like the study's matrix, but its areas must be sound.
            verdict = verdict_of(sample, [self.spectra.artifact, self.fits])
            if not verdict.accepted and verdict.for_areas.cause:
                raise DataError(f"{verdict.for_areas.cause}.")
            found = self.calibrate(sample)
            if found.in_doubt:
                raise DataError(f"{found.note}.")
        except DataError as error:
            raise DataError(f"The known mixture {sample} cannot be used: {error}") from None
        return found

    def _corrected(self, sample: str) -> list[Verdict]:
        """A signal's loss in a CPMG filter is corrected by its factor, or else widens its interval."""
        unknown_loss = Correction(1.0, calibration.t2_loss(echo_s)) if (echo_s := self._echo_time_s(sample)) else None
        corrections = (correction or unknown_loss for correction in self.corrections)
        pairs = zip(self.verdicts(sample), corrections, strict=True)
        return [scaled(verdict, *correction) if correction else verdict for verdict, correction in pairs]

    def _corrected_calibration(self, sample: str) -> Calibration:
        """A compound that serves as the standard has lost signal too, so only the ratio of two factors counts."""
        found, standard = self.calibrate(sample), self.standards[self.external or sample]
        if standard and standard.kind == "compound" and (own := self.corrections[self.row_of(standard.name)]):
            return replace(found, area_per_mM=found.area_per_mM * own.factor).less_sure(own.relative_sd)
        return found

    def _echo_time_s(self, sample: str) -> float | None:
        """None for relative values, which claim no scale."""
        return self._acquisition(sample).echo_time_s if self.standards[self.external or sample] else None

    def _protocol_notes(self, sample: str) -> Iterator[str]:
        if (echo_s := self._echo_time_s(sample)) and None in self.corrections:
            yield "values without a correction factor are " * any(self.corrections) + calibration.t2_note(echo_s)
        own = self._acquisition(sample)
        unlike = [protocol_differences(own, self._acquisition(mixture)) for mixture in self.known_mM]
        if unlike and all(unlike):
            yield f"the known mixture has another {' and '.join(unlike[0])}, so its correction factors may not hold"

    def calibrated(self, sample: str, verdict: Verdict, per_mM: float, found: Calibration) -> Verdict:
        return scaled(verdict, per_mM * dilution_of(self.study, sample) / found.area_per_mM, found.relative_sd)

    def calibrate(self, sample: str) -> Calibration:
        if (stated := self.settings.standard) and self.external and self.external_calibration:
            there, here = self._measurement(self.external), self._measurement(sample)
            return transferred(self.external_calibration, there, here, stated.assume_equal)
        standard = self.standards[sample]
        return self._measured(sample, standard) if standard else Calibration(1.0, 0.0)

    def _external_calibration(self, sample: str) -> Calibration:
        standard = self.standards[sample]
        try:
            if standard is None or sample not in self.fits:
                raise DataError("it failed in an earlier stage. See failures.csv.")
            return self._measured(sample, standard)
        except DataError as error:
            raise DataError(f"The external standard {sample} cannot be used: {error}") from None

    def _measured(self, sample: str, standard: SampleStandard) -> Calibration:
        stated, mM = self.settings.standard, standard.concentration_mM
        if mM is None:
            found = calibration.from_eretic_factor(self._acquisition(sample))
        elif standard.kind == "eretic":
            own = as_fitted(self.spectra[sample], self.fits)
            found = calibration.from_eretic_peak(own.spectrum, own.noise, stated.ppm if stated else None, mM)
        elif standard.kind == "singlet":
            found = calibration.from_reference_peak(standard.name, self.reference_peak(sample), mM)
        else:
            found = calibration.from_compound(standard.name, self.verdicts(sample)[self.row_of(standard.name)], mM)
        return found.less_sure(stated.uncertainty if stated else DEFAULT_UNCERTAINTY)

    def _measurement(self, sample: str) -> Measurement:
        record, stated = self.spectra.artifact.sample(sample), stated_settings(self.study, sample)
        form = record["source"]["format"], record["from_fid"]
        return Measurement(self._acquisition(sample), record["mhz"], *form, stated)

    def _acquisition(self, sample: str) -> Acquisition:
        return Acquisition(**self.spectra.artifact.sample(sample)["acquisition"])


def standards_in(study: Study) -> dict[str, SampleStandard | None]:
    """Of the external standard alone, or of every sample that has its cells in the sheet."""
    stated, samples = study.config.quantify.standard, [source.name for source in study.sources]
    if stated and stated.external is not None:
        if stated.external not in samples:
            raise ConfigError(
                f"quantify.standard.external: no spectrum is called '{stated.external}'. Add its files to input.paths "
                f"and give its sample name. The names are {listed(samples)}."
            )
        if not study.config.preprocess.scale_by_acquisition:
            raise ConfigError(
                "quantify.standard.external compares spectra for one scan at unit gain. Remove "
                "`scale_by_acquisition: false` from preprocess."
            )
        return {stated.external: standard_of(study, stated.external)}
    missing_cells = find_missing_cells(study)
    if len(missing_cells) == len(samples):
        raise DataError(f"No sample can be quantified. {missing_cells[samples[0]]}")
    return {sample: standard_of(study, sample) for sample in samples if sample not in missing_cells}


def unit_of(study: Study) -> str:
    unit = study.config.quantify.unit
    if any(standards_in(study).values()):
        return unit
    if unit != "mM":
        raise ConfigError(f"quantify.unit: {unit} needs a standard. Set quantify.standard.")
    return RELATIVE_UNIT


def scale_of(study: Study, masses_g_mol: dict[str, float | None]) -> Scale:
    unit = unit_of(study)
    if unit != "mg/L":
        return Scale(unit, [1000.0 if unit == "µM" else 1.0] * len(masses_g_mol))
    if massless := [name for name, mass in masses_g_mol.items() if mass is None]:
        raise ConfigError(f"quantify.unit: mg/L needs a mass_g_mol in the library entries of {listed(massless)}.")
    return Scale(unit, [mass or np.nan for mass in masses_g_mol.values()])
