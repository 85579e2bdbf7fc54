"""YAML with the scalars of version 1.2, no repeated keys and a bound on what aliases expand to."""

import re
from itertools import pairwise
from pathlib import Path
from typing import Any

import yaml

from nmrquant.errors import ConfigError, DataError
from nmrquant.textfiles.decoding import read_text

MAX_VALUES = 1_000_000  # after aliases are expanded
MAX_DEPTH = 50

# YAML 1.1 reads 007 as 7, 010 as 8, 1:30 as 90, NO as false and 1e-3 as text.
_SCALARS = {
    "null": r"~|null|Null|NULL|",
    "bool": r"true|True|TRUE|false|False|FALSE",
    "int": r"[-+]?(0|[1-9][0-9]{0,99})",
    "float": r"[-+]?(([0-9]+\.[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+]?[0-9]+|\.inf)|\.nan",
    "merge": r"<<",
}

_NO_BREAK_SPACES = re.compile(" *[\xa0\u2007\u202f][ \xa0\u2007\u202f]*")
_REPEATED = "is already given on line"
_DECIMAL_COMMA = "has a comma, which separates entries inside braces"

# The C parser is ten times faster, which counts for the compound library.
_BaseLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class _Loader(_BaseLoader):
    yaml_implicit_resolvers = {
        None: [(f"tag:yaml.org,2002:{tag}", re.compile(f"(?:{pattern})$")) for tag, pattern in _SCALARS.items()]
    }


def read_yaml(path: str | Path) -> Any:
    """The one document in a YAML file, or None if it is empty. Raises ConfigError."""
    try:
        text = read_text(path)
    except DataError as error:
        raise ConfigError(str(error)) from error
    return parse_yaml(text, str(path))


def parse_yaml(text: str, origin: str) -> Any:
    """As `read_yaml`. `origin` starts the message of an error."""
    text = re.sub(r"(?m)(^|(?<=[:,-]))[ \xa0]+", lambda gap: " " * len(gap[0]), text) if "\xa0" in text else text
    try:
        _check_size(text)
        return _load(text)
    except yaml.MarkedYAMLError as error:
        raise ConfigError(f"{origin}: {_explain(error, text)}") from error
    except (yaml.YAMLError, ValueError, KeyError, AttributeError, IndexError) as error:  # the last four: bad !!tags
        raise ConfigError(f"{origin}: is not valid YAML ({' '.join(str(error).split())}). Correct it.") from error


def _load(text: str) -> Any:
    loader = _Loader(text)
    root = loader.get_single_node()
    if root is None:
        return None
    _tidy(root, loader)
    return loader.construct_document(root)


def _check_size(text: str) -> None:
    """Count values from the stream of events, before anything is built."""
    total = 0
    sizes: dict[str | None, int] = {}
    unclosed: list[tuple[str | None, int]] = []
    for event in yaml.parse(text, _Loader):
        if isinstance(event, yaml.AliasEvent):
            if any(anchor == event.anchor for anchor, _ in unclosed):
                raise _refusal("an alias refers to the block that holds it", event.start_mark)
            total += sizes.get(event.anchor, 1)
        elif isinstance(event, yaml.CollectionEndEvent):
            anchor, start = unclosed.pop()
            sizes[anchor] = total - start
        else:
            if isinstance(event, yaml.CollectionStartEvent):
                unclosed.append((event.anchor, total))
            total += 1
        if total > MAX_VALUES:
            raise _refusal(f"with its aliases expanded, the file passes {MAX_VALUES:,} values", event.start_mark)
        if len(unclosed) > MAX_DEPTH:
            raise _refusal(f"blocks are nested more than {MAX_DEPTH} deep", event.start_mark)


def _tidy(node: yaml.Node, loader: _Loader) -> None:
    """Make plain spaces of the no-break ones in unquoted values, and refuse a key that would replace a value."""
    if isinstance(node, yaml.ScalarNode) and not node.style and _NO_BREAK_SPACES.search(node.value):
        node.value = _NO_BREAK_SPACES.sub(" ", node.value).strip()
        node.tag = loader.resolve(yaml.ScalarNode, node.value, (True, False))
    elif isinstance(node, yaml.SequenceNode):
        for item in node.value:
            _tidy(item, loader)
    elif isinstance(node, yaml.MappingNode):
        _reject_decimal_commas(node)
        lines: dict[str, int] = {}
        for key, value in node.value:
            _tidy(key, loader)
            _tidy(value, loader)
            if not isinstance(key, yaml.ScalarNode):
                continue
            if key.value in lines:
                raise _refusal(f"the key '{key.value}' {_REPEATED} {lines[key.value]}", key.start_mark)
            if value.value != "" or not value.tag.endswith(":null"):  # a section left empty may be given further down
                lines[key.value] = key.start_mark.line + 1


def _reject_decimal_commas(node: yaml.MappingNode) -> None:
    """Inside braces, `a: 0,43` parses as `a: 0` and a key `43` without a value."""
    for (key, whole), (fraction, value) in pairwise(node.value):
        if whole.tag.endswith(":int") and value.value == "" and re.match(r"\d", str(fraction.value)):
            problem = f"'{key.value}: {whole.value},{fraction.value}' {_DECIMAL_COMMA}"
            raise _refusal(problem, whole.start_mark)


def _refusal(problem: str, mark: Any) -> yaml.MarkedYAMLError:
    return yaml.MarkedYAMLError(problem=problem, problem_mark=mark)


def _explain(error: yaml.MarkedYAMLError, text: str) -> str:
    index = error.problem_mark.line if error.problem_mark else 0
    line = "".join(text.split("\n")[index : index + 1])
    if _REPEATED in (error.problem or ""):
        remedy = "Move what the two hold into one, and delete the other."
    elif _DECIMAL_COMMA in (error.problem or ""):
        remedy = "Write the number with a decimal point and no thousands separator."
    elif re.match(r" *\t", line):
        remedy = "Indent with spaces, not tabs."
    elif "\\" in line and '"' in line:
        remedy = "Write a Windows path in single quotes, or with forward slashes."
    elif re.search(r"(^|[\s\[])\*", line) and "alias" in (error.problem or "") + (error.context or ""):
        remedy = "Put quotes around a value that starts with *."
    else:
        remedy = "Correct that line or the one before it."
    cause = ", ".join(part for part in (error.context, error.problem) if part)
    return f"line {index + 1}: {cause}. {remedy}"
