"""Workers are spawned, so the mapped functions here are ones that they can import."""

import errno
import itertools
import logging
import math
import multiprocessing
import operator
import os
import signal
import time
from contextlib import suppress
from functools import partial
from pathlib import Path

import pytest
from threadpoolctl import threadpool_info

from nmrquant.config import load_config
from nmrquant.errors import ConfigError, OutputError
from nmrquant.execution import Failed, Pool, available_cpus, interruptible, progress
from nmrquant.execution.cpus import cgroup_quotas


@pytest.fixture(params=[1, 2])
def pool(request):
    with Pool(request.param) as pool:
        yield pool


def calls(pool, *functions):
    return [result for _, result in pool.map(operator.call, enumerate(functions))]


def test_results_keep_their_order_when_the_first_is_slowest(pool):
    numbers = [30000, *range(40)]
    assert list(pool.map(math.factorial, enumerate(numbers))) == list(enumerate(map(math.factorial, numbers)))


def test_an_error_costs_only_its_item(pool):
    first, second, third = (result for _, result in pool.map(math.sqrt, enumerate([4, -1, 9])))
    assert (first, third) == (2, 3)
    assert isinstance(second, Failed) and "ValueError" in second.cause


def test_a_config_error_ends_the_map(pool, tmp_path):
    with pytest.raises(ConfigError, match="absent.yaml"):
        list(pool.map(load_config, [("a", tmp_path / "absent.yaml")]))


def test_items_are_read_only_a_little_ahead(pool):
    numbers = itertools.count()
    assert len(list(itertools.islice(pool.map(abs, enumerate(numbers)), 50))) == 50
    assert next(numbers) <= 50 + 8 * pool.workers


def test_a_dead_worker_costs_only_its_item():
    with Pool(2) as pool:
        results = calls(pool, int, partial(os._exit, 9), *[int] * 5)
    assert "died (exit code 9)" in results.pop(1).cause
    assert results == [0] * 6


def test_workers_serve_several_maps_and_end_with_the_pool():
    with Pool(2) as pool:
        first, second = (set(calls(pool, *[os.getpid] * 4)) for _ in range(2))
    assert first == second and len(first) == 2
    assert not multiprocessing.active_children()


def test_a_map_that_is_left_early_leaves_no_busy_worker():
    with Pool(2) as pool:
        assert next(pool.map(time.sleep, enumerate([0, 600, 600]))) == (0, None)
        assert not multiprocessing.active_children()
        assert calls(pool, int) == [0]


def test_each_worker_has_one_blas_thread(pool):
    load_numpy = partial(exec, "import numpy")
    calls(pool, load_numpy, load_numpy)
    assert {library["num_threads"] for library in calls(pool, threadpool_info)[0]} == {1}


def test_a_quota_on_a_parent_cgroup_counts(tmp_path):
    (tmp_path / "job/step").mkdir(parents=True)
    (tmp_path / "job/cpu.max").write_text("250000 100000\n")
    (tmp_path / "job/step/cpu.max").write_text("max 100000\n")
    assert list(cgroup_quotas(tmp_path, Path("job/step"))) == [3]


def test_the_schedulers_grant_limits_the_workers(monkeypatch):
    monkeypatch.setenv("SLURM_CPUS_PER_TASK", "1")
    assert available_cpus() == 1


def test_a_log_gets_plain_lines_and_a_terminal_a_bar(caplog, capsys, monkeypatch):
    monkeypatch.setattr(logging.getLogger("nmrquant"), "handlers", [])
    caplog.set_level(logging.INFO, "nmrquant")
    assert list(progress("abc", "Fitting", 3)) == ["a", "b", "c"]
    assert "Fitting: 3/3" in caplog.text and capsys.readouterr().err == ""
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    assert list(progress("abc", "Fitting", 3)) == ["a", "b", "c"]
    assert "\r  Fitting: 3/3 |" in capsys.readouterr().err


def test_an_item_whose_worker_was_killed_once_is_done_by_another(tmp_path):
    flag = str(tmp_path / "killed")
    once = partial(exec, f"import os\nif not os.path.exists({flag!r}): os.mkdir({flag!r}); os.kill(os.getpid(), 9)")
    with Pool(1, isolated=True) as pool:
        assert calls(pool, once, int) == [None, 0]
    assert Path(flag).exists()


def test_a_full_disk_ends_the_map_and_is_not_the_items_fault():
    def write(_):
        raise OSError(errno.ENOSPC, "", "cache.nbi")

    with pytest.raises(OutputError, match="cache.nbi cannot be written"):
        list(Pool(1).map(write, [("a", 1)]))


@pytest.mark.parametrize("replacement", [None, SystemError("returned a result with an exception set")])
def test_an_interrupt_that_a_library_hides_still_ends_the_map(replacement):
    def library(_):
        with suppress(KeyboardInterrupt):
            signal.raise_signal(signal.SIGTERM)
        if replacement:
            raise replacement

    with pytest.raises(KeyboardInterrupt), interruptible():
        list(Pool(1).map(library, [("a", 1)]))
