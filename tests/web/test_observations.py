"""The screens Observations and Audit file."""

import html
import io
import os
import re

import pytest

from almcheck.audit.file import audit_file
from almcheck.folder.audit import observations as period
from almcheck.folder.audit import observations_report
from almcheck.folder.periods.latest_run import latest
from almcheck.folder.project import Folder
from almcheck.report.audit.document import Grid
from almcheck.report.audit.parts.observations import observations
from almcheck.report.audit.wording import speaker
from almcheck.web.session import Session
from web.jargon import jargon_in
from web.months import FILES, OCTOBER, OCTOBERS, SEPTEMBER, SETTINGS, WEEK, copy_of, everything, write
from web.page import Page, words

SCREEN = "/audit/observations"
BREACH = "cumulative_mismatch"
pytestmark = pytest.mark.usefixtures("no_pango")


@pytest.fixture(scope="module")
def signed(tmp_path_factory, no_pango_path):
    page = Page(
        write(tmp_path_factory.mktemp("signed"), FILES | {"alm.yaml": SETTINGS.replace("2000000000", "100000000")})
    )
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONPATH", no_pango_path, prepend=os.pathsep)
        page.run()
    assert page.post("/period/sign-off", by="CFO").status_code == 303
    return page.root


@pytest.fixture
def page(signed, tmp_path, monkeypatch):
    """Long work is done in this process, which is quicker, and is remembered as the page remembers it."""
    answers = {}

    def answer(_, key, work, *arguments):
        if key not in answers:
            answers[key] = work(*arguments)
        return answers[key]

    monkeypatch.setattr(Session, "answer", answer)
    return copy_of(signed, tmp_path)


def controls(page, form, **fields):
    """What one card of the screen sends: its hidden marks as they were drawn, and these fields."""
    hidden = re.findall(rf'type="hidden" name="({re.escape(form)}\|[^"]+)" value="([^"]*)"', page.ask(SCREEN).text)
    return {name: html.unescape(value) for name, value in hidden} | {f"{form}|{part}": fields[part] for part in fields}


def save(page, form, **fields):
    return page.post(f"{SCREEN}/save", **controls(page, form, **fields))


def shown(page):
    folder = Folder(page.root)
    return {
        found.id: found for found in period.audit_in(folder, latest(folder), period.evidence_in(folder)).observations
    }


def test_the_step_of_responses_points_to_those_given_in_the_audit(page):
    assert "answered in the audit" not in page.text("/responses")
    save(page, f"o-{BREACH}", response="A line was drawn.")
    assert "answered in the audit" in page.text("/responses")


def test_an_auditor_works_on_a_signed_off_period_and_the_run_stays_fresh(page):
    before = everything(page.root)
    assert "tested again without SEP1" in page.text(SCREEN)
    assert save(page, f"o-{BREACH}", rating="medium", response="A line was drawn.", owner="CFO").status_code == 303
    assert save(page, "new", title="No <b>minutes</b>", effect="1,000", cause="One.\r\n\r\nTwo.").status_code == 303
    assert save(page, "engagement", auditor="Head of Internal Audit").status_code == 303
    now = everything(page.root)
    assert {name for name in now if now[name] != before.get(name)} == {"audit/observations.yaml"}
    assert not latest(Folder(page.root)).changed
    assert "outside this page" not in page.text("/periods")
    assert "No &lt;b&gt;minutes" in page.ask(SCREEN).text
    assert jargon_in(page.text(SCREEN)) == []

    file = audit_file(page.root / "alm.yaml")
    found = {observation.id: observation for observation in file.observations}
    assert (found[BREACH].rating, found[BREACH].responses[0].owner) == ("medium", "CFO")
    assert (found[f"own-{SEPTEMBER}-1"].effect, file.engagement.auditor) == (1000, "Head of Internal Audit")
    page.undo()
    assert "Head of Internal Audit" not in page.ask(SCREEN).text
    assert save(page, f"o-own-{SEPTEMBER}-1", remove="").status_code == 303
    assert "minutes" not in page.ask(SCREEN).text


def test_a_slip_is_shown_at_its_box_and_what_was_typed_stays(page):
    refused = save(page, "new", title="No minutes", effect="a lot")
    assert refused.status_code == 422
    assert "Effect, in rupees: “a lot”: this is not an amount" in words(refused)
    assert 'value="No minutes"' in refused.text
    assert "has no title" in words(save(page, "new", title=" ", cause="Haste."))
    assert "edited elsewhere" in words(save(page, f"o-{BREACH}", rating="low", **{"was-rating": "high"}))
    assert not (page.root / "audit").exists()


def test_a_finding_is_set_apart_and_moved_back(page):
    together = shown(page)[BREACH].checks
    save(page, f"o-{BREACH}", **{f"move:{WEEK}": "apart:"})
    assert shown(page)[f"own-{SEPTEMBER}-1"].checks == [WEEK]
    save(page, f"o-own-{SEPTEMBER}-1", **{f"move:{WEEK}": BREACH})
    found = shown(page)
    assert (found[BREACH].checks, f"own-{SEPTEMBER}-1" in found) == (together, False)


