"""The section on reverse stress: how large each kind of stress must be to break each limit."""

from math import inf

from almcheck.model.messages import Message, Plural, sentences
from almcheck.model.results import Results
from almcheck.model.results.challenge import BreakingPoint, ReverseStress
from almcheck.model.wording import in_rupees, per_cent
from almcheck.report.labels import translatable
from almcheck.report.limits import kind_of
from almcheck.report.origins import FIGURE_KIND, Figure, Origin
from almcheck.report.table import Cell, Column, Row, Section, Table

TITLE = Message("Reverse stress: what would break each limit")
_HOW_TO_READ = Message(
    "Each figure is the smallest share that breaks the limit, with the rows as they were read and nothing else "
    "changed. A limit on survival is tested with the contingency funding, and with the stress added to its own "
    "scenario."
)
_OUTCOMES = {
    "already_broken": Message("Already broken"),
    "holds": Message("Holds at 100%"),
    "not_evaluated": Message("Not evaluated"),
}


def sections(results: Results) -> list[Section]:
    if not _stresses(results):
        return []
    table = reverse_table(results)
    paragraphs = [*([_HOW_TO_READ] if table else []), *what_is_stressed(results)]
    return [
        Section("reverse-stress", TITLE, paragraphs=paragraphs, tables=[table] if table else [], sheet="Reverse stress")
    ]


def _stresses(results: Results) -> list[ReverseStress]:
    return results.challenge.reverse if results.challenge else []


def what_is_stressed(results: Results) -> list[str]:
    """A paragraph for each kind of stress, with what its shares are of."""
    paragraphs: list[str] = []
    for stress in _stresses(results):
        values = {"stress": translatable(stress.title), "citation": stress.citation}
        if not stress.exposed:
            paragraphs.append(Message("{stress}: the book has nothing that it could move.", stress=values["stress"]))
            continue
        whole = Message("{stress} ({citation}): 100% is {amount}.", **values, amount=in_rupees(stress.exposed))
        idle = None if stress.limits else Message("It moves no limit.")
        assumed = Message("This is an assumption, which the policy can replace.") if stress.is_assumption else None
        paragraphs.append(sentences(whole, translatable(stress.says) if stress.says else None, assumed, idle))
    return paragraphs


def reverse_table(results: Results, most: int | None = None) -> Table | None:
    """A row for each limit, the soonest broken first. With `most`, the rest are only counted."""
    stresses = [stress for stress in _stresses(results) if stress.limits]
    by_limit: dict[str, dict[str, BreakingPoint]] = {}
    for stress in stresses:
        for point in stress.limits:
            by_limit.setdefault(point.id, {})[stress.id] = point
    if not by_limit:
        return None
    in_order = sorted(by_limit.values(), key=lambda points: min(map(_rank, points.values())))
    rows = [_row(results, stresses, points) for points in in_order[:most]]
    columns = [Column(Message("Limit"), width=6)]
    for stress in stresses:
        group = translatable(stress.title)
        columns += [
            Column(Message("Share"), "percent", 1.8, group=group),
            Column(Message("Amount"), "money", 1.3, group=group),
        ]
    notes: list[str] = []
    if any(len(points) < len(stresses) for points in in_order[:most]):
        notes.append(Message("A blank is a limit that the stress cannot move."))
    if left_out := len(in_order) - len(rows):
        notes.append(
            Plural("{count} more limit is in the full report.", "{count} more limits are in the full report.", left_out)
        )
    return Table(columns, rows, notes=[sentences(*notes)] if notes else [], longest=len(rows))


def _rank(point: BreakingPoint) -> tuple[int, float]:
    """Those that have a share come first, since the others say nothing that the limits' own verdicts do not."""
    share = point.share_pct if point.holds_up_to_pct is None else point.holds_up_to_pct
    return (0, share) if share is not None else (1 + list(_OUTCOMES).index(point.outcome), inf)


def _row(results: Results, stresses: list[ReverseStress], points: dict[str, BreakingPoint]) -> Row:
    first = next(iter(points.values()))
    cells = [Cell(first.title)]
    origins: list[Origin | None] = [None]
    for stress in stresses:
        point = points.get(stress.id)
        cells += [_share(point), Cell(point.amount if point else None)]
        origins += [_origin(results, stress, point) if point else None] * 2
    return Row(cells, origins=origins)


def _share(point: BreakingPoint | None) -> Cell:
    if point is None:
        return Cell(None)
    if point.outcome == "breaks":
        return Cell(point.share_pct)
    if point.holds_up_to_pct is not None:
        sure = Message("Holds to {share}", share=per_cent(point.holds_up_to_pct))
        return Cell(sure, "text", note=Message("not known beyond"), is_prose=True)
    return Cell(_OUTCOMES[point.outcome], "text", alert=point.outcome == "already_broken", is_prose=True)


def _origin(results: Results, stress: ReverseStress, point: BreakingPoint) -> Origin:
    if point.outcome != "breaks":
        return Origin(check=point.id)
    says = [
        translatable(stress.says or stress.title),
        Message(
            "The limit was tested again on the same accounts. It is broken at {share}, and holds at any smaller share.",
            share=per_cent(point.share_pct or 0),
        ),
    ]
    check = results.check(point.id)
    return Origin(says, [Figure(check.title, check.value, FIGURE_KIND[kind_of(check)], Origin(check=check.id))])
