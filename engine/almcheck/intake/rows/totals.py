"""Tests by arithmetic which rows are totals. A total equals a run of the rows just above it, or just below it.

    row  id       amount   role, from its appearance   status, from arithmetic
    2    HL1         100   ACCOUNT
    3    HL2         250   ACCOUNT
    4    Pune        350   POSSIBLE_TOTAL              PROVEN: it is rows 2 and 3, and row 7 agrees without it
    5    HL3          40   ACCOUNT
    6    Staff car    60   POSSIBLE_TOTAL              UNPROVEN: no run adds up to 60, so it is counted as an account
    7    Total       450   LABELLED_TOTAL              PROVEN: it is rows 2, 3, 5 and 6

Only the special rows (4, 6 and 7) are in the `Outline`. To add up a run quickly, running sums are kept at each
*boundary*: the top of the table, just above and just below each special row, and the bottom.

    boundary   0     1        2        3        4        5        6        7
    stands     top   above 4  below 4  above 6  below 6  above 7  below 7  bottom
    sum        0     350      350      390      450      450      450      450

The sum of a run is the difference of two boundaries. Row 4 adds nothing, since it is a total. Row 6 adds its 60.

An account can equal its neighbours by chance, so a row that is not labelled a total needs more evidence than one match:
see `_Attempt._weigh_evidence`. `selection` and `sections` call `prove`, and `omissions` reports what is left in doubt.
"""

from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.rows.outline import (
    COUNT_ALL,
    COUNT_KEPT,
    COUNT_NOT_NIL,
    MONEY_SUMS,
    NUMBER_OF_SUMS,
    SUM_ALL,
    Integers,
    Outline,
    Records,
    Role,
)
from almcheck.intake.rows.precision import Precision

# A sweep down the table finds totals that stand below their rows. A sweep up finds those that stand above them.
_DOWN = 1
_UP = -1
# Each strategy is an order of sweeps, and the fewest rows that a total may have. The last tests labelled totals alone.
_STRATEGIES = (
    ((_DOWN, _UP, _DOWN), 1),
    ((_UP, _DOWN, _UP), 1),
    ((_DOWN, _UP, _DOWN), 2),
    ((_UP, _DOWN, _UP), 2),
    ((), 2),
)
# How often a strategy is run, each time without the matches that the last run found too weak.
_ROUNDS = 3
# A run is first sought within so many boundaries of its total, and only then in the whole table.
_SEARCH_WINDOWS = (32, 2_048)
# A search gives up after so many rows that add up to nothing. Such a table is not one with a few stray lines.
_MOST_FAILURES = 2_000
# A labelled total may be out by up to 99 paise, if that is no more than a millionth of it.
_PETTY_PAISE = 99
_PETTY_SHARE = 10**6
# Of an array with an element for each boundary, those that are just above the special rows, and just below them.
ABOVE_EACH_SPECIAL = slice(1, -1, 2)
BELOW_EACH_SPECIAL = slice(2, -1, 2)

_Place = TypeVar("_Place", int, Indices)


def boundary_above(special: _Place) -> _Place:
    """The boundary just above a special row, which is given by its place among the special rows."""
    return 2 * special + 1


def boundary_below(special: _Place) -> _Place:
    return 2 * special + 2


class TotalStatus(IntEnum):
    """What arithmetic says of a special row."""

    # It has no figure to test.
    UNTESTED = 0
    PROVEN = 1
    # It equals its neighbours, but nothing else says that it is their total.
    LIKELY = 2
    UNPROVEN = 3
    # Its figure is nil, and it is not filled in as an account is.
    NIL = 4
    # It is one of a few rows under the table that give the whole amount again, by product say.
    SUMMARY = 5
    BELOW_GRAND_TOTAL = 6


