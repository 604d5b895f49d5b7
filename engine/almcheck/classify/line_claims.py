"""Works out, for each combination of facts, which lines of a run's worksheets claim which shares of such a row.

`lines` explains shares and claims. A run has one `Lines`, as `RunContext.lines`.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from datetime import date
from typing import NamedTuple

from almcheck.classify.calendar import day_number
from almcheck.classify.cutting import ShareCutter
from almcheck.classify.facts import Bands, Fact, Facts, may_hold
from almcheck.classify.lines import ALWAYS, Claim, Settled, Share, missing_column, tested_facts
from almcheck.classify.possibilities import World, possibilities
from almcheck.model.tenor import after
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_facts, settled_by, unknown_if_blank, worksheet_conditions
from almcheck.rulebook.worksheets import CUSTOMER, ROWS, LineDefinition, Worksheet


class Needs(NamedTuple):
    """What all the worksheets of a run need to be kept of rows with some facts."""

    # The shares to add up, and those of which only the highest figure is wanted.
    added: list[Share]
    highest: list[Share]
    # The totals by customer that the rows may belong to, and whether they surely do.
    totals: dict[str, bool]
    # The totals by customer that must be known before the rows' lines are.
    waits_for: list[str]
    # Each line that may take the rows, as worksheet.line, with the shares that it adds up. None if it is no plain sum.
    lines: dict[str, list[Share] | None]


class Lines:
    """The lines of a run's worksheets. Safe on any thread, since what it remembers is the same whoever works it out."""

    def __init__(self, rulebook: Rulebook, sheets: Sequence[Worksheet], as_of: date, bands: Bands) -> None:
        self._rulebook = rulebook
        self.sheets = sheets
        self._as_of = as_of
        self._classes = {classes.id: classes for classes in rulebook.classes}
        conditions = list(worksheet_conditions(rulebook, sheets))
        # What each fact might be where it is blank.
        self._possible = {
            name: list(words) if words else bands.stand_ins(name)
            for name, words in unknown_if_blank(rulebook, conditions).items()
        }
        self._tested = sorted(tested_facts(rulebook, sheets))
        # Each total by customer that some line tests, with the rows that make it up.
        self.customer_totals = {
            column.id: column.customer_total
            for column in rulebook.columns
            if column.customer_total and column.id in self._tested
        }
        # The statements and views that lines read, each with whether any line takes its interest.
        self.views: dict[str, bool] = {}
        for sheet in sheets:
            for line in sheet.lines:
                if line.view:
                    self.views[line.view] = self.views.get(line.view, False) or line.flows != "principal"
        self._claims_by_facts: dict[tuple[str, Facts, str | None], list[Claim]] = {}
        # Rows that differ only in facts that no line tests have the same claims.
        self._claims_by_tested_facts: dict[tuple[object, ...], list[Claim]] = {}
        self._needs: dict[Facts, Needs] = {}
        self._lines_by_head: dict[tuple[str, str, str | None], list[LineDefinition]] = {}

    def world(self, facts: Mapping[str, Fact], side: str | None = None) -> World:
        """A row with these facts, none of whose blanks has been answered yet."""
        head = self._rulebook.head[str(facts["head"])]
        return World({**facts, **head_facts(head, side)}, self._possible, self._classes, self._as_of)

    def claims(self, sheet: Worksheet, facts: Facts, side: str | None = None) -> list[Claim]:
        """With a `side`, the claims of the lines that read a statement or view. Without, those of the other lines."""
        claims = self._claims_by_facts.get((sheet.id, facts, side))
        if claims is None:
            key = (sheet.id, side, *(facts[name] for name in self._tested))
            if key not in self._claims_by_tested_facts:
                self._claims_by_tested_facts[key] = list(self._find_claims(sheet, facts, side))
            claims = self._claims_by_tested_facts[key]
            self._claims_by_facts[sheet.id, facts, side] = claims
        return claims

    def needs(self, facts: Facts) -> Needs:
        if facts not in self._needs:
            self._needs[facts] = self._find_needs(facts)
        return self._needs[facts]

    def causes(self, claim: Claim, line: str, settled: Settled = ()) -> list[str]:
        """The columns that would settle what a line takes of a share, in words. Empty if it is certain."""
        return sorted({missing_column(settled_by(self._rulebook, name)) for name in claim.turns_on(line, settled)})

    def days(self, line: LineDefinition) -> tuple[int, int]:
        """A line takes what is due after the first of these days, and up to the second."""
        return self._edge(line.after, line.not_before, ALWAYS[0]), self._edge(line.up_to, line.before, ALWAYS[1])

    def periods(self, sheet: Worksheet) -> dict[str, tuple[int, int] | None]:
        """The days of each of a worksheet's periods, by label. The period for rows with no maturity has None."""
        periods = self._rulebook.buckets[sheet.periods] if isinstance(sheet.periods, str) else sheet.periods
        spans: dict[str, tuple[int, int] | None] = {}
        start = ALWAYS[0]
        for period in periods:
            if getattr(period, "undated", False):
                spans[period.label] = None
            else:
                end = self._edge(period.up_to, getattr(period, "before", None), ALWAYS[1])
                spans[period.label] = (start, end)
                start = end
        return spans

    def _edge(self, inclusive: str | None, exclusive: str | None, otherwise: int) -> int:
        """The last day up to the tenor `inclusive`, or else the last day before the tenor `exclusive`."""
        if inclusive:
            return day_number(after(self._as_of, inclusive))
        if exclusive:
            return day_number(after(self._as_of, exclusive)) - 1
        return otherwise

    def _find_needs(self, facts: Facts) -> Needs:
        claims: list[Claim] = []
        lines: dict[str, list[Share] | None] = {}
        for sheet in self.sheets:
            for claim in self.claims(sheet, facts):
                claims.append(claim)
                for line_id in claim.takers:
                    name = f"{sheet.id}.{line_id}"
                    earlier = lines.get(name) or []
                    lines[name] = [*earlier, claim.share] if _is_a_plain_sum(sheet.line[line_id]) else None
        shares = dict.fromkeys(claim.share for claim in claims)
        highest = {line.highest for sheet in self.sheets for line in sheet.lines}
        totals = dict(self._totals_joined(facts))
        asked = {name for claim in claims for answers, _ in claim.outcomes for name in answers}
        return Needs(
            added=[share for share in shares if share.column not in highest],
            highest=[share for share in shares if share.column in highest],
            totals=totals,
            waits_for=[name for name in self.customer_totals if name in asked and totals.get(name, True)],
            lines=lines,
        )

    def _totals_joined(self, facts: Facts) -> Iterator[tuple[str, bool]]:
        """Each total by customer that such rows may be a part of, and whether they surely are."""
        for name, selection in self.customer_totals.items():
            ((_, outcomes),) = possibilities(self.world(facts), [selection], World.selects)
            selected = [is_selected for _, (is_selected,) in outcomes]
            if any(selected):
                yield name, all(selected)

    def _lines_for(self, sheet: Worksheet, head: str, side: str | None) -> list[LineDefinition]:
        """The lines that the head alone does not rule out. It saves testing every line on each of the head's rows."""
        key = (sheet.id, head, side)
        if key not in self._lines_by_head:
            known = {"head": head, **head_facts(self._rulebook.head[head], side)}
            lines = []
            for line in sheet.lines:
                if line.when is None or bool(line.view) != bool(side):
                    continue
                if any(may_hold(when, known) for when in (*line.when, *line.undecided)):
                    lines.append(line)
            self._lines_by_head[key] = lines
        return self._lines_by_head[key]

    def _find_claims(self, sheet: Worksheet, facts: Facts, side: str | None) -> Iterator[Claim]:
        world = self.world(facts, side)
        lines = [line for line in self._lines_for(sheet, facts.word("head"), side) if world.may_select(line)]
        period_ends = []
        if not isinstance(sheet.periods, str):
            period_ends = [span[1] for span in self.periods(sheet).values() if span]
        cutter = ShareCutter(sheet, lines, facts, {line.id: self.days(line) for line in lines}, period_ends)
        for part, (some_lines, worlds) in enumerate(possibilities(world, lines, cutter.shares)):
            by_world = [(answers, _lines_by_share(some_lines, shares)) for answers, shares in worlds]
            for share in dict.fromkeys(share for _, takers in by_world for share in takers):
                outcomes = tuple((answers, frozenset(takers.get(share, ()))) for answers, takers in by_world)
                yield Claim(share, outcomes, part)


def _is_a_plain_sum(line: LineDefinition) -> bool:
    return not (line.highest or line.by == CUSTOMER or ROWS in line.of)


def _lines_by_share(lines: Sequence[LineDefinition], shares_by_line: list[list[Share]]) -> dict[Share, set[str]]:
    takers: dict[Share, set[str]] = defaultdict(set)
    for line, shares in zip(lines, shares_by_line, strict=True):
        for share in shares:
            takers[share].add(line.id)
    return takers
