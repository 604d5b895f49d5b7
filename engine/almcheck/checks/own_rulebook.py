"""Whether a user's rulebook could pass what the regulator's would not."""

from collections.abc import Collection, Iterator

from almcheck.checks.leniency import leniencies, regulators_text
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.model.results.base import Check
from almcheck.rulebook.folder import RulebookText

_NAMED = 8


def own_rulebook_checks(text: RulebookText, used: Collection[str]) -> Iterator[Check]:
    if not (base := regulators_text(text)):
        return
    name, changes = base.document.data["id"], [str(one) for one in leniencies(base, text, used)]
    question = Question("data.looser_rulebook", "The lender’s rulebook against the regulator’s", OWN_CHECK)
    if not changes:
        yield question.answer("pass", f"No change that bears on this run is looser than {name}.")
        return
    named = "; ".join(changes[:_NAMED]) + (f"; and {len(changes) - _NAMED:,} more" if changes[_NAMED:] else "")
    message = f"This rulebook may be looser than {name}: {named}. Run the book under {name} as well."
    yield question.doubt(message, working=changes)
