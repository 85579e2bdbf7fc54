import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pydantic import ValidationError

from nmrquant.config import Config, load_config
from nmrquant.config.loading import validate_config
from nmrquant.config.matrices import EXCLUDED_PPM
from nmrquant.config.problems import dotted_keys
from nmrquant.errors import ConfigError

MINIMAL = "input: {paths: [spectra]}\n"


@pytest.fixture
def load(tmp_path):
    def load(text, *overrides):
        (tmp_path / "config.yaml").write_text(text)
        return load_config(tmp_path / "config.yaml", overrides)

    return load


def test_paths_are_relative_to_the_config_file(load, tmp_path):
    config = load("input: {paths: 2024, samples: sheet.csv}\nlibrary: mine")
    assert config.input.paths == (tmp_path / "2024",)
    assert config.input.samples == tmp_path / "sheet.csv"
    assert config.library == (tmp_path / "mine",)
    assert config.output == tmp_path / "results"


def test_an_empty_section_names_its_stage_and_no_section_means_preprocess(load):
    assert load(MINIMAL).named_stages == ("preprocess",)
    assert load(MINIMAL + "report:\nquantify: {}").named_stages == ("quantify", "report")


def test_all_problems_come_at_once_with_their_path_and_nearest_spelling(load):
    with pytest.raises(ConfigError) as caught:
        load("input: {mhz: -1}\nmatrix: urin\nprefer: fid\npreprocess: {phase: atuo, baselin: none}\nbin: {widht: 1}")
    problems = dict(line.strip().split(": ", 1) for line in str(caught.value).splitlines()[1:])
    assert problems == {
        "input.paths": "is required",
        "input.mhz": "should be greater than 0; got -1",
        "matrix": problems["matrix"].split(". Did")[0] + ". Did you mean 'urine'?",
        "prefer": "unknown key here. Did you mean 'input.prefer'?",
        "preprocess.phase": "'atuo' is not one of: auto, stored, none. Did you mean 'auto'?",
        "preprocess.baselin": "unknown key. Did you mean 'baseline'?",
        "bin.widht": "unknown key. Did you mean 'width_ppm'?",
    }


def test_set_replaces_one_key_and_keeps_its_neighbours(load):
    config = load(MINIMAL + "preprocess: {baseline: none}", "preprocess.phase=[10, -5]", "seed=4")
    assert (config.preprocess.baseline, config.preprocess.phase, config.seed) == ("none", (10, -5), 4)


@pytest.mark.parametrize("override", ["seed", "=3", "preprocess.phase=[1", "input.paths.first=a"])
def test_a_malformed_set_is_named(load, override):
    with pytest.raises(ConfigError, match="--set"):
        load(MINIMAL, override)


@pytest.mark.parametrize("text", ["", "- a", "input: [", "seed: 1\nseed: 2"])
def test_a_file_that_is_no_config_is_named(load, text):
    with pytest.raises(ConfigError, match="config.yaml"):
        load(text)


def test_own_excluded_regions_replace_those_of_the_matrix(load):
    assert len(load(MINIMAL + "matrix: urine").excluded_ppm) == 2
    assert load(MINIMAL + "matrix: urine\npreprocess: {exclude_ppm: [5, 4.5]}").excluded_ppm == ((4.5, 5),)
    assert load(MINIMAL + "matrix: urine\npreprocess: {exclude_ppm: []}").excluded_ppm == ()


@pytest.mark.parametrize("matrix", EXCLUDED_PPM)
def test_every_matrix_excludes_water_and_keeps_alpha_glucose(matrix):
    assert any(low < 4.79 < high for low, high in EXCLUDED_PPM[matrix])
    assert not any(low < 5.23 < high for low, high in EXCLUDED_PPM[matrix])


def test_a_config_cannot_be_changed(load):
    with pytest.raises(ValidationError):
        load(MINIMAL).preprocess.baseline = "none"


def test_the_resolved_config_loads_to_the_same_settings(load, tmp_path):
    resolved = load(MINIMAL + "matrix: urine\nbin: {method: uniform}").resolved(("preprocess", "bin"))
    assert validate_config(resolved, tmp_path / "elsewhere", "").resolved(("preprocess", "bin")) == resolved


def test_the_example_configs_are_valid(repository):
    assert [load_config(path) for path in (repository / "configs").glob("*.yaml")]


def test_the_manual_describes_every_key(repository):
    manual = (repository / "docs/configuration.md").read_text()
    keys = [key for key in dotted_keys(Config) if not key.startswith(("deconvolve.", "quantify.", "pick."))]
    assert [key for key in keys if f"`{key.rpartition('.')[2]}`" not in manual] == []


values = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=5) | st.dates(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(max_size=3) | st.integers(), inner, max_size=2),
    max_leaves=4,
)


@settings(derandomize=True, deadline=None, max_examples=300)
@given(st.sampled_from(sorted(dotted_keys(Config))), values)
def test_any_value_is_accepted_or_explained(tmp_path_factory, key, value):
    for part in reversed(key.split(".")):
        value = {part: value}
    try:
        validate_config({"input": {"paths": ["a"]}} | value, tmp_path_factory.getbasetemp(), "config.yaml")
    except ConfigError as error:
        assert key.split(".")[0] in str(error)


@pytest.mark.parametrize("text", ["[007, 010]", "[no, 1:30]", "[2024-01-02, 1_000]"])
def test_set_parses_a_value_as_the_config_file_does(tmp_path, text):
    path = tmp_path / "config.yaml"
    path.write_text("input: {paths: [spectra]}")
    assert load_config(path, [f"report.show={text}"]).report.show == tuple(text[1:-1].split(", "))


@pytest.mark.parametrize("number", ["0,43", "1,05", "0, 43"])
def test_a_decimal_comma_inside_braces_is_named(tmp_path, number):
    path = tmp_path / "config.yaml"
    path.write_text(f"input: {{paths: [spectra]}}\nquantify:\n  standard: {{concentration_mM: {number}, name: TSP}}")
    with pytest.raises(ConfigError, match=r"line 3: 'concentration_mM: \d,\d+' has a comma.*decimal point"):
        load_config(path)
