"""The files that picked planes are written as."""

import re
from collections.abc import Callable, Iterable
from dataclasses import astuple
from pathlib import Path
from typing import TYPE_CHECKING

from nmrquant.artifacts import Artifact, atomic_path, write_csv
from nmrquant.errors import ConfigError
from nmrquant.picking.lists import nmrpipe_table, sparky_list
from nmrquant.pipeline.pictures import PICTURES, save_figure, text_as_text
from nmrquant.pipeline.stage import Export
from nmrquant.stages.pick.picked import COLUMNS, Picked, stored_peaks

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Writer = Callable[[Picked, Path], None]


def writer_for(path: Path) -> Writer:
    writers = {"": write_table, ".csv": write_table, ".list": write_sparky, ".tab": write_nmrpipe}
    writer = (writers | dict.fromkeys(PICTURES, write_plot)).get(path.suffix.lower())
    if writer is None:
        raise ConfigError(
            f"{path}: the ending chooses the format. Use .csv, .list (Sparky), .tab (NMRPipe), "
            "or .pdf, .png or .svg for a plot."
        )
    return writer


def write_table(picked: Picked, path: Path) -> None:
    write_csv(path, COLUMNS, map(astuple, picked.picks.peaks))


def write_sparky(picked: Picked, path: Path) -> None:
    with atomic_path(path) as temporary:
        temporary.write_text(sparky_list(picked.picks.peaks, picked.plane), "ascii")


def write_nmrpipe(picked: Picked, path: Path) -> None:
    with atomic_path(path) as temporary:
        temporary.write_text(nmrpipe_table(picked.picks.peaks, picked.plane), "ascii")


def write_plot(picked: Picked, path: Path) -> None:
    save_figure(_figure(picked), path, dpi=200)


def export_table(artifact: Artifact, path: Path) -> None:
    rows = ((name, *astuple(peak)) for name in artifact.samples for peak in stored_peaks(artifact.sample(name)))
    write_csv(path, ("sample", *COLUMNS), rows)


def export_plot(artifact: Artifact, path: Path) -> None:
    """A PDF has a page for each plane."""
    if path.suffix.lower() != ".pdf":
        export_each(write_plot)(artifact, path)
        return
    from matplotlib.backends.backend_pdf import PdfPages

    with atomic_path(path) as temporary, text_as_text(), PdfPages(temporary) as pages:
        for picked in _stored(artifact):
            pages.savefig(_figure(picked))


def export_each(writer: Writer) -> Export:
    """For formats that hold one plane. Of several, each gets its name added to the file's."""

    def export(artifact: Artifact, path: Path) -> None:
        for picked in _stored(artifact):
            name = re.sub(r"[/\\]", "_", picked.name)
            writer(picked, path if len(artifact.samples) == 1 else path.with_name(f"{path.stem}.{name}{path.suffix}"))

    return export


def _stored(artifact: Artifact) -> Iterable[Picked]:
    return (Picked.from_record(name, artifact.sample(name)) for name in artifact.samples)


def _figure(picked: Picked) -> Figure:
    from nmrquant.picking.plot import contour_figure  # matplotlib is slow to import

    return contour_figure(picked.plane, picked.picks.peaks, picked.picks.noise, picked.name)
