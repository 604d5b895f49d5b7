"""Raises a grave doubt if a user's own rulebook could pass what the regulator's would not."""

from collections.abc import Collection, Iterator

from almcheck.checks.leniency import leniencies, regulators_text
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.model.messages import Message, joined
from almcheck.model.results.base import Check
from almcheck.rulebook.folder import RulebookText

_CHANGES_IN_THE_MESSAGE = 8


def own_rulebook_checks(text: RulebookText, used: Collection[str]) -> Iterator[Check]:
    """`used` are the ids of the rules that governed some row. A shipped rulebook has no such check."""
    base = regulators_text(text)
    if not base:
        return
    base_id = base.document.data["id"]
    changes = [change.text for change in leniencies(base, text, used)]
    question = Question("data.looser_rulebook", Message("The lender’s rulebook against the regulator’s"), OWN_CHECK)
    if not changes:
        message = Message("No change that bears on this run is looser than {rulebook}.", rulebook=base_id)
        yield question.answer("pass", message)
        return
    named = changes[:_CHANGES_IN_THE_MESSAGE]
    if unnamed := len(changes) - len(named):
        named.append(Message("and {number} more", number=f"{unnamed:,}"))
    message = Message(
        "This rulebook may be looser than {rulebook}: {changes}. Run the book under {rulebook} as well.",
        rulebook=base_id,
        changes=joined(named, "; "),
    )
    yield question.doubt(message, working=changes)
