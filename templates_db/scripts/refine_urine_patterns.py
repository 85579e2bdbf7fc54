"""Fit the shifts and couplings of entries that have no pure spectrum to urines in which the compound is abundant.

    python templates_db/scripts/refine_urine_patterns.py DATA [--write]

Each fit starts from the entry, whose values were first read from plots. Run calibrate_urine.py afterwards.
"""

import sys
from pathlib import Path

import numpy as np
from multiplet_matching import MARGIN_HZ, MIN_LINE_SHARE, apply_band_pass
from scipy.optimize import least_squares
from urine_spectra import PPM, Urine, load_urines

from nmrquant.library import Compound, Library, compound_to_yaml, load_library, simulate
from nmrquant.library.compound import Titration
from nmrquant.spectra import Floats

# Compound to the urine that shows it best, and the groups that are resolved there.
PATTERN_SOURCES = {
    "2-Hydroxyhippurate": ("ADG10003u_152", "H6 H4 H5 H3"),
    "3-(3-Hydroxyphenyl)-3-hydroxypropionate": ("urine_570", "H5 H6 H2 H4 CH CH2a CH2b"),
    "3-Hydroxyhippurate": ("urine_570", "H5 H6 H2 H4 CH2"),
    "Carboxyibuprofen": ("ADG10003u_098", "H2_6 H3_5 Ha CH2a CH2b CH CH3a CH3b"),
    "Mannitol": ("AKI_8_24_09_110722", "H1a_6a H3_4 H2_5 H1b_6b"),
    "Paracetamol glucuronide": ("urine_010", "H2_6 H3_5 CH3 H1g H5g H2g H3g H4g"),
    "Paracetamol sulfate": ("urine_010", "H2_6 H3_5 CH3"),
    "Piperacillin": ("AKI_8_24_09_110722", "H2_6 H3_5 H4 Ha H5_6 H3 CH3a CH3b"),
    "Proline betaine": ("urine_710", "Ha Hd2 Hd3 NCH3a NCH3b"),
    "Sulbactam": ("AKI_8_24_09_110722", "H5 H3 H6b CH3a CH3b"),
}
# Standard deviations of the priors that hold a fit near its start.
SHIFT_PRIOR_PPM, COUPLING_PRIOR_HZ, WIDTH_PRIOR_HZ = 0.004, 0.4, 0.5
# Residuals beyond this share of the compound's typical line height count as other compounds' lines.
OUTLIER_SHARE = 0.1
# Extra broadening of spectrum and model in successive fits, which widens the basin of convergence.
BROADENING_SCHEDULE_HZ = (1.5, 0.6, 0.0)
# The step of cis-aconitate that titrates in urine.
ACONITATE_STEP_INDEX = 2
UREA_WINDOW_PPM = (5.55, 6.05)


