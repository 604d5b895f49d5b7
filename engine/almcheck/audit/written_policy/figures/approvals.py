"""Finds who approved the policy and when, and its last review."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date

from almcheck.audit.written_policy.figures.found import Figure, Unplaced
from almcheck.audit.written_policy.figures.statements import Statement
from almcheck.audit.written_policy.figures.terms import has, last_at, pattern_of
from almcheck.audit.written_policy.reading.document import Grid
from almcheck.model.messages import Message
from almcheck.model.yamlfile import Loc, as_day
from almcheck.rulebook.model import Rulebook

_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\.?"
_DAY = r"\d{1,2}(?: ?(?:st|nd|rd|th))?"
_DATE = re.compile(
    rf"(?i)(?<![\w/.-])(?:{_DAY}(?: day)?(?: of)?[ -]{_MONTH},?[ -]\d{{4}}|{_MONTH} {_DAY},? \d{{4}}"
    r"|\d{1,2}[./-]\d{1,2}[./-]\d{4}|\d{4}-\d\d-\d\d)(?!\d)"
)
# A line of a cover page, such as "Approved on 25 April 2026", need not name the policy.
_LONGEST_CAPTION = 110


@dataclass(frozen=True)
class _Decision:
    key: str
    day: date
    by: str | None
    statement: Statement
    is_first_version: bool


def approvals(statements: list[Statement], rulebook: Rulebook) -> Iterator[Figure | Unplaced]:
    decisions = [found for at in range(len(statements)) for found in _decisions(statements, at, rulebook)]
    for decision in decisions:
        others = [other for other in decisions if other.key == decision.key and other.day > decision.day]
        # Reviews follow one another, and so do the rows of a table of versions. Two approvals elsewhere conflict.
        is_history = decision.key == "reviewed" or decision.is_first_version
        if any(is_history or isinstance(decision.statement.block, Grid) for _ in others):
            continue
        if not decision.by:
            yield Unplaced(Message("It gives a date, but not who decided."), decision.statement.source)
            continue
        values: dict[Loc, str] = {(decision.key, "by"): decision.by, (decision.key, "date"): str(decision.day)}
        yield Figure((decision.key,), values, decision.statement.source)


def _decisions(statements: list[Statement], at: int, rulebook: Rulebook) -> Iterator[_Decision]:
    words = rulebook.policy_words
    statement = statements[at]
    text = statement.text
    is_caption = isinstance(statement.block, Grid) or len(text) <= _LONGEST_CAPTION
    if not (is_caption or has(text, words.the_policy)):
        return
    dates = list(_DATE.finditer(text))
    reached = 0
    for found in dates:
        label = text[reached : found.start()]
        reached = found.end()
        if len(dates) == 1 and not has(label, words.approval, words.review, words.other_dates):
            label = text
        decided_at = last_at(label, words.approval, words.review)
        is_of_something_else = last_at(label, words.other_papers) > last_at(label, words.the_policy) and (
            last_at(label, words.other_papers) > decided_at or not has(label, words.the_policy)
        )
        is_to_come = has(label[max(decided_at - 30, 0) :], words.other_dates, words.obligation)
        day = _day(found[0])
        if day and decided_at >= 0 and not is_of_something_else and not is_to_come:
            by = _body_in(label, rulebook) or _body_in(text, rulebook) or _body_near(statements, at, rulebook)
            for key, terms in (("approved", words.approval), ("reviewed", words.review)):
                if has(label, terms) or (key == "approved" and " | " in text and len(dates) == 1 and has(text, terms)):
                    yield _Decision(key, day, by, statement, has(label, words.first_version))


def _day(written: str) -> date | None:
    plain = re.sub(r"(?i)(?<=\d) ?(st|nd|rd|th)\b( day)?( of)?|,|(?<=[a-z])\.", "", written)
    with suppress(ValueError):
        return as_day(plain)
    return None


def _body_in(text: str, rulebook: Rulebook) -> str | None:
    """The one that follows "by", or else the only one that is named."""
    offices = pattern_of(spelling for office in rulebook.offices for spelling in office.spellings)
    words = rulebook.policy_words
    decided = pattern_of([*words.approval, *words.review]).pattern
    if acting := re.findall(rf"(?i){decided}(?: [\w ]{{0,25}})? by[:| ]+(?:the |its )?({offices.pattern})", text):
        return str(acting[-1])
    if acting := re.findall(rf"(?i)({offices.pattern})[^.|]{{0,60}}?{decided}", text):
        return str(acting[-1])
    named = offices.findall(text)
    return str(named[0]) if len(named) == 1 else None


def _body_near(statements: list[Statement], at: int, rulebook: Rulebook) -> str | None:
    """On a cover page, "Approved by" and "Date of approval" are lines of their own."""
    near = [statement.text for statement in statements[max(at - 4, 0) : at + 4]]
    captions = [text for text in near if len(text) <= _LONGEST_CAPTION and has(text, rulebook.policy_words.approval)]
    bodies = {body for text in captions if (body := _body_in(text, rulebook))}
    return bodies.pop() if len(bodies) == 1 else None
