"""How much of each table the paper has room for, and how it owns up to the rest."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self, TypeVar

from almcheck.model.messages import Message, Style, Text
from almcheck.model.wording import listed

_Item = TypeVar("_Item")
# The most letters of a name and of a sentence. They are fewer where tables are down to a row or two.
_LONGEST_NAME = 110
_LONGEST_SENTENCE = 600
_CRAMPED_NAME = 45
_CRAMPED_SENTENCE = 160
_FEWEST_ROWS_UNCRAMPED = 3
_FEWEST_ROWS_WITH_REMARKS = 6


@dataclass(frozen=True)
class Extent:
    """`rows` is the length of an ordinary table. It is None in the workbook, which has everything."""

    rows: int | None

    @property
    def is_whole(self) -> bool:
        return self.rows is None

    @property
    def has_room_for_remarks(self) -> bool:
        """When tables are very short, another row is worth more than the small print under one."""
        return self.rows is None or self.rows >= _FEWEST_ROWS_WITH_REMARKS

    @property
    def longest_name(self) -> int:
        return _CRAMPED_NAME if self._is_cramped else _LONGEST_NAME

    @property
    def _is_cramped(self) -> bool:
        return self.rows is not None and self.rows < _FEWEST_ROWS_UNCRAMPED

    def split(
        self, worst_first: Sequence[_Item], share: float = 1, at_most: int | None = None
    ) -> tuple[list[_Item], list[_Item]]:
        """Those that are shown, and those that are left. `share` is this table's length beside an ordinary one."""
        if self.rows is None:
            return list(worst_first), []
        most = max(1, round(self.rows * share))
        if at_most:
            most = min(most, at_most)
        return list(worst_first[:most]), list(worst_first[most:])

    def name(self, text: str) -> str:
        """A name that stands within a sentence."""
        return text if self.is_whole else Clipped(text, self.longest_name)

    def sentence(self, text: str) -> str:
        """Words that the paper did not write itself, and which may therefore be of any length."""
        letters = _CRAMPED_SENTENCE if self._is_cramped else _LONGEST_SENTENCE
        return text if self.is_whole else Clipped(text, letters)


WHOLE = Extent(None)


class Clipped(Text):
    """Text that is translated first, and then cut short if it is long."""

    text: str
    letters: int

    def __new__(cls, text: str, letters: int) -> Self:
        return cls._made_from(text=text, letters=letters)

    def worded(self, style: Style) -> str:
        return clipped(style.say(self.text) if isinstance(self.text, Text) else self.text, self.letters)

    def parts(self) -> Iterable[object]:
        return (self.text,)


def clipped(text: str, letters: int) -> str:
    """A name loses its middle, because long names often differ only at the end. Cuts fall between words."""
    if len(text) <= letters:
        return text
    if letters > _LONGEST_NAME:
        return f"{text[:letters].rpartition(' ')[0] or text[:letters]} …"
    opening = text[: letters * 3 // 4]
    ending = text[-(letters // 4) :]
    return f"{opening.rpartition(' ')[0] or opening} … {ending.partition(' ')[2] or ending}"


def left_out(what: str, verdicts: Iterable[str] = ()) -> Message:
    """`what` is such as "3 more limits". No breach, and nothing that was not evaluated, goes uncounted."""
    number = Counter(verdicts)
    phrases = {
        "breach": Message("{number} in breach", number=number["breach"]),
        "not_evaluated": Message("{number} not evaluated", number=number["not_evaluated"]),
        "amber": Message("{number} at amber", number=number["amber"]),
        "flag": Message("{number} flagged", number=number["flag"]),
    }
    if among := [phrase for verdict, phrase in phrases.items() if number[verdict]]:
        return Message("Left to the workbook: {what}, with {verdicts}.", what=what, verdicts=listed(among))
    return Message("Left to the workbook: {what}.", what=what)
