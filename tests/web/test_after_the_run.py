"""Steps 5 to 9."""

import html
import re
import shutil
import zipfile
from datetime import date

import pytest

import almcheck
from almcheck.folder.project import Folder
from almcheck.folder.responses import accept
from almcheck.pack.build import pack
from almcheck.report.sections import sections
from almcheck.web.jobs import Job
from lender import own_rulebook
from web.page import LENDER, Page, on_copy, words
from web.work import dies, lingers

FINDING = "policy.limits.stock_ratios"


@pytest.fixture(scope="module")
def finished(tmp_path_factory):
    page = on_copy(LENDER, tmp_path_factory.mktemp("finished"))
    (page.root / "policy.yaml").write_text("approved: {by: Board, date: 2026-04-01}\n")
    return page.run().root


@pytest.fixture
def page(finished, tmp_path):
    return on_copy(finished, tmp_path)


def test_a_folder_that_has_results_opens_at_its_verdict_and_every_section_is_drawn(page):
    assert page.ask("/").location.startswith("/verdict")
    links = set(re.findall(r'href="(/(?:section|check)[^"]+)"', page.ask("/verdict").text))
    assert len(links) > 20
    for link in map(html.unescape, links):
        answer = page.client.get(link, "http://127.0.0.1:8123")
        assert (answer.status_code, ' style="' in answer.text) == (200, False), link


@pytest.mark.parametrize(
    ("name", "called"),
    [
        ("loans.csv", "loans.csv"),
        ("alm.yaml", "the settings"),
        ("policy.yaml", "the Board's limits and assumptions"),
        ("loans_heads.csv", "the heads"),
    ],
)
def test_results_do_not_speak_for_files_that_have_changed(page, name, called):
    assert page.ask("/download", file="out/report.pdf").data.startswith(b"%PDF")
    with (page.root / name).open("a") as file:
        file.write("\n")
    assert f"These results are out of date. Changed since the run: {called}." in page.text("/verdict")
    assert page.ask("/download", file="out/report.pdf").status_code == 404


def test_a_report_from_other_results_or_in_another_language_is_not_offered(page):
    assert page.ask("/download", file="out/report.pdf", lang="hi").status_code == 404
    (page.root / "out" / "report.pdf").write_bytes(b"%PDF of some other run")
    assert page.ask("/download", file="out/report.pdf").status_code == 404


def test_a_refusal_stands_beside_its_cell_and_the_last_results_stay(page):
    deposits, before = page.root / "deposits.txt", (page.root / "out" / "results.json").read_bytes()
    deposits.write_text(deposits.read_text().replace("|08/07/2031|", "||"))
    page.ask("/run", "POST")
    page.session.run.wait(120)
    for path in ("/run", "/columns/3"):
        drawn = page.ask(path).text
        assert re.search(r'<td>Quarterly</td><td class="bad"></td>', drawn), words(page.ask(path))
    assert (page.root / "out" / "results.json").read_bytes() == before


def test_a_run_can_be_cancelled(page):
    shutil.rmtree(page.root / "out")
    page.ask("/run", "POST")
    assert page.ask("/progress", run=1).json["working"]
    page.ask("/cancel", "POST", run=1)
    assert "The run was cancelled" in page.text("/run")
    assert list(page.root.rglob("*.part")) + list(page.root.rglob("results.json")) == []


def test_work_that_dies_is_no_verdict_and_work_that_is_cancelled_clears_up(tmp_path):
    dead, slow = Job(dies), Job(lingers, tmp_path / "draft")
    dead.wait(120)
    assert (dead.state, "no verdict was reached" in str(dead.refusal)) == ("refused", True)
    while slow.share != 0.25 and slow.state == "working":
        slow.wait(0.05)
    slow.cancel()
    assert (slow.state, list(tmp_path.iterdir())) == ("cancelled", [])


