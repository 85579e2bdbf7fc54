"""Which candidates get rows in the results: those asked for, and plain finds from the rest of the library."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from nmrquant.fitting.template.plan import FitPlan
from nmrquant.fitting.template.results import SampleFit


def rows_of(plan: FitPlan, finds: Iterable[int]) -> list[int]:
    """The candidates that were asked for, and after them the `finds` among the reserve."""
    return [*plan.rows, *sorted(set(finds) - set(plan.rows))]


def other_matches(plan: FitPlan, fit: SampleFit, rows: Sequence[int]) -> list[dict[str, Any]]:
    """The compounds from outside the panel that are in this fit but have no row, the likeliest first."""
    placed = [
        k
        for k in sorted(set(range(len(fit.findings))) - set(rows))
        if np.isfinite(fit.findings[k].log_odds) and plan.library[k].in_reserve
    ]
    return [
        {
            "name": plan.library[k].name,
            "probability": fit.findings[k].verdict.probability,
            "status": fit.findings[k].verdict.status,
            "ppm": sorted(ppm for ppm in fit.findings[k].fitted_ppm.tolist() if np.isfinite(ppm)),
        }
        for k in sorted(placed, key=lambda k: -fit.findings[k].log_odds)
    ]
