"""Checks the words that head each column of figures against the way in which the column was read.

A column headed "ROI (% per month)" that was read as per cent a year is a grave doubt. So is one headed "Limit (USD)"
that was read as rupees. `rows.claims` makes these checks for a main file's amounts. This module makes them for every
other figure, and for a lookup's.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace

from almcheck.intake import qualifiers
from almcheck.intake.doubts import Doubt, excerpt
from almcheck.intake.grid import Grid
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.rows import stated
from almcheck.intake.rows.remedies import READ_IT_AGAIN
from almcheck.intake.settings import Settings
from almcheck.intake.source import RUPEES_IN, LedgerSource, Unit, unit_in_words
from almcheck.intake.surroundings import Surroundings, headings_of, is_of_the_figures
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.messages import Message, WithPageWording, column_setting, file_setting, sentences
from almcheck.model.notation.labels import in_words, quoted_name
from almcheck.model.wording import long_date

# For each period that `qualifiers` can find in a text, its word in a sentence.
PERIOD_WORDS = {
    "days": Message("days"),
    "weeks": Message("weeks"),
    "fortnights": Message("fortnights"),
    "months": Message("months"),
    "quarters": Message("quarters"),
    "years": Message("years"),
    "instalments": Message("instalments"),
}


def heading_doubts(origin: Origin, currencies: Collection[str] = ()) -> Iterator[Doubt]:
    """The doubts on a file's headings and titles. `currencies` are those that the file's rows were given."""
    for column, position in origin.read:
        headings = list(filter(None, headings_of(origin.layout, position)))
        for doubt in _column_doubts(origin, column, headings, currencies or {HOME_CURRENCY}):
            yield replace(doubt, subject=origin.layout.headings[position])

    main = origin.parser.main
    has_amounts = main is not None and main.kind == "money"
    if origin.is_of_the_reporting_date and (origin.join or not has_amounts):
        yield from _date_of_the_file(origin.file, origin.surroundings, origin.parser.settings)


def margin_doubts(grid: Grid, unit: Unit, settings: Settings) -> Iterator[Doubt]:
    """Checks what the name of a statement's sheet or page says, on each matter where the statement itself is silent."""
    texts = []
    for _, cells in grid.rows:
        texts += [text for text in cells if any(map(str.isalpha, text))]
    margins = Surroundings((), grid.margins)

    if units := margins.units():
        text, stated_unit = units[0]
        if stated_unit != unit and not Surroundings(texts).units():
            remedy = WithPageWording(
                Message("If it is right, give the file that {setting}.", setting=file_setting("unit")),
                on_page=Message("If it is right, choose that unit for this return, under “Filed returns”."),
                in_print=READ_IT_AGAIN,
            )
            message = sentences(_in_another_unit(grid.file, text, stated_unit, unit), remedy)
            yield Doubt("stated_unit", message, grave=True)

    foreign = next(margins.on_currency(settings.fx), None)
    if foreign and not any(map(stated.names_rupees, texts)):
        text, currency = foreign
        message_on_currency = Message(
            "{file} says “{text}”, which names {currency}, but amounts were read as rupees. Give the return in rupees.",
            file=grid.file,
            text=excerpt(text),
            currency=_currency_in_words(currency),
        )
        yield Doubt("stated_currency", message_on_currency, grave=True)

    if margins.other_day(settings.as_of) and not any(any(stated.dates_in(text, settings.as_of)) for text in texts):
        yield from _date_of_the_file(grid.file, margins, settings)


def counts_in(parser: Parser, column: Column, period: str) -> bool:
    """Whether a column was read as a number of such periods. It is true for a column that counts no time."""
    if column.name == "instalments_left":
        return period == "instalments" or parser.usage.frequencies <= {qualifiers.IN_A_YEAR[period]}
    if column.name.endswith("frequency"):
        # An interval of 3 months would be read as three payments a year.
        return period != "months"
    # A column's name ends in the period that it counts, as term_months does.
    read_in = "years" if column.name == "modified_duration" else column.name.rpartition("_")[2]
    if read_in not in qualifiers.IN_A_YEAR:
        return True
    # Nearly every loan that is counted in instalments pays them monthly.
    return period == read_in or (period == "instalments" and read_in == "months")


