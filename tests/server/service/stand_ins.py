"""What tests put in the place of `run_job`. A job's process imports this, so it imports little."""

import os
import subprocess
import time

from nmrquant.execution import cluster
from nmrquant.server.service.running import Progress, run_job


def held_job(tell, folder, settings):
    """Starts a process as a run starts its workers, and runs only once the test has made the file `go`."""
    tell(Progress(("preprocess", "bin"), 0, "preprocess", "Processing", 1, 4))
    child = subprocess.Popen(["sleep", "300"])
    (folder.path / "pids.new").write_text(f"{os.getpid()} {child.pid}")
    (folder.path / "pids.new").rename(folder.path / "pids")
    while not (folder.path / "go").exists():
        time.sleep(0.02)
    run_job(tell, folder, settings)


def crashing_job(tell, folder, settings):
    os._exit(9)


def impatient_job(tell, folder, settings):
    cluster._CONNECT_SECONDS = 0.1
    run_job(tell, folder, settings)


def share_memory(tell, size_bytes, child_count):
    """Fills memory, then forks children that share its pages."""
    _memory = b"x" * size_bytes
    for _ in range(child_count):
        if os.fork() == 0:
            break
    else:
        tell("ready")
    time.sleep(300)
