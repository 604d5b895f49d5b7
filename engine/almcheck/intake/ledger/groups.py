"""Tells a ledger's accounts from the totals of its groups, which often have no label to set them apart.

    Loans             300 Dr     the total of a group: it equals the two lines under it
      Home loans      100 Dr
      Gold loans      200 Dr
    Capital           300 Cr
    Grand total       300 Dr, 300 Cr

An account may also equal its neighbours, by chance. So several readings of the ledger are tried, and each is put to two
tests: its accounts' debits must equal their credits, and must agree with the grand total. Above, to count "Loans" as an
account would fail both. `lines` calls `GroupSearch.best_reading`. A line is always given by its place in the list.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

# Where a group's total stands. Each is also the step from the total to the nearest of its lines.
_ABOVE = 1
_BELOW = -1
# A total that was rounded is sought among runs of up to so many lines.
_LONGEST_ROUNDED_RUN = 500
# Readings without some chance equality are tried for so many steps in all. One reading takes about ten for each line.
_MOST_STEPS = 1_000_000
_STEPS_PER_LINE = 10
# A ledger is "all groups" if no more than one account in so many stands outside every group.
_ACCOUNTS_PER_UNGROUPED = 10
_PAISE_IN_A_RUPEE = 100
# A difference of some paise is petty if the amount is at least so many times as large.
_PETTY_RATIO = 1_000
# For each total, the lines that it adds up.
Groups = dict[int, list[int]]


def is_petty(difference: int, whole: int) -> bool:
    """Whether a difference is under a rupee, and tiny beside the amount that it is in."""
    return abs(difference) < _PAISE_IN_A_RUPEE and _PETTY_RATIO * abs(difference) <= abs(whole)


class PrintedLine(NamedTuple):
    """A line of the ledger, which may be an account or a total. Amounts are in paise."""

    # Its balance, signed as the ledger's totals add it up.
    value: int
    # Its balance, positive for a debit, as far as its side is known.
    debit: int
    code: str
    # The column in which its name starts, and the spaces before the name. A line within a group is set further in.
    indent: tuple[int, ...]
    has_head: bool
    # Its words speak of a total, as in "Total deposits". It may still be an account.
    mentions_total: bool
    # It is surely a total: it is labelled just "Total", or has no name at all.
    is_total: bool
    # What it has in the column of debits, which may be negative, or stand beside a credit.
    in_debit_column: int = 0


@dataclass(frozen=True)
class Reading:
    """One way of dividing the lines into totals and accounts."""

    groups: Groups
    # The lines that are in no group.
    outermost: list[int]
    accounts: list[int]
    # The accounts' debits less their credits.
    imbalance: int
    balances: bool
    # It is true of a ledger that prints no grand total.
    agrees_with_grand_total: bool
    # Accounts that another reading, which is proven too, takes for totals.
    maybe_totals: tuple[int, ...] = ()
    # Lines that look like totals and are not the sum of their lines. They are not accounts either.
    miscast: tuple[int, ...] = ()

    @property
    def proven(self) -> bool:
        return self.balances and self.agrees_with_grand_total


@dataclass(frozen=True)
class GroupSearch:
    lines: Sequence[PrintedLine]
    # The grand total of the debits, if one is printed.
    grand_total: int | None
    # What the last printed digit is worth, or 0 if balances were not rounded.
    last_digit: int

    def best_reading(self, *, any_line_may_be_total: bool) -> Reading:
        """First only lines with some sign of a total are tried as totals. Then, if that is allowed, every line is."""
        best = max((self._mended(eligible, side) for eligible, side in self._signs_of_totals()), key=self._merit)
        if not any_line_may_be_total or (best.proven and self.grand_total is not None):
            return best

        every_line = frozenset(range(len(self.lines)))
        by_sums_alone = max((self._mended(every_line, side) for side in (_ABOVE, _BELOW)), key=self._merit)
        # To displace a reading that is proven too, it must find at least two more totals.
        totals_needed = self._convincing_totals(best) + (2 if best.proven else 1)
        if not by_sums_alone.proven or self._convincing_totals(by_sums_alone) < totals_needed:
            return best
        # A ledger that is all groups balances even when it is counted twice, so that `best` is proven means nothing.
        ungrouped = set(by_sums_alone.outermost) - by_sums_alone.groups.keys()
        is_all_groups = _ACCOUNTS_PER_UNGROUPED * len(ungrouped) <= len(by_sums_alone.accounts)
        if is_all_groups or not best.proven:
            return by_sums_alone
        return replace(best, maybe_totals=tuple(sorted(by_sums_alone.groups.keys() - best.groups.keys())))

    def _signs_of_totals(self) -> list[tuple[frozenset[int], int]]:
        """The sets of lines that are worth trying as totals, each with the side on which such totals would stand."""
        mentioning = frozenset(at for at, line in enumerate(self.lines) if line.mentions_total)
        headless = {at for at, line in enumerate(self.lines) if not line.has_head}
        tries = [(frozenset[int](), _ABOVE)]
        for side in (_ABOVE, _BELOW):
            enclosing = {at for at in range(len(self.lines)) if self.encloses(at, at + side)}
            tries += [(mentioning | more, side) for more in (enclosing | headless, headless, enclosing) if more]
        tries.append((mentioning, _ABOVE))
        return list(dict.fromkeys(tries))

    def _merit(self, reading: Reading) -> tuple[int, ...]:
        """More is better, and an earlier element outweighs a later one."""
        headless = sum(not self.lines[at].has_head for at in reading.accounts)
        out_by = 0 if reading.balances else abs(reading.imbalance)
        return reading.proven, self._convincing_totals(reading), -out_by, -len(reading.groups), -headless

    def _convincing_totals(self, reading: Reading) -> int:
        """How many of its totals are more than just a line that equals its neighbour."""
        return sum(
            len(parts) > 1 or self.lines[total].mentions_total or self.encloses(total, parts[0])
            for total, parts in reading.groups.items()
        )

    def encloses(self, outer_place: int, inner_place: int) -> bool:
        """Whether a line seems to be within another: it is set further in, or has a code such as 1110 under 1100."""
        if not 0 <= inner_place < len(self.lines):
            return False
        outer = self.lines[outer_place]
        inner = self.lines[inner_place]
        if inner.indent > outer.indent:
            return True
        is_numbered = outer.code[:1].isdigit() or outer.code[-1:].isdigit()
        stem = outer.code.rstrip("0.-") if is_numbered else ""
        return bool(stem) and inner.code.startswith(stem) and inner.code > outer.code

    def _mended(self, eligible: frozenset[int], side: int) -> Reading:
        """The reading with these lines eligible as totals, mended where a chance equality has spoilt it.

        Two equal deposits look like a group of one and its total, and that hides the group which they are really in.
        """
        best = self._reading(eligible, side)
        most_tries = _MOST_STEPS // (_STEPS_PER_LINE * len(self.lines) + 1)
        for by_chance in list(self._chance_totals(best, side))[:most_tries]:
            if best.proven:
                break
            other = self._reading(eligible - by_chance, side)
            if other.proven or len(other.outermost) < len(best.outermost):
                best = other
                eligible -= by_chance
        return best

    def _chance_totals(self, reading: Reading, side: int) -> Iterator[set[int]]:
        """Of each run of equal lines: those that were taken for totals, and then all of those but the outermost."""
        from_total_to_lines = range(len(self.lines))[::side]
        for _, equal_lines in groupby(from_total_to_lines, lambda at: self.lines[at].value):
            totals = [at for at in equal_lines if at in reading.groups]
            if totals:
                yield set(totals)
            if len(totals) > 1:
                yield set(totals[1:])

    def _reading(self, eligible: frozenset[int], side: int) -> Reading:
        """A line that is labelled a total may stand on either side of its lines. Any other stands on `side`."""
        labelled = {
            at for at, line in enumerate(self.lines) if line.is_total or (line.mentions_total and at in eligible)
        }
        nested = self.tested(*self._nested_groups(eligible, labelled, side))
        if side == _BELOW or not labelled or eligible <= labelled:
            return nested
        return max(nested, self.tested(*self._groups_totalled_twice(eligible, labelled)), key=self._merit)

    def _nested_groups(self, eligible: frozenset[int], labelled: set[int], side: int) -> tuple[Groups, list[int]]:
        """Finds groups, then groups of groups, until no more are found. Gives them with the outermost lines."""
        totals_below = labelled | eligible if side == _BELOW else labelled
        totals_above = eligible - labelled if side == _ABOVE else frozenset()
        groups = Groups()
        outermost = list(range(len(self.lines)))
        while True:
            known = len(groups)
            outermost = self._collapse(outermost, totals_below, groups)
            outermost = self._collapse_upwards(outermost, totals_above, groups)
            if len(groups) == known:
                # Only as a last resort does a labelled total stand above its lines.
                outermost = self._collapse_upwards(outermost, labelled, groups)
            if len(groups) == known:
                return groups, outermost

    def _groups_totalled_twice(self, eligible: frozenset[int], labelled: set[int]) -> tuple[Groups, list[int]]:
        """For a ledger that prints each group's total both beside its name and under its lines."""
        groups = Groups()
        every_line = range(len(self.lines))
        outermost = self._collapse_upwards([at for at in every_line if at not in labelled], eligible, groups)
        self._collapse([at for at in every_line if at not in groups], labelled, groups)
        return groups, sorted({*outermost, *(labelled - groups.keys())})

    def tested(self, groups: Groups, outermost: list[int], miscast: tuple[int, ...] = ()) -> Reading:
        """The reading in which these are the totals, with the results of the two tests."""
        totals = {*groups, *miscast}
        accounts = [at for at, line in enumerate(self.lines) if at not in totals and not line.is_total]
        account_lines = [self.lines[at] for at in accounts]
        # Balances may be signed by their heads' sides, or as debits and credits. The nearer to nil is taken.
        by_side = sum(line.debit for line in account_lines)
        by_sign = sum(line.value for line in account_lines)
        imbalance = min(by_side, by_sign, key=abs)
        tolerance = self.tolerance(account_lines)
        top_lines = [
            self.lines[at] for at in outermost if at in groups or not (self.lines[at].is_total or at in miscast)
        ]
        agrees = self._agrees_with_grand_total(top_lines, account_lines, tolerance)
        return Reading(groups, outermost, accounts, imbalance, abs(imbalance) <= tolerance, agrees, miscast=miscast)

    def _agrees_with_grand_total(
        self, top_lines: list[PrintedLine], accounts: list[PrintedLine], tolerance: int
    ) -> bool:
        if self.grand_total is None:
            return True
        # A group may net its debits and credits. The grand total then lies between the debits of groups and of lines.
        least = sum(max(line.value, 0) for line in top_lines)
        most = sum(max(line.value, 0) for line in accounts)
        if least - tolerance <= self.grand_total <= most + tolerance:
            return True
        for lines in (top_lines, accounts):
            if abs(sum(line.in_debit_column for line in lines) - self.grand_total) <= tolerance:
                return True
        return False

    def tolerance(self, accounts: Sequence[PrintedLine]) -> int:
        """How far the sum of some accounts may be out with no line missing."""
        either_side = sum(abs(line.value) for line in accounts) // 2
        by_rounding = self.last_digit * (len(accounts) + 1) // 2
        some_paise = min(_PAISE_IN_A_RUPEE - 1, either_side // _PETTY_RATIO)
        a_rupee_in_a_crore = either_side // 10**7
        return max(by_rounding, some_paise, a_rupee_in_a_crore)

    def _collapse_upwards(self, lines: list[int], eligible: AbstractSet[int], groups: Groups) -> list[int]:
        """As `_collapse`, for totals that stand above their lines."""
        return self._collapse(lines[::-1], eligible, groups)[::-1]

    def _collapse(self, lines: list[int], eligible: AbstractSet[int], groups: Groups) -> list[int]:
        """Each eligible line that is the sum of those just before it takes their place, and is added to `groups`.

        Lines of 50, 100, 200, 300 and 40 collapse to 50, 300 and 40. It gives the lines that are left.
        """
        if not eligible:
            return lines
        stack = _Stack()
        for at in lines:
            line = self.lines[at]
            if at in eligible and at not in groups and stack.lines:
                start = stack.start_of_exact_run(line.value)
                if start is None and self.last_digit and self._looks_like_total(at, stack.lines[-1]):
                    start = stack.start_of_rounded_run(line.value, self.last_digit)
                if start is not None:
                    groups[at] = stack.pop_from(start)
            stack.push(at, line.value)
        return stack.lines

    def _looks_like_total(self, place: int, neighbour: int) -> bool:
        line = self.lines[place]
        return line.mentions_total or self.encloses(place, neighbour) or not line.has_head


class _Stack:
    """The lines passed so far that are in no group, with their running sums, so that a run is found at once."""

    def __init__(self) -> None:
        self.lines: list[int] = []
        # At each height, the sum of the lines under it. The last is the sum of them all.
        self._sums = [0]
        # For each of those sums but the last, the heights at which it occurs.
        self._heights = defaultdict[int, list[int]](list)

    def push(self, line: int, value: int) -> None:
        self._heights[self._sums[-1]].append(len(self.lines))
        self.lines.append(line)
        self._sums.append(self._sums[-1] + value)

    def pop_from(self, height: int) -> list[int]:
        """Takes off the lines from a height up, and gives them with the topmost first."""
        popped = []
        while len(self.lines) > height:
            popped.append(self.lines.pop())
            self._sums.pop()
            self._heights[self._sums[-1]].pop()
        return popped

    def start_of_exact_run(self, total: int) -> int | None:
        """The height of the shortest run at the top that adds up to a total."""
        heights = self._heights.get(self._sums[-1] - total)
        return heights[-1] if heights else None

    def start_of_rounded_run(self, total: int, last_digit: int) -> int | None:
        """The same, where each line and the total may be out by half a digit."""
        top = len(self.lines)
        for height in reversed(range(max(top - _LONGEST_ROUNDED_RUN, 0), top)):
            out_by = abs(self._sums[-1] - self._sums[height] - total)
            if 2 * out_by < last_digit * (top - height + 1):
                return height
        return None
