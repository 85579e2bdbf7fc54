"""Find the 1D 1H data under a user's paths, and say what was passed over."""

import glob
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

import numpy as np

from nmrquant.errors import ConfigError, DataError
from nmrquant.readers.dataset import Dataset, NotProton1D, Preference
from nmrquant.readers.formats import FORMATS, PART_NAMES, file_format, folder_format
from nmrquant.readers.location import Location
from nmrquant.readers.naming import name_sources, names_of, sample_folder
from nmrquant.readers.same_tube import with_neighbouring_eretic
from nmrquant.readers.selection import select, why_not_chosen
from nmrquant.readers.source import Source

MAX_FOLDER_DEPTH = 40

_CLUTTER = ("__MACOSX", "__pycache__", "$RECYCLE.BIN", "System Volume Information", "@eaDir")
_OWN_FOLDERS = ("pdata", "Enhanced")  # other processings of the same data, by TopSpin and Spinsolve
_OUTPUT_MARK = "preprocess.h5"


class Skipped(NamedTuple):
    path: Path
    reason: str


class Discovery(NamedTuple):
    sources: tuple[Source, ...]
    skipped: tuple[Skipped, ...]


def discover(
    paths: Iterable[str | Path],
    *,
    prefer: Preference = "processed",
    pulse_program: str | None = None,
    experiment: int | None = None,
    standard: str | None = None,
) -> Discovery:
    """Search files, folders, zips and glob patterns, in the order given and then by name.

    `prefer` chooses where a dataset holds both a FID and a spectrum. `pulse_program` (part of the name, or a glob
    pattern, in any case) and `experiment` (Bruker's number) choose among a sample's experiments. The spectrum
    named `standard` is taken whatever they choose, and also if it is a QuantRef tube.

    Raises DataError for a path that does not exist, for two samples of one name and if nothing is found, and
    ConfigError if the data mixes kinds of experiment and none is chosen.
    """
    search = _Search(prefer)
    given = list(paths)
    with np.errstate(all="ignore"):
        for pattern in given:
            for path in _expand(pattern):
                search.visit_given(Location(path))
    candidates = [dataset for dataset in dict.fromkeys(search.datasets) if standard and standard in names_of(dataset)]
    chosen, rejected = select(search.datasets, pulse_program, experiment, candidates if len(candidates) == 1 else [])
    sources = name_sources(with_neighbouring_eretic(chosen))
    if standard and candidates and standard not in {source.name for source in sources}:
        taken = _only_one(standard, candidates, pulse_program, experiment)
        if taken not in chosen:
            sources += (Source(standard, *with_neighbouring_eretic([taken])),)
            rejected = [(location, reason) for location, reason in rejected if location != taken.location]
    skipped = tuple(Skipped(Path(str(location)), reason) for location, reason in (*search.skipped, *rejected))
    if not chosen:
        raise DataError(_nothing_found(given, skipped))
    return Discovery(sources, skipped)


def _only_one(name: str, candidates: list[Dataset], pulse_program: str | None, experiment: int | None) -> Dataset:
    """Of a standard's several experiments, the one that is like the samples'."""
    alike = [dataset for dataset in candidates if not why_not_chosen(dataset, pulse_program, experiment)]
    if len(alike or candidates) > 1:
        choices = ", ".join(names_of(dataset)[-1] for dataset in candidates)
        raise ConfigError(f"The external standard {name} holds several experiments. Name one of them: {choices}.")
    return (alike or candidates)[0]


def _expand(pattern: str | Path) -> list[Path]:
    text = os.path.abspath(Path(pattern).expanduser())  # noqa: PTH100 (a link keeps its own name, which names the sample)
    if os.path.exists(text):  # noqa: PTH110
        return [Path(text)]
    # The folders that exist are literal, even with brackets in their names.
    root = next((parent for parent in Path(text).parents if os.path.isdir(parent)), None)  # noqa: PTH112
    if root is None:
        raise DataError(f"{pattern}: its drive or network share is not there. Connect it, or correct input.paths.")
    matches = glob.glob(str(Path(text).relative_to(root)), root_dir=root, recursive=True)  # noqa: PTH207
    if not matches:
        cause = "matches nothing" if glob.escape(text) != text else "does not exist"
        hint = " Write / for \\, which only Windows understands." if "\\" in text and os.sep == "/" else ""
        raise DataError(f"{pattern}: {cause}. Check input.paths, which are relative to the config file.{hint}")
    return [root / match for match in sorted(matches, key=_natural_order)]


def _natural_order(name: str) -> list[str]:
    """Experiment 20 comes before experiment 100."""
    return [re.sub(r"\d+", lambda digits: digits[0].zfill(20), name), name]


