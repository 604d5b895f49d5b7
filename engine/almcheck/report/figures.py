"""How a value is written in a table, and in which unit a report gives its amounts. Every format uses this."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date
from decimal import ROUND_UP, Decimal

from almcheck.model.messages import MONTHS, Message, joined
from almcheck.model.results import Results
from almcheck.model.results.history import PAST_ROLES
from almcheck.model.wording import CRORE, grouped
from almcheck.report.table import Kind, Value
from almcheck.report.verdict import WORDS

FIGURE_KINDS = ("money", "rupees", "percent", "number", "count")
# The figure dash and the minus sign are as wide as a digit, which keeps columns in line.
NIL = "\u2012"
MINUS = "\u2212"
# Devanagari needs these two, though they print nothing.
_JOINERS = "\u200c\u200d"
_UNIT_WORDS = {"crore": Message("crore"), "lakh": Message("lakh")}
_MOST_PLACES = 12


@dataclass(frozen=True)
class Unit:
    """Such as Unit("lakh", 100_000). Plain rupees have no word."""

    word: str
    rupees: int

    @property
    def name(self) -> Message:
        return Message("Rs {unit}", unit=self._word) if self.word else Message("rupees")

    @property
    def caption(self) -> Message:
        return Message("Amounts in {unit}", unit=self.name)

    def written(self, figure: str) -> Message:
        """As in "Rs 2.50 lakh", given "2.50"."""
        if not self.word:
            return Message("Rs {figure}", figure=figure)
        return Message("Rs {figure} {unit}", figure=figure, unit=self._word)

    def is_too_large_for(self, amount: Decimal) -> bool:
        """Whether the amount is under the last of the two decimals that are shown."""
        return abs(amount) * 100 < self.rupees

    @property
    def _word(self) -> str:
        return _UNIT_WORDS.get(self.word, self.word)


RUPEES = Unit("", 1)


_UNITS = (Unit("crore", CRORE), Unit("lakh", CRORE // 100), RUPEES)


def unit_for(results: Results) -> Unit:
    """The largest unit in which the book's largest figure still has two whole digits."""
    sizes = [abs(file.total) for file in results.inputs if file.total and file.role not in PAST_ROLES]
    for statement in (*results.statements.rate_sensitivity.values(), results.statements.structural_liquidity):
        if statement:
            sizes += [sum(map(abs, line.amounts.values()), Decimal()) for line in statement.lines]
    if results.capital:
        sizes.append(results.capital.credit_rwa)
    return unit_of(max(sizes, default=Decimal(0)))


def unit_of(largest: Decimal) -> Unit:
    """The largest unit in which this amount has two whole digits. For nil, it is the crore."""
    for unit in _UNITS:
        if not largest or largest >= 10 * unit.rupees:
            return unit
    return RUPEES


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
        return short_date(value)
    number = Decimal(str(value))
    if not number.is_finite():
        return ""
    if kind in ("money", "rupees"):
        return _amount(number, unit if kind == "money" else RUPEES, with_unit=with_unit)
    if kind in ("text", "code"):
        return str(value)
    digits = grouped(number, 0 if kind == "count" else places).replace("-", MINUS)
    return digits + "%" if kind == "percent" else digits


def short_date(day: date) -> str:
    """As in 30 Sep 2026."""
    return f"{day.day} {MONTHS[day.month - 1][:3]} {day.year}"


def _amount(amount: Decimal, unit: Unit, *, with_unit: bool) -> str:
    sign = MINUS if amount < 0 else ""
    if not amount and not with_unit:
        return NIL
    digits = grouped(abs(amount) / unit.rupees)
    return joined([sign, unit.written(digits)], "") if with_unit else sign + digits


def places_to_tell(value: float | Decimal | None, limit: float | Decimal | None) -> int:
    """Two decimals, or as many more as it takes for a value not to look like its limit."""
    if value is None or limit is None or float(value) == float(limit):
        return 2
    for places in range(2, _MOST_PLACES):
        if round(float(value), places) != round(float(limit), places):
            return places
    return _MOST_PLACES


def inert(words: str) -> str:
    """Control and direction characters are spelt out, so that users' text cannot disguise what stands beside it."""
    if words.isprintable():
        return words
    return "".join(map(_inert_character, words))


def _inert_character(char: str) -> str:
    if char.isprintable() or char in _JOINERS:
        return char
    return " " if char.isspace() else ascii(char)[1:-1]


def rule_numbers(results: Results) -> dict[str, int]:
    """The number by which tables refer to each rule."""
    rule_ids = dict.fromkeys(rule.id for rule in results.rules)
    return {rule_id: number for number, rule_id in enumerate(rule_ids, 1)}


def rule_references(rules: Iterable[str], numbers: dict[str, int]) -> str:
    """Such as `R3–5, R9`."""
    runs: list[list[int]] = []
    for number in sorted({numbers[rule] for rule in rules if rule in numbers}):
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return ", ".join(f"R{first}" if first == last else f"R{first}–{last}" for first, last in runs)
