"""return.xlsx, and the three statements given back from it as filed ones."""

import json
import shutil
from decimal import Decimal
from io import BytesIO
from pathlib import Path

import openpyxl
import pytest
import yaml

from almcheck.model.refusal import Refusal
from almcheck.report.formats import render
from almcheck.rule_tools.entries import opened_from
from almcheck.rule_tools.lint import lint
from almcheck.workflows.publish import publish
from lender import NBFC, NHB, own_rulebook, row, run_book, run_file

DEMO = Path(__file__).parents[2] / "fixtures" / "demo" / "hfc"
LIQUIDITY, RATE, DYNAMIC = "structural_liquidity", "rate_sensitivity", "dynamic_liquidity"
SHEETS = {LIQUIDITY: "DNBS4BStructuralLiquidity", RATE: "DNBS4BIRS", DYNAMIC: "DNBS4AShortTermDynamicLiquidity"}
EDGES = {"7d": "7d", "14d": "14d", "1m": "1m", "3m": "4m", "6m": "6m", "later": None}
FOUR_MONTHS = [{"id": name, "label": name, "up_to": edge} for name, edge in EDGES.items()]
BOOK = [
    row("cash", 1_234_567.89),
    row("term_loans", 1_000_000, "2027-09-30", coupon=10, repayment="bullet", frequency="annual"),
    row("commercial_paper", 2_000_000, "2026-10-05"),
]


def settings_in(folder, **changes):
    settings = (
        yaml.safe_load((DEMO / "alm.yaml").read_text(encoding="utf-8")) | {"filed": None, "prepare": None} | changes
    )
    (folder / "ours.yaml").write_text(yaml.safe_dump({key: one for key, one in settings.items() if one}))
    return folder / "ours.yaml"


@pytest.fixture(scope="module")
def demo(tmp_path_factory):
    folder = shutil.copytree(DEMO, tmp_path_factory.mktemp("demo") / "hfc")
    publish(settings_in(folder, prepare=["returns"]), folder / "out", ["xlsx", "json"])
    return folder


def table(sheet):
    """Label, code, figures and remark of each row of the form."""
    rows = list(sheet.iter_rows(values_only=True))
    first = next(at for at, one in enumerate(rows) if str(one[0]).startswith("A. "))
    last = max(at for at, one in enumerate(rows) if str(one[0])[:3] in ("E. ", "F. "))
    return rows[first : last + 1]


def cells(sheet, label):
    return next(one for one in sheet.iter_rows() if str(one[0].value).startswith(label))


def figures(sheet, label):
    return [cell.value for cell in cells(sheet, label)[2:-1]]


def workbook(results):
    return openpyxl.load_workbook(BytesIO(render(results, ["xlsx"]).files["return.xlsx"]))


def test_it_has_the_rows_and_headings_of_the_forms(demo):
    book = openpyxl.load_workbook(demo / "out" / "return.xlsx")
    assert book.sheetnames == list(SHEETS.values())
    assert [len(table(sheet)) for sheet in book] == [52, 57, 55]
    assert figures(book[SHEETS[DYNAMIC]], "Particulars") == [
        *("Next day to 7 Days", "8 days to 14 days", "15 days to 30/31 days", "1 month to 3 months", "3 to 6 months"),
        "Total",
    ]
    codes = [[one[1] for one in table(sheet) if one[1]] for sheet in book]
    assert codes == [[], ["Y1230", "Y1770", "Y1780", "Y1790", "Y1800"], []]
    assert [cell.value for cell in book[SHEETS[RATE]][9][2:-1]] == [f"X{10 * n:03}" for n in range(1, 13)]
    blank = [one for sheet in book for one in table(sheet) if one[2] is None and one[0][:3] not in ("A. ", "B. ")]
    assert len(blank) == 60
    assert all(one[-1].startswith("Not filled. Any such amount is in “") for one in blank)


@pytest.mark.parametrize("name", SHEETS)
def test_nothing_is_lost_and_the_foot_is_that_of_the_results(demo, name):
    results = json.loads((demo / "out" / "results.json").read_text(encoding="utf-8"))
    found = results[name] if name == DYNAMIC else results["statements"][name]
    found = found["ALL"] if name == RATE else found
    sheet = openpyxl.load_workbook(demo / "out" / "return.xlsx")[SHEETS[name]]
    rows, width = table(sheet), len(found["gap"])
    ends = [at for at, one in enumerate(rows) if "TOTAL" in one[0]]
    sides = ("liabilities", "assets") if name == RATE else ("outflows", "inflows")
    for side, start, end in zip(sides, (0, ends[0]), ends, strict=True):
        thousands = [amount / 1000 for amount in found[side].values()]
        assert list(rows[end][2:-1]) == pytest.approx([*thousands, sum(thousands)], abs=0.00501, rel=0)
        main = [one[2:] for one in rows[start:end] if one[0][0].isdigit()]
        assert [sum(one[at] or 0 for one in main) for at in range(width)] == pytest.approx(thousands, abs=0.05, rel=0)
    for label, key, scale in (("C. ", "gap", 1000), ("D. ", "cumulative_gap", 1000), ("E. ", "gap_pct", 1)):
        expected = [one / scale for one in found.get(key, {}).values()]
        assert figures(sheet, label)[: len(expected)] == pytest.approx(expected, abs=0.00501, rel=0)


