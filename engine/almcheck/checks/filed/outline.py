"""Arranges one side's rows under their total: by their numbering, or else by the form and their own arithmetic."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from almcheck.checks.filed.names import Names, Role, Target, unnumbered
from almcheck.rulebook.forms import Side

_ROMANS = "i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx"
_LETTERED, _NUMBERED = "A", "1"


@dataclass(eq=False)
class Item:
    """A row of the return. `printed` is in paise by column, None for a blank. Row 0 is a total that is not printed."""

    row: int
    label: str
    printed: list[int | None]
    role: Role = "line"
    side: Side | None = None
    target: Target | None = None
    parts: list["Item"] = field(default_factory=list)

    @property
    def name(self) -> str:
        return unnumbered(self.label)[1]

    @property
    def is_blank(self) -> bool:
        return all(paise is None for paise in self.printed)

    @property
    def amounts(self) -> list[int]:
        """As printed; a row that prints nothing stands for the sum of its parts."""
        return added(self.parts, len(self.printed)) if self.is_blank else [paise or 0 for paise in self.printed]

    def roundings(self, column: int) -> int:
        """How many rounded figures its amount in a column is made of."""
        return sum(part.roundings(column) for part in self.parts) if self.is_blank else 1

    def less(self, others: Sequence["Item"]) -> list[int]:
        return [own - other for own, other in zip(self.amounts, added(others, len(self.printed)), strict=True)]

    def walk(self, level: int = 0) -> Iterator[tuple[int, "Item"]]:
        yield level, self
        for part in self.parts:
            yield from part.walk(level + 1)


def added(items: Sequence[Item], width: int) -> list[int]:
    return [sum(column) for column in zip([0] * width, *(item.amounts for item in items), strict=True)]


def outline(items: Sequence[Item], names: Names, last_digit: int) -> Item:
    """The side's total, with every row somewhere beneath it. A total takes in all the rows before it."""
    top: list[Item] = []
    run: list[Item] = []
    taken: set[Target] = set()
    for item in items:
        if item.role == "total":
            item.parts, top, run = top + _arranged(run, names, taken, item, top, last_digit), [item], []
        else:
            run.append(item)
    later = _arranged(run, names, taken, None, top, last_digit)
    if top and not later:
        return top[0]
    return Item(0, "Total", [None] * len(items[0].printed), "total", items[0].side, parts=top + later)


def _arranged(
    run: list[Item], names: Names, taken: set[Target], total: Item | None, before: list[Item], last_digit: int
) -> list[Item]:
    top = _by_numbering(run, last_digit)
    _match(top, None, names, taken)
    if total and not total.is_blank:
        _by_arithmetic(top, total.less(before), last_digit)
    return _without_blanks(top)


def mark_memoranda(items: Sequence[Item]) -> None:
    """After "Of which: (a) …", the rows (b), (c) and so on are memoranda too."""
    expected: set[str] = set()
    for item in items:
        mark = unnumbered(item.label)[0].strip("().")
        if found := re.match(r"(?i)\W*of which[ ;:,-]*", item.name):
            rest = item.name[found.end() :]
            expected = _successors(unnumbered(rest)[0].strip("().")) if rest else {"a", "i"}
        elif mark in expected and item.role in ("line", "subtotal"):
            item.role, expected = "memo", _successors(mark)
        else:
            expected = set()


def _successors(mark: str) -> set[str]:
    romans = _ROMANS.split()
    if mark in romans[:-1]:
        return {romans[romans.index(mark) + 1]}
    return {chr(ord(mark) + 1)} if len(mark) == 1 and mark.islower() else set()


def _by_numbering(run: list[Item], last_digit: int) -> list[Item]:
    top: list[Item] = []
    open_levels: list[tuple[str, int, Item]] = []
    for item in run:
        style, count, depth = _level(unnumbered(item.label)[0], [level[:2] for level in open_levels])
        if item.role == "subtotal" and _closes(item, top, last_digit):
            open_levels = []
            continue
        del open_levels[depth:]
        (open_levels[-1][2].parts if open_levels else top).append(item)
        open_levels.append((style, count, item))
    return top


def _closes(subtotal: Item, top: list[Item], last_digit: int) -> bool:
    """A subtotal under the rows that it adds up takes their place."""
    for start in reversed(range(len(top))):
        if any(subtotal.amounts) and not _miss(subtotal.amounts, top[start:], last_digit):
            subtotal.parts = top[start:]
            top[start:] = [subtotal]
            return True
    return False


