"""Where imported entries go, so that the folder still loads afterwards."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from nmrquant.library.catalogue import compound_files, load_library
from nmrquant.library.compound import Compound
from nmrquant.library.names import name_key


@dataclass
class Imported:
    compounds: list[Compound] = field(default_factory=list)
    # A message for each compound that could not be imported.
    failures: list[str] = field(default_factory=list)
    # What the user should know about those that were.
    notes: list[str] = field(default_factory=list)

    def extend(self, other: Imported) -> None:
        self.compounds += other.compounds
        self.failures += other.failures
        self.notes += other.notes


def place_entries(imported: Imported, folder: Path, replace: bool) -> dict[Path, Compound]:
    """A file for each compound. Those that would clash, or overwrite without `replace`, join the failures."""
    existing = compound_files(folder)
    library = load_library([folder] if existing else [])
    placed: dict[Path, Compound] = {}
    seen: dict[str, str] = {}
    overridden = []
    for compound in imported.compounds:
        known = library.get(compound.name)
        identity = name_key(known.name if known else compound.name)
        path = library.paths[known.name] if known else None
        if identity in seen:
            imported.failures.append(f"{compound.name} is the same compound as {seen[identity]}, which was kept.")
        elif path in existing and not replace:
            imported.failures.append(f"{compound.name} is already in {path}. Use --force to replace it.")
        else:
            seen[identity] = compound.name
            overridden += [known.name] if known and path not in existing else []
            placed[path if path in existing else _new_path(folder, compound.name, [*existing, *placed])] = compound
    if overridden:
        more = f" and {len(overridden) - 8} more" if len(overridden) > 8 else ""
        imported.notes.append(f"Where {folder} is used, it overrides the built-in {'; '.join(overridden[:8])}{more}.")
    return placed


def _new_path(folder: Path, name: str, taken: Iterable[Path]) -> Path:
    slug = re.sub(r"[^a-z0-9]+", "-", name.lower()).strip("-")[:80] or "compound"
    stems = {path.stem.lower() for path in taken}
    stem, number = slug, 1
    while stem in stems:
        number += 1
        stem = f"{slug}-{number}"
    return folder / "compounds" / f"{stem}.yaml"
