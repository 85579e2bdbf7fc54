from dataclasses import replace

import numpy as np
import pytest

from nmrquant.fitting.soundness.figures import FitFigures, line_spread_hz
from nmrquant.fitting.soundness.rules import Circumstances, fit_doubts
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.processing.doubts import soundness

GOOD = FitFigures(explained_share=0.9, unsupported_share=0.03, standard_misfit=0.02, line_spread_hz=1.0, ph=7.0)
URINE = Circumstances(
    has_whole_panel=True,
    is_recognised=True,
    has_axis=True,
    is_blank=False,
    is_body_fluid=True,
    usual_ph=7.2,
    ph_spread=0.35,
)


@pytest.mark.parametrize(
    ("figures", "known", "verdict"),
    [
        ({}, {}, "sound"),
        ({"explained_share": 0.1}, {}, "doubtful"),
        ({"explained_share": 0.1}, {"is_recognised": False}, "unsound"),
        ({"explained_share": 0.1}, {"is_recognised": False, "has_whole_panel": False}, "sound"),
        ({"explained_share": 0.1, "ph": 2}, {"is_recognised": False, "is_blank": True}, "sound"),
        ({"explained_share": 0.6}, {"is_recognised": False, "has_whole_panel": False, "has_axis": False}, "unsound"),
        ({"unsupported_share": 0.2}, {}, "unsound"),
        ({"unsupported_share": 0.2, "standard_misfit": np.nan}, {}, "doubtful"),
        ({"standard_misfit": 0.3}, {}, "unsound"),
        ({"ph": 3.0}, {}, "doubtful"),
        ({"ph": 10.0}, {}, "unsound"),
        ({"ph": 10.0}, {"is_body_fluid": False}, "doubtful"),
    ],
)
def test_the_verdict_on_a_fit(figures, known, verdict):
    assert soundness(fit_doubts(replace(GOOD, **figures), replace(URINE, **known))) == verdict


def test_a_lines_spread_is_a_lorentzians_width_and_a_split_lines_splitting():
    assert line_spread_hz(LineShape(1.5)) == pytest.approx(1.5, rel=0.02)
    assert line_spread_hz(LineShape(0.3, 0.0, ((0.5, 4.0, 0.0),))) == pytest.approx(4.0, rel=0.02)


def test_spread_lines_stretch_the_intervals():
    (doubt,) = fit_doubts(replace(GOOD, line_spread_hz=3.0), URINE)
    assert (doubt.condemns, doubt.interval_factor) == (False, 1.5)
