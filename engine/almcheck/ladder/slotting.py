"""Slots one batch: sorts its rows into groups, finds each group's rules, and adds up the slices."""

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from almcheck.classify.facts import holds
from almcheck.intake.batch import Batch
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.contracts import contract_groups
from almcheck.ladder.defaulters import note_borrowers
from almcheck.ladder.doubted_rows import DoubtedRows
from almcheck.ladder.group import DATED, Group, Rows, Unusable
from almcheck.ladder.holdings import note_holdings, note_pooled_loans, note_what_a_split_drops
from almcheck.ladder.line_sums import LineSums
from almcheck.ladder.own_part import own_amounts
from almcheck.ladder.readings import RowDoubt
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.screening import doubts, require_usable
from almcheck.ladder.shares import slot_for
from almcheck.ladder.tally import LARGEST_KEPT, Basis, LadderCell, Place, Tally
from almcheck.ladder.treatments import Piece, pieces
from almcheck.ladder.valuation import less_provision
from almcheck.ladder.weights import Weigher
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.refusal import Faults
from almcheck.model.results.base import paise
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import RATE, Side
from almcheck.rulebook.rules import Rule, Slot


@dataclass(slots=True)
class Slice:
    """What some rows of a group put in one cell of a statement, as the policy has it."""

    cell: LadderCell
    group: Group
    piece: Piece

    @property
    def at(self) -> Rows:
        """The rows' places in their batch."""
        return self.group.at if self.piece.pick is None else self.group.at[self.piece.pick]

    @property
    def amounts(self) -> Paise:
        return self.piece.amounts


