"""Which compounds a config asks for, and its overrides, checked against the library and the samples."""

from collections.abc import Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from pathlib import Path

from nmrquant.config.deconvolve import OverrideSection
from nmrquant.errors import ConfigError
from nmrquant.fitting.template.candidates import Override
from nmrquant.library import Compound, Level
from nmrquant.pipeline.study import Study
from nmrquant.stages.quantify.standards import compounds_needed
from nmrquant.textfiles import read_names

# An override names its multiplet by a shift at least this close to the library's.
NAMING_PPM = 0.03
# What only `whole_library` offers is taken to be as rare as the panels' drugs and foods.
UNASKED = Level(prevalence=0.1)


def requested_compounds(study: Study) -> dict[str, Compound]:
    """By the name that results will carry: the config's spelling, or else the library's."""
    named = named_compounds(study)
    if not study.config.deconvolve.whole_library:
        return named
    taken = {compound.name for compound in named.values()}
    return named | {compound.name: compound for compound in study.library.compounds if compound.name not in taken}


def fitted_compounds(study: Study) -> dict[str, Compound]:
    """Those that were asked for, and the rest of the panel, whose signals would otherwise go to them."""
    requested, matrix = requested_compounds(study), study.config.matrix
    taken = {compound.name for compound in requested.values()}
    rest = [name for name in study.library.panel(matrix).compounds if name not in taken and matrix != "mixture"]
    return requested | {name: study.library.find(name) for name in rest}


def reserve_compounds(study: Study) -> list[Compound]:
    """The rest of the library, which the fast fit offers as rare compounds."""
    settings = study.config.deconvolve
    if (settings.method, settings.inference) != ("batman", "fast") or not settings.search_library:
        return []
    taken = {compound.name for compound in fitted_compounds(study).values()}
    return [compound for compound in study.library.compounds if compound.name not in taken]


def named_compounds(study: Study) -> dict[str, Compound]:
    settings, library = study.config.deconvolve, study.library
    chosen: dict[str, tuple[str, Compound]] = {}
    if settings.metabolites is None:
        chosen = {name: (name, library.find(name)) for name in library.panel(study.config.matrix).compounds}
    spelled: dict[str, str] = {}
    with _all_problems() as problems:
        for key in ("metabolites", "extra_metabolites"):
            for name in _names(key, getattr(settings, key) or (), study.config.output):
                try:
                    compound = library.find(name)
                except ConfigError as error:
                    problems.append(f"deconvolve.{key}: {error}")
                    continue
                if spelled.setdefault(compound.name, name) != name:
                    problems.append(
                        f"deconvolve.{key}: '{name}' and '{spelled[compound.name]}' are one compound. Keep one."
                    )
                chosen[compound.name] = name, compound
    # In a fixed order, so that the fit stands when a standard and a denominator change roles.
    for name, compound in sorted(compounds_needed(study).items(), key=lambda pair: pair[1].name):
        chosen.setdefault(compound.name, (name, compound))
    if not chosen:
        raise ConfigError(
            "deconvolve.metabolites: the list is empty. Name some, or leave the key out for the matrix's panel."
        )
    return dict(chosen.values())


def overrides(study: Study, compounds: dict[str, Compound]) -> tuple[Override, ...]:
    found = []
    with _all_problems() as problems:
        for index, section in enumerate(study.config.deconvolve.overrides):
            try:
                found.append(_override(study, section, compounds))
            except ConfigError as error:
                problems.append(f"deconvolve.overrides[{index}]: {error}")
    return tuple(found)


def _override(study: Study, section: OverrideSection, compounds: dict[str, Compound]) -> Override:
    compound = study.library.find(section.metabolite)
    if compound.name not in {fitted.name for fitted in compounds.values()}:
        raise ConfigError(f"{section.metabolite} is not among the metabolites to fit. Add it to extra_metabolites.")
    shifts = sorted(group.shift_ppm for group in compound.groups.values())
    if min(abs(shift - section.library_ppm) for shift in shifts) > NAMING_PPM:
        listed = ", ".join(f"{shift:.3f}" for shift in shifts)
        raise ConfigError(f"{section.metabolite} has no multiplet at {section.library_ppm:g} ppm. It has {listed}.")
    low, high = study.config.deconvolve.range_ppm
    if (at_ppm := section.position_ppm) is not None:
        if not low <= at_ppm <= high:
            raise ConfigError(f"position_ppm {at_ppm:g} is outside deconvolve.range_ppm, {low:g} to {high:g}.")
        if any(start <= at_ppm <= end for start, end in study.config.excluded_ppm):
            raise ConfigError(f"position_ppm {at_ppm:g} is in an excluded region. See preprocess.exclude_ppm.")
    samples = [source.name for source in study.sources]
    if section.sample is not None and section.sample not in samples:
        nearest = get_close_matches(section.sample, samples, 3, 0.3) or samples[:3]
        raise ConfigError(f"no sample is called '{section.sample}'. The nearest are {', '.join(nearest)}.")
    return Override(compound.name, **section.model_dump(exclude={"metabolite"}))


def _names(key: str, given: tuple[str, ...] | Path, output: Path) -> list[str]:
    if not isinstance(given, Path):
        return list(given)
    if not given.is_file():
        raise ConfigError(f"deconvolve.{key}: {given} is not a file. For one metabolite, write a list: [{given.name}].")
    if given.resolve() == (output / "identified.csv").resolve():
        raise ConfigError(f"deconvolve.{key}: this run would replace {given}. Set another `output`, or copy the file.")
    return read_names(given)


@contextmanager
def _all_problems() -> Iterator[list[str]]:
    problems: list[str] = []
    yield problems
    if problems:
        raise ConfigError("\n".join(problems))
