"""Reading an artifact, one sample at a time."""

from collections.abc import Collection
from pathlib import Path
from typing import Any, Self

import h5py

from nmrquant.artifacts.cache import with_small_cache
from nmrquant.artifacts.provenance import FORMAT_NAME, FORMAT_VERSION, Failure, Provenance, digest, is_transient
from nmrquant.artifacts.record import Record, read_text, reading
from nmrquant.errors import DataError


class NewerFormatError(DataError):
    """The artifact is sound, but a later release wrote it."""


class Artifact:
    """An open artifact. Use it as a context manager. A worker that is sent one opens the file for itself."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._file = _open(path)
        try:
            with reading(self._file):
                attributes = self._attributes()
                self._check_format(attributes)
                self._read_index(attributes)
        except DataError:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[type, tuple[Path]]:
        return Artifact, (self.path.absolute(),)

    def __contains__(self, sample: str) -> bool:
        return sample in self._numbers

    @property
    def outcome_digest(self) -> str:
        """Differs between two runs on the same inputs if a transient error struck one of them."""
        transient_notes = list(filter(is_transient, self.notes))
        return digest([self.samples, transient_notes] if transient_notes else self.samples)

    def exclude_samples(self, names: Collection[str]) -> Self:
        """A view of the same open file that does not list these samples."""
        view = object.__new__(type(self))
        vars(view).update(vars(self), samples=tuple(name for name in self.samples if name not in names))
        return view

    def close(self) -> None:
        self._file.close()

    def sample(self, name: str) -> Record:
        number = self._numbers[name]
        with reading(self._file):
            return Record(self._file[f"samples/{number}"])

    def _attributes(self) -> dict[str, Any]:
        return {key: value.decode() if isinstance(value, bytes) else value for key, value in self._file.attrs.items()}

    def _check_format(self, attributes: dict[str, Any]) -> None:
        if attributes.get("format") != FORMAT_NAME:
            raise DataError(f"{self.path} is an HDF5 file, but not an nmrquant artifact.")
        self.format_version = int(attributes["format_version"])
        if self.format_version > FORMAT_VERSION:
            raise NewerFormatError(
                f"{self.path} has format {self.format_version}, from nmrquant {attributes['package_version']}; this "
                f"release reads up to format {FORMAT_VERSION}. Upgrade, or make it again with `nmrquant run --force`."
            )

    def _read_index(self, attributes: dict[str, Any]) -> None:
        root = Record(self._file)
        self.provenance = Provenance(
            stage=attributes["stage"],
            config=read_text(self._file["config"].id),
            seed=int(attributes["seed"]),
            inputs=root["inputs"],
            package_version=attributes["package_version"],
            created=attributes["created"],
        )
        self.shared = Record(self._file["shared"])
        self.samples: tuple[str, ...] = tuple(root["names"])
        self.failures = tuple(Failure(**failure) for failure in root["failures"])
        self.notes: tuple[str, ...] = tuple(root["notes"])
        self._numbers = {name: number for number, name in enumerate(self.samples)}


def _open(path: Path) -> h5py.File:
    if not path.is_file():
        raise DataError(f"{path} is not a file. Artifacts are the .h5 files in a run's output folder.")
    try:
        return with_small_cache(_open_unlocked(path))
    except OSError as error:
        raise DataError(
            f"{path} cannot be read as an artifact ({error}). If a run made it, `nmrquant run` makes it again."
        ) from None


def _open_unlocked(path: Path) -> h5py.File:
    """Shared file systems may refuse locks, and a finished artifact is never altered."""
    try:
        return h5py.File(path, "r", locking=False)
    except OSError as error:
        if "locking" not in str(error):
            raise
    # The user's own code has it open with a lock, and within one process HDF5 wants all to agree.
    return h5py.File(path, "r")
