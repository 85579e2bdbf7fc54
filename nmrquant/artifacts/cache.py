"""HDF5's cache of a file's structure, which by default grows by some 70 MB over the first 500 samples."""

import h5py

# As stored; it takes over thirty times that in memory. Samples are visited in turn, so more would save no time.
_CACHE_BYTES = 2**18


def with_small_cache(file: h5py.File) -> h5py.File:
    settings = file.id.get_mdc_config()
    settings.set_initial_size = True
    settings.initial_size = settings.min_size = settings.max_size = _CACHE_BYTES
    file.id.set_mdc_config(settings)
    return file
