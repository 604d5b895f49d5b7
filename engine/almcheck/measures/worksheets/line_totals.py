"""Adds up the rows of each line of a worksheet, from the sums that were made as the book was read.

A total is a range where a blank leaves it open whether the line takes a row, or when the row is due.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator
from fractions import Fraction
from functools import cached_property, reduce
from typing import NamedTuple

from almcheck.classify.facts import Facts
from almcheck.classify.lines import ALWAYS, Claim
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Sum
from almcheck.measures.figures import Figures
from almcheck.measures.missing import POSITIONS
from almcheck.measures.ranges import ENDLESS, Cause, Figure, between, exactly, greater, never_negative, one_of, unknown
from almcheck.measures.worksheets.filling import Rows
from almcheck.measures.worksheets.largest_parts import count_of_parts, kept_customers, kept_parts
from almcheck.measures.worksheets.swings import Effect, LineSwings, swung
from almcheck.model.messages import Message
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.worksheets import CUSTOMER, FORM_LINE, LineDefinition, Worksheet


class Portion(NamedTuple):
    """A part of the book from which a worksheet is filled."""

    # Only the rows in these currencies.
    currencies: frozenset[str] | None = None
    # Only what is due after the first of these days and up to the second.
    days: tuple[int, int] | None = None
    # Only the rows that have no date.
    undated: bool = False


WHOLE = Portion()


class _Entry(NamedTuple):
    """The paise of one kind of row, with the claim that says which lines may take them."""

    key: Sum
    claim: Claim
    paise: int
    # For a cell of a view: its line on that view's form, and the last day of its bucket.
    form_line: str = ""
    due: int | None = None


class LineTotals:
    """The totals of one worksheet's lines of rows."""

    def __init__(self, context: RunContext, figures: Figures, sheet: Worksheet) -> None:
        self._context = context
        self._figures = figures
        self._sheet = sheet
        self._swings = LineSwings(context, figures, sheet)
        self._sets_by_line: dict[str, list[list[_Entry]]] = {}

    def rows(self, line: LineDefinition, above: Figure | None, portion: Portion = WHOLE) -> Rows:
        """Adds up a line. If the line is totalled `by` something, only the totals `above` that figure are kept."""
        if self._figures.total_assets is None or (line.view == LIQUIDITY and not self._figures.liquidity):
            return Rows(unknown(POSITIONS), count=unknown(POSITIONS))
        if portion != WHOLE and line.by == CUSTOMER:
            return Rows(unknown(Message("totals by customer, which are kept for the whole book alone")))
        entries = self._entries_in(portion, line)
        if line.highest:
            return Rows(reduce(greater, (self._highest(line, entry) for entry in entries), exactly(0)))
        effects = [effect for effect in self._swings.on(line.id) if _effect_is_in(portion, effect)]
        total = self._with_swings(line, entries, effects)
        if line.by == CUSTOMER:
            totals = self._figures.tally.by_customer.get(f"{self._sheet.id}.{line.id}")
            return kept_customers(line, above, totals, total, swung(effects))
        if not line.by:
            return Rows(total)
        parts = self._parts(line, line.by, entries, effects)
        if line.largest or above:
            return kept_parts(line, above, parts)
        return Rows(total, parts, count_of_parts(line, parts))

    def _parts(self, line: LineDefinition, by: str, entries: list[_Entry], effects: list[Effect]) -> dict[str, Figure]:
        """The line's total for each head, word or line of a form."""
        entries_of = defaultdict(list)
        for entry in entries:
            entries_of[_part_of(by, entry.key.facts, entry.form_line)].append(entry)
        effects_on = defaultdict(list)
        for effect in effects:
            effects_on[_part_of(by, effect.swing.facts, effect.swing.form_line)].append(effect)
        names = self._in_order(line, {*entries_of, *effects_on})
        return {name: self._with_swings(line, entries_of[name], effects_on[name]) for name in names}

    def _in_order(self, line: LineDefinition, names: Iterable[str]) -> list[str]:
        """Sorts parts as the form has them, or else by name, so that the order of the rows makes no difference."""
        if line.by != FORM_LINE:
            return sorted(names)
        form = self._context.ladders[line.view or LIQUIDITY].form
        order = [form_line.id for form_line in (*form.liabilities, *form.assets)]
        return sorted(names, key=order.index)

    def _entries_in(self, portion: Portion, line: LineDefinition) -> list[_Entry]:
        if portion == WHOLE:
            return self._entries.get(line.id, [])
        entries = []
        for alike in self._sets_of_entries(line):
            if self._entry_is_in(portion, alike[0]):
                entries += alike
        return entries

    def _sets_of_entries(self, line: LineDefinition) -> list[list[_Entry]]:
        """A line's entries, in sets that any portion takes whole or not at all. Testing one of each set is quicker."""
        if line.id not in self._sets_by_line:
            sets = defaultdict(list)
            for entry in self._entries.get(line.id, []):
                facts = entry.key.facts
                sets[facts["currency"], "maturity_date" in facts, entry.claim.share, entry.due].append(entry)
            self._sets_by_line[line.id] = list(sets.values())
        return self._sets_by_line[line.id]

    def _entry_is_in(self, portion: Portion, entry: _Entry) -> bool:
        facts = entry.key.facts
        share = entry.claim.share
        if portion.currencies is not None and facts["currency"] not in portion.currencies:
            return False
        if share.endless or not (portion.days or portion.undated):
            return True
        if "maturity_date" not in facts and self._has_undated_period:
            return portion.undated
        due = entry.due or share.days[1]
        return portion.days is not None and portion.days[0] < due <= portion.days[1]

    @cached_property
    def _has_undated_period(self) -> bool:
        periods = self._sheet.periods
        return not isinstance(periods, str) and any(period.undated for period in periods)

    @cached_property
    def _entries(self) -> dict[str, list[_Entry]]:
        """For each line, the entries that it takes or may take."""
        by_line = defaultdict(list)
        for entry in (*self._entries_of_rows(), *self._entries_of_views()):
            for line_id in entry.claim.takers:
                by_line[line_id].append(entry)
        return by_line

    def _entries_of_rows(self) -> Iterator[_Entry]:
        tally = self._figures.tally
        # A line of the highest figure adds nothing up, so its entries have no paise.
        of_highest = [(key, 0) for key in tally.highest]
        for key, paise in (*tally.sums.items(), *of_highest):
            for claim in self._context.lines.claims(self._sheet, key.facts):
                if claim.share == key.share:
                    yield _Entry(key, claim, paise)

    def _entries_of_views(self) -> Iterator[_Entry]:
        for view in dict.fromkeys(line.view for line in self._sheet.lines if line.view):
            ladder = self._context.ladders[view]
            last_days = dict(zip(ladder.timed, [*ladder.edges, ALWAYS[1]], strict=True))
            for cell, paise in self._figures.tally.slotted(view, defaults=self._figures.defaults).items():
                if cell.bucket not in last_days:
                    continue
                due = last_days[cell.bucket]
                for claim in self._context.lines.claims(self._sheet, cell.facts, cell.side):
                    share = claim.share
                    if share.days[0] < due <= share.days[1] and share.dates == view and share.interest == cell.interest:
                        yield _Entry(Sum(cell.facts, share, negative=paise < 0), claim, paise, cell.line, due)

    def _with_swings(self, line: LineDefinition, entries: list[_Entry], effects: list[Effect]) -> Figure:
        total = self._total(line, entries)
        if not effects:
            return total
        total += swung(effects)
        # Each edge of a period swings by itself, yet no period can lose more than it has.
        may_be_negative = any(entry.key.negative for entry in entries) or self._has_negative_rows
        return total if may_be_negative else never_negative(total)

    @cached_property
    def _has_negative_rows(self) -> bool:
        """Whether a row with no coupon is negative. At a higher rate it has less interest, and more principal soon."""
        return any(
            paise and (paise < 0) == key.share.interest
            for key, paise in self._figures.tally.sums.items()
            if key.share.swing_at is not None
        )

    def _total(self, line: LineDefinition, entries: Iterable[_Entry]) -> Figure:
        """What the line surely takes, plus an unknown for what it may take."""
        certain = 0
        # Paise, by the sets of lines that might take them and by sign. Rows that are alike in both are one unknown.
        undecided = Counter[tuple[tuple[tuple[str, ...], ...], bool]]()
        # Paise, by what is missing and by the kind of row that lacks it.
        at_stake = Counter[tuple[str, Hashable]]()
        has_blank_amounts = False
        for key, claim, paise, *_ in entries:
            outcomes = claim.patterns(key.settled)
            if not any(line.id in outcome for outcome in outcomes):
                continue
            missing = self._context.lines.causes(claim, line.id, key.settled)
            if not missing:
                certain += paise
                continue
            at_stake.update({(name, key): abs(paise) for name in missing})
            if claim.share.endless:
                has_blank_amounts = True
            else:
                undecided[outcomes, key.negative] += paise

        causes = [Cause(name, Fraction(paise, 100), key) for (name, key), paise in at_stake.items()]
        total = exactly(Fraction(certain, 100))
        if has_blank_amounts:
            total += between(Fraction(0), ENDLESS, causes)
        for (outcomes, negative), paise in undecided.items():
            worths = (Fraction(paise if line.id in outcome else 0, 100) for outcome in outcomes)
            total += one_of((outcomes, negative), worths, causes)
        return total

    def _highest(self, line: LineDefinition, entry: _Entry) -> Figure:
        """The highest figure among an entry's rows. It may be nothing if the line may not take those rows."""
        highest = ENDLESS if entry.claim.share.endless else Fraction(str(self._figures.tally.highest[entry.key]))
        causes = [Cause(name) for name in self._context.lines.causes(entry.claim, line.id)]
        return between(min(highest, Fraction(0)) if causes else highest, highest, causes)


def _effect_is_in(portion: Portion, effect: Effect) -> bool:
    if portion.currencies is not None and effect.swing.facts["currency"] not in portion.currencies:
        return False
    return portion.days[0] < effect.due <= portion.days[1] if portion.days else not portion.undated


def _part_of(by: str, facts: Facts, form_line: str) -> str:
    return form_line if by == FORM_LINE else facts.word(by)
