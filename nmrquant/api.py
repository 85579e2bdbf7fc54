"""Running a config, and reading its results, from Python. docs/python.md has examples."""

import os
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import yaml

from nmrquant.artifacts import Artifact
from nmrquant.config.loading import load_config, validate_config
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline import runner
from nmrquant.pipeline.exporting import export_artifact
from nmrquant.pipeline.folder import ResultsFolder
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.verdicts import read_quality
from nmrquant.stages.quantify.stored import concentration_rows
from nmrquant.stages.report.figures import curves_of, figure_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

# A table by its columns, which `pandas.DataFrame` and `polars.DataFrame` take as it is.
Columns = dict[str, np.ndarray]
PathLike = str | os.PathLike[str]


def run(config: PathLike | Mapping[str, Any], *, workers: int = 1, force: bool = False) -> Results:
    """Do what `nmrquant run` does, for a config file or for its content as a dict.

    A dict's paths are relative to the working folder. With several workers, a script needs the guard
    `if __name__ == "__main__"`. Samples that fail raise nothing, unless `input.on_error` is `stop`: see `failures`.
    """
    if workers < 1:
        raise ConfigError(f"workers is {workers}. Ask for 1 or more.")
    if isinstance(config, Mapping):
        checked = validate_config(dict(config), Path.cwd(), "The config")
    else:
        checked = load_config(Path(config))
    runner.run(checked, workers, force)
    return Results(checked.output)


def load(folder: PathLike) -> Results:
    """The results in the output folder of an earlier run."""
    return Results(folder)


class Results:
    """The artifacts of one run. Each call reads them anew, and none is left open."""

    def __init__(self, folder: PathLike) -> None:
        self.folder = Path(folder).absolute()
        ResultsFolder(self.folder).require_any()

    def __repr__(self) -> str:
        return f"Results({str(self.folder)!r})"

    @property
    def samples(self) -> list[str]:
        """The names of the spectra that were preprocessed."""
        with self._open("preprocess") as artifact:
            return list(artifact.samples)

    @property
    def failures(self) -> list[dict[str, str]]:
        """The `sample`, `stage` and `cause` of each failure."""
        with ResultsFolder(self.folder) as folder:
            return [dict(vars(failure)) for artifact in folder.current() for failure in artifact.failures]

    @property
    def config(self) -> dict[str, Any]:
        """The config of the latest stage, with every default filled in. Paths are relative to the config file."""
        with ResultsFolder(self.folder) as folder:
            if not (current := [each.provenance for each in folder.current()]):
                raise DataError(f"{self.folder} holds no results that are up to date. Run the config again.")
            return yaml.safe_load(max(current, key=lambda made: made.created).config)

    def concentrations(self) -> Columns:
        """The columns of concentrations.csv, unrounded."""
        with self._open("quantify") as artifact:
            return _columns([row for sample in artifact.samples for row in concentration_rows(artifact, sample)])

    def quality(self) -> Columns:
        """The columns of quality.csv."""
        with self._open("preprocess") as artifact:
            return _columns(read_quality(artifact))

    def spectra(self) -> tuple[np.ndarray, np.ndarray]:
        """The ascending ppm axis, and a row for each of `samples`: aligned and normalised if the config says so."""
        with self._open("preprocess") as artifact:
            cohort = PreprocessedCohort(artifact)
            return cohort.ppm, np.array([cohort.comparable(name) for name in cohort.samples])

    def curves(self, sample: str, *metabolites: str) -> Columns:
        """`ppm` and `data`; after a fit also `templates`, `unknown`, `residual`, and each metabolite that is named."""
        with ResultsFolder(self.folder) as folder:
            return curves_of(folder, sample, metabolites)

    def figure(
        self,
        sample: str,
        metabolite: str | None = None,
        *,
        range_ppm: tuple[float, float] | None = None,
        width_mm: float = 180,
        magnify: float = 1,
    ) -> Figure:
        """What `nmrquant figure` draws, as a matplotlib figure."""
        with ResultsFolder(self.folder) as folder:
            return figure_of(folder, sample, metabolite, [range_ppm] if range_ppm else [], width_mm, magnify)

    def export(self, stage: str, path: PathLike, format: str | None = None) -> None:
        """Do what `nmrquant export` does with this stage's artifact."""
        with self._open(stage) as artifact:
            export_artifact(artifact, Path(path), format)

    @contextmanager
    def _open(self, stage: str) -> Iterator[Artifact]:
        with ResultsFolder(self.folder) as folder:
            yield folder.require(stage)


def _columns(rows: list[dict[str, Any]]) -> Columns:
    return {key: np.array([row[key] for row in rows]) for key in rows[0]}
