"""Looks for the account, or the rule, that would give a difference if it were left out, doubled or misplaced.

`review` calls it. Rules are tried on the sums that the run already has. For accounts, the positions are read again.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.checks.filed.leads import CANDIDATES_KEPT, Extent, Fits, Lead, Matrix
from almcheck.checks.filed.pairing import Pair
from almcheck.intake.batch import Batch
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell
from almcheck.model.messages import Message
from almcheck.model.results.base import Account, rupees
from almcheck.model.results.filed import Candidate


class _Accounts(NamedTuple):
    """The accounts of one batch that are on one line. Each array has an entry for each of them."""

    # Their places in the batch.
    places: NDArray[np.intp]
    principal: Matrix
    with_interest: Matrix
    has_interest: bool
    # The index of a slice that holds it, which gives its rule.
    slice_of: NDArray[np.intp]


def find_rules(lead: Lead) -> None:
    """Tries all the rows under each rule together, and all projected interest together."""
    # Interest is under None.
    by_rule: dict[str | None, list[LadderCell]] = defaultdict(list)
    for cell in lead.pair.cells:
        by_rule[cell.rule].append(cell)
        if cell.interest:
            by_rule[None].append(cell)
    if not by_rule:
        return
    rules = list(by_rule)
    amounts = np.array([lead.pair.by_bucket(cells) for cells in by_rule.values()])
    for row, slip in lead.slips(amounts).items():
        lead.rules.append(Candidate(name=_name_of_group(rules[row]), rule=rules[row], if_it_were=slip))


def _name_of_group(rule: str | None) -> Message:
    if rule is None:
        return Message("All projected interest")
    return Message("Every row under the rule {rule}", rule=rule)


class AccountSearch:
    """Tries every account of a batch against every lead, so that memory does not grow with the book.

    `watch` may run on several batches at once, and changes no lead. `take` then adds what it found to the leads.
    """

    def __init__(self, leads: Sequence[Lead]) -> None:
        self._leads = leads
        self._pair_of = {cell: lead.pair for lead in leads for cell in lead.pair.cells}

    def watch(self, batch: Batch, slices: Sequence[Slice]) -> list[Fits]:
        by_pair: dict[Pair, list[Slice]] = defaultdict(list)
        for slice_ in slices:
            if slice_.cell in self._pair_of:
                by_pair[self._pair_of[slice_.cell]].append(slice_)
        return [fits for pair, own in by_pair.items() for fits in self._search_line(batch, pair, own)]

    @staticmethod
    def take(found: list[Fits]) -> None:
        for fits in found:
            fits.add_to_its_lead()

    def _search_line(self, batch: Batch, pair: Pair, slices: list[Slice]) -> Iterator[Fits]:
        accounts = _accounts_on(pair, batch, slices)
        for lead in self._leads:
            if lead.pair is not pair:
                continue
            extent, slips = _likeliest_slips(lead, accounts)
            if not slips:
                continue
            rows = sorted(slips)[:CANDIDATES_KEPT]
            candidates = []
            for row, name in zip(rows, batch.ids_at(accounts.places[rows]), strict=True):
                amounts = accounts.with_interest[row]
                slip = slips[row]
                if extent == Extent.PRINCIPAL:
                    amounts = accounts.principal[row]
                    slip = Message("{slip}, as to its principal", slip=slip)
                rule = slices[accounts.slice_of[row]].cell.rule
                file_row = int(batch.rows[accounts.places[row]])
                account = Account(id=name, file=batch.file, row=file_row, amount=rupees(int(amounts.sum())), rule=rule)
                candidates.append(Candidate(name=name, account=account, rule=rule, if_it_were=slip))
            yield Fits(lead, extent, len(slips), candidates)


def _accounts_on(pair: Pair, batch: Batch, slices: list[Slice]) -> _Accounts:
    is_on_the_line = np.zeros(len(batch), np.bool_)
    for slice_ in slices:
        is_on_the_line[slice_.at] = True
    places = np.flatnonzero(is_on_the_line)
    row_of_place = np.cumsum(is_on_the_line) - 1
    # Each bucket's column lies together in memory, since the work is done a bucket at a time.
    principal = np.zeros((len(places), len(pair.filed)), np.int64, order="F")
    interest = np.zeros((len(places), len(pair.filed)), np.int64, order="F")
    slice_of = np.zeros(len(places), np.intp)
    for index, slice_ in enumerate(slices):
        rows = row_of_place[slice_.at]
        amounts = interest if slice_.cell.interest else principal
        column = amounts[:, pair.statement.places[slice_.cell.bucket]]
        column[rows] += slice_.amounts
        slice_of[rows] = index
    return _Accounts(places, principal, principal + interest, bool(interest.any()), slice_of)


def _likeliest_slips(lead: Lead, accounts: _Accounts) -> tuple[Extent, dict[int, Message]]:
    if slips := lead.slips(accounts.with_interest):
        return Extent.WHOLE, slips
    if accounts.has_interest and (slips := lead.slips(accounts.principal)):
        return Extent.PRINCIPAL, slips
    slips = lead.slips_in_one_bucket(accounts.principal) | lead.slips_in_one_bucket(accounts.with_interest)
    return Extent.ONE_BUCKET, slips
