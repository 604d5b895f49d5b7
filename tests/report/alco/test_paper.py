import io
import re
from datetime import date
from decimal import Decimal
from html import unescape
from typing import get_args

import openpyxl
import pytest
from PIL import Image
from pypdf import PdfReader

from almcheck.model.results.alco import LimitMovement, Reason, Step
from almcheck.model.results.base import Check
from almcheck.model.results.challenge import BreakingPoint, ReverseStress
from almcheck.model.results.survival import DayRange
from almcheck.report.alco import files, paper
from almcheck.report.alco.files import PAPER, TABLES, render_paper
from almcheck.report.alco.workbook import to_tables
from almcheck.report.presentation import Look
from meetings import CROWDED, LONG, PLAIN, book, meeting, run_on_deposits, source


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return meeting(tmp_path_factory.mktemp("plain"), PLAIN, PLAIN)


@pytest.fixture(scope="module")
def crowded(tmp_path_factory):
    """To spare a run, its last period is a copy of this one."""
    held = meeting(tmp_path_factory.mktemp("crowded"), CROWDED, name=LONG, report={"notice": LONG})
    steps = [Step(reason=reason, change=None, headroom_change=None) for reason in get_args(Reason)]
    held.last = held.results.model_copy(update={"as_of": date(2026, 6, 30)})
    held.movements = [LimitMovement(id=check.id, steps=steps) for check in held.results.checks]
    held.notes = held.changed_assumptions = [LONG * 3] * 20
    return held


def paper_html(held, look):
    return next(paper.drafts(held, look))


def parts(held, lang="en"):
    """The words of each part of the paper, by its id."""
    found = re.findall(r'<section id="([^"]+)">(.*?)</section>', paper_html(held, Look(lang)), re.DOTALL)
    return {name: " ".join(unescape(re.sub("<[^>]+>", " ", html)).split()) for name, html in found}


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def sheets_of(content):
    sheets = openpyxl.load_workbook(io.BytesIO(content), data_only=True, read_only=True)
    return {sheet.title: list(sheet.values) for sheet in sheets}


def test_page_one_says_where_the_lender_stands(plain):
    said = parts(plain)["page-one"]
    # 60 of cash against 100 of paper on day 46. The plan brings 15, which leaves 25.
    assert "up to 2 months: −40.00%, against a limit of −30.00%. It is new since the last period." in said
    assert "survival in the base case: 45 days, against a limit of 90 days" in said
    assert "How to bring in Rs 25.00 crore by 15 November 2026" in said
    assert said.count("Rs 25.00 crore") == 1
    assert "1 early warning is at amber" in said
    # All 200 of the deposits leave on day 8, when there is 75.
    assert "shortest survival is in “Every depositor leaves”: 7 days alone, and 7 days with" in said
    assert "no minimum, it lacks Rs 125.00 crore by 8 October 2026, and Rs 225.00 crore to last the year" in said
    assert "survival was over a year and is now 45 days" in said


def test_the_later_parts_have_the_figures(plain):
    said = parts(plain)
    assert re.search(r"up to 3 months .*−40.00% −50.00% min 10.00 Amber", said["beside-last"])
    assert re.search(r"S1. Every depositor leaves 60.00 −140.00 −140.00 −240.00", said["scenarios"])
    assert "Sizes from the lender's policy: S1." in said["basis"]
    assert "Assumed" in said["scenarios"]
    assert "Lines from banks 15.00 0.00% 7 15.00 Yes" in said["plan"]
    assert re.search(r"15 Nov 2026 .*CP-1 .*100.00", said["maturities"])
    assert "New business" in said["movements"]


def test_what_is_absent_is_said_in_a_line(tmp_path):
    said = parts(meeting(tmp_path, {}))
    assert "No limit of the Board's was given." in said["page-one"]
    assert "The Board has set no minimum." in said["page-one"]
    assert "There is no last period" in said["beside-last"]
    assert "no contingency funding plan" in said["plan"]
    assert "no early-warning level" in said["warnings"]


def test_a_loosened_limit_does_not_pass_for_a_cure(tmp_path):
    tight = {"limits": {"cumulative_mismatch": {"3y": 10}, "mismatch": {"3y": 10}}}
    said = parts(meeting(tmp_path, {"limits": {"cumulative_mismatch": {"3y": 90}}}, tight))
    assert "1 limit that was in breach is met. 1 limit was loosened. 1 limit is no longer tested." in said["page-one"]
    assert "The limit was −10.00%." in said["beside-last"]
    assert "no longer tested. In breach then: 1." in said["beside-last"]


