"""What a client's config may say, and what the operator offers."""

from pathlib import Path, PurePosixPath
from typing import get_args

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

from nmrquant.config import Config
from nmrquant.config.problems import dotted_keys
from nmrquant.errors import ConfigError
from nmrquant.server.errors import Refusal
from nmrquant.server.service import config_keys
from nmrquant.server.service.config_keys import LISTS_OR_PATHS, PATHS, RESERVED, VALUES
from nmrquant.server.service.job_config import write_config
from nmrquant.server.service.job_folder import JobFolder
from nmrquant.server.service.names import inner_path
from nmrquant.server.service.offers import Offers
from nmrquant.server.service.settings import Settings, load_settings
from nmrquant.server.service.uploads import Submission
from tests.server.service.driving import BINS, spectra, zipped

KEYS = dotted_keys(Config)
PATH_KEYS = (PATHS | LISTS_OR_PATHS) & KEYS.keys()


def takes_a_path(annotation):
    return annotation is Path or any(map(takes_a_path, get_args(annotation)))


def nested(key, value):
    first, _, rest = key.partition(".")
    return {first: nested(rest, value) if rest else value}


@pytest.fixture
def configure(tmp_path):
    """Gives the config of a job with these files, without a server."""
    folder = JobFolder(tmp_path / "jobs" / "1")
    folder.upload.mkdir(parents=True)

    def configure(config, files=None, offers=None, **fields):
        files = {"s.csv": b""} | (files or {})
        for name, content in files.items():
            (folder.upload / name).write_bytes(content)
        submission = Submission()
        submission.values |= {"spectra": list(files), "config": [""] * (config is not None)} | fields
        folder.sent_config.write_text(config if isinstance(config, str) else yaml.dump(config))
        return write_config(folder, submission, offers or Offers({}, {}, {}), Settings(reserve_gb=0))

    configure.folder = folder
    return configure


def test_every_key_of_the_config_is_classed():
    """If this fails for a new key, add it to a list in nmrquant/server/service/config_keys.py."""
    classed = [*VALUES, *PATHS, *LISTS_OR_PATHS, *RESERVED]
    sections = {key.rpartition(".")[0] for key in KEYS}
    reserved = {key for key in KEYS if key.partition(".")[0] in RESERVED}
    assert KEYS.keys() - sections - reserved - set(classed) == set()
    assert len(classed) == len(set(classed))
    assert VALUES & sections == set()
    assert {key for key in KEYS if takes_a_path(KEYS[key])} - RESERVED.keys() - reserved == PATH_KEYS


def test_a_key_that_is_not_classed_is_refused(configure, monkeypatch):
    monkeypatch.setattr(config_keys, "VALUES", VALUES - {"quantify.standard.name"})
    with pytest.raises(ConfigError, match="quantify.standard.name cannot be set through the service"):
        configure({"quantify": {"standard": {"name": "TSP"}}})


def test_a_path_that_is_wrongly_classed_as_a_value_is_still_caught(configure, monkeypatch, tmp_path):
    monkeypatch.setattr(config_keys, "VALUES", VALUES | {"bin.file"})
    with pytest.raises(ConfigError, match="leads outside"):
        configure({"bin": {"file": str(tmp_path / "bins.csv")}})


@pytest.mark.parametrize("key", sorted(PATH_KEYS))
def test_no_key_can_name_a_file_outside_the_upload(key, configure, tmp_path):
    (tmp_path / "private.txt").touch()
    for path in (str(tmp_path / "private.txt"), "../../../private.txt", "a/../../config", "~/x", "C:\\x"):
        for value in [path, [path]] if key in PATHS else [path]:
            with pytest.raises(Refusal, match="leads outside the upload"):
                configure(nested(key, value))
    for path in ("config", "*", "~root"):
        with pytest.raises(Refusal, match="is not in the upload"):
            configure(nested(key, path))


@pytest.mark.parametrize(
    "text", ["library: !!set {/x}", "library: [[/x]]", "bin: {file: !!binary L3g=}", "bin: {<<: {file: /x}}"]
)
def test_a_path_in_an_unusual_form_is_refused_too(text, configure):
    with pytest.raises((ConfigError, Refusal), match="expected a path|leads outside"):
        configure(text)


@settings(derandomize=True, deadline=None, database=None, max_examples=200)
@given(st.lists(st.sampled_from(["..", ".", "/", "\\", "a", "C:", "~", " ", "\0", "é", "\ud800"])).map("".join))
def test_a_name_is_refused_or_stays_inside(name):
    try:
        joined = PurePosixPath("/job/upload") / inner_path(name, "The name")
    except Refusal as refusal:
        assert refusal.status == 422
    else:
        assert joined.parts[:3] == ("/", "job", "upload") and ".." not in joined.parts
        assert b"\0" not in str(joined).encode()


