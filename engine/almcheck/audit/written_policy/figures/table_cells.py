"""The cells of a table that hold figures, each with the labels of its row and its column."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from almcheck.audit.written_policy.figures.buckets import Stretch, stretch_of_label
from almcheck.audit.written_policy.figures.numbers import PER_CENT, bare_number, in_digits
from almcheck.audit.written_policy.figures.terms import has, pattern_of
from almcheck.audit.written_policy.reading.document import Grid
from almcheck.rulebook.policy_words import PolicyWords

YEAR = re.compile(r"\b20(\d\d)\b|\bFY ?'?(\d\d)\b")
_LONGEST_HEADING = 40


@dataclass
class Cell:
    text: str
    row: int
    column: int
    # The labels to its left, the nearest last, and the headings over it.
    beside: list[str]
    above: list[str]
    # The band across the table under which it stands, and the headings over the labels.
    band: str
    corner: str

    @property
    def heading(self) -> str:
        return " ".join(self.above)

    @property
    def labels(self) -> str:
        return " ; ".join([*self.beside, self.heading])

    @cached_property
    def stretch(self) -> Stretch | None:
        labels = [*reversed(self.beside), self.heading, *reversed(self.above)]
        return next(filter(None, map(stretch_of_label, labels)), None)

    @cached_property
    def series(self) -> str:
        """The label that it shares with the same figure for the other buckets, such as "Board limit"."""
        runs_across = self.stretch is not None and not any(map(stretch_of_label, self.beside))
        return " ; ".join(self.beside) if runs_across else self.heading


@dataclass
class _BodyRow:
    number: int
    texts: list[str]
    # The columns in which it has figures.
    places: list[int]
    headings: list[list[str]]
    band: str


def cells_with_figures(table: Grid, words: PolicyWords) -> Iterator[Cell]:
    for headings, group in groupby(_body_rows(table, words), lambda row: row.headings):
        rows = list(group)
        # Words in a column of figures, such as "Board to set", are no label of the cells beside them.
        of_figures = {column for row in rows for column in row.places}
        corner = " ".join(text for column in range(min(of_figures)) for text in _over(headings, column))
        first_label = ""
        for row in rows:
            # A label that holds for several rows may be written in the first alone.
            first_label = row.texts[0] or (first_label if row.places[0] > 1 else "")
            texts = [" ".join(text.split()) for text in (first_label, *row.texts[1:])]
            for column in row.places:
                beside = [
                    text
                    for at, text in enumerate(texts[:column])
                    if text and bare_number(text) is None and at not in row.places
                    if at < min(of_figures) or at == 0 or stretch_of_label(text) or _names_rows(headings, at, words)
                ]
                beside = list(dict.fromkeys(beside))
                yield Cell(row.texts[column], row.number, column, beside, _over(headings, column), row.band, corner)


def _names_rows(headings: list[list[str]], column: int, words: PolicyWords) -> bool:
    """A column of names may have a stray figure in it, as "Haircut of 15%" does."""
    return column == 1 and _is_serial(_over(headings, 0), words)


def _body_rows(table: Grid, words: PolicyWords) -> Iterator[_BodyRow]:
    headings: list[list[str]] = []
    band = ""
    is_in_body = False
    for number, row in enumerate(table.rows):
        texts = [in_digits(cell) for cell in row.cells]
        texts = [_shock_in_points(text, _over(headings, at), words) for at, text in enumerate(texts)]
        places = [column for column, text in enumerate(texts) if _has_figure(text, _over(headings, column), words)]
        if places:
            is_in_body = True
            yield _BodyRow(number, texts, places, headings, band)
        elif _is_a_bucket_without_figures(texts) and headings:
            is_in_body = True
        elif len({text for text in texts if len(text) > 2}) == 1 and (is_in_body or texts[0] or len(texts) < 3):
            band = max(texts, key=len)
        elif not is_in_body:
            headings = [*headings, texts]
        elif _is_another_heading(texts, words):
            headings = [texts]
            is_in_body = False


def _over(headings: list[list[str]], column: int) -> list[str]:
    texts = (" ".join(row[column].split()) for row in headings if column < len(row))
    return [text for text, _ in groupby(texts) if text]


def _shock_in_points(text: str, headings: list[str], words: PolicyWords) -> str:
    """A column of moves in rates has labels, and no limits."""
    heading = " ".join(headings)
    number = bare_number(text.removesuffix("%"))
    if (
        number is None
        or not has(heading, words.shock)
        or has(heading, words.limit, words.ceiling)
        or re.search(r"\d", heading)
    ):
        return text
    return f"{number * 100 if '%' in text + heading else number:.0f} bp"


def _has_figure(text: str, headings: list[str], words: PolicyWords) -> bool:
    if PER_CENT.search(text):
        is_a_shock = re.search(rf"(?i)% (rate )?{pattern_of(words.shock).pattern}", text)
        return not is_a_shock or text.count("%") > 1
    return bare_number(text) is not None and not _is_serial(headings, words) and not YEAR.fullmatch(text)


def _is_serial(headings: list[str], words: PolicyWords) -> bool:
    return any(pattern_of(words.serial_number).match(heading) or heading == "#" for heading in headings)


def _is_another_heading(texts: list[str], words: PolicyWords) -> bool:
    """Buckets that run across may go on in a second tier, and a second table may follow without a break."""
    if sum(stretch_of_label(text) is not None for text in texts) > 1:
        return True
    return all(has(text, words.limit) and len(text) < _LONGEST_HEADING for text in texts[1:])


def _is_a_bucket_without_figures(texts: list[str]) -> bool:
    buckets = [at for at, text in enumerate(texts) if stretch_of_label(text)]
    return (buckets == [0] and len(set(texts)) > 1) or (buckets == [1] and bare_number(texts[0]) is not None)
