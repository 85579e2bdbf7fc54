"""`check`."""

import logging
from collections import Counter
from pathlib import Path
from typing import TYPE_CHECKING

import click

from nmrquant.cli.options import config_argument, set_option, verbose_option

if TYPE_CHECKING:
    from nmrquant.pipeline.study import Study
    from nmrquant.pipeline.survey import Survey

log = logging.getLogger(__name__)

_MOST_SKIPPED_SHOWN = 20


@click.command()
@config_argument
@set_option
@verbose_option
def check(config_path: Path, overrides: tuple[str, ...]) -> None:
    """Validate a config and its inputs, try the standard, and print the plan."""
    from nmrquant.cli.stages import EXIT_SOME_FAILED
    from nmrquant.config import load_config
    from nmrquant.errors import DataError
    from nmrquant.pipeline.dask_setup import dask_pool
    from nmrquant.pipeline.plan import Plan
    from nmrquant.pipeline.questions import axis_questions, config_questions
    from nmrquant.pipeline.study import Study
    from nmrquant.pipeline.survey import survey

    config = load_config(config_path, overrides)
    dask_pool(config)  # raises if Dask cannot be used as configured, and starts nothing
    study = Study(config)
    plan = Plan(study, config.named_stages)
    # For the 1D spectra and for the planes: how many there are, whether any can be read, and why others cannot.
    inputs: list[tuple[int, bool, dict[str, str]]] = []
    found = None
    if "preprocess" in plan.stages:
        found = survey(study.sources, config.input.mhz)
        _show_spectra(study, found)
        for question in (*found.reading_notes(), *config_questions(study), *axis_questions(config, plan.stages, found)):
            log.warning("%s", question)
        inputs.append((len(study.sources), bool(found.kinds), found.unreadable))
    if "pick" in plan.stages:
        from nmrquant.stages.pick.stage import try_planes

        count, unreadable = try_planes(config)
        inputs.append((count, len(unreadable) < count, unreadable))
    click.echo(f"Plan, for {config.matrix}, into {config.output}")
    for name, stage in plan.stages.items():
        stale = plan.why_stale(name) or plan.why_retry(name)
        state = f"to run ({stale})" if stale else "up to date"
        click.echo(f"  {name:<11} {'; '.join(filter(None, (state, stage.describe(study))))}")

    for count, any_readable, unreadable in inputs:
        for name, cause in unreadable.items():
            log.warning("%s will fail: %s", name, cause)
        if not any_readable or (unreadable and config.input.on_error == "stop"):
            raise DataError(f"{len(unreadable)} of {count} spectra cannot be read, so a run would stop.")
    standard_fails = found is not None and "quantify" in plan.stages and _standard_fails(study, found)
    if (standard_fails or any(unreadable for *_, unreadable in inputs)) and config.input.on_error == "report":
        raise click.exceptions.Exit(EXIT_SOME_FAILED)


def _standard_fails(study: Study, found: Survey) -> bool:
    """Whether it does in some spectra. Raises DataError if it does in all that were tried."""
    from nmrquant.errors import DataError
    from nmrquant.pipeline.sheet import listed
    from nmrquant.stages.quantify.quantifier import standards_in
    from nmrquant.stages.quantify.standards import find_missing_cells
    from nmrquant.starting.standard_trial import try_standard

    trial = try_standard(study, found)
    if trial and any(standards_in(study).values()):
        click.echo(f"Standard: usable in {len(trial.notes)} of {len(trial)} spectra tried")
    # A sample without its sheet cells says nothing about the standard in the others.
    fails_in_all = not trial.notes and trial.failures.keys() - find_missing_cells(study).keys()
    if trial.failures and (fails_in_all or study.config.input.on_error == "stop"):
        name, cause = next(iter(trial.failures.items()))
        raise DataError(f"The standard fails in {len(trial.failures)} of {len(trial)} spectra tried. {name}: {cause}")
    for texts, form in ((trial.failures, "%s will fail: %s"), (trial.notes, "%s: %s.")):
        for text in filter(None, dict.fromkeys(texts.values())):
            log.warning(form, listed([name for name, own in texts.items() if own == text], 5), text)
    return bool(trial.failures)


def _show_spectra(study: Study, found: Survey) -> None:
    from nmrquant.pipeline.sheet import listed

    click.echo(f"Spectra: {len(study.sources)} ({listed([source.name for source in study.sources], 5)})")
    for kind, count in Counter(found.kinds).items():
        click.echo(f"  {count} x {kind}")
    if study.skipped:
        click.echo(f"Passed over: {len(study.skipped)}")
    for path, reason in study.skipped[:_MOST_SKIPPED_SHOWN]:
        click.echo(f"  {path}: {reason}")
    if study.config.input.samples:
        click.echo(f"Sample sheet: {len(study.sheet.rows)} rows match a spectrum. {study.sheet.columns}")
    for warning in study.sheet.warnings:
        log.warning("%s", warning)
