"""Changes one value in the text of a YAML file, and leaves every other character as its owner wrote it.

Libraries that keep comments write the whole file again, and drop those that follow a key that is taken out.
"""

import re
import textwrap
from collections.abc import Iterator
from contextlib import suppress
from itertools import pairwise
from typing import Any

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from almcheck.model.notation import yaml_text
from almcheck.model.notation.yaml_text import Loc
from almcheck.model.refusal import Fault, Refusal
from almcheck.setup.lines import quoted

_BARE = re.compile(r"-?[0-9][0-9a-z.-]*")
_GUESS = "# CHECK: "


class YamlText:
    """Lines end in \\n. `name` is how messages call the file."""

    def __init__(self, text: str, name: str) -> None:
        self.text, self.name = text + "\n" * (text[-1:] not in ("", "\n")), name
        self.data, self.places = yaml_text.load(self.text, name)

    def at(self, loc: Loc) -> Any:
        return value_at(self.data, loc)

    def put(self, loc: Loc, value: Any) -> "YamlText":
        """None takes the key out, and any section that this leaves empty. An index past the end adds an item."""
        wanted = _with(self.data, loc, value)
        if _plain(wanted) == _plain(self.data):
            return self
        while value is None and loc[1:] and value_at(wanted, loc[:-1]) is None:
            loc = loc[:-1]
        with suppress(Refusal):
            return self._becoming(self._spliced(loc, value, wanted), wanted, loc)
        return self._becoming(self._without_aliases()._spliced(loc, value, wanted), wanted, loc)

    def adopt(self, other: "YamlText", loc: Loc) -> "YamlText":
        """Takes a section of another text with its comments; or an item of a list there, which goes last here."""
        parent, last = self.at(loc[:-1]), loc[-1]
        here = (*loc[:-1], len(parent or ())) if isinstance(last, int) else loc
        added = self.put(here, other.at(loc))
        if not (span := added._lines(here)) or not (theirs := other._lines(loc)):
            return added
        ours = added.text[slice(*span)]
        lines = textwrap.indent(textwrap.dedent(other.text[slice(*theirs)]), " " * (len(ours) - len(ours.lstrip())))
        return self._becoming(added.text[: span[0]] + lines + added.text[span[1] :], added.data, here)

    def guesses(self, loc: Loc) -> list[tuple[str, str]]:
        """The lines of an entry that `init` marked as guesses, each with its doubt."""
        lines = self.text[slice(*(self._lines(loc) or (0, 0)))].splitlines()
        return [(line.strip(), doubt) for line, mark, doubt in (one.partition(_GUESS) for one in lines) if mark]

    def confirm(self, loc: Loc) -> "YamlText":
        start, end = self._lines(loc) or (0, 0)
        text = self.text[:start] + self.text[start:end].replace(_GUESS, "# ") + self.text[end:]
        return self._becoming(text, self.data, loc)

    def _becoming(self, text: str, wanted: Any, loc: Loc) -> "YamlText":
        """Anchors and merges can make an edit mean more than it should, so each is read back."""
        try:
            if _plain((edited := YamlText(text, self.name)).data) == _plain(wanted):
                return edited
        except Refusal:
            pass
        problem = "this cannot be changed from here without changing something else"
        remedy = "Edit the file by hand."
        raise Refusal(Fault(self.name, problem, remedy, key=".".join(map(str, loc))))

    def _without_aliases(self) -> "YamlText":
        """What each * stands for is written out, so that it no longer changes with its original."""
        text, events = self.text, list(yaml.parse(self.text, yaml.BaseLoader))
        for alias in (one for one in reversed(events) if isinstance(one, yaml.AliasEvent)):
            value = yaml_text.load(f"all:\n{textwrap.indent(self.text, ' ')}it: *{alias.anchor}", self.name)[0]["it"]
            text = text[: alias.start_mark.index] + _flow(value) + text[alias.end_mark.index :]  # type: ignore[union-attr]
        return YamlText(text, self.name)

    def _walk(self, loc: Loc) -> list[tuple[Node | None, Node]]:
        """The root, and then each key and value on the way, as far as they stand in blocks."""
        found: list[tuple[Node | None, Node]] = []
        if root := yaml.compose(self.text, yaml.BaseLoader):
            found.append((None, root))
        for part in loc if found else ():
            children = dict(_children(node)) if _is_block(node := found[-1][1]) else {}
            if str(part) not in children:
                break
            found.append(children[str(part)])
        return found

    def _lines(self, loc: Loc) -> tuple[int, int] | None:
        """The whole lines of an entry of a block, with the comments that are indented under it."""
        if len(way := self._walk(loc)) <= len(loc):
            return None
        key, node = way[-1]
        start = self.text.rfind("\n", 0, (key or node).start_mark.index) + 1
        if not key and not self.text[start:].lstrip().startswith("-"):
            start = self.text.rfind("\n", 0, self.text.rfind("-", 0, start)) + 1
        end, depth = self._line_end(node), len(self.text[start:]) - len(self.text[start:].lstrip(" "))
        under = re.compile(rf"(?: {{{depth + 1},}}#.*\n)*").match(self.text, end)
        return start, under.end() if under else end

    def _line_end(self, node: Node) -> int:
        return self.text.index("\n", max(_end(node) - 1, 0)) + 1

    def _spliced(self, loc: Loc, value: Any, wanted: Any) -> str:
        text, way = self.text, self._walk(loc)
        if not way:
            return text + _block(wanted, 0)
        (key, node), depth = way[-1], len(way) - 1
        if depth == len(loc) and value is None:
            start, end = self._lines(loc) or (0, 0)
            if key and text[start : key.start_mark.index].strip():
                # The first key of a list's item shares its line with the dash.
                return text[: key.start_mark.index] + self._comments(key.start_mark.index, end, 0) + "\n" + text[end:]
            return text[:start] + self._comments(start, end, (key or node).start_mark.column) + text[end:]
        own = value_at(wanted, loc[:depth])
        if depth < len(loc) and _is_block(node) and isinstance(node, MappingNode) == isinstance(own, dict):
            last = [name for name, _ in _children(node)][-1]
            (first, _), (start, end) = next(_children(node))[1], self._lines((*loc[:depth], last)) or (0, 0)
            column = first.start_mark.column if first else text.index("-", start) - start
            added = {loc[depth]: own[loc[depth]]} if isinstance(own, dict) else own[-1:]
            return text[:end] + _block(added, column) + text[end:]
        start, end, after = node.start_mark.index, _end(node), self._line_end(node)
        if key and start == end and isinstance(own, dict | list):
            return text[:after] + _block(own, key.start_mark.column + 2) + text[after:]
        if key and _is_block(node):
            start = text.index(":", key.end_mark.index) + 1
        end -= text[end - 1] == "\n"
        written = " " * (text[start - 1 : start] == ":") + _flow(own)
        kept = self._comments(start, end, (key or node).start_mark.column)
        return text[:start] + written + text[end:after] + kept + text[after:]

    def _comments(self, start: int, end: int, column: int) -> str:
        """Those within a stretch that is about to go, each on a line of its own."""
        marks = [(one.start_mark.index, one.end_mark.index) for one in yaml.scan(self.text, yaml.BaseLoader)]
        gaps = (self.text[max(left, start) : min(right, end)] for (_, left), (right, _) in pairwise(marks))
        return "".join(f"{' ' * column}{comment}\n" for gap in gaps for comment in re.findall("#.*", gap))


