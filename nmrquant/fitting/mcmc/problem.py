"""From the fast fits of a spectrum, or of replicates, to the posterior and a start."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from nmrquant.errors import DataError
from nmrquant.fitting.mcmc import background, shapes
from nmrquant.fitting.mcmc.posterior import LOG_WIDTH, Multiplets, Posterior, compounds_of
from nmrquant.fitting.mcmc.replicate import Fitted, Replicate
from nmrquant.fitting.mcmc.sampler import STANDS_OUT, Start
from nmrquant.fitting.mcmc.settings import SamplerSettings
from nmrquant.fitting.template.templates import SHARED_WIDTH
from nmrquant.spectra import Floats

# Of the log of the paper's width, whose median is 1 Hz and variance 4.6 Hz²; and of the random effects on it,
# as the authors' R package has them.
PAPER_WIDTH_SD, PAPER_EFFECT_SD = 0.997, 0.05
# Small, for the fast fit has already found the spectrum's width.
SPECTRUM_WIDTH_SD = 0.1
# Of Student's t, as in the fast fit.
DEGREES = 4.0
# The paper's s = 0.001, for a spectrum whose tallest point is 1. It is flat.
PAPER_AMOUNT_SD = 1e-3**-0.5
# The default prior is flat below an amount's detection limit. Above it, all orders of magnitude are about as likely.
AMOUNT_DEGREES = 0.1
# The coarsest wavelets are about so many line widths apart. Anything broader is baseline.
COARSEST_WIDTHS = 48.0
# Spectra whose usual metabolite differs by this factor, beyond their overall scale, are no replicates.
UNLIKE = 1.3


class Problem:
    def __init__(self, fits: Sequence[Fitted], settings: SamplerSettings) -> None:
        self.settings, scales = settings, relative_scales(fits)
        found = np.array([fitted.amounts for fitted in fits]) / scales[:, None]
        seen = np.array([np.isin(np.arange(found.shape[1]), fitted.owners) for fitted in fits])
        all_offered = settings.priors == "paper" or settings.start == "cold"
        # The candidates that are sampled, and their amounts in the fast fits that hold them.
        self.compounds = np.flatnonzero((seen if all_offered else seen & (found > 0)).any(axis=0))
        self.amounts = (found.sum(axis=0) / np.maximum((found > 0).sum(axis=0), 1))[self.compounds]
        self._scaled_fits = list(zip(fits, scales, strict=True))

    @cached_property
    def replicates(self) -> list[Replicate]:
        return [Replicate(fitted, self.compounds, scale, self.settings) for fitted, scale in self._scaled_fits]

    @cached_property
    def posterior(self) -> Posterior:
        parts, paper = self.replicates, self.settings.priors == "paper"
        levels = max(round(np.log2(COARSEST_WIDTHS * min(part.width_points for part in parts))), 3)
        spectra = background.joined([part.spectrum(levels) for part in parts])
        owners = np.concatenate([part.owners for part in parts])
        mean, sd, low, high = map(np.vstack, zip(*(part.priors for part in parts), strict=True))
        # The fast fit's prior for a width is split into the compound's part and the multiplet's own.
        shared_sds = np.sqrt(SHARED_WIDTH) * np.bincount(owners, sd[:, LOG_WIDTH]) / np.bincount(owners)
        sd[:, LOG_WIDTH] = PAPER_EFFECT_SD if paper else np.sqrt(1 - SHARED_WIDTH) * sd[:, LOG_WIDTH]
        multiplets = Multiplets(
            spectrum=np.repeat(np.arange(len(parts)), [len(part.rows) for part in parts]),
            compound=owners,
            mean=mean,
            sd=sd,
            low=low,
            high=high,
            degrees=np.inf if paper else DEGREES,
            spectrum_width_sd=PAPER_WIDTH_SD if paper else SPECTRUM_WIDTH_SD,
            compound_width_sds=np.full(len(shared_sds), PAPER_EFFECT_SD) if paper else shared_sds,
        )
        compounds = compounds_of(owners, np.zeros(len(self.compounds)), *self._amount_prior())
        return Posterior(spectra, compounds, multiplets, shapes.joined([part.shapes(self.amounts) for part in parts]))

    def _amount_prior(self) -> tuple[Floats, float]:
        """Its scale for each compound, and its degrees of freedom."""
        if self.settings.priors == "paper":
            tallest = max(np.abs(part.values).max() * part.unit for part in self.replicates)
            return np.full(len(self.compounds), PAPER_AMOUNT_SD * tallest), np.inf
        limits = [[f.verdict.lod / scale for f in fitted.fit.findings] for fitted, scale in self._scaled_fits]
        return np.nanmin(np.array(limits)[:, self.compounds], axis=0) / np.sqrt(AMOUNT_DEGREES), AMOUNT_DEGREES

    def start(self) -> Start:
        spectra, compounds, multiplets, _ = self.posterior
        nothing = 1e-12 * compounds.sd
        if self.settings.start == "fast":
            return Start(np.maximum(self.amounts, nothing), np.vstack([part.mode for part in self.replicates]))
        # So hot that the tallest signal is lost in the noise.
        heat = max(float((spectra.data**2 / spectra.noise).max()) / STANDS_OUT, 1.0)
        return Start(nothing, np.clip(multiplets.mean, multiplets.low, multiplets.high), heat)


def relative_scales(fits: Sequence[Fitted]) -> Floats:
    """Each spectrum's intensity against the first's: the median ratio of the compounds detected in both."""
    detected, scales = _statuses(fits) == "detected", [1.0]
    for fitted, both in zip(fits[1:], detected[1:] & detected[0], strict=True):
        ratios = fitted.amounts[both] / fits[0].amounts[both]
        scale = float(np.median(ratios)) if both.any() else np.nan
        if not both.any() or np.median(np.abs(np.log(ratios / scale))) > np.log(UNLIKE):
            raise DataError(
                f"{fits[0].whole.sample.name} and {fitted.whole.sample.name} cannot share their amounts: of the "
                f"{both.sum()} metabolites detected in both, fewer than half agree within {UNLIKE - 1:.0%}. Correct "
                "replicate_of in the sample sheet."
            )
        scales.append(scale)
    return np.array(scales)


def _statuses(fits: Sequence[Fitted]) -> np.ndarray:
    return np.array([[finding.verdict.status for finding in fitted.fit.findings] for fitted in fits])
