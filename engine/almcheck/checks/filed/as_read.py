"""The record of how each row of a filed statement was read, with its arithmetic re-cast. `review` calls it."""

from collections.abc import Iterator

from almcheck.checks.filed.flows import side_name
from almcheck.checks.filed.recast import Recast, recast
from almcheck.intake.filed.statement import NOT_PRINTED, FiledStatement, StatementRow
from almcheck.model.messages import Message, RulebookWords, upper_first
from almcheck.model.results.base import rupees
from almcheck.model.results.filed import Reconciliation, RowRead
from almcheck.rulebook.forms import Side
from almcheck.rulebook.model import Rulebook

_READ_AS = {
    "gap": Message("The gap"),
    "running_gap": Message("The cumulative gap"),
    "running": Message("A running total"),
    "memo": Message("A memorandum, not counted"),
}


def read_and_recast(rulebook: Rulebook, filed: FiledStatement) -> Reconciliation:
    """Nothing in it is compared with the positions yet."""
    arithmetic = recast(filed)
    form = filed.ladder.form
    return Reconciliation(
        statement=filed.ladder.id,
        title=RulebookWords(form.title),
        citation=rulebook.citation(form),
        file=filed.file,
        sheet=filed.sheet,
        last_digit=rupees(filed.last_digit),
        buckets=[filed.described(bucket) for bucket in filed.ladder.buckets if bucket.id in filed.buckets],
        rows=sorted(_rows_read(filed, arithmetic), key=lambda read: read.row),
        notes=filed.notes + filed.doubts,
        figures_recast=arithmetic.tested,
        miscasts=arithmetic.miscasts,
    )


def _rows_read(filed: FiledStatement, arithmetic: Recast) -> Iterator[RowRead]:
    for side, total in filed.sides.items():
        yield from _rows_of_a_side(filed, side, total, 0, None)
    for row in (*filed.derived, *filed.aside):
        amount = None if row.role in _READ_AS else rupees(filed.over_all_buckets(row))
        yield RowRead(row=row.number, label=row.label, read_as=_READ_AS.get(row.role), total=amount)
    for ratio in filed.ratios:
        meaning = arithmetic.ratios.get(ratio.number, Message("a percentage that was not re-cast"))
        yield RowRead(row=ratio.number, label=ratio.label, read_as=upper_first(meaning))


def _rows_of_a_side(
    filed: FiledStatement, side: Side, row: StatementRow, level: int, within: str | None
) -> Iterator[RowRead]:
    """The row and all beneath it. `within` is the nearest line of the form above it."""
    line = RulebookWords(row.known_as.label) if row.known_as else None
    is_total = row.role == "total"
    if row.number != NOT_PRINTED:
        yield RowRead(
            row=row.number,
            label=row.label,
            side=side_name(filed, side),
            level=level,
            read_as=filed.total_label(side) if is_total else line or _unmatched_as(row, within),
            total=rupees(filed.over_all_buckets(row)),
        )
    for part in row.parts:
        yield from _rows_of_a_side(filed, side, part, level if is_total else level + 1, line or within)


def _unmatched_as(row: StatementRow, within: str | None) -> Message | None:
    if within:
        return Message("Part of {line}", line=within)
    return Message("A subtotal") if row.parts else None
