"""Steps 1 to 4 write what the command line reads, and nothing else."""

import csv
import io
import shutil

import openpyxl
import pytest

import almcheck
from almcheck.folder.heads import coded_tables
from almcheck.folder.lender import Lender
from almcheck.folder.project import Folder
from almcheck.folder.tie_out import tie_out_by_codes
from almcheck.model.refusal import Fault
from almcheck.model.resources import DEMO
from web.first_step import workbook
from web.page import LENDER, Page, on_copy, words

LOANS = """\
Loan No,Product,Principal Outstanding,ROI,Maturity Date,Stage,Status
L1,HL,5000000,9,31-Mar-2030,Stage 1,Live
L2,XQ,20000000,9,31-Mar-2031,Stage 1,Live
L3,HL,1000000,9,31-Mar-2032,Stage 1,Closed
Total,,26000000,,,,
"""
LEDGER = "GL Code,Description,Debit,Credit\n11,Share Capital,,27000000\n31,Housing Loans,26000000,\n32,Cash,1000000,\n"


def contents(folder):
    return {one.name: one.read_bytes() for one in folder.iterdir() if one.is_file()}


def settings(page):
    return Folder(page.root).settings


@pytest.mark.parametrize(
    ("kind", "day", "rulebook"),
    [
        ("bank", "2025-11-27", "rbi-irr-2010"),
        ("bank", "2025-11-28", "rbi-bank-alm-2025"),
        ("bank", "2009-03-31", "rbi-irr-1999"),
        ("hfc", "2012-03-31", "nhb-alm-2010"),
        ("nbfc", "2026-09-30", "rbi-nbfc-alm-2025"),
        ("nbfc", "2012-03-31", None),
    ],
)
def test_the_rulebook_in_force_is_proposed(kind, day, rulebook):
    assert Lender("A", kind, day).proposed == rulebook


@pytest.mark.parametrize("book", [LENDER, DEMO / "hfc", DEMO / "bank"])
def test_saving_every_form_of_a_finished_folder_changes_nothing(tmp_path, book):
    page = on_copy(book, tmp_path)
    before, tables = contents(page.root), range(1, len(coded_tables(Folder(page.root))) + 1)
    for path in ("/files", *(f"/columns/{number}" for number in tables), "/heads", "/figures"):
        answer = page.submit(path, stay="")
        assert answer.status_code == 303, words(answer)
    assert contents(page.root) == before


@pytest.mark.parametrize("book", [LENDER, DEMO / "hfc"])
def test_a_book_that_ties_in_a_check_ties_on_the_page(book):
    assert almcheck.check(book / "alm.yaml").check("data.trial_balance").status == "pass"
    assert {tie.difference for tie in tie_out_by_codes(coded_tables(Folder(book)))} - {None} == {0}


def test_a_start_names_what_is_missing_and_writes_nothing(tmp_path):
    page = Page(tmp_path)
    said = words(page.submit("/files"))
    assert all(part in said for part in ("Give the lender's name", "Choose the kind", "Give the reporting date"))
    assert "no file to check" in words(page.submit("/files", name="A", kind="hfc", as_of="2026-09-30"))
    assert contents(tmp_path) == {}


def test_a_file_that_is_no_table_is_named_and_left_out(tmp_path):
    page = Page(tmp_path)
    page.drop({"minutes.pdf": "%PDF-1.4", "curves.csv": "curve,tenor,rate\ngsec,1y,6\n"})
    assert "minutes.pdf is a document, and no table is read from it." in page.text("/files")
    page.start({"loans.csv": LOANS}, "bank")
    assert ([one.file for one in settings(page).positions], settings(page).curves.file) == (["loans.csv"], "curves.csv")
    assert "not used: minutes.pdf" in page.text("/run")


def test_files_added_later_give_the_book_that_they_would_have_given_at_first(tmp_path):
    register = {"npa.csv": "Loan No,NPA Date,Provision\nL1,01-Jan-2026,500000\n"}
    at_once = Page(tmp_path / "a").start({"loans.csv": LOANS, "trial_balance.csv": LEDGER} | register)
    later = Page(tmp_path / "b").start({"loans.csv": LOANS})
    for files in ({"trial_balance.csv": LEDGER}, register):
        assert later.drop(files).status_code == 303
    for one in (at_once, later):
        assert "npa.csv" in [lookup.file for lookup in settings(one).positions[0].lookups]
    assert settings(later).positions[0].columns == settings(at_once).positions[0].columns
    assert settings(later).trial_balance == settings(at_once).trial_balance

    later.submit("/files", {"role:npa.csv": "", "role:trial_balance.csv": ""})
    assert (settings(later).trial_balance, "provision" in settings(later).positions[0].columns) == (None, False)
    assert (later.root / "npa.csv").is_file()


