"""The CSV table that gives each product or ledger code its head, for the user to fill in with a spreadsheet.

`project` writes one for each extract that has codes but no heads. alm.yaml then reads it as a lookup.

    PRODUCT, Rupees in all, Rows in file, ALM head,   Proposal
    HL,      52000000.00,   40,           term_loans, proposed from its name
"""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.notation.words import key
from almcheck.setup.code_totals import Code
from almcheck.setup.extracts import Extract
from almcheck.setup.lines import printable
from almcheck.setup.repayment import likely_repayment

# What a spreadsheet leaves as it is: a short whole number, or words that are no date and no truth value.
_SAFE = re.compile(
    r"[1-9][0-9]{0,10}|(?!(?:true|false)$|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*[0-9])[^\W\d_].*|",
    re.I,
)


@dataclass(frozen=True)
class CodeTable:
    file: str
    # The heading of the codes in the extract, and their heading in this table.
    key: str
    own_key: str
    # This table's heading for each of our columns that it gives.
    columns: dict[str, str]
    # The heading of the column that marks a row as only proposed.
    proposed: str
    content: bytes
    # How many codes it lists, and how many of them have no head.
    codes: int
    blank: int


def code_table(extract: Extract, coded_by: str, file: str) -> CodeTable:
    """`coded_by` is the extract's heading for the codes."""
    taken = {key(heading) for table in extract.with_joined_tables for heading in table.headings}

    def unused(heading: str) -> str:
        """A lookup's columns are added to the extract's, so their headings must differ."""
        while key(heading) in taken:
            heading = f"{heading} of code"
        return heading

    codes = [code for code in extract.codes if code.code]
    proposals = _proposals(extract, codes)
    columns = {name: unused(f"ALM {name}") for name in proposals}
    # A spreadsheet might take a heading that opens with a sign for a formula.
    own_key = coded_by if coded_by[0].isalpha() else unused("Code")
    proposed = unused("Proposal")

    table = {own_key: [as_text(code.code) for code in codes]}
    for heading, cells in _descriptions(extract, codes):
        if any(cells):
            table[unused(heading)] = cells
    for name, cells in proposals.items():
        table[columns[name]] = cells
    table[proposed] = [f"proposed from {code.basis}" if code.head else "" for code in codes]
    blank = proposals["head"].count("")
    return CodeTable(file, coded_by, own_key, columns, proposed, _as_csv(table), len(codes), blank)


def as_text(text: str) -> str:
    """An apostrophe keeps 007 from becoming 7, and =A1 from being worked out. A check reads past it."""
    text = printable(text)
    if _SAFE.fullmatch(text):
        return text
    # A check takes off a pair of apostrophes, so one at the end is doubled in order to be kept.
    return f"'{text}'" if text.endswith("'") else f"'{text}"


def _proposals(extract: Extract, codes: list[Code]) -> dict[str, list[str]]:
    """By our column: what is proposed for each code."""
    proposals = {"head": [code.head or "" for code in codes]}
    if extract.kind == "ledger":
        if codes:
            proposals["due"] = [code.due for code in codes]
    elif not extract.is_undrawn and "repayment" not in extract.matches:
        repayments = [likely_repayment(extract, code.head, code.has) for code in codes]
        # Without the column, every row is a bullet anyway.
        if any(repayment != "bullet" for repayment in repayments):
            proposals["repayment"] = repayments
    return proposals


def _descriptions(extract: Extract, codes: list[Code]) -> Iterator[tuple[str, list[str]]]:
    """The columns that only help the user to recognise each code, with their headings."""

    def amount(hundredths: int) -> str:
        return f"{Decimal(hundredths * extract.rupees_in_unit).scaleb(-2):.2f}"

    def foreign_amounts(code: Code) -> str:
        totals = code.totals.items()
        return "; ".join(f"{currency} {amount(total)}" for currency, total in totals if currency != HOME_CURRENCY)

    yield "Known as", [as_text(code.name) if code.name != code.code else "" for code in codes]
    yield "Listed under", [as_text(" > ".join(reversed(code.groups))) for code in codes]
    has_credits = extract.kind == "ledger" and any(code.total < 0 for code in codes)
    rupees_heading = "Rupees in all (credit negative)" if has_credits else "Rupees in all"
    yield rupees_heading, [amount(code.total) for code in codes]
    if extract.kind != "ledger":
        yield "Rows in file", [str(code.rows) for code in codes]
    yield "Other currencies", [as_text(foreign_amounts(code)) for code in codes]


def _as_csv(cells_by_heading: dict[str, list[str]]) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(cells_by_heading)
    writer.writerows(zip(*cells_by_heading.values(), strict=True))
    # Without the byte order mark, Excel reads the file in the machine's own code page.
    return text.getvalue().encode("utf-8-sig", errors="replace")
