import math

from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.fitting.template.results import Verdict
from nmrquant.quantities.scaling import consistent

number = st.floats() | st.floats(-2, 2)
status = st.sampled_from(["detected", "below_lod", "ambiguous", "not_observable"])


@settings(max_examples=300, derandomize=True, deadline=None)
@given(st.builds(Verdict, number, number, number, number, st.floats(0, 1), status))
def test_any_estimate_is_made_consistent_and_never_surer(given_verdict):
    held = consistent(given_verdict)
    if held.status == "not_observable":
        assert all(map(math.isnan, held[:5]))
        return
    assert 0 <= held.lower <= held.amount <= held.upper < math.inf
    assert 0 < held.lod < math.inf
    assert held.status in (given_verdict.status, "ambiguous")
    assert held.lower > 0 or held.status != "detected"
    assert consistent(held) == held


def test_a_consistent_estimate_is_left_as_it_is():
    assert consistent(sure := Verdict(2.0, 1.0, 3.0, 0.1, 1.0, "detected")) == sure
    assert consistent(sure._replace(lower=0.0)).status == "ambiguous"
