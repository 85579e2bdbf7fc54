"""Estimates, intervals and probabilities: from a given ensemble, and from the sampler on spectra of known contents."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import norm

from nmrquant.fitting.template.fit import fit_sample
from nmrquant.fitting.template.posterior import TEMPLATE_SD, estimate_amount
from tests.fitting.drawn import compound, group, plan, sample, sticks

NORMAL = norm.ppf(np.arange(0.5, 4000) / 4000)
# The second multiplet of one compound lies near the first of the next.
PANEL = [
    compound(f"c{index}", group(0.8 + 0.2 * index, 3, index % 3), group(1.01 + 0.2 * index, 1, 1 + index % 2, 5.0))
    for index in range(12)
]


def mix_normals(*parts):
    """Each part is a weight, a mean and a standard deviation."""
    amounts = np.concatenate([np.maximum(mean + sd * NORMAL, 0) for _, mean, sd in parts])
    return amounts, np.repeat([weight for weight, _, _ in parts], len(NORMAL))


@pytest.mark.parametrize("absent", [0.0, 0.01, 0.04])
def test_an_interval_that_leaves_out_absence_still_holds_95_percent(absent):
    verdict = estimate_amount(*mix_normals((1 - absent, 1.0, 0.05), (absent, 0.0, 0.0)), 0.01, 0.01)
    held = (1 - absent) * np.diff(norm.cdf([verdict.lower, verdict.upper], 1.0, np.hypot(0.05, TEMPLATE_SD)))[0]
    assert (verdict.status, held) == ("detected", pytest.approx(0.95, abs=0.012))
    assert verdict.probability == pytest.approx(1 - absent)


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.lists(st.tuples(st.floats(0.01, 1), st.sampled_from([0.0, 0.2, 1.0, 5.0])), min_size=1, max_size=3))
def test_a_detected_amount_has_an_interval_above_zero(parts):
    verdict = estimate_amount(*mix_normals(*((weight, mean, 0.1 * mean) for weight, mean in parts)), 0.01, 0.05)
    assert 0 <= verdict.lower <= verdict.amount <= verdict.upper < np.inf
    assert verdict.status != "detected" or (verdict.lower > 0 and verdict.probability > 0.95)


def test_the_estimate_moves_smoothly_from_one_assignment_to_another():
    shares = np.linspace(0.001, 0.999, 101)
    estimates = [estimate_amount(*mix_normals((1 - s, 0.2, 0.01), (s, 1.0, 0.05)), 0.01, 0.01).amount for s in shares]
    assert estimates[0] == pytest.approx(0.2, rel=0.01) and estimates[-1] == pytest.approx(1.0, rel=0.01)
    assert np.abs(np.diff(estimates)).max() < 0.02


def draw_crowded(seed):
    """Half of PANEL is present, from under the noise to far above it, among 40 unknown lines."""
    rng = np.random.default_rng(seed)
    amounts = rng.lognormal(-3, 1.2, len(PANEL)) * (rng.random(len(PANEL)) < 0.5)
    lines = [
        line
        for entry, amount in zip(PANEL, amounts, strict=True)
        for line in sticks(entry, amount, moved_ppm=rng.normal(0, 0.002, 2))
    ]
    unknown = zip(rng.uniform(0.6, 3.4, 40), rng.lognormal(-3.5, 1, 40), strict=True)
    return sample([*lines, *unknown], noise=1.5, seed=seed), amounts


@pytest.fixture(scope="module")
def crowded_fits():
    return [(*drawn, fit_sample(drawn[0], plan(*PANEL))) for drawn in map(draw_crowded, range(16))]


def test_stated_probabilities_and_intervals_are_calibrated(crowded_fits):
    truth = np.concatenate([amounts for _, amounts, _ in crowded_fits])
    verdicts = [finding.verdict for *_, fit in crowded_fits for finding in fit.findings]
    probability, lower, upper = np.array([(each.probability, each.lower, each.upper) for each in verdicts]).T
    for low, high in ((0, 0.2), (0.2, 0.95), (0.95, 1.01)):
        chosen = (probability >= low) & (probability < high)
        sd = np.sqrt((probability * (1 - probability))[chosen].sum())
        assert abs((truth[chosen] > 0).sum() - probability[chosen].sum()) < 3 * sd + 2
    assert (probability > 0.95).sum() > 50
    assert np.mean((lower <= truth) & (truth <= upper)) > 0.93


def test_a_small_change_of_the_spectrum_makes_a_small_change_of_the_table(crowded_fits):
    for drawn, _, fit in crowded_fits[:5]:
        real = drawn.spectrum.real + np.random.default_rng(0).normal(0, 0.1 * drawn.noise, len(drawn.excluded))
        again = fit_sample(replace(drawn, spectrum=replace(drawn.spectrum, real=real)), plan(*PANEL))
        for first, second in zip(fit.findings, again.findings, strict=True):
            assert abs(first.verdict.amount - second.verdict.amount) < 0.5 * (first.verdict.upper - first.verdict.lower)
            assert abs(first.verdict.probability - second.verdict.probability) < 0.35
