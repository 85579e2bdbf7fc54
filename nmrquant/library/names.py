"""The spellings that mean one compound."""

import re
import unicodedata
from collections.abc import Mapping
from difflib import get_close_matches
from functools import lru_cache

from nmrquant.library.compound import Compound

_GREEK = str.maketrans(
    {"α": "alpha", "β": "beta", "γ": "gamma", "δ": "delta", "ε": "epsilon", "π": "pi", "τ": "tau", "ω": "omega"}
)
_DASHES = re.compile("[\u2010-\u2015\u2212]")
_DATABASE_ID = re.compile(r"(hmdb|chebi)[\s:_-]*0*(\d+)")
# Enantiomers give one spectrum. Several descriptors, as in (2R,3S), tell diastereomers apart, and stay.
_HANDEDNESS = re.compile(r"(?<![^\W_])(?:d,?l|d/l|d|l)[-_ ](?=\S)|\((?:\d?r|\d?s|rs|\+|-|±|\+/?-)\)-?")
_ACID = re.compile(r"ic[\s_-]*acid\b")


@lru_cache(maxsize=16384)
def name_key(name: str) -> str:
    """What is left of a name without its case, punctuation, handedness and state of protonation."""
    text = _DASHES.sub("-", unicodedata.normalize("NFKC", name).casefold().strip()).translate(_GREEK)
    if identifier := _DATABASE_ID.fullmatch(text):
        return identifier[1] + identifier[2]
    text = _ACID.sub("ate", _HANDEDNESS.sub("", text)).replace("sulph", "sulf")
    return "".join(filter(str.isalnum, text))


def spellings(compound: Compound) -> list[str]:
    """Everything by which the compound can be asked for, its own name first."""
    identifiers = [
        f"{database.removeprefix('other_')}:{value}" if value.isdigit() else value
        for database, values in compound.identifiers.items()
        for value in (values.replace(",", " ").split() if database == "other_hmdb" else [values])
    ]
    return [compound.name, *compound.synonyms, *identifiers]


def nearest_names(name: str, names_by_key: Mapping[str, str], count: int = 3) -> list[str]:
    """Likely intentions: misspelt names, then longer names that hold this one. A similar id means nothing."""
    key = name_key(name)
    keys = [known for known in names_by_key if not _DATABASE_ID.fullmatch(known)]
    holding = sorted((known for known in keys if len(key) >= 3 and key in known), key=len)
    found = get_close_matches(key, keys, 10, 0.8) + holding + get_close_matches(key, keys, 10, 0.6)
    return list(dict.fromkeys(names_by_key[known] for known in found))[:count]
