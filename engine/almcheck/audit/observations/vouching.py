"""The exceptions of the vouching sheets, as one observation for each thing that did not agree."""

import re
from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.intake.observations import VOUCHING
from almcheck.model.messages import Message, Plural, lower_first
from almcheck.model.results.audit import Criterion, Observation
from almcheck.model.results.base import Account
from almcheck.model.results.sample import Sample, Vouched
from almcheck.model.wording import in_rupees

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
        "Of the {vouched} accounts that were vouched, {count} of {amount} did not agree with its documents on this: "
        "{subject}.",
        "Of the {vouched} accounts that were vouched, {count} of {amount} in all did not agree with their documents on "
        "this: {subject}.",
        len(exceptions),
        vouched=vouched,
        amount=in_rupees(total),
        subject=lower_first(subject),
    )
    remarks = [
        Message("Of {account}, the auditor noted: “{remark}”", account=picked.account.id, remark=picked.remark)
        for picked in exceptions
        if picked.remark
    ]
    return Observation(
        number=0,
        id=VOUCHING + "_".join(re.findall(r"\w+", subject.lower())),
        raised_by="vouching",
        title=Message("The books do not agree with the documents: {subject}", subject=lower_first(subject)),
        proposed_rating="medium",
        proposed_because=Message("Vouching found an exception."),
        criteria=[Criterion(says=Message("The terms from which the statements are made must be those contracted."))],
        condition=[found, *remarks[:_REMARKS_QUOTED]],
        effect=total,
        effect_says=Message(
            "The balances of those accounts. It is not the size of the error, and is not projected to the whole book."
        ),
        recommendation=Message(
            "Correct these accounts, find out how far the error reaches among others like them, and test the limits "
            "again."
        ),
        accounts=[_with_remark(picked) for picked in exceptions],
    )


def _with_remark(picked: Vouched) -> Account:
    return picked.account.model_copy(update={"note": picked.remark or picked.head})
