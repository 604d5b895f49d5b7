"""The accounts on a line of a worksheet: for the whole book or one currency, for one period, or for one part."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
import pyarrow as pa

from almcheck.checks.filed.review import reopened
from almcheck.classify.facts import BLANK, Facts
from almcheck.classify.lines import ALWAYS, Claim
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.ladder.customers import Keys
from almcheck.ladder.group import Group, Rows
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell, Tally, largest_first
from almcheck.measures.figures import figures_of
from almcheck.measures.reinvestment import moves_of
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.line_totals import LineTotals, Portion
from almcheck.model.formula import parsed
from almcheck.model.messages import Message, joined
from almcheck.model.results.base import Account
from almcheck.model.wording import listed
from almcheck.report.origins import OnLine
from almcheck.rulebook.worksheets import CUSTOMER, Worksheet
from almcheck.workflows.explain.account_rows import ManyBatchRows, as_account, of_no_account
from almcheck.workflows.explain.kept_parts import KeptParts
from almcheck.workflows.explain.line_rows import groups_of, slices_in, taken_from
from almcheck.workflows.explain.statement_accounts import MOVED


class _Amounts(NamedTuple):
    """What the line takes from some rows of a group. `open_on` are the columns that leave it open."""

    at: Rows
    paise: Paise
    open_on: Sequence[str]
    # Only for a line that reads a statement or view.
    form_line: str = ""
    rule: str = ""


def accounts_on_line(book: Book, context: RunContext, wanted: OnLine) -> list[pa.Table]:
    """The book is read twice, since whether a line takes a row may depend on its customer's total."""
    tally = read_positions(book, context)
    book.faults.refuse_if_any()
    line = _Line(context, tally, wanted)
    found: list[pa.Table] = []
    read_positions(reopened(book), context, line.watch, found.extend)
    return found + line.beyond_its_accounts()


@dataclass
class LargestOnLine:
    """The largest of a line's accounts, with the number and the sum of them all."""

    largest: list[Account] = field(default_factory=list)
    count: int = 0
    paise: int = 0


def largest_on_line(book: Book, context: RunContext, tally: Tally, wanted: OnLine, most: int) -> LargestOnLine:
    """Keeps no more than `most` accounts at a time. `tally` is from an earlier reading of the book."""
    found = LargestOnLine()

    def gather(tables: list[pa.Table]) -> None:
        for table in tables:
            paise = table["paise"].to_numpy()
            rows = table.take(np.argsort(-np.abs(paise), kind="stable")[:most]).to_pylist()
            # The explanation of a line gives each account's remark, and not its rule.
            found.largest = largest_first([*found.largest, *(as_account(row | {"rule": ""}) for row in rows)], most)
            found.count += len(table)
            found.paise += int(paise.sum())

    read_positions(book, context, _Line(context, tally, wanted).watch, gather)
    return found


