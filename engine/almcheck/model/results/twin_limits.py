"""A limit of the Board's that only repeats the regulator's. An audit counts the two as one."""

from collections.abc import Sequence

from almcheck.model.results.base import LIMITS, Check

BOARD = "board."
# A limit as a filed table shows it.
FILED = "filed."


def figure_tested(check: Check) -> str:
    """The regulator's limit and the Board's on one figure have the same."""
    if check.line and check.subject in LIMITS:
        return f"{check.line} {check.bound}"
    return check.id.removeprefix(FILED).removeprefix(BOARD)


def is_twin(board: Check, other: Check) -> bool:
    """Whether a limit of the Board's only repeats the regulator's. Its breach does not repeat a mere flag."""
    if not _is_the_boards(board) or other.subject != "regulator_limit" or _is_the_boards(other):
        return False
    if board.limit is None or other.limit is None or board.status != other.status:
        return False
    is_equal = float(board.limit) == float(other.limit) and board.headroom == other.headroom
    # In the first bucket, the bucket's own mismatch is also the cumulative one.
    is_same_gap = (
        bool(board.bucket) and board.value is not None and (board.bucket, board.value) == (other.bucket, other.value)
    )
    return is_equal and (figure_tested(board) == figure_tested(other) or is_same_gap)


def told_apart(checks: Sequence[Check]) -> list[Check]:
    """Without each limit of the Board's that only repeats the regulator's."""
    return [check for check in checks if not any(is_twin(check, other) for other in checks)]


def twin_ids(checks: Sequence[Check]) -> set[str]:
    """Of those that `told_apart` leaves out."""
    return {check.id for check in checks} - {check.id for check in told_apart(checks)}


def _is_the_boards(check: Check) -> bool:
    return check.subject == "board_limit" or check.id.startswith(FILED + BOARD)
