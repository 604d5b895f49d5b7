"""The accounts in cells of a gap statement, or of a statement drawn from one, with what each adds to a figure."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

import numpy as np
import pyarrow as pa

from almcheck.checks.filed.review import key_of, reopened
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.projections import read_projections
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Reals
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell, Tally
from almcheck.measures.derived_statements import dynamic_liquidity
from almcheck.measures.gaps import BASIS_POINT, Flows, repriced_within_horizon
from almcheck.measures.reinvestment import moves_of, reinvested
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message
from almcheck.model.results.base import paise
from almcheck.report.origins import InStatement, OnDrawnForm
from almcheck.rulebook.disclosures import DrawnForm
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.workflows.explain.account_rows import BatchRows, ManyBatchRows, in_bucket, of_no_account
from almcheck.workflows.explain.address import address_of
from almcheck.workflows.explain.line_rows import groups_of, slices_in
from almcheck.workflows.explain.row_weights import Measurements, RowWeights, has_a_rate, rates_paid

MOVED = Message("Moves of no one account")
_FROM_THE_WHOLE_BOOK = ("duration", "coupon", "yield")


def accounts_in_statement(book: Book, context: RunContext, wanted: InStatement) -> list[pa.Table]:
    """For a duration, a coupon or a yield the book is read twice, since a row may take its group's."""
    row_weights = None
    if wanted.weight in _FROM_THE_WHOLE_BOOK:
        row_weights = RowWeights(context, _read(book, context), wanted.method or context.settings.duration_method)
        book = reopened(book)
    cells = _Cells(context, wanted, row_weights)
    # Each table with its currency. Which currencies the cell covers is known only once the book has been read.
    found: list[tuple[str, pa.Table]] = []
    tally = read_positions(book, context, cells.watch, found.extend)
    book.faults.refuse_if_any()
    currencies = cells.address.currencies(context, tally)
    tables = [accounts for currency, accounts in found if currency in currencies]
    return tables + _moves(context, tally, cells.sign, by_bucket=wanted.by_bucket)


def _read(book: Book, context: RunContext) -> Tally:
    tally = read_positions(book, context)
    book.faults.refuse_if_any()
    return tally


def _moves(context: RunContext, tally: Tally, sign: Callable[[LadderCell], int], *, by_bucket: bool) -> list[pa.Table]:
    """What the rule of reinvestment moves between buckets."""
    moves = moves_of(context, reinvested(context, tally))
    moved: Counter[str] = Counter()
    for cell, amount in moves.items():
        moved[cell.bucket if by_bucket else ""] += sign(cell) * amount
    rule = next((cell.rule for cell in moves), "")
    return [in_bucket(table, bucket) for bucket, total in moved.items() for table in of_no_account(total, MOVED, rule)]


class _Cells:
    """Tells how each amount of a statement counts in the figure that is wanted."""

    def __init__(self, context: RunContext, wanted: InStatement, row_weights: RowWeights | None) -> None:
        self.address = address_of(context, wanted.cell)
        self._context = context
        self._wanted = wanted
        self._row_weights = row_weights
        self._years_left = self._years_at_the_new_rate() if wanted.weight == "earnings" else None

    def _years_at_the_new_rate(self) -> dict[str, float]:
        """By bucket. They are what a gap of one paisa in each would earn."""
        buckets = self.address.ladder.ids
        unit_gaps = Flows(dict.fromkeys(buckets, 1), dict.fromkeys(buckets, 0))
        years = repriced_within_horizon(self._context.rulebook, unit_gaps)
        return {bucket: float(left) for bucket, left in years.items()}

    def sign(self, cell: LadderCell) -> int:
        sign = self.address.sign(cell)
        return sign if sign and self._is_in_its_buckets(cell) and self._is_of_its_rows(cell) else 0

    def _is_in_its_buckets(self, cell: LadderCell) -> bool:
        if self._years_left is not None and cell.bucket not in self._years_left:
            return False
        if self._row_weights and cell not in self._row_weights.weighed:
            return False
        return self._wanted.buckets is None or cell.bucket in self._wanted.buckets

    def _is_of_its_rows(self, cell: LadderCell) -> bool:
        wanted = self._wanted
        head = self._context.rulebook.head[cell.facts.word("head")]
        if wanted.head not in (None, head.id) or wanted.book not in (None, cell.facts["book"]):
            return False
        if wanted.only == "earning":
            return head.balance_sheet and not cell.interest and cell.facts["asset_class"] == STANDARD
        if wanted.only == "off_balance_sheet":
            return not head.balance_sheet and not cell.interest
        if wanted.only == "interest":
            return cell.interest
        return wanted.holds is None or key_of(cell) in wanted.holds

    def watch(self, batch: Batch, slices: Sequence[Slice]) -> list[tuple[str, pa.Table]]:
        is_weighted = self._wanted.weight != "amount"
        # By currency, and by bucket if the list names the buckets.
        found: dict[tuple[str, str], BatchRows] = {}
        measured: Measurements = {}
        for part in slices:
            sign = self.sign(part.cell)
            if not sign or (self._wanted.only == "with_a_rate" and not has_a_rate(self._context, part)):
                continue
            key = part.cell.facts.word("currency"), part.cell.bucket if self._wanted.by_bucket else ""
            if key not in found:
                found[key] = BatchRows(batch, is_weighted=is_weighted)
            amounts = sign * part.amounts
            found[key].add(part.at, amounts, part.cell.rule)
            if is_weighted:
                weighted = amounts * self._weights(part, measured)
                found[key].weigh(part.at, weighted, self._multiplier(part.cell.bucket))
        return [(currency, in_bucket(rows.table(), bucket)) for (currency, bucket), rows in found.items()]

    def _weights(self, part: Slice, measured: Measurements) -> Reals:
        if self._row_weights:
            return self._row_weights.of(self._wanted.weight, part, measured)
        if self._years_left is not None:
            return np.full(len(part.amounts), self._years_left[part.cell.bucket])
        return rates_paid(self._context, part)

    def _multiplier(self, bucket: str) -> float:
        """Turns paise times their weight into a share of the figure."""
        wanted = self._wanted
        if wanted.over is not None:
            return 1 / paise(wanted.over) if wanted.over else 0.0
        if wanted.shock_bp is None:
            # The weight is in per cent.
            return 1 / 100
        if isinstance(wanted.shock_bp, int):
            return float(wanted.shock_bp * BASIS_POINT)
        ladder = self.address.ladder
        shocks = {ladder.ids[ladder.index(name)]: shock for name, shock in wanted.shock_bp.items()}
        return float(shocks.get(bucket, 0) * BASIS_POINT)


