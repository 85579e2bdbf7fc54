"""Read the positions of titrating signals from real spectra, by picking peaks and without the template fit.

    python templates_db/scripts/peak_positions.py DATA positions.csv

DATA holds the studies that docs/library-validation.md names. Positions are written on the DSS scale as far as the
standard tells; what is left of each spectrum's offset is found in titrations.py.
"""

import csv
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import product
from math import log
from pathlib import Path

import numpy as np

from nmrquant.library import TSP_OFFSET_PPM, Compound, Library, load_library
from nmrquant.processing import ProcessingSettings, process
from nmrquant.processing.peaks import Peak, find_doublets, find_singlets
from nmrquant.readers import discover, read
from nmrquant.spectra import Floats, Spectrum

STUDIES = {
    "urine700": "urine",
    "patients600": "urine",
    "diluted700": "urine",
    "beer400": "beverage",
    "filtered600": "plasma",
}
ACIDIC_PLASMA = "blood_02"
IMIDAZOLES = ("Histidine", "pi-Methylhistidine", "tau-Methylhistidine")
URINE_PH = np.arange(5.6, 8.2, 0.03)
# Of the height of creatinine's methyl. Fainter lines are so many that some fit any assignment.
FAINTEST_SHARE = 0.003
CREATININE_GAP_SPREAD_PPM = 0.001
RING_SPREADS_PPM = {"H2": 0.012, "H5": 0.008, "NCH3": 0.004}
# Where the tallest line, or the tallest doublet of that coupling in Hz, belongs to the group. Read from plots.
TALLEST = {
    "urine": [
        ("Creatinine", "NCH3", 3.015, 3.06, 0),
        ("Creatinine", "CH2", 4.03, 4.08, 0),
        ("Formate", "CH", 8.43, 8.465, 0),
        ("Alanine", "Hb", 1.455, 1.49, 7.25),
    ],
    "beverage": [
        ("Ethanol", "CH3", 1.16, 1.18, 0),
        ("Formate", "CH", 8.26, 8.29, 0),
        ("Acetate", "CH3", 2.07, 2.085, 0),
        ("Lactate", "H3", 1.38, 1.41, 6.9),
        ("Lactate", "H2", 4.322, 4.338, 6.9),
        ("Succinate", "CH2", 2.635, 2.665, 0),
        ("Alanine", "Hb", 1.47, 1.50, 7.25),
        ("Fumarate", "CH", 6.72, 6.76, 0),
        ("4-Aminobutyrate", "H2", 2.485, 2.50, 0),
        ("Histidine", "H2", 8.63, 8.67, 0),
    ],
    "plasma": [
        ("Glucose", "H1_alpha", 5.21, 5.24, 3.8),
        ("Histidine", "H2", 7.75, 7.79, 0),
        ("Histidine", "H5", 7.03, 7.06, 0),
        ("EDTA", "CH2COO", 3.59, 3.62, 0),
        ("EDTA", "NCH2", 3.19, 3.21, 0),
        ("Ca-EDTA", "NCH2", 2.54, 2.56, 0),
        ("Mg-EDTA", "NCH2", 2.68, 2.70, 0),
    ],
    "acidic plasma": [
        ("Glucose", "H1_alpha", 5.21, 5.24, 3.8),
        ("Formate", "CH", 8.41, 8.43, 0),
        ("Acetate", "CH3", 1.99, 2.02, 0),
        ("Lactate", "H3", 1.32, 1.345, 6.9),
        ("Lactate", "H2", 4.14, 4.156, 6.9),
        ("Creatinine", "NCH3", 3.08, 3.11, 0),
        ("Creatinine", "CH2", 4.20, 4.23, 0),
        ("Histidine", "H2", 8.61, 8.64, 0),
    ],
}
# An AB quartet's groups from low to high shift, and its window.
QUARTETS = {
    "urine": ("Citrate", "Hb", "Ha", 2.49, 2.705),
    "beverage": ("Citrate", "Hb", "Ha", 2.76, 2.99),
    "plasma": ("Ca-EDTA", "CH2b", "CH2a", 3.06, 3.17),
    "acidic plasma": ("Citrate", "Hb", "Ha", 2.67, 2.82),
}
Reading = tuple[str, str, float]


@dataclass(frozen=True)
class Sample:
    spectrum: Spectrum
    noise: float
    offset_ppm: float

    def peaks(self, low_ppm: float, high_ppm: float, coupling_hz: float = 0) -> list[Peak]:
        window = self.spectrum, low_ppm + self.offset_ppm, high_ppm + self.offset_ppm, self.noise
        found = find_doublets(*window, coupling_hz) if coupling_hz else find_singlets(*window)
        return [Peak(peak.ppm - self.offset_ppm, peak.height, peak.width_hz) for peak in found]


def tallest(sample: Sample, matrix: str) -> Iterator[Reading]:
    for name, group, *window in TALLEST[matrix]:
        yield from ((name, group, peak.ppm) for peak in sample.peaks(*window)[:1])


