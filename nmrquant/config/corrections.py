"""The file of `deconvolve.corrections`: what a reviewer changed, accepted and rejected."""

import unicodedata
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import yaml
from pydantic import Field, ValidationError, field_validator, model_validator

from nmrquant.config.problems import describe_problems
from nmrquant.config.section import Section
from nmrquant.errors import ConfigError
from nmrquant.textfiles import read_yaml

# Format 2 adds the action `comment` and the key `with_all`.
FORMAT_VERSION = 2
LONGEST_COMMENT = 2000
DEFAULT_SUFFIX = ".corrections.yaml"

Text = Annotated[str, Field(coerce_numbers_to_str=True, min_length=1)]
Action = Literal["move", "leave_out", "present", "absent", "amount", "adjust", "accept", "reject", "comment"]

_HEADING = "# Corrections of a fit. `nmrquant review` writes this file anew at each change.\n"
_ANY_ACTION = {"action", "sample", "comment", "time", "with_all"}
# The keys that each action needs, and those that it may have.
_KEYS = {
    "move": ({"metabolite", "multiplet"}, {"position_ppm", "offset_ppm"}),
    "leave_out": ({"metabolite", "multiplet"}, set()),
    "present": ({"sample", "metabolite"}, set()),
    "absent": ({"metabolite"}, set()),
    "amount": ({"sample", "metabolite", "area"}, {"spectrum_area"}),
    "adjust": ({"sample"}, {"zero_order_deg", "first_order_deg", "offset_ppm"}),
    "accept": ({"metabolite"}, {"area"}),
    "reject": ({"metabolite"}, set()),
    "comment": ({"comment"}, {"metabolite"}),
}


class Entry(Section):
    action: Action
    # Left out, all samples.
    sample: Text | None = None
    metabolite: Text | None = None
    # The name of a group of the library's entry.
    multiplet: Text | None = None
    position_ppm: float | None = Field(None, ge=-1000, le=1000)
    offset_ppm: float | None = Field(None, ge=-5, le=5)
    zero_order_deg: float | None = Field(None, ge=-360, le=360)
    first_order_deg: float | None = Field(None, ge=-720, le=720)
    # Of one proton, as intensity x ppm: the amount that was set, or the one that was accepted.
    area: float | None = Field(None, ge=0)
    spectrum_area: float | None = Field(None, gt=0)
    comment: Annotated[str, Field(coerce_numbers_to_str=True, max_length=LONGEST_COMMENT)] = ""
    time: Text | None = None
    # It makes one sample follow the entry for all with the same action and target, and is removed with that entry.
    with_all: Literal[True] | None = None

    @field_validator("comment")
    @classmethod
    def _on_one_line(cls, comment: str) -> str:
        return " ".join("".join(letter if letter.isprintable() else " " for letter in comment).split())

    @model_validator(mode="after")
    def _has_its_keys(self) -> Self:
        (needed, optional), given = _KEYS[self.action], set(self.plain())
        if missing := sorted(needed - given):
            raise ValueError(f"`{self.action}` needs {' and '.join(missing)}")
        if extra := sorted(given - needed - optional - _ANY_ACTION):
            raise ValueError(f"`{self.action}` takes no {' or '.join(extra)}. Remove it")
        if self.action == "move" and len(given & optional) != 1:
            raise ValueError("`move` needs either position_ppm or offset_ppm")
        if self.action == "amount" and not self.area:
            raise ValueError("an area of 0 is written as `action: absent`")
        return self

    def plain(self) -> dict[str, Any]:
        return self.model_dump(exclude_defaults=True)

    @property
    def is_decision(self) -> bool:
        """It is then said of a value, and changes no fit."""
        return self.action in ("accept", "reject", "comment")

    def covers(self, sample: str) -> bool:
        return self.sample in (None, sample)


class _File(Section):
    format_version: int = Field(ge=1, le=FORMAT_VERSION)
    corrections: tuple[Entry, ...] | None = None


def default_path(config_path: Path) -> Path:
    """Where the corrections of a config lie if it names no file."""
    return config_path.absolute().with_suffix(DEFAULT_SUFFIX)


def read_entries(path: Path) -> tuple[Entry, ...]:
    if not path.is_file():
        raise ConfigError(
            f"deconvolve.corrections: {path} is not a file. Copy it with the config, or remove the key. For a new "
            "study, `nmrquant review` makes it."
        )
    content = read_yaml(path)
    if not isinstance(content, dict):
        raise ConfigError(f"{path} is no file of corrections. An empty one holds the line `format_version: 1`.")
    if isinstance(version := content.get("format_version"), int) and version > FORMAT_VERSION:
        raise ConfigError(f"{path} has format {version}, from a later release. Upgrade nmrquant.")
    try:
        return _File.model_validate(content).corrections or ()
    except ValidationError as error:
        lines = [f"{path} cannot be used as corrections. Mend or delete these entries, which count from 0:"]
        raise ConfigError("\n  ".join([*lines, *describe_problems(error, _File)])) from None


def as_text(entries: Sequence[Entry]) -> str:
    return f"{_HEADING}format_version: {FORMAT_VERSION}\ncorrections:\n{''.join(map(_line, entries))}"


def _line(entry: Entry) -> str:
    # Reading composes accents, so a name with separate ones is kept in escapes.
    is_plain = unicodedata.is_normalized("NFC", "".join(map(str, entry.plain().values())))
    layout: dict[str, Any] = {"default_flow_style": True, "sort_keys": False, "allow_unicode": is_plain, "width": 10**6}
    return "  - " + yaml.dump(entry.plain(), Dumper=_Dumper, **layout)


class _Dumper(yaml.SafeDumper):
    """Quotes what is not a plain word, since YAML's versions differ on what looks like a number."""

    def represent_str(self, text: str) -> yaml.ScalarNode:
        return self.represent_scalar("tag:yaml.org,2002:str", text, None if text.isidentifier() else '"')


_Dumper.add_representer(str, _Dumper.represent_str)
