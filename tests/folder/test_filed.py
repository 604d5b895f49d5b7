"""A filed return is known by what it says, and each of its statements is found."""

import shutil
import zipfile
from pathlib import Path

import pytest

import almcheck
from almcheck.folder.filed.entries import filed_entries
from almcheck.folder.filed.recognising import looks_filed, with_filed
from almcheck.folder.filed.tables import passed_over
from almcheck.folder.project import SETTINGS, Folder
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.refusal import Refusal
from almcheck.workflows.publish import publish
from filed_returns import (
    BUCKETS,
    COVER,
    LCR,
    LENDER,
    MATURITIES,
    NOTES,
    as_csv,
    changed,
    dropped,
    dynamic,
    liquidity,
    rates,
    workbook,
)

FIXTURES = Path(__file__).parents[2] / "fixtures"
SLS = "structural_liquidity"
IRS = "rate_sensitivity"
DYNAMIC = "dynamic_liquidity"


def places(folder):
    return {name: (source.sheet, source.rows) for name, source in folder.settings.filed.items()}


def entry_of(folder, statement):
    return next(entry for entry in filed_entries(folder) if entry.statement == statement)


def of_the_returns(results):
    """The verdicts on how each return was read, on its arithmetic, and on its agreement with the book."""
    kinds = ("data.filed.", "recast.", "reconciliation.")
    return {check.id: check.status for check in results.checks if check.id.startswith(kinds)}


def turned(rows):
    return list(map(list, zip(*rows, strict=True)))


def test_each_sheet_is_known_by_its_content_whatever_its_name(tmp_path):
    sheets = {"Cover": COVER, "IRS": liquidity(), "SLS": rates(unit="lakh"), "c": dynamic(), "d": LCR, "e": MATURITIES}
    folder = dropped(tmp_path, workbook(sheets | {"Notes": NOTES, "Old": liquidity()}, hidden=["Old"]))
    assert {name: sheet for name, (sheet, _) in places(folder).items()} == {
        SLS: "IRS",
        IRS: "SLS",
        DYNAMIC: "c",
        "lcr": "d",
        "maturities": "e",
    }
    assert [source.unit for source in folder.settings.filed.values()] == ["crore", "lakh", "crore", None, None]
    assert [other.table.sheet for other in passed_over(folder)] == ["Cover", "Notes", "Old"]
    # The maturity table is checked although it is not among the returns to prepare.
    assert of_the_returns(almcheck.check(tmp_path / SETTINGS))["recast.maturities"] == "pass"


@pytest.mark.parametrize(
    ("rows", "statement"),
    [
        (liquidity(None, None, None), SLS),
        (rates(None, None, None), IRS),
        (dynamic(None, None, None), DYNAMIC),
        (liquidity("संरचनात्मक चलनिधि विवरण / Structural Liquidity"), SLS),
        (liquidity("Maturity profile - Liquidity"), SLS),
        (changed(liquidity(), 60, "sixty"), SLS),
        (changed(liquidity(), "8-14 days", "Second week"), SLS),
        (changed(liquidity(), "Total inflows", "Sum B"), SLS),
        (LCR, "lcr"),
        (MATURITIES, "maturities"),
        (turned(MATURITIES), "maturities"),
        ([["Rs crore"], *(row[:-1] for row in MATURITIES)], "maturities"),
        ([["31 March 2026"], *MATURITIES, [], ["31 March 2025"], *MATURITIES], "maturities"),
    ],
)
def test_a_csv_file_is_known_without_a_title_and_despite_a_fault(tmp_path, rows, statement):
    assert places(dropped(tmp_path, as_csv(rows), "file.csv")) == {statement: (None, None)}


def test_headings_that_are_printed_again_do_not_split_a_statement(tmp_path):
    rows = liquidity()
    again = [[], ["Statement of Structural Liquidity (continued)"], rows[3]]
    folder = dropped(tmp_path, workbook({"A": [*rows[:8], *again, *rows[8:11], rows[3], *rows[11:]]}))
    assert places(folder) == {SLS: ("A", None)}


@pytest.mark.parametrize("between", [[], [[], ["Note: provisional."], []]])
@pytest.mark.parametrize("write", [as_csv, lambda rows: workbook({"All": rows})])
def test_several_statements_on_one_sheet_are_each_read_alone(tmp_path, between, write):
    rows = [*liquidity(), *between, *rates(unit="lakh"), *between, *dynamic(), *between, *LCR]
    folder = dropped(tmp_path, write(rows))
    totals = {entry.statement: entry.contents.totals[0].figure for entry in filed_entries(folder) if entry.source}
    assert totals == {SLS: 1000, IRS: 1100, DYNAMIC: 500, "lcr": 120}
    assert folder.settings.filed[IRS].unit == "lakh"
    verdicts = of_the_returns(almcheck.check(tmp_path / SETTINGS))
    assert [verdicts[f"recast.{name}"] for name in (SLS, IRS, "lcr")] == ["pass"] * 3


