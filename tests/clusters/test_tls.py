"""Authenticated connections of one event loop, all on 127.0.0.1."""

import asyncio
import socket
import ssl
from contextlib import ExitStack

import pytest

distributed = pytest.importorskip("distributed")

from tornado.iostream import SSLIOStream, StreamClosedError  # noqa: E402

from nmrquant.execution.tls import isolate_tls_errors  # noqa: E402


async def connect_streams(security, cleanup):
    with socket.create_server(("127.0.0.1", 0)) as listener:
        sockets = socket.create_connection(listener.getsockname()), listener.accept()[0]
    contexts = security.get_connection_args("worker"), security.get_listen_args("scheduler")
    streams = []
    for plain, arguments, is_server in zip(sockets, contexts, (False, True), strict=True):
        context = arguments["ssl_context"]
        assert context.verify_mode == ssl.CERT_REQUIRED
        streams.append(SSLIOStream(context.wrap_socket(plain, server_side=is_server, do_handshake_on_connect=False)))
        cleanup.callback(streams[-1].close)
    await asyncio.gather(*(stream.wait_for_handshake() for stream in streams))
    return streams


def test_a_broken_pipe_closes_only_its_own_connection():
    async def read_after_broken_pipe():
        with ExitStack() as cleanup:
            security = distributed.Security.temporary()
            (_, broken), (sender, receiver) = [await connect_streams(security, cleanup) for _ in range(2)]
            socket.socket.shutdown(broken.socket, socket.SHUT_WR)
            with pytest.raises(StreamClosedError):
                await broken.write(b"lost")
            pending_read = receiver.read_bytes(5)
            await sender.write(b"hello")
            return await pending_read

    isolate_tls_errors()
    assert asyncio.run(read_after_broken_pipe()) == b"hello"
