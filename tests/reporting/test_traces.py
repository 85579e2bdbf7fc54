import json
import zlib
from itertools import accumulate

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.reporting.fits import Fit, Metabolite
from nmrquant.reporting.traces import pack_traces
from nmrquant.spectra import Spectrum

PPM = np.linspace(0, 5, 4001)


def unpack(packed):
    """The index, and a slow, obvious decoder of one of its curves to (first point, values)."""
    raw = zlib.decompress(packed)
    length = int.from_bytes(raw[:4], "little")
    planes = raw[4 + length :]

    def decode(first, count, place, step):
        folded = [int.from_bytes(planes[at :: len(planes) // 4], "little") for at in range(place, place + count)]
        signed = [number // 2 if number % 2 == 0 else -(number + 1) // 2 for number in folded]
        return first, step * np.array(list(accumulate(accumulate(signed))))

    return json.loads(raw[4 : 4 + length]), decode


def line(ppm):
    return 1 / (1 + ((ppm - 2) / 0.002) ** 2)


@settings(derandomize=True, deadline=None, max_examples=15)
@given(st.floats(-12, 12), st.sampled_from([0, 1e-12, 1e-4, 1]))
def test_data_come_back_well_within_their_noise_at_any_scale(exponent, noise):
    scale = 10**exponent
    real = scale * (line(PPM) + np.random.default_rng(0).normal(0, noise, len(PPM)))
    index, decode = unpack(pack_traces(Spectrum(PPM, real, 600), scale * noise))
    assert index["ppm"] == [0, 5]
    assert np.abs(decode(*index["data"])[1] - real).max() <= scale * max(noise / 5, 1e-6)


def test_a_metabolite_below_the_noise_keeps_its_shape_and_gets_a_panel_for_each_cluster():
    faint = Metabolite("faint", np.array([2, 2.01, 4, 7]), np.array([2.0]), 2.4, line)
    absent = Metabolite("absent", np.array([3.0]), np.array([]), 1, line)
    fitted = np.where((PPM < 1) | (abs(PPM - 4.5) < 0.1001), np.nan, line(PPM))
    index, decode = unpack(pack_traces(Spectrum(PPM, line(PPM), 600), 30, Fit(fitted, fitted * 0, [faint, absent])))
    assert [stretch[:2] for stretch in index["templates"]] == [[800, 2720], [3681, 320]]
    first, curve = decode(*index["metabolites"][0]["curves"][0])
    assert curve == pytest.approx(line(PPM[first : first + len(curve)]), abs=0.003)
    assert np.mean(index["metabolites"][0]["panels"], axis=1) == pytest.approx([2.005, 4])
    assert index["metabolites"][1]["curves"] == [] and len(index["metabolites"][1]["panels"]) == 1
