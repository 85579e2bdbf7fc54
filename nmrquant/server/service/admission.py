"""Deciding whether an upload becomes a job."""

import time
from dataclasses import dataclass

from nmrquant.config import Config
from nmrquant.errors import NO_ROOM, ConfigError, NmrquantError
from nmrquant.pipeline.plan import Plan
from nmrquant.pipeline.study import Study
from nmrquant.readers.planes import find_planes
from nmrquant.server.errors import Refusal
from nmrquant.server.service.job_config import write_config
from nmrquant.server.service.job_folder import JobFolder
from nmrquant.server.service.job_log import start_log, stop_log
from nmrquant.server.service.offers import Offers
from nmrquant.server.service.processes import JobProcess, Tell
from nmrquant.server.service.remedies import reword_remedies
from nmrquant.server.service.sent_files import no_room
from nmrquant.server.service.settings import GB, Limits, Settings
from nmrquant.server.service.uploads import Submission

# For reading the config and the zips' lists, and unpacking what the config names.
_MOST_SECONDS = 600


@dataclass(frozen=True)
class _ConfigWritten:
    pass


def admit(folder: JobFolder, submission: Submission, offers: Offers, settings: Settings) -> None:
    """Write the job's config, or raise a Refusal.

    The checks that read the spectra get `check_seconds`. The job makes them again, so they may be cut short.
    """
    written, deadline = False, time.monotonic() + _MOST_SECONDS
    with JobProcess(_examine, folder, submission, offers, settings) as process:
        for message in process.messages():
            if isinstance(message, Refusal):
                raise message
            if isinstance(message, _ConfigWritten):
                written, deadline = True, time.monotonic() + settings.check_seconds
            if time.monotonic() >= deadline or process.exceeds_memory(settings.limits.memory_gb * GB):
                if written:
                    break
                raise Refusal(413, "Opening the upload takes more time or memory than the limits allow. Send less.")
    if not written:
        raise Refusal(503, "The process that checks the upload died. Send it again.", {"Retry-After": "5"})


def checked_plan(config: Config, limits: Limits) -> Plan:
    """Raises a Refusal if there are too many spectra, and what `nmrquant check` would for other mistakes."""
    study, named = Study(config), set(config.named_stages)
    count = len(find_planes(config.pick.paths)) if "pick" in named else 0
    if named - {"report"} != {"pick"}:
        count += len(study.sources)
    if count > limits.spectra:
        raise Refusal(
            413, f"The upload has {count} spectra, and the limit is {limits.spectra}. Send it as several jobs."
        )
    return Plan(study, config.named_stages)


def _examine(tell: Tell, folder: JobFolder, submission: Submission, offers: Offers, settings: Settings) -> None:
    try:
        start_log(folder)
        config = write_config(folder, submission, offers, settings)
        stop_log()  # the job gives any further warnings itself
        tell(_ConfigWritten())
        checked_plan(config, settings.limits)
    except Refusal as refusal:
        tell(Refusal(refusal.status, folder.hide_paths(refusal.detail)))
    except ConfigError as error:
        tell(Refusal(422, reword_remedies(folder.hide_paths(str(error)))))
    except NmrquantError:
        pass  # bad data makes a job that fails, with the same message
    except OSError as error:
        if error.errno not in NO_ROOM:
            raise
        tell(no_room())
