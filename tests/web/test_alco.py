"""The meeting's paper on the page, and a scenario that is tried there."""

import io
import re
import shutil

import pytest
from openpyxl import load_workbook

import almcheck
from almcheck.folder.project import Folder
from almcheck.folder.stresses.drafts import draft_from
from almcheck.folder.stresses.parts import Condition
from almcheck.folder.stresses.saving import save_stress, scenarios_with
from almcheck.web.alco import scenarios
from almcheck.web.deal_worker import scenario_worker
from almcheck.workflows.publish import publish
from almcheck.workflows.scenario_trial import KeptSums
from web.alco_pages import ACCOUNTS, POLICY, Form, lender, opened, policy_of
from web.own_forms import files_in
from web.page import Page, words
from web.test_every_fault import links_in, main_part, our_jargon

pytestmark = pytest.mark.usefixtures("module_without_pango")
TRY = "/alco/scenarios/try"


@pytest.fixture(autouse=True, scope="module")
def _no_process_is_left():
    yield
    scenario_worker.stop()


def built(page, period=None, **fields):
    answer = page.post("/alco/paper", period, **fields)
    return opened(page, answer.location) if answer.status_code == 303 else answer


def test_a_scenario_is_tried_in_a_signed_off_period_and_nothing_is_written(tmp_path):
    page = lender(tmp_path).run()
    page.post("/period/sign-off", by="Head of Treasury")
    before = files_in(page)
    form = Form(page, TRY, of="run")
    said = form.run({"moves.0.share_pct": "15"})
    # 15 goes at once, which leaves 15 for the 20 that is due on day 10.
    assert re.search(r"As it was 39 9 Nov 2026 39 9 Nov 2026 30 Pass", said)
    assert re.search(r"As tried 9 10 Oct 2026 9 10 Oct 2026 30 Breach", said)
    assert our_jargon(main_part(form.answer), {}) == []
    assert 'href="#failing-days"' in form.answer.text
    account = next(link for link in links_in(form.answer.text) if link.startswith("/account"))
    assert "CP-1" in words(opened(page, account))

    process = scenario_worker.process_id
    assert "As tried 0 1 Oct 2026" in form.run({"moves.0.share_pct": "31"})
    assert scenario_worker.process_id == process
    assert "is signed off" in words(form.send(keep="").answer)
    assert files_in(page) == before


def test_a_shipped_scenario_is_changed_kept_and_given_back(tmp_path):
    page = lender(tmp_path)
    form = Form(page, TRY, of="early-withdrawals")
    assert 'id="moves.0.share_pct-error"' in form.send({"moves.0.share_pct": "150"}).answer.text
    form.save({"moves.0.share_pct": "15"}, keep="")
    assert almcheck.check(page.root / "alm.yaml").survival["early-withdrawals"].days == 9
    assert "Go back to the rulebook's" in page.text("/alco/scenarios")
    assert "withdrawn at once (as changed)" in page.text("/alco/scenarios")
    page.post("/alco/scenarios", remove="early-withdrawals")
    assert policy_of(page) == POLICY
    page.undo()
    assert "share_pct: 15" in policy_of(page)


def test_a_try_can_be_cancelled_and_keeps_what_was_typed(tmp_path, monkeypatch):
    page = lender(tmp_path)
    scenario_worker.stop()
    monkeypatch.setattr(scenarios, "_SECONDS_WORTH_WAITING", 0)
    form = Form(page, TRY, of="run").send({"moves.0.share_pct": "17"})
    ticket = re.search(r"tried=(\w+)", form.answer.location)[1]
    assert "data-poll" in page.ask(TRY, of="run", tried=ticket).text
    stopped = opened(page, page.ask("/alco/scenarios/cancel", "POST", of="run", tried=ticket).location)
    assert ('value="17"' in stopped.text, scenario_worker.process_id) == (True, None)


