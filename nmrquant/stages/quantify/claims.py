"""The last word on every method's results: what each sample's verdict allows its statuses to claim."""

from collections.abc import Iterator
from functools import cached_property
from math import hypot, prod
from typing import Any

import numpy as np

from nmrquant.errors import DataError
from nmrquant.fitting.template.results import Verdict
from nmrquant.pipeline.verdicts import SampleVerdict, is_accepted, verdict_of
from nmrquant.processing.doubts import Doubt
from nmrquant.processing.landmarks import knowledge
from nmrquant.processing.standard_shape import StandardShape
from nmrquant.quantities.scaling import consistent, unclaimed, widened
from nmrquant.quantities.standard_checks import StandardArea, check_standard_areas, check_standard_binding
from nmrquant.spectra import Acquisition
from nmrquant.stages.quantify.quantifier import Quantifier

# A body fluid's obligatory compounds are never all this many times above their usual levels. Where they were not
# fitted, the same holds with the second factor for three quarters of any five of its usual compounds.
OBLIGATORY_FACTOR, USUAL_FACTOR, FEWEST_LEVELS = 15.0, 40.0, 5


class Claims:
    """`results` has what the quantifier gave for each sample."""

    def __init__(self, quantifier: Quantifier, results: dict[str, dict[str, Any]]) -> None:
        self.quantifier, self.study, self.results = quantifier, quantifier.study, results

    def values(self, sample: str) -> dict[str, Any]:
        """`remark` is the part of the note that is no doubt about the sample."""
        values, verdict = self.results[sample], self.verdict(sample)
        factor = prod(doubt.interval_factor for doubt in verdict.doubts)
        relative_sd = hypot(*(doubt.relative_sd for doubt in verdict.doubts))

        def held(row: Verdict) -> Verdict:
            row = consistent(row)
            is_exact = row.lower == row.upper  # as the denominator's own ratio is
            return row if is_exact or (factor, relative_sd) == (1, 0) else consistent(widened(row, factor, relative_sd))

        rows = list(map(held, _rows(values)))
        if "ratios" in values:
            ratios = [held(Verdict._make([*row, 1.0, np.nan, "ambiguous"]))[:3] for row in values["ratios"].tolist()]
            values = values | {"ratios": np.array(ratios)}
        rows = list(map(unclaimed, rows)) if verdict.soundness == "unsound" else rows
        return values | {
            "estimates": np.array([row[:5] for row in rows]),
            "statuses": [row.status for row in rows],
            "note": "; ".join(filter(None, [verdict.note, values["note"]])),
            "remark": values["note"],
            "doubts": verdict.doubts,
            "verdict": verdict.soundness,
        }

    def verdict(self, sample: str) -> SampleVerdict:
        doubts = list(self._stored(sample).doubts)
        if sample == (external := self.quantifier.external):
            # It is a solution of a standard, and not of the study's matrix.
            doubts = [doubt for doubt in doubts if not doubt.templates_only]
        elif external and (damage := self._external_damage):
            doubts.append(Doubt(f"the external standard {external} is unsound: {damage}", condemns=True))
        if not any(doubt.condemns for doubt in doubts):
            doubts += [*self._level_doubts(sample), *self._check_standard(sample)]
        return SampleVerdict(tuple(doubts), is_accepted(sample, self.study.config.deconvolve.accept_unsound))

    def _stored(self, sample: str) -> SampleVerdict:
        return verdict_of(sample, [self.quantifier.spectra.artifact, self.quantifier.fits])

    @cached_property
    def _external_damage(self) -> str:
        own = self._stored(self.quantifier.external or "")
        return "" if own.accepted else own.for_areas.cause

    @cached_property
    def _usual_levels(self) -> dict[str, tuple[int, float]]:
        """The row and level, in the results' unit, of each compound that the matrix nearly always holds."""
        shared, library = self.quantifier.shared(), self.study.library
        levels = library.panel(self.study.config.matrix).compounds
        usual: dict[str, tuple[int, float]] = {}
        units = shared.get("units") or [shared["unit"]] * len(shared["metabolites"])
        for row, (name, unit) in enumerate(zip(shared["metabolites"], units, strict=True)):
            if (compound := library.get(name)) and (level := levels.get(compound.name)) and level.prevalence >= 0.9:
                per_mM = {"mM": 1.0, "µM": 1000.0, "mg/L": compound.mass_g_mol}.get(unit)
                usual |= {compound.name: (row, level.typical_mM * per_mM)} if level.typical_mM and per_mM else {}
        return usual

    def _level_doubts(self, sample: str) -> Iterator[Doubt]:
        """Only a body's fluids are bounded. A level far below the usual may be a dilution that was left unstated."""
        values, obligatory = self.results[sample], knowledge().obligatory.get(self.study.config.matrix)
        if not obligatory or sample == self.quantifier.external:
            return
        factors = {
            name: values["estimates"][row, 0] / level
            for name, (row, level) in self._usual_levels.items()
            if values["statuses"][row] == "detected"
        }
        if all(name in factors for name in obligatory):
            factor, limit = min(factors[name] for name in obligatory), OBLIGATORY_FACTOR
        elif len(factors) >= FEWEST_LEVELS:
            factor, limit = np.quantile(list(factors.values()), 0.25), USUAL_FACTOR
        else:
            return
        if factor > limit:
            cause = (
                f"its compounds come out about {factor:.0f} times above their usual levels. Check that the standard "
                "was added, that its concentration is in mM, and the dilution"
            )
            yield Doubt(cause, condemns=True)

    @cached_property
    def _area_doubts(self) -> dict[str, Doubt]:
        """Of the internal standards that were added to the tube. A damaged spectrum does not serve as a comparison."""
        areas = {}
        for sample, values in self.results.items():
            standard = self.quantifier.standards.get(sample)
            if standard and standard.kind != "eretic" and not self._stored(sample).for_areas.cause:
                record = self.quantifier.spectra.artifact.sample(sample)
                is_scaled = self.study.config.preprocess.scale_by_acquisition
                acquisition = Acquisition(**record["acquisition"] | ({} if is_scaled else {"scans": None}))
                area_per_mM = values["calibration"]["area_per_mM"]
                areas[sample] = StandardArea(
                    area_per_mM, (record["noise"], record["slope_noise"]), record["mhz"], acquisition
                )
        return check_standard_areas(areas)

    def _check_standard(self, sample: str) -> list[Doubt]:
        calibrant = self.quantifier.external or sample
        standard = self.quantifier.standards[calibrant]
        shape = self.quantifier.spectra.artifact.sample(calibrant)["bearings"]["standard_shape"]
        is_singlet = standard is not None and standard.kind == "singlet"
        doubts = list(check_standard_binding(StandardShape(**shape))) if is_singlet and shape else []
        return [*doubts, self._area_doubts[sample]] if sample in self._area_doubts else doubts


def require_scale(values: dict[str, Any]) -> None:
    if not 0 < values["calibration"]["area_per_mM"] < np.inf:
        raise DataError("its standard has no positive area. Check the phase, the baseline and quantify.standard.")


def _rows(values: dict[str, Any]) -> Iterator[Verdict]:
    for numbers, status in zip(values["estimates"].tolist(), values["statuses"], strict=True):
        yield Verdict._make([*numbers, status])
