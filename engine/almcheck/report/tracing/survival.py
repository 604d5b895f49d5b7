"""Where the figures of the survival horizon come from. Their addresses, as `explain --cell` takes them, are:

survival.base.days, survival.base.days_with_funding, survival.base.lowest
survival.base.day.12            the net flow of one day
survival.base.to_day.12         the running total at the end of it, without contingency funding
survival.base.source.bank-lines what one source of that funding brings
"""

from collections.abc import Iterator
from decimal import Decimal

from almcheck.model.messages import Message, WithPageWording, joined
from almcheck.model.results import Results
from almcheck.model.results.survival import BASE, YEAR, FailingDay, Horizon, LineDue, SourceDrawn
from almcheck.model.wording import exact_rupees, listed, long_date, per_cent, titled
from almcheck.report.days import date_of, days_in_words, is_at_worst
from almcheck.report.labels import qualified, translatable
from almcheck.report.origins import Figure, OnDays, Origin
from almcheck.report.table import Cell, Detail

SURVIVAL = "survival"
LEFT_OPEN = Message("What is not known, at its worst")
HOW_PLACED = Message(
    "An amount with a date of its own is on that day. Cash, current accounts and what is already due are on day 1. "
    "Any other amount goes out on the first day of its bucket, or comes in on the last."
)


def days_figure(results: Results, scenario: str, *, with_funding: bool) -> Figure:
    horizon = results.survival[scenario]
    lasts = horizon.range_with_funding if with_funding else horizon.range
    fails = horizon.fails_with_funding if with_funding else horizon.fails
    says = [Message("These are the days before the running total of inflows less outflows is first below nil.")]
    parts: list[Figure | str] = []
    if fails:
        says.append(shortfall(horizon, fails))
        parts += [day_figure(results, scenario, fails.day), running_figure(results, scenario, fails.day)]
    else:
        says.append(Message("It is not below nil on any day of the year."))
        parts.append(lowest_figure(results, scenario))
    if with_funding:
        says.append(Message("Each source of contingency funding counts from the day on which it arrives."))
        parts += [source_figure(results, scenario, source) for source in horizon.sources]
    says += _basis(horizon)
    name = Message("Days with contingency funding") if with_funding else Message("Days without contingency funding")
    title = qualified(horizon.title, name)
    address = f"{SURVIVAL}.{scenario}.{'days_with_funding' if with_funding else 'days'}"
    in_words = days_in_words(lasts)
    return Figure(title, in_words, "count", Origin(says, parts, address=address, title=title, in_full=in_words))


def lowest_figure(results: Results, scenario: str) -> Figure:
    horizon = results.survival[scenario]
    day = horizon.lowest_day
    says = Message(
        "The running total is lowest on {date}, which is day {day}. Contingency funding is not counted.",
        date=long_date(date_of(results, day)),
        day=day,
    )
    title = qualified(horizon.title, Message("Lowest point"))
    address = f"{SURVIVAL}.{scenario}.lowest"
    origin = Origin([says, *_basis(horizon)], accounts=OnDays(scenario, 1, day), address=address, title=title)
    return Figure(title, horizon.running()[day - 1], "money", origin)


def day_figure(results: Results, scenario: str, day: int) -> Figure:
    horizon = results.survival[scenario]
    running = [Decimal(0), *horizon.running()]
    title = _title_of_day(results, horizon, day)
    origin = Origin(
        [*_flows_of_day(horizon, day), HOW_PLACED, *_of_the_stress(scenario), *_basis(horizon)],
        accounts=OnDays(scenario, day, day),
        largest=next((fails.accounts for fails in _failing(horizon) if fails.day == day), ()),
        address=f"{SURVIVAL}.{scenario}.day.{day}",
        title=title,
    )
    return Figure(title, running[day] - running[day - 1], "money", origin)


def running_figure(results: Results, scenario: str, day: int) -> Figure:
    horizon = results.survival[scenario]
    title = qualified(horizon.title, Message("Running total on day {day}", day=day))
    says = Message(
        "It is all inflows less all outflows up to {date}. Contingency funding is not counted.",
        date=long_date(date_of(results, day)),
    )
    address = f"{SURVIVAL}.{scenario}.to_day.{day}"
    origin = Origin([says, *_basis(horizon)], accounts=OnDays(scenario, 1, day), address=address, title=title)
    return Figure(title, horizon.running()[day - 1], "money", origin)


def line_origin(results: Results, scenario: str, day: int, line: LineDue) -> Origin:
    title = titled(_title_of_day(results, results.survival[scenario], day), translatable(line.label))
    accounts = OnDays(scenario, day, day, line.line, "asset" if line.direction == "inflow" else "liability")
    return Origin([HOW_PLACED, *_of_the_stress(scenario)], accounts=accounts, title=title)


def source_figure(results: Results, scenario: str, source: SourceDrawn) -> Figure:
    title = titled(translatable(results.survival[scenario].title), name_of(source))
    says: list[str] = []
    if source.amount is not None and source.haircut_pct is not None and source.day is not None:
        says.append(
            Message(
                "It is {amount}, less a haircut of {haircut}, and arrives on day {day}.",
                amount=exact_rupees(source.amount),
                haircut=per_cent(source.haircut_pct),
                day=source.day,
            )
        )
    says += [*remarks_on(source), Message("The source is named in the Board’s contingency funding plan.")]
    address = f"{SURVIVAL}.{scenario}.source.{source.id}"
    origin = Origin(says, largest=source.accounts, is_given=True, address=address, title=title)
    return Figure(title, source.brings, "money", origin)


