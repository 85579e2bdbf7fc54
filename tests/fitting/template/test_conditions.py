"""Samples that are not as the library expects: their pH, their solvent, their shim and their other compounds."""

from dataclasses import replace

import numpy as np
import pytest

from nmrquant.features.broad import BroadRegion
from nmrquant.fitting.template.fit import fit_sample
from nmrquant.spectra import Spectrum
from tests.fitting.drawn import MHZ, compound, group, lorentzians, plan, sample, sticks

STEADY = [
    compound("first", group(1.0, 3, 1), group(3.3, 1, 3)),
    compound("second", group(1.3, 3, 2), group(2.0, 2, 3)),
    compound("third", group(0.8, 6, 1), group(1.7, 1, 2)),
]
BACKGROUND = [line for entry in STEADY for line in sticks(entry, 1.0)]


def indicator(name, first_ppm, second_ppm, pka=6.9):
    steps = [[{"pka": pka, "acid_minus_base_ppm": ppm}] for ppm in (0.8, 0.3)]
    return compound(name, group(first_ppm, 1, titration=steps[0]), group(second_ppm, 1, titration=steps[1]))


def at_ph(entry, amount, ph):
    """By Henderson-Hasselbalch, from the library's pH of 7.4."""
    steps = [own.titration[0] for own in entry.groups.values()]
    moved = [s.acid_minus_base_ppm * (1 / (1 + 10 ** (ph - s.pka)) - 1 / (1 + 10 ** (7.4 - s.pka))) for s in steps]
    return sticks(entry, amount, moved_ppm=moved)


def in_reserve(chosen, *indices):
    library = tuple(
        replace(each, in_reserve=True, prevalence=0.003) if k in indices else each
        for k, each in enumerate(chosen.library)
    )
    return replace(chosen, library=library, candidates=library)


def test_an_indicator_is_found_at_a_ph_of_its_own():
    indicators = [indicator("a", 2.5, 1.45), indicator("b", 2.7, 1.85), indicator("salted", 2.25, 2.9)]
    lines = [*BACKGROUND, *at_ph(indicators[0], 2, 7.4), *at_ph(indicators[1], 2, 7.4), *at_ph(indicators[2], 1, 6.9)]
    fit = fit_sample(sample(lines), plan(*indicators, *STEADY))
    assert fit.conditions.ph == pytest.approx(7.4, abs=0.06)
    assert [finding.verdict.amount for finding in fit.findings[:3]] == pytest.approx([2, 2, 1], rel=0.05)


def test_an_indicator_with_no_multiplet_in_range_is_not_observable():
    fit = fit_sample(sample(BACKGROUND), plan(indicator("aromatic", 7.8, 7.0), *STEADY))
    assert [finding.verdict.status for finding in fit.findings] == ["not_observable", *["detected"] * 3]


def test_in_d2o_an_amide_and_its_coupling_are_gone():
    groups = {
        "CH2": {"shift_ppm": 2.4, "spins": {"CH2": 2}, "width_hz": 0.0},
        "NH": {"shift_ppm": 3.0, "spins": {"NH": 1}, "exchangeable": True},
    }
    amide = STEADY[0].model_validate(
        {"name": "amide", "source": "made up", "groups": groups, "couplings_hz": [("CH2", "NH", 6.0)]}
    )
    heavy = replace(sample([(2.4, 2 * 0.7), *BACKGROUND]), in_d2o=True)
    fit = fit_sample(heavy, plan(amide, *STEADY))
    assert fit.findings[0].verdict.amount == pytest.approx(0.7, rel=0.03)
    assert np.isnan(fit.findings[0].fitted_ppm[1])
    assert np.ptp(fit.lines.owned_by(0).ppm) * MHZ < 1


def test_tall_unassigned_signal_calls_a_compound_from_the_reserve_and_only_that_one():
    drug, other = (
        compound("drug", group(2.3, 3, 1), group(2.9, 2, 2)),
        compound("other", group(2.6, 3, 1), group(1.5, 2, 2)),
    )
    fit = fit_sample(sample([*BACKGROUND, *sticks(drug, 0.5)]), in_reserve(plan(drug, other, *STEADY), 0, 1))
    found, absent = (finding.verdict for finding in fit.findings[:2])
    assert (found.status, found.amount) == ("detected", pytest.approx(0.5, rel=0.03))
    assert (absent.status, absent.amount) == ("below_lod", 0)
    assert 0 < absent.lod < 0.1


def test_a_lone_singlet_does_not_name_a_rare_compound_but_its_interval_allows_for_it():
    singlet = compound("singlet", group(2.3, 3))
    verdict = fit_sample(sample([*BACKGROUND, (2.3, 1.5)]), in_reserve(plan(singlet, *STEADY), 0)).findings[0].verdict
    assert verdict.status != "detected"
    assert 0.4 < verdict.upper < 0.7


def test_without_a_standard_a_lopsided_shim_is_learned_and_has_no_dispersive_tails():
    clean = sample(BACKGROUND, reference=0)
    ppm, shoulder = clean.spectrum.ppm, [(at + 1.3 / MHZ, area) for at, area in BACKGROUND]
    real = 0.75 * clean.spectrum.real + 0.25 * lorentzians(ppm, shoulder)
    fit = fit_sample(replace(clean, spectrum=Spectrum(ppm, real, MHZ)), plan(*STEADY))
    assert [finding.verdict.amount for finding in fit.findings] == pytest.approx([1, 1, 1], rel=0.05)
    drawn = fit.lines.draw(ppm, MHZ, fit.shape)
    assert drawn.min() > -1e-4 * drawn.max()
    assert np.abs(real - drawn).max() < 0.1 * real.max()  # a symmetric shape leaves 0.23


def test_a_template_does_not_take_a_broad_signal_of_blood():
    acetyl = compound("acetyl", group(2.03, 3, width_hz=4.0))
    clean = sample(BACKGROUND)
    hump = lorentzians(clean.spectrum.ppm, [(2.03, 6.0)], width_hz=13)
    blood = replace(clean, spectrum=Spectrum(clean.spectrum.ppm, clean.spectrum.real + hump, MHZ))
    signal = {"name": "GlycA", "assignment": "", "centres_ppm": [2.03], "lorentzian_hz": 12, "gaussian_ppm": 0}
    regions = (BroadRegion.model_validate({"range_ppm": [1.85, 2.2], "signals": [signal]}),)
    without, modelled = (
        fit_sample(blood, replace(plan(acetyl, *STEADY), broad_regions=each)).findings[0].verdict
        for each in ((), regions)
    )
    assert without.amount > 0.5
    assert modelled.amount < 0.2 * without.amount
