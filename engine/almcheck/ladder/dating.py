"""Adds a group's dated pieces of the liquidity statement to a tally's days, and to its largest payments.

`slotting` calls it in a run that tests survival.
"""

from collections.abc import Iterator
from itertools import zip_longest

import numpy as np

from almcheck.intake.batch import NO_DATE
from almcheck.ladder.buckets import Ladder
from almcheck.ladder.day_sums import DAYS_KEPT, no_days
from almcheck.ladder.dues import Due
from almcheck.ladder.group import Group
from almcheck.ladder.large_payments import Sieve
from almcheck.ladder.schedules import Paise
from almcheck.ladder.shortlists import EACH_DAY, LARGE_PAYMENTS, LARGE_RECEIPTS, Listing, Shortlist
from almcheck.ladder.tally import Basis, LadderCell, Tally
from almcheck.ladder.treatments import Piece
from almcheck.model.results.survival import YEAR
from almcheck.rulebook.forms import Side

_LISTINGS: dict[Basis, list[Listing]] = {
    "both": [EACH_DAY, LARGE_PAYMENTS, LARGE_RECEIPTS],
    "policy": [EACH_DAY],
    "prepaid": [EACH_DAY],
    "default": [LARGE_PAYMENTS, LARGE_RECEIPTS],
}


def is_dated(piece: Piece, ladder: Ladder) -> bool:
    """Whether it has dates of its own, in a bucket that begins within the year."""
    return piece.dues is not None and ladder.days_of(piece.bucket)[0] <= YEAR


def add_by_day(
    group: Group, ladder: Ladder, dated: list[tuple[LadderCell, Piece]], tally: Tally, whole: Tally | None
) -> None:
    """`whole` is the book's tally so far, whose largest payments are to be beaten. With None, none is listed."""
    together: dict[tuple[int, Side], list[tuple[LadderCell, Piece]]] = {}
    for cell, piece in dated:
        together.setdefault((piece.bucket, cell.side), []).append((cell, piece))
    for pieces in together.values():
        sieves = dict(_sieves(group, ladder, pieces, tally, whole)) if whole else {}
        sums = [no_days() for _ in pieces]
        # The pieces take turns, so that a schedule's principal and interest share each step.
        for dues in zip_longest(*(_by_index(piece, ladder) for _, piece in pieces)):
            for number, due in enumerate(dues):
                if due is not None:
                    np.add.at(sums[number], due.days, due.amounts)
                    for sieve in sieves.values():
                        sieve.sift(number, due)
        for (cell, _), by_day in zip(pieces, sums, strict=True):
            tally.by_day[cell] = tally.by_day[cell] + by_day if cell in tally.by_day else by_day
        for listing, sieve in sieves.items():
            sieve.empty_into(tally.shortlists[listing])


def _sieves(
    group: Group, ladder: Ladder, pieces: list[tuple[LadderCell, Piece]], tally: Tally, whole: Tally
) -> Iterator[tuple[Listing, Sieve]]:
    """One for each shortlist that the pieces of a bucket may reach."""
    cell, piece = pieces[0]
    first_day, last_day = ladder.days_of(piece.bucket)
    for listing in _LISTINGS[cell.basis]:
        if listing.side != cell.side or first_day > listing.days:
            continue
        if listing not in tally.shortlists:
            tally.shortlists[listing] = Shortlist(listing)
        # A tie with this batch's own list may be won, since its groups are not in the order of their rows.
        to_beat = np.maximum(tally.shortlists[listing].to_beat - 1, 0)
        if listing in whole.shortlists:
            to_beat = np.maximum(to_beat, whole.shortlists[listing].to_beat)
        yield listing, Sieve(group, pieces, to_beat, slice(first_day - 1, last_day))


def amounts_on(piece: Piece, ladder: Ladder, day: int) -> Paise:
    """What each of the piece's rows has on a day by a date of its own. Day 1 is the day after the reporting date."""
    return amounts_within(piece, ladder, day, day)


def amounts_within(piece: Piece, ladder: Ladder, first: int, last: int) -> Paise:
    """The same, for all the days from `first` to `last`."""
    amounts = np.zeros_like(piece.amounts)
    first_day, last_day = ladder.days_of(piece.bucket)
    if is_dated(piece, ladder) and first_day <= last and first <= last_day:
        for due in _by_index(piece, ladder):
            amounts += due.amounts * ((due.days >= first - 1) & (due.days < last))
    return amounts


def undated_amounts(piece: Piece) -> Paise:
    """What each of the piece's rows has with no date of its own."""
    if piece.dues is None:
        return piece.amounts
    return sum((due.amounts * (due.days == NO_DATE) for due in piece.dues()), np.zeros_like(piece.amounts))


def _by_index(piece: Piece, ladder: Ladder) -> Iterator[Due]:
    """The piece's dues, with each day as its index in `no_days`. What has no date is left out."""
    assert piece.dues is not None
    first_day, last_day = ladder.days_of(piece.bucket)
    for days, amounts in piece.dues():
        dated = amounts * (days != NO_DATE) if days.max() == NO_DATE else amounts
        # What is already due is on day 1. Any other day that is before the bucket has no amount.
        indexes = days - (ladder.as_of_day + 1)
        np.maximum(indexes, first_day - 1, out=indexes)
        np.minimum(indexes, min(last_day, DAYS_KEPT) - 1, out=indexes)
        yield Due(indexes, dated)
