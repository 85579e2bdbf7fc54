"""The keys of a config whose values are paths."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, get_args, get_origin

from nmrquant.config.model import Config
from nmrquant.config.problems import dotted_keys


def find_paths(resolved: dict[str, Any]) -> dict[str, list[Path]]:
    """By dotted key, from the plain data of `Config.resolved` or of an artifact's stored config."""
    return {
        key: list(map(Path, [section[name]] if isinstance(section[name], str) else section[name]))
        for key, section, name in _iterate_path_entries(resolved)
    }


def mask_paths(resolved: dict[str, Any], placeholder: str) -> None:
    """Replace the value of each key that holds a path, in place."""
    for _, section, name in _iterate_path_entries(resolved):
        section[name] = placeholder


def _iterate_path_entries(resolved: dict[str, Any]) -> Iterator[tuple[str, dict[str, Any], str]]:
    for key, annotation in _get_path_annotations().items():
        *parents, name = key.split(".")
        section = resolved
        for parent in parents:
            section = section.get(parent) or {}
        # A key that takes a list of values or a file holds a path only as a string.
        if (value := section.get(name)) and (isinstance(value, str) or get_origin(annotation) is tuple):
            yield key, section, name


@cache
def _get_path_annotations() -> dict[str, Any]:
    def admits_path(annotation: Any) -> bool:
        return annotation is Path or any(map(admits_path, get_args(annotation)))

    return {key: annotation for key, annotation in dotted_keys(Config).items() if admits_path(annotation)}
