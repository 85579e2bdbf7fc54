"""Small posteriors, and slow obvious versions of what the kernels do."""

import numpy as np
import pywt

from nmrquant.fitting.mcmc import background, shapes, symlets
from nmrquant.fitting.mcmc.posterior import Multiplets, Posterior, Spectra, compounds_of


def wavelet_matrix(points, levels):
    smooth, details = np.eye(points), []
    for _ in range(levels):
        smooth, detail = pywt.dwt(smooth, "sym6", "zero", axis=0)
        details.append(detail)
    return np.vstack([*details, smooth])


def lorentzians(at, position, offsets, areas, width):
    return sum(
        area * width / (2 * np.pi) / ((at - position - offset) ** 2 + width**2 / 4)
        for offset, area in zip(offsets, areas, strict=True)
    )


def tabulated(lines, kept, reach, widths=(1.5, 6.0)):
    patterns = [shapes.Pattern(np.array(o, float), np.array(a, float), tuple(np.log(widths)), reach) for o, a in lines]
    return shapes.tabulate(patterns, kept, np.ones_like)


def spectrum(floor, levels, rng):
    bands = symlets.band_starts(len(floor), levels)
    return Spectra(
        starts=np.array([0, len(floor)]),
        bands=bands[None],
        basis=symlets.basis_functions(levels),
        data=np.zeros(bands[-1]),
        noise=rng.uniform(0.5, 2, bands[-1]),
        shrinkage_rates=rng.uniform(0.5, 3, bands[-1]),
        shrinkage_shape=0.45,
        floor=floor,
        stiffness=2.0,
        precision_shape=6.0,
        precision_rates=np.array([12.0]),
    )


def replicates():
    """Two spectra of two compounds. Multiplets overlap, lie far apart, and straddle a gap and an end."""
    rng, kept = np.random.default_rng(0), (np.r_[0:14, 18:30], np.arange(150))
    floors = [np.full(len(points), -1e6) for points in kept]
    floors[0][9:13], floors[1][7:10] = 0.0, -0.5
    doublet, singlet = ([-2, 2], [5, 5]), ([0], [12])
    lines, positions = ([doublet, singlet], [doublet, singlet, singlet]), [11.0, 14.0, 8.0, 10.0, 146.0]
    owners, mean = np.array([0, 1, 0, 1, 0]), np.column_stack([np.ones(5), positions, np.full(5, 1.1)])
    sd, reach = np.tile([0.3, 1.5, 0.25], (5, 1)), np.array([np.inf, 2.5, 0.6])
    multiplets = Multiplets(
        np.array([0, 0, 1, 1, 1]),
        owners,
        mean,
        sd,
        np.maximum(mean - reach, 0),
        mean + reach,
        4.0,
        0.2,
        np.array([0.15, 0.3]),
    )
    return Posterior(
        background.joined([spectrum(floor, 2, rng) for floor in floors]),
        compounds_of(owners, np.array([1.0, 0.0]), np.array([1.0, 2.0]), 5.0),
        multiplets,
        shapes.joined([tabulated(*pair, reach=8.0) for pair in zip(lines, kept, strict=True)]),
    )
