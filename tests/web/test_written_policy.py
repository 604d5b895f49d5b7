"""The screen “Written policy”, from an empty folder to the year after."""

import io
import re
from types import SimpleNamespace

import openpyxl
import pytest

from almcheck.folder.omissions import omissions
from almcheck.folder.periods.latest_run import latest
from almcheck.folder.project import Folder
from almcheck.folder.questions import returns_of
from web.page import Page, words
from written_policies import as_word

SCREEN = "/audit/written-policy"
STRESS = "Each quarter ALCO shall run stress tests on liquidity."
POLICY = [
    "# 4. Limits",
    "The cumulative mismatch up to 1 year shall not exceed 30% of cumulative outflows.",
    "The LCR shall be at least 110%. ALCO is chaired by the Managing Director.",
    "As per RBI, the cumulative mismatch in the 1-7 days bucket shall not exceed 10%.",
    STRESS,
]
YEAR = "limits.cumulative_mismatch.1y"


class ReadHere(SimpleNamespace):
    """In place of a child process, which takes a second to start."""

    def __init__(self, work, *arguments):
        super().__init__(state="done", result=work(*arguments, None), wait=lambda seconds: None)


@pytest.fixture
def page(tmp_path, monkeypatch):
    monkeypatch.setattr("almcheck.web.session.Job", ReadHere)
    page = Page(tmp_path)
    assert page.post(f"{SCREEN}/lender", name="Sample", kind="hfc", as_of="2026-09-30").status_code == 303
    return page


def add(page, parts=POLICY):
    content = parts if isinstance(parts, bytes) else as_word(parts)
    return page.post(f"{SCREEN}/document", document=(io.BytesIO(content), "policy.docx"))


def policy(page):
    return Folder(page.root).policy.data


def save(page, changes, reader="Auditor"):
    values = page.form(SCREEN)
    for name, value in (changes | {"reader": reader}).items():
        values.setlist(name, [] if value is None else [value])
    return page.ask(SCREEN, "POST", values)


def stress_duty(page):
    return next(name for name, entry in policy(page)["duties"].items() if STRESS in str(entry))


def test_figures_are_confirmed_corrected_and_rejected_and_that_can_be_undone(page):
    assert add(page).status_code == 303
    proposed = policy(page)
    assert set(proposed["written"]["proposed"]) == {YEAR, "limits.lcr", "alco.chair"}
    assert save(page, {}, reader="").status_code == 303
    assert policy(page) == proposed
    decisions = {YEAR: "confirm", f"{YEAR}:1y": "28", "limits.lcr": "reject", "doubted-0": "confirm"}
    assert save(page, decisions).status_code == 303
    saved = policy(page)
    assert {bucket: str(limit) for bucket, limit in saved["limits"].pop("cumulative_mismatch").items()} == {
        "1y": "28",
        "7d": "10",
    }
    assert not saved["limits"]
    assert set(saved["written"]["proposed"]) == {"alco.chair"}
    assert saved["written"]["confirmed"]["by"] == "Auditor"
    assert page.form(SCREEN)["limits.lcr"] == "reject"
    page.undo()
    assert policy(page) == proposed
    assert page.form(SCREEN)["limits.lcr"] == ""


@pytest.mark.parametrize(
    ("changes", "reader", "says"),
    [
        ({YEAR: "confirm"}, "", "whoever read the policy"),
        ({YEAR: "confirm", f"{YEAR}:1y": "lots"}, "Auditor", "not a per cent"),
        ({f"{YEAR}:1y": "28"}, "Auditor", "changed, but not confirmed"),
        ({"duty:contingency_plan": "met"}, "Auditor", "passage shows where"),
    ],
)
def test_a_faulty_form_saves_nothing(page, changes, reader, says):
    add(page)
    before = policy(page)
    answer = save(page, changes, reader)
    assert answer.status_code == 422
    assert says in words(answer)
    assert policy(page) == before


def test_a_typed_figure_is_shown_beside_the_proposal_and_outlives_its_rejection(page):
    page.submit("/figures", {"policy:limits.lcr.min_pct": "120"}, stay="")
    add(page)
    assert "Until now: 120%" in page.text(SCREEN)
    assert "limits.lcr" in policy(page)["written"]["proposed"]
    save(page, {"limits.lcr": "reject"})
    assert str(policy(page)["limits"]["lcr"]["min_pct"]) == "120"
    assert "limits.lcr" not in policy(page)["written"]["proposed"]


