"""Reverse stress: how large a run on deposits, or a shortfall in collections, must be to break each limit."""

from math import inf

from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.results.challenge import BreakingPoint, ReverseStress
from almcheck.model.wording import per_cent
from almcheck.report.alco.extent import Extent, left_out
from almcheck.report.alco.standing import Standing
from almcheck.report.labels import translatable
from almcheck.report.table import Cell, Column, Row, Section, Table

_OUTCOMES = {
    "already_broken": Message("Already broken"),
    "holds": Message("Does not break"),
    "not_evaluated": Message("Not evaluated"),
}
# No more fit across the page.
_MOST_STRESSES = 3


def section(standing: Standing, extent: Extent) -> Section:
    title = Message("Reverse stress")
    stresses = sorted(_stresses(standing), key=lambda stress: min(map(_share, stress.limits), default=inf))
    if not stresses:
        return Section("reverse", title, paragraphs=[Message("No reverse stress was worked out for this book.")])
    shown = stresses if extent.is_whole else stresses[:_MOST_STRESSES]
    points: dict[str, dict[str, BreakingPoint]] = {}
    for stress in stresses:
        for point in stress.limits:
            points.setdefault(point.id, {})[stress.id] = point
    ranked = sorted(points.values(), key=lambda by_stress: min(map(_soonest, by_stress.values())))
    kept, left = extent.split(ranked, 0.7)

    columns = [Column(Message("Limit"), width=7)]
    for stress in shown:
        columns.append(Column(Message("Share"), "percent", 1.8, group=stress.title))
        columns.append(Column(Message("Amount"), "money", 1.3, group=stress.title))
    rows = []
    for by_stress in kept:
        cells = [cell for stress in shown for cell in _cells(by_stress.get(stress.id))]
        rows.append(Row([next(iter(by_stress.values())).title, *cells]))
    says = Message("The smallest shock that breaks each limit. One that does not break would bear the whole amount.")
    notes = [_what_it_is(standing, stress, extent) for stress in shown]
    notes.append(Message("An amount is its share of that whole, and not only of what falls within the limit's period."))
    if left:
        more = Plural("{count} more limit", "{count} more limits", len(left))
        notes.append(left_out(more, map(_verdict, left)))
    if unshown := len(stresses) - len(shown):
        notes.append(left_out(Plural("{count} more kind of shock", "{count} more kinds of shock", unshown)))
    return Section("reverse", title, paragraphs=[says], tables=[Table(columns, rows, notes=[sentences(*notes)])])


def nearest_breaking_point(standing: Standing) -> tuple[ReverseStress, BreakingPoint] | None:
    """The smallest share, of any kind of shock, that breaks a limit which is now met."""
    points = [(stress, point) for stress in _stresses(standing) for point in stress.limits if point.outcome == "breaks"]
    return min(points, key=lambda found: _share(found[1]), default=None)


def may_break_sooner(standing: Standing) -> bool:
    """Whether a limit whose breaking point is not known could have one below the nearest that is."""
    points = [point for stress in _stresses(standing) for point in stress.limits]
    nearest = min(map(_share, points), default=0)
    return any(point.outcome == "not_evaluated" and (point.holds_up_to_pct or 0) < nearest for point in points)


def _stresses(standing: Standing) -> list[ReverseStress]:
    return standing.results.challenge.reverse if standing.results.challenge else []


def _share(point: BreakingPoint) -> float:
    """For ranking. After those that break come those not evaluated, those already broken, and those that hold."""
    if point.outcome == "breaks":
        return point.share_pct or 0
    return {"not_evaluated": 101, "already_broken": 102, "holds": 103}[point.outcome]


def _soonest(point: BreakingPoint) -> float:
    """One that is not evaluated could break as soon as it is no longer known to hold."""
    return _share(point) if point.holds_up_to_pct is None else point.holds_up_to_pct


def _verdict(by_stress: dict[str, BreakingPoint]) -> str:
    outcomes = {point.outcome for point in by_stress.values()}
    if "already_broken" in outcomes:
        return "breach"
    return "not_evaluated" if "not_evaluated" in outcomes else "pass"


def _cells(point: BreakingPoint | None) -> list[Cell]:
    if not point:
        return [Cell(Message("Not affected"), "text"), Cell(None)]
    if point.outcome == "breaks":
        return [Cell(point.share_pct), Cell(point.amount)]
    if point.holds_up_to_pct:
        surely = Message("Holds to {share}", share=per_cent(point.holds_up_to_pct))
        return [Cell(surely, "text", note=Message("not known beyond")), Cell(None)]
    return [Cell(_OUTCOMES[point.outcome], "text", alert=point.outcome == "already_broken"), Cell(None)]


def _what_it_is(standing: Standing, stress: ReverseStress, extent: Extent) -> str:
    of = Message(
        "{stress}: shares are of {amount}.", stress=extent.name(stress.title), amount=standing.amount(stress.exposed)
    )
    return sentences(of, extent.sentence(translatable(stress.says)) if stress.says else None)
