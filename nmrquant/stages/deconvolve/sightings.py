"""The multiplets that a finished fit saw clearly, from which the library can be calibrated."""

from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase
from pathlib import Path

import numpy as np
from scipy.ndimage import uniform_filter1d

from nmrquant.artifacts import Artifact
from nmrquant.errors import ConfigError, DataError
from nmrquant.fitting.template.candidates import UNLISTED, Candidate
from nmrquant.fitting.template.curves import FittedLines
from nmrquant.library import Compound, Library
from nmrquant.library.calibration import Sighting, StudySightings
from nmrquant.pipeline.verdicts import verdict_of
from nmrquant.spectra import Floats, Mask, Matrix
from nmrquant.stages.deconvolve.stored import StoredFit

# A multiplet that is faint, or buried in others, stays where its prior put it and tells nothing.
LEAST_OWN_SHARE = 0.5
LEAST_HEIGHT_OVER_MISFIT = 8.0
# A multiplet is judged this far from its centre. Unassigned signal that is broader counts as background.
REACH_PPM = 0.02
# With fewer clear multiplets, their median says less about the sample's shim than the fitted line shape does.
FEWEST_FOR_SHIM = 8
# The centre of a strongly coupled multiplet lies up to this far from its shift; that of a singlet, on it.
COUPLED_CENTRE_PPM, UNCOUPLED_CENTRE_PPM = 0.05, 0.0005


def open_fit(path: Path) -> Artifact:
    """`path` is a run's output folder, or its deconvolve.h5."""
    file = path / "deconvolve.h5" if path.is_dir() else path
    if file.suffix.lower() == ".csv":
        raise ConfigError(f"{file}: a table lacks each sample's pH and line shape. Give the folder that holds it.")
    artifact = Artifact(file)
    if artifact.provenance.stage != "deconvolve" or "groups" not in artifact.shared:
        artifact.close()
        raise DataError(f"{file} holds no fit of templates. Give the deconvolve.h5 of a run with `method: batman`.")
    return artifact


def matrix_of(artifacts: Sequence[Artifact]) -> Matrix:
    matrices = {artifact.provenance.inputs["matrix"]: artifact.path for artifact in artifacts}
    if len(matrices) > 1:
        listed = "; ".join(f"{path} is {matrix}" for matrix, path in matrices.items())
        raise ConfigError(f"The runs differ in their matrix: {listed}. Calibrate one matrix at a time.")
    return next(iter(matrices))


def chosen_samples(artifacts: Sequence[Artifact], patterns: Sequence[str]) -> list[list[str]]:
    for pattern in patterns:
        if not any(_matches(name, pattern) for artifact in artifacts for name in artifact.samples):
            raise ConfigError(f"--sample: no sample matches {pattern!r}. The first is {artifacts[0].samples[0]!r}.")
    return [
        [name for name in artifact.samples if not patterns or any(_matches(name, pattern) for pattern in patterns)]
        for artifact in artifacts
    ]


def _matches(name: str, pattern: str) -> bool:
    return name == pattern or fnmatchcase(name, pattern)


def sightings_in(artifact: Artifact, samples: Sequence[str], library: Library, matrix: Matrix) -> StudySightings:
    compounds = [_entry(artifact, library, row) for row in range(len(artifact.shared["compounds"]))]
    widths_hz = [Candidate.from_library("", each, UNLISTED, matrix, None).natural_width_hz for each in compounds]
    sound = [name for name in samples if verdict_of(name, [artifact]).soundness != "unsound"]
    found: list[Sighting] = []
    with Artifact(artifact.path.with_name("preprocess.h5")) as spectra:
        for name in sound:
            if name not in spectra:
                raise DataError(f"{artifact.path} is out of date: {spectra.path} has no {name}. Run the study again.")
            found += _sightings(StoredFit(artifact, name), compounds, widths_hz, spectra.sample(name)["mhz"])
    return StudySightings(len(sound), found)


