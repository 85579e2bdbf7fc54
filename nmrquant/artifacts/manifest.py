"""The record of which files in an output directory a run wrote, and from which inputs."""

import hashlib
import json
import os
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from nmrquant.artifacts.atomic import atomic_path

_LOCATION = Path("checkpoints", "manifest.json")


@dataclass
class Manifest:
    """Paths are stored relative to `directory`, so that a study can be moved."""

    directory: Path
    # The SHA-256 of each file that a run wrote, by name. None for an artifact, and for a table that is being written.
    checksums: dict[str, str | None] = field(default_factory=dict)
    # By stage: the config file that its artifact was made for.
    config_paths: dict[str, str] = field(default_factory=dict)
    # The stages whose inputs changed, and whose rerun has not finished.
    outdated_stages: list[str] = field(default_factory=list)
    # The files and dataset directories that the latest run read.
    input_paths: list[str] = field(default_factory=list)

    @classmethod
    def read(cls, directory: Path) -> Self | None:
        """None if it is missing or damaged."""
        try:
            return cls(directory, **json.loads((directory / _LOCATION).read_bytes()))
        except OSError, TypeError, ValueError:
            return None

    def save(self) -> None:
        with atomic_path(self.directory / _LOCATION) as temporary:
            temporary.write_text(json.dumps({key: value for key, value in vars(self).items() if key != "directory"}))

    def encode_path(self, path: Path) -> str:
        try:
            return os.path.relpath(os.path.realpath(path), os.path.realpath(self.directory))
        except ValueError:  # another drive, on Windows
            return str(path)

    def decode_path(self, stored: str) -> Path:
        return Path(os.path.realpath(self.directory / stored))


def compute_checksum(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()
