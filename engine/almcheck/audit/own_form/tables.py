"""Finds the tables of a sheet by their headings and the names of their rows, since a blank form has no figures."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

from almcheck.audit.own_form.reading import Sheet, is_a_figure
from almcheck.intake.filed.bucket_table import captions_in
from almcheck.intake.filed.cells import Rows, is_portal_code, is_words
from almcheck.intake.filed.names import role_of, split_label
from almcheck.intake.filed.spans import is_bucket_heading, span_of
from almcheck.intake.filed.titles import Caption, kinds_named, stated_date, stated_unit
from almcheck.intake.filed.weighted_table import UNWEIGHTED, WEIGHTED, column_kind
from almcheck.model.notation.words import key

_FEWEST_BUCKETS = 3
# A weighted table may divide its amounts by so many stretches of time.
_MOST_PERIODS = 3
_LONGEST_HEADING = 90
# In words. A row of totals, gaps or ratios with a longer name is a sentence about them.
_LONGEST_TOTAL = 16
_LONGEST_UNIT = 6
_OPENS_A_NOTE = re.compile(r"(?i)\W*(foot ?)?notes? ?\d* ?([:.-]|$)|[*#@]")
_OF_A_SIGNATURE = re.compile(r"(?i)\W*(place|date|name|designation)\W*(:|$)|.*\bsignat|(prepared|checked) by")
_OF_A_TITLE = re.compile(r"(?i)\bstatement\b|\bmaturity pattern\b|\bdisclosure\b|^\W*(annex|appendix|currency\b)")
_RATIO = re.compile(r"(?i)\bratio\b|^\W*(?:lcr|nsfr)\b")
_SHORT_NAME = re.compile(r"(?![IVX]+\b|NA\b)\b[A-Z]{2}|\b[A-Z]\b.*%")
_SHORT_MARK = re.compile(r"\(?\w{1,4}(\.\w{1,2})*[.)]?( ?\(\w{1,4}\))*")


class Row(NamedTuple):
    number: int
    label: str
    # How far its name is set in. Only its order among the rows matters.
    indent: tuple[int, int]
    # Whether it has figures or formulas to the right of its name.
    was_filled: bool


@dataclass
class Table:
    sheet: Sheet
    # Whether its columns are time buckets, or else amounts before and after a factor.
    has_buckets: bool
    title: Rows
    # The rows that head its columns.
    headings: Rows
    # The first column that takes figures, from 1.
    first_column: int
    rows: list[Row] = field(default_factory=list)
    foot: Rows = field(default_factory=list)
    # The rows in which its headings are printed again.
    repeated: set[int] = field(default_factory=set)

    @property
    def first_row(self) -> int:
        return self.headings[0][0]

    @property
    def captions(self) -> list[Caption]:
        return captions_in([*self.title, *self.headings])

    @property
    def notes(self) -> list[Caption]:
        return [Caption(number, " ".join(filter(None, texts))) for number, texts in self.foot]


class _Start(NamedTuple):
    """The place of some headings among a sheet's rows."""

    at: int
    height: int
    has_buckets: bool
    first_column: int


def tables_of(sheet: Sheet) -> list[Table]:
    rows = sheet.rows
    starts = list(_starts(rows))
    tables: list[Table] = []
    title = rows[: starts[0].at] if starts else []
    for start, end in zip(starts, [*(later.at for later in starts[1:]), len(rows)], strict=False):
        headings = rows[start.at : start.at + start.height]
        table = Table(sheet, start.has_buckets, title, headings, start.first_column)
        body = rows[start.at + start.height : end]
        if tables and _continues(tables[-1], table):
            table = tables[-1]
            table.repeated |= {number for number, _ in headings}
            body = [*table.foot, *title, *headings, *body]
        else:
            # The headings may name the first side, where the rows' names stand.
            body = [*headings, *body]
            table.repeated |= {number for number, _ in headings}
            tables.append(table)
        title = _add_body(table, body, is_last=end == len(rows))
    return [table for table in tables if table.rows]


@lru_cache(maxsize=8192)
def _is_bucket(text: str) -> bool:
    return 0 < len(text) <= _LONGEST_HEADING and "total" not in key(text) and is_bucket_heading(text)


def _starts(rows: Rows) -> Iterator[_Start]:
    at = 0
    while at < len(rows):
        start = _weighted_headings(rows, at) or _bucket_headings(rows, at)
        if start:
            yield start
        at = start.at + start.height if start else at + 1


