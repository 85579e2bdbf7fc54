from dataclasses import replace

import numpy as np
import pytest

from nmrquant.errors import DataError
from nmrquant.fitting.template.candidates import Override
from nmrquant.fitting.template.fit import compute_leftovers, fit_sample
from tests.fitting.drawn import RANGE_PPM, ab_quartet, compound, group, lorentzians, plan, sample, sticks

METHYL = compound("methyl", group(1.3, 3, 1), group(3.1, 1, 3))
ETHYL = compound("ethyl", group(1.0, 3, 2, 7.5), group(2.2, 2, 3, 7.5))
PAIRED = compound("paired", group(1.9, 3), group(2.7, 2, 2))
SINGLET = compound("singlet", group(1.6, 3))
THREE, AMOUNTS = (METHYL, ETHYL, PAIRED), np.array([1.0, 0.3, 0.1])


def mixture(mhz=600.0):
    return [line for entry, amount in zip(THREE, AMOUNTS, strict=True) for line in sticks(entry, amount, mhz)]


def amounts(fit):
    return np.array([finding.verdict.amount for finding in fit.findings])


def statuses(fit):
    return [finding.verdict.status for finding in fit.findings]


def test_amounts_and_intervals_hold_under_a_baseline_unknown_peaks_and_noise():
    held = []
    for seed in range(5):
        rng = np.random.default_rng(seed)
        truth, moves = AMOUNTS * rng.uniform(0.7, 1.5, 3), rng.normal(0, 0.003, (3, 2))
        lines = [line for own in zip(THREE, truth, [600] * 3, moves, strict=True) for line in sticks(*own)]
        unknown = zip(rng.uniform(0.6, 3.4, 15), rng.uniform(0.05, 0.5, 15), strict=True)
        fit = fit_sample(sample([*lines, *unknown], baseline=20, noise=1, seed=seed), plan(*THREE))
        assert amounts(fit) == pytest.approx(truth, rel=0.1)
        assert statuses(fit) == ["detected"] * 3
        for finding, amount, moved in zip(fit.findings, truth, moves, strict=True):
            assert finding.fitted_ppm - finding.library_ppm == pytest.approx(moved, abs=5e-4)
            assert finding.verdict.upper < 1.5 * amount
            held.append(finding.verdict.lower <= amount <= finding.verdict.upper)
    assert np.mean(held) > 0.85


def test_the_unassigned_part_is_the_unknown_peak():
    drawn = sample([*mixture(), (2.45, 0.5)])
    unassigned, unknown = compute_leftovers(drawn, fit_sample(drawn, plan(*THREE)), RANGE_PPM)
    ppm, inside = drawn.spectrum.ppm, np.isfinite(unassigned)
    assert ppm[inside][[0, -1]] == pytest.approx(RANGE_PPM, abs=1e-3)
    assert np.abs(unassigned - lorentzians(ppm, [(2.45, 0.5)]))[inside].max() < 25  # of peaks up to 480 high
    for part in (unassigned, unknown):
        assert np.trapezoid(part[abs(ppm - 2.45) < 0.05], dx=ppm[1] - ppm[0]) == pytest.approx(0.5, rel=0.05)
    quiet = abs(ppm - 0.7) < 0.1
    assert unknown[quiet].std() < 0.5 * unassigned[quiet].std()
    assert np.nanmax(unknown) == pytest.approx(np.nanmax(unassigned), rel=0.05)


def test_doublets_that_changed_places_go_to_the_compounds_that_their_other_multiplets_ask_for():
    left = compound("left", group(1.300, 3, 1, spread_ppm=0.01), group(2.4, 1, 3))
    right = compound("right", group(1.318, 3, 1, spread_ppm=0.01), group(3.0, 1, 3))
    lines = sticks(left, 1.0, moved_ppm=[0.018, 0]) + sticks(right, 0.4, moved_ppm=[-0.018, 0])
    fit = fit_sample(sample(lines), plan(left, right))
    assert amounts(fit) == pytest.approx([1.0, 0.4], rel=0.05)
    assert [finding.fitted_ppm[0] for finding in fit.findings] == pytest.approx([1.318, 1.300], abs=5e-4)


