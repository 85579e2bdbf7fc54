"""Writing an artifact, one sample at a time."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import h5py
import numpy as np

from nmrquant.artifacts.atomic import atomic_path
from nmrquant.artifacts.output_file import OutputFile
from nmrquant.artifacts.provenance import FORMAT_NAME, FORMAT_VERSION, Failure, Provenance
from nmrquant.artifacts.record import store, store_text
from nmrquant.artifacts.redaction import PathRedactor


class ArtifactWriter:
    """Values are numeric arrays, or anything that JSON holds (dataclasses become dicts).

    Without a file it keeps no values. That is for a shard, which publishes nothing.
    """

    def __init__(self, stage: str, file: OutputFile | None = None, redactor: PathRedactor | None = None) -> None:
        self.stage = stage
        self.samples: list[str] = []
        self.failures: list[Failure] = []
        self.notes: list[str] = []
        self._file, self._redact_json = file, redactor.redact_json if redactor else str

    @classmethod
    @contextmanager
    def create(
        cls, path: Path, provenance: Provenance, redactor: PathRedactor | None = None
    ) -> Iterator[ArtifactWriter]:
        """The file appears at `path` when the block succeeds."""
        with atomic_path(path) as temporary, OutputFile(temporary) as file:
            writer = cls(provenance.stage, file, redactor)
            yield writer
            file.edit(partial(writer._finish, provenance))

    def add_shared(self, /, **values: Any) -> None:
        """Store values that belong to the whole cohort."""
        self._store("shared", values)

    def add_sample(self, sample: str, /, **values: Any) -> None:
        # Groups are numbered, because a sample's name may hold characters that an HDF5 path cannot.
        self._store(f"samples/{len(self.samples)}", values)
        self.samples.append(sample)

    def _store(self, group: str, values: dict[str, Any]) -> None:
        if self._file:
            self._file.edit(lambda file: store(file.require_group(group), values, self._redact_json))

    def _finish(self, provenance: Provenance, file: h5py.File) -> None:
        for group in ("shared", "samples"):
            file.require_group(group)
        store(file, {"failures": self.failures, "notes": self.notes}, self._redact_json)
        store(file, {"names": self.samples, "inputs": provenance.inputs})
        store_text(file, "config", provenance.config)
        file.attrs.update(
            format=np.bytes_(FORMAT_NAME),
            format_version=FORMAT_VERSION,
            stage=np.bytes_(provenance.stage),
            package_version=np.bytes_(provenance.package_version),
            seed=provenance.seed,
            created=np.bytes_(provenance.created),
        )