def _column_doubts(origin: Origin, column: Column, headings: list[str], currencies: Collection[str]) -> Iterator[Doubt]:
    is_main = column is origin.parser.main
    if column.kind == "money":
        if origin.join:
            yield from _unit_of_a_lookup(origin, origin.parser.joins.index(origin.join), headings)
        if origin.join or not is_main:
            yield from _currency_of_amounts(origin, column, headings)
            yield from _date_of_a_column(origin, column, headings)
    elif is_main:
        yield from _currency_of_rates(origin, headings, currencies)
    for message in _other_meanings(origin, column, " ".join(dict.fromkeys(headings))):
        yield Doubt("stated_unit", message, grave=True)


def _in_another_unit(file: str, text: str, stated_unit: str, read_unit: Unit) -> Message:
    return Message(
        "{file} says “{text}”: amounts in {stated_unit}, but they were read in {unit}.",
        file=file,
        text=excerpt(text),
        stated_unit=unit_in_words(stated_unit),
        unit=unit_in_words(read_unit),
    )


def _unit_of_a_lookup(origin: Origin, lookup_index: int, headings: list[str]) -> Iterator[Doubt]:
    for text, unit in origin.surroundings.units(headings):
        if unit == origin.unit:
            continue
        if unit in RUPEES_IN:
            setting = file_setting(f"lookups.{lookup_index}.unit", f"`unit: {unit}`").set_to(in_words(unit))
            remedy: str = WithPageWording(
                Message("If it is right, give the lookup {setting}.", setting=setting),
                on_page=Message("If the file is right, set {setting} in step 2.", setting=setting),
                in_print=READ_IT_AGAIN,
            )
        else:
            remedy = Message("Restate them in crore.")
        message = sentences(_in_another_unit(origin.file, text, unit, origin.unit), remedy)
        yield Doubt("stated_unit", message, grave=True)
        return


def _is_a_code(currency: str) -> bool:
    """A text may name one currency, such as USD, or only say that the currency is foreign, as FCNR does."""
    return currency != stated.FOREIGN_CURRENCY


def _currency_in_words(currency: str) -> str:
    return currency if _is_a_code(currency) else Message("foreign currency")


def _currencies_named(origin: Origin, headings: list[str]) -> list[tuple[str, str]]:
    """Each text that names a column's currency, with the currency. A lookup's titles count if its headings do not."""
    known = origin.parser.settings.fx
    if foreign := [(text, code) for text in headings if (code := stated.currency_in(text, known))]:
        return foreign
    in_rupees = [(text, HOME_CURRENCY) for text in headings if stated.names_rupees(text)]
    if in_rupees or not origin.join:
        return in_rupees
    if foreign := list(origin.surroundings.on_currency(known)):
        return foreign
    return [(text, HOME_CURRENCY) for text in origin.surroundings.titles if stated.names_rupees(text)]


def _currency_of_amounts(origin: Origin, column: Column, headings: list[str]) -> Iterator[Doubt]:
    """Every amount of a row is read in the row's currency, even if its own column names another."""
    read_as = origin.parser.usage.currencies[column.name]
    for text, currency in _currencies_named(origin, headings):
        wrong = read_as - {currency} if _is_a_code(currency) else read_as & {HOME_CURRENCY}
        if wrong:
            message = Message(
                "{file} says “{text}”, which names {currency}, but its {column} was read as {read_as}. "
                "Give each amount in the currency of its row.",
                file=origin.file,
                text=excerpt(text),
                currency=_currency_in_words(currency),
                column=quoted_name(column.name),
                read_as=", ".join(sorted(wrong)),
            )
            yield Doubt("stated_currency", message, grave=True)
            return


