"""An HDF5 file for writing that survives a full disk and an interrupt.

After a write has failed, HDF5 cannot close its file and crashes the interpreter. So it writes through an object that
never fails, and the error is raised from outside.
"""

import io
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, Self

import h5py

from nmrquant.artifacts.cache import with_small_cache

# The oldest in which all of HDF5's own structures have checksums.
_LAYOUT = ("v110", "v110")


class OutputFile:
    def __init__(self, path: Path) -> None:
        self._raw = _UnfailingFile(path, "w+")
        self._file: h5py.File | None = None
        # Signals are handled in the main thread, where they could make a write fail.
        self._thread = ThreadPoolExecutor(1)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        with self._thread:
            self._thread.submit(self._close).result()
        if kind is None and self._raw.error:
            raise self._raw.error

    def edit(self, change: Callable[[h5py.File], Any]) -> None:
        """Raises OSError once a write has failed."""
        outcome = self._thread.submit(self._edit, change).exception()
        if error := self._raw.error or outcome:
            raise error

    def _edit(self, change: Callable[[h5py.File], Any]) -> None:
        if self._file is None:
            self._file = with_small_cache(h5py.File(self._raw, "w", libver=_LAYOUT))
        change(self._file)

    def _close(self) -> None:
        with self._raw:
            if self._file is not None:
                self._file.close()


class _UnfailingFile(io.FileIO):
    """It keeps its first error, and drops what is written after that."""

    error: OSError | None = None

    def write(self, content: Any) -> int:
        rest = memoryview(content).cast("B")
        size = len(rest)
        try:
            while rest and not self.error:
                rest = rest[super().write(rest) :]
        except OSError as error:
            self.error = error.with_traceback(None)
        return size

    def truncate(self, size: int | None = None) -> int:
        try:
            return super().truncate(size)
        except OSError as error:
            self.error = self.error or error.with_traceback(None)
            return 0
