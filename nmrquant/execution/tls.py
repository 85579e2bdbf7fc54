"""Keeps one broken TLS connection from closing all of Dask's others.

OpenSSL has one error queue a thread, and classifies a read or write by what is in it. After a broken pipe, `ssl` leaves
the entry there (https://github.com/python/cpython/issues/148594), so the next read of any connection of that event loop
fails with the same error. The scheduler would then lose its client when a job of workers ends.
"""

import ssl
from collections.abc import Callable
from contextlib import suppress
from functools import cache, wraps

from tornado.iostream import SSLIOStream

_UNUSED_CONTEXT = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)


@cache
def isolate_tls_errors() -> None:
    """Clear the error queue before each read and write of Tornado's TLS streams, in this process."""
    for name in ("read_from_fd", "write_to_fd"):
        setattr(SSLIOStream, name, _clear_errors_before(getattr(SSLIOStream, name)))


def dask_setup(_server: object) -> None:
    """Dask calls this in a scheduler, nanny or worker that is started with this module as a preload."""
    isolate_tls_errors()


def _clear_errors_before[**Parameters, Result](method: Callable[Parameters, Result]) -> Callable[Parameters, Result]:
    @wraps(method)
    def call_method(*arguments: Parameters.args, **options: Parameters.kwargs) -> Result:
        # `ssl` does not expose ERR_clear_error, but calls it when it rejects a list of ciphers.
        with suppress(ssl.SSLError):
            _UNUSED_CONTEXT.set_ciphers("")
        return method(*arguments, **options)

    return call_method
