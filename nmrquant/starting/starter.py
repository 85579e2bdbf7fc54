"""A first config for a set of spectra."""

import json
import logging
import math
import os
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from nmrquant.config import Config
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline.questions import PROTEIN_RICH, axis_questions
from nmrquant.pipeline.study import Study
from nmrquant.pipeline.survey import Survey, survey
from nmrquant.processing import ProcessingSettings, process
from nmrquant.readers import read
from nmrquant.readers.selection import MixedExperiments

log = logging.getLogger(__name__)

_MAX_RECOGNISED_COUNT = 3
_IVDR_BLOOD = (
    "  standard: {name: ERETIC}   # Bruker's calibration, from QuantFactorSample.xml",
    "  dilution: 2.0              # <-- CHECK: IVDr's protocol mixes the sample with an equal volume of buffer",
)
_IVDR_ADVICE = (
    "Results will be in mM, by Bruker's ERETIC calibration. It assumes IVDr's two-fold dilution with buffer: correct "
    "`dilution` if yours differs."
)


class Starter(NamedTuple):
    text: str
    # What is left for the user to do.
    advice: str


def starter_config(config: Config, folder: Path) -> Starter:
    """Commented YAML for the inputs and matrix of `config`, to be saved in `folder`."""
    matrix_comment = ""
    if "matrix" not in config.model_fields_set:
        config, matrix_comment = _recognise_matrix(config)
    study = _with_one_experiment(config)
    config = study.config
    found = survey(study.sources, config.input.mhz)
    if not found.kinds:
        name, cause = next(iter(found.unreadable.items()))
        hint = " Here, give it with --mhz." if "mhz" in cause else ""
        raise DataError(f"No spectrum can be read. {name}: {cause}{hint}")
    failing = (f"{name} will fail: {cause}" for name, cause in found.unreadable.items())
    for warning in (*study.sheet.warnings, *found.reading_notes(), *axis_questions(config, (), found), *failing):
        log.warning("%s", warning)
    summary = list(_summary(study, found))
    log.info("%s", "\n".join(summary))
    if study.sheet.columns:
        log.info("Sample sheet: %s", study.sheet.columns)
    lines = [*(f"# {line}" for line in summary), *_input_lines(config, folder), *_stage_lines(config, matrix_comment)]
    has_eretic = all(seen.acquisition.eretic_area_per_mM for seen in found.seen.values())
    is_ivdr_blood = has_eretic and config.matrix in PROTEIN_RICH
    standard = _IVDR_BLOOD if is_ivdr_blood else _standards_to_choose_from(config, has_eretic)
    advice = _IVDR_ADVICE if is_ivdr_blood else "For results in mM, name your standard and dilution in it."
    return Starter("\n".join([*lines, "quantify:", *standard]) + "\n", advice)


def _recognise_matrix(config: Config) -> tuple[Config, str]:
    """The config with the matrix that a few of its spectra agree on, if any, and the comment for that line."""
    pooled = config.input.model_copy(update={"pulse_program": config.input.pulse_program or "*"})
    sources, matrices = Study(config.model_copy(update={"input": pooled})).sources, set()
    for source in sources[:: math.ceil(len(sources) / _MAX_RECOGNISED_COUNT)]:
        with suppress(DataError):  # the survey reports it
            bearings = process(read(source, config.input.mhz), ProcessingSettings()).bearings
            has_protein = bearings.is_standard_bound or math.isnan(bearings.standard_ppm)
            is_plasma = bearings.sample_kind == "blood" and has_protein
            matrices.add("urine" if bearings.sample_kind == "urine" else "plasma" if is_plasma else None)
    if len(matrices) == 1 and (matrix := matrices.pop()):
        log.warning("No --matrix was given. The spectra look like %s, and the config says so.", matrix)
        return config.model_copy(update={"matrix": matrix}), "    # <-- CHECK: recognised from the spectra"
    log.warning(
        "No --matrix was given, and none was recognised. Set `matrix` in the config: without it, only common "
        "metabolites are fitted, and a body fluid is refused."
    )
    return config, "    # <-- CHOOSE: none was given"


