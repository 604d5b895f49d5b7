"""Everything that falls due on some days of a scenario of the survival horizon. Outflows are negative.

The accounts are as the book has them. A scenario moves sums and not accounts, so what it changes stands in one row for
each line of the statement, and so does what the rule of reinvestment moves. Only a recall is listed by its accounts.
Together they come to the days' net flow.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np
import pyarrow as pa

from almcheck.intake.book import Book
from almcheck.ladder.dating import amounts_within
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.survival.daily import day_of_undated, placed_by_day
from almcheck.measures.survival.maturities import label_in_full
from almcheck.measures.survival.position import Position, cases_of, liquidity_figures, position_of
from almcheck.model.messages import Message
from almcheck.report.origins import OnDays
from almcheck.report.tracing.survival import LEFT_OPEN
from almcheck.rulebook.forms import LIQUIDITY, Side
from almcheck.workflows.explain.account_rows import BatchRows, ManyBatchRows, of_no_account
from almcheck.workflows.explain.recalled_accounts import recalled_accounts

_UNDATED = Message("No date of its own")
_SIGNS: dict[Side, int] = {"asset": 1, "liability": -1}
# Rows that have no date come with their cell. Their day is known only once the whole book has been read.
_Found = tuple[LadderCell | None, pa.Table]


def accounts_on_days(book: Book, context: RunContext, wanted: OnDays) -> list[pa.Table]:
    found: list[_Found] = []
    tally = read_positions(book, context, lambda _, slices: _rows(context, wanted, slices), found.extend)
    book.faults.refuse_if_any()
    slotted = tally.slotted(LIQUIDITY)

    def is_on_the_days(cell: LadderCell) -> bool:
        undated = slotted.get(cell, 0) - (int(tally.by_day[cell].sum()) if cell in tally.by_day else 0)
        return wanted.first <= day_of_undated(context, cell, undated) <= wanted.last

    accounts = [table for cell, table in found if cell is None or is_on_the_days(cell)]
    return [*accounts, *_changes(book, context, tally, wanted)]


def _is_wanted(cell: LadderCell, wanted: OnDays) -> bool:
    return cell.statement == LIQUIDITY and wanted.line in (None, cell.line) and wanted.side in (None, cell.side)


def _rows(context: RunContext, wanted: OnDays, slices: Sequence[Slice]) -> list[_Found]:
    """An account's principal and interest share a row. What it receives is kept apart from what it pays."""
    ladder = context.ladders[LIQUIDITY]
    dated = {side: ManyBatchRows() for side in _SIGNS}
    found: list[_Found] = []
    for part in slices:
        cell = part.cell
        if not _is_wanted(cell, wanted):
            continue
        first_day, last_day = ladder.days_of(part.piece.bucket)
        if last_day < wanted.first or first_day > wanted.last:
            continue
        sign = _SIGNS[cell.side]
        due = amounts_within(part.piece, ladder, wanted.first, wanted.last)
        dated[cell.side].of(part.group.batch).add(part.at, sign * due, cell.rule)
        # What has no date is on the first day of its bucket, or on the last.
        if (wanted.first <= first_day or last_day <= wanted.last) and (undated := part.undated).any():
            rows = BatchRows(part.group.batch)
            rows.add(part.at, sign * undated, cell.rule, _UNDATED)
            found.append((cell, rows.table()))
    return [*((None, table) for rows in dated.values() for table in rows.tables()), *found]


def _changes(book: Book, context: RunContext, tally: Tally, wanted: OnDays) -> Iterator[pa.Table]:
    scenario = cases_of(context)[wanted.scenario]
    recalled = recalled_accounts(book, context, tally, scenario, wanted)
    figures = liquidity_figures(context, tally)
    position = position_of(context, figures, scenario)
    as_read, reinvested, stressed = (_by_line(context, sums, wanted) for sums in (tally, figures.tally, position.tally))
    form = context.rulebook.form[LIQUIDITY]
    for side in _SIGNS:
        for line in form.lines(side):
            key = side, line.id
            label = label_in_full(context, line.id, side)
            yield from of_no_account(reinvested[key] - as_read[key], Message("Reinvestment: {line}", line=label))
            accounts = recalled.get(line.id, []) if side == "liability" else []
            yield from _of_the_scenario(stressed[key] - reinvested[key], label, accounts)
    if wanted.line is None:
        yield from of_no_account(_left_open(position, wanted), LEFT_OPEN)


def _of_the_scenario(paise: int, label: str, recalled: list[pa.Table]) -> list[pa.Table]:
    """The recalls are listed only if the line's change holds them. A harsher run may have taken the money sooner."""
    listed = sum(sum(table["paise"].to_pylist()) for table in recalled)
    if not paise <= listed < 0:
        return of_no_account(paise, Message("The scenario: {line}", line=label))
    return [*recalled, *of_no_account(paise - listed, Message("The rest of the scenario: {line}", line=label))]


def _by_line(context: RunContext, tally: Tally, wanted: OnDays) -> Counter[tuple[Side, str]]:
    totals: Counter[tuple[Side, str]] = Counter()
    for cell, by_day in placed_by_day(context, tally).items():
        if _is_wanted(cell, wanted):
            totals[cell.side, cell.line] += _SIGNS[cell.side] * int(by_day[wanted.first - 1 : wanted.last].sum())
    return totals


def _left_open(position: Position, wanted: OnDays) -> int:
    further = np.diff(position.alone.worst, prepend=0) - (position.flows.inflows - position.flows.outflows)
    return int(further[wanted.first - 1 : wanted.last].sum())
