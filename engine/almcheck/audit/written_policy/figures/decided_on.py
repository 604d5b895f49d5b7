"""Tells whether an approval or a review is of this policy, or of something else that the policy mentions."""

import re

from almcheck.audit.written_policy.figures.dates import DATE
from almcheck.audit.written_policy.figures.terms import has, pattern_of
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy_words import PolicyWords

_AUXILIARY = re.compile(r"(?i)\b(?:was|were|is|are|has|have|had|stands)\b")
# The name of a thing ends at one of these: "the limit | under this policy".
_END_OF_A_NAME = re.compile(r"(?i) (?:of|under|in|on|at|for|vide|by|with)\b")
# Words around a decision that name nothing.
_FILLER = re.compile(
    r"(?i)\b(?:and|as|duly|last|first|then|later|further|again|hereby|subsequently|originally|initially|previously"
    r"|most|recently|latest|date|status|note|the|its|at|on|in|by|meeting|held|of|same|next)\b|\d+(?:st|nd|rd|th)?|\W"
)


def names_another_paper(text: str, words: PolicyWords) -> bool:
    """As "the Investment Policy" and "the policy on dividends" do."""
    paper = pattern_of(words.papers).pattern
    if re.search(rf"(?i)\bthis {paper}", text) or _names_its_own(text, words):
        return False
    before = re.findall(rf"(?i)([a-z][\w']*) {paper}", text)
    is_on_something = re.search(rf"(?i){paper} on (?!the \d)[a-z]", DATE.sub("", text))
    return bool(is_on_something) or any(not has(word, words.plain_qualifiers) for word in _telling(before, text))


def _telling(before: list[str], text: str) -> list[str]:
    """In "Credit Risk Management Policy" the word that tells stands further back."""
    return before + re.findall(r"(?i)\b(?!risk\b)([a-z]+) (?:risk )?(?:management|risk) (?:policy|framework)", text)


def _names_its_own(text: str, words: PolicyWords) -> bool:
    own = pattern_of(words.own_subjects).pattern
    paper = pattern_of(words.papers).pattern
    between = rf"(?:\W+(?:{own}|risk|management|and|investment))*\W+"
    return re.search(rf"(?i){own}{between}{paper}|{paper} (?:on|for) {own}", text) is not None


def is_of_something_else(label: str, sentence: str, previous: str, rulebook: Rulebook) -> bool:
    """`label` is the part of the sentence that goes with one date."""
    words = rulebook.policy_words
    thing = _thing_decided(label, sentence, rulebook)
    if not thing:
        return names_another_paper(label, words)
    if re.fullmatch(r"(?i)\W*it\W*", thing):
        return names_another_paper(previous, words)
    # What opens the sentence, as "In line with the directions," does, is no part of the name.
    names = [_END_OF_A_NAME.split(part)[0] for part in thing.split(",")]
    is_a_paper = any(has(name, words.papers, words.the_policy) for name in names)
    return not is_a_paper or names_another_paper(thing, words)


def _thing_decided(label: str, sentence: str, rulebook: Rulebook) -> str:
    """The object of "approved the ...", or the subject of "... was approved". A caption has neither."""
    words = rulebook.policy_words
    decisions = list(pattern_of([*words.approval, *words.review]).finditer(label))
    verbs = [found for found in decisions if found[0].lower().endswith("ed")]
    for found in reversed(decisions):
        joint = r" (?=(?i:the|this|an?|its|these|it)\b|(?!By|On|In|At|Date)[A-Z][a-z]+ [A-Za-z])"
        follows = re.match(joint if found in verbs else " of ", label[found.end() :])
        is_an_adjective = re.search(r"(?i)\b(the|this|a) $", label[: found.start()])
        if follows and not is_an_adjective and (thing := _named(label[found.end() + follows.end() :], rulebook)):
            return thing
    if not verbs:
        return ""
    own_subject = _AUXILIARY.split(label[: verbs[-1].start()])[0]
    shared_subject = _AUXILIARY.split(sentence)[0] if _AUXILIARY.search(sentence) else ""
    return _named(own_subject, rulebook) or _named(shared_subject, rulebook)


def _named(text: str, rulebook: Rulebook) -> str:
    """Nothing, if it has only offices, dates and words of deciding."""
    words = rulebook.policy_words
    offices = [spelling for office in rulebook.offices for spelling in office.spellings]
    known = pattern_of([*offices, *words.approval, *words.review, *words.other_dates])
    return text if _FILLER.sub("", known.sub("", DATE.sub("", text))) else ""
