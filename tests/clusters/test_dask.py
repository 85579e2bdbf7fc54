"""A real scheduler and two workers, all on 127.0.0.1."""

import json
import operator
import os
import signal
import socket
import ssl
import subprocess
import sys
import threading
import time
from contextlib import contextmanager
from functools import partial
from urllib.parse import urlsplit

import pytest

from nmrquant.config import load_config
from nmrquant.errors import ConfigError
from nmrquant.execution import DaskPool, cluster
from nmrquant.pipeline.dask_setup import dask_pool, jobqueue_options
from tests.clusters.studies import checkpoints, contents, wait_until

distributed = pytest.importorskip("distributed")

LOOPBACK = ("--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0")


@pytest.fixture
def scheduler(start, tmp_path):
    file = tmp_path / "scheduler.json"
    process = start("distributed.cli.dask_scheduler", *LOOPBACK, "--port", 0, "--scheduler-file", file)
    wait_until(lambda: file.exists() and file.read_text().endswith("}"), process)
    return json.loads(file.read_text())["address"]


@pytest.fixture
def worker(start, scheduler, tmp_path):
    options = ("--nthreads", 1, "--no-nanny", "--local-directory", tmp_path / "dask")
    return partial(start, "distributed.cli.dask_worker", scheduler, *LOOPBACK, *options)


def test_losing_one_of_two_workers_midway_changes_no_number(study, expected, start, scheduler, worker):
    workers = {name: worker("--name", name) for name in ("first", "second")}
    with distributed.Client(scheduler, set_as_default=False) as client:
        client.wait_for_workers(2, timeout=300)
        info = client.scheduler_info(n_workers=2)["workers"]
        run = start("nmrquant", "run", "config.yaml", "--set", f"execution.dask={scheduler}", stderr=subprocess.PIPE)
        busy = []

        def one_holds_a_fit():
            """Either will do, for Dask may give every quick fit to the same worker."""
            busy[:] = [address for address, tasks in client.processing().items() if tasks]
            return busy

        wait_until(lambda: checkpoints(study.project.results, "deconvolve") and one_holds_a_fit(), run)
        workers[info[busy[0]]["name"]].kill()
        log = run.communicate()[1]
    assert run.returncode == 0 and "Traceback" not in log, log
    assert contents(study.project.results) == expected


@contextmanager
def always_one(worker):
    """Dask's own nanny gives up on a worker that dies just as it starts, which a waiting item can bring about."""
    done = threading.Event()

    def replace():
        process = worker()
        while not done.wait(0.1):
            process = process if process.poll() is None else worker()

    (thread := threading.Thread(target=replace)).start()
    try:
        yield
    finally:
        done.set()
        thread.join()


def test_an_item_that_kills_every_worker_costs_only_itself(monkeypatch, request, tmp_path):
    monkeypatch.setenv("DASK_DISTRIBUTED__SCHEDULER__ALLOWED_FAILURES", "0")
    address, worker = request.getfixturevalue("scheduler"), request.getfixturevalue("worker")
    calls = [partial(abs, -1), partial(os._exit, 9), partial(abs, -3), partial(int, "x")]
    with always_one(worker), DaskPool(address) as pool:
        first, crashed, third, failed = (result for _, result in pool.map(operator.call, enumerate(calls)))
        assert (first, third) == (1, 3) and "died" in crashed.cause and "ValueError" in failed.cause
        with pytest.raises(ConfigError, match="absent.yaml"):
            list(pool.map(load_config, [("a", tmp_path / "absent.yaml")]))
        monkeypatch.setattr(cluster, "__version__", "0.0.1")
        with pytest.raises(cluster.ClusterError, match="this run has 0.0.1"):
            list(pool.map(abs, [("a", 1)]))


@pytest.fixture
def slurm(project, monkeypatch):
    """Writes stand-ins for SLURM's commands."""
    monkeypatch.setattr("dask.config.ensure_file", lambda **_: None)
    monkeypatch.setenv("PATH", f"{project.folder}:{os.environ['PATH']}")
    monkeypatch.chdir(project.folder)
    project.write_config(execution={"dask": "slurm", "jobs": 1, "cores": 2, "interface": "lo"})

    def write(**commands):
        for name, code in commands.items():
            (project.folder / name).write_text(f"#!/bin/bash\n{code}\n")
            (project.folder / name).chmod(0o700)

    return write


def assert_certificate_required(address):
    assert address.startswith("tls://127.0.0.1:")
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.check_hostname, context.verify_mode = False, ssl.CERT_NONE
    with (
        socket.create_connection(("127.0.0.1", urlsplit(address).port), timeout=60) as connection,
        pytest.raises(ssl.SSLError, match="certificate required"),
        context.wrap_socket(connection) as anonymous,
    ):
        anonymous.recv(1)


