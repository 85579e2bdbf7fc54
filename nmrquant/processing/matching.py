"""How well a spectrum's lines match the landmarks, for any position of its axis and any pH.

Evidence is in nats: the log of how much likelier a multiplet is to lie where it does if it is the landmark than if it
is one of the equally tall multiplets of that pattern around it. So a tall, lone doublet says much, and a small line in
a crowd says nothing.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from nmrquant.processing.landmarks import PH_GRID, Landmark, Multiplet
from nmrquant.processing.lines import LineList
from nmrquant.spectra import Floats, Integers

# A line may lie this far from its place in the pattern: a fixed part, and a share of the splitting.
SPLITTING_HZ, SPLITTING_SHARE = 0.3, 0.035
# The factor by which the lines of a multiplet, and the multiplets of a compound, may disagree in height.
LINE_FACTOR, MULTIPLET_FACTOR = 1.7, 3.0
# Competitors are the multiplets within this distance that have at least this share of the height.
COMPETITOR_PPM, COMPETITOR_SHARE = 0.75, 0.6
# What a compound's presence costs, and each of its multiplets that is not seen.
PRESENCE_NATS, UNSEEN_NATS = 1.5, 1.5
MOST_SIGHTINGS = 160
# A compound that the sample must hold is also among its tallest, which a chance match need not be.
EXPECTED_WEIGHT = 2.0
# A line with no other of half its height this near is a true singlet, and only its like are its competitors.
LONE_HZ = 10.0
# Most samples are buffered near neutral; each unit of pH beyond this range costs a nat.
USUAL_PH = (6.0, 7.5)
STEP_PPM = 0.002
FARTHEST_PPM = 5.0
TRIALS = 16

_PH_COST = np.abs(PH_GRID - np.clip(PH_GRID, *USUAL_PH))


@dataclass(frozen=True)
class Sightings:
    """The places at which one pattern is seen. `line` is where its tallest line is in the list of lines."""

    ppm: Floats
    heights: Floats
    log_density: Floats
    line: Integers


@dataclass(frozen=True)
class Seen:
    """One multiplet of a landmark, found `error_ppm` from where a match expects it."""

    name: str
    ppm: float
    error_ppm: float
    spread_ppm: float
    nats: float
    lines: int
    line: int


@dataclass(frozen=True)
class Match:
    """`zero_ppm` is where the DSS scale's zero would lie on the spectrum's axis; `ph` indexes PH_GRID."""

    zero_ppm: float
    ph: int
    nats: float


class Matcher:
    """`expected` names the compounds that this kind of sample must hold.

    `field_ratio` is the field at which the splittings are read, over the stated one.
    """

    def __init__(
        self, lines: LineList, landmarks: Sequence[Landmark], expected: Sequence[str] = (), field_ratio: float = 1.0
    ) -> None:
        self.lines, self.landmarks, self.expected = lines, landmarks, expected
        self.sightings: dict[Multiplet, Sightings] = {}
        singlets = None
        for multiplet in (each for landmark in landmarks for each in landmark.multiplets):
            if len(multiplet.heights) > 1:
                self.sightings[multiplet] = sight(lines, multiplet, field_ratio)
            else:
                self.sightings[multiplet] = singlets = singlets or sight(lines, multiplet, field_ratio)

    def matches(self, also_ppm: Sequence[float] = ()) -> list[Match]:
        """The best match about each of `also_ppm`, and about the likeliest other positions."""
        return self.near([*also_ppm, *self._proposals()])

    def near(self, zeros_ppm: Sequence[float] | Floats) -> list[Match]:
        """The best match, at any pH, within two steps of each position."""
        zeros = np.asarray(zeros_ppm, float)[:, None, None] + STEP_PPM * np.array([0, -1, 1, -2, 2])[:, None]
        table = self._nats(zeros, np.arange(len(PH_GRID)), 1.0) - _PH_COST
        steps, phs = np.divmod(table.reshape(len(zeros), -1).argmax(axis=1), len(PH_GRID))
        return [
            Match(float(zeros[k, step, 0]), int(ph), float(table[k, step, ph]))
            for k, (step, ph) in enumerate(zip(steps, phs, strict=True))
        ]

    def at(self, zeros_ppm: Floats, stretches: Floats) -> Floats:
        """The evidence, at any pH, for axes whose scale is wrong by these factors."""
        table = self._nats(zeros_ppm[:, None, None], np.arange(len(PH_GRID)), stretches[:, None, None]) - _PH_COST
        return table.max(axis=(1, 2))

    def seen(self, match: Match) -> list[Seen]:
        """The multiplets that speak for a match."""
        found = []
        for landmark in self.landmarks:
            nats, amounts, places = self._multiplets(landmark, np.array([match.zero_ppm]), np.array([match.ph]), 1.0)
            totals, agree = _compound_nats(nats, amounts)
            lead = totals[:, 0].argmax()
            for k in np.flatnonzero(agree[lead, :, 0] & (totals[lead, 0] > 0)):
                multiplet = landmark.multiplets[k]
                own, place = self.sightings[multiplet], places[k, 0]
                ppm, spread_ppm = float(own.ppm[place]), float(multiplet.spread_ppm[match.ph])
                error_ppm = ppm - match.zero_ppm - float(multiplet.ppm[match.ph])
                lines, line = len(multiplet.heights), int(own.line[place])
                found.append(Seen(landmark.name, ppm, error_ppm, spread_ppm, float(nats[k, 0]), lines, line))
        return found

    def explained_share(self, match: Match) -> float:
        """Of the height of all lines, the share in the multiplets that speak for a match."""
        counts = {seen.line: seen.lines for seen in self.seen(match)}
        explained = sum(self.lines.heights[line] * count for line, count in counts.items())
        return float(explained / self.lines.heights.sum()) if counts else 0.0

    def _weight(self, landmark: Landmark) -> float:
        return EXPECTED_WEIGHT if landmark.name in self.expected else 1.0

    def _proposals(self) -> list[float]:
        """The positions that most sightings vote for."""
        step, count = 2 * STEP_PPM, int(FARTHEST_PPM / STEP_PPM)
        cells, weights = [np.zeros(0, int)], [np.zeros(0)]
        for landmark, multiplet in ((each, one) for each in self.landmarks for one in each.multiplets):
            own = self.sightings[multiplet]
            cell = np.rint((own.ppm - multiplet.ppm[:, None] + FARTHEST_PPM) / step).astype(int)
            weight = np.maximum(_top_nats(multiplet.spread_ppm)[:, None] - own.log_density - PRESENCE_NATS, 0)
            inside = (cell >= 0) & (cell < count)
            cells.append((cell + count * np.arange(len(PH_GRID))[:, None])[inside])
            weights.append(weight[inside] * self._weight(landmark))
        votes = np.bincount(np.concatenate(cells), np.concatenate(weights), count * len(PH_GRID))
        votes = (np.convolve(votes, [0.7, 1, 0.7], "same").reshape(-1, count) - _PH_COST[:, None]).max(axis=0)
        proposals = []
        for _ in range(TRIALS):
            if votes[best := votes.argmax()] > 0:
                proposals.append(float(best * step - FARTHEST_PPM))
                votes[max(0, best - 2) : best + 3] = 0
        return proposals or [0.0]

    def _nats(self, zeros_ppm: Floats, ph: Integers, stretch: float | Floats) -> np.ndarray:
        """Of compounds that rest on the same line, only the best counts."""
        shape = np.broadcast_shapes(zeros_ppm.shape, ph.shape)
        claims = np.zeros((int(np.prod(shape)), len(self.lines) + 1), np.float32)
        trials = np.arange(len(claims))
        for landmark in self.landmarks:
            nats, amounts, places = self._multiplets(landmark, zeros_ppm, ph, stretch)
            totals = _compound_nats(nats, amounts)[0].max(axis=0) * self._weight(landmark)
            clearest = nats.argmax(axis=0)
            line = np.choose(
                clearest, [self.sightings[m].line[p] for m, p in zip(landmark.multiplets, places, strict=True)]
            )
            claims[trials, line] = np.maximum(claims[trials, line], totals)
        return claims.sum(axis=1).reshape(shape)

    def _multiplets(
        self, landmark: Landmark, zeros_ppm: Floats, ph: Integers, stretch: float | Floats
    ) -> tuple[Floats, Floats, Integers]:
        """The evidence, amount and place of each multiplet's best sighting, shaped (multiplets, trials)."""
        rows = []
        for multiplet in landmark.multiplets:
            own, expected = self.sightings[multiplet], zeros_ppm + stretch * multiplet.ppm[ph]
            spread = multiplet.spread_ppm[ph]
            nearby = (np.searchsorted(own.ppm, expected)[None] + _NEIGHBOURS[expected.ndim]).clip(0, len(own.ppm) - 1)
            # Student's t with four degrees of freedom.
            nats = _top_nats(spread) - 2.5 * np.log1p(((own.ppm[nearby] - expected) / spread) ** 2 / 4)
            nats = (nats - own.log_density[nearby]).reshape(len(nearby), -1)
            best, trials = nats.argmax(axis=0), np.arange(nats.shape[1])
            place = nearby.reshape(len(nearby), -1)[best, trials]
            rows.append((nats[best, trials], own.heights[place] / multiplet.heights[0], place))
        nats, amounts, places = map(np.array, zip(*rows, strict=True))
        return nats, amounts, places


