import numpy as np
import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from nmrquant.reporting.document import _DIGITS, _compact


@given(st.integers(100_000, 9_999_999), st.integers(-12, 0))
@example(365_530, -6)
def test_the_page_gets_a_number_of_the_csv_tables_without_further_rounding(mantissa, exponent):
    value = float(f"{mantissa}e{exponent}")
    assert _compact(np.array([value, np.nan]), _DIGITS) == [pytest.approx(value, rel=1e-14), None]