def test_an_absent_compound_is_below_a_limit_that_rises_with_the_noise():
    quiet, noisy = (
        fit_sample(sample(sticks(METHYL, 1), noise=noise), plan(METHYL, ETHYL)).findings[1].verdict
        for noise in (0.5, 5)
    )
    assert quiet.status == noisy.status == "below_lod"
    assert quiet.lower == 0 <= quiet.amount <= quiet.lod < 0.02
    assert quiet.probability <= 0.5
    assert 5 < noisy.lod / quiet.lod < 20


def test_a_look_alike_singlet_is_not_a_compound_whose_other_multiplet_is_missing():
    fit = fit_sample(sample([*sticks(METHYL, 1), (1.9, 1.5)]), plan(METHYL, PAIRED))
    assert statuses(fit)[0] == "detected" != statuses(fit)[1]
    assert fit.findings[1].verdict.lower < 0.05


@pytest.mark.parametrize("ph", [6.2, 7.0, 8.0])
def test_ph_is_read_from_titrating_groups(ph):
    steps = {"low": (6.3, 0.12, 1.1, 2.4), "middle": (7.0, 0.2, 1.5, 2.8), "high": (7.8, 0.15, 1.9, 3.2)}
    entries, lines = [], []
    for name, (pka, change, first, second) in steps.items():
        titration = [{"pka": pka, "acid_minus_base_ppm": change}]
        entries.append(
            compound(name, group(first, 3, 1, titration=titration), group(second, 1, 3, titration=titration))
        )
        lines += sticks(entries[-1], 0.5, moved_ppm=change * (1 / (1 + 10 ** (ph - pka)) - 1 / (1 + 10 ** (7.4 - pka))))
    fit = fit_sample(sample(lines + sticks(ETHYL, 0.5)), plan(*entries, ETHYL, ph_spread=0.7))
    assert fit.conditions.ph == pytest.approx(ph, abs=0.1)
    assert amounts(fit) == pytest.approx(0.5, rel=0.05)


def test_a_strongly_coupled_pair_is_fitted_when_its_shifts_and_so_its_pattern_have_changed():
    pair = compound("pair", *(group(at, 1, spread_ppm=0.006) for at in (2.50, 2.55)), couplings_hz=[("A", "B", -15)])
    fit = fit_sample(sample(ab_quartet(2.508, 2.542, 15, 1.0) + sticks(METHYL, 1)), plan(pair, METHYL))
    assert statuses(fit) == ["detected"] * 2
    assert amounts(fit) == pytest.approx(1, rel=0.05)


def test_a_carbon_satellite_is_not_taken_for_a_metabolite():
    beside = compound("beside", group(1.6 - 0.002 + 127 / 1200, 3))
    satellites = [(1.6 - 0.002 + side * 127 / 1200, 3 * 20 * 0.00535) for side in (-1, 1)]
    lines, both = sticks(SINGLET, 20) + satellites + sticks(METHYL, 1), plan(SINGLET, beside, METHYL)
    assert statuses(fit_sample(sample(lines, noise=0.2), both))[1] != "detected"
    assert amounts(fit_sample(sample(lines + sticks(beside, 0.5, moved_ppm=0.004), noise=0.2), both))[1] == (
        pytest.approx(0.5, rel=0.1)
    )


def test_without_a_reference_peak_the_line_shape_comes_from_the_fit():
    fit = fit_sample(sample(mixture(), reference=0), plan(*THREE))
    assert fit.reference.state == "missing"
    assert amounts(fit) == pytest.approx(AMOUNTS, rel=0.07)


def test_a_compound_outside_the_range_or_in_an_excluded_region_is_not_observable():
    drawn = sample(mixture() + sticks(SINGLET, 1))
    drawn = replace(drawn, excluded=abs(drawn.spectrum.ppm - 1.6) < 0.1)
    fit = fit_sample(drawn, plan(compound("aromatic", group(7.5, 2)), SINGLET, METHYL))
    assert statuses(fit) == ["not_observable", "not_observable", "detected"]
    assert np.isnan([finding.verdict[:5] for finding in fit.findings[:2]]).all()


def test_a_spectrum_that_is_all_excluded_is_refused():
    drawn = sample(mixture())
    with pytest.raises(DataError, match="range_ppm"):
        fit_sample(replace(drawn, excluded=~drawn.excluded), plan(METHYL))


