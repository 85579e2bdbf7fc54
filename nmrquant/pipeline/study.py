"""A config together with the files that it names. Each is read once, when first needed."""

from collections import Counter
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from nmrquant.artifacts.manifest import Manifest
from nmrquant.artifacts.redaction import PathRedactor
from nmrquant.config import Config
from nmrquant.config.paths import find_paths
from nmrquant.errors import ConfigError, DataError
from nmrquant.pipeline.fingerprints import Fingerprints
from nmrquant.pipeline.sheet import MatchedSheet, link_replicates, match_sheet
from nmrquant.pipeline.sheet_columns import with_our_columns
from nmrquant.readers import Source, discover
from nmrquant.textfiles.sheets import read_sheet_and_headings

if TYPE_CHECKING:
    from nmrquant.library import Library


class Study:
    def __init__(self, config: Config) -> None:
        self.config = config
        self.checkpoint_folder = config.output / "checkpoints"

    def artifact_path(self, stage: str) -> Path:
        return self.config.output / f"{stage}.h5"

    @property
    def sources(self) -> tuple[Source, ...]:
        return self._found[0]

    @property
    def skipped(self) -> tuple[tuple[Path, str], ...]:
        """What was passed over in the search for spectra, and why."""
        return self._found[1]

    @cached_property
    def named_paths(self) -> list[Path]:
        """The config file, and every path in it but `output`. Some are directories or globs."""
        by_key = find_paths(self.config.model_dump(mode="json", exclude={"output", "execution"}))
        return list(filter(None, [self.config.file_path, *(path for paths in by_key.values() for path in paths)]))

    @cached_property
    def redactor(self) -> PathRedactor:
        package_directory = Path(__file__).parents[1]
        return PathRedactor(self.config.directory, [*self.named_paths, self.config.output, package_directory])

    @property
    def fingerprints(self) -> dict[str, str]:
        return self._fingerprints.by_name

    def remember_fingerprints(self) -> None:
        self._fingerprints.remember()

    @cached_property
    def sheet(self) -> MatchedSheet:
        path = self.config.input.samples
        if path is None:
            if self.config.input.columns:
                raise ConfigError("input.columns names headings of a sample sheet. Give the sheet as input.samples.")
            return MatchedSheet()
        if not path.is_file():
            raise ConfigError(f"input.samples: {path} is not a file. Paths are relative to the config file.")
        rows, headings = read_sheet_and_headings(path)
        aliases = {source.name: _list_aliases(source) for source in self.sources}
        matched = match_sheet(path, rows, list(aliases), aliases)
        return link_replicates(with_our_columns(matched, headings, self.config.input.columns, path))

    @cached_property
    def library(self) -> Library:
        from nmrquant.library import load_library

        return load_library(self.config.library)

    @cached_property
    def _fingerprints(self) -> Fingerprints:
        return Fingerprints(self.sources, self.checkpoint_folder / "fingerprints.json")

    @cached_property
    def _found(self) -> tuple[tuple[Source, ...], tuple[tuple[Path, str], ...]]:
        wanted, standard = self.config.input, self.config.quantify.standard
        found = discover(
            wanted.paths,
            prefer=wanted.prefer,
            pulse_program=wanted.pulse_program,
            experiment=wanted.experiment,
            standard=standard.external if standard else None,
        )
        # The config's tables and earlier results may lie among the spectra.
        tables = self.config.quantify.corrections, self.config.quantify.known_mixture
        own = {path.resolve() for path in (wanted.samples, self.config.output, *tables) if path}
        if manifest := Manifest.read(self.config.output):
            # One that input.paths names outright stays an input, which a run then refuses to replace.
            written = {(self.config.output / name).resolve() for name in manifest.checksums}
            own |= written - {path.resolve() for path in wanted.paths}
        sources = tuple(
            source for source in found.sources if not (source.path.is_file() and source.path.resolve() in own)
        )
        skipped = tuple((path, reason) for path, reason in found.skipped if path.resolve() not in own)
        if not sources:
            reasons = Counter(reason for _, reason in skipped).most_common(5)
            lines = [f"No 1D 1H spectra were found in {', '.join(map(str, wanted.paths))}. Check input.paths."]
            raise DataError("\n  ".join([*lines, *(f"{count} passed over: {reason}" for reason, count in reasons)]))
        return sources, skipped


def _list_aliases(source: Source) -> list[str]:
    """Other names of a spectrum in a sheet: `s2_10`, `s2/10` and `s2` for Bruker's s2/10, or a file's whole name."""
    location = source.dataset.location
    if source.dataset.experiment is not None:
        directory_name = source.name.removesuffix(f"_{location.name}")
        return [f"{directory_name}_{location.name}", f"{directory_name}/{location.name}", directory_name]
    directory_name, _, number = source.name.rpartition("_")
    if f"/{directory_name}/{number}/pdata/" in source.origin.replace("\\", "/"):  # an export inside an experiment
        return [directory_name]
    return [location.name] if location.name.startswith(f"{source.name}.") else []
