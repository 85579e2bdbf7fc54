"""The form of `POST /v1/jobs`, written to the job's folder as it arrives."""

import hashlib
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import BinaryIO

from python_multipart.exceptions import FormParserError
from python_multipart.multipart import MultipartParser, parse_options_header

from nmrquant.server.errors import Refusal
from nmrquant.server.service.job_folder import JobFolder
from nmrquant.server.service.names import inner_path
from nmrquant.server.service.settings import MB, Limits

FIELDS = ("spectra", "config", "samples", "files", "preset", "library", "priors")
_REPEATABLE = ("spectra", "files", "library")
_NAMES_OF_OFFERS = ("preset", "library", "priors")
# In bytes. Spectra and other files have only the limit of the whole request.
_LARGEST = {"config": MB, **dict.fromkeys(_NAMES_OF_OFFERS, 256)}
_LARGEST_HEADERS = 8192


@dataclass
class Submission:
    """For each field, what it held, in order: the paths of files below `upload`, or the names of offers."""

    values: dict[str, list[str]] = field(default_factory=lambda: {name: [] for name in FIELDS})
    digest: str = ""

    def one(self, name: str) -> str | None:
        return next(iter(self.values[name]), None)

    @property
    def inputs(self) -> list[str]:
        """The files and folders that the spectra came in."""
        return list(dict.fromkeys(path.partition("/")[0] for path in self.values["spectra"]))

    @property
    def name(self) -> str:
        first, *others = self.inputs
        return f"{first} and {len(others)} more" if others else first


def too_large(limits: Limits) -> Refusal:
    return Refusal(
        413, f"The upload is larger than the limit of {limits.upload_mb:g} MB. Zip it, or send it as several jobs."
    )


def too_many_files(limits: Limits) -> Refusal:
    return Refusal(413, f"The upload has more files than the limit of {limits.files}. Send it as several jobs.")


class FormReader:
    """Without a folder it stores nothing, and only finds the digest."""

    def __init__(self, content_type: str, folder: JobFolder | None, limits: Limits) -> None:
        self._folder, self._limits = folder, limits
        self._submission, self._digest = Submission(), hashlib.sha256()
        self._received, self._parts, self._ended = 0, 0, False
        self._headers = bytearray()
        self._part: _Part | None = None
        kind, options = parse_options_header(content_type)
        if kind != b"multipart/form-data" or not 0 < len(options.get(b"boundary", b"")) <= 200:
            raise Refusal(422, "The request is not a multipart form. Send one, as `curl -F spectra=@spectra.zip` does.")
        self._parser = MultipartParser(
            options[b"boundary"],
            {
                "on_header_begin": lambda: self._add_to_headers(b"\n"),
                "on_header_field": lambda data, start, end: self._add_to_headers(data[start:end].lower()),
                "on_header_value": lambda data, start, end: self._add_to_headers(data[start:end]),
                "on_headers_finished": self._begin_part,
                "on_part_data": self._add_to_part,
                "on_part_end": self._end_part,
                "on_end": self._end,
            },
        )

    def write(self, chunk: bytes) -> None:
        self._received += len(chunk)
        if self._received > self._limits.upload_mb * MB:
            raise too_large(self._limits)
        try:
            self._parser.write(chunk)
        except FormParserError as error:
            raise Refusal(400, f"The multipart form is malformed ({error}). Send it again.") from None

    def finish(self) -> Submission:
        if self._parts and not self._ended:
            raise Refusal(400, "The multipart form is cut short. Send it again.")
        if not self._submission.values["spectra"]:
            raise Refusal(422, "spectra: is required. Send files or zips, as `curl -F spectra=@spectra.zip` does.")
        self._submission.digest = self._digest.hexdigest()
        return self._submission

    def close(self) -> None:
        """After an error."""
        if self._part and self._part.file:
            with suppress(OSError):
                self._part.file.close()

    def _add_to_headers(self, data: bytes) -> None:
        self._headers += data
        if len(self._headers) > _LARGEST_HEADERS:
            raise Refusal(400, "A part of the form has overlong headers. Shorten its file name.")

    def _begin_part(self) -> None:
        self._parts += 1
        if self._parts > self._limits.files + len(FIELDS):
            raise too_many_files(self._limits)
        disposition = bytes(self._headers).partition(b"\ncontent-disposition")[2].partition(b"\n")[0]
        options = parse_options_header(disposition)[1]
        self._headers.clear()
        self._part = _Part(_decoded(options.get(b"name", b"")), _decoded(options.get(b"filename", b"")))
        if self._part.name not in FIELDS:
            raise Refusal(422, f"The form has no field {self._part.name!r:.80}. Its fields are: {', '.join(FIELDS)}.")

    def _add_to_part(self, data: bytes, start: int, end: int) -> None:
        part, content = self._part, data[start:end]
        if part is None or not content:
            return
        if not part.size:
            self._open(part)
        part.size += len(content)
        if part.size > _LARGEST.get(part.name, part.size):
            raise Refusal(
                413, f"{part.name}: is larger than the limit of {_LARGEST[part.name]:,} bytes. Is it the right field?"
            )
        part.digest.update(content)
        if part.name in _NAMES_OF_OFFERS:
            part.text += content
        elif part.file:
            part.file.write(content)

    def _end_part(self) -> None:
        part = self._part
        # A browser sends the fields that were left empty too.
        if part is None or not (part.size or part.filename):
            return
        if not part.size:
            self._open(part)
        if part.file:
            part.file.close()
        value = _decoded(part.text).strip() if part.name in _NAMES_OF_OFFERS else part.stored_as
        self._submission.values[part.name].append(value)
        self._digest.update(repr((part.name, value, part.digest.hexdigest())).encode())
        self._part = None

    def _end(self) -> None:
        self._ended = True

    def _open(self, part: _Part) -> None:
        if part.name not in _REPEATABLE and self._submission.values[part.name]:
            raise Refusal(422, f"{part.name}: is given twice. Send one.")
        if part.name == "config" and self._folder:
            part.file = self._folder.sent_config.open("xb")
        elif part.name in ("spectra", "samples", "files"):
            part.stored_as = _file_name(part)
            part.file = _create(self._folder.upload, part.stored_as) if self._folder else None


class _Part:
    def __init__(self, name: str, filename: str) -> None:
        self.name, self.filename, self.stored_as = name, filename, ""
        self.size, self.text, self.digest = 0, b"", hashlib.sha256()
        self.file: BinaryIO | None = None


def _file_name(part: _Part) -> str:
    path = inner_path(part.filename or ("samples.csv" if part.name == "samples" else ""), f"{part.name}: the file name")
    if not path.parts:
        raise Refusal(422, f"{part.name}: must be a file with a name. With curl, write -F {part.name}=@FILE.")
    return str(path)


def _create(upload: Path, name: str) -> BinaryIO:
    try:
        (upload / name).parent.mkdir(parents=True, exist_ok=True)
        return (upload / name).open("xb")
    except FileExistsError, NotADirectoryError:
        raise Refusal(
            422, f"The name {name!r} clashes with another in the upload. Rename it, or zip the folders."
        ) from None


def _decoded(text: bytes) -> str:
    try:
        return text.decode()
    except UnicodeDecodeError:
        return text.decode("cp1252", "replace")
