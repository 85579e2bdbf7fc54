"""`library list`, `show`, `check`, `import`, `fit` and `calibrate`."""

import logging
import math
import re
import sys
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from nmrquant.errors import ConfigError, DataError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from nmrquant.library import Compound
    from nmrquant.library.importers import Imported
    from nmrquant.library.pure import Solvent

EXIT_PARTLY_FAILED = 3
PLOT_SUFFIXES = (".png", ".svg", ".pdf")

log = logging.getLogger("nmrquant")
Spans = tuple[tuple[float, float], ...]


class _Range(click.FloatRange):
    """click lets NaN through any range."""

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        number = super().convert(value, param, ctx)
        return self.fail("nan is not a number.", param, ctx) if math.isnan(number) else number


MHZ, PH = _Range(10, 3000), _Range(0, 14)
FILE, FOLDER = click.Path(dir_okay=False, path_type=Path), click.Path(file_okay=False, path_type=Path)
paths_argument = click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=click.Path(path_type=Path))
folders_option = click.option(
    "--library", "folders", multiple=True, type=FOLDER, help="A folder that adds to the library. May be repeated."
)
mhz_option = click.option("--mhz", type=MHZ, help="The field of spectra that do not state it.")
only_option = click.option("--only", multiple=True, metavar="NAME", help="Only this compound. May be repeated.")
output_option = click.option("-o", "--output", required=True, type=FOLDER, help="The library folder to add to.")
force_option = click.option("--force", is_flag=True, help="Replace entries that the folder already has.")
ph_option = click.option("--ph", type=PH, help="The samples' pH.  [default: fitted]")
solvent_option = click.option(
    "--solvent", type=click.Choice(["H2O", "D2O"], case_sensitive=False), help="[default: the better fit]"
)
scale_option = click.option(
    "--scale", type=click.Choice(["DSS", "TSP"], case_sensitive=False), help="What is at 0 ppm in PATH."
)
exclude_option = click.option(
    "--exclude", nargs=2, multiple=True, type=_Range(-50, 50), metavar="PPM PPM", help="Leave out, besides water."
)


@click.group()
def library() -> None:
    """Look at, check and add to the compound templates."""


@library.command("list")
@click.argument("text", default="")
@click.option("--matrix", metavar="MATRIX", help="Only this panel, with its typical levels.")
@click.option("-o", "--output", type=FILE, help="Write a CSV table instead.")
@folders_option
def list_compounds(text: str, matrix: str | None, output: Path | None, folders: tuple[Path, ...]) -> None:
    """List the compounds, or those with TEXT in one of their names."""
    from nmrquant.artifacts import write_csv
    from nmrquant.library import load_library
    from nmrquant.library.descriptions import aligned, listing

    rows = listing(load_library(folders), matrix and matrix.lower(), text)
    if output:
        write_csv(output, rows[0], rows[1:])
    else:
        click.echo(aligned(rows))


@library.command()
@click.argument("name")
@click.option("--mhz", type=MHZ, default=600.0, show_default=True, help="The field.")
@click.option("--ph", type=PH, default=7.4, show_default=True, help="Moves the groups that titrate.")
@click.option("--width-hz", type=_Range(0.1, 50), default=0.8, show_default=True, help="Line width in the plot.")
@click.option("-o", "--output", type=FILE, help="Also plot the spectrum, as .png, .svg or .pdf.")
@click.option("--yaml", "as_yaml", is_flag=True, help="Print the entry as a file to edit.")
@folders_option
def show(
    name: str, mhz: float, ph: float, width_hz: float, output: Path | None, as_yaml: bool, folders: tuple[Path, ...]
) -> None:
    """Describe a compound, and plot it at a given field."""
    from nmrquant.library import compound_to_yaml, load_library
    from nmrquant.library.descriptions import description

    _require_plot_name(output)
    entries = load_library(folders)
    compound = entries.find(name)
    click.echo(compound_to_yaml(compound).rstrip() if as_yaml else description(entries, compound, mhz, ph))
    if not as_yaml and (warning := compound.field_warning(mhz)):
        log.warning("%s", warning)
    if output:
        from nmrquant.library.plots import template_figure

        _save(template_figure(compound, mhz, ph, width_hz), output)


