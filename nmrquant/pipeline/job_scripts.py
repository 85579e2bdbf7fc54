"""Scripts that run a config on SLURM or PBS: an array for each slow stage, and one job between two arrays."""

import math
import shlex
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from pathlib import Path

from nmrquant.artifacts import atomic_path
from nmrquant.config import load_config
from nmrquant.config.execution import ExecutionSection
from nmrquant.errors import ConfigError
from nmrquant.pipeline.plan import Plan
from nmrquant.pipeline.study import Study

_MARK = "# Written by `nmrquant jobs`."


@dataclass(frozen=True)
class _System:
    prefix: str
    # Templates. A directive is left out if one of its values is empty.
    directives: tuple[str, ...]
    index_variable: str
    # Shell code that submits $script after the jobs $last, if there are any, and prints its number.
    submit: str


_SYSTEMS = {
    "slurm": _System(
        "#SBATCH",
        (
            "--job-name=nmrquant-{name}",
            "--array=1-{tasks}",
            "--ntasks=1",
            "--cpus-per-task={cores}",
            "--mem={memory_mb}M",
            "--time={walltime}",
            "--partition={queue}",
            "--account={account}",
            "--output=logs/%x-%j.log",
        ),
        "SLURM_ARRAY_TASK_ID",
        'sbatch --parsable ${last:+"--dependency=afterok:$last" --kill-on-invalid-dep=yes} "$script"',
    ),
    "pbs": _System(
        "#PBS",
        (
            "-N nmrquant-{name}",
            "-J 1-{tasks}",
            "-l select=1:ncpus={cores}:mem={memory_mb}mb",
            "-l walltime={walltime}",
            "-q {queue}",
            "-A {account}",
            "-S /bin/bash",
            "-r y",
            "-j oe",
            "-o logs/",
        ),
        "PBS_ARRAY_INDEX",
        'qsub ${last:+-W "depend=afterok:$last"} "$script"',
    ),
}


@dataclass(frozen=True)
class _Job:
    name: str
    # Each is a command of nmrquant, and what follows the config.
    commands: tuple[tuple[str, ...], ...]
    # None unless it is an array.
    shards: int | None = None


def write_job_scripts(
    config_path: Path, overrides: Sequence[str], system: str, folder: Path | None, shards: int | None
) -> Path:
    """Returns the script that submits the others."""
    config = load_config(config_path, overrides)
    plan, shards = Plan(Study(config), config.named_stages), shards or config.execution.jobs
    jobs = list(_jobs(plan, shards)) if shards > 1 else [_Job("run", (("run",),))]
    # The jobs have their own cores, so they start no Dask workers.
    settings = [*overrides, "execution.dask=null"] if config.execution.dask else overrides
    arguments = [str(config_path.absolute()), *(word for each in settings for word in ("--set", each))]
    scripts, turns = {}, list[list[str]]()
    for number, job in enumerate(jobs, 1):
        turns.append([])
        for part, array in enumerate(_arrays(job.shards or 0, config.execution.array_limit), 1):
            turns[-1].append(name := f"{number}-{job.name}{f'-{part}' * (part > 1)}.sh")
            scripts[name] = _script(job, array, _SYSTEMS[system], config.execution, arguments, job is jobs[-1])
    folder = folder or config.output / "jobs"
    _replace_scripts(folder, scripts | {"submit.sh": _submission(_SYSTEMS[system], turns)})
    return folder / "submit.sh"


def _jobs(plan: Plan, shards: int) -> Iterator[_Job]:
    """A stage that is up to date when its jobs start costs them seconds, so the scripts can be submitted again."""
    name, commands = "prepare", list[tuple[str, ...]]()
    for stage in plan.stages.values():
        # The command `pick` is for one plane. Its stage is the first that `run` finds out of date by then.
        command = "run" if stage.name == "pick" else stage.name
        if stage.sharded:
            yield _Job(name, (*commands, (command, "--prepare")))
            yield _Job(stage.name, ((command,),), shards)
            name, commands = f"merge-{stage.name}", [("merge", stage.name)]
        else:
            commands.append((command,))
    yield _Job(name, tuple(commands))


def _arrays(shards: int, limit: int) -> list[range]:
    """The shards of each array, from 0. They are of even size, because PBS refuses an array of one."""
    count = max(1, math.ceil(shards / limit))
    return [range(*ends) for ends in pairwise(shards * part // count for part in range(count + 1))]


def _script(
    job: _Job, array: range, system: _System, section: ExecutionSection, arguments: list[str], is_last: bool
) -> str:
    values = section.model_dump() | {"name": job.name, "tasks": len(array) or None, "memory_mb": section.memory_mb}
    empty = [f"{{{key}}}" for key, value in values.items() if value is None]
    directives = [each.format(**values) for each in system.directives if not any(key in each for key in empty)]
    # SLURM's limit is on the highest index, so every array counts from 1.
    index = f"$(({system.index_variable} + {array.start}))" if array.start else f"${system.index_variable}"
    shard = f' --shard "{index}/{job.shards}"' if array else ""
    calls = [
        f"{shlex.join([sys.executable, '-m', 'nmrquant', command, *arguments, *rest])} --workers {section.cores}{shard}"
        for command, *rest in job.commands
    ]
    # Exit code 3, that some samples failed, must not hold up the later commands and jobs.
    calls = [call if is_last and call is calls[-1] else f"{call} || [ $? -eq 3 ]" for call in calls]
    header = [f"{system.prefix} {each}" for each in (*directives, *section.directives)]
    return "\n".join(["#!/bin/bash", *header, _MARK, *section.setup, "set -e", *calls, ""])


def _submission(system: _System, turns: list[list[str]]) -> str:
    """The scripts of one turn run side by side."""
    lines = [
        "#!/bin/bash",
        f"{_MARK} Each job waits for the one before. If one is killed, run this again.",
        "set -e",
        'cd "$(dirname "$0")"',
        "mkdir -p logs",
        "last=",
        "submit() {",
        "    submitted=",
        '    for script in "$@"; do',
        f"        job=$({system.submit})",
        '        echo "$script: job $job"',
        "        submitted=${submitted:+$submitted:}${job%%;*}",
        "    done",
        "    last=$submitted",
        "}",
    ]
    return "\n".join([*lines, *(f"submit {' '.join(turn)}" for turn in turns), ""])


def _replace_scripts(folder: Path, scripts: dict[str, str]) -> None:
    earlier = [path for path in folder.glob("*.sh") if _MARK.encode() in path.read_bytes()]
    for path in (folder / name for name in scripts):
        if path.exists() and path not in earlier:
            raise ConfigError(f"{path} was not written by `nmrquant jobs`. Move it, or choose another folder with -o.")
    for path in earlier:
        path.unlink()
    for name, text in scripts.items():
        with atomic_path(folder / name) as temporary:
            temporary.write_text(text, encoding="utf-8", errors="surrogateescape", newline="\n")
            temporary.chmod(temporary.stat().st_mode | 0o100)
