"""Each sample's standard and dilution, from the config and the sample sheet."""

from dataclasses import dataclass
from typing import Literal

from nmrquant.errors import ConfigError
from nmrquant.library import Compound
from nmrquant.pipeline.sheet import MissingCellError
from nmrquant.pipeline.study import Study

SINGLETS = ("TSP", "DSS")
_SETTINGS = {
    "scans": "scans",
    "receiver_gain": "receiver_gain",
    "pulse_90_us": "pulse_us",
    "flip_angle_deg": "flip_deg",
    "power_dB": "power_dB",
    "temperature_K": "temperature_K",
}


@dataclass(frozen=True)
class SampleStandard:
    kind: Literal["singlet", "eretic", "compound"]
    # For a compound, the library's name.
    name: str
    concentration_mM: float | None  # in the tube


def standard_of(study: Study, sample: str) -> SampleStandard | None:
    """The sheet's `standard` and `standard_mM` come before the config's. None means relative values.

    Raises MissingCellError if the sheet gives them for other samples only.
    """
    stated, row = study.config.quantify.standard, study.sheet.row(sample)
    study.sheet.require_cell(sample, "standard")
    name = row.get("standard") or (stated.name if stated else None)
    if name is None:
        if row.get("standard_mm"):
            raise ConfigError(
                f"{study.config.input.samples} gives standard_mM, but no standard. Set quantify.standard.name."
            )
        return None
    concentration_mM = study.sheet.get_number(sample, "standard_mM")
    standard = _named(study, name, _cell(study, sample) if row.get("standard") else "quantify.standard.name")
    name_is_the_configs = stated is not None and _named(study, stated.name, "quantify.standard.name") == standard
    if concentration_mM is None and stated and name_is_the_configs:
        concentration_mM = stated.concentration_mM
    # A stored ERETIC calibration needs no concentration.
    needs_concentration = standard.kind != "eretic" or (stated is not None and stated.ppm is not None)
    if needs_concentration or concentration_mM is not None:
        study.sheet.require_cell(sample, "standard_mM")
    if concentration_mM is None and needs_concentration:
        raise ConfigError(
            f"quantify.standard.concentration_mM: {sample} has no concentration for {name}. Give it here, or as "
            "standard_mM in the sample sheet."
        )
    if stated and stated.endogenous and concentration_mM and name_is_the_configs:
        if standard.kind != "compound":
            raise ConfigError(f"quantify.standard.endogenous: no sample has {name} of its own. Remove the key.")
        concentration_mM /= dilution_of(study, sample)
    return SampleStandard(standard.kind, standard.name, concentration_mM)


def dilution_of(study: Study, sample: str) -> float:
    """Raises MissingCellError if the sheet gives the dilution of other samples only."""
    dilution, standard = study.sheet.get_number(sample, "dilution"), study.config.quantify.standard
    # An external standard's concentration is that in its tube, so its dilution enters no other sample's values.
    if standard is None or sample != standard.external:
        study.sheet.require_cell(sample, "dilution")
    return dilution or study.config.quantify.dilution


def find_missing_cells(study: Study) -> dict[str, str]:
    """The cause for each sample that cannot be quantified because the sheet lacks its row or one of its cells."""
    stated, causes = study.config.quantify.standard, {}
    for source in study.sources:
        try:
            dilution_of(study, source.name)
            stated_settings(study, source.name)
            if stated is None or stated.external is None:
                standard_of(study, source.name)
        except MissingCellError as error:
            causes[source.name] = str(error)
    return causes


def stated_settings(study: Study, sample: str) -> dict[str, float]:
    """What the sheet says of the acquisition, by the fields of `Acquisition`. Only an external standard needs it."""
    standard = study.config.quantify.standard
    if standard is None or standard.external is None:
        return {}
    # A spectrum without a row keeps the settings of its files, unless its row may be there under a mistyped name.
    for column in _SETTINGS if sample not in study.sheet.rows else ():
        if any(row.get(column.lower()) for row in study.sheet.unmatched_rows.values()):
            study.sheet.require_cell(sample, column)
    cells = {field: study.sheet.get_number(sample, column, field != "power_dB") for column, field in _SETTINGS.items()}
    return {field: value for field, value in cells.items() if value is not None}


def compounds_needed(study: Study) -> dict[str, Compound]:
    """The compounds that `quantify` divides by, which the fit must therefore include."""
    settings, needed = study.config.quantify, {}
    places = {row["standard"]: _cell(study, sample) for sample, row in study.sheet.rows.items() if row.get("standard")}
    if settings.standard:
        places[settings.standard.name] = "quantify.standard.name"
    for name, where in sorted(places.items()):
        if _named(study, name, where).kind == "compound":
            needed[name] = study.library.find(name)
    if settings.ratio_to:
        needed[settings.ratio_to] = _find(study, settings.ratio_to, "quantify.ratio_to")
    return needed


def _cell(study: Study, sample: str) -> str:
    return f"{study.config.input.samples}, standard of {sample}"


def _named(study: Study, name: str, where: str) -> SampleStandard:
    if name.upper() == "ERETIC":
        return SampleStandard("eretic", "ERETIC", None)
    # DSS-h6 and the like are the same singlet with more signals elsewhere.
    found = _find(study, name, where).name
    singlet = next((singlet for singlet in SINGLETS if found.split("-")[0] == singlet), None)
    return SampleStandard("singlet", singlet, None) if singlet else SampleStandard("compound", found, None)


def _find(study: Study, name: str, where: str) -> Compound:
    try:
        return study.library.find(name)
    except ConfigError as error:
        raise ConfigError(f"{where}: {error}") from None
