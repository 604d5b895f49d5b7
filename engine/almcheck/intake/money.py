"""Turns the amounts of a file into paise, by the file's unit, the row's currency and the head's side.

In a file kept in lakh, 2.5 in a row of USD at 80 rupees is 2.5 * 100,000 * 80 rupees. If it is marked Cr under the head
of an asset, it is negative. `parsing` calls this for each column of money in each block.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
import pyarrow as pa

from almcheck.intake.arrays import Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.labels import read_currency, read_sides
from almcheck.intake.cells.numbers import Numbers, to_paise
from almcheck.intake.cells.problems import Problem
from almcheck.intake.figures import Part, as_texts, each_part, numbers_of
from almcheck.intake.layout import Layout
from almcheck.intake.parsed import Parsed, Schema
from almcheck.intake.settings import RUPEES_IN, Source, Unit
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.messages import Message, Setting, Text, WithPageWording, column_setting, file_setting

_TOO_LARGE = Message("this is more than 10^15 rupees")
_CHECK_THE_UNIT = Message("Check it, and the {setting}.", setting=file_setting("unit"))
_DEBIT = 1
_CREDIT = -1
# The side of an amount that is not marked, for each choice of `positive` that gives one.
_SIDE_OF_POSITIVE = {"debit": _DEBIT, "credit": _CREDIT}


@dataclass(frozen=True)
class Money:
    """Reads the columns of money of one file.

    A "printed" amount is in hundredths of the row's own currency. It is what the file's own totals add up.
    """

    layout: Layout
    source: Source
    schema: Schema
    unit: Unit
    fx: Mapping[str, Decimal]

    def amounts(self, column: Column, parts: list[Part], parsed: Parsed, *, main: bool) -> np.ndarray:
        """In paise. The `main` column is the one that the file's totals add up."""
        name = column.name
        if not self.layout.is_derived(name):
            return self._paise(name, numbers_of(column, parts[0], parsed), parsed, main=main)

        def read_part(part: Part) -> np.ndarray:
            return self._addend(name, numbers_of(column, part, parsed), part.conventions.unit, parsed, main=main)

        by_part, faulty = each_part(read_part, parts, parsed)
        blank = faulty | (by_part == NO_MONEY).all(axis=0)
        by_part[by_part == NO_MONEY] = 0
        total = by_part.sum(axis=0)

        # The sum is written as text in the file's unit, and then treated like any other column.
        paise_in_unit = 100 * RUPEES_IN[self.unit]
        # Arrow's decimals have 128 bits, of which the upper 64 only repeat the sign.
        as_decimals = pa.py_buffer(np.stack([total, total >> 63], axis=1))
        texts = as_texts(pa.decimal128(38, round(math.log10(paise_in_unit))), as_decimals, blank)
        parsed.texts[name] = texts
        paise = self._paise(name, Numbers(texts, np.where(blank, np.nan, total / paise_in_unit)), parsed, main=main)

        if main and len(parts) > 1:
            # Where the row's side turned the sign of the sum, it turns that of each part too.
            signed_parts = np.where(parsed.printed == total, by_part, -by_part)
            parsed.addends = list(np.where(parsed.printed == NO_MONEY, 0, signed_parts))
        return paise

    def is_credit(self, batch: Batch) -> Mask:
        """The rows whose head normally has a credit balance."""
        heads = batch.labels.get("head")
        return heads.among(self.schema.credit_heads) if heads else np.zeros(len(batch), np.bool_)

    def _paise(self, name: str, numbers: Numbers, parsed: Parsed, *, main: bool) -> np.ndarray:
        printed, too_large, rounded = self._printed(name, numbers, self.unit, parsed)
        paise = printed
        if converted := self._converted(name, numbers, parsed):
            paise, too_large = converted
        parsed.note(name, too_large, _TOO_LARGE, _CHECK_THE_UNIT)

        sides = self._sides(numbers, parsed) if name == "amount" else None
        if sides is not None:
            is_on_the_other_side = sides * self._own_sides(parsed.batch) < 0
            paise = _negated(paise, is_on_the_other_side)
            printed = _negated(printed, is_on_the_other_side)
            parsed.explain(name, Message("debits and credits were read by each head's own side"))
            parsed.sided = True
        if main:
            parsed.printed = printed
            parsed.rounded |= rounded
        return paise

    def _converted(self, name: str, numbers: Numbers, parsed: Parsed) -> tuple[np.ndarray, Mask] | None:
        """The paise at each row's exchange rate, and the rows that are too large. None if all rows are in rupees."""
        if any(column.name == name and column.in_rupees for column in self.schema.columns):
            return None
        column = currency_column(name, self.schema.columns)
        currencies = parsed.batch.labels.get(column)
        if not currencies or set(currencies.names) <= {"", HOME_CURRENCY}:
            return None
        rates = {"": Decimal(1), HOME_CURRENCY: Decimal(1), **self.fx}
        paise_in_unit = Decimal(100 * RUPEES_IN[self.unit])
        factors = [paise_in_unit * rates.get(code, 0) for code in currencies.names]
        paise, too_large, _ = to_paise(numbers, factors, currencies.codes)

        has_no_rate = ~currencies.among(rates) & (paise != NO_MONEY)
        problem = Problem(has_no_rate, Message("this currency has no exchange rate"), _add_a_rate, subject=_code_of)
        parsed.problems.append((column, problem))
        return paise, too_large

    def _addend(self, name: str, numbers: Numbers, unit: Unit, parsed: Parsed, *, main: bool) -> np.ndarray:
        """One part of a sum, as printed. It is negated if it is marked with the other side than its row's."""
        printed, too_large, rounded = self._printed(name, numbers, unit, parsed)
        parsed.note(name, too_large, _TOO_LARGE, _CHECK_THE_UNIT)
        parsed.rounded |= rounded and main
        if name != "amount" or numbers.sides is None:
            return printed
        parsed.sided = True
        row_sides = _SIDE_OF_POSITIVE.get(self.source.positive) or self._own_sides(parsed.batch)
        if self.layout.side is not None:
            in_side_column, _ = read_sides(parsed.cells.columns[self.layout.side])
            row_sides = np.where(in_side_column == 0, row_sides, in_side_column)
        return _negated(printed, numbers.sides * row_sides < 0)

    def _printed(self, name: str, numbers: Numbers, unit: Unit, parsed: Parsed) -> tuple[np.ndarray, Mask, bool]:
        if numbers.percent is not None:
            remedy = Message("Check {setting}.", setting=column_setting(name, "`columns`").in_its_file())
            parsed.note(name, numbers.percent, Message("this is a per cent, not an amount"), remedy)
        return to_paise(numbers, [Decimal(100 * RUPEES_IN[unit])], None)

    def _own_sides(self, batch: Batch) -> np.ndarray:
        return np.where(self.is_credit(batch), _CREDIT, _DEBIT)

    def _sides(self, numbers: Numbers, parsed: Parsed) -> np.ndarray | None:
        """1 for each debit, -1 for each credit, and 0 for an amount that is on its head's own side.

        A Dr or Cr in the cell comes first, then one in the side column, and then `positive`.
        """
        sides: np.ndarray | None = numbers.sides
        if self.layout.side is not None:
            in_side_column = self._read_side_column(self.layout.side, numbers, parsed)
            sides = in_side_column if sides is None else np.where(sides == 0, in_side_column, sides)
        if usual := _SIDE_OF_POSITIVE.get(self.source.positive):
            sides = np.full(len(numbers.values), usual) if sides is None else np.where(sides == 0, usual, sides)
        return sides

    def _read_side_column(self, position: int, numbers: Numbers, parsed: Parsed) -> np.ndarray:
        sides, unknown = read_sides(parsed.cells.columns[position])
        heading = self.layout.heading_at(position) or Message("the next column")
        side_column = file_setting("side_column")
        problem = Message("{heading} says neither Dr nor Cr", heading=heading)
        parsed.note("amount", unknown, problem, Message("Correct it, or {setting}.", setting=side_column))

        has_own_sign = numbers.values < 0
        if numbers.sides is not None:
            has_own_sign |= numbers.sides * sides < 0
        problem = Message("this has a sign, and {heading} a side", heading=heading)
        remedy = Message(
            "Use {positive}, not {side_column}.", positive=file_setting("positive"), side_column=side_column
        )
        parsed.note("amount", (sides != 0) & has_own_sign, problem, remedy)
        return sides


def currency_column(name: str, columns: Sequence[Column]) -> str:
    """The column that gives the currency of a column of money: pay_currency for pay_amount, if there is one."""
    own = name.removesuffix("amount") + "currency"
    return own if any(column.name == own for column in columns) else "currency"


def _negated(paise: np.ndarray, rows: Mask) -> np.ndarray:
    return np.where(rows & (paise != NO_MONEY), -paise, paise)


def _code_of(currency_cell: str) -> str:
    return read_currency(currency_cell) or currency_cell


def _add_a_rate(currency_cell: str) -> Text:
    setting = Setting(f"fx.{_code_of(currency_cell)}", f"`fx: {{{currency_cell}: …}}`")
    return WithPageWording(
        Message("Add it to alm.yaml in rupees for one unit, as {setting}.", setting=setting),
        on_page=Message("Give it under {setting}.", setting=setting),
    )
