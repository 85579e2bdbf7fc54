"""How often is a compound that cannot be there called `detected` in real spectra?

    nmrquant preprocess config.yaml
    python benchmarks/decoys.py config.yaml [SPECTRA]

Decoys are entries of the config's own panel, with their priors, moved by 0.06 to 0.15 ppm. Each spectrum is fitted
alone, with the panel and the decoys together.
"""

import sys
from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.config.loading import load_config
from nmrquant.fitting.template.fit import fit_sample
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.study import Study
from nmrquant.stages.deconvolve.planning import library_plan
from nmrquant.stages.deconvolve.samples import FitSamples

DECOYS = 70


def main(config: Path, spectra: int) -> None:
    study, rng = Study(load_config(config)), np.random.default_rng(0)
    plan, real, decoy = library_plan(study), Counter[str](), Counter[str]()
    with Artifact(study.artifact_path("preprocess")) as artifact:
        cohort = PreprocessedCohort(artifact)
        for name in cohort.samples[:: max(1, len(cohort) // spectra)][:spectra]:
            originals = [plan.library[k] for k in rng.permutation(plan.rows)[:DECOYS]]
            moves = rng.choice([-1, 1], len(originals)) * rng.uniform(0.06, 0.15, len(originals))
            offered = plan.library + tuple(
                replace(original, name=f"decoy {original.name}", matrix_offset_ppm=original.matrix_offset_ppm + move)
                for original, move in zip(originals, moves, strict=True)
            )
            findings = fit_sample(
                FitSamples(study, cohort)(name), replace(plan, library=offered, candidates=offered)
            ).findings
            real.update(findings[row].verdict.status for row in plan.rows)
            decoy.update(finding.verdict.status for finding in findings[len(plan.library) :])
    for label, counts in (("panel", real), ("decoys", decoy)):
        print(label, {status: f"{count / counts.total():.1%}" for status, count in counts.most_common()})


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if len(sys.argv) > 2 else 3)