def test_a_small_book_by_hand(tmp_path):
    results = run_book(tmp_path, NBFC, BOOK, prepare=["returns"], name="=1+1")
    book = workbook(results)
    liquidity, rate = book.worksheets
    assert figures(liquidity, "1. Cash") == [1234.57, *[0] * 9, 1234.57]
    assert figures(liquidity, "5. Advances") == [*[0] * 6, 1100, 0, 0, 0, 1100]
    assert figures(liquidity, "E. ") == [-38.27, *[None] * 9, 16.73]
    assert figures(liquidity, "F. ") == [*[-38.27] * 6, *[16.73] * 4, None]
    assert figures(rate, "C. ") == [-2000, *[0] * 5, 1000, 0, 0, 0, 1234.57, 234.57]
    assert figures(rate, "D. ") == [*[-2000] * 6, *[-1000] * 4, None, None]
    assert (rate["A1"].data_type, "=1+1" in rate["A1"].value) == ("s", True)
    assert {"return-workbook", LIQUIDITY, RATE} <= {one.id for one in results.assumptions}


def test_it_is_written_only_when_asked_for(demo, tmp_path):
    shutil.copy(demo / "out" / "return.xlsx", tmp_path)
    plain = publish(settings_in(demo), tmp_path, ["xlsx", "json"])
    assert [path.name for path in plain.written] == ["statements.xlsx", "results.json"]
    assert "return_workbook" not in json.loads((tmp_path / "results.json").read_text(encoding="utf-8"))
    assert "still holds return.xlsx from an earlier run" in plain.notices[0]
    asked = publish(settings_in(demo, prepare=["returns"]), tmp_path, ["json"])
    assert [path.name for path in asked.written] == ["results.json"]
    assert asked.results.checks == plain.results.checks


def test_it_needs_positions_and_rbis_rulebook(demo, tmp_path):
    with pytest.raises(Refusal, match="is not a return of this rulebook"):
        run_book(tmp_path, NHB, BOOK, prepare=["returns"])
    with pytest.raises(Refusal, match="Add positions"):
        run_file(settings_in(demo, prepare=["returns"], positions=None, projections=None))


def sheet_with(*rows):
    return {"return_sheets": [{"id": LIQUIDITY, "rows": list(rows)}]}


def test_a_user_corrects_the_layout_and_reads_it_back(tmp_path):
    rows = [
        {"id": "advances", "lines": ["advances"], "code": "Y123"},
        {"id": "interest", "label": "5A. Coupons", "after": "advances", "lines": ["interest_inflow"]},
    ]
    ours = own_rulebook(tmp_path, NBFC, return_workbook={"unit": "lakh", "decimals": 3}, **sheet_with(*rows))
    book = workbook(run_book(tmp_path, ours, BOOK, prepare=["returns"]))
    shown = [(one[0], one[1], one[-2]) for one in table(book.worksheets[0]) if one[0].startswith("5")][1:]
    assert shown == [("5. Advances (Performing)", "Y123", 10), ("5A. Coupons", None, 1)]
    assert figures(book.worksheets[0], "1. Cash")[0] == 12.346
    book.save(tmp_path / "return.xlsx")
    filed = {LIQUIDITY: {"file": "return.xlsx", "sheet": SHEETS[LIQUIDITY], "unit": "lakh"}}
    again = run_book(tmp_path, ours, BOOK, filed=filed)
    assert verdicts(again, LIQUIDITY) == ["pass"] * 3
    assert again.check("data.looser_rulebook").status == "pass"


@pytest.mark.parametrize(
    ("sections", "said"),
    [
        (
            sheet_with({"id": "advances", "lines": ["advances"]}),
            "on no row.*interest_inflow|interest_inflow.*on no row",
        ),
        (sheet_with({"id": "leases", "lines": ["leases", "cash"]}), "also on the row cash"),
        (sheet_with({"id": "cash", "lines": ["cash", "bonds"]}), "not a line of the inflows"),
        (sheet_with({"id": "capital", "lines": ["grants"]}), "so has a row under it"),
        (sheet_with({"id": "capital", "under": "equity_capital"}), "not a row above"),
        (sheet_with({"id": "new", "label": "New", "lines": ["cash"]}), "not among the outflows or the inflows"),
        (sheet_with({"id": "new", "label": "New", "after": "new"}), "leads to no row"),
        (sheet_with({"id": "new", "label": "New", "after": "cash"}), "nothing fills this row"),
        (sheet_with({"id": "total_inflows", "remove": True}), "the inflows need one total"),
        ({"return_sheets": [{"id": RATE, "name": SHEETS[LIQUIDITY]}]}, "the name of two sheets"),
        ({"return_sheets": None}, "half of a layout"),
        ({"views": [{"id": DYNAMIC, "buckets": FOUR_MONTHS}]}, "does not end where its bucket does"),
        (
            {
                "views": [
                    {"id": DYNAMIC, "buckets": [{"id": "6m", "up_to": "6m", "label": "A"}, {"id": "z", "label": "Z"}]}
                ]
            },
            "not the statement's buckets",
        ),
    ],
)
def test_a_layout_that_does_not_fit_is_refused_only_when_asked_for(tmp_path, sections, said):
    ours = own_rulebook(tmp_path, NBFC, **sections)
    assert run_book(tmp_path, ours, BOOK).statements.structural_liquidity.inflows["7d"] == Decimal("1234567.89")
    with pytest.raises(Refusal, match=said):
        run_book(tmp_path, ours, BOOK, prepare=["returns"])


