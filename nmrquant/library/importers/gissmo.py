"""GISSMO's spin_simulation.xml: a shift for each proton, and a list of couplings."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from itertools import combinations
from pathlib import Path
from typing import Any
from xml.etree.ElementTree import Element

from nmrquant.errors import DataError
from nmrquant.library.files import validated_compound
from nmrquant.library.importers.destination import Imported
from nmrquant.readers.location import Location
from nmrquant.readers.xml_files import read_xml

# Protons whose values agree to these decimals are taken as equivalent.
SHIFT_DECIMALS = 4
COUPLING_DECIMALS = 2
MOST_SPINS = 200


@dataclass(frozen=True)
class _Matrix:
    shifts_ppm: dict[int, float]
    couplings_hz: dict[frozenset[int], float]
    # GISSMO's "additional couplings": first-order doublings by nuclei outside the matrix, such as 31P.
    doublings_hz: dict[int, list[float]]

    def coupling(self, first: int, second: int) -> float:
        return self.couplings_hz.get(frozenset((first, second)), 0.0)


def import_gissmo(path: Path, *, name: str | None = None, offset_ppm: float = 0.0) -> Imported:
    """The file's first coupling matrix, which is the whole molecule; later ones are the parts it was fitted in."""
    root = read_xml(Location(path))
    element = root.find("coupling_matrix")
    if root.tag != "spin_simulation" or element is None:
        raise DataError(f"{path}: has no <coupling_matrix> in a <spin_simulation>. Give GISSMO's spin_simulation.xml.")
    name = name or _text(root, "name")
    if not name:
        raise DataError(f"{path}: states no <name>. Give --name.")
    try:
        groups, couplings = _spin_system(_matrix(element), offset_ppm)
    except ValueError as error:
        raise DataError(f"{path}: {error}. Save the file from GISSMO again.") from None
    formula = re.match(r"InChI=1S?/([A-Za-z0-9]+)/", _text(root, "InChI"))
    fields = {"name": name, "formula": formula[1] if formula else None, "groups": groups, "couplings_hz": couplings}
    origin = {"source": f"GISSMO {_text(root, 'ID') or path.name}", "evidence": "tabulated"}
    compound = validated_compound(fields | origin, path)
    unfitted = _text(root, "notes/status").lower() == "initial values"
    return Imported([compound], notes=[f"{path}: holds initial values, not yet fitted to a spectrum."] * unfitted)


def _text(root: Element, tag: str) -> str:
    return " ".join(root.findtext(tag, "").split())


def _matrix(element: Element) -> _Matrix:
    shifts = _records(element, "cs", ("index", "ppm"))
    matrix = _Matrix({int(spin): round(ppm, SHIFT_DECIMALS) for spin, ppm in shifts}, {}, defaultdict(list))
    if not 0 < len(shifts) <= MOST_SPINS or len(shifts) != len(matrix.shifts_ppm):
        raise ValueError(f"expected one <cs> for each of 1 to {MOST_SPINS} spins, each with its own index")

    def known(spin: float) -> int:
        if spin not in matrix.shifts_ppm:
            raise ValueError(f"a coupling names spin {spin:g}, which has no <cs>")
        return int(spin)

    for first, second, hz in _records(element, "coupling", ("from_index", "to_index", "value")):
        matrix.couplings_hz[frozenset((known(first), known(second)))] = round(hz, COUPLING_DECIMALS)
    for spin, hz in _records(element, "acc", ("spin_index", "coupling")):
        matrix.doublings_hz[known(spin)].append(round(hz, COUPLING_DECIMALS))
    return matrix


def _records(element: Element, tag: str, keys: tuple[str, ...]) -> list[list[float]]:
    """Early files write the attributes as the element's text."""
    records = []
    for child in element.iter(tag):
        attributes = child.attrib or dict(re.findall(r'(\w+)="([^"]*)"', child.text or ""))
        try:
            values = [float(attributes[key]) for key in keys]
        except KeyError, ValueError:
            values = [math.nan]
        if not all(map(math.isfinite, values)):
            raise ValueError(f"<{tag}> needs numbers for {', '.join(keys)}, but has {attributes}")
        records.append(values)
    return records


def _spin_system(matrix: _Matrix, offset_ppm: float) -> tuple[dict[str, Any], list[tuple[str, str, float]]]:
    groups, sites = {}, []
    by_shift = sorted(matrix.shifts_ppm, key=matrix.shifts_ppm.__getitem__)
    for spins in _classes(by_shift, lambda spin: (matrix.shifts_ppm[spin], *sorted(matrix.doublings_hz[spin]))):
        equivalent = _equivalent_sets(spins, matrix)
        sites += [members[0] for members in equivalent]
        groups[f"H{spins[0]}"] = {
            "shift_ppm": round(matrix.shifts_ppm[spins[0]] - offset_ppm, SHIFT_DECIMALS),
            "spins": {f"H{members[0]}": len(members) for members in equivalent},
            "splittings": [(1, hz) for hz in matrix.doublings_hz[spins[0]] if hz],
        }
    return groups, [(f"H{a}", f"H{b}", hz) for a, b in combinations(sites, 2) if (hz := matrix.coupling(a, b))]


def _equivalent_sets(spins: list[int], matrix: _Matrix) -> list[list[int]]:
    """Split protons of one shift until all in a set couple alike to every proton outside it."""
    others = [other for other in matrix.shifts_ppm if other not in spins]
    sets = _classes(spins, lambda spin: tuple(matrix.coupling(spin, other) for other in others))
    return sets if len(sets) == 1 else [part for members in sets for part in _equivalent_sets(members, matrix)]


def _classes(spins: Iterable[int], key: Callable[[int], Hashable]) -> list[list[int]]:
    classes = defaultdict(list)
    for spin in spins:
        classes[key(spin)].append(spin)
    return list(classes.values())
