"""Which rows are accounts, and the keys that say so where arithmetic cannot."""

from decimal import Decimal

import openpyxl
import pytest

from almcheck.intake.rows import selection
from intake.reading import LOANS, read, read_sources, refusal

TOP = "id,name,amount\n"
PUNE, KOCHI = "K1,Vault,410.25\nK2,Till,95.50\n", "K3,Vault,230.10\nK4,Till,18.05\n"


def raised(found):
    return {doubt.kind: doubt.grave for doubt in found.reader.doubts}


def listed(found):
    return {account.row: (left.reason, account.amount) for left in found.file.left_out for account in left.listed}


@pytest.fixture(params=["small", "large"])
def options(request, monkeypatch):
    """A large file is not looked through beforehand unless a row needs it, and comes in many batches."""
    if request.param == "large":
        monkeypatch.setattr(selection, "_LONGEST_SHORT_REPORT", 2)
    return {"batch_rows": 1 if request.param == "large" else None, **LOANS}


@pytest.mark.parametrize(
    "body",
    [
        f"{PUNE},Pune,505.75\n{KOCHI},Kochi,248.15\n,West,753.90\n",
        f"{PUNE}Pune,,505.75\n{KOCHI}Kochi Fort,,248.15\n",
        f",West,753.90\n,Pune,505.75\n{PUNE},Kochi,248.15\n{KOCHI}",
        f"{PUNE}-,Pune,505.76\n{KOCHI}NA,Kochi,248.14\n",
        f"{PUNE}{KOCHI}Total,,754\n",
        f"{PUNE}{KOCHI}Total,,753.90\n,Vaults,640.35\n,Tills,113.55\n",
        f"{PUNE}{KOCHI}\n,Vaults,640.35\n,Tills,113.55\n",
    ],
)
def test_totals_are_proven_whatever_they_are_called(tmp_path, options, body):
    found = read(tmp_path, TOP + body, **options)
    assert (found["id"], raised(found)) == (["K1", "K2", "K3", "K4"], {})
    others = {row: line for row, line in enumerate(body.splitlines(), 2) if line and not line[1].isdigit()}
    assert {row: amount for row, (_, amount) in listed(found).items()} == {
        row: Decimal(line.split(",")[2]) for row, line in others.items()
    }


@pytest.mark.parametrize(
    ("body", "kind"),
    [
        (f"{PUNE},Imprest,40\n", "rows_without_id"),
        (f"{PUNE},Imprest,95.50\n", "rows_without_id"),
        ("K1,Vault,410.25\n,Imprest,410.25\n", "rows_without_id"),
        (f"{PUNE},Imprest,505.75\n{KOCHI}", "unlabelled_totals"),
        ("K1,Vault,100\nK2,Till,200\nPetty cash,,300\n", "unlabelled_totals"),
        (f"{PUNE},Imprest,505.75\nTotal,,1011.50\n", "rows_without_id"),
        (f"{PUNE},Total Gas,77\n", "printed_totals"),
        (f"{PUNE}Total,,505.78\n", "printed_totals"),
        (f"{PUNE}Pune Branch,,605.75\n", "unlabelled_totals"),
        (f"{PUNE}BR01,Pune,505.75\n", "printed_totals"),
        (f"{PUNE}{KOCHI}Total,,753.90\nP01,Vaults,640.35\nP02,Tills,113.55\nTotal,,753.90\n", "printed_totals"),
        (f"{PUNE},End of day cash,12000.50\n", "rows_without_id"),
        (f"{PUNE}Total,,505.75\n,Vaults,400\n", "other_tables"),
        (f"{PUNE}K5 Safe 700.00\n{KOCHI}", "stray_lines"),
    ],
)
def test_a_row_that_is_neither_account_nor_proven_total_is_a_grave_doubt(tmp_path, options, body, kind):
    assert raised(read(tmp_path, TOP + body, **options)) == {kind: True}


