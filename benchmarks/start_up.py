"""The time of `nmrquant --help`, and what compiling adds to the first run.

python benchmarks/start_up.py [SECTION.KEY=VALUE ...]
"""

import os
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path


def seconds(*arguments: object, **environment: str) -> tuple[float, float]:
    """Wall and CPU."""
    command = [sys.executable, "-m", "nmrquant", *map(str, arguments)]
    wall, cpu = time.monotonic(), sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL, env=os.environ | environment)
    return time.monotonic() - wall, sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - cpu


def main(settings: list[str]) -> None:
    wall, cpu = map(statistics.median, zip(*(seconds("--help") for _ in range(11)), strict=True))
    print(f"--help: {wall:.2f} s wall, {cpu:.2f} s CPU")
    with tempfile.TemporaryDirectory() as scratch:
        study = Path(scratch, "study")
        seconds("simulate", study, "--samples", 1, "--metabolites", 3, "--mhz", 300, "--quiet")
        run = ["run", study / "config.yaml", "--force", "--quiet", *(f"--set={each}" for each in settings)]
        for label in ("first run", "second run"):
            wall, cpu = seconds(*run, NUMBA_CACHE_DIR=str(Path(scratch, "cache")))
            print(f"{label}: {wall:.0f} s wall, {cpu:.0f} s CPU")


if __name__ == "__main__":
    main(sys.argv[1:])
