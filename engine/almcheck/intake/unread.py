"""Raises doubts on columns that were not read, where a heading or its cells show that they bear on the figures.

If no column was mapped to `asset_class`, every loan is taken as standard. An unread column headed "IRAC Status" that
holds "Doubtful" then hides non-performing loans, which is a grave doubt. Each function below looks for one such sign.
"""

import difflib
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date

from almcheck.intake import qualifiers
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.doubts import Doubt, excerpt
from almcheck.intake.headed import PERIOD_WORDS, counts_in
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.rows import stated
from almcheck.intake.source import RUPEES_IN, unit_in_words
from almcheck.intake.usual_names import CODES, FURTHER_HEADINGS, SIDE_HEADINGS, SURE
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import (
    Message,
    Setting,
    Term,
    Text,
    WithPageWording,
    column_setting,
    file_setting,
    sentences,
)
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.notation.labels import in_words, quoted_name
from almcheck.model.notation.words import has_digits, key
from almcheck.model.wording import long_date

# The columns whose absence is taken for a value that can hide a breach, with that value.
_ASSUMED = {
    "currency": HOME_CURRENCY,
    "asset_class": STANDARD,
    "rate_type": "fixed",
    "repayment": "bullet",
    "encumbered": "no",
    "option_date": "",
    "interest_method": "reducing",
    "own_share": "100",
    "interest": "",
    "until": "",
}
# Those that say nothing of a liability.
_OF_ASSETS = ("asset_class", "encumbered", "own_share")
# The heading of a date on which an account began, such as "Disbursement Date".
_BEGUN = re.compile(
    r"(?=.*(?:date|dt|on$))(?:dateof)?(?:account|acct|ac|loan|first|last)?"
    r"(?:disb(?:ursement|ursal|ursed)?|sanction(?:ed)?|open(?:ing|ed)?|issued?|allotment|availment)(?:date|dt|on)?"
)
# Under any other heading, "Flat" alone is a kind of home.
_OF_INTEREST = re.compile(r"^int|interest|rate|roi|method|basis|calc|emi")
_UNIT_OF_TENURE = re.compile(r"(?:loan|deposit)?(?:tenure|tenor|term|period|duration)(?:units?|uom|type|basis|in|code)")
_UNIT_OF_RATE = re.compile(r"(?:interestrate|intrate|rate|roi|coupon|yield)(?:units?|uom|per)")
_ONE_UNIT = WithPageWording(
    Message(
        "Give the file that {unit_setting}, or list it once for each unit, with {where}.",
        unit_setting=file_setting("unit"),
        where=file_setting("where"),
    ),
    on_page=Message(
        "If every row is in that unit, choose it under {setting}. "
        "Otherwise restate the amounts in one unit, and add the file again.",
        setting=file_setting("unit"),
    ),
    in_print=Message("Each amount must be read in its own unit."),
)


@dataclass(frozen=True)
class _Unread:
    """A column that gives none of ours."""

    origin: Origin
    position: int
    heading: str
    # The distinct cells of its first rows.
    cells: list[str]

    @property
    def place(self) -> dict[str, str]:
        """The values with which every message about it opens."""
        return {"file": self.origin.file, "heading": excerpt(self.heading)}

    def texts(self) -> Iterator[str]:
        """The cells of the whole column. This reads the file again."""
        return self.origin.texts(self.position)

    def doubt(self, kind: str, message: str, *, grave: bool) -> Doubt:
        return Doubt(kind, message, grave=grave, subject=self.heading)


def unread_columns(origin: Origin) -> Iterator[Doubt]:
    read = {position for _, position in origin.read}
    for position, heading in enumerate(origin.layout.headings):
        if not heading or position in read:
            continue
        unread = _Unread(origin, position, heading, origin.first_texts(position))
        for doubt in _doubts_on(unread):
            # A filter or a key was not overlooked, yet it may say what the rows were not given.
            if doubt.grave or not origin.only_selects(position):
                yield doubt


def unapplied_titles(origin: Origin) -> Iterator[Doubt]:
    """A lookup titled "NPA accounts" says so of each row that it matches, but only a column can tell the rows that."""
    if not (origin.join and origin.join.file.lookup.optional and origin.join.matched.any()):
        return
    parser = origin.parser
    for text in (*origin.surroundings.titles, *origin.surroundings.margins):
        for name, values in stated.classes_in(text, _assumed(parser), parser.schema.spellings):
            if values != {_ASSUMED[name]}:
                finding = Message(
                    "{file} says “{text}”, but its rows were read as {assumed}. Give it a column for {column}.",
                    file=origin.file,
                    text=excerpt(text),
                    assumed=_assumed_value(name),
                    column=column_setting(name, f"`{name}`"),
                )
                yield Doubt("section_headings", sentences(finding, _if_right(name)), grave=True, subject=origin.file)
                return