def test_an_account_with_a_number_is_kept_though_it_equals_its_neighbours(tmp_path, options):
    found = read(tmp_path, f"{TOP}K1,A,100\nK2,B,200\nK3,C,300\nK4,D,300\nTotal,,900\n", **options)
    assert (found["id"], raised(found)) == (["K1", "K2", "K3", "K4"], {})


@pytest.mark.parametrize("last", [",bonds,900,2030-01-15", ",reserves,900,"])
def test_a_liability_with_no_id_is_not_the_total_of_the_assets(tmp_path, last):
    text = f"id,head,amount,maturity_date\nA1,cash,200,\nA2,other_assets,700,\n{last}\n"
    said = refusal(tmp_path, text)
    assert "row 4" in said
    assert "`rows_without_id: accounts`" in said
    found = read(tmp_path, text, rows_without_id="accounts")
    assert (len(found.rows), raised(found)) == (3, {})


def test_totals_stay_out_when_rows_without_an_id_are_accounts(tmp_path, options):
    text = f"{TOP}{PUNE},Imprest,40\n,Pune,545.75\n{KOCHI},Kochi,248.15\n"
    found = read(tmp_path, text, rows_without_id="accounts", **options)
    assert (found.file.total, raised(found)) == (Decimal("793.90"), {})


def test_a_table_with_no_ids_is_refused_where_a_row_sums_its_neighbours(tmp_path, options):
    text = "name,amount\nVault,4000\nTill,1000\nPune,5000\nVault,2000\nTill,500\nKochi,2500\n"
    assert "row 4" in refusal(tmp_path, text, **options)
    assert raised(read(tmp_path, text, rows_without_id="accounts", **options)) == {"printed_totals": True}


