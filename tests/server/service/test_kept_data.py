"""The service takes over the data directory of an earlier release, as a killed server left it."""

import csv
import io
import json
import tarfile

import pytest

from tests.artifacts.test_kept_studies import ARCHIVES


@pytest.mark.parametrize("path", ARCHIVES, ids=lambda path: path.name)
def test_ended_jobs_are_served_and_unfinished_jobs_complete(path, serve, tmp_path):
    with tarfile.open(path) as archive:
        archive.extractall(tmp_path / "kept", filter="data")
    data = (tmp_path / "kept/service").rename(tmp_path / "data")
    stored = {job["state"]: job for job in json.loads((tmp_path / "kept/service.json").read_text())}
    results = data / "jobs" / stored["done"]["id"] / "results"
    files = {name: (results / name).read_bytes() for name in stored["done"]["files"]}

    client = serve(keep_days=36500)

    assert [job["id"] for job in client.get("/v1/jobs").json()["jobs"]] == [job["id"] for job in stored.values()]
    for state in ("done", "failed", "cancelled"):
        del stored[state]["expires"]
        assert stored[state].items() <= client.job(stored[state]["id"]).items()
    assert {name: client.file(stored["done"]["id"], name) for name in files} == files
    with client.as_bob() as other_client:
        assert other_client.get("/v1/jobs").json()["jobs"] == []
    assert client.send_job(key="first").status_code == 409
    assert "multiplets.csv" in client.ended(stored["running"]["id"])["files"]
    client.ended(stored["queued"]["id"])
    bins = csv.DictReader(io.StringIO(client.file(stored["queued"]["id"], "bins.csv").decode()))
    # The uploaded spectrum has one line in the binned range, of area 3.
    assert sum(float(row["a"]) for row in bins) == pytest.approx(3, rel=0.1)
