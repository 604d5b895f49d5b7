"""The figures of one duty, the regulator's and the Board's, and what is wrong between them. `checklist` calls it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from typing import Literal

from almcheck.checks.board_figures import LimitedFigure, figures_under, limited_figures
from almcheck.checks.policy_values import tested, value_at
from almcheck.model.messages import Message, RulebookWords, sentences, upper_first
from almcheck.model.tenor import in_words
from almcheck.model.wording import listed, long_date, per_cent
from almcheck.rulebook.duties import Duty
from almcheck.rulebook.governance import PolicyTest, Requirement
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy

_A_NUMBER = re.compile(r"\d+(?:\.\d+)?")
_A_PER_CENT = re.compile(r"\d\s*(?:%|per ?cent)", re.IGNORECASE)
# A cell of a table that has a number and nothing else.
_A_BARE_CELL = re.compile(r"[|:]\s*\d+(?:\.\d+)?\s*(?:\||$)")
# The numbers that name a bucket or a move in rates, as in “1 to 7 days” and “200 bp”.
_A_SPAN = re.compile(
    r"\d+(?:\s*(?:[-\u2010-\u2015/]|to|and|up\s*to|and up\s*to)\s*\d+)*[\s-]*"
    r"(?:days?|weeks?|months?|mths?|years?|yrs?|bps?|basis|[dwmy])\b",
    re.IGNORECASE,
)
_ASSUMED = Message("This test rests on an assumption.")


@dataclass(frozen=True)
class DutyFigure:
    # Its place in policy.yaml.
    key: str
    label: str
    regulator: str | None = None
    board: str | None = None
    gap: str | None = None
    # The best that can be said of the duty with this figure, where that is less than met.
    at_best: Literal["partly_met", "not_met"] | None = None


class DutyFigures:
    def __init__(self, rulebook: Rulebook, policy: Policy, as_of: date) -> None:
        self._rulebook = rulebook
        self._policy = policy
        self._as_of = as_of
        self._limits = limited_figures(rulebook, policy, as_of)

    def of(self, duty: Duty) -> Iterator[DutyFigure]:
        named_by_others = {key for other in self._rulebook.duties if other is not duty for key in other.policy_keys}
        for key in duty.policy_keys:
            for figure in figures_under(key, self._limits):
                if figure.key == key or figure.key not in named_by_others:
                    yield self._of_limit(figure)
            yield from self._of_record(key)
        for limit in self._rulebook.holding_limits:
            if limit.id in duty.checks:
                share = Message("{share} of {base}", share=per_cent(limit.max_pct), base=Message("net worth"))
                yield DutyFigure(limit.id, RulebookWords(limit.title), Message("At most {figure}", figure=share))

    def _of_limit(self, figure: LimitedFigure) -> DutyFigure:
        sides = (figure.key, figure.label, figure.regulator_in_words, figure.board_in_words)
        looser_by = figure.looser_by
        if figure.board is None and figure.is_required:
            return DutyFigure(*sides, Message("No limit of the Board's is recorded."), "partly_met")
        looser: str | None = None
        if looser_by is not None and looser_by > 0:
            looser = Message("Looser than the regulator's by {difference}.", difference=_difference(figure, looser_by))
            if not self._is_cap_assumed(figure):
                return DutyFigure(*sides, looser, "not_met")
            looser = sentences(looser, Message("The text does not cap the Board's limit: that cap is an assumption."))
        if width := figure.too_wide_by(self._rulebook):
            assumed = _ASSUMED if width.basis == "assumption" else None
            return DutyFigure(*sides, sentences(Message("Too wide to bind."), assumed), "partly_met")
        if self._differs_from_its_clause(figure):
            return DutyFigure(*sides, sentences(Message("The clause does not give this figure."), looser), "partly_met")
        if looser_by and not looser:
            by = _difference(figure, -looser_by)
            return DutyFigure(
                *sides, Message("No gap. It is stricter than the regulator's by {difference}.", difference=by)
            )
        return DutyFigure(*sides, looser)

    def _is_cap_assumed(self, figure: LimitedFigure) -> bool:
        """The regulator's figure on equity marks an outlier. Unlike a limit, it may not bind the Board."""
        bases = {asked.basis for asked in self._rulebook.governance if asked.no_looser_than == "outlier"}
        return figure.regulator_shock_bp is not None and bases == {"assumption"}

    def _differs_from_its_clause(self, figure: LimitedFigure) -> bool:
        """As when a limit was corrected wrongly. A clause that has no per cent in digits cannot tell."""
        clause = self._policy.written.clauses.get(figure.key) if self._policy.written else None
        if not clause or figure.board is None or figure.kind != "per_cent":
            return False
        if not (_A_PER_CENT.search(clause.words) or _A_BARE_CELL.search(clause.words)):
            return False
        return figure.board not in map(Decimal, _A_NUMBER.findall(_A_SPAN.sub(" ", clause.words)))

    def _of_record(self, key: str) -> Iterator[DutyFigure]:
        """An office, a date or a number of days, with what the rulebook's governance asks of it."""
        requirements = [*self._rulebook.governance, *self._rulebook.policy_flags]
        tests = [(asked, test) for asked in requirements for test in asked.tests if _key_of(asked, test) == key]
        if not tests:
            return
        asked, first = tests[0]
        # The keys of a test are from the part of the policy that its requirement is of.
        part = self._policy if asked.of == "policy" else getattr(self._policy, asked.of)
        value = value_at(part, first)
        if first.or_key and value != value_at(part, first.model_copy(update={"or_key": None})):
            # The later of two dates counts, so its clause is the one to show, and to confirm.
            key = key.removesuffix(first.key) + first.or_key
        flagged = [
            (requirement.basis, finding.says)
            for requirement, test in (tests if value else ())
            for finding in tested(self._rulebook, self._as_of, [test], part, "")
            if finding.status == "flag"
        ]
        faults = [says for _, says in flagged]
        if {basis for basis, _ in flagged} == {"assumption"}:
            faults.append(_ASSUMED)
        label = upper_first(RulebookWords(first.what))
        regulator = self._asked_by(first) if asked.basis == "text" else None
        board = None if value is None else _recorded(value)
        if faults:
            # A date that is too old shows that the thing was done once.
            at_best: Literal["partly_met", "not_met"] = "partly_met" if isinstance(value, date) else "not_met"
            yield DutyFigure(key, label, regulator, board, sentences(*faults), at_best)
        elif regulator or board:
            yield DutyFigure(key, label, regulator, board)

    def _asked_by(self, test: PolicyTest) -> str | None:
        if test.one_of:
            offices = (RulebookWords(office.label) for office in self._rulebook.offices if office.id in test.one_of)
            return upper_first(listed(offices, "or"))
        if test.at_most is not None:
            return Message("At most {figure}", figure=_recorded(test.at_most))
        if test.within and test.only_suggested:
            return Message("Suggested only: within the last {time}", time=in_words(test.within))
        return Message("Within the last {time}", time=in_words(test.within)) if test.within else None


def _key_of(requirement: Requirement, test: PolicyTest) -> str:
    return test.key if requirement.of == "policy" else f"{requirement.of}.{test.key}"


def _recorded(value: object) -> str:
    if isinstance(value, date):
        return long_date(value)
    return Message("{days} days", days=value) if type(value) is int else str(value)


def _difference(figure: LimitedFigure, amount: Decimal) -> str:
    if figure.kind != "per_cent":
        return figure.amount_in_words(amount)
    return Message("{points} percentage points", points=per_cent(amount, 0).removesuffix("%"))
