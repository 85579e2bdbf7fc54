"""Matching the rows of a sample sheet to the spectra, in both directions."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from difflib import get_close_matches
from math import isfinite, nan
from pathlib import Path
from unicodedata import normalize

from nmrquant.errors import DataError
from nmrquant.textfiles.tables import tidy

# A cell may repeat the unit of its column.
_UNIT_SUFFIXES = {"standard_mM": r"(mM|mmol/[Ll])$", "dilution": r"(x|×|-?fold)$"}


class MissingCellError(DataError):
    """The sheet gives other samples a value, and none to this one. Only this sample fails."""


@dataclass(frozen=True)
class MatchedSheet:
    # By the spectrum's name, then by lower-cased column.
    rows: dict[str, dict[str, str]] = field(default_factory=dict)
    warnings: tuple[str, ...] = ()
    # Which columns are used and which are not, as a sentence.
    columns: str = ""
    # By our column: the error for a stage that needs it, where the sheet has a heading that may or may not mean it.
    mistakable: dict[str, str] = field(default_factory=dict)
    file_name: str = ""
    # The `sample` cell of each spectrum's row.
    row_names: dict[str, str] = field(default_factory=dict)
    # The rows that match no spectrum, by their `sample` cell.
    unmatched_rows: dict[str, dict[str, str]] = field(default_factory=dict)
    # Those of our columns that have a value in some row, matched or not.
    filled_columns: frozenset[str] = frozenset()

    def row(self, sample: str) -> dict[str, str]:
        """Empty if the sample has no row."""
        return self.rows.get(sample, {})

    def get_number(self, sample: str, column: str, positive: bool = True) -> float | None:
        """None for an empty cell or a missing row. Raises DataError for any other cell that is not such a number."""
        if cause := self.mistakable.get(column.lower()):
            raise DataError(cause)
        text = self.row(sample).get(column.lower(), "")
        if not text:
            return None
        try:
            value = float(re.sub(_UNIT_SUFFIXES.get(column, ""), "", normalize("NFKC", text)))
        except ValueError:
            value = nan
        if not isfinite(value) or (positive and value <= 0):
            raise DataError(
                f"{self.file_name}: {column} of {sample} is '{text}'. Write a {'positive ' * positive}number without a "
                "unit."
            )
        return value

    def require_cell(self, sample: str, column: str) -> None:
        """Raise MissingCellError if `column` has a value in some row, but not for `sample`."""
        if column.lower() not in self.filled_columns or self.row(sample).get(column.lower()):
            return
        if sample in self.rows:
            raise MissingCellError(
                f"{self.file_name}: the {column} cell of the row '{self.row_names[sample]}' is empty, while other rows "
                "have a value. Fill it in."
            )
        nearest = get_close_matches(sample, self.unmatched_rows, 1, 0.5)
        remedy = f"Add one, or correct the row '{nearest[0]}', which matches no spectrum" if nearest else "Add one"
        raise MissingCellError(f"{self.file_name} has no row for '{sample}', so its {column} is unknown. {remedy}.")


def match_sheet(
    path: Path,
    rows: Mapping[str, dict[str, str]],
    samples: Sequence[str],
    aliases: Mapping[str, Sequence[str]] | None = None,
) -> MatchedSheet:
    """Match exactly, then by `_normalise_name`, then in any letter case, as long as one candidate is on each side.

    A spectrum that is left takes the row of one of its `aliases`. The repeats in one folder have an alias in common.
    """
    row_of = {sample: sample for sample in samples if sample in rows}
    for key in _NAME_KEYS:
        taken = set(row_of.values())
        spare_rows = _index_unique([name for name in rows if name not in taken], key)
        spare_samples = _index_unique([sample for sample in samples if sample not in row_of], key)
        row_of |= {sample: spare_rows[each] for each, sample in spare_samples.items() if each in spare_rows}
    taken = set(row_of.values())
    for key in _NAME_KEYS:
        spare_rows = _index_unique([name for name in rows if name not in taken], key)
        for sample, names in (aliases or {}).items():
            if sample not in row_of and (matches := [spare_rows[key(n)] for n in names if key(n) in spare_rows]):
                row_of[sample] = matches[0]

    used = set(row_of.values())
    without_spectrum = [name for name in rows if name not in used]
    without_row = [sample for sample in samples if sample not in row_of]
    hint = _lost_zeros_hint(without_spectrum, without_row)
    if not row_of:
        raise DataError(
            f"{path}: no row matches a spectrum. The sheet names {listed(without_spectrum)}; the spectra are "
            f"{listed(without_row)}. Put the spectra's names in the `sample` column.{hint}"
        )
    warnings = []
    if without_spectrum:
        warnings.append(f"{path.name} has rows that match no spectrum: {listed(without_spectrum)}.{hint}")
    if without_row:
        warnings.append(f"{path.name} has no row for these spectra: {listed(without_row)}.")
    return MatchedSheet(
        {sample: rows[row_of[sample]] for sample in samples if sample in row_of},
        tuple(warnings),
        file_name=path.name,
        row_names=row_of,
        unmatched_rows={name: rows[name] for name in without_spectrum},
    )


def link_replicates(sheet: MatchedSheet) -> MatchedSheet:
    """Spectra that share a row are replicates. A `replicate_of` that names a row comes to name its first spectrum."""
    first_samples = {_normalise_name(name): sample for sample, name in reversed(sheet.row_names.items())}
    spectrum_counts, rows = Counter(sheet.row_names.values()), {}
    for sample, row in sheet.rows.items():
        name = sheet.row_names[sample]
        origin = row.get("replicate_of") or (name if spectrum_counts[name] > 1 else "")
        rows[sample] = row | {"replicate_of": first_samples.get(_normalise_name(origin), origin)} if origin else row
    return replace(sheet, rows=rows)


def listed(names: Sequence[str], most: int = 10) -> str:
    """Names for a message, cut short if there are many."""
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(names[:most]) + rest if names else "nothing"


def _normalise_name(name: str) -> str:
    """As a sheet's cell is read, and without the apostrophe that our tables put before `=`, `+`, `-` and `@`."""
    return re.sub(r"^'\s*(?=[=+\-@])", "", tidy(normalize("NFC", name)))


_NAME_KEYS: tuple[Callable[[str], str], ...] = (_normalise_name, lambda name: _normalise_name(name).casefold())


def _index_unique(names: Sequence[str], key: Callable[[str], str]) -> dict[str, str]:
    counts = Counter(map(key, names))
    return {key(name): name for name in names if counts[key(name)] == 1}


def _lost_zeros_hint(row_names: Sequence[str], samples: Sequence[str]) -> str:
    padded = {sample.lstrip("0"): sample for sample in samples if sample.isdecimal()}
    name = next((name for name in row_names if name in padded), None)
    return f" A spreadsheet may have turned {padded[name]} into {name}: format that column as text." if name else ""
