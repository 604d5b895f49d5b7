"""What the name of a filed table's row says: its numbering, its words, and its role in the table.

    "(ii) Term deposits"  is numbered (ii), has the words {term, deposit}, and is a line
    "Total outflows (A)"  is the total of the liabilities' side

Every kind of filed table parses its names here. Which of the rulebook's lines a name means is decided elsewhere.
"""

import re
from functools import lru_cache
from typing import Literal, NamedTuple

from almcheck.model.notation.words import tidy
from almcheck.rulebook.forms import Side

# A `heading` names a side, a `memo` is not counted, and `running` is the running total of one side.
Role = Literal["line", "heading", "total", "subtotal", "memo", "gap", "running_gap", "running", "ratio"]
WordSet = frozenset[str]

_MARK = r"\d{1,2}|[ivx]{1,5}|[IVX]{1,4}|[A-Za-z]"
_ONE_MARK = re.compile(
    r"("
    r"(?:\d{1,2}|[ivx]{1,5})(?:\.\d{1,2})+\.? "  # 2.1
    rf"|\((?:{_MARK})\)\.?"  # (ii)
    rf"|(?:{_MARK})(?:[.)](?![\d]|[A-Za-z]\.)| -(?= )|(?= [^&%a-z])|$)"  # "a)", "B -", or the A of "A Outflows"
    r"|\d{1,2}(?= )"
    r")\s*"
)
# As in "2 (iii) (a) Deposits".
_SEVERAL_MARKS = re.compile(
    r"((?:\d{1,2}[A-Z]?|[A-H]|[ivx]{1,6})\.?)? ?((?:\(\w{1,5}\)\.? ?)*(?:[a-h]\b\.?)?)(?: ([ivx]+))? (?=\S)"
)
_FILLERS = {"and", "of", "the", "from", "with", "in", "on", "for", "to", "at", "a", "specify", "please", "gross", "net"}
_SPELT_OUT = {
    "npa": ("non", "performing", "loan"),
    "gnpa": ("non", "performing", "loan"),
    "obs": ("off", "balance", "sheet"),
    "nonperforming": ("non", "performing"),
}
_SIDE_OF_WORD: dict[str, Side] = {
    "outflow": "liability",
    "liability": "liability",
    "rsl": "liability",
    "inflow": "asset",
    "asset": "asset",
    "rsa": "asset",
}
# An undrawn credit limit is a line. These words tell a limit on the gap from it.
_OF_A_LIMIT = {"board", "internal", "regulatory", "gap", "mismatch", "cumulative"}
# Words that may stand in the name of a whole side, as in "Total rate sensitive assets".
_OF_A_SIDE = {"total", "grand", "cash", "rate", "interest", "sensitive", "equity", "capital", "cumulative"}
_CUMULATIVE = {"cumulative", "cum", "cumm", "cummulative"}
_EARLIER_YEAR = re.compile(r"\W*(?:previous|prior|last) year\b|\W*p\.?y\W*$", re.I)


class Numbered(NamedTuple):
    """`number` is empty where the label has none."""

    number: str
    name: str


def split_label(label: str, *, several_marks: bool = False) -> Numbered:
    """A statement's rows bear one mark each. A worksheet's may bear several, which then make one number."""
    numbering = _SEVERAL_MARKS.match(label) if several_marks else None
    numbering = numbering or _ONE_MARK.match(label)
    if not numbering:
        return Numbered("", label)
    return Numbered(numbering[0].strip(), label[numbering.end() :])


@lru_cache(maxsize=4096)
def words(name: str, *, bracketed: bool = False) -> WordSet:
    """In lower case and the singular, without small words. What stands in brackets is left out unless asked for."""
    text = tidy(name).casefold()
    if not bracketed:
        text = re.sub(r"[(\[].*?[)\]]", " ", text)
    text = re.sub(r"\b(in|out)[ -]flow", r"\1flow", text)
    text = re.sub(r"loans? (and|&) advances?", "advances", text)
    found: set[str] = set()
    for word in re.findall(r"[a-z]+", text):
        if word not in _FILLERS:
            singular = word if word in _SPELT_OUT else re.sub(r"ies$", "y", word).removesuffix("s")
            found.update(_SPELT_OUT.get(singular, [singular]))
    return frozenset(word for word in found if len(word) > 1)


def role_of(name: str) -> tuple[Role, Side | None]:
    """The row's role, and the side that it names if it is a side's heading or total."""
    said = words(name)
    text = name.casefold()
    is_cumulative = bool(said & _CUMULATIVE)
    if _is_memorandum(said, text):
        return "memo", None
    if _is_ratio(said, text):
        return "ratio", None
    if _is_gap(said, text):
        return ("running_gap" if is_cumulative else "gap"), None
    side = _side_named(said)
    if side and is_cumulative:
        return "running", side
    if side and said <= _OF_A_SIDE | set(_SIDE_OF_WORD):
        return ("total" if "total" in said else "heading"), side
    if said & {"total", "subtotal"}:
        return "subtotal", None
    return "line", None


def names_an_earlier_year(label: str) -> bool:
    return _EARLIER_YEAR.match(label) is not None


def _side_named(said: WordSet) -> Side | None:
    sides = {_SIDE_OF_WORD[word] for word in said if word in _SIDE_OF_WORD}
    return sides.pop() if len(sides) == 1 else None


def _is_memorandum(said: WordSet, text: str) -> bool:
    """A limit that is printed for reference, or an "of which" row."""
    if "limit" in said and (said == {"limit"} or said & _OF_A_LIMIT or "%" in text):
        return True
    return bool(said & {"tolerance", "prudential"} or re.match(r"\W*(of which|o/w|memo)", text))


def _is_ratio(said: WordSet, text: str) -> bool:
    if not re.search(r"%|per ?cent|ratio\b", text):
        return False
    return bool(said & {"gap", "mismatch", "ratio"} or re.search(r"\bas\b|^%", text))


def _is_gap(said: WordSet, text: str) -> bool:
    # "mismatche" is what `words` makes of "mismatches".
    return bool(said & {"gap", "mismatch", "mismatche"} or re.match(r"(cumulative )?net (cash ?)?(in|out)?flow", text))
