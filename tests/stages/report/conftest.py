import shutil

import numpy as np
import pytest

from tests.conftest import Project

HOSTILE, FORMULA = "</script><img src=x onerror=alert(1)>", "=1+1"
NAMES = ["a0", "a1", "a2", FORMULA, "b0", "b1", "b2", HOSTILE]
FORMATE_MM = dict(zip(NAMES, [1.0, 1.1, 1.3, 0.9, 3.0, 3.3, 2.7, 3.6], strict=True))


@pytest.fixture(scope="session")
def study(tmp_path_factory):
    """Two groups that differ in formate and in an unknown peak at 6.5 ppm, a replicate, and a blank that fails."""
    project, rng = Project(tmp_path_factory.mktemp("study")), np.random.default_rng(0)
    spectra = {}
    for seed, (name, mM) in enumerate(FORMATE_MM.items()):
        lines = [(0, 9), (1.92, rng.uniform(4, 4.6)), (6.5, 2 * mM), (7.1, rng.uniform(0.5, 1)), (8.46, mM)]
        spectra[name] = project.spectrum(seed=seed, lines=lines)
    project.write_spectra(spectra | {"blank": project.spectrum(0)})
    rows = [f"{name},{'control' if mM < 2 else '<b>case'},{'a0' * (name == 'a1')}" for name, mM in FORMATE_MM.items()]
    (project.folder / "sheet.csv").write_text("\n".join(["sample,group,replicate_of", *rows, "blank,,"]))
    project.write_config(
        input={"samples": "sheet.csv"},
        bin={"method": "uniform", "width_ppm": 0.5},
        deconvolve={"metabolites": ["Formate", "Acetic acid", "Fumarate"], "share_shifts": False, "range_ppm": [1, 9]}
        | {"overrides": [{"metabolite": "Fumarate", "library_ppm": 6.51, "position_ppm": 6.8}]},
        quantify={"standard": {"name": "TSP", "concentration_mM": 1}},
        report={"title": "Trial <1>", "permutations": 199},
    )
    project.run(code=3)
    return project


@pytest.fixture
def copy(study, tmp_path):
    """The study, to change."""
    shutil.copytree(study.folder, tmp_path / "copy")
    return Project(tmp_path / "copy")


@pytest.fixture
def exported(study, tmp_path):
    """Exports an artifact of the study, and gives the file."""

    def export(stage, name, *options):
        study.call("export", study.results / f"{stage}.h5", "-o", tmp_path / name, *options)
        return tmp_path / name

    return export
