"""Kernels that are built into their callers."""

from collections.abc import Callable
from typing import Any

from nmrquant.kernels import cached_kernel


def inlined[Kernel: Callable[..., Any]](kernel: Kernel) -> Kernel:
    """As `compiled_without_allocation`. A call would pass every field of every array: hundreds for a chain."""
    options = {"_nrt": False, "fastmath": {"reassoc", "contract", "nsz"}, "no_cfunc_wrapper": True}
    return cached_kernel(kernel, forceinline=True, **options)