@dataclass
class Proof:
    """The result of the tests. `statuses`, `spans` and `weak_matches` have an element for each special row."""

    specials: Records
    statuses: NDArray[np.int8]
    # For a total, the boundaries at which its run starts and ends.
    spans: Integers
    # The running sums at each boundary.
    sums: Integers
    # Rows that equal the sum of their neighbours, perhaps by chance. They are counted and flagged.
    weak_matches: Mask
    # The row of the grand total, if nothing below it is to be read.
    last_row: int | None = None

    def has_status(self, *statuses: TotalStatus) -> Mask:
        return np.isin(self.statuses, statuses)

    @property
    def taken_as_totals(self) -> Mask:
        return self.has_status(TotalStatus.PROVEN, TotalStatus.LIKELY)

    def nearest_sum(self, special: int) -> int:
        """For a total or a count that differs from its rows: what the rows that it most likely means come to."""
        row = self.specials[special]
        which = COUNT_ALL if row["role"] == Role.ROW_COUNT else SUM_ALL
        sums = _without_columns(self.sums, row["blank_columns"])[:, which]
        here = boundary_above(special)
        if row["opens_section"]:
            section = int(sums[boundary_above(special + 1)] - sums[here])
            if section:
                return section

        earlier_totals = np.flatnonzero(self.specials["role"][:special] > Role.ROW_COUNT)
        after_last_total = boundary_below(int(earlier_totals[-1])) if len(earlier_totals) else 0
        since_last_total = int(sums[here] - sums[after_last_total])
        from_the_top = int(sums[here])
        whole_table = int(sums[-1])
        printed = abs(int(row["figure"]))
        return min(since_last_total, from_the_top, whole_table, key=lambda found: abs(abs(found) - printed))

    def covers_every_account(self, fewest_rows: int = 1) -> bool:
        """Whether every account is within some total of at least so many rows."""
        rows_in_total = np.diff(self.sums[self.spans, COUNT_NOT_NIL])[:, 0]
        spans = self.spans[self.taken_as_totals & (rows_in_total >= fewest_rows)]
        is_covered = _spans_over_each_step(spans, len(self.sums))[:-1] > 0
        has_no_accounts = np.diff(self.sums[:, COUNT_NOT_NIL]) == 0
        return bool((is_covered | has_no_accounts).all())


def prove(outline: Outline, precision: Precision, *, may_cut_table: bool = False, has_last_row: bool = False) -> Proof:
    """Tries each strategy until one explains every row, and gives the best result.

    With `may_cut_table`, no row has been used yet, so the table may still be ended at its grand total. With
    `has_last_row`, alm.yaml says where the table ends, and it ends nowhere else.
    """
    _take_headings_for_totals(outline)
    attempts = []
    for sweeps, fewest_rows in _STRATEGIES:
        attempt = _Attempt(outline, precision)
        attempt.find_totals(sweeps, fewest_rows)
        attempt.settle_the_foot(may_cut_table=may_cut_table, has_last_row=has_last_row)
        attempts.append(attempt)
        if attempt.score().explains_everything or not attempt.candidates.any():
            break
    best = min(attempts, key=_Attempt.score)
    return Proof(best.specials, best.statuses, best.spans, best.running_sums(), best.weak_matches, best.last_row)


def _take_headings_for_totals(outline: Outline) -> None:
    """A row with a section's mark, a figure and accounts right under it is their total, whether or not it adds up."""
    specials = outline.specials
    accounts_above = np.append(specials["sums_above"][:, COUNT_NOT_NIL], outline.sums[COUNT_NOT_NIL])
    has_accounts_under_it = np.diff(accounts_above) > 0
    is_total = specials["opens_section"] & has_accounts_under_it & (specials["figure"] != 0)
    specials["role"][is_total] = Role.LABELLED_TOTAL


class _Score(NamedTuple):
    """How much an attempt leaves unexplained. Less is better, and an earlier field outweighs a later one."""

    differing_totals: int
    unproven_rows: int
    likely_totals: int
    totals_of_one_row: int

    @property
    def explains_everything(self) -> bool:
        return not (self.differing_totals or self.unproven_rows or self.likely_totals)


