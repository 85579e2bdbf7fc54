import pytest

from nmrquant.config import load_config
from nmrquant.errors import ConfigError


def write_study(directory, name, paths="spectra", reviewed=False, extra=""):
    directory.mkdir(exist_ok=True)
    (directory / f"{name}.yaml").write_text(f"input: {{paths: ['{paths}']}}\nquantify: {{}}\n{extra}")
    if reviewed:
        (directory / f"{name}.corrections.yaml").write_text("format_version: 1\n")
    return directory / f"{name}.yaml"


def find_review(config_path):
    path = load_config(config_path).deconvolve.corrections
    return path and path.name


@pytest.mark.parametrize(("subdirectory", "paths"), [(".", "spectra"), (".", "spectra/s*"), ("trial", "../spectra")])
def test_a_config_for_the_same_spectra_finds_their_review(tmp_path, subdirectory, paths):
    write_study(tmp_path, "first", reviewed=True)
    assert find_review(write_study(tmp_path / subdirectory, "copy", paths)) == "first.corrections.yaml"


def test_the_review_of_other_spectra_is_not_applied(tmp_path):
    write_study(tmp_path, "urine", "urine", reviewed=True)
    assert find_review(write_study(tmp_path, "plasma", "plasma")) is None


def test_its_own_file_and_the_config_key_come_first(tmp_path):
    write_study(tmp_path, "first", reviewed=True)
    assert find_review(write_study(tmp_path, "copy", reviewed=True)) == "copy.corrections.yaml"
    assert find_review(write_study(tmp_path, "third", extra="deconvolve: {corrections: null}")) is None


def test_a_choice_between_reviews_is_left_to_the_user(tmp_path):
    for name in ("first", "second"):
        write_study(tmp_path, name, reviewed=True)
    with pytest.raises(ConfigError, match=r"first\.corrections\.yaml or .*second\.corrections\.yaml"):
        find_review(write_study(tmp_path, "copy"))


def test_a_review_without_its_config_is_not_guessed_among_two_studies(tmp_path):
    write_study(tmp_path, "urine", "urine", reviewed=True).rename(tmp_path / "renamed.yaml")
    with pytest.raises(ConfigError, match="Name the file"):
        find_review(write_study(tmp_path, "plasma", "plasma"))