def _currency_of_rates(origin: Origin, headings: list[str], read_as: Collection[str]) -> Iterator[Doubt]:
    """For a table whose main figure is a rate, such as a yield curve."""
    around = origin.surroundings
    with_headings = Surroundings([*headings, *around.titles], around.margins, around.notes)
    for text, currency in with_headings.on_currency(origin.parser.settings.fx):
        is_wrong = currency not in read_as if _is_a_code(currency) else set(read_as) == {HOME_CURRENCY}
        if is_wrong:
            message = Message(
                "{file} says “{text}”, which names {currency}, but its rates were read as those of {read_as}. "
                "If it is right, give it a {column} under {columns} or {constants}.",
                column=quoted_name("currency"),
                file=origin.file,
                text=excerpt(text),
                currency=_currency_in_words(currency),
                read_as=", ".join(sorted(read_as)),
                columns=column_setting("currency", "`columns`"),
                constants=file_setting("constants.currency", "`constants`"),
            )
            yield Doubt("stated_currency", message, grave=True)
            return


def _date_of_the_file(file: str, around: Surroundings, settings: Settings) -> Iterator[Doubt]:
    if text_and_day := around.other_day(settings.as_of):
        _, day = text_and_day
        message = Message(
            "{file} says that it is as on {day}, but this run is as of {as_of}. Use the file of that day.",
            file=file,
            day=long_date(day),
            as_of=long_date(settings.as_of),
        )
        yield Doubt("stated_date", message, grave=True)


def _date_of_a_column(origin: Origin, column: Column, headings: list[str]) -> Iterator[Doubt]:
    as_of = origin.parser.settings.as_of
    if origin.is_of_the_reporting_date and (text_and_day := Surroundings(headings).other_day(as_of)):
        text, _ = text_and_day
        message = Message(
            "{file} says “{text}”, but its {column} was read as that of {as_of}. Give the figures of that day.",
            file=origin.file,
            text=excerpt(text),
            column=quoted_name(column.name),
            as_of=long_date(as_of),
        )
        yield Doubt("stated_date", message, grave=True)


def _other_meanings(origin: Origin, column: Column, heading: str) -> Iterator[str]:
    """A message for each text that gives a column another meaning than the one it was read with."""
    source = origin.parser.source
    if column.kind == "rate":
        yield from _rate_not_yearly(origin, column, heading)
        yield from _flat_rate(origin, column, heading)
    elif column.kind == "money" and not isinstance(source, LedgerSource):
        yield from _not_one_flow(origin, column, heading)
    elif column.kind in ("count", "number") and column.name not in source.values:
        yield from _other_period(origin, column, heading)
        yield from _share_of_others(origin, column, heading)
    elif column.name in origin.parser.partly_mapped:
        yield from _other_period(origin, column, heading)


def _not_one_flow(origin: Origin, column: Column, heading: str) -> Iterator[Message]:
    """In a table of flows to come, an amount must not be a running total, or so much a month."""
    parser = origin.parser
    flow_dates = {other.name for other in parser.schema.columns if other.ahead} & {"date", "until"}
    if flow_dates and qualifiers.is_running_total(heading):
        yield Message(
            "{file} says “{text}”, so its {column} is a running total, but was read as one flow. "
            "Give what falls due on each date alone.",
            file=origin.file,
            text=excerpt(heading),
            column=quoted_name(column.name),
        )
    elif "until" in flow_dates and "until" in parser.given:
        basis = qualifiers.rate_basis(heading, is_heading=True)
        if basis:
            yield Message(
                "{file} says “{text}”, so its {column} is {basis}, but was read as the whole flow. "
                "Give the total from {start} to {end}.",
                start=quoted_name("date"),
                end=quoted_name("until"),
                file=origin.file,
                text=excerpt(heading),
                column=quoted_name(column.name),
                basis=basis,
            )


