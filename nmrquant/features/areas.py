"""A cohort's features, measured in one sample."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from nmrquant.features.line_fit import MOST_LINES, Multiplets, refined
from nmrquant.features.lines import FREE_WIDTH_SD, UnknownLines, lines_of
from nmrquant.features.patterns import spans
from nmrquant.features.recurrence import Feature
from nmrquant.features.remainder import Remainder
from nmrquant.features.settings import SETTINGS, Settings
from nmrquant.features.trace import Trace
from nmrquant.spectra import Floats, Integers, Mask

# How much a taller peak counts against a nearer one, per unit of the logarithm of its height.
_HEIGHT_WEIGHT = 3.0
# Maxima within this share of a feature's width from one of its lines are that line, parted by noise.
_SAME_LINE_WIDTHS = 0.5
FOUND_SDS = 3.0
# A feature that is not found is hidden, not absent, if there is room for this share of its usual area.
HIDING_SHARE = 0.3
# Of an area, for what the line shape gets wrong.
SHAPE_SD = 0.03


class Areas(NamedTuple):
    """A value a feature, as intensity x ppm; NaN where the sample has no data."""

    area: Floats
    sd: Floats
    # On the spectrum's own axis. NaN where no peak was found, and the area is that at the feature's usual place.
    ppm: Floats
    # The area that the feature could have, if the templates' lines and other peaks in its range were its own.
    room: Floats

    @property
    def is_found(self) -> Mask:
        return np.isfinite(self.ppm) & (self.area > FOUND_SDS * self.sd)

    def without_hidden(self, usual_area: Floats) -> Areas:
        """A template may have taken the peak, and an area near 0 would then be a false absence."""
        is_hidden = ~self.is_found & (self.room > np.maximum(HIDING_SHARE * usual_area, FOUND_SDS * self.sd))
        return self._replace(area=np.where(is_hidden, np.nan, self.area))

    def scaled(self, factor: float) -> Areas:
        return Areas(self.area * factor, self.sd * factor, self.ppm, self.room * factor)


def measured(
    remainder: Remainder, features: Sequence[Feature], lines: UnknownLines | None = None, settings: Settings = SETTINGS
) -> Areas:
    """`lines` are the remainder's own, if they have been picked already."""
    if not features or not (trace := Trace.of(remainder, settings)):
        return Areas(*np.full((4, len(features)), np.nan))
    lines, usual = lines or lines_of(trace, settings), _at_usual_places(features, trace.mhz)
    owned = _owned_lines(lines, features, usual, settings)
    is_found, centre_hz, area = owned[:, 0] >= 0, usual.centre_hz.copy(), usual.area.copy()
    own, shares = owned[is_found], usual.shares[is_found]
    centre_hz[is_found] = ((lines.hz[own] - usual.offsets_hz[is_found]) * shares).sum(axis=1)
    area[is_found] = (lines.area[own] * (shares > 0)).sum(axis=1)
    # The sample's other lines are fitted too, or their feet would count. They go first, and so keep what is theirs.
    places_hz = centre_hz[:, None] + usual.offsets_hz
    rest = np.setdiff1d(_other_lines(lines, usual, places_hz, is_found, settings), own[shares > 0])
    others = Multiplets.singlets(lines.hz[rest], lines.natural_hz[rest], lines.area[rest])
    start = Multiplets(*map(np.concatenate, zip(others, usual._replace(centre_hz=centre_hz, area=area), strict=True)))
    width_sd = np.repeat([FREE_WIDTH_SD, settings.width_sd], [len(rest), len(features)])
    fit, sd = refined(trace, start, width_sd, settings)
    is_found[is_found] = lines.is_own[own].any(axis=1, where=shares > 0)
    ppm = np.where(is_found, fit.centre_hz[len(rest) :] / trace.mhz + remainder.offset_ppm, np.nan)
    area, sd = fit.area[len(rest) :] / trace.mhz, sd[len(rest) :] / trace.mhz
    values = [area, np.hypot(sd, SHAPE_SD * area), ppm, _room(trace, usual, features) / trace.mhz]
    return Areas(*np.where(trace.covers(places_hz).all(axis=1), values, np.nan))


