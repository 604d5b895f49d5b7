"""Tries the usual error of a return: an account shown at its maturity, although a put or a call comes sooner.

Each account that has an option is slotted again without it. What that moves may show on one line of the return, or on
several, as when the interest has a line of its own. So the lines' differences are tried singly, and added together.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from copy import copy
from itertools import combinations
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.checks.filed.leads import CANDIDATES_KEPT, Extent, Fits, Lead, Matrix
from almcheck.checks.filed.pairing import Vector
from almcheck.intake.filed.statement import FiledStatement
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.group import Group, Unusable
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell
from almcheck.ladder.treatments import pieces
from almcheck.model.messages import Message
from almcheck.model.refusal import Faults
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.filed import Candidate
from almcheck.rulebook.rules import Rule
from almcheck.rulebook.vocabulary import FUTURE

_SLIP = Message("shown at its maturity, without regard to its put or call option")
# The line that it left, the line that it went to, and the line of its interest.
_MOST_LINES_TOGETHER = 3
# Where more lines of one side differ, they are tried only singly and all together.
_MOST_LINES_COMBINED = 8


class _Target(NamedTuple):
    """Some leads of one side of one return, added together."""

    leads: Sequence[Lead]
    difference: Vector
    slack: Vector

    def rows_fitting(self, moved: Matrix) -> NDArray[np.intp]:
        # The bucket that differs most rules out nearly every row, at a fraction of the cost.
        largest = int(np.argmax(np.abs(self.difference)))
        near = np.flatnonzero(np.abs(moved[:, largest] - self.difference[largest]) <= self.slack[largest])
        fitting: NDArray[np.intp] = near[(np.abs(moved[near] - self.difference) <= self.slack).all(axis=1)]
        return fitting


class Moved(NamedTuple):
    """What overlooking their options does to one group of accounts in one statement."""

    # The statement's id, and the side.
    place: tuple[str, str]
    # Of all the group's accounts together.
    total: Vector
    # How many of them it moves.
    accounts: int
    fits: list[Fits]


class OptionSearch:
    """`watch` may run on several batches at once. `take` adds what it found to the leads, and `finish` comes last."""

    def __init__(self, context: RunContext, leads_by_line: Sequence[list[Lead]]) -> None:
        self._context = context
        by_place: dict[tuple[str, str], list[list[Lead]]] = defaultdict(list)
        for line in leads_by_line:
            by_place[line[0].pair.statement.ladder.id, line[0].pair.side].append(line)
        self._targets = {place: _targets_of(lines) for place, lines in by_place.items()}
        self._totals: dict[tuple[str, str], Vector] = {}
        self._accounts: Counter[tuple[str, str]] = Counter()

    def watch(self, slices: Sequence[Slice]) -> list[Moved]:
        first_slices: dict[tuple[int, str], Slice] = {}
        for slice_ in slices:
            if self._targets.get((slice_.cell.statement, slice_.cell.side)) and _may_go_by_its_option(slice_):
                first_slices.setdefault((id(slice_.group), slice_.cell.statement), slice_)
        return [moved for first in first_slices.values() for moved in self._search(first.group, first.cell)]

    def take(self, found: Sequence[Moved]) -> None:
        for moved in found:
            self._totals[moved.place] = moved.total + self._totals.get(moved.place, 0)
            self._accounts[moved.place] += moved.accounts
            for fits in moved.fits:
                fits.add_to_its_lead()

    def finish(self) -> None:
        """Tries all the accounts together, since a return that overlooks one option is apt to overlook them all."""
        every = Candidate(name=Message("Every account that has an option"), if_it_were=_SLIP)
        for place, total in self._totals.items():
            fitting = (target for target in self._targets[place] if len(target.rows_fitting(total[np.newaxis])))
            if self._accounts[place] > 1 and (target := next(fitting, None)):
                for lead in target.leads:
                    lead.rules.insert(0, every)
                    if lead.extent != Extent.OPTION:
                        lead.forget_accounts()

    def _search(self, group: Group, cell: LadderCell) -> Iterator[Moved]:
        place = (cell.statement, cell.side)
        targets = self._targets[place]
        try:
            principal, interest = self._moved(group, cell, targets[0].leads[0].pair.statement)
        except Unusable:
            # It cannot be slotted to its maturity, so it is no candidate.
            return
        whole = principal + interest
        fits = []
        rows_taken: dict[Lead, set[int]] = defaultdict(set)
        for target in targets:
            if not any(cell in lead.pair.cells for lead in target.leads):
                continue
            rows = target.rows_fitting(whole).tolist() or target.rows_fitting(principal).tolist()
            for lead in target.leads:
                if new_rows := [row for row in rows if row not in rows_taken[lead]]:
                    rows_taken[lead].update(new_rows)
                    candidates = [_candidate(group, row, cell.rule) for row in new_rows[:CANDIDATES_KEPT]]
                    fits.append(Fits(lead, Extent.OPTION, len(new_rows), candidates))
        yield Moved(place, whole.sum(axis=0), int(whole.any(axis=1).sum()), fits)

    def _moved(self, group: Group, cell: LadderCell, filed: FiledStatement) -> tuple[Matrix, Matrix]:
        """How each account's principal and interest would change in each of the return's buckets."""
        rule = self._context.rulebook.rule[cell.rule]
        ladder = self._context.ladders[cell.statement]
        to_maturity = copy(ladder)
        to_maturity.ignores_options = True
        with_own_faults = Group(self._context, Faults(), group.batch, group.facts, group.at, group.batch_kinds)
        principal, interest = _slotted(with_own_faults, rule, to_maturity, filed) - _slotted(group, rule, ladder, filed)
        return principal, interest


def _may_go_by_its_option(slice_: Slice) -> bool:
    """Whether it is principal that the rule itself has slotted, of accounts that have an option ahead."""
    facts = slice_.group.facts
    has_option = "option_date" in facts and facts["option_date"] == FUTURE and "maturity_date" in facts
    return has_option and slice_.cell.basis != "policy" and not (slice_.piece.overdue or slice_.cell.interest)


def _slotted(group: Group, rule: Rule, ladder: Ladder, filed: FiledStatement) -> NDArray[np.int64]:
    """Two matrices: the principal, and the interest."""
    amounts = np.zeros((2, len(group), len(filed.buckets)), np.int64)
    for piece in pieces(group, rule, rule.slot, ladder):
        if (bucket := ladder.ids[piece.bucket]) in filed.places:
            rows = slice(None) if piece.pick is None else piece.pick
            amounts[int(piece.interest), rows, filed.places[bucket]] += piece.amounts
    return amounts


def _targets_of(lines: Sequence[list[Lead]]) -> list[_Target]:
    """The fewest leads first. Differences that cancel out are no target, since every unmoved account would fit."""
    wholes = [line[0] for line in lines]
    choices: list[Sequence[Lead]] = [[lead] for line in lines for lead in line]
    if len(wholes) <= _MOST_LINES_COMBINED:
        choices += [some for size in range(2, _MOST_LINES_TOGETHER + 1) for some in combinations(wholes, size)]
    if len(wholes) > _MOST_LINES_TOGETHER:
        choices.append(wholes)
    targets = []
    for leads in choices:
        difference = np.sum([lead.difference for lead in leads], axis=0)
        slack = np.sum([lead.pair.slack for lead in leads], axis=0)
        if (np.abs(difference) > slack).any():
            targets.append(_Target(leads, difference, slack))
    return targets


def _candidate(group: Group, row: int, rule: str) -> Candidate:
    batch = group.batch
    (name,) = batch.ids_at(group.at[[row]])
    amount = rupees(int(group.net[row]))
    account = Account(id=name, file=batch.file, row=int(batch.rows[group.at[row]]), amount=amount, rule=rule)
    return Candidate(name=name, account=account, rule=rule, if_it_were=_SLIP)