def _nothing_found(paths: list[str | Path], skipped: tuple[Skipped, ...]) -> str:
    reasons = "".join(f"\n  {path}: {reason}" for path, reason in skipped[:10])
    more = f"\n  and {len(skipped) - 10} more" if len(skipped) > 10 else ""
    return (
        f"No 1D 1H data found in {', '.join(map(str, paths[:5]))}. Point input.paths at experiment folders, "
        f"zips or exported spectra.{' Passed over:' if skipped else ''}{reasons}{more}"
    )


@dataclass
class _Search:
    prefer: Preference
    datasets: list[Dataset] = field(default_factory=list)
    skipped: list[tuple[Location, str]] = field(default_factory=list)
    # The location at which each real path was first reached.
    seen: dict[tuple[str, tuple[str, ...] | None], Location] = field(default_factory=dict)

    def visit_given(self, location: Location) -> None:
        """A path may point into an experiment, at `fid` or `1r` for example. It then stands for the experiment."""
        prefer = self.prefer
        if location.is_file() and location.name in PART_NAMES and folder_format(location.parent):
            self.prefer, location = PART_NAMES[location.name] or prefer, location.parent
        elif location.name == "pdata" and location.is_dir():
            location = location.parent
        self._visit(location, 0)
        self.prefer = prefer

    def _visit(self, location: Location, depth: int) -> None:
        identity = (os.path.realpath(location.path), location.member)
        if first := self.seen.get(identity):
            if not location.path.is_relative_to(first.path):  # overlapping paths, or a link back up the tree
                self._add_duplicate(location, first)
            return
        self.seen[identity] = location
        try:
            if location.is_dir():
                self._visit_folder(location, depth)
            elif not location.is_file():
                self.skipped.append((location, "a broken link, or not a regular file"))
            elif _is_zip(location):
                self._visit_zip(location, depth)
            elif name := file_format(location, any_suffix=depth == 0):
                self._add(name, location)
            elif depth == 0:
                raise NotProton1D("not a known format of NMR data")
        except NotProton1D as reason:
            self.skipped.append((location, str(reason)))
        except DataError as error:  # a sample may be lost, so it has to count as a failure
            self.datasets.append(Dataset("unknown", location, (location,), damage=str(error)))

    def _add_duplicate(self, location: Location, first: Location) -> None:
        """A second name for one sample's data is a sample without data. One for a tree of samples loses none."""
        cause = f"is the same data as {first}, through a symbolic link"
        damage = f"{location}: {cause}. Correct the link, or remove one of the two."
        is_experiment = location.name.isdecimal() and any(each.location == first for each in self.datasets)
        number = int(location.name) if is_experiment else None
        duplicate = Dataset("unknown", location, (location,), experiment=number, damage=damage)
        named = [each for each in self.datasets if first in (each.location, sample_folder(each)) and not each.label]
        if named and names_of(named[0])[0] != names_of(duplicate)[0]:
            self.datasets.append(duplicate)
        else:
            self.skipped.append((location, cause))

    def _visit_folder(self, folder: Location, depth: int) -> None:
        if depth > MAX_FOLDER_DEPTH:
            raise NotProton1D(f"more than {MAX_FOLDER_DEPTH} folders deep")
        children = [child for child in folder.children() if not _is_clutter(child)]
        # The files of an experiment or of our own results are not samples, but their subfolders may hold some.
        if name := folder_format(folder):
            self._add(name, folder)
            children = [child for child in children if child.name not in _OWN_FOLDERS and child.is_dir()]
        elif depth and (folder / _OUTPUT_MARK).is_file():
            self.skipped.append((folder, "results of nmrquant"))
            children = [child for child in children if child.is_dir()]
        for child in sorted(children, key=lambda child: _natural_order(child.name)):
            self._visit(child, depth + 1)

    def _visit_zip(self, file: Location, depth: int) -> None:
        if file.member is not None:
            raise NotProton1D("a zip inside a zip; unpack the outer one to read it")
        self._visit(Location(file.path, ()), depth)

    def _add(self, name: str, location: Location) -> None:
        try:
            self.datasets += FORMATS[name].find(location, self.prefer)
        except NotProton1D as reason:
            self.skipped.append((location, str(reason)))
        except DataError as error:
            self.datasets.append(Dataset(name, location, (location,), damage=str(error)))


def _is_clutter(location: Location) -> bool:
    return location.name.startswith((".", "~$")) or location.name in _CLUTTER


def _is_zip(file: Location) -> bool:
    return file.name.lower().endswith(".zip")
