"""Entries and panels to and from YAML."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from nmrquant.errors import DataError
from nmrquant.library.compound import FORMAT_VERSION, Compound, Entry
from nmrquant.library.subsystems import subsystems
from nmrquant.textfiles import read_yaml
from nmrquant.textfiles.decoding import read_bytes

LINE_LENGTH = 120


def read_mapping(path: Path) -> dict[Any, Any]:
    content = read_yaml(path)
    if not isinstance(content, dict):
        raise DataError(
            f"{path}: expected lines of `field: value`. `nmrquant library show Lactate --yaml` prints some."
        )
    return content


def validated[EntryType: Entry](model: type[EntryType], content: dict[Any, Any], origin: Path | str) -> EntryType:
    """The entry, or a DataError that lists every bad field."""
    try:
        return model.model_validate(content)
    except ValidationError as error:
        problems = "".join(f"\n  {_describe(problem)}" for problem in error.errors())
        raise DataError(f"{origin} is not a valid {model.__name__.lower()}:{problems}") from None


def validated_compound(content: dict[Any, Any], origin: Path | str) -> Compound:
    compound = validated(Compound, content, origin)
    try:
        subsystems(compound)
    except ValueError as error:
        raise DataError(f"{origin}: couplings_hz: {error}") from None
    return compound


def read_compound(path: Path) -> Compound:
    return _parsed_compound(path, read_bytes(path))


@lru_cache(maxsize=4096)
def _parsed_compound(path: Path, _content: bytes) -> Compound:
    """A run loads the library at several stages; a file is parsed again only if its bytes have changed."""
    return validated_compound(read_mapping(path), path)


def _describe(problem: Any) -> str:
    field = ".".join(map(str, problem["loc"]))
    if problem["type"] == "extra_forbidden":
        return f"{field}: no such field; check its spelling and indentation"
    if problem["type"] == "missing":
        return f"{field}: is required"
    if problem["type"] == "value_error":
        return f"{field}{': ' if field else ''}{problem['ctx']['error']}"
    if field == "format_version" and isinstance(problem["input"], int):
        return f"{field}: this release does not read version {problem['input']!r:.20}; upgrade nmrquant"
    return f"{field}: {problem['msg'].replace('tuple', 'list')}, but is {problem['input']!r:.60}"


def compound_to_yaml(compound: Compound) -> str:
    """The text of the entry's file. Defaults are left out, and whatever fits on a line stands on one."""
    stated = compound.model_dump(mode="json", exclude_defaults=True, exclude={"format_version"})
    fields = {"format_version": FORMAT_VERSION} | stated
    return "".join(line + "\n" for key, value in fields.items() for line in _layout(key, value, ""))


def _layout(key: str, value: Any, indent: str) -> list[str]:
    label = f"{indent}{_inline(key)}:"
    line = f"{label} {_inline(value)}"
    always_block = not indent and key in ("groups", "couplings_hz")
    if not isinstance(value, dict | list) or (len(line) <= LINE_LENGTH and not always_block):
        return [line]
    if isinstance(value, dict):
        return [label, *(line for item in value.items() for line in _layout(*item, indent + "  "))]
    return [label, *(f"{indent}  - {_inline(item)}" for item in value)]


class _Dumper(yaml.SafeDumper):
    def represent_str(self, data: str) -> yaml.ScalarNode:
        # Escapes keep text on one line, and quotes keep a label such as 1e3 from being read as a number.
        plain = data.isprintable() and data[:1].isalpha()
        return self.represent_scalar("tag:yaml.org,2002:str", data, style=None if plain else '"')


_Dumper.add_representer(str, _Dumper.represent_str)


def _inline(value: Any) -> str:
    text = yaml.dump([value], Dumper=_Dumper, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**9)
    return text.strip()[1:-1]
