"""Keeps the day on which a borrowing is due, where its rule slots it whatever its date. `slotting` calls it."""

from collections.abc import Iterable, Iterator

import numpy as np

from almcheck.classify.facts import Facts, Kinds, holds
from almcheck.intake.batch import Batch
from almcheck.ladder.group import Rows
from almcheck.ladder.recorded import dates
from almcheck.ladder.run_context import RunContext
from almcheck.model.results.survival import YEAR

# The day of the year ahead on which a row matures, or can first be recalled. A row due later does not have this fact.
DUE_ON = "due_on_day"

_Grouped = tuple[Batch, Facts, Rows, Kinds | None]


def by_due_day(context: RunContext, groups: Iterable[_Grouped]) -> Iterator[_Grouped]:
    """Divides only the rows that `survival_unsure` names, and only in a run with survival."""
    entries = context.rulebook.survival_unsure if context.tests_survival else []
    named = [entry.when for entry in entries if entry.why == "due_sooner"]
    for batch, facts, at, kinds in groups:
        if not any(holds(when, facts) for when in named):
            yield batch, facts, at, kinds
            continue
        due = np.minimum(dates(batch, "maturity_date")[at], dates(batch, "option_date")[at])
        days = np.clip(due.astype(np.int64) - context.as_of, 1, YEAR + 1)
        for day in np.unique(days).tolist():
            further = {DUE_ON: float(day)} if day <= YEAR else {}
            yield batch, Facts({**facts, **further}), at[days == day], kinds
