"""From what the page asks for to entries of the file."""

from datetime import UTC, datetime

import numpy as np
from pydantic import BaseModel, ConfigDict, Field, ValidationError

from nmrquant.config.corrections import Action, Entry
from nmrquant.config.problems import describe_problems
from nmrquant.fitting.template.edits.refit import locate_group
from nmrquant.server.errors import Refusal
from nmrquant.server.review.ledger import Entries
from nmrquant.server.review.results import Results
from nmrquant.stages.deconvolve.corrected import Changes
from nmrquant.stages.deconvolve.corrections import Corrections, Matched

PPM_DECIMALS = 5
# The smallest area of one proton that may be set, as a share of the spectrum's. It is far below any noise level.
MIN_AREA_SHARE = 1e-12


class Edit(BaseModel):
    """An entry as the page knows it: for the sample in view, and with an amount in the results' unit."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    action: Action
    for_all: bool = False
    metabolite: str | None = None
    multiplet: str | None = None
    position_ppm: float | None = None
    concentration: float | None = Field(None, gt=0)
    offset_ppm: float | None = None
    zero_order_deg: float | None = None
    first_order_deg: float | None = None
    comment: str = ""


def edited(results: Results, entries: Entries, sample: str, edit: Edit) -> Entries:
    """The new entry comes last. Of those that it supersedes, only the comments stay."""
    corrections = Corrections(results.study, entries)
    new = _build_entry(results, corrections, sample, edit)
    superseded = [each for each in corrections.matched if _supersedes(new, each)]
    kept = _drop_entries(corrections, superseded)
    if edit.for_all:
        return (*kept, *_build_companion(results, Corrections(results.study, kept), sample, edit), new.entry)
    if edit.action != "adjust":
        return (*kept, new.entry)
    earlier = corrections.adjustment(sample)
    moved_ppm = (edit.offset_ppm or 0.0) - (earlier.offset_ppm if earlier else 0.0)
    kept = tuple(_on_moved_axis(entry, moved_ppm) if entry.sample == sample else entry for entry in kept)
    return (*kept, new.entry) if edit.offset_ppm or edit.zero_order_deg or edit.first_order_deg else kept


def remove_entry(results: Results, entries: Entries, index: int) -> Entries:
    """An entry for all takes its companions with it. A sample's multiplets move back with its axis."""
    corrections = Corrections(results.study, entries)
    removed = corrections.matched[index]
    if removed.entry.action == "adjust" and removed.entry.sample and not removed.refusal:
        uncommented = (*entries[:index], removed.entry.model_copy(update={"comment": ""}), *entries[index + 1 :])
        return edited(results, uncommented, removed.entry.sample, Edit(action="adjust"))
    return tuple(each.entry for each in corrections.matched if each is not removed and not _follows(each, removed))


def _build_entry(results: Results, corrections: Corrections, sample: str, edit: Edit) -> Matched:
    keys = edit.model_dump(exclude={"for_all", "concentration"}, exclude_defaults=True)
    keys |= {"sample": None if edit.for_all else sample, "time": datetime.now(UTC).strftime("%Y-%m-%dT%H:%MZ")}
    try:
        (new,) = Corrections(results.study, [Entry(**keys | _measured(results, corrections, sample, edit))]).matched
    except ValidationError as error:
        raise Refusal(
            422, f"This cannot be saved: {'; '.join(describe_problems(error, Entry)).lstrip(': ')}."
        ) from None
    if new.refusal:
        raise Refusal(422, f"{edit.metabolite}: {new.refusal}.")
    return new


def _build_companion(results: Results, corrections: Corrections, sample: str, edit: Edit) -> Entries:
    """The entry that makes the sample in view follow an edit for all, if it needs one.

    A sample's own entries take precedence over those for all, and a moved multiplet keeps its exact position there.
    """
    own = _build_entry(results, corrections, sample, edit.model_copy(update={"for_all": False}))
    conflicts = [each.entry for each in corrections.matched if _supersedes(own, each)]
    if conflicts:
        is_needed = (conflicts[-1].action, conflicts[-1].position_ppm) != (edit.action, own.entry.position_ppm)
    else:
        is_needed = edit.action == "move"
    return (own.entry.model_copy(update={"with_all": True, "comment": ""}),) if is_needed else ()


def _supersedes(new: Matched, earlier: Matched) -> bool:
    """A comment is never superseded, and a rejection only by another decision."""
    if "comment" in (new.entry.action, earlier.entry.action):
        return False
    return new.overrules(earlier) and (new.entry.is_decision or earlier.entry.action != "reject")


def _follows(companion: Matched, leader: Matched) -> bool:
    first, second = ((each.entry.action, each.compound, each.entry.multiplet) for each in (companion, leader))
    return bool(companion.entry.with_all) and leader.entry.sample is None and first == second


def _drop_entries(corrections: Corrections, dropped: list[Matched]) -> Entries:
    """Without these entries and their companions. The comment of each becomes an entry of its own."""
    kept = []
    for each in corrections.matched:
        if not any(each is other or _follows(each, other) for other in dropped):
            kept.append(each.entry)
        elif each.entry.comment:
            keys = each.entry.model_dump(include={"sample", "metabolite", "comment", "time"})
            kept.append(Entry(action="comment", **keys))
    return tuple(kept)


def _measured(results: Results, corrections: Corrections, sample: str, edit: Edit) -> dict[str, float | None]:
    """The keys that come from the sample's fit."""
    compound = results.study.library.get(edit.metabolite) if edit.metabolite else None
    if compound is None or (index := results.candidates.get(compound.name)) is None:
        return {}
    changes = Changes.of(corrections, sample)
    if edit.position_ppm is not None and edit.multiplet in compound.groups:
        if not edit.for_all:
            return {"position_ppm": round(edit.position_ppm, PPM_DECIMALS)}
        whole, group = results.fits.state(sample, changes).whole, list(compound.groups).index(edit.multiplet)
        expected_ppm = sum(locate_group(whole, index, group))
        return {"position_ppm": None, "offset_ppm": round(edit.position_ppm - expected_ppm, PPM_DECIMALS)}
    if edit.for_all or edit.action not in ("amount", "accept"):
        return {}
    row = results.rows.index(index) if index in results.rows else None
    view = results.view(sample, corrections, refit=row is not None and row >= results.stored_rows)
    if row is None or not np.isfinite(view.areas[row]):
        raise Refusal(422, f"{edit.metabolite} has no value in {sample}, as none of its multiplets was fitted.")
    if edit.action == "accept":
        return {"area": _rounded(view.areas[row])}
    area = edit.concentration and _rounded(edit.concentration / float(view.per_area[row]))
    spectrum_area = _rounded(results.fits.state(sample, changes).spectrum_area)
    if area is not None and not MIN_AREA_SHARE * spectrum_area < area < spectrum_area:
        cause = "more signal than the whole spectrum has" if area >= spectrum_area else "no signal. Mark it absent"
        raise Refusal(422, f"An amount of {edit.concentration:g} would give {cause}.")
    return {"area": area, "spectrum_area": spectrum_area}


def _on_moved_axis(entry: Entry, moved_ppm: float) -> Entry:
    if entry.position_ppm is None:
        return entry
    return entry.model_copy(update={"position_ppm": round(entry.position_ppm + moved_ppm, PPM_DECIMALS)})


def _rounded(area: float) -> float:
    return float(f"{area:.8g}")
