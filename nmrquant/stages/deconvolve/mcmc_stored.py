"""What the sampler adds to deconvolve.h5, and its draws as a netCDF file."""

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import h5py
import numpy as np

from nmrquant.artifacts import Artifact, atomic_path
from nmrquant.artifacts.output_file import OutputFile
from nmrquant.errors import ConfigError
from nmrquant.fitting.mcmc.diagnostics import Convergence

if TYPE_CHECKING:
    from nmrquant.fitting.mcmc.result import SampledFit

# The kept draws, and the last dimension of each.
VARIABLES = {"amount": "metabolite", "position_ppm": "multiplet", "lorentzian_hz": "multiplet"}


def sample_values(sampled: SampledFit) -> dict[str, Any]:
    draws = {f"draws_{name}": getattr(sampled.draws, name) for name in VARIABLES if sampled.draws}
    return {"convergence": np.array(sampled.convergence), "exchange_rates": sampled.exchange_rates} | draws


def convergence(artifact: Artifact, sample: str) -> list[Convergence] | None:
    """From deconvolve.h5 or quantify.h5, in the order of `shared["metabolites"]`. None if nothing was sampled."""
    record = artifact.sample(sample)
    return list(map(Convergence._make, record["convergence"].tolist())) if "convergence" in record else None


def export_draws(artifact: Artifact, path: Path) -> None:
    _write_draws(artifact, path, "sample")


def export_arviz(artifact: Artifact, path: Path) -> None:
    """ArviZ keeps the name `sample` for its stacked chains and draws."""
    _write_draws(artifact, path, "spectrum")


def _write_draws(artifact: Artifact, path: Path, sample_dimension: str) -> None:
    """NetCDF-4 is HDF5 with dimension scales, and ArviZ looks for its group `posterior`."""
    samples = [name for name in artifact.samples if "draws_amount" in artifact.sample(name)]
    if not samples:
        raise ConfigError(f"{artifact.path} holds no draws. Run it again with deconvolve.mcmc.keep_draws: true.")
    shared, (chains, draws, _) = artifact.shared, artifact.sample(samples[0]).shape("draws_amount")
    pairs = zip(shared["metabolites"], shared["groups"], strict=True)
    labels = {
        sample_dimension: samples,
        "metabolite": shared["metabolites"],
        "multiplet": [f"{name} {group}" for name, groups in pairs for group in groups],
    }
    coordinates = {"chain": np.arange(chains), "draw": np.arange(draws)}
    coordinates |= {name: np.array(texts, h5py.string_dtype()) for name, texts in labels.items()}
    with atomic_path(path) as temporary, OutputFile(temporary) as out:
        out.edit(partial(_lay_out, coordinates, sample_dimension))
        for index, sample in enumerate(samples):
            kept = {name: artifact.sample(sample)[f"draws_{name}"] for name in VARIABLES}
            out.edit(partial(_fill, index, kept))


def _lay_out(coordinates: dict[str, np.ndarray], sample_dimension: str, file: h5py.File) -> None:
    posterior = file.create_group("posterior", track_order=True)
    for name, values in coordinates.items():
        posterior.create_dataset(name, data=values).make_scale(name)
    for name, last in VARIABLES.items():
        dimensions = "chain", "draw", sample_dimension, last
        shape = [len(coordinates[dimension]) for dimension in dimensions]
        chunks = 1, min(shape[1], 1000), 1, shape[3]
        variable = posterior.create_dataset(name, shape, np.float32, chunks=chunks, compression="gzip")
        for axis, dimension in enumerate(dimensions):
            variable.dims[axis].attach_scale(posterior[dimension])


def _fill(index: int, kept: dict[str, np.ndarray], file: h5py.File) -> None:
    for name, draws in kept.items():
        file["posterior"][name][:, :, index] = draws