def test_next_periods_file_takes_the_place_of_the_last_which_stays(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS})
    page.drop({"loans.csv": LOANS})
    for number in (2, 3):
        page.drop({"loans.csv": LOANS.replace("L1", f"N{number}")})
        assert [one.file for one in settings(page).positions] == [f"loans-{number}.csv"]
    page.drop({"december.csv": LOANS}, instead_of="loans-3.csv")
    assert [one.file for one in settings(page).positions] == ["december.csv"]
    assert (tmp_path / "loans.csv").read_text() == LOANS


def test_an_acceptance_does_not_outlive_its_date(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS})
    with (tmp_path / "alm.yaml").open("a") as file:
        file.write("accept: {data.balance: Loans alone.}\n")
    page.submit("/files", name="Renamed")
    assert settings(page).accept
    page.submit("/files", as_of="2026-12-31")
    assert not settings(page).accept


def test_the_total_follows_the_unit_and_the_rows_kept(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS})
    assert "Total Rs 2.60 crore Rows used 3 Rows left out 1" in page.text("/columns/1")
    page.submit("/columns/1", {"alm:positions.0.unit": "thousand", "where": "Status", "kept": "Live"})
    said = page.text("/columns/1")
    assert "Total Rs 2,500.00 crore Rows used 2 Rows left out 2" in said
    assert "Status is not Live 1 1,00,00,00,000.00" in said


def test_a_meaning_is_corrected_by_picking_it(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS.replace("Status", "yield").replace("Live", "8")})
    page.submit("/columns/1", {"means:Maturity Date": ["reset_date", ""], "means:yield": ["", ""]})
    source = settings(page).positions[0]
    assert (source.columns["reset_date"], "maturity_date" in source.columns) == ("Maturity Date", False)
    assert source.constants["yield"] == ""
    before, refused = contents(tmp_path), page.submit("/columns/1", {"means:Stage": ["reset_date", ""]})
    assert "Maturity Date and Stage cannot both be the reset date" in words(refused)
    assert contents(tmp_path) == before


def test_a_cell_that_cannot_be_read_is_marked_and_an_unknown_code_can_be_explained(tmp_path):
    more = "".join(f"M{number},HL,100,9,31-Mar-2030,Stage 1,Live\n" for number in range(20))
    rows = LOANS.replace(
        "Total,,26000000,,,,\n", more + "B1,HL,100,9,31-Feb-2030,Stage 1,\nB2,HL,1,9,31-Mar-2030,Odd,\n"
    )
    page = Page(tmp_path).start({"loans.csv": rows})
    assert '<td class="bad">31-Feb-2030</td>' in page.ask("/columns/1").text
    page.submit("/columns/1", {"alm:positions.0.values.asset_class.Odd": "standard"})
    assert page.ask("/columns/1").text.count('class="bad"') == 1


def test_codes_come_largest_first_and_the_tie_out_follows_each_choice(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS, "trial_balance.csv": LEDGER})
    assert [name for name in page.form("/heads") if name.startswith("0:head")] == ["0:head:XQ", "0:head:HL"]
    moved = words(page.ask("/heads", "POST", {"0:head:XQ": "leased_assets"}, live=1))
    assert "Term loans 0.60 2.60 −2.00" in moved
    assert "no head saved: 1, for Rs 2.00 crore" in words(page.ask("/heads", "POST", {"0:head:XQ": ""}, live=1))
    page.submit("/heads", {"0:head:XQ": "term_loans"})
    assert "Every head ties" in page.text("/heads")
    results = almcheck.check(tmp_path / "alm.yaml")
    assert (results.check("data.trial_balance").status, results.check("data.proposed_entries").status) == ("pass",) * 2


@pytest.mark.parametrize(
    ("rows", "more"),
    [
        ("Cash,500\nBonds,300\n", ""),
        ("Cash,500\nBonds,-300\n", ", positive: debit"),
        ("Cash,500 Dr\nBonds,300 Cr\n", ""),
        ("Cash,0.005\nBonds,0.003\n", ", unit: lakh"),
    ],
)
def test_the_tie_out_is_the_checks_own_whatever_the_signs(tmp_path, rows, more):
    (tmp_path / "a.csv").write_text("head,amount,maturity_date\n" + rows.replace("\n", ",2027-01-01\n"))
    (tmp_path / "tb.csv").write_text("head,amount\ncash,500\nbonds,290\n")
    front = "name: A\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\ntrial_balance: tb.csv\n"
    (tmp_path / "alm.yaml").write_text(f"{front}positions: [{{file: a.csv{more}}}]\n")
    assert [tie.difference for tie in tie_out_by_codes(coded_tables(Folder(tmp_path)))] == [10, 0]
    assert almcheck.check(tmp_path / "alm.yaml").check("data.trial_balance").value == 10


