"""Finds the rows of a batch that a scenario's largest lenders could recall, and notes them in `lenders`."""

import numpy as np

from almcheck.classify.facts import BLANK, Coded, Facts, Kinds, holds
from almcheck.intake.batch import Batch
from almcheck.intake.source import RUPEES_IN
from almcheck.ladder.customers import Totals, customer_keys
from almcheck.ladder.group import Group
from almcheck.ladder.lenders import NO_CUSTOMER, KeptRows, Lenders
from almcheck.ladder.pools import POOL
from almcheck.ladder.run_context import RunContext
from almcheck.model.columns import ADJUSTMENT
from almcheck.rulebook.stresses import Recall

# Two facts that only rows which a recall may reach have: whether they name a customer, and the highest of the recalls'
# least sizes that they reach, in crore.
OWED_TO = "owed_to"
NAMED = "a customer"
NOBODY = "no customer"
_CRORE_OR_MORE = "crore_or_more"


def reaches(recall: Recall, facts: Facts) -> bool:
    """Whether such rows count towards a customer's size, and are recalled with it.

    Pass-through certificates are repaid by their pool, and cannot be recalled. Nor can a line of the ledger that only
    adjusts a head.
    """
    if OWED_TO not in facts or POOL in facts or ADJUSTMENT in facts:
        return False
    return float(facts[_CRORE_OR_MORE]) >= float(recall.rows_from_crore or 0) and holds(recall.when, facts)


def lender_facts(batch: Batch, context: RunContext) -> dict[str, Coded]:
    """The two facts, for `Classifier.sort`. Names are read only on the rows that some recall may reach."""
    if not context.recalls:
        return {}
    sizes = sorted({recall.rows_from_crore or 0 for recall in context.recalls})
    # Code 0 is for a row that is out of every recall's reach.
    size_codes = np.zeros(len(batch), np.int16)
    for recall in sorted(context.recalls, key=lambda recall: recall.rows_from_crore or 0):
        heads = [head for head in context.heads_of(recall.when) if context.rulebook.head[head].side == "liability"]
        in_reach = batch.labels["head"].among(heads)
        if recall.rows_from_crore:
            in_reach = in_reach & (batch.money["amount"] >= int(recall.rows_from_crore * RUPEES_IN["crore"] * 100))
        size_codes[in_reach] = 1 + sizes.index(recall.rows_from_crore or 0)
    at = np.flatnonzero(size_codes)
    if not len(at):
        return {}
    name_codes = np.zeros(len(batch), np.int8)
    name_codes[at] = np.where(customer_keys(batch, at) != 0, 1, 2)
    return {OWED_TO: (name_codes, [BLANK, NAMED, NOBODY]), _CRORE_OR_MORE: (size_codes, [BLANK, *map(float, sizes)])}


def note_lenders(group: Group, lenders: Lenders, whole: Lenders) -> None:
    """Adds a group to its batch's `lenders`. `whole` is the book's so far, read only to see whether it is full."""
    if OWED_TO not in group.facts:
        return
    selections = {recall.selection for recall in group.context.recalls if reaches(recall, group.statement_facts)}
    if not selections:
        return
    if group.facts[OWED_TO] == NOBODY:
        for selection in selections:
            lenders.totals.setdefault(selection, Totals()).add(NO_CUSTOMER, np.abs(group.net).sum(keepdims=True))
        return
    customers = customer_keys(group.batch, group.at)
    for selection in selections:
        lenders.totals.setdefault(selection, Totals()).add(customers, group.net)
    lenders.count += len(group)
    if whole.kept_for is None:
        kinds = group.batch_kinds and Kinds(group.batch_kinds.codes[group.at], group.batch_kinds.facts)
        lenders.rows.append(KeptRows(group.batch.take(group.at), group.facts, kinds, customers))
