"""What every artifact records about how it was made."""

import dataclasses
import hashlib
import json
import re
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any

import numpy as np

from nmrquant import __version__

FORMAT_NAME = "nmrquant"
FORMAT_VERSION = 1
# Causes that lie in the machine, not in the sample. They are matched as text, which artifacts and shards both store.
_TRANSIENT_CAUSE = re.compile(r"worker .*died|MemoryError|Cannot allocate memory|Input/output error|Stale file handle")


@dataclass(frozen=True)
class Failure:
    """A sample that a stage could not finish."""

    sample: str
    stage: str
    cause: str


@dataclass(frozen=True)
class Provenance:
    stage: str
    # The resolved config, as YAML.
    config: str = ""
    seed: int = 0
    # Everything that the result depends on, earlier stages included: a setting's value or a file's SHA-256.
    inputs: dict[str, Any] = field(default_factory=dict)
    package_version: str = __version__
    created: str = field(default_factory=lambda: datetime.now(UTC).isoformat(timespec="seconds"))


def is_transient(cause: str) -> bool:
    """Whether another attempt with the same inputs may succeed."""
    return bool(_TRANSIENT_CAUSE.search(cause))


def to_json(value: Any, *, sort_keys: bool = False) -> str:
    """JSON for plain data, numpy values, paths, dataclasses and pydantic models."""
    return json.dumps(value, default=_plain, sort_keys=sort_keys)


def digest(value: Any) -> str:
    """The SHA-256 of anything that `to_json` takes."""
    return hashlib.sha256(to_json(value, sort_keys=True).encode()).hexdigest()


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, Path):
        return str(value)
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        return dataclasses.asdict(value)
    if hasattr(value, "model_dump"):
        return value.model_dump(mode="json")
    raise TypeError(f"{type(value).__name__} cannot be stored as JSON")
