"""`run`, a command for each single stage, and `merge`."""

import logging
import re
import shlex
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from nmrquant.cli.options import config_argument, quiet_option, set_option, verbose_option, workers_option
from nmrquant.errors import DataError

if TYPE_CHECKING:
    from nmrquant.config import Config
    from nmrquant.pipeline.runner import Outcome

EXIT_SOME_FAILED = 3
_STAGES = ("preprocess", "bin", "deconvolve", "quantify", "report", "pick")

log = logging.getLogger(__name__)


def _carry_out(
    action: Callable[[Config, int], Outcome],
    stage: str | None,
    config_path: Path,
    overrides: tuple[str, ...],
    workers: int | None,
) -> None:
    from nmrquant.execution import available_cpus, interruptible, request_one_thread
    from nmrquant.execution.garbage import collect_seldom

    request_one_thread()
    collect_seldom()
    with interruptible():
        from nmrquant.config import load_config
        from nmrquant.pipeline.builder import StaleError

        config = load_config(config_path, overrides, stage)
        try:
            outcome = action(config, workers or available_cpus())
        except StaleError as error:
            given = _as_typed([str(config_path), *(word for each in overrides for word in ("--set", each))])
            raise DataError(f"{error} Run `nmrquant {error.stage} {given}`, or `nmrquant run {given}`.") from None
    for file in outcome.files:
        click.echo(config.output / file)
    if outcome.failures:
        failed = len({failure.sample for failure in outcome.failures})
        where = f"See {config.output / 'failures.csv'}" if outcome.files else "The merge lists them in failures.csv."
        log.warning("Samples that failed: %d. %s", failed, where)
        if config.input.on_error == "report":
            raise click.exceptions.Exit(EXIT_SOME_FAILED)


def _as_typed(words: list[str]) -> str:
    """Windows' command prompt knows no single quotes."""
    return subprocess.list2cmdline(words) if sys.platform == "win32" else shlex.join(words)


def _parse_shard(_context: click.Context, _parameter: click.Parameter, text: str | None) -> tuple[int, int] | None:
    if text is None:
        return None
    numbers = re.fullmatch(r"([0-9]{1,6})/([0-9]{1,6})", text)
    if not numbers or not 1 <= int(numbers[1]) <= int(numbers[2]):
        raise click.BadParameter(f"'{text}' is no shard. They count from 1: three shards are 1/3, 2/3 and 3/3.")
    return int(numbers[1]), int(numbers[2])


def _command(stage: str | None, description: str) -> click.Command:
    subject = "the stage" if stage else "the first stage that is out of date"

    @click.command(stage or "run", help=description)
    @config_argument
    @set_option
    @workers_option
    @click.option("--shard", metavar="I/N", callback=_parse_shard, help=f"Do one of N parts of {subject}; see `merge`.")
    @click.option("--prepare", is_flag=True, help="Do only what all shards need, so that they do not each repeat it.")
    @click.option("--force", is_flag=True, help="Run even what is up to date, and use no checkpoint.")
    @quiet_option
    @verbose_option
    def command(
        config_path: Path,
        overrides: tuple[str, ...],
        workers: int | None,
        shard: tuple[int, int] | None,
        prepare: bool,
        force: bool,
    ) -> None:
        if shard and prepare:
            raise click.UsageError("--prepare runs once, before the shards. Give it without --shard.")

        def action(config: Config, workers: int) -> Outcome:
            from nmrquant.pipeline import runner
            from nmrquant.pipeline.shards import Shard

            if shard or prepare:
                return runner.run_shard(config, workers, Shard(*shard) if shard else None, force, stage)
            return runner.run(config, workers, force, stage)

        _carry_out(action, stage, config_path, overrides, workers)

    return command


@click.command()
@config_argument
@click.argument("stage", required=False, metavar="[STAGE]", type=click.Choice(_STAGES))
@set_option
@workers_option
@quiet_option
@verbose_option
def merge(config_path: Path, stage: str | None, overrides: tuple[str, ...], workers: int | None) -> None:
    """Check that all shards of a stage are there and of this config, and finish the stage.

    Without STAGE it takes the first that is out of date, and then runs those after it until one is worth sharding.
    """

    def action(config: Config, workers: int) -> Outcome:
        from nmrquant.pipeline import runner

        return runner.merge(config, workers, stage)

    _carry_out(action, stage, config_path, overrides, workers)


run = _command(None, "Run the config's stages, skipping what is up to date.")
preprocess = _command("preprocess", "One stage: read, phase, flatten and reference the spectra.")
bin_ = _command("bin", "One stage: integrate the spectra in bins.")
deconvolve = _command("deconvolve", "One stage: fit metabolites to the spectra.")
quantify = _command("quantify", "One stage: turn the fits into concentrations.")
report = _command("report", "One stage: write report.html.")
