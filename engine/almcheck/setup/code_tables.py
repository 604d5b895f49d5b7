"""The table that gives each product or ledger code its head, to be filled in with a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from almcheck.intake.source import RUPEES_IN
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.notation.words import key
from almcheck.setup.code_totals import Code
from almcheck.setup.extracts import Extract
from almcheck.setup.headings import words
from almcheck.setup.lines import printable

# What a spreadsheet leaves as it is: a short whole number, or words that are no date and no truth value.
_SAFE = re.compile(
    r"[1-9][0-9]{0,10}|(?!(?:true|false)$|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*[0-9])[^\W\d_].*|",
    re.I,
)


@dataclass(frozen=True)
class CodeTable:
    """`key` is the extract's heading. `columns` has the table's heading for each column that it gives."""

    file: str
    key: str
    own_key: str
    columns: dict[str, str]
    proposed: str
    content: bytes
    codes: int
    blank: int


def code_table(extract: Extract, heading: str, file: str) -> CodeTable:
    taken = {key(one) for table in (extract, *(other for other, _, _ in extract.joined)) for one in table.headings}

    def unused(name: str) -> str:
        return name if key(name) not in taken else unused(f"{name} of code")

    codes, ledger = [code for code in extract.accounts if code.code], extract.kind == "ledger"
    given = {"head": [code.head or "" for code in codes]}
    if ledger:
        given["due"] = [code.due for code in codes]
    elif not extract.is_undrawn and "repayment" not in extract.matches:
        given["repayment"] = [repayment(extract, code.head, code.has) for code in codes]
    given = {name: cells for name, cells in given.items() if name == "head" or set(cells) - {"bullet"}}
    columns = {name: unused(f"ALM {name}") for name in given}
    # The key comes under its own heading, unless that would have a spreadsheet work out a formula.
    own_key, proposed = heading if heading[0].isalpha() else unused("Code"), unused("Proposal")
    table = {own_key: [as_text(code.code) for code in codes]}
    table |= {unused(name): cells for name, cells in _descriptions(extract, codes) if any(cells)}
    table |= {columns[name]: cells for name, cells in given.items()}
    table[proposed] = [f"proposed from {code.basis}" if code.head else "" for code in codes]
    text = io.StringIO()
    csv.writer(text).writerows([list(table), *zip(*table.values(), strict=True)])
    # Without the byte order mark, Excel reads the file in the machine's own code page.
    content = text.getvalue().encode("utf-8-sig", errors="replace")
    return CodeTable(file, heading, own_key, columns, proposed, content, len(codes), given["head"].count(""))


def repayment(extract: Extract, head: str | None, has: set[str]) -> str:
    """How rows that fill these columns are likely to be repaid."""
    names = {word for name in ("instalment", "first_instalment_date") for word in words(extract.heading(name) or "")}
    cycle = words(extract.heading("frequency") or "")
    if "deposit" in (head or ""):
        return "recurring" if "instalment" in has else "bullet"
    if has & {"instalment", "first_instalment_date", "instalments_left"}:
        is_loan = "principal" not in names | cycle and ("loan" in (head or "") or "instalment" in has)
        return "emi" if "emi" in names or (is_loan and "borrowing" not in (head or "")) else "equal_principal"
    if "loan" in (head or "") and has & {"maturity_date", "term_months"} and "principal" not in cycle:
        return "emi"
    return "equal_principal" if "frequency" in has and cycle & {"principal", "repayment", "instalment"} else "bullet"


def as_text(text: str) -> str:
    """An apostrophe keeps 007 from becoming 7, and =A1 from being worked out. A check reads past it."""
    text = printable(text)
    return text if _SAFE.fullmatch(text) else f"'{text}" + "'" * text.endswith("'")


def _descriptions(extract: Extract, codes: list[Code]) -> Iterator[tuple[str, list[str]]]:
    rupees = RUPEES_IN[extract.unit or "rupees"]

    def amount(hundredths: int) -> str:
        return f"{Decimal(hundredths * rupees).scaleb(-2):.2f}"

    def foreign(code: Code) -> str:
        return as_text("; ".join(f"{one} {amount(sum_)}" for one, sum_ in code.totals.items() if one != HOME_CURRENCY))

    yield "Known as", [as_text(code.name) if code.name != code.code else "" for code in codes]
    yield "Listed under", [as_text(" > ".join(reversed(code.groups))) for code in codes]
    has_credits = extract.kind == "ledger" and any(code.total < 0 for code in codes)
    yield "Rupees in all" + " (credit negative)" * has_credits, [amount(code.total) for code in codes]
    if extract.kind != "ledger":
        yield "Rows in file", [str(code.rows) for code in codes]
    yield "Other currencies", [foreign(code) for code in codes]
