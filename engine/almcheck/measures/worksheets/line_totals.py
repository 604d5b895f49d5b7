"""What the lines of rows add up to, from the sums that the pass over the book left."""

import operator
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from fractions import Fraction
from functools import cached_property, partial, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from almcheck.classify.facts import BLANK, Facts
from almcheck.classify.lines import ALWAYS, Claim
from almcheck.ladder.customers import ByCustomer
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Sum
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import ENDLESS, Cause, Figure, between, exactly, greater, never_negative, one_of, unknown
from almcheck.measures.worksheets.filling import Rows
from almcheck.measures.worksheets.swings import Effect, LineSwings, swung
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.worksheets import CUSTOMER, FORM_LINE, LineDefinition, Worksheet

_PARTS_LISTED = 25
NOT_NAMED = "Rows that name none"


class Portion(NamedTuple):
    """Some of a book: that in these currencies, or that due in these days, or with `undated` that which has no date."""

    currencies: frozenset[str] | None = None
    days: tuple[int, int] | None = None
    undated: bool = False


WHOLE = Portion()


class _Entry(NamedTuple):
    """Paise of one kind of row that a claim is on. `form_line` and `due` are for a view's cell."""

    key: Sum
    claim: Claim
    paise: int
    form_line: str = ""
    due: int | None = None


