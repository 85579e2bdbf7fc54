"""A cohort in which the fit goes wrong in known ways."""

import shutil
from copy import copy
from functools import cache

import numpy as np
import yaml

from tests.conftest import Project
from tests.fitting.drawn import compound, group, sticks
from tests.stages.mixtures import STANDARD_MM, TSP_SCALE_PPM, TUBE_MM, Mixtures, drawn, metabolites

HOSTILE = "<img src=x onerror=alert(1)>"
DELTA, EXTRA = compound("Delta", group(1.6, 3)), compound("Extra", group(0.7, 6))
GUEST = compound("Guest", group(0.85, 6, 1), group(3.35, 2, 2))
NAMES = ["Alpha", "Beta", "Gamma", "Delta"]
DELTA_MM, EXTRA_MM, STRAYED_PPM = 0.9, 0.4, 0.034
STRAYED_AT_PPM, EXTRA_AT_PPM = 1.6 + TSP_SCALE_PPM + STRAYED_PPM, 0.7 + TSP_SCALE_PPM


@cache
def broken_study(base):
    """In sample `b`, Delta lies beyond its limits. The config asks neither for Extra there, nor for Guest in `c`."""
    (folder := base / "broken-study").mkdir()
    study = Mixtures(Project(folder))
    for entry in (DELTA, EXTRA, GUEST):
        text = yaml.safe_dump(entry.model_dump(mode="json", exclude_defaults=True))
        (folder / "library" / f"{entry.name.lower()}.yaml").write_text(text)
    usual = sticks(DELTA, DELTA_MM, moved_ppm=TSP_SCALE_PPM)
    odd = [(STRAYED_AT_PPM, 3 * DELTA_MM), (EXTRA_AT_PPM, 6 * EXTRA_MM)]
    lines = {"a": usual, "b": odd, "c": [*usual, *sticks(GUEST, 0.5, moved_ppm=TSP_SCALE_PPM)], HOSTILE: usual}
    scales = np.array([1, 1.1, 0.9, 1.2])
    study.spectra(
        **{name: drawn([*metabolites(TUBE_MM * scales[k]), *lines[name]], seed=k) for k, name in enumerate(lines)}
    )
    configure(study)
    study.run()
    return study


def configure(study, **deconvolve):
    standard = {"name": "TSP", "concentration_mM": STANDARD_MM}
    study.configure(deconvolve={"metabolites": NAMES} | deconvolve, quantify={"standard": standard}, report={})


def copied(study, folder, results=True):
    shutil.copytree(study.folder, folder, ignore=None if results else shutil.ignore_patterns("results"))
    made, project = copy(study), Project(folder)
    project.ppm = study.project.ppm
    made.project, made.folder, made.run, made.rows = project, folder, project.run, project.rows
    return made


def table(study):
    return {(row["sample"], row["metabolite"]): row for row in study.rows("concentrations.csv")}
