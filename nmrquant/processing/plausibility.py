"""Whether a spectrum is what its files and the config say: this kind of sample, in water, at this field."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from nmrquant.library import TSP_OFFSET_PPM
from nmrquant.processing.doubts import Doubt
from nmrquant.processing.lines import LineList
from nmrquant.processing.matching import LINE_FACTOR, Match, Matcher
from nmrquant.processing.recognition import CERTAIN_NATS, CONVINCING_NATS, Recognition, is_organic
from nmrquant.processing.referencing import Referencing
from nmrquant.processing.sample_kind import SampleKind
from nmrquant.processing.water import DISTORTED_PPM, SAMPLE_PPM, USUAL_PPM
from nmrquant.spectra import Matrix, Spectrum

MAGNETS_MHZ = (60, 80, 100, 200, 250, 300, 400, 500, 600, 700, 750, 800, 850, 900, 950, 1000, 1100, 1200)
# Fields closer than this change no splitting by a line's width.
SAME_FIELD_SHARE = 0.04
# By so much another reading of the spectrum must beat the stated one; and what a standard's satellites are worth.
BETTER_NATS, SATELLITE_NATS = 8.0, 10.0
STRETCHES = 1 + np.arange(-0.04, 0.0401, 0.001)
# The middle of the usual range of shifts, about which a reversed axis is turned back.
MIDDLE_PPM = 4.75
# How far the fit looks for the landmarks: on a standard's scale, and on an axis that it knows nothing about.
FIT_REACH_PPM, UNREFERENCED_REACH_PPM = 0.03, 0.06
SIGNAL_NOISE = 12.0
# The lines of a blank, its impurities, add up to less than this many times the standard's height.
BLANK_STANDARDS = 1.5


def implausibilities(
    spectrum: Spectrum, noise: float, referencing: Referencing, matrix: Matrix, kind: SampleKind
) -> list[Doubt]:
    """`spectrum` is on the axis that `referencing` was found on."""
    found = referencing.recognition
    if found.matcher.lines.heights.max(initial=0) < SIGNAL_NOISE * noise and spectrum.real.max() < SIGNAL_NOISE * noise:
        return [Doubt("nothing but noise is seen, not even water. Check that the acquisition ran", condemns=True)]
    # A wrong axis or field also hides the obligatory compounds, so only the first cause is given.
    for test in (_reversed_axis, _wrong_field, _stretched_axis):
        if cause := test(found):
            return [Doubt(cause, condemns=True, templates_only=test is _wrong_field)]
    doubts = list(_solvent_doubts(spectrum.acquisition.solvent, found))
    if not any(doubt.condemns for doubt in doubts):
        doubts += [*_check_sample_kind(kind, matrix)] or _matrix_doubts(spectrum, referencing, matrix)
    return [*doubts, *_axis_doubts(referencing)]


def is_blank(referencing: Referencing) -> bool:
    """Whether it holds little or nothing but water and a standard."""
    lines = referencing.recognition.matcher.lines
    ppm, standard = lines.ppm + referencing.shift_ppm, referencing.standard
    own = (ppm > SAMPLE_PPM[0]) & (ppm < SAMPLE_PPM[1]) & (np.abs(ppm - USUAL_PPM) > DISTORTED_PPM)
    return bool(lines.heights[own].sum() <= (BLANK_STANDARDS * standard.height if standard else 0))


def _reversed_axis(found: Recognition) -> str:
    if found.match.nats > 2 * CERTAIN_NATS:
        return ""
    lines = found.matcher.lines
    turned = LineList(2 * MIDDLE_PPM - lines.ppm[::-1], lines.heights[::-1], lines.mhz, lines.step_hz)
    nats = max(match.nats for match in Matcher(turned, found.matcher.landmarks, found.matcher.expected).matches())
    if nats < max(CERTAIN_NATS, found.match.nats + BETTER_NATS):
        return ""
    return "the metabolites lie in reverse order, so the spectrum is mirrored. Export it again, or reverse its axis"


def _wrong_field(found: Recognition) -> str:
    """Splittings are fixed in Hz, so on an axis in ppm they measure the field."""
    matcher, standard, stated = found.matcher, found.standard, found.matcher.lines.mhz
    if found.split_nats > CERTAIN_NATS or (standard and standard.is_silyl()):
        return ""
    # Singlets still show where the axis lies, even where they are too few to convince.
    placed = found.match if found.is_convincing or standard else max(matcher.matches(), key=lambda match: match.nats)
    others = {}
    suggested = _suggested_fields(matcher, placed)
    for mhz in (mhz for mhz in MAGNETS_MHZ if abs(mhz / stated - 1) > SAME_FIELD_SHARE):
        is_silyl = standard is not None and standard.is_silyl(mhz / stated)
        if is_silyl or mhz in suggested:
            nats = (
                Matcher(matcher.lines, matcher.landmarks, matcher.expected, mhz / stated)
                .near([placed.zero_ppm])[0]
                .nats
            )
            others[mhz] = max(nats, placed.nats) + SATELLITE_NATS if is_silyl else nats * (nats > CONVINCING_NATS)
    if (best := max(others.values(), default=0)) < placed.nats + BETTER_NATS:
        return ""
    fields = " or ".join(str(mhz) for mhz, own in others.items() if own > best - 2)
    return f"the splittings fit {fields} MHz, not {stated:.0f}. Correct input.mhz, or the frequency in the file"


def _suggested_fields(matcher: Matcher, match: Match) -> list[int]:
    """The few at which most of the landmarks' doublets could be the tallest even pair of lines at their places."""
    ppm, heights = matcher.lines.ppm, matcher.lines.heights
    left, right = np.nonzero(np.triu(np.tril(np.ones((len(ppm),) * 2, bool), 6), 1))
    even = np.abs(np.log(heights[left] / heights[right])) < np.log(LINE_FACTOR)
    left, right, magnets = left[even], right[even], np.array(MAGNETS_MHZ)
    votes = np.zeros(len(magnets))
    for doublet in (each for landmark in matcher.landmarks for each in landmark.multiplets if len(each.heights) == 2):
        expected = match.zero_ppm + doublet.ppm[match.ph] + doublet.offsets_hz.mean() / matcher.lines.mhz
        near = np.flatnonzero(np.abs((ppm[left] + ppm[right]) / 2 - expected) < 2 * doublet.spread_ppm[match.ph])
        if len(near):
            pair = near[np.minimum(heights[left[near]], heights[right[near]]).argmax()]
            mhz = np.ptp(doublet.offsets_hz) / (ppm[right[pair]] - ppm[left[pair]])
            votes += np.maximum(1 - np.abs(np.log(magnets / mhz)) / (2.5 * SAME_FIELD_SHARE), 0)
    return [int(magnets[k]) for k in np.argsort(-votes, kind="stable")[:3] if votes[k] > 1]


