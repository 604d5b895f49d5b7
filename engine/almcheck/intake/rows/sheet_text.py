"""Gathers the words on a sheet that are not accounts, and sorts them by where they stand.

    Loans as on 30-09-2026          a title
    id     Balance (Rs lakh)        the heading of the amounts
    Doubtful assets                 a section's heading: accounts follow it
    HL1    100
    Total for Pune   100            a label
    Figures are provisional         a note: no accounts follow it

`intake.summary` makes a `SheetText` once the file has been read, and `claims` checks it.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.rows import stated
from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.outline import COUNT_ALL, COUNT_KEPT, SUM_ALL, Integers, Role
from almcheck.intake.rows.print_marks import cell_at, label_of
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import MOST_TEXTS, RowCount, TextLine
from almcheck.intake.rows.totals import BELOW_EACH_SPECIAL, Proof, TotalStatus, boundary_above, boundary_below
from almcheck.model.messages import Message

# The row given to the name of a sheet or a page, which stands in none.
NO_ROW = 0
# A line that starts with an account number and goes on to a figure.
LIKE_AN_ACCOUNT = re.compile(r"(?=[^ ,;|]*[0-9])[^ ,;|.)]{2,}[ ,;|].*[0-9]")
# "Branch: Pune".
_NAMES_A_PLACE = re.compile(r"(?:branch|sol|office|region|zone)\b[a-z .]*[:-]", re.I)
_MOST_WRAPPED_LINES = 3
_LONGEST_QUOTE = 80


@dataclass(frozen=True)
class Passage:
    """Some words on a sheet."""

    row: int
    text: str

    def quoted(self, longest: int = _LONGEST_QUOTE) -> Message:
        text = self.text if len(self.text) <= longest else self.text[:longest]
        if self.row == NO_ROW:
            return Message("“{text}” (the sheet’s name)", text=text)
        return Message("“{text}” (row {row})", text=text, row=self.row)


class SheetText:
    def __init__(self, selector: RowSelector, tally: RowCount, proof: Proof) -> None:
        self._selector = selector
        self._parser = selector.parser
        self.titles = self._titles()
        # The sheet's name, and what stands apart on the header's row. They count only where the titles are silent.
        self.margins = list(self._margins())
        self.amount_headings = self.headings_of(selector.amount or "")
        # Lines that have accounts under them.
        self.sections: list[Passage] = []
        # Those of the sections that are neither a page's title nor the name of a branch.
        self.unexplained_sections: list[Passage] = []
        # Lines that have no accounts under them.
        self.notes: list[Passage] = []
        # Lines that were left out as text although they have figures.
        self.strays: list[Passage] = []
        # The words of totals, and names that were wrapped onto a second line.
        self.labels: list[Passage] = []

        neighbours = _Neighbours(selector, proof)
        for line, rows in tally.texts.items():
            self._sort_line(line, np.concatenate(rows), neighbours)
        self.labels += self._labels_of_totals(tally, proof)

    def headings_of(self, column: str) -> list[Passage]:
        """A column's heading, with what the lines under it and above it add, such as a unit."""
        layout = self._parser.layout
        positions = layout.own_places(column)
        header_row = len(layout.titles) + 1
        headings = [Passage(header_row, label_of([layout.headings[at]])) for at in positions]
        for row, cells in enumerate(layout.table.top[header_row : layout.start], header_row + 1):
            headings += [Passage(row, label_of([cell_at(cells, at)])) for at in positions]
        for at in positions:
            headings += self._heading_of_group(at)
        return headings

    def _heading_of_group(self, position: int) -> list[Passage]:
        """The line above the header may give each group of columns its own date or unit. This is one column's."""
        titles = self._parser.layout.titles
        cells = titles[-1] if titles else []
        nearest_to_the_left = next(filter(None, cells[position::-1]), "")
        dates = [text for text in cells if any(stated.dates_in(text, self._parser.settings.as_of))]
        units = [text for text in cells if stated.scale_in(text)]
        if any(len(texts) > 1 and nearest_to_the_left in texts for texts in (dates, units)):
            return [Passage(len(titles), label_of([nearest_to_the_left]))]
        return []

    def _titles(self) -> list[Passage]:
        """Where another table stands above the header, its rows are not titles."""
        lines = list(enumerate(self._parser.layout.titles, 1))
        data_rows = [row for row, cells in lines if self._selector.classifier.looks_like_data(cells)]
        other_table = range(data_rows[0], data_rows[-1] + 1) if data_rows else range(0)
        return [Passage(row, label_of(cells)) for row, cells in lines if any(cells) and row not in other_table]

    def _margins(self) -> Iterator[Passage]:
        layout = self._parser.layout
        accounts = self._selector.classifier.first_accounts
        for at, (previous, heading) in enumerate(pairwise(layout.headings), 1):
            stands_apart = heading and not previous and at not in layout.used
            if stands_apart and not any(cell_at(cells, at) for cells in accounts):
                yield Passage(len(layout.titles) + 1, label_of([heading]))
        if layout.table.sheet:
            yield Passage(NO_ROW, label_of([layout.table.sheet]))

    def _sort_line(self, line: TextLine, rows: Integers, neighbours: "_Neighbours") -> None:
        """`rows` are all those at which this line stands."""
        places = neighbours.places_of(rows)
        if line.may_be_wrapped and neighbours.follows_an_account(places).all():
            self.labels.append(Passage(int(rows[0]), line.label))
            return

        heads_accounts = neighbours.heads_accounts(places)
        # It is named at the first row where it has accounts under it, or else at its first row.
        passage = Passage(int(rows[np.argmax(heads_accounts)]), line.label)
        if line.kind is LineKind.STRAY or self._may_be_a_lost_account(line):
            self.strays.append(passage)
        elif heads_accounts.any():
            self.sections.append(passage)
            if line.kind is LineKind.TEXT and not _NAMES_A_PLACE.match(line.label):
                self.unexplained_sections.append(passage)
        elif not neighbours.heads_an_empty_section(places).all():
            self.notes.append(passage)

    def _may_be_a_lost_account(self, line: TextLine) -> bool:
        if line.kind is not LineKind.TEXT or not LIKE_AN_ACCOUNT.match(line.label):
            return False
        return not any(stated.dates_in(line.label, self._parser.settings.as_of))

    def _labels_of_totals(self, tally: RowCount, proof: Proof) -> list[Passage]:
        """Each distinct label, at its first row, of the totals of accounts that the filters keep."""
        kept_before, kept_to_end = proof.sums[proof.spans, COUNT_KEPT].T
        is_not_nil = proof.specials["own_sums"][:, SUM_ALL] != 0
        rows = proof.specials["row"][proof.taken_as_totals & is_not_nil & (kept_to_end > kept_before)]
        first_rows = {tally.outline.labels.get(row, ""): row for row in reversed(rows.tolist())}
        first_allowed, _ = self._parser.source.span
        return [Passage(row, label) for label, row in first_rows.items() if label and row >= first_allowed][:MOST_TEXTS]


