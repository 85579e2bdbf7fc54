"""What is done again when a study changes."""

import os

import numpy as np
import pytest

from nmrquant.fitting.template.cohort import choose_pilots
from nmrquant.pipeline import fingerprints
from nmrquant.processing import common_axis
from nmrquant.readers import Source
from tests.clusters.studies import CHAIN, add_spectra, checkpoints, contents, make_study, reused
from tests.stages.mixtures import drawn


@pytest.mark.parametrize("deconvolve", [{"share_shifts": False}, {"learn_from": "first.csv"}], ids=str)
def test_ten_more_spectra_leave_the_earlier_fits_alone(project, deconvolve):
    (project.folder / "first.csv").write_text("sample\ns0\ns1\ns2\n")
    study = make_study(project, 3, deconvolve=deconvolve | {"metabolites": ["Beta"], "range_ppm": [0.9, 1.1]})
    study.run()
    before, rows = checkpoints(project.results), study.rows("multiplets.csv")
    add_spectra(study, range(3, 13))
    log = study.run()
    assert (reused(log, "Processing"), reused(log, "Fitting")) == (3, 3)
    assert before.items() <= checkpoints(project.results).items()
    assert [row for row in study.rows("multiplets.csv") if row["sample"] in ("s0", "s1", "s2")] == rows


def test_a_study_that_grew_equals_one_that_was_whole_from_the_start(project, expected):
    study = make_study(project, 3, **CHAIN)
    study.run()
    add_spectra(study, [3])
    log = study.run()
    # The new spectrum is a pilot, so every prior has changed.
    assert (reused(log, "Processing"), reused(log, "pilot samples"), reused(log, "Fitting")) == (3, 3, 0)
    assert contents(project.results) == expected
    assert len(checkpoints(project.results)) == 16


def test_a_changed_spectrum_or_a_damaged_checkpoint_alone_is_done_again(project):
    study = make_study(project)
    study.run(command="preprocess")
    (project.folder / "spectra/s3.csv").write_text((project.folder / "spectra/s2.csv").read_text().replace("s2", "s3"))
    assert reused(study.run(command="preprocess"), "Processing") == 3
    whole, damaged = contents(project.results), min(checkpoints(project.results))
    damaged.write_bytes(damaged.read_bytes()[:-1])
    (project.results / "preprocess.h5").unlink()
    assert reused(study.run(command="preprocess"), "Processing") == 3
    assert contents(project.results) == whole


def test_a_pilot_that_fails_is_noted_once(project):
    study = make_study(project, 4, deconvolve={"metabolites": ["Beta"], "range_ppm": [0.9, 1.1]})
    project.ppm = project.ppm[project.ppm < 0.5]
    project.write_spectra({"s3": drawn()[: len(project.ppm)]}, "spectra/s3.csv")
    assert study.run(code=3).count("s3 failed as a pilot") == 1


def test_most_added_samples_displace_no_pilot_and_their_order_does_not_matter():
    names = [f"sample_{number}" for number in range(1400)]
    changes = sum(choose_pilots(names[:count]) != choose_pilots(names[: count + 10]) for count in range(1000, 1400, 10))
    assert changes <= 10  # of 40; 4.5 are expected
    assert choose_pilots(names) == choose_pilots(names[::-1])


def test_an_added_sweep_lengthens_the_common_axis_without_moving_its_points():
    sweeps = [(low, low + 20.0276 * (1 + low * 1e-8), 65536) for low in (-5.31, -5.29, -5.4)]
    assert np.isin(common_axis(sweeps[:2]), common_axis(sweeps)).all()


@pytest.mark.parametrize(
    ("deconvolve", "message"),
    [
        ({"learn_from": ["s0", "s1", "S9"]}, "no spectrum is called S9"),
        ({"learn_from": ["s0", "s1", "s1"]}, "at least 3"),
        ({"learn_from": "absent.csv"}, "absent.csv is not a file"),
        ({"learn_from": ["s0", "s1", "s2"], "share_shifts": False}, "Remove one"),
    ],
)
def test_unusable_pilots_are_refused_before_any_work(project, deconvolve, message):
    assert message in make_study(project, 3, deconvolve=deconvolve).run(code=2)
    assert not project.results.exists()


def test_unchanged_files_are_not_read_again_but_one_with_a_restored_date_is(project, monkeypatch):
    monkeypatch.setattr(fingerprints, "SETTLED_SECONDS", 0)
    project.run()
    read = []
    monkeypatch.setattr(Source, "fingerprint", lambda source: read.append(source.name) or "other")
    assert "is up to date" in project.run() and not read
    path = project.folder / "spectra.csv"
    status = path.stat()
    path.write_bytes(path.read_bytes().replace(b"7", b"8"))
    os.utime(path, ns=(status.st_atime_ns, status.st_mtime_ns))
    assert "spectrum a, spectrum b changed" in project.call("check", project.config)
