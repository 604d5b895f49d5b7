"""Finds the broken references in the reverse stresses of a rulebook, or of a policy."""

from collections.abc import Iterator, Sequence

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.references import A_BUCKET, bucket_names, condition_faults, given, unknown
from almcheck.rulebook.reverse_stresses import ReverseKind
from almcheck.rulebook.vocabulary import fact_values

_KEY = "reverse_stresses"


def reverse_faults(kinds: Sequence[ReverseKind], rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    if not kinds:
        return
    form = rulebook.form.get(LIQUIDITY)
    if form is None:
        problem = Message("needs a {statement} statement", statement=LIQUIDITY)
        yield document.fault((_KEY,), problem, Message("Remove it."))
        return
    facts = fact_values(rulebook)
    ids = [kind.id for kind in kinds]
    for index, kind in enumerate(kinds):
        loc = (_KEY, index)
        if kind.id in ids[:index]:
            yield document.fault((*loc, "id"), Message("is used twice"), Message("Rename one of them."), kind.id)
        yield from condition_faults(document, (*loc, "when"), kind.when, facts)
        yield from unknown(document, loc, given(kind.after, kind.up_to, kind.to), bucket_names(form), A_BUCKET)
        others = sorted({*ids, *(shipped.id for shipped in rulebook.reverse_stresses)} - {kind.id})
        another = Message("another reverse stress")
        yield from unknown(document, (*loc, "in_place_of"), given(kind.in_place_of), others, another)
