"""CPU time of one fit against the number of compounds and of points, and the process's peak memory.

    nmrquant preprocess config.yaml
    python benchmarks/fit_scaling.py config.yaml

The config's first spectrum is fitted with growing shares of its panel, then at growing digital resolution.
"""

import resource
import sys
import time
from dataclasses import replace
from pathlib import Path

import numpy as np
from scipy.signal import resample

from nmrquant.artifacts import Artifact
from nmrquant.config.loading import load_config
from nmrquant.fitting.template.fit import compute_leftovers, fit_sample
from nmrquant.fitting.template.plan import FitPlan, Sample
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.study import Study
from nmrquant.stages.deconvolve.planning import library_plan
from nmrquant.stages.deconvolve.samples import FitSamples


def seconds(sample: Sample, plan: FitPlan, every: int) -> float:
    some = plan.library[::every]
    start = time.process_time()
    fit = fit_sample(sample, replace(plan, library=some, candidates=some, requested=None))
    compute_leftovers(sample, fit, plan.settings.range_ppm)
    return time.process_time() - start


def finer(sample: Sample, factor: int) -> Sample:
    ppm, real = sample.spectrum.ppm, sample.spectrum.real
    axis = ppm[0] + (ppm[1] - ppm[0]) / factor * np.arange(factor * len(ppm))
    spectrum = replace(sample.spectrum, ppm=axis, real=resample(real, len(axis)))
    return replace(sample, spectrum=spectrum, excluded=np.repeat(sample.excluded, factor))


def main(config: Path) -> None:
    study = Study(load_config(config))
    plan = library_plan(study)
    with Artifact(study.artifact_path("preprocess")) as artifact:
        sample = FitSamples(study, PreprocessedCohort(artifact))(artifact.samples[0])
    seconds(sample, plan, 16)  # compiles, or loads the compiled kernels
    for every in (4, 2, 1):
        print(f"{len(plan.library[::every]):4} compounds: {seconds(sample, plan, every):5.1f} s")
    for factor in (1, 2, 4):
        print(f"{factor * len(sample.spectrum.ppm):7} points: {seconds(finer(sample, factor), plan, 4):5.1f} s")
    print(f"peak memory: {resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024:.0f} MB")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
