"""Turns YAML text into plain data, and keeps the line of every key. `yamlfile` calls it for every file that it reads.

Nothing is guessed. Ordinary YAML reads `no` as false, `000123` as 83 and `1:30` as 90. Here all three stay text.
"""

import re
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any, NamedTuple

import yaml

from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

# The path to a value, as keys and positions in lists: ("rules", 3, "when").
Loc = tuple[str | int, ...]
# The name of a file, and a line in it.
Place = tuple[str, int]

DEEPEST = 40
MOST_VALUES = 500_000
# A long text counts as many values, or aliases of one could fill the memory.
_LETTERS_IN_A_VALUE = 50
_MOST_FAULTS = 50
_MERGE_KEY = "<<"
_LINE_END = re.compile("\r\n|[\r\n\x85\u2028\u2029]")
_COMMENT = re.compile(r"[ \t]+(#.*)")

LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_TAGS_OF_TEXT = (None, "!", "tag:yaml.org,2002:str")
_KEYWORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_LONGEST_KEYWORD = max(map(len, _KEYWORDS))
_NUMBER_OR_DATE = re.compile(
    r"(?P<int>0|-?[1-9][0-9]{0,29})"
    r"|(?P<decimal>-?(?:0|[1-9][0-9]{0,29})\.[0-9]{1,30})"
    r"|(?P<date>[0-9]{4}-[0-9]{2}-[0-9]{2})"
)

# PyYAML gives its errors no codes, so the remedy is chosen by a few of its own words.
_NO_COLON = "expected ':'"
_FOR_A_BACKSLASH = Message("Write a path with forward slashes, or in single quotes.")
_REMEDIES = {
    "cannot start any token": Message(
        "Indent with spaces, not tabs, and put quotes round a value that starts with % or @."
    ),
    "mapping values are not allowed": Message(
        "Check the indentation, and put quotes round a value that holds a colon."
    ),
    _NO_COLON: Message("Write each setting as `key: value`, with a space after the colon."),
    "escape": _FOR_A_BACKSLASH,
    "hexdecimal": _FOR_A_BACKSLASH,
    "alphabetic or numeric": Message("Put quotes round a value that starts with * or &."),
}
_USUAL_REMEDY = Message("Check the indentation, quotes and brackets here and just above.")


class Alias(NamedTuple):
    """One use of `*name`, which repeats the value that is marked `&name`."""

    used_at: Loc
    anchored_at: Loc
    value: Any


class Parsed(NamedTuple):
    """`places` has every key and list item that is written out. What an alias repeats has no place of its own."""

    data: Any
    places: dict[Loc, Place]
    aliases: tuple[Alias, ...]
    # The comment that follows a value which is not in quotes, from its #.
    comments: dict[Loc, str]


def parse(text: str, name: str) -> Parsed:
    """`name` is how messages call the file."""
    builder = _Builder(name, LOADER(text), _LINE_END.split(text.removeprefix("\ufeff")))
    try:
        data = builder.document()
    except yaml.MarkedYAMLError as error:
        raise Refusal(_syntax_fault(error, text, name)) from None
    except yaml.YAMLError:
        problem = Message("this file holds characters that are not text")
        raise Refusal(Fault(name, problem, Message("Save it as UTF-8."))) from None
    return Parsed(data, builder.places, tuple(builder.aliases), builder.comments)


def load(text: str, name: str) -> tuple[Any, dict[Loc, Place]]:
    """The data, and the file and line of each key and list item by its path."""
    parsed = parse(text, name)
    return parsed.data, parsed.places


def merged_loc(loc: Loc) -> Loc:
    """Where a key that is written under `<<` ends up: ("a", "<<", 0, "b") is ("a", "b")."""
    steps = []
    previous = None
    for step in loc:
        is_position_in_merge = previous == _MERGE_KEY and isinstance(step, int)
        if step != _MERGE_KEY and not is_position_in_merge:
            steps.append(step)
        previous = step
    return tuple(steps)


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, name: str) -> Fault:
    reason = error.problem or Message("it cannot be read")
    remedy = next((remedy for words, remedy in _REMEDIES.items() if words in reason), _USUAL_REMEDY)
    # A key without its colon is noticed only on the next line.
    mark = error.context_mark if _NO_COLON in reason else error.problem_mark
    lines = text.split("\n")
    index = min(mark.line, len(lines) - 1) if mark else 0
    problem = Message("this is not valid YAML ({reason})", reason=reason)
    return Fault(name, problem, remedy, line=index + 1, value=lines[index].strip() or None)


class _Anchored(NamedTuple):
    """A value that is marked `&name`. `size` counts the values within it, and `depth` the levels."""

    loc: Loc
    value: Any
    size: int
    depth: int


