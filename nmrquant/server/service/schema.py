"""What the routes take and give, as /openapi.json describes it."""

from datetime import datetime
from typing import Any, Literal

from pydantic import BaseModel, Field

from nmrquant.server.service.settings import Limits
from nmrquant.server.service.store import State

WarningKind = Literal["failed", "unsound", "skipped", "only_preprocessed"]


class Error(BaseModel):
    detail: str = Field(description="The cause, and the remedy.")


class Failure(BaseModel):
    sample: str
    stage: str
    cause: str


class JobWarning(BaseModel):
    kind: WarningKind
    detail: str


class Progress(BaseModel):
    stages: list[str] = Field(description="In the order in which they run. Empty until the job has started.")
    stages_done: int
    stage: str | None = Field(description="The one that is running.")
    step: str | None = Field(description="The step of that stage, such as `Processing`.")
    done: int = Field(description="How many of the step's items, usually spectra, are done.")
    total: int


class Job(BaseModel):
    id: str
    state: State
    name: str = Field(description="After the files that were sent.")
    progress: Progress
    waiting: str | None = Field(description="Why a queued job cannot run, other than that others come first.")
    error: str | None = Field(description="Why the job failed.")
    failures: list[Failure] = Field(
        description="The samples that failed, once it has ended. A `done` job may have some."
    )
    files: list[str] = Field(description="What its output folder holds so far.")
    created: datetime
    started: datetime | None
    ended: datetime | None
    expires: datetime | None = Field(description="When the job and its files will be removed.")
    warnings: list[JobWarning] = Field(description="Why a `done` job is no complete set of results. Empty if it is.")
    matrix: str | None
    unit: str | None = Field(description="Of the concentrations of a `done` job that has any.")


class JobPage(BaseModel):
    jobs: list[Job] = Field(description="The newest first.")
    next: str | None = Field(description="The path of the next page, if there is one.")


class Link(BaseModel):
    url: str = Field(description="A path that gives this one file without a token.")
    seconds: int = Field(description="How long it works.")


class About(BaseModel):
    version: str
    presets: list[str]
    libraries: list[str]
    priors: list[str]
    limits: Limits
    keep_days: float


_FILE = {"type": "string", "format": "binary"}
_FORM = {
    "spectra": {"type": "array", "items": _FILE, "minItems": 1, "description": "Files or zips."},
    "config": {**_FILE, "description": "The usual YAML, without `input.paths`, `output` or `execution`."},
    "samples": {**_FILE, "description": "The sample sheet."},
    "files": {"type": "array", "items": _FILE, "description": "Other files that the config names."},
    "preset": {"type": "string", "description": "A config that the service offers. `config` is laid over it."},
    "library": {"type": "array", "items": {"type": "string"}, "description": "Libraries that the service offers."},
    "priors": {"type": "string", "description": "Cohort priors that the service offers."},
}
# The form is read as a stream, so FastAPI cannot derive this.
SUBMISSION = {
    "requestBody": {
        "required": True,
        "content": {
            "multipart/form-data": {
                "schema": {
                    "type": "object",
                    "properties": _FORM,
                    "required": ["spectra"],
                    "additionalProperties": False,
                }
            }
        },
    }
}
ANY_FILE: dict[int | str, dict[str, Any]] = {
    200: {"description": "The file.", "content": {"*/*": {}}},
    206: {"description": "The part that a `Range` header asks for.", "content": {"*/*": {}}},
}

_REFUSALS = {
    400: "The form is malformed.",
    401: "The token is missing or wrong.",
    403: "The link is wrong or has expired.",
    404: "There is no such job or file, for this token.",
    408: "The upload stalled.",
    409: "The Idempotency-Key was used for another request.",
    413: "The upload passes a limit.",
    422: "The config, a field or a parameter is wrong.",
    429: "The queue is full.",
    503: "The service cannot take the job now.",
    507: "The disk is full.",
}


def refusals(*statuses: int) -> dict[int | str, dict[str, Any]]:
    return {status: {"model": Error, "description": _REFUSALS[status]} for status in statuses}
