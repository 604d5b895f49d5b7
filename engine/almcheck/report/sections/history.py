"""The sections on the back-test of the policy's behaviour, and on what past loans and deposits show.

A behavioural study uses some of them too.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.history import Accounts, BackTest, Balances, History, Month
from almcheck.model.wording import counted, listed, long_date
from almcheck.report.figures import places_to_tell
from almcheck.report.labels import in_lower_case, qualified, translatable
from almcheck.report.origins import given
from almcheck.report.sections.run_off import working
from almcheck.report.sections.shifts import SHIFT_COLUMNS, shift_rows, which_would_change
from almcheck.report.table import Cell, Column, Formula, Panel, Point, Row, Section, Series, Table, TimeChart

_SHEET = "Back-test"
_MOST_PANELS_ACROSS = 3
BALANCES_ARE_NET = Message("A balance is net of new business, so its fall is the least that can have run off.")
# The indexes of the columns that the formulas of a table of months refer to.
_OPENING, _DUE, _NOT_YET_DUE, _LEFT_EARLY, _MONTHLY_RATE, _YEARLY_RATE, _RENEWED = range(2, 9)


def sections(results: Results) -> list[Section]:
    history = results.history
    if not history:
        return []
    built = []
    if history.backtest:
        built += [_back_test(history, history.backtest), *_limits_as_observed(results, history.backtest)]
    return [*built, *accounts(history), *map(working, history.balances)]


def covered(balances: Balances) -> str:
    """Says which days the balances cover."""
    days = list(balances.amounts)
    said = [
        Message(
            "{balances}, for {spacing} from {first} to {last}.",
            balances=counted(len(days), "balance"),
            spacing=balances.spacing,
            first=long_date(days[0]),
            last=long_date(days[-1]),
        )
    ]
    if balances.since and balances.since > days[0]:
        said.append(Message("After nil balances, its length counts from {day}.", day=long_date(balances.since)))
    if balances.missing:
        said.append(Message("Nothing can rest on them without {missing}.", missing=listed(balances.missing)))
    return sentences(*said)


def balance_line(balances: Balances, label: str = "") -> Series:
    """The line breaks at each gap in the history."""
    days_before_a_gap = {gap.after for gap in balances.gaps}
    points = []
    for day, amount in balances.amounts.items():
        points.append(Point(day, float(amount), float(amount)))
        if day in days_before_a_gap:
            points.append(Point(day, None, None))
    return Series(label, points)


def _back_test(history: History, backtest: BackTest) -> Section:
    of_balances = given(
        Message("It is measured on past balances, which are totals and name no account."), translatable(history.method)
    )
    rows = []
    for label, shares in groupby(backtest.shares, key=lambda share: share.label):
        rows.append(Row([label], "heading"))
        for share in shares:
            of_observed = replace(of_balances, address=f"backtest.{share.head}.{share.bucket}.observed")
            observed = Cell(share.observed_pct, places=places_to_tell(share.observed_pct, share.assumed_pct))
            rows.append(
                Row(
                    [
                        share.bucket_label or Message("Not known"),
                        share.assumed_pct,
                        observed,
                        share.starts,
                        share.status,
                    ],
                    origins=[None, given(Message("The Board's policy gives this share.")), of_observed, of_balances],
                )
            )
    columns = [
        Column(Message("Up to the end of")),
        Column(Message("Assumed"), "percent"),
        Column(Message("Observed"), "percent"),
        Column(Message("Start dates"), "count"),
        Column(Message("Verdict"), "status", 1.3),
    ]
    by_head = {balances.id: balances for balances in history.balances}
    tested_heads = dict.fromkeys(share.head for share in backtest.shares)
    used = [by_head[head] for head in tested_heads if head in by_head]
    notes: list[str] = [qualified(balances.label, covered(balances)) for balances in used]
    notes.append(sentences(translatable(history.method), BALANCES_ARE_NET))
    panels = [Panel([balance_line(balances)], caption=balances.label) for balances in used]
    charts = [TimeChart(Message("Past balances"), panels, min(len(panels), _MOST_PANELS_ACROSS))] if panels else []
    paragraphs = list(_about_back_test(backtest))
    table = Table(columns, rows, notes=notes)
    return Section(
        "backtest", Message("Back-test of behaviour"), backtest.citation, paragraphs, [table], _SHEET, charts
    )


def _about_back_test(backtest: BackTest) -> Iterator[str]:
    yield sentences(
        translatable(backtest.says),
        Message("A share is flagged where it assumes a smaller outflow, or a larger inflow, than took place."),
    )
    for reason in backtest.unconfirmed:
        yield sentences(reason, Message("A pass below means only that the balance does not contradict it."))
    if not backtest.shares:
        yield Message("The policy has no split of the liquidity statement that balances could test.")
    if backtest.untested:
        heads = listed(map(in_lower_case, backtest.untested))
        yield Message("Not tested, as its split is of repricing alone or could not be too kind: {heads}.", heads=heads)


def _limits_as_observed(results: Results, backtest: BackTest) -> list[Section]:
    if backtest.limits is None or all(share.status != "flag" for share in backtest.shares):
        return []
    says = sentences(
        Message(
            "The limits were tested again with the observed run-off in place of each share that was flagged. Every "
            "other share stays as the policy has it."
        ),
        which_would_change(backtest.limits),
    )
    assuming = Message("The observed run-off took the place of each share that was flagged.")
    table = Table(SHIFT_COLUMNS, list(shift_rows(results, backtest.limits, assuming)))
    return [
        Section(
            "observed", Message("Limits under the observed run-off"), paragraphs=[says], tables=[table], sheet=_SHEET
        )
    ]


def accounts(history: History) -> list[Section]:
    """What loans prepaid, and what deposits were renewed or withdrawn early, month by month."""
    built = []
    citation = history.accounts_citation
    paragraphs = [translatable(history.accounts_says)]
    if history.loans:
        tables = [_months(head, Message("Prepaid"), with_renewals=False) for head in history.loans]
        built.append(Section("prepayment", Message("Prepayment of loans"), citation, paragraphs, tables))
    if history.deposits:
        tables = [_months(head, Message("Withdrawn early"), with_renewals=True) for head in history.deposits]
        built.append(Section("withdrawal", Message("Renewal and early withdrawal"), citation, paragraphs, tables))
    return built


def _months(head: Accounts, early_title: str, *, with_renewals: bool) -> Table:
    columns = [
        Column(Message("Month ended"), "date"),
        Column(Message("Accounts"), "count"),
        Column(Message("Opening balance"), "money"),
        Column(Message("Fell due"), "money"),
        Column(Message("Not yet due"), "money"),
        Column(early_title, "money"),
        Column(Message("Monthly rate"), "percent", places=3),
        Column(Message("Yearly rate"), "percent"),
    ]
    if with_renewals:
        columns += [Column(Message("Renewed"), "money"), Column(Message("Share renewed"), "percent")]
    keys = [str(month.end) for month in head.months]
    rows = [
        Row([month.end, month.accounts, *_month_figures([month], key, with_renewals=with_renewals)], key=key)
        for key, month in zip(keys, head.months, strict=True)
    ]
    if rows:
        figures = _month_figures(head.months, "all", with_renewals=with_renewals)
        rows.append(Row([Cell(Message("All months"), "text"), None, *figures], "total", key="all", adds=keys))
    paragraphs = []
    if head.missing:
        paragraphs.append(Message("These figures cannot be relied on without {missing}.", missing=listed(head.missing)))
    origin = given(Message("It is added up from the accounts of past months, which are no part of this date's book."))
    return Table(columns, rows, head.label, paragraphs=paragraphs, origin=origin)


def _month_figures(months: Sequence[Month], key: str, *, with_renewals: bool) -> list[Cell]:
    """The figures of one row, for these months together. `key` is that row's."""
    due = sum(month.due for month in months)
    not_yet_due = sum(month.exposed for month in months)
    left_early = sum(month.early for month in months)
    monthly_pct = yearly_pct = None
    if not_yet_due:
        rate = float(left_early / not_yet_due)
        monthly_pct = 100 * rate
        yearly_pct = 100 * (1 - (1 - rate) ** 12)
    cells = [
        Cell(sum(month.opening for month in months)),
        Cell(due),
        Cell(not_yet_due, formula=Formula("{0}-{1}", [(key, _OPENING), (key, _DUE)])),
        Cell(left_early),
        Cell(monthly_pct, formula=Formula("100*{0}/{1}", [(key, _LEFT_EARLY), (key, _NOT_YET_DUE)])),
        Cell(yearly_pct, formula=Formula("100*(1-(1-{0}/100)^12)", [(key, _MONTHLY_RATE)])),
    ]
    if with_renewals:
        renewed = sum(month.renewed or 0 for month in months)
        share = float(100 * renewed / due) if due else None
        cells += [Cell(renewed), Cell(share, formula=Formula("100*{0}/{1}", [(key, _RENEWED), (key, _DUE)]))]
    return cells
