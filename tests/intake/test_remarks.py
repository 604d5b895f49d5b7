"""Words in a remark, a note, a heading or a ledger line's name are held against what the rows were given."""

import pytest

from almcheck.intake.remarks import terms_in
from lender import NBFC, filled_from_its_ledger, row, run_book, run_file, write_book, write_table

DEPOSIT = row("bank_placements", 100, "2026-10-03", id="FD1", coupon=7)
BOND = row("bonds", 100, "2029-10-03", id="NCD1", coupon=8)


def doubts(results):
    return {check.id.removeprefix("data.") for check in results.checks if check.grave and check.status == "flag"}


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("Lien marked in favour of the trustee", ("encumbered",)),
        ("No lien", ()),
        ("Lien released on 3 May", ()),
        ("Unencumbered", ()),
        ("No put; kept as margin", ("encumbered",)),
        ("Loan against pledged shares", ()),
        ("PUT exercised", ("option_date",)),
        ("Non-callable", ()),
        ("Computer and input costs of a client", ()),
        ("Non-performing since June", ("asset_class",)),
        ("1M MCLR + 40", ("rate_type",)),
    ],
)
def test_what_a_text_speaks_of(text, terms):
    assert terms_in(text) == terms


@pytest.mark.parametrize(
    ("deposit", "bond", "named"),
    [
        ({"Remarks": "Lien marked"}, {}, ["FD1"]),
        ({"Remarks": "Lien marked", "encumbered": "no"}, {}, ["FD1"]),
        ({"Remarks": "Lien marked", "encumbered": "yes"}, {}, []),
        ({}, {"Remarks": "Lien marked"}, []),
        ({}, {"Security name": "8% NCD with put"}, ["NCD1"]),
        ({}, {"Remarks": "With put", "option_date": "2027-10-03"}, []),
        ({"Remarks": "Callable"}, {}, []),
    ],
)
def test_a_remark_is_doubted_only_on_rows_that_lack_its_term(tmp_path, deposit, bond, named):
    doubt = run_book(tmp_path, NBFC, [DEPOSIT | deposit, BOND | bond]).check("data.unheeded_remarks")
    assert ([account.id for account in doubt.accounts], doubt.grave) == (named, bool(named))


def test_a_column_of_remarks_is_read_to_its_end_and_rows_that_are_left_out_do_not_count(tmp_path):
    rows = [DEPOSIT | {"id": f"FD{number}", "State": "open", "Remarks": "renewed"} for number in range(3000)]
    rows[-2] |= {"State": "closed", "Remarks": "under lien"}
    rows[-1] |= {"Remarks": "under lien"}
    source = {"file": write_table(tmp_path / "fd.csv", rows), "where": {"State": "Open"}}
    doubt = run_book(tmp_path, NBFC, rows, positions=[source]).check("data.unheeded_remarks")
    assert [account.id for account in doubt.accounts] == ["FD2999"]


def with_a_register(folder, entries):
    lookup = {"file": write_table(folder / "register.csv", entries), "key": "id", "optional": True}
    source = {"file": write_table(folder / "book.csv", [DEPOSIT, BOND]), "lookups": [lookup]}
    return run_book(folder, NBFC, [DEPOSIT], positions=[source])


def test_a_lookup_s_remarks_count_too(tmp_path):
    results = with_a_register(tmp_path, [{"id": "FD1", "rating": "AAA", "Comments": "held as margin"}])
    assert doubts(results) == {"unheeded_remarks"}


def test_a_lien_that_matches_no_row_is_a_grave_doubt(tmp_path):
    entries = [{"id": "NCD1", "encumbered": "no"}, {"id": "FD-1", "encumbered": "yes"}]
    assert doubts(with_a_register(tmp_path, entries)) == {"unmatched_entries"}


def test_a_note_under_the_table(tmp_path):
    path = write_book(tmp_path, NBFC, [DEPOSIT, BOND])
    with (tmp_path / "positions.csv").open("a") as file:
        file.write("\nNote: the holder has exercised the put on the debenture\n")
    assert doubts(run_file(path)) == {"unheeded_remarks"}


def test_a_heading_that_is_cut_short_is_still_noticed(tmp_path):
    assert doubts(run_book(tmp_path, NBFC, [DEPOSIT, BOND | {"Put Dt": "2026-10-05"}])) == {"unread_columns"}


@pytest.mark.parametrize(("put", "doubted"), [("2026-10-05", {"unread_columns"}), ("2028-10-03", set()), ("-", set())])
def test_a_put_beside_a_mapped_call(tmp_path, put, doubted):
    rows = [DEPOSIT, BOND | {"Call Date": "2028-10-03", "Put Date": put}]
    source = {"file": write_table(tmp_path / "book.csv", rows), "columns": {"option_date": "Call Date"}}
    assert doubts(run_book(tmp_path, NBFC, rows, positions=[source])) == doubted


@pytest.mark.parametrize(("day", "doubted"), [("31-03-2026", {"stated_date"}), ("30-09-2026", set())])
def test_a_market_value_must_be_of_the_reporting_date(tmp_path, day, doubted):
    heading = f"Market value as on {day}"
    rows = [DEPOSIT | {"head": "other_securities", heading: 100}, BOND]
    source = {"file": write_table(tmp_path / "book.csv", rows), "columns": {"market_value": heading}}
    assert doubts(run_book(tmp_path, NBFC, rows, positions=[source])) == doubted


@pytest.mark.parametrize(("due", "doubted"), [("", {"restricted_balances"}), ("3y", set())])
def test_an_escrow_account_does_not_come_from_the_ledger_as_free(tmp_path, due, doubted):
    ledger = [
        {"id": "Current account", "head": "bank_current_accounts", "amount": 40},
        {"id": "Escrow account", "head": "bank_current_accounts", "amount": 60, "due": due},
        {"id": "Debentures", "head": "bonds", "amount": 100},
    ]
    path = filled_from_its_ledger(write_book(tmp_path, NBFC, [BOND], trial_balance=ledger))
    assert doubts(run_file(path)) == doubted
