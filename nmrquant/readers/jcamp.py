"""JCAMP-DX files with a FID, a spectrum or both."""

import re
from dataclasses import replace

import numpy as np

from nmrquant.errors import DataError
from nmrquant.readers import bruker_parameters
from nmrquant.readers.arrays import make_spectrum, require_no_filter
from nmrquant.readers.dataset import Dataset, NotProton1D, Preference, require_proton
from nmrquant.readers.jcamp_blocks import Block, Trace, parse_blocks
from nmrquant.readers.location import Location
from nmrquant.readers.parameters import flip_angle
from nmrquant.spectra import Acquisition, Fid, Spectrum

_SECONDS = {"SECONDS": 1.0, "SECOND": 1.0, "SEC": 1.0, "S": 1.0, "MILLISECONDS": 1e-3, "MS": 1e-3}


def find(file: Location, prefer: Preference) -> list[Dataset]:
    blocks = _chosen_blocks(file, prefer)
    return [
        Dataset("jcamp", file, (file,), prefer, column=index, pulse_program=_acquisition(block).pulse_program)
        for index, block in enumerate(blocks)
    ]


def read(dataset: Dataset, mhz: float | None) -> Fid | Spectrum:
    blocks = _chosen_blocks(dataset.location, dataset.prefer)[dataset.column :]
    if not blocks:
        raise DataError(f"{dataset.location}: changed while it was being read. Run the command again.")
    block, trace = blocks[0], blocks[0].trace()
    mhz = block.labels.optional_positive(".OBSERVEFREQUENCY") or block.private.optional_positive("SFO1") or mhz
    if mhz is None:
        raise DataError(f"{block.origin}: does not state the spectrometer frequency. Set input.mhz.")
    # The unit decides, because some writers call every block a spectrum.
    data = _fid(block, trace, mhz) if trace.unit in _SECONDS else _spectrum(block, trace, mhz)
    return replace(data, notes=trace.notes)


def _chosen_blocks(file: Location, prefer: Preference) -> list[Block]:
    usable, reason = [], NotProton1D("JCAMP-DX without an NMR spectrum or FID")
    for block in parse_blocks(file.read_text(), str(file)):
        kind = (block.labels.text("DATATYPE") or "").upper()
        if "NMR" not in kind or not block.tables:
            continue
        try:
            if kind.startswith(("ND", "2D")) or (block.labels.count("NUMDIM") or 1) > 1 or len(block.tables) > 2:
                raise NotProton1D("2D or arrayed data")
            require_proton(block.labels.text(".OBSERVENUCLEUS") or block.private.text("NUC1"))
            usable.append(block)
        except NotProton1D as other:
            reason = other
    if not usable:
        raise reason
    fids = [block for block in usable if "FID" in (block.labels.text("DATATYPE") or "").upper()]
    spectra = [block for block in usable if block not in fids]
    phased = [block for block in spectra if not _is_magnitude(block) and not _has_distorting_window(block)]
    return fids if fids and (prefer == "fid" or not phased) else phased or spectra


def _written_by(block: Block, names: str) -> bool:
    """ORIGIN may name the spectrometer instead of the program, so the version's comment comes first."""
    writer = (block.labels.text("JCAMPDX") or "").partition("$$")[2] or block.labels.text("ORIGIN") or ""
    return re.search(names, writer, re.IGNORECASE) is not None


def _is_from_topspin(block: Block) -> bool:
    return _written_by(block, "bruker|uxnmr|topspin") and block.private.text("SFO1") is not None


def _is_magnitude(block: Block) -> bool:
    return _is_from_topspin(block) and bruker_parameters.is_magnitude(block.private)


def _has_distorting_window(block: Block) -> bool:
    return _is_from_topspin(block) and bruker_parameters.describe_distorting_window(block.private) is not None


def _acquisition(block: Block) -> Acquisition:
    solvent = block.private.text("SOLVENT") or block.labels.text(".SOLVENTNAME")
    if _is_from_topspin(block):
        return replace(bruker_parameters.acquisition(block.private), solvent=solvent)
    # Other writers do not say whether they store the sum or the mean of the scans.
    ninety_us = block.labels.optional_positive(".OBSERVE90")
    return Acquisition(
        pulse_us=ninety_us,
        pulse_program=block.labels.text(".PULSESEQUENCE"),
        solvent=solvent,
        flip_deg=flip_angle(block.private.optional_positive("X_PULSE"), ninety_us),  # as Nanalysis names it
    )


