import os
import signal
import subprocess
import sys
from contextlib import suppress

import pytest

from tests.clusters.studies import CHAIN, contents, make_study
from tests.conftest import Project


@pytest.fixture
def study(project):
    return make_study(project, **CHAIN)


@pytest.fixture(scope="session")
def expected(tmp_path_factory):
    """What an uninterrupted run of `study` gives, with one worker."""
    whole = make_study(Project(tmp_path_factory.mktemp("whole")), **CHAIN)
    whole.run()
    return contents(whole.project.results)


@pytest.fixture
def start(tmp_path):
    """Starts `python -m ...` in a process group of its own, and ends what is left of it after the test."""
    started = []

    def start(*arguments, **options):
        command = [sys.executable, "-m", *map(str, arguments)]
        started.append(subprocess.Popen(command, cwd=tmp_path, text=True, start_new_session=True, **options))
        return started[-1]

    yield start
    for process in started:
        with suppress(ProcessLookupError):
            os.killpg(process.pid, signal.SIGKILL)
        process.wait()
