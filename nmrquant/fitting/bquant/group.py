"""The spectra of one group: screened, then split into what they share and how each deviates."""

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np
from scipy.sparse import csr_array
from scipy.stats import trim_mean

from nmrquant.fitting.bquant.baseline import Baseline
from nmrquant.fitting.bquant.errors import own_variances, shared_variance
from nmrquant.fitting.bquant.problem import Problem, Squares
from nmrquant.fitting.bquant.reduction import Grid, inside
from nmrquant.fitting.bquant.screening import least_squares, strongest
from nmrquant.fitting.bquant.spectrum import Multiplets, ReducedSpectrum
from nmrquant.spectra import Floats, Integers

# Each round weights the cells by what the last one left.
SCREENING_ROUNDS = 2
# The share of the spectra cut from each end of a mean, so that one sample's drug is not the group's misfit.
TRIMMED = 0.2
# The slab is at least this many times as wide as the spike.
SLAB_OVER_SPIKE = 10.0
PRIOR_SIGNIFICANCE = 0.5
# Copies of one spectrum do not deviate at all, which says nothing about the misfit that they share.
LEAST_VARIANCE = 0.2
# Cells this far above the noise show how dilute a sample is. A blank is taken to be no more dilute than the second.
CLEAR_NOISES, LEAST_QUOTIENT = 10.0, 0.05
# A candidate's multiplets that are closer than this overlap, and form one cluster.
CLUSTER_HZ = 25.0


class Group:
    """The columns of `designs` are clusters of multiplets, which `membership` gives to the `candidates`.

    Intensities and amounts are divided by each spectrum's `scale`.
    """

    def __init__(self, grid: Grid, spectra: Sequence[ReducedSpectrum], multiplets: Multiplets, cells: Integers) -> None:
        self.grid, self.scale = grid.part(cells), _dilutions(spectra)
        centres_ppm = np.ma.median(np.ma.masked_invalid([each.centres_ppm for each in spectra]), axis=0).filled(np.nan)
        clusters = _clusters(self.grid, centres_ppm, multiplets.owners)
        self.designs, rows = [], []
        for spectrum in spectra:
            design = spectrum.design(len(clusters))[cells]
            # A multiplet that only reaches in from outside is taken as the search found it.
            tails = design @ (spectrum.amounts[multiplets.owners] * ~clusters.any(axis=1))
            self.designs.append(design @ csr_array(clusters))
            rows.append((spectrum.intensities[cells] - tails, spectrum.noise[cells]))
        self.intensities, self.noise = np.stack(rows, axis=1) / self.scale[:, None]
        self.known = np.isfinite(self.intensities)
        self.response_sd = multiplets.response_sd @ clusters / clusters.sum(axis=0)
        owners = multiplets.owners[clusters.argmax(axis=0)]
        self.candidates = np.unique(owners)
        self.membership = np.equal.outer(owners, self.candidates).astype(float)
        self.amounts = np.array([spectrum.amounts[self.candidates] for spectrum in spectra]) / self.scale[:, None]
        self._split()
        found = self.mean_design @ csr_array(self.membership * (self.centre > 0))
        self.baseline = Baseline(self.grid, found, self.shared, self.shared_weights)

    def _split(self) -> None:
        """Subtract the present amounts, and weight the cells by what they leave."""
        areas = self.amounts @ self.membership.T
        self.fitted = np.array([design @ own for design, own in zip(self.designs, areas, strict=True)])
        self.residuals = np.array([_bridged(row) for row in self.intensities - self.fitted])
        self.centre, self.misfit = np.median(self.amounts, axis=0), trim_mean(self.residuals, TRIMMED)
        self.mean_design = csr_array(sum(self.designs)) / len(self.designs)
        typical = self.mean_design @ (self.membership @ self.centre)
        self.shared = typical + self.misfit
        noise = np.sqrt(np.mean(self.noise**2, axis=0) / len(self.designs))
        self.shared_weights = self.known.any(axis=0) / shared_variance(self.grid, typical, self.misfit, noise)

    def screen(self, most: int) -> Floats:
        """Keep the `most` strongest candidates of each region. Returns their signals there, in units of the error."""
        for _ in range(SCREENING_ROUNDS):
            signals = np.sqrt(np.mean([self._fit_alone(sample) for sample in range(len(self.designs))], axis=0))
            self._split()
        kept = strongest(signals, most)
        clusters = np.flatnonzero(self.membership[:, kept].any(axis=1))
        self.candidates, self.amounts = self.candidates[kept], self.amounts[:, kept]
        self.membership, self.response_sd = self.membership[np.ix_(clusters, kept)], self.response_sd[clusters]
        self.designs = [design[:, clusters] for design in self.designs]
        self._split()
        return signals[:, kept]

    def _fit_alone(self, sample: int) -> Floats:
        """Set its amounts by least squares. Returns each candidate's weighted sum of squares in each region."""
        fitted, residual, design = (
            self.fitted[sample],
            self.residuals[sample],
            self.designs[sample] @ csr_array(self.membership),
        )
        weights = self.known[sample] / shared_variance(self.grid, fitted, residual, self.noise[sample])
        self.amounts[sample] = least_squares(self.baseline.squares(design, fitted + residual, weights))
        by_region = csr_array((weights, (self.grid.regions, np.arange(len(weights)))))
        return (by_region @ design.power(2)).toarray() * self.amounts[sample] ** 2

    def variance(self) -> float:
        """The factor on all the cells' variances that the present amounts suggest."""
        areas = (self.amounts - self.centre) @ self.membership.T
        left, counts = np.transpose(
            [(row.left_by(own), row.points) for row, own in zip(self.deviations(), areas, strict=True)]
        )
        return max(float(left.sum() / max(counts.sum(), 1)), LEAST_VARIANCE)

    def deviations(self) -> Iterator[Squares]:
        """Of each sample from the group's spectrum, by cluster."""
        unshared = self.residuals - self.misfit
        weights = self.known / own_variances(self.grid, self.fitted, unshared, self.noise)
        for sample, design in enumerate(self.designs):
            deviation = design @ (self.membership @ (self.amounts[sample] - self.centre)) + unshared[sample]
            yield self.baseline.squares(design, deviation, weights[sample])

    def problem(self, inclusion: float, variance: float) -> tuple[Problem, Floats, Floats]:
        """With the screening's effects as a start, and the amount that an effect of 1 stands for."""
        shared = self.baseline.squares(self.mean_design, self.shared, self.shared_weights)
        # An amount is negligible if misfit that the spectra share could imitate it.
        spike_sd = np.sqrt(variance / np.diag(shared.summed(self.membership).gram))
        slab_sd = np.maximum(self.centre, SLAB_OVER_SPIKE * spike_sd)
        start = np.vstack([self.centre, self.amounts - self.centre])
        unit = np.sqrt(np.mean(start[1:] ** 2, axis=0) + spike_sd**2)
        # The sampler multiplies every error's variance by about `variance`, but these are known.
        area_errors = np.diag(self.response_sd * (self.membership @ self.centre)) / np.sqrt(variance)
        rows = chain([shared.blurred_by(area_errors)], self.deviations())
        grams, moments, squares, counts = zip(*(row.summed(self.membership * unit) for row in rows), strict=True)
        shares = [1 - inclusion, inclusion * (1 - PRIOR_SIGNIFICANCE), inclusion * PRIOR_SIGNIFICANCE]
        priors = spike_sd / unit, slab_sd / unit, np.log(shares)
        return Problem(np.array(grams), np.array(moments), sum(squares), sum(counts), *priors), start / unit, unit