def _bucket_headings(rows: Rows, at: int) -> _Start | None:
    """Their numbers may stand in one row, and their units in the row above or below."""
    texts = rows[at][1]
    below = rows[at + 1][1] if at + 1 < len(rows) else [""] * len(texts)
    own = [place for place, text in enumerate(texts) if place and _is_bucket(text)]
    if not own and not any(span_of(f"1 {text}") for text in texts[1:] if text and not is_a_figure(text)):
        return None
    is_second_row = not any(map(is_a_figure, below[1:])) and any(re.search(r"\d|[Nn]ext", text) for text in below[2:])
    together = [" ".join(pair).strip() for pair in zip(texts, below, strict=True)]
    joined = [place for place, text in enumerate(together) if place and _is_bucket(text)] if is_second_row else []
    if is_second_row and not all(is_portal_code(text) for text in below[2:] if text):
        places = sorted({*own, *joined, *(place for place, text in enumerate(below) if place and _is_bucket(text))})
        if len(places) >= _FEWEST_BUCKETS and any(below[place] for place in places):
            return _Start(at, 2, True, places[0] + 1)
    if len(own) < _FEWEST_BUCKETS:
        return None
    goes_on = not any(map(is_words, below[: own[0]])) and any(map(is_words, below[own[0] :]))
    return _Start(at, 2 if goes_on else 1, True, own[0] + 1)


def _weighted_headings(rows: Rows, at: int) -> _Start | None:
    texts = rows[at][1]
    if sum(map(_is_bucket, texts)) > _MOST_PERIODS:
        # A rate statement may have a column of weighted durations.
        return None
    headed = [place for place, text in enumerate(texts) if place and len(text) <= _LONGEST_HEADING and is_words(text)]
    kinds = {place: kind for place in headed if (kind := column_kind([texts[place]]))}
    is_weighted = any("weighted" in texts[place].lower() for place in kinds)
    if not is_weighted or len([text for text in texts if text]) == 1 or any(map(is_a_figure, texts)):
        return None
    if not {WEIGHTED, UNWEIGHTED} & set(kinds.values()):
        return None
    below = rows[at + 1 : at + 60]
    names = Counter(place for _, cells in below for place, text in enumerate(cells) if is_words(text))
    name_column = max(sorted(names), key=names.__getitem__, default=0)
    if name_column >= max(kinds):
        return None
    has_second_row = bool(below) and any(map(is_words, below[0][1][name_column + 1 :]))
    return _Start(at, 2 if has_second_row else 1, False, name_column + 2)


def _continues(upper: Table, lower: Table) -> bool:
    """Headings are often printed again within one table, as above its second side."""
    if upper.has_buckets != lower.has_buckets or upper.first_column != lower.first_column:
        return False
    names = [split_label(row.label).name for row in upper.rows]
    if not upper.has_buckets:
        return not any(map(_RATIO.search, names[-3:]))
    spans = [[span_of(text) for text in table.headings[0][1][table.first_column - 1 :]] for table in (upper, lower)]
    sides = {side for _, side in map(role_of, names)} - {None}
    return spans[0] == spans[1] and len(sides) == 1


def _add_body(table: Table, body: Rows, *, is_last: bool) -> Rows:
    """Sorts the rows into the table's own and its foot. Gives those that are the title of the next table."""
    named = [_row(table, number, texts) for number, texts in body]
    count = _count_of_own_rows(table, named)
    table.rows += [row for row in named[:count] if _belongs(table, row)]
    rest = body[count:]
    titles = [at for at, (_, texts) in enumerate(rest) if _is_a_title(" ".join(texts))]
    next_title = len(rest) if is_last else min(titles, default=len(rest))
    table.foot = rest[:next_title]
    return rest[next_title:]


def _belongs(table: Table, row: Row) -> bool:
    if row.number in table.repeated:
        return table.has_buckets and role_of(split_label(row.label).name)[0] == "heading"
    return _is_a_name(row.label) and (row.was_filled or not _OPENS_A_NOTE.match(row.label))


def _is_a_name(text: str) -> bool:
    """It may be as short as "CP", or as "C as % of A"."""
    return is_words(text) or bool(_SHORT_NAME.search(split_label(text).name) and not is_a_figure(text))


