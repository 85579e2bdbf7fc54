import csv
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import yaml
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from nmrquant.cli.app import application

MHZ = 600.0

# The same examples in every run, and no failure that is due only to a busy machine.
settings.register_profile("seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow])
settings.load_profile("seeded")


class Project:
    """A folder with spectra and a config, driven through the command line."""

    ppm = np.linspace(-1, 10, 16384)
    # (centre in ppm, area), all 2 Hz wide.
    lines = ((0.0, 9.0), (1.34, 3.0), (3.06, 6.0), (8.46, 1.0))

    def __init__(self, folder):
        self.folder = folder
        self.config = folder / "config.yaml"
        self.results = folder / "results"

    def spectrum(self, scale=1.0, seed=0, lines=None):
        half_width = 1 / MHZ
        shapes = (
            area * half_width / np.pi / ((self.ppm - at) ** 2 + half_width**2) for at, area in lines or self.lines
        )
        return scale * (sum(shapes) + np.random.default_rng(seed).normal(0, 0.02, len(self.ppm)))

    def write_spectra(self, spectra, name="spectra.csv"):
        with (self.folder / name).open("w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerow(["ppm", *spectra])
            # One formatting operation for the table; np.savetxt takes one for each row.
            row_format = ",".join(["%.9g"] * (1 + len(spectra))) + "\n"
            values = np.column_stack([self.ppm, *spectra.values()]).ravel().tolist()
            file.write(row_format * len(self.ppm) % tuple(values))

    def write_config(self, **sections):
        given = {"paths": ["spectra.csv"], "mhz": MHZ} | sections.pop("input", {})
        self.config.write_text(yaml.safe_dump({"input": given, **sections}))

    def call(self, *arguments, code=0):
        """In this process, which is quick. Returns what was printed."""
        done = CliRunner().invoke(application, list(map(str, arguments)), catch_exceptions=False)
        assert done.exit_code == code, done.output
        return done.output

    def run(self, *arguments, command="run", code=0):
        return self.call(command, self.config, "--workers", 1, *arguments, code=code)

    def spawn(self, *arguments):
        """As a process of its own."""
        command = [sys.executable, "-m", "nmrquant", *map(str, arguments)]
        return subprocess.run(command, capture_output=True, text=True, cwd=self.folder)

    def rows(self, name):
        with (self.results / name).open(newline="", encoding="utf-8") as file:
            return list(csv.DictReader(file))

    def columns(self, name):
        rows = self.rows(name)
        return {key: np.array([float(row[key]) for row in rows]) for key in rows[0]}


@pytest.fixture
def project(tmp_path):
    """Two processed spectra, `b` twice as strong as `a`, and a config that names no stage."""
    made = Project(tmp_path)
    made.write_spectra({"a": made.spectrum(), "b": made.spectrum(2, seed=1)})
    made.write_config()
    return made


@pytest.fixture
def repository():
    return Path(__file__).parent.parent
