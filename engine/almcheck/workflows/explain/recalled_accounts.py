"""The accounts that a scenario's largest lenders recall on some days, for `day_accounts`.

Who is largest is known only once the book has been read, so it is read again for their rows.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np
import pyarrow as pa

from almcheck.intake.book import Book
from almcheck.ladder.customers import Keys, customer_keys
from almcheck.ladder.reading import read_positions
from almcheck.ladder.recallable import reaches
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import Tally
from almcheck.measures.stresses.recalls import who_recalls
from almcheck.model.messages import Message
from almcheck.report.origins import OnDays
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.stresses import Recall, Scenario
from almcheck.workflows.explain.account_rows import BatchRows, ManyBatchRows

_Recalls = list[tuple[Recall, Keys]]


def recalled_accounts(
    book: Book, context: RunContext, tally: Tally, scenario: Scenario | None, wanted: OnDays
) -> dict[str, list[pa.Table]]:
    """By line of the statement. Outflows are negative."""
    by_line: dict[str, list[pa.Table]] = defaultdict(list)

    def take(found: list[tuple[str, pa.Table]]) -> None:
        for line, table in found:
            by_line[line].append(table)

    if scenario and wanted.side != "asset" and (recalls := list(_recalls(context, tally, scenario, wanted))):
        read_positions(book, context, lambda _, slices: _rows(context, recalls, slices), take)
    return by_line


def _recalls(context: RunContext, tally: Tally, scenario: Scenario, wanted: OnDays) -> Iterator[tuple[Recall, Keys]]:
    """Those that are paid on these days, and whose lenders can be named. Each is paid on its bucket's first day."""
    ladder = context.ladders[LIQUIDITY]
    recalls = {recall.model_dump_json(): recall for part in scenario.parts for recall in part.recalls}
    for number, recall in enumerate(recalls.values()):
        day, _ = ladder.days_of(ladder.index(recall.to))
        customers = who_recalls(tally.lenders, number, recall).worst.customers
        if wanted.first <= day <= wanted.last and customers is not None:
            yield recall, customers


def _rows(context: RunContext, recalls: _Recalls, slices: Sequence[Slice]) -> list[tuple[str, pa.Table]]:
    ladder = context.ladders[LIQUIDITY]
    by_line: dict[str, ManyBatchRows] = defaultdict(ManyBatchRows)
    for part in slices:
        cell = part.cell
        if cell.statement != LIQUIDITY or cell.side != "liability" or cell.interest:
            continue
        for recall, customers in recalls:
            if ladder.index(recall.to) < part.piece.bucket < len(ladder.timed) and reaches(recall, cell.facts):
                _add_recalled(by_line[cell.line].of(part.group.batch), part, recall, customers)
    return [(line, table) for line, rows in by_line.items() for table in rows.tables()]


def _add_recalled(rows: BatchRows, part: Slice, recall: Recall, customers: Keys) -> None:
    batch = part.group.batch
    keys = customer_keys(batch, part.at)
    share = Fraction(recall.share_pct) / 100
    for customer in np.intersect1d(keys, customers):
        at = part.at[keys == customer]
        paise = [-int(owed * share) for owed in part.amounts[keys == customer].tolist()]
        note = Message("Recalled by {customer}", customer=batch.cell("customer", int(at[0])))
        rows.add(at, np.array(paise, np.int64), part.cell.rule, note)
