"""Tells which duties a passage of a written policy may meet, by the rulebook's search terms.

    DutySearch(rulebook).duties_in("The CFP is tested each year.")   is   {"contingency_plan": ["cfp"]}

It knows words and not their sense, so "there is no contingency plan" is found too. Only a person can say that a duty
is met.
"""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from almcheck.model.notation.words import tidy
from almcheck.rulebook.duties import Duty, Way

if TYPE_CHECKING:
    from almcheck.rulebook.model import Rulebook

# An alternative that stands for one of the rulebook's `search_words`.
NAMED_WORDS = re.compile(r"<([^<>]*)>")
# "Mis-match" and "pre-payment" are one word each.
_HYPHENED_PREFIX = re.compile(r"\b(mis|pre|re|un)- ?")
# Unicode's categories of letters, marks and numbers start with these.
_PARTS_OF_WORDS = "LMN"
# Hindi is printed with and without this dot under a letter.
_NUKTA = "\u093c"
_REST_OF_A_WORD = "*"


class DutySearch:
    """Make one for a rulebook, and ask it about each passage. A passage is best given with its heading."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook = rulebook
        self._topics = {topic.id: topic for topic in rulebook.duty_topics}
        self._patterns: dict[str, re.Pattern[str]] = {}

    def duties_in(self, passage: str) -> dict[str, list[str]]:
        """The id of each duty that it may meet, with the words that were found. More words make a likelier passage."""
        words = _plain_words(passage)
        found = {duty.id: self._found(self.ways_of(duty), words) for duty in self._rulebook.duties}
        return {duty: matched for duty, matched in found.items() if matched}

    def words_found(self, ways: Sequence[Way], passage: str) -> list[str]:
        """Nothing, unless the passage has every term of some way."""
        return self._found(ways, _plain_words(passage))

    def ways_of(self, duty: Duty) -> list[Way]:
        return [*duty.search, *(way for topic in duty.topics for way in self._topics[topic].search)]

    def _found(self, ways: Sequence[Way], words: str) -> list[str]:
        found: list[str] = []
        for way in ways:
            if all(self._pattern(term).search(words) for term in way):
                found += [matched for term in way for matched in self._pattern(term).findall(words)]
        return list(dict.fromkeys(found))

    def _pattern(self, term: str) -> re.Pattern[str]:
        if term not in self._patterns:
            spellings = "|".join(map(_as_pattern, alternatives(term, self._rulebook.search_words)))
            self._patterns[term] = re.compile(f"(?<= )(?:{spellings})(?= )")
        return self._patterns[term]


def alternatives(term: str, search_words: Mapping[str, str]) -> list[str]:
    """Each spelling that a term allows. A `<name>` may stand for part of one, as in "<board> shall approve"."""
    spellings = []
    for spelling in term.split("|"):
        ends = [""]
        # Splitting on a pattern with a group gives plain text and names by turns.
        for place, piece in enumerate(NAMED_WORDS.split(spelling)):
            choices = search_words[piece].split("|") if place % 2 else [piece]
            ends = [start + choice for start in ends for choice in choices]
        spellings += ends
    return spellings


def has_words(spelling: str) -> bool:
    return bool(_plain_words(spelling).strip())


def _as_pattern(spelling: str) -> str:
    """Any word may be in the plural."""
    words = _plain_words(spelling, keeping=_REST_OF_A_WORD).split()
    return " ".join(re.escape(word).replace(re.escape(_REST_OF_A_WORD), r"\S*") + "s?" for word in words)


def _plain_words(text: str, keeping: str = "") -> str:
    """In lower case and without punctuation, with one space before and after each word."""
    text = _HYPHENED_PREFIX.sub(r"\1", tidy(text).casefold()).replace("&", " and ").replace(_NUKTA, "")
    letters = (char if unicodedata.category(char)[0] in _PARTS_OF_WORDS or char == keeping else " " for char in text)
    return f" {' '.join(''.join(letters).split())} "