def test_lint_finds_a_new_line_that_is_on_no_row(tmp_path):
    outflows = [{"id": "ours", "label": "Ours", "rest": True}]
    own_rulebook(tmp_path, NBFC, dynamic_liquidity={"liabilities": outflows})
    found = [(one.problem, one.value) for one in lint(opened_from(tmp_path / "ours"))]
    assert ("this line of the statement is on no row of the return", "ours") in found


def verdicts(results, name):
    made = {check.id: check.status for check in results.checks}
    return [made.get(f"{kind}.{name}") for kind in ("reconciliation", "recast", "data.filed")]


def refiled(demo, name, *slips, **changes):
    """Each slip adds to one figure: the start of its row's label, its bucket's place, and the amount."""
    book = openpyxl.load_workbook(demo / "out" / "return.xlsx")
    for label, place, amount in slips:
        cell = cells(book[SHEETS[name]], label)[2 + place]
        cell.value = round((cell.value or 0) + amount, 2)
    book.save(demo / "filed.xlsx")
    filed = {name: {"file": "filed.xlsx", "sheet": SHEETS[name], "unit": "thousand"}}
    return run_file(settings_in(demo, filed=filed, **changes))


ALONE = {"positions": None, "projections": None, "policy": None, "net_worth": None, "company": None}


@pytest.mark.parametrize("alone", [False, True])
def test_our_own_return_passes(demo, alone):
    filed = {name: {"file": "out/return.xlsx", "sheet": sheet, "unit": "thousand"} for name, sheet in SHEETS.items()}
    results = run_file(settings_in(demo, filed=filed, **ALONE if alone else {}))
    assert [verdicts(results, name) for name in SHEETS] == [[None if alone else "pass", "pass", "pass"]] * 3
    assert all(one.read_as for found in results.reconciliations for one in found.rows)
    assert results.check("data.reliable").status == "pass"
    assert b"The filed statement of short-term dynamic liquidity" in render(results, ["html"]).files["report.html"]


@pytest.mark.parametrize(
    ("name", "line", "total"),
    [
        (LIQUIDITY, "6. Borrowings", "A. TOTAL"),
        (RATE, "6. Borrowings", "A. TOTAL"),
        (DYNAMIC, "4. Net dec", "TOTAL OUT"),
    ],
)
def test_an_amount_in_the_wrong_bucket_is_caught(demo, name, line, total):
    results = refiled(demo, name, (line, 0, -500), (line, 1, 500), (total, 0, -500), (total, 1, 500))
    assert verdicts(results, name)[:2] == ["breach", "breach"]
    [found] = results.reconciliations[0].differences
    assert (found.kind, list(found.by_bucket)) == ("shifted", ["7d", "14d"])
    assert abs(found.amount - 500_000) <= 5


@pytest.mark.parametrize("name", SHEETS)
@pytest.mark.parametrize(("label", "place"), [("C. ", 1), ("D. ", 4), ("E. ", 2), ("E. ", -4), ("5. ", 0)])
def test_one_wrong_figure_does_not_add_up(demo, name, label, place):
    results = refiled(demo, name, (label, place, 0.2), **ALONE)
    assert verdicts(results, name)[1] == "breach"
    assert any(one.label.startswith(label) for one in results.reconciliations[0].miscasts)


def test_an_amount_on_the_wrong_line_is_flagged(demo):
    slips = [(label, at, sign * 70) for label, sign in (("6. Other", -1), ("5. Security", 1)) for at in (3, 5)]
    results = refiled(demo, DYNAMIC, *slips)
    assert verdicts(results, DYNAMIC) == ["pass", "pass", "flag"]
    assert [one.kind for one in results.reconciliations[0].differences] == ["other_line"]


def test_sub_items_are_recast(demo):
    parts = [("(i) Term Loans", 4, 5_000_000), ("(iv) Others", 4, 500_000)]
    miscasts = refiled(demo, DYNAMIC, *parts).reconciliations[0].miscasts
    found = [(one.printed, one.recast) for one in miscasts if one.label[0] == "1" and one.column == "3 to 6 months"]
    assert found == [(5_600_000_000, 5_500_000_000)]


def test_without_projections_it_is_not_reconciled(demo):
    results = refiled(demo, DYNAMIC, projections=None)
    assert verdicts(results, DYNAMIC) == ["not_evaluated", "pass", "pass"]
    assert results.check(f"reconciliation.{DYNAMIC}").missing == ["projections"]