class LineTotals:
    def __init__(self, context: RunContext, figures: Figures, sheet: Worksheet) -> None:
        self._context, self._figures, self._sheet = context, figures, sheet
        self._sets: dict[str, list[list[_Entry]]] = {}
        self._swings = LineSwings(context, figures, sheet)

    def rows(self, line: LineDefinition, above: Figure | None, portion: Portion = WHOLE) -> Rows:
        if self._figures.total_assets is None or (line.view == LIQUIDITY and not self._figures.liquidity):
            return Rows(unknown("positions"), count=unknown("positions"))
        entries = self._entries.get(line.id, [])
        if portion != WHOLE:
            entries = [entry for alike in self._alike(line) if self._within(alike[0], portion) for entry in alike]
            if line.by == CUSTOMER:
                return Rows(unknown("totals by customer, which are kept for the whole book alone"))
        if line.highest:
            return Rows(reduce(greater, (self._highest(line, entry) for entry in entries), exactly(0)))
        effects = self._swings.on(line.id, partial(self._falls_within, portion))
        total = self._with_swings(line, entries, effects)
        if line.by == CUSTOMER:
            totals = self._figures.tally.by_customer.get(f"{self._sheet.id}.{line.id}")
            return _of_customers(line, above, totals, total, swung(effects))
        if not line.by:
            return Rows(total)
        apart, swinging = defaultdict(list), defaultdict(list)
        for entry in entries:
            apart[_part_of(line.by, entry.key.facts, entry.form_line)].append(entry)
        for effect in effects:
            swinging[_part_of(line.by, effect.swing.facts, effect.swing.form_line)].append(effect)
        names = self._in_order(line, {*apart, *swinging})
        parts = {name: self._with_swings(line, apart[name], swinging[name]) for name in names}
        return _of_parts(line, above, parts) if line.largest or above else Rows(total, parts, _count(line, parts))

    def _in_order(self, line: LineDefinition, names: Iterable[str]) -> list[str]:
        """As the form has them, or by name: never as the rows happened to come."""
        if line.by != FORM_LINE:
            return sorted(names)
        form = self._context.ladders[line.view or LIQUIDITY].form
        return sorted(names, key=[one.id for one in (*form.liabilities, *form.assets)].index)

    def _alike(self, line: LineDefinition) -> list[list[_Entry]]:
        """Its entries, in sets that any portion takes whole or not at all."""
        if line.id not in self._sets:
            found = defaultdict(list)
            for entry in self._entries.get(line.id, []):
                facts = entry.key.facts
                found[facts["currency"], "maturity_date" in facts, entry.claim.share, entry.due].append(entry)
            self._sets[line.id] = list(found.values())
        return self._sets[line.id]

    def _within(self, entry: _Entry, portion: Portion) -> bool:
        facts, share, periods = entry.key.facts, entry.claim.share, self._sheet.periods
        if portion.currencies is not None and facts["currency"] not in portion.currencies:
            return False
        if share.endless or not (portion.days or portion.undated):
            return True
        if "maturity_date" not in facts and not isinstance(periods, str) and any(one.undated for one in periods):
            return portion.undated
        return portion.days is not None and portion.days[0] < (entry.due or share.days[1]) <= portion.days[1]

    @staticmethod
    def _falls_within(portion: Portion, effect: Effect) -> bool:
        if portion.currencies is not None and effect.swing.facts["currency"] not in portion.currencies:
            return False
        return portion.days[0] < effect.due <= portion.days[1] if portion.days else not portion.undated

    @cached_property
    def _entries(self) -> dict[str, list[_Entry]]:
        tally, found = self._figures.tally, defaultdict(list)
        for key, paise in (*tally.sums.items(), *((key, 0) for key in tally.highest)):
            for claim in self._context.lines.claims(self._sheet, key.facts):
                for name in claim.takers if claim.share == key.share else ():
                    found[name].append(_Entry(key, claim, paise))
        for entry in self._cells():
            for name in entry.claim.takers:
                found[name].append(entry)
        return found

    def _cells(self) -> Iterator[_Entry]:
        for view in dict.fromkeys(line.view for line in self._sheet.lines if line.view):
            ladder = self._context.ladders[view]
            ends = dict(zip(ladder.timed, [*ladder.edges, ALWAYS[1]], strict=True))
            for cell, paise in self._figures.tally.slotted(view, defaults=self._figures.defaults).items():
                for claim in (
                    self._context.lines.claims(self._sheet, cell.facts, cell.side) if cell.bucket in ends else ()
                ):
                    share = claim.share
                    in_time = share.days[0] < ends[cell.bucket] <= share.days[1]
                    if in_time and (share.dates, share.interest) == (view, cell.interest):
                        yield _Entry(
                            Sum(cell.facts, share, negative=paise < 0), claim, paise, cell.line, ends[cell.bucket]
                        )

    def _with_swings(self, line: LineDefinition, entries: list[_Entry], effects: list[Effect]) -> Figure:
        total = self._total(line, entries)
        if not effects:
            return total
        # Each edge of a period swings by itself, yet no period can lose more than it has.
        may_be_negative = any(entry.key.negative for entry in entries) or self._has_negative_rows
        return total + swung(effects) if may_be_negative else never_negative(total + swung(effects))

    @cached_property
    def _has_negative_rows(self) -> bool:
        """Such a row's interest would be negative, and its principal would swing the other way."""
        return any(
            paise and (paise < 0) == key.share.interest
            for key, paise in self._figures.tally.sums.items()
            if key.share.swing_at is not None
        )

    def _total(self, line: LineDefinition, entries: Iterable[_Entry]) -> Figure:
        """Rows that have the same possibilities are one unknown, which keeps a figure short."""
        certain, causes = 0, Counter[tuple[str, Hashable]]()
        open_ = Counter[tuple[tuple[tuple[str, ...], ...], bool]]()
        endless = []
        for key, claim, paise, *_ in entries:
            outcomes = claim.patterns(key.settled)
            if not any(line.id in outcome for outcome in outcomes):
                continue
            if not (names := self._context.lines.causes(claim, line.id, key.settled)):
                certain += paise
                continue
            causes.update({(name, key): abs(paise) for name in names})
            if claim.share.endless:
                endless.append(key)
            else:
                open_[outcomes, key.negative] += paise
        known = [Cause(name, Fraction(paise, 100), key) for (name, key), paise in causes.items()]
        parts = [exactly(Fraction(certain, 100)), *([between(Fraction(0), ENDLESS, known)] if endless else ())]
        for (outcomes, negative), paise in open_.items():
            worth = (Fraction(paise, 100) * (line.id in outcome) for outcome in outcomes)
            parts.append(one_of((outcomes, negative), worth, known))
        return reduce(operator.add, parts)

    def _highest(self, line: LineDefinition, entry: _Entry) -> Figure:
        figure = ENDLESS if entry.claim.share.endless else Fraction(str(self._figures.tally.highest[entry.key]))
        causes = [Cause(name) for name in self._context.lines.causes(entry.claim, line.id)]
        return between(min(figure, Fraction(0)) if causes else figure, figure, causes)


def _part_of(by: str, facts: Facts, form_line: str) -> str:
    return form_line if by == FORM_LINE else facts.word(by)


