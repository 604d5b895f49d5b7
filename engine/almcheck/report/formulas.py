"""Formulas and number formats as a spreadsheet spells them. `sheet` and the worksheets' tables call this.

Throughout, `places` gives the sheet's row for each row's key.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import groupby

from xlsxwriter.utility import xl_rowcol_to_cell

from almcheck.model.formula import FUNCTIONS, Step, Term
from almcheck.report.table import Formula, Row


def lakh_grouping(size: float, places: int) -> str:
    """Spreadsheets group by thousands unless the commas are spelt out, and then the pattern must fit the figure."""
    digits = len(f"{size:.{places}f}".partition(".")[0])
    # Under a lakh, the two ways of grouping agree. Above it, pairs of digits stand before the last three.
    whole = "#,##0" if digits <= 5 else "##\\," * ((digits - 2) // 2) + "##0"
    return whole + ("." + "0" * places if places else "")


def total_of(row: Row, column: int, places: dict[str, int]) -> Formula | None:
    """The row's `adds` less its `less`. Neighbouring rows are added as a range, as in SUM(C4:C9)+C12-C20."""
    keys = [*row.adds, *row.less]
    if not all(key in places for key in keys):
        return None
    terms = []
    # Along neighbouring rows, the sheet's row and the index rise together.
    for _, neighbours in groupby(range(len(row.adds)), key=lambda index: places[row.adds[index]] - index):
        first, *rest = neighbours
        terms.append(f"SUM({{{first}}}:{{{rest[-1]}}})" if rest else f"{{{first}}}")
    subtractions = "".join(f"-{{{index}}}" for index in range(len(row.adds), len(keys)))
    return Formula("+".join(terms) + subtractions, [(key, column) for key in keys])


def spelt(formula: Formula | None, places: dict[str, int]) -> str | None:
    if formula is None or not all(key in places for key, _ in formula.cells):
        return None
    return "=" + formula.pattern.format(*(xl_rowcol_to_cell(places[key], column) for key, column in formula.cells))


def in_units(term: Term, money: Mapping[str, bool], unit: int, *, is_money: bool) -> str:
    """A worksheet's formula as the pattern of a Formula, whose cells are the names in `money`, in order.

    The formula is in rupees, and the cells hold money in the report's unit. So in crore, `min(stock, 50000000)`
    becomes MIN({0},5). `money` says which names are money, and `is_money` whether the result is.
    """
    return _InUnits(money, unit).spell(term, power=int(is_money))


@dataclass(frozen=True)
class _InUnits:
    """A term's power is how many times it has been divided by the unit: 1 for money, and 0 for a ratio."""

    money: Mapping[str, bool]
    unit: int

    def power_of(self, term: Term) -> int:
        if isinstance(term, str):
            return int(self.money[term])
        if not isinstance(term, Step):
            return 0
        first, *rest = map(self.power_of, term.terms)
        if term.sign == "*":
            return first + rest[0]
        if term.sign == "/":
            return first - rest[0]
        return max(first, *rest)

    def spell(self, term: Term, power: int, *, bracketed: bool = False) -> str:
        """The term, scaled so that it has this power."""
        own_power = self.power_of(term)
        scale = Fraction(self.unit) ** (own_power - power)
        if isinstance(term, Fraction):
            scaled = term * scale
            return f"{Decimal(scaled.numerator) / scaled.denominator:f}"
        if scale != 1:
            return f"({self.spell(term, own_power, bracketed=True)}*{self.spell(scale, 0)})"
        if isinstance(term, str):
            return f"{{{list(self.money).index(term)}}}"
        if term.sign in FUNCTIONS:
            arguments = ",".join(self.spell(argument, own_power) for argument in term.terms)
            return f"{term.sign.upper()}({arguments})"
        first, second = term.terms
        if term.sign in "+-":
            left = self.spell(first, own_power)
            right = self.spell(second, own_power, bracketed=True)
        else:
            left = self.spell(first, self.power_of(first), bracketed=True)
            right = self.spell(second, self.power_of(second), bracketed=True)
        return f"({left}{term.sign}{right})" if bracketed else f"{left}{term.sign}{right}"