@pytest.mark.parametrize("scale", [1e3, 1e-9])
def test_the_unit_of_intensity_changes_no_concentration(scale):
    fits = [fit_sample(sample(mixture(), scale=own), plan(*THREE, SINGLET)) for own in (1, scale)]
    plain, scaled = (np.array([f.verdict[:4] for f in fit.findings]) / fit.reference.area for fit in fits)
    assert scaled == pytest.approx(plain, rel=2e-3, abs=1e-4)  # the noise is worth 3e-4
    assert statuses(fits[0]) == statuses(fits[1])


def test_a_spectrum_without_noise_is_fitted():
    fit = fit_sample(sample(mixture(), noise=0), plan(*THREE, SINGLET))
    assert amounts(fit) == pytest.approx([*AMOUNTS, 0], rel=0.05, abs=1e-3)
    assert [status == "detected" for status in statuses(fit)] == [True, True, True, False]


@pytest.mark.parametrize("seed", range(3))
def test_pure_noise_holds_nothing(seed):
    fit = fit_sample(sample([], reference=0, seed=seed), plan(*THREE, SINGLET))
    assert statuses(fit) == ["below_lod"] * 4
    assert np.isfinite([finding.verdict[:5] for finding in fit.findings]).all()


@pytest.mark.parametrize(("mhz", "step_hz"), [(60, 0.1), (80, 0.2), (1200, 0.3), (600, 0.6), (600, 0.9)])
def test_amounts_are_recovered_at_any_field_and_with_coarse_points(mhz, step_hz):
    fit = fit_sample(sample(mixture(mhz), mhz=mhz, step_hz=step_hz, noise=mhz / 3000), plan(*THREE))
    assert amounts(fit) / fit.reference.area == pytest.approx(AMOUNTS, rel=0.08)


def test_a_position_override_holds_for_all_samples_and_a_samples_own_comes_first():
    lines = [(1.6, 3.0), (1.7, 1.5), (1.8, 0.6), *sticks(METHYL, 1)]
    own = Override("singlet", 1.6, sample="b", position_ppm=1.8)
    chosen = plan(SINGLET, METHYL, overrides=[Override("singlet", 1.6, position_ppm=1.7)])
    for name, at, amount in [("a", 1.7, 0.5), ("b", 1.8, 0.2)]:
        finding = fit_sample(replace(sample(lines), overrides=(own,) * (name == "b")), chosen).findings[0]
        assert finding.fitted_ppm[0] == pytest.approx(at, abs=5e-4)
        assert finding.verdict.amount == pytest.approx(amount, rel=0.05)


def test_a_limit_override_widens_or_narrows_the_search():
    def is_found(moved_ppm, *overrides):
        lines = sticks(SINGLET, 1, moved_ppm=moved_ppm) + mixture()
        finding = fit_sample(sample(lines), plan(SINGLET, *THREE, overrides=overrides)).findings[0]
        return abs(finding.fitted_ppm[0] - 1.6 - moved_ppm) < 5e-4 and finding.verdict.amount == pytest.approx(
            1, rel=0.05
        )

    assert not is_found(0.08)
    assert is_found(0.08, Override("singlet", 1.6, limit_ppm=0.12))
    assert is_found(0.008)
    assert not is_found(0.008, Override("singlet", 1.6, limit_ppm=0.001))


def test_a_multiplet_that_is_left_out_has_no_say_in_that_sample_only():
    lines = [(1.9, 1.5), *sticks(METHYL, 1)]
    chosen, own = plan(PAIRED, METHYL), (Override("paired", 2.7, sample="a", include=False),)
    without, whole = (fit_sample(replace(sample(lines), overrides=each), chosen).findings[0] for each in (own, ()))
    assert without.verdict.amount == pytest.approx(0.5, rel=0.05)
    assert np.isnan(without.library_ppm[1]) and np.isfinite(whole.library_ppm[1])
    assert whole.verdict.status != "detected"


def test_a_compound_with_every_multiplet_left_out_is_not_observable():
    chosen = plan(SINGLET, METHYL, overrides=[Override("singlet", 1.6, include=False)])
    assert statuses(fit_sample(sample(mixture()), chosen)) == ["not_observable", "detected"]
