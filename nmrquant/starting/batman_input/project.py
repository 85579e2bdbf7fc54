"""Read the whole folder, and only then write the project."""

from collections import Counter
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import yaml

from nmrquant.artifacts import atomic_path, write_columns_csv, write_csv
from nmrquant.config.loading import validate_config
from nmrquant.errors import ConfigError, DataError
from nmrquant.library import compound_to_yaml
from nmrquant.library.importers import Imported, check_protons, place_entries
from nmrquant.library.importers.batman import Table
from nmrquant.readers import discover
from nmrquant.readers.dataset import NotProton1D
from nmrquant.readers.location import Location
from nmrquant.readers.text import Matrix, read_matrix
from nmrquant.starting.batman_input.multiplets import Metabolite, overrides_of, read_metabolites, read_shifts
from nmrquant.starting.batman_input.options import TABLES, Options, read_options

CONFIG, LIBRARY, SPECTRA, SHEET = "config.yaml", "library", "spectra.csv", "samples.csv"
PREAMBLE = """\
# Made from a BatmanInput folder. spectra.csv is divided by its scaleFac, so amounts are in the units of RelCon.txt.
# Its priors, iterations, temperature and down-sampling are not carried over: the chains start from a fit, and scale
# their priors to each spectrum. `mcmc: {priors: paper}` under deconvolve gives those of Astle et al. (2012).
# For mM, name your standard under quantify. Leave its peak out of exclude_ppm.
"""


def convert_batman_input(source: Path, output: Path, matrix: str | None, replace: bool) -> tuple[Path, list[str]]:
    """Returns the config's path, and what the user should know."""
    folder = next(filter(Path.is_dir, (source / "BatmanInput", source / "runBATMAN/BatmanInput")), source)
    if not replace and (taken := [name for name in (CONFIG, LIBRARY, SPECTRA, SHEET) if (output / name).exists()]):
        raise ConfigError(f"{output / taken[0]} exists. Choose another folder with -o, or replace it with --force.")
    options = read_options(_file(folder, "batmanOptions.txt"))
    tables = [Table(_file(folder, name), mhz=options.mhz) for name in options.tables or _only_table(folder)]
    metabolites, left_out = read_metabolites(_file(folder, "metabolitesList.csv"), tables)
    data, columns = _spectra(_file(folder, "NMRdata.txt"), options)
    shifts = {}
    if options.shifts_per_spectrum:
        shifts = read_shifts(_file(folder, "chemShiftPerSpec.csv"), metabolites, len(data.spectra))
    imported = Imported([each.compound for each in metabolites])
    check_protons(imported, any_protons=True)  # a BATMAN project is converted as it stands
    doubts = list(imported.notes)
    entries = place_entries(imported, output / LIBRARY, replace)
    if imported.failures:
        raise DataError("\n".join(f"{folder}: {failure} List only one of them." for failure in imported.failures))
    samples = dict(zip(columns, _sample_names(data, columns), strict=True))
    overrides = [one for each in metabolites for one in overrides_of(each, shifts.get(each.name), samples, options)]
    config = _config(options, metabolites, overrides, matrix)
    validate_config(config, output.absolute(), f"The config made from {folder}")

    _write_spectra(output / SPECTRA, data, columns, options.scale, slice(None))
    if options.share_amounts:
        write_csv(output / SHEET, ("sample", "replicate_of"), ((name, "all") for name in samples.values()))
    texts = {path: compound_to_yaml(compound) for path, compound in entries.items()}
    texts[output / CONFIG] = PREAMBLE + yaml.safe_dump(config, sort_keys=False, default_flow_style=None, width=120)
    for path, text in texts.items():
        with atomic_path(path) as temporary:
            temporary.write_text(text, encoding="utf-8")
    omissions = [f"{name} is left out: none of its rows has Include_multiplet 1." for name in left_out]
    return output / CONFIG, omissions + doubts


def _file(folder: Path, name: str) -> Path:
    """In any letter case, since the folder may come from Windows."""
    found = sorted(
        (path for path in folder.glob("*") if path.name.lower() == name.lower()), key=lambda p: p.name != name
    )
    if not found:
        raise DataError(f"{folder} has no {name}. Give the folder runBATMAN/BatmanInput, with all its files.")
    return found[0]


def _only_table(folder: Path) -> list[str]:
    present = [name for name in TABLES[3] if (folder / name).is_file()]
    if len(present) > 1:
        raise DataError(
            f"{folder}: batmanOptions.txt is too old to say whether to use {' or '.join(present)}. Move one away."
        )
    return present or [TABLES[1][0]]


def _spectra(path: Path, options: Options) -> tuple[Matrix, list[int]]:
    """The file's numbers, and the chosen spectra, counted from 0."""
    try:
        data = read_matrix(Location(path))
    except NotProton1D as error:
        raise DataError(f"{path}: is {error}. Expected ppm, then a column a spectrum.") from None
    if (last := max(run[-1] for run in options.spectra)) > len(data.spectra):
        raise DataError(f"{path}: has {len(data.spectra)} spectra, but specNo asks for number {last}. Correct specNo.")
    return data, sorted({number - 1 for run in options.spectra for number in run})


def _write_spectra(path: Path, data: Matrix, columns: Sequence[int], scale: float, points: slice) -> None:
    """BATMAN allows a title twice; such spectra get their number added."""
    titles = [data.labels[column] or "spectrum" for column in columns]
    counts = Counter(titles)
    chosen = {
        f"{title}_{column + 1}" if counts[title] > 1 else title: data.spectra[column, points] / scale
        for title, column in zip(titles, columns, strict=True)
    }
    write_columns_csv(path, {"ppm": data.ppm[points]}, list(chosen), lambda name, rows: chosen[name][rows])


def _sample_names(data: Matrix, columns: Sequence[int]) -> list[str]:
    """What a run will call them, found by reading back the first lines."""
    with TemporaryDirectory() as scratch:
        _write_spectra(path := Path(scratch) / SPECTRA, data, columns, 1.0, slice(1000))
        return [source.name for source in discover([path]).sources]


def _config(
    options: Options, metabolites: Sequence[Metabolite], overrides: list[dict[str, Any]], matrix: str | None
) -> dict[str, Any]:
    ranges = options.ranges_ppm
    gaps = [[below[1], above[0]] for below, above in pairwise(ranges)]
    return {
        "input": {"paths": [SPECTRA], "mhz": options.mhz} | ({"samples": SHEET} if options.share_amounts else {}),
        "matrix": matrix or "mixture",
        "library": [LIBRARY],
        "seed": options.seed,
        "preprocess": {"baseline": "none", "reference": "none", "exclude_ppm": gaps},
        "deconvolve": {
            "inference": "mcmc",
            "metabolites": [metabolite.name for metabolite in metabolites],
            "range_ppm": [ranges[0][0], ranges[-1][1]],
            "shift_limit_ppm": options.shift_limit_ppm,
        }
        | ({"mcmc": {"join_replicates": True}} if options.share_amounts else {})
        | ({"overrides": overrides} if overrides else {}),
        "quantify": {},
        "report": {},
    }
