"""Arguments and options that several commands share."""

import logging
from collections.abc import Callable
from pathlib import Path

import click


def _set_level(_context: click.Context, parameter: click.Parameter, chosen: bool) -> None:
    if chosen:
        logging.getLogger("nmrquant").setLevel(logging.DEBUG if parameter.name == "verbose" else logging.WARNING)


def outputs_option(kinds: str) -> Callable:
    path = click.Path(dir_okay=False, path_type=Path)
    return click.option(
        "-o", "--output", "outputs", required=True, multiple=True, type=path, help=f"{kinds} May be repeated."
    )


config_argument = click.argument("config_path", metavar="CONFIG", type=click.Path(path_type=Path))
set_option = click.option(
    "--set", "overrides", multiple=True, metavar="SECTION.KEY=VALUE", help="Replace one setting. May be repeated."
)
workers_option = click.option(
    "--workers", type=click.IntRange(min=1), metavar="N", help="Processes to use.  [default: the CPUs the job may use]"
)
quiet_option = click.option(
    "-q", "--quiet", is_flag=True, expose_value=False, callback=_set_level, help="Log only warnings and errors."
)
verbose_option = click.option(
    "-v", "--verbose", is_flag=True, expose_value=False, callback=_set_level, help="Log details and tracebacks."
)
