"""Slots one batch: sorts its rows into groups, finds each group's rules, and adds its amounts to a tally.

For each group and each statement, `treatments` cuts the amounts into pieces by bucket. Each piece is added to one cell
of the tally. `reading` calls this for every batch, on several threads.

A `Ladder` is the buckets of a statement or of a view. A view is a statement slotted again with some change, such as for
foreign currencies only or without the policy's assumptions. It is not reported itself: worksheets read its cells.
"""

import contextlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import reduce

import numpy as np

from almcheck.classify.facts import Facts, holds
from almcheck.intake.batch import Batch
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.contracts import contract_groups
from almcheck.ladder.dating import add_by_day, amounts_on, is_dated, undated_amounts
from almcheck.ladder.defaulters import note_borrowers
from almcheck.ladder.doubted_rows import DoubtedRows
from almcheck.ladder.due_days import by_due_day
from almcheck.ladder.fundable import by_drawing_day, note_worth
from almcheck.ladder.group import DATED, Group, Rows, Unusable
from almcheck.ladder.holdings import note_holdings, note_pooled_loans, note_what_a_split_drops
from almcheck.ladder.large_payments import small_enough
from almcheck.ladder.line_sums import LineSums
from almcheck.ladder.other_readings import RowDoubt
from almcheck.ladder.own_part import own_amounts
from almcheck.ladder.recallable import note_lenders
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.schedules import Paise
from almcheck.ladder.screening import doubts
from almcheck.ladder.shares import slot_for
from almcheck.ladder.tally import LARGEST_KEPT, Basis, LadderCell, Place, Tally, largest_indexes, smallest_kept
from almcheck.ladder.treatments import Piece, pieces
from almcheck.ladder.usable_figures import require_usable
from almcheck.ladder.valuation import less_provision
from almcheck.ladder.weights import Weigher
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.refusal import MEND_THE_RULEBOOK, Faults
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.model.wording import listed
from almcheck.rulebook.forms import LIQUIDITY, RATE, Side
from almcheck.rulebook.rules import Rule, Slot


@dataclass(slots=True)
class Slice:
    """What some rows of a group put in one cell of a statement, as the policy has it."""

    cell: LadderCell
    group: Group
    piece: Piece

    @property
    def at(self) -> Rows:
        """The rows' indexes in their batch."""
        return self.group.at if self.piece.pick is None else self.group.at[self.piece.pick]

    @property
    def amounts(self) -> Paise:
        return self.piece.amounts

    def amounts_on(self, day: int) -> Paise:
        """What each row has on one day by a date of its own, in the order of `at`. Day 1 follows the reporting date.

        Call it on the slices that `reading.read_positions` gives to its `watch`, for those whose `cell.statement` is
        LIQUIDITY. Over a book, a cell's slices add up to `Tally.by_day[cell][day - 1]`. An account may have several
        slices, such as its principal and its interest. For what has no date, see `undated`.
        """
        return amounts_on(self.piece, self.group.context.ladders[self.cell.statement], day)

    @property
    def undated(self) -> Paise:
        """What each row has in the bucket with no date. `measures.survival.daily.day_of_undated` gives its day."""
        return undated_amounts(self.piece)


