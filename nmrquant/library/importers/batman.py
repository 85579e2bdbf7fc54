"""BATMAN's multi_data.csv: a row a multiplet."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from nmrquant.errors import ConfigError, DataError
from nmrquant.library.compound import Compound
from nmrquant.library.files import validated_compound
from nmrquant.library.importers.batman_cells import area_in, codes_in, number_in, numbers_in
from nmrquant.library.importers.destination import Imported
from nmrquant.library.importers.sticks import deconvolved, empirical_group, group_of, narrowest_line_hz
from nmrquant.library.names import name_key, nearest_names
from nmrquant.library.simulation import Lines
from nmrquant.readers import discover, read
from nmrquant.spectra import Spectrum
from nmrquant.textfiles.tables import find_table

COLUMNS = (
    "Metabolite",
    "pos_in_ppm",
    "couple_code",
    "J_constant",
    "relative_intensity",
    "overwrite_pos",
    "overwrite_truncation",
    "Include_multiplet",
)
EMPIRICAL, RASTER = -1, -2
# BATMAN's truncation is a hard bound on a shift, and a spread is a standard deviation.
SPREADS_IN_BOUND = 3
RASTER_FOLDER = "PureSpectraTemplate"


@dataclass(frozen=True)
class Table:
    """A table's file, and what it takes to read it. `mhz` is the field of its raster spectra."""

    path: Path
    rasters: Path | None = None
    mhz: float | None = None
    offset_ppm: float = 0.0


@dataclass(frozen=True)
class MultipletRow:
    table: Table
    line: int
    cells: dict[str, str]

    def number(self, column: str) -> float | None:
        try:
            return number_in(self.cells, column)
        except ValueError as error:
            raise DataError(f"{self.table.path}: line {self.line}: {error}") from None


def import_batman(
    path: Path,
    *,
    only: Collection[str] = (),
    rasters: Path | None = None,
    mhz: float | None = None,
    offset_ppm: float = 0.0,
) -> Imported:
    """Entries for the metabolites in `only`, or for all."""
    imported = Imported()
    for name, rows in _chosen(rows_by_name(Table(path, rasters, mhz, offset_ppm)), only, path).items():
        try:
            if compound := compound_of(name, rows):
                imported.compounds.append(compound)
            else:
                imported.notes.append(f"{name}: passed over, since none of its rows has Include_multiplet 1.")
        except DataError as error:
            imported.failures.append(str(error))
    return imported


def rows_by_name(source: Table) -> dict[str, list[MultipletRow]]:
    path = source.path
    table = find_table(path, lambda cells: len(cells) >= len(COLUMNS) and any("ppm" in cell.lower() for cell in cells))
    if table is None or len(table.rows) < 2:
        raise DataError(f"{path}: is no BATMAN table. Expected the header {','.join(COLUMNS)}, then a row a multiplet.")
    (_, header), *body = table.rows
    width = max(index for index, heading in enumerate(header) if heading) + 1
    places = _places(header[:width], path)
    rows: dict[str, list[MultipletRow]] = {}
    for number, cells in body:
        if cells == header or (cells[0].startswith(("#", "%")) and not any(cells[1:])):
            continue
        if len(cells) <= max(places) or any(cells[width:]):
            raise DataError(
                f"{path}: line {number} has {len(cells)} cells, but the header has {width}. "
                'Put quotes around names and lists that hold commas, as in "1,1".'
            )
        if not cells[places[0]]:
            raise DataError(f"{path}: line {number} names no metabolite. Repeat the name on each of its rows.")
        row = MultipletRow(source, number, {column: cells[at] for column, at in zip(COLUMNS, places, strict=True)})
        rows.setdefault(cells[places[0]], []).append(row)
    return rows


def _places(header: list[str], path: Path) -> list[int]:
    """Where each of COLUMNS is: by its heading if all have theirs, and otherwise where BATMAN would read it."""
    keys = [name_key(heading).replace("noofprotons", "relativeintensity") for heading in header]
    wanted = [name_key(column) for column in COLUMNS]
    if set(wanted) <= set(keys):
        return [keys.index(key) for key in wanted]
    old_layout = len(keys) == len(COLUMNS) + 1 and not keys[7].startswith("include")
    places = [0, 1, 2, 3, 4, 5, 7, 8] if old_layout else list(range(len(COLUMNS)))
    moved = any(key in keys and keys.index(key) != place for key, place in zip(wanted, places, strict=True))
    if moved or len(keys) < len(COLUMNS) or "ppm" not in keys[1]:
        raise DataError(f"{path}: its columns are not BATMAN's. Expected, in this order: {','.join(COLUMNS)}.")
    return places


def _chosen(rows: dict[str, list[MultipletRow]], only: Collection[str], path: Path) -> dict[str, list[MultipletRow]]:
    names = {name_key(name): name for name in rows}
    for name in only:
        if name_key(name) not in names:
            nearest = "; ".join(nearest_names(name, names)) or "none"
            raise ConfigError(f"--only: {name!r} is not in {path}. Nearest: {nearest}.")
    wanted = set(map(name_key, only))
    return {name: found for name, found in rows.items() if not only or name_key(name) in wanted}