def test_every_try_on_kept_sums_gives_what_a_run_gives_once_it_is_kept(tmp_path):
    """Each shipped scenario at other sizes, and with a condition that the first reading knew nothing of."""
    page = lender(tmp_path / "tried")
    kept = KeptSums(page.root / "alm.yaml")
    shipped = [stress for stress in Folder(page.root).rulebook.stresses if stress.recalls or stress.sales]
    for number, stress in enumerate([*shipped[:2], *Folder(page.root).rulebook.stresses[2:4]]):
        draft = draft_from(stress)
        for kind, _, part in draft.each_part():
            part.values |= {"share_pct": "37"} if "share_pct" in part.values else {}
            if kind == "recalls":
                part.values |= {"largest": "1", "rows_from_crore": "25"}
            if number % 2:
                part.conditions["months_to_maturity_date"] = Condition(bounds={"under": "37"})
        stresses, name = scenarios_with(Folder(page.root), None, draft)
        tried = kept.trial(stresses).after
        copy = shutil.copytree(page.root, tmp_path / str(number))
        save_stress(Folder(copy), None, draft)
        run = almcheck.check(copy / "alm.yaml")
        assert name in tried.survival
        assert (tried.survival, tried.challenge.stresses) == (run.survival, run.challenge.stresses)


def test_the_paper_follows_the_periods_and_leads_to_the_accounts(tmp_path):
    plan = "contingency_funding: [{id: parent, amount: 5, kind: other, haircut_pct: 0, days_to_draw: 3}]\n"
    page = lender(tmp_path, POLICY + plan)
    september = built(page, last="none")
    assert "39 days" in words(september)
    assert our_jargon(main_part(page.ask("/alco/paper")), {}) == []
    day = next(iter(links_in(september.text[september.text.index("<svg") : september.text.index("</svg>")])))
    assert re.match(r"/figure\?of=survival\.[\w-]+\.day\.\d+&", day)
    assert "CP-2 accounts.csv" in words(opened(page, re.sub("of=[^&]+", "of=survival.base.day.40", day)))

    assert page.post("/periods/start", new_date="2026-10-31").status_code == 303
    assert policy_of(page) == POLICY + plan
    assert "Build the paper" in page.text("/alco/paper")
    (page.root / "accounts.csv").write_text(ACCOUNTS.replace("2026-10-10", "2026-11-20"))
    (page.root / "alm.yaml").write_text((page.root / "alm.yaml").read_text().replace("TODO", "80"))
    october = built(page, last=page.form("/alco/paper")["last"])
    assert "As of 31 October 2026, beside 30 September 2026" in words(october)
    assert "out of date" not in words(october)
    download = page.ask("/alco/paper", file="alco-tables.xlsx")
    assert "alco-tables-2026-10-31.xlsx" in download.headers["Content-Disposition"]
    assert load_workbook(io.BytesIO(download.data)).sheetnames

    earlier = Page(page.root).text("/alco/paper", period="2026-09-30")
    assert ("As of 30 September 2026" in earlier, "out of date" in earlier) == (True, False)
    (page.root / "periods/2026-09-30/policy.yaml").write_text(POLICY)
    assert "This paper is out of date" in page.text("/alco/paper")


def test_the_last_period_may_be_a_file_and_a_bad_one_spoils_nothing(tmp_path):
    last = lender(tmp_path / "last").root
    (last / "alm.yaml").write_text((last / "alm.yaml").read_text().replace("2026-09-30", "2026-06-30"))
    publish(last / "alm.yaml", last / "out", ["json"])
    page = lender(tmp_path / "now")
    results = (io.BytesIO((last / "out/results.json").read_bytes()), "june.json")
    assert "beside 30 June 2026" in words(built(page, file=results))
    said = words(built(page, file=(io.BytesIO(b"name: x"), "notes.txt")))
    assert "The paper was not built notes.txt: is damaged" in said
    assert "beside 30 June 2026" in said
    assert "beside 30 June 2026" in words(built(page, last=page.form("/alco/paper")["last"]))


def test_an_empty_folder_is_told_what_to_do_first(tmp_path):
    for path in ("/alco/paper", "/alco/scenarios", "/alco/plan/new"):
        assert "none has been added yet" in Page(tmp_path).text(path)
