"""Makes a message again with some of its values changed. It goes by the names of the blanks, never by the wording."""

from collections.abc import Callable

from almcheck.model.messages import Joined, Message, Recased


def with_blank_changed(text: str, blank: str, change: Callable[[str], str]) -> str:
    """Changes whatever fills the blank of this name, at any depth. A plain string has no blanks, and stays as it is."""

    def within(part: str) -> str:
        return with_blank_changed(part, blank, change)

    if isinstance(text, Joined):
        return Joined(map(within, text.pieces), text.separator)
    if isinstance(text, Recased):
        return Recased(within(text.text), capital=text.capital)
    if not isinstance(text, Message) or not text.values:
        return text
    values = {}
    for name, value in text.values.items():
        if isinstance(value, str):
            value = change(value) if name == blank else within(value)
        values[name] = value
    return type(text)(text.template, **values)
