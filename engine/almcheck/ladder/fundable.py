"""Keeps what the contingency funding plan needs of the book's securities and lines of credit. `slotting` calls it.

Their cells already say when the statement brings them in. Two things are added: what they would fetch, and facts that
set apart rows which are repaid, sold or expire between one source's day and the next. Other rows are left alone.
"""

from collections.abc import Iterable, Iterator

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import Facts, Kinds, holds
from almcheck.intake.batch import Batch
from almcheck.ladder.group import Group, Rows
from almcheck.ladder.recorded import dates, numbers
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally, largest_first, largest_indexes
from almcheck.rulebook.contingency import BookKind

# Each of these facts is the last of the plan's drawing days on which something is so, or 0 if there is none.
# The row has not yet matured; its time to sell has not yet run out; it has not expired.
_UNPAID_ON = "unpaid_on_day"
_UNSOLD_ON = "unsold_on_day"
OPEN_ON = "open_on_day"

_Grouped = tuple[Batch, Facts, Rows, Kinds | None]


def kind_of(context: RunContext, facts: Facts) -> BookKind | None:
    """None for rows that no source may select."""
    return next((entry.kind for entry in context.rulebook.plan_fundable if holds(entry.when, facts)), None)


def by_drawing_day(context: RunContext, groups: Iterable[_Grouped]) -> Iterator[_Grouped]:
    """Divides each group of securities or lines, so that its rows stand alike on every drawing day."""
    for batch, facts, at, kinds in groups:
        if not (context.drawing_days and kind_of(context, facts)):
            yield batch, facts, at, kinds
            continue
        last_days = {
            _UNPAID_ON: dates(batch, "maturity_date")[at].astype(np.float64) - context.as_of - 1,
            _UNSOLD_ON: numbers(batch, "defeasance_days")[at] - 1,
            OPEN_ON: dates(batch, "available_until")[at].astype(np.float64) - context.as_of,
        }
        stages = np.column_stack([_last_drawing_day(context, days) for days in last_days.values()])
        found, codes = np.unique(stages, axis=0, return_inverse=True)
        for code, stage in enumerate(found.tolist()):
            further = dict(zip(last_days, map(float, stage), strict=True))
            yield batch, Facts({**facts, **further}), at[codes.ravel() == code], kinds


def _last_drawing_day(context: RunContext, days: NDArray[np.float64]) -> NDArray[np.int64]:
    """A blank sorts after every day."""
    return np.array([0, *context.drawing_days], np.int64)[np.searchsorted(context.drawing_days, days, side="right")]


def note_worth(group: Group, tally: Tally) -> None:
    """A row is worth its amount less its provision, or its market value if that is lower."""
    if OPEN_ON not in group.facts:
        return
    worth = group.amount - np.minimum(np.abs(group.money("provision")), np.maximum(group.amount, 0))
    if "market_value" in group.facts:
        worth = np.minimum(worth, np.maximum(group.money("market_value"), 0))
    facts = group.statement_facts
    tally.holdings[facts, "worth"] += int(worth.sum())
    pick = largest_indexes(worth, 1)
    accounts = group.accounts(pick, worth[pick])
    tally.fundable_accounts[facts] = largest_first([*tally.fundable_accounts.get(facts, ()), *accounts])
