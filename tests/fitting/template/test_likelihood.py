"""The compiled rendering of multiplets, against spectra drawn from the Lorentzian's formula."""

import numpy as np
import pytest

from nmrquant.fitting.template.candidates import FACTOR_COUNT
from nmrquant.fitting.template.fit import build_sampler
from nmrquant.fitting.template.frame import FLOOR_CHANNEL, Frame
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.fitting.template.results import Conditions
from nmrquant.fitting.template.scales import Observation
from nmrquant.fitting.template.state import LOG_RESPONSE, LOG_WIDTH, POSITION
from nmrquant.spectra import Spectrum
from tests.fitting.drawn import MHZ, compound, group, lorentzians, plan, sticks

PPM = np.arange(0.5, 3.5, 2e-4)
ETHYL = compound("ethyl", group(1.0, 3, 2), group(2.2, 2, 3))


@pytest.mark.parametrize("seed", range(5))
def test_a_rendered_compound_equals_the_transform_of_its_lines(seed):
    rng = np.random.default_rng(seed)
    moved_ppm, width_hz = rng.normal(0, 0.005, 2), rng.uniform(0.8, 6)
    spectrum = Spectrum(PPM, lorentzians(PPM, sticks(ETHYL, 2.0, moved_ppm=moved_ppm), width_hz), MHZ)
    frame = Frame.covering(0.5, 3.5, MHZ, 1.2)
    observation = Observation(frame, *frame.transform(spectrum, np.ones(len(PPM), bool)))
    conditions = Conditions(7.4, 0.0, 0.0, 0.0, (0.0,) * FACTOR_COUNT)
    sampler = build_sampler(observation, LineShape(1.2), plan(ETHYL).library, conditions)
    parameters = sampler.multiplets["parameters"]
    parameters[:, POSITION] += moved_ppm / frame.step_ppm
    parameters[:, LOG_WIDTH], parameters[:, LOG_RESPONSE] = np.log(width_hz / frame.step_hz), 0
    sampler.compounds["amount"] = 2.0 / frame.unit_area
    unexplained = sampler.compute_unexplained()
    for channel in frame.channels[:FLOOR_CHANNEL]:
        assert np.abs(unexplained[channel]).max() < 0.02 * np.abs(observation.values[channel]).max()
