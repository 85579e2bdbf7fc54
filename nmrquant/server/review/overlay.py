"""deconvolve.h5 as a run would write it, for the samples and rows that a review has changed so far."""

import json
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.artifacts.provenance import to_json
from nmrquant.fitting.template.candidates import Candidate
from nmrquant.fitting.template.results import NOT_OBSERVABLE


class Values(dict[str, Any]):
    """As a `Record` gives them back."""

    @classmethod
    def of(cls, values: Mapping[str, Any]) -> Values:
        return cls({k: v if isinstance(v, np.ndarray) else json.loads(to_json(v)) for k, v in values.items()})

    def part(self, name: str, index: Any) -> Any:
        return self[name][index]


class Overlay:
    """It reads like the artifact, so that the stages' own code turns it into concentrations and curves."""

    def __init__(self, stored: Artifact, rows: Sequence[Candidate]) -> None:
        self.stored, self.samples, self.provenance = stored, stored.samples, stored.provenance
        self.shared: dict[str, list[Any]] = {
            "metabolites": [candidate.name for candidate in rows],
            "compounds": [candidate.compound.name for candidate in rows],
            "groups": [list(candidate.compound.groups) for candidate in rows],
        }
        self.refitted: dict[str, Values] = {}

    def __contains__(self, sample: str) -> bool:
        return sample in self.stored

    def sample(self, name: str) -> Mapping[str, Any]:
        """One that was not refitted has no numbers in the rows that were added."""
        if name in self.refitted:
            return self.refitted[name]
        record = self.stored.sample(name)
        if not (added := len(self.shared["metabolites"]) - record.shape("estimates")[0]):
            return record
        estimates = np.vstack([record["estimates"], [NOT_OBSERVABLE[:5]] * added])
        return Values(record, estimates=estimates, statuses=[*record["statuses"], *[NOT_OBSERVABLE.status] * added])
