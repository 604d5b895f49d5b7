"""The worksheets of a run, and the share that each of their lines takes of each kind of row."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from itertools import pairwise, product
from typing import NamedTuple

from almcheck.classify.facts import Bands, Fact, Facts, may_hold
from almcheck.classify.possibilities import Answers, World, possibilities
from almcheck.intake.batch import NO_DATE
from almcheck.model.tenor import after
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_facts, settled_by, unknown_if_blank, worksheet_conditions
from almcheck.rulebook.worksheets import AMOUNT, CUSTOMER, OWN_AMOUNTS, ROWS, LineDefinition, Worksheet

_EPOCH = date(1970, 1, 1)
ALWAYS = (-NO_DATE, NO_DATE)
# The answers that were found after the rows were read: the bands of their customers' totals.
Settled = tuple[tuple[str, Fact], ...]


class Share(NamedTuple):
    """A part of a row that each line takes whole or not at all: an amount, perhaps cut at another, due in some days."""

    column: str = AMOUNT
    cut: str | None = None
    beyond: bool = False
    # Whose dates: the rules', the contract's or a view's. None is the whole, whenever it is due.
    dates: str | None = None
    # After the first day, and up to the second.
    days: tuple[int, int] = ALWAYS
    interest: bool = False
    # The row leaves the column blank, so it may be any amount.
    endless: bool = False
    # Of rows with no coupon: not the share, but how much more it would be at this rate.
    swing_at: float | None = None


def agree(answers: Answers, settled: Settled) -> bool:
    return all(answers.get(name, answer) == answer for name, answer in settled)


@dataclass(frozen=True, eq=False)
class Claim:
    """The lines that take a share, under each set of answers for the row's blanks.

    A worksheet with too many such sets is taken in parts. The claims of one `part` have the same sets.
    """

    share: Share
    outcomes: tuple[tuple[Answers, frozenset[str]], ...]
    part: int = 0
    _deciding: dict[tuple[str, Settled], set[str]] = field(default_factory=dict)
    _patterns: dict[Settled, tuple[tuple[str, ...], ...]] = field(default_factory=dict)

    @cached_property
    def takers(self) -> list[str]:
        return sorted({line for _, taken in self.outcomes for line in taken})

    def _given(self, settled: Settled) -> list[tuple[Answers, frozenset[str]]]:
        return [(answers, taken) for answers, taken in self.outcomes if agree(answers, settled)]

    def patterns(self, settled: Settled = ()) -> tuple[tuple[str, ...], ...]:
        """Each set of lines that might take it."""
        if settled not in self._patterns:
            self._patterns[settled] = tuple(sorted({tuple(sorted(taken)) for _, taken in self._given(settled)}))
        return self._patterns[settled]

    def turns_on(self, line: str, settled: Settled = ()) -> set[str]:
        """The blanks that decide whether a line takes it, and how much that is."""
        if (line, settled) not in self._deciding:
            outcomes, found = self._given(settled), {self.share.column} if self.share.endless else set()
            with_, without = ([one for one, taken in outcomes if (line in taken) == kind] for kind in (True, False))
            for first, second in product(with_, without):
                differ = [name for name, answer in first.items() if second.get(name, answer) != answer]
                found.update(differ if len(differ) == 1 else ())
            if with_ and without and not found:
                found = {name for one in with_ for name in one}
            # One that matters only for some answers to another is named once that other is filled.
            first_asked = {name for name in found if all(name in answers for answers, _ in outcomes)}
            self._deciding[line, settled] = first_asked or found
        return self._deciding[line, settled]


class Needs(NamedTuple):
    """What all the worksheets of a run need of one kind of row."""

    added: list[Share]
    highest: list[Share]
    # The totals by customer that it may belong to, and whether it surely does.
    totals: dict[str, bool]
    # The totals on which its lines turn, whether or not it is a part of them.
    waits: list[str]
    # As worksheet.line, with the shares that it adds up; None if it does more than that.
    lines: dict[str, list[Share] | None]


class Lines:
    """Safe on any thread: what it remembers is the same whoever works it out."""

    def __init__(self, rulebook: Rulebook, sheets: Sequence[Worksheet], as_of: date, bands: Bands) -> None:
        self._rulebook, self.sheets, self._as_of = rulebook, sheets, as_of
        self._classes = {one.id: one for one in rulebook.classes}
        conditions = list(worksheet_conditions(rulebook, sheets))
        self._open_to = {
            name: list(words) if words else bands.stand_ins(name)
            for name, words in unknown_if_blank(rulebook, conditions).items()
        }
        self._tested = sorted(tested_facts(rulebook, sheets))
        # The rows that make up each one that is tested.
        self.customer_totals = {
            one.id: one.customer_total for one in rulebook.columns if one.customer_total and one.id in self._tested
        }
        # The statements and views that lines read, each with whether any takes its interest.
        self.views: dict[str, bool] = {}
        for line in (line for sheet in sheets for line in sheet.lines):
            if line.view:
                self.views[line.view] = self.views.get(line.view, False) or line.flows != "principal"
        self._claims: dict[tuple[object, ...], list[Claim]] = {}
        self._of_kind: dict[tuple[str, Facts, str | None], list[Claim]] = {}
        self._needs: dict[Facts, Needs] = {}
        self._of_head: dict[tuple[str, str, str | None], list[LineDefinition]] = {}

    def world(self, facts: Mapping[str, Fact], side: str | None = None) -> World:
        whole = {**facts, **head_facts(self._rulebook.head[str(facts["head"])], side)}
        return World(whole, self._open_to, self._classes, self._as_of)

    def claims(self, sheet: Worksheet, facts: Facts, side: str | None = None) -> list[Claim]:
        """With a side, those of the lines that read a view; else those of the rest."""
        if (found := self._of_kind.get((sheet.id, facts, side))) is None:
            key = (sheet.id, side, *(facts[name] for name in self._tested))
            if key not in self._claims:
                self._claims[key] = list(self._work_out(sheet, facts, side))
            found = self._of_kind[sheet.id, facts, side] = self._claims[key]
        return found

    def needs(self, facts: Facts) -> Needs:
        if facts not in self._needs:
            claims = [(sheet, claim) for sheet in self.sheets for claim in self.claims(sheet, facts)]
            lines: dict[str, list[Share] | None] = {}
            for sheet, claim in claims:
                for line in map(sheet.line.__getitem__, claim.takers):
                    name, is_sum = f"{sheet.id}.{line.id}", not (line.highest or line.by == CUSTOMER or ROWS in line.of)
                    lines[name] = [*(lines.get(name) or ()), claim.share] if is_sum else None
            shares = dict.fromkeys(claim.share for _, claim in claims)
            highest = {line.highest for sheet in self.sheets for line in sheet.lines}
            totals = dict(self._totals(facts))
            asked = {name for _, claim in claims for answers, _ in claim.outcomes for name in answers}
            self._needs[facts] = Needs(
                [share for share in shares if share.column not in highest],
                [share for share in shares if share.column in highest],
                totals,
                [name for name in self.customer_totals if name in asked and totals.get(name, True)],
                lines,
            )
        return self._needs[facts]

    def _totals(self, facts: Facts) -> Iterator[tuple[str, bool]]:
        for name, rows in self.customer_totals.items():
            ((_, worlds),) = possibilities(self.world(facts), [rows], lambda one, entry: one.selects(entry))
            if any(selected := [found for _, (found,) in worlds]):
                yield name, all(selected)

    def causes(self, claim: Claim, line: str, settled: Settled = ()) -> list[str]:
        return sorted({f"the {settled_by(self._rulebook, name)} column" for name in claim.turns_on(line, settled)})

    def _lines_for(self, sheet: Worksheet, head: str, side: str | None) -> list[LineDefinition]:
        """Those that the head alone does not rule out. A head's rows are of many kinds, which all start from these."""
        if (key := (sheet.id, head, side)) not in self._of_head:
            known = {"head": head, **head_facts(self._rulebook.head[head], side)}
            selecting = (line for line in sheet.lines if line.when is not None and bool(line.view) == bool(side))
            self._of_head[key] = [
                line
                for line in selecting
                if any(may_hold(when, known) for when in (*(line.when or ()), *line.undecided))
            ]
        return self._of_head[key]

    def days(self, line: LineDefinition) -> tuple[int, int]:
        return self._edge(line.after, line.not_before, ALWAYS[0]), self._edge(line.up_to, line.before, ALWAYS[1])

    def periods(self, sheet: Worksheet) -> dict[str, tuple[int, int] | None]:
        """The days of each, by its label. None is that of rows with no maturity."""
        found, first = dict[str, tuple[int, int] | None](), ALWAYS[0]
        for one in self._rulebook.buckets[sheet.periods] if isinstance(sheet.periods, str) else sheet.periods:
            if getattr(one, "undated", False):
                found[one.label] = None
            else:
                last = self._edge(one.up_to, getattr(one, "before", None), ALWAYS[1])
                found[one.label], first = (first, last), last
        return found

    def _edge(self, inclusive: str | None, exclusive: str | None, otherwise: int) -> int:
        tenor = inclusive or exclusive
        return (after(self._as_of, tenor) - _EPOCH).days - (not inclusive) if tenor else otherwise

    def _work_out(self, sheet: Worksheet, facts: Facts, side: str | None) -> Iterator[Claim]:
        world = self.world(facts, side)
        lines = [line for line in self._lines_for(sheet, facts.word("head"), side) if world.may_select(line)]
        edges = [] if isinstance(sheet.periods, str) else [days[1] for days in self.periods(sheet).values() if days]
        cutter = _Cutter(sheet, lines, facts, {one.id: self.days(one) for one in lines}, edges)
        for number, (part, worlds) in enumerate(possibilities(world, lines, cutter.shares)):
            takers: list[dict[Share, set[str]]] = [defaultdict(set) for _ in worlds]
            for found, (_, taken) in zip(takers, worlds, strict=True):
                for line, shares in zip(part, taken, strict=True):
                    for share in shares:
                        found[share].add(line.id)
            for share in dict.fromkeys(share for found in takers for share in found):
                pairs = zip(worlds, takers, strict=True)
                outcomes = tuple((answers, frozenset(found.get(share, ()))) for (answers, _), found in pairs)
                yield Claim(share, outcomes, number)


