"""A table in MetaboAnalyst's layout, and what had to change for that."""

import re
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from nmrquant.errors import DataError

# Its data check wants two classes or more, each with this many samples.
FEWEST_IN_CLASS = 3
# In any letter case, these may have any size, and count as neither of the two.
_EXEMPT_CLASSES = ("qc", "blank")


class Upload(NamedTuple):
    header: list[str]
    rows: Iterator[list[object]]
    warnings: list[str]


def upload(
    samples: Sequence[str], groups: Sequence[str], features: Sequence[str], values: Callable[[int], Sequence[float]]
) -> Upload:
    """A row a sample, with `values` of its number. Names are spelled as MetaboAnalyst keeps them."""
    kept, warnings = _in_usable_classes(samples, groups)
    classes = sorted({groups[number] for number in kept})
    # It drops a row that has no class.
    class_names = dict(zip(classes, _distinct(_ascii(each or "ungrouped") for each in classes), strict=True))
    names = _distinct(re.sub(r"[^\w.@-]", "", _ascii(name).replace(" ", "_")).lstrip("@-") for name in samples)
    headings = _distinct(map(_ascii, features))
    spellings = {
        "samples": [(samples[number], names[number]) for number in kept],
        "groups": [pair for pair in class_names.items() if pair[0]],
        "columns": list(zip(features, headings, strict=True)),
    }
    for kind, pairs in spellings.items():
        if changed := [f"{old!r} is {new!r}" for old, new in pairs if old != new]:
            warnings.append("\n  ".join([f"These {kind} are renamed for MetaboAnalyst:", *changed]))
    rows = ([names[number], class_names[groups[number]], *values(number)] for number in kept)
    return Upload(["Sample", "Class", *headings], rows, warnings)


def _in_usable_classes(samples: Sequence[str], groups: Sequence[str]) -> tuple[list[int], list[str]]:
    """The numbers of the samples to write, and warnings."""
    sizes, warnings = Counter(group for group in groups if group.lower() not in _EXEMPT_CLASSES), []
    if not any(sizes) or max(sizes.values()) < 2:
        raise DataError(
            f"MetaboAnalyst needs classes of {FEWEST_IN_CLASS} or more samples. Name them in the `group` column of the "
            "sample sheet (input.samples) and run again, or export another format."
        )
    fewest = FEWEST_IN_CLASS
    if sum(size >= fewest for size in sizes.values()) < 2:
        fewest = 2
        warnings.append(
            f"MetaboAnalyst compares two or more classes of {FEWEST_IN_CLASS} samples. This table has fewer."
        )
    small_classes = {group for group, size in sizes.items() if size < fewest}
    pairs = zip(samples, groups, strict=True)
    small = [f"{name} ({group or 'no group'})" for name, group in pairs if group in small_classes]
    if small:
        warnings.append(f"Left out, because MetaboAnalyst refuses so small a class: {', '.join(small)}.")
    return [number for number, group in enumerate(groups) if group not in small_classes], warnings


def _ascii(text: str) -> str:
    """Greek letters are spelled out, and accents dropped."""

    def spelled(letter: str) -> str:
        name = unicodedata.name(letter, "")
        return name.split()[-1].lower() if name.startswith("GREEK") else letter

    plain = "".join(map(spelled, unicodedata.normalize("NFKD", text))).encode("ascii", "ignore").decode()
    return " ".join(plain.split())


def _distinct(names: Iterable[str]) -> list[str]:
    """A name that is empty, or already taken, gets its place in the list added."""
    taken: dict[str, None] = {}
    for place, name in enumerate(names, 1):
        while not name or name in taken:
            name = f"{name}_{place}"
        taken[name] = None
    return list(taken)
