"""The files of an upload, loose or in zips. Spectra are read in place; only what a config names is unpacked."""

import lzma
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

import h5py

from nmrquant.errors import NO_ROOM
from nmrquant.readers.location import decode_member_name
from nmrquant.server.errors import Refusal
from nmrquant.server.service.job_folder import JobFolder
from nmrquant.server.service.names import inner_path
from nmrquant.server.service.settings import GB, MB, Settings
from nmrquant.server.service.uploads import too_many_files

_ZIP_ERRORS = (
    zipfile.BadZipFile,
    zlib.error,
    lzma.LZMAError,
    EOFError,
    RuntimeError,
    ValueError,
    OverflowError,
    OSError,
)
_WHOLE = PurePosixPath()


def no_room() -> Refusal:
    return Refusal(507, "The service's disk is too full for this job. Remove jobs that have ended, or try later.")


class SentFiles:
    """Making one checks the zips and the limits on size."""

    def __init__(self, folder: JobFolder, settings: Settings) -> None:
        self._folder, self._settings = folder, settings
        # The paths that the config has named.
        self.named: set[str] = set()
        self._unpacked: set[zipfile.ZipInfo] = set()
        files = sorted(path for path in folder.upload.rglob("*") if path.is_file())
        self._zips = {path: self._members(path) for path in files if path.name.lower().endswith(".zip")}
        # Python's zipfile reads no more of a member than its stated size, so a false statement gains nothing.
        sizes = [path.stat().st_size for path in files if path not in self._zips]
        sizes += [info.file_size for members in self._zips.values() for _, info in members]
        limits = settings.limits
        if len(sizes) > limits.files:
            raise too_many_files(limits)
        if sum(sizes) > limits.unpacked_mb * MB:
            raise Refusal(
                413,
                f"Unpacked, the upload takes {sum(sizes) / MB:.1f} MB, and the limit is {limits.unpacked_mb:g} MB. "
                "Send it as several jobs.",
            )

    def locate(self, key: str, written: str) -> str:
        """Where the job finds what a config's key names: a file or folder that was sent, or else one in a zip."""
        inner = inner_path(written, f"config: {key}:")
        path = self._folder.upload / inner
        if path in self._zips:
            path = self._unpack(path, _WHOLE)
        elif not path.exists():
            path = self._unpack(self._zip_with(key, inner), inner)
        # Such a file may hold nothing but a pointer to any other on the server.
        if path.is_file() and (path.suffix.lower() == ".h5" or h5py.is_hdf5(path)):
            raise Refusal(422, f"config: {key}: the service opens no HDF5 file of a client. Send an export of {inner}.")
        self.named.add(str(inner))
        return self._folder.relative(path)

    def unpacked(self, name: str) -> str:
        """Something that was sent, for a reader that does not look into zips."""
        path = self._folder.upload / name
        return self._folder.relative(self._unpack(path, _WHOLE) if path in self._zips else path)

    def _members(self, path: Path) -> list[tuple[PurePosixPath, zipfile.ZipInfo]]:
        with self._opened(path) as archive:
            infos = archive.infolist()
        if len(infos) > 2 * self._settings.limits.files:
            raise too_many_files(self._settings.limits)
        if any(info.flag_bits & 1 for info in infos):
            raise Refusal(422, f"{path.name}: is encrypted. Zip the files without a password.")
        members = [(inner_path(decode_member_name(info), f"{path.name}: the member"), info) for info in infos]
        return [(inner, info) for inner, info in members if inner.parts and not info.filename.endswith(("/", "\\"))]

    def _zip_with(self, key: str, inner: PurePosixPath) -> Path:
        found = [path for path, members in self._zips.items() if any(name.is_relative_to(inner) for name, _ in members)]
        if not found:
            raise Refusal(422, f"config: {key}: {inner} is not in the upload. Send it as `files`, or in a zip.")
        if len(found) > 1:
            raise Refusal(422, f"config: {key}: {inner} is in {found[0].name} and in {found[1].name}. Send it once.")
        return found[0]

    def _unpack(self, path: Path, within: PurePosixPath) -> Path:
        top = self._folder.unpacked / path.relative_to(self._folder.upload).with_name(path.stem.strip(".") or "zip")
        wanted = {top / inner: info for inner, info in self._zips[path] if inner.is_relative_to(within)}
        wanted = {target: info for target, info in wanted.items() if info not in self._unpacked}
        self._unpacked.update(wanted.values())
        free_bytes = shutil.disk_usage(path).free - self._settings.reserve_gb * GB
        if sum(info.file_size for info in wanted.values()) > free_bytes:
            raise no_room()
        with self._opened(path) as archive:
            for target, info in wanted.items():
                target.parent.mkdir(parents=True, exist_ok=True)
                with archive.open(info) as member, target.open("wb") as file:
                    shutil.copyfileobj(member, file)
        return top / within

    @contextmanager
    def _opened(self, path: Path) -> Iterator[zipfile.ZipFile]:
        try:
            with zipfile.ZipFile(path) as archive:
                yield archive
        except _ZIP_ERRORS as error:
            if isinstance(error, OSError) and error.errno in NO_ROOM:
                raise
            cause = getattr(error, "strerror", None) or error
            raise Refusal(422, f"{path.name}: is not a readable zip ({cause}). Zip the files again.") from None
