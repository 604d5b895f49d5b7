"""Tells whether a sentence says that something is not done, as "no stress test is carried out" does.

A ban, such as "shall not rely on one lender", is a rule and no denial.
"""

import re

from almcheck.audit.written_policy.figures.terms import has, pattern_of
from almcheck.rulebook.policy_words import PolicyWords

_NEXT_CLAUSE = re.compile(r"(?i);|, (?:and|so) |,? (?:but|though|although|while|whereas|because|since) ")
# As in "Internal Audit, which has no part in the treasury, shall ...".
_ASIDE = re.compile(r"(?i),? (?:which|who|that) (?:is|are|has|have|does|do) not?\b[^,;]*,?")


def denies(sentence: str, words: PolicyWords) -> bool:
    return any(_is_a_denial(clause, words) for clause in _clauses(sentence))


def affirmed_in(sentence: str, words: PolicyWords) -> str:
    """The sentence without the clauses that deny something."""
    if not denies(sentence, words):
        return _ASIDE.sub("", sentence)
    return " ; ".join(clause for clause in _clauses(sentence) if not _is_a_denial(clause, words))


def _clauses(sentence: str) -> list[str]:
    return _NEXT_CLAUSE.split(_ASIDE.sub(" ", sentence))


def _is_a_denial(clause: str, words: PolicyWords) -> bool:
    # A clause with a per cent lays down a limit.
    if "%" in clause or has(clause, words.provisos):
        return False
    doing = pattern_of(words.doing).pattern
    not_done = rf"{pattern_of(words.negation).pattern}(?! (?:only|less|later|more|exceed))(?: \w+){{0,3}}? {doing}"
    none_done = (
        rf"\b(?:no|neither) (?!less|later|more|\d)(?:[\w'-]+ ){{1,9}}?(?:is|are|be|been|was|were)(?: \w+)? {doing}"
    )
    return has(clause, words.lacking) or re.search(f"(?i){not_done}|{none_done}", clause) is not None