class _Attempt:
    """One strategy's reading of the table. Its fields mean what those of `Proof` do."""

    def __init__(self, outline: Outline, precision: Precision) -> None:
        self.precision = precision
        self.specials = outline.specials
        self.roles = self.specials["role"]
        self.figures = self.specials["figure"]
        self.filled_in = self.specials["filled_in"]
        # The running sums at each boundary, of only the rows that are plainly accounts.
        beside_specials = np.repeat(self.specials["sums_above"], 2, axis=0)
        self.sums_of_accounts = np.vstack([np.zeros_like(outline.sums), beside_specials, outline.sums])

        self.is_unlabelled = self.roles >= Role.WITHOUT_ID
        # The rows that only arithmetic can show to be totals.
        self.candidates = self.is_unlabelled & (self.figures != 0)
        has_figure = self.roles >= Role.ROW_COUNT
        self.statuses = np.where(has_figure, TotalStatus.UNPROVEN, TotalStatus.UNTESTED).astype(np.int8)
        self.statuses[self.is_unlabelled & (self.figures == 0) & ~self.filled_in] = TotalStatus.NIL
        self.spans = np.zeros((len(self.specials), 2), np.int64)
        self.rows_in_total = np.zeros(len(self.specials), np.int64)
        self.weak_matches = np.zeros(len(self.specials), np.bool_)
        self.last_row: int | None = None

    @property
    def taken_as_accounts(self) -> Mask:
        """Until an unlabelled row proves to be a total, it is among the rows that other totals add up."""
        unproven: Mask = self.is_unlabelled & (self.statuses == TotalStatus.UNPROVEN)
        return unproven

    def running_sums(self) -> Integers:
        """At each boundary, with the special rows that are taken as accounts so far."""
        steps = np.zeros_like(self.sums_of_accounts)
        steps[BELOW_EACH_SPECIAL] = self.specials["own_sums"] * self.taken_as_accounts[:, None]
        sums: Integers = self.sums_of_accounts + np.cumsum(steps, axis=0)
        return sums

    def find_totals(self, sweeps: tuple[int, ...], fewest_rows: int) -> None:
        """A match that nothing supports is withdrawn, and the search starts again with that row as an account."""
        initial_statuses = self.statuses.copy()
        allowed = self.candidates.copy()
        for round_number in range(1, _ROUNDS + 1):
            self.statuses = initial_statuses.copy()
            self.spans[:] = 0
            self.rows_in_total[:] = 0
            for direction in sweeps:
                self._sweep(direction, allowed, fewest_rows)
            self._test_labelled_rows()
            too_weak = self._weigh_evidence()
            if round_number == _ROUNDS or not too_weak.any():
                self.statuses[too_weak] = TotalStatus.UNPROVEN
                return
            allowed &= ~too_weak

    def _sweep(self, direction: int, allowed: Mask, fewest_rows: int) -> None:
        """Tests each candidate in turn against the rows already passed, whose own statuses are by then known."""
        to_test = np.flatnonzero(allowed & self.taken_as_accounts)[::direction]
        if not len(to_test):
            return
        # A sweep up is a sweep down of the table turned over.
        sums = direction * self.running_sums()[::direction]
        # A row that proves to be a total must come out of every later sum. That is done as the sweep reaches each.
        sums_of_totals = np.zeros_like(sums[0])
        passed = 0
        failures = 0
        for special in to_test.tolist():
            here = boundary_above(special) if direction == _DOWN else _turned_over(boundary_below(special), sums)
            sums[passed : here + 1] -= sums_of_totals
            passed = here + 1
            start = self._start_of_run(sums[:passed], int(self.figures[special]), fewest_rows, is_labelled=False)
            if start is not None:
                self._record_total(special, direction, start, here, sums)
                sums_of_totals += self.specials["own_sums"][special]
                continue
            failures += 1
            if failures > _MOST_FAILURES:
                return

    def _record_total(self, special: int, direction: int, start: int, end: int, sums: Integers) -> None:
        """`start` and `end` are places in `sums`, which is turned over if the direction is up."""
        self.statuses[special] = TotalStatus.PROVEN
        self.rows_in_total[special] = sums[end, COUNT_NOT_NIL] - sums[start, COUNT_NOT_NIL]
        if direction == _DOWN:
            self.spans[special] = (start, end)
        else:
            self.spans[special] = (_turned_over(end, sums), _turned_over(start, sums))

    def _start_of_run(self, sums: Integers, figure: int, fewest_rows: int, *, is_labelled: bool) -> int | None:
        """The boundary from which the rows down to the last boundary of `sums` add up to a figure, if there is one."""
        windows = [window for window in _SEARCH_WINDOWS if window < len(sums)]
        for window in (*windows, len(sums)):
            runs = sums[-1] - sums[-window:]
            row_counts = runs[:, COUNT_NOT_NIL]
            amounts = runs[:, :MONEY_SUMS]
            tolerance = self._tolerance(row_counts, figure, is_labelled=is_labelled)
            # A labelled total may be printed with the other sign.
            differences = np.abs(amounts) - abs(figure) if is_labelled else amounts - figure
            out_by = np.abs(differences).min(axis=1)
            matches = np.flatnonzero((out_by <= tolerance) & (row_counts >= fewest_rows))
            if len(matches):
                closest = int(matches[np.argmin(out_by[matches])])
                return len(sums) - window + closest
        return None

    def _tolerance(self, row_counts: Integers, figure: int, *, is_labelled: bool) -> NDArray[np.float64]:
        tolerance = self.precision.tolerance(row_counts, figure)
        if not is_labelled:
            # To be the total of a single row, it must equal that row exactly.
            tolerance *= row_counts > 1
            return tolerance
        if figure % self.precision.unit == 0:
            # A total may be printed without the decimals that its rows have.
            tolerance = np.maximum(tolerance, min(self.precision.unit / 2, abs(figure) / 1_000))
        return np.maximum(tolerance, min(_PETTY_PAISE, abs(figure) / _PETTY_SHARE))

    def _test_labelled_rows(self) -> None:
        sums = self.running_sums()
        is_labelled = self.roles == Role.LABELLED_TOTAL
        self._test_totals(is_labelled, sums)

        # Where several columns make the amount, a total may be printed under only some of them.
        blank_columns = self.specials["blank_columns"]
        is_partial = is_labelled & (self.statuses == TotalStatus.UNPROVEN) & blank_columns.any(axis=1)
        for blanks in set(map(tuple, blank_columns[is_partial])):
            with_these_blanks = is_partial & (blank_columns == blanks).all(axis=1)
            self._test_totals(with_these_blanks, _without_columns(sums, np.array(blanks)))

        self._test_row_counts(sums[:, [COUNT_ALL, COUNT_KEPT]])

    def _test_totals(self, totals: Mask, sums: Integers) -> None:
        sums_upwards = -sums[::-1]
        failures = 0
        for special in np.flatnonzero(totals).tolist():
            if not self.figures[special]:
                agrees = self._nil_total_agrees(special, sums)
                self.statuses[special] = TotalStatus.PROVEN if agrees else TotalStatus.UNPROVEN
            elif not self._prove_labelled_total(special, sums, sums_upwards):
                failures += 1
                if failures > _MOST_FAILURES:
                    break

    def _prove_labelled_total(self, special: int, sums: Integers, sums_upwards: Integers) -> bool:
        """Tries the rows above it, then those below it, then the whole table."""
        figure = int(self.figures[special])
        sides = (
            (_DOWN, sums, boundary_above(special)),
            (_UP, sums_upwards, _turned_over(boundary_below(special), sums)),
        )
        for direction, sums_that_way, end in sides:
            start = self._start_of_run(sums_that_way[: end + 1], figure, 1, is_labelled=True)
            if start is not None:
                self._record_total(special, direction, start, end, sums_that_way)
                return True
        top_and_bottom = sums[[0, -1]]
        if self._start_of_run(top_and_bottom, figure, 1, is_labelled=True) is None:
            return False
        self._record_total(special, _DOWN, 0, len(sums) - 1, sums)
        return True

    def _test_row_counts(self, counts: Integers) -> None:
        """A printed count is right if it is that of the whole table, or of a run just above or below it."""
        printed_counts = np.flatnonzero(self.roles == Role.ROW_COUNT).tolist()
        if not printed_counts:
            return
        counts_at_boundaries = [set(column.tolist()) for column in counts.T]
        for special in printed_counts:
            figure = int(self.figures[special])
            counts_here = counts[boundary_above(special)].tolist()
            is_of_a_run = any(
                here - figure in known or here + figure in known
                for known, here in zip(counts_at_boundaries, counts_here, strict=True)
            )
            if is_of_a_run or figure in counts[-1]:
                self.statuses[special] = TotalStatus.PROVEN

    def _nil_total_agrees(self, special: int, sums: Integers) -> bool:
        """A section with no accounts prints a nil total, and so may a table whose debits equal its credits."""
        previous = special - 1
        while previous >= 0 and self.roles[previous] in (Role.GAP, Role.HEADER):
            previous -= 1
        runs = [sums[-1]]
        # A table's only total, with nothing special above it, is held against the whole table and no less.
        if previous >= 0 or np.count_nonzero(self.roles == Role.LABELLED_TOTAL) > 1:
            from_the_top = sums[boundary_above(special)]
            runs += [from_the_top - sums[boundary_below(previous)], from_the_top]
        half_a_digit = self.precision.last_digit / 2
        return any(np.abs(run[:MONEY_SUMS]).min() <= half_a_digit * run[COUNT_NOT_NIL] for run in runs)

    def _weigh_evidence(self) -> Mask:
        """Grades each unlabelled row that equals its neighbours, and gives those whose match is too weak to stand.

        A match is strong if it is of several rows, some of them plainly accounts. It stays PROVEN if a wider total
        agrees without it, or if it is one of several strong matches. Failing that it is LIKELY, or else too weak.
        """
        is_proven = self.statuses == TotalStatus.PROVEN
        is_match = is_proven & self.candidates
        of_several_rows = self.rows_in_total > 1
        accounts_before, accounts_to_end = self.sums_of_accounts[self.spans, COUNT_NOT_NIL].T
        of_plain_accounts = accounts_to_end > accounts_before
        is_strong = is_match & of_several_rows & of_plain_accounts

        # A wider total that agrees, with this row left out, shows that the table did not count it either.
        trusted_spans = self.spans[is_strong | (is_proven & (self.roles == Role.LABELLED_TOTAL))]
        is_confirmed = _spans_over_each_step(trusted_spans, len(self.sums_of_accounts))[ABOVE_EACH_SPECIAL] > 0
        if np.count_nonzero(is_strong) > 1:
            is_confirmed |= is_strong

        unconfirmed = is_match & ~is_confirmed
        is_likely = unconfirmed & ~self.filled_in & of_plain_accounts & (of_several_rows | is_strong.any())
        self.statuses[is_likely] = TotalStatus.LIKELY
        too_weak: Mask = unconfirmed & ~is_likely
        self.weak_matches |= too_weak & of_plain_accounts
        return too_weak

    def settle_the_foot(self, *, may_cut_table: bool, has_last_row: bool) -> None:
        """What follows the last account and the grand total is either a summary, or no part of this table."""
        sums = self.running_sums()
        foot = self._foot(may_cut_table=may_cut_table)
        starts_at_the_top = sums[self.spans[:, 0], COUNT_NOT_NIL] == 0
        is_of_all_above = (self.statuses == TotalStatus.PROVEN) & (self.rows_in_total > 0) & starts_at_the_top
        grand_totals = foot[is_of_all_above[foot] & (self.spans[foot, 1] == boundary_above(foot))]
        if not len(grand_totals):
            if len(foot):
                self._find_summaries(int(foot[0]), sums, self.taken_as_accounts & ~self.filled_in)
            return

        grand_total = int(grand_totals[-1])
        self._find_summaries(grand_total + 1, sums, self.taken_as_accounts)
        if has_last_row:
            return
        if may_cut_table:
            self.last_row = int(self.specials["row"][grand_total])
        is_below = np.arange(len(self.specials)) > grand_total
        is_unexplained = (self.statuses == TotalStatus.UNPROVEN) & (self.roles > Role.ROW_COUNT)
        self.statuses[is_below & is_unexplained] = TotalStatus.BELOW_GRAND_TOTAL

    def _foot(self, *, may_cut_table: bool) -> Indices:
        """The special rows that follow the table's last account."""
        accounts_above = self.specials["sums_above"][:, COUNT_NOT_NIL]
        next_table = self._start_of_another_table() if may_cut_table else None
        if next_table is None:
            return np.flatnonzero(accounts_above == self.sums_of_accounts[-1, COUNT_NOT_NIL])
        return np.flatnonzero(accounts_above[:next_table] == accounts_above[next_table])

    def _start_of_another_table(self) -> int | None:
        """The first row like another table's header, unless this table plainly goes on below it."""
        accounts_above = self.specials["sums_above"][:, COUNT_NOT_NIL]
        headers = np.flatnonzero((self.roles == Role.OTHER_TABLE) & (accounts_above > 0))
        if not len(headers):
            return None
        header = int(headers[0])
        own_header_returns = (self.roles[header:] == Role.HEADER).any()
        proven_spans = self.spans[self.statuses == TotalStatus.PROVEN]
        accounts_before, accounts_to_end = self.sums_of_accounts[proven_spans, COUNT_NOT_NIL].T
        here = accounts_above[header]
        is_within_a_total = ((accounts_before < here) & (here < accounts_to_end)).any()
        return None if own_header_returns or is_within_a_total else header

    def _find_summaries(self, first: int, sums: Integers, eligible: Mask) -> None:
        """From the special row `first` on, finds each run of two or more rows that adds up to all the rows above."""
        sums_above = sums[boundary_above(first)]
        whole_table = int(sums_above[SUM_ALL])
        run: list[int] = []
        run_sum = 0
        for special in (first + np.flatnonzero(eligible[first:])).tolist():
            run.append(special)
            run_sum += int(self.figures[special])
            rounded_rows = np.array([sums_above[COUNT_NOT_NIL] + len(run)])
            if len(run) > 1 and abs(run_sum - whole_table) <= self.precision.tolerance(rounded_rows, whole_table)[0]:
                self.statuses[run] = TotalStatus.SUMMARY
                run = []
                run_sum = 0

    def score(self) -> _Score:
        is_unproven = self.statuses == TotalStatus.UNPROVEN
        is_below = self.statuses == TotalStatus.BELOW_GRAND_TOTAL
        is_proven = self.statuses == TotalStatus.PROVEN
        return _Score(
            differing_totals=int(np.count_nonzero(is_unproven & (self.roles == Role.LABELLED_TOTAL))),
            unproven_rows=int(np.count_nonzero((is_unproven | is_below) & self.candidates)),
            likely_totals=int(np.count_nonzero(self.statuses == TotalStatus.LIKELY)),
            totals_of_one_row=int(np.count_nonzero(is_proven & self.candidates & (self.rows_in_total < 2))),
        )


def _turned_over(boundary: int, sums: Integers) -> int:
    """A boundary's place when the boundaries are counted from the other end."""
    return len(sums) - 1 - boundary


def _without_columns(sums: Integers, columns: Mask) -> Integers:
    """The running sums, less some of the columns that are added to make the amount."""
    sums = sums.copy()
    for first in NUMBER_OF_SUMS + MONEY_SUMS * np.flatnonzero(columns):
        sums[:, :MONEY_SUMS] -= sums[:, first : first + MONEY_SUMS]
    return sums


def _spans_over_each_step(spans: Integers, boundaries: int) -> Integers:
    """For each boundary, how many of the spans include the step from it to the next."""
    starting = np.bincount(spans[:, 0], minlength=boundaries)
    ending = np.bincount(spans[:, 1], minlength=boundaries)
    return np.cumsum(starting - ending)
