"""A job's files on their way to a client."""

import hmac
import html
import secrets
import time
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote

from starlette.responses import FileResponse, HTMLResponse, Response, StreamingResponse

from nmrquant.server.errors import Refusal
from nmrquant.server.service.job_folder import JobFolder

LINK_SECONDS = 600

_TYPES = {
    ".csv": "text/csv",
    ".html": "text/html",
    ".txt": "text/plain",
    ".yaml": "text/plain",
    ".pdf": "application/pdf",
}
# These repeat messages, or the config.
_WITH_PATHS = ("failures.csv", "skipped.csv", "report.html", "log.txt", "config.yaml")
_HEADERS = {
    # The sandbox gives a report an origin of its own, without the storage or the windows of the service's page. The
    # rest lets it make no request.
    "Content-Security-Policy": "sandbox allow-scripts allow-downloads; default-src 'none'; style-src 'unsafe-inline'; "
    "script-src 'unsafe-inline'; form-action 'none'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "private, no-store",
}


def result_path(folder: JobFolder, name: str) -> Path:
    files = folder.result_files()
    if name not in files:
        raise Refusal(404, f"The job has no file {name!r:.80}. It has: {', '.join(files) or 'none'}.")
    return folder.results / name


def download(folder: JobFolder, path: Path) -> Response:
    kind = _TYPES.get(path.suffix, "application/octet-stream")
    shown = "inline" if path.suffix in (".html", ".txt") else "attachment"
    headers = _HEADERS | {"Content-Disposition": f"{shown}; filename*=utf-8''{quote(path.name)}"}
    if path.name in _WITH_PATHS:
        return StreamingResponse(_without_paths(folder, path), headers=headers, media_type=kind)
    return FileResponse(path, headers=headers, media_type=kind)


def render_refusal(refusal: Refusal) -> Response:
    """For a link, whose path has four segments. The address of the service's page is relative, for a proxy's prefix."""
    page = (
        '<!doctype html><html lang="en"><title>nmrquant</title><body style="font: 16px system-ui; margin: 3em">'
        f'<p>{html.escape(refusal.detail)}</p><p><a href="../../../">Your jobs</a></p></body></html>'
    )
    policy = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'"
    return HTMLResponse(page, refusal.status, _HEADERS | {"Content-Security-Policy": policy})


def _without_paths(folder: JobFolder, path: Path) -> Iterator[str]:
    with path.open(encoding="utf-8", errors="replace", newline="") as file:
        while lines := file.readlines(2**18):
            yield folder.hide_paths("".join(lines))


class Links:
    """A browser cannot send a token with a link. A signature stands in for it, for one file and a short time."""

    def __init__(self) -> None:
        self._secret = secrets.token_bytes(32)

    def sign(self, id: str, name: str) -> str:
        return self._signature(id, name, str(int(time.time()) + LINK_SECONDS))

    def check(self, signature: str, id: str, name: str) -> None:
        until = signature.partition("-")[0]
        is_ours = hmac.compare_digest(signature.encode(), self._signature(id, name, until).encode())
        if not is_ours or int(until) < time.time():
            raise Refusal(403, "This link is wrong or has expired. Open the file from the service's page again.")

    def _signature(self, id: str, name: str, until: str) -> str:
        return f"{until}-{hmac.digest(self._secret, repr((id, name, until)).encode(), 'sha256').hex()}"