def _count(line: LineDefinition, parts: dict[str, Figure]) -> Figure:
    """A part that may come to nothing may have no rows. Those that leave the column blank may be of any parts."""
    doubtful = [part for part in parts.values() if part.value is None and part.low <= 0 <= part.high]
    causes = {cause for part in doubtful for cause in part.causes}
    if BLANK in parts:
        named = max(len(parts) - len(doubtful) - 1, 0)
        return between(Fraction(named), ENDLESS, {*causes, Cause(f"the {line.by} column")})
    return between(Fraction(len(parts) - len(doubtful)), Fraction(len(parts)), causes)


def _of_customers(
    line: LineDefinition, above: Figure | None, totals: ByCustomer | None, whole: Figure, swing: Figure
) -> Rows:
    """The `swing` is not kept by customer, so it may be any customer's."""
    if totals is None:
        return Rows(exactly(0), count=exactly(0))
    keys = totals.keys()
    (least, most), unnamed = totals.ends(keys), totals.unnamed()
    causes = whole.causes | {Cause(name, Fraction(unnamed[1], 100) * ("customer" in name)) for name in totals.missing}
    anyones = unnamed[0] + 100 * swing.low, unnamed[1] + 100 * swing.high
    total, count, kept = _kept(line, above, least, most, anyones, causes)
    parts: dict[str, Figure] = {}
    for at in kept.tolist():
        name = totals.names.get(int(keys[at]), (0, f"Customer {len(parts) + 1} by size"))[1]
        parts[name] = between(Fraction(int(least[at]), 100), Fraction(int(most[at]), 100), causes) + swing
    if any(unnamed):
        parts[NOT_NAMED] = between(Fraction(unnamed[0], 100), Fraction(unnamed[1], 100), causes)
    return Rows(between(total.low, ENDLESS, causes) if whole.high >= ENDLESS else total, parts, count)


def _of_parts(line: LineDefinition, above: Figure | None, parts: dict[str, Figure]) -> Rows:
    blank, causes = parts.pop(BLANK, exactly(0)), {cause for part in parts.values() for cause in part.causes}
    causes |= blank.causes | ({Cause(f"the {line.by} column", blank.high)} if blank.value != 0 else set())
    least, most = (np.array([100 * getattr(one, end) for one in parts.values()], object) for end in ("low", "high"))
    total, count, kept = _kept(
        line, above, least, most, (100 * min(blank.low, Fraction(0)), 100 * max(blank.high, Fraction(0))), causes
    )
    return Rows(total, dict(list(parts.items())[at] for at in kept.tolist()), count)


def _kept(
    line: LineDefinition,
    above: Figure | None,
    least: NDArray[Any],
    most: NDArray[Any],
    unnamed: tuple[Fraction | int, Fraction | int],
    causes: Iterable[Cause],
) -> tuple[Figure, Figure, NDArray[np.intp]]:
    """The total and count of the parts that are kept, and the first few. What names none may be any part's."""
    less, more = unnamed
    if above is None:
        surely, maybe = (_largest(ends, line.largest or 0) for ends in (least, most))
    else:
        surely = np.flatnonzero(least > _floor(100 * above.high - less))
        maybe = np.flatnonzero(most > _floor(100 * above.low - more))
        causes = {*causes, *above.causes}
    if above is not None and (surely.size != maybe.size):
        # One that may not be kept adds only where that helps.
        maybe = maybe[(most[maybe] > 0) | np.isin(maybe, surely)]
    # With nobody else to join, the rows that name none may still be too small to be kept.
    reach = more if above is None or len(maybe) or more > 100 * above.low else 0
    low, high = sum(least[surely].tolist()) + less * bool(len(least)), sum(most[maybe].tolist()) + reach
    # The rows that name none may be of as many others as there is room for.
    extra = (line.largest or 0) if above is None else len(maybe) + reach / max(100 * above.low, Fraction(1))
    count = between(Fraction(len(surely)), Fraction(int(extra) if reach else len(maybe)), causes)
    listed = maybe[_largest(most[maybe], max(line.largest or 0, _PARTS_LISTED))]
    return between(Fraction(low, 100), Fraction(max(low, high), 100), causes), count, listed


def _floor(paise: Fraction) -> int:
    return max(min(paise // 1, 2**62), -(2**62))


def _largest(paise: NDArray[Any], count: int) -> NDArray[np.intp]:
    """Their places, the largest first."""
    at = np.argpartition(-paise, count)[:count] if len(paise) > count else np.arange(len(paise))
    return at[np.argsort(-paise[at], kind="stable")]
