"""Makes a commitment of the undrawn part of each loan. `contracts` calls it for each batch.

A loan of Rs 60 with an undrawn_amount of Rs 40 is slotted as two rows: the loan, and a commitment to pay out Rs 40.
"""

from collections.abc import Iterator

import numpy as np

from almcheck.classify.facts import Facts
from almcheck.intake.batch import NO_DATE, Batch, Labels
from almcheck.ladder.group import Rows
from almcheck.ladder.recorded import dates, money
from almcheck.ladder.row_faults import RowFault, refuse_rows
from almcheck.ladder.run_context import RunContext
from almcheck.model.messages import Message, Setting, WithPageWording
from almcheck.model.refusal import Faults
from almcheck.rulebook.contracts import Undrawn
from almcheck.rulebook.forms import LIQUIDITY


def commitments(batch: Batch, context: RunContext, faults: Faults) -> Iterator[tuple[Batch, Facts, Rows]]:
    """The groups of a second batch, in which each commitment has the index that its loan has in the first."""
    rulebook = context.rulebook
    if "undrawn_amount" not in batch.money or LIQUIDITY not in rulebook.form:
        return
    undrawn = money(batch, "undrawn_amount")
    remedy: str = Message("Give the sanction less what has been disbursed, or 0.")
    refuse_rows(batch, faults, RowFault(undrawn < 0, "undrawn_amount", Message("is negative"), remedy))

    asset_heads = [head.id for head in rulebook.heads if head.side == "asset" and head.balance_sheet]
    part_drawn = batch.labels["head"].among(asset_heads) & (undrawn > 0)
    rule = rulebook.undrawn
    if not rule or not {rule.to, *rule.but.values()} <= set(rulebook.head):
        problem = Message("has no head in this rulebook")
        remedy = WithPageWording(
            Message("Give commitments as rows of their own, or add `undrawn` to the rulebook."),
            on_page=Message(
                "Give commitments as rows of their own, or choose another {rulebook}.", rulebook=Setting("rulebook")
            ),
        )
        refuse_rows(batch, faults, RowFault(part_drawn, "undrawn_amount", problem, remedy))
    elif part_drawn.any():
        second = _as_commitments(batch, context, rule)
        at = np.flatnonzero(part_drawn)
        for facts, rows in context.classifier.groups(second.take(at), {}):
            yield second, facts, at[rows]


def _as_commitments(loans: Batch, context: RunContext, rule: Undrawn) -> Batch:
    """Each is due on its drawdown_date, or tomorrow if that is blank or has passed."""
    undrawn = money(loans, "undrawn_amount")
    expected = dates(loans, "drawdown_date")
    drawn_on = np.where((expected == NO_DATE) | (expected <= context.as_of), np.int32(context.as_of + 1), expected)
    # What is said of the borrower and the loan holds for the rest of the loan too.
    kept = {"currency", "book", "rating", "real_estate", *(column.id for column in context.rulebook.columns)}
    labels = {name: words for name, words in loans.labels.items() if name in kept}
    heads = loans.labels["head"]
    labels["head"] = Labels(heads.codes, tuple(rule.but.get(name, rule.to) for name in heads.names))
    return Batch(
        loans.file,
        loans.rows,
        loans.ids,
        money={name: undrawn for name in ("amount", rule.whole_in) if name},
        dates={"maturity_date": drawn_on},
        numbers={name: figures for name, figures in loans.numbers.items() if name in kept},
        labels=labels,
        headers={"amount": loans.headers.get("undrawn_amount", "undrawn_amount")},
        customers=loans.customers,
    )
