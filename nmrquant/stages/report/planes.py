"""Picked 2D spectra as the page's data."""

import zlib
from dataclasses import asdict
from typing import Any

import numpy as np

from nmrquant.artifacts import Artifact
from nmrquant.picking.plot import contour_levels
from nmrquant.reporting.contours import PARTS_OF_A_POINT, contour_paths
from nmrquant.reporting.document import embedded_mb
from nmrquant.stages.pick.picked import Picked


def plane_views(picks: Artifact, most_mb: float) -> tuple[list[dict[str, Any]], float]:
    """Every plane's picks, with contours for as many as fit; and the size of those."""
    views, used_mb = [], 0.0
    for name in picks.samples:
        picked = Picked.from_record(name, picks.sample(name))
        view: dict[str, Any] = {"name": name, "peaks": list(map(asdict, picked.picks.peaks)), "contours": None}
        for key, axis, size in zip(("f1", "f2"), picked.plane.axes, picked.plane.values.shape, strict=True):
            ends_ppm = axis.ppm(0.0), axis.ppm(size - 1.0)
            view[key] = {"nucleus": axis.nucleus, "ends_ppm": ends_ppm, "extent": (size - 1) * PARTS_OF_A_POINT}
        if used_mb < most_mb:
            values = picked.plane.values - np.median(picked.plane.values)
            view["contours"] = contour_paths(values, contour_levels(picked.picks.peaks, picked.picks.noise))
            used_mb += embedded_mb(zlib.compress("".join(view["contours"]).encode()))
        views.append(view)
    return views, used_mb
