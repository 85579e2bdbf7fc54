"""What the sample sheet says about the study: groups, replicates and subjects."""

from collections import Counter
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from nmrquant.textfiles.sheets import normalise_heading

# The sheet may hold names and dates of birth, so only these columns and those that the config names enter the page.
# `subject` is not among them, because its values identify people.
DEFAULT_FACTOR_COLUMNS = ("group", "sample_type", "batch", "timepoint", "dilution", "standard", "standard_mm")
# The page has this many colours.
_MOST_LEVELS = 12


@dataclass(frozen=True)
class Design:
    """Each list has an entry for each sample."""

    groups: list[str]
    # Replicates share a number, and so do all the samples of one subject.
    origins: list[int]
    subjects: list[int]
    # Those of the chosen columns that sort the samples into a few classes.
    factors: dict[str, list[str]]

    @classmethod
    def of(
        cls,
        samples: Sequence[str],
        sheet: Mapping[str, Mapping[str, str]],
        factor_columns: Collection[str] = DEFAULT_FACTOR_COLUMNS,
    ) -> Design:
        """`replicate_of` holds another sample's name, or any label that replicates share."""
        rows = [sheet.get(name, {}) for name in samples]
        columns = {key: [row.get(key, "") for row in rows] for key in dict.fromkeys(key for row in rows for key in row)}
        blank = [""] * len(samples)
        replicates = [(name, other) for name, other in zip(samples, columns.get("replicate_of", blank), strict=True)]
        people = [
            (name, each and f"\0{each}") for name, each in zip(samples, columns.get("subject", blank), strict=True)
        ]
        factors = {key: cells for key, cells in columns.items() if key in factor_columns and _is_factor(key, cells)}
        origins, subjects = _joined(samples, replicates), _joined(samples, replicates + people)
        return cls(columns.get("group", blank), origins, subjects, factors)

    def without_replicates(self) -> Design:
        """For a fit that gives replicates one amount: their agreement then says nothing, and no CV is computed."""
        return replace(self, origins=list(range(len(self.origins))))

    @property
    def has_replicates(self) -> bool:
        return len(set(self.origins)) < len(self.origins)


def list_factor_columns(named: Sequence[str]) -> list[str]:
    """The keys of the columns that may enter the page. `named` is the config's `report.colour_by`."""
    return [*DEFAULT_FACTOR_COLUMNS, *map(normalise_heading, named)]


def _is_factor(key: str, cells: list[str]) -> bool:
    counts = Counter(filter(None, cells))
    return bool(counts) if key == "group" else 1 < len(counts) <= _MOST_LEVELS and 2 * len(counts) <= counts.total()


def _joined(samples: Sequence[str], links: list[tuple[str, str]]) -> list[int]:
    """The same number for all the samples that a chain of links joins."""
    parents: dict[str, str] = {}

    def root(name: str) -> str:
        while name in parents:
            name = parents[name]
        return name

    for name, other in links:
        if other and root(name) != root(other):
            parents[root(name)] = root(other)
    numbers: dict[str, int] = {}
    return [numbers.setdefault(root(name), len(numbers)) for name in samples]
