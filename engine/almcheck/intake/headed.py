"""Holds the words that head each column of figures against the way in which it was read.

`rows.claims` does so for a main file's amounts. This does it for every other figure, and for a lookup's.
"""

from collections.abc import Collection, Iterator

from almcheck.intake import qualifiers
from almcheck.intake.doubts import Doubt, first_few
from almcheck.intake.grid import Grid
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.rows import stated
from almcheck.intake.settings import Settings
from almcheck.intake.source import RUPEES_IN, LedgerSource, Unit
from almcheck.intake.surroundings import Surroundings, headings_of, is_of_the_figures
from almcheck.model.columns import HOME_CURRENCY, Column
from almcheck.model.wording import long_date


def heading_doubts(origin: Origin, currencies: Collection[str] = ()) -> Iterator[Doubt]:
    """`currencies` are those that the file's rows were given."""
    parser = origin.parser
    has_amounts = parser.main is not None and parser.main.kind == "money"
    for column, position in origin.read:
        headings = list(filter(None, headings_of(origin.layout, position)))
        if column.kind == "money" and origin.join:
            yield from _unit(origin, headings)
        if column.kind == "money" and (origin.join or column is not parser.main):
            yield from _currency(origin, column, headings)
            if origin.is_of_the_reporting_date:
                yield from _date_of_a_column(origin, column, headings)
        if column is parser.main and not has_amounts:
            yield from _currency_of_rates(origin, headings, currencies or {HOME_CURRENCY})
        for text, meaning, remedy in _meanings(origin, column, headings):
            message = f"{_says(origin.file, text)}, so its `{column.name}` {meaning}. {remedy}"
            yield Doubt("stated_unit", message, grave=True)
    if origin.is_of_the_reporting_date and (origin.join or not has_amounts):
        yield from _date(origin.file, origin.surroundings, parser.settings)


def margin_doubts(grid: Grid, unit: Unit, settings: Settings) -> Iterator[Doubt]:
    """What the name of a statement's sheet or page says, where the statement itself is silent."""
    texts = [text for _, cells in grid.rows for text in cells if any(map(str.isalpha, text))]
    margins = Surroundings((), grid.margins)
    if (found := margins.units()) and found[0][1] != unit and not Surroundings(texts).units():
        message = f"{_says(grid.file, found[0][0])}: amounts in {found[0][1]}, but they were read in {unit}."
        yield Doubt("stated_unit", f"{message} If it is right, give the file that `unit`.", grave=True)
    if (foreign := next(margins.on_currency(settings.fx), None)) and not any(map(stated.names_rupees, texts)):
        message = f"{_says(grid.file, foreign[0])}, which names {foreign[1]}, but amounts were read as rupees."
        yield Doubt("stated_currency", f"{message} Give the return in rupees.", grave=True)
    if margins.other_day(settings.as_of) and not any(any(stated.dates_in(text, settings.as_of)) for text in texts):
        yield from _date(grid.file, margins, settings)


def counts_in(parser: Parser, column: Column, period: str) -> bool:
    """Whether a column was read as a number of such periods. True for one that counts no time."""
    if column.name == "instalments_left":
        return period == "instalments" or parser.usage.frequencies <= {qualifiers.IN_A_YEAR[period]}
    if column.name.endswith("frequency"):
        # An interval of 3 months would be read as three payments a year.
        return period != "months"
    own = "years" if column.name == "modified_duration" else column.name.rpartition("_")[2]
    # Nearly every loan that is counted in instalments pays them monthly.
    return own not in qualifiers.IN_A_YEAR or period == own or (period, own) == ("instalments", "months")


def _says(file: str, text: str) -> str:
    return f"{file} says “{first_few([text], 1)}”"


def _unit(origin: Origin, headings: list[str]) -> Iterator[Doubt]:
    for text, unit in [found for found in origin.surroundings.units(headings) if found[1] != origin.unit][:1]:
        remedy = f"If it is right, give the lookup `unit: {unit}`." if unit in RUPEES_IN else "Restate them in crore."
        message = f"{_says(origin.file, text)}: amounts in {unit}, but they were read in {origin.unit}. {remedy}"
        yield Doubt("stated_unit", message, grave=True)


def _currency(origin: Origin, column: Column, headings: list[str]) -> Iterator[Doubt]:
    """Every amount of a row is read in the row's currency, wherever it comes from."""
    read, known = origin.parser.usage.currencies[column.name], origin.parser.settings.fx
    named = [(text, code) for text in headings if (code := stated.currency_in(text, known))]
    named = named or [(text, HOME_CURRENCY) for text in headings if stated.names_rupees(text)]
    if origin.join and not named:
        around = origin.surroundings
        named = list(around.on_currency(known))
        named = named or [(text, HOME_CURRENCY) for text in around.titles if stated.names_rupees(text)]
    for text, code in named:
        if wrong := read - {code} if code.isupper() else read & {HOME_CURRENCY}:
            message = (
                f"{_says(origin.file, text)}, which names {code}, but its `{column.name}` was read as "
                f"{', '.join(sorted(wrong))}. Give each amount in the currency of its row."
            )
            yield Doubt("stated_currency", message, grave=True)
            return


