"""The lines that a compound without any in the fit would have had, where it was looked for."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nmrquant.fitting.template.fit import SpectrumFit
from nmrquant.fitting.template.state import LOG_RESPONSE, LOG_WIDTH, POSITION
from nmrquant.spectra import Floats

# Lines within a point of the frame are drawn as one, and those under this share of their multiplet not at all.
MIN_LINE_SHARE = 0.005


class Outlines(NamedTuple):
    # For each candidate, the centre of mass of each group; NaN if it has lines in the fit, or was not looked for.
    centres_ppm: list[Floats]
    # A row a line: its candidate, its group, ppm, protons, and Lorentzian width in Hz.
    lines: Floats

    def select(self, rows: Sequence[int]) -> tuple[Floats, Floats]:
        """As they are stored: the groups of these candidates in one array, and their lines numbered by row."""
        owners = np.full(len(self.centres_ppm), -1)
        owners[list(rows)] = range(len(rows))
        lines = np.column_stack([owners[self.lines[:, 0].astype(int)], self.lines[:, 1:]])
        return np.concatenate([self.centres_ppm[row] for row in rows]), lines[lines[:, 0] >= 0].astype(np.float32)


def build_outlines(whole: SpectrumFit) -> Outlines:
    sampler, counts = whole.sampler, [len(candidate.included) for candidate in whole.candidates]
    templates, frame, mean, (low, high) = (
        sampler.templates,
        sampler.frame,
        sampler.multiplets["mean"],
        whole.plan.settings.range_ppm,
    )
    expected_ppm, starts = frame.to_ppm(mean[:, POSITION]), np.cumsum([0, *counts])
    is_outlined = (sampler.compounds["amount"][templates.owners] == 0) & (templates.owners < len(counts))
    is_outlined &= (expected_ppm >= low) & (expected_ppm <= high)
    centres_ppm = np.full(starts[-1], np.nan)
    centres_ppm[starts[templates.owners[is_outlined]] + templates.groups[is_outlined]] = expected_ppm[is_outlined]
    multiplets = np.repeat(np.arange(len(mean)), templates.line_counts)
    firsts = np.flatnonzero(
        np.diff(multiplets, prepend=-1) | (np.diff(np.round(templates.line_offsets), prepend=0) != 0)
    )
    protons = np.add.reduceat(templates.line_protons, firsts)
    offsets, multiplets = (
        np.add.reduceat(templates.line_protons * templates.line_offsets, firsts) / protons,
        multiplets[firsts],
    )
    columns = (
        templates.owners[multiplets],
        templates.groups[multiplets],
        expected_ppm[multiplets] + offsets * frame.step_ppm,
        protons * np.exp(mean[multiplets, LOG_RESPONSE]),
        np.exp(mean[multiplets, LOG_WIDTH]) * frame.step_hz,
    )
    kept = is_outlined[multiplets] & (protons > MIN_LINE_SHARE * templates.protons[multiplets])
    return Outlines(np.split(centres_ppm, starts[1:-1]), np.column_stack(columns)[kept])
