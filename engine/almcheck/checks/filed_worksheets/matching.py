"""Which line of a worksheet each printed row is. A form prints its lines in order, so they are matched in order."""

import re
from collections.abc import Mapping, Sequence

from almcheck.checks.filed.names import unnumbered, words
from almcheck.checks.filed_worksheets.reading import PrintedLine
from almcheck.model.notation.words import key
from almcheck.rulebook.worksheets import LineDefinition, Worksheet

# A name with one of these seldom means a name without it.
_CONTRARY = {"non", "less", "without", "not", "total", "adjusted", "inflow", "outflow", "deduct"}
_NEAR_ENOUGH, _THE_SAME, _SAME_NUMBER, _GIVEN = 0.55, 1.2, 0.3, 100.0
Matches = dict[str, PrintedLine]


def forms(sheet: Worksheet) -> list[list[LineDefinition]]:
    found: list[list[LineDefinition]] = []
    for line in sheet.lines:
        found += [[]] if line.form or not found else []
        found[-1] += [] if line.working else [line]
    return [form for form in found if form]


def match(
    sheet: Worksheet, rows: Sequence[PrintedLine], given: Mapping[str, str]
) -> tuple[list[LineDefinition], Matches]:
    """The form that the rows fit best, and the row of each of its lines that is printed."""
    named = {key(name): line for name, line in given.items()}
    (_, found), form = max(((_fitted(one, rows, named), one) for one in forms(sheet)), key=lambda one: one[0][0])
    for line in (line for line in form if line.id in found):
        taken = {one.row for one in found.values()}
        for row in (row for row in rows if row.figures and row.row not in taken):
            if _likeness(row, line, named) >= (_NEAR_ENOUGH if line.in_parts else _GIVEN):
                found[line.id] = found[line.id].with_part(row)
    return form, found


def is_printed_twice(line: LineDefinition, rows: Sequence[PrintedLine]) -> bool:
    return sum(bool(row.figures) and _likeness(row, line, {}) >= 1 for row in rows) > 1


def _fitted(form: list[LineDefinition], rows: Sequence[PrintedLine], named: Mapping[str, str]) -> tuple[float, Matches]:
    """A short table may print once what the form prints twice, or out of its order."""
    found = _aligned(form, rows, named)
    for line in (line for line in form if line.id not in found):
        same = [row for row in rows if row.figures and _is_named(row, line, named)]
        if len(same) == 1 and sum(_is_named(same[0], one, named) for one in form) == 1:
            found = {name: row for name, row in found.items() if row != same[0]} | {line.id: same[0]}
    return sum(_likeness(found[line.id], line, named) for line in form if line.id in found), found


def _aligned(form: list[LineDefinition], rows: Sequence[PrintedLine], named: Mapping[str, str]) -> Matches:
    best: list[tuple[float, Matches]] = [(0, {})] * (len(form) + 1)
    for row in rows:
        before, best = best, best[:1]
        for at, line in enumerate(form):
            options = [best[at], before[at + 1]]
            if (score := _likeness(row, line, named)) >= _NEAR_ENOUGH:
                # A heading must not take a line from a row that has its figures.
                options.append((before[at][0] + score * (1 if row.figures else 0.3), before[at][1] | {line.id: row}))
            best.append(max(options, key=lambda one: one[0]))
    return best[-1][1]


def _is_named(row: PrintedLine, line: LineDefinition, named: Mapping[str, str]) -> bool:
    names = key(row.label), key(_split(row.label)[1])
    if given := next((named[one] for one in names if one in named), None):
        return given == line.id
    return names[1] in map(key, (line.label, line.id, *line.spellings))


def _likeness(row: PrintedLine, line: LineDefinition, named: Mapping[str, str]) -> float:
    number, name = _split(row.label)
    if key(row.label) in named or key(name) in named:
        return _GIVEN * _is_named(row, line, named)
    name = re.sub(r"(?is),? of which:?$|(?<=\w) ?= .*", "", name)
    shares = [_THE_SAME * _is_named(row, line, named)]
    for label in (line.label, line.label.rpartition(": ")[2], line.id.replace("_", " "), *line.spellings):
        for said, ours in ((words(name, bracketed=kept), words(label, bracketed=kept)) for kept in (True, False)):
            if said and ours:
                common = len(said & ours)
                share = max(2 * common / (len(said) + len(ours)), 0.7 * common / len(ours) * (len(ours) > 1))
                shares.append(share - 0.2 * len((said ^ ours) & _CONTRARY) + 0.05 * (label == line.label))
    same = bool(number) and _marks(line.number)[-len(_marks(number)) :] == _marks(number)
    return max(shares) + _SAME_NUMBER * same


def _split(label: str) -> tuple[str, str]:
    """Its numbering, which may have several parts, and the rest."""
    if found := re.match(
        r"((?:\d{1,2}[A-Z]?|[A-H]|[ivx]{1,6})\.?)? ?((?:\(\w{1,5}\)\.? ?)*(?:[a-h]\b\.?)?)(?: ([ivx]+))? (?=\S)", label
    ):
        return found[0].strip(), label[found.end() :]
    return unnumbered(label)


def _marks(number: str) -> list[str]:
    return re.findall(r"\w+", number.lower())
