"""The columns that an auditor ticks, and what people write in them."""

from typing import Literal, NamedTuple

from almcheck.model.messages import Message
from almcheck.model.notation.words import is_dash, tidy

Mark = Literal["Y", "N", "n/a", ""]


class Tick(NamedTuple):
    """The column `heading` says whether the column `about` agrees with the documents."""

    heading: str
    about: str
    # What did not agree, if it is marked N.
    subject: str
    question: str


TICKS = (
    Tick("amount agrees", "amount", Message("the amount"), Message("Does the amount agree with the documents?")),
    Tick(
        "dates agree",
        "dates",
        Message("the dates"),
        Message("Do the dates agree, and is none missing, such as that of a put, a call or a reset?"),
    ),
    Tick(
        "terms agree",
        "terms",
        Message("the rate or the terms of repayment"),
        Message("Do the rate and the terms of repayment agree?"),
    ),
    Tick(
        "class agrees",
        "class",
        Message("the classification"),
        Message("Are the head, the asset class and the other facts right?"),
    ),
)

_SPELLINGS: dict[Mark, str] = {
    # In the font Wingdings, ü is a tick and û is a cross.
    "Y": "y|yes|ok|okay|agree|agrees|agreed|tick|ticked|true|✓|✔|☑|✅|√|🗸|ü|हाँ|हां|हा|जी हाँ|जी हां|सही|ठीक|haan",
    # Some people tick with an x. Taking it for an exception is the stricter reading.
    "N": "n|no|not ok|not agreed|disagree|disagrees|differs|exception|x|×|✗|✘|✕|✖|❌|☒|û|नहीं|नही|ना|गलत|ग़लत|nahi|nahin",
    "n/a": "n/a|na|n.a|n a|not applicable|लागू नहीं",
    "": "|☐",
}
_MARKS = {tidy(spelling): mark for mark, spellings in _SPELLINGS.items() for spelling in spellings.split("|")}
# Phones put it after a tick, to have it drawn in colour.
_IN_COLOUR = "\ufe0f"


def read_mark(text: str) -> Mark | None:
    """None if it is unclear. FALSE is so, since a tick box that nobody has touched gives that too."""
    if is_dash(text):
        return ""
    word = tidy(text).replace(_IN_COLOUR, "").lower()
    return _MARKS.get(word.rstrip(".।") or word)
