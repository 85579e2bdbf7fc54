"""PCA, OPLS-DA and replicate CVs of a table of features, as plain data for the page."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from nmrquant.errors import DataError
from nmrquant.reporting.design import Design
from nmrquant.reporting.table import Table
from nmrquant.spectra import Floats, Integers
from nmrquant.statistics import Scaling, fit_opls, fit_pca, replicate_cv, validate_opls
from nmrquant.statistics.opls import Scaler

FEWEST_SAMPLES = 3
# A metabolite takes part if it is detected in this share of the samples. The choice is blind to the groups.
LEAST_DETECTED = 0.2
_COMPONENTS = 4


@dataclass(frozen=True)
class Features:
    name: str
    labels: Sequence[str]
    # (samples, features). A sample that failed or is excluded is a row of NaN.
    values: Floats
    scaling: Scaling
    # What each feature is on the page: a row of the concentration table, or a range of the axis.
    metabolites: Integers | None = None
    ranges_ppm: Floats | None = None
    # If given, the logarithm is modelled, and a value below its feature's floor counts as that.
    floors: Floats | None = None
    # Why the groups cannot be compared on it, if so.
    refusal: str = ""

    @property
    def modelled(self) -> Floats:
        return self.values if self.floors is None else np.log(np.maximum(self.values, self.floors))


def metabolite_features(name: str, table: Table, key: str = "concentration") -> Features:
    """Levels span decades, so they are modelled as logarithms of unit variance."""
    values = table.numbers[key]
    usable = table.detected & (values > 0)
    columns = np.flatnonzero(usable.sum(axis=0) >= max(1, LEAST_DETECTED * np.isfinite(values).any(axis=1).sum()))
    floors = np.where(usable, values, np.inf)[:, columns].min(axis=0) / 2
    labels = [table.metabolites[column] for column in columns.tolist()]
    values, rejected = values[:, columns], table.marked("rejected")[:, columns]
    if rejected.any():  # the others' median says least, and keeps the sample in the model
        values = np.where(rejected, np.nanmedian(np.where(rejected, np.nan, values), axis=0), values)
    return Features(name, labels, values, "unit", metabolites=columns, floors=floors)


def analyse(
    features: Features, design: Design, pairs: Sequence[tuple[str, str]], permutations: int, seed: int
) -> dict[str, Any] | None:
    """None if the table is too small to say anything."""
    rows = np.flatnonzero(np.isfinite(features.values).any(axis=1))
    if len(rows) < FEWEST_SAMPLES or len(features.labels) < 2:
        return None
    pca = fit_pca(features.modelled[rows], _COMPONENTS, features.scaling)
    if len(pca.explained) < 2:
        return None
    return {
        **{key: getattr(features, key) for key in ("name", "labels", "scaling", "metabolites", "ranges_ppm")},
        "logarithmic": features.floors is not None,
        "replicate_cv": replicate_cv(features.values, design.origins),
        "pca": {"samples": rows, **vars(pca)},
        "opls": [_discriminate(features, design, rows, pair, permutations, seed) for pair in pairs],
    }


def _discriminate(
    features: Features, design: Design, rows: Integers, pair: tuple[str, str], permutations: int, seed: int
) -> dict[str, Any]:
    if features.refusal:
        return {"groups": pair, "refusal": features.refusal}
    rows = rows[[design.groups[row] in pair for row in rows]]
    table, groups = features.modelled[rows], [design.groups[row] for row in rows]
    subjects = [design.subjects[row] for row in rows]
    try:
        tested = validate_opls(table, groups, subjects, scaling=features.scaling, permutations=permutations, seed=seed)
        model = fit_opls(table, groups, scaling=features.scaling)
    except DataError as error:
        return {"groups": pair, "refusal": str(error)}
    first, second = (_medians(features.values[rows[[group == name for group in groups]]]) for name in pair)
    # Positive values point to the second of the pair.
    sign = 1 if model.groups == pair else -1
    return {
        **{key: sign * getattr(model, key) for key in ("scores", "loadings", "correlations")},
        **{key: getattr(tested, key) for key in ("q2", "p_value", "permuted_q2")},
        "groups": pair,
        "r2": model.r2,
        "samples": rows,
        "subjects": len(set(subjects)),
        "folds": len(set(tested.folds)),
        "orthogonal_scores": model.orthogonal_scores[0] if len(model.orthogonal_scores) else np.zeros(len(rows)),
        "fold_changes": np.where((first > 0) & (second > 0), second / np.where(first > 0, first, 1), np.nan),
    }


def _medians(values: Floats) -> Floats:
    return np.ma.median(np.ma.masked_invalid(values), axis=0).filled(np.nan)


def clustered(features: Features) -> tuple[list[int], list[int]]:
    """The samples and the features, each in an order that puts like ones together (Ward's linkage)."""
    scaled = Scaler.of(features.modelled, "unit")(features.modelled)
    if min(scaled.shape) < 2:
        return list(range(scaled.shape[0])), list(range(scaled.shape[1]))
    from scipy.cluster.hierarchy import leaves_list, linkage  # slow to import

    return leaves_list(linkage(scaled, "ward")).tolist(), leaves_list(linkage(scaled.T, "ward")).tolist()
