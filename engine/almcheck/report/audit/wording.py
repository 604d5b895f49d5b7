"""Turns the messages of the audit report into the text that is set, in the reader's language."""

from collections.abc import Callable, Iterable
from typing import Self

from almcheck.model.messages import Style, Text
from almcheck.model.results import Results
from almcheck.model.wording import unbroken
from almcheck.report.figures import inert
from almcheck.report.labels import account_in_words
from almcheck.report.plain_words import plain_words

# The packaged font has none of these.
_SPELT = str.maketrans({"→": "->", "≤": "<=", "≥": ">="})


class AsWritten(Text):
    """A user's own text within a message. No word of it is taken for an id. A message is still worded."""

    text: str

    def __new__(cls, text: str) -> Self:
        return cls._made_from(text=text)

    def worded(self, style: Style) -> str:
        return style.say(self.text) if isinstance(self.text, Text) else self.text

    def parts(self) -> Iterable[object]:
        return (self.text,)


class InBothLanguages(Text):
    """A title. As in the other reports, its Hindi has the English beside it."""

    text: Text
    between: str

    def __new__(cls, text: Text, between: str = " / ") -> Self:
        return cls._made_from(text=text, between=between)

    def worded(self, style: Style) -> str:
        return self.between.join(dict.fromkeys([style.say(self.text), str(self.text)]))

    def parts(self) -> Iterable[object]:
        return (self.text,)


class AccountName(AsWritten):
    """An account's number. A row that has none goes by its place, or by its line of the ledger."""

    def worded(self, style: Style) -> str:
        return style.say(account_in_words(self.text) or AsWritten(self.text))


def speaker(results: Results, lang: str) -> Callable[[str], str]:
    """A plain string is the user's own. It keeps its line breaks, and its control characters are spelt out."""
    words = plain_words(results, lang)

    def say(text: str) -> str:
        said = words.as_written(text)
        if isinstance(text, Text):
            said = said.translate(_SPELT)
        return "\n".join(unbroken(inert(line)) for line in said.strip().splitlines())

    return say
