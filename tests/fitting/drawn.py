"""Small compounds, and spectra of them drawn from textbook formulas. Nothing here uses the product's simulation."""

from math import comb

import numpy as np

from nmrquant.fitting.template.candidates import UNLISTED, Candidate
from nmrquant.fitting.template.plan import FitPlan, FitSettings, Sample
from nmrquant.library import Compound
from nmrquant.spectra import Spectrum

MHZ = 600.0
RANGE_PPM = (0.5, 3.5)


def group(shift_ppm, protons, partners=0, hz=7.0, **more):
    splittings = [(partners, hz)] if partners else []
    return {"shift_ppm": shift_ppm, "protons": protons, "splittings": splittings, "width_hz": 0.0} | more


def compound(name, *groups, **more):
    labelled = {}
    for label, given in zip("ABCDEF", groups, strict=False):
        labelled[label] = {key: value for key, value in given.items() if key != "protons"}
        labelled[label]["spins"] = {label: given["protons"]}
    return Compound.model_validate({"name": name, "source": "made up", "groups": labelled} | more)


def sticks(entry, amount, mhz=MHZ, moved_ppm=0.0):
    """(ppm, area) by Pascal's triangle. `moved_ppm` is one number, or one a group."""
    lines = []
    for own, moved in zip(entry.groups.values(), np.broadcast_to(moved_ppm, len(entry.groups)), strict=True):
        partners, hz = own.splittings[0] if own.splittings else (0, 0.0)
        for k in range(partners + 1):
            at = own.shift_ppm + moved + (k - partners / 2) * hz / mhz
            lines.append((at, amount * own.protons * comb(partners, k) / 2**partners))
    return lines


def ab_quartet(first_ppm, second_ppm, hz, amount, mhz=MHZ):
    split_hz, centre = np.hypot((first_ppm - second_ppm) * mhz, hz), (first_ppm + second_ppm) / 2
    return [
        (centre + side * (split_hz + outer * hz) / 2 / mhz, amount * (1 - outer * hz / split_hz) / 2)
        for side in (-1, 1)
        for outer in (-1, 1)
    ]


def standard(amount, mhz=MHZ):
    """Nine protons at 0 ppm, 4.68% of them split by 29Si."""
    return [(0.0, 9 * amount * 0.9532), *((side * 3.3 / mhz, 9 * amount * 0.0234) for side in (-1, 1))]


def lorentzians(ppm, lines, width_hz=1.2, mhz=MHZ):
    half = width_hz / 2 / mhz
    return sum((area * half / np.pi / ((ppm - at) ** 2 + half**2) for at, area in lines), np.zeros(len(ppm)))


def sample(lines, *, mhz=MHZ, step_hz=0.3, noise=0.5, seed=0, name="s", reference=1.0, baseline=0.0, scale=1.0):
    """At 600 MHz, one proton of amount 1 is 318 high."""
    ppm = np.arange(-0.6, 3.7, step_hz / mhz)
    real = lorentzians(ppm, [*lines, *(standard(reference, mhz) if reference else [])], mhz=mhz)
    real += baseline * (1 + np.sin(2 * ppm)) + np.random.default_rng(seed).normal(0, noise, len(ppm))
    spectrum = Spectrum(ppm, scale * real, mhz)
    return Sample(name, spectrum, np.zeros(len(ppm), bool), scale * max(noise, 1e-9), "DSS" if reference else "none")


def plan(*compounds, overrides=(), ph_spread=0.3, limit_ppm=None):
    settings = FitSettings(range_ppm=RANGE_PPM)
    candidates = tuple(Candidate.from_library(c.name, c, UNLISTED, "mixture", limit_ppm) for c in compounds)
    return FitPlan(candidates, candidates, 7.4, ph_spread, settings, tuple(overrides))
