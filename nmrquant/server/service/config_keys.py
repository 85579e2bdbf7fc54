"""Which keys of a config a client may set. One that is not listed here is refused."""

from collections.abc import Callable
from typing import Any

from nmrquant.config import Config
from nmrquant.config.problems import dotted_keys
from nmrquant.errors import ConfigError


def _under(section: str, names: str) -> set[str]:
    return {f"{section}.{name}" for name in names.split()}


# Numbers, words and names. None may be taken as a path, an address or a command.
VALUES = {
    "matrix",
    "seed",
    *_under("input", "mhz prefer pulse_program experiment on_error columns"),
    *_under("preprocess", "broadening_hz zero_fill phase baseline reference remove_water target_linewidth_hz"),
    *_under("preprocess", "scale_by_acquisition exclude_ppm align normalise"),
    *_under("preprocess.axis", "sample offset_ppm line ppm"),
    *_under("preprocess.limits", "linewidth_hz signal_to_noise phase_deg baseline_noise water_ratio"),
    *_under("bin", "method range_ppm source max_span_ppm margin_ppm peak_threshold width_ppm sigma_ppm resolution"),
    *_under("deconvolve", "method inference whole_library range_ppm shift_limit_ppm share_shifts"),
    *_under("deconvolve", "search_library solvent"),
    *_under("deconvolve", "accept_unsound share_peaks buffer_ppm baseline widest_peak_hz"),
    *_under("deconvolve.overrides", "metabolite library_ppm sample position_ppm limit_ppm include"),
    *_under("deconvolve.regions", "range_ppm name protons"),
    *_under("deconvolve.extra_regions", "range_ppm name protons"),
    *_under("deconvolve.mcmc", "priors start chains burn_in draws thin temperatures downsample"),
    *_under("deconvolve.mcmc", "join_replicates keep_draws"),
    *_under("deconvolve.bquant", "candidates_per_region prior_inclusion chains burn_in draws"),
    *_under("quantify", "dilution unit ratio_to"),
    *_under("quantify.standard", "name concentration_mM uncertainty ppm external assume_equal endogenous"),
    *_under("report", "title curves_mb show compare colour_by scaling permutations"),
    *_under("pick", "negative min_probability tolerance_ppm exclude_f2_ppm moves_per_peak"),
    *_under("pick", "main_only expected_peaks sequence"),
}
# A path or a list of paths, within the upload.
PATHS = {
    "library",
    "input.samples",
    "bin.file",
    *_under("deconvolve", "priors corrections"),
    *_under("quantify", "corrections known_mixture"),
    *_under("pick", "paths candidates sequence_file"),
}
# A list of values, or else the path of a file in the upload that holds them.
LISTS_OR_PATHS = _under("deconvolve", "metabolites extra_metabolites learn_from regions extra_regions")
# The service's own, with all keys below them, and what to do instead.
RESERVED = {
    "input.paths": "The files sent as `spectra` are the input",
    "output": "Each job has a folder of its own",
    "execution": "The service's settings say where jobs run",
}

# From a key and a path as it was written, to the path that the job is to use.
Relocate = Callable[[str, str], str]


def screened(raw: dict[Any, Any], origin: str, relocate: Relocate) -> dict[Any, Any]:
    """The config with its paths relocated. Raises ConfigError for a key that is not a client's to set.

    Misspelt keys and wrong values are left for the config's own validation, which explains them better.
    """
    known = dotted_keys(Config)

    def path(key: str, value: Any) -> Any:
        if value is None:
            return None
        if isinstance(value, bool) or not isinstance(value, str | int | float):
            raise ConfigError(f"{origin}: {key}: expected a path.")
        return relocate(key, str(value))

    def screen(key: str, value: Any) -> Any:
        if key in RESERVED:
            raise ConfigError(f"{origin}: {key} cannot be set. {RESERVED[key]}, so remove the key.")
        if key in VALUES or key not in known:
            return value
        if key in PATHS:
            return [path(key, each) for each in value] if isinstance(value, list) else path(key, value)
        if key in LISTS_OR_PATHS and not isinstance(value, list):
            return path(key, value)
        if key in LISTS_OR_PATHS or any(other.startswith(f"{key}.") for other in known):
            return [section(key, each) for each in value] if isinstance(value, list) else section(key, value)
        raise ConfigError(f"{origin}: {key} cannot be set through the service. Remove the key.")

    def section(key: str, value: Any) -> Any:
        if not isinstance(value, dict):
            return value
        return {name: screen(f"{key}.{name}", each) for name, each in value.items()}

    return {name: screen(str(name), value) for name, value in raw.items()}