class _Cutter:
    """Cuts a kind of row into the same shares for all the lines that may take it, so that none is counted twice."""

    def __init__(
        self,
        sheet: Worksheet,
        lines: Sequence[LineDefinition],
        facts: Facts,
        days: Mapping[str, tuple[int, int]],
        edges: list[int],
    ) -> None:
        """`edges` are those of the worksheet's periods, at which every line is cut."""
        self._sheet, self._facts, self._days = sheet, facts, days
        self._cut: dict[str | None, str] = {}
        self._edges: dict[tuple[str | None, str], set[int]] = defaultdict(lambda: set(ALWAYS))
        for line in lines:
            if (cut := line.within or line.beyond) and cut in facts:
                self._cut.setdefault(self._column(line), cut)
            if line.is_timed or line.view or edges:
                self._edges[self._column(line), _dates(line)].update((*days[line.id], *edges))

    def _column(self, line: LineDefinition) -> str | None:
        return next((name for name in line.of if name in OWN_AMOUNTS or name in self._facts), None)

    def shares(self, world: World, line: LineDefinition) -> list[Share]:
        if not world.selects(line) or (self._sheet.leaves_out and world.meets_any(self._sheet.leaves_out)):
            return []
        if line.highest:
            return [Share(line.highest, endless=line.highest not in self._facts)]
        column, cut = self._column(line), line.within or line.beyond
        if column is None:
            return [Share(line.of[0], endless=True)]
        sides, cut = [bool(line.beyond)], None if line.whole_if and world.meets_any(line.whole_if) else cut
        if cut and cut not in self._facts:
            # All of the amount may lie within it, or none.
            sides, cut = [] if bool(world.ask(cut, (0.0, 1.0))) == bool(line.beyond) else sides, None
        if not cut and sides:
            cut = None if line.view else self._cut.get(column)
            sides = [False, True] if cut else [False]
        return [Share(column, cut, side, *when) for when in self._periods(world, line, column) for side in sides]

    def _periods(
        self, world: World, line: LineDefinition, column: str
    ) -> list[tuple[str | None, tuple[int, int], bool]]:
        dates = _dates(line)
        if (column, dates) not in self._edges:
            return [(None, ALWAYS, False)]
        (first, last), spans = self._days[line.id], list(pairwise(sorted(self._edges[column, dates])))
        if line.is_timed and not line.view and (fixed := self._whatever_its_dates(world)):
            taken = first < fixed <= last and line.flows != "interest"
            if "maturity_date" not in self._facts:
                return [(None, ALWAYS, False)] * taken
            interest = [span for span in spans if first < span[1] <= last and line.flows != "principal"]
            return [*((dates, span, False) for span in spans if taken), *((dates, span, True) for span in interest)]
        if dates == "contract" and "maturity_date" not in self._facts:
            due = world.ask("maturity_date", [end for _, end in spans]) if line.is_timed else last
            return [(None, ALWAYS, False)] if first < float(due) <= last and line.flows != "interest" else []
        kinds = {"principal": [False], "interest": [True], "both": [False, True]}[line.flows]
        return [(dates, span, kind) for span in spans if first < span[1] <= last for kind in kinds]

    def _whatever_its_dates(self, world: World) -> int | None:
        """A day before any edge or after all, for a row that the worksheet takes as due at once or never."""
        if world.meets_any(self._sheet.on_demand):
            return ALWAYS[0] + 1
        return ALWAYS[1] if world.meets_any(self._sheet.open_ended) else None


def _dates(line: LineDefinition) -> str:
    return line.view or (line.dates if line.is_timed else "contract")


def tested_facts(rulebook: Rulebook, sheets: Sequence[Worksheet]) -> set[str]:
    """Every fact of a row on which some line turns."""
    found = {name for when in worksheet_conditions(rulebook, sheets) for name in when}
    for line in (line for sheet in sheets for line in sheet.lines):
        found.update(filter(None, (*line.of, line.within, line.beyond, line.highest, line.by)))
    return (found - set(OWN_AMOUNTS)) | {"head", "maturity_date"}
