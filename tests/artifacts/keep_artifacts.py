"""Archive a small example of every file that the installed release stores, for later releases to be tested on.

    python -m tests.artifacts.keep_artifacts

It writes `kept/VERSION.tar.xz` from simulated spectra. Run it once for each release; it never replaces an archive.

| In the archive | Contents |
|---|---|
| `fast/`, `localized/`, `mcmc/`, `bquant/`, `serum/`, `reviewed/` | output directories |
| `exports.json` | the export formats of each artifact |
| `spectra/`, `samples.csv`, `truth.csv`, `config.yaml` | the simulated study |
| `reviewed.yaml` | a config that uses `priors.json`, `reviewed.corrections.yaml`, `factors.csv` and `my_library/` |
| `service/`, `service.json` | the service's data directory, and its responses about the jobs in it |
"""

import json
import re
import shutil
import subprocess
import sys
import tarfile
import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np
import yaml

from nmrquant import NmrquantError, __version__, load
from nmrquant.artifacts import Artifact
from nmrquant.config.corrections import Entry, as_text
from nmrquant.pipeline.stage import find_stage
from tests.picking.files import write_pipe
from tests.picking.synthetic import gaussians
from tests.server.service.driving import TOKENS, Client, spectra

KEPT = Path(__file__).with_name("kept")
CHAINS = "{chains: 2, burn_in: 20, draws: 100}"
COMMON_SETTINGS = ["input.paths=['spectra/sample_0[123]']", "preprocess.zero_fill=1", "bin.width_ppm=0.5"]
RUN_SETTINGS = {
    "fast": ["preprocess.normalise=pqn", "pick.paths=plane.ft2"],
    "localized": ["deconvolve={method: localized, regions: [{range_ppm: [2.9, 3.2], name: Methyl, protons: 3}]}"],
    "mcmc": ["deconvolve.inference=mcmc", f"deconvolve.mcmc={CHAINS}", "deconvolve.mcmc.keep_draws=true"],
    "bquant": ["deconvolve.method=bquant", f"deconvolve.bquant={CHAINS}", "input={paths: [spectra]}"],
}
REVIEWED_CONFIG = {
    "input": {"paths": ["spectra/sample_0[123]"]},
    "matrix": "urine",
    "output": "reviewed",
    "library": ["my_library"],
    "preprocess": {"zero_fill": 1},
    "deconvolve": {"metabolites": ["Citrate", "Creatinine", "Hippurate", "Urea", "Drug A"], "priors": "priors.json"},
    "quantify": {
        "standard": {"name": "TSP", "concentration_mM": 0.5},
        "dilution": 1.111,
        "ratio_to": "Creatinine",
        "corrections": "factors.csv",
    },
    "report": {},
}
# One of each action but `amount`, which `write_reviewed_results` adds.
CORRECTIONS = [
    {"action": "move", "sample": "sample_01", "metabolite": "Creatinine", "multiplet": "NCH3", "offset_ppm": 0.001},
    {"action": "leave_out", "sample": "sample_01", "metabolite": "Hippurate", "multiplet": "CH2"},
    {"action": "present", "sample": "sample_02", "metabolite": "Hippurate"},
    {"action": "absent", "sample": "sample_03", "metabolite": "Hippurate"},
    {"action": "adjust", "sample": "sample_02", "zero_order_deg": 0.5, "first_order_deg": -0.5, "offset_ppm": 0.001},
    {"action": "accept", "sample": "sample_03", "metabolite": "Creatinine", "time": "2027-01-01T12:00:00Z"},
    {"action": "reject", "sample": "sample_03", "metabolite": "Citrate", "comment": "überlagert: 2.5 ppm"},
]
BATMAN_TEMPLATES = """\
Metabolite,pos_in_ppm,couple_code,J_constant,relative_intensity,overwrite_pos,overwrite_truncation,Include_multiplet
Drug A,1.33,1,7.3,3,n,n,1
Drug A,8.9,0,0,1,n,n,1
"""


def run_command(*arguments):
    command = [sys.executable, "-m", "nmrquant", *map(str, arguments)]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def run_study(config, *settings):
    run_command("run", config, "--workers", 1, "--quiet", *(f"--set={setting}" for setting in settings))


def write_method_results(directory):
    noise = np.random.default_rng(0).normal(size=(32, 32))
    write_pipe(directory / "plane.ft2", gaussians((32, 32), np.array([(12, 20)]), [90], 1.3) + noise)
    for name, settings in RUN_SETTINGS.items():
        run_study(directory / "config.yaml", *COMMON_SETTINGS, *settings, f"output={name}")


