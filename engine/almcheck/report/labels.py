"""Small helpers with which the sections make titles and labels that a Hindi report can translate."""

import re
from collections.abc import Iterable
from typing import Literal, Self

from almcheck.model.messages import Message, RulebookWords, Style, Text
from almcheck.model.results.base import Account
from almcheck.model.wording import titled

SIDES = {
    "assets": Message("Assets"),
    "liabilities": Message("Liabilities"),
    "inflows": Message("Inflows"),
    "outflows": Message("Outflows"),
}
BOUNDS = {"at_most": Message("at most"), "at_least": Message("at least")}
_FILE_AND_ROW = re.compile(r"(?P<file>[^:]+\.[a-zA-Z]{3,4}):(?P<row>\d+)")
_LEDGER_LINE = re.compile(r"ledger:(?P<name>[^:]+)(?::.*)?")


def translatable(text: str) -> Text:
    """The results may hold a rulebook's words as a plain string, which a message would take for a user's own text."""
    return text if isinstance(text, Text) else RulebookWords(text)


def label_of_key(key: str) -> Text:
    """A key of the results as a label: rate_sensitivity gives "Rate sensitivity"."""
    return SIDES.get(key) or RulebookWords(key.replace("_", " ").capitalize())


def qualified(title: str, qualifier: str) -> Text:
    """As in "Statement of interest rate sensitivity: USD"."""
    return titled(translatable(title), translatable(qualifier))


def in_lower_case(label: str) -> Text:
    """For a label that stands inside a sentence."""
    return _Edited(translatable(label), "lower")


def without_full_stop(sentence: str) -> Text:
    return _Edited(sentence, "unstopped")


class _Edited(Text):
    """Text that is translated first, and edited afterwards."""

    text: str
    edit: Literal["lower", "unstopped"]

    def __new__(cls, text: str, edit: Literal["lower", "unstopped"]) -> Self:
        return cls._made_from(text=text, edit=edit)

    def worded(self, style: Style) -> str:
        said = style.say(self.text)
        return said.lower() if self.edit == "lower" else said.rstrip(".।")

    def parts(self) -> Iterable[object]:
        return (self.text,)


def place_of(account: Account) -> Message:
    return Message("{file}, row {row}", file=account.file, row=account.row)


def account_in_words(account_id: str) -> Message | None:
    """For an id that almcheck made up, such as loans.csv:7 or ledger:reserves. None for the lender's own."""
    if place := _FILE_AND_ROW.fullmatch(account_id):
        return Message("row {row} of {file}", file=place["file"], row=place["row"])
    if line := _LEDGER_LINE.fullmatch(account_id):
        return Message("the ledger's “{line}”", line=line["name"].replace("_", " "))
    return None