class Slotter:
    """Slots batches on any thread. `whole` is the book's tally so far, read only to skip accounts too small to keep."""

    def __init__(self, context: RunContext, faults: Faults, whole: Tally) -> None:
        self._context, self._faults, self._whole = context, faults, whole
        self._classifier, self._ladders = context.classifier, list(context.ladders.values())

    def slot(self, batch: Batch, keep: Callable[[Slice], None] | None = None) -> Tally:
        tally = Tally()
        doubted = DoubtedRows(batch, tally)
        note_borrowers(batch, self._context.rulebook, tally)
        self._slot(batch, tally, keep, doubted)
        doubted.read_otherwise(self._slot_apart)
        return tally

    def doubt(self, batch: Batch, doubt: RowDoubt, side: str) -> Tally:
        """Of rows that have been counted already: only the doubt about them, and their other readings."""
        tally, at = Tally(), np.flatnonzero(doubt.rows)
        if len(at):
            doubted = DoubtedRows(batch, tally)
            doubted.add_rows(doubt, side, at, own_amounts(batch)[at])
            doubted.read_otherwise(self._slot_apart)
        return tally

    def _slot_apart(self, batch: Batch) -> Tally | None:
        """For a reading, which is no part of the book. None if it would be refused."""
        tally, faults = Tally(), Faults()
        Slotter(self._context, faults, self._whole)._slot(batch, tally, None, None)
        return None if faults else tally.sums_alone()

    def _slot(
        self, batch: Batch, tally: Tally, keep: Callable[[Slice], None] | None, doubted: DoubtedRows | None
    ) -> None:
        sums = LineSums(self._context, tally, self._whole)
        # Whoever keeps a slice may ask any fact of it.
        apart = () if keep else self._context.worksheets_own
        for rows, facts, at, kinds in contract_groups(batch, self._context, self._faults, tally, apart):
            # Once some rows are refused the rest are tried again, only so that their faults are named in this run too.
            while len(at):
                group = Group(self._context, self._faults, rows, facts, at, kinds)
                with contextlib.suppress(Unusable):
                    self._slot_group(group, tally, keep, doubted)
                    if not group.refused:
                        sums.add(group)
                at = np.setdiff1d(at, np.concatenate([*group.refused.values()])) if group.refused else at[:0]

    def _slot_group(
        self, group: Group, tally: Tally, keep: Callable[[Slice], None] | None, doubted: DoubtedRows | None
    ) -> None:
        require_usable(group)
        net = note_holdings(group, tally)
        # The statements, with their rules, in which the policy has not replaced the rule's slotting.
        as_ruled: list[tuple[Ladder, Rule]] = []
        for ladder in (ladder for ladder in self._ladders if ladder.takes(group.facts.word("currency"))):
            # Each statement is tried even after one has failed, so that all of a row's faults are named at once.
            with contextlib.suppress(Unusable):
                rule = self._governing(group, ladder)
                ruled, own = rule.in_views.get(ladder.id, rule.slot), slot_for(group, ladder, rule)
                if own and rule.policy_for and not holds(rule.policy_for.when, group.facts):
                    own = None
                    tally.beyond_policy[rule.id, group.head.id] += 0 if ladder.is_view else net
                if own:
                    self._add(group, ladder, rule, own, "policy", tally, keep)
                    self._add_default(group, ladder.prepaying(False), rule, ruled, tally)
                    note_what_a_split_drops(group, ladder, ruled, tally)
                elif ruled.schedule and ladder.with_prepayment and group.prepays:
                    self._add(group, ladder, rule, ruled, "prepaid", tally, keep)
                    self._add(group, ladder.prepaying(False), rule, ruled, "default", tally, None)
                else:
                    self._add(group, ladder, rule, ruled, "both", tally, keep)
                if ladder.id == RATE:
                    note_pooled_loans(group, rule, tally)
                if not ladder.is_view:
                    as_ruled += [] if own else [(ladder, rule)]
                    tally.governed.update(
                        {(rule.id, group.head.id, "rows"): len(group), (rule.id, group.head.id, "net"): net}
                    )
                    if rule.value.less_provision and ladder.id != RATE:
                        tally.holdings[group.facts, "provision"] += net - int(less_provision(group, rule).sum())
                    tally.features.update(_features(group, own or rule.slot))
        if doubted:
            for doubt in doubts(group, as_ruled, is_given=doubted.has(group)):
                doubted.add(group, doubt)

    def _governing(self, group: Group, ladder: Ladder) -> Rule:
        rules = self._classifier.matching(ladder.form.id, group.facts)
        if len(rules) != 1:
            found = f"the rules {' and '.join(rule.id for rule in rules)} all govern" if rules else "no rule governs"
            problem = f"{found} this row in {ladder.form.id} ({group.facts})"
            group.require(False, "head", problem, "Check the row, or mend the rulebook with `almcheck rules lint`.")
        return rules[0]

    def _add_default(self, group: Group, ladder: Ladder, rule: Rule, slot: Slot, tally: Tally) -> None:
        """The default is only for comparison, so a row that it cannot slot is no fault of the input."""
        try:
            apart = Group(self._context, Faults(), group.batch, group.facts, group.at, group.batch_kinds)
            self._add(apart, ladder, rule, slot, "default", tally, None)
        except Unusable:
            tally.without_default.add(ladder.id)

    def _add(
        self,
        group: Group,
        ladder: Ladder,
        rule: Rule,
        slot: Slot,
        basis: Basis,
        tally: Tally,
        keep: Callable[[Slice], None] | None,
    ) -> None:
        measured = self._context.rulebook.duration and ladder.id == RATE
        weigher = Weigher(group, rule, prepaid=basis == "prepaid") if measured else None
        shown = basis != "default" and not ladder.is_view
        for piece in pieces(group, rule, slot, ladder):
            size = max(int(piece.amounts.max()), -int(piece.amounts.min()))
            if not size:
                continue
            cell, total = self._cell(group, ladder, rule, slot, piece, basis), int(piece.amounts.sum())
            if ladder.is_view and group.batch_kinds:
                sums = group.by_kind(piece.amounts, piece.pick)
                for kind, facts in group.kinds.items():
                    if sums[kind]:
                        tally.cells[LadderCell(cell.statement, facts, *cell[2:])] += sums[kind]
                continue
            tally.cells[cell] += total
            if weigher and cell.bucket != NON_SENSITIVE and not piece.interest:
                tally.weights.update({(cell, name): weight for name, weight in weigher.weights(piece)})
            if shown:
                self._note_largest(group, cell, piece, size, tally)
                if piece.overdue:
                    rows = int(np.count_nonzero(piece.amounts))
                    tally.governed.update(
                        {(cell.rule, group.head.id, "rows"): rows, (cell.rule, group.head.id, "net"): total}
                    )
                if keep:
                    keep(Slice(cell, group, piece))

    def _cell(self, group: Group, ladder: Ladder, rule: Rule, slot: Slot, piece: Piece, basis: Basis) -> LadderCell:
        side: Side = piece.side or ("asset" if group.head.side == "asset" else "liability")
        line = rule.line or ladder.form.line_of(group.head.id, side)
        if piece.interest and slot.schedule:
            line = slot.schedule.interest or line
        assert line is not None, "a rulebook in which a rule has no line does not load"
        overdue = self._context.rulebook.overdue
        cited = overdue.id if piece.overdue and overdue else rule.id
        facts = group.facts if ladder.is_view else group.statement_facts
        return LadderCell(ladder.id, facts, cited, line, side, ladder.ids[piece.bucket], piece.interest, basis)

    def _note_largest(self, group: Group, cell: LadderCell, piece: Piece, size: int, tally: Tally) -> None:
        place = Place(cell.statement, cell.line, cell.bucket, group.facts.word("currency"))
        known = self._whole.largest.get(place, [])
        floor = abs(paise(known[-1].amount or Decimal(0))) if len(known) == LARGEST_KEPT else 1
        if size == floor > 1 and known[-1].file == group.batch.file:
            return
        rivals = tally.rivals.setdefault(place, [])
        if size < (floor := max(floor, rivals[0]) if len(rivals) == LARGEST_KEPT else floor):
            return
        sizes = np.abs(piece.amounts)
        pick = np.flatnonzero(sizes >= floor)
        if len(pick) > LARGEST_KEPT:
            pick = pick[sizes[pick] >= np.partition(sizes[pick], -LARGEST_KEPT)[-LARGEST_KEPT]]
            pick = pick[np.argsort(-sizes[pick], kind="stable")[:LARGEST_KEPT]]
        rivals[:] = sorted(rivals + sizes[pick].tolist())[-LARGEST_KEPT:]
        rows = pick if piece.pick is None else piece.pick[pick]
        tally.largest.setdefault(place, []).extend(group.accounts(rows, piece.amounts[pick], cell.rule))


def _features(group: Group, slot: Slot) -> Iterator[str]:
    """What a rulebook's conventions may say that they are used for."""
    if group.facts["currency"] != HOME_CURRENCY or group.is_hedged:
        yield "foreign_currency"
    if not group.performing:
        yield "non_performing"
    if slot.legs:
        yield "legs"
    if slot.schedule:
        yield "dates"
        if group.amortises:
            yield "cash_flows" if DATED in group.facts else "instalments"
        if slot.schedule.interest and group.context.policy.project_interest:
            yield "interest"
        if "reset_date" in slot.schedule.until and group.facts["rate_type"] == "floating":
            yield "floating"
