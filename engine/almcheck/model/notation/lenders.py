"""Whether two books name the same lender, as people write its name from one month to the next."""

import re

from almcheck.model.notation.words import key

_IN_FULL = {"pvt": "private", "co": "company", "corp": "corporation"}
_LIMITED = ("limited", "ltd", "लिमिटेड", "लि")


def is_same_lender(name: str, other: str) -> bool:
    """Case, spaces and punctuation do not count. Nor does a closing "Limited" or "Ltd", or an opening "The"."""
    return _essence(name) == _essence(other)


def _essence(name: str) -> str:
    words = [key(word) for word in re.split(r"[\s.,()-]+", name.replace("&", " and ")) if key(word)]
    if len(words) > 1 and words[-1] in _LIMITED:
        words.pop()
    if len(words) > 1 and words[0] == "the":
        words.pop(0)
    return "".join(_IN_FULL.get(word, word) for word in words)