def test_the_date_and_unit_at_the_top_of_a_sheet_hold_for_every_table_on_it(tmp_path):
    rows = [*liquidity(date="30 June 2026", unit="lakh"), [], *rates(date=None, unit=None)]
    folder = dropped(tmp_path, workbook({"All": rows}))
    assert folder.settings.filed[IRS].unit == "lakh"
    assert of_the_returns(almcheck.check(tmp_path / SETTINGS))[f"data.filed.{IRS}"] == "flag"


def test_a_cover_gives_the_unit_and_the_date_and_a_note_does_not(tmp_path):
    bare = liquidity(date=None, unit=None)
    assert dropped(tmp_path, workbook({"Notes": NOTES, "A": bare})).settings.filed[SLS].unit is None
    cover = [*COVER, ["Reporting scale", "Lakhs"], ["Reporting date", "30-06-2026"]]
    folder = dropped(tmp_path, workbook({"Cover": cover, "A": bare}), "second.xlsx")
    assert folder.settings.filed[SLS].unit == "lakh"
    assert "30-06-2026" in entry_of(folder, SLS).cautions[0]


@pytest.mark.parametrize(
    ("dated", "status"),
    [
        (["As on 30 June 2026"], "flag"),
        (["Reporting date", "30-06-2026"], "flag"),
        (["As on", "30-09-2026"], "pass"),
        (["30 जून 2026 की स्थिति"], "flag"),
        (["30 सितंबर 2026 की स्थिति"], "pass"),
    ],
)
def test_a_return_for_another_date_is_taken_and_doubted(tmp_path, dated, status):
    folder = dropped(tmp_path, as_csv([dated, *liquidity(date=None)]), "return.csv")
    assert bool(entry_of(folder, SLS).cautions) == (status == "flag")
    assert of_the_returns(almcheck.check(tmp_path / SETTINGS))[f"data.filed.{SLS}"] == status


@pytest.mark.parametrize(
    "sheets",
    [
        {"Old": liquidity(date="30 June 2026"), "This": liquidity()},
        {"Jun 2026": liquidity(date=None), "Sep 2026": liquidity(date=None)},
        {"USD": liquidity(), "INR": liquidity()},
        {"A": liquidity("Structural Liquidity: foreign currency"), "B": liquidity()},
        {
            "Brief": [row for row in liquidity() if len(row) == 1 or row[0].startswith(("Part", "Total"))],
            "B": liquidity(),
        },
    ],
)
def test_of_two_sheets_the_right_one_is_taken_and_the_other_is_named(tmp_path, sheets):
    passed, taken = sheets
    (tmp_path / SETTINGS).write_text(
        LENDER.replace("rbi-nbfc", "rbi-bank") if "USD" in sheets or "A" in sheets else LENDER
    )
    folder = dropped(tmp_path, workbook(sheets))
    assert places(folder) == {SLS: (taken, None)}
    assert [(other.table.sheet, bool(other.reason)) for other in passed_over(folder)] == [(passed, True)]


def test_the_rate_statement_of_all_currencies_is_the_one_that_is_checked(tmp_path):
    sheets = {"INR": rates(), "USD": rates(), "Total": rates("Interest Rate Sensitivity: all currencies")}
    assert places(dropped(tmp_path, workbook(sheets))) == {IRS: ("Total", None)}


@pytest.mark.parametrize(
    ("sheets", "statement"),
    [
        ({"Draft": liquidity(), "Final": liquidity()}, SLS),
        ({"Both": [*liquidity(), [], *liquidity()]}, SLS),
        ({"INR": rates(), "USD": rates()}, IRS),
    ],
)
def test_two_tables_that_may_be_one_statement_are_asked_about_and_stop_a_run(tmp_path, sheets, statement):
    entry = entry_of(dropped(tmp_path, workbook(sheets)), statement)
    assert entry.is_undecided
    assert len(entry.rivals) == 2
    with pytest.raises(Refusal) as refused:
        almcheck.check(tmp_path / SETTINGS)
    assert refused.value.faults[0].key.startswith(f"filed.{statement}.")


