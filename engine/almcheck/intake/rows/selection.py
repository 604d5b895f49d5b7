"""Decides what becomes of each row of a file: it is used as an account, left out for a stated reason, or refused.

With `where: {status: Live}` in alm.yaml:

    row  id      status   maturity     amount
    2    HL1     Live     2030-03-31   100      used
    3    HL2     Closed   2026-01-31   250      left out: status is not Live
    4    Pune                          350      left out: sum of the rows above or below it
    5                                           left out: blank line
    6    HL3     Live     2031-02-30   40       refused: there is no such date
    7    Total                         390      left out: total or subtotal

`RowSelector.select` takes a block of rows through these steps:

1. `line_kinds` classifies each row by its appearance. That settles rows 5 and 7, and marks row 4 as a possible total.
2. `totals` tests the possible totals by arithmetic. That needs the whole file, which is then read once in advance.
3. `filters` applies `where` and `not_blank`, which settles row 3.
4. A row that is still wanted is refused if it has a fault, as row 6 has. The rest are used.

The reader calls it for each block, in any order and on several threads.
"""

import threading
from collections.abc import Iterator
from dataclasses import dataclass
from functools import partial

import numpy as np
import pyarrow.compute as pc
from numpy.typing import NDArray

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.problems import refuse_each
from almcheck.intake.doubts import Listed
from almcheck.intake.formats.table import Block
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows import remedies
from almcheck.intake.rows.filters import Filters
from almcheck.intake.rows.line_kinds import Classified, LineKind, RowClassifier, stated_beside_label
from almcheck.intake.rows.lookalikes import ACCOUNT_ROW, FIRST_ROWS, LAST_ROWS, TableEnds
from almcheck.intake.rows.outline import Integers, Outline, Role
from almcheck.intake.rows.precision import Precision
from almcheck.intake.rows.print_marks import count_in, label_of, may_be_wrapped_text, rows_at
from almcheck.intake.rows.tally import MOST_LISTED, MOST_TEXTS, RowCount, TextLine
from almcheck.intake.rows.totals import Proof, TotalStatus, prove
from almcheck.intake.settings import RUPEES_IN
from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import Fault, Faults

# A report of up to so many rows is always read in advance, so that it can be ended at its grand total.
_LONGEST_SHORT_REPORT = 20_000
# Where more rows than this look like totals, that is just what this table's accounts look like.
_MOST_POSSIBLE_TOTALS = 20_000
# A block that starts below this row is not among the first that `lookalikes` searches, however many were left out.
_LAST_EARLY_ROW = 10 * FIRST_ROWS
# A larger figure would not fit in 64 bits.
_LARGEST_FIGURE = 2**62
# Lines that the report counts without listing them.
_ONLY_COUNTED = (LineKind.BLANK, LineKind.RULED, LineKind.HEADER, LineKind.NOTE, LineKind.CONTINUED)
_LINES_OF_TEXT = {LineKind.NOTE, LineKind.TEXT, LineKind.STRAY}
_PAGE_NUMBER = r"(?i)page\W*(?:no\W*)?[0-9]+"


@dataclass
class _BlockRows:
    """A block's rows, before any has been tested as a total."""

    block: Block
    parsed: Parsed
    classified: Classified
    # For each of the filters' tests, the rows that pass it; and the rows that pass them all.
    passes: list[Mask]
    passes_filters: Mask


