"""What a workbook's formatting means for the cells that are read.

A cell may store 25000000 and show 2.50, in crore. `amounts_as_meant` decides which of the two the file's `unit`
describes. The other functions find the rows that are hidden, struck through, or shown in another currency.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from decimal import Decimal

import numpy as np
import pyarrow as pa

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.cells.problems import Problem
from almcheck.intake.doubts import NAMED, Doubt, first_few
from almcheck.intake.formats.marks import Marks
from almcheck.intake.formats.table import Cells, SourceTable
from almcheck.intake.parsed import Parsed
from almcheck.intake.source import RUPEES_IN, Unit, unit_in_words
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, column_setting, file_setting
from almcheck.model.notation.labels import in_words
from almcheck.model.wording import counted

# The kinds of doubt that a workbook's formatting can raise, and those of them that are grave.
MARKED = ("hidden_cells", "struck_rows", "format_currency")
GRAVE_MARKS = ("struck_rows", "format_currency")
_CURRENCIES_OF_A_SIGN = {"$": ("USD", "AUD", "CAD", "HKD", "NZD", "SGD"), "¥": ("JPY", "CNY")}
_RUPEES_IN_A_FORMAT_UNIT: dict[str, int] = {"billion": 10**9, **dict(RUPEES_IN.items())}


@dataclass
class Meant:
    """A column of amounts, rewritten in the file's unit."""

    texts: pa.Array
    problems: list[Problem] = field(default_factory=list)
    # Clauses for the report, on how the column was read.
    readings: list[str] = field(default_factory=list)


def amounts_as_meant(cells: Cells, position: int, unit: Unit) -> Meant:
    """A column of amounts in `unit`, whether that describes what its cells store or what their format shows."""
    meant = Meant(cells.columns[position])
    for marks, rows in cells.marks.get(position, ()):
        if marks.repeated:
            problem = Message("this amount is merged with the cell above, and nothing says how the rows share it")
            meant.problems.append(Problem(rows, problem, Message("Unmerge it, and give each row its own amount.")))
            continue
        if marks.footnote:
            meant.readings.append(Message("raised footnote marks were dropped"))
        if marks.scale != 1 or marks.unit:
            _apply_scale(meant, marks, rows, unit)
    return meant


def marked_rows(parsed: Parsed) -> dict[str, Mask]:
    """For each kind of doubt in MARKED, the rows of a block that it concerns."""
    money_at = {}
    for name in parsed.batch.money:
        money_at.update(dict.fromkeys(parsed.layout.places(name), name))

    rows_by_kind: dict[str, Mask] = {}
    for position, marked in parsed.cells.marks.items():
        for marks, rows in marked:
            # A currency is judged apart, because each row may have its own.
            concerned = dict.fromkeys(_kinds(marks._replace(currency="")), rows)
            if marks.currency and position in money_at:
                concerned["format_currency"] = rows & ~_in_currency(parsed, money_at[position], marks.currency)
            for kind, kind_rows in concerned.items():
                if kind_rows.any():
                    rows_by_kind[kind] = rows_by_kind.get(kind, False) | kind_rows
    return rows_by_kind


def table_doubts(
    table: SourceTable, file: str, start: int = 0, positions: Collection[int] | None = None
) -> Iterator[Doubt]:
    """The same doubts for a table in rupees whose rows are not accounts, such as a statement or a lookup.

    The first `start` rows are passed over. If `positions` are given, only those columns count.
    """
    numbers_by_kind: dict[str, set[int]] = {}
    for position, marked in table.marks.items():
        if positions is not None and position not in positions:
            continue
        for marks, rows in marked.items():
            for kind in _kinds(marks):
                numbers_by_kind.setdefault(kind, set()).update((rows[rows >= start] + 1).tolist())
    for kind, numbers in sorted(numbers_by_kind.items()):
        if numbers:
            names = [Message("row {number}", number=number) for number in sorted(numbers)[:NAMED]]
            message = marked_message(kind, file, len(numbers), first_few(names, len(numbers)))
            yield Doubt(kind, message, len(numbers), grave=kind in GRAVE_MARKS)