def compound_of(name: str, rows: list[MultipletRow]) -> Compound | None:
    """It has a group for each row that is included, in their order."""
    first = rows[0]
    groups: dict[str, dict[str, Any]] = {}
    fields: dict[str, Any] = {"name": name, "source": f"BATMAN table {first.table.path.name}"}
    for each in rows:
        row, table, label = each.cells, each.table, f"m{len(groups) + 1}"
        try:
            if _included(row):
                groups[label] = _group(row, label, table)
                fields |= {"measured_mhz": table.mhz} if codes_in(row) == [RASTER] else {}
        except (ValueError, DataError) as error:
            raise DataError(f"{table.path}: line {each.line} ({name}): {error}") from None
    if not groups:
        return None
    kind = "empirical" if any("lines" in group for group in groups.values()) else "first_order"
    return validated_compound(
        fields | {"kind": kind, "groups": groups}, f"{first.table.path}: {name} (line {first.line})"
    )


def _included(row: dict[str, str]) -> bool:
    """BATMAN drops a row with an empty flag; here that would lose protons unseen."""
    if not row["Include_multiplet"]:
        raise ValueError("Include_multiplet is empty. Write 1 to use the row, or 0.")
    return number_in(row, "Include_multiplet") == 1


def _group(row: dict[str, str], label: str, table: Table) -> dict[str, Any]:
    centre_ppm = number_in(row, "overwrite_pos")
    centre_ppm = number_in(row, "pos_in_ppm") if centre_ppm is None else centre_ppm
    if centre_ppm is None:
        raise ValueError("pos_in_ppm is not set. Give the multiplet's centre.")
    centre_ppm -= table.offset_ppm
    codes = codes_in(row)
    if codes == [EMPIRICAL]:
        group = _empirical(row, centre_ppm, label)
    elif codes == [RASTER]:
        group = _raster(row, centre_ppm, label, table)
    else:
        group = {"shift_ppm": round(centre_ppm, 6), "splittings": _splittings(row)} | group_of(area_in(row), label)
    if bound_ppm := number_in(row, "overwrite_truncation"):
        group["spread_ppm"] = float(f"{bound_ppm / SPREADS_IN_BOUND:.3g}")
    return group


def _splittings(row: dict[str, str]) -> list[tuple[int, float]]:
    codes = codes_in(row)
    if codes == [0]:
        return []
    couplings_hz = numbers_in(row, "J_constant")
    if len(codes) != len(couplings_hz) or min(codes) < 0:
        raise ValueError(
            f"couple_code {row['couple_code']!r} does not go with J_constant {row['J_constant']!r}. "
            "Give one J for each code of 0 or more."
        )
    return [(code, hz) for code, hz in zip(codes, couplings_hz, strict=True) if code]


def _empirical(row: dict[str, str], origin_ppm: float, label: str) -> dict[str, Any]:
    offsets_hz, areas = numbers_in(row, "J_constant"), numbers_in(row, "relative_intensity")
    if len(offsets_hz) != len(areas) or min(areas, default=0) < 0 or not any(areas):
        raise ValueError(
            f"an empirical multiplet needs a positive area for each offset, but has {len(offsets_hz)} offsets "
            f"in J_constant and the areas {row['relative_intensity']!r}."
        )
    # The offsets stay about BATMAN's own origin: moving it to their centre of mass would need the field.
    lines = [(hz, area / sum(areas)) for hz, area in zip(offsets_hz, areas, strict=True) if area]
    return {"shift_ppm": round(origin_ppm, 6), "lines": lines} | group_of(sum(areas), label)


def _raster(row: dict[str, str], centre_ppm: float, label: str, table: Table) -> dict[str, Any]:
    limits = sorted(numbers_in(row, "J_constant"))
    if len(limits) != 2:
        raise ValueError(f"a raster multiplet needs two ppm limits in J_constant, not {row['J_constant']!r}.")
    spectrum = _raster_spectrum(row["Metabolite"], table)
    cut = (spectrum.ppm >= limits[0]) & (spectrum.ppm <= limits[1])
    ppm, intensity = spectrum.ppm[cut], spectrum.real[cut]
    if len(ppm) < 5 or intensity.max() <= max(intensity.min(), 0):
        raise ValueError(f"its raster spectrum shows nothing from {limits[0]} to {limits[1]} ppm. Correct the limits.")
    width_hz = narrowest_line_hz(ppm, intensity, spectrum.mhz, 0.3 * intensity.max())
    lines = deconvolved(ppm, intensity, spectrum.mhz, width_hz)
    placed = Lines(lines.ppm - np.mean(limits) + centre_ppm, lines.protons * area_in(row) / lines.protons.sum())
    return empirical_group(placed, spectrum.mhz, label)


def _raster_spectrum(name: str, table: Table) -> Spectrum:
    if table.mhz is None:
        raise ValueError("a raster multiplet needs the field at which it was measured. Give --mhz.")
    beside = table.path.resolve().parent
    folders = [table.rasters] if table.rasters else [beside / RASTER_FOLDER, beside.parent / RASTER_FOLDER]
    files = [file for folder in folders for file in folder.glob("*") if file.name.lower() == f"{name.lower()}.txt"]
    if not files:
        raise ValueError(f"its raster {name}.txt is not in {' or '.join(map(str, folders))}. Give --rasters.")
    spectrum = read(discover(files[:1]).sources[0], table.mhz)
    if not isinstance(spectrum, Spectrum):
        raise ValueError(f"{files[0]} is a FID. A raster is two columns: ppm and intensity.")
    return spectrum
