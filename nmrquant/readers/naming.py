"""Sample names from folders, files and columns."""

import re
import unicodedata
from collections import Counter

from nmrquant.errors import DataError
from nmrquant.readers.dataset import Dataset
from nmrquant.readers.location import Location
from nmrquant.readers.source import Source

_ENDINGS = re.compile(r"(\.(gz|zip|fid|jdf|j?dx|jcamp|jcm|nmrml|xml|ft1?|pipe|csv|tsv|txt|dat|asc|xy|tab))+$", re.I)


def name_sources(datasets: list[Dataset]) -> tuple[Source, ...]:
    datasets = list(dict.fromkeys(datasets))  # an experiment and its pdata/1 may both have been given
    per_folder = Counter(sample_folder(dataset) for dataset in datasets)
    names = [_printable(_name(dataset, per_folder[sample_folder(dataset)] > 1)) for dataset in datasets]
    sources: dict[str, Source] = {}
    for source in map(Source, _told_apart(names, datasets), datasets, strict=True):
        earlier = sources.setdefault(source.name, source)
        if earlier is not source:
            raise DataError(
                f"Two samples would both be named '{source.name}': {earlier.origin} and {source.origin}. "
                "Rename one, or narrow input.paths so that only one is found."
            )
    return tuple(sources.values())


def names_of(dataset: Dataset) -> list[str]:
    """What the dataset is called when it is alone in its folder, and when it is not."""
    return [_printable(_name(dataset, has_siblings)) for has_siblings in (False, True)]


def _told_apart(names: list[str], datasets: list[Dataset]) -> list[str]:
    """Where every export has one name, such as ascii-spec.txt or PROTON_01.fid, its folder names the sample."""
    repeated = {name for name, count in Counter(names).items() if count > 1}
    if not repeated:
        return names
    homes = [_home(dataset.location) for dataset in datasets]
    per_home, per_folder = Counter(homes), Counter(folder for folder, _ in set(homes))

    def renamed(name: str, dataset: Dataset, home: tuple[Location, str]) -> str:
        folder, number = home
        if name not in repeated or dataset.format == "bruker" or dataset.label or per_home[home] > 1:
            return name
        return _printable(_stem(folder) + (f"_{number}" if number and per_folder[folder] > 1 else ""))

    return list(map(renamed, names, datasets, homes, strict=True))


def _home(export: Location) -> tuple[Location, str]:
    """The sample's folder above an exported file, and the number of the Bruker experiment that it lies in, if any."""
    folder = export.parent
    if folder.parent.name != "pdata":
        return folder, ""
    experiment = folder.parent.parent
    return (experiment.parent, experiment.name) if experiment.name.isdecimal() else (experiment, "")


def sample_folder(dataset: Dataset) -> Location:
    """The folder above Bruker's numbered experiment; for all other data, its own folder or file."""
    return dataset.location if dataset.experiment is None else dataset.location.parent


def _name(dataset: Dataset, has_siblings: bool) -> str:
    if dataset.label:
        return dataset.label
    name = _stem(sample_folder(dataset))
    if not has_siblings:
        return name
    if dataset.experiment is not None:
        return f"{name}_{dataset.location.name}"
    return name if dataset.column is None else f"{name}_{dataset.column + 1}"


def _stem(location: Location) -> str:
    return _ENDINGS.sub("", location.name) or location.name


def _printable(name: str) -> str:
    """File names may be in a legacy encoding, or decomposed as macOS stores them; sample sheets are neither."""
    raw = name.encode("utf-8", "surrogateescape")
    try:
        return unicodedata.normalize("NFC", raw.decode("utf-8"))
    except UnicodeDecodeError:
        return raw.decode("cp1252", "replace")
