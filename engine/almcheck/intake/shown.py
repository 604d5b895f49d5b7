"""What a workbook's marks mean for the cells that are read: amounts shown otherwise than stored, and doubts."""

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
from almcheck.intake.source import RUPEES_IN, Unit
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, column_setting
from almcheck.model.wording import counted

MARKED = ("hidden_cells", "struck_rows", "format_currency")
GRAVE_MARKS = ("struck_rows", "format_currency")
_SIGNS = {"$": ("USD", "AUD", "CAD", "HKD", "NZD", "SGD"), "¥": ("JPY", "CNY")}
_RUPEES: dict[str, int] = {"billion": 10**9, **dict(RUPEES_IN.items())}


@dataclass
class Meant:
    texts: pa.Array
    problems: list[Problem] = field(default_factory=list)
    readings: list[str] = field(default_factory=list)


def amounts_as_meant(cells: Cells, position: int, unit: Unit) -> Meant:
    """A column of amounts in `unit`, whether that describes what its cells store or what their format shows."""
    meant = Meant(cells.columns[position])
    for marks, rows in cells.marks.get(position, ()):
        if marks.repeated:
            problem = "this amount is merged with the cell above, and nothing says how the rows share it"
            meant.problems.append(Problem(rows, problem, "Unmerge it, and give each row its own amount."))
            continue
        if marks.footnote:
            meant.readings.append("raised footnote marks were dropped")
        if marks.scale == 1 and not marks.unit:
            continue
        shown = _RUPEES[marks.unit] if marks.unit else marks.scale
        if RUPEES_IN[unit] * marks.scale == shown:
            if marks.scale > 1:
                meant.readings.append(f"amounts were read as stored, not divided by {marks.scale:,} as they are shown")
        elif RUPEES_IN[unit] == shown:
            meant.texts = _divided(meant.texts, rows, marks.scale)
            meant.readings.append(f"amounts were read as their format shows them, divided by {marks.scale:,}")
        else:
            meant.problems.append(_other_unit(marks, rows, shown, unit))
    return meant


def _divided(texts: pa.Array, rows: Mask, scale: int) -> pa.Array:
    def divided(text: str) -> str:
        number, space, side = text.partition(" ")
        result = f"{Decimal(number.replace(',', '.')) / scale:f}"
        return f"{result.replace('.', ',') if ',' in text else result}{space}{side}"

    cells = zip(texts.to_pylist(), rows.tolist(), strict=True)
    return arrays.texts([divided(text) if marked and text else text for text, marked in cells])


def _other_unit(marks: Marks, rows: Mask, shown: int, unit: Unit) -> Problem:
    how = f"in {marks.unit}" if marks.unit else f"divided by {marks.scale:,}"
    stored = next((name for name, rupees in RUPEES_IN.items() if rupees * marks.scale == shown), None)
    remedy = f"If the cell holds {stored}, give the file `unit: {stored}`. Otherwise clear" if stored else "Clear"
    return Problem(rows, f"its number format shows this {how}, but `unit` is {unit}", f"{remedy} the format.")


def marked_rows(parsed: Parsed) -> dict[str, Mask]:
    """By each key of MARKED, the rows of a block that it concerns."""
    found: dict[str, Mask] = {}
    amounts = {at: name for name in parsed.batch.money for at in parsed.layout.places(name)}
    for position, marked in parsed.cells.marks.items():
        for marks, rows in marked:
            concerned = dict.fromkeys(_kinds(marks._replace(currency="")), rows)
            if marks.currency and position in amounts:
                concerned["format_currency"] = rows & ~_in_currency(parsed, amounts[position], marks.currency)
            found |= {kind: found.get(kind, False) | some for kind, some in concerned.items() if some.any()}
    return found


def _in_currency(parsed: Parsed, amount: str, shown: str) -> Mask:
    labels = parsed.batch.labels
    codes = ("", shown) if shown == HOME_CURRENCY else _SIGNS.get(shown, (shown,))
    given = labels.get(amount.removesuffix("amount") + "currency") or labels.get("currency")
    return given.among(codes) if given else np.full(len(parsed.batch), "" in codes)


def table_doubts(
    table: SourceTable, file: str, start: int = 0, positions: Collection[int] | None = None
) -> Iterator[Doubt]:
    """For a table in rupees whose rows are not accounts: what is marked after the first `start` rows."""
    found: dict[str, set[int]] = {}
    for position, marked in table.marks.items():
        for marks, rows in marked.items() if positions is None or position in positions else ():
            for kind in _kinds(marks):
                found.setdefault(kind, set()).update((rows[rows >= start] + 1).tolist())
    for kind, numbers in sorted(found.items()):
        if numbers:
            named = first_few([f"row {number}" for number in sorted(numbers)[:NAMED]], len(numbers))
            message = marked_message(kind, file, len(numbers), named)
            yield Doubt(kind, message, len(numbers), grave=kind in GRAVE_MARKS)


def _kinds(marks: Marks) -> list[str]:
    foreign = marks.currency not in ("", HOME_CURRENCY)
    return [kind for kind, holds in zip(MARKED, (marks.hidden, marks.struck, foreign), strict=True) if holds]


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
