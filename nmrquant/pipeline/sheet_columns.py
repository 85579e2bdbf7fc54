"""Which of a sample sheet's columns are ours. A heading that comes close is used or reported, never just dropped."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import Path
from typing import Any
from unicodedata import normalize

from nmrquant.config.input import SHEET_COLUMNS
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline.sheet import MatchedSheet, listed
from nmrquant.textfiles.sheets import plain_heading
from nmrquant.textfiles.tables import require_readable

_OURS = {column.lower(): column for column in SHEET_COLUMNS}
_STANDARD, _LEVEL = "(internal_?)?(standard|std)|istd", "conc|concentration"
# Headings that can only mean our column, as `plain_heading` spells them.
_MEANS = {
    "group": "group_?(name|label)?|groups|sample_?group",
    "replicate_of": "replicate_?of",
    "subject": "subject_?(id|name)?",
    "dilution": "(sample_)?(dilution|dil)_?(factor|fold)?(_x)?|fold_dilution",
    "standard": f"({_STANDARD})(_?name)?",
    "standard_mm": f"(({_STANDARD})_?({_LEVEL})?|({_LEVEL})_(of_)?({_STANDARD}))_?(in_)?(mm|mmol_l)",
}
# Headings that may mean it.
_MAY_MEAN = {
    "group": "class|condition|treatment|cohort|category|diagnosis|phenotype|gruppe|groupe|grupo",
    "replicate_of": "(technical_)?replicates?(_id)?|(repeat|duplicate)_of",
    "subject": "(patient|donor|participant|animal|individual)(_?id)?",
    "dilution": "df|(.*_)?(dil|dilut[^_]*|diluci[^_]*|verd(ü|ue)nnung[^_]*)(_.*)?",
    "standard_mm": f"(.*_)?({_STANDARD}|tm?sp|dss)(_.*|{_LEVEL}|[µμum]m)?|(is|ref|reference)_({_LEVEL}|[µμum]m)(_.*)?",
}
_NOT_AN_AMOUNT = re.compile("(.*_)?(date|time|by|lot|batch|id|dev|deviation|error|hz|ppm|width|area)(_.*)?")
_MISSPELT = 0.8  # of difflib's similarity
# Ignoring one of these would make every concentration wrong.
_SCALES = ("dilution", "standard_mm")
_LABELS = ("group", "subject", "replicate_of")
# Case tells genotypes apart (AA, Aa and aa; AaBb), and may tell single letters apart.
_CASE_SENSITIVE_LABEL = re.compile(r"(?<![a-z])(([a-z])\2)+(?![a-z])|^.$")
_OTHER_UNIT = re.compile("(.*_)?([µμun](m|mol)|[µμum]?g_[dm]?l)(_.*)?")


def with_our_columns(
    sheet: MatchedSheet, headings: Mapping[str, str], chosen: Mapping[Any, str], path: Path
) -> MatchedSheet:
    """`headings` has each column's heading as typed, and `chosen` is the config's `input.columns`."""
    others = {key: typed for key, typed in headings.items() if key != "sample"}
    key_of = _our_keys(sheet, others, chosen, path)
    unused = {key: typed for key, typed in others.items() if key not in key_of.values()}
    # A label such as 1,200 is ambiguous only as a number.
    require_readable(
        row[key]
        for row in sheet.rows.values()
        for ours, key in key_of.items()
        if ours not in _LABELS or row[key].startswith("=")
    )
    renamed = {key: key for key in unused if key not in _OURS} | key_of
    rows, unmatched_rows = (
        {sample: {ours: str(row[key]) for ours, key in renamed.items()} for sample, row in each.items()}
        for each in (sheet.rows, sheet.unmatched_rows)
    )
    _unify_label_case(rows)
    filled = frozenset(ours for row in (*rows.values(), *unmatched_rows.values()) for ours in key_of if row[ours])
    warnings, mistakable = [*sheet.warnings, *_spelled_twice(rows, path)], {}
    for key, typed in unused.items():
        if (column := _may_mean(plain_heading(key), [ours for ours in _OURS if ours not in key_of])) is None:
            continue
        doubt = f"the column '{typed}' is not used, but may be meant as {_OURS[column]}"
        remedy = f"If it is, head it {_OURS[column]} or set `input.columns: {{{_OURS[column]}: {typed!r}}}`"
        remedy += ", with its values in mM" * (column == "standard_mm")
        warnings.append(f"{path.name}: {doubt}. {remedy}.")
        if column in _SCALES and _holds_amounts(sheet, key):
            mistakable[column] = (
                f"{path}: {doubt}. {remedy}. If not, rename it, or add an empty column {_OURS[column]}."
            )
    used = {"sample": headings["sample"]} | {_OURS[column]: others[key] for column, key in key_of.items()}
    shown = [ours if typed.lower() == ours.lower() else f"'{typed}' as {ours}" for ours, typed in used.items()]
    columns = f"Columns used: {', '.join(shown)}. Not used: {listed(list(unused.values()), 30)}."
    return replace(
        sheet,
        rows=rows,
        warnings=tuple(warnings),
        columns=columns,
        mistakable=mistakable,
        unmatched_rows=unmatched_rows,
        filled_columns=filled,
    )


def _our_keys(sheet: MatchedSheet, others: Mapping[str, str], chosen: Mapping[Any, str], path: Path) -> dict[str, str]:
    """The sheet's key for each of our columns that it has: as chosen, or exactly ours, or one that means it."""
    key_of = {column.lower(): _chosen_key(column, heading, others, path) for column, heading in chosen.items()}
    key_of = {column: column for column in _OURS if column in others and column not in key_of.values()} | key_of
    for column in _OURS:
        pattern = _MEANS.get(column, column)
        meant = [key for key in others if key not in key_of.values() and re.fullmatch(pattern, plain_heading(key))]
        # A bare `standard` holds names. Numbers under a heading like it are concentrations of unknown unit.
        meant = [key for key in meant if column != "standard" or not _holds_amounts(sheet, key)]
        if column not in key_of and len(meant) > 1:
            raise DataError(
                f"{path}: '{others[meant[0]]}' and '{others[meant[1]]}' both mean {_OURS[column]}. Remove one, or "
                "choose with input.columns."
            )
        if column not in key_of and meant:
            key_of[column] = meant[0]
    return key_of


