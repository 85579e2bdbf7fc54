"""One picked plane: from its file, and to and from the artifact."""

from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

import numpy as np

from nmrquant.artifacts import Record
from nmrquant.config.pick import PickSection
from nmrquant.errors import ConfigError, DataError
from nmrquant.picking import Peak, Picks, PickSettings, pick_peaks
from nmrquant.readers.planes import Axis, Composition, Plane, parse_sequence, read_peak_list, read_plane, read_sequence

COLUMNS = tuple(field.name for field in fields(Peak))
_NUMBERS = tuple(name for name in COLUMNS if name != "kind")
# Keys of the section that name files or hold text. What is read from them goes into the settings.
READ_KEYS = {"paths", "candidates", "sequence", "sequence_file"}


@dataclass(frozen=True)
class Picked:
    name: str
    plane: Plane
    picks: Picks

    def stored(self) -> dict[str, Any]:
        columns = {name: np.array([getattr(peak, name) for peak in self.picks.peaks], float) for name in _NUMBERS}
        kinds = {"kind": [peak.kind for peak in self.picks.peaks]}
        measured = {name: value for name, value in vars(self.picks).items() if name != "peaks"}
        plane = {"plane": self.plane.values.astype(np.float32), "axes": self.plane.axes}
        return columns | kinds | plane | {"transposed": self.plane.transposed, "measured": measured}

    @classmethod
    def from_record(cls, name: str, record: Record) -> Picked:
        f1, f2 = (Axis(**axis) for axis in record["axes"])
        picks = Picks(stored_peaks(record), **record["measured"])
        return cls(name, Plane(record["plane"], (f1, f2), record["transposed"]), picks)


def stored_peaks(record: Record) -> tuple[Peak, ...]:
    """Release 0.1.0 stored no kinds."""
    columns = [record[name].tolist() for name in _NUMBERS] + ([record["kind"]] if "kind" in record else [])
    return tuple(Peak(*row) for row in zip(*columns, strict=True))


def composition_of(section: PickSection) -> Composition | None:
    if section.sequence_file:
        return read_sequence(section.sequence_file)
    if section.sequence is None:
        return None
    try:
        return parse_sequence(section.sequence, "sequence")
    except DataError as error:
        raise ConfigError(f"{error} For a file, use sequence_file (--sequence-file).") from None


def pick_file(name: str, path: Path, section: PickSection, seed: int, workers: int) -> Picked:
    composition, plane = composition_of(section), read_plane(path)
    settings = PickSettings(
        candidates_ppm=read_peak_list(section.candidates).on(plane) if section.candidates else None,
        seed=seed,
        composition=composition,
        **section.model_dump(exclude=READ_KEYS),
    )
    try:
        return Picked(name, plane, pick_peaks(plane, settings, workers))
    except DataError as error:
        raise DataError(f"{path}: {error}") from error