def accounts_on_drawn_form(book: Book, context: RunContext, wanted: OnDrawnForm) -> list[pa.Table]:
    """For the dynamic statement the book is read twice, to learn which of two netted lines has the amount."""
    rulebook = context.rulebook
    form = rulebook.dynamic_liquidity if wanted.form == "dynamic_liquidity" else rulebook.maturity_pattern
    assert form is not None
    signs = {(line, bucket): sign for line, sign in _lines(form, wanted).items() for bucket in wanted.buckets}
    ladder = context.ladders[LIQUIDITY]
    tables = []
    if rulebook.dynamic_liquidity and wanted.form == "dynamic_liquidity":
        ladder = context.ladders[rulebook.dynamic_liquidity.view]
        signs, projected = _netted(reopened(book), context, signs)
        for bucket, amount in projected.items() if wanted.by_bucket else [("", sum(projected.values()))]:
            rows = of_no_account(amount, Message("The lender's projections of new business"))
            tables += [in_bucket(table, bucket) for table in rows]

    def sign(cell: LadderCell) -> int:
        head = rulebook.head[cell.facts.word("head")]
        is_left_out = wanted.form == "maturity_pattern" and (cell.interest or not head.balance_sheet)
        if cell.statement != ladder.id or is_left_out:
            return 0
        return signs.get((form.line_of(head.id, cell.side, interest=cell.interest), cell.bucket), 0)

    def watch(batch: Batch, slices: Sequence[Slice]) -> list[pa.Table]:
        found: defaultdict[str, ManyBatchRows] = defaultdict(ManyBatchRows)
        for group in groups_of(context, batch, slices):
            for part in slices_in(ladder, group):
                if counts_as := sign(part.cell):
                    rows = found[part.cell.bucket if wanted.by_bucket else ""]
                    rows.of(group.batch).add(part.at, counts_as * part.amounts, part.cell.rule)
        return [in_bucket(table, bucket) for bucket, rows in found.items() for table in rows.tables()]

    tally = read_positions(book, context, watch, tables.extend)
    book.faults.refuse_if_any()
    return tables + _moves(context, tally, sign, by_bucket=wanted.by_bucket)


def _lines(form: DrawnForm, wanted: OnDrawnForm) -> dict[str, int]:
    """The ids of the lines that make up the row. Each counts as 1, or as -1 if it is an outflow in a gap."""
    if wanted.line == "gap":
        return {line.id: 1 for line in form.assets} | {line.id: -1 for line in form.liabilities}
    side, _, line_id = wanted.line.partition(".")
    lines = [line.id for line in (form.assets if side in ("assets", "inflows") else form.liabilities)]
    if wanted.holds is not None:
        lines = [line for line in lines if any(key.startswith(f"{line}/") for key in wanted.holds)]
    return {line: 1 for line in lines if line_id in ("", line)}


def _netted(
    book: Book, context: RunContext, signs: dict[tuple[str, str], int]
) -> tuple[dict[tuple[str, str], int], dict[str, int]]:
    """The signs, by line and bucket, once paired lines are netted; and the projections' paise, by bucket."""
    form = context.rulebook.dynamic_liquidity
    assert form is not None and context.settings.projections is not None
    tally = _read(book, context)
    projections = read_projections(book.reader, context.settings.projections, list(form.items), context.as_of)
    statement = dynamic_liquidity(context, reinvested(context, tally), form, projections)
    printed = {line.id: line.amounts for line in statement.lines}
    ladder = context.ladders[form.view]
    netted = dict(signs)
    for outflow, inflow in [(line.id, line.nets_with) for line in form.liabilities if line.nets_with]:
        for bucket in ladder.ids[:-1]:
            larger, smaller = (inflow, outflow) if printed[inflow][bucket] else (outflow, inflow)
            netted[larger, bucket] = signs.get((larger, bucket), 0)
            netted[smaller, bucket] = -netted[larger, bucket]
    spans = zip(ladder.ids, [context.as_of, *ladder.edges], ladder.edges, strict=False)
    projected = {
        bucket: sum(
            netted.get((form.items[projection.item], bucket), 0) * (projection.by(end) - projection.by(start))
            for projection in projections
        )
        for bucket, start, end in spans
    }
    return netted, projected
