import re
import subprocess
import sys

import numpy as np
from numba import njit
from numba.core.caching import IndexDataCacheFile

from nmrquant.kernel_cache import load_quickly

SCRIPT = """
import sys
import numpy as np
from numba import njit
from nmrquant.execution.compiling import watch_compiling
from nmrquant.kernel_cache import load_quickly

@load_quickly
@njit(cache=True)
def doubled(values):
    return values.copy(), 2 * values[1]

events = []
with watch_compiling(events.append):
    copy, twice = doubled(np.arange(3.0))
print(copy.tolist(), twice, events, "numba.np.linalg" in sys.modules)
"""


def test_only_the_first_process_compiles_says_so_and_sets_up_the_compiler(tmp_path):
    (tmp_path / "kernel.py").write_text(SCRIPT)
    first, second = (subprocess.check_output([sys.executable, tmp_path / "kernel.py"], text=True) for _ in range(2))
    assert first.strip() == "[0.0, 1.0, 2.0] 2.0 [True, False] True"
    assert second.strip() == "[0.0, 1.0, 2.0] 2.0 [] False"


def test_two_signatures_that_are_saved_at_once_keep_their_own_code(tmp_path, monkeypatch):
    def add_one(value):
        return value + 1

    def create_dispatcher():
        return load_quickly(njit(cache=True)(add_one))

    def save_after_another_process(self, name, data):
        monkeypatch.setattr(IndexDataCacheFile, "_save_data", save_data)
        # The other process read the index before this one wrote it.
        with monkeypatch.context() as patch:
            patch.setattr(IndexDataCacheFile, "_load_index", lambda _: {})
            create_dispatcher()(0.5)
        save_data(self, name, data)

    save_data = IndexDataCacheFile._save_data
    monkeypatch.setattr("numba.config.CACHE_DIR", str(tmp_path))
    monkeypatch.setattr(IndexDataCacheFile, "_save_data", save_after_another_process)
    create_dispatcher()(1)
    loaded = create_dispatcher()
    assert (loaded(0.5), loaded(1)) == (1.5, 2)
    assert sum(loaded.stats.cache_hits.values()) == 2


def test_a_kernel_calls_its_own_copy_of_a_function_that_is_not_inlined():
    """A weak symbol would resolve to the copy of whichever kernel was loaded first, which may round differently."""

    @njit
    def sort_twice(first, second):
        return np.sort(first)[0] + np.sort(second)[0]

    assert sort_twice(np.array([3.0, 1.0]), np.array([5.0, 4.0])) == 5
    (code,) = sort_twice.inspect_llvm().values()
    assert set(re.findall(r"(?m)^define (internal|linkonce_odr) .*@_ZN", code)) == {"internal"}
