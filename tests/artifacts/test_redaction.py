import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.artifacts.redaction import PathRedactor

REDACTOR = PathRedactor(
    Path("/home/jo/study"), map(Path, ["/mnt/clinic/raw", "/mnt/b/*/10", "/home/jo/study/../x.csv"])
)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("/home/jo/study/spectra/s1: is cut", "spectra/s1: is cut"),
        ("Nothing in /home/jo/study.", "Nothing in .."),
        ("/mnt/clinic/raw/s1/fid and /mnt/b/s2/10", "…/raw/s1/fid and …/s2/10"),
        ("/home/jo/x.csv", "…/x.csv"),
        ("/home/jo/study2/a", "…/study2/a"),
        ("https://example.org/mnt/clinic/raw", "https://example.org/mnt/clinic/raw"),
    ],
)
def test_paths_become_relative_or_lose_their_start(text, expected):
    assert REDACTOR.redact(text) == expected


@settings(derandomize=True, deadline=None, database=None, max_examples=50)
@given(st.text('ab ü"\\(.+[', min_size=1, max_size=8))
def test_any_directory_name_is_removed_from_json(name):
    directory = Path("/nonexistent") / f"x{name}"
    text = json.dumps({"causes": [f"line\n{directory}/fid", 1.5]})
    assert json.loads(PathRedactor(directory).redact_json(text)) == {"causes": ["line\nfid", 1.5]}
