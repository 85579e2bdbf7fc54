"""Which areas rise and fall together across a cohort."""

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtri

from nmrquant.features.areas import Areas
from nmrquant.spectra import Floats, Integers, Mask

# With fewer subjects, unrelated signals fall into the same order too often.
FEWEST_SUBJECTS = 8
LEAST_CORRELATION, MOST_PARTNERS = 0.8, 5
# That a feature is given any partner among unrelated signals.
CHANCE = 0.05
# A template's shortfall follows its metabolite this closely. Its room is this many times its area; a free peak's is 1.
SHORTFALL_CORRELATION, SHORTFALL_ROOM = 0.95, 1.2


def covarying(table: Floats, subjects: Sequence[int], count: int) -> list[list[tuple[int, float]]]:
    """For each of the first `count` columns, its partners' columns and correlations, the best first.

    A row is a sample. Partners must agree both as measured and after each sample is divided by its median quotient:
    dilution joins all of a urine's signals, and dividing by it joins all that do not follow it. Their ranks must agree
    too, so that one sample that is high in both proves nothing. A missing value counts as the usual one.
    """
    labels = np.unique(subjects, return_inverse=True)[1]
    if not count or labels.max(initial=0) + 1 < FEWEST_SUBJECTS or table.shape[1] < 2:
        return [[] for _ in range(count)]
    known = np.ma.masked_invalid(table)
    dilutions = _dilutions(known)[:, None]
    undiluted = np.where(np.isfinite(table), table / dilutions, np.ma.median(known / dilutions, axis=0).filled(0))
    forms = _means(undiluted * dilutions, labels), _means(undiluted, labels)
    correlations = np.minimum(_correlations(forms[0], count), _correlations(forms[1], count))
    by_rank = np.min([_correlations(_normal_scores(form), count) for form in forms], axis=0)
    least_by_rank = np.tanh(-ndtri(CHANCE / (table.shape[1] - 1)) / np.sqrt(len(forms[0]) - 3))
    correlations[by_rank < least_by_rank] = 0
    np.fill_diagonal(correlations, 0)
    best = np.argsort(-correlations, axis=1, kind="stable")[:, :MOST_PARTNERS].tolist()
    return [
        [(k, float(row[k])) for k in columns if row[k] >= LEAST_CORRELATION]
        for row, columns in zip(correlations, best, strict=True)
    ]


def shortfalls(areas: Areas, metabolites: Floats, subjects: Sequence[int]) -> Mask:
    """The features that lie on templates and follow a metabolite: signal of its own, which its template lacks."""
    count, found = areas.area.shape[1], areas.is_found
    partners = covarying(np.hstack([areas.area, metabolites]), subjects, count)
    follows = [any(column >= count and r >= SHORTFALL_CORRELATION for column, r in each) for each in partners]
    crowded = found & (areas.room > SHORTFALL_ROOM * areas.area)
    return np.array(follows, bool) & (2 * crowded.sum(axis=0) > found.sum(axis=0))


def _dilutions(known: np.ma.MaskedArray) -> Floats:
    """A masked division leaves out the columns whose median is 0."""
    quotients = np.ma.median(known / np.ma.median(known, axis=0), axis=1).filled(1)
    return np.where(quotients > 0, quotients, 1)


def _means(table: Floats, labels: Integers) -> Floats:
    sums = np.zeros((labels.max() + 1, table.shape[1]))
    np.add.at(sums, labels, table)
    return sums / np.bincount(labels)[:, None]


def _normal_scores(table: Floats) -> Floats:
    """Ties share their mean rank."""
    ranks = np.empty(table.shape)
    for k, (column, ordered) in enumerate(zip(table.T, np.sort(table, axis=0).T, strict=True)):
        ranks[:, k] = (np.searchsorted(ordered, column) + np.searchsorted(ordered, column, "right")) / 2
    return ndtri(ranks / len(table))


def _correlations(table: Floats, count: int) -> Floats:
    centred = table - table.mean(axis=0)
    sizes = np.linalg.norm(centred, axis=0)
    varies = sizes > 1e-9 * np.abs(table).max(axis=0)
    unit = centred / np.where(varies, sizes, np.inf)
    return unit[:, :count].T @ unit
