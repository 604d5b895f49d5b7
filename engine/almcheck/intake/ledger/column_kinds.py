"""Reads what the heading of a trial balance's column says that it holds: which side, at which stage of the period.

    "Op. Bal (Dr)"       the opening stage, the debit side, and it says that it is a balance
    "Period Credit"      the movement, the credit side
    "Balance"            no stage, and one amount for both sides

`headings` and `other_columns` use this to find the closing balances.
"""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from almcheck.model.notation.words import key

AMOUNT = "amount"
DEBIT = "debit"
CREDIT = "credit"
_OPPOSITE = {DEBIT: CREDIT, CREDIT: DEBIT}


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
    stage: Stage = Stage.UNSAID
    # AMOUNT, DEBIT or CREDIT. It is empty if the heading is not understood.
    side: str = ""
    # Whether the heading has a word such as "balance" or "outstanding".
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
# A heading is understood only if it is made wholly of known words. It is matched without spaces or punctuation.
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
    as_written = [_kind(heading) for heading in headings]
    if as_written and len(key(headings[0])) == 2 and as_written[0].side == AMOUNT:
        # In the first column, CB or CL is the code of a group of accounts.
        as_written[0] = ColumnKind()

    # A heading that is merged over Debit and Credit is written above only one of them. So in "Closing Debit", "Credit",
    # the second takes the stage of the first.
    kinds = list(as_written)
    for at, kind in enumerate(as_written):
        if kind.side not in _OPPOSITE:
            continue
        partner = kind._replace(side=_OPPOSITE[kind.side])
        if partner in as_written:
            continue
        for beside in (at + 1, at - 1):
            if 0 <= beside < len(as_written) and as_written[beside] == ColumnKind(side=partner.side):
                kinds[beside] = partner
                break
    return kinds


def _kind(heading: str) -> ColumnKind:
    if len(heading) >= _LONGEST_HEADING:
        return ColumnKind()
    found = _HEADING.fullmatch(key(_words_that_count(heading)))
    if not found or (found[DEBIT] and found[CREDIT]):
        return ColumnKind(Stage.OPENING if _STARTS_AS_OPENING.match(key(heading)) else Stage.UNSAID)

    stage = next((stage for stage in _STAGE_WORDS if found[stage.name]), Stage.UNSAID)
    says_balance = bool(found["balance"])
    if found[DEBIT]:
        return ColumnKind(stage, DEBIT, says_balance)
    if found[CREDIT]:
        return ColumnKind(stage, CREDIT, says_balance)
    if says_balance or found[AMOUNT] or stage in (Stage.OPENING, Stage.CLOSING, Stage.TO_DATE):
        return ColumnKind(stage, AMOUNT, says_balance)
    return ColumnKind()


def _words_that_count(heading: str) -> str:
    """A heading without its date, its unit, or anything in brackets that is not understood."""
    undated, dates = _AS_ON.subn(" ", heading.lower())
    text = _ASIDE.sub(" ", undated)
    if dates:
        # What is given as on a date is a balance.
        text += " balance"
    return _BRACKETED.sub(lambda bracket: bracket[0] if _HEADING.fullmatch(key(bracket[0])) else " ", text)
