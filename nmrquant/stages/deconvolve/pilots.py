"""The samples among which the pilots of a template fit are chosen."""

from pathlib import Path

from nmrquant.errors import ConfigError
from nmrquant.fitting.template.cohort import MIN_SAMPLES
from nmrquant.pipeline.job import Job
from nmrquant.pipeline.preprocessed import PreprocessedCohort
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.study import Study
from nmrquant.textfiles import read_sample_sheet


def named_pilots(study: Study) -> list[str] | None:
    """Those of `deconvolve.learn_from`, sorted."""
    given = study.config.deconvolve.learn_from
    if given is None:
        return None
    if not study.config.deconvolve.share_shifts:
        raise ConfigError("deconvolve.learn_from does nothing with `share_shifts: false`. Remove one of the two.")
    if isinstance(given, Path) and not given.is_file():
        raise ConfigError(f"deconvolve.learn_from: {given} is not a file. Paths are relative to the config file.")
    if isinstance(given, Path) and given.resolve().parent == study.config.output.resolve():
        raise ConfigError(f"deconvolve.learn_from: this run may overwrite {given}. Copy it out of the output folder.")
    names = set(read_sample_sheet(given) if isinstance(given, Path) else given)
    if unknown := names - {source.name for source in study.sources}:
        raise ConfigError(
            f"deconvolve.learn_from: no spectrum is called {listed(sorted(unknown))}. Its files must be in input.paths."
        )
    if len(names) < MIN_SAMPLES:
        raise ConfigError(f"deconvolve.learn_from: name at least {MIN_SAMPLES} samples, or leave the key out.")
    return sorted(names)


def eligible_pilots(job: Job, cohort: PreprocessedCohort) -> list[str]:
    named = named_pilots(job.study)
    if named is None:
        return list(cohort.samples)
    if lost := [name for name in named if name not in cohort.artifact]:
        job.note(f"These samples of deconvolve.learn_from failed in preprocess, and are no pilots: {listed(lost)}.")
    return [name for name in named if name in cohort.artifact]
