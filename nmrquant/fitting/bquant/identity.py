"""Whether a candidate's signal is that compound, or an unknown one that looks like it.

The likelihood is the same either way, so these odds are worked out apart from the sampler.
"""

import numpy as np
from scipy.stats import rankdata, t, theilslopes

from nmrquant.fitting.bquant.group import Group
from nmrquant.fitting.bquant.problem import Squares
from nmrquant.spectra import Floats

# A spectrum in which the search did not place a candidate counts as these log odds.
UNPLACED_ODDS = -3.0
# Among many spectra a few will show good odds by chance. Those of the best k pay this times log(half of them / k).
RARITY_NATS = 4.0
# With no better odds than these in any spectrum, a candidate has no position worth fitting.
LEAST_ODDS = -2.5
# The slope of one cluster's amount on another's: about 1 within a compound, and about 0 between two.
OWN_SLOPE_SD, CHANCE_SLOPE_SD, SLOPE_FREEDOM = 0.15, 0.25, 4
# One cluster may lie on an unknown peak, and two compounds may rise together, so this bounds what each can say.
MOST_NATS = 3.0
# A multiplet whose response is less sure than this may be all but missing.
RELIABLE_RESPONSE = 0.2


def pooled_odds(log_odds: Floats) -> Floats:
    """From the search's, by sample and candidate. One peak in many spectra is no new evidence, so none is summed."""
    odds = np.maximum(log_odds, UNPLACED_ODDS)
    rarity = np.log(np.maximum(len(odds) / 2 / rankdata(-odds, "max", axis=0), 1))
    return np.maximum(np.median(odds, axis=0), odds - RARITY_NATS * rarity)


def covariation(group: Group, variance: float) -> Floats:
    """For each candidate, the log likelihood ratio that its clusters rise and fall together between samples."""
    spreads = np.mean((group.amounts - group.centre) ** 2, axis=0)
    amounts, errors = np.stack([_by_cluster(row, group.membership, spreads) for row in group.deviations()], axis=1)
    noise = variance * np.median(errors, axis=0)
    # Protons that exchange, or lie near the water, may be all but missing.
    reliable = (group.membership.T > 0) & (group.response_sd < RELIABLE_RESPONSE)
    return np.array([_log_ratio(amounts[:, own], noise[own]) if own.any() else 0.0 for own in reliable])


def _by_cluster(squares: Squares, membership: Floats, spreads: Floats) -> Floats:
    """The amount that each cluster shows, and its variance, with the other candidates fitted too."""
    left = squares.blurred_by(membership * np.sqrt(spreads))
    found = np.empty((2, len(membership)))
    for own, spread in zip(membership.T > 0, spreads, strict=True):
        part = left.of(np.flatnonzero(own))
        covariance = np.linalg.inv(part.gram + np.eye(own.sum()) * 1e-9 / (spread or 1))
        found[:, own] = covariance @ part.moment, np.diag(covariance) - spread
    return found


def _log_ratio(amounts: Floats, noise: Floats) -> float:
    """Each cluster is set against the one that is measured best."""
    lead = amounts[:, noise.argmin()]
    if not np.ptp(lead):
        return 0.0
    # Error in the leading cluster flattens the slope. Where it is all that varies, the slope says nothing.
    expected = float(np.clip(1 - noise.min() / lead.var(), 0, 1))
    ratios = []
    for other in np.delete(amounts, noise.argmin(), axis=1).T:
        line = theilslopes(other, lead, alpha=0.9)
        error = (line.high_slope - line.low_slope) / (2 * 1.645)
        own, chance = (
            t.logpdf(line.slope, SLOPE_FREEDOM, centre, np.hypot(error, spread))
            for centre, spread in ((expected, OWN_SLOPE_SD), (0, CHANCE_SLOPE_SD))
        )
        ratios.append(expected * np.clip(own - chance, -MOST_NATS, MOST_NATS))
    return float(np.nansum(ratios))