class PatternFit:
    """Parameters: the free groups' shifts in Hz, their widths in Hz, the free couplings, and the log of the amount."""

    def __init__(self, compound: Compound, urine: Urine, group_names: list[str]) -> None:
        self.compound, self.urine = compound, urine
        self.free_groups = [list(compound.groups).index(name) for name in group_names]
        groups = list(compound.groups.values())
        self.shifts_ppm = np.array([group.shift_at(urine.ph) for group in groups])
        self.widths_hz = np.array([group.width_hz for group in groups])
        labels = {label for index in self.free_groups for label in groups[index].spins}
        # Couplings that symmetry makes equal share one parameter. Those under 2 Hz are not resolved, and stay fixed.
        self.coupling_keys = [
            (first.rstrip("'"), second.rstrip("'"), hz) if labels & {first, second} and abs(hz) >= 2 else None
            for first, second, hz in compound.couplings_hz
        ]
        self.free_couplings = list(dict.fromkeys(key for key in self.coupling_keys if key))
        mask, margin_ppm = np.zeros(len(PPM), bool), 2 * MARGIN_HZ / urine.mhz
        multiplets = simulate(compound, urine.mhz, self.shifts_ppm)
        for lines in (multiplets[index] for index in self.free_groups):
            visible_ppm = lines.ppm[lines.protons > MIN_LINE_SHARE * lines.protons.max()]
            mask |= (visible_ppm[0] - margin_ppm < PPM) & (visible_ppm[-1] + margin_ppm > PPM)
        self.mask = mask
        count = len(self.free_groups)
        self.priors = np.repeat(
            [SHIFT_PRIOR_PPM * urine.mhz, WIDTH_PRIOR_HZ, COUPLING_PRIOR_HZ, 10.0],
            [count, count, len(self.free_couplings), 1],
        )

    def unpack(self, changes: Floats) -> tuple[Floats, Floats, list[float]]:
        """Shifts in ppm, widths in Hz and couplings in Hz, for `changes` from the start."""
        count = len(self.free_groups)
        shifts_ppm, widths_hz = self.shifts_ppm.copy(), self.widths_hz.copy()
        shifts_ppm[self.free_groups] += changes[:count] / self.urine.mhz
        widths_hz[self.free_groups] = np.abs(widths_hz[self.free_groups] + changes[count : 2 * count])
        couplings_hz = [
            hz + (changes[2 * count + self.free_couplings.index(key)] if key else 0.0)
            for key, (_, _, hz) in zip(self.coupling_keys, self.compound.couplings_hz, strict=True)
        ]
        return shifts_ppm, widths_hz, couplings_hz

    def render(self, changes: Floats) -> Floats:
        shifts_ppm, widths_hz, couplings_hz = self.unpack(changes)
        multiplets = simulate(self.compound, self.urine.mhz, shifts_ppm, couplings_hz)
        model = np.zeros(self.mask.sum())
        for lines, width_hz, group in zip(multiplets, widths_hz, self.compound.groups.values(), strict=True):
            half_hz = (self.urine.linewidth_hz + width_hz) / 2
            distances_hz = (PPM[self.mask, None] - lines.ppm) * self.urine.mhz
            model += group.response * half_hz / np.pi / (distances_hz**2 + half_hz**2) @ lines.protons
        return np.asarray(np.exp(changes[-1]) * model)

    def filter(self, values: Floats, broadening_hz: float) -> Floats:
        return apply_band_pass(values, self.urine.mhz, broadening_hz)

    def solve(self) -> Compound:
        changes, observed = np.zeros(len(self.priors)), self.urine.intensity[self.mask]
        start = self.render(changes)
        changes[-1] = np.log(np.percentile(np.abs(self.filter(observed, 0)), 75))
        changes[-1] -= np.log(np.percentile(np.abs(self.filter(start, 0)), 75))
        for broadening_hz in BROADENING_SCHEDULE_HZ:
            scale = OUTLIER_SHARE * np.percentile(self.filter(self.render(changes), broadening_hz), 95)

            def compute_residuals(trial: Floats, broadening_hz: float = broadening_hz, scale: float = scale) -> Floats:
                scaled = self.filter(observed - self.render(trial), broadening_hz) / scale
                return np.concatenate([np.sign(scaled) * np.sqrt(np.log1p(scaled**2)), 2 * trial / self.priors])

            changes = least_squares(compute_residuals, changes, x_scale=self.priors, max_nfev=25, ftol=1e-4).x
        return self.build_entry(changes)

    def build_entry(self, changes: Floats) -> Compound:
        shifts_ppm, widths_hz, couplings_hz = self.unpack(changes)
        groups = {
            name: group.model_copy(
                update={"shift_ppm": round(group.shift_ppm + float(move), 4), "width_hz": round(float(width), 2)}
            )
            for (name, group), move, width in zip(
                self.compound.groups.items(), shifts_ppm - self.shifts_ppm, widths_hz, strict=True
            )
        }
        couplings = tuple(
            (first, second, round(float(hz), 2))
            for (first, second, _), hz in zip(self.compound.couplings_hz, couplings_hz, strict=True)
        )
        return self.compound.model_copy(update={"groups": groups, "couplings_hz": couplings})


