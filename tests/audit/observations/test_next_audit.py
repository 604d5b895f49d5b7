"""The next audit tells a mended limit from a moved one, and the auditor's earlier words from today's."""

from datetime import date

import pytest

from almcheck.audit.file import audit_file
from almcheck.audit.observations.record import as_content, record_of
from almcheck.audit.publishing import publish_audit
from almcheck.intake.responses import read_answers
from almcheck.model.refusal import Refusal
from almcheck.report.audit.document import Grid, Paragraph
from almcheck.report.audit.parts.draft import left_to_write
from almcheck.report.audit.parts.earlier import earlier_in_summary, earlier_observations
from almcheck.report.audit.parts.limits import limits
from almcheck.report.audit.parts.observations import observations
from audited import WEEK, audited, book, by_id, holding, rows
from lender import row

SEPTEMBER = date(2026, 9, 30)
OCTOBER = date(2026, 10, 31)
BREACH = "cumulative_mismatch"
PAPER = "stock_ratio.commercial_paper_to_total_assets"
DIARY = {"id": BREACH, "title": "A put was missed", "rating": "high", "cause": "No diary.", "response": "Agreed."}
ENGAGEMENT = {"scope": "The September quarter.", "opinion": "Except for observation 1, all is well."}


def paper_limit(per_cent):
    return {"limits": {"stock_ratios": {"commercial_paper_to_total_assets": per_cent}}}


def recorded(file, folder):
    (folder / "audit.json").write_bytes(as_content(record_of(file, {})))
    return folder / "audit.json"


def printed(blocks):
    paragraphs = []
    for block in blocks:
        cells = [cell for line in block.rows for cell in line.cells] if isinstance(block, Grid) else [[block]]
        paragraphs += [paragraph for cell in cells for paragraph in cell if isinstance(paragraph, Paragraph)]
    return " ".join(str(paragraph.text) for paragraph in paragraphs)


@pytest.fixture(scope="module")
def september(tmp_path_factory):
    folder = tmp_path_factory.mktemp("september")
    notes = {"engagement": ENGAGEMENT, "observations": [DIARY]}
    return recorded(audit_file(book(folder, notes=notes, policy=paper_limit(5))), folder)


def october(folder, previous, *entries, paper=100, put="", limit=5, more=(), engagement=None, as_of=OCTOBER):
    positions = [*rows(put), *more]
    positions[3] = row("commercial_paper", paper, "2027-06-30", id="CP-1", coupon=7, frequency=0)
    notes = {"observations": list(entries), "engagement": engagement}
    return audit_file(book(folder, positions, notes, policy=paper_limit(limit), as_of=as_of), previous=previous)


def earlier(file, name):
    return next(old for old in file.earlier if old.id == name)


def test_a_limit_that_was_only_loosened_stays_open_until_the_auditor_closes_it(tmp_path, september):
    file = october(tmp_path, september, limit=15)
    old = earlier(file, PAPER)
    assert (old.status, file.results.check(f"board.{PAPER}").status) == ("open", "pass")
    assert (
        "10% against a limit of 5% on 30 September 2026. It is now 10% against 15%. The limit has moved, and the "
        "earlier one would still be broken."
    ) in printed(earlier_observations(file))
    november = october(tmp_path / "next", recorded(file, tmp_path), limit=15, as_of=date(2026, 11, 30))
    assert earlier(november, PAPER).status == "open"
    closed = earlier(october(tmp_path, september, {"id": PAPER, "closed": "The Board agreed."}, limit=15), PAPER)
    assert (closed.status, "loosened" in closed.says) == ("closed", True)


def test_one_that_meets_its_earlier_limit_is_closed_and_an_idle_limit_is_not_said_to_pass(tmp_path, september):
    file = october(tmp_path, september, paper=40, limit=15, more=[row("capital", 60, id="EQ2")])
    assert earlier(file, PAPER).says == "Its tests pass on this date."
    assert file.results.check(WEEK).nothing_to_test
    assert "nothing to test" in earlier(file, BREACH).says


def test_earlier_words_are_marked_and_another_account_is_another_reason(tmp_path, september):
    loan = [
        row("bonds", 400, "2026-11-03", id="TL-1", coupon=9),
        row("term_loans", 400, "2031-03-31", id="L2", coupon=9),
    ]
    file = october(tmp_path, september, DIARY | {"title": "A loan fell due"}, more=loan, engagement=ENGAGEMENT)
    now = by_id(file)[BREACH]
    assert now.carried == dict.fromkeys(["rating", "cause", "response"], SEPTEMBER)
    assert file.engagement.carried == dict.fromkeys(ENGAGEMENT, SEPTEMBER)
    assert now.responses[0].given_for == SEPTEMBER
    assert "carried forward in 1 observation and the engagement" in left_to_write(file)[-1]
    assert "No diary. [Carried forward from 30 September 2026." in printed(observations(file, with_list=False))
    says = earlier(file, BREACH).says
    assert ("another reason" in says, "turned on NCD-1" in says, "turns on TL-1" in says) == (True, True, True)
    assert "NCD-1 (Rs 500.00 crore)" in printed(earlier_observations(file))
    assert "Rated high and still open: “A put was missed”" in earlier_in_summary(file, with_all=True)

    today = {"written_for": OCTOBER}
    kept = october(tmp_path, september, DIARY | today, put="2026-11-03", engagement=ENGAGEMENT | today)
    assert not any("carried" in lacking for lacking in left_to_write(kept))
    assert earlier(kept, BREACH).says == "It is found again on this date."