class _Line:
    def __init__(self, context: RunContext, tally: Tally, wanted: OnLine) -> None:
        filler = Filler(context, figures_of(context, tally))
        self._context = context
        self._tally = filler.figures.tally
        self._wanted = wanted
        self._sheet, self._portion = _sheet_and_currencies(filler, wanted.sheet)
        self._line = self._sheet.line[wanted.line]
        periods = list(context.lines.periods(self._sheet).values())
        self._has_undated_period = None in periods
        if wanted.period is not None:
            days = periods[wanted.period]
            if days and self._line.cumulative:
                days = (ALWAYS[0], days[1])
            self._portion = self._portion._replace(days=days, undated=not days)
        self._filled = filler.fill(self._sheet, self._portion)
        self._parts = KeptParts(self._tally, self._filled, self._line, wanted.part, self._further_words(filler))
        if wanted.unlisted:
            self._parts.drop_the_listed()
        factor = self._filled[f"{self._line.id}.factor_pct"].value
        self._factor_pct = float(factor) if wanted.weighted and factor is not None else None

    def _further_words(self, filler: Filler) -> list[str]:
        """The parts above the line's threshold that the results do not list, unless its parts are customers."""
        line = self._line
        if not line.above or line.by == CUSTOMER:
            return []
        totals = LineTotals(self._context, filler.figures, self._sheet)
        parts = totals.rows(line.model_copy(update={"above": None}), None, self._portion).parts
        threshold = self._filled.worked(parsed(line.above)).low
        named = {*self._filled.rows(line).parts, BLANK}
        return [name for name, part in parts.items() if part.high > threshold and name not in named]

    def watch(self, batch: Batch, slices: Sequence[Slice]) -> list[pa.Table]:
        rows = ManyBatchRows(is_weighted=self._factor_pct is not None)
        keys_by_batch: dict[int, Keys] = {}
        for group in groups_of(self._context, batch, slices):
            for taken in self._in_its_view(group) if self._line.view else self._of_the_rows(group):
                depends = [Message("Depends on {causes}", causes=listed(taken.open_on))] if taken.open_on else []
                for picked, name in self._parts.among(group, taken.at, taken.form_line, keys_by_batch):
                    at = taken.at[picked]
                    paise = taken.paise[picked]
                    note = joined([*filter(None, [name]), *depends], "; ")
                    rows.of(group.batch).add(at, paise, taken.rule, note)
                    if self._factor_pct is not None:
                        rows.of(group.batch).weigh(at, paise.astype(np.float64) * self._factor_pct, 1 / 100)
        return rows.tables()

    def _of_the_rows(self, group: Group) -> Iterator[_Amounts]:
        def is_wanted(claim: Claim) -> bool:
            return self._line.id in claim.takers and self._is_in_portion(group.facts, claim, claim.share.days[1])

        for part, share in taken_from(group, self._tally, self._sheet, is_wanted):
            if share.line is self._line:
                yield _Amounts(part.at, share.paise, share.open_on)

    def _in_its_view(self, group: Group) -> Iterator[_Amounts]:
        for part in slices_in(self._context.ladders[str(self._line.view)], group):
            for claim in self._claims_on(part.cell):
                open_on = self._context.lines.causes(claim, self._line.id)
                yield _Amounts(part.at, part.amounts, open_on, part.cell.line, part.cell.rule)

    def _claims_on(self, cell: LadderCell) -> Iterator[Claim]:
        """The line's claims on a cell of the statement or view that it reads."""
        ladder = self._context.ladders[cell.statement]
        due = dict(zip(ladder.timed, [*ladder.edges, ALWAYS[1]], strict=True)).get(cell.bucket)
        if due is None or cell.statement != self._line.view:
            return
        for claim in self._context.lines.claims(self._sheet, cell.facts, cell.side):
            share = claim.share
            is_its_share = (share.dates, share.interest) == (ladder.id, cell.interest)
            is_due = share.days[0] < due <= share.days[1] and self._is_in_portion(cell.facts, claim, due)
            if is_its_share and is_due and self._line.id in claim.takers:
                yield claim

    def _is_in_portion(self, facts: Facts, claim: Claim, due: int) -> bool:
        portion = self._portion
        if portion.currencies is not None and facts["currency"] not in portion.currencies:
            return False
        if claim.share.endless or not (portion.days or portion.undated):
            return True
        if "maturity_date" not in facts and self._has_undated_period:
            return portion.undated
        return portion.days is not None and portion.days[0] < due <= portion.days[1]

    def beyond_its_accounts(self) -> list[pa.Table]:
        """Rows for what the rule of reinvestment moves, and for what the line itself adds or takes off."""
        moves = moves_of(self._context, self._tally)
        moved = sum(
            paise
            for cell, paise in moves.items()
            if any(self._claims_on(cell)) and self._parts.takes(cell.line, cell.facts)
        )
        tables = of_no_account(moved, MOVED, weight_pct=self._factor_pct)
        before = self._filled.rows(self._line).total.value
        after = self._filled[f"{self._line.id}.unweighted"].value
        is_adjusted = (self._line.plus or self._line.less) and self._wanted.part is None
        if is_adjusted and before is not None and after is not None:
            why = Message("Added to the line, or taken off it, as a whole")
            tables += of_no_account(round(100 * (after - before)), why, weight_pct=self._factor_pct)
        return tables


def _sheet_and_currencies(filler: Filler, name: str) -> tuple[Worksheet, Portion]:
    """`name` is a worksheet's id, or for one currency's part of it, that id and then the currency."""
    sheets = {sheet.id: sheet for sheet in filler.context.worksheets}
    if name in sheets:
        return sheets[name], Portion()
    sheet_id, _, currency = name.rpartition("_")
    sheet = sheets[sheet_id]
    by_rate_statement = sheet.by_currency is not None and sheet.by_currency.foreign_from_pct is None
    return sheet, Portion(frozenset(filler.groups[currency] if by_rate_statement else [currency]))
