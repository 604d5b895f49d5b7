"""Finds a ledger's miscast totals: those that its lines do not add up to.

    Loans             310 Dr     its lines come to 300, so `groups` took it for an account
      Home loans      100 Dr
      Gold loans      200 Dr
    Capital           300 Cr

"Loans" looks like a total, and the ledger balances without it. So it is left out and flagged. `lines` calls this.
"""

from collections.abc import Iterator
from enum import Enum, auto
from itertools import accumulate, combinations

from almcheck.intake.ledger.groups import GroupSearch, Reading, is_petty

# Of up to so many suspects every selection is tried. Of more, only each alone and all together.
_FEW_SUSPECTS = 10


class _Sign(Enum):
    """Something that makes a line look like a group's total."""

    MENTIONS_TOTAL = auto()
    LACKS_A_HEAD = auto()
    OVER_INDENTED_LINES = auto()
    OVER_CODES_OF_ITS_GROUP = auto()


def without_miscast_totals(search: GroupSearch, reading: Reading) -> Reading:
    """Sets aside the lines that look like a group's total, if the ledger is nearer to balance without them."""
    lines = search.lines
    likely, conspicuous = _suspects(search, reading)
    if not likely and not conspicuous:
        return reading
    accounts = [lines[at] for at in reading.accounts]
    net_debit = sum(line.debit for line in accounts)
    net_value = sum(line.value for line in accounts)
    tolerance = search.tolerance(accounts)

    def imbalance_without(totals: tuple[int, ...]) -> int:
        by_side = net_debit - sum(lines[at].debit for at in totals)
        by_sign = net_value - sum(lines[at].value for at in totals)
        return max(min(abs(by_side), abs(by_sign)) - tolerance, 0)

    def merit(totals: tuple[int, ...]) -> tuple[int, int, int]:
        """Two miscast totals on opposite sides may cancel, so where the balance is no guide, conspicuous lines go."""
        return -imbalance_without(totals), -len(set(totals) - conspicuous), len(totals)

    # A line that is not likely to be a total is taken for one only if the ledger then balances.
    selections = _selections(sorted(likely | conspicuous))
    miscast = max(
        (totals for totals in selections if likely.issuperset(totals) or not imbalance_without(totals)), key=merit
    )
    if not miscast:
        return reading
    mended = search.tested(reading.groups, reading.outermost, miscast)
    # A grand total that agreed before, and no longer does, has counted them as accounts.
    if reading.proven and not mended.agrees_with_grand_total:
        return reading
    return mended


def _suspects(search: GroupSearch, reading: Reading) -> tuple[set[int], set[int]]:
    """The accounts that are likely to be totals, and those that are conspicuous.

    A likely one has a sign that this ledger's proven totals have, or both mentions a total and lacks a head. A
    conspicuous one mentions a total or stands over indented lines.
    """
    has_heads = any(line.has_head for line in search.lines)
    signs = [_signs(search, at, has_heads=has_heads) for at in range(len(search.lines))]
    signs_of_proven_totals: set[_Sign] = set()
    for total, parts in reading.groups.items():
        if len(parts) > 1:
            signs_of_proven_totals |= signs[total]

    likely = set()
    conspicuous = set()
    for at in reading.accounts:
        if signs[at] & signs_of_proven_totals or signs[at] >= {_Sign.MENTIONS_TOTAL, _Sign.LACKS_A_HEAD}:
            likely.add(at)
        if signs[at] & {_Sign.MENTIONS_TOTAL, _Sign.OVER_INDENTED_LINES}:
            conspicuous.add(at)
    return likely, conspicuous


def _signs(search: GroupSearch, place: int, *, has_heads: bool) -> set[_Sign]:
    line = search.lines[place]
    signs = set()
    if line.mentions_total:
        signs.add(_Sign.MENTIONS_TOTAL)
    if has_heads and not line.has_head:
        signs.add(_Sign.LACKS_A_HEAD)
    if place + 1 < len(search.lines) and search.lines[place + 1].indent > line.indent:
        signs.add(_Sign.OVER_INDENTED_LINES)
    elif search.encloses(place, place + 1):
        signs.add(_Sign.OVER_CODES_OF_ITS_GROUP)
    return signs


def _selections(suspects: list[int]) -> Iterator[tuple[int, ...]]:
    sizes = range(len(suspects) + 1) if len(suspects) <= _FEW_SUSPECTS else (0, 1, len(suspects))
    for size in sizes:
        yield from combinations(suspects, size)


def adds_up_nearly(search: GroupSearch, reading: Reading, total: int) -> bool:
    """Whether a total is within some paise of a run of the accounts beside it, or is the whole of one side."""
    line = search.lines[total]
    above = [search.lines[at].value for at in reversed(reading.accounts) if at < total]
    below = [search.lines[at].value for at in reading.accounts if at > total]
    run_sums = (*accumulate(above), *accumulate(below))
    if any(is_petty(run_sum - line.value, line.value) for run_sum in run_sums):
        return True

    # Only a labelled total at the top or the bottom can be that of all the debits, or all the credits.
    if not line.mentions_total or (above and below):
        return False
    accounts = [search.lines[at] for at in reading.accounts]
    sides = (
        sum(max(account.value, 0) for account in accounts),
        sum(max(-account.value, 0) for account in accounts),
        sum(max(account.debit, 0) for account in accounts),
        sum(max(-account.debit, 0) for account in accounts),
    )
    return any(abs(side - abs(line.value)) <= search.tolerance(accounts) for side in sides)
