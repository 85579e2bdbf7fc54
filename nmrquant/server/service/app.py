"""The service as a whole: its parts, its page, and its start and stop."""

from collections.abc import Iterator
from contextlib import contextmanager
from importlib.resources import files

from fastapi import FastAPI, Response

from nmrquant import __version__
from nmrquant.config.loading import validate_config
from nmrquant.pipeline.dask_setup import dask_pool
from nmrquant.server.errors import answer_errors
from nmrquant.server.service.data_folder import DataFolder
from nmrquant.server.service.downloads import Links
from nmrquant.server.service.intake import Intake
from nmrquant.server.service.offers import Offers
from nmrquant.server.service.processes import warm_up
from nmrquant.server.service.routes import Service, with_link, with_token
from nmrquant.server.service.scheduler import Scheduler
from nmrquant.server.service.settings import Settings
from nmrquant.server.tokens import Tokens

_PAGE = {
    "/": ("index.html", "text/html"),
    "/page.js": ("page.js", "text/javascript"),
    "/page.css": ("page.css", "text/css"),
}
_PAGE_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; "
    "img-src data:; form-action 'none'; base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-cache",
}


@contextmanager
def running_service(data: DataFolder, settings: Settings, tokens: Tokens) -> Iterator[FastAPI]:
    """The application. Jobs run for as long as the block lasts."""
    offers = Offers.load(settings)
    _check_execution(data, settings)
    scheduler = Scheduler(data, settings)
    intake = Intake(data, offers, settings, scheduler.notify)
    app = _application(Service(settings, tokens, data, intake, scheduler, Links()))
    warm_up()
    try:
        scheduler.start()
        yield app
    finally:
        scheduler.stop()


def _check_execution(data: DataFolder, settings: Settings) -> None:
    """Raises if Dask cannot be used as configured, and starts nothing."""
    config = validate_config({"input": {"paths": ["upload"]}}, data.folder("ID").path, "A job's config")
    dask_pool(config.model_copy(update={"execution": settings.execution}))


def _application(service: Service) -> FastAPI:
    # FastAPI's own pages of documentation would load scripts from other sites.
    app = FastAPI(
        title="nmrquant",
        version=__version__,
        description="From raw 1H NMR spectra of biofluids to metabolite concentrations, as asynchronous jobs.",
        docs=None,
        redirect_slashes=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    answer_errors(app)
    app.include_router(with_token)
    app.include_router(with_link)
    app.get("/healthz")(health)
    for path, (name, kind) in _PAGE.items():
        _add_page_file(app, path, name, kind)
    return app


async def health() -> dict[str, str]:
    """Answers when the service is up. It needs no token."""
    return {"status": "ok"}


def _add_page_file(app: FastAPI, path: str, name: str, kind: str) -> None:
    content = (files("nmrquant.server.service") / "page" / name).read_bytes()

    @app.get(path, include_in_schema=False)
    async def page_file() -> Response:
        return Response(content, headers=_PAGE_HEADERS, media_type=kind)
