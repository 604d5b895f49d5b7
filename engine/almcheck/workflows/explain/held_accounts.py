"""Whole accounts, whatever their buckets: those of a head, a currency, a rule or a limit on holdings."""

from collections.abc import Sequence

import numpy as np
import pyarrow as pa

from almcheck.classify.facts import holds
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.ladder.group import Group
from almcheck.ladder.own_part import WHOLE_AMOUNT
from almcheck.ladder.reading import read_book
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.slotting import Slice
from almcheck.ladder.valuation import less_provision
from almcheck.report.origins import Held
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.workflows.explain.account_rows import ManyBatchRows
from almcheck.workflows.explain.line_rows import groups_of


def held_accounts(book: Book, context: RunContext, wanted: Held) -> list[pa.Table]:
    overdue = context.rulebook.overdue

    def watch(batch: Batch, slices: Sequence[Slice]) -> list[pa.Table]:
        rows = ManyBatchRows()
        if overdue and wanted.rule == overdue.id:
            # This rule governs only the part of a row that is past due.
            for part in slices:
                if part.piece.overdue:
                    rows.of(batch).add(part.at, part.amounts, overdue.id)
            return rows.tables()
        for group in groups_of(context, batch, slices):
            if _is_wanted(group, wanted) and _is_governed(group, wanted):
                rows.of(group.batch).add(group.at, _amounts(group, wanted), wanted.rule or "")
        return rows.tables()

    found: list[pa.Table] = []
    read_book(book, context, watch, found.extend, with_ledger=not wanted.registers_only)
    book.faults.refuse_if_any()
    return found


def _is_wanted(group: Group, wanted: Held) -> bool:
    head = group.head
    currency = group.facts.word("currency")
    if wanted.side and not (head.balance_sheet and head.side == wanted.side):
        return False
    if wanted.statement and not group.context.ladders[wanted.statement].takes(currency):
        return False
    if wanted.pledged and group.facts["encumbered"] != "yes":
        return False
    return wanted.head in (None, head.id) and wanted.currency in (None, currency)


def _is_governed(group: Group, wanted: Held) -> bool:
    """Whether it falls under the rule or the limit that is wanted, if one is."""
    context = group.context
    rulebook = context.rulebook
    if wanted.limit:
        counted = [rows for limit in rulebook.holding_limits if limit.id == wanted.limit for rows in limit.counts]
        return any(holds(rows.when, group.facts) for rows in counted)
    if not wanted.rule:
        return True
    if rulebook.reinvestment and wanted.rule == rulebook.reinvestment.id:
        return holds(rulebook.reinvestment.when, group.facts)
    rule = rulebook.rule[wanted.rule]
    is_in_its_statement = context.ladders[rule.statement].takes(group.facts.word("currency"))
    return is_in_its_statement and rule in context.classifier.matching(rule.statement, group.facts)


def _amounts(group: Group, wanted: Held) -> Paise:
    if wanted.figure == "gross":
        return group.amount
    if wanted.figure == "provision_carried":
        return group.amount - group.net
    if wanted.figure == "less_provision":
        (rule,) = group.context.classifier.matching(LIQUIDITY, group.facts)
        return less_provision(group, rule)
    if wanted.figure == "others_share":
        is_shared = WHOLE_AMOUNT in group.batch.money and not group.is_hedged
        return group.money(WHOLE_AMOUNT) - group.amount if is_shared else np.zeros(len(group), np.int64)
    return group.net
