"""The last period that a meeting is given: its forms, its faults, and the demos' own."""

import tempfile
from datetime import date

import pytest
from fixtures import last_quarter

from almcheck.model.refusal import Refusal
from almcheck.model.resources import DEMO
from almcheck.model.results.base import LIMITS
from almcheck.pack.build import pack
from almcheck.pack.runs import PACKS
from almcheck.report.json_file import to_json
from almcheck.workflows.alco.meeting import meeting_of
from lender import AS_OF, BANK, NBFC, NHB, flat_curves, row, run_file, write_book

THEN = date(2026, 8, 31)
ROWS = [row("cash", 500, id="CASH"), row("commercial_paper", 400, "2026-10-20", id="CP-1", coupon=0)]


def book(folder, name, rulebook=NBFC, rows=ROWS, **settings):
    (folder / name).mkdir()
    return write_book(folder / name, rulebook, rows, **settings)


@pytest.fixture
def now(tmp_path):
    return book(tmp_path, "now")


def test_survival_is_worked_out_though_nothing_asks_for_it(now):
    meeting = meeting_of(now)
    assert meeting.results.survival["base"].days == 365
    assert (meeting.last, meeting.movements, meeting.notes) == (None, [], [])


def test_a_rulebook_without_survival_is_noted(tmp_path):
    meeting = meeting_of(book(tmp_path, "now", BANK, ROWS[:1], curves=flat_curves(7, "gsec")))
    assert "has no survival horizon" in meeting.notes[0]


def test_a_capital_rulebook_is_refused():
    settings = next((DEMO.parent / "capital").rglob("alm.yaml"))
    with pytest.raises(Refusal) as refusal:
        meeting_of(settings)
    assert [fault.key for fault in refusal.value.faults] == ["rulebook"]


def test_results_alone_stand_side_by_side(tmp_path, now):
    source = {"id": "lines", "amount": 9, "haircut_pct": 0, "days_to_draw": 1}
    last = book(tmp_path, "last", as_of=THEN, prepare=["survival"], policy={"contingency_funding": [source]})
    stored = tmp_path / "results.json"
    stored.write_bytes(to_json(run_file(last)))
    meeting = meeting_of(now, stored)
    assert (meeting.last.as_of, meeting.movements) == (THEN, [])
    assert "cannot be split" in meeting.notes[0]
    assert meeting.changed_assumptions == ["The contingency plan no longer has the source “lines”."]


def test_a_pack_gives_its_results(tmp_path, now, no_pango):
    pack(book(tmp_path, "last", as_of=THEN), tmp_path / "august.zip")
    assert meeting_of(now, tmp_path / "august.zip", packs=PACKS).last.as_of == THEN


@pytest.mark.parametrize("day", [AS_OF, date(2026, 10, 1)])
def test_a_last_period_that_is_not_earlier_is_refused(tmp_path, now, day):
    with pytest.raises(Refusal, match="is not before 30 September 2026"):
        meeting_of(now, book(tmp_path, "last", as_of=day))


def test_a_missing_last_period_is_refused(tmp_path, now):
    with pytest.raises(Refusal, match="no such file"):
        meeting_of(now, tmp_path / "gone.yaml")


def test_another_name_and_another_rulebook_are_noted(tmp_path, now):
    last = book(tmp_path, "last", NHB, as_of=THEN)
    last.write_text(last.read_text().replace("name: Sample", "name: Another"))
    meeting = meeting_of(now, last)
    assert "Another" in meeting.notes[0]
    assert NHB in meeting.notes[1]
    assert NHB in meeting.changed_assumptions[0]


def test_a_last_book_that_is_refused_is_left_out_with_its_fault(tmp_path, now):
    meeting = meeting_of(now, book(tmp_path, "last", rows=[row("cash", "much")], as_of=THEN))
    assert meeting.last is None
    assert "positions.csv, row 2" in meeting.notes[0]


def test_a_last_book_that_todays_policy_cannot_slot_stands_side_by_side(tmp_path, now):
    floating = row("term_loans", 100, "2030-01-01", id="L-1", coupon=9, rate_type="floating")
    last = book(tmp_path, "last", rows=[*ROWS, floating], as_of=THEN, policy={"repricing_lag": {"term_loans": "3m"}})
    meeting = meeting_of(now, last)
    assert (meeting.last.as_of, meeting.movements) == (THEN, [])
    assert "cannot be read under" in meeting.notes[0]


def test_no_scratch_file_is_left(tmp_path, now, monkeypatch):
    scratch = tmp_path / "scratch"
    scratch.mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    assert meeting_of(now, book(tmp_path, "last", as_of=THEN)).movements
    assert not list(scratch.iterdir())


@pytest.mark.parametrize("lender", [pytest.param("bank", marks=pytest.mark.sweep), "hfc"])
def test_a_demos_last_quarter_is_sound_and_shows_every_reason(lender):
    meeting = meeting_of(DEMO / lender / "alm.yaml", DEMO / lender / "last-quarter" / "alm.yaml")
    last = meeting.last
    assert [check.id for check in last.checks if check.subject == "data" and check.status != "pass"] == []
    assert abs(last.balance_sheet.assets - last.balance_sheet.liabilities) < 100
    tested = {check.id for check in meeting.results.checks if check.subject in LIMITS and check.value is not None}
    assert {movement.id for movement in meeting.movements} == tested
    (movement,) = [movement for movement in meeting.movements if movement.id == "cumulative_mismatch.14d"]
    assert all(step.headroom_change for step in movement.steps if step.reason != "other")
    assert len(meeting.changed_assumptions) == 1


@pytest.mark.parametrize("lender", ["bank", "hfc"])
def test_a_demos_last_quarter_is_as_its_script_writes_it(tmp_path, lender):
    getattr(last_quarter, lender)(tmp_path)
    kept = DEMO / lender / last_quarter.FOLDER
    stale = [
        file.name for file in tmp_path.iterdir() if file.read_text("utf-8") != (kept / file.name).read_text("utf-8")
    ]
    assert not stale, "Run `python fixtures/last_quarter.py`."