def _row(table: Table, number: int, texts: Sequence[str]) -> Row:
    sheet = table.sheet
    left = [(column, text) for column, text in enumerate(texts[: table.first_column - 1], 1) if text]
    left = [(column, text) for column, text in left if not is_portal_code(text)]
    first_words = next((column for column, text in left if _is_a_name(text)), 0)
    pieces = [text for column, text in left if column < first_words or _is_a_name(text)]
    # A bare mark in a column of its own, such as a or ii, is given the bracket that it would have in a name.
    if len(pieces) > 1 and table.has_buckets and re.fullmatch(r"[a-z]|[ivx]+", pieces[0]):
        pieces[0] = f"({pieces[0]})"
    if len(pieces) > 1 and is_a_figure(pieces[0]) and not _SHORT_MARK.fullmatch(pieces[0]):
        del pieces[0]
    cells = [(number, column) for column in range(table.first_column, len(texts) + 1)]
    was_filled = number not in table.repeated and any(sheet.has_figure(at) or at in sheet.formulas for at in cells)
    indent = (first_words, sheet.indents.get((number, first_words), 0))
    return Row(number, " ".join(dict.fromkeys(pieces)), indent, was_filled)


def _count_of_own_rows(table: Table, rows: list[Row]) -> int:
    """Up to the last that is surely the table's, and then those that follow it with no break."""
    count = 0
    for at, row in enumerate(rows):
        if _is_past_the_foot(table, rows, at):
            break
        if count and not row.was_filled and (_OF_A_SIGNATURE.match(row.label) or _is_a_title(row.label)):
            if not any(later.was_filled or _is_a_total(table, later) for later in rows[at + 1 :]):
                break
        elif (row.was_filled and row.label) or _is_a_total(table, row) or row.number in table.repeated:
            count = at + 1
    has_a_foot = bool(count) and _is_a_total(table, rows[count - 1])
    is_numbered = bool(count) and bool(split_label(rows[count - 1].label).number)
    for row in rows[count:]:
        is_apart = has_a_foot and row.number > rows[count - 1].number + 1
        is_unnumbered = has_a_foot and is_numbered and not split_label(row.label).number
        is_a_note = _OPENS_A_NOTE.match(row.label) or _OF_A_SIGNATURE.match(row.label) or _is_a_title(row.label)
        if is_apart or is_unnumbered or is_a_note:
            break
        count += 1
    return count


def _is_past_the_foot(table: Table, rows: list[Row], at: int) -> bool:
    """After a statement's gaps, an empty row and then some other name mean that something else has begun."""
    if not at or not table.has_buckets:
        return False
    roles = [role_of(split_label(row.label).name)[0] for row in rows[: at + 1]]
    if (
        roles.count("total") + roles.count("subtotal") > 1
        and not rows[at].was_filled
        and _is_a_unit(Caption(0, rows[at].label))
    ):
        return True
    if rows[at].number == rows[at - 1].number + 1:
        return False
    return roles[-1] in ("line", "heading") and roles[-2] in ("gap", "running_gap", "ratio")


def _is_a_total(table: Table, row: Row) -> bool:
    name = split_label(row.label).name
    if _OPENS_A_NOTE.match(row.label) or _is_a_title(name) or (name.endswith(".") and not row.was_filled):
        return False
    if not table.has_buckets:
        return bool(_RATIO.search(name)) or name.lower().startswith("total")
    return len(name.split()) <= _LONGEST_TOTAL and role_of(name)[0] not in ("line", "memo", "heading")


def _is_a_title(text: str) -> bool:
    caption = Caption(0, text)
    if _OPENS_A_NOTE.match(text):
        return False
    is_of_a_statement = bool(kinds_named(text)) and role_of(split_label(text).name)[0] == "line"
    return bool(_OF_A_TITLE.search(text) or is_of_a_statement or stated_date([], [caption]) or _is_a_unit(caption))


def _is_a_unit(caption: Caption) -> bool:
    return len(caption.text.split()) <= _LONGEST_UNIT and bool(stated_unit([], [caption]))


def row_names(labels: Sequence[str], parents: Sequence[str | None]) -> list[str]:
    """A different name for each row: its own, or else with its parent's in front, or else with #2 behind."""
    own = [split_label(label).name for label in labels]
    counts = Counter(map(key, own))
    seen: Counter[str] = Counter()
    names = []
    for name, parent in zip(own, parents, strict=True):
        full = f"{parent} / {name}" if parent and counts[key(name)] > 1 else name
        seen[key(full)] += 1
        names.append(full if seen[key(full)] == 1 else f"{full} #{seen[key(full)]}")
    return names
