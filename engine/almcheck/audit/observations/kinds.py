"""What sort of thing a check tests, which decides how its observation is worded and rated."""

from typing import Literal

from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check

Kind = Literal["limit", "board_limit", "filed_return", "backtest", "policy", "data", "rulebook", "other"]
BOARD = "board."
# A limit as a filed table shows it.
FILED = "filed."
RELIABLE = "data.reliable"


def kind_of(check: Check) -> Kind:
    """Its subject, with the back-tests and the rulebook's own fit told apart."""
    if check.id.startswith("backtest."):
        return "backtest"
    if check.id.startswith("rulebook."):
        return "rulebook"
    if check.id.startswith(FILED + BOARD):
        return "board_limit"
    return "limit" if check.subject == "regulator_limit" else check.subject


def is_a_limit(check: Check) -> bool:
    return kind_of(check) in ("limit", "board_limit")


def in_a_sentence(check: Check) -> str:
    """Its title. That of a Board's limit begins with the Board, which keeps its capital."""
    return check.title if kind_of(check) == "board_limit" else lower_first(check.title)


def is_standing_doubt(check: Check) -> bool:
    """A grave doubt about the data that has been neither mended nor accepted."""
    return check.grave and check.status == "flag" and not check.accepted


def figure_tested(check: Check) -> str:
    """The regulator's limit and the Board's on one figure have the same."""
    if check.line and is_a_limit(check):
        return f"{check.line} {check.bound}"
    return check.id.removeprefix(FILED).removeprefix(BOARD)


def is_twin(board: Check, other: Check) -> bool:
    """Whether a limit of the Board's only repeats the regulator's."""
    if kind_of(board) != "board_limit" or kind_of(other) != "limit" or board.limit is None or other.limit is None:
        return False
    is_equal = float(board.limit) == float(other.limit) and board.headroom == other.headroom
    # In the first bucket, the bucket's own mismatch is also the cumulative one.
    is_same_gap = (
        bool(board.bucket) and board.value is not None and (board.bucket, board.value) == (other.bucket, other.value)
    )
    return is_equal and (figure_tested(board) == figure_tested(other) or is_same_gap)
