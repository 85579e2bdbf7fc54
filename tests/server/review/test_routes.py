import base64
import json
import re
import signal
import subprocess
import sys
import zlib
from concurrent.futures import ThreadPoolExecutor
from uuid import uuid4

import h5py
import httpx
import pytest

from nmrquant.config.corrections import Entry, read_entries
from nmrquant.server.errors import Refusal
from nmrquant.server.review.ledger import Ledger
from tests.stages.broken import EXTRA_AT_PPM, NAMES, STRAYED_AT_PPM, configure, copied, table

CLIENT = httpx.Client(trust_env=False, timeout=200, headers={"Connection": "close"})
MEND = {"action": "move", "metabolite": "Delta", "multiplet": "A", "position_ppm": STRAYED_AT_PPM}


class Tab:
    """What the page does, without a browser."""

    def __init__(self, address):
        embedded = re.search(r'id="data">([^<]*)', CLIENT.get(address).text)[1]
        self.data = json.loads(zlib.decompress(base64.b64decode(embedded)))
        root, token = address.split("/?token=")
        self.root, self.headers = (
            f"{root}/results/{self.data['review']['edition']}",
            {"Authorization": f"Bearer {token}", "Tab-Id": str(uuid4())},
        )
        self.ask("/state")

    def ask(self, path, body=None, status=200):
        response = CLIENT.request("GET" if body is None else "POST", self.root + path, headers=self.headers, json=body)
        assert response.status_code == status, response.text
        if "state" in (answer := response.json()):
            self.revision = answer["state"]["revision"]
        return answer

    def edit(self, sample, *edits, status=200):
        return self.ask(f"/samples/{sample}/edits", {"revision": self.revision, "edits": edits}, status)


def test_a_fresh_run_elsewhere_gives_exactly_the_reviewed_numbers(study, serve, tmp_path):
    config, tab = study.project.config.read_bytes(), Tab(serve(study))
    tab.edit(1, MEND, {"action": "leave_out", "metabolite": "Beta", "multiplet": "B", "for_all": True})
    best = tab.ask(f"/samples/1/suggestions?ppm={EXTRA_AT_PPM}")[0]
    assert best["metabolite"] == "Extra"
    tab.edit(1, {"action": "move"} | {key: best[key] for key in ("metabolite", "multiplet", "position_ppm")})
    tab.edit(1, {"action": "adjust", "offset_ppm": 0.003, "zero_order_deg": -1.0})
    tab.edit(0, {"action": "amount", "metabolite": "Gamma", "concentration": 0.25})
    tab.edit(2, {"action": "absent", "metabolite": "Alpha"}, {"action": "reject", "metabolite": "Beta"})
    tab.edit(3, MEND | {"position_ppm": 1.617, "for_all": True}, {"action": "accept", "metabolite": "Delta"})
    views = [tab.ask(f"/samples/{number}?refit=true")["view"] for number in range(4)]
    assert not any(view["departs"] for view in views)
    elsewhere = copied(study, tmp_path / "elsewhere", results=False)
    elsewhere.run()
    rows = table(elsewhere)
    for sample, view in zip(tab.data["samples"], views, strict=True):
        own = [rows[sample["name"], name] for name in (*NAMES, "Extra")]
        assert [row["status"] for row in own] == view["statuses"]
        for key, values in view["numbers"].items():
            assert [row[key] for row in own] == [f"{value:.7g}" for value in values], key
    assert float(rows["a", "Gamma"]["concentration"]) == pytest.approx(0.25, rel=1e-6)
    assert rows["b", "Extra"]["status"] == "detected" and study.project.config.read_bytes() == config
    assert not any(row["problem"] for row in elsewhere.rows("review.csv"))


def test_only_the_page_with_its_token_on_loopback_is_answered(study, serve):
    address = serve(study)
    tab, root = Tab(address), address.split("/?")[0]

    def status(url, **headers):
        return CLIENT.get(url, headers=headers).status_code

    assert [status(url) for url in (root, f"{root}/?token=other", f"{tab.root}/state?token=secret")] == [401] * 3
    assert status(address, Host="other.invalid") == status(address, Origin="http://localhost:1") == 403
    assert status(f"{tab.root}/state", Host="localhost:9999", Origin="http://localhost:9999", **tab.headers) == 200
    assert status(f"{root}/results/earlier/state", **tab.headers) == 410


