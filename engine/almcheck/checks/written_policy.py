"""A figure that was read from the written policy counts for nothing until a person has confirmed it.

No check passes on a proposal. One that fails on a proposal still fails, which is the stricter reading, and says so.
"""

from collections.abc import Iterator, Sequence

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.model.format_words import STOCK_RATIOS
from almcheck.model.messages import Message, Setting, policy_setting, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import counted, listed
from almcheck.rulebook.governance import Requirement
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy, is_within

_CONFIRMED = Question("policy.confirmed", Message("What was read from the written policy is confirmed"), OWN_CHECK)
_WRITTEN = policy_setting("written", "written")
_NO_PASS = Message("No check passes on a figure that is unconfirmed.")
# These keys of a policy change the statements, and so every figure that a limit tests.
_SLOTTING = ("behaviour", "prepayment", "repricing_lag", "project_interest")
# The keys that almcheck's own checks rest on, by the start of their ids.
_OWN_CHECKS = {
    "data.idle_limits": ("limits",),
    "data.policy_fractions": ("limits", "prepayment", "stresses"),
    "data.policy_shocks": ("limits", "stresses"),
    "backtest": ("behaviour",),
    "dynamic_liquidity": _SLOTTING,
    "reconciliation": _SLOTTING,
    "income_simulation": (*_SLOTTING, "pass_through"),
}
_KEYS_IN_A_SENTENCE = 3


def confirmation_checks(policy: Policy, lapse: str | None) -> Iterator[Check]:
    """A policy that was typed in, with no document, has no such check."""
    written = policy.written
    if not written:
        return
    if lapse:
        remedy = Message("Read the policy as it now stands, and confirm it again.")
        yield _CONFIRMED.unanswered([_WRITTEN], message=sentences(lapse, _NO_PASS, remedy))
    elif written.proposed:
        message = Message(
            "Nobody has confirmed {figures}, as now given, against the written policy: {keys}.",
            figures=counted(len(written.proposed), "figure"),
            keys=_some_of(list(written.proposed)),
        )
        yield _CONFIRMED.unanswered([_WRITTEN], message=sentences(message, _NO_PASS))
    elif written.sha256 and written.clauses:
        yield _CONFIRMED.answer("pass", Message("The document is unchanged, and no proposed figure is left open."))


def held_for_confirmation(check: Check, rulebook: Rulebook, policy: Policy) -> Check:
    """The check as it stands if it rests on no proposal, or has been through here already."""
    if check.unconfirmed or not (policy.written and policy.written.proposed):
        return check
    proposals = policy.proposals_on(*_keys_behind(check, rulebook))
    if not proposals:
        return check
    if check.status != "pass":
        caution = Message("This rests on a proposal that nobody has confirmed: {keys}.", keys=_some_of(proposals))
        return check.model_copy(update={"message": sentences(check.message, caution), "unconfirmed": proposals})
    question = Question(check.id, check.title, check.citation, check.bucket)
    message = Message(
        "“{title}” has no verdict until a person confirms what was read from the written policy: {keys}.",
        title=check.title,
        keys=_some_of(proposals),
    )
    held = question.unanswered(_settings(proposals), message=message)
    kept = {name: getattr(check, name) for name in ("subject", "line", "limit", "unit", "bound")}
    return held.model_copy(update=kept | {"unconfirmed": proposals})


def _keys_behind(check: Check, rulebook: Rulebook) -> Iterator[str]:
    family, _, name = check.id.partition(".")
    if family == "board":
        yield _key_of_limit(name)
    if family == "warning":
        yield _key_of_limit(name).replace("limits", "early_warning", 1)
    if family == "policy" and name.startswith("limits."):
        yield name
    for requirement in (*rulebook.governance, *rulebook.policy_flags):
        if check.id == f"policy.{requirement.id}":
            yield from _keys_tested(requirement)
    for start, keys in _OWN_CHECKS.items():
        if is_within(check.id, start):
            yield from keys
    if check.bound and family != "data":
        yield from _SLOTTING


def _key_of_limit(name: str) -> str:
    """`name` is what follows "board." in the id of a check."""
    kind, _, within = name.partition(".")
    if kind == "stock_ratio":
        return f"limits.{STOCK_RATIOS}.{within}"
    if kind == "survival":
        return f"limits.survival_days.{within}"
    if kind == "rate_gap":
        return f"limits.rate_gap.max_pct.{within}"
    is_on_a_line = within and kind not in ("mismatch", "cumulative_mismatch")
    return f"limits.lines.{name}" if is_on_a_line else f"limits.{name}"


def _keys_tested(requirement: Requirement) -> Sequence[str]:
    if requirement.no_looser_than == "outlier":
        return ["limits.equity_fall"]
    if requirement.no_looser_than or requirement.examines == "width":
        return ["limits"]
    if requirement.of == "behaviour":
        return ["behaviour", "prepayment"]
    if requirement.of == "trading_book":
        return ["trading_book"]
    return [key for test in requirement.tests for key in (test.key, test.or_key) if key]


def _settings(keys: list[str]) -> list[Setting]:
    return [policy_setting(key, key) for key in keys]


def _some_of(keys: list[str]) -> str:
    named: list[str] = [*_settings(keys[:_KEYS_IN_A_SENTENCE])]
    if rest := len(keys) - len(named):
        named.append(Message("{number} more", number=rest))
    return listed(named)
