import importlib
import re
from collections import Counter
from pathlib import Path
from typing import get_args

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.library import Compound, load_library, simulate
from nmrquant.library.compound import Matrix
from nmrquant.library.subsystems import subsystems, system_work

ATOMIC_MASS = {
    **{"H": 1.008, "D": 2.014, "B": 10.81, "C": 12.011, "N": 14.007, "O": 15.999, "F": 18.998, "Na": 22.990},
    **{"Mg": 24.305, "Si": 28.085, "P": 30.974, "S": 32.06, "Cl": 35.45, "K": 39.098, "Ca": 40.078, "As": 74.922},
}


@pytest.fixture(scope="module")
def library():
    return load_library()


def atoms(formula):
    assert re.fullmatch(r"([A-Z][a-z]?\d*)+[+-]?", formula)
    counts = Counter()
    for element, count in re.findall(r"([A-Z][a-z]?)(\d*)", formula):
        counts[element] += int(count or 1)
    return counts


def test_the_library_is_large_enough(library):
    assert len(library.compounds) >= 220


@pytest.mark.parametrize("mhz", [60, 600, 1200])
def test_every_entry_simulates_to_its_protons_and_their_centre_of_mass(library, mhz):
    for compound in library.compounds:
        groups, multiplets = compound.groups.values(), simulate(compound, mhz)
        assert all(len(lines.ppm) for lines in multiplets), compound.name
        assert sum(lines.protons.sum() for lines in multiplets) == pytest.approx(compound.protons), compound.name
        if compound.kind != "empirical":
            centre = np.average([group.shift_ppm for group in groups], weights=[group.protons for group in groups])
            found = sum(lines.ppm @ lines.protons for lines in multiplets) / compound.protons
            assert found == pytest.approx(centre, abs=0.2 / mhz), compound.name


def test_the_whole_library_is_no_more_work_than_one_system_of_twelve_protons(library):
    assert sum(system_work(system) for compound in library.compounds for system in subsystems(compound)) < 2e9


def test_masses_agree_with_formulas(library):
    wrong = {}
    for compound in library.compounds:
        mass = sum(ATOMIC_MASS[element] * count for element, count in atoms(compound.formula).items())
        if compound.mass_g_mol != pytest.approx(mass, abs=0.06):
            wrong[compound.name] = (compound.mass_g_mol, mass)
    assert not wrong


def test_protons_agree_with_formulas(library):
    """The hydrogens that an entry leaves out must find room on its N, O and S, where they exchange."""
    wrong = {}
    for compound in library.compounds:
        count = atoms(compound.formula)
        bound_to_carbon = sum(group.protons for group in compound.groups.values() if not group.exchangeable)
        room = 3 * count["N"] + count["O"] + count["S"]
        if compound.protons > count["H"] + 0.02 or count["H"] - bound_to_carbon > room + 0.02:
            wrong[compound.name] = (compound.formula, compound.protons)
    assert not wrong


def test_identifiers_are_well_formed(library):
    patterns = {"hmdb": r"HMDB\d{7}", "chebi": r"(CHEBI:)?\d+", "inchikey": r"[A-Z]{14}-[A-Z]{10}-[A-Z]"}
    patterns["other_hmdb"] = r"HMDB\d{7}( HMDB\d{7})*"
    found = [item for compound in library.compounds for item in compound.identifiers.items()]
    assert found
    assert not [value for database, value in found if not re.fullmatch(patterns[database], value)]


@pytest.mark.parametrize(
    ("name", "primary", "others"),
    [
        ("3-Hydroxybutyrate", "HMDB0000011", ["HMDB0000357", "HMDB00442"]),
        ("Malate", "HMDB0000156", ["HMDB0000744"]),
        ("3-Hydroxyisobutyrate", "HMDB0000023", ["HMDB0000336"]),
        ("UDP-glucose", "HMDB0000286", []),
        ("Lactate", "HMDB0000190", ["HMDB0001311"]),
    ],
)
def test_current_secondary_and_enantiomer_accessions_name_one_entry(library, name, primary, others):
    assert library.find(name).identifiers["hmdb"] == primary
    assert {library.find(accession).name for accession in (primary, *others)} == {name}


@pytest.mark.parametrize("matrix", get_args(Matrix))
def test_each_matrix_has_a_panel_of_real_entries(library, matrix):
    names = library.panel(matrix).compounds
    assert len(names) >= 20
    assert set(names) <= {compound.name for compound in library.compounds}


def test_every_entry_has_the_grade_that_its_check_and_source_support(library):
    for compound in library.compounds:
        passed = re.search(r"on [1-9]\d* of", compound.checked)
        assert compound.evidence != "ungraded", compound.name
        assert bool(passed) == (compound.evidence == "pure_spectrum"), compound.name
        if "recalled" in compound.source:
            assert "recalled by a language model and not checked against a source" in compound.source, compound.name


def test_protons_on_nitrogen_are_marked_exchangeable(library):
    for compound in library.compounds:
        for name, group in compound.groups.items():
            if re.match(r"NH|OH|HN", name):
                assert group.exchangeable, (compound.name, name)


