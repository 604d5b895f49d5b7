"""If the Heads step is ready, a run is not refused for what a head lacks. If it is not ready, it says why."""

import pytest

import almcheck
from almcheck.checks.ledger_contracts import CONTRACTS_FROM_LEDGER
from almcheck.folder.codes.head_status import HeadStatus
from almcheck.folder.codes.trial_slotting import context_of
from almcheck.folder.dues import due_as_saved, due_as_shown
from almcheck.folder.heads import coded_tables
from almcheck.folder.project import Folder
from almcheck.intake.book import open_book
from almcheck.ladder.reading import read_book
from almcheck.model.catalogue import InLanguage

BANK = "rbi-bank-alm-2025"
NBFC = "rbi-nbfc-alm-2025"
WITH_A_LEDGER = "trial_balance: {file: tb.csv, fills: true}\n"


def book(root, rulebook, more="", **files):
    for name, text in files.items():
        (root / f"{name}.csv").write_text(text)
    (root / "alm.yaml").write_text(f"name: A\nrulebook: {rulebook}\nas_of: 2026-09-30\npositions: a.csv\n{more}")
    return Folder(root)


def status_of(folder):
    return HeadStatus(coded_tables(folder.afresh()))


def is_refused(folder):
    """By the part of a run that reads and slots the book."""
    opened = open_book(folder.root / "alm.yaml", text=folder._rules[0], threads=1)
    read_book(opened, context_of(folder))
    return bool(opened.faults)


def heads_of(tmp_path, rulebook):
    return book(tmp_path, rulebook).rulebook.heads


def beside(head):
    """The row that balances 500 under a head, in a book that has 1,000 of cash."""
    change = {"asset": 500, "liability": -500}.get(head.side, 0) if head.balance_sheet else 0
    return f"equity_capital,{1000 + change}"


def refused_codes(status, number):
    return {code for code, notes in status.notes[number].items() if any(note.weight == "refused" for note in notes)}


@pytest.mark.parametrize("due", ["", "3y"])
@pytest.mark.parametrize("rulebook", [BANK, NBFC])
def test_every_head_that_is_only_in_the_ledger(tmp_path, rulebook, due):
    outcomes = set()
    for head in heads_of(tmp_path, rulebook):
        ledger = f"head,amount,due\ncash,1000,\n{head.id},500,{due}\n{beside(head)},\n"
        held = 1500 if head.id == "cash" and not due else 1000
        folder = book(tmp_path, rulebook, WITH_A_LEDGER, a=f"head,amount\ncash,{held}\n", tb=ledger)
        status = status_of(folder)
        refused = is_refused(folder)
        assert refused_codes(status, 1) == ({head.id} if refused else set()), head.id
        assert not (refused and status.is_ready), head.id
        outcomes.add((refused, status.is_ready))
    assert {(True, False), (False, True)} <= outcomes


@pytest.mark.parametrize("rulebook", [BANK, NBFC])
def test_every_head_of_a_register_with_dates_and_without(tmp_path, rulebook):
    heads = [head.id for head in heads_of(tmp_path, rulebook)]
    for name, day in {"undated": "", "dated": "2028-03-31"}.items():
        (root := tmp_path / name).mkdir()
        rows = {head: f"{head},500,{day}\n" for head in heads}
        marked = refused_codes(
            status_of(book(root, rulebook, a="head,amount,maturity_date\n" + "".join(rows.values()))), 0
        )
        assert set() < marked < set(heads)
        the_rest = "".join(row for head, row in rows.items() if head not in marked)
        assert not is_refused(book(root, rulebook, a=f"head,amount,maturity_date\n{the_rest}"))
        for head in marked:
            assert is_refused(book(root, rulebook, a=f"head,amount,maturity_date\n{rows[head]}")), head


def test_one_blank_among_many_rows_is_found(tmp_path):
    rows = "term_loans,1,2028-03-31\n" * 700 + "term_loans,1,\n" + "bonds,701,2028-03-31\n"
    status = status_of(book(tmp_path, NBFC, a=f"head,amount,maturity_date\n{rows}"))
    assert refused_codes(status, 0) == {"term_loans"}


