"""How a value is written in a table."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_UP, Decimal

from almcheck.model.results import Results
from almcheck.model.results.history import PAST_ROLES
from almcheck.model.wording import CRORE, grouped, long_date
from almcheck.report.table import Kind, Value
from almcheck.report.verdict import WORDS

FIGURE_KINDS = ("money", "rupees", "percent", "number", "count")
# The figure dash and the minus sign are as wide as a digit, which keeps columns in line.
NIL = "\u2012"
MINUS = "\u2212"
_JOINERS = "\u200c\u200d"


@dataclass(frozen=True)
class Unit:
    word: str
    rupees: int

    @property
    def name(self) -> str:
        return f"Rs {self.word}" if self.word else "rupees"


_UNITS = (Unit("crore", CRORE), Unit("lakh", CRORE // 100), Unit("", 1))


def unit_for(results: Results) -> Unit:
    """The largest unit in which the book's largest figure still has two whole digits."""
    statements = [*results.statements.rate_sensitivity.values(), results.statements.structural_liquidity]
    sizes = [sum(map(abs, line.amounts.values()), Decimal()) for one in statements if one for line in one.lines]
    sizes += [abs(file.total) for file in results.inputs if file.total and file.role not in PAST_ROLES]
    if results.capital:
        sizes.append(results.capital.credit_rwa)
    return unit_of(max(sizes, default=Decimal(0)))


def unit_of(largest: Decimal) -> Unit:
    return next(unit for unit in _UNITS if not largest or largest >= 10 * unit.rupees or unit.rupees == 1)


def rounded_up(amount: Decimal, unit: Unit) -> Decimal:
    """Away from nil, to the last digit that the unit shows."""
    return (amount / unit.rupees).quantize(Decimal("0.01"), ROUND_UP) * unit.rupees


def shown(value: Value, kind: Kind, unit: Unit, places: int = 2, *, with_unit: bool = False) -> str:
    """`with_unit` is for an amount in a column of mixed figures, whose heading cannot name the unit."""
    if value is None:
        return ""
    if isinstance(value, str):
        return WORDS.get(value, value) if kind == "status" else inert(value)
    if isinstance(value, date):
        day, month, year = long_date(value).split()
        return f"{day} {month[:3]} {year}"
    number = Decimal(str(value))
    if not number.is_finite():
        return ""
    if kind in ("money", "rupees"):
        if not number and not with_unit:
            return NIL
        scale = unit if kind == "money" else _UNITS[-1]
        digits = grouped(abs(number) / scale.rupees)
        return (MINUS if number < 0 else "") + (f"Rs {digits} {scale.word}".rstrip() if with_unit else digits)
    if kind in ("text", "code"):
        return str(value)
    digits = grouped(number, 0 if kind == "count" else places).replace("-", MINUS)
    return digits + "%" if kind == "percent" else digits


def places_to_tell(value: float | Decimal | None, limit: float | Decimal | None) -> int:
    """Two decimals, or as many more as it takes for a value not to look like its limit."""
    if value is None or limit is None or float(value) == float(limit):
        return 2
    return next((n for n in range(2, 12) if round(float(value), n) != round(float(limit), n)), 12)


def inert(words: str) -> str:
    """Control and direction characters are spelt out, so that users' text cannot disguise what stands beside it."""
    if words.isprintable():
        return words
    return "".join(
        char if char.isprintable() or char in _JOINERS else " " if char.isspace() else ascii(char)[1:-1]
        for char in words
    )


def rule_numbers(results: Results) -> dict[str, int]:
    """The number by which tables refer to each rule."""
    return {rule: number for number, rule in enumerate(dict.fromkeys(rule.id for rule in results.rules), 1)}


def rule_references(rules: Iterable[str], numbers: dict[str, int]) -> str:
    """Such as `R3–5, R9`."""
    runs: list[list[int]] = []
    for number in sorted({numbers[rule] for rule in rules if rule in numbers}):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(f"R{first}" if first == last else f"R{first}–{last}" for first, last in runs)
