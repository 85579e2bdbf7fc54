"""Numba's cache of machine code, made quick to load, reproducible, and safe against failed or concurrent writes."""

from contextlib import suppress
from hashlib import sha256
from typing import Any

from llvmlite.binding import Linkage
from numba.core.caching import FunctionCache, IndexDataCacheFile
from numba.core.codegen import CPUCodeLibrary, JITCodeLibrary
from numba.core.runtime import rtsys

_IS_KNOWN = all(hasattr(FunctionCache, name) for name in ("_guard_against_spurious_io_errors", "_load_overload"))


class _KernelCache(FunctionCache):
    def load_overload(self, sig: Any, target_context: Any) -> Any:
        """Numba would first import and register all that it could compile. Finished code needs only the runtime."""
        rtsys.initialize(target_context)
        self._select_files(sig)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(sig, target_context)
        return None

    def save_overload(self, sig: Any, data: Any) -> None:
        """If the write fails, as on a full disk, this process keeps the code in memory and the next compiles again."""
        self._select_files(sig)
        with suppress(OSError):
            super().save_overload(sig, data)

    def _select_files(self, signature: Any) -> None:
        """Each signature gets its own index.

        With a shared one, processes that compile different signatures at once would write the same numbered file.
        """
        name = f"{self._impl.filename_base}.{sha256(str(signature).encode()).hexdigest()[:8]}"
        self._cache_file = IndexDataCacheFile(self.cache_path, name, self._impl.locator.get_source_stamp())


def load_quickly(dispatcher: Any) -> Any:
    """For a function with `cache=True`. One whose cache is not of the known kind is left as it is."""
    if _IS_KNOWN and type(getattr(dispatcher, "_cache", None)) is FunctionCache:
        dispatcher._cache.__class__ = _KernelCache
    return dispatcher


def _finalize_with_private_callees(library: Any) -> None:
    """Make each kernel call its own copies of the functions that it uses.

    Numba links a copy of each callee into its caller, optimises it again there, and emits it as a weak symbol. Copies
    can sum in different orders, and the first one loaded serves all callers. Results would then depend on whether a
    process compiled its kernels or loaded them, and in which order.
    """
    if library._shared_module is None:  # freshly compiled
        # Later callers link this clone, in which the copies must stay weak so that duplicates merge.
        library._finalized = True
        library._shared_module = library._get_module_for_linking().clone()
        library._finalized = False
        for function in library._final_module.functions:
            if function.linkage == Linkage.linkonce_odr and function.name.startswith("_ZN"):
                function.linkage = Linkage.internal
    CPUCodeLibrary._finalize_final_module(library)


JITCodeLibrary._finalize_final_module = _finalize_with_private_callees  # type: ignore[method-assign]
