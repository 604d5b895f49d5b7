"""Columns that were not read, and whose headings or cells show that they bear on the figures."""

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from almcheck.intake import qualifiers
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.doubts import Doubt, first_few
from almcheck.intake.headed import counts_in
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.rows import stated
from almcheck.intake.source import RUPEES_IN
from almcheck.intake.usual_names import CODES, FURTHER_HEADINGS, SIDE_HEADINGS, SURE
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.words import has_digits, key
from almcheck.model.wording import long_date

# The columns whose absence is taken for a value that can hide a breach, with that value.
_ASSUMED = {
    "currency": HOME_CURRENCY,
    "asset_class": "standard",
    "rate_type": "fixed",
    "repayment": "bullet",
    "encumbered": "no",
    "option_date": "",
    "interest_method": "reducing",
    "own_share": "100",
    "interest": "",
    "until": "",
}
_OF_ASSETS = ("asset_class", "encumbered", "own_share")
_BEGUN = re.compile(
    r"(?=.*(?:date|dt|on$))(?:dateof)?(?:account|acct|ac|loan|first|last)?"
    r"(?:disb(?:ursement|ursal|ursed)?|sanction(?:ed)?|open(?:ing|ed)?|issued?|allotment|availment)(?:date|dt|on)?"
)
# Under any other heading, "Flat" alone is a kind of home.
_OF_INTEREST = re.compile(r"^int|interest|rate|roi|method|basis|calc|emi")
_UNIT_OF_TENURE = re.compile(r"(?:loan|deposit)?(?:tenure|tenor|term|period|duration)(?:units?|uom|type|basis|in|code)")
_UNIT_OF_RATE = re.compile(r"(?:interestrate|intrate|rate|roi|coupon|yield)(?:units?|uom|per)")


@dataclass(frozen=True)
class _Unread:
    """`cells` are the distinct ones of its first rows."""

    origin: Origin
    position: int
    heading: str
    cells: list[str]

    def __str__(self) -> str:
        return f"In {self.origin.file}, the column {first_few([self.heading], 1)}"

    def texts(self) -> Iterator[str]:
        return self.origin.texts(self.position)


def unread_columns(origin: Origin) -> Iterator[Doubt]:
    read = {position for _, position in origin.read}
    for position, heading in enumerate(origin.layout.headings):
        if heading and position not in read:
            unread = _Unread(origin, position, heading, origin.first_texts(position))
            found = [*_stated(unread), *_qualifying(unread), *_side(unread), *_absent_column(unread), *_rival(unread)]
            # A filter or a key was not overlooked, yet it may say what the rows were not given.
            yield from (doubt for doubt in found if doubt.grave or not origin.only_selects(position))


def unapplied_titles(origin: Origin) -> Iterator[Doubt]:
    """A register headed "NPA accounts" says so of each row that it matches."""
    if not (origin.join and origin.join.file.lookup.optional and origin.join.matched.any()):
        return
    parser, around = origin.parser, origin.surroundings
    for text in (*around.titles, *around.margins):
        for name, values in stated.classes_in(text, _assumed(parser), parser.schema.spellings):
            if values != {_ASSUMED[name]}:
                message = (
                    f"{origin.file} says “{first_few([text], 1)}”, but its rows were read as {_ASSUMED[name]}. "
                    f"Give it a column for `{name}`. {_if_right(name)}"
                )
                yield Doubt("section_headings", message, grave=True)
                return


def _absent(parser: Parser) -> dict[str, Column]:
    return {column.name: column for column in parser.schema.columns if column.name not in (*parser.given, "id")}


def _assumed(parser: Parser) -> list[Column]:
    """The absent columns for which a value is assumed that matters to this file."""
    absent = _absent(parser)
    of_no_matter = _OF_ASSETS if parser.is_of_liabilities else ()
    return [absent[name] for name in _ASSUMED if name in absent and name not in of_no_matter]


def _if_right(name: str) -> str:
    return f'If that is right, add `constants: {{{name}: "{_ASSUMED[name]}"}}`.'