def _stretched_axis(found: Recognition) -> str:
    if not found.standard and not found.is_convincing or found.match.nats > 2 * CERTAIN_NATS:
        return ""
    # Without a standard, the scale is taken to be right in the middle of the aliphatic signals.
    pivot_ppm = 0.0 if found.standard else 2.5
    zero_ppm = found.standard.peak.ppm + TSP_OFFSET_PPM * np.array([0, 1]) if found.standard else [found.zero_ppm]
    stretches = np.repeat(STRETCHES, len(zero_ppm))
    zeros = np.tile(zero_ppm, len(STRETCHES)) - pivot_ppm * (stretches - 1)
    nats = found.matcher.at(zeros, stretches)
    if nats.max() < max(CERTAIN_NATS, found.match.nats + BETTER_NATS):
        return ""
    percent = 100 * (stretches[nats.argmax()] - 1)
    return (
        f"the metabolites lie {abs(percent):.1f}% too {'far apart' if percent > 0 else 'close together'}, so the "
        "axis has a wrong scale. Check the sweep width and the frequency that it was exported with"
    )


def _solvent_doubts(solvent: str | None, found: Recognition) -> Iterator[Doubt]:
    if not is_organic(solvent):
        return
    cause = f"the file names the solvent {solvent}, and the library's shifts are for water"
    if found.is_convincing:
        yield Doubt(f"{cause}, though the common metabolites lie as they do in water", templates_only=True)
    else:
        yield Doubt(f"{cause}. Use bins, or `method: localized`", condemns=True, templates_only=True)


def _check_sample_kind(kind: SampleKind, matrix: Matrix) -> Iterator[Doubt]:
    """The panel of another matrix lacks the compounds that are there, and gives their signals to its own."""
    if kind == "urine" and matrix not in ("urine", "mixture"):
        cause = f"creatinine far exceeds alanine, lactate and valine, as in urine and not in {matrix}"
    elif kind in ("blood", "not_urine") and matrix == "urine":
        cause = "alanine, lactate and valine rival creatinine, as in plasma, serum or CSF and not in urine"
    else:
        return
    yield Doubt(f"{cause}. Check `matrix`", condemns=True, templates_only=True)


def _matrix_doubts(spectrum: Spectrum, referencing: Referencing, matrix: Matrix) -> Iterator[Doubt]:
    found = referencing.recognition
    expected = [each for each in found.matcher.landmarks if each.name in found.matcher.expected]
    places = [found.match.zero_ppm + each.ppm[found.match.ph] for mark in expected for each in mark.multiplets]
    gaps = ((-np.inf, spectrum.ppm[0]), (spectrum.ppm[-1], np.inf), *spectrum.missing_ppm)
    if not expected or any(low < at < high for at in places for low, high in gaps) or is_blank(referencing):
        return
    if not found.shows_obligatory:
        names = " or ".join(mark.name.lower() for mark in expected)
        cause = f"no {names} is seen, which every {matrix} shows. Check `matrix`, the sample and its axis"
        yield Doubt(cause, condemns=True, templates_only=True)


def _axis_doubts(referencing: Referencing) -> Iterator[Doubt]:
    found = referencing.recognition
    if (second := found.competitor) and referencing.name in ("TSP", "DSS"):
        cause = (
            f"a second line, at {second.peak.ppm + referencing.shift_ppm:.3f} ppm, could as well be the standard. "
            "Name the right one in preprocess.axis"
        )
        yield Doubt(cause, condemns=True)
    unreferenced = referencing.name in ("none", "manual")
    error_ppm = found.zero_ppm + referencing.shift_ppm - (TSP_OFFSET_PPM if referencing.name == "TSP" else 0)
    if found.is_convincing and abs(error_ppm) > (UNREFERENCED_REACH_PPM if unreferenced else FIT_REACH_PPM):
        cause = f"the metabolites lie {error_ppm:+.2f} ppm from their places. Leave preprocess.reference at `auto`"
        doubt = Doubt(cause + " and remove preprocess.axis" * (referencing.name == "manual"), templates_only=True)
        yield replace(doubt, condemns=unreferenced or found.match.nats > CERTAIN_NATS)