def name_of(source: SourceDrawn) -> str:
    return source.title or source.id


def remarks_on(source: SourceDrawn) -> Iterator[str]:
    yield from source.notes
    if source.at_most != source.brings:
        yield Message("It could bring as much as {amount}.", amount=exact_rupees(source.at_most))
    if source.missing:
        yield Message("Not known: {missing}.", missing=listed(source.missing))


def failing_cell(results: Results, scenario: str, fails: FailingDay) -> Cell:
    """The day's date, which leads to what is due on it."""
    horizon = results.survival[scenario]
    lines: list[str] = [*_flows_of_day(horizon, fails.day), shortfall(horizon, fails)]
    for line in fails.lines:
        amount = exact_rupees(line.amount)
        if line.direction == "inflow":
            lines.append(Message("In, {line}: {amount}", line=translatable(line.label), amount=amount))
        else:
            lines.append(Message("Out, {line}: {amount}", line=translatable(line.label), amount=amount))
    address = f"{SURVIVAL}.{scenario}.day.{fails.day}"
    lines.append(
        WithPageWording(
            Message("For every account, use almcheck explain --cell {address}.", address=address),
            on_page=Message("Select the day to see every account."),
        )
    )
    rules = list(dict.fromkeys(account.rule for account in fails.accounts if account.rule))
    detail = Detail(_title_of_day(results, horizon, fails.day), lines, rules, fails.accounts)
    return Cell(fails.date, "date", detail=detail, address=address)


def figures_of(results: Results) -> Iterator[Figure]:
    """Each scenario's own figures, and through them those of its failing days and its sources."""
    for scenario in results.survival:
        yield days_figure(results, scenario, with_funding=False)
        yield days_figure(results, scenario, with_funding=True)
        yield lowest_figure(results, scenario)


def any_day(results: Results, address: str) -> Figure | None:
    """For a day that the report does not print. None if the address names no day of the year."""
    for scenario in results.survival:
        for kind, figure in (("day", day_figure), ("to_day", running_figure)):
            day = address.removeprefix(f"{SURVIVAL}.{scenario}.{kind}.")
            if day != address and day in map(str, range(1, YEAR + 1)):
                return figure(results, scenario, int(day))
    return None


def _failing(horizon: Horizon) -> list[FailingDay]:
    return [fails for fails in (horizon.fails, horizon.fails_with_funding) if fails]


def _title_of_day(results: Results, horizon: Horizon, day: int) -> str:
    return qualified(horizon.title, Message("Day {day}, {date}", day=day, date=long_date(date_of(results, day))))


def _flows_of_day(horizon: Horizon, day: int) -> list[Message]:
    running = [Decimal(0), *horizon.running()]
    return [
        Message(
            "On this day {inflows} comes in and {outflows} goes out.",
            inflows=exact_rupees(horizon.inflows[day - 1]),
            outflows=exact_rupees(horizon.outflows[day - 1]),
        ),
        Message(
            "Without contingency funding, the running total goes from {before} to {after}.",
            before=exact_rupees(running[day - 1]),
            after=exact_rupees(running[day]),
        ),
        *_with_funding(horizon, day),
    ]


def _with_funding(horizon: Horizon, day: int) -> Iterator[Message]:
    if not horizon.sources:
        return
    running = [Decimal(0), *horizon.running(with_funding=True)]
    yield Message(
        "With contingency funding, it goes from {before} to {after}.",
        before=exact_rupees(running[day - 1]),
        after=exact_rupees(running[day]),
    )
    arrived = [source for source in horizon.sources if source.brings and source.day and source.day <= day]
    if arrived:
        sources = [titled(name_of(source), exact_rupees(source.brings)) for source in arrived]
        yield Message("These sources have arrived by then. {sources}.", sources=joined(sources, "; "))
    else:
        yield Message("No source of the plan has brought anything by then.")


def shortfall(horizon: Horizon, fails: FailingDay) -> Message:
    """`fails` is one of the horizon's two failing days."""
    on = long_date(fails.date)
    amount = exact_rupees(fails.short_by)
    if horizon.sources and fails is horizon.fails_with_funding:
        return Message(
            "With its contingency funding, the lender is short by {amount} on {date}.", amount=amount, date=on
        )
    return Message("Alone, the lender is short by {amount} on {date}.", amount=amount, date=on)


def _of_the_stress(scenario: str) -> list[Message]:
    says = Message(
        "The accounts are as the book has them. What the largest lenders recall is given by account, and the rest of "
        "what the scenario changes for each line as a whole."
    )
    return [] if scenario == BASE else [says]


def _basis(horizon: Horizon) -> list[Message]:
    says = [Message("Source: {citation}.", citation=horizon.citation)]
    if horizon.missing:
        says.insert(0, what_is_open(horizon))
    return says


def what_is_open(horizon: Horizon) -> Message:
    """For a horizon that names something as missing."""
    if is_at_worst(horizon):
        return at_worst(horizon.missing)
    return Message(
        "The days are a range without {missing}. The amounts and dates take doubted rows as they are given, so they "
        "could be worse.",
        missing=listed(horizon.missing),
    )


def at_worst(missing: list[str]) -> Message:
    return Message("Amounts are at their worst, because this is not known: {missing}.", missing=listed(missing))
