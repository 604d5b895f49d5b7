"""Looks for the rulebook's `policy_words` in a text, and parts a text into sentences."""

import re
from collections.abc import Iterable
from functools import cache

_BETWEEN_WORDS = r"[\W_]{0,4}"
_SENTENCE_END = re.compile(
    r"(?<=[.?।])(?<!\bRs\.)(?<!\bNo\.)(?<!\bviz\.)(?<!\.[a-z]\.)(?<!\bM[a-z]{2}\.)(?<!\bDy\.) (?=[A-Z(])"
)


def pattern_of(terms: Iterable[str]) -> re.Pattern[str]:
    return _compiled(tuple(terms))


@cache
def _compiled(terms: tuple[str, ...]) -> re.Pattern[str]:
    """The longest comes first, so that "other short-term liabilities" is found whole."""
    spellings = [_BETWEEN_WORDS.join(map(_word, term.split())) for term in sorted(terms, key=len, reverse=True)]
    return re.compile(rf"(?<!\w)(?:{'|'.join(spellings) or '(?!)'})(?!\w)", re.IGNORECASE)


def _word(word: str) -> str:
    return re.escape(word).replace(r"\*", r"\w*") + "s?"


def has(text: str, *kinds: Iterable[str]) -> bool:
    return any(pattern_of(terms).search(text) for terms in kinds)


def last_at(text: str, *kinds: Iterable[str]) -> int:
    """Where the last of these terms ends, or -1."""
    return max((found.end() for terms in kinds for found in pattern_of(terms).finditer(text)), default=-1)


def named_in(text: str, terms_by_name: dict[str, list[str]]) -> list[str]:
    """The names whose terms the text has, in its order. A term within a longer one does not count."""
    spans = [
        (found.start(), -found.end(), name)
        for name, terms in terms_by_name.items()
        for found in pattern_of(terms).finditer(text)
    ]
    names = []
    reached = 0
    for start, negative_end, name in sorted(spans):
        if start >= reached:
            names.append(name)
            reached = -negative_end
    return names


def sentences_of(text: str) -> list[str]:
    sentences: list[str] = []
    for piece in _SENTENCE_END.split(text):
        # A clause's number ends in a full stop too.
        if sentences and len(sentences[-1]) < 8:
            sentences[-1] += f" {piece}"
        else:
            sentences.append(piece)
    return sentences