@pytest.mark.parametrize("rows", [4, 20_100])
def test_a_summary_under_a_table_with_no_ids_is_refused(tmp_path, rows):
    text = "name,amount\n" + "Till,70\nVault,130\n" * (rows // 2) + f"\nWest,{60 * rows}\nSouth,{40 * rows}\n"
    assert f"row {rows + 3}" in refusal(tmp_path, text, **LOANS)


def test_liabilities_under_the_assets_are_no_summary(tmp_path):
    text = "head,amount\ncash,410.25\nother_assets,95.50\nTotal,505.75\nbonds,400.10\nreserves,105.65\nTotal,505.75\n"
    assert raised(read(tmp_path, text)) == {}


def test_a_footnote_may_gainsay_the_title(tmp_path):
    text = f"Rs. in lakh\n{TOP}{PUNE}Total,,505.75\nNote: all figures in crore\n"
    assert raised(read(tmp_path, text, unit="lakh", **LOANS)) == {"stated_unit": True}


def test_a_range_of_rows_and_a_column_that_must_be_filled(tmp_path, options):
    text = f"{TOP}K0,Old,7\nK1,Vault,10\nK2,,20\nK3,Till,35\nRates,,\nUSD,x,y\n"
    found = read(tmp_path, text, rows="3..5", not_blank="name", **options)
    assert (found["id"], raised(found)) == (["K1", "K3"], {})
    outside = "outside `rows`"
    assert listed(found) == {2: (outside, 7), 4: ("name is blank", 20), 6: (outside, None), 7: (outside, None)}


def test_two_ranges_of_one_file_are_not_a_copy(tmp_path):
    (tmp_path / "a.csv").write_text(TOP + PUNE + KOCHI)
    for second, doubts in (("4..", []), ("3..", ["same_file", "repeated_ids"])):
        parts = [{"file": "a.csv", "rows": rows, **LOANS} for rows in ("2..3", second)]
        assert list(read_sources(tmp_path, parts).doubts) == doubts


def test_section_headings_as_a_column(tmp_path, options):
    text = f"Loans\n{TOP}Class: Standard,,\n{PUNE}Total,,505.75\nClass: Doubtful,,\nK3,A,1\nLoans\n{TOP}K4,B,2\n"
    assert raised(read(tmp_path, text, **options))["section_headings"]
    found = read(tmp_path, text, section_column="Class", columns={"asset_class": "Class"}, **options)
    assert (found["asset_class"], raised(found)) == (["standard"] * 2 + ["doubtful"] * 2, {})


def test_an_error_under_a_filter_is_refused_unless_it_cannot_matter(tmp_path):
    text = "id,amount,status,zone\nK1,5,Open,W\nK2,6,#REF!,E\n"
    assert 'row 3, column status: "#REF!"' in refusal(tmp_path, text, where={"status": "Open"}, **LOANS)
    assert "row 3" in refusal(tmp_path, text, not_blank="status", **LOANS)
    assert read(tmp_path, text, where={"status": "Open", "zone": "W"}, **LOANS)["id"] == ["K1"]
    assert read(tmp_path, text, where={"status": ["Open", "#REF!"]}, **LOANS)["id"] == ["K1", "K2"]


@pytest.mark.parametrize(
    ("words", "unit"),
    [
        *((words, "lakh") for words in ("Rs. in lakhs", "(₹ Lacs)", "AMT_IN_LAKH", "राशि लाख रुपये में", "Rs.Lakh")),
        *((words, "crore") for words in ("Amt in Cr", "INR Crs.", "(₹ करोड़ में)", "30.09.2026 crore", "Rs/Cr")),
        *((words, "thousand") for words in ("₹ '000", "Rs.’000s", "(000s omitted)", "Rs in 000", "हज़ार में")),
        *((words, "million") for words in ("INR Mn", "Figures in millions", "INR MM")),
        *((words, "rupees") for words in ("Amount in ₹", "Loans above Rs 30 lakh", "Dr/Cr report", "Lakhimpur branch")),
    ],
)
@pytest.mark.parametrize("place", ["{}\n" + TOP + PUNE, TOP + PUNE + "\nNote: {}\n"], ids=["title", "footnote"])
def test_a_stated_unit_is_held_against_the_setting(tmp_path, place, words, unit):
    assert raised(read(tmp_path, place.format(words), unit=unit, **LOANS)) == {}
    if unit != "rupees":
        assert raised(read(tmp_path, place.format(words), **LOANS)) == {"stated_unit": True}


@pytest.mark.parametrize(
    ("title", "between", "expected"),
    [
        ("Position as at 30th June, 2026", "", {"stated_date": True}),
        ("For the month ended Aug-26", "", {"stated_date": True}),
        ("31 मार्च 2026 की स्थिति", "", {"stated_date": True}),
        ("Loan book 31.03.2026", "", {"stated_date": False}),
        ("As on 09/30/2026; run date 04/10/2026", "", {}),
        ("September 2026", "", {}),
        ("Printed on 02-10-2026", "", {}),
        ("All amounts in US$", "", {"stated_currency": True}),
        ("USD loans in rupee equivalent", "", {}),
        ("List of NPAs", "", {"section_headings": True}),
        ("Standard accounts", "Branch: Kochi", {}),
        ("", "Sub-standard assets", {"section_headings": True}),
        ("", "Class:,Doubtful,", {"section_headings": True}),
        ("", "Floating rate loans", {"section_headings": True}),
        ("", "BONDS", {"section_headings": True}),
        ("", "Written off", {"section_headings": True}),
        ("", "Staff", {"section_headings": False}),
        ("", "EUR accounts", {"stated_currency": True, "section_headings": False}),
        ("", "Kochi (Rs. in lakh)", {"stated_unit": True, "section_headings": False}),
    ],
)
def test_what_titles_and_headings_state(tmp_path, options, title, between, expected):
    assert raised(read(tmp_path, f'"{title}"\n{TOP}{PUNE}{between}\n{KOCHI}', **options)) == expected


def test_rupee_equivalents_are_not_converted_again_unsaid(tmp_path):
    keys = {"columns": {"amount": "Balance (INR)"}, "settings": {"fx": {"USD": 88}}, **LOANS}
    assert raised(read(tmp_path, "id,currency,Balance (INR)\nK1,USD,880\n", **keys)) == {"stated_currency": True}
    assert raised(read(tmp_path, "id,currency,Balance (INR)\nK1,INR,880\n", **keys)) == {}


def test_a_wrapped_name_is_no_heading(tmp_path, options):
    text = "id    name          amount\nK1    SRI RAM        15.00\n"
    text += "      CASH AND\n      CARRY\nK2    LATA           25.00\n"
    found = read(tmp_path, text, **options)
    assert (found["id"], raised(found)) == (["K1", "K2"], {})


def test_a_table_beside_is_raised_until_it_is_read(tmp_path):
    (tmp_path / "a.csv").write_text("Loan,Due,,Bond,Balance\nK1,5,,B1,8\nK2,6,,B2,9\n")
    loans = {"file": "a.csv", "columns": {"id": "Loan", "amount": "Due"}, **LOANS}
    bonds = {"file": "a.csv", "columns": {"id": "Bond", "amount": "Balance"}, "constants": {"head": "bonds"}}
    assert raised(read_sources(tmp_path, [loans])) == {"other_tables": True}
    assert raised(read_sources(tmp_path, [loans, bonds])) == {}


def test_a_second_table_with_the_same_header_is_raised(tmp_path):
    text = f"{TOP}{PUNE}Total,,505.75\n\n{TOP}{KOCHI}Total,,248.15\n"
    assert "rows: 2..5" in read(tmp_path, text, **LOANS).doubts["other_tables"].message
    assert raised(read(tmp_path, text + "Grand total,,753.90\n", **LOANS)) == {}


def test_a_hidden_sheet_with_like_columns_is_raised_until_it_is_read(tmp_path):
    book = openpyxl.Workbook()
    sheets = {
        "Live": [["id", "amount"], ["K1", 5]],
        "Old": [["Title"], ["amount", "id"], [6, "K2"]],
        "Lists": [["Yes"]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "visible" if title == "Live" else "hidden"
        for row in rows:
            sheet.append(row)
    book.save(tmp_path / "a.xlsx")
    live, old = ({"file": "a.xlsx", "sheet": sheet, **LOANS} for sheet in ("Live", "Old"))
    (doubt,) = read_sources(tmp_path, [live]).reader.doubts
    assert (doubt.grave, "sheet Old" in doubt.message) == (True, True)
    assert raised(read_sources(tmp_path, [live, old])) == {}


def test_a_plain_file_is_gone_through_once(tmp_path, monkeypatch):
    monkeypatch.delattr(selection.RowSelector, "_read_in_advance")
    text = "id,head,amount\nCASH,cash,9\n" + "".join(f"K{number},term_loans,{number % 7}\n" for number in range(500))
    assert read(tmp_path, text, batch_rows=100).file.rows_used == 501


@pytest.mark.parametrize(
    ("total", "differs"),
    [
        ("505.75,12.40", ""),
        ("505.75,", ""),
        (",12.40", ""),
        ("518.15,", ""),
        ("505.75,0", "prints 505.75, but the rows add up to 518.15"),
        ("605.75,", "prints 605.75, but the rows add up to 505.75"),
        ("12.40,", "prints 12.40, but the rows add up to 505.75"),
    ],
)
def test_a_total_of_summed_columns_is_held_against_those_that_it_prints(tmp_path, options, total, differs):
    text = f"id,Principal,Interest\nK1,410.25,10.10\nK2,95.50,2.30\nTotal,{total}\n"
    found = read(tmp_path, text, columns={"amount": ["Principal", "Interest"]}, **options)
    assert (found["amount"], raised(found)) == (["420.35", "97.80"], {"printed_totals": True} if differs else {})
    assert not differs or differs in found.doubts["printed_totals"].message


def test_an_exposure_needs_no_id_though_a_position_does(tmp_path):
    text = (
        "id,head,amount,maturity_date\nL1,bonds,500.25,2030-01-01\n,cash,0,\n,cash,70.10,2029-01-01\nTotal,,570.35,\n"
    )
    found = read(tmp_path, text, settings={"exposures": ["book.csv"]})
    assert (found["amount"], raised(found)) == (["500.25", "0.00", "70.10"], {})
    assert "this row has no id" in refusal(tmp_path, text)
