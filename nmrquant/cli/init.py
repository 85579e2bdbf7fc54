"""`init`."""

import shlex
import subprocess
import sys
from pathlib import Path

import click

from nmrquant.cli.options import verbose_option
from nmrquant.errors import ConfigError


@click.command()
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
@click.option(
    "-o",
    "--output",
    default="config.yaml",
    show_default=True,
    type=click.Path(dir_okay=False, path_type=Path),
    help="The config to write.",
)
@click.option(
    "--matrix", help="urine, serum, plasma, csf, medium, extract, beverage or mixture.  [default: recognised]"
)
@click.option("--samples", type=click.Path(path_type=Path), help="The sample sheet.")
@click.option("--mhz", type=float, help="The 1H frequency, for formats that do not state it.")
@click.option("--pulse-program", help="Which experiment to take where samples hold several.")
@click.option("--experiment", type=int, help="The same, by Bruker's experiment number.")
@click.option("--force", is_flag=True, help="Replace an existing config.")
@verbose_option
def init(paths: tuple[Path, ...], output: Path, matrix: str | None, force: bool, **selection: object) -> None:
    """Look at the spectra and write a short config that runs."""
    from nmrquant.artifacts import atomic_path
    from nmrquant.config.loading import validate_config
    from nmrquant.starting.starter import starter_config

    if output.exists() and not force:
        raise ConfigError(f"{output} exists. Choose another name with -o, or replace it with --force.")
    inputs = [each for each in (*paths, selection["samples"]) if isinstance(each, Path) and each.exists()]
    if output.exists() and any(map(output.samefile, inputs)):
        raise ConfigError(f"{output} is an input, and would be overwritten. Choose another name with -o.")
    given = {key: value for key, value in selection.items() if value is not None}
    raw = {"input": {"paths": paths, **given}} | ({"matrix": matrix} if matrix else {})
    starter = starter_config(validate_config(raw, Path.cwd(), "The command line"), output.absolute().parent)
    with atomic_path(output) as temporary:
        temporary.write_text(starter.text, encoding="utf-8")
    click.echo(f"Wrote {output}. {starter.advice}")
    # The shells of Windows do not know single quotes, which a path with a backslash would get.
    typed = subprocess.list2cmdline([output]) if sys.platform == "win32" else shlex.quote(str(output))
    click.echo(f"Then: nmrquant run {typed}")
