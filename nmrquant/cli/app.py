"""The command group, its log, and the one place where errors become messages and exit codes."""

import io
import logging
import os
import signal
import sys
from importlib import import_module
from typing import Any, NoReturn

import click

from nmrquant import __version__
from nmrquant.errors import NmrquantError
from nmrquant.interrupts import interruptible

# Each command's module, in the order of the help page.
_COMMANDS = {
    "init": "init",
    "import-batman": "import_batman",
    "check": "check",
    "run": "stages",
    "preprocess": "stages",
    "bin": "stages",
    "deconvolve": "stages",
    "quantify": "stages",
    "report": "stages",
    "review": "review",
    "merge": "stages",
    "jobs": "jobs",
    "export": "artifacts",
    "figure": "figure",
    "info": "artifacts",
    "library": "library",
    "pick": "pick",
    "simulate": "simulate",
    "serve": "serve",
}
EXIT_INTERRUPTED = 130

log = logging.getLogger("nmrquant")


class _Application(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        members = vars(import_module(f"nmrquant.cli.{_COMMANDS[cmd_name]}")).values()
        return next(member for member in members if isinstance(member, click.Command) and member.name == cmd_name)

    def invoke(self, ctx: click.Context) -> Any:
        _start_log()
        try:
            return super().invoke(ctx)
        except NmrquantError as error:
            _leave(str(error), error.exit_code)
        except BrokenPipeError:
            raise  # click ends quietly
        except OSError as error:
            cause = os.strerror(error.errno) if error.errno else str(error)
            _leave(f"{error.filename}: {cause}." if error.filename else f"{cause}.", 1)
        except MemoryError:
            _leave("Out of memory. Use fewer --workers, or give the job more.", 1)
        except KeyboardInterrupt:
            _leave("Interrupted. Finished spectra are kept; the same command carries on from them.", EXIT_INTERRUPTED)


class _PlainFormatter(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        prefix = {logging.WARNING: "Warning: ", logging.ERROR: "Error: "}.get(record.levelno, "")
        return prefix + super().format(record)


def _start_log() -> None:
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(_PlainFormatter())
    log.handlers = [handler]
    log.setLevel(logging.INFO)


def _leave(message: str, exit_code: int) -> NoReturn:
    log.error("%s", message, exc_info=log.isEnabledFor(logging.DEBUG))
    sys.exit(exit_code)


@click.group(cls=_Application, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(__version__, prog_name="nmrquant")
def application() -> None:
    """From raw 1H NMR spectra of biofluids to metabolite concentrations.

    Start with `nmrquant init SPECTRA`, then `nmrquant run config.yaml`.

    Exit codes: 0 done; 1 bad data or I/O; 2 bad usage or config; 3 finished, but some samples failed;
    130 interrupted.
    """


def main() -> None:
    # A scheduler's SIGTERM then cleans up as Ctrl-C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    if isinstance(sys.stdout, io.TextIOWrapper):
        # A sample's name may hold letters that the locale lacks.
        sys.stdout.reconfigure(errors="backslashreplace")
    # On Windows click would turn the pattern of `--pulse-program "*"` into file names.
    with interruptible():
        application(prog_name="nmrquant", windows_expand_args=False)
