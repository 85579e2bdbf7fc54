"""A fit of templates in the layouts of BATMAN's result files: tab-separated, with a column a spectrum."""

import re
from pathlib import Path

import numpy as np

from nmrquant.artifacts import Artifact, write_csv
from nmrquant.spectra import Floats


def export_amounts(artifact: Artifact, path: Path) -> None:
    """RelCon.txt"""
    rows = ((name, *estimates[:, 0]) for name, estimates in _observed(artifact))
    write_csv(path, ("Metabolite", *artifact.samples), rows, separator="\t")


def export_intervals(artifact: Artifact, path: Path) -> None:
    """RelConCreInt.txt"""
    header = "Metabolite", *(sample for sample in artifact.samples for _ in range(2))
    rows = [(name, *estimates[:, 1:3].ravel()) for name, estimates in _observed(artifact)]
    write_csv(path, header, [("Percentage", *("2.5%", "97.5%") * len(artifact.samples)), *rows], separator="\t")


def export_shifts(artifact: Artifact, path: Path) -> None:
    """MultipletsPpmShifts.txt: how far each multiplet lies from its place in the library."""
    pairs = zip(artifact.shared["metabolites"], artifact.shared["groups"], strict=True)
    names = [name for name, groups in pairs for _ in groups]
    places = np.array([artifact.sample(sample)["multiplets"][:, :2] for sample in artifact.samples])
    rows = []
    for name, (library_ppm, fitted_ppm) in zip(names, places.transpose(1, 2, 0), strict=True):
        if np.isfinite(library_ppm).any():
            centre = np.nanmedian(library_ppm)
            rows.append((_r_name(f"{name}_{centre:.3f}"), *np.round(fitted_ppm - centre, 6)))
    write_csv(path, ("Multiplet", *artifact.samples), rows, separator="\t")


def _observed(artifact: Artifact) -> list[tuple[str, Floats]]:
    """BATMAN leaves out a metabolite that has no multiplet in its ranges."""
    estimates = np.stack([artifact.sample(sample)["estimates"] for sample in artifact.samples], axis=1)
    return [pair for pair in zip(artifact.shared["metabolites"], estimates, strict=True) if np.isfinite(pair[1]).any()]


def _r_name(text: str) -> str:
    """As R's `make.names` spells it."""
    return re.sub(r"[^\w.]", ".", text if re.match(r"[^\W\d_]|\.(?!\d)", text) else f"X{text}")