def test_findings_reach_the_table_and_lapse_with_the_next_document(page):
    add(page)
    duty = stress_duty(page)
    typed = {"duty:contingency_plan": "partly_met", "duty:contingency_plan:words": "<b>A plan</b> is kept."}
    assert save(page, {f"duty:{duty}": "met", "limits.lcr": "confirm", **typed}).status_code == 303
    assert policy(page)["duties"]["contingency_plan"]["passages"] == [{"words": "<b>A plan</b> is kept."}]
    assert "<b>A plan" not in page.ask(SCREEN).text
    workbook = openpyxl.load_workbook(io.BytesIO(page.ask(f"{SCREEN}/download", file="policy-checklist.xlsx").data))
    assert "Met" in [cell.value for row in workbook["Checklist"] for cell in row]

    add(page, [STRESS, "The LCR shall be at least 115%."])
    renewed = policy(page)
    assert set(renewed["written"]) == {"document", "sha256", "proposed"}
    assert not any("finding" in entry for entry in renewed["duties"].values())
    shown = page.text(SCREEN)
    assert "Under the earlier document: Met." in shown
    assert "Until now: 110%" in shown


def downloaded(page):
    workbook = openpyxl.load_workbook(io.BytesIO(page.ask(f"{SCREEN}/download", file="policy-checklist.xlsx").data))
    return " ".join(str(cell.value) for sheet in workbook for row in sheet for cell in row if cell.value)


def test_the_next_documents_figures_take_the_place_of_the_confirmed_ones(page):
    add(page, [*POLICY, "The Board approved this policy on 30 June 2026."])
    save(page, {YEAR: "confirm", "approved": "confirm"})
    add(page, ["The Board approved this policy on 15 March 2017.", POLICY[1].replace("30%", "95%")])
    shown = downloaded(page)
    assert all(words in shown for words in ("The policy of Sample", "15 March 2017, more than", "too wide"))
    assert "This figure is from the earlier document" in shown
    assert not any(words in shown for words in ("30%", "June 2026", "Confirmed by"))


def test_findings_on_unchanged_passages_are_offered_again_and_count_once_saved(page):
    add(page)
    duty = stress_duty(page)
    save(page, {f"duty:{duty}": "met"})
    add(page, [*POLICY, "This is the second edition."])
    assert "finding" not in policy(page)["duties"][duty]
    assert page.form(SCREEN)[f"duty:{duty}"] == "met"
    assert save(page, {}, reader="").status_code == 422
    save(page, {})
    assert policy(page)["duties"][duty]["finding"] == "met"
    add(page, [STRESS.replace("quarter", "year")])
    assert page.form(SCREEN)[f"duty:{duty}"] == ""


def test_a_name_with_nothing_decided_is_not_kept(page):
    add(page)
    save(page, {})
    assert "confirmed" not in policy(page)["written"]


def test_a_change_in_step_4_must_be_confirmed_again(page):
    add(page)
    save(page, {YEAR: "confirm", "limits.lcr": "confirm"})
    assert "has no place for" not in page.text("/figures")
    page.submit("/figures", {f"policy:{YEAR}": "20", "policy:limits.cumulative_mismatch.6m": "15"}, stay="")
    typed = "limits.cumulative_mismatch.6m"
    assert [page.form(SCREEN)[key] for key in (YEAR, typed, "limits.lcr")] == ["", "", "confirm"]
    save(page, {typed: "confirm"})
    assert set(policy(page)["written"]["proposed"]) == {YEAR, "alco.chair"}
    assert page.form(SCREEN)[typed] == "confirm"


@pytest.mark.parametrize("screen", ["observations", "sample", "file", "form"])
def test_every_screen_of_the_audit_has_its_tabs_before_any_run(page, tmp_path_factory, screen):
    for folder in (page, Page(tmp_path_factory.mktemp("empty"))):
        assert "/audit/observations" in folder.ask("/files").text
        answer = folder.ask(f"/audit/{screen}")
        assert (answer.status_code, "Parts of the audit" in answer.text) == (200, True)


