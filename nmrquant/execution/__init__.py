"""Mapping a function over spectra, in this process, in a pool or on Dask workers."""

from nmrquant.execution.cluster import DaskPool
from nmrquant.execution.cpus import available_cpus, request_one_thread
from nmrquant.execution.pool import Pool
from nmrquant.execution.progress import progress
from nmrquant.execution.worker import Failed
from nmrquant.interrupts import interruptible, raise_if_interrupted

__all__ = [
    "DaskPool",
    "Failed",
    "Pool",
    "available_cpus",
    "interruptible",
    "progress",
    "raise_if_interrupted",
    "request_one_thread",
]
