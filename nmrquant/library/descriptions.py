"""The library as text for a terminal."""

from collections.abc import Iterable, Sequence

from nmrquant.library.catalogue import Library
from nmrquant.library.compound import EVIDENCE_MEANINGS, Compound
from nmrquant.library.drawing import extent
from nmrquant.library.names import name_key, spellings
from nmrquant.library.panel import Level
from nmrquant.library.simulation import simulate


def listing(library: Library, matrix: str | None = None, search: str = "") -> list[list[str]]:
    """A header, then a row for each compound of the matrix's panel that has `search` in one of its names."""
    levels = library.panel(matrix).compounds if matrix else {}
    rows = [["name", "kind", "formula", "hmdb", "protons", *["typical_mM"] * bool(matrix), "evidence"]]
    for compound in library.compounds:
        if matrix and compound.name not in levels:
            continue
        if any(name_key(search) in name_key(name) or search.lower() in name.lower() for name in spellings(compound)):
            row = [compound.name, compound.kind, compound.formula or "", compound.identifiers.get("hmdb", "")]
            level = [f"{levels[compound.name].typical_mM or ''}"] if matrix else []
            rows.append([*row, f"{compound.protons:.3g}", *level, compound.evidence])
    return rows


def aligned(rows: Iterable[Sequence[str]]) -> str:
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join("  ".join(map(str.ljust, row, widths, strict=True)).rstrip() for row in rows)


def description(library: Library, compound: Compound, mhz: float, ph: float) -> str:
    panels = {matrix: library.panel(matrix).compounds.get(compound.name) for matrix in library.matrices}
    measured = f", measured at {compound.measured_mhz:g} MHz" if compound.measured_mhz else ""
    facts = {
        "name": compound.name,
        "synonyms": "; ".join(compound.synonyms),
        "formula": compound.formula or "",
        "mass": f"{compound.mass_g_mol:g} g/mol" if compound.mass_g_mol else "",
        **{str(database): value for database, value in compound.identifiers.items()},
        "kind": compound.kind + measured,
        "source": compound.source,
        "checked": compound.checked,
        "evidence": f"{compound.evidence}: {EVIDENCE_MEANINGS[compound.evidence]}",
        "additive": "yes" * compound.additive,
        "panels": ", ".join(_level(matrix, level) for matrix, level in panels.items() if level),
        "couplings": ", ".join(f"{first}-{second} {hz:g} Hz" for first, second, hz in compound.couplings_hz),
        "file": str(library.paths[compound.name]),
    }
    head = aligned((label, " ".join(fact.split())) for label, fact in facts.items() if fact)
    return f"{head}\n\nAt {mhz:g} MHz and pH {ph:g}, with DSS at 0 ppm:\n{aligned(_group_rows(compound, mhz, ph))}"


def differences(former: Compound, fitted: Compound) -> list[list[str]]:
    """A header, then a row for each shift and coupling of an entry before and after a fit."""
    rows = [["", "before", "after", ""]]
    for name, group in former.groups.items():
        rows.append([name, f"{group.shift_ppm:.4f}", f"{fitted.groups[name].shift_ppm:.4f}", "ppm"])
    for (first, second, former_hz), (*_, hz) in zip(former.couplings_hz, fitted.couplings_hz, strict=True):
        rows.append([f"{first}-{second}", f"{former_hz:.2f}", f"{hz:.2f}", "Hz"])
    return rows


def _level(matrix: str, level: Level) -> str:
    return f"{matrix} ({level.typical_mM:g} mM)" if level.typical_mM else matrix


def _group_rows(compound: Compound, mhz: float, ph: float) -> list[list[str]]:
    shifts_ppm = [group.shift_at(ph) for group in compound.groups.values()]
    rows = [["group", "shift_ppm", "protons", "lines_ppm", "spread_ppm", "width_hz", "response", "pKa"]]
    for (name, group), lines in zip(compound.groups.items(), simulate(compound, mhz, shifts_ppm), strict=True):
        numbers = [f"{value:g}" for value in (group.spread_ppm, group.width_hz, group.response)]
        span = "{:.3f} to {:.3f}".format(*extent(lines))
        pkas = " ".join(f"{step.pka:g}" for step in group.titration)
        rows.append([name, f"{group.shift_at(ph):.4f}", f"{group.protons:.3g}", span, *numbers, pkas])
    return rows
