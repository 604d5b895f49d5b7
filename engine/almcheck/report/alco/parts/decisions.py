"""Page one's table: what the figures show, and what the committee must decide about it."""

from collections.abc import Iterator

from almcheck.model.messages import Joined, Message, Plural, found_in, joined, sentences
from almcheck.model.results.base import LIMITS, Check
from almcheck.model.wording import long_date, per_cent, titled
from almcheck.report.alco.columns import AMBER
from almcheck.report.alco.extent import Clipped, Extent, left_out
from almcheck.report.alco.parts.matter import TO_NOTE, Matter
from almcheck.report.alco.parts.reverse import may_break_sooner, nearest_breaking_point
from almcheck.report.alco.parts.since_last import changes, history_of
from almcheck.report.alco.parts.staying_power import plan, survival
from almcheck.report.alco.standing import Standing, is_a_range
from almcheck.report.days import how_sure, scenario_of
from almcheck.report.limits import is_board_limit
from almcheck.report.prose import message_of, said_of, title_of
from almcheck.report.table import Cell, Column, Kind, Row, Table
from almcheck.report.verdict import WORDS, findings

_COLUMNS = (
    Column(Message("Matter"), width=1.95),
    Column(Message("What the figures show"), width=6.8, is_prose=True),
    Column(Message("To decide"), width=4, is_prose=True),
)
# A breach that is not of a limit goes by what it is of.
_OF_OTHER_BREACHES = {"filed_return": Message("Filed return"), "policy": Message("The policy")}
# How the ids of these flags begin.
_FLAGS_ON_SURVIVAL = ("survival.", "survival_period.", "policy.survival_period.")
# Of a doubt's message, page one has so many letters.
_LONGEST_DOUBT = 300


def table(standing: Standing, extent: Extent) -> Table:
    """Every kind of matter is there and is counted in full, however little room there is."""
    rows = []
    for matters in (
        _breaches,
        _dropped_in_breach,
        _not_evaluated,
        _amber,
        survival,
        _flags_on_survival,
        plan,
        _worst_scenario,
        _breaking_point,
        _since_last,
        _doubts,
    ):
        for matter in matters(standing, extent):
            kind: Kind = "status" if matter.name in (*WORDS, AMBER) else "text"
            name = Cell(matter.name, kind, alert=matters is _breaches)
            rows.append(Row([name, matter.shows, matter.to_decide]))
    return Table(_COLUMNS, rows, title=Message("What the committee must decide"))


def _some_of(titles: list[str], extent: Extent) -> str:
    kept, left = extent.split(titles, 0.5)
    names = joined(map(extent.name, kept), "; ")
    return Message("{names}; and {number} more", names=names, number=len(left)) if left else names


def _breaches(standing: Standing, extent: Extent) -> Iterator[Matter]:
    kept, left = extent.split(standing.breaches)
    for check in kept:
        shows = sentences(_breach_in_words(standing, check, extent), *history_of(standing, check))
        to_decide = sentences(_remedy(standing, check), _doubt_of_remedy(standing, check))
        yield Matter(_OF_OTHER_BREACHES.get(check.subject, "breach"), shows, to_decide)
    if left:
        more = Plural(
            "{count} more breach is not shown on this page. The workbook lists it.",
            "{count} more breaches are not shown on this page. The workbook lists them.",
            len(left),
        )
        yield Matter("breach", more, Message("How each is to be cured, and by when."))


def _breach_in_words(standing: Standing, check: Check, extent: Extent) -> str:
    value = standing.cells_of(check, standing.results)[0].value
    if value is None or check.limit is None or check.subject not in LIMITS:
        # Its first sentence says what was found.
        found = check.message.pieces[0] if isinstance(check.message, Joined) else check.message
        return extent.sentence(said_of([check], found, standing.unit))
    values = {
        "title": extent.name(title_of(check)),
        "figure": value if isinstance(value, str) else standing.written(check, check.value or 0),
        "limit": standing.written(check, check.limit),
    }
    if is_board_limit(check) or not standing.results.rulebook.shipped:
        return Message("{title}: {figure}, against a limit of {limit}.", **values)
    return Message("{title}: {figure}, against the regulator's limit of {limit}.", **values)


