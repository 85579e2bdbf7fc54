"""quantify.h5 as one table, and in the layouts of other programs."""

import logging
import re
from itertools import compress
from pathlib import Path

import numpy as np

from nmrquant.artifacts import Artifact, atomic_path, write_csv
from nmrquant.errors import ConfigError
from nmrquant.pipeline.verdicts import list_unsound, without_unsound
from nmrquant.reporting.interchange import maf_rows, metaboanalyst_upload
from nmrquant.reporting.table import DIAGNOSTICS, ESTIMATES, RATIOS, Table
from nmrquant.spectra import Floats
from nmrquant.stages.deconvolve.mcmc_stored import convergence
from nmrquant.stages.quantify.reviewed import review_cells
from nmrquant.stages.quantify.stored import export_concentrations, units_of

log = logging.getLogger(__name__)

_MAF_NAME = "m_<study>_*.tsv, such as m_MTBLS123_NMR_maf.tsv"


def read_table(artifact: Artifact) -> Table:
    numbers = _numbers(artifact, "estimates", ESTIMATES)
    if artifact.shared["ratio_to"]:
        numbers |= _numbers(artifact, "ratios", RATIOS)
    if convergence(artifact, artifact.samples[0]):
        rows = ([(*each, each.unconverged) for each in convergence(artifact, name) or ()] for name in artifact.samples)
        numbers |= zip(DIAGNOSTICS, np.moveaxis(np.array(list(map(np.array, rows))), 2, 0), strict=True)
    status = np.array([artifact.sample(name)["statuses"] for name in artifact.samples])
    marks = None
    if "review_log" in artifact.shared:
        marks = np.array([[own for own, _ in review_cells(artifact, name) or ()] for name in artifact.samples])
    return Table(artifact.samples, artifact.shared["metabolites"], units_of(artifact), numbers, status, marks)


def export_wide(artifact: Artifact, path: Path) -> None:
    table = read_table(artifact)
    _write_wide(artifact, path, table, table.unambiguous)


def export_wide_all(artifact: Artifact, path: Path) -> None:
    """With the ambiguous estimates, which a last column names. Rejected values and unsound samples stay empty."""
    table = read_table(artifact)
    included = table.mask_samples(np.isin(table.samples, list_unsound(artifact)))
    names = ["; ".join(compress(table.metabolites, row)) for row in included.status == "ambiguous"]
    _write_wide(artifact, path, table, included.unrejected, ambiguous=names)


def export_wide_detected(artifact: Artifact, path: Path) -> None:
    table = read_table(artifact)
    _write_wide(artifact, path, table, table.detected_only)


def export_workbook(artifact: Artifact, path: Path) -> None:
    from nmrquant.reporting.workbook import write_workbook  # openpyxl is slow to import

    table, made = read_table(artifact), artifact.provenance
    records = {name: artifact.sample(name) for name in artifact.samples}
    # A mere doubt goes on the last sheet, for a column of notes would move all the others.
    doubts = {name: each["note"] for name, each in records.items() if each.get("verdict") == "doubtful"}
    notes = [each["remark" if name in doubts else "note"] for name, each in records.items()]
    columns = {"group": _groups(artifact), "note": notes}
    about = [("Unit", ", ".join(dict.fromkeys(table.units))), ("Made by", f"nmrquant {made.package_version}")]
    about += [(f"Doubt: {name}", note) for name, note in doubts.items()]
    with atomic_path(path) as temporary, temporary.open("wb") as file:
        filled_columns = {key: cells for key, cells in columns.items() if any(cells)}
        write_workbook(file, table, filled_columns, about, artifact.shared.get("review_log", ()))


def export_metaboanalyst(artifact: Artifact, path: Path) -> None:
    # MetaboAnalyst would fill the empty row of an unsound sample with low values.
    sound = without_unsound(artifact)
    header, rows, warnings = metaboanalyst_upload(table := read_table(sound), _groups(sound))
    write_csv(path, header, rows)
    _tell_of_review(path, table)
    for warning in warnings:
        log.warning("%s", warning)


def export_maf(artifact: Artifact, path: Path) -> None:
    if not re.fullmatch(r"m_[A-Za-z0-9._-]+\.tsv", path.name):
        raise ConfigError(
            f"{path}: MetaboLights takes only names of the form {_MAF_NAME}, in letters, digits and . _ -. Rename it."
        )
    if not re.match(r"m_(MTBLS|REQ)\d+_.", path.stem):
        log.warning("%s: before the upload, put the study's accession in the name: %s.", path.name, _MAF_NAME)
    software = f"nmrquant {artifact.provenance.package_version}"
    header, *rows = maf_rows(table := read_table(artifact), artifact.shared["identities"], software)
    write_csv(path, list(map(str, header)), rows, separator="\t")
    _tell_of_review(path, table)


def _tell_of_review(path: Path, table: Table) -> None:
    """For a layout that has no place to say it."""
    corrected, rejected = (int(table.marked(mark).sum()) for mark in ("corrected", "rejected"))
    if corrected or rejected:
        message = "%s: values corrected by hand: %d; rejected, and left empty: %d. review.csv lists them."
        log.warning(message, path.name, corrected, rejected)


def _numbers(artifact: Artifact, key: str, names: tuple[str, ...]) -> dict[str, Floats]:
    stacked = np.array([artifact.sample(sample)[key] for sample in artifact.samples])
    return dict(zip(names, np.moveaxis(stacked, 2, 0), strict=True))


def _write_wide(artifact: Artifact, path: Path, table: Table, values: Floats, **last_columns: list[str]) -> None:
    """It has a column of text only for an unsound sample or a review, so that it is otherwise all numbers."""
    records = map(artifact.sample, table.samples)
    notes = [record["note"] if record.get("verdict") == "unsound" else "" for record in records]
    texts = {key: cells for key, cells in {"note": notes, "review": _reviews(table)}.items() if any(cells)}
    texts |= last_columns
    rows = ((name, *row, *cells) for name, row, *cells in zip(table.samples, values, *texts.values(), strict=True))
    write_csv(path, ("sample", *table.headings, *texts), rows)


def _reviews(table: Table) -> list[str]:
    """For each sample, such as `Glycine: corrected accepted; Taurine: rejected`."""
    if table.marks is None:
        return []
    rows = zip(table.marks, table.reviewed, strict=True)
    return [
        "; ".join(f"{table.metabolites[k]}: {marks[k]}" for k in np.flatnonzero(own).tolist()) for marks, own in rows
    ]


def _groups(artifact: Artifact) -> list[str]:
    groups = artifact.shared["sample_groups"]
    return [groups.get(name, "") for name in artifact.samples]


EXPORTS = {
    "concentrations": export_concentrations,
    "wide": export_wide,
    "wide-detected": export_wide_detected,
    "wide-all": export_wide_all,
    "xlsx": export_workbook,
    "metaboanalyst": export_metaboanalyst,
    "maf": export_maf,
}
