"""IVDr writes its calibration into a tube's NOESY only. The tube's other experiments are lent that file."""

from collections import defaultdict
from contextlib import suppress
from dataclasses import replace
from functools import cache
from math import inf
from typing import NamedTuple

from nmrquant.errors import DataError
from nmrquant.readers.bruker_parameters import parse_parameters
from nmrquant.readers.dataset import Dataset
from nmrquant.readers.eretic import ERETIC_FILE
from nmrquant.readers.location import Location

# A tube's experiments follow one another within minutes. A day later, its place in the rack holds another.
_SAME_VISIT_S = 3600
_SAME_IF_STATED = ("PROBHD", "BF1", "AUTOPOS", "HOLDER")


class _Experiment(NamedTuple):
    folder: Location
    # IconNMR numbers one tube's experiments 10, 11, 12 and the next one's 20, 21, 22.
    decade: int | None
    time_s: float | None
    marks: tuple[str | None, ...]

    def seconds_from(self, other: _Experiment) -> float:
        return abs(self.time_s - other.time_s) if self.time_s and other.time_s else inf

    def shares_tube(self, other: _Experiment) -> bool:
        agree = all(None in pair or pair[0] == pair[1] for pair in zip(self.marks, other.marks, strict=True))
        in_one_series = self.decade is not None and self.decade == other.decade
        return agree and (in_one_series or self.seconds_from(other) < _SAME_VISIT_S)

    def index_keys(self, hours: tuple[int, ...]) -> list[tuple[str, int]]:
        """Keys that spare comparing every experiment of a large folder with every other."""
        by_time = [("hour", int(self.time_s // _SAME_VISIT_S) + each) for each in hours] if self.time_s else []
        return by_time if self.decade is None else [*by_time, ("decade", self.decade)]


def with_neighbouring_eretic(datasets: list[Dataset]) -> list[Dataset]:
    """Bruker data without a calibration gains the files of the folder beside it that has this tube's."""
    calibrated_in = cache(_calibrated_in)

    def completed(dataset: Dataset) -> Dataset:
        if dataset.format != "bruker" or dataset.damage or any(file.name == ERETIC_FILE for file in dataset.files):
            return dataset
        calibrated = calibrated_in(dataset.location.parent)
        if not calibrated or (own := _experiment(dataset.location)) is None:
            return dataset
        nearby = (other for key in own.index_keys((-1, 0, 1)) for other in calibrated.get(key, ()))
        nearest = min(filter(own.shares_tube, nearby), key=own.seconds_from, default=None)
        if nearest is None:
            return dataset
        return replace(dataset, files=(*dataset.files, nearest.folder / ERETIC_FILE, nearest.folder / "acqus"))

    return list(map(completed, datasets))


def _calibrated_in(folder: Location) -> dict[tuple[str, int], list[_Experiment]]:
    found = defaultdict(list)
    with suppress(DataError):
        for child in folder.children():
            if (child / ERETIC_FILE).is_file() and (experiment := _experiment(child)):
                for key in experiment.index_keys((0,)):
                    found[key].append(experiment)
    return found


def _experiment(folder: Location) -> _Experiment | None:
    try:
        acqus = parse_parameters((folder / "acqus").read_text(), str(folder / "acqus"))
    except DataError:
        return None
    decade = int(folder.name) // 10 if folder.name.isdecimal() else None
    return _Experiment(folder, decade, acqus.optional_positive("DATE"), tuple(map(acqus.text, _SAME_IF_STATED)))
