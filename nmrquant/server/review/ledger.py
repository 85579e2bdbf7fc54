"""The file of corrections while it is being edited: no change is lost, and each can be undone."""

import hashlib
import time
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Literal, NamedTuple

from nmrquant.artifacts import atomic_path
from nmrquant.config.corrections import Entry, as_text, read_entries
from nmrquant.errors import OutputError
from nmrquant.server.errors import Refusal

Entries = tuple[Entry, ...]
Direction = Literal["undo", "redo"]

# A save takes milliseconds, so a lock that outlasts this was left by a process that died.
_LOCK_SECONDS = 5.0


class Version(NamedTuple):
    # A digest of the file. A change names the one that it was made to.
    revision: str
    entries: Entries


class _Step(NamedTuple):
    """It applies only while the file holds `source`, so it never reverts another tab's or an editor's change."""

    source: Entries
    target: Entries


class Ledger:
    """For one thread at a time. Other processes and editors may change the file meanwhile."""

    def __init__(self, path: Path) -> None:
        self.path = path
        # The stacks of each browser tab.
        self._steps: defaultdict[tuple[str, Direction], list[_Step]] = defaultdict(list)
        self._known: Version | None = None

    def create(self) -> None:
        self._save(self.read().revision, ())

    def read(self) -> Version:
        revision = self._revision()
        if self._known is None or self._known.revision != revision:
            self._known = Version(revision, read_entries(self.path) if self.path.exists() else ())
        return self._known

    def checked(self, revision: str) -> Entries:
        if (current := self.read()).revision != revision:
            raise Refusal(409, f"{self.path.name} was changed elsewhere, and the page now shows that. Try again.")
        return current.entries

    def change(self, revision: str, entries: Entries, tab_id: str = "") -> None:
        self._steps[tab_id, "undo"].append(_Step(entries, self._save(revision, entries)))
        self._steps[tab_id, "redo"].clear()

    def can_step(self, tab_id: str, direction: Direction) -> bool:
        steps = self._steps[tab_id, direction]
        return bool(steps) and steps[-1].source == self.read().entries

    def step(self, revision: str, tab_id: str, direction: Direction) -> None:
        self.checked(revision)
        if not (steps := self._steps[tab_id, direction]):
            raise Refusal(422, f"This tab has nothing to {direction}.")
        if not self.can_step(tab_id, direction):
            raise Refusal(422, f"Cannot {direction}: {self.path.name} was changed elsewhere. See Corrections.")
        target = steps[-1].target
        self._steps[tab_id, "redo" if direction == "undo" else "undo"].append(
            _Step(target, self._save(revision, target))
        )
        steps.pop()

    def _save(self, revision: str, entries: Entries) -> Entries:
        """Returns those that it replaced."""
        content = as_text(entries).encode()
        with self._locked():
            earlier = self.checked(revision)
            with atomic_path(self.path) as temporary:
                temporary.write_bytes(content)
        self._known = Version(_digest(content), entries)
        return earlier

    def _revision(self) -> str:
        try:
            return _digest(self.path.read_bytes())
        except FileNotFoundError:
            return "none"

    @contextmanager
    def _locked(self) -> Iterator[None]:
        """Against another review of the same file. Shared file systems may not honour `flock`."""
        real = self.path.resolve()
        lock, deadline = real.with_name(f".{real.name}.lock"), time.monotonic() + _LOCK_SECONDS
        try:
            lock.parent.mkdir(parents=True, exist_ok=True)
            while time.monotonic() < deadline:
                with suppress(FileExistsError):
                    lock.touch(exist_ok=False)
                    break
                time.sleep(0.02)
        except OSError as error:
            raise OutputError(f"{self.path} cannot be saved: {error.strerror}. Make its folder writable.") from None
        try:
            yield
        finally:
            lock.unlink(missing_ok=True)


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]
