"""Signs that the columns which were read from a trial balance hold its movements, and not its closing balances.

Movements balance and agree with their own total just as balances do, so no proof of the rows can show this.
"""

import re
from collections.abc import Iterator

from almcheck.intake.doubts import Doubt, first_few
from almcheck.intake.ledger.column_kinds import AMOUNT, CREDIT, DEBIT, ColumnKind, Stage, column_kinds
from almcheck.intake.ledger.headings import NAME_THE_BALANCE, figure_at
from almcheck.intake.parsing import Parser
from almcheck.model.notation.amounts import lone_figure

_NO_BALANCE = re.compile(
    r"\b(?:code|no|number|id|sr|sl|count|level|schedule|note|budget|variance|change|rate|foreign|fcy?|previous|prior"
    r"|last|py|average|avg|gl|a/c|account|branch)\b|%",
    re.I,
)
_OF_MONEY = re.compile(r"\b(?:bal|balances?|dr|cr|debits?|credits?|amount|amt|closing|ytd|cumulative)\b", re.I)
# A code or a count has none of these.
_AS_MONEY = re.compile(r"[0-9],[0-9]|\.[0-9]{2}(?![0-9.])|^[-(]|[dc]r", re.I)
_FEWEST_ACCOUNTS = 3
Cells = list[list[str]]


def other_balances(parser: Parser, accounts: Cells) -> Iterator[Doubt]:
    """`accounts` has the cells of each row that is no total."""
    layout = parser.layout
    places = [layout.own_places(name) for name in (AMOUNT, DEBIT, CREDIT) if name in layout.positions]
    # Where alm.yaml adds columns up, it has said how the balance is made.
    if not places or any(len(own) != 1 for own in places):
        return
    read, kinds = [own[0] for own in places], column_kinds(layout.headings)
    kind = kinds[read[0]]
    if kind.stage is Stage.CLOSING:
        return
    rivals = [at for at in _unread_amounts(parser, read, accounts) if _may_be_closing(parser, at, kinds, read)]
    are_sides = len(read) > 1 and not kind.says_balance
    if rivals:
        names = first_few([layout.headings[at] or f"column {at + 1}" for at in rivals[:5]], len(rivals))
        reason = f"the closing balances may be those under {names}"
    elif kind.stage in (Stage.OPENING, Stage.MOVEMENT) and not (kind.stage is Stage.MOVEMENT and kind.says_balance):
        reason = "that is no closing balance"
    elif are_sides and kind.stage is Stage.UNSAID and any(other.stage is Stage.OPENING for other in kinds):
        reason = "beside opening balances those are movements"
    elif are_sides and not _is_named(parser) and _have_both_sides(read, accounts):
        reason = "most accounts have both, as they do in a statement of movements"
    else:
        return
    used = " and ".join(layout.headings[at] for at in read)
    message = f"In {parser.file}, balances were read from {used}, but {reason}. {NAME_THE_BALANCE}"
    yield Doubt("ledger_balance", message, len(accounts), grave=True)


def _unread_amounts(parser: Parser, read: list[int], accounts: Cells) -> Iterator[int]:
    """The columns that have figures, other than those which say the same as the columns that were read."""
    balances = [abs(figure_at(cells, read[0]) - sum(figure_at(cells, at) for at in read[1:])) for cells in accounts]
    unread = [at for at in range(len(parser.layout.headings)) if at not in parser.layout.used]
    columns = {at: [abs(figure_at(cells, at)) for cells in accounts] for at in unread}
    for at, figures in columns.items():
        differs = any(figure not in (0, balance) for figure, balance in zip(figures, balances, strict=True))
        if not differs:
            continue
        texts = [cells[at].strip() for cells in accounts if at < len(cells) and cells[at].strip()]
        if 2 * sum(lone_figure(text) is not None for text in texts) <= len(texts):
            continue
        # Debits beside credits add up to the same.
        has_twin = any(sum(columns.get(beside, ())) == sum(figures) for beside in (at - 1, at + 1))
        reads_as_money = any(map(_AS_MONEY.search, texts))
        if has_twin or reads_as_money or _OF_MONEY.search(parser.layout.headings[at]):
            yield at


def _may_be_closing(parser: Parser, at: int, kinds: list[ColumnKind], read: list[int]) -> bool:
    own, other = kinds[read[0]], kinds[at]
    if other.stage is Stage.CLOSING:
        return True
    if own.stage is Stage.TO_DATE:
        return False
    if own.says_balance:
        # The year's turnover is printed before the balance that it leads to.
        return other.stage is Stage.TO_DATE and at > read[0]
    if other.stage is Stage.TO_DATE or (other.stage is Stage.UNSAID and other.says_balance):
        return True
    heading = parser.layout.headings[at]
    if other.side or other.stage is not Stage.UNSAID or _NO_BALANCE.search(heading) or _is_named(parser):
        return False
    # Beside a bare Debit and Credit, any amounts that are not understood may be the balances.
    return own.side != AMOUNT or "closing" in heading.lower()


def _is_named(parser: Parser) -> bool:
    """Whether alm.yaml says which columns hold the balances."""
    ledger = parser.settings.trial_balance
    return ledger is not None and not ledger.columns.keys().isdisjoint((AMOUNT, DEBIT, CREDIT))


def _have_both_sides(read: list[int], accounts: Cells) -> bool:
    filled = [sum(figure_at(cells, at) != 0 for at in read) for cells in accounts]
    both = filled.count(len(read))
    return both >= _FEWEST_ACCOUNTS and both > filled.count(1)
