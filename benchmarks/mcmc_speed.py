"""CPU time of the sampler, its effective samples a second, and how time and memory grow with the points.

    python benchmarks/mcmc_speed.py [SPECTRA]

The first case is the simulation of Astle et al. (2012) in ten ranges. Its spectrum is drawn from the library, or is the
first of SPECTRA: a table of the 12 compounds at 600.13 MHz and 0.0004 ppm a point. The second has the size of the
paper's yeast analysis. Under the paper's priors, every iteration has every move.
"""

import sys
import time
import tracemalloc
from dataclasses import replace

import numpy as np

from nmrquant.fitting.mcmc.diagnostics import convergence_of
from nmrquant.fitting.mcmc.problem import Problem
from nmrquant.fitting.mcmc.replicate import Fitted
from nmrquant.fitting.mcmc.sampler import run_chain
from nmrquant.fitting.mcmc.settings import SamplerSettings
from nmrquant.fitting.template.candidates import UNLISTED, Candidate
from nmrquant.fitting.template.fit import fit_spectrum
from nmrquant.fitting.template.plan import FitPlan, FitSettings, Sample
from nmrquant.library import TSP_OFFSET_PPM, load_library, simulate
from nmrquant.readers import discover, read
from nmrquant.spectra import Floats, Spectrum

MHZ, WIDTH_HZ, NOISE, LIMIT_PPM = 600.13, 1.2, 0.35, 0.045
TWELVE = (
    *("Acetate", "Alanine", "Betaine", "Creatine", "Glycine", "Glycolate", "Guanidinoacetate", "Lactate"),
    *("Succinate", "Taurine", "Trimethylamine", "Trimethylamine N-oxide"),
)
TWENTY = (*TWELVE, "Aspartate", "Citrate", "Ethanol", "Glutamate", "Glycerol", "Malate", "Threonine", "Valine")
TEN_RANGES = (
    *((1.28, 1.39), (1.43, 1.54), (1.88, 1.97), (2.36, 2.46), (2.84, 2.93)),
    *((2.99, 3.09), (3.22, 3.48), (3.52, 3.61), (3.73, 3.99), (4.06, 4.18)),
)
LIBRARY = load_library()


def drawn(names: tuple[str, ...], ppm: Floats, moved_ppm: float) -> Spectrum:
    rng, half = np.random.default_rng(1), WIDTH_HZ / MHZ / 2
    lines = [(0.0, 4.5)]
    for name in names:
        amount = rng.uniform(0.05, 1)
        for group in simulate(LIBRARY.find(name), MHZ):
            centres = group.ppm + TSP_OFFSET_PPM + rng.uniform(-moved_ppm, moved_ppm)
            lines += zip(centres, amount * group.protons, strict=True)
    real = 6 * np.exp(-0.5 * ((ppm - 2) / 5.8) ** 2) + rng.normal(0, NOISE, len(ppm))
    return Spectrum(ppm, real + sum(area * half / np.pi / ((ppm - at) ** 2 + half**2) for at, area in lines), MHZ)


def fitted(spectrum: Spectrum, names: tuple[str, ...], ranges: tuple[tuple[float, float], ...]) -> Fitted:
    ppm = spectrum.ppm
    inside = np.any([(ppm > low - 1e-9) & (ppm < high + 1e-9) for low, high in ranges], axis=0)
    sample = Sample("s", spectrum, ~inside & (ppm > 0.5), NOISE, "TSP")
    candidates = tuple(Candidate.from_library(n, LIBRARY.find(n), UNLISTED, "mixture", LIMIT_PPM) for n in names)
    plan = FitPlan(candidates, candidates, 7.4, 0.3, FitSettings((0.5, ranges[-1][1] + 1e-9)))
    return Fitted(fit_spectrum(sample, plan))


def measure(case: Fitted, priors: str, iterations: int) -> None:
    """The time includes the building of the tables, and the first tenth is burn-in."""
    settings = SamplerSettings(priors, burn_in=iterations // 10, draws=iterations * 9 // 10, thin=1, downsample=1)
    short, rng = replace(settings.schedule, burn_in=1, draws=1), np.random.default_rng(0)
    tracemalloc.start()
    run_chain((problem := Problem([case], settings)).posterior, problem.start(), short, rng)
    tracemalloc.reset_peak()  # that compiled or loaded the kernels
    held, _ = tracemalloc.get_traced_memory()
    run_chain((again := Problem([case], settings)).posterior, again.start(), short, rng)
    megabytes = (tracemalloc.get_traced_memory()[1] - held) / 1e6
    tracemalloc.stop()
    begun = time.process_time()
    draws = run_chain((problem := Problem([case], settings)).posterior, problem.start(), settings.schedule, rng)
    seconds = time.process_time() - begun
    rates = [convergence_of(amounts[None]).ess / seconds for amounts in draws.amounts.T]
    print(
        f"  {priors:7} {len(problem.posterior.spectra.floor):6} points {draws.parameters.shape[1]:3} multiplets "
        f"{iterations:6} iterations {seconds:5.1f} s {1e3 * seconds / iterations:6.3f} ms each {megabytes:4.0f} MB; "
        f"effective samples a second: median {np.median(rates):.0f}, least {min(rates):.0f}"
    )


def main(paths: list[str]) -> None:
    whole = read(discover(paths).sources[0], MHZ) if paths else drawn(TWELVE, np.arange(-0.2, 5, 0.0004), 0.03)
    assert isinstance(whole, Spectrum)
    cases = {
        "12 compounds": fitted(Spectrum(whole.ppm[::2], whole.real[::2], MHZ), TWELVE, TEN_RANGES),
        "20 compounds": fitted(drawn(TWENTY, np.arange(-0.2, 5, 0.00115), 0.003), TWENTY, ((0.9, 4.35),)),
    }
    for label, case in cases.items():
        print(label)
        for priors in ("paper", "default"):
            measure(case, priors, 10_000)
    print("12 compounds, in ever more points")
    for points in (4000, 16000, 64000):
        top_ppm = 0.5 + 0.001 * points
        measure(fitted(drawn(TWELVE, np.arange(-0.2, top_ppm, 0.001), 0.003), TWELVE, ((0.5, top_ppm),)), "paper", 200)


if __name__ == "__main__":
    main(sys.argv[1:])
