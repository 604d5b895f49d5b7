"""Lines of YAML with comments, which no YAML library writes."""

import json
import re
from dataclasses import dataclass

from almcheck.intake.settings import UNDECIDED
from almcheck.model.notation import words

_PLAIN = re.compile(r"(?!(?:null|true|false)$)[^\W\d][\w./ -]*(?<! )|\.\.?/[\w./-]+", re.I)
_COMMENT_COLUMN = 44


@dataclass(frozen=True)
class YamlLine:
    """A key and its value, already written as YAML. A line to `check` holds a guess; one that is `off` is a comment."""

    depth: int
    key: str
    value: str = ""
    comment: str = ""
    check: bool = False
    off: bool = False

    @property
    def undecided(self) -> bool:
        return self.value == UNDECIDED and not self.off

    def __str__(self) -> str:
        text = f"{'  ' * self.depth}{'# ' * self.off}{self.key}: {self.value}".rstrip()
        comment = printable(("CHECK: " if self.check else "") + self.comment)
        return f"{text:<{_COMMENT_COLUMN}} # {comment}" if comment else text


def printable(text: str) -> str:
    return words.printable(text.replace("\n", " "))


def quoted(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(char if char.isprintable() else f"\\U{ord(char):08x}" for char in escaped)
