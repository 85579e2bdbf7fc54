"""The tables behind correction factors: those that a config names, and corrections.csv."""

from collections.abc import Sequence
from math import isfinite, nan
from pathlib import Path
from typing import Any

from nmrquant.artifacts import Artifact, digest, write_csv
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.study import Study
from nmrquant.quantities.corrections import Correction
from nmrquant.stages.quantify.standards import find_missing_cells, standard_of, stated_settings
from nmrquant.textfiles.sheets import read_records

_NAME = ("compound", "name", "analyte")
_FACTOR_COLUMNS = {"metabolite": _NAME, "factor": ("correction factor", "correction"), "uncertainty": ("relative sd",)}
_MIXTURE_COLUMNS = {
    "sample": ("sample name", "sample id"),
    "metabolite": _NAME,
    "concentration_mM": ("concentration", "value", "mM", "known mM"),
    "unit": (),
}


def table_inputs(study: Study) -> dict[str, Any]:
    """The stage's inputs that lie in tables, by their content."""
    settings, standard = study.config.quantify, study.config.quantify.standard
    inputs = {
        "quantify.corrections": settings.corrections and digest(given_factors(study)),
        "quantify.known_mixture": settings.known_mixture and digest(known_amounts(study)),
    }
    if standard and standard.external:
        missing_cells = find_missing_cells(study)
        stated = [missing_cells.get(each.name) or stated_settings(study, each.name) for each in study.sources]
        inputs["settings in the sample sheet"] = digest(stated)
    return inputs


def given_factors(study: Study) -> dict[str, Correction]:
    """By `key_of` the compound."""
    path, factors = study.config.quantify.corrections, {}
    if path is None:
        return {}
    _require_file(study, path, "corrections")
    for line, row in read_records(path, _FACTOR_COLUMNS, required=2).items():
        where = f"{path}: line {line}"
        key = _checked_key(study, row["metabolite"], where)
        if key in factors:
            raise DataError(f"{where}: {row['metabolite']} has a factor already. Keep one row for it.")
        factor = _number(row, "factor", where)
        relative_sd = _number(row, "uncertainty", where) if row.get("uncertainty") else 0.0
        if factor == 0 or relative_sd >= 1:
            raise DataError(f"{where}: a factor is above 0, and an uncertainty is a share, such as 0.05 for 5%.")
        factors[key] = Correction(factor, relative_sd)
    return factors


def known_amounts(study: Study) -> dict[str, dict[str, float]]:
    """mM before dilution, by the spectrum and then by `key_of` the compound."""
    path, samples = study.config.quantify.known_mixture, [source.name for source in study.sources]
    if path is None:
        return {}
    _require_file(study, path, "known_mixture")
    amounts: dict[str, dict[str, float]] = {}
    for line, row in read_records(path, _MIXTURE_COLUMNS, required=3).items():
        where = f"{path}: line {line}"
        if row["sample"] not in samples:
            raise ConfigError(
                f"{where}: no spectrum is called '{row['sample']}'. Add its files to input.paths. The names are "
                f"{listed(samples)}."
            )
        if row.get("unit", "") not in ("", "mM", "mmol/L"):
            raise DataError(f"{where}: the unit is '{row['unit']}'. Give every concentration in mM.")
        key, own = _checked_key(study, row["metabolite"], where), amounts.setdefault(row["sample"], {})
        if key in own:
            raise DataError(f"{where}: {row['metabolite']} in {row['sample']} is given already. Keep one row for it.")
        own[key] = _number(row, "concentration_mM", where)
    standard = study.config.quantify.standard
    if not (standard and standard.external) and not all(standard_of(study, sample) for sample in amounts):
        raise ConfigError("quantify.known_mixture compares concentrations, so it needs quantify.standard.")
    return amounts


def key_of(study: Study, name: str) -> str:
    """The library's name for a compound. A region of localized deconvolution may have any other."""
    compound = study.library.get(name)
    return compound.name if compound else name.casefold()


def stored_corrections(names: Sequence[str], corrections: Sequence[Correction | None]) -> list[list[Any]]:
    return [[name, *correction] for name, correction in zip(names, corrections, strict=True) if correction]


def export_corrections(artifact: Artifact, path: Path) -> None:
    """In the layout that `quantify.corrections` reads."""
    write_csv(path, tuple(_FACTOR_COLUMNS), artifact.shared.get("corrections", []))


def _checked_key(study: Study, name: str, where: str) -> str:
    if not name:
        raise DataError(f"{where} names no metabolite. Fill it in, or delete the row.")
    if study.config.deconvolve.method == "localized":
        return key_of(study, name)
    try:
        return study.library.find(name).name
    except ConfigError as error:
        raise ConfigError(f"{where}: {error}") from None


def _require_file(study: Study, path: Path, key: str) -> None:
    if not path.is_file():
        raise ConfigError(f"quantify.{key}: {path} is not a file. Paths are relative to the config file.")
    if path.resolve() == (study.config.output / "corrections.csv").resolve():
        raise ConfigError(f"quantify.{key}: this run would replace {path}. Copy it elsewhere.")


def _number(row: dict[str, str], column: str, where: str) -> float:
    try:
        value = float(row[column])
    except ValueError:
        value = nan
    if not (isfinite(value) and value >= 0):
        raise DataError(f"{where}: {column} is '{row[column]}'. Write a positive number without a unit.")
    return value