def _fid(block: Block, trace: Trace, mhz: float) -> Fid:
    if not np.iscomplexobj(trace.values):
        raise DataError(f"{block.origin}: is a FID without an imaginary part. Export it with both parts (NTUPLES).")
    points, private = trace.values.astype(complex), block.private
    if _is_from_topspin(block):
        return replace(bruker_parameters.make_fid(points, private, private), acquisition=_acquisition(block))
    duration_s = (trace.last_x - trace.first_x) * _SECONDS[trace.unit]
    if not duration_s > 0:
        raise block.labels.invalid("LAST", "a time after FIRST")
    sweep_hz = (len(points) - 1) / duration_s
    # Some writers give as LAST the end of the last dwell time, not its start.
    stated_hz = private.optional("SW_h") or private.optional("SWH") or (private.optional("SW") or 0) * mhz
    if abs(stated_hz / sweep_hz - 1) < 2 / len(points):
        sweep_hz = stated_hz
    if private.text("REVERSE") == "yes" or _written_by(block, "magritek|spinsolve"):
        points = points.conj()
    delay_points = bruker_parameters.group_delay(private) if private.text("DSPFVS") or private.text("GRPDLY") else 0.0
    if not delay_points:
        require_no_filter(points, block.origin)
    carrier_ppm = _carrier_ppm(block, sweep_hz / mhz, len(points), mhz)
    missing = 0 if delay_points else bruker_parameters.missing_points(private)
    return Fid(
        points, sweep_hz, mhz, carrier_ppm, delay_points, acquisition=_acquisition(block), missing_points=missing
    )


def _carrier_ppm(block: Block, sweep_ppm: float, count: int, mhz: float) -> float:
    private = block.private
    zero_from_edge_hz = private.optional("REFERENCE_POINT")
    if zero_from_edge_hz is not None:
        return sweep_ppm / 2 - zero_from_edge_hz / mhz
    observe_mhz = private.optional_positive("SFO1") or private.optional_positive("BF1")
    for zero_mhz in (private.optional_positive("SF"), private.optional_positive("BF1")):
        if observe_mhz and zero_mhz and 1e-9 < abs(observe_mhz / zero_mhz - 1) < 1e-4:
            return (observe_mhz / zero_mhz - 1) * 1e6
    return _first_ppm(block, -sweep_ppm / count) - sweep_ppm / 2


def _spectrum(block: Block, trace: Trace, mhz: float) -> Spectrum:
    if trace.unit not in ("HZ", "PPM"):
        raise DataError(
            f"{block.origin}: its axis is in '{trace.unit}', not Hz, ppm or seconds. Export it again in ppm."
        )
    if _is_magnitude(block):
        raise DataError(f"{block.origin}: is in magnitude mode. Export the FID or a phased spectrum.")
    values, private, count = trace.values, block.private, len(trace.values)
    if _is_from_topspin(block):
        bruker_parameters.require_undistorted(private)
        values = values * bruker_parameters.scale(private, "NC_proc")
        mhz = private.optional_positive("SF") or mhz
        if private.optional("SI") == count and private.text("OFFSET"):
            return bruker_parameters.make_processed(values, private, _acquisition(block))
    first, last = (x / mhz if trace.unit == "HZ" else x for x in (trace.first_x, trace.last_x))
    step = (last - first) / (count - 1)
    # Hz that count from an edge or from the middle of the sweep are not chemical shifts.
    if trace.unit == "HZ" and (first * last == 0 or abs(first + last) < 2 * abs(step)):
        first = _first_ppm(block, step)
    return make_spectrum(first, first + step * (count - 1), values, mhz, _acquisition(block))


def _first_ppm(block: Block, step_ppm: float) -> float:
    """The shift of the first point, from `.SHIFT REFERENCE= (kind, compound, point, ppm)` or Bruker's `$OFFSET`."""
    fields = block.fields(".SHIFTREFERENCE", 2)
    try:
        return float(fields[-1]) - max(float(fields[-2]) - 1, 0) * step_ppm
    except ValueError, IndexError:
        offset_ppm = block.private.optional("OFFSET")
    if offset_ppm is None or step_ppm > 0:
        raise DataError(
            f"{block.origin}: does not say where 0 ppm is (no .SHIFT REFERENCE or $OFFSET). "
            "Export it with a ppm axis, or use the spectrometer's own files."
        )
    return offset_ppm