def fit_aconitate_titration(compound: Compound, urines: list[Urine]) -> Compound:
    """Fit the triplet's position and its last pKa against the pH from the histidines.

    The urines cover only the basic half of the curve, so the triplet's change of shift stays as the entry has it. The
    CH2 follows from a straight line through the two signals' positions.
    """
    usable = [(urine, urine.aconitate_ppm) for urine in urines if urine.aconitate_ppm is not None]
    triplet = compound.groups["CH"]

    def replace_step(name: str, shift_ppm: float, pka: float, change_ppm: float) -> Compound:
        group = compound.groups[name]
        steps = list(group.titration)
        salt = steps[ACONITATE_STEP_INDEX].pka_per_salt
        steps[ACONITATE_STEP_INDEX] = Titration(pka=pka, acid_minus_base_ppm=change_ppm, pka_per_salt=salt)
        changed = group.model_copy(update={"shift_ppm": shift_ppm, "titration": tuple(steps)})
        return compound.model_copy(update={"groups": compound.groups | {name: changed}})

    step = triplet.titration[ACONITATE_STEP_INDEX]

    def compute_residuals(values: Floats) -> list[float]:
        group = replace_step("CH", values[0], values[1], step.acid_minus_base_ppm).groups["CH"]
        return [group.shift_at(urine.ph) - ppm for urine, ppm in usable if urine.ph_is_from_histidines]

    fit = least_squares(compute_residuals, [triplet.shift_ppm, step.pka], loss="soft_l1", f_scale=0.01)
    shift_ppm, pka = round(float(fit.x[0]), 4), round(float(fit.x[1]), 2)
    print(f"cis-Aconitate: pKa {pka}, rms error {np.sqrt(np.mean(fit.fun**2)):.4f} ppm in {len(fit.fun)} urines")
    compound = replace_step("CH", shift_ppm, pka, step.acid_minus_base_ppm)
    # The line along which the summed, filtered spectra are highest.
    filtered = [(apply_band_pass(urine.intensity, urine.mhz), ppm - shift_ppm) for urine, ppm in usable]
    half_splitting_ppm = compound.couplings_hz[0][2] / 2 / np.array([urine.mhz for urine, _ in usable])
    starts, slopes = np.arange(3.085, 3.11, 0.0002), np.arange(0.2, 0.33, 0.005)
    scores = sum(
        np.minimum(*(np.interp(starts[:, None] + slopes * move + sign * half, PPM, values) for sign in (-1, 1))).clip(
            0, 0.02
        )
        for (values, move), half in zip(filtered, half_splitting_ppm, strict=True)
    )
    row, column = np.unravel_index(np.argmax(scores), np.shape(scores))
    return replace_step(
        "CH2", round(float(starts[row]), 4), pka, round(float(slopes[column] * step.acid_minus_base_ppm), 4)
    )


def fit_urea_line(urine: Urine) -> tuple[float, float, float]:
    """Area in protons per creatinine, position in ppm and width in Hz of a Lorentzian on a sloping baseline."""
    window = (UREA_WINDOW_PPM[0] < PPM) & (UREA_WINDOW_PPM[1] > PPM)
    ppm, observed = PPM[window], urine.intensity[window]
    height = np.percentile(observed, 90) - observed.min()

    def compute_residuals(values: Floats) -> Floats:
        top, centre_ppm, width_hz, baseline, slope = values
        line = top / (1 + (2 * (ppm - centre_ppm) * urine.mhz / width_hz) ** 2)
        return np.asarray(line + baseline + slope * (ppm - ppm.mean()) - observed / height)

    fit = least_squares(compute_residuals, [1, 5.77, 40, 0, 0], loss="cauchy", f_scale=0.05, x_scale="jac")
    top, centre_ppm, width_hz = fit.x[:3]
    return top * height * np.pi * width_hz / 2, centre_ppm, width_hz - urine.linewidth_hz


def fit_urea(library: Library, urines: list[Urine]) -> Compound:
    """Medians over the urines. The response assumes the panel's typical ratio of urea to creatinine."""
    compound, levels = library.find("Urea"), library.panel("urine").compounds
    lines = np.array([fit_urea_line(urine) for urine in urines])
    area, shift_ppm, width_hz = np.median(lines, axis=0).tolist()
    urea_mM, creatinine_mM = levels["Urea"].typical_mM, levels["Creatinine"].typical_mM
    if urea_mM is None or creatinine_mM is None:
        raise ValueError("The urine panel must state typical_mM for Urea and Creatinine.")
    update = {
        "shift_ppm": round(shift_ppm, 3),
        "spread_ppm": round(float(lines[:, 1].std()), 3),
        "width_hz": float(round(width_hz)),
        "response": round(area / compound.protons * creatinine_mM / urea_mM, 2),
    }
    return compound.model_copy(update={"groups": {"NH2": compound.groups["NH2"].model_copy(update=update)}})


def main(data_directory: Path, write: bool) -> None:
    library = load_library()
    urines = load_urines(data_directory, library)
    by_name = {urine.name: urine for urine in urines}
    entries = [fit_aconitate_titration(library.find("cis-Aconitate"), urines), fit_urea(library, urines)]
    for name, (sample, group_names) in PATTERN_SOURCES.items():
        entries.append(PatternFit(library.find(name), by_name[sample], group_names.split()).solve())
    for entry in entries:
        print(entry.name, {name: group.shift_ppm for name, group in entry.groups.items()})
        if write:
            library.paths[entry.name].write_text(compound_to_yaml(entry), encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), "--write" in sys.argv)
