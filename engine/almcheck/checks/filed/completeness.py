"""Signs that a return is empty, cut short or out of scale with itself. Its limits would hold for want of figures."""

from collections.abc import Iterator, Sequence

from almcheck.checks.filed.headings import TOTAL, TOTAL_SENSITIVE
from almcheck.checks.filed.outline import Item
from almcheck.checks.filed.statement import Filed
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.base import rupees
from almcheck.model.wording import in_rupees, listed
from almcheck.rulebook.forms import DYNAMIC


def completeness_doubts(filed: Filed, returns: Sequence[Filed], multiple: float) -> Iterator[str]:
    """Two totals of one balance sheet are in doubt when one is over `multiple` times the other.

    A dynamic statement is no balance sheet, so its totals may be of any size.
    """
    names = filed.side_names
    for side, total in filed.sides.items():
        if blanks := _unproven_blanks(filed, total):
            more = [f"{len(blanks) - 3} more"] * (len(blanks) > 3)
            headings = listed([*(f"“{filed.columns[at].heading}”" for at in blanks[:3]), *more])
            yield (
                f"Row {total.row}, the total of {names[side]}, is blank under {headings}, "
                "and nothing shows that to be nil. If it is, write 0."
            )
    sizes = {names[side]: sum(filed.by_bucket(total.amounts)) for side, total in filed.sides.items()}
    timed = filed.columns_of(filed.ladder.timed)
    if nil := [names[side] for side, total in filed.sides.items() if not any(total.amounts[at] for at in timed)]:
        yield f"Its {listed(nil)} are nil in every time bucket, as on a form that was not filled in."
    elif filed.ladder.id != DYNAMIC and max(sizes.values()) > multiple * min(sizes.values()):
        totals = listed(f"{name} of {in_rupees(rupees(size))}" for name, size in sizes.items())
        yield f"It has {totals}. Rows may be missing, or one side may be in another unit."
    for other in returns:
        if DYNAMIC not in (filed.ladder.id, other.ladder.id) and 0 < _size(filed) * multiple < _size(other):
            own, larger = (in_rupees(rupees(_size(one))) for one in (filed, other))
            yield f"It comes to {own}, and {other.file} to {larger}. Check the `unit` of each."


def refuse_if_cut_off(filed: Filed) -> None:
    for total in filed.sides.values():
        blanks = _unproven_blanks(filed, total)
        if total.row == filed.last_row and blanks and all(paise is None for paise in total.printed[blanks[0] :]):
            remedy = "Export it again. If the rest of the row is nil, write 0 in each cell."
            heading = filed.columns[blanks[0]].heading
            raise Refusal(Fault(filed.file, "the file ends in the middle of this total", remedy, total.row, heading))


def _unproven_blanks(filed: Filed, total: Item) -> list[int]:
    """A total's blank time buckets, unless its sum across is printed, or its lines are there and nil."""
    if total.is_blank or any(total.printed[at] is not None for at in filed.columns_of([TOTAL, TOTAL_SENSITIVE])):
        return []
    lines = [item for _, item in total.walk() if item is not total and not item.is_blank]
    blanks = [at for at in filed.columns_of(filed.ladder.timed) if total.printed[at] is None]
    return [at for at in blanks if not lines or any(item.printed[at] for item in lines)]


def _size(filed: Filed) -> int:
    return max(sum(filed.by_bucket(total.amounts)) for total in filed.sides.values())
