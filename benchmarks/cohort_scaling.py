"""Time and memory of the whole pipeline against the size of the cohort and the number of workers.

    python benchmarks/cohort_scaling.py FOLDER [--sizes 20 100 1000] [--workers 1 2] [--metabolites 3] [--mhz 300]

Urine spectra are simulated into FOLDER, unless it is there already. Wall times need an idle machine. It uses psutil,
which comes with the `cluster` extra.
"""

import argparse
import json
import math
import resource
import shutil
import statistics
import subprocess
import sys
import threading
import time
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

import psutil

COMMAND = (sys.executable, "-m", "nmrquant")
STAGES = ("preprocess", "bin", "deconvolve", "quantify", "report")


@dataclass
class Measured:
    wall_s: float = 0.0
    cpu_s: float = 0.0
    # Of all processes together.
    peak_mb: float = 0.0
    # The CPU time of a fixed calculation, over the run. It shows a host whose speed varies.
    probes_ms: list[float] = field(default_factory=list)
    # Of the main process, by stage. With two workers or more, its time is the serial part.
    main_s: Counter = field(default_factory=Counter)
    main_mb: Counter = field(default_factory=Counter)


def measure(folder: Path, size: int, workers: int) -> Measured:
    paths = [str(path) for path in sorted((folder / "spectra").iterdir())[:size]]
    output = folder / "results"
    shutil.rmtree(output, ignore_errors=True)
    settings = ["--set", f"input={json.dumps({'paths': paths})}", "--set", "bin.method=dynamic"]
    command = [*COMMAND, "run", folder / "config.yaml", "--workers", str(workers), *settings]
    found, log = Measured(wall_s=-time.monotonic(), cpu_s=-children_cpu_s()), []
    with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as run:
        threading.Thread(target=log.extend, args=(map(str.strip, run.stderr),)).start()
        while run.poll() is None:
            sample(run, next((line for line in reversed(log) if line in STAGES), "start"), found)
            found.probes_ms.append(probe_ms())
            time.sleep(0.1)
    if run.returncode:
        sys.exit("\n".join(log))
    found.wall_s += time.monotonic()
    found.cpu_s += children_cpu_s()
    return found


def sample(run: psutil.Process, stage: str, found: Measured) -> None:
    with suppress(psutil.Error):
        main_mb, *others_mb = (each.memory_info().rss / 1e6 for each in (run, *run.children()))
        found.peak_mb = max(found.peak_mb, main_mb + sum(others_mb))
        found.main_mb[stage] = max(found.main_mb[stage], main_mb)
        found.main_s[stage] += sum(run.cpu_times()[:2]) - found.main_s.total()


def probe_ms() -> float:
    start = time.thread_time()
    sum(math.sqrt(number) for number in range(10000))
    return 1000 * (time.thread_time() - start)


def children_cpu_s() -> float:
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])


def show(size: int, workers: int, found: Measured) -> None:
    print(
        f"{size} spectra, {workers} workers: {found.wall_s:.0f} s wall, {found.cpu_s:.0f} s CPU, "
        f"{found.cpu_s / size:.3f} s CPU a spectrum, peak {found.peak_mb:.0f} MB, "
        f"speed probe {statistics.fmean(found.probes_ms):.2f} ms"
    )
    stages = (f"{stage} {seconds:.1f} s {found.main_mb[stage]:.0f} MB" for stage, seconds in found.main_s.items())
    print(f"  main process: {', '.join(stages)}", flush=True)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=lambda text: Path(text).absolute())
    parser.add_argument("--sizes", type=int, nargs="+", default=[20, 100, 1000])
    parser.add_argument("--workers", type=int, nargs="+", default=[1, 2])
    parser.add_argument("--metabolites", default="3")
    parser.add_argument("--mhz", default="300")
    options = parser.parse_args()
    folder, sizes = options.folder, sorted(options.sizes)
    if not folder.exists():
        design = ["--samples", str(sizes[-1]), "--metabolites", options.metabolites, "--mhz", options.mhz, "--quiet"]
        subprocess.run([*COMMAND, "simulate", folder, *design], check=True)
    if len(list((folder / "spectra").iterdir())) < sizes[-1]:
        sys.exit(f"{folder} holds fewer than {sizes[-1]} spectra. Name a new folder.")
    measure(folder, 3, 1)  # compiles
    results = {}
    for smaller, size in zip([None, *sizes], sizes, strict=False):
        for workers in options.workers:
            show(size, workers, found := results.setdefault((size, workers), measure(folder, size, workers)))
            if before := results.get((smaller, workers)):
                each_s = (found.cpu_s - before.cpu_s) / (size - smaller)
                main_s = (found.main_s.total() - before.main_s.total()) / (size - smaller)
                print(f"  each spectrum beyond {smaller}: {each_s:.3f} s CPU, {main_s:.3f} s of it in the main process")
            if workers > 1 and (alone := results.get((size, 1))):
                print(f"  speed-up over one worker: {alone.wall_s / found.wall_s:.2f}")


if __name__ == "__main__":
    main()
