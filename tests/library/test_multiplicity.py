import pytest

from nmrquant.library import load_library
from nmrquant.library.multiplicity import main_group, multiplicity


@pytest.fixture(scope="module")
def library():
    return load_library()


@pytest.mark.parametrize(
    ("name", "patterns", "main_ppm"),
    [
        ("Lactate", ["d", "q"], 1.32),
        ("Ethanol", ["t", "q"], 1.17),
        ("Creatinine", ["s", "s"], 3.03),
        ("Valine", ["d", "d", "m", "d"], 1.0),
        ("Aspartate", ["dd", "dd", "dd"], None),
    ],
)
def test_multiplets_get_their_textbook_names(library, name, patterns, main_ppm):
    compound = library.find(name)
    groups = sorted(compound.groups.values(), key=lambda group: group.shift_ppm)
    assert [multiplicity(compound, group) for group in groups] == patterns
    assert main_ppm is None or main_group(compound).shift_ppm == pytest.approx(main_ppm, abs=0.04)