def test_a_response_is_carried_forward_while_its_finding_stands(page, no_pango):
    typed = {
        f"response:{FINDING}": "To the Board\r\nin January.",
        f"owner:{FINDING}": "CFO",
        f"due:{FINDING}": "2026-10-01",
    }
    assert page.submit("/responses", typed, stay="").status_code == 303
    settings = page.root / "alm.yaml"
    given = almcheck.check(settings).responses[FINDING]
    assert dict(given) == {
        "response": "To the Board\nin January.",
        "owner": "CFO",
        "due": date(2026, 10, 1),
        "given_for": date(2026, 9, 30),
    }

    page.submit("/files", as_of="2026-10-02")
    page.run().submit("/responses", stay="")
    (row,) = next(one for one in sections(almcheck.check(settings)) if one.id == "responses").tables[0].rows
    assert (row.cells[2].note, row.cells[4].note) == ("Carried forward from 30 September 2026.", "Overdue")

    page.submit("/files", as_of="2026-09-29")
    assert almcheck.check(settings).responses == {}
    page.submit("/files", as_of="2026-10-01")
    page.submit("/figures", {"policy:limits.stock_ratios.commercial_paper_to_total_assets": "5"}, stay="")
    assert almcheck.check(settings).responses == {}


def test_an_owner_without_a_response_is_refused(page):
    assert "and no response" in words(page.submit("/responses", {f"owner:{FINDING}": "CFO"}, stay=""))
    assert not (page.root / "responses.yaml").exists()


def test_a_pseudonymised_pack_hides_the_accounts_that_a_response_names(page, tmp_path, no_pango):
    page.submit("/responses", {f"response:{FINDING}": "We repay TL/01 first."}, stay="")
    pack(page.root / "alm.yaml", tmp_path / "pack.zip", key=b"sixteen letters!")
    with zipfile.ZipFile(tmp_path / "pack.zip") as packed:
        assert b"We repay" in packed.read("report.html")
        assert [name for name in packed.namelist() if b"TL/01" in packed.read(name)] == []


def test_a_deal_starts_with_the_heads_that_the_rulebook_names(page):
    def chosen(field):
        choices = re.search(rf'<select id="{field}".*?</select>', page.ask("/what-if").text, re.S)[0]
        return re.findall(r'value="(\w+)" selected', choices)

    assert (chosen("new-head"), chosen("new-through")) == (["term_borrowings"], ["cash"])
    settings = page.root / "alm.yaml"
    shipped = re.search(r"^rulebook: (\S+)", settings.read_text(), re.M)[1]
    ours = own_rulebook(page.root, shipped, head_roles={"cash": "bank_current_accounts", "usual_funding": ["bonds"]})
    settings.write_text(settings.read_text().replace(f"rulebook: {shipped}", f"rulebook: {ours}"))
    assert chosen("new-head") == ["bonds"]
    assert chosen("new-through") == chosen("close-through") == ["bank_current_accounts"]


def test_nothing_is_shown_before_a_run(tmp_path):
    for path in ("/verdict", "/what-if", "/responses", "/download", "/figure"):
        assert Page(tmp_path).ask(path).location.startswith("/run")


def test_an_acceptance_lapses_when_the_doubts_figures_change(page):
    def doubt(head):
        page.submit("/heads", {"0:head:CF": head})
        results = almcheck.check(page.root / "alm.yaml")
        return results.check("data.trial_balance"), results.check("data.reliable").status

    seen, _ = doubt("bills_purchased")
    for one in (one for one in almcheck.check(page.root / "alm.yaml").checks if one.grave and one.status == "flag"):
        accept(Folder(page.root), one, "Construction finance is bills.")
    assert (seen.grave, doubt("bills_purchased")[1]) == (True, "pass")
    page.submit("/heads", {"0:head:LAP": "bills_purchased"})
    lapsed, reliable = doubt("bills_purchased")
    assert (lapsed.accepted, reliable, "was accepted when" in lapsed.message) == (None, "not_evaluated", True)


def test_a_file_that_served_an_earlier_date_is_named_if_it_is_read_again(page):
    page.drop({"loans.csv": (page.root / "loans.csv").read_text() + "\n"})
    page.submit("/files", as_of="2026-12-31")
    said = page.text("/run")
    assert "The same as for an earlier date: borrowings.csv, deposits.txt, trial_balance.csv." in said
    assert "not used" not in said
