"""Bruker experiment folders: `fid` with `acqus`, and `pdata/N/1r` with `procs`."""

from contextlib import suppress

from nmrquant.errors import DataError
from nmrquant.readers import bruker_parameters
from nmrquant.readers.arrays import check_count, interleaved, unpack
from nmrquant.readers.dataset import Dataset, NotProton1D, Preference, require_proton
from nmrquant.readers.eretic import ERETIC_FILE, with_eretic, with_eretic_of_neighbour
from nmrquant.readers.location import Location
from nmrquant.readers.parameters import Parameters
from nmrquant.spectra import Acquisition, Fid, Floats, Spectrum

_CALIBRATION_NUMBERS = (98888, 99999)  # IconNMR's pulse calibration and gradient shimming
_LENT_FILES = (ERETIC_FILE, "acqus")  # of another experiment on the same tube
_WORD_TYPES = {0: "i4", 1: "f4", 2: "f8"}


def recognises(folder: Location) -> bool:
    if any((folder / name).is_file() for name in ("acqus", "acqu", "fid", "ser", "1r", "2rr")):
        return True
    return bool(_processings(folder))


def find(folder: Location, prefer: Preference) -> list[Dataset]:
    """`folder` is an experiment, or one of its `pdata/N` to ask for that processing."""
    is_processing = (folder / "procs").is_file() or (folder / "1r").is_file() or (folder / "2rr").is_file()
    experiment = folder.parent.parent if is_processing and folder.parent.name == "pdata" else folder
    processings = [folder] if is_processing else _processings(folder)
    number = int(experiment.name) if experiment.name.isdecimal() else None
    acqus = _parameters_or_none(experiment / "acqus")
    _require_1d_proton(experiment, number, acqus, processings)
    files, notes = _files(experiment, processings, prefer, acqus)
    dataset = Dataset(
        "bruker",
        experiment,
        tuple(files),
        experiment=number,
        pulse_program=acqus.text("PULPROG") if acqus else None,
        notes=notes,
        is_calibration=any(name.lower().startswith("quantref") for name in (experiment.name, experiment.parent.name)),
    )
    return [dataset]


def read(dataset: Dataset, mhz: float | None) -> Fid | Spectrum:
    own = [file for file in dataset.files if file.parent == dataset.location or file.name not in _LENT_FILES]
    lent = {file.name: file for file in dataset.files if file not in own}
    files = {file.name: file for file in own}
    data = _read_fid(files) if "fid" in files else _read_spectrum(files)
    if lent:
        return with_eretic_of_neighbour(data, lent[ERETIC_FILE], _parameters(lent["acqus"]))
    return with_eretic(data, files[ERETIC_FILE]) if ERETIC_FILE in files else data


def _processings(experiment: Location) -> list[Location]:
    """The `pdata/N` folders, lowest N first."""
    if not (experiment / "pdata").is_dir():
        return []
    folders = [child for child in (experiment / "pdata").children() if child.name.isdecimal() and child.is_dir()]
    return sorted(folders, key=lambda folder: int(folder.name))


def _require_1d_proton(
    experiment: Location, number: int | None, acqus: Parameters | None, processings: list[Location]
) -> None:
    if number in _CALIBRATION_NUMBERS:
        raise NotProton1D(f"experiment {number} is the spectrometer's calibration")
    program = (acqus.text("PULPROG") if acqus else None) or ""
    has_planes = (experiment / "ser").is_file() or any((folder / "2rr").is_file() for folder in processings)
    if (acqus and acqus.optional_positive("PARMODE")) or (has_planes and not (experiment / "fid").is_file()):
        raise NotProton1D(f"{'J-resolved' if 'jres' in program.lower() else '2D'} data ({program or 'no acqus'})")
    if acqus:
        require_proton(acqus.text("NUCLEUS") if acqus.text("NUC1") in (None, "off") else acqus.text("NUC1"))
    elif processings and (procs := _parameters_or_none(processings[0] / "procs")) and procs.text("AXNUC") != "off":
        require_proton(procs.text("AXNUC"))