def value_at(data: Any, loc: Loc) -> Any:
    for part in loc:
        items = data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ()
        data = next((value for name, value in items if str(name) == str(part)), None)
    return data


def _with(data: Any, loc: Loc, value: Any) -> Any:
    if not loc:
        return value
    part, inner = loc[0], _with(value_at(data, loc[:1]), loc[1:], value)
    if isinstance(data, list) or (isinstance(part, int) and not isinstance(data, dict)):
        items = data if isinstance(data, list) else []
        return [*items[: int(part)], *([] if inner is None else [inner]), *items[int(part) + 1 :]] or None
    entries = {str(name): one for name, one in data.items()} if isinstance(data, dict) else {}
    return {name: one for name, one in (entries | {str(part): inner}).items() if one is not None} or None


def _plain(data: Any) -> Any:
    """As it is written, so that 10 and "10" are the same."""
    if isinstance(data, dict):
        return {str(name): plain for name, one in data.items() if (plain := _plain(one)) is not None} or None
    if isinstance(data, list):
        return [_plain(one) for one in data] or None
    return None if data is None else str(data).lower() if isinstance(data, bool) else str(data)


def _is_block(node: Node) -> bool:
    return not isinstance(node, ScalarNode) and not getattr(node, "flow_style", False)


def _children(node: Node) -> Iterator[tuple[str, tuple[Node | None, Node]]]:
    if isinstance(node, SequenceNode):
        yield from ((str(index), (None, item)) for index, item in enumerate(node.value))
    else:
        yield from ((str(key.value).strip(), (key, value)) for key, value in node.value)


def _end(node: Node) -> int:
    """A block's own end lies beyond the comments that follow it."""
    return _end([*_children(node)][-1][1][1]) if _is_block(node) else int(node.end_mark.index)


def _flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_flow(name)}: {_flow(one)}" for name, one in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(_flow, value)) + "]"
    text = "null" if value is None else str(value).lower() if isinstance(value, bool) else str(value)
    return text if not isinstance(value, str) or _BARE.fullmatch(text) else quoted(text)


def _block(value: Any, column: int) -> str:
    indent, lines = " " * column, []
    for name, one in value.items() if isinstance(value, dict) else ((None, one) for one in value):
        is_block = one and (isinstance(one, dict) or (isinstance(one, list) and isinstance(one[0], dict)))
        inner = _block(one, column + 2) if is_block else f" {_flow(one)}\n"
        if name is None:
            lines.append(f"{indent}- {inner.lstrip()}")
        else:
            lines.append(f"{indent}{_flow(name)}:" + "\n" * bool(is_block) + inner)
    return "".join(lines)
