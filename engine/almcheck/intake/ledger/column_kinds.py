"""What the heading of a trial balance's column says that it holds: which side, and at which stage of the period."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from almcheck.model.notation.words import key

AMOUNT, DEBIT, CREDIT = "amount", "debit", "credit"


class Stage(Enum):
    OPENING = auto()
    # As in "Previous balance". It is the opening balance if it stands before the movements, or else a comparative.
    EARLIER = auto()
    CLOSING = auto()
    # As in "YTD Debit". Some systems print the balance so, and others the year's turnover.
    TO_DATE = auto()
    MOVEMENT = auto()
    UNSAID = auto()


class ColumnKind(NamedTuple):
    """`side` is the column of ours that it could be, and is empty if the heading is not understood."""

    stage: Stage = Stage.UNSAID
    side: str = ""
    says_balance: bool = False


# The first stage that a heading names is its own: "Previous month closing" is an earlier balance.
_STAGE_WORDS = {
    Stage.OPENING: r"opening|opng|opn|open|op|ob|beginning|begin|carryforward|broughtforward|bfwd|bf",
    Stage.EARLIER: r"previous|prev|prior|last|py",
    Stage.CLOSING: r"closing|clsg|cls|clo|cl|cb|ending|end|eod|final|adjusted|carriedforward|cf",
    Stage.TO_DATE: r"ytd|yeartodate|todate|tilldate|uptodate|upto|accumulated|accum|cumulative|cumm?|progressive|prog",
    Stage.MOVEMENT: r"transactions?|txns?|movements?|turnover|activity|during|period|monthly|month|mtd|ptd|qtd",
}
_STAGES = "|".join(f"(?P<{stage.name}>{words})" for stage, words in _STAGE_WORDS.items())
_HEADING = re.compile(
    rf"(?:{_STAGES}|(?P<balance>balances?|bal|outstanding|net)|(?P<amount>amount|amt)"
    r"|(?P<debit>debits?|dr)|(?P<credit>credits?|cr)|gl|ledger|total|current|year|for|the|of)+"
)
_STARTS_AS_OPENING = re.compile(
    r"(?:dr|cr|debit|credit|bal|balance)?(?:open|opn?g?bal|op(?:dr|cr)|begin|carryf|cfwd|bf$|broughtf)"
)
# A date, a unit or a currency says nothing of which balance a column holds.
_AS_ON = re.compile(r"\bas (?:on|at|of)\b.*?[0-9](?=[^0-9]*$)")
_ASIDE = re.compile(
    r"\b(?:dr|debit) ?/ ?(?:cr|credit)\b"
    r"|\b(?:in|rs|inr|rupees|lakhs?|lacs?|crores?|thousands?|millions?|lc|local currency)\b"
)
_BRACKETED = re.compile(r"\([^()]*\)")
_LONGEST_HEADING = 80


def column_kinds(headings: Sequence[str]) -> list[ColumnKind]:
    own = [_kind(heading) for heading in headings]
    if own and len(key(headings[0])) == 2 and own[0].side == AMOUNT:
        own[0] = ColumnKind()  # In the first column, CB or CL is the code of a group of accounts.
    kinds = list(own)
    for at, kind in enumerate(own):
        # A heading that is merged over Debit and Credit is written above only one of them.
        other_side = {DEBIT: CREDIT, CREDIT: DEBIT}.get(kind.side)
        if not other_side or kind._replace(side=other_side) in own:
            continue
        bare = ColumnKind(side=other_side)
        for beside in [near for near in (at + 1, at - 1) if near >= 0 and own[near : near + 1] == [bare]][:1]:
            kinds[beside] = kind._replace(side=other_side)
    return kinds


def _kind(heading: str) -> ColumnKind:
    if len(heading) >= _LONGEST_HEADING:
        return ColumnKind()
    undated, dates = _AS_ON.subn(" ", heading.lower())
    text = _ASIDE.sub(" ", undated) + " balance" * bool(dates)
    known_brackets = _BRACKETED.sub(lambda found: found[0] if _HEADING.fullmatch(key(found[0])) else " ", text)
    found = _HEADING.fullmatch(key(known_brackets))
    if not found or (found[DEBIT] and found[CREDIT]):
        return ColumnKind(Stage.OPENING if _STARTS_AS_OPENING.match(key(heading)) else Stage.UNSAID)
    stage = next((stage for stage in _STAGE_WORDS if found[stage.name]), Stage.UNSAID)
    side = DEBIT if found[DEBIT] else CREDIT if found[CREDIT] else ""
    if not side and (found["balance"] or found[AMOUNT] or stage in (Stage.OPENING, Stage.CLOSING, Stage.TO_DATE)):
        side = AMOUNT
    return ColumnKind(stage, side, bool(found["balance"])) if side else ColumnKind()
