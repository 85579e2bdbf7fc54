"""Which phase a spectrum gets: automatic, the operator's, the user's or none."""

from dataclasses import dataclass

import numpy as np

from nmrquant.errors import DataError
from nmrquant.processing.autophase import find_phase
from nmrquant.processing.settings import PhaseChoice
from nmrquant.processing.solvents import Solvents
from nmrquant.processing.transform import imaginary_part, rotate
from nmrquant.spectra import Complexes, Fid, Floats, Spectrum

# A processed spectrum is turned only if it is off by more than this and by more than the automatic phase's doubt.
PHASED_DEG = 1.5
# Unasked, it is turned only if it is off by more than any operator would leave it, and by three times the doubt.
PLAINLY_OFF_DEG = 7.0


@dataclass(frozen=True)
class Phased:
    """The real part, the angles that were applied, and how far off the phase may still be (NaN if unknown)."""

    real: Floats
    p0_deg: float
    p1_deg: float
    error_deg: float
    notes: tuple[str, ...] = ()
    mended: tuple[str, ...] = ()
    has_lines: bool = True
    is_magnitude: bool = False


def phase_fid(fid: Fid, ppm: Floats, values: Complexes, choice: PhaseChoice, solvents: Solvents = ()) -> Phased:
    """Phase the transform of a FID."""
    if choice is None or choice == "auto":
        found = find_phase(ppm, values, fid.mhz, fid.zero_first_order, solvents)
        if found is None:
            return Phased(values.real, 0.0, 0.0, 180.0, ("no line is tall enough to phase by",), has_lines=False)
        return Phased(rotate(values, found.p0_deg, found.p1_deg).real, found.p0_deg, found.p1_deg, found.doubt_deg)
    angles = fid.stored_phase_deg if choice == "stored" else (0.0, 0.0) if choice == "none" else choice
    if angles is None:
        raise DataError("no phase is stored with this FID. Set `preprocess.phase` to auto, or to [p0, p1].")
    return _with_angles(ppm, values, fid.mhz, angles, solvents)


def phase_spectrum(spectrum: Spectrum, choice: PhaseChoice, solvents: Solvents = ()) -> Phased:
    """Phase a processed spectrum. Its stored phase is already in it, and angles are added to that."""
    imaginary = imaginary_part(spectrum.real) if spectrum.imaginary is None else spectrum.imaginary
    values = spectrum.real + 1j * imaginary
    if choice is None:
        return _if_plainly_off(spectrum, values, solvents)
    if choice == "none" or choice == "stored":
        return _with_angles(spectrum.ppm, values, spectrum.mhz, (0.0, 0.0), solvents)
    notes = ("the imaginary part was rebuilt from the real part",) if spectrum.imaginary is None else ()
    if choice != "auto":
        return _with_angles(spectrum.ppm, values, spectrum.mhz, choice, solvents, notes)
    found = find_phase(spectrum.ppm, values, spectrum.mhz, solvents=solvents)
    if found is None:
        return Phased(spectrum.real, 0.0, 0.0, np.nan, ("no line is tall enough to phase by",))
    if found.largest_turn_deg < max(PHASED_DEG, 2 * found.doubt_deg):
        return Phased(spectrum.real, 0.0, 0.0, found.largest_turn_deg)
    return Phased(rotate(values, found.p0_deg, found.p1_deg).real, found.p0_deg, found.p1_deg, found.doubt_deg, notes)


def _if_plainly_off(spectrum: Spectrum, values: Complexes, solvents: Solvents) -> Phased:
    found = find_phase(spectrum.ppm, values, spectrum.mhz, solvents=solvents)
    if found is None:
        return Phased(spectrum.real, 0.0, 0.0, np.nan)
    is_off = found.largest_turn_deg > max(PLAINLY_OFF_DEG, 3 * found.doubt_deg)
    # Lines that are out of phase dip below zero. Wide feet without that are a magnitude spectrum's.
    if not is_off or spectrum.real.min() >= 0:
        error_deg = max(0.0, found.largest_turn_deg - found.doubt_deg)
        return Phased(spectrum.real, 0.0, 0.0, error_deg, is_magnitude=bool(is_off and spectrum.real.min() > 0))
    mended = f"the spectrum was {found.largest_turn_deg:.0f} degrees out of phase, and was phased again"
    real = rotate(values, found.p0_deg, found.p1_deg).real
    return Phased(real, found.p0_deg, found.p1_deg, found.doubt_deg, mended=(mended,))


def _with_angles(
    ppm: Floats,
    values: Complexes,
    mhz: float,
    angles: tuple[float, float],
    solvents: Solvents,
    notes: tuple[str, ...] = (),
) -> Phased:
    """Apply given angles, and check them by what automatic phasing would add beyond its own doubt."""
    turned = rotate(values, *angles)
    found = find_phase(ppm, turned, mhz, solvents=solvents)
    error_deg = max(0.0, found.largest_turn_deg - found.doubt_deg) if found else np.nan
    return Phased(turned.real, float(angles[0]), float(angles[1]), error_deg, notes)
