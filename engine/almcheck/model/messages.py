"""Sentences kept as data: a template, and the values that fill it.

    Message("Inflows up to {bucket} fall short by {shortfall}.", bucket="1 month", shortfall=in_rupees(gap))

A message is a string that reads in English, so a program can print it as it stands. It also remembers its template and
its values, so a report can word it again in Hindi or in crore, and the page can link a setting to its control.

Any ordinary string operation, an f-string included, gives plain English and forgets the rest. So messages are put
together with `Message`, `sentences` and `joined`. What a message is about is asked of its values, never of its wording.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from datetime import date
from decimal import Decimal
from typing import Any, Literal, Self, TypeVar

from almcheck.model.numerals import CRORE, grouped

# Where a setting is given: in alm.yaml, in the policy, or in one file's own entry of alm.yaml.
Scope = Literal["alm", "policy", "file"]
_Kind = TypeVar("_Kind", bound="Text")


class Style:
    """How messages are worded. This one gives the English of results.json; a report or the page overrides parts."""

    # Who reads it: one who edits files, one who works on the page, or one who has only a printed report.
    reader: Literal["files", "page", "print"] = "files"

    def sentence(self, template: str) -> str:
        return template

    def plural(self, singular: str, plural: str, count: int, form: str = "") -> str:
        """`form` is a grammatical form that a translation asks for. English has none."""
        return singular if count == 1 else plural

    def rupees(self, figure: Rupees) -> str:
        return figure.as_written(self)

    def setting(self, setting: Setting) -> str:
        if not setting.names_file:
            return self.say(setting.written)
        file = "policy.yaml" if setting.scope == "policy" else "alm.yaml"
        return self.say(Message("{setting} in {file}", setting=setting.written, file=file))

    def term(self, word: str) -> str:
        return self.verbatim(word)

    def verbatim(self, text: str) -> str:
        """Text that is never translated, such as a user's own."""
        return text

    def say(self, text: object) -> str:
        return text.worded(self) if isinstance(text, Text) else self.verbatim(str(text))


class _English(Style):
    def say(self, text: object) -> str:
        """A message already reads in English, so its parts need not be worded again."""
        return str(text)


ENGLISH = _English()


class Text(str):
    """English text that remembers what it was made from."""

    @classmethod
    def _made_from(cls, **fields: Any) -> Self:
        draft = str.__new__(cls)
        vars(draft).update(fields)
        text = str.__new__(cls, draft.worded(ENGLISH))
        vars(text).update(fields)
        return text

    def worded(self, style: Style) -> str:
        raise NotImplementedError

    def parts(self) -> Iterable[object]:
        """The values that stand directly within it."""
        return ()

    def __reduce__(self) -> tuple[Any, ...]:
        """So that it can be copied, and passed between processes."""
        return str.__new__, (type(self), str.__str__(self)), vars(self)


class Message(Text):
    """A sentence, or a phrase that can stand alone. The template is a literal, so that it is found and translated."""

    template: str
    values: Mapping[str, str | int]

    def __new__(cls, template: str, /, **values: object) -> Self:
        kept = _kept(values)
        # A run makes thousands, so their English is made directly and not through a style.
        english = template.format_map(kept) if kept or cls is Message else template
        message = str.__new__(cls, english)
        message.template = template
        message.values = kept
        return message

    def worded(self, style: Style) -> str:
        return _filled(style.sentence(self.template), self.values, style)

    def parts(self) -> Iterable[object]:
        return self.values.values()


class RulebookWords(Message):
    """Words that a rulebook supplies: a label, a title or a sentence. Braces mean nothing unless there are values."""

    def worded(self, style: Style) -> str:
        return super().worded(style) if self.values else style.sentence(self.template)


class Plural(Text):
    """A message whose wording depends on a number, for which `{count}` stands."""

    singular: str
    plural: str
    number: int
    values: Mapping[str, str | int]

    def __new__(cls, singular: str, plural: str, number: int, /, **values: object) -> Self:
        return cls._made_from(singular=singular, plural=plural, number=int(number), values=_kept(values))

    def worded(self, style: Style, form: str = "") -> str:
        template = style.plural(self.singular, self.plural, self.number, form)
        return _filled(template, {"count": grouped(self.number, 0), **self.values}, style)

    def parts(self) -> Iterable[object]:
        return self.values.values()


class Rupees(Text):
    """An amount. Unless it is `exact`, it is written in crore from a crore upwards."""

    amount: Decimal
    exact: bool

    def __new__(cls, amount: Decimal | int, *, exact: bool = False) -> Self:
        return cls._made_from(amount=Decimal(amount), exact=exact)

    @property
    def is_in_crore(self) -> bool:
        return not self.exact and abs(self.amount) >= CRORE

    def worded(self, style: Style) -> str:
        return style.rupees(self)

    def as_written(self, style: Style) -> str:
        size = abs(self.amount)
        if self.is_in_crore:
            written = Message("Rs {figure} crore", figure=grouped(size / CRORE))
        else:
            written = Message("Rs {figure}", figure=grouped(size))
        return style.say(Message("minus {amount}", amount=written) if self.amount < 0 else written)


class LongDate(Text):
    """A day, written as 30 September 2026."""

    day: date

    def __new__(cls, day: date) -> Self:
        return cls._made_from(day=day)

    def worded(self, style: Style) -> str:
        return f"{self.day.day} {style.say(MONTHS[self.day.month - 1])} {self.day.year}"


