"""The undrawn part of a loan, which is a commitment."""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.facts import Facts
from almcheck.intake.batch import NO_DATE, Batch, Labels
from almcheck.ladder.group import Rows
from almcheck.ladder.recorded import dates, money
from almcheck.ladder.run_context import RunContext
from almcheck.model.refusal import Faults
from almcheck.rulebook.forms import LIQUIDITY


def commitments(batch: Batch, context: RunContext, faults: Faults) -> Iterator[tuple[Batch, Facts, Rows]]:
    """Groups of a second batch, whose rows stand where their loans do in the first."""
    rulebook = context.rulebook
    if "undrawn_amount" not in batch.money or LIQUIDITY not in rulebook.form:
        return
    undrawn, heads = money(batch, "undrawn_amount"), batch.labels["head"]
    remedy = "Give the sanction less what has been disbursed, or 0."
    batch.refuse(faults, np.flatnonzero(undrawn < 0), "undrawn_amount", "is negative", remedy)
    lent = heads.among([head.id for head in rulebook.heads if head.side == "asset" and head.balance_sheet])
    lent &= undrawn > 0
    if not rulebook.undrawn or not {rulebook.undrawn.to, *rulebook.undrawn.but.values()} <= set(rulebook.head):
        remedy = "Give commitments as rows of their own, or add `undrawn` to the rulebook."
        batch.refuse(faults, np.flatnonzero(lent), "undrawn_amount", "has no head in this rulebook", remedy)
    elif lent.any():
        names = tuple(rulebook.undrawn.but.get(name, rulebook.undrawn.to) for name in heads.names)
        expected = dates(batch, "drawdown_date")
        drawn = np.where((expected == NO_DATE) | (expected <= context.as_of), np.int32(context.as_of + 1), expected)
        # What is said of the borrower and the loan holds for the rest of it too.
        kept = {"currency", "book", "rating", "real_estate", *(one.id for one in rulebook.columns)}
        labels = {name: one for name, one in batch.labels.items() if name in kept}
        whole = Batch(
            batch.file,
            batch.rows,
            batch.ids,
            money={name: undrawn for name in ("amount", rulebook.undrawn.whole_in) if name},
            dates={"maturity_date": drawn},
            numbers={name: one for name, one in batch.numbers.items() if name in kept},
            labels=labels | {"head": Labels(heads.codes, names)},
            headers={"amount": batch.headers.get("undrawn_amount", "undrawn_amount")},
            customers=batch.customers,
        )
        at = np.flatnonzero(lent)
        for facts, rows in context.classifier.groups(whole.take(at), {}):
            yield whole, facts, at[rows]