def test_a_correction_replaces_only_its_own_statements_and_keeps_what_the_user_said(tmp_path):
    rows = changed(liquidity(unit=None), "Borrowings", "Refinance")
    folder = dropped(tmp_path, workbook({"A": rows, "B": rates()}))
    said = {"line": {"Refinance": "borrowings", "No longer there": "borrowings"}}
    folder.save(folder.alm.put(("filed", SLS, "values"), said).put(("filed", SLS, "unit"), "lakh"))
    folder = dropped(tmp_path, as_csv(rows), "corrected.csv")
    assert folder.alm.at(("filed", SLS)) == {
        "file": "corrected.csv",
        "unit": "lakh",
        "values": {"line": {"Refinance": "borrowings"}},
    }
    assert folder.settings.filed[IRS].file == "return.xlsx"


LOANS = [
    ["Loan No", "Principal outstanding", "Maturity date", "ROI"],
    *([f"L{n}", 100 + n, "2030-01-31", 9] for n in range(9)),
]


@pytest.mark.parametrize(
    "content",
    [
        as_csv(LOANS),
        as_csv([["Curve", "1m", "3m", "1y", "5y"], ["G-sec", 6.1, 6.2, 6.4, 6.8], ["AAA", 7, 7.1, 7.3, 7.6]]),
        as_csv([["Loan", "0-30 days", "31-60 days", "61-90 days", "Over 90 days"], *[["Home loans", 1, 2, 3, 4]] * 3]),
        as_csv([["Account", "Debit", "Credit"], ["Total assets", 100, None], ["Total liabilities", None, 100]]),
        as_csv([["Exposure", "Amount", "Risk weighted"], ["Housing", 100, 50], ["Others", 10, 10]]),
        as_csv([["Tenor", "Rate"], *([bucket, 7.1] for bucket in BUCKETS)]),
        as_csv([["Product", *BUCKETS], *([f"Scheme {name}", *[7.1] * 10] for name in "ABC")]),
        workbook({"Loans": LOANS, "SLS": liquidity()}),
        workbook({"Empty": []}),
        workbook({"A": liquidity()})[:900],
        b"",
        b"\0\1\2",
        b"%PDF-1.4",
    ],
    ids=range(13),
)
def test_other_files_do_not_look_filed(tmp_path, content):
    (tmp_path / "file").write_bytes(content)
    assert not looks_filed(tmp_path / "file")
    assert not looks_filed(tmp_path / "missing")


@pytest.mark.parametrize(("member", "is_searched"), [("xl/media/image1.png", True), ("xl/pivotCache/cache.bin", False)])
def test_a_large_file_is_not_searched_unless_a_picture_makes_it_so(tmp_path, member, is_searched):
    path = tmp_path / "return.xlsx"
    path.write_bytes(workbook({"A": liquidity(), "B": rates()}))
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr(member, bytes(4 * 2**20))
    assert looks_filed(path) == is_searched
    (tmp_path / SETTINGS).write_text(f"{LENDER}filed: {{{SLS}: return.xlsx}}\n")
    [fault] = entry_of(Folder(tmp_path), SLS).contents.faults
    assert [setting.key for setting in fault.settings] == (["sheet"] if is_searched else [])


def test_of_the_demos_files_only_the_return_looks_filed():
    assert [path.name for path in FIXTURES.rglob("*.csv") if looks_filed(path)] == ["return.csv"]


def test_a_file_with_no_statement_of_the_rulebook_is_refused(tmp_path):
    (tmp_path / "loans.csv").write_bytes(as_csv(LOANS))
    with pytest.raises(Refusal) as refused:
        with_filed(Folder(tmp_path), YamlText(LENDER, SETTINGS), "loans.csv")
    assert refused.value.faults[0].file == "loans.csv"


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    """The demo company, after a run in Hindi."""
    root = shutil.copytree(FIXTURES / "demo" / "hfc", tmp_path_factory.mktemp("demo") / "hfc")
    folder = Folder(root)
    folder.save(folder.alm.put(("history",), None).put(("filed",), None))
    publish(root / SETTINGS, root / "out", ["xlsx"], lang="hi")
    return root


@pytest.mark.parametrize(("name", "further"), [("return.xlsx", []), ("statements.xlsx", ["maturities"])])
def test_our_own_workbook_given_back_agrees_with_its_book(demo, tmp_path, name, further):
    root = shutil.copytree(demo, tmp_path / "hfc")
    folder = dropped(root, (demo / "out" / name).read_bytes(), name)
    assert list(folder.settings.filed) == [SLS, IRS, DYNAMIC, *further]
    results = almcheck.check(root / SETTINGS)
    assert set(of_the_returns(results).values()) == {"pass"}
    assert [reconciliation.differences for reconciliation in results.reconciliations] == [[], [], []]
