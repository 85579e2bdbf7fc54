"""Finding the corrections of a config that names none, also after the config was copied or renamed."""

import logging
import os
from pathlib import Path

from nmrquant.config.corrections import DEFAULT_SUFFIX, default_path
from nmrquant.errors import ConfigError
from nmrquant.textfiles import read_yaml

log = logging.getLogger(__name__)

_CONFIG_SUFFIXES = (".yaml", ".yml")


def find_corrections(config_path: Path, input_paths: tuple[Path, ...]) -> Path | None:
    """The config's own file; or else that of a config for the same spectra, or of this one under an earlier name.

    Raises ConfigError if several files may be meant.
    """
    config_path = config_path.absolute()
    if (own := default_path(config_path)).is_file():
        return own
    spectra = {Path(os.path.realpath(path)) for path in input_paths}
    directory = config_path.parent.resolve()
    candidates, orphans = [], []
    for path in sorted({file for each in {directory, *(p.parent for p in spectra)} for file in _list_reviews(each)}):
        stem = path.name.removesuffix(DEFAULT_SUFFIX)
        owners = [each for suffix in _CONFIG_SUFFIXES if (each := path.with_name(stem + suffix)).is_file()]
        if any(_overlap(spectra, _read_input_paths(owner)) for owner in owners):
            candidates.append(path)
        elif not owners and path.parent == directory:
            orphans.append(path)
    if not candidates and not orphans:
        return None
    # A file whose config is gone may belong to another study in this directory.
    if len(candidates + orphans) > 1 or (orphans and _holds_other_study(directory, config_path, spectra)):
        raise ConfigError(
            f"{config_path.name} has no {own.name}, and its spectra may have been reviewed in "
            f"{' or '.join(map(str, candidates + orphans))}. Name the file to apply as deconvolve.corrections, or set "
            "that key to null."
        )
    [found] = candidates + orphans
    log.info("Applying the review in %s. deconvolve.corrections names another file, or null for none.", found)
    return found


def _list_reviews(directory: Path) -> list[Path]:
    return list(directory.glob(f"*{DEFAULT_SUFFIX}"))


def _holds_other_study(directory: Path, config_path: Path, spectra: set[Path]) -> bool:
    others = (path for path in directory.iterdir() if path.suffix in _CONFIG_SUFFIXES and path.name != config_path.name)
    return any(paths and not _overlap(spectra, paths) for paths in map(_read_input_paths, others))


def _overlap(first: set[Path], second: set[Path]) -> bool:
    """Whether a path of one is, lies in, or matches the glob of a path of the other."""
    pairs = [(a, b) for a in first for b in second]
    return any(a.is_relative_to(b) or a.full_match(b) for pair in pairs for a, b in (pair, pair[::-1]))


def _read_input_paths(config_path: Path) -> set[Path]:
    """Empty if the file is no config."""
    try:
        paths = read_yaml(config_path)["input"]["paths"]
    except ConfigError, KeyError, TypeError:
        return set()
    names = map(str, paths if isinstance(paths, list) else [paths])
    return {Path(os.path.realpath(config_path.parent / os.path.expanduser(name))) for name in names}  # noqa: PTH111
