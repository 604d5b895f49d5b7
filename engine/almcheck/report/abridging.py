"""Cuts overlong text down to what a page or a cell can hold. results.json and the trail keep it whole.

Every format abridges the results before it draws them. The time to break a word across lines grows with the square of
its length, and a cell of Excel holds 32,767 letters.
"""

import re
import zlib
from collections.abc import Iterable
from typing import Any, Self, TypeVar

from pydantic import BaseModel

from almcheck.model.messages import Style, Text

_Model = TypeVar("_Model", bound=BaseModel)
LONGEST_WORD = 160
LONGEST_NAME = 300
LONGEST_TEXT = 3000

# Fields that are set in large type or in narrow columns.
_NAMES = frozenset({"id", "name", "label", "title", "file", "sheet", "column", "notice"})
# Only these spaces let a line break.
_LONG_WORD = re.compile(rf"(?<![^ \n])[^ \n]{{{LONGEST_WORD + 1},}}")


def abridged(results: _Model) -> _Model:
    """A copy in which every overlong text is shortened."""
    copy: _Model = _within(results, LONGEST_TEXT)
    return copy


def shortened(text: str, longest: int = LONGEST_TEXT) -> str:
    """A message stays a message."""
    if len(text) <= LONGEST_WORD:
        return text
    short = _LONG_WORD.sub(lambda word: _cut(word[0], LONGEST_WORD // 2), text)
    if len(short) > longest:
        short = _cut(short, longest * 2 // 3, " ")
    if short == text:
        return text
    return _Shortened(text, longest) if isinstance(text, Text) else short


class _Shortened(Text):
    """An overlong message, which is cut after it has been worded."""

    whole: Text
    longest: int

    def __new__(cls, whole: Text, longest: int) -> Self:
        return cls._made_from(whole=whole, longest=longest)

    def worded(self, style: Style) -> str:
        return shortened(str(style.say(self.whole)), self.longest)

    def parts(self) -> Iterable[object]:
        return (self.whole,)


def _cut(text: str, kept: int, space: str = "") -> str:
    """Both ends stay. The checksum tells apart two ids that differ only in the middle."""
    checksum = zlib.crc32(text.encode("utf-8", "backslashreplace"))
    mark = f"[…{len(text) - kept:,}-letters-cut-{checksum:08x}…]"
    return space.join([text[: kept - kept // 4], mark, text[-(kept // 4) :]])


def _within(value: Any, longest: int) -> Any:
    """Shortens the text in a value of any shape."""
    if isinstance(value, str):
        return shortened(value, longest)
    if isinstance(value, BaseModel):
        fields = {name: _within(field, LONGEST_NAME if name in _NAMES else LONGEST_TEXT) for name, field in value}
        return value.model_copy(update=fields)
    if isinstance(value, dict):
        return {_within(key, longest): _within(entry, longest) for key, entry in value.items()}
    if isinstance(value, list):
        return [_within(entry, longest) for entry in value]
    return value