def test_a_source_without_its_terms_gives_a_range_and_no_pass(tmp_path):
    policy = {"contingency_funding": [{"id": "lines", "amount": 50 * 10**7}], "limits": {"survival_days": {"base": 90}}}
    said = parts(meeting(tmp_path, policy))
    assert "1 Limits not evaluated" in said["page-one"]
    assert "That is at worst" in said["page-one"]
    assert "45 days to over a year 90 Not evaluated" in said["survival"]


def test_a_grave_doubt_is_on_page_one_however_many_were_accepted(plain):
    held = plain.model_copy(deep=True)
    doubt = {"status": "flag", "citation": "", "message": "Odd.", "grave": True}
    held.results.checks += [Check(id=f"data.{n}", title="Odd rows", accepted=LONG, **doubt) for n in range(20)]
    held.results.checks.append(Check(id="data.short", title="Half the loans are missing", **doubt))
    said = parts(held)["page-one"]
    assert "as the data is in grave doubt: “Half the loans are missing”" in said
    assert said.count("which was accepted") + int(re.search(r"(\d+) more cautions", said)[1]) == 20


@pytest.fixture
def without_workbook(monkeypatch):
    monkeypatch.setattr(files, "to_tables", lambda held, lang: b"")


def test_a_crowded_paper_has_six_pages_in_hindi_and_its_first_holds_every_decision(crowded, without_workbook):
    pages = pages_of(render_paper(crowded, Look("hi")).files[PAPER])
    assert 5 <= len(pages) <= 6
    assert "1. This period beside the last" in pages[1]


def test_if_the_estimate_is_wrong_the_printed_pages_are_counted(crowded, monkeypatch, without_workbook):
    monkeypatch.setattr(paper, "_MOST_ROWS", 9)
    monkeypatch.setattr(paper, "pages_taken", lambda sections: 1)
    assert len(pages_of(render_paper(crowded, Look()).files[PAPER])) <= 6


def test_every_breach_is_shown_or_counted(crowded):
    said = parts(crowded)
    breaches = [check for check in crowded.results.checks if check.status == "breach"]
    on_page_one = said["page-one"].count("against a limit of")
    assert on_page_one + int(re.search(r"(\d+) more breaches", said["page-one"])[1]) == len(breaches)
    of_survival = [check for check in breaches if check.id.startswith("board.survival")]
    for part, expected in (("beside-last", breaches), ("survival", of_survival)):
        counted = int(re.search(r"Left to the workbook: .* with (\d+) in breach", said[part])[1])
        assert said[part].count(" Breach") + counted == len(expected) > 20
    # The largest run is the worst, and so is kept.
    assert re.search(r"S1\. Withdrawal [^.]* 30 ", said["scenarios"])


def test_the_workbook_has_what_the_paper_left(crowded):
    sheets = sheets_of(to_tables(crowded, "en"))
    cells = {name: [cell for line in lines for cell in line] for name, lines in sheets.items()}
    breaches = sum(check.status == "breach" for check in crowded.results.checks)
    assert sum(line[0] == "Breach" for line in sheets["Summary"]) == breaches
    assert all(f"{LONG} {number}" in cells["Survival"] for number in range(1, 31))
    assert all(f"{'W' * 300} {number}" in cells["Contingency plan"] for number in range(1, 21))
    assert not any("Left to the workbook" in str(cell) for sheet in cells.values() for cell in sheet)
    days = [line for line in sheets["Daily ladder"] if isinstance(line[0], int)]
    assert [line[0] for line in days] == list(range(1, 366))
    # By the year's end the largest run has taken 180 and the paper 100, from 60 of cash.
    assert Decimal(-220) in days[-1][2:]


def test_users_text_stays_text(tmp_path):
    title = "=HYPERLINK(1) <b>net_worth</b> {day} \u202e"
    policy = {"stresses": [run_on_deposits("odd", title, 100)], "contingency_funding": [source("own", title, 1, 2)]}
    held = meeting(tmp_path, policy, name="<script>A & B</script>", report={"notice": "</style><i>Draft"})
    page = paper_html(held, Look())
    assert not re.search("<script|<b>net|<i>|\u202e", page)
    assert "&lt;/style&gt;&lt;i&gt;Draft" in page
    said = parts(held)
    for part in ("page-one", "survival", "scenarios", "plan"):
        assert said[part].count("=HYPERLINK(1) <b>net_worth</b> {day}") == said[part].count("HYPERLINK") > 0
    sheets = openpyxl.load_workbook(io.BytesIO(to_tables(held, "en")), read_only=True)
    kinds = {cell.data_type for sheet in sheets for line in sheet for cell in line if "HYPERLINK" in str(cell.value)}
    assert kinds == {"s"}


