"""A job from its upload to its files."""

import csv
import io
import json
import re
import zlib
from base64 import b64decode
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import yaml

from nmrquant.artifacts import Artifact, digest
from nmrquant.server.service import downloads
from nmrquant.server.service.processes import JobProcess
from nmrquant.server.service.running import Progress
from tests.picking.files import write_pipe
from tests.picking.synthetic import gaussians
from tests.server.service.driving import BINS, TOKENS, eventually, spectra, zipped
from tests.stages.mixtures import STANDARD_MM, Mixtures, metabolites, write_fid


def rows(content):
    return list(csv.DictReader(io.StringIO(content.decode())))


def sent_folder(folder, within=""):
    return {f"{within}{path.relative_to(folder)}": path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def test_a_job_is_accepted_run_fetched_and_removed(client):
    response = client.send_job(samples=("sheet.csv", "sample,group\na,x\nb,y\n"))
    id = response.json()["id"]
    assert (response.status_code, response.json()["state"]) == (202, "queued")
    assert response.headers["Location"] == f"/v1/jobs/{id}"

    job = client.ended(id)
    assert {"bins.csv", "quality.csv", "preprocess.h5"} <= set(job["files"]) and job["failures"] == []
    assert (job["progress"]["stages"], job["progress"]["stages_done"]) == (["preprocess", "bin"], 2)
    assert job["created"] <= job["started"] <= job["ended"] < job["expires"]
    assert float(rows(client.file(id, "bins.csv"))[0]["a"]) == pytest.approx(3, rel=0.05)
    assert "Spectra found: 2" in client.get(f"/v1/jobs/{id}/log").text

    assert client.delete(f"/v1/jobs/{id}?keep=true").json()["state"] == "done"
    assert client.delete(f"/v1/jobs/{id}").status_code == 204
    assert client.get(f"/v1/jobs/{id}").status_code == 404 and client.folders() == []


def test_a_fit_gives_the_numbers_of_the_command_line(client, project):
    study = Mixtures(project)
    study.configure(quantify={"standard": {"name": "TSP", "concentration_mM": STANDARD_MM}})
    study.run()
    config = yaml.safe_load(project.config.read_text())
    del config["input"]["paths"]
    members = sent_folder(project.folder / "library", "library/")
    id = client.submit(
        {"study.zip": zipped(members | {"spectra.csv": (project.folder / "spectra.csv").read_bytes()})}, config
    )
    assert client.ended(id)["unit"] == "mM"

    assert len(rows(client.file(id, "concentrations.csv"))) == 3
    for name in ("concentrations.csv", "multiplets.csv", "quality.csv"):
        assert client.file(id, name) == (project.results / name).read_bytes()
    (project.folder / "served.h5").write_bytes(client.file(id, "quantify.h5"))
    with Artifact(project.folder / "served.h5") as served, Artifact(project.results / "quantify.h5") as local:
        assert {key: digest(served.sample("a")[key]) for key in served.sample("a")} == {
            key: digest(local.sample("a")[key]) for key in local.sample("a")
        }


def test_an_experiment_may_come_as_loose_files_or_in_a_zip(client, tmp_path):
    write_fid(tmp_path / "made" / "10", [(0, 5), *metabolites()])
    sent = sent_folder(tmp_path / "made", "Müller 1/") | {"1e3.zip": zipped(sent_folder(tmp_path / "made"))}
    id = client.submit(sent, None)
    assert client.ended(id)["name"] == "Müller 1 and 1 more"
    assert [row["sample"] for row in rows(client.file(id, "quality.csv"))] == ["Müller 1", "1e3"]


def test_planes_are_picked_from_a_zip(client, tmp_path):
    noise = np.random.default_rng(0).normal(size=(48, 80))
    write_pipe(tmp_path / "hsqc.ft2", gaussians((48, 80), np.array([(12, 20)]), [90], 1.3) + noise)
    config = {"pick": {"moves_per_peak": 1000}}
    id = client.submit({"planes.zip": zipped({"hsqc.ft2": (tmp_path / "hsqc.ft2").read_bytes()})}, config)
    client.ended(id)
    assert len(rows(client.file(id, "peaks.csv"))) == 1


def test_a_failed_sample_is_listed_and_no_text_shows_a_path_of_the_server(client):
    sent = {"s.zip": zipped({"s.csv": spectra("a", "b"), "broken.jdx": "##TITLE= nothing", "notes.txt": "words"})}
    id = client.submit(sent, BINS | {"report": {}})
    job = client.ended(id)
    [failure] = job["failures"]
    assert (failure["sample"], failure["stage"]) == ("broken", "preprocess")
    assert failure["cause"].startswith("upload/s.zip!broken.jdx")
    texts = [client.file(id, name).decode() for name in job["files"] if not name.endswith(".h5")]
    packed = re.search(r'id="data">([^<]*)', client.file(id, "report.html").decode())[1]
    texts += [json.dumps(job), client.get(f"/v1/jobs/{id}/log").text, zlib.decompress(b64decode(packed)).decode()]
    assert not [text for text in texts if str(client.data.parent) in text]


def test_bad_data_fails_the_job_with_the_cause(client):
    job = client.ended(client.submit({"broken.jdx": "##TITLE= nothing"}), "failed")
    assert "upload/broken.jdx" in job["error"] and str(client.data) not in json.dumps(job)
    assert [failure["sample"] for failure in job["failures"]] == ["broken"]


def test_a_done_job_warns_of_what_its_results_lack(client):
    assert client.ended(client.submit())["warnings"] == []
    noise = "\n".join(
        f"{index / 500 - 1},{value}" for index, value in enumerate(np.random.default_rng(0).normal(size=4096))
    )
    sent = {"s.csv": spectra("a"), "empty.csv": f"ppm,empty\n{noise}", "notes.docx": "text"}
    job = client.ended(client.submit(sent, {"input": {"mhz": 100}}))
    warnings = {warning["kind"]: warning["detail"] for warning in job["warnings"]}
    assert list(warnings) == ["unsound", "skipped", "only_preprocessed"]
    assert "empty" in warnings["unsound"] and "upload/notes.docx" in warnings["skipped"]
    assert (job["matrix"], job["unit"]) == ("mixture", None)


def test_messages_give_remedies_that_a_client_can_follow(client):
    detail = client.refusal(422, config={"input": {"mhz": 100}, "deconvolve": {"metabolites": ["Lactat3"]}})
    assert "Correct the name" in detail and "nmrquant" not in detail
    job = client.ended(client.submit({"notes.docx": "text"}), "failed")
    log = client.get(f"/v1/jobs/{job['id']}/log").text
    assert "Send a zip" in job["error"] and "input.paths" not in job["error"] + log


def test_every_route_needs_a_token_but_for_health_and_the_schema(client):
    paths = client.get("/openapi.json", headers={"Authorization": ""}).json()["paths"]
    routes = [(method, path) for path, methods in paths.items() for method in methods if path.startswith("/v1")]
    assert len(routes) >= 5 and client.get("/healthz", headers={"Authorization": ""}).status_code == 200
    for wrong in ("", "Bearer", f"Bearer {TOKENS['alice'][:-1]}", f"Basic {TOKENS['alice']}", "Bearer é".encode()):
        for method, path in routes:
            response = client.request(method, path, headers={"Authorization": wrong})
            assert (response.status_code, response.headers["WWW-Authenticate"]) == (401, "Bearer")
            assert "token" in response.json()["detail"]


def test_a_token_sees_only_its_own_jobs(client):
    id, bob = client.submit(key="same"), client.as_bob()
    client.ended(id)
    for tail in ("", "/files/bins.csv", "/log", "/config", "/links/bins.csv"):
        assert client.get(f"/v1/jobs/{id}{tail}").status_code == 200
        assert bob.get(f"/v1/jobs/{id}{tail}").json() == bob.get(f"/v1/jobs/unknown{tail}").json()
    assert bob.delete(f"/v1/jobs/{id}").status_code == 404 and bob.get("/v1/jobs").json()["jobs"] == []
    assert bob.submit(key="same") != id


def test_only_the_files_of_the_output_folder_are_served(client):
    client.ended(id := client.submit())
    (client.folder(id) / "results" / ".hidden").write_text("x")
    for name in ("..%2Fconfig.yaml", "%2E%2E", "checkpoints", "checkpoints/fingerprints.json", ".hidden", "%00"):
        response = client.get(f"/v1/jobs/{id}/files/{name}")
        assert response.status_code == 404 and response.json()["detail"]


def test_a_link_gives_one_file_for_a_while(client, monkeypatch):
    client.ended(id := client.submit())
    url, anonymous = client.get(f"/v1/jobs/{id}/links/bins.csv").json()["url"], {"Authorization": ""}
    assert client.get(url, headers=anonymous).content == client.file(id, "bins.csv")
    assert client.get(url.replace("bins.csv", "quality.csv"), headers=anonymous).status_code == 403
    assert client.get(url.replace("/links/", "/links/9"), headers=anonymous).status_code == 403
    monkeypatch.setattr(downloads, "LINK_SECONDS", -5)
    assert client.get(client.get(f"/v1/jobs/{id}/links/bins.csv").json()["url"]).status_code == 403


def test_requests_with_one_key_make_one_job_even_when_they_meet(held, client):
    with ThreadPoolExecutor(3) as pool:
        ids = set(pool.map(lambda _: client.submit(key="batch 7"), range(3)))
    assert ids == {client.submit(key="batch 7")} and len(client.folders()) == 1
    assert "other files" in client.refusal(409, {"s.csv": spectra("a", "b", area=4)}, key="batch 7")


def test_lists_are_paged_and_a_new_job_does_not_shift_the_pages(held, client):
    ids = [client.submit() for _ in range(4)]
    client.pids(ids[0])
    first = client.get("/v1/jobs?limit=2&state=queued").json()
    client.submit()
    second = client.get(first["next"]).json()
    assert [job["id"] for job in first["jobs"] + second["jobs"]] == ids[:0:-1] and second["next"] is None
    assert client.get("/v1/jobs?limit=0").json()["detail"].startswith("limit: ")


def test_only_jobs_that_have_ended_expire(held, serve):
    client = serve(keep_days=0.3 / 86400)
    running, cancelled = client.submit(), client.submit()
    client.delete(f"/v1/jobs/{cancelled}")
    eventually(lambda: client.folders() == [client.folder(running)])
    assert [job["id"] for job in client.get("/v1/jobs").json()["jobs"]] == [running]


def test_a_run_tells_its_stages_and_each_spectrum(client, monkeypatch):
    told, messages = [], JobProcess.messages
    monkeypatch.setattr(JobProcess, "messages", lambda self: (told.append(each) or each for each in messages(self)))
    client.ended(client.submit())
    steps = [(each.stage, each.step, each.done, each.total) for each in told if isinstance(each, Progress)]
    assert [step for step in steps if step[1] == "Processing"] == [("preprocess", "Processing", n, 2) for n in range(3)]
    assert list(dict.fromkeys(step[0] for step in steps)) == ["preprocess", "bin", None]


def test_a_doubt_about_the_configs_encoding_reaches_the_clients_log(held, client):
    id = client.submit(config="# Müller\ninput: {mhz: 100}".encode("cp1252"))
    assert client.get(f"/v1/jobs/{id}/log").text.startswith("Warning: config is not UTF-8")
