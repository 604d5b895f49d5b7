"""What all checks share. A check starts as a `Question`, and becomes a `Check` when it is answered.

    Question("data.balance", title, citation).answer("pass", message)

Limits are tested on exact amounts, never on rounded ones.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, Literal

from almcheck.measures.missing import as_setting
from almcheck.model.messages import Message, Text, joined
from almcheck.model.resources import RULEBOOKS
from almcheck.model.results.base import Account, Check, Status, rupees
from almcheck.model.wording import exact_rupees, in_rupees, listed, per_cent
from almcheck.model.yamlfile import read_yaml

# The citation of a check that rests on no regulation.
OWN_CHECK = joined([Message("almcheck’s own check of the data"), Message("no paragraph requires it")], "; ")
_IDS_IN_A_SENTENCE = 5


@dataclass(frozen=True)
class Question:
    """What is being checked, before its answer is known."""

    id: str
    title: str
    citation: str
    bucket: str | None = None

    def answer(self, status: Status, message: str, **figures: Any) -> Check:
        """`figures` are further fields of the check."""
        return Check(**vars(self), status=status, message=message, **figures)

    def nothing_to_test(self, message: str, **figures: Any) -> Check:
        """The book has nothing that could fail it. Its status is `pass`, but no report calls it one."""
        return self.answer("pass", message, nothing_to_test=True, **figures)

    def doubt(self, message: str, **figures: Any) -> Check:
        """A grave flag: `data.reliable` is not evaluated until it is mended or accepted."""
        return self.answer("flag", message, grave=True, **figures)

    def unanswered(self, missing: Sequence[str], limit: Decimal | None = None, message: str = "") -> Check:
        """Not evaluated. Each of `missing` is a message, or a bare key of alm.yaml. `limit` is per cent."""
        missing = [as_setting(name) for name in missing]
        if not message:
            message = Message(
                "“{title}” cannot be tested without {missing}.", title=self.title, missing=listed(missing)
            )
        figures = {} if limit is None else {"limit": float(limit), "unit": "percent"}
        return self.answer("not_evaluated", message, missing=missing, **figures)

    def at_most(
        self,
        paise: Fraction | int,
        base: int,
        max_pct: Decimal,
        *,
        subject: str,
        base_name: str,
        fails_as: Literal["breach", "flag"] = "breach",
        working: Sequence[str] = (),
    ) -> Check:
        """Tests an amount against a share of a positive base. `subject` names the amount, as in "The total"."""
        value = 100 * Fraction(paise) / base
        allowed = Fraction(max_pct) * base / 100
        within = paise <= allowed
        share = per_cent(value, max_pct)
        headroom = rupees(math.floor(allowed - paise))
        limit = per_cent(max_pct)
        values = {"subject": subject, "amount": in_rupees(rupees(paise)), "share": share, "base": base_name}
        if within:
            message = Message(
                "{subject} is {amount}, or {share} of {base}: within the limit of {limit} with {headroom} to spare.",
                **values,
                limit=limit,
                headroom=in_rupees(headroom),
            )
        else:
            message = Message(
                "{subject} is {amount}, or {share} of {base}: over the limit of {limit} by {excess}.",
                **values,
                limit=limit,
                excess=in_rupees(-headroom),
            )
        division = Message(
            "{amount} ÷ {base} of {base_amount} = {share}",
            amount=exact_rupees(rupees(paise)),
            base=base_name,
            base_amount=exact_rupees(rupees(base)),
            share=share,
        )
        subtraction = Message(
            "Headroom: {limit} of {base}, less that amount = {headroom}",
            limit=limit,
            base=base_name,
            headroom=exact_rupees(headroom),
        )
        return self.answer(
            "pass" if within else fails_as,
            message,
            value=float(value),
            limit=float(max_pct),
            headroom=headroom,
            unit="percent",
            bound="at_most",
            working=[*working, division, subtraction],
        )


def missing_for_base(key: str, paise: int | None) -> list[str]:
    """A limit needs a base that is given and is above zero. Says what is missing, which is nothing if it is so."""
    if paise is None:
        return [as_setting(key)]
    return [] if paise > 0 else [above_zero(as_setting(key))]


def above_zero(figure: str) -> Message:
    return Message("{figure} above zero", figure=figure)


def some_of(accounts: Sequence[Account], count: int) -> Text:
    """The ids of the first few of `count` accounts, as in "A1, A2 and 40 more"."""
    names = [account.id for account in accounts[:_IDS_IN_A_SENTENCE]]
    if count > len(names):
        names.append(Message("{number} more", number=f"{count - len(names):,}"))
    return listed(names)


@cache
def row_doubts() -> Any:
    """The contents of row-doubts.yaml, which holds what is said of each kind of doubtful row."""
    return read_yaml(RULEBOOKS / "row-doubts.yaml", "row-doubts.yaml").data