def test_a_config_finds_its_files_loose_or_in_a_zip_and_they_are_not_spectra(configure):
    files = {"names.txt": b"Lactate", "s.zip": zipped({"more/bins.csv": "low,high", "more/fid": "data"})}
    config = configure({"bin": {"file": "more/bins.csv"}, "deconvolve": {"metabolites": "./names.txt"}}, files)
    assert (config.bin.file.read_text(), config.deconvolve.metabolites.read_text()) == ("low,high", "Lactate")
    assert [path.name for path in config.input.paths] == ["s.csv", "s.zip"]
    assert not list(configure.folder.path.rglob("fid"))


def test_a_zip_may_have_utf_8_names_without_the_flag(configure):
    # zipfile flags every name that is not ASCII, so the name is patched in afterwards, as macOS writes it.
    content = zipped({"Mu__ller.txt": "Lactate"}).replace(b"Mu__ller", "Mu\u0308ller".encode())
    config = configure({"deconvolve": {"metabolites": "Müller.txt"}}, {"s.zip": content})
    assert config.deconvolve.metabolites.read_text() == "Lactate"


def test_text_and_numbers_reach_the_job_as_they_were_sent(configure):
    labels = ["1e3", "007", "null", "True", "a: b", "Müller\u00a0 1", "😀"]
    text = f"report: {{show: {labels}}}\nbin: {{margin_ppm: 1e-5}}".replace("'", '"')
    config = configure(text)
    assert (list(config.report.show), config.bin.margin_ppm) == (labels, 1e-5)


@pytest.fixture
def facility(tmp_path, repository):
    """A settings file that offers two presets, a library and priors."""
    (tmp_path / "house").mkdir()
    (tmp_path / "house" / "tsp.yaml").write_bytes((repository / "templates_db/compounds/tsp.yaml").read_bytes())
    (tmp_path / "edges.csv").write_text("ppm_low,ppm_high\n1,2\n")
    (tmp_path / "priors.json").write_text("{}")
    (tmp_path / "coarse.yaml").write_text(yaml.dump(BINS))
    (tmp_path / "fixed.yaml").write_text("input: {mhz: 100}\nbin: {file: edges.csv}")
    (tmp_path / "service.yaml").write_text(
        "presets: {default: fixed.yaml, coarse: coarse.yaml}\nlibraries: {house: house}\npriors: {2025: priors.json}"
    )
    return tmp_path / "service.yaml"


def test_a_client_sends_only_spectra_and_a_later_change_leaves_its_job_alone(facility, held, serve):
    client = serve(**load_settings(facility, {}).model_dump(include={"presets", "libraries", "priors"}))
    about = client.get("/v1/about").json()
    assert (about["presets"], about["libraries"], about["priors"]) == (["default", "coarse"], ["house"], ["2025"])
    id = client.submit({"s.csv": spectra("a")}, None)
    facility.with_name("edges.csv").unlink()
    client.release(id)
    client.ended(id)
    assert client.file(id, "bins.csv").splitlines()[1].startswith(b"1,2,")
    assert "Choose from: default, coarse" in client.refusal(422, preset="fine")
    assert "cannot read its preset 'default'" in client.refusal(503, config=None)


def test_a_config_is_laid_over_its_preset_key_by_key(facility, configure):
    offers = Offers.load(load_settings(facility, {}))
    config = configure("input:\nbin: {width_ppm: 1}", offers=offers, preset=["coarse"])
    assert (config.input.mhz, config.bin.method, config.bin.width_ppm) == (100, "uniform", 1)
    assert configure("preprocess:", offers=offers).named_stages == ("preprocess",)


def test_offered_libraries_and_priors_are_copied_into_the_job(facility, configure):
    offers, own = Offers.load(load_settings(facility, {})), {"own.zip": zipped({"x.yaml": ""})}
    config = configure("library: own.zip", own, offers, library=["house"], priors=["2025"])
    assert [[file.name for file in folder.iterdir()] for folder in config.library] == [["tsp.yaml"], ["x.yaml"]]
    assert config.deconvolve.priors.is_relative_to(configure.folder.offered)
    assert config.deconvolve.priors.read_text() == "{}"


@pytest.mark.parametrize(
    ("file", "text", "message"),
    [
        ("service.yaml", "limits: {uplod_mb: 1}", "Did you mean 'upload_mb'"),
        ("service.yaml", "libraries: {house: missing}", "missing is not a folder"),
        ("service.yaml", "priors: {a: missing.json}", "missing.json is not a file"),
        ("fixed.yaml", "bin: {file: missing.csv}", "fixed.yaml: bin.file: .*missing.csv does not exist"),
        ("fixed.yaml", "matrix: urin", "Did you mean 'urine'"),
        ("fixed.yaml", "output: results", "output cannot be set"),
    ],
)
def test_the_operators_mistakes_are_named_at_the_start(facility, file, text, message):
    facility.with_name(file).write_text(text)
    with pytest.raises(ConfigError, match=message):
        Offers.load(load_settings(facility, {}))