def _remedy(standing: Standing, check: Check) -> str:
    """An amount past a limit is not called a cure: to make it good may also move what it is measured against."""
    scenario = scenario_of(standing.results, check)
    needs = standing.results.survival[scenario].needs if scenario else []
    if len(needs) > 1:
        return Message(
            "How to bring in {first} by {first_day}, and {amount} in all by {day}.",
            first=standing.amount(needs[0].amount, up=True),
            first_day=long_date(needs[0].date),
            amount=standing.amount(needs[-1].amount, up=True),
            day=long_date(needs[-1].date),
        )
    if cure := check.cure:
        amount = standing.amount(cure.amount, up=True)
        if asset := _what_would_cure(check):
            return Message("How to add {amount} of {asset}.", amount=amount, asset=asset)
        if check.line:
            return Message("How to add {amount}.", amount=amount)
        if cure.not_before:
            first = long_date(cure.not_before)
            return Message(
                "How to bring in {amount} between {first} and {last}.",
                amount=amount,
                first=first,
                last=long_date(cure.by),
            )
        return Message("How to bring in {amount} by {day}.", amount=amount, day=long_date(cure.by))
    if check.subject in LIMITS and check.headroom is not None and check.headroom < 0:
        amount = standing.amount(-check.headroom, up=True)
        return Message("How to get back within the limit, which is {amount} away.", amount=amount)
    return Message("Who is to put it right, and by when.")


def _what_would_cure(check: Check) -> str | int | None:
    """A limit on a worksheet names it in its finding, as in "liquid assets, after haircuts"."""
    return next((said.values["asset"] for said in found_in(check.message, Message) if "asset" in said.values), None)


def _doubt_of_remedy(standing: Standing, check: Check) -> str | None:
    if scenario := scenario_of(standing.results, check):
        return how_sure(standing.results.survival[scenario])
    if is_a_range(standing.results, check) and (check.cure or check.headroom is not None):
        return Message("The amount is not certain, as the figure is known only as a range.")
    return None


def _dropped_in_breach(standing: Standing, extent: Extent) -> Iterator[Matter]:
    """A breach that went away with its limit was not cured."""
    if titles := [title_of(check) for check in standing.dropped_limits if check.status == "breach"]:
        shows = Plural(
            "{count} limit that was in breach in the last period is no longer tested: {titles}.",
            "{count} limits that were in breach in the last period are no longer tested: {titles}.",
            len(titles),
            titles=_some_of(titles, extent),
        )
        yield Matter(Message("Limit dropped"), shows, Message("Whether that is right, and has been approved."))


def _not_evaluated(standing: Standing, extent: Extent) -> Iterator[Matter]:
    limits = [check for check in standing.limits if check.status == "not_evaluated"]
    in_limits = {check.id for check in limits}
    others = [check for check in findings(standing.results) if check.status == "not_evaluated"]
    if unknown := limits + [check for check in others if check.id not in in_limits]:
        shows = Plural(
            "{count} check has no verdict, and must not be taken as met: {titles}.",
            "{count} checks have no verdict, and must not be taken as met: {titles}.",
            len(unknown),
            titles=_some_of([title_of(check) for check in unknown], extent),
        )
        to_decide = Message("Who is to supply what is missing, and by when.")
        yield Matter("not_evaluated", shows, to_decide)
        for check in unknown if extent.is_whole else ():
            yield Matter("not_evaluated", _in_full(standing, check), to_decide)