def _files(
    experiment: Location, processings: list[Location], prefer: Preference, acquired: Parameters | None
) -> tuple[list[Location], tuple[str, ...]]:
    """The files to read, and a note if the preferred data is damaged and the other stands in."""
    processed = [folder for folder in processings if (folder / "1r").is_file()]
    procs = {folder: _parameters_or_none(folder / "procs") for folder in processed}
    phased = [folder for folder, stated in procs.items() if not (stated and bruker_parameters.is_magnitude(stated))]
    fid, acqus = experiment / "fid", experiment / "acqus"
    windows = {
        folder: bruker_parameters.describe_distorting_window(stated) for folder, stated in procs.items() if stated
    }
    phased.sort(key=lambda folder: bool(windows.get(folder)))
    window = windows.get(phased[0]) if phased else None
    use_fid = fid.is_file() and ((prefer == "fid" and acqus.is_file()) or not phased)
    notes: tuple[str, ...] = ()
    if fid.is_file() and phased:
        fid_is_whole = _is_whole(fid, acquired, "TD", "DTYPA")
        spectrum_is_whole = _is_whole(phased[0] / "1r", procs[phased[0]], "SI", "DTYPP")
        if window and fid_is_whole:
            use_fid, notes = True, () if use_fid else (f"the 1r has {window}, so the FID is used",)
        elif use_fid and spectrum_is_whole and not fid_is_whole:
            use_fid, notes = False, ("the fid is empty or cut, so the 1r is used",)
        elif not use_fid and fid_is_whole and not spectrum_is_whole:
            use_fid, notes = True, ("the 1r is empty, cut or without its procs, so the FID is used",)
    if use_fid:
        stored = _present(*(folder / "procs" for folder in (*phased, *processings)))
        return [fid, acqus, *stored[:1], *_present(experiment / ERETIC_FILE)], notes
    if not processed:
        if acqus.is_file():  # written when an acquisition starts, so data should be there
            return [fid, acqus], notes
        raise NotProton1D("an experiment that was set up but not run: no fid and no 1r")
    folder = (phased or processed)[0]
    # The imaginary part can be rebuilt, so a damaged one is no reason to fail.
    imaginary = [folder / "1i"] if _is_whole(folder / "1i", procs[folder], "SI", "DTYPP") else []
    return [folder / "1r", folder / "procs", *imaginary, *_present(acqus, experiment / ERETIC_FILE)], notes


def _is_whole(file: Location, stated: Parameters | None, count_name: str, type_name: str) -> bool:
    if stated is None or not (count := stated.count(count_name)):
        return False
    return file.size() >= count * (8 if stated.optional(type_name) == 2 else 4)


def _present(*files: Location) -> list[Location]:
    return [file for file in files if file.is_file()]


def _parameters(file: Location) -> Parameters:
    return bruker_parameters.parse_parameters(file.read_text(), str(file))


def _parameters_or_none(file: Location) -> Parameters | None:
    """For discovery, which leaves damage to be reported by `read`."""
    with suppress(DataError):
        return _parameters(file)
    return None


def _words(file: Location, count: int, parameters: Parameters, order_name: str, type_name: str) -> Floats:
    order, word = parameters.number(order_name), parameters.number(type_name, 0)
    if order not in (0, 1):
        raise parameters.invalid(order_name, "0 or 1")
    if word not in _WORD_TYPES:
        raise parameters.invalid(type_name, "0, 1 or 2")
    dtype = (">" if order else "<") + _WORD_TYPES[int(word)]
    content = file.read_bytes()
    needed = count * int(dtype[-1])
    if len(content) >= 2 * needed > 2048:  # padding is less than a block of 1,024 bytes
        raise DataError(
            f"{file}: has {len(content):,} bytes where {parameters.origin} describes {needed:,}. "
            "They do not belong together; copy the whole experiment again."
        )
    return unpack(content, dtype, count, file)


def _read_fid(files: dict[str, Location]) -> Fid:
    acqus = _parameters(files["acqus"])
    count = 2 * check_count(acqus.number("TD") // 2, files["fid"])
    points = interleaved(_words(files["fid"], count, acqus, "BYTORDA", "DTYPA"))
    return bruker_parameters.make_fid(points, acqus, _parameters(files["procs"]) if "procs" in files else None)


def _read_spectrum(files: dict[str, Location]) -> Spectrum:
    procs = _parameters(files["procs"])
    if bruker_parameters.is_magnitude(procs):
        raise DataError(
            f"{files['1r']}: is in magnitude mode, and there is no fid. Add the fid, or phase it in TopSpin."
        )
    bruker_parameters.require_undistorted(procs)
    count = check_count(procs.number("SI"), files["1r"])
    parts = [_words(files[name], count, procs, "BYTORDP", "DTYPP") for name in ("1r", "1i") if name in files]
    values = (parts[0] + 1j * parts[1] if len(parts) == 2 else parts[0]) * bruker_parameters.scale(procs, "NC_proc")
    acquisition = bruker_parameters.acquisition(_parameters(files["acqus"])) if "acqus" in files else Acquisition()
    return bruker_parameters.make_processed(values, procs, acquisition)
