"""How well replicates agree."""

from collections import defaultdict
from collections.abc import Hashable, Sequence

import numpy as np

from nmrquant.spectra import Floats, Mask


def replicate_cv(table: Floats, origins: Sequence[Hashable], detected: Mask | None = None) -> Floats:
    """Each feature's coefficient of variation, pooled over the sets of samples that share an origin.

    A set counts where it has two values and a positive mean, and the feature is `detected` in half of it or more. All
    its values then count, for a miss is a disagreement too. The result is NaN where no set counts.
    """
    sets = defaultdict(list)
    for row, origin in enumerate(origins):
        sets[origin].append(row)
    squares, freedom = np.zeros((2, table.shape[1]))
    for rows in sets.values():
        known = np.isfinite(table[rows])
        counts = known.sum(axis=0)
        means = np.where(known, table[rows], 0).sum(axis=0) / np.maximum(counts, 1)
        usable = (means > 0) & (True if detected is None else 2 * detected[rows].sum(axis=0) >= counts)
        squares += (np.where(known & usable, table[rows] / np.where(usable, means, 1) - 1, 0) ** 2).sum(axis=0)
        freedom += np.where(usable, counts - 1, 0)
    return np.where(freedom > 0, np.sqrt(squares / np.maximum(freedom, 1)), np.nan)
