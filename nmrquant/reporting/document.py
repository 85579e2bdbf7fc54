"""The HTML page, with its styles, scripts and data inside it."""

import base64
import json
import math
import zlib
from collections.abc import Iterable, Iterator, Mapping
from importlib.resources import files
from typing import Any, NamedTuple

import numpy as np
from jinja2 import Environment, FunctionLoader, StrictUndefined
from markupsafe import Markup

# They share one scope, and run in this order.
_SCRIPTS = (
    *("dom", "study", "traces", "chart", "plot", "annotations", "list"),
    *("heatmap", "grid", "fit", "across", "spectrum", "quality", "selection", "groups", "planes"),
    *("features", "entries"),
)
# As in the CSV tables. With fewer, the page would round a second time to another last digit.
_DIGITS = 7


class Extension(NamedTuple):
    """What a server adds to the page, which may then talk to it. Its script runs before `main.js`."""

    style: str = ""
    markup: str = ""
    script: str = ""


def render_page(
    text: Mapping[str, Any],
    data: Mapping[str, Any],
    traces: Iterable[tuple[int, bytes]],
    extension: Extension | None = None,
) -> Iterator[str]:
    """The page in pieces, so that one sample's traces are in memory at a time.

    The template is given `text` and `data`, and the scripts `data`.
    """
    environment = Environment(
        loader=FunctionLoader(_asset), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    # A review compares the stored entries with those of its file, so they stay exact.
    compact = {key: value if key == "review_log" else _compact(value, _DIGITS) for key, value in data.items()}
    style, markup, script = extension or Extension()
    return environment.get_template("report.html").generate(
        {**text, **data},
        names={sample["name"] for sample in data["samples"]},
        data=_embedded(zlib.compress(json.dumps(compact, separators=(",", ":"), allow_nan=False).encode())),
        traces=((number, _embedded(packed)) for number, packed in traces),
        style=Markup(_asset("report.css") + style),
        extension=Markup(markup),
        script=Markup("\n".join([*(_asset(f"{name}.js") for name in _SCRIPTS), script, _asset("main.js")])),
    )


def embedded_mb(packed: bytes) -> float:
    """What deflated content adds to the page."""
    return 4 / 3 * len(packed) / 1e6


def _embedded(packed: bytes) -> str:
    return base64.b64encode(packed).decode()


def _asset(name: str) -> str:
    return (files("nmrquant.reporting") / "page" / name).read_text(encoding="utf-8")


def _compact(value: Any, digits: int) -> Any:
    """Numbers to so many digits, and null for those that JSON lacks."""
    if isinstance(value, float):
        return float(f"{value:.{digits}g}") if math.isfinite(value) else None
    if isinstance(value, dict):
        return {key: _compact(each, digits) for key, each in value.items()}
    if isinstance(value, np.ndarray):
        return _compact_array(value, digits) if value.dtype.kind == "f" else value.tolist()
    return [_compact(each, digits) for each in value] if isinstance(value, list | tuple) else value


def _compact_array(values: np.ndarray, digits: int) -> Any:
    """At once, for a table may hold a million. Powers of ten up to 1e22 are exact, so the results print short."""
    known = np.isfinite(values)
    values = np.where(known, values, 0).astype(float)
    places = np.clip(digits - 1 - np.floor(np.log10(np.where(values == 0, 1, np.abs(values)))), -300, 300)
    up, down = 10 ** np.maximum(places, 0), 10 ** np.maximum(-places, 0)
    rounded = (np.round(values * up / down) / up * down).astype(object)
    rounded[~known] = None
    return rounded.tolist()