@library.command()
@paths_argument
@click.option("--name", help="The compound in the spectra.  [default: each sample's name]")
@only_option
@mhz_option
@ph_option
@solvent_option
@exclude_option
@click.option("--spreads", type=_Range(0, 20), default=1.0, show_default=True, help="How far each group may move.")
@click.option("-o", "--output", type=FILE, help="Write a CSV table with a row for each multiplet.")
@click.option("--plots", type=FOLDER, help="Draw each comparison into this folder.")
@folders_option
def check(
    paths: tuple[Path, ...],
    name: str | None,
    only: tuple[str, ...],
    mhz: float | None,
    ph: float | None,
    solvent: Solvent | None,
    exclude: Spans,
    spreads: float,
    output: Path | None,
    plots: Path | None,
    folders: tuple[Path, ...],
) -> None:
    """Compare templates with spectra of pure compounds.

    A PATH is a spectrum, a folder of spectra named after their compounds, or a folder with an index.csv.
    """
    from nmrquant.artifacts import write_csv
    from nmrquant.library import load_library
    from nmrquant.library.checking import CHECK_COLUMNS, check_specimen, identified, summary
    from nmrquant.library.plots import comparison_figure
    from nmrquant.library.specimens import Conditions, find_specimens

    specimens = find_specimens(paths, Conditions(mhz, ph, solvent, exclude))
    outcomes = []
    for specimen, compound in identified(specimens, load_library(folders), name, only):
        outcomes.append(outcome := check_specimen(specimen, compound, spreads))
        click.echo(outcome.line())
        if plots and outcome.comparison and outcome.comparison.multiplets:
            stem = re.sub(r"[^\w-]+", "_", f"{len(outcomes):03d} {outcome.compound}")[:80]
            _save(comparison_figure(outcome.comparison, outcome.spectrum), plots / f"{stem}.png")
    click.echo(summary(outcomes))
    if output:
        write_csv(output, CHECK_COLUMNS, (row for outcome in outcomes for row in outcome.rows()))
    if any(outcome.status == "unreadable" for outcome in outcomes):
        sys.exit(EXIT_PARTLY_FAILED if any(outcome.comparison for outcome in outcomes) else DataError.exit_code)


@library.command("import")
@paths_argument
@output_option
@click.option("--name", help="The compound's name, for one spectrum or GISSMO file.")
@click.option("--protons", type=_Range(0.5, 200), help="PATH is a pure spectrum that shows this many protons.")
@exclude_option
@only_option
@click.option("--rasters", type=FOLDER, help="BATMAN's PureSpectraTemplate.  [default: beside or above the table]")
@mhz_option
@scale_option
@click.option("--any-protons", is_flag=True, help="Also write entries with more protons than the compound has.")
@force_option
def import_entries(paths: tuple[Path, ...], output: Path, any_protons: bool, force: bool, **options: Any) -> None:
    """Make entries from BATMAN's multi_data.csv, GISSMO's XML or a pure spectrum."""
    from nmrquant.library.importers import ImportOptions, check_protons, import_files, place_entries

    imported = import_files(paths, ImportOptions(**options))
    check_protons(imported, any_protons)
    placed = place_entries(imported, output, force)
    for path, compound in placed.items():
        _write(compound, path)
        groups = ", ".join(f"{group.shift_ppm:.3f} ({group.protons:.3g} H)" for group in compound.groups.values())
        click.echo(f"{path}: {compound.name}: {groups}")
    _report(imported, len(placed), output)


@library.command()
@click.argument("name")
@click.argument("path", type=click.Path(path_type=Path))
@output_option
@click.option("--spectrum", "label", metavar="LABEL", help="Which one, if PATH holds several of the compound.")
@mhz_option
@ph_option
@solvent_option
@scale_option
@exclude_option
@click.option(
    "--shift-limit-ppm", type=_Range(0, 0.5), default=0.03, show_default=True, help="How far a shift may move."
)
@click.option("--coupling-limit-hz", type=_Range(0, 20), default=3.0, show_default=True, help="How far a J may move.")
@click.option("--starts", type=click.IntRange(1, 1000), default=3, show_default=True, help="The most attempts.")
@click.option("--seed", type=click.IntRange(0), default=0, show_default=True, help="For the attempts' starts.")
@click.option("--plot", type=FILE, help="Draw the new entry on the spectrum, as .png, .svg or .pdf.")
@folders_option
@force_option
def fit(
    name: str,
    path: Path,
    output: Path,
    label: str | None,
    mhz: float | None,
    ph: float | None,
    solvent: Solvent | None,
    exclude: Spans,
    plot: Path | None,
    folders: tuple[Path, ...],
    force: bool,
    **options: Any,
) -> None:
    """Fit the shifts and couplings of the entry NAME to a spectrum of the pure compound."""
    from nmrquant.library import load_library
    from nmrquant.library.descriptions import aligned, differences
    from nmrquant.library.plots import comparison_figure
    from nmrquant.library.refitting import FitOptions, choose_specimen, refit
    from nmrquant.library.specimens import Conditions, find_specimens

    _require_plot_name(plot)
    entries = load_library(folders)
    compound = entries.find(name)
    (file,) = _places([compound], output, force)
    specimen = choose_specimen(find_specimens([path], Conditions(mhz, ph, solvent, exclude)), entries, compound, label)
    done = refit(entries, compound, specimen, FitOptions(**options))
    _write(done.compound, file)
    click.echo(aligned(differences(compound, done.compound)))
    click.echo(f"{file}: r of the worst multiplet went from {done.former_r:.3f} to {done.comparison.worst_r:.3f}.")
    for note in done.notes:
        log.warning("%s", note)
    if plot:
        _save(comparison_figure(done.comparison, specimen.label), plot)


