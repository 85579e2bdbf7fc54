from nmrquant.config.reference import PAGE, renewed


def test_the_manual_lists_the_keys_as_the_models_have_them(repository):
    page = (repository / PAGE).read_text("utf-8")
    assert page == renewed(page), "run: python -m nmrquant.config.reference"


def test_a_row_gives_the_values_the_default_and_the_methods():
    assert "| `resolution` | number ≥ 0.05, ≤ 1 | `0.5` | *intelligent:* A lower value" in renewed("")
    assert "### `quantify.standard`" in renewed("") and "### `deconvolve.overrides`" in renewed("")