@pytest.mark.parametrize("name", ["map.csv", "map.xlsx"])
def test_a_code_under_a_prefix_gets_a_row_of_its_own_and_a_workbook_is_left_alone(tmp_path, name):
    rows = [["GL Code", "Head", "Remark"], ["1*", "equity_capital", "=ours"], ["3*", "term_loans", "all, but one"]]
    if name.endswith("csv"):
        csv.writer(text := io.StringIO(), delimiter=";").writerows(rows)
        (tmp_path / name).write_text(text.getvalue(), newline="")
    else:
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([cell.lstrip("=") for cell in row])
        book.save(tmp_path / name)
    (tmp_path / "loans.csv").write_text(LOANS)
    (tmp_path / "tb.csv").write_text(LEDGER)
    (tmp_path / "alm.yaml").write_text(
        "name: A\nrulebook: rbi-nbfc-alm-2025\nas_of: 2026-09-30\n"
        "positions: {file: loans.csv, constants: {head: term_loans}, columns: {amount: Principal Outstanding}}\n"
        f"trial_balance: {{file: tb.csv, columns: {{id: GL Code}}, lookups: {{file: {name}, key: GL Code}}}}  # ours\n"
    )
    before = (tmp_path / name).read_bytes()
    assert Page(tmp_path).submit("/heads", {"1:head:32": "cash"}).status_code == 303
    assert {tie.label: tie.ledger for tie in tie_out_by_codes(coded_tables(Folder(tmp_path)))}["Cash"] == 10**6
    if name.endswith("csv"):
        assert (tmp_path / name).read_bytes() == b"\xef\xbb\xbf" + before + b"32;cash;all, but one\r\n"
    else:
        assert (tmp_path / name).read_bytes() == before
    assert "# ours" in (tmp_path / "alm.yaml").read_text()


@pytest.mark.parametrize(
    "change",
    [
        lambda text: "sep=,\n" + text,
        lambda text: "Our heads\n\n" + text.replace("\nLAP", "\n\nLAP"),
        lambda text: text.replace("Home Loan", '"Home\nLoan"'),
        lambda text: text.replace("\n", "\r"),
    ],
)
def test_a_head_is_written_on_its_own_codes_line(tmp_path, change):
    page = on_copy(LENDER, tmp_path)
    table = page.root / "loans_heads.csv"
    table.write_bytes(change(table.read_text(encoding="utf-8-sig")).encode())
    before, answer = page.form("/heads"), page.submit("/heads", {"0:head:LAP": "leased_assets"})
    now = page.form("/heads").to_dict()
    assert now == before.to_dict() | {"0:head:LAP": "leased_assets", "once": now["once"]}, words(answer)


def test_figures_and_limits_reach_the_check_and_comments_stay(tmp_path):
    page = on_copy(LENDER, tmp_path)
    settings_file = page.root / "alm.yaml"
    settings_file.write_bytes(before := settings_file.read_bytes().replace(b"\n", b"\r\n"))
    typed = {"alm:company.total_assets": "Rs 20.5 crore", "policy:limits.cumulative_mismatch.3y": "0.5"}
    assert page.submit("/figures", typed, stay="").status_code == 303
    assert settings_file.read_bytes() == before.replace(b"19,60,00,000", b"205000000")
    assert almcheck.check(settings_file).check("board.cumulative_mismatch.3y").limit == -0.5


@pytest.mark.parametrize(
    ("name", "typed", "said"),
    [
        ("alm:company.net_owned_fund", "plenty", "this is not a figure"),
        ("alm:company.total_assets", "-5", "this cannot be negative"),
        ("policy:limits.mismatch.7d", "ten", "this is not a per cent"),
        ("policy:repricing_lag.term_loans", "soon", "is not a length of time"),
    ],
)
def test_a_bad_figure_is_refused_beside_its_field_and_what_was_typed_stays(tmp_path, name, typed, said):
    page = on_copy(LENDER, tmp_path)
    before, answer = contents(page.root), page.submit("/figures", {name: typed, "alm:net_worth": "77"}, stay="")
    assert said in answer.text.partition(f'id="{name}-error"')[2].partition("</p>")[0]
    assert (answer.status_code, 'value="77"' in answer.text, contents(page.root)) == (422, True, before)