def _amber(standing: Standing, extent: Extent) -> Iterator[Matter]:
    if amber := [warning.title for warning in standing.results.early_warnings if warning.state == "amber"]:
        shows = Plural(
            "{count} early warning is at amber: {titles}.",
            "{count} early warnings are at amber: {titles}.",
            len(amber),
            titles=_some_of(amber, extent),
        )
        yield Matter(AMBER, shows, Message("Whether to act now, before a limit is reached."))


def _worst_scenario(standing: Standing, extent: Extent) -> Iterator[Matter]:
    """It is told only if it breaks a limit that is not in breach already."""
    for stress in standing.scenarios[:1]:
        if any(shift.would_be == "breach" and shift.status != "breach" for shift in stress.every_limit):
            shows = Plural(
                "In “{scenario}”, {count} limit would be in breach.",
                "In “{scenario}”, {count} limits would be in breach.",
                standing.verdicts_under(stress).count("breach"),
                scenario=extent.name(stress.title),
            )
            yield Matter(Message("Worst scenario"), shows, Message("Whether the lender can accept that risk."))


def _breaking_point(standing: Standing, extent: Extent) -> Iterator[Matter]:
    if nearest := nearest_breaking_point(standing):
        stress, point = nearest
        shows = Message(
            "{stress} of {share}, or {amount} out of {whole}, would break a limit that is now met: {limit}.",
            whole=standing.amount(stress.exposed),
            stress=extent.name(stress.title),
            share=per_cent(point.share_pct or 0),
            amount=standing.amount(point.amount) if point.amount is not None else Message("an unknown amount"),
            limit=extent.name(point.title),
        )
        doubt = Message("A limit that was not evaluated may break sooner.") if may_break_sooner(standing) else None
        yield Matter(
            Message("Nearest breaking point"), sentences(shows, doubt), Message("Whether that margin is wide enough.")
        )


def _flags_on_survival(standing: Standing, extent: Extent) -> Iterator[Matter]:
    """A limit that passes only by unsure money, and a horizon that is shorter than the regulator expects."""
    checks = standing.checks.values()
    flags = [check for check in checks if check.id.startswith(_FLAGS_ON_SURVIVAL) and check.status == "flag"]
    yield from _flagged(standing, extent, flags, Message("Survival"), Message("What is to be done about it."))


def _since_last(standing: Standing, _: Extent) -> Iterator[Matter]:
    if said := list(changes(standing)):
        has_changed = standing.meeting.changed_assumptions
        to_decide = Message("Whether the changed assumptions are approved.") if has_changed else TO_NOTE
        yield Matter(Message("Since the last period"), sentences(*said), to_decide)


def _doubts(standing: Standing, extent: Extent) -> Iterator[Matter]:
    """A grave doubt, and one that was accepted, are among the cautions above the table as well."""
    doubts = [check for check in standing.checks.values() if check.subject == "data" and check.status == "flag"]
    doubts.sort(key=lambda check: not check.grave)
    to_decide = Message("Whether to rely on these figures until it is cleared.")
    yield from _flagged(standing, extent, doubts, Message("The data"), to_decide)


def _flagged(standing: Standing, extent: Extent, doubts: list[Check], name: str, to_decide: str) -> Iterator[Matter]:
    """A row for each flag, as far as there is room. The last row counts the rest."""
    if extent.is_whole:
        yield from (Matter(name, _in_full(standing, check), to_decide) for check in doubts)
    elif doubts:
        kept, left = extent.split(doubts, 0.4)
        found = [extent.sentence(Clipped(message_of(check, standing.unit), _LONGEST_DOUBT)) for check in kept]
        more = left_out(Plural("{count} more doubt", "{count} more doubts", len(left))) if left else None
        for finding in found[:-1]:
            yield Matter(name, finding, to_decide)
        yield Matter(name, sentences(found[-1], more), to_decide)


def _in_full(standing: Standing, check: Check) -> str:
    return titled(title_of(check), message_of(check, standing.unit))
