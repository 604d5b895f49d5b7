"""Works out every cell of a liquidity, rate or dynamic statement, and what is left over on both sides."""

from collections import Counter
from collections.abc import Iterator, Mapping
from decimal import Decimal

from almcheck.audit.own_form.book import BookFigures
from almcheck.audit.own_form.captions import NotFilled, Scale
from almcheck.audit.own_form.choices import LIMIT, NIL, NO_FIGURES, Choices
from almcheck.audit.own_form.columns import columns_of, split_warning
from almcheck.audit.own_form.meanings import give_meanings
from almcheck.audit.own_form.offers import SIDE_LABELS, SUMMARY_LABELS, labels_of, offers_of
from almcheck.audit.own_form.outline import Node, outline_of
from almcheck.audit.own_form.placing import Cells, Placing, head_of, place
from almcheck.audit.own_form.plain_rows import is_a_limit, set_aside_other_figures
from almcheck.audit.own_form.ratios import direction_of, ratio_of
from almcheck.audit.own_form.records import FilledRow, FilledTable, LeftOver, Tie
from almcheck.audit.own_form.tables import Table
from almcheck.audit.own_form.vocabulary import Vocabulary
from almcheck.intake.filed.bucket_columns import bucket_label
from almcheck.intake.filed.statement import SIDES
from almcheck.ladder.buckets import Ladder
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.wording import listed, titled
from almcheck.rulebook.forms import Side

_NOT_KNOWN = Message("Its name is not one that almcheck knows. Say what it is, or fill it by hand.")
# Paise by bucket.
_Amounts = Counter[str]