def test_a_form_is_not_saved_over_an_edit_made_by_hand(tmp_path):
    page = on_copy(LENDER, tmp_path)
    form, policy = page.form("/figures"), page.root / "policy.yaml"
    policy.write_text(edited := policy.read_text() + "project_interest: no\n")
    assert "have changed since this page was opened" in words(page.ask("/figures", "POST", form))
    assert policy.read_text() == edited


def test_broken_settings_are_named_on_every_step(tmp_path):
    shutil.copytree(LENDER, tmp_path, dirs_exist_ok=True)
    (tmp_path / "alm.yaml").write_text("name: [\n")
    for path in ("/files", "/columns/1", "/heads", "/figures", "/run"):
        assert "alm.yaml, line 2" in Page(tmp_path).text(path)


DEPOSITS = "FDR No,Deposit Amount,ROI,Due On,Dr/Cr\nF1,700000,8,31-Mar-2028,Cr\nF2,800000,8,31-Mar-2029,Cr\n"


def test_a_new_sheet_of_next_periods_workbook_is_read_and_one_that_is_left_out_is_named(tmp_path):
    page = Page(tmp_path).start({"CBS.xlsx": workbook(Loans=LOANS, Notes="Prepared by the branch")})
    page.drop({"CBS.xlsx": workbook(Loans=LOANS, Notes="Prepared by the branch", Deposits=DEPOSITS)})
    assert [(one.file, one.sheet) for one in settings(page).positions] == [
        ("CBS-2.xlsx", s) for s in ("Loans", "Deposits")
    ]
    assert "Total Rs 0.15 crore" in page.text("/columns/2")
    page.ask("/columns/2", "POST", {"leave_out": ""})
    assert "The sheet Deposits of CBS-2.xlsx is not read" in page.text("/run")
    (entry,) = (one for one in almcheck.check(tmp_path / "alm.yaml").inputs if one.role == "positions")
    assert "read only if they are listed too: Notes, Deposits" in entry.readings[0]
    assert "no table of accounts" in words(page.ask("/files/sheet", "POST", file="CBS-2.xlsx", sheet="Notes"))
    page.ask("/files/sheet", "POST", file="CBS-2.xlsx", sheet="Deposits")
    assert len(settings(page).positions) == 2


def test_a_bad_cell_is_shown_on_its_own_sheet_alone(tmp_path):
    page = Page(tmp_path).start({"a.xlsx": workbook(Deposits=DEPOSITS, Loans=LOANS)})
    page.session.refusal = almcheck.Refusal(
        Fault("a.xlsx", "is blank, and a non-performing row needs it", "", 2, "npa_date", sheet="Loans")
    )
    assert ["is blank" in page.text(f"/columns/{number}").lower() for number in (1, 2)] == [False, True]
    assert 'href="/columns/2?' in page.ask("/run").text


def test_a_code_that_a_check_knows_can_be_given_another_meaning(tmp_path):
    page = Page(tmp_path).start({"loans.csv": LOANS.replace("Stage 1,Closed", "NPA,Closed")})
    page.submit("/columns/1", {"alm:positions.0.values.asset_class.NPA": "substandard"})
    assert settings(page).positions[0].values == {"asset_class": {"NPA": "substandard"}}


@pytest.mark.parametrize(
    ("old", "new", "is_next"),
    [
        ("Loans_Jun26.csv", "Loans_Sep26.csv", True),
        ("loans 30-06-2026.csv", "loans 30-09-2026.csv", True),
        ("TB Q1FY27.csv", "TB Q2FY27.csv", True),
        ("loans_branch1.csv", "loans_branch2.csv", False),
    ],
)
def test_a_file_that_differs_by_its_date_is_offered_in_place_of_the_last_and_never_added_to_it(
    tmp_path, old, new, is_next
):
    page = Page(tmp_path).start({old: LOANS})
    page.drop({new: LOANS.replace("\nL", "\nN")})
    assert [one.file for one in settings(page).positions] == ([old] if is_next else [old, new])
    assert (f'"instead of {old}" selected' in page.ask("/files", added=new).text) == is_next
    if is_next:
        page.submit("/files", {f"role:{new}": f"instead of {old}"})
        assert [one.file for one in settings(page).positions] == [new]


def test_another_rulebook_can_be_chosen_when_the_lenders_own_is_lost(tmp_path):
    page = on_copy(LENDER, tmp_path)
    file = page.root / "alm.yaml"
    file.write_text(file.read_text().replace("rulebook: rbi-nbfc-alm-2025", "rulebook: ours"))
    assert "there is no such rulebook" in page.text("/files").lower()
    assert page.submit("/files", rulebook="rbi-nbfc-alm-2025").status_code == 303
    assert almcheck.check(file).check("data.trial_balance").status == "pass"