def _side(unread: _Unread) -> Iterator[Doubt]:
    origin, layout = unread.origin, unread.origin.parser.layout
    if origin.join or origin.parser.source.positive != "own_side" or layout.side is not None:
        return
    if "amount" in layout.positions and (key(unread.heading) in SIDE_HEADINGS or layout.holds_sides(unread.position)):
        message = f"{unread} was not read. If it says Dr or Cr, give it as `side_column`."
        yield Doubt("unread_columns", f"{message} A plus or minus counts only in the amount's own cell.")


def _absent_column(unread: _Unread) -> Iterator[Doubt]:
    """A column that looks like one of ours which the rows were not given."""
    parser = unread.origin.parser
    assumed = {column.name: column for column in _assumed(parser)}
    if "own_share" in assumed and qualifiers.whose_share(unread.heading):
        yield from _share(unread)
        return
    # "Interest type" may head fixed and floating, or flat and reducing.
    is_method = "interest_method" in assumed and _may_hold(unread, assumed["interest_method"])
    name = None if is_method else _by_heading(sorted(_absent(parser)), unread.heading)
    if name is None:
        name = next((name for name, column in assumed.items() if _holds(unread, column)), None)
    if name is None:
        return
    message = f"{unread} was not read. If it gives `{name}`, add it under `columns` in alm.yaml."
    if other := name in assumed and _unassumed(assumed[name], unread.texts()):
        message += (
            f" It has “{first_few([other], 1)}”, but every row was read as {_ASSUMED[name] or 'having none'}. "
            f"{_if_right(name)}"
        )
    yield Doubt("unread_columns", message, grave=bool(other))


def _rival(unread: _Unread) -> Iterator[Doubt]:
    """A register may have puts in one column and calls in another, and a row has but one date for both."""
    origin = unread.origin
    for column, position in origin.read:
        if column.name == "option_date" and _by_heading([column.name], unread.heading):
            read = set(origin.texts(position))
            if other := next((text for text in unread.texts() if text not in read and has_digits(text)), None):
                message = (
                    f"{unread} was not read, and has “{first_few([other], 1)}”, which no row was given as its "
                    f"`{column.name}`. Put each row's earlier date under {origin.layout.headings[position]}."
                )
                yield Doubt("unread_columns", message, grave=True)


def _by_heading(columns: Sequence[str], heading: str) -> str | None:
    """Which of some columns a heading names."""
    usual = {word: name for name in columns for word in (*SURE.get(name, ()), *FURTHER_HEADINGS.get(name, ()))}
    names = {key(name): name for name in columns}
    near = (names[word] for word in difflib.get_close_matches(key(heading), names, n=1, cutoff=0.88))
    in_full = re.sub("amt$", "amount", re.sub("dt$", "date", key(heading)))
    return usual.get(key(heading)) or usual.get(in_full) or next(near, None)


def _share(unread: _Unread) -> Iterator[Doubt]:
    parser = unread.origin.parser
    if "amount" not in parser.layout.positions or qualifiers.is_own_part(parser.layout.heading("amount")):
        return
    is_own = qualifiers.whose_share(unread.heading) == "own"
    for text in unread.texts():
        figure = lone_figure(text.partition(":")[0])
        # Nil in a column of the lender's own share is often what a loan that is not shared shows.
        if figure and figure.value and not (is_own and figure.value in (1, 100)):
            message = (
                f"{unread} was not read. It has “{first_few([text], 1)}”, but every row was counted in full. "
                "Give the per cent that the lender keeps as `own_share`. "
                "If the amounts are already its own part, add `constants: {own_share: 100}`."
            )
            yield Doubt("unread_columns", message, grave=True)
            return


def _unassumed(column: Column, texts: Iterable[str]) -> str | None:
    """The first text that says something else than what is assumed without the column."""
    assumed, read = _ASSUMED[column.name], word_reader(column, {})
    if column.kind in ("money", "number"):
        figures = ((text, lone_figure(text)) for text in texts)
        return next((text for text, figure in figures if figure and figure.value not in (0, int(assumed or 0))), None)
    usual = ("nil", "none", "0", "n", "no", *CODES.get(assumed, ()))
    return next((text for text in texts if read(text) != assumed and key(text) not in usual), None)


