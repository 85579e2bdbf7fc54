"""Choosing an artifact's export, by its name or by the file's ending."""

from pathlib import Path

import yaml

from nmrquant.artifacts import Artifact
from nmrquant.artifacts.manifest import Manifest
from nmrquant.config.paths import find_paths
from nmrquant.errors import ConfigError
from nmrquant.pipeline.folder import ResultsFolder, is_run_output
from nmrquant.pipeline.pictures import PICTURES
from nmrquant.pipeline.stage import find_stage

# Endings that promise another kind of file than CSV, and the formats that may have them. The first is implied.
_FORMATS_OF = {
    ".xlsx": ("xlsx",),
    ".tsv": ("maf",),
    ".html": ("html",),
    ".nc": ("draws", "arviz"),
    **dict.fromkeys(PICTURES, ("plot",)),
    **dict.fromkeys((".h5", ".xls", ".gz"), ()),
}
# The names of BATMAN's result files imply their formats.
_FORMAT_NAMED = {
    "relcon.txt": "relcon",
    "relconcreint.txt": "relcon-intervals",
    "multipletsppmshifts.txt": "multiplet-shifts",
}
_NOT_CSV = {name for names in _FORMATS_OF.values() for name in names}


def export_artifact(artifact: Artifact, path: Path, chosen: str | None) -> None:
    if is_run_output(artifact):
        with ResultsFolder(artifact.path.parent) as results:
            results.require_current(artifact)
    _refuse_input(artifact, path)
    exports = find_stage(artifact.provenance.stage).exports_of(artifact.provenance.inputs)
    chosen = chosen or _FORMAT_NAMED.get(path.name.lower())
    if chosen and chosen not in exports:
        raise ConfigError(f"--format {chosen}: {artifact.path} can be exported as {', '.join(exports)}.")
    ending = path.suffix.lower()
    if ending in _FORMATS_OF:
        fitting = [name for name in _FORMATS_OF[ending] if name in exports and chosen in (None, name)]
        if not fitting:
            raise ConfigError(
                f"{path}: {chosen or artifact.path.name} cannot be written as {ending}. Tables are plain CSV, so end "
                "the name in .csv. quantify.h5 also gives .xlsx, and `nmrquant figure` draws a fit."
            )
        chosen = fitting[0]
    elif ending == ".csv" and chosen in _NOT_CSV:
        right = next(ending for ending, names in _FORMATS_OF.items() if chosen in names)
        raise ConfigError(f"{path}: the format {chosen} is not CSV. End the name in {right}.")
    exports[chosen or next(iter(exports))](artifact, path)


def _refuse_input(artifact: Artifact, path: Path) -> None:
    if not path.is_file():
        return
    # The stored config serves an artifact without a manifest. Its paths are relative to a directory that is not stored.
    by_key = find_paths(yaml.safe_load(artifact.provenance.config) or {})
    directories = Path.cwd(), artifact.path.resolve().parent.parent
    named = (directory / each for paths in by_key.values() for each in paths for directory in directories)
    manifest = Manifest.read(artifact.path.parent)
    recorded = list(map(manifest.decode_path, manifest.input_paths)) if manifest else []
    is_in_dataset = not set(recorded).isdisjoint(path.resolve().parents)
    if is_in_dataset or any(each.is_file() and each.samefile(path) for each in (artifact.path, *recorded, *named)):
        raise ConfigError(f"{path} is an input of the study, and would be overwritten. Choose another name.")
