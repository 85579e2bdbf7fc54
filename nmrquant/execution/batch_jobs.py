"""Dask workers in jobs of a batch system, through dask-jobqueue."""

import asyncio
import getpass
import logging
import re
import subprocess
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from distributed import Status

log = logging.getLogger(__name__)

# Long enough for a crashed worker to be restarted within its job.
_ABSENT_SECONDS = 20
# Batch systems dislike being asked often.
_SECONDS_BETWEEN_LISTINGS = 30.0
# Followed by a user, each lists the jobs that wait or run, a line each, beginning with the job's number.
_LISTINGS = {
    "slurm": ("squeue", "--all", "--noheader", "--format=%i", "--user"),
    "pbs": ("qstat", "-u"),
    "sge": ("qstat", "-u"),
    "lsf": ("bjobs", "-u"),
}
# Jobs that are sent to another cluster are not in this one's list.
_ELSEWHERE = re.compile(r"^#(SBATCH.* (-M|--cluster)|PBS -q \S*@)", re.MULTILINE)


@contextmanager
def batch_jobs(system: type, count: int, options: Mapping[str, Any], give_up: Callable[[str], None]) -> Iterator[Any]:
    """A cluster of dask-jobqueue's class `system` that keeps `count` jobs going. They are cancelled afterwards.

    `give_up` is told the cause, from another thread, once no worker can come any more.
    """
    Path(options["log_directory"]).mkdir(parents=True, exist_ok=True)
    with system(**options) as cluster:
        cluster.sync(_fill, cluster, count)
        log.info("Jobs of Dask workers submitted: %d. Their logs are in %s", count, options["log_directory"])
        last_seen: dict[str, float] = {}
        watches = [
            asyncio.run_coroutine_threadsafe(watch, cluster.loop.asyncio_loop)
            for watch in (
                _replace_ended(cluster, count, last_seen),
                _notice_failed_starts(cluster, last_seen, options["log_directory"], give_up),
            )
        ]
        try:
            yield cluster
        finally:
            for watch in watches:
                watch.cancel()


async def _fill(cluster: Any, count: int) -> None:
    """Raises if the batch system refuses a job, which `scale` would only log."""
    while len(cluster.worker_spec) < count:
        cluster.worker_spec.update(cluster.new_worker_spec())
    try:
        await cluster
    except Exception:
        # The traceback keeps the jobs alive, and Dask cannot close a cluster until they count as ended.
        for job in cluster.workers.values():
            job.status = Status.failed
        raise


async def _replace_ended(cluster: Any, count: int, last_seen: dict[str, float]) -> None:
    """Dask's adaptive scaling does not notice the end of a job that has several workers."""
    while True:
        await asyncio.sleep(1)
        now = time.monotonic()
        for worker in cluster.scheduler.workers.values():
            # Several workers are called after their job, with a number behind it.
            last_seen[worker.name if worker.name in cluster.worker_spec else worker.name.rpartition("-")[0]] = now
        if ended := [job for job in cluster.worker_spec if now - last_seen.get(job, now) > _ABSENT_SECONDS]:
            log.info("Jobs of Dask workers that ended, and are replaced: %d", len(ended))
            for job in ended:
                del last_seen[job]  # its successor gets the same name
            try:
                await cluster.scale_down(ended)
                await _fill(cluster, count)
            except (OSError, RuntimeError) as error:
                log.warning("A job of Dask workers could not be replaced: %s", error)


async def _notice_failed_starts(
    cluster: Any, last_seen: dict[str, float], logs: str, give_up: Callable[[str], None]
) -> None:
    """To Dask, a job that died before connecting looks like one that waits. Its successor would die as well."""
    if _ELSEWHERE.search(cluster.job_script()):
        return
    missing: set[str] = set()
    failed: set[str] = set()
    while True:
        await asyncio.sleep(_SECONDS_BETWEEN_LISTINGS)
        unseen = {job.job_id for name, job in cluster.workers.items() if name not in last_seen and job.job_id} - failed
        listed = await asyncio.to_thread(_listed_jobs, _LISTINGS[cluster.job_cls.config_name]) if unseen else set()
        if listed is None:
            continue
        # It must be missing twice, for a list can lag behind a submission.
        ended, missing = missing & (unseen - listed), unseen - listed
        if ended:
            failed |= ended
            log.warning("Jobs that ended before a Dask worker connected: %s", ", ".join(sorted(ended)))
        if failed and not cluster.scheduler.workers and all(job.job_id in failed for job in cluster.workers.values()):
            give_up(
                f"every job ended before a worker connected. Their logs are in {logs}. Usually execution.setup or "
                "execution.interface is missing. The same command then carries on."
            )
            return


def _listed_jobs(command: Sequence[str]) -> set[str] | None:
    """None if the batch system does not say."""
    try:
        done = subprocess.run(
            [*command, getpass.getuser()], capture_output=True, text=True, errors="replace", timeout=60
        )
    except KeyError, OSError, subprocess.TimeoutExpired:
        return None
    if done.returncode and "No unfinished job" not in done.stderr:  # LSF's words for an empty list
        return None
    return set(re.findall(r"^\s*(\d+)", done.stdout, re.MULTILINE))
