"""The digests of the input files, remembered so that hundreds of shards need not each read every file."""

import json
import time
from collections.abc import Iterable
from pathlib import Path

from nmrquant import __version__
from nmrquant.artifacts import atomic_path, digest
from nmrquant.readers import Source

# A file that changed more recently could change again without its times showing it.
SETTLED_SECONDS = 3


class Fingerprints:
    def __init__(self, sources: Iterable[Source], memory: Path) -> None:
        self.by_name: dict[str, str] = {}
        self._memory, self._remembered = memory, _read(memory)
        self._by_stamp: dict[str, str] = {}
        for source in sources:
            stamp = _stamp(source)
            self.by_name[source.name] = self._remembered.get(stamp) or source.fingerprint()
            if stamp:
                self._by_stamp[stamp] = self.by_name[source.name]

    def remember(self) -> None:
        if self._by_stamp != self._remembered:
            with atomic_path(self._memory) as temporary:
                temporary.write_text(json.dumps(self._by_stamp))


def _read(memory: Path) -> dict[str, str]:
    try:
        return dict(json.loads(memory.read_bytes()))
    except OSError, TypeError, ValueError:
        return {}


def _stamp(source: Source) -> str:
    """Changes whenever a file of the source does. Empty if that cannot be promised."""
    try:
        statuses = [file.path.stat() for file in source.dataset.files]
    except OSError:
        return ""
    if any(time.time() - status.st_ctime < SETTLED_SECONDS for status in statuses):
        return ""
    marks = [(status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns) for status in statuses]
    return digest([__version__, repr(source.dataset), marks])
