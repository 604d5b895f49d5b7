"""What a heading may mean, from its words, however a system shortens or joins them.

A heading fits a column if it has all the words of one of its phrases, and no known word that the column does not allow:
"interest outstanding" is no amount, because "interest" is known. A word that is not known only makes the fit doubtful.
"""

import re
from collections.abc import Iterator
from enum import IntEnum
from functools import cache

from almcheck.intake.usual_names import SURE
from almcheck.model.notation.words import key, tidy
from almcheck.model.resources import TEMPLATES
from almcheck.model.yamlfile import Strict, read_yaml

_UNIT = re.compile(r"\((?:rs\.?|₹|inr)? ?(?:in )?(?:crs?|'?000s?)\.?\)|(?:\b(?:in|rs|inr)|₹)[._ ]*crs?\b")
_AS_ON = re.compile(r"\bas (?:on|at|of)\b.*|\b[0-9]{1,2}[-./ ](?:[0-9]{1,2}|[a-z]{3,9})[-./ ][0-9]{2,4}\b")
_SHORTEST_JOINED = 5


class Fit(IntEnum):
    OWN_NAME = 0
    SURE = 1
    LIKELY = 2
    STRANGE_WORD = 3


class Reading(Strict):
    sure: list[str]
    likely: list[str] = []
    also: list[str] = []


class _Lists(Strict):
    spellings: dict[str, list[str]]
    other: list[str]
    silent: frozenset[str]
    contracts: dict[str, Reading]
    ledger: dict[str, Reading]
    schedule: dict[str, Reading]
    discounted: list[str]
    other_party: list[str]
    part_of_a_loan: frozenset[str]
    prices: frozenset[str]
    beside_a_creditor: frozenset[str]
    beside_a_name: list[str]


_LISTS = read_yaml(TEMPLATES / "init" / "headings.yaml", "headings.yaml").parse(_Lists)
READINGS, LEDGER_READINGS, SCHEDULE_READINGS = _LISTS.contracts, _LISTS.ledger, _LISTS.schedule
DISCOUNTED = _LISTS.discounted
_EVERY_READING = (*READINGS.values(), *LEDGER_READINGS.values(), *SCHEDULE_READINGS.values())
_PHRASES = [phrase for one in _EVERY_READING for phrase in (*one.sure, *one.likely, *one.also)]
_WORDS = {word: word for text in (*_PHRASES, *_LISTS.other, *_LISTS.silent) for word in text.split()}
_WORDS |= {spelling: word for word, others in _LISTS.spellings.items() for spelling in (word, *others)}
_KNOWN = frozenset(_WORDS.values())


def reading_of(column: str) -> Reading:
    """A column that is not listed, such as a rulebook's own, is known by the words of its name."""
    return READINGS.get(column) or Reading(sure=[" ".join(words(column))], also=_LISTS.beside_a_name)


@cache
def words(heading: str) -> frozenset[str]:
    """`BAL_TENURE`, `BalTenure` and `BALTENURE` all give balance and tenure. Units and dates are left out."""
    text = re.sub(r"(?<=[a-z]{2})(?=[A-Z])", " ", tidy(heading)[:200]).lower().replace("_", " ")
    text = re.sub(r"\b([aogp])[/.]([csl])\b", r"\1\2", _AS_ON.sub("", _UNIT.sub("", text))).replace("%", " percent ")
    return frozenset(word for run in re.findall(r"1st|[^\W\d]+|[0-9]+", text) for word in _parted(run)) - _LISTS.silent


@cache
def _parted(run: str) -> tuple[str, ...]:
    """Known words that were written without spaces, in as few parts as can be; or else the run as it is."""
    if run in _WORDS or len(run) < _SHORTEST_JOINED:
        return (_WORDS.get(run, run),)
    best: dict[int, tuple[str, ...]] = {0: ()}
    for end in range(2, len(run) + 1):
        ways = [(*best[at], _WORDS[run[at:end]]) for at in best if at < end - 1 and run[at:end] in _WORDS]
        if ways:
            best[end] = min(ways, key=len)
    return best.get(len(run), (run,))


def is_anothers_part(heading: str) -> bool:
    """Such as "Assigned %" or "Co-lender share"."""
    said = words(heading)
    names_another = any(words(phrase) <= said for phrase in _LISTS.other_party)
    return names_another and bool(said & _LISTS.part_of_a_loan) and not said & _LISTS.prices


def names_creditor(heading: str, creditor: str) -> bool:
    """With "lender": "Name of lender" does, and "Co-lender" and "Previous lender" do not."""
    said = words(heading)
    return creditor in said and said - {creditor} <= _LISTS.beside_a_creditor


def fits(heading: str, readings: dict[str, Reading]) -> Iterator[tuple[str, Fit, int]]:
    """Each column that a heading may be, how well it fits, and the place of the phrase among the column's."""
    said = words(heading)
    for name, reading in readings.items():
        found = []
        phrases = [(Fit.SURE, phrase) for phrase in reading.sure] + [(Fit.LIKELY, one) for one in reading.likely]
        for place, (fit, phrase) in enumerate(phrases):
            needed = {_WORDS.get(word, word) for word in phrase.split()}
            rest = said - needed - {_WORDS.get(word, word) for word in reading.also}
            if needed and needed <= said and not rest & _KNOWN and not (rest and fit is Fit.LIKELY):
                found.append((Fit.STRANGE_WORD if rest else fit, place))
        if found:
            yield name, *min(found)
        elif not heading.isascii() and key(heading) in SURE.get(name, ()):
            yield name, Fit.SURE, 0