def test_a_change_of_lender_is_no_dead_end_even_with_a_typed_limit(page):
    page.submit("/figures", {"policy:limits.cumulative_mismatch.1m": "20"}, stay="")
    add(page)
    save(page, {YEAR: "confirm"})
    page.drop({"book.csv": "id,head,amount,maturity_date\nA,cash,100,\n"})
    page.submit("/files", kind="bank")
    assert set(Folder(page.root).settings.prepare) <= set(returns_of(Folder(page.root)))
    assert page.submit("/figures", {"policy:limits.cumulative_mismatch.1m": ""}, stay="").status_code == 303
    assert page.post(f"{SCREEN}/document", held="documents/policy.docx").status_code == 303
    assert page.form(SCREEN)[YEAR] == ""


def test_a_refused_document_changes_nothing_and_a_changed_one_is_told(page):
    add(page)
    before = policy(page)
    assert "Rich Text" in words(add(page, rb"{\rtf1}"))
    assert policy(page) == before
    (page.root / before["written"]["document"]).write_bytes(as_word([STRESS]))
    assert "has changed since it was read" in page.text(SCREEN)


def test_a_document_among_the_files_leads_here(page):
    page.drop({"policy.docx": as_word(POLICY)})
    assert "Read it as the written policy" in page.text("/files")
    assert page.post(f"{SCREEN}/document", held="policy.docx").status_code == 303
    assert policy(page)["written"]["document"] == "policy.docx"
    assert "Read it as the written policy" not in page.text("/files")
    assert SCREEN in page.ask("/figures").text


def test_accounts_can_be_added_afterwards_and_no_check_passes_on_a_proposal(page):
    add(page)
    page.drop({"book.csv": "id,head,amount,maturity_date\nA,cash,100,\nB,bonds,50,2027-03-31\n"})
    assert page.submit("/files").status_code == 303
    checks = {check.id: check.status for check in latest(Folder(page.run().root)).results.checks}
    assert checks["board.cumulative_mismatch.1y"] == "not_evaluated"
    assert re.search(f'href="{SCREEN}[^"]*#figures">Confirm it', page.ask("/verdict").text)
    save(page, {YEAR: "confirm"})
    checks = {check.id: check.status for check in latest(Folder(page.run().root)).results.checks}
    assert checks["board.cumulative_mismatch.1y"] == "pass"


def test_after_a_change_of_rulebook_the_document_is_read_again(page):
    add(page)
    assert page.submit("/files", kind="bank").status_code == 303
    assert "read the document again" in page.text(SCREEN)
    assert page.post(f"{SCREEN}/document", held="documents/policy.docx").status_code == 303
    assert "Asset-liability management of NBFCs" not in page.text(SCREEN)
    assert page.form(SCREEN)[f"{YEAR}:1y"] == "30"


def test_a_denial_and_a_lead_are_shown_unticked_and_a_glide_path_follows_the_reporting_date(page):
    parts = [
        "The LCR shall be at least 105% from 1 April 2026 and 115% from 1 October 2026.",
        "The Company has no contingency funding plan.",
        "We borrow from many sources and across tenors, and stay in touch with fund providers.",
    ]
    add(page, parts)
    assert str(policy(page)["limits"]["lcr"]["min_pct"]) == "105"
    shown = words(page.ask(SCREEN))
    assert "Seems to deny the duty:" in shown
    assert "Not found. A weaker lead:" in shown
    save(page, {})
    assert set(policy(page)["duties"]["contingency_plan"]) == {"note"}
    assert "diversified_funding" not in policy(page)["duties"]
    save(page, {"duty:diversified_funding": "met", "duty:diversified_funding:passage-0": "on"})
    assert policy(page)["duties"]["diversified_funding"]["passages"] == [{"words": parts[2]}]


def test_a_word_file_is_offered_as_the_policy_and_is_not_called_an_archive(tmp_path):
    (tmp_path / "policy.docx").write_bytes(as_word(POLICY))
    shown = Page(tmp_path).text("/files")
    assert "Read it as the written policy" in shown
    assert "zip archive" not in shown


def test_a_policy_that_was_replaced_is_not_warned_of_as_unused(page):
    (page.root / "policy.docx").write_bytes(content := as_word(POLICY))
    assert omissions(Folder(page.root)).unused == ["policy.docx"]
    add(page, content)
    add(page, [STRESS, "The LCR shall be at least 115%."])
    assert omissions(Folder(page.root)).unused == []
