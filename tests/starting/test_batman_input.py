import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.errors import DataError
from nmrquant.library.importers.batman import COLUMNS
from nmrquant.starting.batman_input.options import KEYS, LACKING, read_options
from tests.fitting.drawn import lorentzians, sticks
from tests.stages.mixtures import COMPOUNDS, PPM, TUBE_MM

OPTIONS = dict.fromkeys(KEYS, "0") | {
    "ppmRange": "(1.5, 0.8) (1.7,2.4) (2.3, 3.3)",
    "specNo": "1,3-3",
    "scaleFac": "1000",
    "randSeed": "25",
    "multFile": "3",
    "specFreq": "600",
    "rdelta": "0.01",
    "csFlag": "1",
}
HEADER = ",".join(COLUMNS)
FILES = {
    "metabolitesList.csv": '"1,2-Alpha"\n%Unused\nBeta,a remark\nGamma\nDropped\n',
    "multi_data.csv": f'{HEADER}\n"1,2-Alpha",1.3,1,7,3,n,n,1\nBeta,1.0,2,7,3,n,0.02,1\nBeta,5,0,0,1,n,n,0\n'
    "Beta,2.0,3,7,2,2.2,n,1\nUnused,4,0,0,1,n,n,1\nDropped,4,0,0,1,n,n,0\n",
    "multi_data_user.csv": f'{HEADER}\n"1,2-Alpha",3.1,3,7,1,n,n,1\nGamma,1.9,0,,3,n,n,1\nGamma,2.7,2,7,2,n,n,1\n',
    "chemShiftPerSpec.csv": 'multiplets,pos_in_ppm,s,t,s\n"1,2-Alpha",1.3,n,n,n\nBeta,1.0,n,n,n\nBeta,5,n,n,5.1\n'
    'Beta,2.0,n,n,2.05\n"1,2-Alpha",3.1,n,n,n\nGamma,1.9,n,1.8,1.97\nGamma,2.7,1.6,n,n\n',
}


def options_text(changes=None, keys=KEYS):
    return "%% A comment: 1\n" + "".join(f"{key} - what it is: {(OPTIONS | (changes or {}))[key]}\n" for key in keys)


def spectrum(factor, gamma_moved_ppm):
    moves = 0.0, 0.0, [gamma_moved_ppm, 0.0]
    lines = [
        line for c, a, m in zip(COMPOUNDS, TUBE_MM, moves, strict=True) for line in sticks(c, factor * a, moved_ppm=m)
    ]
    return 1000 * (lorentzians(PPM, lines) + np.random.default_rng(factor).normal(0, 0.3, len(PPM)))


@pytest.fixture
def folder(project):
    """With the bare CR that ends the lines of BATMAN's own files."""
    (made := project.folder / "runBATMAN" / "BatmanInput").mkdir(parents=True)
    for name, text in (FILES | {"batmanOptions.txt": options_text()}).items():
        (made / name).write_text(text, newline="\r")
    table = np.column_stack([PPM, spectrum(1, 0), spectrum(5, -0.1), spectrum(2, 0.07)])[::-1]
    np.savetxt(made / "NMRdata.txt", table, fmt="%.8g", delimiter="\t", header="ppm\ts\tt\ts", comments="")
    return made


def convert(project, *arguments, code=0):
    return project.call(
        "import-batman", project.folder / "runBATMAN", "-o", project.folder / "new", *arguments, code=code
    )


def test_an_imported_folder_runs_and_gives_relcon_in_batmans_units(project, folder):
    assert "Dropped is left out" in convert(project)
    new = project.folder / "new"
    config = yaml.safe_load((new / "config.yaml").read_text())
    assert (config["seed"], config["preprocess"]["exclude_ppm"]) == (25, [[1.5, 1.7]])
    assert config["deconvolve"]["overrides"] == [
        {"metabolite": "Beta", "library_ppm": 1.0, "limit_ppm": 0.02},
        {"metabolite": "Gamma", "library_ppm": 1.9, "sample": "s_3", "position_ppm": 1.97, "limit_ppm": 0.01},
        {"metabolite": "Gamma", "library_ppm": 2.7, "sample": "s_1", "include": False},
    ]
    project.call("run", new / "config.yaml", "--workers", 1, "--set", "deconvolve.mcmc={draws: 50, burn_in: 20}")
    for name in ("RelCon.txt", "MultipletsPpmShifts.txt"):
        project.call("export", new / "results" / "deconvolve.h5", "-o", new / name)
    amounts, shifts = (
        np.loadtxt(new / name, str, delimiter="\t") for name in ("RelCon.txt", "MultipletsPpmShifts.txt")
    )
    assert amounts[:, 0].tolist() == ["Metabolite", "1,2-Alpha", "Beta", "Gamma"]
    assert amounts[1:, 1:].astype(float) == pytest.approx(np.outer(TUBE_MM, [1, 2]), rel=0.03)
    assert shifts[1::4, 0].tolist() == ["X1.2.Alpha_1.300", "Gamma_1.900"]
    assert shifts[5, 1:].astype(float) == pytest.approx([0, 0.07], abs=3e-4)