def _currency_of_rates(origin: Origin, headings: list[str], read: Collection[str]) -> Iterator[Doubt]:
    around, known = origin.surroundings, origin.parser.settings.fx
    named = Surroundings([*headings, *around.titles], around.margins, around.notes).on_currency(known)
    for text, code in named:
        if code not in read if code.isupper() else set(read) == {HOME_CURRENCY}:
            message = (
                f"{_says(origin.file, text)}, which names {code}, but its rates were read as those of "
                f"{', '.join(sorted(read))}. If it is right, give it a `currency` under `columns` or `constants`."
            )
            yield Doubt("stated_currency", message, grave=True)
            return


def _date(file: str, around: Surroundings, settings: Settings) -> Iterator[Doubt]:
    if found := around.other_day(settings.as_of):
        message = (
            f"{file} says that it is as on {long_date(found[1])}, but this run is as of {long_date(settings.as_of)}. "
            "Use the file of that day."
        )
        yield Doubt("stated_date", message, grave=True)


def _date_of_a_column(origin: Origin, column: Column, headings: list[str]) -> Iterator[Doubt]:
    as_of = origin.parser.settings.as_of
    if found := Surroundings(headings).other_day(as_of):
        message = (
            f"{_says(origin.file, found[0])}, but its `{column.name}` was read as that of {long_date(as_of)}. "
            "Give the figures of that day."
        )
        yield Doubt("stated_date", message, grave=True)


def _meanings(origin: Origin, column: Column, headings: list[str]) -> Iterator[tuple[str, str, str]]:
    """Each text that gives a column another meaning than ours, with that meaning and a remedy."""
    parser, heading = origin.parser, " ".join(dict.fromkeys(headings))
    if column.kind == "rate":
        yield from _rate_meanings(origin, column, heading)
    elif column.kind == "money" and not isinstance(parser.source, LedgerSource):
        flows = {other.name for other in parser.schema.columns if other.ahead} & {"date", "until"}
        if flows and qualifiers.is_running_total(heading):
            yield heading, "is a running total, but was read as one flow", "Give what falls due on each date alone."
        elif (
            "until" in flows and (basis := qualifiers.rate_basis(heading, is_heading=True)) and "until" in parser.given
        ):
            yield heading, f"is {basis}, but was read as the whole flow", "Give the total from `date` to `until`."
    elif column.kind in ("count", "number") and column.name not in parser.source.values:
        periods = qualifiers.periods_in(heading)
        if periods and not any(counts_in(parser, column, period) for period in periods):
            remedy = "Restate it, or map each of its numbers under `values`."
            yield heading, f"is in {min(periods)}, but was not read so", remedy
        if column.name == "own_share" and qualifiers.whose_share(heading) == "others":
            yield heading, "may be the share of others, but was read as the lender's", "Give what the lender keeps."


def _rate_meanings(origin: Origin, column: Column, heading: str) -> Iterator[tuple[str, str, str]]:
    parser, around = origin.parser, origin.surroundings
    texts = [*around.titles, *around.margins, *around.notes]
    # In a table of nothing but rates, "in basis points" can speak of nothing else.
    of_rates = [
        text for text in texts if qualifiers.speaks_of_rates(text) or (column is parser.main and _is_general(text))
    ]
    bases = [(heading, qualifiers.rate_basis(heading, is_heading=True))]
    if not qualifiers.says_yearly(heading):
        bases += [(text, qualifiers.rate_basis(text)) for text in of_rates]
    for text, basis in [found for found in bases if found[1]][:1]:
        if text == heading or basis != qualifiers.BASIS_POINTS or "%" not in heading:
            yield text, f"is {basis}, but was read as per cent a year", "Restate it in per cent a year."
    if column.name == "coupon" and "interest_method" not in parser.given:
        flat = [heading] if qualifiers.says_flat(heading, is_heading=True) else filter(qualifiers.says_flat, texts)
        for text in list(flat)[:1]:
            remedy = "If it is flat for every row, add `constants: {interest_method: flat}`."
            has_method = any(other.name == "interest_method" for other in parser.schema.columns)
            yield text, "is flat, but was read as on the reducing balance", remedy if has_method else "Restate it so."


def _is_general(text: str) -> bool:
    return is_of_the_figures(text) or qualifiers.rate_basis(text) == qualifiers.BASIS_POINTS