class RowSelector:
    """Selects the accounts of one file."""

    def __init__(self, parser: Parser) -> None:
        self.parser = parser
        self.classifier = RowClassifier(parser)
        self.filters = Filters(parser.layout)
        # The name of the main column, if that is one of money. In a curve, say, it is not.
        self.amount = parser.main.name if parser.main and parser.main.kind == "money" else None
        self.paise_per_unit = 100 * RUPEES_IN[parser.unit]
        self._lock = threading.Lock()
        # What reading in advance found, by whether the file was read as a short report. None if it was given up.
        self._advance_proofs: dict[bool, Proof | None] = {}

    def select(self, block: Block, faults: Faults) -> tuple[Batch, RowCount]:
        """The block's accounts, and the count of what became of all its rows."""
        tally = RowCount(read=block.size)
        rows = self._classify(block, tally)
        parsed = rows.parsed
        is_data = self._rows_of_data(rows, tally)
        self._leave_out_lines(rows, tally)
        self._refuse_reordered_header(rows, faults)

        self._refuse_faulty(block, parsed, is_data, rows.passes_filters, faults)
        remaining = is_data & ~parsed.misshapen
        self._refuse_missing_ids(rows, remaining, faults)
        has_filter_error = self.filters.refuse_errors(parsed, remaining, faults)
        tally.table_ends = self._table_ends(rows, remaining & ~parsed.faulty)

        remaining &= ~has_filter_error
        for reason, passes in zip(self.filters.reasons, rows.passes, strict=True):
            self._leave_out_filtered(rows, np.flatnonzero(remaining & ~passes), reason, tally)
            remaining &= passes
        used = remaining & ~parsed.faulty & ~rows.classified.lacks_only_an_id
        refused = (is_data & parsed.misshapen) | has_filter_error | (remaining & ~used)
        tally.bad = int(np.count_nonzero(refused))
        return tally.use(self.parser, parsed, used), tally

    def precision(self, outline: Outline) -> Precision:
        return Precision.printed(self.parser.layout, self.paise_per_unit, rounded=outline.rounded)

    def proof(self, outline: Outline) -> Proof:
        """The tests of the file's totals, once it has all been read. Those that were made in advance stand."""
        in_advance = self._advance_proofs.get(True) or self._advance_proofs.get(False)
        return in_advance or self._prove(outline, may_cut_table=False)

    def _classify(self, block: Block, tally: RowCount) -> _BlockRows:
        parsed = self.parser.parse(block)
        passes = self.filters.passes(parsed, tally.filter_values)
        passes_filters = ~arrays.any_of(block.size, (~passing for passing in passes))
        classified = self.classifier.classify(block, parsed, passes_filters)
        return _BlockRows(block, parsed, classified, passes, passes_filters)

    # Testing the possible totals.

    def _rows_of_data(self, rows: _BlockRows, tally: RowCount) -> Mask:
        """The rows to be read as accounts, before filters and faults. The block's outline goes to the tally."""
        roles = rows.classified.roles
        is_possible_total = roles == Role.POSSIBLE_TOTAL
        proof = self._proof_in_advance(has_possible_totals=bool(is_possible_total.any()))
        if proof is None:
            roles[is_possible_total] = Role.ACCOUNT
        tally.outline = self._outline(rows)
        # A row like another table's header is data, and so is refused, unless the table has ended above it.
        is_data: Mask = (roles == Role.ACCOUNT) | (roles == Role.OTHER_TABLE)
        if proof is None:
            return is_data

        numbers = rows.parsed.batch.rows
        is_no_total = proof.has_status(TotalStatus.UNPROVEN) & (proof.specials["role"] == Role.POSSIBLE_TOTAL)
        is_data[is_possible_total] = np.isin(numbers[is_possible_total], proof.specials["row"][is_no_total])
        if proof.last_row is not None:
            below = np.flatnonzero(is_data & (numbers > proof.last_row))
            is_data[below] = False
            self._leave_out_as(LineKind.BELOW_GRAND_TOTAL, rows, below, tally)
        return is_data

    def _proof_in_advance(self, *, has_possible_totals: bool) -> Proof | None:
        """A short report is always read in advance, and any other file only if it has a possible total."""
        proof = None
        if self.classifier.has_report_layout and self.amount:
            proof = self._read_in_advance_once(as_short_report=True)
        if proof is None and has_possible_totals:
            proof = self._read_in_advance_once(as_short_report=False)
        return proof

    def _read_in_advance_once(self, *, as_short_report: bool) -> Proof | None:
        with self._lock:
            if as_short_report not in self._advance_proofs:
                self._advance_proofs[as_short_report] = self._read_in_advance(as_short_report=as_short_report)
            return self._advance_proofs[as_short_report]

    def _read_in_advance(self, *, as_short_report: bool) -> Proof | None:
        """None if the file turns out to be too long for a short report, or to have too many possible totals."""
        layout = self.parser.layout
        outline = Outline()
        possible_totals = 0
        for block in layout.table.blocks(layout.start, _LONGEST_SHORT_REPORT if as_short_report else None):
            if as_short_report and block.first + block.size > _LONGEST_SHORT_REPORT:
                return None
            rows = self._classify(block, RowCount())
            possible_totals += int(np.count_nonzero(rows.classified.roles == Role.POSSIBLE_TOTAL))
            if possible_totals > _MOST_POSSIBLE_TOTALS:
                return None
            outline.extend(self._outline(rows))
        return self._prove(outline, may_cut_table=as_short_report)

    def _prove(self, outline: Outline, *, may_cut_table: bool) -> Proof:
        _, last_row = self.parser.source.span
        return prove(outline, self.precision(outline), may_cut_table=may_cut_table, has_last_row=last_row is not None)

    # Making a block's outline.

    def _outline(self, rows: _BlockRows) -> Outline:
        printed = rows.parsed.printed
        if printed is None:
            printed = np.full(rows.block.size, NO_MONEY)
        is_blank = printed == NO_MONEY
        figures = np.where(is_blank, 0, printed)
        roles = self._read_figures_in_labels(rows, figures, is_blank)

        outline, places = Outline.of(self._addends(rows, roles, figures, is_blank), roles, rows.block.first)
        outline.rounded = rows.parsed.rounded
        if len(places):
            self._describe_specials(outline, rows, places, is_blank)
            self._label_specials(outline, rows.block, places, roles)

        # A total with a figure is counted once it has been tested. Only those with none are left out as lines of print.
        lines = rows.classified.lines
        for kind in lines.keys() & {LineKind.TOTAL, LineKind.ROW_COUNT}:
            lines[kind] = lines[kind][roles[lines[kind]] == Role.GAP]
        return outline

    def _read_figures_in_labels(self, rows: _BlockRows, figures: Integers, is_blank: Mask) -> NDArray[np.int8]:
        """Puts into `figures` those of lines such as "Records: 12" and "Total: 5,000".

        It gives the roles, in which such a line with no figure to test has become a GAP.
        """
        roles = rows.classified.roles
        places = np.flatnonzero((roles == Role.ROW_COUNT) | ((roles == Role.LABELLED_TOTAL) & is_blank))
        if not len(places):
            return roles
        roles = roles.copy()
        for place, cells in rows_at(rows.block, places):
            if roles[place] == Role.ROW_COUNT:
                figure = count_in(cells)
            elif _totals_another_column(rows.parsed.batch, roles, place):
                figure = None
            else:
                figure = self._total_beside_label(cells)
            if figure is None:
                roles[place] = Role.GAP
            figures[place] = figure or 0
        return roles

    def _total_beside_label(self, cells: list[str]) -> int | None:
        figure = stated_beside_label(cells) if self.amount else None
        if figure is None:
            return None
        return min(round(abs(figure) * self.paise_per_unit), _LARGEST_FIGURE)

    def _addends(
        self, rows: _BlockRows, roles: NDArray[np.int8], figures: Integers, is_blank: Mask
    ) -> list[np.ndarray]:
        """What each row adds to each of an outline's running sums, in their order."""
        parsed = rows.parsed
        is_credit = self.parser.money.is_credit(parsed.batch)

        def all_kept_and_net(amounts: Integers) -> list[Integers]:
            kept = amounts if rows.passes_filters.all() else amounts * rows.passes_filters
            net = np.where(is_credit, -amounts, amounts) if is_credit.any() else amounts
            return [amounts, kept, net]

        is_not_nil = (figures != 0) | rows.classified.has_date | rows.classified.has_head | parsed.misshapen
        without_amount = np.flatnonzero(is_blank & (roles == Role.ACCOUNT))
        if len(without_amount) and parsed.batch.ids is not None:
            # An account whose amount is missing still counts, if it has a number. A price or a rate is no such number.
            is_price = arrays.matches(arrays.take(parsed.batch.ids, without_amount), r"\.|%")
            is_not_nil[without_amount] |= self.classifier.has_account_number(parsed, without_amount) & ~is_price

        every_row = np.ones(rows.block.size, np.bool_)
        addends: list[np.ndarray] = [*all_kept_and_net(figures), every_row, rows.passes_filters, is_not_nil]
        for column in parsed.addends:
            addends += all_kept_and_net(column)
        return addends

    def _describe_specials(self, outline: Outline, rows: _BlockRows, places: Indices, is_blank: Mask) -> None:
        specials = outline.specials
        parsed = rows.parsed
        specials["filled_in"] = rows.classified.filled_in[places]
        specials["sparse"] = rows.classified.sparse[places]
        specials["paise"] = self._paise(parsed, places, otherwise=specials["figure"])
        # From last to first, so that a row keeps the first test that it fails.
        for test in reversed(range(len(rows.passes))):
            specials["filter"][~rows.passes[test][places]] = test
        if not parsed.addends:
            return
        for column, position in enumerate(self.parser.layout.places(self.amount or "")):
            texts = arrays.take(parsed.cells.columns[position], places).cast("string")
            is_empty = arrays.matches(texts, r"^\s*$") & (parsed.addends[column][places] == 0)
            specials["blank_columns"][:, column] = is_empty & ~is_blank[places]

    def _label_specials(self, outline: Outline, block: Block, places: Indices, roles: NDArray[np.int8]) -> None:
        """Keeps the words of the rows that a message may have to name, and finds those that open a section."""
        to_label = places[roles[places] >= Role.OTHER_TABLE][:_MOST_POSSIBLE_TOTALS]
        cells_at = dict(rows_at(block, to_label))
        outline.labels = {block.first + place: label_of(cells, figures=False) for place, cells in cells_at.items()}

        may_open = to_label[(roles[to_label] == Role.POSSIBLE_TOTAL) & (to_label + 1 < block.size)]
        openers = [
            next_place - 1
            for next_place, below in rows_at(block, may_open + 1)
            if self.classifier.numbering.opens_section(cells_at[next_place - 1], below)
        ]
        outline.specials["opens_section"] = np.isin(places, openers)

    def _paise(self, parsed: Parsed, places: Indices, otherwise: Integers | int) -> Integers:
        """The amounts of some rows after exchange into rupees, or `otherwise` where they are not known."""
        paise = parsed.batch.money[self.amount][places] if self.amount else np.full(len(places), NO_MONEY)
        is_unknown = parsed.faulty_in(self.amount or "", "currency")[places] | (paise == NO_MONEY)
        return np.where(is_unknown, otherwise, paise)

    def _table_ends(self, rows: _BlockRows, is_account: Mask) -> TableEnds:
        """The block's first and last accounts, among which `lookalikes` will seek subtotals."""
        parsed = rows.parsed
        if parsed.printed is None or not is_account.any():
            return TableEnds()
        accounts = np.flatnonzero(is_account)
        is_early = int(parsed.batch.rows[0]) < _LAST_EARLY_ROW
        first = accounts[:FIRST_ROWS] if is_early else accounts[:0]
        places = np.append(first, accounts[-LAST_ROWS:])

        kept = np.zeros(len(places), ACCOUNT_ROW)
        kept["row"] = parsed.batch.rows[places]
        kept["figure"] = parsed.printed[places]
        kept["figure"][kept["figure"] == NO_MONEY] = 0
        kept["used"] = rows.passes_filters[places]
        kept["has_account_number"] = self.classifier.has_account_number(parsed, places)
        kept["may_be_total"] = ~rows.classified.has_date[places]
        if self.classifier.has_account_numbers:
            kept["may_be_total"] |= ~kept["has_account_number"]
        if rows.classified.has_head.any() and (heads := parsed.batch.labels.get("head")):
            kept["head"] = np.array([hash(name) for name in heads.names])[heads.codes[places]]
        total = parsed.printed.sum(where=is_account & (parsed.printed != NO_MONEY))
        return TableEnds(kept[: len(first)], kept[len(first) :], len(accounts), int(total))

    # Leaving rows out.

    def _leave_out_lines(self, rows: _BlockRows, tally: RowCount) -> None:
        """Counts the rows that are certainly not accounts, and keeps their text for `claims` to examine."""
        lines = rows.classified.lines
        for kind, places in lines.items():
            if kind in _ONLY_COUNTED:
                tally.leave_out(kind.value, len(places), None)
            else:
                self._leave_out_as(kind, rows, places, tally)
        for kind in lines.keys() & _LINES_OF_TEXT:
            for cells, places in _distinct_lines(rows.block, lines[kind]):
                text = TextLine(label_of(cells), kind, may_be_wrapped_text(cells, self.parser.layout))
                tally.texts.setdefault(text, []).append(rows.block.first + places)

    def _leave_out_as(self, kind: LineKind, rows: _BlockRows, places: Indices, tally: RowCount) -> None:
        """Such rows are listed under their words, and their amount is that of those which have one."""
        if not len(places):
            return
        paise = self._paise(rows.parsed, places, otherwise=NO_MONEY)
        has_amount = paise != NO_MONEY
        amount = arrays.total(paise[has_amount]) if has_amount.any() else None
        labels = [label_of(cells) for _, cells in rows_at(rows.block, places[:MOST_LISTED])]
        tally.leave_out(kind.value, len(places), amount, _listed(rows.block.first + places, labels, paise))

    def _leave_out_filtered(self, rows: _BlockRows, places: Indices, reason: str, tally: RowCount) -> None:
        """Such rows are listed under their ids, and their amount is known only if none is unreadable."""
        if not len(places):
            return
        paise = self._paise(rows.parsed, places, otherwise=NO_MONEY)
        has_amount = paise != NO_MONEY
        amount = None
        if self.amount and (has_amount | rows.parsed.blank[self.amount][places]).all():
            amount = arrays.total(paise[has_amount])
        ids = rows.parsed.batch.ids_at(places[:MOST_LISTED])
        tally.leave_out(reason, len(places), amount, _listed(rows.block.first + places, ids, paise))

    # Refusing rows.

    def _refuse_reordered_header(self, rows: _BlockRows, faults: Faults) -> None:
        places = rows.classified.lines.get(LineKind.OTHER_HEADER)
        if places is None or not len(places):
            return
        row = rows.block.first + int(places[0])
        problem = Message("the header is repeated here with its columns in other places")
        remedy = WithPageWording(
            Message(
                "List the file once for each table, the first with {above} and the next with {below}.",
                above=remedies.rows_up_to(self.parser, row - 1),
                below=remedies.rows_after(self.parser, row),
            ),
            on_page=Message("Give this row under “A second table starts at row”, in step 2."),
        )
        faults.add(Fault(self.parser.file, problem, remedy, row))

    def _refuse_missing_ids(self, rows: _BlockRows, is_account: Mask, faults: Faults) -> None:
        def fault_at(place: int) -> Fault:
            cells = rows.block.rows(np.array([place]))[0]
            return remedies.missing_id(self.parser, rows.block.first + place, label_of(cells))

        places = np.flatnonzero(rows.classified.lacks_only_an_id & is_account & rows.passes_filters)
        refuse_each(faults, places, fault_at)

    def _refuse_faulty(self, block: Block, parsed: Parsed, is_data: Mask, is_wanted: Mask, faults: Faults) -> None:
        """Any row of data is refused if it cannot be split into cells. Only a wanted one is refused for a cell."""

        def shape_fault(problem: str, remedy: str, place: int) -> Fault:
            line = arrays.cell(block.lines(np.array([place])), 0).strip()
            return Fault(self.parser.file, problem, remedy, block.first + place, value=line)

        for misshapen, problem, remedy in parsed.cells.misshapen:
            refuse_each(faults, np.flatnonzero(misshapen & is_data), partial(shape_fault, problem, remedy))

        # A problem may be found more than once, as each column of money finds the same missing exchange rate.
        dealt_with: dict[tuple[str, str], Mask] = {}
        for column, cause in parsed.problems:
            skipped = dealt_with.get((column, cause.problem), parsed.misshapen | ~(is_data & is_wanted))
            dealt_with[column, cause.problem] = skipped | cause.rows
            self.parser.refuse(parsed, column, cause, np.flatnonzero(cause.rows & ~skipped), faults)


