"""The shapes that verdicts share. Limits are tested on exact amounts, never on rounded ones."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from almcheck.model.results.base import Check, rupees
from almcheck.model.wording import exact_rupees, in_rupees, listed, per_cent


@dataclass(frozen=True)
class Question:
    """What is being checked, before its answer is known."""

    id: str
    title: str
    citation: str
    bucket: str | None = None

    def answer(self, status: Literal["pass", "breach", "flag"], message: str) -> Check:
        return Check(
            id=self.id, status=status, title=self.title, citation=self.citation, bucket=self.bucket, message=message
        )

    def doubt(self, message: str) -> Check:
        """A grave flag: `data.reliable` is not evaluated until it is mended or accepted."""
        return self.answer("flag", message).model_copy(update={"grave": True})

    def unanswered(self, missing: Sequence[str], limit: Decimal | None = None) -> Check:
        return Check(
            id=self.id,
            status="not_evaluated",
            title=self.title,
            citation=self.citation,
            bucket=self.bucket,
            limit=None if limit is None else float(limit),
            unit="none" if limit is None else "percent",
            message=f"“{self.title}” cannot be tested without {listed(missing)}.",
            missing=list(missing),
        )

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
        check = self.answer("pass" if within else fails_as, message)
        return check.model_copy(update=figures | {"unit": "percent", "bound": "at_most"})


def positive(name: str, paise: int | None) -> list[str]:
    """What is missing, if this base cannot carry a limit."""
    return [name] if paise is None else [] if paise > 0 else [f"{name} above zero"]


def lower_first(label: str) -> str:
    return label[:1].lower() + label[1:]
