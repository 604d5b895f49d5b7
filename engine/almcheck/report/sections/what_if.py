"""The tables of the page's what-if: the limits, and the company's figures, before and after some deals."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import Check
from almcheck.model.trial import CompanyFigure, OpenFact, Standing, Trial
from almcheck.model.wording import counted, listed
from almcheck.report.figures import Unit, places_to_tell, shown
from almcheck.report.sections.checks import figures_of
from almcheck.report.table import Cell, Column, Kind, Row, Table
from almcheck.report.verdict import WORDS

_KIND_OF_UNIT: dict[str, Kind] = {"percent": "percent", "rupees": "money", "rows": "count", "days": "count"}
_BEFORE = Message("As the book stands")
_AFTER = Message("After the deals")


def _columns_for(when: str) -> list[Column]:
    return [
        Column(Message("Value"), "number", 1.9, group=when),
        Column(Message("Headroom"), "money", 1.3, group=when),
        Column(Message("Verdict"), "status", 1.6, group=when),
    ]


_COLUMNS = (
    Column(Message("Check"), width=5.5),
    Column(Message("Limit"), "number", 1.2),
    *_columns_for(_BEFORE),
    *_columns_for(_AFTER),
)


def moved_limits(trial: Trial, unit: Unit, labels: Mapping[OpenFact, str]) -> Table:
    """Changes of verdict come first, and then what a deal leaves open. `labels` are those of the open facts.

    A limit that does not move is left out only if it passes.
    """
    before = {standing.check.id: standing for standing in trial.before}

    def keeps_verdict(standing: Standing) -> bool:
        earlier = before.get(standing.check.id)
        return earlier is not None and earlier.check.status == standing.check.status

    def has_moved(standing: Standing) -> bool:
        earlier = before.get(standing.check.id)
        return not earlier or _what_is_shown(earlier) != _what_is_shown(standing)

    def order(standing: Standing) -> tuple[bool, bool, bool, int]:
        status = standing.check.status
        return keeps_verdict(standing), not standing.open_facts, status == "not_evaluated", list(WORDS).index(status)

    kept = [standing for standing in trial.after if standing.check.status != "pass" or has_moved(standing)]
    rows = []
    for standing in sorted(kept, key=order):
        check = standing.check
        _, limit, _ = figures_of(check, unit)
        title = Cell(check.title, note=_turns_on(standing, labels) or check.citation)
        cells = [title, limit, *_cells(before.get(check.id), unit), *_cells(standing, unit)]
        rows.append(Row(cells, "plain" if keeps_verdict(standing) else "total"))
    notes = []
    if unmoved := len(trial.after) - len(kept):
        notes.append(Message("Left out: {limits} that passed and did not move.", limits=counted(unmoved, "limit")))
    still_binding = {standing.check.id for standing in trial.after}
    if lapsed := [standing.check.title for standing in trial.before if standing.check.id not in still_binding]:
        notes.append(Message("After the deals, these would no longer apply: {limits}.", limits=listed(lapsed)))
    return Table(_COLUMNS, rows, notes=notes, longest=len(rows))


def _what_is_shown(standing: Standing) -> tuple[object, ...]:
    check = standing.check
    return check.status, check.value, check.headroom, standing.ends


def _turns_on(standing: Standing, labels: Mapping[OpenFact, str]) -> str:
    """What would narrow its range, or give it a verdict. It is empty if nothing is open."""
    facts = [
        Message("“{fact}” of deal {number}", fact=labels[fact], number=fact.deal + 1) for fact in standing.open_facts
    ]
    of_deals = Message("Depends on {facts}.", facts=listed(facts)) if facts else None
    lacks = standing.book_lacks
    return sentences(
        of_deals, Message("In the book itself, it needs {missing}.", missing=listed(lacks)) if lacks else None
    )


def _cells(standing: Standing | None, unit: Unit) -> list[Cell | None]:
    """Its value, headroom and verdict."""
    if not standing:
        return [None, None, None]
    check = standing.check
    value, _, headroom = figures_of(check, unit)
    if standing.ends:
        value = Cell(_range(standing, unit), alert=value.alert)
        # A ceiling is broken only if it is broken at the better end, and the check has the headroom of that end.
        is_the_best = check.status == "breach" and check.bound == "at_most"
        if check.headroom is not None:
            headroom = replace(headroom, note=Message("at best") if is_the_best else Message("at worst"))
    return [value, headroom, Cell(check.verdict)]


def _range(standing: Standing, unit: Unit) -> Message | None:
    """With no verdict, one end alone says too little to be worth showing."""
    assert standing.ends
    check = standing.check
    low, high = (_written(check, end, unit) for end in standing.ends)
    if low and high:
        return Message("{low} to {high}", low=low, high=high)
    if check.status == "not_evaluated":
        return None
    if low:
        return Message("{low} or more", low=low)
    return Message("{high} or less", high=high) if high else None


def _written(check: Check, end: float | Decimal | None, unit: Unit) -> str:
    kind = _KIND_OF_UNIT.get(check.unit, "number")
    return shown(end, kind, unit, places_to_tell(end, check.limit), with_unit=True)


def moved_figures(trial: Trial, names: Mapping[str, str]) -> Table:
    """The company's figures that the deals move, or leave unknown. `names` are the figures', by key."""
    columns = (
        Column(Message("Figure"), width=2.6),
        Column(_BEFORE, "money", 1.4),
        Column(Message("Change"), "money", 1.2),
        Column(_AFTER, "money", 1.4),
        Column(Message("Why"), width=8, is_prose=True),
    )
    rows = []
    for figure in trial.figures:
        if figure.after == figure.before:
            continue
        before = Cell(figure.before, "money" if figure.is_money else "number")
        if figure.after is None:
            after = [None, Cell(Message("Not known") if figure.open_facts else Message("Set aside"))]
            rows.append(Row([names[figure.key], before, *after, _reason(figure)]))
        else:
            rows.append(Row([names[figure.key], before, figure.after - figure.before, figure.after, _reason(figure)]))
    return Table(columns, rows, longest=len(rows))


def unmoved_figures(trial: Trial, names: Mapping[str, str]) -> Table:
    """The figures that stay as they are, with those that share a reason in one row."""
    by_reason = defaultdict(list)
    for figure in trial.figures:
        if figure.after == figure.before and figure.says:
            by_reason[_reason(figure)].append(names[figure.key])
    columns = (Column(Message("Figure"), width=5, is_prose=True), Column(Message("Why"), width=8, is_prose=True))
    rows = [Row([listed(figures), reason]) for reason, figures in by_reason.items()]
    return Table(columns, rows, longest=len(rows))


def _reason(figure: CompanyFigure) -> Cell:
    note = Message("An assumption. {citation}", citation=figure.citation) if figure.is_assumed else figure.citation
    return Cell(figure.says, note=note)
