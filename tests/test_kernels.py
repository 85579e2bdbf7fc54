import subprocess
import sys

import pytest
from numba.core import caching

from nmrquant.kernels import cached_kernel

SCRIPT = """
import errno, sys
import numba
from numba.core.caching import IndexDataCacheFile
from nmrquant.kernels import cached_kernel

def raise_disk_full(*_):
    raise OSError(errno.ENOSPC, "No space left on device")

numba.__version__, factor, disk = sys.argv[1:]
if disk == "full":
    IndexDataCacheFile._save_data = raise_disk_full
FACTOR = int(factor)

@cached_kernel
def scale(value):
    return FACTOR * value

print(scale(10))
"""


@pytest.mark.parametrize("change", ["source", "numba"])
def test_old_code_does_not_run_after_an_upgrade_whose_cache_write_failed(tmp_path, change):
    """Numba compiles FACTOR into the code and does not track it, so the result shows which process compiled it."""
    script = tmp_path / "kernel.py"

    def run_script(*arguments):
        return int(subprocess.check_output([sys.executable, script, *arguments]))

    script.write_text(SCRIPT)
    assert run_script("1", "2", "free") == 20
    assert run_script("1", "3", "free") == 20
    script.write_text(SCRIPT + "# changed\n" * (change == "source"))
    version = "2" if change == "numba" else "1"
    assert run_script(version, "3", "full") == 30
    assert run_script(version, "3", "free") == 30


def test_a_kernel_runs_where_no_cache_can_be_written(monkeypatch):
    def refuse(_):
        raise PermissionError

    monkeypatch.setattr(caching._CacheLocator, "ensure_cache_path", refuse)

    def double(value):
        return 2 * value

    assert cached_kernel(double)(21) == 42
