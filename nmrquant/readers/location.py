"""A file or folder, on disk or inside a zip. Zips are read in memory and never extracted."""

import gzip
import io
import lzma
import os
import zipfile
import zlib
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import IO

from nmrquant.errors import DataError
from nmrquant.textfiles.decoding import decode

MAX_FILE_BYTES = 2**31  # a matrix of 1,000 spectra of 128k points is about 1.3 GB as text
MAX_EXPANSION = 200  # real spectra deflate 2 to 10 times
ALWAYS_EXPANDED_BYTES = 2**26  # below this, the ratio does not matter

_UTF_8_FLAG = 0x800
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError, OverflowError)

Stamp = tuple[int, int, int]


@dataclass(frozen=True)
class Location:
    path: Path
    member: tuple[str, ...] | None = None  # the way down from the top of the zip at `path`

    def __str__(self) -> str:
        return f"{self.path}!{'/'.join(self.member)}" if self.member else str(self.path)

    def __truediv__(self, name: str) -> Location:
        return Location(self.path / name) if self.member is None else Location(self.path, (*self.member, name))

    @property
    def name(self) -> str:
        return self.member[-1] if self.member else self.path.name

    @property
    def parent(self) -> Location:
        return Location(self.path, self.member[:-1]) if self.member else Location(self.path.parent)

    @property
    def suffix(self) -> str:
        """In lower case, and under any `.gz`."""
        return PurePosixPath(self.name.lower().removesuffix(".gz")).suffix

    def is_file(self) -> bool:
        # os.path answers False where Path raises, for a folder that may not be entered.
        return os.path.isfile(self.path) if self.member is None else self.member in self._index().files  # noqa: PTH113

    def is_dir(self) -> bool:
        return os.path.isdir(self.path) if self.member is None else self.member in self._index().folders  # noqa: PTH112

    def children(self) -> list[Location]:
        if self.member is not None:
            return [self / name for name in sorted(self._index().folders.get(self.member, ()))]
        try:
            return [Location(child) for child in sorted(self.path.iterdir())]
        except OSError as error:
            raise self._unreadable(error) from error

    def stamp(self) -> Stamp:
        """Changes when the file does, and so keys the caches."""
        try:
            status = self.path.stat()
        except OSError as error:
            raise self._unreadable(error) from error
        return status.st_mtime_ns, status.st_size, status.st_ino

    def size(self) -> int:
        """In bytes, as it would be on disk; 0 if it is not there."""
        if not self.is_file():
            return 0
        return self.stamp()[1] if self.member is None else self._index().files[self.member].file_size

    def read_bytes(self, head: int | None = None) -> bytes:
        """The content, or its first `head` bytes, with any gzip layer removed."""
        try:
            with self._open() as file:
                if self.name.lower().endswith(".gz") and file.read(2) == b"\x1f\x8b":
                    file.seek(0)
                    return self._read(gzip.GzipFile(fileobj=file), head)
                file.seek(0)
                return self._read(file, head)
        except (gzip.BadGzipFile, *_ZIP_ERRORS) as error:
            raise DataError(f"{self}: cannot be unpacked ({error}). Copy it again, or unpack it by hand.") from error
        except OSError as error:
            raise self._unreadable(error) from error

    def read_text(self) -> str:
        return decode(self.read_bytes(), str(self))

    def _open(self) -> IO[bytes]:
        if self.member is None:
            return self.path.open("rb")
        index = self._index()
        if self.member not in index.files:
            raise DataError(f"{self}: is not in the zip. Zip the whole experiment folder again.")
        return index.archive.open(index.files[self.member])

    def _read(self, file: IO[bytes] | io.BufferedIOBase, head: int | None) -> bytes:
        if head is not None:
            return file.read(head)
        stored = self.stamp()[1] if self.member is None else self._index().files[self.member].compress_size
        if stored > MAX_FILE_BYTES:
            raise DataError(f"{self}: is larger than the limit of {MAX_FILE_BYTES >> 30} GiB. Split it.")
        limit = min(MAX_FILE_BYTES, max(ALWAYS_EXPANDED_BYTES, MAX_EXPANSION * stored))
        content = io.BytesIO()
        while chunk := file.read(2**22):
            content.write(chunk)
            if content.tell() > limit:
                raise DataError(f"{self}: expands past the limit of {limit >> 20} MiB. If it is real data, unpack it.")
        return content.getvalue()

    def _index(self) -> _ZipIndex:
        try:
            return _index_zip(self.path, self.stamp(), os.getpid())
        except (*_ZIP_ERRORS, OSError) as error:
            raise DataError(f"{self.path}: is not a readable zip ({error}). Copy or download it again.") from error

    def _unreadable(self, error: OSError) -> DataError:
        return DataError(f"{self}: cannot be read ({error.strerror or error}). Check that it is there and readable.")


@dataclass(frozen=True)
class _ZipIndex:
    archive: zipfile.ZipFile
    files: dict[tuple[str, ...], zipfile.ZipInfo]
    folders: dict[tuple[str, ...], set[str]]


def decode_member_name(info: zipfile.ZipInfo) -> str:
    """macOS and Linux write UTF-8 without the flag that says so. Names in old code pages are seldom valid UTF-8."""
    if not info.flag_bits & _UTF_8_FLAG:
        with suppress(UnicodeError):
            return info.filename.encode("cp437").decode("utf-8")
    return info.filename


@lru_cache(maxsize=2)
def _index_zip(path: Path, stamp: Stamp, process: int) -> _ZipIndex:
    """Keyed by process, because forked workers would otherwise share one file position."""
    index = _ZipIndex(zipfile.ZipFile(path), {}, {(): set()})
    for info in index.archive.infolist():
        name = decode_member_name(info).replace("\\", "/")
        parts = tuple(part for part in name.split("/") if part not in ("", ".", ".."))
        if parts and not name.endswith("/"):
            index.files[parts] = info
            for depth, part in enumerate(parts):
                index.folders.setdefault(parts[:depth], set()).add(part)
    return index