def test_in_d2o_an_amide_no_longer_splits_its_neighbour(library):
    hippurate = library.find("Hippurate")

    def methylene_hz(compound):
        lines = min(simulate(compound, 600), key=lambda lines: lines.ppm[0])
        return 600 * np.ptp(lines.ppm[lines.protons > 0.1])

    assert methylene_hz(hippurate) == pytest.approx(5.8, abs=0.3)
    assert methylene_hz(hippurate.in_d2o()) == 0
    assert hippurate.in_d2o().protons == 7
    assert library.find("Lactate").in_d2o() == library.find("Lactate")
    assert library.find("Urea").in_d2o() is None


def test_every_entry_is_a_valid_one_in_d2o(library):
    for deuterated in filter(None, (compound.in_d2o() for compound in library.compounds)):
        assert Compound.model_validate(deuterated.model_dump()) == deuterated


def test_salt_moves_a_pka(library):
    ring = library.find("Imidazole").groups["H2"]
    (step,) = ring.titration
    assert step.pka_per_salt > 0
    assert ring.shift_at(7.0 + 2 * step.pka_per_salt, salt=2) == pytest.approx(ring.shift_at(7.0))


def test_only_the_deuterated_standards_have_no_identifier_for_a_maf(library):
    assert [each.name for each in library.compounds if not {"chebi", "hmdb"} & set(each.identifiers)] == ["DSS", "TSP"]


@pytest.fixture(scope="module")
def calibration():
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(Path(__file__).parents[2] / "templates_db" / "scripts")
        return importlib.import_module("calibrate_urine")


def get_urine_spread(group):
    block = group.matrices.get("urine")
    return block.spread_ppm if block and block.spread_ppm else group.spread_ppm


def test_only_groups_that_were_assigned_in_urine_have_a_narrow_spread(library, calibration):
    assignments = calibration.read_assignments()
    for compound in map(library.find, library.panel("urine").compounds):
        assigned = assignments[compound.name].offsets_ppm if compound.name in assignments else {}
        assert set(assigned) <= set(compound.groups), compound.name
        assert bool(assigned) == ("In urine," in compound.source), compound.name
        min_spread_ppm = 0.0035 if compound.evidence == "pure_spectrum" else 0.005
        for name in compound.groups.keys() - assigned.keys():
            assert get_urine_spread(compound.groups[name]) >= min_spread_ppm, (compound.name, name)


@pytest.mark.parametrize("name", ["Metformin", "Paracetamol glucuronide", "Piperacillin", "Carboxyibuprofen"])
def test_a_drug_is_rare_in_urine_but_reaches_half_of_the_creatinine_level(library, name):
    levels = library.panel("urine").compounds
    assert levels[name].prevalence <= 0.15
    assert levels[name].typical_mM * levels[name].fold_range > levels["Creatinine"].typical_mM / 2


@settings(max_examples=10, deadline=None, derandomize=True)
@given(offset_ppm=st.floats(-0.003, 0.003), width_hz=st.sampled_from([0.2, 0.7, 1.4]), seed=st.integers(0, 1000))
def test_urine_calibration_recovers_a_doublet_on_a_broad_background(library, calibration, offset_ppm, width_hz, seed):
    ppm, rng = importlib.import_module("urine_spectra").PPM, np.random.default_rng(seed)
    alanine, half_width_hz = library.find("Alanine"), (1.0 + width_hz) / 2
    distance_hz = (ppm - alanine.groups["Hb"].shift_at(7.4) - offset_ppm) * 600
    doublet = sum(1.5 * half_width_hz / np.pi / ((distance_hz - hz) ** 2 + half_width_hz**2) for hz in (-3.625, 3.625))
    background = 0.05 * np.exp(-(((ppm - 1.5) / 0.2) ** 2))
    spectra = [0.03 * doublet + background + rng.normal(0, 1e-4, len(ppm)) for _ in range(3)]
    urines = [calibration.Urine("urine600", "a", 600.0, each, 1e-4, 1.0, 7.4, True, None) for each in spectra]
    assignment = calibration.Assignment({"Hb": 0.0, "Ha": 0.0})

    measured = calibration.summarise_observations(calibration.collect_observations(alanine, assignment, urines, []))

    assert list(measured) == ["Hb"]
    assert measured["Hb"].offset_ppm == pytest.approx(offset_ppm, abs=0.00025)
    assert measured["Hb"].width_hz == pytest.approx(width_hz, abs=0.21)


def test_a_group_that_one_study_resolves_is_moved_to_the_mean_of_all_studies(calibration):
    def make_observations(offset_ppm):
        return [(calibration.Observation(offset_ppm, 0.2, 1.0, 1.0, 100.0), 1.0)] * 4

    measured = calibration.summarise_observations(
        {"H1": {"a": make_observations(0.0), "b": make_observations(0.004)}, "H2": {"a": make_observations(0.001)}}
    )
    assert (measured["H1"].offset_ppm, measured["H2"].offset_ppm) == (0.002, 0.003)
    assert measured["H2"].spread_ppm > 0.002
