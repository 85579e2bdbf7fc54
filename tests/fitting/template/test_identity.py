"""Whether a fitted signal is the compound: binding, relatives, rivals and altered multiplets."""

from dataclasses import replace

import numpy as np
import pytest

from nmrquant.fitting.template.fit import fit_sample
from tests.fitting.drawn import compound, group, lorentzians, plan, sample, sticks

RING = compound(
    "ring", *(group(at, 1, partners, spread_ppm=0.002) for at, partners in ((1.1, 1), (1.7, 2), (2.3, 1), (2.9, 2)))
)
STEADY = [
    compound(f"steady{k}", group(0.8 + 0.15 * k, 3, 1), group(2.0 + 0.2 * k, 2, 2, 6.0 + k), group(3.4 - 0.1 * k, 1, 1))
    for k in range(4)
]


def only(drawn, *compounds, **options):
    return fit_sample(drawn, plan(*compounds, **options)).findings[0]


def test_a_compound_that_stacking_has_moved_is_found_beyond_its_usual_limits():
    moved = [-0.028, -0.02, -0.03, -0.026]
    steady = [line for entry in STEADY for line in sticks(entry, 1.0)]  # they hold the axis in place
    found = only(sample([*steady, *sticks(RING, 0.3, moved_ppm=moved)]), RING, *STEADY)
    assert found.verdict.amount == pytest.approx(0.3, rel=0.05)
    assert found.verdict.status != "below_lod"
    assert found.fitted_ppm - found.library_ppm == pytest.approx(moved, abs=5e-4)


def test_a_limit_that_the_user_gave_holds_for_a_bound_compound_too():
    steady = [line for entry in STEADY for line in sticks(entry, 1.0)]
    found = only(sample([*steady, *sticks(RING, 0.3, moved_ppm=-0.028)]), RING, *STEADY, limit_ppm=0.005)
    assert not (np.abs(found.fitted_ppm - found.library_ppm) > 0.006).any()


def test_a_compound_that_binding_has_broadened_is_measured():
    drawn = sample([line for entry in STEADY for line in sticks(entry, 0.2)])
    real = drawn.spectrum.real + lorentzians(drawn.spectrum.ppm, sticks(RING, 1.0), width_hz=11.0)
    found = only(replace(drawn, spectrum=replace(drawn.spectrum, real=real)), RING, *STEADY)
    assert (found.verdict.amount, found.verdict.status) == (pytest.approx(1.0, rel=0.15), "detected")


def test_a_relative_that_lacks_the_tallest_multiplet_is_not_detected():
    chain = compound("chain", group(0.9, 9, 1), group(1.3, 1, 2), group(1.6, 1, 4), group(2.2, 1, 2))
    relative = sticks(chain, 0.5)[2:]
    assert only(sample(relative, noise=2), chain).verdict.status != "detected"
    assert only(sample(sticks(chain, 0.5), noise=2), chain).verdict.status == "detected"


TWO_SINGLETS = compound("two singlets", group(1.5, 3), group(2.5, 2))
OTHERS = [line for entry in STEADY for line in sticks(entry, 1.0)]


@pytest.mark.parametrize("excess", [0.8, 3.0])
def test_an_unknown_peak_exactly_on_one_multiplet_does_not_raise_the_amount(excess):
    drawn = sample([*OTHERS, *sticks(TWO_SINGLETS, 2.0), (1.5003, 6.0 * excess)])
    assert only(drawn, TWO_SINGLETS, *STEADY).verdict.amount == pytest.approx(2.0, rel=0.1)


def test_a_compound_is_measured_from_its_other_multiplet_where_one_was_blanked():
    drawn = sample([*OTHERS, *sticks(TWO_SINGLETS, 2.0)])
    real = np.where(abs(drawn.spectrum.ppm - 1.5) < 0.08, 0, drawn.spectrum.real)
    found = only(replace(drawn, spectrum=replace(drawn.spectrum, real=real)), TWO_SINGLETS, *STEADY)
    assert found.verdict.amount == pytest.approx(2.0, rel=0.06) and np.isnan(found.fitted_ppm[0])


def test_a_spike_on_a_singlet_does_not_change_its_amount():
    singlet = compound("singlet", group(1.5, 3))
    drawn = sample([*OTHERS, *sticks(singlet, 0.5)])
    real = drawn.spectrum.real + 5000 * (np.arange(len(drawn.excluded)) == abs(drawn.spectrum.ppm - 1.5).argmin())
    found = only(replace(drawn, spectrum=replace(drawn.spectrum, real=real)), singlet, *STEADY)
    assert found.verdict.amount == pytest.approx(0.5, rel=0.08)


def test_a_rival_does_not_take_a_peak_with_areas_that_no_molecule_has():
    owner = compound("owner", group(1.504, 1, 1, 8.0), group(2.5, 1, 1, 4.0))
    rival = compound("rival", group(1.5, 1, 1, 8.0), group(2.9, 2, 2))
    lines = [*OTHERS, *sticks(owner, 1.0, moved_ppm=-0.004), *sticks(rival, 0.1)[2:]]
    fit = fit_sample(sample(lines), plan(owner, rival, *STEADY))
    assert fit.findings[0].verdict.amount == pytest.approx(1.0, rel=0.1)
    assert fit.findings[1].verdict.upper < 0.2