def marked_message(kind: str, file: str, count: int, names: str) -> Message:
    """The sentence for a kind of doubt in MARKED. `names` lists the first few of its `count` rows."""
    rows = counted(count, "row")
    if kind == "hidden_cells":
        return Message(
            "{file} has {rows} in which something hidden was read like the rest: {ids}. "
            "Unhide the rows and columns, and delete what should not count.",
            file=file,
            rows=rows,
            ids=names,
        )
    if kind == "struck_rows":
        return Message(
            "{file} has {rows} with text that is struck through: {ids}. Each was counted. "
            "Delete what was cancelled, or remove the line through it.",
            file=file,
            rows=rows,
            ids=names,
        )
    return Message(
        "{file} has {rows} whose number format shows another currency than the one it was read in: "
        "{ids}. Give the {currency}, or correct the format.",
        file=file,
        rows=rows,
        ids=names,
        currency=column_setting("currency", "`currency`"),
    )


def _apply_scale(meant: Meant, marks: Marks, rows: Mask, unit: Unit) -> None:
    """For rows whose format divides the stored number, or names a unit. The file's `unit` must fit one of the two."""
    # The rupees that a shown 1 stands for. A format that names no unit is taken to divide rupees.
    shown_unit = _RUPEES_IN_A_FORMAT_UNIT[marks.unit] if marks.unit else marks.scale
    scale = f"{marks.scale:,}"
    if RUPEES_IN[unit] * marks.scale == shown_unit:
        if marks.scale > 1:
            reading = Message("amounts were read as stored, not divided by {scale} as they are shown", scale=scale)
            meant.readings.append(reading)
    elif RUPEES_IN[unit] == shown_unit:
        meant.texts = _divided(meant.texts, rows, marks.scale)
        meant.readings.append(Message("amounts were read as their format shows them, divided by {scale}", scale=scale))
    else:
        meant.problems.append(Problem(rows, _in_another_unit(marks, unit), _unit_remedy(marks, shown_unit)))


def _divided(texts: pa.Array, rows: Mask, scale: int) -> pa.Array:
    def divided(text: str) -> str:
        number, space, side = text.partition(" ")
        quotient = f"{Decimal(number.replace(',', '.')) / scale:f}"
        if "," in text:
            quotient = quotient.replace(".", ",")
        return quotient + space + side

    cells = zip(texts.to_pylist(), rows.tolist(), strict=True)
    return arrays.texts([divided(text) if is_marked and text else text for text, is_marked in cells])


def _in_another_unit(marks: Marks, unit: Unit) -> Message:
    if marks.unit:
        return Message(
            "its number format shows this in {shown_unit}, but {setting} is {unit}",
            setting=file_setting("unit"),
            shown_unit=unit_in_words(marks.unit),
            unit=unit_in_words(unit),
        )
    return Message(
        "its number format shows this divided by {scale}, but {setting} is {unit}",
        setting=file_setting("unit"),
        scale=f"{marks.scale:,}",
        unit=unit_in_words(unit),
    )


def _unit_remedy(marks: Marks, shown_unit: int) -> Message:
    for stored_unit, rupees in RUPEES_IN.items():
        if rupees * marks.scale == shown_unit:
            return Message(
                "If the cell holds {unit}, give the file {setting}. Otherwise clear the format.",
                unit=unit_in_words(stored_unit),
                setting=file_setting("unit", f"`unit: {stored_unit}`").set_to(in_words(stored_unit)),
            )
    return Message("Clear the format.")


def _in_currency(parsed: Parsed, column: str, shown: str) -> Mask:
    """The rows in which a column of money was read in the currency that its format shows."""
    labels = parsed.batch.labels
    codes = ("", shown) if shown == HOME_CURRENCY else _CURRENCIES_OF_A_SIGN.get(shown, (shown,))
    currencies = labels.get(column.removesuffix("amount") + "currency") or labels.get("currency")
    return currencies.among(codes) if currencies else np.full(len(parsed.batch), "" in codes)


def _kinds(marks: Marks) -> list[str]:
    """The kinds of doubt that a cell with these marks raises, in a table of rupees."""
    kinds = []
    if marks.hidden:
        kinds.append("hidden_cells")
    if marks.struck:
        kinds.append("struck_rows")
    if marks.currency not in ("", HOME_CURRENCY):
        kinds.append("format_currency")
    return kinds
