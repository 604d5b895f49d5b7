"""Sorts the cells of a table such as the LCR, whose columns are an amount, a factor, and the amount after the factor.

                         Unweighted   Factor   Weighted
    2. Stable deposits        1,000       5%         50

The amount may be split over several periods, as in the NSFR. Of several dates side by side, only the reporting date's
columns are read. `worksheet` calls it.
"""

import re
from collections import Counter
from dataclasses import dataclass, field
from datetime import date
from string import ascii_uppercase

from almcheck.intake.filed import cells as cell
from almcheck.intake.filed.titles import Caption, is_dated
from almcheck.intake.grid import Grid
from almcheck.intake.source import Source
from almcheck.model.messages import Message, Plural, WithPageWording, column_setting
from almcheck.model.notation.amounts import Figure
from almcheck.model.notation.words import key, says_nothing, tidy
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.wording import listed

UNWEIGHTED = "unweighted"
FACTOR = "factor"
HAIRCUT = "haircut"
WEIGHTED = "weighted"
# What a column holds: one of the four above, or the amount of the period with this index.
ColumnKind = str | int
# The first pattern that a heading matches decides.
_KINDS = {
    UNWEIGHTED: re.compile(r"un[- ]?weighted"),
    WEIGHTED: re.compile(r"weighted|adjusted|stressed"),
    HAIRCUT: re.compile(r"haircut"),
    FACTOR: re.compile(r"factor|weight\b|run[- ]?off|\brate\b"),
}
# The lines of text above each column of figures, by its place in the row.
_Headings = dict[int, list[str]]


@dataclass(frozen=True)
class WeightedRow:
    number: int
    label: str
    figures: dict[ColumnKind, Figure]
    # The numbers of further rows that have been added to it.
    added_rows: tuple[int, ...] = ()

    @property
    def amounts(self) -> dict[ColumnKind, Figure]:
        """Its figures, without any factor."""
        return {kind: figure for kind, figure in self.figures.items() if kind not in (FACTOR, HAIRCUT)}

    def plus(self, other: "WeightedRow") -> "WeightedRow":
        figures = other.figures | self.figures
        for kind in self.amounts.keys() & other.amounts.keys():
            figures[kind] = Figure(self.figures[kind].value + other.figures[kind].value)
        return WeightedRow(self.number, self.label, figures, (*self.added_rows, other.number))


@dataclass
class WeightedTable:
    title: list[Caption]
    headings: dict[ColumnKind, str]
    rows: list[WeightedRow] = field(default_factory=list)
    # How it was read.
    notes: list[str] = field(default_factory=list)


def read_weighted_table(grid: Grid, source: Source, periods: int, as_of: date) -> WeightedTable:
    """`periods` is how many the worksheet has."""
    rows = cell.padded_rows(grid)
    first_row, places = _where_the_figures_are(grid.file, rows, source)
    top = [(number, texts) for number, texts in rows if number < first_row]
    above = {place: [tidy(texts[place]) for _, texts in top if texts[place]] for place in places}
    chosen = _columns_of_the_date(grid.file, above, source, as_of)
    columns = _columns_by_kind(chosen, above, periods)
    headings = {kind: _own_heading(place, above) for kind, place in columns.items()}
    table = WeightedTable(_title(top, other_dates=set(places) - set(chosen)), headings)
    if unread := [_letter(place) for place in places if place not in columns.values()]:
        note = Plural(
            "The figures in column {letters} were not read.",
            "The figures in columns {letters} were not read.",
            len(unread),
            letters=listed(unread),
        )
        table.notes.append(note)
    faults = Faults()
    for number, texts in rows[len(top) :]:
        own_texts = {kind: texts[place] for kind, place in columns.items()}
        figures = {kind: figure for kind, text in own_texts.items() if (figure := _figure(text, source))}
        for kind in _spoilt(own_texts, figures):
            problem = Message("this is not a figure")
            text = tidy(own_texts[kind])
            faults.add(Fault(grid.file, problem, cell.HOW_TO_MEND_A_CELL, number, headings[kind], text))
        label = " ".join(tidy(text) for text in texts[: places[0]] if text)
        table.rows.append(WeightedRow(number, label, figures))
    faults.refuse_if_any()
    return table


def _figure(text: str, source: Source) -> Figure | None:
    return cell.figure_in(text, source, may_be_a_factor=True)


def _where_the_figures_are(file: str, rows: cell.Rows, source: Source) -> tuple[int, list[int]]:
    """The first row that has a name with figures to its right, and every column in which such rows have figures."""
    cells_of_words = Counter(place for _, texts in rows for place, text in enumerate(texts) if cell.is_words(text))
    name_column = max(sorted(cells_of_words), key=lambda place: cells_of_words[place], default=0)
    numbers = []
    places: set[int] = set()
    for number, texts in rows:
        is_named = any(map(cell.is_words, texts[: name_column + 1]))
        filled = [place for place in range(name_column + 1, len(texts)) if _figure(texts[place], source)]
        if is_named and filled:
            numbers.append(number)
            places.update(filled)
    if not numbers:
        remedy = Message("Lay it out with a line's name on each row, and its figures to the right.")
        raise Refusal(Fault(file, Message("no row holds a name with figures beside it"), remedy))
    return numbers[0], sorted(places)


