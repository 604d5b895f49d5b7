"""Totals that a ledger's lines do not add up to. Their form and the ledger's balance tell them from accounts."""

from collections.abc import Iterator
from itertools import accumulate, combinations

from almcheck.intake.ledger.groups import Outline, Reading, is_petty

# Of up to so many suspects every selection is tried, and of more only each alone and all together.
_FEW = 10
_CALLED, _HEADLESS, _INDENTED = "called a total", "without a head", "over indented lines"


def without_miscast_totals(outline: Outline, reading: Reading) -> Reading:
    """Sets aside the lines that have the form of a group's total, if the ledger is nearer to balance without them."""
    lines = outline.lines
    has_heads = any(line.has_head for line in lines)
    forms = {at: _forms(outline, at, has_heads=has_heads) for at in range(len(lines))}
    proven_forms = {form for at, parts in reading.groups.items() if len(parts) > 1 for form in forms[at]}
    likely = {at for at in reading.accounts if forms[at] & proven_forms or forms[at] >= {_CALLED, _HEADLESS}}
    plain_to_see = {at for at in reading.accounts if forms[at] & {_CALLED, _INDENTED}}
    if not (suspects := sorted(likely | plain_to_see)):
        return reading
    accounts = [lines[at] for at in reading.accounts]
    debits, values = sum(line.debit for line in accounts), sum(line.value for line in accounts)
    slack = outline.slack(accounts)

    def shortfall(totals: tuple[int, ...]) -> int:
        by_side = debits - sum(lines[at].debit for at in totals)
        by_sign = values - sum(lines[at].value for at in totals)
        return max(min(abs(by_side), abs(by_sign)) - slack, 0)

    def merit(totals: tuple[int, ...]) -> tuple[int, int, int]:
        """Two totals on opposite sides may cancel. So may two accounts, which have not the look of totals."""
        return -shortfall(totals), -len(set(totals) - plain_to_see), len(totals)

    # Without a proven total of the same form, only a ledger that then balances shows a line to be one.
    allowed = (totals for totals in _selections(suspects) if likely.issuperset(totals) or not shortfall(totals))
    best = max(allowed, key=merit)
    if not best:
        return reading
    mended = outline.judged(reading.groups, reading.roots, best)
    # A grand total that agreed has counted them as accounts.
    return reading if reading.proven and outline.grand_total is not None and not mended.agrees else mended


def adds_up_nearly(outline: Outline, reading: Reading, total: int) -> bool:
    """Whether a total is within some paise of a run of the accounts beside it, or is all of one side."""
    line = outline.lines[total]
    above = [outline.lines[at].value for at in reversed(reading.accounts) if at < total]
    below = [outline.lines[at].value for at in reading.accounts if at > total]
    if any(is_petty(run - line.value, line.value) for side in (above, below) for run in accumulate(side)):
        return True
    if not line.calls_total or (above and below):
        return False
    accounts = [outline.lines[at] for at in reading.accounts]
    sides = (
        sum(max(account.value, 0) for account in accounts),
        sum(max(-account.value, 0) for account in accounts),
        sum(max(account.debit, 0) for account in accounts),
        sum(max(-account.debit, 0) for account in accounts),
    )
    return any(abs(side - abs(line.value)) <= outline.slack(accounts) for side in sides)


def _forms(outline: Outline, at: int, *, has_heads: bool) -> set[str]:
    line = outline.lines[at]
    over_indented = at + 1 < len(outline.lines) and outline.lines[at + 1].depth > line.depth
    shown = {
        _CALLED: line.calls_total,
        _HEADLESS: has_heads and not line.has_head,
        _INDENTED: over_indented,
        "over the codes of its group": outline.encloses(at, at + 1) and not over_indented,
    }
    return {form for form, holds in shown.items() if holds}


def _selections(suspects: list[int]) -> Iterator[tuple[int, ...]]:
    sizes = range(len(suspects) + 1) if len(suspects) <= _FEW else (0, 1, len(suspects))
    for size in sizes:
        yield from combinations(suspects, size)
