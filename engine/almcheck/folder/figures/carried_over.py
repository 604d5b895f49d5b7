"""The company's figures beside those of the period before, so that none goes stale unseen."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from datetime import date
from typing import NamedTuple

from almcheck.folder.figures.answers import as_shown, is_same
from almcheck.folder.forms import Field
from almcheck.folder.periods.listing import period_before
from almcheck.folder.project import Folder
from almcheck.folder.typed import typed_amount
from almcheck.folder.yaml_edits import YamlText
from almcheck.model.refusal import InvalidValue, Refusal

# The keys of alm.yaml that hold figures of the company at a date.
_OF_THE_COMPANY = ("company", "net_worth", "net_interest_income", "capital", "fx")
# These are of the last audited balance sheet, or of the last financial year. Any other amount is taken to move.
_YEARLY = ("company.total_assets", "company.public_deposits", "company.previous_net_worth", "capital.previous_tier1")
_MOVING_RATIOS = ("company.crar",)
_CARRIED = "carried"
# The name of the box that confirms the carried figures.
STILL_RIGHT = "still_right"


class Earlier(NamedTuple):
    """The answer that the period before had."""

    as_of: date
    shown: str
    is_unchanged: bool


def earlier_answers(folder: Folder, questions: list[Field]) -> dict[str, Earlier]:
    """By the name of each question that it answered."""
    with suppress(Refusal):
        if before := period_before(folder):
            of_the_company = [question for question in questions if question.loc[0] in _OF_THE_COMPANY]
            answered = [question for question in of_the_company if question.value(before)]
            return {question.name: _earlier(question, before, folder) for question in answered}
    return {}


def _earlier(question: Field, before: Folder, folder: Folder) -> Earlier:
    then = question.value(before)
    shown = as_shown(question.kind, then, before.settings.unit)
    if question.kind == "money":
        with suppress(InvalidValue):
            then = typed_amount(then, bare_unit=before.settings.unit, written_in=folder.settings.unit)
    is_unchanged = is_same(question.kind, then, question.value(folder))
    given_for = before.settings.carried.get(question.key, before.settings.as_of)
    return Earlier(given_for, question.choices.get(shown, shown), is_unchanged)


def moves_every_month(question: Field) -> bool:
    if question.key in _YEARLY:
        return False
    return question.kind == "money" or question.loc[0] == "fx" or question.key in _MOVING_RATIOS


def with_figures_carried(folder: Folder, alm: YamlText, questions: Iterable[Field]) -> YamlText:
    """For a new date. Each figure that moves is marked with the date for which it was given, and a run flags it."""
    settings = folder.settings
    for question in questions:
        is_a_figure = question.loc[0] in _OF_THE_COMPANY and question.loc[0] != "fx"
        if is_a_figure and moves_every_month(question) and question.value(folder):
            alm = alm.put((_CARRIED, question.key), settings.carried.get(question.key, settings.as_of))
    return alm


def with_figures_confirmed(alm: YamlText, changed: Iterable[Field], typed: Mapping[str, str]) -> YamlText:
    """A figure loses its mark when it is changed, or when the user says that all of them are still right."""
    if STILL_RIGHT in typed:
        return alm.put((_CARRIED,), None)
    for question in changed:
        alm = alm.put((_CARRIED, question.key), None)
    return alm
