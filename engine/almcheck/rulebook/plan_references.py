"""Refuses a contingency funding plan that could not be tested, and a rulebook's broken entries on such plans."""

from collections.abc import Iterator, Sequence

from almcheck.model.messages import Message, Term, WithPageWording, sentences
from almcheck.model.refusal import Fault
from almcheck.model.wording import listed
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.contingency import BookKind
from almcheck.rulebook.inputs import BUILT_IN
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import conditions, words_of
from almcheck.rulebook.references import condition_faults, unknown
from almcheck.rulebook.survival import FundingSource
from almcheck.rulebook.vocabulary import fact_values

PLAN_SECTIONS = ("plan_fundable", "plan_not_free", "plan_reserve", "plan_repos", "survival_unsure")


def kind_of_each_head(rulebook: Rulebook) -> dict[str, BookKind]:
    """The heads that a source may select."""
    entries = rulebook.plan_fundable
    named = {head: entry.kind for entry in entries for head in words_of(entry.when.get("head", []))}
    return {head: kind for head, kind in named.items() if head in rulebook.head}


def plan_faults(plan: Sequence[FundingSource], rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    seen = set()
    for index, source in enumerate(plan):
        loc = ("contingency_funding", index)
        if not source.id.strip():
            yield document.fault((*loc, "id"), Message("is blank"), Message("Give each source a name of its own."))
        elif source.id in seen:
            remedy = Message("Give each source a name of its own.")
            yield document.fault((*loc, "id"), Message("names an earlier source too"), remedy, source.id)
        seen.add(source.id)
        if source.when:
            yield from _selection_faults(source, rulebook, document, loc)
        elif source.when is not None:
            remedy = Message("Name the heads of the securities or lines, or remove it.")
            yield document.fault((*loc, "when"), Message("selects nothing"), remedy, source.id)
        elif source.amount is None:
            remedy_in_a_file = Message("Give its `amount`, or select the book's own securities or lines with `when`.")
            on_page = Message("Give its amount, or select the book's own securities or lines.")
            problem = Message("has neither an amount nor a selection")
            yield document.fault(loc, problem, WithPageWording(remedy_in_a_file, on_page=on_page), source.id)


def _selection_faults(source: FundingSource, rulebook: Rulebook, document: Document, loc: Loc) -> Iterator[Fault]:
    when = source.when or {}
    yield from condition_faults(document, (*loc, "when"), when, fact_values(rulebook))
    kinds = kind_of_each_head(rulebook)
    if not kinds:
        problem = Message("selects from the book, and this rulebook does not say what may be sold or drawn")
        yield document.fault((*loc, "when"), problem, Message("Give the source a plain amount instead."), source.id)
        return
    heads = [head for head in words_of(when.get("head", [])) if head in rulebook.head]
    for head in heads:
        if head not in kinds:
            problem = Message("is neither a security that can be sold nor a line that can be drawn")
            yield document.fault((*loc, "when", "head"), problem, _what_to_select(rulebook, head), head)
    if source.kind and (others := [head for head in heads if kinds.get(head, source.kind) != source.kind]):
        problem = Message("is not the kind of {heads}", heads=listed(map(Term, others)))
        yield document.fault((*loc, "kind"), problem, Message("Leave it out: the rows tell their kind."), source.kind)
    elif source.kind and source.kind not in kinds.values():
        problem = Message("is not a kind of row that can be selected")
        yield document.fault((*loc, "kind"), problem, Message("Leave it out: the rows tell their kind."), source.kind)


def _what_to_select(rulebook: Rulebook, head: str) -> str:
    kinds = kind_of_each_head(rulebook)
    remedy = Message("Select {heads}, or give the source a plain amount.", heads=listed(map(Term, kinds), "or"))
    lines = [Term(name) for name, kind in kinds.items() if kind == "line"]
    if rulebook.head[head].side != "liability" or not lines:
        return remedy
    own_row = Message("The undrawn part of a borrowing needs a row of its own, under {head}.", head=lines[0])
    return sentences(own_row, remedy)


def contingency_faults(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    facts = fact_values(rulebook)
    own_folder = _folder_of(document.fault(("id",), "", "").file)
    for section in PLAN_SECTIONS:
        for loc, when in conditions(getattr(rulebook, section), (section,)):
            # What is inherited may name a head that this rulebook has removed. No row has it, so it does no harm.
            faults = condition_faults(document, loc, when, facts)
            yield from (fault for fault in faults if _folder_of(fault.file) == own_folder)
    reserve = rulebook.plan_reserve
    for index, entry in enumerate(rulebook.plan_fundable):
        if not words_of(entry.when.get("head", [])):
            remedy = Message("Name the heads of the securities or lines, or remove it.")
            yield document.fault(("plan_fundable", index, "when"), Message("selects nothing"), remedy)
    if reserve and reserve.figure:
        known = [*BUILT_IN, *(f"company.{definition.id}" for definition in rulebook.inputs)]
        what = Message("a figure of the company")
        yield from unknown(document, ("plan_reserve", "figure"), [reserve.figure], known, what)


def _folder_of(file: str) -> str:
    return file.rpartition("/")[0]