class _Neighbours:
    """Says what stands above and below lines of text. Each line is given by its place among the special rows."""

    def __init__(self, selector: RowSelector, proof: Proof) -> None:
        self._proof = proof
        self._rows = np.ascontiguousarray(proof.specials["row"])
        self._roles = proof.specials["role"]
        self._filters_sections = any(map(selector.classifier.is_section_column, selector.parser.layout.filters))
        # At each boundary: the rows above it that were taken for accounts, and those of them that have an id.
        self._accounts = np.ascontiguousarray(proof.sums[:, COUNT_ALL])
        without_id = np.zeros(len(proof.sums), np.int64)
        without_id[BELOW_EACH_SPECIAL] = proof.has_status(TotalStatus.UNPROVEN) & (self._roles == Role.WITHOUT_ID)
        self._counted_accounts = self._accounts - np.cumsum(without_id)
        # A section ends at the next line of text or labelled total, or else at the bottom.
        ends_a_section = np.isin(self._roles, (Role.TEXT, Role.LABELLED_TOTAL))
        self._section_ends = np.flatnonzero(np.append(ends_a_section, True))

    def places_of(self, rows: Integers) -> Indices:
        return np.searchsorted(self._rows, rows)

    def follows_an_account(self, lines: Indices) -> Mask:
        """Whether nothing but a few other lines of text stands between each line and an account above it."""
        tops = lines.copy()
        for _ in range(_MOST_WRAPPED_LINES):
            is_under_text = (self._rows[tops - 1] == self._rows[tops] - 1) & (self._roles[tops - 1] == Role.TEXT)
            tops -= (tops > 0) & is_under_text
        above = boundary_above(tops)
        follows: Mask = self._accounts[above] > self._accounts[above - 1]
        return follows

    def heads_an_empty_section(self, lines: Indices) -> Mask:
        """Whether a nil total follows each line, before any account does."""
        following = np.minimum(lines + 1, len(self._rows) - 1)
        is_nil_total = (self._roles[following] > Role.ROW_COUNT) & (self._proof.specials["figure"][following] == 0)
        is_empty: Mask = is_nil_total & (self._after_next_account(lines) > boundary_above(following))
        return is_empty

    def heads_accounts(self, lines: Indices) -> Mask:
        """Whether accounts that were counted stand under each line."""
        sums = self._proof.sums
        below = boundary_below(lines)
        after_next_account = self._after_next_account(lines)
        heads: Mask = (after_next_account < len(sums)) & ~self.heads_an_empty_section(lines)
        if self._proof.last_row:
            heads &= self._rows[lines] <= self._proof.last_row
        if self._filters_sections:
            # A section that `where` leaves out does not matter.
            heads &= sums[np.minimum(after_next_account, len(sums) - 1), COUNT_KEPT] > sums[below, COUNT_KEPT]
        # Nor does one whose only rows were left out for want of an id. One with no rows heads the sections under it.
        end = boundary_above(self._section_ends[np.searchsorted(self._section_ends, lines, "right")])
        heads &= (self._counted_accounts[end] > self._counted_accounts[below]) | (after_next_account > end)
        return heads

    def _after_next_account(self, lines: Indices) -> Indices:
        """For each line, the first boundary with an account between it and the line. If none has, one past the last."""
        return np.searchsorted(self._accounts, self._accounts[boundary_below(lines)], "right")
