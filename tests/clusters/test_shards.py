import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from nmrquant.execution import Pool
from nmrquant.pipeline import runner
from tests.clusters.studies import checkpoints, contents, make_study, reused
from tests.picking.files import write_pipe
from tests.picking.synthetic import gaussians

ONE_TRIPLET = {"metabolites": ["Beta"], "range_ppm": [0.9, 1.1], "share_shifts": False}


@pytest.fixture
def in_this_process(monkeypatch):
    """Spares each shard the start of a worker."""
    monkeypatch.setattr(runner, "Pool", lambda workers, isolated=False: Pool(workers))


def shards(study, count, *arguments, command="run", **options):
    return [study.run("--shard", f"{i}/{count}", *arguments, command=command, **options) for i in range(1, count + 1)]


def test_three_shards_at_once_and_their_merges_equal_an_unsharded_run(study, expected, start):
    results = study.project.results
    for stage, label in (("preprocess", "Processing"), ("deconvolve", "Fitting")):
        array = [start("nmrquant", "run", "config.yaml", "--workers", 1, "--shard", f"{i}/3") for i in (1, 2, 3)]
        assert [shard.wait() for shard in array] == [0, 0, 0]
        assert not (results / f"{stage}.h5").exists()
        assert reused(study.run(command="merge"), label) == 4
    assert contents(results) == expected
    assert "Fitting" not in study.run(command="merge")


@pytest.mark.usefixtures("in_this_process")
class TestInOneProcess:
    def test_every_stage_takes_shards_even_if_they_outnumber_the_spectra(self, study, expected):
        for stage in ("preprocess", "bin", "deconvolve", "quantify", "report"):
            shards(study, 5, command=stage)
            study.run(stage, command="merge")
        assert contents(study.project.results) == expected

    @pytest.mark.parametrize(
        "method",
        [
            {"method": "localized", "regions": [{"range_ppm": [1.25, 1.4]}]},
            {
                "inference": "mcmc",
                "mcmc": {"chains": 2, "burn_in": 20, "draws": 100, "thin": 1, "join_replicates": True},
            }
            | ONE_TRIPLET,
            {"method": "bquant", "bquant": {"chains": 2, "burn_in": 20, "draws": 100}} | ONE_TRIPLET,
        ],
        ids=lambda method: method.get("method", "mcmc"),
    )
    def test_each_method_gives_the_same_in_shards_and_resumes(self, project, method):
        study = make_study(project, 5, deconvolve=method, sheet="sample,replicate_of\ns0,\ns3,s0\n")
        if method.get("method") == "localized":
            project.write_config(input={"paths": ["spectra"]}, deconvolve=method)
        study.run()
        whole = contents(project.results)
        (project.results / "deconvolve.h5").unlink()
        done = checkpoints(project.results)
        study.run()
        assert (contents(project.results), checkpoints(project.results)) == (whole, done)
        (project.results / "deconvolve.h5").unlink()
        shutil.rmtree(project.results / "checkpoints")
        shards(study, 2)
        study.run(command="merge")
        assert contents(project.results) == whole

    def test_planes_are_picked_in_shards(self, project):
        for name, height in (("a", 90), ("b", 60)):
            noise = np.random.default_rng(height).normal(size=(32, 32))
            write_pipe(project.folder / f"{name}.ft2", gaussians((32, 32), np.array([(12, 20)]), [height], 1.3) + noise)
        project.config.write_text("pick: {paths: [a.ft2, b.ft2]}")
        project.run("--set", "output=whole")
        shards(project, 2)
        assert reused(project.run("pick", command="merge"), "Picking") == 2
        assert contents(project.results) == contents(project.folder / "whole")

    def test_prepare_fits_the_pilots_for_all_shards(self, study):
        study.run(command="preprocess")
        study.run("--prepare", command="deconvolve")
        assert len(checkpoints(study.project.results, "deconvolve")) == 4
        assert reused(study.run("--shard", "1/4", command="deconvolve"), "pilot samples") == 4
        assert len(checkpoints(study.project.results, "deconvolve")) == 5

    def test_a_merge_names_the_shards_that_are_missing_or_of_another_config(self, project):
        assert "No shard of preprocess" in project.run(command="merge", code=1)
        project.run("--shard", "1/4")
        project.run("--shard", "3/4", "--set", "preprocess.baseline=none")
        message = project.run(command="merge", code=1)
        assert "2/4, 4/4: not finished" in message and "3/4: made from another config" in message
        assert "preprocess.baseline" in message and not (project.results / "preprocess.h5").exists()

    def test_a_merge_refuses_shards_of_other_data_and_a_damaged_receipt(self, project):
        shards(project, 2)
        (project.results / "checkpoints/preprocess/shard-2-of-2.json").write_text("[")
        project.write_spectra({"a": project.spectrum(5), "b": project.spectrum()})
        message = project.run(command="merge", code=1)
        assert "differing in the spectra" in message and "2/2: its receipt is damaged" in message

    def test_an_abandoned_split_does_not_hold_up_a_complete_one(self, project):
        project.run("--shard", "1/5")
        shards(project, 2)
        assert reused(project.run(command="merge"), "Processing") == 2

    def test_a_plain_run_finishes_what_shards_began(self, project):
        project.run("--shard", "2/2")
        assert reused(project.run(), "Processing") == 1

    def test_a_sample_that_fails_in_its_shard_is_listed_as_in_a_whole_run(self, project):
        project.write_spectra({"a": project.spectrum(), "blank": project.spectrum(0), "c": project.spectrum(2)})
        project.run("--set", "output=whole", code=3)
        project.run("--shard", "1/2")
        project.run("--shard", "2/2", code=3)
        assert "Processing: 2/2" in project.run(command="merge", code=3)
        assert contents(project.results) == contents(project.folder / "whole")

    def test_forced_shards_redo_a_stage_that_is_up_to_date(self, project):
        project.run()
        assert all("up to date" in log for log in shards(project, 2))
        before = checkpoints(project.results)
        shards(project, 2, "--force")
        assert not before.items() & checkpoints(project.results).items()
        assert "from its shards" in project.run(command="merge")


@pytest.mark.parametrize("text", ["0/3", "4/3", "3", "1/0", "-1/2", "a/b", "1/2/3", "²/3"])
def test_a_shard_that_cannot_exist_is_refused(project, text):
    assert "1/3, 2/3 and 3/3" in project.run(f"--shard={text}", code=2)


@pytest.mark.skipif(not shutil.which("make"), reason="needs make")
def test_the_example_makefile_makes_an_artifact_from_shards(project, repository):
    project.write_config(bin={"method": "uniform"})
    command = ["make", "-f", repository / "configs/pipeline.mk", "-j2", "SHARDS=2", "results/bin.h5"]
    command += [f"NMRQUANT={Path(sys.executable).with_name('nmrquant')}"]
    done = subprocess.run(command, cwd=project.folder, capture_output=True, text=True)
    assert done.returncode == 0 and "preprocess, from its shards" in done.stderr
    project.run("--set", "output=whole")
    assert contents(project.results) == contents(project.folder / "whole")
