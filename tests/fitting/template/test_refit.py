from functools import reduce

import numpy as np
import pytest

from nmrquant.fitting.template.edits.adjustment import Adjustment
from nmrquant.fitting.template.edits.corrections import Correction
from nmrquant.fitting.template.edits.outlines import build_outlines
from nmrquant.fitting.template.edits.refit import ReviewedFit, apply_correction, find_objection
from nmrquant.fitting.template.edits.suggestions import suggest_owners
from nmrquant.fitting.template.fit import fit_sample, fit_spectrum
from nmrquant.spectra import Spectrum
from tests.fitting.drawn import MHZ, compound, group, plan, sample, sticks

FAR = compound("Far", group(1.3, 3, 1), group(3.1, 1, 3), group(1.6, 2, 2))
OWNER, THIEF = compound("Owner", group(2.45, 3)), compound("Thief", group(2.49, 3))
STRAYED = compound("Strayed", group(1.0, 3, 2), group(2.0, 2, 1))
PLAN = plan(FAR, OWNER, THIEF, STRAYED)
# Owner has moved to where the library has Thief, and one of Strayed's multiplets beyond its limit.
SAMPLE = sample([*sticks(FAR, 2), *sticks(OWNER, 1.5, moved_ppm=0.04), *sticks(STRAYED, 0.8, moved_ppm=[0, 0.05])])
MEND = Correction("move", "Owner", "A", position_ppm=2.4908)


@pytest.fixture(scope="module")
def first():
    return ReviewedFit(fit_spectrum(SAMPLE, PLAN))


def after(state, *corrections):
    return reduce(apply_correction, corrections, state)


def verdicts(state):
    return {each.name: finding.verdict for each, finding in zip(PLAN.library, state.findings, strict=True)}


def test_without_corrections_it_is_the_ordinary_fit(first):
    assert list(verdicts(first).values()) == [finding.verdict for finding in fit_sample(SAMPLE, PLAN).findings]


def test_a_moved_multiplet_takes_its_peak_from_a_look_alike_and_far_compounds_stay(first):
    before, mended = verdicts(first), after(first, MEND)
    assert before["Thief"].amount == pytest.approx(1.5, rel=0.05) and before["Owner"].status == "below_lod"
    found = verdicts(mended)
    assert (found["Owner"].status, found["Thief"].status) == ("detected", "below_lod")
    assert found["Owner"].amount == pytest.approx(1.5, rel=0.03)
    assert mended.findings[1].fitted_ppm == pytest.approx([2.49], abs=2e-4)
    assert found["Far"] == before["Far"] and not find_objection(mended, MEND)
    assert (mended.corrected, mended.refitted) == ({1}, {1, 2})


def test_confirming_a_compound_moves_nothing(first):
    confirmed = after(first, Correction("present", "Thief"))
    assert np.array_equal(confirmed.fit.lines.area, first.fit.lines.area)
    assert verdicts(confirmed)["Thief"].probability > 0.999 > verdicts(first)["Thief"].probability


def test_a_correction_leaves_the_fit_that_it_started_from_as_it_was(first):
    once = after(first, MEND)
    after(first, Correction("absent", "Far"), Correction("amount", "Thief", area=9.0))
    suggest_owners(first.whole, 2.05)
    assert verdicts(after(first, MEND)) == verdicts(once)


@pytest.mark.parametrize(
    "correction", [Correction("move", "Strayed", "B", position_ppm=2.051), Correction("leave_out", "Strayed", "B")]
)
def test_a_strayed_multiplet_is_moved_or_left_out(first, correction):
    found = verdicts(after(first, correction))["Strayed"]
    assert found.status == "detected" and found.amount == pytest.approx(0.8, rel=0.03)


def test_a_move_for_all_samples_finds_a_peak_nearby_but_does_not_invent_one(first):
    found = verdicts(after(first, Correction("move", "Strayed", "B", offset_ppm=0.047, for_all=True)))["Strayed"]
    assert found.status == "detected" and found.amount == pytest.approx(0.8, rel=0.03)
    nowhere = after(first, Correction("move", "Owner", "A", offset_ppm=0.3, for_all=True))
    assert verdicts(nowhere)["Owner"].status == "below_lod"


def test_an_amount_holds_and_an_absent_compound_stays_out_whatever_follows(first):
    state = after(first, Correction("amount", "Far", area=1.25), Correction("absent", "Thief"))
    found = verdicts(after(state, Correction("leave_out", "Far", "B"), Correction("absent", "Owner")))
    assert found["Far"][:3] == pytest.approx((1.25, 1.0, 1.5))
    assert state.fit.lines.owned_by(0).area.sum() == pytest.approx(6 * 1.25, rel=0.01)
    assert (found["Thief"].amount, found["Thief"].probability, found["Thief"].status) == (0, 0, "below_lod")


@pytest.mark.parametrize(
    ("correction", "words"),
    [
        (Correction("move", "Owner", "A", position_ppm=2.8), "too little"),
        (Correction("amount", "Far", area=3.0), "taller than the data"),
        (Correction("move", "Far", "B", position_ppm=3.3), "too little"),
    ],
)
def test_the_spectrum_objects_to_what_it_does_not_show(first, correction, words):
    assert words in find_objection(after(first, correction), correction)


def test_what_cannot_be_applied_changes_nothing(first):
    rescaled = Correction("amount", "Far", area=1.0, spectrum_area=10 * first.spectrum_area)
    state = after(first, Correction("move", "Far", "B", position_ppm=7.0), rescaled)
    assert "outside the fitted range" in state.refusals[0] and "0.1 times" in state.refusals[1]
    assert verdicts(state) == verdicts(first)


def test_either_line_of_an_unassigned_doublet_suggests_its_compound_at_its_centre(first):
    for line_ppm in 2.05 + np.array([-3.5, 3.5]) / MHZ:
        best = suggest_owners(first.whole, line_ppm)[0]
        assert (best.compound, best.group) == (3, 1) and best.score > 0
        assert (best.position_ppm, best.from_expected_ppm) == pytest.approx((2.05, 0.05), abs=1.5e-3)


def test_an_absent_compound_is_outlined_where_it_was_looked_for(first):
    centres, lines = build_outlines(first.whole).select([0, 1])
    assert np.isnan(centres[:3]).all() and centres[3] == pytest.approx(2.45, abs=2e-3)
    assert set(lines[:, 0]) == {1} and lines[:, 3].sum() == pytest.approx(3, rel=0.02)


def test_an_adjustment_undoes_a_phase_error_and_an_offset_of_closed_form():
    ppm, half = np.arange(-1, 9, 3e-4), 1e-3

    def drawn(moved_ppm, zero_deg, first_deg):
        lines = sum(half / (half + 1j * (ppm - at - moved_ppm)) for at in (1.0, 4.0, 7.5))
        return (lines * np.exp(1j * np.radians(zero_deg + first_deg * ppm / 10))).real

    mended = Adjustment(8.0, -12.0, 0.0104).applied(Spectrum(ppm, drawn(-0.0104, 8.0, -12.0), MHZ))
    assert mended.real == pytest.approx(drawn(0, 0, 0), abs=3e-3)
