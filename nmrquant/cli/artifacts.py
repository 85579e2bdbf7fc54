"""`export` and `info`."""

from pathlib import Path

import click

artifact_argument = click.argument("path", metavar="ARTIFACT", type=click.Path(path_type=Path))


@click.command()
@artifact_argument
@click.option("-o", "--output", required=True, type=click.Path(dir_okay=False, path_type=Path), help="File to write.")
@click.option("--format", "chosen", metavar="F", help="Which; `nmrquant info` lists them.  [default: by the ending]")
def export(path: Path, output: Path, chosen: str | None) -> None:
    """Write an artifact as a table.

    quantify.h5 gives concentrations, wide, wide-detected, wide-all, xlsx, metaboanalyst and maf; bin.h5 gives bins
    and metaboanalyst.
    """
    from nmrquant.artifacts import Artifact
    from nmrquant.pipeline.exporting import export_artifact

    with Artifact(path) as artifact:
        export_artifact(artifact, output, chosen)


@click.command()
@artifact_argument
@click.option("--inputs", is_flag=True, help="Also list every setting and file hash that the result depends on.")
def info(path: Path, inputs: bool) -> None:
    """Show what an artifact holds, and what made it."""
    from textwrap import indent

    from nmrquant.artifacts import Artifact
    from nmrquant.pipeline.sheet import listed
    from nmrquant.pipeline.stage import find_stage

    with Artifact(path) as artifact:
        made = artifact.provenance
        facts = [
            ("stage", made.stage),
            ("made", f"{made.created} by nmrquant {made.package_version}, seed {made.seed}"),
            ("format", artifact.format_version),
            ("samples", f"{len(artifact.samples)}: {listed(artifact.samples, 5)}"),
            *(("failed", f"{failure.sample}: {failure.cause}") for failure in artifact.failures),
            *(("warning", note) for note in artifact.notes),
            ("shared", ", ".join(artifact.shared) or "nothing"),
            *(("each sample", ", ".join(artifact.sample(name))) for name in artifact.samples[:1]),
            ("exports", ", ".join(find_stage(made.stage).exports_of(made.inputs))),
        ]
    for label, fact in facts:
        click.echo(f"{label:<12} {fact}")
    click.echo(f"config\n{indent(made.config, '  ')}", nl=False)
    if inputs:
        click.echo("\n  ".join(["inputs", *(f"{key}: {value}" for key, value in made.inputs.items())]))
