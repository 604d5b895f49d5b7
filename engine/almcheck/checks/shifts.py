"""Sets a limit as it stands beside the same limit under other assumptions."""

from almcheck.model.results.base import Check
from almcheck.model.results.challenge import Shift


def shift_of(check: Check, otherwise: Check) -> Shift:
    return Shift(
        id=check.id,
        title=check.title,
        status=check.status,
        value=value_of(check),
        would_be=otherwise.status,
        would_be_value=value_of(otherwise),
        would_be_headroom=otherwise.headroom,
        nothing_to_test=check.nothing_to_test,
        would_test_nothing=otherwise.nothing_to_test,
    )


def value_of(check: Check) -> float | None:
    return None if check.value is None else float(check.value)


def differs(check: Check, otherwise: Check) -> bool:
    return (otherwise.status, otherwise.value) != (check.status, check.value)


def shifts_between(checks: list[Check], otherwise: list[Check]) -> list[Shift]:
    """The limits whose verdict or figure is different in `otherwise`."""
    others = {check.id: check for check in otherwise}
    return [shift_of(check, other) for check in checks if (other := others.get(check.id)) and differs(check, other)]
