"""A 2D spectrum as contour lines for the page."""

from collections.abc import Iterator, Sequence

import numpy as np
from contourpy import contour_generator

from nmrquant.spectra import Floats

# Coordinates are whole numbers, in these parts of a point.
PARTS_OF_A_POINT = 8
# With more vertices than this, the lowest levels are left out: they hold ridges and noise, and most of the size.
_MOST_VERTICES = 150_000


def contour_paths(values: Floats, levels: Sequence[float] | Floats) -> list[str]:
    """SVG paths of the positive and of the negative contours. x counts columns and y rows."""
    generator, vertices = contour_generator(z=values, line_type="Separate"), 0
    paths: list[list[str]] = [[], []]
    for level in sorted(levels, reverse=True):
        signed = [[np.asarray(line) for line in generator.lines(sign * level)] for sign in (1, -1)]
        vertices += sum(len(line) for lines in signed for line in lines)
        if vertices > _MOST_VERTICES:
            break
        for path, lines in zip(paths, signed, strict=True):
            path.extend(_subpaths(lines))
    return ["".join(path) for path in paths]


def _subpaths(lines: list[Floats]) -> Iterator[str]:
    for line in lines:
        points = np.round(line * PARTS_OF_A_POINT).astype(int)
        yield "M{} {}l".format(*points[0]) + " ".join(map(str, np.diff(points, axis=0).ravel()))
