"""From printed amounts to paise: the file's unit, the row's currency, and the head's side."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
import pyarrow as pa

from almcheck.intake.arrays import Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.labels import read_sides
from almcheck.intake.cells.numbers import Numbers, to_paise
from almcheck.intake.figures import Part, each_part, numbers_of, written
from almcheck.intake.layout import Layout
from almcheck.intake.parsed import Parsed, Schema
from almcheck.intake.settings import RUPEES_IN, Source, Unit
from almcheck.model.columns import HOME_CURRENCY, Column

_TOO_LARGE = "this is more than 10^15 rupees", "Check it, and the `unit`."


@dataclass(frozen=True)
class Money:
    layout: Layout
    source: Source
    schema: Schema
    unit: Unit
    fx: Mapping[str, Decimal]

    def amounts(self, column: Column, parts: list[Part], parsed: Parsed, *, main: bool) -> np.ndarray:
        """In paise. The `main` column is the one that printed totals add up."""
        name = column.name
        if not self.layout.recast(name):
            return self._paise(name, numbers_of(column, parts[0], parsed), parsed, main=main)

        def printed(part: Part) -> np.ndarray:
            return self._addend(name, numbers_of(column, part, parsed), part.conventions.unit, parsed, main=main)

        each, spoilt = each_part(printed, parts, parsed)
        blank = spoilt | (each == NO_MONEY).all(axis=0)
        each[each == NO_MONEY] = 0
        total = each.sum(axis=0)
        unit = 100 * RUPEES_IN[self.unit]
        wide = pa.py_buffer(np.stack([total, total >> 63], axis=1))
        texts = written(pa.decimal128(38, round(math.log10(unit))), wide, blank)
        parsed.texts[name] = texts
        paise = self._paise(name, Numbers(texts, np.where(blank, np.nan, total / unit)), parsed, main=main)
        if main and len(parts) > 1:
            parsed.addends = list(
                np.where(parsed.printed == NO_MONEY, 0, np.where(parsed.printed == total, each, -each))
            )
        return paise

    def _paise(self, name: str, numbers: Numbers, parsed: Parsed, *, main: bool) -> np.ndarray:
        unit = Decimal(100 * RUPEES_IN[self.unit])
        printed, large, rounded = self._printed(name, numbers, self.unit, parsed)
        paise = printed
        currency = currency_column(name, self.schema.columns)
        in_rupees = any(column.name == name and column.in_rupees for column in self.schema.columns)
        labels = None if in_rupees else parsed.batch.labels.get(currency)
        if labels and set(labels.names) - {"", HOME_CURRENCY}:
            rates = {"": Decimal(1), HOME_CURRENCY: Decimal(1), **self.fx}
            paise, large, _ = to_paise(numbers, [unit * rates.get(code, 0) for code in labels.names], labels.codes)
            unpriced = ~labels.among(rates) & (paise != NO_MONEY)
            remedy = "Add it to alm.yaml in rupees for one unit, as `fx: {{{}: …}}`.".format
            parsed.note(currency, unpriced, "this currency has no exchange rate", remedy)
        parsed.note(name, large, *_TOO_LARGE)
        if name == "amount" and (sides := self._sides(numbers, parsed)) is not None:
            turned = sides * np.where(self.is_credit(parsed.batch), -1, 1) < 0
            paise, printed = (np.where(turned & (each != NO_MONEY), -each, each) for each in (paise, printed))
            parsed.explain(name, "debits and credits were read by each head's own side")
            parsed.sided = True
        if main:
            parsed.printed, parsed.rounded = printed, rounded or parsed.rounded
        return paise

    def _addend(self, name: str, numbers: Numbers, unit: Unit, parsed: Parsed, *, main: bool) -> np.ndarray:
        """One part of a sum, in hundredths. Dr or Cr becomes the sign that an unmarked amount would have had."""
        printed, large, rounded = self._printed(name, numbers, unit, parsed)
        parsed.note(name, large, *_TOO_LARGE)
        parsed.rounded |= rounded and main
        if name != "amount" or numbers.sides is None:
            return printed
        parsed.sided = True
        usual = {"debit": 1, "credit": -1}.get(self.source.positive) or np.where(self.is_credit(parsed.batch), -1, 1)
        if self.layout.side is not None:
            beside, _ = read_sides(parsed.cells.columns[self.layout.side])
            usual = np.where(beside == 0, usual, beside)
        return np.where((numbers.sides * usual < 0) & (printed != NO_MONEY), -printed, printed)

    def _printed(self, name: str, numbers: Numbers, unit: Unit, parsed: Parsed) -> tuple[np.ndarray, Mask, bool]:
        if numbers.percent is not None:
            parsed.note(name, numbers.percent, "this is a per cent, not an amount", "Check `columns` in alm.yaml.")
        return to_paise(numbers, [Decimal(100 * RUPEES_IN[unit])], None)

    def _sides(self, numbers: Numbers, parsed: Parsed) -> np.ndarray | None:
        """1 for each debit, -1 for each credit, and 0 for an amount that is on its head's own side."""
        sides: np.ndarray | None = numbers.sides
        if self.layout.side is not None:
            beside, unknown = read_sides(parsed.cells.columns[self.layout.side])
            signed = (beside != 0) & ((numbers.values < 0) | (False if sides is None else sides * beside < 0))
            heading = self.layout.heading_at(self.layout.side) or "the next column"
            parsed.note("amount", unknown, f"{heading} says neither Dr nor Cr", "Correct it, or `side_column`.")
            parsed.note(
                "amount", signed, f"this has a sign, and {heading} a side", "Use `positive`, not `side_column`."
            )
            sides = beside if sides is None else np.where(sides == 0, beside, sides)
        if usual := {"debit": 1, "credit": -1}.get(self.source.positive):
            sides = np.full(len(numbers.values), usual) if sides is None else np.where(sides == 0, usual, sides)
        return sides

    def is_credit(self, batch: Batch) -> Mask:
        heads = batch.labels.get("head")
        return heads.among(self.schema.credit_heads) if heads else np.zeros(len(batch), np.bool_)


def currency_column(name: str, columns: Sequence[Column]) -> str:
    """The column that gives the currency of a column of money."""
    own = name.removesuffix("amount") + "currency"
    return own if any(column.name == own for column in columns) else "currency"
