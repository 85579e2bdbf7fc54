"""The tables of unknown features and broad signals, through the command line."""

import tarfile

import numpy as np
import pytest

from nmrquant.stages.quantify import features
from tests.artifacts.keep_artifacts import KEPT
from tests.features.planted import multiplet, voigts
from tests.features.test_broad import AREAS, NAMES, SHAPES
from tests.stages.mixtures import PPM, STANDARD_MM, TSP_SCALE_PPM, TUBE_MM, Mixtures, drawn, metabolites

QUANTIFY = {"standard": {"name": "TSP", "concentration_mM": STANDARD_MM}, "dilution": 2}
PROTONS_MM = {"a": 1.0, "b": 1.2, "c": 2.0, "d": 3.0}
FILES = {"unknown_features.csv", "unknown_areas.csv", "broad_signals.csv"}


def with_unknown(protons_mM, seed, more=()):
    return drawn([*metabolites(), *multiplet(1.6, protons_mM, (1, 6.5)), *more], seed=seed)


def published(mixtures):
    return FILES & {path.name for path in mixtures.project.results.iterdir()}


@pytest.fixture
def mixtures(project):
    made = Mixtures(project)
    made.spectra(**{name: (1 + k) * with_unknown(mM, k) for k, (name, mM) in enumerate(PROTONS_MM.items())})
    made.configure("sample,replicate_of\na,\nb,a\nc,\nd,\n", quantify=QUANTIFY)
    return made


def test_an_unknown_doublet_is_described_and_its_areas_are_in_mM_of_protons(mixtures):
    mixtures.run()
    (feature,) = mixtures.rows("unknown_features.csv")
    described = [feature[key] for key in ("feature", "multiplicity", "couplings_hz", "samples", "unit")]
    assert described == ["U1.600d", "d", "6.5", "4", "mM of protons"]
    assert float(feature["replicate_cv"]) == pytest.approx(np.std([1, 1.2], ddof=1) / 1.1, abs=0.01)
    areas = {row["sample"]: float(row["U1.600d"]) for row in mixtures.rows("unknown_areas.csv")}
    assert areas == pytest.approx({name: 2 * mM for name, mM in PROTONS_MM.items()}, rel=0.03)
    assert published(mixtures) == FILES - {"broad_signals.csv"}
    results = mixtures.project.results
    mixtures.project.call("export", results / "quantify.h5", "-o", results / "long.csv", "--format", "unknown-long")
    assert [(float(row["area"]), row["status"]) for row in mixtures.rows("long.csv")] == [
        (area, "found") for area in areas.values()
    ]

    mixtures.run("--set", "report.title=Unknowns")
    assert 'id="feature-list"' in (results / "report.html").read_text(encoding="utf-8")

    mixtures.configure("sample,replicate_of\na,\nb,\nc,\nd,\n", quantify=QUANTIFY)
    mixtures.run()
    assert mixtures.rows("unknown_features.csv")[0]["replicate_cv"] == ""

    mixtures.project.write_config(deconvolve={"method": "localized", "range_ppm": [1.5, 1.7]}, quantify={})
    mixtures.run()
    assert published(mixtures) == set()


def test_samples_that_did_not_define_the_features_are_measured_too(mixtures, monkeypatch):
    read, plain = [], features.unknown_lines
    monkeypatch.setattr(features, "MOST_DEFINING", 3)
    monkeypatch.setattr(features, "unknown_lines", lambda remainder: read.append(1) or plain(remainder))
    mixtures.run()
    assert len(read) == 3
    areas = [float(row["U1.600d"]) for row in mixtures.rows("unknown_areas.csv")]
    assert areas == pytest.approx([2 * mM for mM in PROTONS_MM.values()], rel=0.03)


def test_unsound_samples_define_no_features_and_have_no_areas(mixtures):
    upside_down = {f"bad{k}": with_unknown(1, k, [(2.45, 2.0), (3.3, -60.0), (0.7, -60.0)]) for k in range(3)}
    mixtures.spectra(**{name: with_unknown(mM, k) for k, (name, mM) in enumerate(PROTONS_MM.items())}, **upside_down)
    mixtures.configure(quantify=QUANTIFY)
    mixtures.run()
    assert [row["sample"] for row in mixtures.rows("quality.csv") if row["verdict"] == "unsound"] == list(upside_down)
    assert [row["feature"] for row in mixtures.rows("unknown_features.csv")] == ["U1.600d"]
    assert [row["sample"] for row in mixtures.rows("unknown_areas.csv") if not row["U1.600d"]] == list(upside_down)


def test_serum_has_broad_signals_in_mM_of_protons(mixtures):
    signals = zip(AREAS / 10, SHAPES, strict=True)
    broad = sum(voigts([(at + TSP_SCALE_PPM, area)], 1.2 + hz, spread, PPM) for area, (at, hz, spread) in signals)
    mixtures.spectra(a=drawn(metabolites(TUBE_MM / 2)) + broad)
    sections = {"matrix": "serum", "preprocess": {"reference": "TSP", "baseline": "none"}, "quantify": QUANTIFY}
    mixtures.configure(deconvolve={"accept_unsound": "all", "range_ppm": [0.5, 3.15]}, **sections)
    mixtures.run()
    *rows, choline = mixtures.rows("broad_signals.csv")
    assert [(row["signal"], row["unit"]) for row in rows] == [(name, "mM of protons") for name in NAMES[:4]]
    assert [float(row["area"]) for row in rows] == pytest.approx(2 * AREAS[:4] / 10, rel=0.1)
    assert choline["area"] == ""
    assert "outside deconvolve.range_ppm" in choline["note"]
    assert mixtures.rows("unknown_areas.csv") == [{"sample": "a"}]


def test_an_artifact_of_the_first_release_does_not_offer_what_it_lacks(project):
    with tarfile.open(KEPT / "0.1.0.tar.xz") as archive:
        archive.extract("fast/quantify.h5", project.folder, filter="data")
    old, table = project.folder / "fast" / "quantify.h5", project.folder / "areas.csv"
    assert "can be exported as concentrations" in project.call(
        "export", old, "-o", table, "--format", "unknown-areas", code=2
    )