def _entry(artifact: Artifact, library: Library, row: int) -> Compound:
    name = artifact.shared["compounds"][row]
    compound = library.get(name)
    for form in (compound, compound and compound.in_d2o()):
        if form and list(form.groups) == list(artifact.shared["groups"][row]):
            return form
    raise _other_library(artifact, name)


def _other_library(artifact: Artifact, name: str) -> DataError:
    return DataError(
        f"{artifact.path} was fitted with another entry for {name}. Name the run's own folders with --library, or "
        "run it again."
    )


def _sightings(
    fit: StoredFit, compounds: list[Compound], natural_widths_hz: list[Floats], mhz: float
) -> list[Sighting]:
    found = list(_clear_multiplets(fit, compounds, natural_widths_hz, mhz))
    widths_hz = [each.extra_width_hz for each in found]
    shim_hz = float(np.median(widths_hz)) if len(found) >= FEWEST_FOR_SHIM else fit.shape.lorentzian_hz
    return [each._replace(extra_width_hz=each.extra_width_hz - shim_hz) for each in found]


def _clear_multiplets(
    fit: StoredFit, compounds: list[Compound], natural_widths_hz: list[Floats], mhz: float
) -> Iterator[Sighting]:
    """Their widths still hold that of the sample's shim."""
    conditions, lines, ppm = fit.record["conditions"], fit.lines, fit.artifact.shared["ppm"]
    unassigned = np.nan_to_num(fit.record["unassigned"]).astype(float)
    misfit = unassigned - uniform_filter1d(unassigned, max(int(2 * REACH_PPM / (ppm[1] - ppm[0])), 1))
    rows = np.split(fit.record["multiplets"], np.cumsum([len(each.groups) for each in compounds]))
    for row, (compound, verdict) in enumerate(zip(compounds, fit.verdicts, strict=True)):
        if verdict.status != "detected":
            continue
        coupled = {label for coupling in compound.couplings_hz for label in coupling[:2]}
        multiplets = zip(compound.groups.items(), rows[row], natural_widths_hz[row], strict=True)
        for (label, group), values, natural_hz in multiplets:
            library_ppm, fitted_ppm, _, lorentzian_hz = values[:4]
            # An amide's position and width belong to the sample.
            if group.exchangeable or not np.isfinite(fitted_ppm):
                continue
            is_plain = coupled.isdisjoint(group.spins) and not group.lines
            if abs(library_ppm - group.shift_ppm) > (UNCOUPLED_CENTRE_PPM if is_plain else COUPLED_CENTRE_PPM):
                raise _other_library(fit.artifact, compound.name)
            near = np.abs(ppm - fitted_ppm) < REACH_PPM
            # The lines of one multiplet share their width to the last digit.
            own = (lines.owner == row) & np.isclose(lines.lorentzian_hz, lorentzian_hz, rtol=1e-6, atol=0)
            if own.any() and near.any() and _is_clear(fit, lines, own, float(misfit[near].std()), mhz):
                expected_ppm = library_ppm + group.shift_at(conditions["ph"]) - group.shift_ppm
                offset_ppm = fitted_ppm - conditions["offset_ppm"] - expected_ppm
                yield Sighting(compound.name, label, float(offset_ppm), float(lorentzian_hz - natural_hz))


def _is_clear(fit: StoredFit, lines: FittedLines, own: Mask, misfit: float, mhz: float) -> bool:
    """At the tallest of its lines that no other multiplet outweighs."""
    # The inhomogeneity is taken to widen each Lorentzian, which is close enough for a threshold.
    half_ppm = (lines.lorentzian_hz + fit.shape.width_hz - fit.shape.lorentzian_hz) / mhz / 2
    heights = lines.area * half_ppm / np.pi / (np.subtract.outer(lines.ppm[own], lines.ppm) ** 2 + half_ppm**2)
    height, total = heights[:, own].sum(axis=1), heights.sum(axis=1)
    return bool(np.any((height > LEAST_OWN_SHARE * total) & (height > LEAST_HEIGHT_OVER_MISFIT * misfit)))
