"""Removing a machine's directories from text that is passed on: artifacts, tables and the page."""

import json
import os
import re
from collections.abc import Iterable, Iterator
from itertools import takewhile
from pathlib import Path
from typing import Any

ELIDED = "…"


class PathRedactor:
    """Paths under `base_directory` become relative. Each of the other `paths` keeps only its last component."""

    def __init__(self, base_directory: Path | None = None, paths: Iterable[Path] = ()) -> None:
        bases = set(_list_spellings(base_directory)) if base_directory else set()
        parents = {each.parent for path in paths for each in _list_spellings(_strip_glob(path))}
        outside = {parent for parent in parents if not any(map(parent.is_relative_to, bases))}
        self._is_base = {str(each): each in bases for each in outside | bases if each != each.parent}
        self._json_prefixes = [json.dumps(prefix)[1:-1] for prefix in self._is_base]
        prefixes = "|".join(map(re.escape, sorted(self._is_base, key=len, reverse=True))) or "(?!)"
        self._pattern = re.compile(rf"(?<![\w/.])({prefixes})(?:([/\\])|(?![\w-]|\.\w))")

    def redact(self, value: Any) -> Any:
        """A string, or lists and dicts that hold strings."""
        if isinstance(value, str):
            return self._pattern.sub(self._replace_prefix, value)
        if isinstance(value, dict):
            return {key: self.redact(each) for key, each in value.items()}
        return list(map(self.redact, value)) if isinstance(value, list) else value

    def redact_json(self, text: str) -> str:
        """Most values hold no path, and are not parsed."""
        holds_path = any(prefix in text for prefix in self._json_prefixes)
        return json.dumps(self.redact(json.loads(text))) if holds_path else text

    def _replace_prefix(self, match: re.Match[str]) -> str:
        prefix, separator = match.groups("")
        if self._is_base[prefix]:
            return "" if separator else "."
        return ELIDED + separator


def _list_spellings(path: Path) -> Iterator[Path]:
    yield from (path, Path(os.path.normpath(path)), Path(os.path.realpath(path)))


def _strip_glob(path: Path) -> Path:
    """Up to the first component that holds a wildcard, inclusive."""
    literal_count = len(list(takewhile(lambda part: not re.search(r"[*?]", part), path.parts)))
    return Path(*path.parts[: literal_count + 1])
