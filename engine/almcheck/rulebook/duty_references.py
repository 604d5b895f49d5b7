"""Checks the names in a rulebook's duties, and those that a policy gives for its duties and its proposals."""

from collections.abc import Iterator

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document, Loc
from almcheck.rulebook.duties import Way
from almcheck.rulebook.duty_search import NAMED_WORDS, alternatives, has_words
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Limits, Policy
from almcheck.rulebook.references import unknown

_A_POLICY_KEY = Message("a key of a policy")


def broken_duties(rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    topics = [topic.id for topic in rulebook.duty_topics]
    for index, topic in enumerate(rulebook.duty_topics):
        yield from _term_faults(rulebook, document, ("duty_topics", index, "search"), topic.search)
    for index, duty in enumerate(rulebook.duties):
        loc = ("duties", index)
        yield from _term_faults(rulebook, document, (*loc, "search"), duty.search)
        yield from unknown(document, (*loc, "topics"), duty.topics, topics, Message("one of the topics"))
        for key in duty.policy_keys:
            yield from _key_faults(document, (*loc, "policy_keys"), key)


def unknown_duties(policy: Policy, rulebook: Rulebook, document: Document) -> Iterator[Fault]:
    """A finding under a misspelt id would be lost, and a proposal under a misspelt key would pass as confirmed."""
    known = [duty.id for duty in rulebook.duties]
    for name in policy.duties:
        yield from unknown(document, ("duties", name), [name], known, Message("a duty of this rulebook"))
    if policy.written:
        for section, keys in (("proposed", policy.written.proposed), ("clauses", policy.written.clauses)):
            for key in keys:
                yield from _key_faults(document, ("written", section, key), key)


def _key_faults(document: Document, loc: Loc, key: str) -> list[Fault]:
    section, *within = key.split(".")
    if section == "limits" and within:
        known = [f"limits.{name}" for name in Limits.model_fields]
        return unknown(document, loc, [f"limits.{within[0]}"], known, _A_POLICY_KEY)
    return unknown(document, loc, [section], Policy.model_fields, _A_POLICY_KEY)


def _term_faults(rulebook: Rulebook, document: Document, loc: Loc, ways: list[Way]) -> Iterator[Fault]:
    for term in (term for way in ways for term in way):
        names = NAMED_WORDS.findall(term)
        if faults := unknown(document, loc, names, rulebook.search_words, Message("one of the search words")):
            yield from faults
        elif not all(map(has_words, alternatives(term, rulebook.search_words))):
            yield document.fault(loc, Message("has an alternative without words"), Message("Remove it."), term)