def _doubts_on(unread: _Unread) -> Iterator[Doubt]:
    origin = unread.origin
    # Under a filter on another column, these cells may belong to rows that were left out.
    is_filtered = origin.layout.filters and unread.position not in origin.layout.filters
    if origin.parser.main and not is_filtered:
        yield from _unit_of_amounts(unread)
        yield from _date_of_the_extract(unread)
    if _UNIT_OF_TENURE.fullmatch(key(unread.heading)):
        yield from _unit_of_tenure(unread)
    else:
        yield from _unit_of_rates(unread)
    yield from _side(unread)
    yield from _absent_column(unread)
    yield from _second_option_date(unread)


def _absent(parser: Parser) -> dict[str, Column]:
    """Our columns that the rows were not given."""
    return {column.name: column for column in parser.schema.columns if column.name not in (*parser.given, "id")}


def _assumed(parser: Parser) -> list[Column]:
    """The absent columns for which a value is assumed that matters to this file."""
    absent = _absent(parser)
    irrelevant = _OF_ASSETS if parser.is_of_liabilities else ()
    return [absent[name] for name in _ASSUMED if name in absent and name not in irrelevant]


def _assumed_value(name: str) -> str:
    """A choice has a label. A figure or a currency stands as it is."""
    value = _ASSUMED[name]
    return Term(value) if value.islower() else value


def _if_right(name: str) -> Text:
    value = _ASSUMED[name]
    setting = file_setting(f"constants.{name}", f'`constants: {{{name}: "{value}"}}`')
    setting = setting.set_to(in_words(value) if value.islower() else value)
    if value:
        on_page = Message("If that is right, set {setting}.", setting=setting)
    else:
        on_page = Message("If that is right, accept this doubt.")
    in_a_file = Message("If that is right, add {setting}.", setting=setting)
    return WithPageWording(
        in_a_file, on_page=on_page, in_print=Message("If that is right, the lender must confirm it.")
    )


def _side(unread: _Unread) -> Iterator[Doubt]:
    """A column that may say Dr or Cr, in a file whose amounts were all read as on their head's own side."""
    parser = unread.origin.parser
    layout = parser.layout
    if unread.origin.join or parser.source.positive != "own_side" or layout.side is not None:
        return
    if "amount" in layout.positions and (key(unread.heading) in SIDE_HEADINGS or layout.holds_sides(unread.position)):
        message = Message(
            "In {file}, the column {heading} was not read. If it says Dr or Cr, give it as {setting}. "
            "A plus or minus counts only in the amount's own cell.",
            **unread.place,
            setting=file_setting("side_column"),
        )
        yield unread.doubt("unread_columns", message, grave=False)


def _absent_column(unread: _Unread) -> Iterator[Doubt]:
    """A column that looks like one of ours which the rows were not given."""
    assumed = {column.name: column for column in _assumed(unread.origin.parser)}
    if "own_share" in assumed and qualifiers.whose_share(unread.heading):
        yield from _share(unread)
        return
    name = _looks_like(unread, assumed)
    if name is None:
        return
    in_a_file = Message(
        "If it gives {column}, add it under {setting}.",
        column=quoted_name(name),
        setting=column_setting(name, "`columns`").in_its_file(),
    )
    on_page = Message("If it gives {column}, have it read as that in step 2.", column=column_setting(name))
    in_print = Message("If it gives {column}, it must be read.", column=column_setting(name))
    message = Message(
        "In {file}, the column {heading} was not read. {advice}",
        **unread.place,
        advice=WithPageWording(in_a_file, on_page=on_page, in_print=in_print),
    )
    exception = _first_exception(assumed[name], unread.texts()) if name in assumed else None
    if not exception:
        yield unread.doubt("unread_columns", message, grave=False)
        return
    if _ASSUMED[name]:
        finding = Message(
            "It has “{text}”, but every row was read as {assumed}.",
            text=excerpt(exception),
            assumed=_assumed_value(name),
        )
    else:
        finding = Message("It has “{text}”, but every row was read as having none.", text=excerpt(exception))
    yield unread.doubt("unread_columns", sentences(message, finding, _if_right(name)), grave=True)


