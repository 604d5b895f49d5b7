"""What sort of thing a check tests, which decides how its observation is worded and rated."""

from typing import Literal

from almcheck.classify.lines import missing_column
from almcheck.model.messages import Message, Setting, found_in, lower_first
from almcheck.model.notation.labels import in_words
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.results.twin_limits import BOARD, FILED

Kind = Literal["limit", "board_limit", "filed_return", "backtest", "policy", "data", "rulebook", "other"]
RELIABLE = "data.reliable"
DUTIES = "policy.duties"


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


def is_only_unexamined(check: Check, results: Results) -> bool:
    """Whether it is the check of the written policy's duties, and no duty that was examined falls short."""
    if check.id != DUTIES or not results.policy_checklist:
        return False
    return not any(duty.falls_short for duty in results.policy_checklist.duties)


def wanted_in_words(missing: str) -> str:
    """An input that a check lacks, as an auditor would ask management for it."""
    settings = list(found_in(missing, Setting))
    if len(settings) != 1:
        return missing
    (setting,) = settings
    if setting.scope == "policy" and setting.key == "written":
        return Message("a confirmation of what was read from the written policy")
    if setting is missing and setting.scope == "policy":
        return Message("the policy's particulars for {setting}", setting=setting)
    if setting.key.startswith("columns.") and missing == missing_column(setting.key.removeprefix("columns.")):
        return Message("account-wise data on {subject}", subject=lower_first(in_words(setting.key.partition(".")[2])))
    return missing