def _listed(numbers: Indices, names: list[str], paise: Integers) -> list[Listed]:
    """As many of some rows as have names."""
    shown = zip(numbers[: len(names)].tolist(), names, paise[: len(names)].tolist(), strict=True)
    return [Listed(row, name, None if amount == NO_MONEY else amount) for row, name, amount in shown]


def _distinct_lines(block: Block, places: Indices) -> Iterator[tuple[list[str], Indices]]:
    """The cells of each distinct line, and the places at which it stands. A title is one line, whatever its page."""
    codes, _ = arrays.distinct(pc.replace_substring_regex(block.lines(places), _PAGE_NUMBER, ""))
    order = np.argsort(codes, kind="stable")
    # One more than the limit is kept, to show that the limit was passed.
    groups = np.split(places[order], np.flatnonzero(np.diff(codes[order])) + 1)[: MOST_TEXTS + 1]
    first_of_each = rows_at(block, np.array([group[0] for group in groups]))
    for (_, cells), group in zip(first_of_each, groups, strict=True):
        yield cells, group


def _totals_another_column(batch: Batch, roles: np.ndarray, place: int) -> bool:
    """Whether a total with nothing under the amounts adds up some other column of money, such as the face values."""
    is_account = roles[:place] == Role.ACCOUNT
    # Its run starts at the top of the block, or at some row that is no account.
    starts = np.append(0, np.flatnonzero(~is_account))
    for paise in batch.money.values():
        if paise[place] in (0, NO_MONEY):
            continue
        above = np.where(is_account & (paise[:place] != NO_MONEY), paise[:place], 0)
        sums_before = np.append(0, np.cumsum(above))
        if paise[place] in above.sum() - sums_before[starts]:
            return True
    return False
