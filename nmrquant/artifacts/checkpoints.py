"""Finished pieces of a stage's work, a file each, named by the key of what went into them."""

import hashlib
import io
import pickle
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, is_dataclass
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from nmrquant.artifacts.atomic import atomic_path, is_partial
from nmrquant.errors import DataError, OutputError

_SIGNATURE = b"nmrquant checkpoint 1\n"
_HEADER_BYTES = len(_SIGNATURE) + hashlib.sha256().digest_size
_FOREIGN_DATA = {
    "builtins": ("complex", "range", "slice"),
    "numpy": ("dtype", "ndarray"),
    "numpy._core.multiarray": ("_reconstruct", "scalar"),
    "numpy._core.numeric": ("_frombuffer",),
}


@dataclass(frozen=True)
class Checkpoints:
    """Any number of processes may add to one folder."""

    folder: Path

    def save(self, key: str, result: Any) -> None:
        if not self.folder.is_dir():
            raise OutputError(f"{self.folder} is not there. Every worker must see the output folder, at the same path.")
        content = pickle.dumps(result, protocol=5)
        try:
            with atomic_path(self._path(key)) as temporary:
                temporary.write_bytes(_header(content) + content)
        except OSError as error:
            raise OutputError.writing(self.folder, error) from None

    def load(self, key: str) -> Any:
        path = self._path(key)
        try:
            stored = path.read_bytes()
            content = stored[_HEADER_BYTES:]
            if stored[:_HEADER_BYTES] != _header(content):
                raise ValueError("it does not match its checksum")
            return _DataUnpickler(io.BytesIO(content)).load()
        except (OSError, ValueError, TypeError, ImportError, AttributeError, pickle.UnpicklingError) as error:
            raise DataError(f"The checkpoint {path} cannot be read ({error}). Run the command again.") from None

    def holds(self, key: str) -> bool:
        """A damaged checkpoint does not count."""
        try:
            self.load(key)
        except DataError:
            return False
        return True

    def keep_only(self, keys: Collection[str]) -> None:
        """For the run that has the output folder to itself."""
        for path in self.folder.glob("??/*"):
            if is_partial(path) or (path.suffix == ".checkpoint" and path.stem not in keys):
                path.unlink(missing_ok=True)

    def _path(self, key: str) -> Path:
        # Shared file systems are slow with very many files in one folder.
        return self.folder / key[:2] / f"{key}.checkpoint"


class Results[Result](Mapping[str, Result]):
    """Results by name. Each is read from its checkpoint whenever it is asked for."""

    def __init__(self, checkpoints: Checkpoints, keys: dict[str, str]) -> None:
        self._checkpoints, self._keys = checkpoints, keys

    def __getitem__(self, name: str) -> Result:
        return self._checkpoints.load(self._keys[name])

    def __contains__(self, name: object) -> bool:
        return name in self._keys

    def __iter__(self) -> Iterator[str]:
        return iter(self._keys)

    def __len__(self) -> int:
        return len(self._keys)


class _DataUnpickler(pickle.Unpickler):
    """Others may write to an output folder, so it builds only arrays and this package's records."""

    def find_class(self, module: str, name: str) -> Any:
        if name in _FOREIGN_DATA.get(module, ()):
            return super().find_class(module, name)
        if module.startswith("nmrquant.") and "." not in name:
            found = super().find_class(module, name)
            is_own = isinstance(found, type) and found.__module__ == module
            if is_own and (is_dataclass(found) or issubclass(found, tuple | BaseModel)):
                return found
        raise pickle.UnpicklingError(f"{module}.{name} is not plain data")


def _header(content: bytes) -> bytes:
    return _SIGNATURE + hashlib.sha256(content).digest()
