"""One row of page one's table."""

from typing import NamedTuple

from almcheck.model.messages import Message

TO_NOTE = Message("To note.")


class Matter(NamedTuple):
    # A verdict, or a label.
    name: str
    shows: str
    to_decide: str