def test_a_row_that_a_schedule_dates_needs_no_maturity_and_the_next_row_does(tmp_path):
    schedule = "id,date,principal\nB1,2027-03-31,100\n"
    rows = "id,head,amount\nC,cash,100\nB1,term_borrowings,100\n"
    folder = book(tmp_path, NBFC, "cash_flows: flows.csv\n", a=rows, flows=schedule)
    assert status_of(folder).is_ready
    (tmp_path / "a.csv").write_text(rows + "B2,term_borrowings,100\n")
    assert (refused_codes(status_of(folder), 0), is_refused(folder)) == ({"term_borrowings"}, True)


@pytest.mark.parametrize(
    ("rulebook", "line", "equity"),
    [
        (BANK, "slr_securities,900,3y", 1900),
        (BANK, "slr_securities,900,non_cash", 1900),
        (NBFC, "term_borrowings,900,7d", 100),
    ],
)
def test_a_due_in_place_of_a_register_gives_no_pass_that_can_be_relied_on(tmp_path, rulebook, line, equity):
    ledger = f"head,amount,due\ncash,1000,\n{line}\nequity_capital,{equity},\n"
    folder = book(tmp_path, rulebook, f"unit: crore\n{WITH_A_LEDGER}", a="head,amount\ncash,1000\n", tb=ledger)
    assert [concern.kind for concern in status_of(folder).concerns] == ["doubted"]
    results = almcheck.check(tmp_path / "alm.yaml")
    assert (results.check(CONTRACTS_FROM_LEDGER).grave, results.check("data.reliable").status) == (
        True,
        "not_evaluated",
    )
    with (tmp_path / "alm.yaml").open("a") as file:
        file.write(f"accept: {{{CONTRACTS_FROM_LEDGER}: It is one bond that bears no interest.}}\n")
    assert status_of(folder).is_ready


def test_accrued_interest_beside_its_register_is_no_doubt(tmp_path):
    ledger = "id,head,amount,due\n1,term_loans,1000,\n2,term_loans,20,10d\n3,equity_capital,1020,\n"
    folder = book(tmp_path, NBFC, WITH_A_LEDGER, a="head,amount,maturity_date\nterm_loans,1000,2028-03-31\n", tb=ledger)
    assert status_of(folder).is_ready
    assert CONTRACTS_FROM_LEDGER not in [check.id for check in almcheck.check(tmp_path / "alm.yaml").checks]


@pytest.mark.parametrize(
    ("typed", "saved", "shown"),
    [
        ("3 years", "3y", "3 years"),
        ("3 Yrs.", "3y", "3 years"),
        ("18 months", "18m", "18 months"),
        ("1 year and 6 months", "18m", "18 months"),
        ("in two weeks", "14d", "14 days"),
        ("10 years", "10y", "10 years"),
        ("3 साल", "3y", "3 years"),
        ("तीन वर्ष", "3y", "3 years"),
        ("१८ महीने", "18m", "18 months"),
        ("डेढ़ साल", "1.5y", "1.5 years"),
        ("1 माह", "1m", "1 month"),
        ("45 दिन", "45d", "45 days"),
        ("no cash", "non_cash", "No cash"),
    ],
)
def test_a_due_is_read_and_comes_back_in_words(typed, saved, shown):
    assert (due_as_saved(typed, "", "tb.csv", "1"), due_as_shown(saved)) == (saved, shown)
    assert due_as_saved(InLanguage("hi").say(due_as_shown(saved)), "", "tb.csv", "1") == saved


@pytest.mark.parametrize(
    "typed", ["3", "years", "3 light years", "1.3 months", "3 years 2 years", "1 year 5 days", "900 years"]
)
def test_what_is_no_length_of_time_is_refused(typed):
    with pytest.raises(almcheck.Refusal):
        due_as_saved(typed, "", "tb.csv", "1")
