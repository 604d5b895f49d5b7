"""The lines of a new alm.yaml. They are written by hand, because YAML libraries do not write comments."""

import json
import re
from dataclasses import dataclass

from almcheck.intake.settings import UNDECIDED
from almcheck.model.notation import words

# What YAML reads as text without quotes: words that are no truth value, or a relative path.
_PLAIN = re.compile(r"(?!(?:null|true|false)$)[^\W\d][\w./ -]*(?<! )|\.\.?/[\w./-]+", re.I)
_COMMENT_COLUMN = 44


@dataclass(frozen=True)
class YamlLine:
    depth: int
    key: str
    # Already written as YAML: see `quoted`.
    value: str = ""
    comment: str = ""
    # Whether it is a guess, which is marked CHECK.
    check: bool = False
    # Whether it is commented out, for the user to switch on.
    off: bool = False

    @property
    def undecided(self) -> bool:
        return self.value == UNDECIDED and not self.off

    def __str__(self) -> str:
        indent = "  " * self.depth
        key = f"# {self.key}" if self.off else self.key
        text = f"{indent}{key}: {self.value}".rstrip()
        comment = printable(f"CHECK: {self.comment}" if self.check else self.comment)
        return f"{text:<{_COMMENT_COLUMN}} # {comment}" if comment else text


def printable(text: str) -> str:
    """On one line, and without control characters."""
    return words.printable(text.replace("\n", " "))


def quoted(text: str) -> str:
    """As a key or a value of YAML: in quotes only if it needs them."""
    if _PLAIN.fullmatch(text):
        return text
    escaped = json.dumps(text, ensure_ascii=False)
    return "".join(char if char.isprintable() else f"\\U{ord(char):08x}" for char in escaped)
