"""A small study with every whole-cohort step, and all that a run leaves of it."""

import re
import time

import numpy as np

from nmrquant.artifacts import Artifact, digest
from tests.stages.mixtures import STANDARD_MM, TUBE_MM, Mixtures, drawn, metabolites

CHAIN = {
    "preprocess": {"align": "rspa", "normalise": "pqn"},
    "bin": {"method": "dynamic", "range_ppm": [0.5, 3.5]},
    "quantify": {"standard": {"name": "TSP", "concentration_mM": STANDARD_MM}},
    "report": {},
}


def add_spectra(study, numbers):
    """A file each, and each on an axis that is off by its own amount."""
    (study.folder / "spectra").mkdir(exist_ok=True)
    ppm = study.project.ppm
    for number in numbers:
        random = np.random.default_rng(number)
        real = drawn(metabolites(TUBE_MM * random.uniform(0.5, 2, 3)), seed=number)
        study.project.ppm = ppm + 0.0013 * number
        study.project.write_spectra({f"s{number}": real}, f"spectra/s{number}.csv")
    study.project.ppm = ppm


def make_study(project, count=4, **sections):
    study = Mixtures(project)
    add_spectra(study, range(count))
    study.configure(input={"paths": ["spectra"]}, **sections)
    return study


def contents(folder):
    """Every table, and every value of every artifact but for the paths of the inputs."""
    found = {path.name: path.read_text() for path in folder.glob("*.csv")}
    for path in folder.glob("*.h5"):
        with Artifact(path) as artifact:
            records = {"shared": artifact.shared} | {name: artifact.sample(name) for name in artifact.samples}
            found[path.name] = [artifact.samples, artifact.failures, artifact.notes]
            for name, record in records.items() if path.stem != "report" else ():
                found |= {f"{path.stem} {name} {key}": digest(record[key]) for key in record if key != "source"}
    return found


def checkpoints(folder, stage="*"):
    """When each was written."""
    return {path: path.stat().st_mtime_ns for path in folder.glob(f"checkpoints/{stage}/*/*.checkpoint")}


def reused(log, label):
    return sum(map(int, re.findall(rf"{label}: (\d+) of \d+ were done already", log)))


def wait_until(condition, process):
    """For as long as the process runs."""
    deadline = time.monotonic() + 300
    while not condition():
        assert process.poll() is None and time.monotonic() < deadline
        time.sleep(0.005)
