"""The Dask workers that the `execution` section asks for."""

import shlex
from typing import Any

from nmrquant.config import Config
from nmrquant.config.execution import BATCH_SYSTEMS
from nmrquant.errors import ConfigError
from nmrquant.execution import DaskPool

# A free port, on which only this machine is answered.
_PRIVATE_ADDRESS = "127.0.0.1:0"
# Dask would pause a worker at 80% of its memory until it has spilled results to disk. Ours hold none to spill, so they
# would never resume. At 95% the worker is still restarted, and a sample that does that repeatedly fails.
_NO_PAUSE = "export DASK_DISTRIBUTED__WORKER__MEMORY__PAUSE=False"
_TLS_PRELOADS = ("--preload", "nmrquant.execution.tls", "--preload-nanny", "nmrquant.execution.tls")


def dask_pool(config: Config) -> DaskPool | None:
    where = config.execution.dask
    if where in BATCH_SYSTEMS:
        return DaskPool(where, config.execution.jobs, jobqueue_options(config))
    return DaskPool(where) if where else None


def jobqueue_options(config: Config) -> dict[str, Any]:
    section, logs = config.execution, str(config.output / "dask-logs")
    if shlex.quote(logs) != logs:
        raise ConfigError(
            f"execution.dask: dask-jobqueue puts {logs} into job scripts unquoted. Choose an `output` whose path has "
            "only letters, digits and . _ - /, or use `nmrquant jobs`."
        )
    options = {
        "job_name": "nmrquant",
        "cores": section.cores,
        "processes": section.cores,
        "memory": f"{section.memory_mb}MiB",
        "walltime": section.walltime,
        "queue": section.queue,
        "account" if section.dask in ("slurm", "pbs") else "project": section.account,
        "job_extra_directives": list(section.directives),
        "job_script_prologue": [_NO_PAUSE, *section.setup],
        "interface": section.interface,
        "log_directory": logs,
        # Whoever reaches a scheduler can run code on its workers. Keys made for this run keep other users out.
        "security": True,
        "shared_temp_directory": logs,
        "scheduler_options": {"dashboard": False, "dashboard_address": _PRIVATE_ADDRESS},
        "worker_extra_args": ["--no-dashboard", "--dashboard-address", _PRIVATE_ADDRESS, *_TLS_PRELOADS],
    }
    return options | _particulars(config)


def _particulars(config: Config) -> dict[str, Any]:
    section = config.execution
    if section.dask == "lsf":
        hours, minutes, seconds = map(int, section.walltime.split(":"))
        return {"walltime": str(60 * hours + minutes + bool(seconds))}
    if section.dask == "sge":
        # Each site names its own parallel environment.
        if section.cores > 1 and not any(line.startswith("-pe ") for line in section.directives):
            raise ConfigError(
                f"execution.cores: SGE grants several cores only through a parallel environment. Add "
                f"`-pe NAME {section.cores}` to execution.directives; `qconf -spl` lists the names."
            )
        # SGE ignores the script's first line, and by default runs it with the queue's shell, which is csh.
        shell = [] if any(line.startswith("-S ") for line in section.directives) else ["-S /bin/bash"]
        return {
            "resource_spec": f"mem_free={section.memory_mb // section.cores}M",
            "job_extra_directives": [*shell, *section.directives],
        }
    return {}
