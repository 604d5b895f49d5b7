"""Tells a ledger's accounts from the totals of its groups.

A total equals the lines under or above it. So may an account, by chance, and so each way of reading the ledger is put
to two further proofs: the accounts' debits must equal their credits, and both must agree with the grand total.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import NamedTuple

# A total that was rounded is sought this many lines away, and chance equalities for this many steps in all.
_FARTHEST, _PATIENCE = 500, 1_000_000
Groups = dict[int, list[int]]


def is_petty(difference: int, whole: int) -> bool:
    """Whether a difference is only some paise, and as nothing beside the amount that it is in."""
    return abs(difference) < 100 and 1_000 * abs(difference) <= abs(whole)


class LedgerLine(NamedTuple):
    """`value` is as totals add it up, and `debit` is positive for a debit, as far as that is known."""

    value: int
    debit: int
    code: str
    depth: tuple[int, ...]
    has_head: bool
    calls_total: bool
    only_total: bool
    # What it has in the column of debits, which may be negative, or stand beside a credit.
    gross: int = 0


@dataclass(frozen=True)
class Reading:
    """`groups` gives each total the lines that it adds up. `roots` are in no group, and `accounts` are no totals."""

    groups: Groups
    roots: list[int]
    accounts: list[int]
    imbalance: int
    balances: bool
    agrees: bool
    # Accounts that another reading, which is proven too, takes for totals.
    rivals: tuple[int, ...] = ()
    # Totals by their form, which are not the sum of their lines. They are no accounts either.
    miscast: tuple[int, ...] = ()

    @property
    def proven(self) -> bool:
        return self.balances and self.agrees


@dataclass(frozen=True)
class Outline:
    """`grand_total` is of the debits, and `step` is what the last printed digit is worth, or 0 if none was rounded."""

    lines: Sequence[LedgerLine]
    grand_total: int | None
    step: int

    def read(self, *, unmarked: bool) -> Reading:
        """With `unmarked`, a line that has a head and nothing to set it apart may yet be proven a total."""
        called = {at for at, line in enumerate(self.lines) if line.calls_total}
        headless = {at for at, line in enumerate(self.lines) if not line.has_head}
        tries = [(frozenset[int](), 1)]
        for way in (1, -1):
            outer = {at for at in range(len(self.lines)) if self.encloses(at, at + way)}
            tries += [(frozenset(called | more), way) for more in (outer | headless, headless, outer, set()) if more]
        tries += [(frozenset(called), 1)]
        best = max((self._mended(*one) for one in dict.fromkeys(tries)), key=self._merit)
        if unmarked and not (best.proven and self.grand_total is not None):
            every = frozenset(range(len(self.lines)))
            blind = max((self._mended(every, way) for way in (1, -1)), key=self._merit)
            if blind.proven and self._evidence(blind) > self._evidence(best) + best.proven:
                # A ledger that is all groups balances even when counted twice; a few chance sums may balance too.
                all_groups = 10 * len(set(blind.roots) - blind.groups.keys()) <= len(blind.accounts)
                rivals = tuple(sorted(blind.groups.keys() - best.groups.keys()))
                return blind if all_groups or not best.proven else replace(best, rivals=rivals)
        return best

    def _merit(self, reading: Reading) -> tuple[int, ...]:
        headless = sum(not self.lines[at].has_head for at in reading.accounts)
        shortfall = 0 if reading.balances else abs(reading.imbalance)
        return reading.proven, self._evidence(reading), -shortfall, -len(reading.groups), -headless

    def _evidence(self, reading: Reading) -> int:
        """The totals that are more than a line equal to its neighbour."""
        return sum(
            len(parts) > 1 or self.lines[at].calls_total or self.encloses(at, parts[0])
            for at, parts in reading.groups.items()
        )

    def encloses(self, outer: int, inner: int) -> bool:
        """By its indent, or as the code 1100 stands over 1110."""
        if not 0 <= inner < len(self.lines):
            return False
        one, other = self.lines[outer], self.lines[inner]
        stem = one.code.rstrip("0.-") if one.code[:1].isdigit() or one.code[-1:].isdigit() else ""
        return other.depth > one.depth or (bool(stem) and other.code.startswith(stem) and other.code > one.code)

    def _mended(self, allowed: frozenset[int], way: int) -> Reading:
        """Two equal deposits look like a group of one, which hides the group that they are in."""
        best, tries = self._reading(allowed, way), _PATIENCE // (10 * len(self.lines) + 1)
        for chance in list(self._chances(best, way))[:tries]:
            if best.proven:
                break
            other = self._reading(allowed - chance, way)
            if other.proven or len(other.roots) < len(best.roots):
                best, allowed = other, allowed - chance
        return best

    def _chances(self, reading: Reading, way: int) -> Iterator[set[int]]:
        for _, equal in groupby(range(len(self.lines))[::way], lambda at: self.lines[at].value):
            if run := [at for at in equal if at in reading.groups]:
                yield set(run)
                yield from [set(run[1:])] if run[1:] else []

    def _reading(self, allowed: frozenset[int], way: int) -> Reading:
        """`way` is 1 where a total stands above its lines. One that is called a total may stand on either side."""
        called = {at for at, line in enumerate(self.lines) if line.only_total or (line.calls_total and at in allowed)}
        nested = self.judged(*self._nested(allowed, called, way))
        if way < 0 or not called or not allowed - called:
            return nested
        return max(nested, self.judged(*self._twice(allowed, called)), key=self._merit)

    def _twice(self, allowed: frozenset[int], called: set[int]) -> tuple[Groups, list[int]]:
        """Where a group's total is printed both beside its name and under its lines."""
        groups, every = Groups(), range(len(self.lines))
        roots = self._fold([at for at in reversed(every) if at not in called], allowed, groups)
        self._fold([at for at in every if at not in groups], called, groups)
        return groups, sorted({*roots, *(called - groups.keys())})

    def _nested(self, allowed: frozenset[int], called: set[int], way: int) -> tuple[Groups, list[int]]:
        groups, roots, known = Groups(), list(range(len(self.lines))), -1
        while len(groups) > known:
            known = len(groups)
            roots = self._fold(roots, (called | allowed) if way < 0 else called, groups)
            roots = self._fold(roots[::-1], (allowed - called) if way > 0 else set(), groups)[::-1]
            if len(groups) == known:
                roots = self._fold(roots[::-1], called, groups)[::-1]
        return groups, roots

    def judged(self, groups: Groups, roots: list[int], miscast: tuple[int, ...] = ()) -> Reading:
        totals = {*groups, *miscast}
        accounts = [at for at, line in enumerate(self.lines) if at not in totals and not line.only_total]
        lines = [self.lines[at] for at in accounts]
        imbalance = min(sum(line.debit for line in lines), sum(line.value for line in lines), key=abs)
        slack, agrees = self.slack(lines), True
        if self.grand_total is not None:
            # Where a group nets its debits and credits, the grand total is of less than every account.
            outermost = [
                self.lines[at] for at in roots if at in groups or not (self.lines[at].only_total or at in miscast)
            ]
            least, most = (sum(max(line.value, 0) for line in some) for some in (outermost, lines))
            as_printed = (sum(line.gross for line in some) for some in (outermost, lines))
            agrees = least - slack <= self.grand_total <= most + slack
            agrees = agrees or any(abs(total - self.grand_total) <= slack for total in as_printed)
        return Reading(groups, roots, accounts, imbalance, abs(imbalance) <= slack, agrees, miscast=miscast)

    def slack(self, accounts: Sequence[LedgerLine]) -> int:
        """How far their sum may be out with no line missing: by rounding, by some paise, or by a rupee in a crore."""
        side = sum(abs(line.value) for line in accounts) // 2
        return max(self.step * (len(accounts) + 1) // 2, min(99, side // 1_000), side // 10**7)

    def _fold(self, order: list[int], allowed: frozenset[int] | set[int], groups: Groups) -> list[int]:
        """Each allowed line that is the sum of those just before it takes their place."""
        if not allowed:
            return order
        stack, sums, heights = list[int](), [0], defaultdict[int, list[int]](list)
        for at in order:
            line = self.lines[at]
            if at in allowed and at not in groups and stack:
                start = heights.get(sums[-1] - line.value, [])[-1:]
                if not start and self.step and (line.calls_total or self.encloses(at, stack[-1]) or not line.has_head):
                    nearest = range(len(stack) - 1, max(len(stack) - _FARTHEST, 0) - 1, -1)
                    gaps = ((abs(sums[-1] - sums[height] - line.value), height) for height in nearest)
                    start = [height for gap, height in gaps if 2 * gap < self.step * (len(stack) - height + 1)][:1]
                for height in start:
                    groups[at] = stack[height:][::-1]
                    while len(stack) > height:
                        stack.pop()
                        sums.pop()
                        heights[sums[-1]].pop()
            heights[sums[-1]].append(len(stack))
            stack.append(at)
            sums.append(sums[-1] + line.value)
        return stack