class Setting(Text):
    """Something that the user can set. The command line prints it as `written`, and the page links to its control.

    `key` is its path, such as fx.USD. Unless `written` says otherwise, it is printed as that path in backquotes.
    """

    key: str
    written: str
    scope: Scope
    names_file: bool
    # What to set it to, where the remedy says. `written` has it too, as YAML.
    value: str

    def __new__(cls, key: str, written: str | None = None, scope: Scope = "alm") -> Self:
        return cls._made_from(key=key, written=written or f"`{key}`", scope=scope, names_file=False, value="")

    def worded(self, style: Style) -> str:
        return style.setting(self)

    def in_its_file(self) -> Setting:
        """As in "`net_worth` in alm.yaml". The page, which has a control for it, leaves the file out."""
        return self._made_from(**vars(self) | {"names_file": True})

    def set_to(self, value: str) -> Setting:
        return self._made_from(**vars(self) | {"value": value})


class Term(Text):
    """A word as the files spell it, such as the choice equal_principal. The page calls it by its label."""

    word: str

    def __new__(cls, word: str) -> Self:
        return cls._made_from(word=str(word))

    def worded(self, style: Style) -> str:
        return style.term(self.word)

    def parts(self) -> Iterable[object]:
        return (self.word,)


class WithPageWording(Text):
    """Advice that speaks of editing a file, with other words for the page, which has a control for it.

    A printed report takes the page's words. If those speak of the page or of its steps, give it `in_print`.
    """

    text: str
    on_page: str
    in_print: str

    def __new__(cls, text: str, *, on_page: str, in_print: str = "") -> Self:
        return cls._made_from(text=text, on_page=on_page, in_print=in_print)

    def worded(self, style: Style) -> str:
        by_reader = {"files": self.text, "page": self.on_page, "print": self.in_print or self.on_page}
        return style.say(by_reader[style.reader])

    def parts(self) -> Iterable[object]:
        return (self.text,) if self.on_page is self.text else (self.text, self.on_page)


class Joined(Text):
    """Pieces of text, one after another."""

    pieces: tuple[str, ...]
    separator: str

    def __new__(cls, pieces: Iterable[str], separator: str) -> Self:
        return cls._made_from(pieces=tuple(pieces), separator=separator)

    def worded(self, style: Style) -> str:
        return self.separator.join(map(style.say, self.pieces))

    def parts(self) -> Iterable[object]:
        return self.pieces


class Recased(Text):
    """Text whose first letter is changed, to open a sentence or to stand inside one. ALCO keeps its capital."""

    text: str
    capital: bool

    def __new__(cls, text: str, *, capital: bool) -> Self:
        return cls._made_from(text=text, capital=capital)

    def worded(self, style: Style) -> str:
        said = style.say(self.text)
        opens_with_initials = said[1:2].isupper()
        if opens_with_initials and not self.capital:
            return said
        first = said[:1].upper() if self.capital else said[:1].lower()
        return first + said[1:]

    def parts(self) -> Iterable[object]:
        return (self.text,)


def policy_setting(key: str, written: str | None = None) -> Setting:
    return Setting(key, written, "policy")


def file_setting(key: str, written: str | None = None) -> Setting:
    """A key of one file's entry in alm.yaml, such as `where`, or columns.coupon."""
    return Setting(key, written, "file")


def column_setting(column: str, written: str | None = None) -> Setting:
    """A column that the user can map. It is printed as its bare name."""
    return file_setting(f"columns.{column}", written or column)


def joined(pieces: Iterable[str], separator: str = ", ") -> Joined:
    return Joined(pieces, separator)


def sentences(*pieces: str | None) -> Joined:
    """With a space between them. Those that are empty are left out."""
    return Joined(filter(None, pieces), " ")


def lower_first(text: str) -> Recased:
    return Recased(text, capital=False)


def upper_first(text: str) -> Recased:
    return Recased(text, capital=True)


def found_in(text: object, kind: type[_Kind]) -> Iterator[_Kind]:
    """The values of one kind within a message, at any depth: its settings, say, or its amounts."""
    if isinstance(text, kind):
        yield text
    elif isinstance(text, Text):
        for part in text.parts():
            yield from found_in(part, kind)


def _kept(values: Mapping[str, object]) -> dict[str, str | int]:
    return {
        name: value if isinstance(value, str) or type(value) is int else str(value) for name, value in values.items()
    }


def _filled(template: str, values: Mapping[str, str | int], style: Style) -> str:
    return template.format_map({name: _Blank(value, style) for name, value in values.items()})


class _Blank:
    """Fills one pair of braces. A translation may ask for a form of a counted noun, as in {rows:oblique}."""

    def __init__(self, value: str | int, style: Style) -> None:
        self._value = value
        self._style = style
        self._by_form: dict[str, str] = {}

    def __format__(self, form: str) -> str:
        if form not in self._by_form:
            self._by_form[form] = self._worded(form)
        return self._by_form[form]

    def _worded(self, form: str) -> str:
        if isinstance(self._value, Plural):
            return self._value.worded(self._style, form)
        return self._style.say(self._value)


MONTHS = (
    Message("January"),
    Message("February"),
    Message("March"),
    Message("April"),
    Message("May"),
    Message("June"),
    Message("July"),
    Message("August"),
    Message("September"),
    Message("October"),
    Message("November"),
    Message("December"),
)
