"""Finds who approved the policy and when, and its last review."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import date

from almcheck.audit.written_policy.figures.dates import DATE, day_of
from almcheck.audit.written_policy.figures.decided_on import is_of_something_else, names_another_paper
from almcheck.audit.written_policy.figures.found import Figure, Unplaced
from almcheck.audit.written_policy.figures.statements import Statement
from almcheck.audit.written_policy.figures.terms import has, last_at, pattern_of
from almcheck.audit.written_policy.reading.document import Grid
from almcheck.model.messages import Message
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy_words import PolicyWords

# A line of a cover page, such as "Approved on 25 April 2026", need not name the policy.
_LONGEST_CAPTION = 110
_LINES_OF_A_COVER = 8
# Stands for whoever approved the policy, where only the date is given.
_NOT_STATED = "Not stated"


@dataclass(frozen=True)
class _Decision:
    key: str
    day: date
    by: str | None
    statement: Statement
    is_first_version: bool


def approvals(statements: list[Statement], rulebook: Rulebook) -> Iterator[Figure | Unplaced]:
    decisions = [found for at in range(len(statements)) for found in _decisions(statements, at, rulebook)]
    is_a_draft = _is_a_draft(statements, rulebook.policy_words)
    named = {decision.key for decision in decisions if decision.by}
    for decision in decisions:
        others = [other for other in decisions if other.key == decision.key and other.day > decision.day]
        # Reviews follow one another, and so do the rows of a table of versions. Two approvals elsewhere conflict.
        is_history = decision.key == "reviewed" or decision.is_first_version
        if any(is_history or isinstance(decision.statement.block, Grid) for _ in others):
            continue
        if is_a_draft:
            yield Unplaced(
                Message("It gives a date, but the document is marked as a draft."), decision.statement.source
            )
            continue
        # The date of an approval is worth having by itself, since it shows whether the policy is stale.
        by = decision.by or (_NOT_STATED if decision.key == "approved" and "approved" not in named else None)
        if not by:
            yield Unplaced(Message("It gives a date, but not who decided."), decision.statement.source)
            continue
        values: dict[Loc, str] = {(decision.key, "by"): by, (decision.key, "date"): str(decision.day)}
        yield Figure((decision.key,), values, decision.statement.source)


def _decisions(statements: list[Statement], at: int, rulebook: Rulebook) -> Iterator[_Decision]:
    words = rulebook.policy_words
    statement = statements[at]
    text = statement.text
    is_caption = isinstance(statement.block, Grid) or len(text) <= _LONGEST_CAPTION
    if not (is_caption or has(text, words.the_policy)):
        return
    dates = list(DATE.finditer(text))
    reached = 0
    for found in dates:
        label = text[reached : found.start()]
        reached = found.end()
        if len(dates) == 1 and not has(label, words.approval, words.review, words.other_dates):
            label = text
        decided_at = last_at(label, words.approval, words.review)
        is_of_another_paper = last_at(label, words.other_papers) > last_at(label, words.the_policy) and (
            last_at(label, words.other_papers) > decided_at or not has(label, words.the_policy)
        )
        day = day_of(found[0])
        if not day or decided_at < 0 or is_of_another_paper or _is_to_come(label, decided_at, words):
            continue
        if text.count("|") > 1:
            # A wide row has remarks in it, so only its first cells can say what it is about.
            is_of_this_policy = not names_another_paper(text[: found.start()], words)
        else:
            is_of_this_policy = not is_of_something_else(label, text, statement.previous, rulebook)
        if is_of_this_policy:
            by = _body_in(label, rulebook) or _body_in(text, rulebook) or _body_near(statements, at, rulebook)
            for key, terms in (("approved", words.approval), ("reviewed", words.review)):
                if has(label, terms) or (key == "approved" and " | " in text and len(dates) == 1 and has(text, terms)):
                    yield _Decision(key, day, by, statement, has(label, words.first_version))


def _is_to_come(label: str, decided_at: int, words: PolicyWords) -> bool:
    """ "Approved" is a fact unless the words next to it say otherwise. "Approval" may be only hoped for."""
    near = label[max(decided_at - 30, 0) :]
    if has(near, words.other_dates, words.obligation, words.negation):
        return True
    if label[:decided_at].lower().endswith("ed"):
        return re.search(r"(?i)\bbe(ing)? (\w+ ){0,2}\w+$", label[:decided_at]) is not None
    return has(label, words.awaited) or (" | " not in label and has(label, words.obligation))


def _is_a_draft(statements: list[Statement], words: PolicyWords) -> bool:
    """By its cover. A table of versions may well begin with a draft."""
    cover = [statement.text for statement in statements[:_LINES_OF_A_COVER] if statement.text.count("|") < 2]
    return any(has(text, words.draft) and len(text) <= _LONGEST_CAPTION and not DATE.search(text) for text in cover)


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
    # A line with a date of its own is about another decision.
    bodies = {body for text in captions if not DATE.search(text) and (body := _body_in(text, rulebook))}
    return bodies.pop() if len(bodies) == 1 else None
