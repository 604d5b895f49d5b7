"""Tests whether the rulebook is known to apply on the reporting date, and finds the shipped one that does."""

from datetime import date
from functools import cache
from typing import NamedTuple

from almcheck.checks.verdicts import Question
from almcheck.model.messages import Message, RulebookWords, WithPageWording, joined, sentences
from almcheck.model.resources import RULEBOOKS
from almcheck.model.results.base import Check
from almcheck.model.wording import listed, long_date
from almcheck.model.yamlfile import read_yaml
from almcheck.rulebook.folder import FRONT_FILE, shipped_ids
from almcheck.rulebook.front import Applies, FrontMatter


class _Shipped(NamedTuple):
    id: str
    title: str
    lenders: str
    applies: Applies


def period_check(rulebook: FrontMatter, as_of: date) -> Check:
    applies = rulebook.applies
    question = Question("rulebook.dates", Message("The rulebook’s dates"), rulebook.citation(applies))
    if applies.to:
        period = Message(
            "from {first_day} to {last_day}", first_day=long_date(applies.from_), last_day=long_date(applies.to)
        )
    else:
        period = Message("from {first_day}", first_day=long_date(applies.from_))
    values = {"rulebook": rulebook.id, "period": period}
    if _covers(applies, as_of):
        return question.answer(
            "pass", Message("{rulebook} is known to apply {period}, which covers this date.", **values)
        )
    problem = Message(
        "{rulebook} is known to apply {period}, and this run is dated {as_of}.", **values, as_of=long_date(as_of)
    )
    if others := in_force(rulebook.lenders, as_of):
        instead = Message("The rulebook for that date is {rulebooks}.", rulebooks=listed(map(_named, others), "or"))
    else:
        instead = Message("No shipped rulebook covers that date.")
    return question.answer("flag", sentences(problem, instead, RulebookWords(applies.says)))


def in_force(lenders: str, day: date) -> list[str]:
    """The shipped rulebooks for such lenders that cover a date."""
    return [shipped.id for shipped in _shipped() if lenders in shipped.lenders and _covers(shipped.applies, day)]


def _named(rulebook_id: str) -> str:
    """By its id for whoever is to choose it, and by its title in print."""
    title = next(shipped.title for shipped in _shipped() if shipped.id == rulebook_id)
    return WithPageWording(rulebook_id, on_page=rulebook_id, in_print=joined(["“", RulebookWords(title), "”"], ""))


def _covers(applies: Applies, day: date) -> bool:
    return applies.from_ <= day <= (applies.to or date.max)


@cache
def _shipped() -> list[_Shipped]:
    """Reads only the front file of each, which is far quicker than loading it."""
    fronts = {name: read_yaml(RULEBOOKS / name / FRONT_FILE, name).data for name in shipped_ids()}
    return [
        _Shipped(name, front["title"], front["lenders"], Applies.model_validate(front["applies"]))
        for name, front in fronts.items()
    ]
