"""Whether the rulebook's text is known to apply on the reporting date."""

from datetime import date
from functools import cache

from almcheck.checks.verdicts import Question
from almcheck.model.resources import RULEBOOKS
from almcheck.model.results.base import Check
from almcheck.model.wording import listed, long_date
from almcheck.model.yamlfile import read_yaml
from almcheck.rulebook.folder import FRONT_FILE, shipped_ids
from almcheck.rulebook.front import Applies, FrontMatter


def period_check(rulebook: FrontMatter, as_of: date) -> Check:
    applies = rulebook.applies
    question = Question("rulebook.dates", "The rulebook’s dates", rulebook.citation(applies))
    period = f"from {long_date(applies.from_)}" + (f" to {long_date(applies.to)}" if applies.to else "")
    known = f"{rulebook.id} is known to apply {period}"
    if _covers(applies, as_of):
        return question.answer("pass", f"{known}, which covers this date.")
    fits = in_force(rulebook.lenders, as_of)
    instead = (
        f"The rulebook for that date is {listed(fits, 'or')}." if fits else "No shipped rulebook covers that date."
    )
    return question.answer("flag", f"{known}, and this run is dated {long_date(as_of)}. {instead} {applies.says}")


def in_force(lenders: str, day: date) -> list[str]:
    """The shipped rulebooks for such lenders that cover a date."""
    return [name for name, theirs, dates in _shipped() if lenders in theirs and _covers(dates, day)]


def _covers(applies: Applies, day: date) -> bool:
    return applies.from_ <= day <= (applies.to or date.max)


@cache
def _shipped() -> list[tuple[str, str, Applies]]:
    fronts = {name: read_yaml(RULEBOOKS / name / FRONT_FILE, name).data for name in shipped_ids()}
    return [(name, front["lenders"], Applies.model_validate(front["applies"])) for name, front in fronts.items()]
