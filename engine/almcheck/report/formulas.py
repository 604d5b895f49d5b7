"""Formulas and number formats as a spreadsheet spells them. `places` gives the sheet's row for each row's key."""

from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import groupby

from xlsxwriter.utility import xl_rowcol_to_cell

from almcheck.model.formula import FUNCTIONS, Step, Term
from almcheck.report.table import Formula, Row


def lakh_grouping(size: float, places: int) -> str:
    """Spreadsheets group by thousands unless the commas are spelt out, and then the pattern must fit the figure."""
    digits = len(f"{size:.{places}f}".partition(".")[0])
    whole = "#,##0" if digits <= 5 else "##\\," * ((digits - 2) // 2) + "##0"
    return whole + ("." + "0" * places if places else "")


def total_of(row: Row, column: int, places: dict[str, int]) -> Formula | None:
    if not all(key in places for key in (*row.adds, *row.less)):
        return None
    cells = [(key, column) for key in (*row.adds, *row.less)]
    terms = []
    for _, run in groupby(range(len(row.adds)), key=lambda at: places[row.adds[at]] - at):
        first, *rest = run
        terms.append(f"SUM({{{first}}}:{{{rest[-1]}}})" if rest else f"{{{first}}}")
    return Formula("+".join(terms) + "".join(f"-{{{at}}}" for at in range(len(row.adds), len(cells))), cells)


def spelt(formula: Formula | None, places: dict[str, int]) -> str | None:
    if formula is None or not all(key in places for key, _ in formula.cells):
        return None
    return "=" + formula.pattern.format(*(xl_rowcol_to_cell(places[key], column) for key, column in formula.cells))


def in_units(term: Term, money: Mapping[str, bool], unit: int, *, is_money: bool) -> str:
    """A pattern over the names in `money`, in order. Cells hold money in units, so rupees in a formula are scaled."""

    def power(part: Term) -> int:
        """How many times it has been divided by the unit."""
        if not isinstance(part, Step):
            return isinstance(part, str) and money[part]
        first, *rest = map(power, part.terms)
        return first + rest[0] if part.sign == "*" else first - rest[0] if part.sign == "/" else max(first, *rest)

    def spell(part: Term, wanted: int, *, bare: bool = True) -> str:
        own = power(part)
        scale = Fraction(unit) ** (own - wanted)
        if isinstance(part, Fraction):
            return f"{Decimal((part * scale).numerator) / (part * scale).denominator:f}"
        if scale != 1:
            return f"({spell(part, own, bare=False)}*{spell(scale, 0)})"
        if isinstance(part, str):
            return f"{{{list(money).index(part)}}}"
        if part.sign in FUNCTIONS:
            return f"{part.sign.upper()}({','.join(spell(one, own) for one in part.terms)})"
        first, second = part.terms
        if part.sign in "+-":
            text = spell(first, own) + part.sign + spell(second, own, bare=False)
        else:
            text = spell(first, power(first), bare=False) + part.sign + spell(second, power(second), bare=False)
        return text if bare else f"({text})"

    return spell(term, is_money)
