"""Tests the values in a policy against what a rulebook asks of them: a date, a study, an office or a number of days.

`governance` calls `tested` for each part of the policy, and puts the findings together into one check.
"""

import re
from collections.abc import Iterator, Sequence
from datetime import date, timedelta
from typing import Any, NamedTuple

from almcheck.model.messages import Message, RulebookWords, Setting, WithPageWording, policy_setting, upper_first
from almcheck.model.notation.words import key
from almcheck.model.results.base import Verdict
from almcheck.model.tenor import after, in_words
from almcheck.model.wording import listed, long_date
from almcheck.rulebook.duty_search import DutySearch
from almcheck.rulebook.governance import PolicyTest
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Study

# What stands between the offices of one person, as in "MD & CEO" or "Chairman cum MD".
_BETWEEN_OFFICES = re.compile(r"[&/,()]|\band\b|\bcum\b", re.IGNORECASE)


class Finding(NamedTuple):
    status: Verdict
    says: str
    # The keys that the policy lacks.
    missing: Sequence[str] = ()


def tested(rulebook: Rulebook, as_of: date, tests: list[PolicyTest], part: object, path: str) -> Iterator[Finding]:
    """Tests one part of the policy, whose keys start with `path`.

    A section that is missing is named once, by the first test that looks in it.
    """
    absent: dict[str, PolicyTest] = {}
    for test in tests:
        value = value_at(part, test)
        if value is not None:
            yield _judged(rulebook, as_of, test, value)
            continue
        section = test.key.partition(".")[0]
        absent.setdefault(section if _given(part, section) is None else test.key, test)
    for status in ("flag", "not_evaluated"):
        if failed := [test for test in absent.values() if test.if_absent == status]:
            settings = [policy_setting(path + test.key, path + test.key) for test in failed]
            facts = listed(map(_to_record, failed, settings), "or")
            yield Finding(status, Message("The policy does not record {facts}.", facts=facts), settings)


def _to_record(test: PolicyTest, setting: Setting) -> str:
    """A printed report leaves out where it is recorded."""
    what: str = RulebookWords(test.what)
    if test.key.endswith(".date"):
        what = Message("the date of {what}", what=what)
    with_key = Message("{what} ({setting})", what=what, setting=setting)
    return WithPageWording(with_key, on_page=with_key, in_print=what)


def value_at(part: object, test: PolicyTest) -> Any:
    """What the test looks at. Where either of two dates will do, it is the later."""
    value = _given(part, test.key)
    if test.or_key and (other := _given(part, test.or_key)):
        return max(value or other, other)
    return value


def _given(part: object, path: str) -> Any:
    """None if it is left out, or is empty or blank."""
    value = part
    for name in path.split("."):
        value = getattr(value, name, None)
    return None if value == {} or (isinstance(value, str) and not value.strip()) else value


def _judged(rulebook: Rulebook, as_of: date, test: PolicyTest, value: Any) -> Finding:
    what = upper_first(RulebookWords(test.what))
    if isinstance(value, Study):
        return _on_study(as_of, test, what, value)
    if isinstance(value, date):
        return _on_date(as_of, test, what, value)
    if test.one_of:
        return _on_office(rulebook, test, what, value)
    if test.not_naming:
        return _on_independence(rulebook, test, what, value)
    if test.at_most is not None:
        return _on_days(what, value, test.at_most)
    if value is False:
        return Finding("flag", Message("{what} is recorded as “no”.", what=what))
    return Finding("pass", Message("{what} is recorded.", what=what))


def _on_study(as_of: date, test: PolicyTest, what: str, study: Study) -> Finding:
    values = {"what": what, "first_day": long_date(study.from_), "last_day": long_date(study.to)}
    if study.to > as_of:
        says = Message("{what} runs from {first_day} to {last_day}, which is after the reporting date.", **values)
        return Finding("flag", says)
    # Both its first and its last day count.
    if test.covers and after(study.from_, test.covers) > study.to + timedelta(days=1):
        says = Message(
            "{what} runs from {first_day} to {last_day}, which is less than {time}.",
            **values,
            time=in_words(test.covers),
        )
        return Finding("flag", says)
    return Finding("pass", Message("{what} runs from {first_day} to {last_day}.", **values))


def _on_date(as_of: date, test: PolicyTest, what: str, day: date) -> Finding:
    values = {"what": what, "day": long_date(day)}
    if day > as_of:
        return Finding("flag", Message("{what} is dated {day}, after the reporting date.", **values))
    if test.within and day < after(as_of, test.within, back=True):
        says = Message(
            "{what} is dated {day}, more than {time} before the reporting date.", **values, time=in_words(test.within)
        )
        return Finding("flag", says)
    return Finding("pass", Message("{what} is dated {day}.", **values))


def _on_office(rulebook: Rulebook, test: PolicyTest, what: str, name: str) -> Finding:
    """One person may hold several offices, as in "MD & CEO". A rank below, as in "Deputy MD", is another office."""
    offices = [office for office in rulebook.offices if office.id in test.one_of]
    allowed = {key(spelling) for office in offices for spelling in office.spellings}
    held = {key(re.sub(r"(?i)^\s*the\b", "", office)) for office in (name, *_BETWEEN_OFFICES.split(name))}
    if allowed & held:
        return Finding("pass", Message("{what} is “{name}”.", what=what, name=name))
    labels = listed((RulebookWords(office.label) for office in offices), "or")
    return Finding("flag", Message("{what} is “{name}”, not {offices}.", what=what, name=name, offices=labels))


def _on_independence(rulebook: Rulebook, test: PolicyTest, what: str, name: str) -> Finding:
    if DutySearch(rulebook).words_found([[term] for term in test.not_naming], name):
        says = Message("{what} is “{name}”, who is not independent of what was reviewed.", what=what, name=name)
        return Finding("flag", says)
    return Finding("pass", Message("{what} is “{name}”.", what=what, name=name))


def _on_days(what: str, days: int, most: int) -> Finding:
    if days > most:
        says = Message("{what} is {days} days, which is over the {most} allowed.", what=what, days=days, most=most)
        return Finding("flag", says)
    return Finding("pass", Message("{what} is {days} days.", what=what, days=days))
