"""Signs that a return is empty, cut short or out of scale with itself.

Such a return would keep to its limits only for want of figures. `review` looks for these where there are no positions.
"""

from collections.abc import Iterator, Sequence

from almcheck.intake.filed.bucket_columns import TOTAL, TOTAL_SENSITIVE
from almcheck.intake.filed.phrases import first_few, quoted
from almcheck.intake.filed.statement import FiledStatement, StatementRow
from almcheck.model.messages import Message, file_setting
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import rupees
from almcheck.model.wording import in_rupees, listed
from almcheck.rulebook.forms import DYNAMIC


def completeness_doubts(filed: FiledStatement, returns: Sequence[FiledStatement], multiple: float) -> Iterator[Message]:
    """Two totals of one balance sheet are in doubt when one is over `multiple` times the other.

    A dynamic statement is no balance sheet, so its totals may be of any size.
    """
    yield from _blank_totals(filed)
    timed = filed.columns_of(filed.ladder.timed)
    nil_sides = [side for side, total in filed.sides.items() if not any(total.amounts[column] for column in timed)]
    if nil_sides:
        labels = listed(map(filed.side_label, nil_sides))
        yield Message("Its {sides} are nil in every time bucket, as on a form that was not filled in.", sides=labels)
    if filed.ladder.id == DYNAMIC:
        return
    if not nil_sides:
        yield from _sides_far_apart(filed, multiple)
    for other in returns:
        if other.ladder.id != DYNAMIC and 0 < _size(filed) * multiple < _size(other):
            yield Message(
                "It comes to {size}, and {file} to {larger}. Check the {unit} of each.",
                size=in_rupees(rupees(_size(filed))),
                file=other.file,
                larger=in_rupees(rupees(_size(other))),
                unit=file_setting("unit"),
            )


def refuse_if_cut_off(filed: FiledStatement) -> None:
    for total in filed.sides.values():
        blanks = _unexplained_blanks(filed, total)
        if total.number == filed.last_row and blanks and all(paise is None for paise in total.printed[blanks[0] :]):
            problem = Message("the file ends in the middle of this total")
            remedy = Message("Export it again. If the rest of the row is nil, write 0 in each cell.")
            raise Refusal(Fault(filed.file, problem, remedy, total.number, filed.columns[blanks[0]].heading))


def _blank_totals(filed: FiledStatement) -> Iterator[Message]:
    for side, total in filed.sides.items():
        if blanks := _unexplained_blanks(filed, total):
            yield Message(
                "Row {row}, the total of {side}, is blank under {headings}, "
                "and nothing shows that to be nil. If it is, write 0.",
                row=total.number,
                side=filed.side_label(side),
                headings=first_few([quoted(filed.columns[column].heading) for column in blanks]),
            )


def _sides_far_apart(filed: FiledStatement, multiple: float) -> Iterator[Message]:
    sizes = {side: filed.over_all_buckets(total) for side, total in filed.sides.items()}
    if max(sizes.values()) > multiple * min(sizes.values()):
        totals = listed(
            Message("{side} of {size}", side=filed.side_label(side), size=in_rupees(rupees(size)))
            for side, size in sizes.items()
        )
        yield Message("It has {totals}. Rows may be missing, or one side may be in another unit.", totals=totals)


def _unexplained_blanks(filed: FiledStatement, total: StatementRow) -> list[int]:
    """A total's blank time buckets, unless its sum across is printed, or its lines are there and nil."""
    sums_across = [total.printed[column] for column in filed.columns_of([TOTAL, TOTAL_SENSITIVE])]
    if total.is_blank or any(paise is not None for paise in sums_across):
        return []
    lines = [row for row in total.beneath() if not row.is_blank]
    blanks = [column for column in filed.columns_of(filed.ladder.timed) if total.printed[column] is None]
    if not lines:
        return blanks
    return [column for column in blanks if any(line.printed[column] for line in lines)]


def _size(filed: FiledStatement) -> int:
    return max(map(filed.over_all_buckets, filed.sides.values()))
