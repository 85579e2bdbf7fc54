"""Damage that no processing undoes: clipping, and lines that point down."""

from collections.abc import Iterator

import numpy as np
from scipy.ndimage import grey_closing

from nmrquant.processing.doubts import Doubt
from nmrquant.processing.lines import FLOOR_HZ, list_lines
from nmrquant.processing.water import DISTORTED_PPM, SEARCH_PPM
from nmrquant.spectra import Fid, Floats, Mask, Spectrum

# So many points at one extreme value are no chance, provided that the values are finely digitised.
CLIPPED_POINTS, DISTINCT_VALUES = 4, 64
# A line's height comes from its whole decay. Clipping that ends before this only bends the baseline.
HARMLESS_CLIPPING_S = 0.005
INVERTED_NOISE = 20.0
# Of the height of all lines: the share that points down in a doubtful spectrum, and in an unsound one.
SOME_INVERTED, MUCH_INVERTED = 0.03, 0.1
MANY_INVERTED_LINES = 4


def clipping(data: Fid | Spectrum) -> Iterator[Doubt]:
    """The data must be as read: any processing blurs the flat tops."""
    if isinstance(data, Spectrum):
        flat = _at_limit(data.real)
        flat = flat[(data.ppm[flat] < SEARCH_PPM[0] - DISTORTED_PPM) | (data.ppm[flat] > SEARCH_PPM[1])]
        if (flat[2:] - flat[:-2] == 2).any() and data.real[flat[0]] > np.quantile(data.real, 0.9):
            at_ppm = data.ppm[flat[len(flat) // 2]]
            yield Doubt(
                f"tall lines are clipped flat, as at {at_ppm:.2f} ppm. Export the spectrum again", condemns=True
            )
        return
    channels = np.abs(np.column_stack([data.points.real, data.points.imag]))
    points = np.unique(_at_limit(channels.ravel()) // 2)
    if len(points):
        seconds = max(points[-1] - data.delay_points, 1) / data.sweep_hz
        cause = (
            f"the FID is clipped at {len(points)} points in its first {1000 * seconds:.2g} ms, which bends the "
            "baseline and lowers the lines. Measure again with less receiver gain"
        )
        yield Doubt(cause, condemns=seconds > HARMLESS_CLIPPING_S)


def _at_limit(values: Floats) -> np.ndarray:
    places = np.flatnonzero(values == values.max())
    is_clipped = len(places) >= CLIPPED_POINTS and len(np.unique(values)) >= DISTINCT_VALUES
    return places if is_clipped else places[:0]


def inverted_lines(spectrum: Spectrum, noise: float, own: Mask) -> Iterator[Doubt]:
    """Of a phased, flat spectrum, at the points `own`. A suppressed solvent may leave a line or two that point down."""
    if spectrum.real[own].min(initial=0) > -INVERTED_NOISE * noise:
        return
    width = int(np.clip(FLOOR_HZ / ((spectrum.ppm[1] - spectrum.ppm[0]) * spectrum.mhz), 5, len(spectrum.ppm)))
    depth = np.maximum(np.minimum(grey_closing(spectrum.real, width), 0) - spectrum.real, 0)
    down, up = (
        list_lines(Spectrum(spectrum.ppm, np.where(own, curve, 0), spectrum.mhz), noise)
        for curve in (depth, np.maximum(spectrum.real, 0))
    )
    down = down.where(down.heights > INVERTED_NOISE * noise)
    share = down.heights.sum() / (down.heights.sum() + up.heights.sum()) if len(down) else 0.0
    if share > SOME_INVERTED:
        cause = (
            f"lines point down, the deepest at {down.ppm[down.heights.argmax()]:.2f} ppm. Check the phase, and whether "
            "the FID lacks its first points or was cut short"
        )
        yield Doubt(cause, condemns=bool(share > MUCH_INVERTED and len(down) >= MANY_INVERTED_LINES))
