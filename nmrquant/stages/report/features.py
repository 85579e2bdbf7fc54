"""The tables that PCA and OPLS-DA are run on, and the groups that they compare."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.errors import ConfigError
from nmrquant.pipeline.sheet import listed
from nmrquant.pipeline.study import Study
from nmrquant.reporting.comparison import Features, metabolite_features
from nmrquant.spectra import Floats
from nmrquant.stages.report.findings import Findings

# Four groups give six pairs.
MOST_GROUPS = 4
# 80 MB of numbers, of which the statistics hold several copies. Bins beyond this are added to their neighbours.
_MOST_CELLS, _MOST_BINS = 10**7, 10**4
_CIRCULAR = (
    "BQuant fitted each group on its own, so these values already know their groups and Q² would flatter them. "
    "Compare the groups on bins of the spectra, or on a fit with `method: batman`."
)


def groups_in(study: Study) -> list[str]:
    """A group that is called `control` comes first, and so is what the others are set against."""
    groups = {row["group"] for row in study.sheet.rows.values() if row.get("group")}
    return sorted(groups, key=lambda name: (not name.casefold().startswith("control"), name))


def pairs_to_compare(study: Study) -> list[tuple[str, str]]:
    groups, asked = groups_in(study), list(dict.fromkeys(study.config.report.compare))
    if len(asked) == 1 or not set(asked) <= set(groups):
        raise ConfigError(
            f"report.compare names {listed(asked)}, and the `group` column of the sample sheet has {listed(groups)}. "
            "Name two or more of those."
        )
    return list(combinations(asked or (groups if len(groups) <= MOST_GROUPS else ()), 2))


def feature_tables(found: Findings) -> Iterator[Features]:
    scaling = found.config.report.scaling
    for features in _tables(found):
        is_circular = found.method == "bquant" and not features.name.startswith("Bins")
        yield replace(
            features,
            values=np.where(found.is_excluded[:, None], np.nan, features.values),
            scaling=features.scaling if scaling == "auto" else scaling,
            refusal=_CIRCULAR * is_circular,
        )


def _tables(found: Findings) -> Iterator[Features]:
    table, binned = found.included_table, found.artifacts.get("bin")
    if table and found.fits and found.by_region:
        areas = _stacked(found, found.fits, "area") / np.array(found.each("deconvolve", "divisor", 1.0))[:, None]
        yield Features("Regions", table.metabolites, areas, "pareto", metabolites=np.arange(areas.shape[1]))
    elif table:
        yield metabolite_features("Concentrations", table)
        if "ratio" in table.numbers:
            yield metabolite_features(f"Ratios to {found.config.quantify.ratio_to}", table, "ratio")
    bins_unassigned = binned is not None and found.config.bin.source == "unassigned"
    if binned:
        low, high = binned.shared["ppm_low"], binned.shared["ppm_high"]
        firsts = np.arange(0, len(low), -(-len(low) // min(_MOST_BINS, _MOST_CELLS // len(found.samples))))
        name = ("Unassigned bins" if bins_unassigned else "Bins") + (", merged" if len(firsts) < len(low) else "")
        ends = np.minimum.reduceat(low, firsts), np.maximum.reduceat(high, firsts)
        yield _ranged(name, _stacked(found, binned, "areas", firsts), *ends)
    if found.leftovers and not bins_unassigned:
        bins = found.unassigned_bins
        yield _ranged(
            "Unassigned signal", np.array([each.areas for each in found.leftovers]), bins.low_ppm, bins.high_ppm
        )


def _stacked(found: Findings, artifact: Artifact, key: str, firsts: np.ndarray | None = None) -> Floats:
    firsts = np.arange(len(artifact.shared["ppm_low"])) if firsts is None else firsts
    missing = np.full(len(firsts), np.nan)
    return np.array(
        [np.add.reduceat(artifact.sample(name)[key], firsts) if name in artifact else missing for name in found.samples]
    )


def _ranged(name: str, areas: Floats, low_ppm: Floats, high_ppm: Floats) -> Features:
    labels = [f"{middle:.3f} ppm" for middle in (low_ppm + high_ppm) / 2]
    return Features(name, labels, areas, "pareto", ranges_ppm=np.column_stack([low_ppm, high_ppm]))
