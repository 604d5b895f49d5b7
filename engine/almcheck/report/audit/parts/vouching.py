"""The sample of accounts, and how its vouching came out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results.sample import Sample
from almcheck.model.wording import counted, listed
from almcheck.report.audit.document import Block, Heading, Paragraph
from almcheck.report.audit.working_papers import index
from almcheck.report.figures import Unit
from almcheck.report.prose import amount_in, in_unit


def vouching(samples: Sequence[Sample], unit: Unit) -> Iterator[Block]:
    yield Heading(index.SAMPLE.title, 2)
    if not samples:
        yield Paragraph(Message("No vouching of accounts to their documents is recorded in this report."))
    for sample in samples:
        picked = sum((abs(vouched.account.amount or Decimal(0)) for vouched in sample.accounts), Decimal(0))
        size = Message(
            "They are worth {amount}, in a population of {accounts} worth {total}. See {paper}.",
            amount=amount_in(unit, picked),
            accounts=counted(sample.population_accounts, "account"),
            total=amount_in(unit, sample.population_amount),
            paper=index.SAMPLE.reference,
        )
        yield Paragraph(sentences(vouching_in_brief([sample]), size))
        yield Paragraph(in_unit(sample.method, unit))
        for note in sample.notes:
            yield Paragraph(in_unit(note, unit))


def vouching_in_brief(samples: Sequence[Sample]) -> str:
    outcomes = Counter(vouched.outcome for sample in samples for vouched in sample.accounts)
    phrases = [
        Message("{number} agreed with their documents", number=outcomes["agreed"]),
        Message("{number} had an exception", number=outcomes["exception"]),
    ]
    if outcomes["not_vouched"]:
        phrases.append(Message("{number} not yet vouched", number=outcomes["not_vouched"]))
    return Message(
        "{accounts} picked: {outcomes}.", accounts=counted(outcomes.total(), "account"), outcomes=listed(phrases)
    )