class Slotter:
    """Slots batches on any thread. `whole` is the book's tally so far, read only to skip accounts too small to keep."""

    def __init__(self, context: RunContext, faults: Faults, whole: Tally, *, lists_payments: bool = True) -> None:
        self._context = context
        self._faults = faults
        self._whole = whole
        self._lists_payments = lists_payments
        self._classifier = context.classifier
        self._ladders = list(context.ladders.values())

    def slot(self, batch: Batch, keep: Callable[[Slice], None] | None = None) -> Tally:
        """Returns the batch's own tally. `keep` is given each slice, by a caller that lists amounts row by row."""
        tally = Tally()
        doubted = DoubtedRows(batch, tally)
        note_borrowers(batch, self._context.rulebook, tally)
        self._slot(batch, tally, keep, doubted)
        doubted.read_otherwise(self._slot_for_a_reading)
        return tally

    def doubt(self, batch: Batch, doubt: RowDoubt, side: str) -> Tally:
        """For a doubt that shows only once the whole book has been read, as when a borrower is in default elsewhere.

        The rows are in the book's tally already. This tally has only the doubt, and their sums if read in other ways.
        """
        tally = Tally()
        at = np.flatnonzero(doubt.rows)
        if len(at):
            doubted = DoubtedRows(batch, tally)
            doubted.add_rows(doubt, side, at, own_amounts(batch)[at])
            doubted.read_otherwise(self._slot_for_a_reading)
        return tally

    def add_liquidity(self, group: Group, tally: Tally) -> None:
        """Adds rows that have been slotted before to the liquidity statement and its views, and to nothing else."""
        for ladder in self._ladders:
            if ladder.form.id == LIQUIDITY and ladder.takes(group.facts.word("currency")):
                rule = self._governing(group, ladder)
                self._add_on_each_basis(group, ladder, rule, _policy_slot(group, ladder, rule, 0, tally), tally, None)

    def _slot_for_a_reading(self, batch: Batch) -> Tally | None:
        """Slots a copy of some doubted rows, perhaps amended, to see what the doubt could change.

        Neither its sums nor its faults go into the book. None if the rows would be refused.
        """
        tally = Tally()
        faults = Faults()
        Slotter(self._context, faults, self._whole, lists_payments=False)._slot(batch, tally, None, None)
        return None if faults else tally.sums_alone()

    def _slot(
        self, batch: Batch, tally: Tally, keep: Callable[[Slice], None] | None, doubted: DoubtedRows | None
    ) -> None:
        # The sums for the worksheets' lines.
        sums = LineSums(self._context, tally, self._whole)
        # Whoever keeps a slice may ask any fact of it, so groups must then be divided by every fact.
        # Otherwise a group may mix rows that differ in facts which only worksheets test. `kinds` tells those apart.
        not_grouped_by = () if keep else self._context.worksheets_own
        groups = contract_groups(batch, self._context, self._faults, tally, not_grouped_by)
        divided = by_due_day(self._context, by_drawing_day(self._context, groups))
        for rows, facts, at, kinds in small_enough(self._context, divided):
            # Once some rows are refused the rest are tried again, only so that their faults are named in this run too.
            while len(at):
                group = Group(self._context, self._faults, rows, facts, at, kinds)
                with contextlib.suppress(Unusable):
                    self._slot_group(group, tally, keep, doubted)
                    if not group.refused:
                        sums.add(group)
                        if doubted:
                            note_lenders(group, tally.lenders, self._whole.lenders)
                if not group.refused:
                    break
                at = np.setdiff1d(at, np.concatenate([*group.refused.values()]))

    def _slot_group(
        self, group: Group, tally: Tally, keep: Callable[[Slice], None] | None, doubted: DoubtedRows | None
    ) -> None:
        require_usable(group)
        net = note_holdings(group, tally)
        note_worth(group, tally)
        # The statements, with their rules, in which the policy has not replaced the rule's slotting.
        as_ruled: list[tuple[Ladder, Rule]] = []
        for ladder in self._ladders:
            if not ladder.takes(group.facts.word("currency")):
                continue
            # Each statement is tried even after one has failed, so that all of a row's faults are named at once.
            with contextlib.suppress(Unusable):
                rule = self._governing(group, ladder)
                policy_slot = _policy_slot(group, ladder, rule, net, tally)
                self._add_on_each_basis(group, ladder, rule, policy_slot, tally, keep)
                if ladder.id == RATE:
                    note_pooled_loans(group, rule, tally)
                if not ladder.is_view:
                    _note_rule(group, ladder, rule, net, tally)
                    tally.features.update(_features(group, policy_slot or rule.slot))
                    if not policy_slot:
                        as_ruled.append((ladder, rule))
        if doubted:
            # `is_given` is false for rows that are in no file, such as the undrawn parts of loans.
            for doubt in doubts(group, as_ruled, is_given=doubted.has(group)):
                doubted.add(group, doubt)

    def _add_on_each_basis(
        self,
        group: Group,
        ladder: Ladder,
        rule: Rule,
        policy_slot: Slot | None,
        tally: Tally,
        keep: Callable[[Slice], None] | None,
    ) -> None:
        """Where the policy changes the slotting, the rows are slotted both with it and without: see `tally.Basis`."""
        rule_slot = rule.in_views.get(ladder.id, rule.slot)
        if policy_slot:
            self._add(group, ladder, rule, policy_slot, "policy", tally, keep)
            self._add_default(group, ladder.prepaying(False), rule, rule_slot, tally)
            # A split ignores the rows' dates, and so their interest and reset dates. The amounts affected are noted.
            note_what_a_split_drops(group, ladder, rule_slot, tally)
        elif rule_slot.schedule and ladder.with_prepayment and group.prepays:
            self._add(group, ladder, rule, rule_slot, "prepaid", tally, keep)
            self._add(group, ladder.prepaying(False), rule, rule_slot, "default", tally, None)
        else:
            self._add(group, ladder, rule, rule_slot, "both", tally, keep)

    def _governing(self, group: Group, ladder: Ladder) -> Rule:
        """The one rule for the group in a statement. With none, or several, the rows are refused."""
        statement = ladder.form.id
        rules = self._classifier.matching(statement, group.facts)
        if len(rules) != 1:
            problem = _not_one_rule(rules, statement, group.facts)
            group.refuse(
                "head",
                problem,
                WithPageWording(
                    Message("Check the row, or mend the rulebook with `almcheck rules lint`."),
                    on_page=sentences(Message("Check the row."), MEND_THE_RULEBOOK),
                ),
            )
        return rules[0]

    def _add_default(self, group: Group, ladder: Ladder, rule: Rule, slot: Slot, tally: Tally) -> None:
        """The default is only for comparison, so a row that it cannot slot is no fault of the input."""
        try:
            with_own_faults = Group(self._context, Faults(), group.batch, group.facts, group.at, group.batch_kinds)
            self._add(with_own_faults, ladder, rule, slot, "default", tally, None)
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
        """Adds each piece of the group's amounts to its cell."""
        needs_durations = self._context.rulebook.duration and ladder.id == RATE
        weigher = Weigher(group, rule, prepaid=basis == "prepaid") if needs_durations else None
        is_reported = basis != "default" and not ladder.is_view
        wants_days = ladder.id == LIQUIDITY and self._context.tests_survival
        dated = []
        for piece in pieces(group, rule, slot, ladder):
            largest = max(int(piece.amounts.max()), -int(piece.amounts.min()))
            if not largest:
                continue
            cell = self._cell(group, ladder, rule, slot, piece, basis)
            if ladder.is_view and group.batch_kinds:
                _add_kind_by_kind(group, cell, piece, tally)
                continue
            total = int(piece.amounts.sum())
            tally.cells[cell] += total
            if wants_days and is_dated(piece, ladder):
                dated.append((cell, piece))
            if weigher and cell.bucket != NON_SENSITIVE and not piece.interest:
                tally.weights.update({(cell, name): weight for name, weight in weigher.weights(piece)})
            if not is_reported:
                continue
            self._note_largest(group, cell, piece, largest, tally)
            if piece.overdue:
                # The overdue part is cited under the rulebook's entry on overdue amounts, and is counted there too.
                tally.governed[cell.rule, group.head.id, "rows"] += int(np.count_nonzero(piece.amounts))
                tally.governed[cell.rule, group.head.id, "net"] += total
            if keep:
                keep(Slice(cell, group, piece))
        if dated:
            add_by_day(group, ladder, dated, tally, self._whole if self._lists_payments else None)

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

    def _note_largest(self, group: Group, cell: LadderCell, piece: Piece, largest: int, tally: Tally) -> None:
        """Keeps the piece's rows that may be among its cell's largest. `largest` is its own largest size."""
        place = Place(cell.statement, cell.line, cell.bucket, group.facts.word("currency"))
        kept = self._whole.largest.get(place, [])
        least = smallest_kept(kept)
        # `least` is 1 paisa while the list still has room.
        if least > 1 and largest == least and kept[-1].file == group.batch.file:
            # It only ties with an earlier row of the same file, and so loses.
            return
        batch_sizes = tally.largest_sizes.setdefault(place, [])
        if len(batch_sizes) == LARGEST_KEPT:
            least = max(least, batch_sizes[0])
        if largest < least:
            return
        sizes = np.abs(piece.amounts)
        pick = largest_indexes(sizes, least)
        batch_sizes[:] = sorted(batch_sizes + sizes[pick].tolist())[-LARGEST_KEPT:]
        rows = pick if piece.pick is None else piece.pick[pick]
        tally.largest.setdefault(place, []).extend(group.accounts(rows, piece.amounts[pick], cell.rule))