def _looks_like(unread: _Unread, assumed: dict[str, Column]) -> str | None:
    """Which of our absent columns it seems to be: by its heading, or else by its cells."""
    # "Interest type" may head fixed and floating, or flat and reducing. Only its cells can tell.
    is_method = "interest_method" in assumed and _may_hold(unread, assumed["interest_method"])
    if not is_method and (name := _by_heading(sorted(_absent(unread.origin.parser)), unread.heading)):
        return name
    return next((name for name, column in assumed.items() if _holds_an_exception(unread, column)), None)


def _second_option_date(unread: _Unread) -> Iterator[Doubt]:
    """A register may have puts in one column and calls in another, and a row has but one date for both."""
    origin = unread.origin
    for column, position in origin.read:
        if column.name != "option_date" or not _by_heading([column.name], unread.heading):
            continue
        dates_read = set(origin.texts(position))
        other_dates = (text for text in unread.texts() if text not in dates_read and has_digits(text))
        if other := next(other_dates, None):
            message = Message(
                "In {file}, the column {heading} was not read, and has “{text}”, which no row was given as its "
                "{column}. Put each row's earlier date under {other_heading}.",
                **unread.place,
                text=excerpt(other),
                column=quoted_name(column.name),
                other_heading=origin.layout.headings[position],
            )
            yield unread.doubt("unread_columns", message, grave=True)


def _by_heading(columns: Sequence[str], heading: str) -> str | None:
    """Which of some columns a heading names: by one of its usual headings, or by nearly its own name."""
    usual = {}
    for name in columns:
        usual.update(dict.fromkeys((*SURE.get(name, ()), *FURTHER_HEADINGS.get(name, ())), name))
    in_full = re.sub("amt$", "amount", re.sub("dt$", "date", key(heading)))
    if column := usual.get(key(heading)) or usual.get(in_full):
        return column
    names = {key(name): name for name in columns}
    near = difflib.get_close_matches(key(heading), names, n=1, cutoff=0.88)
    return names[near[0]] if near else None


def _share(unread: _Unread) -> Iterator[Doubt]:
    """A column of shares, as in co-lending, beside amounts that were counted in full."""
    layout = unread.origin.parser.layout
    if "amount" not in layout.positions or qualifiers.is_own_part(layout.heading("amount")):
        return
    is_own = qualifiers.whose_share(unread.heading) == "own"
    for text in unread.texts():
        figure = lone_figure(text.partition(":")[0])
        # Nil in a column of the lender's own share is often what a loan that is not shared shows.
        if figure and figure.value and not (is_own and figure.value in (1, 100)):
            message = Message(
                "In {file}, the column {heading} was not read. It has “{text}”, but every row was counted in full. "
                "Give the per cent that the lender keeps as {column}. "
                "If the amounts are already its own part, add {constant}.",
                **unread.place,
                text=excerpt(text),
                column=column_setting("own_share", "`own_share`"),
                constant=file_setting("constants.own_share", "`constants: {own_share: 100}`").set_to("100"),
            )
            yield unread.doubt("unread_columns", message, grave=True)
            return


def _first_exception(column: Column, texts: Iterable[str]) -> str | None:
    """The first text that says something other than what is assumed without the column."""
    assumed = _ASSUMED[column.name]
    if column.kind in ("money", "number"):
        for text in texts:
            figure = lone_figure(text)
            if figure and figure.value not in (0, int(assumed or 0)):
                return text
        return None
    read = word_reader(column, {})
    harmless = ("nil", "none", "0", "n", "no", *CODES.get(assumed, ()))
    return next((text for text in texts if read(text) != assumed and key(text) not in harmless), None)


def _may_hold(unread: _Unread, column: Column) -> bool:
    """Whether its first cells are those of `column`, whatever its heading. A yes, a no or a date could be anything."""
    if column.kind not in ("choice", "currency") or "no" in column.choices or not unread.cells:
        return False
    values = set(map(word_reader(column, {}), unread.cells))
    if None in values:
        return False
    if column.kind == "currency":
        return any(code == HOME_CURRENCY or _is_foreign(unread, str(code)) for code in values)
    return values != {"flat"} or _OF_INTEREST.search(key(unread.heading)) is not None


