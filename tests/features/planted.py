"""Remainders drawn from textbook formulas, with known multiplets in them."""

from math import comb

import numpy as np
from scipy.special import voigt_profile

from nmrquant.features.remainder import Remainder
from nmrquant.fitting.template.lineshape import LineShape
from nmrquant.spectra import Spectrum

MHZ = 600.0
PPM = np.arange(0.5, 3.5, 0.2 / MHZ)
NOISE = 1.0


def multiplet(ppm, area, *splittings):
    """(ppm, area) of each line. A splitting is (partners, Hz)."""
    lines = [(ppm, area)]
    for partners, hz in splittings:
        steps = [((k - partners / 2) * hz / MHZ, comb(partners, k) / 2**partners) for k in range(partners + 1)]
        lines = [(at + step, own * share) for at, own in lines for step, share in steps]
    return lines


def voigts(lines, lorentzian_hz, gaussian_hz=0.0, ppm=PPM):
    sigma, gamma = gaussian_hz / MHZ / np.sqrt(8 * np.log(2)), lorentzian_hz / MHZ / 2
    return sum((area * voigt_profile(ppm - at, sigma, gamma) for at, area in lines), np.zeros(len(ppm)))


def remainder(lines, seed=0, widths_hz=(0.8, 0.6), more=0.0, assigned=0.0, offset_ppm=0.0, excluded_ppm=(0, 0)):
    """An area of 1 stands about 350 times as high as the noise. `more` is added to the unassigned curve."""
    moved = [(at + offset_ppm, area) for at, area in lines]
    unassigned = voigts(moved, *widths_hz) + more + np.random.default_rng(seed).normal(0, NOISE, len(PPM))
    spectrum, excluded = Spectrum(PPM, unassigned + assigned, MHZ), (excluded_ppm[0] < PPM) & (excluded_ppm[1] > PPM)
    return Remainder(spectrum, unassigned, excluded, NOISE, LineShape(*widths_hz), offset_ppm)