def _title(top: cell.Rows, other_dates: set[int]) -> list[Caption]:
    """The headings of other dates' columns say nothing of this date, and are left out."""
    title = []
    for number, texts in top:
        own = [tidy(text) for place, text in enumerate(texts) if place not in other_dates]
        title += [Caption(number, text) for text in own if text]
    return title


def _own_heading(place: int, above: _Headings) -> str:
    return above[place][-1] if above[place] else Message("column {heading}", heading=_letter(place))


def _spoilt(texts: dict[ColumnKind, str], figures: dict[ColumnKind, Figure]) -> list[ColumnKind]:
    """The cells of a row that should be figures and are not. In a row with no figures, words are a heading."""
    has_words = any(map(cell.is_words, texts.values()))
    spoilt = []
    for kind, untidy in texts.items():
        text = tidy(untidy)
        if kind in figures or says_nothing(text) or cell.is_unfilled(text):
            continue
        may_be_a_heading = cell.is_words(text) or (has_words and not text.startswith("#"))
        if figures or not may_be_a_heading:
            spoilt.append(kind)
    return spoilt


def _columns_of_the_date(file: str, above: _Headings, source: Source, as_of: date) -> list[int]:
    """A table may show several dates side by side, each ending in its weighted column. alm.yaml may name that one."""
    named = next(iter(source.headings(WEIGHTED)), None) if WEIGHTED in source.columns else None
    asked = [place for place in above if named and key(named) in map(key, [_letter(place), *above[place]])]
    weighted = [place for place in above if place in asked or column_kind(above[place]) == WEIGHTED]
    groups = _groups_ending_at(weighted or list(above), list(above))
    dated = [end for end, places in groups.items() if _is_headed_by(as_of, places, above)]
    candidates = asked if named else dated or list(groups)
    if len(candidates) == 1:
        return groups[candidates[0]]
    described = listed(_described(places, above) for places in groups.values())
    in_a_file = Message(
        "Give its letter in alm.yaml, as in {setting}. It has {columns}.",
        setting=column_setting(WEIGHTED, f"`columns: {{{WEIGHTED}: {_letter(min(groups))}}}`"),
        columns=described,
    )
    problem = Message("it is not clear which column holds this date's weighted figures")
    on_page = Message("Give its letter. The sheet has {columns}.", columns=described)
    raise Refusal(Fault(file, problem, WithPageWording(in_a_file, on_page=on_page), value=named))


def _groups_ending_at(ends: list[int], places: list[int]) -> dict[int, list[int]]:
    groups = {}
    previous = -1
    for end in ends:
        groups[end] = [place for place in places if previous < place <= end]
        previous = end
    return groups


def _is_headed_by(day: date, places: list[int], above: _Headings) -> bool:
    return any(is_dated(text, day) for place in places for text in above[place])


def _described(places: list[int], above: _Headings) -> Message:
    """One date's columns, by the letter of the last, the top heading of the first and the last one's own heading."""
    letter = _letter(places[-1])
    headings = " / ".join(above[places[0]][:1] + above[places[-1]][-1:])
    if not headings:
        return Message("{letter} (no heading)", letter=letter)
    return Message("{letter} ({headings})", letter=letter, headings=headings)


def _columns_by_kind(chosen: list[int], above: _Headings, periods: int) -> dict[ColumnKind, int]:
    """The last column is the weighted one. Amounts before it are read if there is one, or one for each period."""
    *others, weighted = chosen
    columns: dict[ColumnKind, int] = {WEIGHTED: weighted}
    factors = [place for place in others if column_kind(above[place]) in (FACTOR, HAIRCUT)]
    if factors:
        columns[str(column_kind(above[factors[0]]))] = factors[0]
    amounts = [place for place in others if place not in factors]
    if periods > 1 and len(amounts) == periods:
        columns.update(enumerate(amounts))
    elif len(amounts) == 1:
        columns[UNWEIGHTED] = amounts[0]
    return columns


def column_kind(heading: list[str]) -> str | None:
    """The lowest line of a heading is the column's own, so it is tried first."""
    for text in reversed(heading):
        for kind, pattern in _KINDS.items():
            if pattern.search(text.lower()):
                return kind
    return None


def _letter(place: int) -> str:
    """A column's letters in a spreadsheet: A for 0, and AA for 26."""
    rounds, rest = divmod(place, len(ascii_uppercase))
    return (_letter(rounds - 1) if rounds else "") + ascii_uppercase[rest]
