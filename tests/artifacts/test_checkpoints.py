import os
import pickle
from dataclasses import dataclass, field
from functools import cached_property, partial
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.artifacts import digest
from nmrquant.artifacts.checkpoints import Checkpoints
from nmrquant.artifacts.keys import UNKEYED, content_key
from nmrquant.errors import DataError, OutputError
from nmrquant.spectra import Spectrum

leaves = st.none() | st.booleans() | st.integers(0, 2) | st.floats() | st.text("1a ,'", max_size=3)
values = st.recursive(leaves, lambda inner: st.lists(inner, max_size=3) | st.tuples(inner, inner), max_leaves=5)


@dataclass(frozen=True)
class Item:
    value: float
    path: Path = field(metadata=UNKEYED)

    @cached_property
    def double(self):
        return 2 * self.value


@settings(derandomize=True, deadline=None)
@given(st.lists(values, max_size=8))
def test_values_have_one_key_exactly_when_they_are_the_same(some):
    copies = pickle.loads(pickle.dumps(some))
    assert len(set(map(content_key, some + copies))) == len(set(map(repr, some)))


def test_an_arrays_key_follows_its_values_type_and_shape_but_not_its_layout():
    array = np.arange(6.0).reshape(2, 3)
    assert content_key(array) == content_key(np.asfortranarray(array))
    others = [array, array.reshape(3, 2), array.view(np.int64), np.nextafter(array, 9)]
    assert len(set(map(content_key, others))) == 4


def test_functions_count_with_their_arguments():
    functions = [digest, content_key, partial(digest, 1), partial(digest, 2), partial(digest, value=1)]
    assert len(set(map(content_key, functions))) == 5


def test_cached_properties_and_unkeyed_fields_do_not_count():
    item = Item(1.5, Path("a"))
    assert item.double == 3
    assert content_key(item) == content_key(Item(1.5, Path("b"))) != content_key(Item(2.5, Path("a")))


@pytest.mark.parametrize("value", [Path("a"), lambda: 0, np.random.default_rng(0), np.array([None])])
def test_what_has_no_known_content_is_refused(value):
    with pytest.raises(TypeError, match="unknown"):
        content_key([value])


def test_a_result_comes_back_as_it_was_and_any_changed_byte_is_noticed(tmp_path):
    store, result = Checkpoints(tmp_path), (Spectrum(np.arange(3.0), np.ones(6)[::2], np.float64(600)), slice(2))
    store.save("abcd", result)
    assert content_key(store.load("abcd")) == content_key(result)
    path = tmp_path / "ab/abcd.checkpoint"
    sound = path.read_bytes()
    for at in range(0, len(sound), 7):
        path.write_bytes(sound[:at] + bytes([sound[at] ^ 1]) + sound[at + 1 :])
        assert not store.holds("abcd")


class MakesAFolder:
    def __init__(self, path):
        self.path = str(path)

    def __reduce__(self):
        return os.mkdir, (self.path,)


def test_a_checkpoint_cannot_call_a_function(tmp_path):
    Checkpoints(tmp_path).save("abcd", MakesAFolder(tmp_path / "made"))
    with pytest.raises(DataError, match="not plain data"):
        Checkpoints(tmp_path).load("abcd")
    assert not (tmp_path / "made").exists()


def test_a_worker_that_cannot_see_the_output_folder_says_so(tmp_path):
    with pytest.raises(OutputError, match="Every worker must see"):
        Checkpoints(tmp_path / "elsewhere").save("abcd", 1)