def _holds_an_exception(unread: _Unread, column: Column) -> bool:
    """Whether its cells are those of `column`, and some row departs from what is assumed."""
    if not _may_hold(unread, column):
        return False
    readable = filter(word_reader(column, {}), unread.texts())
    known = (text for text in readable if column.kind == "choice" or _is_foreign(unread, text))
    return _first_exception(column, known) is not None


def _is_foreign(unread: _Unread, text: str) -> bool:
    return stated.currency_in(text, unread.origin.parser.settings.fx) is not None


def _unit_of_tenure(unread: _Unread) -> Iterator[Doubt]:
    """A column such as "Tenure unit" may say Years beside a number that was read as months."""
    parser = unread.origin.parser
    tenures = [
        column
        for column in parser.columns
        if column.name in ("term_months", "instalments_left") and column.name not in parser.source.values
    ]
    if not tenures:
        return
    for text in unread.texts():
        period = qualifiers.period_of(text)
        for column in tenures:
            if period and not counts_in(parser, column, period):
                message = Message(
                    "In {file}, the column {heading} says “{text}”, but {column} was not read in {periods}. "
                    "Restate the figures beside it.",
                    **unread.place,
                    text=excerpt(text),
                    column=quoted_name(column.name),
                    periods=PERIOD_WORDS[period],
                )
                yield unread.doubt("stated_unit", message, grave=True)
                return


def _unit_of_rates(unread: _Unread) -> Iterator[Doubt]:
    """A column such as "Rate unit" may say "per month" beside a rate that was read as yearly."""
    if not any(column.kind == "rate" for column in unread.origin.parser.columns):
        return
    heading = key(unread.heading)
    is_surely_so = _UNIT_OF_RATE.fullmatch(heading) is not None
    may_be_so = qualifiers.speaks_of_rates(unread.heading) or heading in ("unit", "units", "uom", "basis")
    has_only_words = unread.cells and not any(map(has_digits, unread.cells))
    if not (is_surely_so or (may_be_so and has_only_words)):
        return
    for text in unread.texts():
        if qualifiers.rate_basis(text) or (is_surely_so and qualifiers.period_of(text) not in (None, "years")):
            message = Message(
                "In {file}, the column {heading} says “{text}”, but rates were read as per cent a year. "
                "Restate the figures beside it.",
                **unread.place,
                text=excerpt(text),
            )
            yield unread.doubt("stated_unit", message, grave=True)
            return


def _unit_of_amounts(unread: _Unread) -> Iterator[Doubt]:
    """A column may say "lakh" on each row."""
    origin = unread.origin
    has_amounts = any(column.kind == "money" for column, _ in origin.read)
    has_a_scale = any(map(stated.scale_in, unread.cells))
    if not (has_amounts and has_a_scale and all(stated.unit_in(text) in RUPEES_IN for text in unread.cells)):
        return
    for text in unread.texts():
        if stated.unit_in(text) not in (None, origin.unit):
            finding = Message(
                "In {file}, the column {heading} says “{text}”, but amounts were read in {unit}.",
                **unread.place,
                text=excerpt(text),
                unit=unit_in_words(origin.unit),
            )
            yield unread.doubt("stated_unit", sentences(finding, _ONE_UNIT), grave=True)
            return


def _date_of_the_extract(unread: _Unread) -> Iterator[Doubt]:
    as_of = unread.origin.parser.settings.as_of
    if days := _days_of_another_extract(unread, as_of):
        message = Message(
            "In {file}, the column {heading} has {day}, but this run is as of {as_of}. "
            "Use the extract of that day, or correct {setting}.",
            **unread.place,
            day=long_date(max(days)),
            as_of=long_date(as_of),
            setting=Setting("as_of"),
        )
        yield unread.doubt("stated_date", message, grave=True)


def _days_of_another_extract(unread: _Unread, as_of: date) -> list[date]:
    """The days in a column that show the file not to be as on the reporting date."""
    origin = unread.origin
    if _BEGUN.fullmatch(key(unread.heading)) and not origin.join:
        # No account can have begun after the reporting date.
        days = (day for text in unread.cells for day, _ in stated.dates_in(text, as_of, earliest=True))
        return [day for day in days if day > as_of]
    if origin.is_of_the_reporting_date and len(unread.cells) == 1 and not has_digits(unread.heading):
        # One date on every row, under a heading such as "As on".
        dates = stated.dates_in(f"{unread.heading} {unread.cells[0]}", as_of)
        return [day for day, is_as_on in dates if is_as_on and day != as_of]
    return []