def _not_one_rule(rules: list[Rule], statement: str, facts: Facts) -> Message:
    if not rules:
        return Message("no rule governs this row in {statement} ({facts})", statement=statement, facts=facts)
    return Message(
        "the rules {rules} all govern this row in {statement} ({facts})",
        # "A and B and C".
        rules=reduce(lambda earlier, last: listed([earlier, last]), [rule.id for rule in rules]),
        statement=statement,
        facts=facts,
    )


def _policy_slot(group: Group, ladder: Ladder, rule: Rule, net: int, tally: Tally) -> Slot | None:
    """The policy's slot for the group. Where the rule does not let the policy reach such rows, that is noted."""
    slot = slot_for(group, ladder, rule)
    if slot and rule.policy_for and not holds(rule.policy_for.when, group.facts):
        # A view repeats a statement's rows. So it notes the rule and head, but does not add the amount again.
        tally.beyond_policy[rule.id, group.head.id] += 0 if ladder.is_view else net
        return None
    return slot


def _note_rule(group: Group, ladder: Ladder, rule: Rule, net: int, tally: Tally) -> None:
    """Notes how much the rule governs, and any loss provisions that it takes off.

    A non-performing row's `net` is after its provision already, so only performing rows add to the second figure.
    """
    tally.governed[rule.id, group.head.id, "rows"] += len(group)
    tally.governed[rule.id, group.head.id, "net"] += net
    if rule.value.less_provision and ladder.id != RATE:
        tally.holdings[group.facts, "provision"] += net - int(less_provision(group, rule).sum())


def _add_kind_by_kind(group: Group, cell: LadderCell, piece: Piece, tally: Tally) -> None:
    """Worksheets read a view's cells, so those must also have the facts that only worksheets test."""
    sums = group.by_kind(piece.amounts, piece.pick)
    for kind, facts in group.kinds.items():
        if sums[kind]:
            tally.cells[LadderCell(cell.statement, facts, *cell[2:])] += sums[kind]


def _features(group: Group, slot: Slot) -> Iterator[str]:
    """The group's features that a rulebook's conventions may be about. A report lists only the conventions used.

    A convention is a stated assumption, where the regulator's text is silent. `legs` are those of a derivative, and
    `DATED` rows have their own entries in the file of cash flows.
    """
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