@dataclass
class _Builder:
    """Works from the parser's events, so that the limits apply before anything large is built."""

    name: str
    parser: Any
    lines: list[str]
    comments: dict[Loc, str] = field(default_factory=dict)
    places: dict[Loc, Place] = field(default_factory=dict)
    anchors: dict[str, _Anchored] = field(default_factory=dict)
    aliases: list[Alias] = field(default_factory=list)
    repeated_keys: list[Fault] = field(default_factory=list)
    value_count: int = 0
    # The deepest level that the value being built reaches, through its aliases too.
    deepest_level: int = 0

    def document(self) -> Any:
        data = None
        while not isinstance(event := self.parser.get_event(), yaml.StreamEndEvent):
            if not isinstance(event, yaml.DocumentStartEvent):
                continue
            content = self._value(self.parser.get_event(), ())
            if content is None:
                continue
            if data is not None:
                raise self._refusal(event, Message("a second document starts here"), Message("Remove the --- line."))
            data = content
        if self.repeated_keys:
            raise Refusal(*self.repeated_keys[:_MOST_FAULTS])
        return data

    def _value(self, event: Any, loc: Loc) -> Any:
        count_before = self.value_count
        deepest_before = self.deepest_level
        self.value_count += 1
        self._reach_level(len(loc), event)

        kind = type(event)
        if kind is yaml.AliasEvent:
            value = self._alias(event, loc)
        elif event.tag not in _TAGS_OF_TEXT:
            remedy = Message("Remove it, or put the value in quotes.")
            raise self._refusal(event, Message("tags such as !name are not read"), remedy)
        elif kind is yaml.ScalarEvent:
            value = event.value if event.style or event.tag else _typed(event.value)
            self.value_count += len(event.value) // _LETTERS_IN_A_VALUE
            self._note_comment(event, loc)
        elif kind is yaml.MappingStartEvent:
            value = self._mapping(loc)
        else:
            value = self._sequence(loc)

        if self.value_count > MOST_VALUES:
            problem = Message("the file holds over {number} values, aliases counted", number=f"{MOST_VALUES:,}")
            raise self._refusal(event, problem, Message("Shorten it."))
        if event.anchor and kind is not yaml.AliasEvent:
            size = self.value_count - count_before
            self.anchors[event.anchor] = _Anchored(loc, value, size, depth=self.deepest_level - len(loc))
        self.deepest_level = max(self.deepest_level, deepest_before)
        return value

    def _note_comment(self, scalar: Any, loc: Loc) -> None:
        end = scalar.end_mark
        if not scalar.style and end.line < len(self.lines):
            comment = _COMMENT.match(self.lines[end.line], end.column)
            if comment:
                self.comments[loc] = comment[1]

    def _alias(self, event: Any, loc: Loc) -> Any:
        if event.anchor not in self.anchors:
            problem = Message("*{name} refers to nothing above", name=event.anchor)
            raise self._refusal(event, problem, Message("Put a pattern in quotes."))
        anchored = self.anchors[event.anchor]
        self.value_count += anchored.size
        self._reach_level(len(loc) + anchored.depth, event)
        self.aliases.append(Alias(loc, anchored.loc, anchored.value))
        return anchored.value

    def _reach_level(self, level: int, event: Any) -> None:
        self.deepest_level = level
        if level > DEEPEST:
            problem = Message("this is nested more than {levels} deep, aliases counted", levels=DEEPEST)
            raise self._refusal(event, problem, Message("Check the brackets, and write out what * refers to."))

    def _sequence(self, loc: Loc) -> list[Any]:
        values: list[Any] = []
        while type(event := self.parser.get_event()) is not yaml.SequenceEndEvent:
            here = (*loc, len(values))
            self.places[here] = (self.name, _line(event))
            values.append(self._value(event, here))
        return values

    def _mapping(self, loc: Loc) -> dict[Any, Any]:
        mapping: dict[Any, Any] = {}
        while type(event := self.parser.get_event()) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self._refusal(event, Message("a key must be a plain word"), Message("Check the brackets."))
            # A key is text, or else a whole number.
            typed = event.value if event.style else _typed(event.value)
            key = typed if type(typed) is int else event.value.strip()
            here = (*loc, key)
            self.value_count += len(event.value) // _LETTERS_IN_A_VALUE
            if key in mapping:
                self._note_repeated_key(here, event)
            self.places[here] = (self.name, _line(event))
            mapping[key] = self._value(self.parser.get_event(), here)
        return self._merged(mapping, event) if _MERGE_KEY in mapping else mapping

    def _note_repeated_key(self, loc: Loc, event: Any) -> None:
        _, earlier_line = self.places[loc]
        problem = Message("this key is repeated: line {line} has it too", line=earlier_line)
        key = ".".join(map(str, loc))
        self.repeated_keys.append(Fault(self.name, problem, Message("Keep one."), line=_line(event), key=key))

    def _merged(self, mapping: dict[Any, Any], event: Any) -> dict[Any, Any]:
        """With the keys that `<<` brings in. Its own keys prevail, and then those of the earlier sources."""
        brought_in = mapping.pop(_MERGE_KEY)
        sources = brought_in if isinstance(brought_in, list) else [brought_in]
        merged: dict[Any, Any] = {}
        for source in reversed(sources):
            if not isinstance(source, dict):
                raise self._refusal(event, Message("<< must name a set of keys"), Message("Write the keys out."))
            merged |= source
        return merged | mapping

    def _refusal(self, event: Any, problem: str, remedy: str) -> Refusal:
        return Refusal(Fault(self.name, problem, remedy, line=_line(event)))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _typed(text: str) -> Any:
    """The value of text that is not in quotes."""
    if len(text) <= _LONGEST_KEYWORD and text.lower() in _KEYWORDS:
        return _KEYWORDS[text.lower()]
    found = _NUMBER_OR_DATE.fullmatch(text)
    if found is None:
        return text
    if found.lastgroup == "int":
        return int(text)
    if found.lastgroup == "decimal":
        return Decimal(text)
    try:
        return date.fromisoformat(text)
    except ValueError:
        return text
