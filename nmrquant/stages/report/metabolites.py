"""The concentration table as the page's data."""

from typing import Any

import numpy as np

from nmrquant.fitting.mcmc.diagnostics import Convergence
from nmrquant.library import EVIDENCE_MEANINGS, Compound
from nmrquant.library.multiplicity import multiplicity
from nmrquant.reporting.comparison import clustered, metabolite_features
from nmrquant.reporting.table import STATUSES, Table, summarise
from nmrquant.spectra import Floats
from nmrquant.stages.report.findings import Findings

# What the page has without a fit.
NO_TABLE: dict[str, Any] = {"metabolites": [], "numbers": []}


def table_data(found: Findings, table: Table, cv: Floats) -> dict[str, Any]:
    """Each name in `numbers` has its array under `number_NAME`."""
    included = table.mask_samples(found.is_excluded)
    features, unrejected = metabolite_features("", included), included.unrejected
    alike_samples, alike_features = clustered(features)
    rows = [
        {"name": name, "unit": unit}
        | summarise(unrejected[:, column], included.status[:, column])._asdict()
        | {"replicate_cv": cv[column], "excluded_samples": int(found.is_excluded.sum())}
        | ({"synonyms": [], "multiplets": []} if found.by_region else library_facts(found.study.library.find(name)))
        for column, (name, unit) in enumerate(zip(table.metabolites, table.units, strict=True))
    ]
    return {
        "metabolites": rows,
        "numbers": list(table.numbers),
        **{f"number_{key}": values for key, values in table.numbers.items()},
        "statuses": STATUSES,
        "status": np.select([table.status == each for each in STATUSES], range(len(STATUSES))).astype(np.uint8),
        "ratio_to": found.config.quantify.ratio_to,
        "clustered_samples": alike_samples,
        "clustered_metabolites": np.asarray(features.metabolites)[alike_features],
    }


def selection_data(found: Findings) -> dict[str, Any] | None:
    """BQuant's candidates and models."""
    if found.fits is None or found.method != "bquant":
        return None
    from nmrquant.stages.deconvolve.bquant_stored import identifications, models  # slow to import

    rows = [
        row._asdict() | {"unconverged": Convergence(row.rhat, row.ess).unconverged}
        for row in identifications(found.fits)
    ]
    return {"identifications": rows, "models": [model._asdict() for model in models(found.fits)]}


def library_facts(compound: Compound) -> dict[str, Any]:
    return {
        "groups": list(compound.groups),
        "synonyms": [compound.name, *compound.synonyms, *compound.identifiers.values()],
        "evidence": compound.evidence,
        "evidence_meaning": EVIDENCE_MEANINGS[compound.evidence],
        "multiplets": [
            f"{group.protons:.2g}H{' exch.' * group.exchangeable} {multiplicity(compound, group)}"
            for group in compound.groups.values()
        ],
    }
