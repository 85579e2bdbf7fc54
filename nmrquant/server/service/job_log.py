"""The log that a client reads, in the processes that work for its job."""

import logging

from nmrquant.server.service.job_folder import JobFolder
from nmrquant.server.service.remedies import reword_remedies

log = logging.getLogger("nmrquant")


class _Formatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        prefix = {logging.WARNING: "Warning: ", logging.ERROR: "Error: "}.get(record.levelno, "")
        return prefix + reword_remedies(record.getMessage())


def start_log(folder: JobFolder) -> None:
    handler = logging.FileHandler(folder.log, encoding="utf-8", errors="replace")
    handler.setFormatter(_Formatter())
    # A full disk is reported by the run, and not once for each line.
    logging.raiseExceptions = False
    log.handlers, log.propagate = [handler], False
    log.setLevel(logging.INFO)


def stop_log() -> None:
    log.handlers = [logging.NullHandler()]
