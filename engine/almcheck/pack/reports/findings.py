"""The two ways in which a report can fail its test."""

_LONGEST = 80


class Differs(Exception):
    """The report does not say what the results say."""


class Unsure(Exception):
    """The report may be honest, but that cannot be shown here."""


def quoted(text: object) -> str:
    words = " ".join(str(text).split())
    return f"“{words[:_LONGEST]}{'…' * (len(words) > _LONGEST)}”" if words else "nothing"
