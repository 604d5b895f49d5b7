"""A return that has the very rows of the rulebook's layout, which then says what each row is."""

from collections.abc import Sequence

from almcheck.checks.filed.names import Role, Target, unnumbered
from almcheck.checks.filed.outline import Item
from almcheck.model.notation.words import key
from almcheck.model.results.return_workbook import Shows
from almcheck.rulebook.forms import DYNAMIC, Side
from almcheck.rulebook.return_layout import TOTAL_OF, ReturnSheet

_ROLES: dict[Shows, tuple[Role, Side | None]] = {
    "outflows": ("total", "liability"),
    "inflows": ("total", "asset"),
    "cumulative_outflows": ("running", "liability"),
    "gap": ("gap", None),
    "cumulative_gap": ("running_gap", None),
}


def laid_out(items: Sequence[Item], sheet: ReturnSheet) -> dict[Side, Item]:
    """Each side's total, with its rows beneath it. Empty, and no item is touched, if the rows are not the sheet's."""
    if not (found := _matched(items, sheet)):
        return {}
    for item in (item for item in items if item not in found.values()):
        item.role, item.side = "memo", None
    totals: dict[Side, Item] = {}
    for row in (row for row in sheet.rows if row.shows in _ROLES):
        item = found[row.id]
        item.role, item.side = _ROLES[row.shows]
        totals |= {item.side: item} if item.side and item.role == "total" else {}
    for side in TOTAL_OF:
        for row in sheet.side(side):
            item, lines = found[row.id], frozenset(sheet.lines_in(row))
            item.role, item.side = "line", side
            item.target = Target(row.id, unnumbered(row.label)[1], lines) if lines else None
            (found[row.under] if row.under else totals[side]).parts.append(item)
    return totals


def _matched(items: Sequence[Item], sheet: ReturnSheet) -> dict[str, Item]:
    """By the id of each row that may hold amounts."""
    wanted = [row for row in sheet.in_order if row.shows == "lines" or row.shows in _ROLES]
    found: dict[str, Item] = {}
    for item in items:
        if wanted and key(item.label) == key(wanted[0].label):
            row = wanted.pop(0)
            found[row.id] = item
            # Such a lender divides its amounts otherwise than the layout, and the heads say more of where they go.
            if row.instead and any(item.printed) and sheet.id != DYNAMIC:
                return {}
        elif not item.is_blank:
            return {}
    return {} if wanted else found
