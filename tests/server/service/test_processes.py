"""A job's process: its memory, and its start; and the database's journal."""

import sqlite3
import sys
import time
from contextlib import closing
from multiprocessing import forkserver

import pytest

from nmrquant.server.service.processes import JobProcess, warm_up
from nmrquant.server.service.settings import MB
from nmrquant.server.service.store import Store
from tests.server.service.stand_ins import share_memory


def wait_for_message(process):
    return next(message for message in process.messages() if message is not None)


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux reports PSS")
def test_memory_that_processes_share_counts_once():
    with JobProcess(share_memory, 100 * MB, 7) as process:
        assert wait_for_message(process) == "ready"
        for limit_mb, expected in ((700, False), (90, True)):
            time.sleep(0.25)
            assert process.exceeds_memory(limit_mb * MB) == expected


def test_a_process_starts_although_the_fork_servers_socket_is_gone(monkeypatch, tmp_path):
    warm_up()
    monkeypatch.setattr(forkserver._forkserver, "_forkserver_address", str(tmp_path / "removed"))
    with JobProcess(share_memory, 1, 0) as process:
        assert wait_for_message(process) == "ready"


def test_a_database_in_wal_mode_is_converted_and_keeps_its_jobs(tmp_path):
    path = tmp_path / "jobs.sqlite"
    with closing(Store(path)) as store:
        store.add("1", "alice", "urines", None, "digest")
    with closing(sqlite3.connect(path)) as connection:
        connection.execute("PRAGMA journal_mode = WAL")
    with closing(Store(path)) as store:
        assert store.start("1") and store.get("1").name == "urines"
        assert not [file for file in tmp_path.iterdir() if file.name.endswith(("-wal", "-shm"))]
