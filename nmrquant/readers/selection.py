"""Choose among a sample's experiments. Kinds that weigh signals differently are never pooled unasked."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from fnmatch import fnmatchcase

from nmrquant.errors import ConfigError
from nmrquant.readers.dataset import Dataset
from nmrquant.readers.location import Location
from nmrquant.readers.naming import sample_folder

_CALIBRATION = "Bruker's QuantRef calibration sample; quantify.standard.external can name it"
# These suppress either the broad signals or the sharp ones, so their areas do not compare with a plain spectrum's.
_EDITED = {
    "relaxation-edited": re.compile("cpmg|project|carr"),
    "diffusion-edited": re.compile("^led|led[bg]p|diff|dosy|^ste[bg]p"),
}
# These saturate slowly relaxing protons, or attenuate those near water, each to its own degree. The first match counts.
_EXCITATIONS = {
    "NOESY": re.compile("noesy"),
    "small flip angle": re.compile(r"^zg[a-z]*(10|15|20|30|45|60)(?!\d)"),
    "gradient water suppression": re.compile("^zges|w5|3919|^zggpwg|watergate|^wet"),
    "90 degree pulse": re.compile("^zg"),
}


class MixedExperiments(ConfigError):
    """The data holds several kinds of experiment, and none is chosen."""

    def __init__(self, message: str, programs: Iterable[str] = ()) -> None:
        super().__init__(message)
        self.programs = tuple(programs)


def select(
    datasets: list[Dataset], pulse_program: str | None, experiment: int | None, standards: list[Dataset]
) -> tuple[list[Dataset], list[tuple[Location, str]]]:
    """The chosen datasets, and the others with the reason. `standards` may be of another kind than the rest."""
    chosen, rejected = [], []
    for dataset in datasets:
        if dataset.is_calibration:
            rejected.append((dataset.location, _CALIBRATION))
        elif reason := why_not_chosen(dataset, pulse_program, experiment):
            rejected.append((dataset.location, reason))
        else:
            chosen.append(dataset)
    if not pulse_program:
        _refuse_mixture([dataset for dataset in chosen if dataset not in standards])
    return chosen, rejected


def why_not_chosen(dataset: Dataset, pulse_program: str | None, experiment: int | None) -> str | None:
    """Data that does not state what is asked for is kept."""
    if experiment is not None and dataset.experiment not in (None, experiment):
        return f"experiment {dataset.experiment}, not {experiment}"
    if pulse_program and dataset.pulse_program and not _matches(dataset.pulse_program, pulse_program):
        return f"pulse program {dataset.pulse_program}, not {pulse_program}"
    return None


def _matches(program: str, wanted: str) -> bool:
    is_pattern = any(mark in wanted for mark in "*?[")
    return fnmatchcase(program.lower(), wanted.lower()) if is_pattern else wanted.lower() in program.lower()


def _kind(program: str) -> str:
    return next((kind for kind, pattern in _EDITED.items() if pattern.search(program.lower())), "plain")


def _get_excitation(program: str) -> str | None:
    """None for a name that says nothing about it, such as a laboratory's own."""
    return next((name for name, pattern in _EXCITATIONS.items() if pattern.search(program.lower())), None)


def _refuse_mixture(datasets: list[Dataset]) -> None:
    counts = Counter(dataset.pulse_program for dataset in datasets if dataset.pulse_program)
    by_sample = defaultdict(set)
    for dataset in datasets:
        if dataset.pulse_program:
            by_sample[sample_folder(dataset)].add(dataset.pulse_program)
    is_one_kind = len(set(map(_kind, counts))) < 2 and len(set(map(_get_excitation, counts)) - {None}) < 2
    if is_one_kind and all(len(programs) == 1 for programs in by_sample.values()):
        return
    found = ", ".join(f"{program} ({count})" for program, count in counts.most_common())
    example = next(dataset for dataset in datasets if dataset.pulse_program == counts.most_common()[-1][0])
    raise MixedExperiments(
        f"The data mixes experiments whose intensities do not compare: {found}; see for example {example.location}. "
        f"Choose one with input.pulse_program (such as {counts.most_common()[0][0]}) or input.experiment, "
        "or set input.pulse_program to '*' to pool them.",
        counts,
    )
