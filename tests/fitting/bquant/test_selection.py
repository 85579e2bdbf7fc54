import numpy as np
import pytest

from nmrquant.fitting.bquant.identity import LEAST_ODDS, pooled_odds
from nmrquant.fitting.bquant.selection import select
from nmrquant.fitting.bquant.settings import BQuantSettings
from tests.fitting.overlapping import NOISE, group_of, multiplet, simulated

QUICK = BQuantSettings(chains=2, burn_in=30, draws=100)
# So that the sampler alone decides.
NO_LOOK_ALIKES = np.full((20, 8), 30.0)


@pytest.mark.parametrize("seed", range(3))
def test_the_papers_simulation_gives_exactly_the_right_four(seed):
    group, amounts = simulated(seed)
    selection = select(group, NO_LOOK_ALIKES, QUICK, np.random.default_rng(0))
    assert selection.models[0].candidates == (0, 1, 2, 3)
    for verdicts in selection.verdicts:
        assert [candidate for candidate, verdict in verdicts.items() if verdict.status == "detected"] == [0, 1, 2, 3]
    for candidate, true in enumerate(amounts.T[:4]):
        found = np.array([verdicts[candidate].amount for verdicts in selection.verdicts])
        # The paper's R², of a line through the origin.
        assert (found @ true) ** 2 / (found @ found) / (true @ true) >= 0.975
        assert found == pytest.approx(true, abs=0.06)
        summary = selection.summaries[candidate]
        assert summary.lower < true.mean() < summary.upper
        assert summary.rhat < 1.1


def test_the_screening_keeps_the_strongest_and_no_more():
    group, _ = simulated(0)
    group.screen(2)
    assert group.candidates.tolist() == [0, 1]


def test_a_group_of_blanks_holds_nothing():
    rng, templates = np.random.default_rng(0), np.array([multiplet(1.1, [1, 1])])
    group = group_of(rng.normal(0, NOISE, (20, 100)), templates, np.array([1.1]), np.array([0]))
    selection = select(group, NO_LOOK_ALIKES, QUICK, rng)
    assert selection.models[0].candidates == ()
    assert all(summary.probability < 0.5 for summary in selection.summaries)


@pytest.mark.parametrize(("together", "status"), [(True, "detected"), (False, "ambiguous")])
def test_two_peaks_are_one_compound_only_if_they_vary_together(together, status):
    rng, centres_ppm = np.random.default_rng(0), np.array([1.03, 1.12, 1.21])
    templates = np.array(
        [multiplet(centre, pattern) for centre, pattern in zip(centres_ppm, ([1], [1], [1, 3, 3, 1]), strict=True)]
    )
    first, second = rng.lognormal(-1, 0.3, (2, 20))
    amounts = np.column_stack([first, first if together else second, np.full(20, 4.0)])
    group = group_of(amounts @ templates + rng.normal(0, NOISE, (20, 100)), templates, centres_ppm, np.array([0, 0, 1]))
    selection = select(group, np.zeros((20, 2)), QUICK, rng)
    assert {verdicts[0].status for verdicts in selection.verdicts} == {status}
    assert selection.summaries[0].identity == pytest.approx(float(together), abs=0.15)


def test_a_spectrum_without_data_gets_no_numbers():
    rng, templates = np.random.default_rng(0), np.array([multiplet(1.1, [1, 1])])
    intensities = rng.lognormal(0, 0.3, (20, 1)) * templates + rng.normal(0, NOISE, (20, 100))
    intensities[3] = np.nan
    selection = select(group_of(intensities, templates, np.array([1.1]), np.array([0])), NO_LOOK_ALIKES, QUICK, rng)
    assert [verdicts[0].status for verdicts in selection.verdicts[2:5]] == ["detected", "not_observable", "detected"]


def test_odds_are_pooled_without_being_summed():
    usual, drug, chance = np.full((3, 20), -np.inf)
    usual[:15], drug[0], chance[0] = 1.0, 30.0, 4.0
    pooled = pooled_odds(np.column_stack([usual, drug, chance]))
    assert pooled[:, 0] == pytest.approx(1.0)
    assert pooled[0, 1] > 10 and (pooled[1:, 1] < LEAST_ODDS).all()
    assert (pooled[:, 2] < LEAST_ODDS).all()
