"""Works out again, row by row, what the lines of a worksheet take from a batch. `line` and `line_accounts` call this.

A run keeps only each line's sum. To name the accounts behind it, the book is read a second time. The first reading's
`tally` is needed for that, since a row's line may depend on its customer's total over the whole book.
"""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from almcheck.classify.facts import holds
from almcheck.classify.lines import Claim, Settled
from almcheck.intake.batch import Batch
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.customers import customer_keys
from almcheck.ladder.group import Group, Mask, Rows
from almcheck.ladder.line_sums import Taken, customer_bands, taken
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.shares import Shares, slot_for
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.ladder.treatments import pieces
from almcheck.model.refusal import Faults
from almcheck.rulebook.forms import Side
from almcheck.rulebook.worksheets import Worksheet


def taken_from_row(
    context: RunContext, tally: Tally, sheet: Worksheet, batch: Batch, at: int, slices: Sequence[Slice]
) -> Iterator[Taken]:
    """What each line of a worksheet takes from the row at one place of a batch."""
    for group in groups_of(context, batch, slices, np.arange(len(batch)) == at):
        if at in group.at:
            row_alone = Group(context, Faults(), group.batch, group.facts, group.at[group.at == at])
            yield from (share for _, share in taken_from(row_alone, tally, sheet))


def groups_of(
    context: RunContext, batch: Batch, slices: Sequence[Slice], wanted: Mask | None = None
) -> Iterator[Group]:
    """The groups of the slices, and then groups of the `wanted` rows that no statement takes. A worksheet may."""
    ungrouped = np.ones(len(batch), np.bool_) if wanted is None else wanted.copy()
    for group in dict.fromkeys(part.group for part in slices):
        # The undrawn parts of loans stand in a batch of their own.
        if group.batch is batch:
            ungrouped[group.at] = False
        yield group
    rest = np.flatnonzero(ungrouped)
    if len(rest):
        for facts, rows in context.classifier.groups(batch.take(rest), {}):
            yield Group(context, Faults(), batch, facts, rest[rows])


def slices_in(ladder: Ladder, group: Group) -> Iterator[Slice]:
    """What a group puts in each cell of a statement or view, as the policy has it. A run keeps no slices of a view."""
    if not ladder.takes(group.facts.word("currency")):
        return
    (rule,) = group.context.classifier.matching(ladder.form.id, group.facts)
    slot = rule.in_views.get(ladder.id, rule.slot)
    if not rule.policy_for or holds(rule.policy_for.when, group.facts):
        slot = slot_for(group, ladder, rule) or slot
    facts = group.facts if ladder.is_view else group.statement_facts
    overdue = group.context.rulebook.overdue
    for piece in pieces(group, rule, slot, ladder):
        side: Side = piece.side or ("asset" if group.head.side == "asset" else "liability")
        line = rule.line or ladder.form.line_of(group.head.id, side)
        if piece.interest and slot.schedule:
            line = slot.schedule.interest or line
        cited = overdue.id if piece.overdue and overdue else rule.id
        yield Slice(
            LadderCell(ladder.id, facts, cited, str(line), side, ladder.ids[piece.bucket], piece.interest), group, piece
        )


def taken_from(
    group: Group, tally: Tally, sheet: Worksheet, is_wanted: Callable[[Claim], bool] = lambda _: True
) -> Iterator[tuple[Group, Taken]]:
    """What each line takes from a group, with the part of the group that it is taken from."""
    context = group.context
    claims = list(context.lines.claims(sheet, group.facts))
    if group.head.side != "both":
        claims += context.lines.claims(sheet, group.facts, group.head.side)
    wanted = list(filter(is_wanted, claims))
    if not wanted:
        return
    for settled, rows in _by_customer_total(group, tally).items():
        part = Group(context, Faults(), group.batch, group.facts, group.at[rows])
        shares = Shares(part, [claim.share for claim in claims])
        for share in taken(context, sheet, wanted, shares, part, settled):
            yield part, share


def _by_customer_total(group: Group, tally: Tally) -> dict[Settled, Rows]:
    """Splits a group's rows by the band in which each of their customer's totals falls.

    Each key pairs the name of a total with the word for its band. A total whose band is not known is left out of it.
    """
    customers = customer_keys(group.batch)[group.at]
    parts: dict[Settled, Rows] = {(): np.arange(len(group))}
    for total_name in group.context.lines.customer_totals:
        bands, words = customer_bands(group.context, tally, total_name, customers)
        finer: dict[Settled, Rows] = {}
        for settled, rows in parts.items():
            for band in np.unique(bands[rows]).tolist():
                word = words[band]
                key = settled if word is None else (*settled, (total_name, word))
                finer[key] = rows[bands[rows] == band]
        parts = finer
    return parts
