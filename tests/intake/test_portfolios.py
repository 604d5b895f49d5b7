"""Monthly portfolio statements, laid out as fund houses lay them out. Every holding is invented."""

import io
import re
from decimal import Decimal

import openpyxl
import pytest
import yaml

from almcheck.model.refusal import Refusal
from intake.reading import read

VALUE = "Market Value (Rs. in Lakhs)"
MAPPING = {"unit": "lakh", "columns": {"id": "ISIN", "amount": VALUE}, "constants": {"head": "other_assets"}}
TOP = [
    ["SMP01", "Sample Short Term Fund"],
    [],
    [None, "Monthly Portfolio Statement as on September 30, 2026"],
    [None, "Name of the Instrument", "ISIN", "Rating", "Quantity", VALUE, "% to Net Assets"],
]


def held(number, value):
    return [
        f"S{number}",
        f"7.{number}% Issuer {number} Ltd 2031",
        f"INE00{number}A0701{number}",
        "AAA",
        500,
        value,
        1.5,
    ]


def line(label, value=None):
    return [None, label, None, None, None, value, value and ("NIL" if value == "NIL" else 4.2)]


BONDS, GILTS, PAPER = (
    [held(1, 2510.37), held(2, 1499.08), held(3, 760.5)],
    [held(4, 3022.91)],
    [held(5, 980.14), held(6, 495.66)],
)
WITH_ISIN, IN_ALL = Decimal("9268.66"), Decimal("9641.11")
NOTES = [
    [],
    line("** Thinly traded or non-traded security"),
    line("Notes:"),
    line("1. NAV per unit (Rs.) as on August 31, 2026 and September 30, 2026"),
    [None, "Plan", "Opening NAV", "Closing NAV"],
    [None, "Growth", 31.2045, 31.4102],
    [None, "Portfolio turnover", 0.45],
    line("2. Securities in default beyond maturity"),
    [None, "Security", "ISIN", "Rating", "Face value", "Amount due", "% to NAV"],
    [None, "9% Old Issuer Ltd 2024", "INE999Z07019", "D", 100, 212.4, 0],
]
LAYOUTS = {
    # Each subtotal is a rounded sum, and so may be a hundredth off its rows.
    "totals below": [
        *(line("Debt Instruments"), line("(a) Listed / awaiting listing"), *BONDS, *GILTS, line("Sub Total", 7792.87)),
        *(line("(b) Privately placed / Unlisted", "NIL"), line("Sub Total", "NIL"), line("Total", 7792.87), []),
        *(line("Money Market Instruments"), *PAPER, line("Sub Total", 1475.8), line("Total", 1475.8), []),
        *(line("Reverse Repo / TREPS"), line("Clearing Corporation", 410.2), line("Sub Total", 410.2)),
        *(line("Total", 410.2), line("Net Receivables / (Payables)", -37.75), line("GRAND TOTAL", 9641.12)),
    ],
    "totals on the headings": [
        *(line("Debt Instruments", 7792.86), line("Listed / Awaiting Listing", 7792.86)),
        *(line("Government Securities", 3022.91), *GILTS, [], line("Debentures and Bonds", 4769.95), *BONDS, []),
        *(line("Unlisted", "Nil"), [], line("Money Market Instruments", 1475.8), line("Paper", 1475.8), *PAPER, []),
        *(line("TREPS", 400.2), [], line("Others", 10), line("Margin with the clearing house", 10), []),
        *(line("Net Current Assets", -37.75), line("Total Net Assets", 9641.11)),
    ],
    "labels under ISIN": [
        *([None, None, "DEBT INSTRUMENTS"], *BONDS, [None, None, "Corporate debt", None, None, 4769.95]),
        *([None, None, "GILTS"], *GILTS, [None, None, "Sovereign debt", None, None, 3022.91]),
        *(*PAPER, [None, None, "Short paper", None, None, 1475.8]),
        *([None, "Triparty repo", "-", None, None, 410.2], [None, "Net current assets", "NA", None, None, -37.75]),
        [None, "Net Assets", None, None, None, 9641.11],
    ],
}


def workbook(rows):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(stream)
    return stream.getvalue()


def in_lakh(found):
    return found.file.total / 10**5


def grave(found):
    return {doubt.kind: doubt.message for doubt in found.reader.doubts if doubt.grave}


@pytest.mark.parametrize("batch_rows", [None, 3])
@pytest.mark.parametrize("notes", [[], NOTES], ids=["alone", "with notes"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_plain_mapping_reads_the_holdings_and_names_the_keys_for_the_rest(tmp_path, layout, notes, batch_rows):
    options = {"name": "fund.xlsx", "batch_rows": batch_rows, **MAPPING}
    found = read(tmp_path, workbook([*TOP, *LAYOUTS[layout], *notes]), **options)
    assert in_lakh(found) == WITH_ISIN
    assert set(grave(found)) == {"rows_without_id", *(["other_tables", "unheeded_remarks"] if notes else [])}
    (left,) = (entry for entry in found.file.left_out if entry.reason == "no id, and not a total")
    assert left.amount == sum(account.amount for account in left.listed) == (IN_ALL - WITH_ISIN) * 10**5

    keys = yaml.safe_load("\n".join(re.findall(r"`(\w+: [^`]+)`", " ".join(grave(found).values()))))
    for unwanted, total in (("not_blank", IN_ALL), ("rows_without_id", WITH_ISIN)):
        mended = read(tmp_path, None, **options, **{key: value for key, value in keys.items() if key != unwanted})
        assert (in_lakh(mended), grave(mended)) == (total, {})


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_holding_that_is_missing_shows_in_the_totals(tmp_path, layout):
    rows = [row for row in LAYOUTS[layout] if row != BONDS[1]]
    assert grave(read(tmp_path, workbook([*TOP, *rows]), name="fund.xlsx", not_blank="ISIN", **MAPPING))


def test_a_second_table_with_no_total_above_it_is_refused_with_the_rows_to_read(tmp_path):
    with pytest.raises(Refusal, match=r"first with `rows: 5\.\.11` and the next with `rows: 13\.\.`"):
        read(tmp_path, workbook([*TOP, *BONDS, *NOTES]), name="fund.xlsx", **MAPPING)
    assert read(tmp_path, None, name="fund.xlsx", rows="5..11", **MAPPING).file.rows_used == 3


def test_headings_that_carry_totals_make_a_column(tmp_path):
    content = workbook([*TOP, *LAYOUTS["totals on the headings"]])
    keys = {"section_column": "Kind", "where": {"Kind": ["Government Securities", "Paper"]}, "not_blank": "ISIN"}
    found = read(tmp_path, content, name="fund.xlsx", **keys, **MAPPING)
    assert (in_lakh(found), grave(found)) == (Decimal("4498.71"), {})
