"""A port, and serving an application on it."""

import asyncio
import errno
import ipaddress
import os
import socket
from contextlib import suppress
from pathlib import Path

import uvicorn
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from nmrquant.errors import ConfigError, NmrquantError

# Unfinished requests may delay a stop by this long.
_STOP_SECONDS = 3
# How long the rest of a refused request is read and dropped.
_LINGER_SECONDS = 5


def listen(host: str, port: int) -> socket.socket:
    """Port 0 takes any that is free. Connections wait from now on, until a server answers them."""
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
    except OSError, UnicodeError:
        raise ConfigError(f"--host {host}: no such address is known. Give one of this machine's.") from None
    try:
        listener = socket.create_server(address[:2], family=family, backlog=1024)
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else str(error)
        remedy = (
            "Give one of this machine's addresses" if error.errno == errno.EADDRNOTAVAIL else "Choose another --port"
        )
        raise NmrquantError(f"Port {port} of {host} cannot be used: {cause}. {remedy}.") from None
    # Connections inherit this. Without it, each answer on one that is kept open comes 40 ms late.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def is_loopback(listener: socket.socket) -> bool:
    return ipaddress.ip_address(listener.getsockname()[0]).is_loopback


def address_of(listener: socket.socket, tls: bool = False) -> str:
    """Such as http://127.0.0.1:8000."""
    host, port = listener.getsockname()[:2]
    if ipaddress.ip_address(host).is_unspecified:
        host = socket.gethostname()
    return f"{'https' if tls else 'http'}://{f'[{host}]' if ':' in host else host}:{port}"


def web_server(app: ASGIApp, certificate: Path | None = None, key: Path | None = None) -> uvicorn.Server:
    """Its `run([listener])` serves until `should_exit` is set or, in the main thread, until Ctrl-C or SIGTERM."""
    config = uvicorn.Config(
        _Lingering(app),
        ws="none",
        log_level="warning",
        # Addresses may hold secrets.
        access_log=False,
        server_header=False,
        timeout_graceful_shutdown=_STOP_SECONDS,
        ssl_certfile=certificate and str(certificate),
        ssl_keyfile=key and str(key),
    )
    try:
        config.load()
    except OSError as error:
        raise ConfigError(
            f"{certificate} and {key or 'the key in it'} cannot be used for TLS ({error.strerror or error}). "
            "Give a certificate and its private key, as PEM files."
        ) from None
    return uvicorn.Server(config)


class _Lingering:
    """Many clients read no answer before they have sent all, and lose an early one if the connection closes on them."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        more_to_come = scope.get("method") in ("POST", "PUT")

        async def receive_and_note() -> Message:
            nonlocal more_to_come
            message = await receive()
            more_to_come = message.get("more_body", False)
            return message

        async def send_and_linger(message: Message) -> None:
            if more_to_come and message["type"] == "http.response.body" and not message.get("more_body"):
                await send({**message, "more_body": True})
                with suppress(TimeoutError):
                    async with asyncio.timeout(_LINGER_SECONDS):
                        while more_to_come:
                            await receive_and_note()
                message = {"type": "http.response.body"}
            await send(message)

        await self._app(scope, receive_and_note, send_and_linger)
