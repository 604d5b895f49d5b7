"""Rows that set a limit as it stands beside the same limit under other assumptions."""

from collections.abc import Iterable, Iterator

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.challenge import Shift
from almcheck.model.wording import listed
from almcheck.report.figures import unit_for
from almcheck.report.origins import Origin
from almcheck.report.sections.checks import figures_of
from almcheck.report.table import Column, Row
from almcheck.report.tracing.checks import as_figure

SHIFT_COLUMNS = (
    Column(Message("Limit"), width=4),
    Column(Message("Now"), "percent"),
    Column(Message("Verdict"), "status"),
    Column(Message("Would be"), "percent"),
    Column(Message("Headroom"), "money"),
    Column(Message("Verdict"), "status"),
)


def shift_rows(results: Results, shifts: Iterable[Shift], assuming: str | None = None) -> Iterator[Row]:
    """`assuming` says in a sentence what was changed."""
    unit = unit_for(results)
    checks = {check.id: check for check in results.checks}
    for shift in shifts:
        check = checks.get(shift.id) or _as_a_check(shift)
        otherwise = as_it_would_be(check, shift)
        value, _, _ = figures_of(check, unit)
        would_be_value, _, headroom = figures_of(otherwise, unit)
        would_be = would_be_origin(check, assuming)
        yield Row(
            [shift.title, value, check.verdict, would_be_value, headroom, otherwise.verdict],
            origins=[None, Origin(check=shift.id), None, would_be, would_be],
        )


def _as_a_check(shift: Shift) -> Check:
    """For results that hold the shift without its check, as a study's do."""
    return Check(
        id=shift.id,
        title=shift.title,
        status=shift.status,
        nothing_to_test=shift.nothing_to_test,
        value=shift.value,
        unit="percent",
        citation="",
        message="",
    )


def as_it_would_be(check: Check, shift: Shift) -> Check:
    """The check, with the verdict and the figures that it would have."""
    # Results of an earlier release do not say whether there would be anything to test.
    is_still_idle = check.nothing_to_test and not shift.nothing_to_test and shift.would_be_value == shift.value
    changes = {
        "status": shift.would_be,
        "nothing_to_test": shift.would_test_nothing or is_still_idle,
        "value": shift.would_be_value,
        "headroom": shift.would_be_headroom,
    }
    return check.model_copy(update=changes)


def would_be_origin(check: Check, assuming: str | None) -> Origin:
    says = [Message("This limit was tested again, on the same accounts."), *filter(None, [assuming])]
    return Origin(says, [as_figure(check)])


def which_would_change(shifts: Iterable[Shift]) -> Message:
    if titles := [shift.title for shift in shifts if shift.would_be != shift.status]:
        return Message("The verdict would change on: {limits}.", limits=listed(titles))
    return Message("No verdict would change.")