@library.command()
@click.argument("runs", metavar="RESULTS...", nargs=-1, required=True, type=click.Path(path_type=Path))
@output_option
@click.option("--sample", "patterns", multiple=True, metavar="NAME", help="Only these; * is any text. May be repeated.")
@click.option(
    "--matrix",
    "matrices",
    multiple=True,
    help="Write the values for this matrix. May be repeated.  [default: the runs']",
)
@click.option("--origin", metavar="TEXT", help="What the samples are, for each entry's source.")
@click.option("--table", type=FILE, help="Also write the former and new values as CSV.")
@folders_option
@force_option
def calibrate(
    runs: tuple[Path, ...],
    output: Path,
    patterns: tuple[str, ...],
    matrices: tuple[str, ...],
    origin: str | None,
    table: Path | None,
    folders: tuple[Path, ...],
    force: bool,
) -> None:
    """Set a matrix's positions, spreads and widths from the output folders of finished runs."""
    from nmrquant.artifacts import write_csv
    from nmrquant.library import load_library
    from nmrquant.library.calibration import Change, calibrated, changes_from, named_matrices
    from nmrquant.library.descriptions import aligned
    from nmrquant.stages.deconvolve.sightings import chosen_samples, matrix_of, open_fit, sightings_in

    entries, wanted = load_library(folders), named_matrices(matrices)
    with ExitStack() as stack:
        fits = [stack.enter_context(open_fit(run)) for run in dict.fromkeys(runs)]
        matrix = matrix_of(fits)
        chosen = zip(fits, chosen_samples(fits, patterns), strict=True)
        studies = [sightings_in(artifact, samples, entries, matrix) for artifact, samples in chosen]
    changes = changes_from(entries, matrix, studies)
    origin = origin or f"{sum(study.samples for study in studies)} samples in {', '.join(map(str, runs))}"
    compounds = calibrated(entries, wanted or [matrix], changes, origin)
    for file, compound in _places(compounds, output, force).items():
        _write(compound, file)
    click.echo(aligned([Change._fields, *([str(cell) for cell in change] for change in changes)]))
    if table:
        write_csv(table, Change._fields, changes)
    log.info("Calibrated %d compounds. To use them, add `library: [%s]` to the config.", len(compounds), output)


def _places(compounds: list[Compound], folder: Path, force: bool) -> dict[Path, Compound]:
    """A file for each, or an error before any is written."""
    from nmrquant.library.importers import Imported, place_entries

    placed = place_entries(entries := Imported(compounds), folder, force)
    if entries.failures:
        raise ConfigError(entries.failures[0])
    return placed


def _write(compound: Compound, path: Path) -> None:
    from nmrquant.artifacts import atomic_path
    from nmrquant.library import compound_to_yaml

    with atomic_path(path) as temporary:
        temporary.write_text(compound_to_yaml(compound), encoding="utf-8")


def _require_plot_name(path: Path | None) -> None:
    if path and path.suffix.lower() not in PLOT_SUFFIXES:
        raise ConfigError(f"{path}: a plot's name must end in {' or '.join(PLOT_SUFFIXES)}.")


def _report(imported: Imported, written: int, folder: Path) -> None:
    for note in imported.notes:
        log.warning("%s", note)
    for failure in imported.failures:
        log.error("%s", failure)
    if not written:
        raise DataError("Nothing was imported.")
    log.info("Imported %d. To use them, add `library: [%s]` to the config.", written, folder)
    if imported.failures:
        sys.exit(EXIT_PARTLY_FAILED)


def _save(figure: Figure, path: Path) -> None:
    from nmrquant.artifacts import atomic_path

    with atomic_path(path) as temporary:
        figure.savefig(temporary, format=path.suffix[1:].lower(), dpi=130)
