"""Cleans text that people typed, so that cells, headings and names can be compared wherever they are read."""

import re
import unicodedata
from functools import lru_cache

# What extracts and people put in a cell that has no value.
_NOTHING = re.compile(r"|n\.? ?a\.?|n/a|null|\(null\)|\\n|none|nan|nat|not applicable")
_NOT_A_LETTER_OR_DIGIT = re.compile("[^a-z0-9]+")
# Unicode's categories: of invisible characters, and the first letters of those of letters, marks and numbers.
_INVISIBLE = "Cf"
_PARTS_OF_WORDS = "LMN"
_DASHES = dict.fromkeys(map(ord, "‐‑‒–—―−"), "-")


def tidy(text: str) -> str:
    """With single spaces, ASCII digits and dashes, and no invisible characters.

    A spreadsheet keeps a number as text by writing ="007" or '007. Both become 007.
    """
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_DASHES)
        text = "".join(
            str(unicodedata.decimal(char)) if char.isdecimal() else char
            for char in text
            if unicodedata.category(char) != _INVISIBLE
        )
    text = " ".join(text.split())
    if text.startswith('="') and text.endswith('"'):
        return text[2:-1].strip()
    return text[1:].removesuffix("'") if text.startswith("'") else text


def is_blank(text: str) -> bool:
    return says_nothing(text) or is_dash(text)


@lru_cache(maxsize=4096)
def key(text: str) -> str:
    """What is left of a name when case, spacing and punctuation are ignored: `Balance O/S` is `balanceos`."""
    if text.isascii():
        return _NOT_A_LETTER_OR_DIGIT.sub("", text.lower())
    return "".join(char for char in tidy(text).casefold() if unicodedata.category(char)[0] in _PARTS_OF_WORDS)


def printable(text: str) -> str:
    return "".join(filter(str.isprintable, text))


def says_nothing(text: str) -> bool:
    """Whether it is empty, or a word such as N/A or NULL."""
    return _NOTHING.fullmatch(tidy(text).lower()) is not None


def is_dash(text: str) -> bool:
    return set(tidy(text)) == {"-"}


def has_digits(text: str) -> bool:
    return any(map(str.isdigit, text))
