"""The file of `deconvolve.priors`, and its export from an earlier fit."""

import json
from pathlib import Path

from pydantic import ValidationError

from nmrquant.artifacts import Artifact
from nmrquant.artifacts.atomic import atomic_path
from nmrquant.errors import ConfigError, DataError
from nmrquant.fitting.template.saved_priors import FORMAT_VERSION, SavedPriors
from nmrquant.pipeline.study import Study
from nmrquant.textfiles.decoding import read_text

_REMEDY = "Write it again with `nmrquant export deconvolve.h5 --format priors -o FILE`."


def named_priors(study: Study) -> SavedPriors | None:
    path = study.config.deconvolve.priors
    if path is None:
        return None
    if not path.is_file():
        raise ConfigError(f"deconvolve.priors: {path} is not a file. Paths are relative to the config file.")
    priors = _read(path)
    if priors.matrix != study.config.matrix:
        raise ConfigError(
            f"deconvolve.priors: {path} was learned on {priors.matrix}, and this study's matrix is "
            f"{study.config.matrix}. Name priors of that matrix, or leave the key out."
        )
    return priors


def _read(path: Path) -> SavedPriors:
    try:
        content = json.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise ConfigError(f"deconvolve.priors: {path} is not JSON ({error}). {_REMEDY}") from None
    version = content.get("format_version") if isinstance(content, dict) else None
    if isinstance(version, int) and version > FORMAT_VERSION:
        raise ConfigError(f"deconvolve.priors: {path} has format {version}, from a later release. Upgrade nmrquant.")
    try:
        return SavedPriors.model_validate(content)
    except ValidationError as error:
        first = error.errors()[0]
        where = ".".join(map(str, first["loc"])) or "the file"
        raise ConfigError(
            f"deconvolve.priors: {path} is no file of priors ({where}: {first['msg']}). {_REMEDY}"
        ) from None


def export_priors(artifact: Artifact, path: Path) -> None:
    if not artifact.shared.get("priors"):
        raise DataError(
            "This fit holds no cohort's priors. They take three sound spectra or more, `share_shifts: true`, and "
            "`deconvolve` run by nmrquant 0.2 or later."
        )
    with atomic_path(path) as temporary:
        temporary.write_text(json.dumps(artifact.shared["priors"], indent=1) + "\n", encoding="utf-8")
