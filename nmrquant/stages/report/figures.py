"""One sample of an output folder, as curves or as a figure."""

from collections.abc import Sequence
from dataclasses import replace
from difflib import get_close_matches
from typing import TYPE_CHECKING

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.errors import ConfigError, DataError
from nmrquant.library import load_library
from nmrquant.library.names import name_key
from nmrquant.pipeline.folder import ResultsFolder
from nmrquant.pipeline.preprocessed import PreprocessedCohort, PreprocessedSample
from nmrquant.pipeline.sheet import listed
from nmrquant.reporting.fits import Fit
from nmrquant.reporting.traces import SHOWN_PPM
from nmrquant.spectra import Floats
from nmrquant.stages.deconvolve.corrected import as_fitted
from nmrquant.stages.quantify.stored import concentration_rows
from nmrquant.stages.report.curves import fit_of, is_by_region

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_STATUS = {"below_lod": "below the detection limit"}


def curves_of(folder: ResultsFolder, name: str, metabolites: Sequence[str]) -> dict[str, Floats]:
    sample, fit = _sample_and_fit(folder, name, bool(metabolites))
    ppm, data = sample.spectrum.ppm, sample.spectrum.real
    if fit is None:
        return {"ppm": ppm, "data": data}
    own = {each: fit.metabolites[_row_of(folder, fit, each)].draw(ppm) for each in metabolites}
    fitted = {"templates": fit.templates, "unknown": fit.unknown, "residual": data - fit.templates - fit.unknown}
    return {"ppm": ppm, "data": data} | fitted | own


def figure_of(
    folder: ResultsFolder,
    name: str,
    metabolite: str | None,
    ranges_ppm: Sequence[tuple[float, float]],
    width_mm: float,
    magnify: float,
) -> Figure:
    """A panel for each range; without any, for each cluster of the metabolite's multiplets, or the whole spectrum."""
    from nmrquant.reporting.figure import Drawing, fit_figure  # matplotlib is slow to import

    sample, fit = _sample_and_fit(folder, name, metabolite is not None)
    if not 0 < magnify < np.inf:
        raise ConfigError(f"magnify is {magnify}. Give a positive number.")
    ppm, title = sample.spectrum.ppm, name
    drawing = Drawing(sample.spectrum, sample.excluded, sample.noise, fit, magnify=magnify)
    if is_by_region(folder.get("deconvolve")):
        drawing = replace(
            drawing, others_label="other peaks", unknown_label="baseline", names_peaks=False, has_baseline=True
        )
    ranges_ppm = [(min(ends), max(ends)) for ends in ranges_ppm]
    if fit and metabolite is not None:
        row = _row_of(folder, fit, metabolite)
        own = fit.metabolites[row]
        drawing, title = replace(drawing, own=own), f"{own.name} in {name}{_value(folder.get('quantify'), name, row)}"
        if not (ranges_ppm := ranges_ppm or own.panels(ppm, sample.spectrum.mhz)):
            raise DataError(f"{own.name} has no multiplet in the fitted range. Give a range to see the spectrum there.")
    for low, high in ranges_ppm:
        if np.count_nonzero((ppm >= low) & (ppm <= high)) < 2:
            raise ConfigError(
                f"{name} has no data from {low:g} to {high:g} ppm. Choose a range within {ppm[0]:.2f} to {ppm[-1]:.2f}."
            )
    whole = tuple(np.clip(SHOWN_PPM, ppm[0], ppm[-1]))
    return fit_figure(drawing, ranges_ppm or [whole if whole[0] < whole[1] else (ppm[0], ppm[-1])], title, width_mm)


def _sample_and_fit(folder: ResultsFolder, name: str, needs_fit: bool) -> tuple[PreprocessedSample, Fit | None]:
    cohort = PreprocessedCohort(folder.require("preprocess"))
    if name not in cohort.samples:
        raise ConfigError(
            f"{folder.path} has no spectrum called '{name}'. The names are {_nearest(name, cohort.samples)}; "
            "failures.csv lists those that failed."
        )
    sample = as_fitted(cohort[name], folder.get("deconvolve"))
    fit = fit_of(sample, folder.require("deconvolve") if needs_fit else folder.get("deconvolve"))
    if needs_fit and fit is None:
        raise DataError(f"{name} has no fit. {folder.path / 'failures.csv'} gives the cause.")
    return sample, fit


def _row_of(folder: ResultsFolder, fit: Fit, wanted: str) -> int:
    """By the name in the results, or by any that the built-in library has for the compound."""
    shared, spellings = folder.require("deconvolve").shared, [[each.name for each in fit.metabolites]]
    if quantified := folder.get("quantify"):
        spellings.insert(0, quantified.shared["metabolites"])
    for names in spellings:
        if wanted in names:
            return names.index(wanted)
        if name_key(wanted) in (keys := list(map(name_key, names))):
            return keys.index(name_key(wanted))
    if "compounds" in shared and (compound := load_library().get(wanted)) and compound.name in shared["compounds"]:
        return shared["compounds"].index(compound.name)
    raise ConfigError(f"'{wanted}' was not fitted in {folder.path}. The names are {_nearest(wanted, spellings[0])}.")


def _nearest(wanted: str, names: Sequence[str]) -> str:
    return listed(list(dict.fromkeys([*get_close_matches(wanted, names), *names])), 5)


def _value(quantified: Artifact | None, sample: str, row: int) -> str:
    if quantified is None or sample not in quantified:
        return ""
    value = list(concentration_rows(quantified, sample))[row]
    if not np.isfinite(value["concentration"]):
        return ""
    estimate, lower, upper = (f"{float(f'{value[key]:.3g}'):g}" for key in ("concentration", "lower", "upper"))
    status = _STATUS.get(value["status"], value["status"]) + (
        ", not converged" if value.get("converged") is False else ""
    )
    return f": {estimate} {value['unit']} (95% interval {lower} to {upper}), {status}"
