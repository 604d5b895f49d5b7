"""Finds names that refer to nothing: a misspelt head, bucket, fact or word, in a rulebook or a policy.

These pieces are shared. `statement_references`, `rule_references`, `return_references` and `worksheet_references` apply
them to each part of a rulebook, and a rulebook with a broken reference does not load.
"""

from collections.abc import Iterable, Iterator, Mapping

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, suggest
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.forms import RATE, Form, Side
from almcheck.rulebook.provision import When, words_of
from almcheck.rulebook.rules import FIRST, LAST
from almcheck.rulebook.vocabulary import OPEN_FACTS

# The key under which a form lists the lines of each side.
KEY_OF_SIDE: dict[Side, str] = {"liability": "liabilities", "asset": "assets"}
# The words that each fact may be.
FactValues = Mapping[str, tuple[str, ...]]

A_BUCKET = Message("a bucket")
A_HEAD = Message("a head")
A_STATEMENT = Message("a statement")
_A_FACT = Message("a fact of a position")
A_TIME_BUCKET = Message("a time bucket")


def unknown(document: Document, loc: Loc, names: Iterable[str], known: Iterable[str], what: str) -> list[Fault]:
    """A fault for each name that is not known. `what` is what a name should be, such as Message("a bucket")."""
    known = list(known)
    return [
        document.fault(loc, Message("is not {what}", what=what), suggest(name, known), name)
        for name in names
        if name not in known
    ]


def given(*names: str | None) -> list[str]:
    """The names of optional keys, without those that are left out."""
    return [name for name in names if name]


def bucket_names(form: Form) -> list[str]:
    """The names of every place in a statement to which an amount may go."""
    names = [*(bucket.id for bucket in form.buckets), FIRST, LAST]
    return [*names, NON_SENSITIVE] if form.id == RATE else names


def condition_faults(document: Document, loc: Loc, when: When, facts: FactValues) -> Iterator[Fault]:
    """The misspelt facts and words of a condition. Each would match no row, and do so silently."""
    for fact, test in when.items():
        if fact not in facts:
            yield from unknown(document, (*loc, fact), [fact], facts, _A_FACT)
        elif fact not in OPEN_FACTS and not set(words_of(test)) <= set(facts[fact]):
            a_value = Message("a value of {fact}", fact=fact)
            yield from unknown(document, (*loc, fact), words_of(test), facts[fact], a_value)


def stressed_bucket_names(form: Form) -> list[str]:
    """No stress reaches what is not sensitive to rates."""
    return [name for name in bucket_names(form) if name != NON_SENSITIVE]
