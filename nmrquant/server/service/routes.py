"""The routes that take a token, and the links that stand in for one."""

from dataclasses import dataclass
from typing import Annotated
from urllib.parse import quote, urlencode

from fastapi import APIRouter, Depends, Header, Query, Request, Response
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from nmrquant import __version__
from nmrquant.errors import OutputError
from nmrquant.server.errors import Refusal
from nmrquant.server.service import schema
from nmrquant.server.service.data_folder import DataFolder
from nmrquant.server.service.downloads import LINK_SECONDS, Links, download, render_refusal, result_path
from nmrquant.server.service.intake import Intake
from nmrquant.server.service.job_summary import list_warnings, read_matrix, read_unit
from nmrquant.server.service.scheduler import DAY_SECONDS, Scheduler
from nmrquant.server.service.schema import ANY_FILE, refusals
from nmrquant.server.service.settings import Settings
from nmrquant.server.service.store import Job, State
from nmrquant.server.tokens import Tokens


@dataclass(frozen=True)
class Service:
    settings: Settings
    tokens: Tokens
    data: DataFolder
    intake: Intake
    scheduler: Scheduler
    links: Links

    def describe(self, job: Job) -> schema.Job:
        directory = self.data.folder(job.id)
        derived = {
            "progress": self.scheduler.progress_of(job),
            "waiting": self.scheduler.why_waiting(job),
            "files": directory.result_files(),
            "expires": job.ended and job.ended + self.settings.keep_days * DAY_SECONDS,
            "warnings": list_warnings(job, directory),
            "matrix": read_matrix(directory),
            "unit": read_unit(directory) if job.state == "done" else None,
        }
        return schema.Job.model_validate(vars(job) | derived)


async def _service(request: Request) -> Service:
    return request.app.state.service


TheService = Annotated[Service, Depends(_service)]
_Bearer = Annotated[HTTPAuthorizationCredentials | None, Depends(HTTPBearer(auto_error=False))]


async def _owner(service: TheService, bearer: _Bearer) -> str:
    owner = service.tokens.owner_of(bearer.credentials) if bearer else None
    if owner is None:
        cause = "The token is wrong" if bearer else "A token is required"
        raise Refusal(401, f"{cause}. Send the header `Authorization: Bearer TOKEN`.", {"WWW-Authenticate": "Bearer"})
    return owner


Owner = Annotated[str, Depends(_owner)]


async def _own_job(service: TheService, owner: Owner, id: str) -> Job:
    job = service.data.store.get(id)
    if job is None or job.owner != owner:
        raise Refusal(404, "This token has no such job. It may have expired or been removed.")
    return job


OwnJob = Annotated[Job, Depends(_own_job)]

with_token = APIRouter(prefix="/v1", dependencies=[Depends(_owner)], responses=refusals(401))
with_link = APIRouter(prefix="/links")


@with_token.post(
    "/jobs",
    status_code=202,
    openapi_extra=schema.SUBMISSION,
    responses=refusals(400, 408, 409, 413, 422, 429, 503, 507),
)
async def submit_job(
    service: TheService,
    owner: Owner,
    request: Request,
    response: Response,
    idempotency_key: Annotated[str, Header(max_length=255, description="A repeat with it makes no second job.")] = "",
) -> schema.Job:
    """Queue a run of the pipeline. `Location` gives the job's path."""
    job = await service.intake.accept(request, owner, idempotency_key or None)
    response.headers["Location"] = f"/v1/jobs/{job.id}"
    return service.describe(job)


@with_token.get("/jobs", responses=refusals(422))
def list_jobs(
    service: TheService,
    owner: Owner,
    state: Annotated[State | None, Query(description="Only the jobs in this state.")] = None,
    limit: Annotated[int, Query(ge=1, le=1000, description="The most on a page.")] = 100,
    before: Annotated[int | None, Query(ge=1, le=10**15, description="As `next` sets it.")] = None,
) -> schema.JobPage:
    """This token's jobs."""
    jobs, following = service.data.store.page(owner, state, before, limit + 1), None
    if len(jobs) > limit:
        query = {"limit": limit, "before": jobs[limit - 1].number} | ({"state": state} if state else {})
        following = f"/v1/jobs?{urlencode(query)}"
    return schema.JobPage(jobs=[service.describe(job) for job in jobs[:limit]], next=following)


@with_token.get("/jobs/{id}", responses=refusals(404, 422))
def get_job(service: TheService, job: OwnJob) -> schema.Job:
    """A job's state, progress, failures and files."""
    return service.describe(job)


@with_token.delete(
    "/jobs/{id}",
    response_model=schema.Job,
    responses={204: {"description": "It was removed."}} | refusals(404, 422, 507),
)
def cancel_or_remove_job(
    service: TheService,
    job: OwnJob,
    keep: Annotated[bool, Query(description="Do not remove the job, should it have ended by now.")] = False,
) -> schema.Job | Response:
    """Cancel a job that has not ended, and answer when its processes are gone. Remove one that has, with its files."""
    try:
        if job.ended and not keep:
            service.scheduler.remove(job)
            return Response(status_code=204)
        service.scheduler.cancel(job)
    except OutputError:
        raise Refusal(507, "The service's disk is full. Remove a job that has ended, and try again.") from None
    return service.describe(service.data.store.get(job.id) or job)


@with_token.get("/jobs/{id}/files/{name}", response_class=Response, responses=ANY_FILE | refusals(404, 422))
def get_file(service: TheService, job: OwnJob, name: str) -> Response:
    """A file of the job's output folder, such as `concentrations.csv`."""
    folder = service.data.folder(job.id)
    return download(folder, result_path(folder, name))


@with_token.get("/jobs/{id}/log", response_class=Response, responses={200: ANY_FILE[200]} | refusals(404, 422))
def get_log(service: TheService, job: OwnJob) -> Response:
    """What `nmrquant run` would have printed so far, with its warnings."""
    folder = service.data.folder(job.id)
    return download(folder, folder.log)


@with_token.get("/jobs/{id}/config", response_class=Response, responses={200: ANY_FILE[200]} | refusals(404, 422))
def get_config(service: TheService, job: OwnJob) -> Response:
    """The YAML that the job runs: the client's config over any preset, with the paths of its upload."""
    directory = service.data.folder(job.id)
    return download(directory, directory.config)


@with_token.get("/jobs/{id}/links/{name}", responses=refusals(404, 422))
def get_link(service: TheService, job: OwnJob, name: str) -> schema.Link:
    """A link to a file, for a browser."""
    result_path(service.data.folder(job.id), name)
    return schema.Link(url=f"/links/{service.links.sign(job.id, name)}/{job.id}/{quote(name)}", seconds=LINK_SECONDS)


@with_token.get("/about")
async def about(service: TheService) -> schema.About:
    """What the service offers, and its limits."""
    settings = service.settings
    offered = {kind: list(getattr(settings, kind)) for kind in ("presets", "libraries", "priors")}
    return schema.About(version=__version__, limits=settings.limits, keep_days=settings.keep_days, **offered)


@with_link.get("/{signature}/{id}/{name}", response_class=Response, responses=ANY_FILE | refusals(403, 404, 422))
def follow_link(service: TheService, request: Request, signature: str, id: str, name: str) -> Response:
    """The file for which the link was made. A browser gets a refusal as a page."""
    try:
        service.links.check(signature, id, name)
        directory = service.data.folder(id)
        return download(directory, result_path(directory, name))
    except Refusal as refusal:
        if "text/html" not in request.headers.get("Accept", ""):
            raise
        return render_refusal(refusal)