def test_the_file_is_built_goes_stale_and_is_followed_up_next_period(page):
    save(page, "new", title="No minutes", rating="low", cause="Haste.")
    save(page, f"o-{BREACH}", title="September's loan", rating="high", effect="5")
    save(page, "engagement", auditor="Head of Internal Audit", opinion="Not satisfactory.")
    assert "has not been built yet" in page.text("/audit/file")
    assert page.post("/audit/file").status_code == 303
    assert "out of date" not in page.text("/audit/file")
    assert page.ask("/audit/file", file="audit-report.docx").data.startswith(b"PK")
    assert page.ask("/audit/file", file="../../alm.yaml").status_code == 404
    save(page, f"o-{BREACH}", rating="low")
    assert "This audit file is out of date." in page.text("/audit/file")
    page.undo()
    assert "out of date" not in page.text("/audit/file")

    page.post("/periods/start", new_date=OCTOBER)
    assert not (page.root / "audit/file/audit.json").exists()
    assert "out of date" not in page.text("/audit/file", period=SEPTEMBER)
    write(page.root, OCTOBERS | {"alm.yaml": (page.root / "alm.yaml").read_text().replace("TODO", "88")})
    page.run()
    screen = html.unescape(page.ask(SCREEN).text)
    assert "Head of Internal Audit" in screen
    assert "Not satisfactory." not in screen
    assert "September's loan Closed" in page.text(SCREEN)
    assert "No minutes Still open" in page.text(SCREEN)
    assert "changed after its audit file" not in page.text(SCREEN)
    assert "Carried forward from 30 September 2026: the title, the rating and the cause." in page.text(SCREEN)
    save(page, f"o-own-{SEPTEMBER}-1", cause="No secretary.")
    assert "Carried forward from 30 September 2026: the title and the rating." in page.text(SCREEN)
    assert jargon_in(page.text(SCREEN)) == []
    save(page, f"o-own-{SEPTEMBER}-1", keep="on")
    assert "Carried forward" not in page.text(SCREEN)
    page.post(f"{SCREEN}/save", SEPTEMBER, **{"new|title": "An afterthought"})
    assert "changed after its audit file was built" in page.text(SCREEN)
    save(page, f"o-own-{SEPTEMBER}-1", closed="They are kept now.")
    assert "No minutes Closed" in page.text(SCREEN)
    closed = {earlier.title for earlier in audit_file(page.root / "alm.yaml").earlier if earlier.status == "closed"}
    assert {"No minutes", "September's loan"} <= closed


def test_the_record_of_an_audit_made_elsewhere_is_given_only_if_it_is_earlier(page):
    observations_report.build(Folder(page.root), "en")
    record = (page.root / "audit/file/audit.json").read_bytes()

    def give(content):
        return page.post(f"{SCREEN}/save", record=(io.BytesIO(content), "last.json"))

    assert "is not before 30 September 2026" in words(give(record))
    assert give(record.replace(SEPTEMBER.encode(), b"2026-06-30")).status_code == 303
    assert "First raised for 30 June 2026" in page.text(SCREEN)


def test_results_that_are_out_of_date_are_not_audited(page):
    write(page.root, OCTOBERS)
    assert "Rate or edit it" not in page.text(SCREEN)
    assert "no results that are up to date" in words(page.post("/audit/file"))


def test_the_audit_stays_with_its_date_when_the_date_is_changed_by_hand(page):
    save(page, "new", title="No minutes")
    observations_report.build(Folder(page.root), "en")
    page.post("/period/reopen", by="CFO", reason="To go on in place.")
    write(page.root, OCTOBERS | {"alm.yaml": (page.root / "alm.yaml").read_text().replace(SEPTEMBER, OCTOBER)})
    page.run()
    assert (page.root / "periods" / SEPTEMBER / "audit/file/audit-report.docx").is_file()
    assert "No minutes Still open" in page.text(SCREEN)
    assert page.ask(SCREEN, lang="hi").status_code == 200


def test_all_that_was_edited_is_saved_together_or_stays_in_its_boxes(page):
    edited = controls(page, f"o-{BREACH}", withdrawn="It was waived.") | controls(page, "new", title="No minutes")
    refused = page.post(f"{SCREEN}/save", **edited, **controls(page, "engagement", report_date="2020-01-01"))
    assert "dated before the reporting date" in words(refused)
    assert ('value="It was waived."' in refused.text, 'value="No minutes"' in refused.text) == (True, True)
    assert not (page.root / "audit").exists()
    page.post(f"{SCREEN}/save", **edited, **{"new|effect": "2.5 crore"})
    found = shown(page)
    assert (found[BREACH].withdrawn, found[f"own-{SEPTEMBER}-1"].effect) == ("It was waived.", 25_000_000)


def test_text_whose_finding_is_gone_is_shown_and_can_be_moved_or_deleted(page):
    gone = ["vouching.the_dates", "vouching.the_amount", "missing.trading_book"]
    for name in gone:
        page.post(f"{SCREEN}/save", **{"gone|id": name, "gone|cause": f"Cause {gone.index(name)}."})
    assert "the documents: the dates Cause Cause 0." in page.text(SCREEN)
    assert "is not in the report" in page.text("/audit/file")
    assert jargon_in(page.text(SCREEN)) == []
    save(page, f"s-{gone[0]}", to=BREACH)
    assert "words of its own" in words(save(page, f"s-{gone[1]}", to=BREACH))
    save(page, f"s-{gone[1]}", to="apart:")
    save(page, f"s-{gone[2]}", remove="")
    found = shown(page)
    assert (found[BREACH].cause, found[f"own-{SEPTEMBER}-1"].cause) == ("Cause 0.", "Cause 1.")
    assert "not in the report" not in page.text(SCREEN)


def test_the_screen_rounds_a_shortfall_up_as_the_report_does(page):
    folder = Folder(page.root)
    file = period.audit_in(folder, latest(folder), period.evidence_in(folder))
    rows = next(block for block in observations(file, with_list=False) if isinstance(block, Grid)).rows
    say = speaker(file.results, "en")
    (condition,) = [line.cells[1] for line in rows if line.cells[0][0].text == "Condition"]
    assert all(" ".join(say(paragraph.text).split()) in page.text(SCREEN) for paragraph in condition)
