"""Flags the company's figures that were given for another date, so that last month's capital does not pass unseen."""

from collections.abc import Iterator
from contextlib import suppress
from datetime import date

from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.settings import Settings
from almcheck.measures.missing import as_setting
from almcheck.model.messages import Message, Setting, WithPageWording, sentences
from almcheck.model.results.base import Check
from almcheck.model.wording import listed, long_date


def carried_figure_checks(settings: Settings) -> Iterator[Check]:
    """There is no check unless some figure is marked as carried."""
    by_day: dict[date, list[str]] = {}
    for key, day in settings.carried.items():
        if day != settings.as_of and _is_given(settings, key):
            by_day.setdefault(day, []).append(as_setting(key))
    if not by_day:
        return
    findings = [
        Message("Given for {day}, and not confirmed since: {figures}.", day=long_date(day), figures=listed(figures))
        for day, figures in sorted(by_day.items())
    ]
    remedy = WithPageWording(
        Message("Bring each up to date, and take it out of {setting}.", setting=Setting("carried").in_its_file()),
        on_page=Message("In step 4, bring each up to date, or say that they are still right."),
        in_print=Message("Each should be brought up to date, or confirmed."),
    )
    harm = Message("A check that rests on them may no longer hold.")
    question = Question("data.carried_figures", Message("Figures carried from another date"), OWN_CHECK)
    yield question.answer("flag", sentences(*findings, harm, remedy))


def _is_given(settings: Settings, key: str) -> bool:
    # What is there may be no plain figure, or the key may lead nowhere. Either way the mark is reported.
    with suppress(ValueError, TypeError):
        return settings.figure(key) is not None
    return True