def test_one_concentration_for_all_spectra_makes_them_replicates(project, folder):
    (folder / "batmanOptions.txt").write_text(options_text({"cfeFlag": 1}))
    convert(project)
    assert (project.folder / "new" / "samples.csv").read_text() == "sample,replicate_of\ns_1,all\ns_3,all\n"
    assert "join_replicates: true" in (project.folder / "new" / "config.yaml").read_text()
    assert "--force" in convert(project, code=2)
    convert(project, "--force", "--matrix", "urine")
    project.call("check", project.folder / "new" / "config.yaml")


@pytest.mark.parametrize(
    ("name", "text", "said"),
    [
        ("batmanOptions.txt", options_text(keys=KEYS[2:]), "has 25 lines of options"),
        ("batmanOptions.txt", options_text(keys=KEYS[::-1]), "line 2 says csFlag, but BATMAN reads ppmRange"),
        ("batmanOptions.txt", options_text({"rdelta": "0,03"}), "line 27 is rdelta"),
        ("batmanOptions.txt", options_text({"ppmRange": "(1, 2) (3"}), "Expected ranges"),
        ("batmanOptions.txt", options_text({"specNo": "2-4"}), "has 3 spectra, but specNo asks for number 4"),
        ("batmanOptions.txt", options_text(keys=[k for k in KEYS if k not in LACKING[24]]), "Move one away"),
        ("metabolitesList.csv", "Betta\n", "Nearest: Beta"),
        ("metabolitesList.csv", "Dropped\n", "no listed metabolite"),
        ("chemShiftPerSpec.csv", FILES["chemShiftPerSpec.csv"].replace("Beta,5,n,n,5.1\n", ""), "2 rows for Beta"),
        ("chemShiftPerSpec.csv", FILES["chemShiftPerSpec.csv"].replace("1.97", "x"), "line 7: a position is 'x'"),
        ("chemShiftPerSpec.csv", FILES["chemShiftPerSpec.csv"].replace(",1.97", ""), "line 7 has 2 positions"),
        ("NMRdata.txt", None, "has no NMRdata.txt"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_a_faulty_folder_is_refused_and_nothing_is_written(project, folder, name, text, said):
    (folder / name).unlink()
    if text:
        (folder / name).write_text(text)
    assert said in convert(project, code=1)
    assert not (project.folder / "new").exists()


@pytest.mark.parametrize("count", LACKING)
def test_older_options_files_are_read_by_the_order_of_their_lines(tmp_path, count):
    lines = [f"Option: {OPTIONS[key]}" for key in KEYS if key not in LACKING[count]]
    if count == 24:
        lines.insert(5, lines.pop().replace("Option", "Use chemShiftperSpectra.csv"))
    (path := tmp_path / "options.txt").write_text("\n".join(lines))
    options = read_options(path)
    assert (options.scale, options.seed, options.mhz, options.shift_limit_ppm) == (1000, 25, 600, 0.01)
    assert (options.ranges_ppm, options.shifts_per_spectrum) == ([(0.8, 1.5), (1.7, 3.3)], count > 23)


@settings(max_examples=100, derandomize=True, deadline=None)
@given(
    st.sampled_from(sorted(key for key, value in OPTIONS.items() if value != "0")),
    st.text("0123456789().,-e naif", max_size=14),
)
def test_any_value_of_an_option_is_read_soundly_or_refused(tmp_path_factory, key, value):
    (path := tmp_path_factory.getbasetemp() / "options.txt").write_text(options_text({key: value}))
    try:
        options = read_options(path)
    except DataError as error:
        assert key in str(error)
    else:
        assert (np.diff(np.ravel(options.ranges_ppm)) > 0).all()
        assert min(options.scale, options.mhz, options.shift_limit_ppm, *(run[0] for run in options.spectra)) > 0
