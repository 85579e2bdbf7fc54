"""The base of every section of the config, and the value types that sections share."""

import os
from pathlib import Path
from typing import Annotated, Any

from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, ValidationInfo


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


def _beside_config(path: Path, info: ValidationInfo) -> Path:
    # Unlike Path.expanduser, this leaves a name such as ~old alone.
    return (info.context or {}).get("folder", Path.cwd()) / os.path.expanduser(path)  # noqa: PTH111


def _as_path(value: Any) -> Any:
    # YAML reads a folder called 2024 as a number and one called 2024-05-17 as a date.
    if value is None or isinstance(value, bool | list | dict) or value == "" or "\0" in str(value):
        raise ValueError("expected a path")
    return value if isinstance(value, Path) else str(value)


def _as_list(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


def _as_pair(value: Any) -> Any:
    if not isinstance(value, list | tuple) or len(value) != 2:
        raise ValueError("expected two numbers with decimal points, [low, high]")
    return value


def _ascending(pair: tuple[float, float]) -> tuple[float, float]:
    if pair[0] == pair[1]:
        raise ValueError("the two ends of a range must differ")
    return min(pair), max(pair)


def spelled_as(*choices: str) -> BeforeValidator:
    """Accept a choice in any letter case."""
    spellings = {choice.lower(): choice for choice in choices}
    return BeforeValidator(lambda value: spellings.get(value.lower(), value) if isinstance(value, str) else value)


# One value may stand for a list of one.
OneOrMore = BeforeValidator(_as_list)
# Relative to the config file in the YAML, absolute in the model.
ConfigPath = Annotated[Path, BeforeValidator(_as_path), AfterValidator(_beside_config)]
# In either order in the YAML, (low, high) in the model.
PpmRange = Annotated[tuple[float, float], BeforeValidator(_as_pair), AfterValidator(_ascending)]
