r"""Changes one value in the text of a YAML file, and leaves every other character as its owner wrote it.

    YamlText("unit: lakh  # as the dump has it\n", "alm.yaml").put(("unit",), "crore").text

gives `unit: crore  # as the dump has it`. A place in a file is a `Loc`: the keys and list positions that lead to it.

Libraries that keep comments write the whole file again, and drop those that follow a key that is taken out.
"""

import re
import textwrap
from contextlib import suppress
from itertools import pairwise
from typing import Any, NamedTuple

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from almcheck.folder.yaml_values import as_block, as_written, on_one_line, value_at, with_value
from almcheck.model.messages import Message
from almcheck.model.notation import yaml_text
from almcheck.model.notation.yaml_text import Loc
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.yamlfile import Document

# How `init` marks a line that holds a guess.
_GUESS = "# CHECK: "


class Guess(NamedTuple):
    """A line that `init` asks the user to confirm. One that is not set is still a comment."""

    key: str
    value: str
    is_set: bool
    doubt: str


class _Entry(NamedTuple):
    """A key and its value in the parsed text. An item of a list, and the root, have no key."""

    key: Node | None
    value: Node

    @property
    def start(self) -> Any:
        return (self.key or self.value).start_mark


class YamlText:
    """A file's text, with lines that end in \\n. It never changes: each edit gives a new one."""

    def __init__(self, text: str, name: str) -> None:
        self.text = text if text.endswith("\n") or not text else text + "\n"
        self.name = name
        parsed = yaml_text.parse(self.text, name)
        self.data = parsed.data
        self.places = parsed.places
        self._after_values = parsed.comments

    @property
    def document(self) -> Document:
        return Document(self.name, self.data, self.places, comments=self._after_values)

    def at(self, loc: Loc) -> Any:
        return value_at(self.data, loc)

    def put(self, loc: Loc, value: Any) -> "YamlText":
        """None takes the key out, and any section that this leaves empty. An index past the end adds an item."""
        wanted = with_value(self.data, loc, value)
        if as_written(wanted) == as_written(self.data):
            return self
        while value is None and len(loc) > 1 and value_at(wanted, loc[:-1]) is None:
            loc = loc[:-1]
        with suppress(Refusal):
            return self._becoming(self._spliced(loc, value, wanted), wanted, loc)
        return self._becoming(self._without_aliases()._spliced(loc, value, wanted), wanted, loc)

    def adopt(self, other: "YamlText", loc: Loc) -> "YamlText":
        """Takes a section of another text with its comments; or an item of a list there, which goes last here."""
        here = (*loc[:-1], len(self.at(loc[:-1]) or ())) if isinstance(loc[-1], int) else loc
        added = self.put(here, other.at(loc))
        ours = added._lines(here)
        theirs = other._lines(loc)
        if not ours or not theirs:
            return added
        indent = " " * _indent_of(added.text[ours])
        lines = textwrap.indent(textwrap.dedent(other.text[theirs]), indent)
        return self._becoming(added.text[: ours.start] + lines + added.text[ours.stop :], added.data, here)

    def swapped(self, loc: Loc, place: int) -> "YamlText":
        """An item of the list at `loc` changes places with the next. Each takes the comments within it along."""
        items = list(self.at(loc))
        items[place : place + 2] = reversed(items[place : place + 2])
        first = self._lines((*loc, place))
        second = self._lines((*loc, place + 1))
        if not first or not second:
            return self.put(loc, items)
        text = self.text
        swapped = (
            text[: first.start] + text[second] + text[first.stop : second.start] + text[first] + text[second.stop :]
        )
        return self._becoming(swapped, with_value(self.data, loc, items), loc)

    def guesses(self, loc: Loc) -> list[Guess]:
        """Those within one entry."""
        found = []
        for line in self.text[self._lines(loc) or slice(0)].splitlines():
            setting, mark, doubt = line.strip().partition(_GUESS)
            if mark:
                key, _, value = setting.lstrip("#- ").partition(":")
                found.append(Guess(key, value.strip(' "[]'), not setting.startswith("#"), doubt))
        return found

    def confirm(self, loc: Loc) -> "YamlText":
        """The guesses within one entry become plain comments."""
        lines = self._lines(loc) or slice(0, 0)
        text = self.text[: lines.start] + self.text[lines].replace(_GUESS, "# ") + self.text[lines.stop :]
        return self._becoming(text, self.data, loc)

    def _becoming(self, text: str, wanted: Any, loc: Loc) -> "YamlText":
        """Anchors and merges can make an edit mean more than it should, so each is read back."""
        with suppress(Refusal):
            edited = YamlText(text, self.name)
            if as_written(edited.data) == as_written(wanted):
                return edited
        problem = Message("this cannot be changed from here without changing something else")
        raise Refusal(Fault(self.name, problem, Message("Edit the file by hand."), key=".".join(map(str, loc))))

    def _without_aliases(self) -> "YamlText":
        """What each * stands for is written out, so that it no longer changes with its original."""
        text = self.text
        events: list[Any] = list(yaml.parse(self.text, yaml.BaseLoader))
        for event in reversed(events):
            if isinstance(event, yaml.AliasEvent):
                text = self._with_alias_written_out(text, event)
        return YamlText(text, self.name)

    def _with_alias_written_out(self, text: str, alias: Any) -> str:
        # Its value is found by loading the file with one more key, which holds the same alias.
        asking = f"whole:\n{textwrap.indent(self.text, ' ')}wanted: *{alias.anchor}"
        data, _ = yaml_text.load(asking, self.name)
        return text[: alias.start_mark.index] + on_one_line(data["wanted"]) + text[alias.end_mark.index :]

    def _way_to(self, loc: Loc) -> list[_Entry]:
        """The root, and then each entry on the way, as far as they exist and stand on lines of their own."""
        root = yaml.compose(self.text, yaml.BaseLoader)
        if not root:
            return []
        way = [_Entry(None, root)]
        for part in loc:
            node = way[-1].value
            if not _is_block(node) or str(part) not in _children(node):
                break
            way.append(_children(node)[str(part)])
        return way

    def _lines(self, loc: Loc) -> slice | None:
        """The whole lines of an entry, with the comments that are indented under it."""
        way = self._way_to(loc)
        if len(way) <= len(loc):
            return None
        entry = way[-1]
        start = self._line_start(entry.start.index)
        if not entry.key and not self.text[start:].lstrip().startswith("-"):
            # The dash of this item stands on an earlier line.
            start = self._line_start(self.text.rfind("-", 0, start))
        end = self._line_end(entry.value)
        deeper = _indent_of(self.text[start:]) + 1
        comments = re.compile(rf"(?: {{{deeper},}}#.*\n)*").match(self.text, end)
        return slice(start, comments.end() if comments else end)

    def _line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def _line_end(self, node: Node) -> int:
        return self.text.index("\n", max(_end(node) - 1, 0)) + 1

    def _spliced(self, loc: Loc, value: Any, wanted: Any) -> str:
        """The text with one edit. `wanted` is all the data that it should then hold."""
        way = self._way_to(loc)
        if not way:
            return self.text + as_block(wanted, 0)
        # The edit is made in the deepest entry that exists.
        entry = way[-1]
        depth = len(way) - 1
        if depth == len(loc) and value is None:
            return self._without(entry, loc)
        content = value_at(wanted, loc[:depth])
        keeps_its_shape = isinstance(entry.value, MappingNode) == isinstance(content, dict)
        if depth < len(loc) and _is_block(entry.value) and keeps_its_shape:
            added = {loc[depth]: content[loc[depth]]} if isinstance(content, dict) else content[-1:]
            return self._with_added(entry, loc[:depth], added)
        return self._with_replaced(entry, content)

    def _without(self, entry: _Entry, loc: Loc) -> str:
        text = self.text
        lines = self._lines(loc) or slice(0, 0)
        start = entry.start.index
        if entry.key and text[lines.start : start].strip():
            # The first key of a list's item shares its line with the dash, which stays.
            return text[:start] + self._comments(start, lines.stop, 0) + "\n" + text[lines.stop :]
        return text[: lines.start] + self._comments(lines.start, lines.stop, entry.start.column) + text[lines.stop :]

    def _with_added(self, block: _Entry, loc: Loc, added: Any) -> str:
        """After the block's last entry, and as far in as its first."""
        children = _children(block.value)
        first = next(iter(children.values()))
        last = self._lines((*loc, list(children)[-1])) or slice(0, 0)
        column = first.start.column if first.key else self.text.index("-", last.start) - last.start
        return self.text[: last.stop] + as_block(added, column) + self.text[last.stop :]

    def _with_replaced(self, entry: _Entry, content: Any) -> str:
        text = self.text
        start = entry.value.start_mark.index
        end = _end(entry.value)
        line_end = self._line_end(entry.value)
        if entry.key and start == end and isinstance(content, dict | list):
            # The key had no value, and gets a block under it.
            return text[:line_end] + as_block(content, entry.start.column + 2) + text[line_end:]
        if entry.key and _is_block(entry.value):
            start = text.index(":", entry.key.end_mark.index) + 1
        if text[end - 1] == "\n":
            end -= 1
        space = " " if text[:start].endswith(":") else ""
        comments = self._comments(start, end, entry.start.column)
        return text[:start] + space + on_one_line(content) + text[end:line_end] + comments + text[line_end:]

    def _comments(self, start: int, end: int, column: int) -> str:
        """Those within a stretch that is about to go, each on a line of its own. They lie between the tokens."""
        comments = []
        tokens: list[Any] = list(yaml.scan(self.text, yaml.BaseLoader))
        for before, after in pairwise(tokens):
            gap = self.text[max(before.end_mark.index, start) : min(after.start_mark.index, end)]
            comments += re.findall("#.*", gap)
        return "".join(f"{' ' * column}{comment}\n" for comment in comments)


def _indent_of(text: str) -> int:
    return len(text) - len(text.lstrip(" "))


def _is_block(node: Node) -> bool:
    """Whether it is a mapping or a list that is written without brackets."""
    return not isinstance(node, ScalarNode) and not getattr(node, "flow_style", False)


def _children(node: Node) -> dict[str, _Entry]:
    if isinstance(node, SequenceNode):
        return {str(index): _Entry(None, member) for index, member in enumerate(node.value)}
    return {str(key.value).strip(): _Entry(key, value) for key, value in node.value}


def _end(node: Node) -> int:
    """Where its last value ends. The parser puts a block's own end beyond the comments that follow it."""
    if _is_block(node):
        return _end(list(_children(node).values())[-1].value)
    return int(node.end_mark.index)
