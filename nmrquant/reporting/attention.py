"""Which samples and metabolites need a look, and why."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np

from nmrquant.reporting.table import Table
from nmrquant.spectra import Floats

# The limit that quality control in metabolomics usually sets for replicates.
POOR_CV = 0.3
# A figure is unusual this many robust standard deviations from the median, in a cohort that is large enough to say.
_UNUSUAL_SDS, _FEWEST_TO_COMPARE = 5, 6


class Case(NamedTuple):
    sample: str = ""
    metabolite: str = ""
    detail: str = ""


@dataclass(frozen=True)
class Concern:
    about: Literal["samples", "metabolites"]
    reason: str
    cases: Sequence[Case] = ()
    advice: str = ""
    is_failure: bool = False
    # It then stands at the top of the page.
    is_unsound: bool = False


@dataclass(frozen=True)
class Column:
    """A column of the page's quality table, with a value for each sample."""

    label: str
    values: Sequence[float | str | None]
    decimals: int = 0
    # The samples in which it is out of bounds, and the concern that this raises.
    flagged: Sequence[int] = field(default_factory=list)
    reason: str = ""
    advice: str = ""

    def concerns(self, samples: Sequence[str]) -> Iterator[Concern]:
        if self.flagged and self.reason:
            cases = [Case(samples[row], detail=self._shown(self.values[row])) for row in self.flagged]
            yield Concern("samples", self.reason, cases, self.advice)

    def _shown(self, value: float | str | None) -> str:
        if value is None or isinstance(value, str):
            return value or ""
        return f"{value:.{self.decimals}f}" if np.isfinite(value) else ""


def unusual(values: Floats, least: float) -> list[int]:
    """The places of the values that lie far from the others, and at least `least` from their median."""
    known = values[np.isfinite(values)]
    if len(known) < _FEWEST_TO_COMPARE:
        return []
    middle = np.median(known)
    spread = 1.4826 * np.median(np.abs(known - middle))
    return np.flatnonzero(np.abs(values - middle) > max(least, _UNUSUAL_SDS * spread)).tolist()


def by_cause(causes: Iterable[tuple[str, str, str]], is_failure: bool = False) -> list[Concern]:
    """One concern for each different cause, from (sample, reason, cause)."""
    cases = defaultdict(list)
    for sample, reason, cause in causes:
        cases[reason, cause].append(Case(sample))
    return [Concern("samples", reason, each, cause, is_failure) for (reason, cause), each in cases.items()]


def metabolite_concerns(table: Table, cv: Floats) -> Iterator[Concern]:
    """Each case names a sample that shows the trouble. Single doubtful values are in `queue`."""
    fitted, levels = (table.status != "failed").any(axis=1).sum(), np.nan_to_num(table.concentration)

    def case(column: int, among: np.ndarray, detail: str) -> Case:
        row = int(np.where(among[:, column], levels[:, column], -np.inf).argmax())
        return Case(table.samples[row], table.metabolites[column], detail)

    if (stuck := table.unconverged.sum(axis=0)).any():
        columns = np.argsort(-stuck, kind="stable")[: np.count_nonzero(stuck)]
        cases = [case(column, table.unconverged, f"{stuck[column]}/{fitted}") for column in columns]
        yield Concern("metabolites", "The chains have not converged", cases, "Do not rely on these intervals.")
    if poor := [column for column in np.argsort(-cv, kind="stable") if cv[column] > POOR_CV]:
        cases = [case(column, table.detected, f"{cv[column]:.0%}") for column in poor]
        advice = "The fit may share a peak differently from tube to tube, or the compound may be unstable."
        yield Concern("metabolites", f"Replicates differ by a CV of over {POOR_CV:.0%}", cases, advice)