def test_it_has_no_keys_or_ids(plain):
    said = " ".join(parts(plain).values())
    assert not re.findall(r"\w+_\w+|`|\.yaml|\.json|board\.\w|whole-run|bank-lines|rbi-", said)


def test_the_command_writes_both_files_with_the_notice_and_the_logo(tmp_path, command):
    last = book(tmp_path / "last", PLAIN, 50, as_of="2026-06-30")
    now = book(tmp_path / "now", PLAIN, report={"notice": "For the committee only", "logo": "logo.png"})
    Image.new("RGB", (90, 30), "navy").save(now.parent / "logo.png")
    ran = command("alco", now, "--last", last.parent, "--out", tmp_path / "out")
    assert ran.returncode == 1
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [PAPER, TABLES]
    pdf = (tmp_path / "out" / PAPER).read_bytes()
    assert all("For the committee only" in page for page in pages_of(pdf))
    assert "beside 30 June 2026" in pages_of(pdf)[0]
    assert len(PdfReader(io.BytesIO(pdf)).pages[0].images) == 1


def test_without_pango_the_workbook_is_written_and_an_old_paper_is_named(tmp_path, command, no_pango):
    (tmp_path / PAPER).write_text("last month's")
    ran = command("alco", book(tmp_path / "now", {}), "--out", tmp_path)
    assert (tmp_path / TABLES).exists()
    assert "Pango" in ran.stderr
    assert f"still holds {PAPER}" in " ".join(ran.stderr.split())


@pytest.mark.parametrize(
    ("settings", "options", "out"),
    [({"report": {"logo": "policy.yaml"}}, [], "out"), ({}, ["--last", "nowhere.json"], "out"), ({}, [], "out.pdf")],
)
def test_a_refusal_writes_nothing(tmp_path, command, no_pango, settings, options, out):
    ran = command("alco", book(tmp_path / "now", {}, **settings), *options, "--out", tmp_path / out)
    assert ran.returncode == 2
    assert "Nothing was written" in ran.stderr
    assert not (tmp_path / out).exists()


def test_a_breaking_point_is_not_called_the_nearest_while_another_is_unknown(plain):
    held = plain.model_copy(deep=True)
    known = BreakingPoint(id="known", title="A known limit", outcome="breaks", share_pct=20, amount=40)
    unknown = BreakingPoint(id="unknown", title="An open limit", outcome="not_evaluated", holds_up_to_pct=5)
    held.results.challenge.reverse = [
        ReverseStress(id="run", title="A run", citation="", exposed=200, limits=[known, unknown])
    ]
    assert "At most 20% Smallest shock" in parts(held)["page-one"]
    held.results.challenge.reverse[0].limits[1].holds_up_to_pct = 25
    assert "At most" not in parts(held)["page-one"]


def test_a_folder_of_results_can_be_the_last_period(tmp_path, command, no_pango):
    command(
        "check", book(tmp_path / "last", {}, 50, as_of="2026-06-30"), "--format", "json", "--out", tmp_path / "june"
    )
    command("alco", book(tmp_path / "now", {}), "--last", tmp_path / "june", "--out", tmp_path)
    lines = sheets_of((tmp_path / TABLES).read_bytes())["Limits"]
    assert [line[:2] for line in lines if line[0] == "Last period"] == [("Last period", 450)]


def test_a_plan_is_not_called_enough_while_the_days_are_in_doubt(tmp_path):
    plan = [source("lines", "Lines", 1000, 1)]
    held = meeting(tmp_path, {"contingency_funding": plan, "limits": {"survival_days": {"base": 90}}})
    assert "The lender lasts the Board's minimum" in parts(held)["page-one"]
    held.results.survival["base"].range_with_funding = DayRange(fewest=20, most=365)
    said = parts(held)
    assert "The lender lasts the Board's minimum" not in said["page-one"]
    assert "cannot be told" in said["plan"]