def _chosen_key(column: str, heading: str, headings: Mapping[str, str], path: Path) -> str:
    keys = [key for key, typed in headings.items() if typed == heading]
    keys = keys or [key for key in headings if plain_heading(key) == plain_heading(heading)]
    if len(keys) != 1:
        raise ConfigError(
            f"input.columns.{column}: '{heading}' must head exactly one column of {path}. Its headings are "
            f"{listed(list(headings.values()), 30)}."
        )
    if column == "standard_mM" and _OTHER_UNIT.fullmatch(plain_heading(heading)):
        raise ConfigError(
            f"input.columns.{column}: '{heading}' is not in mM. Convert the column and its heading to mM."
        )
    return keys[0]


def _may_mean(heading: str, columns: list[str]) -> str | None:
    if _NOT_AN_AMOUNT.fullmatch(heading):
        columns = [column for column in columns if column in _LABELS]
    by_pattern = (column for column in columns if re.fullmatch(_MAY_MEAN.get(column, column), heading))
    likeness = {column: SequenceMatcher(None, heading, column).ratio() for column in columns}
    likest = max(likeness, key=likeness.__getitem__, default=None)
    return next(by_pattern, likest if likest and likeness[likest] >= _MISSPELT else None)


def _holds_amounts(sheet: MatchedSheet, key: str) -> bool:
    """Numbers, also as in `1:10` or `0.5 mM`."""
    cells = [row[key] for row in sheet.rows.values() if row[key]]
    return sum(bool(re.match(r"[x×]?\.?\d[\d.,:/ ]*(\w{0,4}|mmol/L)$", cell)) for cell in cells) > len(cells) / 2


def _unify_label_case(rows: Mapping[str, dict[str, str]]) -> None:
    """Give `Control`, `control` and `control.` their commonest spelling, in place."""
    for column in ("group", "subject"):
        spellings: dict[str, str] = {}
        counts = Counter(cell for row in rows.values() if (cell := row.get(column)))
        keys = {cell: normalize("NFKC", cell).casefold().removesuffix(".") for cell in counts}
        for cell in sorted(counts, key=lambda cell: (-counts[cell], cell)):
            spellings.setdefault(keys[cell], cell)
        for row in rows.values():
            if (cell := row.get(column)) and not _CASE_SENSITIVE_LABEL.search(keys[cell]):
                row[column] = spellings[keys[cell]]


def _spelled_twice(rows: Mapping[str, Mapping[str, str]], path: Path) -> Iterator[str]:
    """For the labels that are alike, but may differ on purpose."""
    for column in _LABELS:
        samples_by_spelling: dict[str, dict[str, str]] = defaultdict(dict)
        for sample, row in rows.items():
            if cell := row.get(column):
                key = re.sub(r"[\s_]|(?<=\w)-(?=\w)|\.$", "", normalize("NFKC", cell).casefold())
                samples_by_spelling[key].setdefault(cell, sample)
        for samples in samples_by_spelling.values():
            if len(samples) > 1:
                # The warning enters the report, which must not name a subject.
                shown = [
                    f"that of {name}" if column == "subject" else repr(cell) for cell, name in sorted(samples.items())
                ]
                yield (
                    f"{path.name}: {' and '.join(shown)} under {column} count as different. If they are one, spell "
                    "them alike."
                )
