"""From a YAML file and `--set` options to a validated config."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from nmrquant.config.model import Config
from nmrquant.config.problems import describe_problems
from nmrquant.config.review_lookup import find_corrections
from nmrquant.errors import ConfigError, NmrquantError
from nmrquant.textfiles import read_yaml
from nmrquant.textfiles.yaml_files import parse_yaml


def load_config(path: Path, overrides: Sequence[str] = (), stage: str | None = None) -> Config:
    """Read a config. `overrides` are `section.key=value`; `stage` is added with its defaults if the file lacks it."""
    raw = _read(path)
    for override in overrides:
        keys, value = _parse_override(override)
        raw = _with_value(raw, keys, value, override)
    if stage:
        raw.setdefault(stage, {})
    raw.setdefault("input", {})
    return _with_unnamed_corrections(validate_config(raw, path.absolute().parent, str(path), path.absolute()), path)


def _with_unnamed_corrections(config: Config, config_path: Path) -> Config:
    """A review never edits the config, and what it saved must count all the same."""
    settings, fits = config.deconvolve, {"deconvolve", "quantify"} & set(config.named_stages)
    # A review is of compounds, and localized deconvolution has regions.
    if not fits or "corrections" in settings.model_fields_set or settings.method == "localized":
        return config
    if (path := find_corrections(config_path, config.input.paths)) is None:
        return config
    return config.model_copy(update={"deconvolve": settings.model_copy(update={"corrections": path})})


def validate_config(raw: dict[str, Any], folder: Path, origin: str, file_path: Path | None = None) -> Config:
    """Paths are taken as relative to `folder`; `origin` is named in the error."""
    try:
        return Config.model_validate(raw, context={"folder": folder, "file_path": file_path})
    except ValidationError as error:
        problems = describe_problems(error, Config)
        count = "1 problem" if len(problems) == 1 else f"{len(problems)} problems"
        raise ConfigError("\n  ".join([f"{origin} has {count}:", *problems])) from None


def _read(path: Path) -> dict[str, Any]:
    if not path.is_file():
        raise ConfigError(f"{path} is not a config file. `nmrquant init SPECTRA` writes one.")
    try:
        raw = read_yaml(path)
    except NmrquantError as error:
        raise ConfigError(str(error)) from None
    if not isinstance(raw, dict):
        raise ConfigError(f"{path} holds no `key: value` lines. The shortest config is `input: {{paths: [spectra]}}`.")
    return raw


def _parse_override(override: str) -> tuple[list[str], Any]:
    key, equals, text = override.partition("=")
    keys = key.strip().split(".")
    if not equals or not all(keys):
        raise ConfigError(f"--set {override}: expected section.key=value, such as preprocess.baseline=none")
    return keys, parse_yaml(text, f"--set {override}")


def _with_value(section: Any, keys: list[str], value: Any, override: str) -> dict[str, Any]:
    if section is None:
        section = {}
    if not isinstance(section, dict):
        raise ConfigError(f"--set {override}: '{keys[0]}' cannot be set, because what holds it is not a section.")
    first, *rest = keys
    return section | {first: _with_value(section.get(first), rest, value, override) if rest else value}