def test_a_withdrawal_is_listed_changes_no_verdict_and_lapses_with_its_date(tmp_path):
    withdrawn = {"id": BREACH, "withdrawn": "The put was waived."}
    file = audited(tmp_path, withdrawn)
    assert (file.results.exit_code, holding(file, WEEK).withdrawn) == (1, "The put was waived.")
    assert "still counted in this report. Reason The put was waived." in printed(observations(file, with_list=False))
    assert "Breach" in printed(limits(file))
    assert BREACH in record_of(file, {}).closed
    again = october(tmp_path / "next", recorded(file, tmp_path), withdrawn, put="2026-11-03")
    assert not holding(again, WEEK).withdrawn


def test_a_condition_is_replaced_only_with_a_reason_and_no_rating_renumbers(tmp_path):
    plain = audited(tmp_path)
    last = plain.observations[-1].id
    entry = {"id": BREACH, "rating": "low", "condition": "Mine.", "replaces_condition": "Too long."}
    file = audited(tmp_path, entry, {"id": last, "rating": "high", "effect": "2.5 crore"})
    assert list(by_id(file)) == list(by_id(plain))
    assert by_id(file)[last].effect == 25_000_000
    mine, why = holding(file, WEEK).condition
    assert (mine, why.endswith("Too long.")) == ("Mine.", True)
    with pytest.raises(Refusal, match="nothing is given in place"):
        audited(tmp_path, entry | {"condition": None})


def test_text_whose_finding_is_gone_is_named_in_words(tmp_path, september):
    file = october(tmp_path, september, DIARY | {"condition": "New."}, {"id": "vouching.the_dates", "cause": "Haste."})
    assert [(text.title, text.parts) for text in file.set_aside] == [
        ("A put was missed", ["condition"]),
        ("The books do not agree with the documents: the dates", ["cause"]),
    ]
    assert "Agreed." in printed(earlier_observations(file))


@pytest.mark.usefixtures("no_pango")
def test_the_command_tells_of_a_stale_record_a_moved_number_and_an_unread_file(tmp_path):
    first = tmp_path / "first"
    out = first / "audit/file"
    publish_audit(book(first, notes={"engagement": ENGAGEMENT, "observations": [DIARY]}), out)
    assert not october(tmp_path / "next", out).earlier_caution
    book(first, rows(put=""), notes={"engagement": ENGAGEMENT})
    assert "changed after its audit file was built" in october(tmp_path / "next", out).notices[0]
    assert any("was observation 1" in notice for notice in publish_audit(first / "alm.yaml", out).notices)
    in_place = publish_audit(book(first, notes={"engagement": ENGAGEMENT}, as_of=OCTOBER), out)
    assert in_place.file.engagement.carried["opinion"] == SEPTEMBER
    assert "observations.yaml beside the settings is not read" in audit_file(book(first)).notices[0]


def test_slips_in_dates_and_options_are_refused(tmp_path, command):
    path = book(tmp_path, notes={"engagement": {"report_date": "2026-01-20"}})
    with pytest.raises(Refusal, match="dated before the reporting date"):
        audit_file(path)
    with pytest.raises(Refusal, match="an audit is several files"):
        publish_audit(path, tmp_path / "report.pdf")
    assert not (tmp_path / "report.pdf").exists()
    refused = command("sample", path, "--size", "10%", "--seed", "1", "--out", tmp_path / "sample.csv")
    assert (refused.returncode, "not a whole number" in refused.stderr) == (2, True)


@pytest.mark.parametrize("text", ["See minute #14 of October", "बैठक # 14", "#14", "One\n      and #2"])
def test_a_text_that_a_hash_would_cut_is_refused(tmp_path, text):
    path = book(tmp_path, notes={"observations": [DIARY]})
    (tmp_path / "observations.yaml").write_text(f"observations:\n  - id: lcr  # ours\n    cause: {text}\n", "utf-8")
    (tmp_path / "answers.yaml").write_text(f"findings:\n  lcr:\n    response: {text}\n", "utf-8")
    for read in (lambda: audit_file(path), lambda: read_answers(tmp_path, "answers.yaml")):
        with pytest.raises(Refusal, match="starts a comment") as refused:
            read()
        assert [fault.line for fault in refused.value.faults] == [3]


def test_a_quoted_hash_and_a_plain_remark_are_no_fault(tmp_path):
    (tmp_path / "answers.yaml").write_text('findings:\n  lcr:\n    response: "Minute #14"\n    owner: CFO  # for now\n')
    assert read_answers(tmp_path, "answers.yaml")["lcr"].response == "Minute #14"
