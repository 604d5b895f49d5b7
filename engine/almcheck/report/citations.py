"""Short citations for a table of checks. Page one and the tables of limits and passes use them.

A citation is a reference, and is not translated. Its form is "text, paragraph", and semicolons part several:

    ALM Directions, para 23; ALM Directions, para 31
"""

from collections import Counter
from collections.abc import Sequence

from almcheck.model.messages import Joined, Message
from almcheck.model.results.base import Check
from almcheck.report.limits import is_board_limit


class Sources:
    """The text that most of a table's checks cite is named once, in a note under the table."""

    def __init__(self, checks: Sequence[Check]) -> None:
        times_cited = Counter(text for text, paragraph in map(_text_and_paragraph, checks) if paragraph)
        self._usual_text = next((text for text, count in times_cited.most_common(1) if count > 1), None)
        self.notes: list[str] = []
        if self._usual_text:
            self.notes.append(Message("Where no text is named, it is {text}.", text=self._usual_text))

    def of(self, check: Check) -> str:
        text, paragraph = _text_and_paragraph(check)
        if paragraph and text == self._usual_text:
            return paragraph
        if isinstance(check.citation, Joined) and text == check.citation.pieces[0] and not paragraph:
            # It names no text, as with almcheck's own checks, and so it stays a message.
            return check.citation.pieces[0]
        return f"{text}, {paragraph}".rstrip(", ")


def without_text_of(other: str, citation: str) -> str:
    """Only the paragraph, if `citation` is of the same text as the `other` citation."""
    text = other.partition(", ")[0]
    return citation.removeprefix(f"{text}, ") if citation.startswith(f"{text}, ") else citation


def _text_and_paragraph(check: Check) -> tuple[str, str]:
    """Of the first text that it cites. A Board's limit cites its policy first, and that is passed over if it can be."""
    cited = check.citation.split("; ")
    first = cited[1] if is_board_limit(check) and len(cited) > 1 else cited[0]
    text, _, paragraph = first.partition(", ")
    return text, paragraph
