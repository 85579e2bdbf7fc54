"""From raw 1H NMR spectra of biofluids to metabolite concentrations."""

from typing import TYPE_CHECKING, Any

from nmrquant.errors import ConfigError, DataError, NmrquantError

if TYPE_CHECKING:
    from nmrquant.api import Results, load, run

__version__ = "0.3.0"
__all__ = ["ConfigError", "DataError", "NmrquantError", "Results", "__version__", "load", "run"]


def __getattr__(name: str) -> Any:
    """The API is imported on first use, so that the command line starts at once."""
    if name not in __all__:
        raise AttributeError(f"module 'nmrquant' has no attribute '{name}'")
    from nmrquant import api

    return getattr(api, name)


def __dir__() -> list[str]:
    return __all__
