import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.config import load_config
from nmrquant.config.corrections import Entry, as_text, read_entries
from nmrquant.errors import ConfigError

TEXT = st.text(min_size=1, max_size=12) | st.sampled_from(
    ["007", "1e3", "null", "true", "a: b", "x\xa0y", "#", "2024-05-17"]
)
NUMBERS = st.floats(1e-30, 1e30)


@settings(derandomize=True, deadline=None, max_examples=80)
@given(TEXT, TEXT, st.text(max_size=30), NUMBERS)
def test_any_names_and_comments_come_back_as_they_were_saved(tmp_path_factory, sample, metabolite, comment, area):
    entries = (Entry(action="amount", sample=sample, metabolite=metabolite, area=area, comment=comment),) * 2
    path = tmp_path_factory.getbasetemp() / "round-trip.yaml"
    path.write_bytes(as_text(entries).encode())
    assert read_entries(path) == entries and path.read_bytes().count(b"\n") == 5


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("format_version: 3", "later release"),
        ("[]", "no file of corrections"),
        ("format_version: 1\ncorrections: [{action: mvoe}]", "Did you mean 'move'"),
        ("format_version: 1\ncorrections: [{action: move, metabolite: X, multiplet: A}]", "either position_ppm or"),
        ("format_version: 1\ncorrections: [{action: amount, metabolite: X, area: 1}]", "`amount` needs sample"),
        ("format_version: 1\ncorrections: [{action: absent, metabolite: X, area: 1}]", "takes no area"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(tmp_path, text, words):
    (tmp_path / "c.yaml").write_text(text)
    with pytest.raises(ConfigError, match=f"(?s)c.yaml.*{words}"):
        read_entries(tmp_path / "c.yaml")


def test_the_file_beside_the_config_counts_unless_the_config_says_otherwise(project):
    project.write_config(quantify={})
    assert load_config(project.config).deconvolve.corrections is None
    (beside := project.folder / "config.corrections.yaml").write_text(as_text([]))
    assert load_config(project.config).deconvolve.corrections == beside and read_entries(beside) == ()
    assert load_config(project.config, ["deconvolve.corrections=null"]).deconvolve.corrections is None
    assert load_config(project.config, ["deconvolve.corrections=x.yaml"]).deconvolve.corrections.name == "x.yaml"
    assert load_config(project.config, ["deconvolve.inference=mcmc"]).deconvolve.corrections == beside
    assert load_config(project.config, ["deconvolve.method=bquant"]).deconvolve.corrections == beside
