"""Columns that were not read, and whose headings or cells show that they bear on the figures."""

import difflib
import re
from collections.abc import Iterable, Iterator
from datetime import date

from almcheck.intake import arrays
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.doubts import Doubt, first_few
from almcheck.intake.layout import Layout
from almcheck.intake.parsing import Parser
from almcheck.intake.rows import stated
from almcheck.intake.source import RUPEES_IN
from almcheck.intake.usual_names import CODES, SIDE_HEADINGS, SURE
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.notation.words import key, says_nothing
from almcheck.model.wording import long_date

# The columns whose absence is taken for a value that can hide a breach, with that value.
_ASSUMED = {
    "currency": HOME_CURRENCY,
    "asset_class": "standard",
    "rate_type": "fixed",
    "repayment": "bullet",
    "encumbered": "no",
    "option_date": "",
}
_OF_ASSETS = ("asset_class", "encumbered")
_BEGUN = re.compile(
    r"(?=.*(?:date|dt|on$))(?:dateof)?(?:account|acct|ac|loan|first|last)?"
    r"(?:disb(?:ursement|ursal|ursed)?|sanction(?:ed)?|open(?:ing|ed)?|issued?|allotment|availment)(?:date|dt|on)?"
)


def unread_columns(parser: Parser, sample: list[list[str]]) -> Iterator[Doubt]:
    """`sample` has the first rows that look like accounts."""
    layout, absent, usual = parser.layout, _absent(parser), usual_headings(parser)
    names = {key(name): name for name in sorted(absent)}
    wants_side = parser.source.positive == "own_side" and layout.side is None and "amount" in layout.positions
    is_owed = key(parser.source.constants.get("head", "")) in map(key, parser.schema.credit_heads)
    assumed = [name for name in _ASSUMED if name in absent and not (is_owed and name in _OF_ASSETS)]
    for at, heading in enumerate(layout.headings):
        if not heading or at in layout.used:
            continue
        cells = sorted({text for row in sample for text in row[at:][:1] if _is_filled(text)})
        column = f"In {parser.file}, the column {first_few([heading], 1)}"
        yield from _stated(parser, heading, cells, column)
        if wants_side and (key(heading) in SIDE_HEADINGS or layout.holds_sides(at)):
            message = f"{column} was not read. If it says Dr or Cr, give it as `side_column`."
            yield Doubt("unread_columns", f"{message} A plus or minus counts only in the amount's own cell.")
        near = (names[word] for word in difflib.get_close_matches(key(heading), names, n=1, cutoff=0.88))
        held = (name for name in assumed if _holds(parser, absent[name], cells))
        if not (name := usual.get(key(heading)) or next(near, None) or next(held, None)):
            continue
        message = f"{column} was not read. If it gives `{name}`, add it under `columns` in alm.yaml."
        if other := name in assumed and _unassumed(absent[name], _every_text(layout, at)):
            message += (
                f" It has “{first_few([other], 1)}”, but every row was read as {_ASSUMED[name] or 'having none'}. "
                f'If that is right, add `constants: {{{name}: "{_ASSUMED[name]}"}}`.'
            )
        yield Doubt("unread_columns", message, grave=bool(other))


def usual_headings(parser: Parser) -> dict[str, str]:
    """The columns that were not read, by each heading that they usually have."""
    return {word: name for name in sorted(_absent(parser)) for word in SURE.get(name, ())}


def _absent(parser: Parser) -> dict[str, Column]:
    return {one.name: one for one in parser.schema.columns if one not in parser.columns and one.name != "id"}


def _is_filled(text: str) -> bool:
    return bool(key(text)) and not says_nothing(text)


def _every_text(layout: Layout, at: int) -> Iterator[str]:
    """A second pass, as doubtful or foreign accounts often come last. Repeated headers are passed over."""
    for block in layout.table.blocks(layout.start):
        texts = arrays.distinct(block.cells([at]).columns[at])[1]
        yield from (text.strip() for text in texts if _is_filled(text) and key(text) not in key(layout.headings[at]))


def _unassumed(column: Column, texts: Iterable[str]) -> str | None:
    """The first text that says something else than what is assumed without the column."""
    assumed, read = _ASSUMED[column.name], word_reader(column, {})
    usual = ("nil", "none", "0", "n", "no", *CODES.get(assumed, ()))
    return next((text for text in texts if read(text) != assumed and key(text) not in usual), None)


def _holds(parser: Parser, column: Column, cells: list[str]) -> bool:
    """Whether cells show what a column is, whatever its heading. A yes, a no or a date could be anything."""
    if column.kind not in ("choice", "currency") or "no" in column.choices:
        return False
    if not all(map(word_reader(column, {}), cells)) or not (other := _unassumed(column, cells)):
        return False
    return column.kind == "choice" or stated.currency_in(other, parser.settings.fx) is not None


def _stated(parser: Parser, heading: str, cells: list[str], column: str) -> Iterator[Doubt]:
    """A unit or an as-on date may stand on each row, and no account can have begun after the reporting date."""
    if not parser.main or parser.layout.filters:
        return
    as_of = parser.settings.as_of
    is_unit = all(stated.scale_in(text) in RUPEES_IN for text in cells)
    if is_unit and (other := next((text for text in cells if stated.scale_in(text) != parser.unit), None)):
        remedy = "Give the file that `unit`, or list it once for each unit, with `where`."
        message = f"{column} says “{first_few([other], 1)}”, but amounts were read in {parser.unit}. {remedy}"
        yield Doubt("stated_unit", message, grave=True)
    days: list[date] = []
    if _BEGUN.fullmatch(key(heading)):
        days = [day for text in cells for day, _ in stated.dates_in(text, as_of, earliest=True) if day > as_of]
    elif len(cells) == 1 and not any(map(str.isdigit, heading)):
        days = [day for day, said in stated.dates_in(f"{heading} {cells[0]}", as_of) if said and day != as_of]
    if days:
        message = f"{column} has {long_date(max(days))}, but this run is as of {long_date(as_of)}."
        yield Doubt("stated_date", f"{message} Use the extract of that day, or correct `as_of`.", grave=True)
