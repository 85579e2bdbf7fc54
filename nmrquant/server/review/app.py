"""The routes of a review. They are the page's own, and no promise to other programs."""

from importlib.resources import files
from typing import Annotated

from fastapi import APIRouter, Body, Depends, FastAPI, Header, Path, Query, Request, Response
from pydantic import BaseModel, ConfigDict, Field

from nmrquant.errors import NmrquantError
from nmrquant.fitting.template.edits.adjustment import Adjustment
from nmrquant.reporting.document import Extension, render_page
from nmrquant.server.errors import Refusal, answer_errors, error_response
from nmrquant.server.review.edits import Edit
from nmrquant.server.review.guard import Guard
from nmrquant.server.review.ledger import Direction
from nmrquant.server.review.results import Results
from nmrquant.server.review.session import Answer, Session, sample_name
from nmrquant.stages.report.stored import page_content

# They share the scope of the report's scripts, and run in this order.
_SCRIPTS = ("connection", "live", "actions", "dragging", "assigning", "adjusting", "queue", "log", "keys")
_PRIVATE = {"Cache-Control": "no-store", "Referrer-Policy": "no-referrer", "X-Content-Type-Options": "nosniff"}


def _session(request: Request) -> Session:
    return request.app.state.session


OwnSession = Annotated[Session, Depends(_session)]


def _results(edition: str, session: OwnSession) -> Results:
    return session.results(edition)


OwnResults = Annotated[Results, Depends(_results)]
Revision = Annotated[str, Body(embed=True)]
# Each browser tab has its own undo history.
TabId = Annotated[str, Header(max_length=64)]
router, of_results = APIRouter(), APIRouter(prefix="/results/{edition}")


class Edits(BaseModel):
    revision: str
    edits: list[Edit] = Field(min_length=1, max_length=100)


class Preview(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)

    zero_order_deg: float = Field(ge=-360, le=360)
    first_order_deg: float = Field(ge=-720, le=720)
    offset_ppm: float = Field(ge=-5, le=5)


def application(session: Session, token: str) -> FastAPI:
    app = FastAPI(openapi_url=None, redirect_slashes=False)
    app.state.session = session
    answer_errors(app)
    app.add_exception_handler(NmrquantError, _explain)
    app.include_router(router)
    app.include_router(of_results)
    app.add_middleware(Guard, token=token)
    return app


async def _explain(request: Request, error: Exception) -> Response:
    return error_response(Refusal(422, str(error)))


@router.get("/")
def page(session: OwnSession) -> Response:
    results = session.latest()
    text, data = page_content(results.report)
    data["samples"] = [sample | {"has_curves": True} for sample in data["samples"]]
    data["review"] = {
        "edition": results.edition,
        "file": str(session.project.corrections_path),
        "unfitted": [number for number, name in enumerate(results.samples) if name not in results.stored],
        "compounds": [[each.name, *each.compound.synonyms] for each in results.plan.library],
    }
    script = "\n".join(_asset(f"{name}.js") for name in _SCRIPTS)
    html = "".join(render_page(text, data, (), Extension(_asset("review.css"), _asset("review.html"), script)))
    headers = _PRIVATE | {"Content-Security-Policy": "frame-ancestors 'none'"}
    return Response(html.encode(errors="replace"), headers=headers, media_type="text/html")


@router.post("/update")
def start_update(session: OwnSession) -> Answer:
    return session.start_update()


@router.get("/update")
def update_progress(session: OwnSession) -> Answer:
    return session.update_progress()


@of_results.get("/state")
def state(session: OwnSession, results: OwnResults, tab_id: TabId) -> Answer:
    return {"state": session.state(results, tab_id)}


@of_results.get("/samples/{number}")
def sample(number: int, session: OwnSession, results: OwnResults, tab_id: TabId, refit: bool = False) -> Answer:
    return session.sample(results, number, refit, tab_id)


@of_results.get("/samples/{number}/traces")
def traces(number: int, results: OwnResults) -> Response:
    return _packed(results.stored_traces(sample_name(results, number)))


@of_results.get("/samples/{number}/suggestions")
def suggestions(
    number: int, ppm: Annotated[float, Query(ge=-1000, le=1000)], session: OwnSession, results: OwnResults
) -> list[Answer]:
    return session.suggestions(results, number, ppm)


@of_results.post("/samples/{number}/preview")
def preview(number: int, asked: Preview, session: OwnSession, results: OwnResults) -> Response:
    return _packed(session.preview(results, number, Adjustment(**asked.model_dump())))


@of_results.post("/samples/{number}/edits")
def edit(number: int, asked: Edits, session: OwnSession, results: OwnResults, tab_id: TabId) -> Answer:
    return session.edit(results, asked.revision, number, asked.edits, tab_id)


@of_results.post("/entries/{place}/remove")
def remove(
    place: Annotated[int, Path(ge=0)], revision: Revision, session: OwnSession, results: OwnResults, tab_id: TabId
) -> Answer:
    return session.remove(results, revision, place, tab_id)


@of_results.post("/history/{step}")
def history(step: Direction, revision: Revision, session: OwnSession, results: OwnResults, tab_id: TabId) -> Answer:
    return session.step(results, revision, step, tab_id)


@of_results.post("/prepare")
def prepare(
    samples: Annotated[list[int], Body(embed=True, max_length=8)], session: OwnSession, results: OwnResults
) -> Answer:
    session.prepare(results, samples)
    return {}


def _packed(traces: bytes) -> Response:
    return Response(traces, headers=_PRIVATE, media_type="application/octet-stream")


def _asset(name: str) -> str:
    return (files("nmrquant.server.review") / "page" / name).read_text(encoding="utf-8")