_NEIGHBOURS = {ndim: np.arange(-2, 2).reshape(-1, *[1] * ndim) for ndim in (1, 3)}


def sight(lines: LineList, multiplet: Multiplet, field_ratio: float = 1.0) -> Sightings:
    """Every place where the list has this pattern. The first sighting is a blank, far off the axis."""
    ppm_per_hz, heights = 1 / (lines.mhz * field_ratio), lines.heights
    line, centres = np.arange(len(lines)), lines.ppm - multiplet.offsets_hz[0] * ppm_per_hz
    middles = (lines.ppm[1:] + lines.ppm[:-1]) / 2
    for offset_hz, height in zip(multiplet.offsets_hz[1:], multiplet.heights[1:], strict=True):
        splitting_hz = offset_hz - multiplet.offsets_hz[0]
        expected = lines.ppm[line] + splitting_hz * ppm_per_hz
        partner = np.searchsorted(middles, expected)
        allowed_hz = SPLITTING_HZ + SPLITTING_SHARE * abs(splitting_hz) + lines.step_hz / 8
        ratio = lines.heights[partner] / lines.heights[line] * multiplet.heights[0] / height
        fits = np.abs(lines.ppm[partner] - expected) < allowed_hz * ppm_per_hz
        fits &= (np.abs(np.log(ratio)) < np.log(LINE_FACTOR)) & (partner != line)
        line, centres, heights = line[fits], centres[fits], heights[fits]
    kept = np.sort(np.argsort(-heights, kind="stable")[:MOST_SIGHTINGS])
    line, centres, heights = line[kept], centres[kept], heights[kept]
    competitors = (np.abs(centres[:, None] - centres) < COMPETITOR_PPM) & (
        heights > COMPETITOR_SHARE * heights[:, None]
    )
    if len(multiplet.heights) == 1:
        beside = (np.abs(centres[:, None] - centres) < LONE_HZ * ppm_per_hz) & (heights > heights[:, None] / 2)
        lone = beside.sum(axis=1) == 1
        competitors &= lone | ~lone[:, None]
    log_density = np.log(competitors.sum(axis=1) / (2 * COMPETITOR_PPM))
    blank = (-1e6, 1.0, 0.0, len(lines))
    return Sightings(*(np.append(*pair) for pair in zip(blank, (centres, heights, log_density, line), strict=True)))


def _top_nats(spread_ppm: Floats) -> Floats:
    return np.log(0.375 / spread_ppm)


def _compound_nats(nats: Floats, amounts: Floats) -> tuple[Floats, np.ndarray]:
    """The evidence with each multiplet in turn setting the amount, and which multiplets then agree."""
    ratio = amounts[None] / amounts[:, None]
    agree = (nats[None] > 0) & (ratio > 1 / MULTIPLET_FACTOR) & (ratio < MULTIPLET_FACTOR)
    # A taller signal may be covering the multiplet, so it says nothing either way.
    covered = (nats[None] > 0) & (ratio >= MULTIPLET_FACTOR)
    totals = np.where(agree, nats[None], np.where(covered, 0, -UNSEEN_NATS)).sum(axis=1) - PRESENCE_NATS
    return np.where(nats > 0, np.maximum(totals, 0), 0), agree
