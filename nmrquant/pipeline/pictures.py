"""Saving matplotlib figures."""

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from nmrquant.artifacts import atomic_path
from nmrquant.errors import ConfigError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

PICTURES = (".svg", ".pdf", ".png")


def require_picture(path: Path) -> None:
    if path.suffix.lower() not in PICTURES:
        raise ConfigError(f"{path}: a picture's name must end in {', '.join(PICTURES)}.")


def save_figure(figure: Figure, path: Path, dpi: int) -> None:
    require_picture(path)
    with atomic_path(path) as temporary, text_as_text():
        figure.savefig(temporary, format=path.suffix[1:].lower(), dpi=dpi)


@contextmanager
def text_as_text() -> Iterator[None]:
    """As journals and vector editors want it."""
    from matplotlib import rc_context  # slow to import

    with rc_context({"svg.fonttype": "none", "pdf.fonttype": 42}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")  # a name may hold letters that the font lacks
        yield