def _level(mark: str, open_levels: list[tuple[str, int]]) -> tuple[str, int, int]:
    """The style and count of a mark such as (iv), and how many of the open levels stay above it."""
    bare, styles = mark.strip("().- "), [style for style, _ in open_levels]
    if not bare:
        return "", 0, 0
    if bare.isupper() and ")" in mark and styles[:1] == [_NUMBERED] and _is_sub_item(bare.lower(), open_levels):
        bare = bare.lower()  # A return that is printed in capitals.
    if bare.isupper():
        # Capitals mark the main divisions, unless they start again from A beneath a sub-item.
        count = ord(bare[0]) - ord("A") + 1
        follows = [depth for depth, level in enumerate(open_levels) if level == (_LETTERED, count - 1)]
        return _LETTERED, count, follows[-1] if follows else len(styles) if bare == "A" and len(styles) > 1 else 0
    if bare.isdigit() and "(" not in mark:
        return _NUMBERED, int(bare), int(styles[:1] == [_LETTERED])
    readings = _readings(bare)
    for depth, (style, count) in reversed(list(enumerate(open_levels))):
        if (style, count + 1) in readings:
            return style, count + 1, depth
    style, count = readings[0]
    deeper = style not in styles or (count == 1 and styles[-1] != style)
    return style, count, len(styles) if deeper else len(styles) - 1 - styles[::-1].index(style)


def _readings(bare: str) -> list[tuple[str, int]]:
    """Each style and count that a mark may have: (i) is the first of the romans, or the ninth letter."""
    if re.fullmatch(r"[\d.]+|[ivx]+(\.\d+)+", bare):
        return [(f"1{'.1' * bare.count('.')})", int(bare.rpartition(".")[2]))]
    romans = [("i", _ROMANS.split().index(bare) + 1)] if bare in _ROMANS.split() else []
    return [*romans, ("a", ord(bare[0]) - ord("a") + 1)]


def _is_sub_item(bare: str, open_levels: list[tuple[str, int]]) -> bool:
    return any(count == 1 or (style, count - 1) in open_levels for style, count in _readings(bare))


def _match(items: list[Item], within: Target | None, names: Names, taken: set[Target]) -> None:
    """A row with no number goes under the line before it, if the form has it there."""
    above: list[Item] = []
    for item in list(items):
        if unnumbered(item.label)[0]:
            above = []
        while above and not ((part := names.find(item.name, above[-1].target, taken)) and part.lines):
            above.pop()
        item.target = names.find(item.name, above[-1].target if above else within, taken)
        taken |= {item.target} if item.target else set()
        if above:
            items.remove(item)
            above[-1].parts.append(item)
        if item.parts:
            _match(item.parts, item.target or within, names, taken)
        elif item.target and item.target.lines - {item.target.id}:
            above.append(item)


def _by_arithmetic(top: list[Item], total: list[int], last_digit: int) -> None:
    """Rows without numbers are nested, or set side by side, where that brings them nearer to their total."""
    for item in [one for one in top if not one.is_blank]:
        if item not in top or not (miss := _miss(total, top, last_digit)):
            continue
        at = top.index(item) + 1
        if item.parts and not any(unnumbered(part.label)[0] for part in item.parts):
            if _miss(item.amounts, item.parts, last_digit) and _miss(total, top + item.parts, last_digit) < miss:
                top[at:at], item.parts = item.parts, []
        elif not item.parts and any(item.amounts):
            for end in range(at + 1, len(top) + 1):
                if unnumbered(top[end - 1].label)[0]:
                    break
                adds_up = not _miss(item.amounts, top[at:end], last_digit)
                if adds_up and _miss(total, top[:at] + top[end:], last_digit) < miss:
                    item.parts, top[at:end] = top[at:end], []
                    break


def _miss(whole: list[int], parts: Sequence[Item], last_digit: int) -> int:
    """By how much the parts fail to add up, beyond their rounding."""
    excuse = last_digit * (len(parts) + 1) // 2
    return sum(max(abs(own - other) - excuse, 0) for own, other in zip(whole, added(parts, len(whole)), strict=True))


def _without_blanks(items: list[Item]) -> list[Item]:
    """A blank row is kept if it heads others or is a line left nil. Footnotes and signatures are not."""
    for item in items:
        item.parts = _without_blanks(item.parts)
    return [item for item in items if item.parts or item.target or not item.is_blank]