def test_a_job_of_workers_that_ends_is_replaced_once(project, slurm, monkeypatch):
    monkeypatch.setattr("nmrquant.execution.batch_jobs._ABSENT_SECONDS", 0.5)
    slurm(sbatch='set -m; bash -c "$(cat "$1")" &>>log & echo $! | tee -a jobs', scancel="kill -9 -- -$1")
    with dask_pool(load_config(project.config)) as pool:
        assert list(pool.map(time.sleep, [("a", 1.5)])) == [("a", None)]
        assert_certificate_required(pool._client.scheduler.address)
        os.killpg(int((project.folder / "jobs").read_text()), signal.SIGKILL)
        assert list(pool.map(abs, [("b", -1)])) == [("b", 1)]
    assert len((project.folder / "jobs").read_text().split()) == 2


def test_a_job_that_the_batch_system_refuses_ends_the_run_with_its_words(project, slurm):
    slurm(sbatch="mkdir first && echo 7 || { echo too many jobs >&2; exit 1; }", scancel="echo $1 >> cancelled")
    assert "too many jobs" in project.run("--set", "execution.jobs=2", code=1)
    assert (project.folder / "cancelled").read_text() == "7\n"


def test_a_job_is_waited_for_while_it_is_queued_and_not_once_it_has_died_unconnected(project, slurm, monkeypatch):
    monkeypatch.setattr("nmrquant.execution.batch_jobs._SECONDS_BETWEEN_LISTINGS", 0.05)
    # Three lists hold the job, the fourth fails, and the later ones hold only another.
    squeue = "echo >> asked; case $(wc -l < asked) in [123]) echo 7;; 4) exit 1;; *) echo 77;; esac"
    slurm(sbatch="echo 7", scancel="true", squeue=squeue)
    said = project.run(code=1)
    assert "every job ended before a worker connected" in said and str(project.results / "dask-logs") in said
    assert len((project.folder / "asked").read_text()) == 6


def test_a_scheduler_that_does_not_answer_is_named(project, monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as unheard:
        unheard.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{unheard.getsockname()[1]}"
        assert f"no scheduler answers at {address}" in project.run("--set", f"execution.dask={address}", code=1)


def test_without_dask_the_extra_is_named(project, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    project.write_config(execution={"dask": "slurm"})
    for command in ("run", "check"):
        assert '".[cluster]"' in project.call(command, project.config, code=2)


@pytest.mark.parametrize(
    ("system", "lines"),
    [
        ("slurm", ["#SBATCH -p long", "#SBATCH -A lab", "--cpus-per-task=4", "--mem=8G", "#SBATCH -t 01:30:00"]),
        ("pbs", ["#PBS -q long", "#PBS -A lab", "ncpus=4:mem=8192MB", "walltime=01:30:00"]),
        ("sge", ["#$ -S /bin/bash", "#$ -q long", "#$ -P lab", "#$ -pe smp 4", "mem_free=2048M", "h_rt=01:30:00"]),
        ("lsf", ["#BSUB -q long", '#BSUB -P "lab"', "#BSUB -n 4", "#BSUB -W 90"]),
    ],
)
def test_each_batch_system_is_asked_for_the_configs_resources(project, monkeypatch, system, lines):
    monkeypatch.setattr("dask.config.ensure_file", lambda **_: None)
    jobqueue = pytest.importorskip("dask_jobqueue")
    section = {"dask": system, "cores": 4, "walltime": "01:30:00", "queue": "long", "account": "lab"}
    project.write_config(execution=section | {"directives": "-pe smp 4", "setup": "module load python"})
    options = jobqueue_options(load_config(project.config))
    for key in ("security", "shared_temp_directory", "scheduler_options"):  # the cluster's, and not a job's
        del options[key]
    script = getattr(jobqueue, f"{system.upper()}Cluster").job_cls("tcp://127.0.0.1:1", **options).job_script()
    assert [line for line in [*lines, "module load python", "--nthreads 1", "--nworkers 4"] if line not in script] == []
    exported = dict(
        line.removeprefix("export ").split("=") for line in script.splitlines() if line.startswith("export")
    )
    assert pytest.importorskip("dask.config").collect_env(exported)["distributed"]["worker"]["memory"]["pause"] is False


def test_a_worker_that_is_paused_for_memory_ends_the_run_with_the_cause(scheduler, worker, monkeypatch):
    monkeypatch.setattr(cluster, "_PAUSE_CHECK_SECONDS", 0.1)
    worker("--memory-limit", "20MB")
    with DaskPool(scheduler) as pool, pytest.raises(cluster.ClusterError, match="paused near their memory limit"):
        list(pool.map(time.sleep, ((index, 0.05) for index in range(1000))))


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"execution": {"dask": "condor"}}, "slurm, pbs, sge, lsf"),
        ({"execution": {"walltime": 14400}}, "in quotes"),
        ({"execution": {"queue": "a b"}}, "without spaces"),
        ({"execution": {"directives": ["a\nb"]}}, "one line"),
        ({"execution": {"dask": "sge", "cores": 2}}, "-pe NAME 2"),
        ({"execution": {"dask": "slurm"}, "output": "my results"}, "unquoted"),
    ],
)
def test_settings_that_would_make_a_wrong_job_are_refused(project, settings, message):
    project.write_config(**settings)
    assert message in project.call("check", project.config, code=2)
