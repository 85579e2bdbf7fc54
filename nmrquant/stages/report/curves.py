"""A sample's stored fit as curves."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.fitting.template.curves import FittedLines
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.pipeline.preprocessed import PreprocessedSample
from nmrquant.reporting.fits import Fit, Metabolite
from nmrquant.spectra import Floats
from nmrquant.stages.deconvolve.stored import MULTIPLET_COLUMNS, StoredFit


def is_by_region(fits: Artifact | None) -> bool:
    return fits is not None and fits.provenance.inputs["deconvolve.method"] == "localized"


def fit_of(sample: PreprocessedSample, fits: Artifact | None) -> Fit | None:
    """None if it was not fitted. The sample must be `as_fitted`."""
    if fits is None or sample.name not in fits:
        return None
    if is_by_region(fits):
        from nmrquant.stages.report.region_curves import region_fit  # slow to import

        return region_fit(sample, fits)
    return _template_fit(sample, StoredFit(fits, sample.name))


def _template_fit(sample: PreprocessedSample, stored: StoredFit) -> Fit:
    shared, lines, shape, mhz = stored.artifact.shared, stored.lines, stored.shape, sample.spectrum.mhz
    centres_ppm = np.split(_centres_ppm(stored), np.cumsum([len(groups) for groups in shared["groups"]])[:-1])
    names = zip(shared["metabolites"], centres_ppm, _outlines(stored, mhz), strict=True)
    metabolites = [
        replace(_metabolite(name, centres, lines.owned_by(number), shape, mhz), outline=outline)
        for number, (name, centres, outline) in enumerate(names)
    ]
    unassigned, unknown = (stored.record.part(key, sample.span).astype(float) for key in ("unassigned", "unknown"))
    return Fit(sample.spectrum.real - unassigned, unknown, metabolites)


def _centres_ppm(stored: StoredFit) -> Floats:
    """Where each multiplet was fitted, or else looked for. Only the fast fit stores the second."""
    record = stored.record
    multiplets = dict(zip(MULTIPLET_COLUMNS, record["multiplets"].T, strict=True))
    sought_ppm = record.get("sought_ppm", multiplets["library_ppm"] + record["conditions"]["offset_ppm"])
    return np.where(np.isfinite(multiplets["fitted_ppm"]), multiplets["fitted_ppm"], sought_ppm)


def _outlines(stored: StoredFit, mhz: float) -> Iterator[Floats]:
    rows, _, ppm, protons, lorentzian_hz = stored.record.get("sought_lines", np.empty((0, 5))).astype(float).T
    widths_ppm = (lorentzian_hz + max(stored.shape.width_hz - stored.shape.lorentzian_hz, 0)) / mhz
    for row, verdict in enumerate(stored.verdicts):
        own = (rows == row) & np.isfinite(verdict.lod)
        yield np.column_stack([ppm[own], protons[own] * verdict.lod, widths_ppm[own]])


def _metabolite(name: str, centres_ppm: Floats, lines: FittedLines, shape: LineShape, mhz: float) -> Metabolite:
    width_hz = max(shape.width_hz, float(np.median(lines.lorentzian_hz)) if len(lines.ppm) else 0)
    return Metabolite(name, centres_ppm, lines.ppm, width_hz, partial(lines.draw, mhz=mhz, shape=shape))