def test_two_tabs_an_editor_and_a_run_do_not_overwrite_each_other(study, serve):
    address, path = serve(study), study.folder / "config.corrections.yaml"
    one, other = Tab(address), Tab(address)
    one.edit(1, MEND)
    assert "changed elsewhere" in other.edit(0, {"action": "reject", "metabolite": "Beta"}, status=409)["detail"]
    other.ask("/state")
    study.run()
    other.edit(0, {"action": "reject", "metabolite": "Beta"})
    path.write_text(path.read_text() + "  - {action: absent, metabolite: Gamma}\n")
    other.ask("/history/undo", {"revision": other.revision}, 409)
    assert not other.ask("/state")["state"]["can_undo"]
    assert [entry.action for entry in read_entries(path)] == ["move", "reject", "absent"]
    assert [entry["action"] for entry in Tab(address).data["review_log"]] == ["move"]
    one.ask("/state", status=410)


def test_no_earlier_entry_or_comment_is_lost_to_a_later_change(study, serve):
    tab, path = Tab(serve(study)), study.folder / "config.corrections.yaml"
    mended = tab.edit(1, MEND | {"comment": "salt"})["view"]["numbers"]
    own_entries = read_entries(path)
    for edit in ({"action": "absent", "metabolite": "Delta"}, MEND | {"position_ppm": 1.617}):
        assert tab.edit(1, edit | {"for_all": True})["view"]["numbers"]["concentration"][3] < 0.1
        tab.ask(f"/entries/{len(read_entries(path)) - 1}/remove", {"revision": tab.revision})
        assert read_entries(path) == own_entries and tab.ask("/samples/1")["view"]["numbers"] == mended
    tab.edit(1, {"action": "reject", "metabolite": "Delta", "comment": "overlap"})
    review = tab.edit(1, {"action": "absent", "metabolite": "Delta"})["view"]["review"]
    assert [3, "corrected rejected", "salt; overlap"] in review
    review = tab.edit(1, {"action": "accept", "metabolite": "Delta"})["view"]["review"]
    assert [3, "corrected accepted", "salt; overlap"] in review


def test_of_writers_that_race_from_one_version_one_wins_and_the_rest_are_told(tmp_path):
    def attempt(number):
        try:
            Ledger(tmp_path / "c.yaml").change("none", (Entry(action="absent", metabolite=f"m{number}"),))
        except Refusal:
            return None
        return f"m{number}"

    with ThreadPoolExecutor(8) as pool:
        winners = list(filter(None, pool.map(attempt, range(8))))
    assert winners == [entry.metabolite for entry in read_entries(tmp_path / "c.yaml")]
    assert [path.name for path in tmp_path.iterdir()] == ["c.yaml"]


def test_what_cannot_be_done_is_explained_and_not_saved(study, serve):
    tab = Tab(serve(study))
    for edit, words in [
        (MEND | {"position_ppm": 9.0}, "outside the fitted range"),
        (MEND | {"multiplet": "Z"}, "no such multiplet"),
        ({"action": "present", "metabolite": "Unobtainium"}, "no such compound"),
        ({"action": "amount", "metabolite": "Delta"}, "needs area"),
        ({"action": "amount", "metabolite": "Delta", "concentration": -1}, "greater than 0"),
        ({"action": "amount", "metabolite": "Delta", "concentration": 1e300}, "than the whole spectrum"),
        ({"action": "amount", "metabolite": "Delta", "concentration": 1e-300}, "Mark it absent"),
        ({"action": "present", "metabolite": "Delta", "for_all": True}, "needs sample"),
    ]:
        assert words in tab.edit(1, edit, status=422)["detail"]
    tab.edit(9, MEND, status=404)
    assert not (study.folder / "config.corrections.yaml").exists()


def test_a_stored_fit_that_this_machine_does_not_repeat_is_pointed_out(study, serve):
    with h5py.File(study.project.results / "deconvolve.h5", "r+") as file:
        file["samples/1/estimates"][0, 0] *= 1.1
    assert Tab(serve(study)).edit(1, MEND)["view"]["departs"]


def test_other_methods_are_refused(study):
    configure(study, inference="mcmc")
    assert "inference: fast" in study.project.call("review", study.project.config, code=2)


@pytest.mark.skipif(sys.platform == "win32", reason="sends SIGINT")
def test_the_command_makes_the_named_file_prints_its_address_and_stops_cleanly(study):
    configure(study, corrections="mine.yaml")
    command = [sys.executable, "-m", "nmrquant", "review", str(study.project.config), "--no-browser", "--workers=1"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = re.fullmatch(r"Review at (http://127\.0\.0\.1:\d+/\?token=\w{48})\n", process.stdout.readline())[
                1
            ]
            Tab(address).edit(0, {"action": "accept", "metabolite": "Beta"})
        finally:
            process.send_signal(signal.SIGINT)
        said = process.stderr.read()
    assert process.returncode == 0 and "lack the last corrections" in said and "Traceback" not in said
    assert [entry.action for entry in read_entries(study.folder / "mine.yaml")] == ["accept"]
