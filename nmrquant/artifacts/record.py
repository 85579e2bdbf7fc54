"""Named values in an HDF5 group: arrays as datasets, anything else as JSON text.

Text goes through h5py's low-level calls, which are several times quicker. A stage reads and writes dozens of such
values a sample, in the one process that cannot be shared out.
"""

import json
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

import h5py
import numpy as np
from h5py import h5a, h5d, h5s, h5t

from nmrquant.artifacts.provenance import to_json
from nmrquant.errors import DamagedError

_CHECKSUM = b"crc32"
_SCALAR = h5s.create(h5s.SCALAR)


def store(group: h5py.Group, values: Mapping[str, Any], redact_json: Callable[[str], str] = str) -> None:
    for name, value in values.items():
        if isinstance(value, np.ndarray) and value.ndim and value.dtype.kind in "biufc":
            group.create_dataset(name, data=value, fletcher32=bool(value.size), chunks=_chunks(value))
        else:
            store_text(group, name, redact_json(to_json(value)))


def store_text(group: h5py.Group, name: str, text: str) -> None:
    # HDF5 has no checksum for a single value, and keeps strings of variable length in a heap that has none either.
    content = text.encode(errors="backslashreplace")
    value = np.array(content, h5py.string_dtype(length=max(1, len(content))))
    kind = h5t.py_create(value.dtype)
    dataset = h5d.create(group.id, name.encode(), kind, _SCALAR)
    dataset.write(h5s.ALL, h5s.ALL, value, kind)
    checksum = np.array(zlib.crc32(content), np.uint32)
    h5a.create(dataset, _CHECKSUM, h5t.STD_U32LE, _SCALAR).write(checksum, h5t.NATIVE_UINT32)


def read_text(dataset: h5d.DatasetID) -> str:
    kind, checksum = dataset.get_type(), np.empty((), np.uint32)
    value = np.empty((), f"S{kind.get_size()}")
    # This comes first, because text that has no checksum may be of a type that the buffer cannot take.
    h5a.open(dataset, _CHECKSUM).read(checksum, h5t.NATIVE_UINT32)
    dataset.read(h5s.ALL, h5s.ALL, value, kind)
    if zlib.crc32(content := value.item()) != checksum:
        raise ValueError("a value does not match its checksum")
    return content.decode()


@contextmanager
def reading(group: h5py.Group) -> Iterator[None]:
    """What h5py raises at a damaged part of the file becomes a DamagedError."""
    try:
        yield
    except (KeyError, OSError, RuntimeError, ValueError) as error:
        raise DamagedError(
            f"{group.file.filename} is damaged ({error}). Delete it, and `nmrquant run` makes it again."
        ) from None


def _chunks(array: np.ndarray) -> tuple[int, ...] | bool | None:
    # A checksum needs chunks. Short ones let a table's writer read part of a spectrum cheaply.
    if not array.size:
        return None
    return (min(len(array), 4096),) if array.ndim == 1 else True


class Record(Mapping[str, Any]):
    """A read-only view of a group. Each value is read when it is asked for."""

    def __init__(self, group: h5py.Group) -> None:
        self._group = group

    def __getitem__(self, name: str) -> Any:
        return self.part(name, ())

    def __contains__(self, name: object) -> bool:
        with reading(self._group):
            return isinstance(name, str) and self._group.id.links.exists(name.encode())

    def __iter__(self) -> Iterator[str]:
        with reading(self._group):
            return iter(list(self._group))

    def __len__(self) -> int:
        return len(self._group)

    def part(self, name: str, index: Any) -> Any:
        """A slice of an array, without reading the rest."""
        dataset = self._dataset(name)
        with reading(self._group):
            return h5py.Dataset(dataset, readonly=True)[index] if dataset.rank else json.loads(read_text(dataset))

    def shape(self, name: str) -> tuple[int, ...]:
        return self._dataset(name).shape

    def _dataset(self, name: str) -> h5d.DatasetID:
        if name not in self:
            raise KeyError(name)
        with reading(self._group):
            return h5d.open(self._group.id, name.encode())