def _may_hold(unread: _Unread, column: Column) -> bool:
    """Whether its first cells show what a column is, whatever its heading. A yes, a no or a date could be anything."""
    if column.kind not in ("choice", "currency") or "no" in column.choices or not unread.cells:
        return False
    values = set(map(word_reader(column, {}), unread.cells))
    if None in values:
        return False
    if column.kind == "currency":
        return any(code == HOME_CURRENCY or _is_foreign(unread, str(code)) for code in values)
    return values != {"flat"} or _OF_INTEREST.search(key(unread.heading)) is not None


def _holds(unread: _Unread, column: Column) -> bool:
    """Whether it is such a column, and some row of it departs from what is assumed."""
    if not _may_hold(unread, column):
        return False
    texts = filter(word_reader(column, {}), unread.texts())
    known = (text for text in texts if column.kind == "choice" or _is_foreign(unread, text))
    return _unassumed(column, known) is not None


def _is_foreign(unread: _Unread, text: str) -> bool:
    return stated.currency_in(text, unread.origin.parser.settings.fx) is not None


def _qualifying(unread: _Unread) -> Iterator[Doubt]:
    """The unit of a tenure or of a rate may stand beside it on each row."""
    parser, heading = unread.origin.parser, key(unread.heading)
    found: Iterator[tuple[str, str]] = iter(())
    if _UNIT_OF_TENURE.fullmatch(heading):
        tenures = [column for column in parser.columns if column.name in ("term_months", "instalments_left")]
        periods = ((text, qualifiers.period_of(text)) for text in (unread.texts() if tenures else ()))
        found = (
            (text, f"`{column.name}` was not read in {period}")
            for text, period in periods
            for column in tenures
            if period and not counts_in(parser, column, period) and column.name not in parser.source.values
        )
    elif any(column.kind == "rate" for column in parser.columns):
        is_named = _UNIT_OF_RATE.fullmatch(heading) is not None
        is_of_rates = qualifiers.speaks_of_rates(unread.heading) or heading in ("unit", "units", "uom", "basis")
        has_figures = any(map(has_digits, unread.cells))
        if is_named or (is_of_rates and unread.cells and not has_figures):
            found = (
                (text, "rates were read as per cent a year")
                for text in unread.texts()
                if qualifiers.rate_basis(text) or (is_named and qualifiers.period_of(text) not in (None, "years"))
            )
    if first := next(found, None):
        message = f"{unread} says “{first_few([first[0]], 1)}”, but {first[1]}. Restate the figures beside it."
        yield Doubt("stated_unit", message, grave=True)


def _stated(unread: _Unread) -> Iterator[Doubt]:
    """A unit or an as-on date may stand on each row, and no account can have begun after the reporting date."""
    origin, heading, cells = unread.origin, unread.heading, unread.cells
    is_filtered = origin.layout.filters and unread.position not in origin.layout.filters
    if not origin.parser.main or is_filtered:
        return
    as_of = origin.parser.settings.as_of
    has_amounts = any(column.kind == "money" for column, _ in origin.read)
    is_unit = any(map(stated.scale_in, cells)) and all(stated.unit_in(text) in RUPEES_IN for text in cells)
    texts = unread.texts() if has_amounts and is_unit else ()
    if other := next((text for text in texts if stated.unit_in(text) not in (None, origin.unit)), None):
        remedy = "Give the file that `unit`, or list it once for each unit, with `where`."
        message = f"{unread} says “{first_few([other], 1)}”, but amounts were read in {origin.unit}. {remedy}"
        yield Doubt("stated_unit", message, grave=True)
    days: list[date] = []
    if _BEGUN.fullmatch(key(heading)) and not origin.join:
        days = [day for text in cells for day, _ in stated.dates_in(text, as_of, earliest=True) if day > as_of]
    elif origin.is_of_the_reporting_date and len(cells) == 1 and not has_digits(heading):
        days = [day for day, said in stated.dates_in(f"{heading} {cells[0]}", as_of) if said and day != as_of]
    if days:
        message = f"{unread} has {long_date(max(days))}, but this run is as of {long_date(as_of)}."
        yield Doubt("stated_date", f"{message} Use the extract of that day, or correct `as_of`.", grave=True)
