"""The jobs, in SQLite. Whatever a call has changed is on the disk when it returns."""

import json
import sqlite3
import threading
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal

from nmrquant.errors import DataError, OutputError

State = Literal["queued", "running", "done", "failed", "cancelled"]

# Entry N takes a database from version N to N + 1. A released entry never changes. The version covers the layout of the
# jobs' folders too.
_MIGRATIONS = (
    """
    CREATE TABLE jobs (
        number INTEGER PRIMARY KEY AUTOINCREMENT,
        id TEXT NOT NULL UNIQUE,
        owner TEXT NOT NULL,
        name TEXT NOT NULL,
        idempotency_key TEXT,
        digest TEXT NOT NULL,
        state TEXT NOT NULL,
        created REAL NOT NULL,
        started REAL,
        ended REAL,
        seconds REAL NOT NULL DEFAULT 0,
        deaths INTEGER NOT NULL DEFAULT 0,
        error TEXT,
        failures TEXT NOT NULL DEFAULT '[]',
        progress TEXT NOT NULL DEFAULT '{}',
        UNIQUE (owner, idempotency_key)
    );
    CREATE INDEX jobs_of_owner ON jobs (owner, number);
    CREATE INDEX jobs_in_state ON jobs (state, number);
    """,
)
SCHEMA_VERSION = len(_MIGRATIONS)
# A file of this size is given up when the disk is full, so that jobs can still be ended and removed.
_SPARE_BYTES = 2**21
_NO_ROOM = ("SQLITE_FULL", "SQLITE_IOERR", "SQLITE_CANTOPEN")


@dataclass(frozen=True)
class Job:
    number: int
    id: str
    owner: str
    name: str
    idempotency_key: str | None
    # Of the request, to tell a repeat from another request with the same key.
    digest: str
    state: State
    created: float
    started: float | None
    ended: float | None
    # How long it has run, and how often its process has died.
    seconds: float
    deaths: int
    error: str | None
    failures: list[dict[str, str]]
    progress: dict[str, Any]


class Store:
    """For any thread. One connection serves all, under a lock."""

    def __init__(self, path: Path) -> None:
        self._path, self._spare = path, path.with_name("spare-room")
        self._lock = threading.RLock()
        try:
            try:
                self._open()
            except sqlite3.OperationalError as error:
                self._make_room(error)
                self._open()
        except sqlite3.DatabaseError as error:
            raise DataError(
                f"{path} cannot be opened ({error}). Check the disk, restore the file, or choose another --data."
            ) from None

    def close(self) -> None:
        with self._lock:
            self._connection.close()

    def keep_spare_room(self) -> None:
        with suppress(OSError):
            if not self._spare.exists() or self._spare.stat().st_size < _SPARE_BYTES:
                self._spare.write_bytes(bytes(_SPARE_BYTES))

    def add(self, id: str, owner: str, name: str, idempotency_key: str | None, digest: str) -> Job:
        """The new job, or else the owner's earlier one with that key."""
        with self._lock:
            if earlier := self.with_key(owner, idempotency_key):
                return earlier
            columns = "id, owner, name, idempotency_key, digest, created, state"
            values = id, owner, name, idempotency_key, digest, time.time()
            self._change(f"INSERT INTO jobs ({columns}) VALUES (?, ?, ?, ?, ?, ?, 'queued')", *values)
            return self._jobs("id = ?", id)[0]

    def start(self, id: str) -> bool:
        """False if it has ended in the meantime."""
        return self._update(id, "state = 'running', started = coalesce(started, ?)", time.time())

    def note_time(self, id: str, seconds: float) -> None:
        self._update(id, "seconds = ?", seconds)

    def requeue(self, id: str, seconds: float, deaths: int) -> None:
        self._update(id, "state = 'queued', seconds = ?, deaths = ?", seconds, deaths)

    def requeue_running(self) -> None:
        self._change("UPDATE jobs SET state = 'queued' WHERE state = 'running'")

    def end(
        self, id: str, state: State, error: str | None, failures: list[dict[str, str]], progress: dict[str, Any]
    ) -> bool:
        """False if it had ended already."""
        values = state, time.time(), error, json.dumps(failures), json.dumps(progress)
        return self._update(id, "state = ?, ended = ?, error = ?, failures = ?, progress = ?", *values)

    def remove(self, id: str) -> None:
        self._change("DELETE FROM jobs WHERE id = ?", id)

    def get(self, id: str) -> Job | None:
        return next(iter(self._jobs("id = ?", id)), None)

    def with_key(self, owner: str, idempotency_key: str | None) -> Job | None:
        return next(iter(self._jobs("owner = ? AND idempotency_key = ?", owner, idempotency_key)), None)

    def page(self, owner: str, state: State | None, before: int | None, count: int) -> list[Job]:
        """The newest first."""
        where = "owner = ? AND state = coalesce(?, state) AND number < ? ORDER BY number DESC LIMIT ?"
        return self._jobs(where, owner, state, before or 2**63 - 1, count)

    def queued(self) -> list[tuple[str, str]]:
        """The id and owner of each, the oldest first."""
        return [tuple(row) for row in self._rows("SELECT id, owner FROM jobs WHERE state = 'queued' ORDER BY number")]

    def ended_before(self, moment: float) -> list[str]:
        return [id for (id,) in self._rows("SELECT id FROM jobs WHERE ended < ?", moment)]

    def _open(self) -> None:
        self._connection = self._connect()
        version = self._connection.execute("PRAGMA user_version").fetchone()[0]
        if version > SCHEMA_VERSION:
            raise DataError(
                f"{self._path} has schema version {version}, and this release knows {SCHEMA_VERSION}. Upgrade nmrquant."
            )
        # WAL needs shared memory, which a network file system does not give. This also converts a database in WAL mode.
        self._connection.executescript("PRAGMA journal_mode = TRUNCATE; PRAGMA synchronous = FULL")
        for reached, script in enumerate(_MIGRATIONS[version:], version + 1):
            self._connection.executescript(f"BEGIN; {script} PRAGMA user_version = {reached}; COMMIT")

    def _connect(self) -> sqlite3.Connection:
        connection = sqlite3.connect(self._path, timeout=30, isolation_level=None, check_same_thread=False)
        connection.row_factory = sqlite3.Row
        return connection

    def _update(self, id: str, assignments: str, *values: object) -> bool:
        """A job that has ended never changes."""
        return self._change(f"UPDATE jobs SET {assignments} WHERE id = ? AND ended IS NULL", *values, id)

    def _change(self, statement: str, *values: object) -> bool:
        """Whether it changed a row. Raises OutputError if there is no room."""
        with self._lock:
            while True:
                try:
                    return self._connection.execute(statement, values).rowcount > 0
                except sqlite3.OperationalError as error:
                    self._make_room(error)

    def _make_room(self, error: sqlite3.OperationalError) -> None:
        if not error.sqlite_errorname.startswith(_NO_ROOM):
            raise error
        try:
            self._spare.unlink()
        except OSError:
            raise OutputError(f"{self._path} cannot be written ({error}). Make room on its disk.") from None

    def _rows(self, query: str, *values: object) -> list[sqlite3.Row]:
        with self._lock:
            return self._connection.execute(query, values).fetchall()

    def _jobs(self, where: str, *values: object) -> list[Job]:
        rows = map(dict, self._rows(f"SELECT * FROM jobs WHERE {where}", *values))
        return [Job(**row | {key: json.loads(row[key]) for key in ("failures", "progress")}) for row in rows]