def _other_period(origin: Origin, column: Column, heading: str) -> Iterator[str]:
    periods = qualifiers.periods_in(heading)
    if periods and not any(counts_in(origin.parser, column, period) for period in periods):
        finding = Message(
            "{file} says “{text}”, so its {column} is in {periods}, but was not read so.",
            file=origin.file,
            text=excerpt(heading),
            column=quoted_name(column.name),
            periods=PERIOD_WORDS[min(periods)],
        )
        remedy = Message(
            "Restate it, or map each of its numbers under {setting}.",
            setting=file_setting(f"values.{column.name}", "`values`"),
        )
        yield sentences(finding, remedy)


def _share_of_others(origin: Origin, column: Column, heading: str) -> Iterator[Message]:
    if column.name == "own_share" and qualifiers.whose_share(heading) == "others":
        yield Message(
            "{file} says “{text}”, so its {column} may be the share of others, but was read as the lender's. "
            "Give what the lender keeps.",
            file=origin.file,
            text=excerpt(heading),
            column=quoted_name(column.name),
        )


def _rate_not_yearly(origin: Origin, column: Column, heading: str) -> Iterator[Message]:
    """The heading, or else the first text round the table, may say that rates are monthly or in basis points."""
    bases = [(heading, qualifiers.rate_basis(heading, is_heading=True))]
    if not qualifiers.says_yearly(heading):
        bases += [(text, qualifiers.rate_basis(text)) for text in _texts_on_rates(origin, column)]
    for text, basis in bases:
        if not basis:
            continue
        # A % sign in the column's own heading outranks a note about basis points.
        is_outranked = text != heading and basis == qualifiers.BASIS_POINTS and "%" in heading
        if not is_outranked:
            yield Message(
                "{file} says “{text}”, so its {column} is {basis}, but was read as per cent a year. "
                "Restate it in per cent a year.",
                file=origin.file,
                text=excerpt(text),
                column=quoted_name(column.name),
                basis=basis,
            )
        return


def _flat_rate(origin: Origin, column: Column, heading: str) -> Iterator[str]:
    parser = origin.parser
    if column.name != "coupon" or "interest_method" in parser.given:
        return
    if qualifiers.says_flat(heading, is_heading=True):
        text: str | None = heading
    else:
        text = next(filter(qualifiers.says_flat, _texts_around(origin)), None)
    if text is None:
        return
    finding = Message(
        "{file} says “{text}”, so its {column} is flat, but was read as on the reducing balance.",
        file=origin.file,
        text=excerpt(text),
        column=quoted_name(column.name),
    )
    if any(other.name == "interest_method" for other in parser.schema.columns):
        setting = file_setting("constants.interest_method", "`constants: {interest_method: flat}`")
        setting = setting.set_to(in_words("flat"))
        yield sentences(
            finding,
            WithPageWording(
                Message("If it is flat for every row, add {setting}.", setting=setting),
                on_page=Message("If it is flat for every row, choose {setting}.", setting=setting),
                in_print=Message("If it is flat for every row, the file must be read so."),
            ),
        )
    else:
        yield sentences(finding, Message("Restate it so."))


def _texts_around(origin: Origin) -> list[str]:
    around = origin.surroundings
    return [*around.titles, *around.margins, *around.notes]


def _texts_on_rates(origin: Origin, column: Column) -> Iterator[str]:
    """The texts round a table that speak of its rates."""
    has_only_rates = column is origin.parser.main
    for text in _texts_around(origin):
        # In a table of nothing but rates, "in basis points" can speak of nothing else.
        if qualifiers.speaks_of_rates(text) or (has_only_rates and _is_of_every_figure(text)):
            yield text


def _is_of_every_figure(text: str) -> bool:
    return is_of_the_figures(text) or qualifiers.rate_basis(text) == qualifiers.BASIS_POINTS