def _other_lines(
    lines: UnknownLines, usual: Multiplets, places_hz: Floats, is_found: Mask, settings: Settings
) -> Integers:
    """Those that lie on no feature, and any clear one that lies on part of a multiplet whose rest is missing."""
    feature, line = np.nonzero(usual.shares)
    reach_hz = _SAME_LINE_WIDTHS * (lines.width_hz + usual.natural_hz[feature])
    place, near = spans(*np.searchsorted(lines.hz, places_hz[feature, line] + [-reach_hz, reach_hz]))
    is_whole = (is_found | (usual.shares[:, 0] == 1))[feature[place]]
    return np.setdiff1d(np.arange(len(lines.hz)), near[is_whole | (lines.sds[near] < settings.clear_sds)])


def _room(trace: Trace, usual: Multiplets, features: Sequence[Feature]) -> Floats:
    """The largest area that the spectrum's sharp lines, assigned or not, allow each feature anywhere in its range."""
    ends_hz = np.array([feature.range_ppm for feature in features]).T * trace.mhz
    feature, centre = spans(*np.searchsorted(trace.hz, ends_hz + np.array([[-1], [1]]) * trace.shape.width_hz))
    places_hz, shares = trace.hz[centre, None] + usual.offsets_hz[feature], usual.shares[feature]
    heights = (trace.at(trace.assigned, places_hz) + trace.at(trace.sharp, places_hz)) / np.maximum(shares, 1e-9)
    tallest = np.zeros(len(features))
    np.maximum.at(tallest, feature, heights.min(axis=1, where=shares > 0, initial=np.inf))
    return tallest / trace.height_per_area(usual.natural_hz)


def _at_usual_places(features: Sequence[Feature], mhz: float) -> Multiplets:
    offsets_hz, shares = np.zeros((2, len(features), MOST_LINES))
    for k, feature in enumerate(features):
        offsets_hz[k, : len(feature.shares)], shares[k, : len(feature.shares)] = feature.offsets_hz, feature.shares
    centre_ppm, natural_hz = np.array([(feature.centre_ppm, feature.natural_hz) for feature in features]).T
    return Multiplets(centre_ppm * mhz, natural_hz, np.zeros(len(features)), offsets_hz, shares)


def _owned_lines(lines: UnknownLines, features: Sequence[Feature], usual: Multiplets, settings: Settings) -> Integers:
    """For each feature the numbers of its lines, or -1. No line has two owners."""
    owned, is_line = np.full(usual.shares.shape, -1), usual.shares > 0
    if not len(lines.hz):
        return owned
    low_hz, high_hz, spread_hz = np.array([(*each.range_ppm, each.spread_ppm) for each in features]).T * lines.mhz
    width_hz = lines.width_hz + usual.natural_hz
    spread_hz = np.hypot(spread_hz, width_hz / 2)
    tolerance_hz = np.maximum(_SAME_LINE_WIDTHS * width_hz, settings.coupling_tolerance_hz)
    tallest_hz = usual.offsets_hz[np.arange(len(features)), usual.shares.argmax(axis=1)]
    ends_hz = np.array([low_hz - 1.5 * spread_hz, high_hz + 1.5 * spread_hz]) + tallest_hz
    feature, tallest = spans(*np.searchsorted(lines.hz, ends_hz))
    centre_hz, is_line = lines.hz[tallest] - tallest_hz[feature], is_line[feature]
    rows = lines.nearest(centre_hz[:, None] + usual.offsets_hz[feature], tolerance_hz[feature, None])
    shares = usual.shares[feature]
    # What the weakest line vouches for: a tall stranger under one line is no sign of the multiplet.
    sds = np.where(is_line, lines.sds[rows] / np.maximum(shares, 1e-9), np.inf).min(axis=1)
    scores = _HEIGHT_WEIGHT * np.log1p(sds) - ((centre_hz - usual.centre_hz[feature]) / spread_hz[feature]) ** 2 / 2
    is_whole = ((rows >= 0) | ~is_line).all(axis=1)
    taken: set[int] = set()
    for k in np.flatnonzero(is_whole)[np.argsort(-scores[is_whole], kind="stable")]:
        if owned[feature[k], 0] < 0 and taken.isdisjoint(own := rows[k, is_line[k]].tolist()):
            owned[feature[k]] = rows[k]
            taken.update(own)
    return owned
