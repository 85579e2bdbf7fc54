"""Messages for a client of the service, who has no command line and cannot set `input.paths`."""

import re

_SEND_SPECTRA = "Send a zip of the experiment folders, or exported spectra."
# The pipeline's remedies, each with its replacement.
_REPLACEMENTS = {
    r"(Check|Point) input\.paths[^.]*\.": _SEND_SPECTRA,
    r"narrow input\.paths so that only one is found": "send only one",
    r"(Add its files to|Its files must be in) input\.paths": "Send its files among the spectra",
    r"`nmrquant library list`[^.]*\.": "Correct the name, or send its template and name that under `library`.",
    r" `nmrquant (library|check|export) ?[^`]*` (prints some|makes them|tests it|flags each)[^.]*\.": "",
}


def reword_remedies(message: str) -> str:
    for pattern, replacement in _REPLACEMENTS.items():
        message = re.sub(pattern, replacement, message)
    return message
