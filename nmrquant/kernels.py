"""Compile a kernel, and keep its machine code between runs wherever that can be written."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from hashlib import sha256
from pathlib import Path
from typing import Any, cast

import llvmlite
import numba
from llvmlite.binding import get_host_cpu_features, get_host_cpu_name
from numba import njit

from nmrquant.kernel_cache import load_quickly

_PACKAGE = Path(__file__).parent
_IMPORT = re.compile(r"^from nmrquant\.([\w.]+) import (\([^)]*\)|.*)", re.MULTILINE)


def compiled[Kernel: Callable[..., Any]](kernel: Kernel) -> Kernel:
    """With every liberty in the arithmetic: such a kernel must not rely on NaN or infinities."""
    return cached_kernel(kernel, fastmath=True, no_cfunc_wrapper=True)


def compiled_exactly[Kernel: Callable[..., Any]](kernel: Kernel) -> Kernel:
    return cached_kernel(kernel)


def compiled_with_infinities[Kernel: Callable[..., Any]](kernel: Kernel) -> Kernel:
    """Sums may be reordered, so that they are vectorised. It releases the interpreter's lock."""
    return cached_kernel(kernel, nogil=True, fastmath={"reassoc", "contract"})


def compiled_without_allocation[Kernel: Callable[..., Any]](kernel: Kernel) -> Kernel:
    """Such a kernel counts no references, which would take most of the time of a short one."""
    return cached_kernel(kernel, _nrt=False, fastmath={"reassoc", "contract", "nsz"}, no_cfunc_wrapper=True)


def cached_kernel[Kernel: Callable[..., Any]](kernel: Kernel, **options: Any) -> Kernel:
    # The cache's files are named after it.
    kernel.__qualname__ += f"_{_hash_sources(Path(kernel.__code__.co_filename))}_{_processor()}"
    try:
        return cast(Kernel, load_quickly(njit(cache=True, error_model="numpy", **options)(kernel)))
    except RuntimeError:  # neither the package's folder nor the user's cache can be written
        return cast(Kernel, njit(error_model="numpy", **options)(kernel))


@cache
def _processor() -> str:
    """Unlike nodes that compile at once would each number their files from 1, and could load one another's code."""
    features = ""
    with suppress(RuntimeError):  # some systems do not tell
        features = get_host_cpu_features().flatten()
    return sha256(f"{get_host_cpu_name()} {features}".encode()).hexdigest()[:8]


@cache
def _hash_sources(source: Path) -> str:
    """A digest of the compiler's version, of `source`, and of the package's files that it imports, directly or not.

    Numba ignores imported files. For other changes it writes a new index and then overwrites the old code, so if the
    second write fails, the old code would run.
    """
    visited, pending = set(), [source]
    while pending:
        if (path := pending.pop()) not in visited:
            visited.add(path)
            pending += _imported_files(path)
    compiler = f"numba {numba.__version__}, llvmlite {llvmlite.__version__}".encode()
    return sha256(b"".join([compiler, *(path.read_bytes() for path in sorted(visited))])).hexdigest()[:12]


@cache
def _imported_files(source: Path) -> list[Path]:
    files = []
    for module, names in _IMPORT.findall(source.read_text(encoding="utf-8")):
        stem = _PACKAGE.joinpath(*module.split("."))
        files += [stem.with_suffix(".py"), *(stem / f"{name}.py" for name in re.findall(r"\w+", names))]
    return [file for file in files if file.is_file()]


def compiled_subroutine[Kernel: Callable[..., Any]](kernel: Kernel) -> Kernel:
    """As `compiled_without_allocation`, for one that only kernels call. It compiles faster without a Python wrapper."""
    options: dict[str, Any] = {"_nrt": False, "no_cfunc_wrapper": True, "no_cpython_wrapper": True}
    return cast(Kernel, njit(error_model="numpy", fastmath={"reassoc", "contract", "nsz", "arcp"}, **options)(kernel))
