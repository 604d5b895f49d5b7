"""Looks for the account, or the rule, that would give a difference if it were left out, doubled or misplaced."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from almcheck.checks.filed.pairing import Pair, Vector
from almcheck.intake.batch import Batch
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.filed import Candidate, Kind

CANDIDATES_KEPT = 5
# A row of paise by bucket for each account or rule.
Matrix = NDArray[np.int64]
Rows = NDArray[np.intp]
_STEPS = {-1: "one bucket early", 1: "one bucket late", -2: "two buckets early", 2: "two buckets late"}
# How much of an account a slip has to be about. The less is assumed, the likelier the candidate.
_WHOLE, _PRINCIPAL, _ONE_BUCKET = range(3)


@dataclass(eq=False)
class Lead:
    """A pair's difference, or some buckets of it, with the best candidates so far."""

    pair: Pair
    difference: Vector
    rank: int = _ONE_BUCKET + 1
    fitting: int = 0
    accounts: list[Candidate] = field(default_factory=list)
    rules: list[Candidate] = field(default_factory=list)

    @cached_property
    def differing(self) -> Rows:
        return np.flatnonzero(np.abs(self.difference) > self.pair.slack)

    @property
    def kind(self) -> Kind:
        signs = set(np.sign(self.difference[self.differing]).tolist())
        if len(signs) < 2:
            return "excess" if 1 in signs else "missing"
        return "shifted" if abs(self.difference.sum()) <= self.pair.slack[self.difference != 0].sum() else "mixed"

    def label(self, at: int) -> str:
        return f"“{self.pair.statement.label(self.pair.statement.buckets[at])}”"

    @property
    def fits_whole(self) -> bool:
        return self.rank < _ONE_BUCKET

    def slips(self, amounts: Matrix) -> dict[int, str]:
        """The rows of `amounts` that would give the difference, each with the slip that it takes."""
        pivot, slack, found = int(np.argmax(np.abs(self.difference))), self.pair.slack, dict[int, str]()
        for slip, effect in self._effects():
            # The bucket that differs most rules out nearly every row, at a fraction of the cost.
            there = sum(effect[at, pivot] * amounts[:, at] for at in np.flatnonzero(effect[:, pivot]))
            near = np.flatnonzero(np.abs(there - self.difference[pivot]) <= slack[pivot])
            fits = near[(np.abs(amounts[near] @ effect - self.difference) <= slack).all(axis=1)]
            found = dict.fromkeys(fits.tolist(), slip) | found
        # "Wholly" says something only of what lies in several buckets.
        return {
            row: slip if np.count_nonzero(amounts[row]) > 1 else slip.replace("wholly ", "")
            for row, slip in found.items()
        }

    def slice_slips(self, amounts: Matrix) -> dict[int, str]:
        """The same, where the slip is with an account's amount in one bucket only."""
        source, to = int(np.argmin(self.difference)), int(np.argmax(self.difference))
        if len(self.differing) == 2 and self.kind == "shifted":
            slip = f"shown in {self.label(to)} for what falls in {self.label(source)}"
        elif len(self.differing) == 1:
            source = int(self.differing[0])
            slip = f"{'left out of' if self.difference[source] < 0 else 'counted twice in'} {self.label(source)}"
        else:
            return {}
        fits = np.abs(amounts[:, source] - abs(self.difference[source])) <= self.pair.slack[source]
        return dict.fromkeys(np.flatnonzero(fits).tolist(), slip)

    def _effects(self) -> Iterator[tuple[str, Matrix]]:
        """Each slip as a matrix, which turns a row's amounts into the difference that the slip would make."""
        same = np.eye(len(self.difference), dtype=np.int64)
        yield "left out", -same
        yield "counted twice", same
        if abs(self.difference.sum()) > self.pair.slack.sum():
            return
        # The lowest is for an account of negative amount.
        for to in (int(np.argmax(self.difference)), int(np.argmin(self.difference))):
            yield f"shown wholly in {self.label(to)}", same[to] - same
        timed = len(set(self.pair.statement.buckets) & set(self.pair.statement.ladder.timed))
        for step, words in _STEPS.items():
            moved = [min(max(at + step, 0), timed - 1) if at < timed else at for at in range(len(same))]
            yield f"shown {words} throughout", same[moved] - same


# A lead, how much of an account its slip is about, how many accounts fit it, and the first few of them.
Fits = tuple[Lead, int, int, list[Candidate]]


def find_rules(lead: Lead) -> None:
    groups: dict[tuple[str, str | None], list[LadderCell]] = defaultdict(list)
    for cell in lead.pair.cells:
        groups[f"Every row under the rule {cell.rule}", cell.rule].append(cell)
        if cell.interest:
            groups["All projected interest", None].append(cell)
    names = list(groups)
    for row, slip in lead.slips(np.array(list(map(lead.pair.by_bucket, groups.values())))).items() if groups else ():
        lead.rules.append(Candidate(name=names[row][0], rule=names[row][1], if_it_were=slip))


class Search:
    """Tries every account of a batch against every lead, so that memory does not grow with the book."""

    def __init__(self, leads: Sequence[Lead]) -> None:
        self._leads = leads
        self._pair_of = {cell: lead.pair for lead in leads for cell in lead.pair.cells}

    def watch(self, batch: Batch, slices: Sequence[Slice]) -> list[Fits]:
        by_pair: dict[Pair, list[Slice]] = defaultdict(list)
        for one in slices:
            if one.cell in self._pair_of:
                by_pair[self._pair_of[one.cell]].append(one)
        return [found for pair, own in by_pair.items() for found in self._try(batch, pair, own)]

    @staticmethod
    def take(found: list[Fits]) -> None:
        for lead, rank, fitting, accounts in found:
            if rank < lead.rank:
                lead.rank, lead.fitting, lead.accounts = rank, 0, []
            if rank == lead.rank:
                lead.fitting, lead.accounts = lead.fitting + fitting, (lead.accounts + accounts)[:CANDIDATES_KEPT]

    def _try(self, batch: Batch, pair: Pair, slices: list[Slice]) -> Iterator[Fits]:
        buckets, present = pair.statement.places, np.zeros(len(batch), np.bool_)
        for one in slices:
            present[one.at] = True
        at, place = np.flatnonzero(present), np.cumsum(present) - 1
        principal, interest = np.zeros((2, len(pair.filed), len(at)), np.int64).transpose(0, 2, 1)
        rule = np.zeros(len(at), np.intp)
        for index, one in enumerate(slices):
            places = place[one.at]
            (interest if one.cell.interest else principal)[:, buckets[one.cell.bucket]][places] += one.amounts
            rule[places] = index
        whole = principal + interest
        for lead in (lead for lead in self._leads if lead.pair is pair):
            rank, slips = _WHOLE, lead.slips(whole)
            if not slips and interest.any():
                rank = _PRINCIPAL
                slips = {row: f"{slip}, as to its principal" for row, slip in lead.slips(principal).items()}
            if not slips:
                rank, slips = _ONE_BUCKET, lead.slice_slips(principal) | lead.slice_slips(whole)
            rows, found = sorted(slips)[:CANDIDATES_KEPT], []
            for row, name in zip(rows, batch.ids_at(at[rows]), strict=True):
                amount = rupees(int((principal if rank == _PRINCIPAL else whole)[row].sum()))
                cited = slices[rule[row]].cell.rule
                account = Account(id=name, file=batch.file, row=int(batch.rows[at[row]]), amount=amount, rule=cited)
                found.append(Candidate(name=name, account=account, rule=cited, if_it_were=slips[row]))
            if found:
                yield lead, rank, len(slips), found
