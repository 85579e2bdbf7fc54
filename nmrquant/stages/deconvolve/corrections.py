"""The entries of `deconvolve.corrections`, matched to a study's samples and compounds."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, cast
from weakref import WeakKeyDictionary

from nmrquant.config.corrections import Entry, read_entries
from nmrquant.fitting.template.edits.adjustment import Adjustment
from nmrquant.fitting.template.edits.corrections import Action, Correction
from nmrquant.pipeline.study import Study
from nmrquant.stages.deconvolve.panel import fitted_compounds, reserve_compounds

# A review may write the file at any moment, so all stages of a run share one reading of it.
_READ: WeakKeyDictionary[Study, Corrections] = WeakKeyDictionary()
# The actions on the same compound that each action ends.
_ENDS = {
    "move": ("absent",),
    "leave_out": (),
    "present": ("present", "absent", "amount"),
    "absent": ("present", "absent", "amount", "move"),
    "amount": ("present", "absent", "amount"),
    "adjust": ("adjust",),
}


@dataclass(frozen=True)
class Matched:
    entry: Entry
    # The library's name of its metabolite.
    compound: str | None
    # Why it cannot be applied to any sample; empty if it can.
    refusal: str

    def as_correction(self) -> Correction:
        entry = self.entry
        numbers = entry.position_ppm, entry.offset_ppm, entry.area, entry.spectrum_area
        return Correction(cast(Action, entry.action), self.compound or "", entry.multiplet, *numbers, not entry.sample)

    def overrules(self, earlier: Matched) -> bool:
        """Whether an earlier entry says nothing any more. A decision falls when its value is corrected."""
        new, old = self.entry, earlier.entry
        if (new.sample, self.compound) != (old.sample, earlier.compound) or earlier.refusal:
            return False
        if old.is_decision or new.is_decision:
            return old.is_decision
        return (new.multiplet == old.multiplet and new.multiplet is not None) or old.action in _ENDS[new.action]


class Corrections:
    def __init__(self, study: Study, entries: Sequence[Entry]) -> None:
        self.matched = list(_matched(study, entries)) if entries else []
        self.usable = [each for each in self.matched if not each.refusal]

    def of_fit(self, sample: str) -> list[Matched]:
        """Those that change a compound in this sample's fit, in order: its own after those for all."""
        changes = (each for each in self.usable if each.compound and not each.entry.is_decision)
        own = [each for each in changes if each.entry.covers(sample)]
        return sorted(own, key=lambda each: each.entry.sample is not None)

    def adjustment(self, sample: str) -> Adjustment | None:
        entries = [each.entry for each in self.usable if each.entry.action == "adjust" and each.entry.sample == sample]
        if not entries:
            return None
        last = entries[-1]
        return Adjustment(last.zero_order_deg or 0.0, last.first_order_deg or 0.0, last.offset_ppm or 0.0)

    def fit_inputs(self) -> list[dict[str, Any]]:
        """All that the fits depend on."""
        changes = (each.entry for each in self.usable if not each.entry.is_decision)
        return [entry.model_dump(exclude={"comment", "time"}, exclude_none=True) for entry in changes]


def corrections_of(study: Study) -> Corrections:
    if study not in _READ:
        path = study.config.deconvolve.corrections
        _READ[study] = Corrections(study, read_entries(path) if path else ())
    return _READ[study]


def _matched(study: Study, entries: Sequence[Entry]) -> Iterator[Matched]:
    samples = {source.name for source in study.sources}
    offered = {each.name for each in (*fitted_compounds(study).values(), *reserve_compounds(study))}
    for entry in entries:
        compound, refusal = study.library.get(entry.metabolite) if entry.metabolite else None, ""
        if entry.sample is not None and entry.sample not in samples:
            refusal = "the study has no such sample"
        elif study.config.deconvolve.method == "bquant" and not entry.is_decision:
            refusal = "`method: bquant` applies only `accept` and `reject`"
        elif entry.metabolite is not None and compound is None:
            refusal = "the library has no such compound"
        elif compound and compound.name not in offered:
            refusal = "it is not among the metabolites to fit. Add it to deconvolve.extra_metabolites"
        elif compound and entry.multiplet is not None and entry.multiplet not in compound.groups:
            refusal = f"the library's entry has no such multiplet, but {', '.join(compound.groups)}"
        yield Matched(entry, compound.name if compound else None, refusal)
