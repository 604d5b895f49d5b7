"""YAML text as plain data, with the line of every key. Nothing is guessed: `no`, `000123` and `1:30` stay text."""

import re
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from typing import Any

import yaml

from almcheck.model.refusal import Fault, Refusal

Loc = tuple[str | int, ...]
DEEPEST = 40
MOST_VALUES = 500_000
# A long text counts as many values, or aliases of one could fill the memory.
_LETTERS_IN_A_VALUE = 50

LOADER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_TYPED = re.compile(
    r"(?P<int>0|-?[1-9][0-9]{0,29})|(?P<decimal>-?(?:0|[1-9][0-9]{0,29})\.[0-9]{1,30})|(?P<date>[0-9]{4}-[0-9]{2}-[0-9]{2})"
)
_HINTS = {
    "cannot start any token": "Indent with spaces, not tabs, and put quotes round a value that starts with % or @.",
    "mapping values are not allowed": "Check the indentation, and put quotes round a value that holds a colon.",
    "expected ':'": "Write each setting as `key: value`, with a space after the colon.",
    "escape": "Write a path with forward slashes, or in single quotes.",
    "hexdecimal": "Write a path with forward slashes, or in single quotes.",
    "alphabetic or numeric": "Put quotes round a value that starts with * or &.",
}


def load(text: str, name: str) -> tuple[Any, dict[Loc, tuple[str, int]]]:
    """The data, and the file and line of each key and list item by its path."""
    builder = _Builder(name, LOADER(text))
    try:
        return builder.document(), builder.places
    except yaml.MarkedYAMLError as error:
        problem = error.problem or "it cannot be read"
        usual = "Check the indentation, quotes and brackets here and just above."
        remedy = next((hint for words, hint in _HINTS.items() if words in problem), usual)
        lines = text.split("\n")
        # A key without its colon is noticed only on the next line.
        mark = error.context_mark if "expected ':'" in problem else error.problem_mark
        line = min(mark.line, len(lines) - 1) if mark else 0
        shown = lines[line].strip() or None
        raise Refusal(Fault(name, f"this is not valid YAML ({problem})", remedy, line=line + 1, value=shown)) from None
    except yaml.YAMLError:
        raise Refusal(Fault(name, "this file holds characters that are not text", "Save it as UTF-8.")) from None


@dataclass
class _Builder:
    """Works from the parser's events, so that the limits apply before anything large is built."""

    name: str
    parser: Any
    places: dict[Loc, tuple[str, int]] = field(default_factory=dict)
    anchors: dict[str, tuple[Any, int, int]] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    values: int = 0
    # The deepest level that the value being built reaches, through its aliases too.
    reached: int = 0

    def document(self) -> Any:
        data = None
        while not isinstance(event := self.parser.get_event(), yaml.StreamEndEvent):
            if isinstance(event, yaml.DocumentStartEvent):
                more = self._value(self.parser.get_event(), ())
                if data is not None and more is not None:
                    raise self._refusal(event, "a second document starts here", "Remove the --- line.")
                data = data if more is None else more
        if self.faults:
            raise Refusal(*self.faults[:50])
        return data

    def _value(self, event: Any, loc: Loc) -> Any:
        before, kind = self.values, type(event)
        self.values += 1
        outer, self.reached = self.reached, len(loc)
        self._check_depth(event)
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                raise self._refusal(event, f"*{event.anchor} refers to nothing above", "Put a pattern in quotes.")
            value, size, depth = self.anchors[event.anchor]
            self.values, self.reached = self.values + size, len(loc) + depth
            self._check_depth(event)
        elif event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self._refusal(event, "tags such as !name are not read", "Remove it, or put the value in quotes.")
        elif kind is yaml.ScalarEvent:
            value = event.value if event.style or event.tag else _typed(event.value)
            self.values += len(event.value) // _LETTERS_IN_A_VALUE
        else:
            value = self._mapping(loc) if kind is yaml.MappingStartEvent else self._sequence(loc)
        if self.values > MOST_VALUES:
            raise self._refusal(event, f"the file holds over {MOST_VALUES:,} values, aliases counted", "Shorten it.")
        if event.anchor and kind is not yaml.AliasEvent:
            self.anchors[event.anchor] = (value, self.values - before, self.reached - len(loc))
        self.reached = max(self.reached, outer)
        return value

    def _check_depth(self, event: Any) -> None:
        if self.reached > DEEPEST:
            problem = f"this is nested more than {DEEPEST} deep, aliases counted"
            raise self._refusal(event, problem, "Check the brackets, and write out what * refers to.")

    def _sequence(self, loc: Loc) -> list[Any]:
        items: list[Any] = []
        while type(event := self.parser.get_event()) is not yaml.SequenceEndEvent:
            here = (*loc, len(items))
            self.places[here] = (self.name, _line(event))
            items.append(self._value(event, here))
        return items

    def _mapping(self, loc: Loc) -> dict[Any, Any]:
        own: dict[Any, Any] = {}
        while type(event := self.parser.get_event()) is not yaml.MappingEndEvent:
            if type(event) is not yaml.ScalarEvent:
                raise self._refusal(event, "a key must be a plain word", "Check the brackets.")
            typed = event.value if event.style else _typed(event.value)
            key = typed if type(typed) is int else event.value.strip()
            here, line = (*loc, key), _line(event)
            self.values += len(event.value) // _LETTERS_IN_A_VALUE
            if key in own:
                problem = f"this key is repeated: line {self.places[here][1]} has it too"
                self.faults.append(Fault(self.name, problem, "Keep one.", line=line, key=".".join(map(str, here))))
            self.places[here] = (self.name, line)
            own[key] = self._value(self.parser.get_event(), here)
        if "<<" not in own:
            return own
        merged = own.pop("<<")
        parents = merged if isinstance(merged, list) else [merged]
        if not all(isinstance(parent, dict) for parent in parents):
            raise self._refusal(event, "<< must name a set of keys", "Write the keys out.")
        return {key: value for parent in (*reversed(parents), own) for key, value in parent.items()}

    def _refusal(self, event: Any, problem: str, remedy: str) -> Refusal:
        return Refusal(Fault(self.name, problem, remedy, line=_line(event)))


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _typed(text: str) -> Any:
    if len(text) <= 5 and text.lower() in _WORDS:
        return _WORDS[text.lower()]
    if (found := _TYPED.fullmatch(text)) is None:
        return text
    if found.lastgroup != "date":
        return int(text) if found.lastgroup == "int" else Decimal(text)
    try:
        return date.fromisoformat(text)
    except ValueError:
        return text
