"""Cuts overlong text down to what a page or a cell can hold. results.json and the trail keep it whole.

The time to break a word across lines grows with the square of its length, and a cell of Excel holds 32,767 letters.
"""

import re
import zlib
from typing import Any, TypeVar

from pydantic import BaseModel

M = TypeVar("M", bound=BaseModel)
LONGEST_WORD, LONGEST_NAME, LONGEST_TEXT = 160, 300, 3000
# Fields that are set in large type or in narrow columns.
_NAMES = frozenset({"id", "name", "label", "title", "file", "sheet", "column", "notice"})
# Only these spaces let a line break.
_LONG_WORD = re.compile(rf"(?<![^ \n])[^ \n]{{{LONGEST_WORD + 1},}}")


def abridged(results: M) -> M:
    found: M = _within(results, LONGEST_TEXT)
    return found


def shortened(text: str, longest: int = LONGEST_TEXT) -> str:
    if len(text) <= LONGEST_WORD:
        return text
    text = _LONG_WORD.sub(lambda word: _cut(word[0], LONGEST_WORD // 2), text)
    return text if len(text) <= longest else _cut(text, longest * 2 // 3, " ")


def _cut(text: str, kept: int, space: str = "") -> str:
    """Both ends stay. The checksum tells apart two ids that differ only in the middle."""
    checksum = zlib.crc32(text.encode("utf-8", "backslashreplace"))
    mark = f"[…{len(text) - kept:,}-letters-cut-{checksum:08x}…]"
    return space.join([text[: kept - kept // 4], mark, text[-(kept // 4) :]])


def _within(value: Any, longest: int) -> Any:
    if isinstance(value, str):
        return shortened(value, longest)
    if isinstance(value, BaseModel):
        fields = {name: _within(one, LONGEST_NAME if name in _NAMES else LONGEST_TEXT) for name, one in value}
        return value.model_copy(update=fields)
    if isinstance(value, dict):
        return {_within(key, longest): _within(one, longest) for key, one in value.items()}
    if isinstance(value, list):
        return [_within(one, longest) for one in value]
    return value