def _with_one_experiment(config: Config) -> Study:
    """Of blood's NOESY and CPMG, the one without the proteins' signal."""
    try:
        study = Study(config)
        _ = study.sources
    except MixedExperiments as error:
        if config.matrix not in PROTEIN_RICH or not any("cpmg" in program.lower() for program in error.programs):
            raise ConfigError(f"{error} Here, choose with --pulse-program or --experiment.") from None
        log.warning("The data holds several kinds of experiment. The CPMG is taken; --pulse-program chooses another.")
        return Study(config.model_copy(update={"input": config.input.model_copy(update={"pulse_program": "cpmg"})}))
    return study


def _summary(study: Study, found: Survey) -> Iterator[str]:
    for kind, count in Counter(found.kinds).items():
        yield " ".join(f"Found {count} x {kind}".split())
    if study.skipped:
        yield f"Passed over {len(study.skipped)} other files or folders; `nmrquant check` says why."


def _input_lines(config: Config, folder: Path) -> Iterator[str]:
    given = config.input
    yield "input:"
    yield f"  paths: {_quoted([_relative(path, folder) for path in given.paths])}"
    if given.samples:
        yield f"  samples: {_quoted(_relative(given.samples, folder))}"
    else:
        yield "  # samples: samples.csv   # columns: sample, then any of group, replicate_of, dilution, standard_mM"
    for key in ("mhz", "pulse_program", "experiment"):
        if (value := getattr(given, key)) is not None:
            yield f"  {key}: {_quoted(value)}"
    yield "  prefer: processed        # or fid, to process from the raw data where there are both"


def _stage_lines(config: Config, matrix_comment: str) -> Iterator[str]:
    yield ""
    yield "# The matrix picks the metabolites to look for, their usual levels and the excluded regions:"
    yield "# urine, serum, plasma, csf, medium, extract, beverage, or mixture for anything else."
    yield f"{'' if 'matrix' in config.model_fields_set else '# '}matrix: {config.matrix}{matrix_comment}"
    yield "output: results"
    yield ""
    yield "# A stage that is named and left empty runs with its defaults."
    yield "report:"
    yield "deconvolve:"
    yield "  # extra_metabolites: [Mannitol]   # to fit besides the matrix's panel; see `nmrquant library list`"


def _standards_to_choose_from(config: Config, has_eretic: bool) -> Iterator[str]:
    """Only comments, so that a whole `quantify` section can be pasted below them."""
    yield "  # Values are relative until you name one standard."
    if has_eretic:
        yield "  # standard: {name: ERETIC}   # Bruker's calibration, which these files hold"
    if config.matrix not in PROTEIN_RICH:
        yield "  # standard: {name: TSP, concentration_mM: 0.5}   # in the tube"
        yield "  # dilution: 1.111            # from the tube back to the sample: 540 uL in 600 uL"
        return
    yield "  # Protein binds TSP and DSS, so they serve only after ultrafiltration or extraction."
    yield "  # standard: {name: Glucose, endogenous: true}      # each sample's level as standard_mM in the sheet"
    yield "  # standard: {name: Formate, concentration_mM: 2}   # added, in the tube"
    yield "  # standard: {name: TSP, concentration_mM: 5, external: quantref}   # in a tube of its own"
    yield "  # dilution: 2.0              # from the tube back to the sample: 300 uL in 600 uL"


def _relative(path: Path, folder: Path) -> str:
    """Relative where the two are near each other, so that a project can be moved as a whole."""
    try:
        relative = Path(os.path.relpath(os.path.normpath(path), folder))
    except ValueError:  # on Windows, no relative path leads to another drive
        return path.as_posix()
    leads_there = (folder / relative).resolve() == path.resolve()
    is_near = relative.parts.count("..") < min(3, len(folder.parts) - 1)
    return (relative if leads_there and is_near else path).as_posix()


def _quoted(value: object) -> str:
    return json.dumps(value, ensure_ascii=False)