def _clusters(grid: Grid, centres_ppm: Floats, owners: Integers) -> Floats:
    """(multiplets, clusters): 1 where a multiplet belongs. One outside the grid belongs to none."""
    seen = np.flatnonzero(inside(centres_ppm, grid.cells))
    seen = seen[np.lexsort((centres_ppm[seen], owners[seen]))]
    apart = np.diff(centres_ppm[seen], prepend=-np.inf) * grid.mhz > CLUSTER_HZ
    opens = apart | (np.diff(owners[seen], prepend=-1) > 0)
    clusters = np.zeros((len(owners), opens.sum()))
    clusters[seen, np.cumsum(opens) - 1] = 1
    return clusters


def _dilutions(spectra: Sequence[ReducedSpectrum]) -> Floats:
    """Probabilistic quotients (Dieterle et al. 2006), over the cells with a clear signal."""
    intensities = np.array([_bridged(spectrum.intensities) for spectrum in spectra])
    typical = np.median(intensities, axis=0)
    clear = typical > CLEAR_NOISES * np.median([spectrum.noise for spectrum in spectra], axis=0)
    quotients = np.median(intensities[:, clear] / typical[clear], axis=1) if clear.any() else np.ones(len(spectra))
    return np.maximum(quotients, LEAST_QUOTIENT)


def _bridged(values: Floats) -> Floats:
    known = np.flatnonzero(np.isfinite(values))
    return np.interp(np.arange(len(values)), known, values[known]) if len(known) else np.zeros(len(values))