def quartet(sample: Sample, matrix: str) -> Iterator[Reading]:
    """The tallest AB quartet. Its shifts follow from its four lines in closed form."""
    name, lower, upper, *window = QUARTETS[matrix]
    mhz, lines = sample.spectrum.mhz, sample.peaks(*window)[:10]
    pairs = [(a, b) for a, b in product(lines, lines) if 14.7 < (b.ppm - a.ppm) * mhz < 17.2]
    quartets = [
        (*low, *high)
        for low, high in product(pairs, pairs)
        if (0.11 if matrix == "urine" else 0.05) < high[0].ppm - low[0].ppm < 0.17
        and abs((low[1].ppm - low[0].ppm) - (high[1].ppm - high[0].ppm)) * mhz < 0.5
    ]
    if quartets:
        first, second, third, fourth = (p.ppm for p in max(quartets, key=lambda four: min(p.height for p in four)))
        centre, gap = (first + second + third + fourth) / 4, np.sqrt((fourth - first) * (third - second))
        yield from ((name, lower, centre - gap / 2), (name, upper, centre + gap / 2))


def n_oxide(sample: Sample) -> Iterator[Reading]:
    """Only where it towers over betaine and taurine, which lie beside it."""
    lines = sample.peaks(3.24, 3.30)
    if len(lines) > 1 and lines[0].height > 2.5 * lines[1].height:
        yield "Trimethylamine N-oxide", "CH3", lines[0].ppm


def imidazoles(sample: Sample, library: Library, ph_grid: Floats = URINE_PH) -> list[Reading]:
    """The ring protons and N-methyls, at the pH where creatinine and most of these compounds meet their lines."""
    methyl, methylene = (sample.peaks(*window)[0] for _, _, *window in TALLEST["urine"][:2])
    faintest = FAINTEST_SHARE * methyl.height
    windows = [(low, low + 0.1) for low in (3.65, 3.75, *np.arange(6.95, 7.3, 0.1), *np.arange(7.6, 8.6, 0.1))]
    lines = [peak for window in windows for peak in sample.peaks(*window) if peak.height > faintest]
    singlets = [line for line in lines if line.ppm < 4 or not _has_twin(line, lines, sample.spectrum.mhz)]
    positions, heights = np.array([(line.ppm, line.height / faintest) for line in singlets]).T
    creatinine, options = library.find("Creatinine").groups, []
    for ph in ph_grid:
        gap_ppm = creatinine["CH2"].shift_at(ph) - creatinine["NCH3"].shift_at(ph)
        matches = [_best_lines(library.find(name), ph, positions, heights) for name in IMIDAZOLES]
        misfit = ((methylene.ppm - methyl.ppm - gap_ppm) / CREATININE_GAP_SPREAD_PPM) ** 2
        options.append((sum(score for score, _ in matches) - misfit / 2, [own for _, own in matches if own]))
    found = max(options)[1]
    return [reading for own in found for reading in own] if len(found) > 1 else []


def _has_twin(line: Peak, lines: list[Peak], mhz: float) -> bool:
    """One line of an aromatic doublet."""
    return any(
        6.8 < abs(other.ppm - line.ppm) * mhz < 9.2 and 0.7 < other.height / line.height < 1.4 for other in lines
    )


def _best_lines(compound: Compound, ph: float, positions: Floats, heights: Floats) -> tuple[float, list[Reading]]:
    """Tall lines near the expected places score, if their heights go as their protons."""
    names = [name for name in RING_SPREADS_PPM if name in compound.groups]
    options = []
    for name in names:
        group = compound.groups[name]
        spread_ppm = np.hypot(RING_SPREADS_PPM[name], group.shift_at(ph - 0.04) - group.shift_at(ph))
        distances = (positions - group.shift_at(ph)) / spread_ppm
        near = np.flatnonzero((np.abs(distances) < 3) & (heights > group.protons))
        options.append([(positions[k], distances[k] ** 2, log(heights[k] / group.protons)) for k in near])
    best: tuple[float, list[Reading]] = (0.0, [])
    for choice in product(*options):
        ppm, misfits, log_heights = zip(*choice, strict=True)
        score = len(choice) * (1 + min(log_heights)) - sum(misfits) / 2
        if score > best[0] and max(log_heights) - min(log_heights) < log(2.2):
            best = score, [(compound.name, *pair) for pair in zip(names, ppm, strict=True)]
    return best


def readings(sample: Sample, matrix: str, library: Library) -> list[Reading]:
    found = [*tallest(sample, matrix), *quartet(sample, matrix)]
    if matrix != "urine":
        return found
    rings = imidazoles(sample, library)
    # Without them, a urine's pH is not known.
    return [*found, *n_oxide(sample), *rings] if rings else []


def main(data: Path, output: Path) -> None:
    library = load_library()
    with output.open("w", newline="", encoding="utf-8") as file:
        table = csv.writer(file)
        table.writerow(["study", "matrix", "sample", "compound", "group", "ppm"])
        for study, matrix in STUDIES.items():
            for source in discover([data / study / "spectra"]).sources:
                processed = process(read(source, None), ProcessingSettings(reference="TSP"))
                # TSP is protonated in acid, and then lies where DSS does.
                kind = "acidic plasma" if source.name == ACIDIC_PLASMA else matrix
                offset_ppm = TSP_OFFSET_PPM if kind in ("urine", "plasma") else 0.0
                sample = Sample(processed.spectrum, processed.noise, offset_ppm)
                for name, group, ppm in readings(sample, kind, library):
                    table.writerow([study, kind, source.name, name, group, f"{ppm:.5f}"])


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:]))
