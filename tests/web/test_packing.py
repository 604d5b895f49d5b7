"""Packing chosen periods on the page."""

import hashlib
import io
import re

import pytest

from almcheck.folder import runs
from almcheck.folder.packs.making import pack_periods
from almcheck.folder.periods.listing import period_named
from almcheck.folder.project import Folder
from almcheck.pack.verify import verify
from almcheck.report.verdict import headline
from pack.packs import members
from web.months import FILES, OCTOBER, OCTOBERS, SEPTEMBER, copy_of, write
from web.page import Page, words

BOTH = [SEPTEMBER, OCTOBER]
NAME = f"inspection-pack-{SEPTEMBER}-to-{OCTOBER}.zip"
NOTES = "observations: [{id: minutes, title: The ALCO did not meet, rating: low}]\n"
pytestmark = pytest.mark.usefixtures("module_without_pango")


@pytest.fixture(scope="module")
def packed_root(tmp_path_factory, module_without_pango):
    """September was packed and signed off, and its audit came later. Then both months were packed on the page."""
    page = Page(write(tmp_path_factory.mktemp("packed"), FILES)).run()
    runs.pack_up(page.root, "en")
    assert page.post("/period/sign-off", by="Head of Finance").status_code == 303
    page.post("/periods/start", new_date=OCTOBER)
    write(page.root, OCTOBERS)
    (page.root / "periods" / SEPTEMBER / "audit").mkdir(exist_ok=True)
    (page.root / "periods" / SEPTEMBER / "audit" / "observations.yaml").write_text(NOTES)
    page.submit("/figures", {"alm:fx.USD": "89"}, stay="")
    page.run()
    assert page.submit("/periods/pack").status_code == 303
    page.session.packing.wait(300)
    assert page.session.packing.state == "done", page.session.packing.refusal
    return page.root


@pytest.fixture
def page(packed_root, tmp_path):
    return copy_of(packed_root, tmp_path)


def september(page):
    return period_named(Folder(page.root), SEPTEMBER)


def test_the_pack_holds_the_signed_off_pack_and_the_later_audit_and_shows_its_digest(page):
    content = page.ask("/periods/pack/download", file=NAME).data
    assert hashlib.sha256(content).hexdigest() in page.text("/periods/pack")
    files = members(io.BytesIO(content))
    its_own = september(page).path(runs.PACK)
    assert all(files[f"{SEPTEMBER}/{name}"] == kept for name, kept in members(its_own).items())
    assert b"The ALCO did not meet" in files["index.html"]
    assert verify(page.root / "out" / NAME).exit_code == 0
    assert "/periods/pack" in page.ask("/periods").text


def test_it_says_why_a_period_cannot_be_packed(page):
    assert "two periods or more" in words(page.post("/periods/pack", day=OCTOBER))
    settings = september(page).path("alm.yaml")
    settings.write_text(settings.read_text() + "# Edited.\n")
    assert "The pack that it already has will go in" in page.text("/periods/pack")
    september(page).path(runs.PACK).unlink()
    page.post("/periods/start", new_date="2026-11-30")
    answer = page.post("/periods/pack", day=BOTH)
    assert answer.status_code == 422
    assert re.search(r"30 September 2026 cannot be packed.{1,3} Its files .* changed .* Reopen", words(answer))
    assert "30 November 2026 This period cannot be packed. It has not been run yet." in words(answer)


def test_a_superseded_pack_is_not_offered_and_a_run_moves_it_away(page):
    runs.pack_up(page.root, "en")
    before = {path.read_bytes() for path in (page.root / "out").glob("*.zip")}
    page.submit("/figures", {"alm:fx.USD": "90"}, stay="")
    assert "This pack is out of date" in page.text("/periods/pack")
    assert page.ask("/periods/pack/download", file=NAME).status_code == 404
    page.run()
    assert (len(before), list((page.root / "out").rglob("*.zip"))) == (2, [])
    assert {path.read_bytes() for path in (page.root / "periods" / "superseded-packs").iterdir()} == before


def test_a_run_that_changes_nothing_leaves_the_pack_and_a_later_observation_outdates_it(page):
    page.run()
    assert page.ask("/periods/pack/download", file=NAME).status_code == 200
    september(page).path("audit/observations.yaml").write_text(NOTES.replace("low", "high"))
    assert "observations have changed since" in page.text("/periods/pack")
    pack_periods(Folder(page.root), BOTH, "en", lambda *_: None)
    assert b"Rating: High" in members(page.root / "out" / NAME)["index.html"]
    assert len(list((page.root / "periods" / "superseded-packs").iterdir())) == 1


def test_a_periods_own_pack_is_not_offered_after_the_auditors_notes_change(page):
    def is_offered():
        digest = hashlib.sha256(september(page).path(runs.PACK).read_bytes()).hexdigest()
        is_shown = digest in page.text("/download", period=SEPTEMBER)
        assert page.ask("/download", period=SEPTEMBER, file=runs.PACK).status_code == (200 if is_shown else 404)
        return is_shown

    before = september(page).path(runs.PACK).read_bytes()
    assert not is_offered()
    assert "observations have changed since the last pack" in page.text("/download", period=SEPTEMBER)
    runs.pack_up(september(page), "en")
    assert is_offered()
    assert [path.read_bytes() for path in (page.root / "periods" / "superseded-packs").iterdir()] == [before]
    september(page).path("audit/observations.yaml").write_text(NOTES.replace("low", "high"))
    assert not is_offered()
    september(page).path("audit/observations.yaml").write_text(NOTES)
    assert is_offered()


def test_a_list_of_periods_gives_each_the_headline_of_its_report(page):
    said = headline(runs.latest(Folder(page.root)).results)
    assert all(said in page.text(address) for address in ("/periods", "/periods/pack"))
