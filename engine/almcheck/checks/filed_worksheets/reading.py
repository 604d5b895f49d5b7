"""A filed table's rows, with the figures of one date: before any factor, the factor, and after it."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from almcheck.checks.filed.title import is_dated
from almcheck.intake.grid import Grid
from almcheck.intake.source import Source
from almcheck.model.notation.amounts import Figure, lone_figure, read_figure
from almcheck.model.notation.words import key, says_nothing, tidy
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.wording import listed

UNWEIGHTED, FACTOR, HAIRCUT, WEIGHTED = "unweighted", "factor", "haircut", "weighted"
# The first that a heading matches is its column's part.
_PARTS = {
    UNWEIGHTED: re.compile(r"un[- ]?weighted"),
    WEIGHTED: re.compile(r"weighted|adjusted|stressed"),
    HAIRCUT: re.compile(r"haircut"),
    FACTOR: re.compile(r"factor|weight\b|run[- ]?off|\brate\b"),
}
_WORDS = re.compile(r"^(?!#|Err:).*(?:[A-Za-z]{3}|[\u0900-\u097f])", re.S)
_ROMAN = re.compile(r"\W*[ivx]+\W*", re.I)
_UNFILLED = re.compile(r"[xX×*._=]*|[A-Z]\d{3,4}")
# A footnote's mark, or what a factor is a share of.
_FOOTNOTE = re.compile(r"(?<=[\d)%]) ?[*#@^†]+$|(?<=%)\s+of\s.*", re.S)


@dataclass(frozen=True)
class PrintedLine:
    """`figures` are by part, or by the place of a period."""

    row: int
    label: str
    figures: dict[str | int, Figure]
    # Further rows that have been added to it.
    parts: tuple[int, ...] = ()

    def with_part(self, other: "PrintedLine") -> "PrintedLine":
        figures = other.figures | self.figures
        for part in self.figures.keys() & other.figures.keys() - {FACTOR, HAIRCUT}:
            figures[part] = Figure(self.figures[part].value + other.figures[part].value)
        return PrintedLine(self.row, self.label, figures, (*self.parts, other.row))


@dataclass
class PrintedTable:
    title: list[tuple[int, str]]
    headings: dict[str | int, str]
    lines: list[PrintedLine] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_table(grid: Grid, source: Source, periods: int, as_of: date) -> PrintedTable:
    """`periods` is how many the worksheet has."""
    width = max((len(cells) for _, cells in grid.rows), default=0)
    rows = [(number, [*cells, *[""] * (width - len(cells))]) for number, cells in grid.rows]
    wordy = Counter(at for _, cells in rows for at, text in enumerate(cells) if _is_words(text))
    names = max(sorted(wordy), key=wordy.__getitem__, default=0)
    body = [(number, cells) for number, cells in rows if _has_figures(cells, names, source)]
    if not body:
        remedy = "Lay it out with a line's name on each row, and its figures to the right."
        raise Refusal(Fault(grid.file, "no row holds a name with figures beside it", remedy))
    places = [at for at in range(names + 1, width) if any(_figure(cells[at], source) for _, cells in body)]
    top = [(number, cells) for number, cells in rows if number < body[0][0]]
    above = {at: [tidy(cells[at]) for _, cells in top if cells[at]] for at in places}
    chosen = _of_one_date(grid.file, above, source, as_of)
    columns = dict(_parts(chosen, above, periods))
    # The headings of other dates' columns say nothing of this one.
    title = [(n, tidy(text)) for n, cells in top for at, text in enumerate(cells) if at not in places or at in chosen]
    table = PrintedTable(
        [one for one in title if one[1]],
        {part: (above[at] or [f"column {_letter(at)}"])[-1] for part, at in columns.items()},
    )
    if unread := [_letter(at) for at in places if at not in columns.values()]:
        table.notes.append(f"The figures in {'columns' if unread[1:] else 'column'} {listed(unread)} were not read.")
    faults = Faults()
    for number, cells in rows[len(top) :]:
        figures = {part: found for part, at in columns.items() if (found := _figure(cells[at], source))}
        label = " ".join(tidy(text) for text in cells[: places[0]] if text)
        worded = any(_is_words(cells[at]) for at in columns.values())
        for part, at in columns.items():
            text = tidy(cells[at])
            is_heading = not figures and (_is_words(text) or (worded and not text.startswith("#")))
            if not (part in figures or is_heading or says_nothing(text) or _UNFILLED.fullmatch(text)):
                remedy = "Correct it, or leave the cell blank if it is nil."
                faults.add(Fault(grid.file, "this is not a figure", remedy, number, table.headings[part], text))
        table.lines.append(PrintedLine(number, label, figures))
    faults.refuse_if_any()
    return table


def _of_one_date(file: str, above: dict[int, list[str]], source: Source, as_of: date) -> list[int]:
    """A table may show several dates side by side, each ending in its weighted column."""
    named = next(iter(source.headings(WEIGHTED)), None) if WEIGHTED in source.columns else None
    asked = [at for at in above if named and key(named) in map(key, [_letter(at), *above[at]])]
    ends = sorted({*asked, *(at for at in above if _part(above[at]) == WEIGHTED)}) or list(above)
    starts = dict(zip(ends, [-1, *ends], strict=False))
    groups = {end: [at for at in above if starts[end] < at <= end] for end in ends}
    dated = [end for end in ends if any(is_dated(text.lower(), as_of) for at in groups[end] for text in above[at])]
    found = asked if named else dated or ends
    if len(found) == 1:
        return groups[found[0]]
    each = [
        f"{_letter(end)} ({' / '.join(above[groups[end][0]][:1] + above[end][-1:]) or 'no heading'})" for end in ends
    ]
    remedy = f"Give its letter in alm.yaml, as in `columns: {{weighted: {_letter(ends[0])}}}`. It has {listed(each)}."
    raise Refusal(Fault(file, "it is not clear which column holds this date's weighted figures", remedy, value=named))


def _parts(chosen: list[int], above: dict[int, list[str]], periods: int) -> Iterator[tuple[str | int, int]]:
    yield WEIGHTED, chosen[-1]
    factors = [at for at in chosen[:-1] if _part(above[at]) in (FACTOR, HAIRCUT)]
    yield from ((str(_part(above[at])), at) for at in factors[:1])
    amounts = [at for at in chosen[:-1] if at not in factors]
    if periods > 1 and len(amounts) == periods:
        yield from enumerate(amounts)
    elif len(amounts) == 1:
        yield UNWEIGHTED, amounts[0]


def _part(heading: list[str]) -> str | None:
    """The lowest line of a heading is the column's own."""
    found = (part for text in reversed(heading) for part, words in _PARTS.items() if words.search(text.lower()))
    return next(found, None)


def _is_words(text: str) -> bool:
    return bool(_WORDS.search(text)) and not _ROMAN.fullmatch(text) and lone_figure(text) is None


def _has_figures(cells: list[str], names: int, source: Source) -> bool:
    return any(map(_is_words, cells[: names + 1])) and any(_figure(text, source) for text in cells[names + 1 :])


def _figure(text: str, source: Source) -> Figure | None:
    text = _FOOTNOTE.sub("", text)
    found = read_figure(text, source.decimal_mark) if source.decimal_mark else lone_figure(text)
    return None if found is None or found.side else found


def _letter(at: int) -> str:
    return (_letter(at // 26 - 1) if at >= 26 else "") + chr(ord("A") + at % 26)
