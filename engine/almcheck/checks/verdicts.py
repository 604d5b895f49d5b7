"""The shapes that verdicts share. Limits are tested on exact amounts, never on rounded ones."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cache
from typing import Any, Literal

from almcheck.model.resources import RULEBOOKS
from almcheck.model.results.base import Account, Check, Status, rupees
from almcheck.model.wording import exact_rupees, in_rupees, listed, per_cent
from almcheck.model.yamlfile import read_yaml

OWN_CHECK = "almcheck’s own check of the data; no paragraph requires it"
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

    def doubt(self, message: str, **figures: Any) -> Check:
        """A grave flag: `data.reliable` is not evaluated until it is mended or accepted."""
        return self.answer("flag", message, grave=True, **figures)

    def unanswered(self, missing: Sequence[str], limit: Decimal | None = None, message: str = "") -> Check:
        message = message or f"“{self.title}” cannot be tested without {listed(missing)}."
        figures = {} if limit is None else {"limit": float(limit), "unit": "percent"}
        return self.answer("not_evaluated", message, missing=list(missing), **figures)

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
        """An amount against a share of a positive base. `subject` starts a sentence that goes on `is Rs …`."""
        value, allowed = 100 * Fraction(paise) / base, Fraction(max_pct) * base / 100
        within, share = paise <= allowed, per_cent(value, max_pct)
        headroom = rupees(math.floor(allowed - paise))
        margin = f"with {in_rupees(headroom)} to spare" if within else f"by {in_rupees(-headroom)}"
        message = (
            f"{subject} is {in_rupees(rupees(paise))}, or {share} of {base_name}: "
            f"{'within' if within else 'over'} the limit of {per_cent(max_pct)} {margin}."
        )
        steps = [
            *working,
            f"{exact_rupees(rupees(paise))} ÷ {base_name} of {exact_rupees(rupees(base))} = {share}",
            f"Headroom: {per_cent(max_pct)} of {base_name}, less that amount = {exact_rupees(headroom)}",
        ]
        figures = {"value": float(value), "limit": float(max_pct), "headroom": headroom, "working": steps}
        return self.answer("pass" if within else fails_as, message, unit="percent", bound="at_most", **figures)


def positive(name: str, paise: int | None) -> list[str]:
    """What is missing, if this base cannot carry a limit."""
    return [name] if paise is None else [] if paise > 0 else [f"{name} above zero"]


def some_of(accounts: Sequence[Account], count: int) -> str:
    """The first few ids, and how many more there are."""
    ids = [account.id for account in accounts[:_IDS_IN_A_SENTENCE]]
    return listed(ids + ([f"{count - len(ids):,} more"] if count > len(ids) else []))


@cache
def row_doubts() -> Any:
    return read_yaml(RULEBOOKS / "row-doubts.yaml", "row-doubts.yaml").data
