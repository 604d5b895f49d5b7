"""Raises a doubt where the columns that were read from a trial balance may hold movements, and not closing balances.

Movements balance, and agree with their own total, just as balances do. So no test of the rows can show this, and the
signs are sought in the headings and in the columns that were not read. `lines` calls it.
"""

import re
from collections.abc import Iterator

from almcheck.intake.doubts import Doubt, first_few
from almcheck.intake.ledger.column_kinds import AMOUNT, CREDIT, DEBIT, ColumnKind, Stage, column_kinds
from almcheck.intake.ledger.headings import NAME_THE_BALANCE, figure_at
from almcheck.intake.parsing import Parser
from almcheck.model.messages import Message, sentences
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.wording import listed

_HEADS_NO_BALANCE = re.compile(
    r"\b(?:code|no|number|id|sr|sl|count|level|schedule|note|budget|variance|change|rate|foreign|fcy?|previous|prior"
    r"|last|py|average|avg|gl|a/c|account|branch)\b|%",
    re.I,
)
_HEADS_MONEY = re.compile(r"\b(?:bal|balances?|dr|cr|debits?|credits?|amount|amt|closing|ytd|cumulative)\b", re.I)
# A comma, two decimals, a sign, or Dr or Cr. A code or a count has none of these.
_WRITTEN_AS_MONEY = re.compile(r"[0-9],[0-9]|\.[0-9]{2}(?![0-9.])|^[-(]|[dc]r", re.I)
_FEWEST_ACCOUNTS = 3
_MOST_COLUMNS_NAMED = 5
# The cells of each row that is an account.
Accounts = list[list[str]]


def other_balances(parser: Parser, accounts: Accounts) -> Iterator[Doubt]:
    layout = parser.layout
    places = [layout.own_places(name) for name in (AMOUNT, DEBIT, CREDIT) if name in layout.positions]
    # Where alm.yaml adds columns up, it has said how the balance is made.
    if not places or any(len(own) != 1 for own in places):
        return
    read = [own[0] for own in places]
    if reason := _reason_for_doubt(parser, read, accounts):
        problem = Message(
            "In {file}, balances were read from {headings}, but {reason}.",
            file=parser.file,
            headings=listed(layout.headings[at] for at in read),
            reason=reason,
        )
        yield Doubt("ledger_balance", sentences(problem, NAME_THE_BALANCE), len(accounts), grave=True)


def _reason_for_doubt(parser: Parser, read: list[int], accounts: Accounts) -> Message | None:
    """A clause that follows "but". `read` has the position of the balance, or those of the debit and the credit."""
    headings = parser.layout.headings
    kinds = column_kinds(headings)
    kind = kinds[read[0]]
    if kind.stage is Stage.CLOSING:
        return None
    rivals = [at for at in _unread_amounts(parser, read, accounts) if _may_be_closing(parser, at, kinds, read)]
    if rivals:
        names = [headings[at] or Message("column {heading}", heading=at + 1) for at in rivals[:_MOST_COLUMNS_NAMED]]
        return Message("the closing balances may be those under {headings}", headings=first_few(names, len(rivals)))
    if kind.stage is Stage.OPENING or (kind.stage is Stage.MOVEMENT and not kind.says_balance):
        return Message("that is no closing balance")

    if len(read) == 1 or kind.says_balance:
        return None
    if kind.stage is Stage.UNSAID and any(other.stage is Stage.OPENING for other in kinds):
        return Message("beside opening balances those are movements")
    if not _balance_is_named(parser) and _most_have_both_sides(read, accounts):
        return Message("most accounts have both, as they do in a statement of movements")
    return None


def _unread_amounts(parser: Parser, read: list[int], accounts: Accounts) -> Iterator[int]:
    """The unread columns of money, other than those which only repeat the balances that were read."""
    layout = parser.layout
    balances = [abs(figure_at(cells, read[0]) - sum(figure_at(cells, at) for at in read[1:])) for cells in accounts]
    unread = [at for at in range(len(layout.headings)) if at not in layout.used]
    columns = {at: [abs(figure_at(cells, at)) for cells in accounts] for at in unread}
    for at, figures in columns.items():
        if all(figure in (0, balance) for figure, balance in zip(figures, balances, strict=True)):
            continue
        texts = [cells[at].strip() for cells in accounts if at < len(cells) and cells[at].strip()]
        is_mostly_figures = 2 * sum(lone_figure(text) is not None for text in texts) > len(texts)
        if not is_mostly_figures:
            continue
        # A column of debits adds up to the same as the credits beside it.
        has_twin = any(sum(columns.get(beside, ())) == sum(figures) for beside in (at - 1, at + 1))
        if has_twin or any(map(_WRITTEN_AS_MONEY.search, texts)) or _HEADS_MONEY.search(layout.headings[at]):
            yield at


def _may_be_closing(parser: Parser, position: int, kinds: list[ColumnKind], read: list[int]) -> bool:
    """Whether an unread column of money has a better claim to be the closing balance than what was read."""
    was_read = kinds[read[0]]
    other = kinds[position]
    if other.stage is Stage.CLOSING:
        return True
    if was_read.stage is Stage.TO_DATE:
        return False
    if was_read.says_balance:
        # The year's turnover is printed before the balance that it leads to.
        return other.stage is Stage.TO_DATE and position > read[0]
    if other.stage is Stage.TO_DATE or (other.stage is Stage.UNSAID and other.says_balance):
        return True
    heading = parser.layout.headings[position]
    is_understood = bool(other.side) or other.stage is not Stage.UNSAID
    if is_understood or _HEADS_NO_BALANCE.search(heading) or _balance_is_named(parser):
        return False
    # Beside a bare Debit and Credit, any amounts that are not understood may be the balances.
    return was_read.side != AMOUNT or "closing" in heading.lower()


def _balance_is_named(parser: Parser) -> bool:
    """Whether alm.yaml says which columns hold the balances."""
    ledger = parser.settings.trial_balance
    return ledger is not None and not ledger.columns.keys().isdisjoint((AMOUNT, DEBIT, CREDIT))


def _most_have_both_sides(read: list[int], accounts: Accounts) -> bool:
    sides_filled = [sum(figure_at(cells, at) != 0 for at in read) for cells in accounts]
    with_both = sides_filled.count(len(read))
    return with_both >= _FEWEST_ACCOUNTS and with_both > sides_filled.count(1)
