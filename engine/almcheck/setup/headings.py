"""What a heading may mean, from its words, however a system shortens or joins them. `matching` asks this first.

A heading fits a column if it has all the words of one of its phrases, and no known word that the column does not allow.
So "principal outstanding" is an amount, and "interest outstanding" is not, because "interest" is a known word. A word
that is not known only makes the fit doubtful.
"""

import re
from collections.abc import Iterable, Iterator
from enum import IntEnum
from functools import cache
from typing import NamedTuple

from almcheck.intake.usual_names import SURE
from almcheck.model.notation.words import key, tidy
from almcheck.setup.word_lists import WORD_LISTS, Reading

READINGS = WORD_LISTS.contracts
LEDGER_READINGS = WORD_LISTS.ledger
SCHEDULE_READINGS = WORD_LISTS.schedule

_UNIT = re.compile(r"\((?:rs\.?|₹|inr)? ?(?:in )?(?:crs?|'?000s?)\.?\)|(?:\b(?:in|rs|inr)|₹)[._ ]*crs?\b")
_AS_ON = re.compile(r"\bas (?:on|at|of)\b.*|\b[0-9]{1,2}[-./ ](?:[0-9]{1,2}|[a-z]{3,9})[-./ ][0-9]{2,4}\b")
_BETWEEN_CAMEL_CASE_WORDS = re.compile(r"(?<=[a-z]{2})(?=[A-Z])")
# Such as a/c, o/s and g.l.
_TWO_INITIALS = re.compile(r"\b([aogp])[/.]([csl])\b")
_LETTERS_OR_DIGITS = re.compile(r"1st|[^\W\d]+|[0-9]+")
_LONGEST_HEADING = 200
# A run of fewer letters is not searched for words that were written together.
_SHORTEST_JOINED = 5
_SHORTEST_WORD = 2


class Fit(IntEnum):
    """How well a heading fits a column. The lower, the better."""

    OWN_NAME = 0
    SURE = 1
    LIKELY = 2
    # It has a sure phrase, and also a word that is not known.
    STRANGE_WORD = 3


class PossibleColumn(NamedTuple):
    """`phrase_rank` is the place of the phrase that fitted among the column's, which are listed best first."""

    name: str
    fit: Fit
    phrase_rank: int


def _usual_spellings() -> dict[str, str]:
    """Each known spelling of a word, with the one that stands for them all."""
    phrases = [*WORD_LISTS.other, *WORD_LISTS.silent]
    for readings in (READINGS, LEDGER_READINGS, SCHEDULE_READINGS):
        for reading in readings.values():
            phrases += [*reading.sure, *reading.likely, *reading.also]
    usual = {word: word for phrase in phrases for word in phrase.split()}
    for word, spellings in WORD_LISTS.spellings.items():
        usual |= dict.fromkeys((word, *spellings), word)
    return usual


_USUAL_SPELLING = _usual_spellings()
_KNOWN_WORDS = frozenset(_USUAL_SPELLING.values())


def reading_of(column: str) -> Reading:
    """A column that is not listed, such as a rulebook's own, is known by the words of its name."""
    return READINGS.get(column) or Reading(sure=[" ".join(words(column))], also=WORD_LISTS.beside_a_name)


@cache
def words(heading: str) -> frozenset[str]:
    """`BAL_TENURE`, `BalTenure` and `BALTENURE` all give balance and tenure. Units and dates are left out."""
    text = _BETWEEN_CAMEL_CASE_WORDS.sub(" ", tidy(heading)[:_LONGEST_HEADING])
    text = text.lower().replace("_", " ")
    text = _AS_ON.sub("", _UNIT.sub("", text))
    text = _TWO_INITIALS.sub(r"\1\2", text).replace("%", " percent ")
    found = frozenset(word for run in _LETTERS_OR_DIGITS.findall(text) for word in _split_into_words(run))
    return found - WORD_LISTS.silent


@cache
def _split_into_words(run: str) -> tuple[str, ...]:
    """Known words that were written without spaces, in as few parts as can be; or else the run as it is."""
    if run in _USUAL_SPELLING or len(run) < _SHORTEST_JOINED:
        return (_USUAL_SPELLING.get(run, run),)
    # By a number of letters from the start: the fewest known words that spell them.
    fewest: dict[int, tuple[str, ...]] = {0: ()}
    for end in range(_SHORTEST_WORD, len(run) + 1):
        ways = []
        for start, words_before in fewest.items():
            last = run[start:end]
            if len(last) >= _SHORTEST_WORD and last in _USUAL_SPELLING:
                ways.append((*words_before, _USUAL_SPELLING[last]))
        if ways:
            fewest[end] = min(ways, key=len)
    return fewest.get(len(run), (run,))


def has_a_phrase(text: str, phrases: Iterable[str]) -> bool:
    """Whether the text has all the words of one of them, in any order."""
    return any(words(phrase) <= words(text) for phrase in phrases)


def is_another_partys_share(heading: str) -> bool:
    """Such as "Assigned %" or "Co-lender share", but not "Co-lender rate"."""
    said = words(heading)
    names_a_part = bool(said & WORD_LISTS.part_of_a_loan)
    names_a_price = bool(said & WORD_LISTS.prices)
    return has_a_phrase(heading, WORD_LISTS.other_party) and names_a_part and not names_a_price


def names_creditor(heading: str, creditor: str) -> bool:
    """If `creditor` is "lender", then "Name of lender" does, and "Co-lender" and "Previous lender" do not."""
    said = words(heading)
    return creditor in said and said - {creditor} <= WORD_LISTS.beside_a_creditor


def possible_columns(heading: str, readings: dict[str, Reading]) -> Iterator[PossibleColumn]:
    """Each column that a heading may be, by the phrase of that column which fits it best."""
    said = words(heading)
    for name, reading in readings.items():
        if fitting := list(_fitting_phrases(said, reading)):
            yield PossibleColumn(name, *min(fitting))
        elif not heading.isascii() and key(heading) in SURE.get(name, ()):
            # A heading in Hindi is known only as a whole.
            yield PossibleColumn(name, Fit.SURE, 0)


def _fitting_phrases(said: frozenset[str], reading: Reading) -> Iterator[tuple[Fit, int]]:
    """The fit and the rank of each phrase that fits a heading's words."""
    allowed = _in_usual_spelling(reading.also)
    for rank, phrase in enumerate([*reading.sure, *reading.likely]):
        needed = _in_usual_spelling(phrase.split())
        if not needed or not needed <= said:
            continue
        is_sure_phrase = rank < len(reading.sure)
        other_words = said - needed - allowed
        if not other_words:
            yield Fit.SURE if is_sure_phrase else Fit.LIKELY, rank
        elif is_sure_phrase and not other_words & _KNOWN_WORDS:
            yield Fit.STRANGE_WORD, rank


def _in_usual_spelling(written: Iterable[str]) -> set[str]:
    return {_USUAL_SPELLING.get(word, word) for word in written}