class StatementFiller:
    def __init__(self, table: Table, book: BookFigures, ladder: Ladder, cells: Cells, choices: Choices) -> None:
        self._table = table
        self._ladder = ladder
        self._book = book
        self._columns = columns_of(table, ladder, choices)
        self._names = {side: Vocabulary(book.rulebook, ladder.id, ladder.form, side) for side in SIDES}
        self._nodes = outline_of(table, {side: names.finder for side, names in self._names.items()}, choices)
        set_aside_other_figures(self._nodes)
        self._cells = {side: {cell: paise for cell, paise in cells.items() if cell.side == side} for side in SIDES}
        self._placings: dict[Side, Placing] = {}
        for side, names in self._names.items():
            give_meanings(self._nodes, names, table.sheet, self._columns.timed)
            with_principal = choices.interest == "with_principal"
            self._placings[side] = place(self._cells[side], self._lines(side), names, with_principal=with_principal)
        if not any(node.side for node in self._nodes):
            raise NotFilled(Message("None of its rows is a line or a total of the statement."))

    def filled(self, scale: Scale) -> FilledTable:
        ladder = self._ladder
        title = RulebookWords(ladder.form.title)
        table = FilledTable(self._table.sheet.name, ladder.id, title, scale.unit, list(self._columns.buckets))
        is_negative = self._prints_outflows_as_negatives()
        for node in self._nodes:
            if node.role != "heading" or node.row.was_filled:
                table.rows.append(self._row(node, scale, -1 if is_negative and node.side == "liability" else 1))
        if is_negative:
            table.notes.append(Message("The form showed its outflows as negatives, and so does the copy."))
        table.notes += self._reversed_signs()
        table.own_cells |= {(row.number, column) for row in table.kept_rows for column in table.columns}
        for side in SIDES:
            table.left_over += self._left_over(side, scale)
            table.ties.append(self._tie(side, scale))
        table.warnings += [split_warning(ladder, *split) for split in self._columns.split]
        table.on_offer = offers_of(self._names)
        table.has_interest = any(cell.interest for cells in self._cells.values() for cell in cells)
        table.notes += self._where_interest_is()
        return table

    def _lines(self, side: Side) -> list[Node]:
        return [node for node in self._nodes if node.side == side and node.role == "line"]

    def _row(self, node: Node, scale: Scale, sign: int) -> FilledRow:
        row = FilledRow(node.row.number, node.row.label, node.name, "filled", node.side, chosen=node.chosen)
        if node.role == "line":
            row.depth = len(list(node.ancestors()))
            row.holds = sorted(node.meaning.lines | node.meaning.heads) if node.meaning else []
        if node.chosen == [LIMIT] or (node.role == "memo" and not node.chosen and is_a_limit(node.words)):
            row.status = "kept"
            row.says = Message(
                "It is read as a limit, and is left as the form had it. Check that it is still in force."
            )
        elif node.chosen == [NO_FIGURES]:
            row.says = Message("It takes no figures.")
        elif node.why_blank and node.role not in ("line", "subtotal"):
            row.says = node.why_blank
        elif node.role == "ratio" and node.chosen != [NIL]:
            row.kind = "per_cent"
            row.says, row.figures = self._per_cents(node)
        else:
            row.says, paise = self._amounts(node)
            row.figures = {at: None if part is None else scale.of_paise(sign * part) for at, part in paise.items()}
            row.is_by_likeness = bool(paise and node.meaning and not node.meaning.sureness)
        if row.status == "filled" and not row.figures and node.chosen != [NO_FIGURES]:
            row.status = "blank"
            row.figures = dict.fromkeys(self._columns.buckets)
            row.is_extra = not node.side
        return row

    def _amounts(self, node: Node) -> tuple[str, dict[int, int | None]]:
        """What the row is and its paise by column, or else why it has none."""
        columns = self._columns
        if node.chosen == [NIL]:
            return Message("nil, as you have said"), dict.fromkeys(columns.buckets, 0)
        if node.role == "gap":
            return SUMMARY_LABELS["gap"], columns.each(self._gap(node))
        if node.role == "running_gap":
            return SUMMARY_LABELS["cumulative_gap"], columns.running(self._gap(node))
        if node.role == "memo":
            return self._of_which(node)
        if not node.side:
            return Message("It is not among the outflows or the inflows. Fill it by hand, or say what it is."), {}
        if node.role == "running":
            name = "cumulative_inflows" if node.side == "asset" else "cumulative_outflows"
            return SUMMARY_LABELS[name], columns.running(_by_bucket(self._cells[node.side]))
        if node.role in ("total", "heading"):
            name = "total_inflows" if node.side == "asset" else "total_outflows"
            return SUMMARY_LABELS[name], columns.each(_by_bucket(self._total(node, node.side)))
        return self._of_a_line(node, self._placings[node.side])

    def _of_a_line(self, node: Node, placing: Placing) -> tuple[str, dict[int, int | None]]:
        if node.role == "line" and node.meaning:
            return node.meaning.label, self._columns.each(_by_bucket(placing.under(node)))
        parts = node.adds_up or node.parts
        if parts and all(map(_is_known, parts)):
            cells = {cell: paise for part in parts for cell, paise in placing.under(part).items()}
            says = Message("the sum of rows {rows}", rows=listed(str(part.row.number) for part in parts))
            return says, self._columns.each(_by_bucket(cells))
        if node.why_blank:
            return node.why_blank, {}
        if parts:
            return Message("It adds up rows that are not all known."), {}
        if above := next((above for above in node.ancestors() if above.meaning), None):
            says = Message(
                "almcheck cannot tell which part of row {row} it holds. Say what it is, or divide that row by hand.",
                row=above.row.number,
            )
            return says, {}
        return _NOT_KNOWN, {}

    def _of_which(self, memo: Node) -> tuple[str, dict[int, int | None]]:
        """A part of the row above it, which counts in no total."""
        above = [node for node in self._nodes[: self._nodes.index(memo)] if node.role != "memo"]
        whole = above[-1] if above else None
        if not whole or not whole.side or whole.role != "line":
            return _NOT_KNOWN, {}
        names = self._names[whole.side]
        name = memo.words.lower().replace("of which", "")
        meaning = names.chosen(memo.chosen) if memo.chosen else names.find(name, whole.meaning)
        if not meaning or not meaning.sureness or not whole.meaning or not names.is_within(meaning, whole.meaning):
            return _NOT_KNOWN, {}
        cells = {
            cell: paise
            for cell, paise in self._placings[whole.side].under(whole).items()
            if cell.line in meaning.lines or (head_of(cell) in meaning.heads and not cell.interest)
        }
        return meaning.label, self._columns.each(_by_bucket(cells))

    def _total(self, total: Node, side: Side) -> Cells:
        """All of the side, less what stands after this total, as swaps may stand after "Total liabilities"."""
        later = [node for node in self._lines(side) if node.row.number > total.row.number]
        if len(later) == len(self._lines(side)):
            later = []
        placing = self._placings[side]
        left_out = {cell for node in later for cell in placing.own.get(node, {})}
        if later:
            heads = self._book.rulebook.head
            left_out |= {cell for cell in placing.without_a_row if cell.rule and not heads[head_of(cell)].balance_sheet}
        return {cell: paise for cell, paise in self._cells[side].items() if cell not in left_out}

    def _sign(self, node: Node) -> int:
        """A row that does not say which way round it is follows the gap above it."""
        gaps = [gap for gap in self._nodes if gap.role == "gap" and not gap.why_blank]
        above = [gap for gap in reversed(gaps) if gap.row.number < node.row.number]
        return next(filter(None, (direction_of(gap, self._nodes) for gap in [node, *above, *gaps[:1]])), 1)

    def _reversed_signs(self) -> Iterator[Message]:
        gaps = [node for node in self._nodes if node.role in ("gap", "running_gap") and not node.why_blank]
        if reverse := [node for node in gaps if direction_of(node, self._nodes) == -1]:
            yield Message(
                "“{label}” is outflows less inflows, so a shortfall is positive there and in the rows worked out from "
                "it. almcheck's reports have the opposite sign.",
                label=reverse[0].row.label,
            )

    def _gap(self, node: Node) -> _Amounts:
        sign = self._sign(node)
        inflows = _by_bucket(self._cells["asset"])
        outflows = _by_bucket(self._cells["liability"])
        return Counter({bucket: sign * (inflows[bucket] - outflows[bucket]) for bucket in self._ladder.ids})

    def _per_cents(self, node: Node) -> tuple[str, dict[int, Decimal | None]]:
        ratio = ratio_of(node, self._nodes)
        if not ratio:
            return Message("It does not say plainly what is divided by what."), {}
        columns = self._columns
        gaps = columns.running(self._gap(node)) if ratio.is_cumulative else columns.each(self._gap(node))
        if ratio.base == "assets" and self._book.results.balance_sheet:
            label = Message("the balance sheet's total assets")
            bases: Mapping[int, int | None] = dict.fromkeys(gaps, int(100 * self._book.results.balance_sheet.assets))
        else:
            label = SUMMARY_LABELS.get(ratio.base) or SUMMARY_LABELS[f"total_{ratio.base}"]
            amounts = _by_bucket(self._cells["asset" if ratio.base.endswith("inflows") else "liability"])
            bases = columns.running(amounts) if ratio.base.startswith("cumulative") else columns.each(amounts)
        figures: dict[int, Decimal | None] = {}
        for column, gap in gaps.items():
            base = bases.get(column, 0)
            if gap is None or base is None:
                figures[column] = None
            elif base > 0:
                figures[column] = Decimal(100 * gap) / base
        gap_label = SUMMARY_LABELS["cumulative_gap" if ratio.is_cumulative else "gap"]
        return Message("{gap}, in per cent of: {base}", gap=gap_label, base=label), figures

    def _prints_outflows_as_negatives(self) -> bool:
        totals = [node for node in self._nodes if node.role == "total" and node.side == "liability"]
        sheet = self._table.sheet
        old = [sheet.figure((node.row.number, column)) or 0 for node in totals for column in self._columns.timed]
        return bool(old) and max(old) <= 0 and min(old) < 0

    def _left_over(self, side: Side, scale: Scale) -> Iterator[LeftOver]:
        placing = self._placings[side]
        # A form of totals alone leaves nothing out.
        if self._lines(side):
            yield from self._grouped(side, placing.without_a_row, scale, None)
        for node, cells in placing.own.items():
            if node.parts:
                yield from self._grouped(side, cells, scale, node.row.label)
        amounts = _by_bucket(self._on_rows(side))
        for buckets in [*(buckets for buckets, _ in self._columns.split), self._columns.missing]:
            if paise := sum(amounts[bucket] for bucket in buckets):
                labels = listed(bucket_label(self._ladder, bucket) for bucket in buckets)
                label = Message("{side} in {buckets}, for want of a column", side=SIDE_LABELS[side], buckets=labels)
                yield LeftOver(label, scale.of_paise(paise), is_included=self._shown_buckets() >= set(buckets))

    def _on_rows(self, side: Side) -> Cells:
        unplaced = self._placings[side].without_a_row if self._lines(side) else {}
        return {cell: paise for cell, paise in self._cells[side].items() if cell not in unplaced}

    def _shown_buckets(self) -> set[str]:
        return {bucket for buckets in self._columns.buckets.values() for bucket in buckets}

    def _grouped(self, side: Side, cells: Cells, scale: Scale, within: str | None) -> Iterator[LeftOver]:
        """By head where a line has several, and otherwise by line."""
        names = self._names[side]
        labels = labels_of(names)
        sums: Counter[tuple[str, str]] = Counter()
        for cell, paise in cells.items():
            line = names.lines[cell.line]
            head = head_of(cell)
            is_by_head = len(line.heads) > 1 and head in line.heads and not cell.interest
            if is_by_head:
                sums[head, RulebookWords(names.heads[head].label)] += paise
            else:
                sums[line.id, labels[line.id]] += paise
        for (word, label), paise in sums.items():
            yield LeftOver(titled(SIDE_LABELS[side], label), scale.of_paise(paise), word, side, within, bool(within))

    def _tie(self, side: Side, scale: Scale) -> Tie:
        """A row counts by the columns that it has a figure in."""
        shown = self._shown_buckets()
        cells = self._cells[side]
        on_rows = sum(paise for cell, paise in self._on_rows(side).items() if cell.bucket in shown)
        return Tie(SIDE_LABELS[side], scale.of_paise(on_rows), scale.of_paise(sum(cells.values()) - on_rows))

    def _where_interest_is(self) -> Iterator[Message]:
        for side, placing in self._placings.items():
            rows = sorted(
                node.row.number for node, cells in placing.own.items() if any(cell.interest for cell in cells)
            )
            if rows:
                where = listed(map(str, rows))
                yield Message("{side}: projected interest is in row {rows}.", side=SIDE_LABELS[side], rows=where)


def _is_known(node: Node) -> bool:
    return (
        bool(node.meaning)
        or node.chosen in ([NIL], [NO_FIGURES])
        or bool(node.parts and all(map(_is_known, node.parts)))
    )


def _by_bucket(cells: Cells) -> _Amounts:
    amounts: _Amounts = Counter()
    for cell, paise in cells.items():
        amounts[cell.bucket] += paise
    return amounts
