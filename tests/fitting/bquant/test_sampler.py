from itertools import product

import numpy as np
import pytest
from scipy.special import logsumexp, softmax
from scipy.stats import invgamma, invwishart

from nmrquant.fitting.bquant.gibbs import sample
from nmrquant.fitting.bquant.problem import EXTRA_FREEDOM, NEGLIGIBLE, OUT, SIGNIFICANT, VAGUE, Problem
from nmrquant.fitting.bquant.settings import BQuantSettings

SAMPLES, POINTS, CANDIDATES = 3, 6, 3
SPIKE_SD, SLAB_SD, PRIOR = np.array([0.3, 0.2, 0.4]), np.array([2.0, 1.5, 2.5]), np.array([0.4, 0.25, 0.35])
STATES = np.array(list(product(range(3), repeat=CANDIDATES)))


def small_data(seed):
    """The first two candidates overlap closely. Row 0 is the group's spectrum."""
    rng = np.random.default_rng(seed)
    designs = rng.uniform(0, 1, (POINTS, CANDIDATES)) ** 2 + rng.normal(0, 0.05, (1 + SAMPLES, POINTS, CANDIDATES))
    designs[..., 1] = 0.7 * designs[..., 0] + 0.3 * designs[..., 1]
    effects = np.vstack([[1.5, 0, 0.5], rng.normal(0, 1, (SAMPLES, 1)) * [1.5, 0, 0.7]])
    return designs, np.einsum("ijl,il->ij", designs, effects) + rng.normal(0, 0.5, (1 + SAMPLES, POINTS))


def log_evidence(states, designs, values, rng, draws=4000):
    """Straight from the model: the likelihood averaged over draws from the priors, on a grid of variances."""
    variances, significant = np.geomspace(0.04, 3, 30)[:, None], np.flatnonzero(states == SIGNIFICANT)
    sds = np.choose(states, [0, SPIKE_SD, SLAB_SD])
    left = ((values[0] - np.abs(rng.normal(0, sds, (5 * draws, CANDIDATES))) @ designs[0].T) ** 2).sum(axis=1)
    fixed = logsumexp(-left / 2 / variances - POINTS / 2 * np.log(variances), axis=1)
    covariances = np.tile(np.diag((states == NEGLIGIBLE) * SPIKE_SD**2), (draws, 1, 1))
    if size := len(significant):
        drawn = invwishart.rvs(size + EXTRA_FREEDOM, np.eye(size), draws, rng)
        covariances[:, significant[:, None], significant] = drawn.reshape(draws, size, size)
    random = 0
    for design, own in zip(designs[1:], values[1:], strict=True):
        powers, axes = np.linalg.eigh(design @ covariances @ design.T)
        total = powers + variances[..., None]
        random -= ((own @ axes) ** 2 / total + np.log(total)).sum(axis=2) / 2
    prior = invgamma.logpdf(variances[:, 0], VAGUE, scale=VAGUE) + np.log(variances[:, 0])
    return logsumexp(prior + fixed + logsumexp(random, axis=1))


def draw(designs, values, draws=3000, seed=0):
    grams, moments = designs.transpose(0, 2, 1) @ designs, np.einsum("ijl,ij->il", designs, values)
    problem = Problem(grams, moments, float((values**2).sum()), values.size, SPIKE_SD, SLAB_SD, np.log(PRIOR))
    settings, ones = BQuantSettings(chains=2, draws=draws), np.ones((1 + SAMPLES, CANDIDATES))
    return sample(problem, ones, ones[1:], settings, np.random.default_rng(seed))


@pytest.mark.parametrize("seed", [0, 1])
def test_the_frequencies_of_all_models_match_their_enumeration(seed):
    data, rng = small_data(seed), np.random.default_rng(0)
    evidence = np.array([log_evidence(states, *data, rng) for states in STATES])
    exact = softmax(evidence + np.log(PRIOR)[STATES].sum(axis=1))
    drawn = draw(*data).states.reshape(-1, CANDIDATES)
    assert (drawn[:, None] == STATES).all(axis=2).mean(axis=0) == pytest.approx(exact, abs=0.02)
    for state in (OUT, SIGNIFICANT):
        assert (drawn == state).mean(axis=0) == pytest.approx(exact @ (state == STATES), abs=0.025)
    # The control: under a flat prior the answer is another, by more than is tolerated above.
    assert (drawn == OUT).mean(axis=0) != pytest.approx(softmax(evidence) @ (STATES == OUT), abs=0.025)


def test_a_seed_fixes_the_draws():
    first, again, other = (draw(*small_data(0), draws=20, seed=seed).mean_amounts for seed in (1, 1, 2))
    assert np.array_equal(first, again)
    assert not np.array_equal(first, other)
