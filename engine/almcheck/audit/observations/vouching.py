"""The exceptions of the vouching sheets, as one observation for each thing that did not agree."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.intake.observations import VOUCHING
from almcheck.model.messages import Message, Plural, lower_first
from almcheck.model.results.audit import Criterion, Observation
from almcheck.model.results.base import Account
from almcheck.model.results.sample import Sample, Vouched
from almcheck.model.wording import counted, in_rupees

_REMARKS_QUOTED = 10
_UNSTATED = Message("Other particulars")


def vouching_observations(samples: Sequence[Sample]) -> Iterator[Observation]:
    """They are not numbered yet. An account that is in several samples counts once."""
    vouched = set()
    by_subject: dict[str, dict[tuple[str, int], Vouched]] = {}
    for picked in (picked for sample in samples for picked in sample.accounts if picked.outcome != "not_vouched"):
        row = (picked.account.file, picked.account.row)
        vouched.add(row)
        if picked.outcome == "exception":
            for subject in picked.exceptions or [_UNSTATED]:
                by_subject.setdefault(subject, {}).setdefault(row, picked)
    for subject, by_row in by_subject.items():
        yield _observation(subject, list(by_row.values()), len(vouched))


def _observation(subject: str, exceptions: list[Vouched], vouched: int) -> Observation:
    total = sum((abs(picked.account.amount or Decimal(0)) for picked in exceptions), Decimal(0))
    found = Plural(
        "Of {vouched} vouched, {count} differs from its documents in {subject}. Its balance is {amount}.",
        "Of {vouched} vouched, {count} differ from their documents in {subject}. Their balances come to {amount}.",
        len(exceptions),
        vouched=counted(vouched, "account"),
        amount=in_rupees(total),
        subject=lower_first(subject),
    )
    remarks = [
        Message("The auditor noted on {account}: “{remark}”", account=picked.account.id, remark=picked.remark)
        for picked in exceptions
        if picked.remark
    ]
    return Observation(
        number=0,
        id=VOUCHING + "_".join(re.findall(r"\w+", subject.lower())),
        raised_by="vouching",
        title=Message("The books differ from the documents in {subject}", subject=lower_first(subject)),
        proposed_rating="medium",
        proposed_because=Message("Vouching found an exception."),
        criteria=[Criterion(says=Message("The books must record each account as its documents have it."))],
        condition=[found, *remarks[:_REMARKS_QUOTED]],
        # An account's balance is not the size of its error.
        effect_says=Message("The error has not been quantified, and is not projected to the whole book."),
        recommendation=Message(
            "Correct the books, look for the same error in similar accounts, and test the limits again."
        ),
        accounts=[_with_remark(picked) for picked in exceptions],
    )


def _with_remark(picked: Vouched) -> Account:
    return picked.account.model_copy(update={"note": picked.remark or picked.head})