def write_serum_results(directory):
    """Only blood has broad signals."""
    study = directory.with_name("serum")
    run_command("simulate", study, "--samples", 1, "--metabolites", 3, "--mhz", 200, "--matrix", "serum")
    run_study(study / "config.yaml", "preprocess.zero_fill=1", "bin.width_ppm=0.5")
    (study / "results").rename(directory / "serum")


def write_reviewed_results(directory):
    run_command("export", directory / "fast/deconvolve.h5", "--format", "priors", "-o", directory / "priors.json")
    (templates := directory.with_name("multi_data.csv")).write_text(BATMAN_TEMPLATES)
    run_command("library", "import", templates, "-o", directory / "my_library")
    (directory / "my_library/citrate.yaml").write_text(run_command("library", "show", "Citrate", "--yaml"), "utf-8")
    (directory / "factors.csv").write_text("metabolite,factor,uncertainty\nHippurate,1.25,0.04\n")
    with Artifact(directory / "fast/deconvolve.h5") as fit:
        area = float(fit.sample("sample_01")["estimates"][fit.shared["metabolites"].index("Citrate"), 0])
    entries = [*CORRECTIONS, {"action": "amount", "sample": "sample_01", "metabolite": "Citrate", "area": 0.9 * area}]
    (directory / "reviewed.corrections.yaml").write_text(as_text([Entry(**each) for each in entries]), "utf-8")
    (directory / "reviewed.yaml").write_text(yaml.safe_dump(REVIEWED_CONFIG))
    run_study(directory / "reviewed.yaml")


def get_export_name(format_name):
    """Some formats require a particular file name."""
    return "m_MTBLS1_export.tsv" if format_name == "maf" else "export"


def write_export_formats(directory):
    formats = {}
    for path in sorted(directory.glob("*/*.h5")):
        with Artifact(path) as artifact:
            names = list(find_stage(path.stem).exports_of(artifact.provenance.inputs))
        for name in names:
            with suppress(NmrquantError):  # the run lacks what this format needs
                load(path.parent).export(path.stem, directory.with_name(get_export_name(name)), name)
                formats.setdefault(path.relative_to(directory).as_posix(), []).append(name)
    (directory / "exports.json").write_text(json.dumps(formats, indent=1))


def write_service_data(directory):
    """Jobs that are done, failed, cancelled, running and queued when the server is killed."""
    data = directory / "service"
    (tokens := directory.with_name("tokens.yaml")).write_text(yaml.safe_dump(TOKENS))
    options = ["--data", data, "--port", "0", "--workers", "1", "--tokens", tokens]
    with subprocess.Popen([sys.executable, "-m", "nmrquant", "serve", *options], stdout=subprocess.PIPE) as server:
        try:
            address = next(match[1] for line in server.stdout if (match := re.search(rb"on (http://[\d.:]+)", line)))
            client = Client(address.decode(), data)
            client.ended(client.submit({"s.csv": spectra("a"), "damaged.jdx": b"##TITLE=\n"}, key="first"))
            client.ended(client.submit({"damaged.jdx": b"##TITLE=\n"}), "failed")
            # The first runs for long enough that the others are still queued.
            chains = {"input": {"mhz": 100}, "deconvolve": {"metabolites": ["Acetate"], "inference": "mcmc"}}
            ids = [client.submit({"s.csv": spectra("a")}, chains)]
            ids += [client.submit({"s.csv": spectra("a")}) for _ in range(2)]
            client.delete(f"/v1/jobs/{ids[1]}").raise_for_status()
            jobs = client.get("/v1/jobs").json()["jobs"]
        finally:
            server.kill()
    assert [job["state"] for job in jobs] == ["queued", "cancelled", "running", "failed", "done"], jobs
    (directory / "service.json").write_text(json.dumps(jobs, indent=1))


def remove_owner(member):
    return member.replace(uid=0, gid=0, uname="", gname="", deep=False)


def main():
    if (target := KEPT / f"{__version__}.tar.xz").exists():
        sys.exit(f"{target} exists. A release's archive is never regenerated.")
    with tempfile.TemporaryDirectory() as scratch:
        directory = Path(scratch, "study")
        run_command("simulate", directory, "--samples", 5, "--metabolites", 4, "--mhz", 80)
        write_method_results(directory)
        write_serum_results(directory)
        write_reviewed_results(directory)
        write_export_formats(directory)
        write_service_data(directory)
        for checkpoints in directory.glob("*/checkpoints"):  # their format is private to a release
            shutil.rmtree(checkpoints)
        with tarfile.open(target, "x:xz", preset=9) as archive:
            for path in sorted(directory.iterdir()):
                archive.add(path, path.name, filter=remove_owner)


if __name__ == "__main__":
    main()
