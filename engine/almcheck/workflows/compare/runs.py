"""Compares two runs, for `almcheck compare`: first the verdicts, then what they rest on, and then the figures."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.base import Check, Status
from almcheck.model.wording import long_date
from almcheck.report.figures import Unit, unit_for
from almcheck.report.labels import translatable
from almcheck.report.limits import figure_of, kind_of
from almcheck.report.plain_text import RightAligned, fields, figure, heading, paragraph, table
from almcheck.report.verdict import WORDS, headline
from almcheck.workflows.compare.footing import changes_of_footing
from almcheck.workflows.compare.movements import Section, movements, range_in_words
from almcheck.workflows.explain.verdict import measure

# None stands for a check that a run did not make.
_GRAVEST_FIRST = ("breach", "not_evaluated", "flag", None, "pass")
_HEADROOM_TITLES = (
    Message("Check"),
    RightAligned(Message("Old value")),
    RightAligned(Message("New value")),
    RightAligned(Message("Old headroom")),
    RightAligned(Message("New headroom")),
    RightAligned(Message("Change")),
)


class _CheckPair(NamedTuple):
    """One check, as each run made it."""

    old: Check
    new: Check

    @property
    def headroom_gained(self) -> Decimal | None:
        if self.old.headroom is None or self.new.headroom is None:
            return None
        return self.new.headroom - self.old.headroom


def compare(old: Results, new: Results) -> list[str]:
    """Lines of English. Amounts are in the larger of the two reports' units."""
    unit = max(unit_for(old), unit_for(new), key=lambda unit: unit.rupees)
    lines = fields([(Message("Old"), _run_in_brief(old)), (Message("New"), _run_in_brief(new))])
    if old.name != new.name:
        lines += paragraph(Message("The two runs name different lenders."))
    if old.as_of > new.as_of:
        lines += paragraph(Message("The old run has the later date. Were the two files given the wrong way round?"))
    for section in _sections(old, new, unit):
        if section.lines:
            lines += heading(section.title) + section.lines
    return lines


def _run_in_brief(results: Results) -> Message:
    day = long_date(results.as_of)
    return Message("{lender}, as of {day}. {verdict}.", lender=results.name, day=day, verdict=headline(results))


def _sections(old: Results, new: Results, unit: Unit) -> Iterator[Section]:
    none = Message("None.")
    yield Section(Message("Verdicts that changed"), list(_changed_verdicts(old, new)) or paragraph(none))
    footing = [line for change in changes_of_footing(old, new) for line in paragraph(change, "- ")]
    yield Section(Message("Changes of rulebook, policy, assumption or input"), footing or paragraph(none))
    yield Section(Message("Checks whose figures moved (headroom in {unit})", unit=unit.name), _headroom(old, new, unit))
    moved = list(movements(old, new, unit))
    if any(section.lines for section in moved):
        yield from moved
    else:
        yield Section(Message("Statements"), paragraph(Message("No figure moved.")))


def _changed_verdicts(old: Results, new: Results) -> Iterator[str]:
    """Those that are now gravest come first."""
    old_status = {check.id: check.status for check in old.checks}
    new_status = {check.id: check.status for check in new.checks}
    messages = {check.id: check.message for check in new.checks}
    titles = {check.id: check.title for check in (*new.checks, *old.checks)}
    changed = [check_id for check_id in titles if old_status.get(check_id) != new_status.get(check_id)]
    for check_id in sorted(changed, key=lambda check_id: _GRAVEST_FIRST.index(new_status.get(check_id))):
        was = old_status.get(check_id)
        now = new_status.get(check_id)
        yield from paragraph(
            Message(
                "{old} -> {new}: {title} ({check})",
                old=_verdict_in_words(was),
                new=_verdict_in_words(now),
                title=translatable(titles[check_id]),
                check=check_id,
            )
        )
        is_new_pass = was is None and now == "pass"
        if now and not is_new_pass:
            yield from paragraph(messages[check_id], depth=3)


def _verdict_in_words(status: Status | None) -> str:
    return WORDS[status] if status else Message("Not checked")


def _headroom(old: Results, new: Results, unit: Unit) -> list[str]:
    """The checks whose value or headroom moved. Those that lost the most come first, and those that have none last."""
    old_checks = {check.id: check for check in old.checks}
    pairs = [_CheckPair(old_checks[check.id], check) for check in new.checks if check.id in old_checks]
    pairs.sort(key=lambda pair: (pair.headroom_gained is None, pair.headroom_gained or 0))
    rows = []
    for pair in pairs:
        old_value = _value(old, pair.old, unit)
        new_value = _value(new, pair.new, unit)
        if old_value == new_value and pair.old.headroom == pair.new.headroom:
            continue
        headrooms = [_in_unit(check.headroom, unit) for check in pair]
        rows.append([pair.new.id, old_value, new_value, *headrooms, _in_unit(pair.headroom_gained, unit, signed=True)])
    return table(_HEADROOM_TITLES, rows)


def _value(results: Results, check: Check, unit: Unit) -> str:
    """A check's value, or its range where the value is not known exactly."""
    found = figure_of(results, check)
    if found.value is None and (found.low is not None or found.high is not None):
        return range_in_words(found, kind_of(check), unit)
    if check.unit == "rupees" and check.value is not None:
        return _in_unit(Decimal(check.value), unit)
    return measure(check, check.value)


def _in_unit(amount: Decimal | None, unit: Unit, *, signed: bool = False) -> str:
    return "" if amount is None else figure(amount / unit.rupees, signed=signed)
