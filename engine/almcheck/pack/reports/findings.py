"""The two ways in which a report can fail its test. Each carries a message that gives the reason."""

from almcheck.model.messages import Message

_MOST_LETTERS_QUOTED = 80


class _Finding(Exception):
    def __init__(self, reason: str) -> None:
        super().__init__(reason)
        self.reason = reason


class Differs(_Finding):
    """The report does not say what the results say."""


class Unsure(_Finding):
    """The report may be honest, but that cannot be shown here."""


def quoted(text: object) -> str:
    """Words from a report, short and on one line."""
    words = " ".join(str(text).split())
    if not words:
        return Message("nothing")
    if len(words) > _MOST_LETTERS_QUOTED:
        words = words[:_MOST_LETTERS_QUOTED] + "…"
    return f"“{words}”"
