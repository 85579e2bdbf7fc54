"""The priors that pilot fits give a study."""

from dataclasses import replace

import numpy as np
import pytest

from nmrquant.fitting.template.cohort import PilotTable, learn_candidates
from nmrquant.fitting.template.fit import fit_sample, learn_plan, plan_pilots
from tests.fitting.drawn import compound, group, plan, sample, sticks

WANDERING = compound("wandering", group(1.6, 3, spread_ppm=0.01), group(2.7, 1, 2))
METHYL = compound("methyl", group(1.3, 3, 1), group(3.1, 1, 3))


def build_table(offsets_ppm):
    """Sure fits of singlets at a level of 1, from a row a pilot and a column a compound."""
    zeros = np.zeros_like(offsets_ppm)
    names = tuple(map(str, range(len(zeros))))
    return PilotTable(names, zeros + 1, zeros, zeros, offsets_ppm, zeros, zeros, zeros, zeros + 1)


def test_a_cohort_learns_a_position_and_so_passes_over_a_look_alike_at_the_librarys():
    first, steady = plan(WANDERING, METHYL), sticks(METHYL, 1)
    pilots = {
        name: sample(sticks(WANDERING, 0.5, moved_ppm=[0.012 + 0.0002 * seed, 0]) + steady, seed=seed, name=name)
        for seed, name in enumerate("abcdef")
    }
    learned = learn_plan(first, {name: fit_sample(drawn, plan_pilots(first)) for name, drawn in pilots.items()})
    candidate = learned.learn_candidates()[0]
    assert candidate.offset_ppm[0] == pytest.approx(0.0125, abs=0.002) and candidate.spread_ppm[0] < 0.005
    decoyed = sample([*sticks(WANDERING, 0.5, moved_ppm=[0.012, 0]), *steady, (1.6, 1.0)])
    assert fit_sample(decoyed, learned).findings[0].fitted_ppm[0] == pytest.approx(1.612, abs=5e-4)


def test_a_pilot_is_no_evidence_for_itself():
    offsets_ppm = np.full((5, 1), 0.002)
    plain = replace(plan(compound("singlet", group(1.6, 3))), pilots=build_table(offsets_ppm))
    changed = replace(plain, pilots=build_table(offsets_ppm + 0.001 * (np.arange(5) == 2)[:, None]))

    def get_offsets(name):
        return [each.learn_candidates(name)[0].offset_ppm[0] for each in (plain, changed)]

    assert np.ptp(get_offsets("2")) == 0 < np.ptp(get_offsets("1"))


def test_positions_that_move_together_become_a_factor_and_a_small_spread():
    rng = np.random.default_rng(0)
    loadings_ppm, scores = rng.normal(0, 0.003, 30), rng.normal(size=14)
    scores = (scores - scores.mean()) / scores.std()
    library = plan(*(compound(f"c{index}", group(1 + 0.05 * index, 3)) for index in range(30))).library
    learned = learn_candidates(library, build_table(np.outer(scores, loadings_ppm) + rng.normal(0, 3e-4, (14, 30))))
    assert abs(np.corrcoef(loadings_ppm, [each.loadings_ppm[0, 1] for each in learned])[0, 1]) > 0.99
    assert np.median([each.spread_ppm[0] for each in learned]) < 0.0012
