"""The page's words and figures, in the language that its address asks for."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from decimal import Decimal
from typing import cast

from flask import g

from almcheck.folder.periods.latest_run import latest
from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Message, RulebookWords, joined, sentences, upper_first
from almcheck.model.refusal import Fault, spelt_out
from almcheck.model.results.base import Check
from almcheck.model.wording import CRORE, grouped, listed, long_date, unbroken
from almcheck.report.figures import MINUS, Unit, inert
from almcheck.report.prose import message_of
from almcheck.web.fault_places import called, with_plain_place
from almcheck.web.faults import as_on_the_page, is_written_by_hand
from almcheck.web.page_style import PageWords as PageWords
from almcheck.web.page_style import language as language
from almcheck.web.plain_names import PlainWords, labels_of, labels_of_the_folder
from almcheck.web.session import folder

_LONGEST_VALUE = 80
_MOST_DECIMALS = 9
_FILES_NAMED = 5
_BYTES_IN = {"KB": 2**10, "MB": 2**20, "GB": 2**30}


def page_words() -> PageWords:
    if "page_words" not in g:
        g.page_words = PageWords.of_the_folder()
    return cast(PageWords, g.page_words)


def say(template: str, /, **values: object) -> str:
    """For a template's own words, which are given as a literal: say("Page {number}", number=3)."""
    return worded(RulebookWords(template, **values))


def worded(text: object) -> str:
    """A message in the page's language. A plain string is a user's own, and stays as it is."""
    return inert(page_words().say(text))


def label(text: str) -> str:
    """A title or a label of the results or of a rulebook, which may be a plain string."""
    return inert(page_words().label(text))


def crore(rupees: Decimal | None) -> str:
    """With more decimals for an amount that would otherwise look like nothing."""
    if rupees is None:
        return ""
    amount = Decimal(rupees) / CRORE
    places = next((places for places in (2, 4, 6) if round(amount, places) or not amount), _MOST_DECIMALS)
    return grouped(amount, places).replace("-", MINUS)


def finding(check: Check, unit: Unit) -> str:
    """Its message, as the report has it, but with labels in the place of ids."""
    if "words_of_findings" not in g:
        run = latest(folder())
        g.words_of_findings = PlainWords.with_labels(labels_of(run.results) if run else labels_of_the_folder())
    return unbroken(inert(g.words_of_findings.say(message_of(check, unit))))


def moment(at: datetime) -> str:
    return worded(Message("{day} at {time}", day=long_date(at.date()), time=f"{at:%H:%M}"))


def file_names(names: Sequence[str]) -> str:
    """The first few. The files that the page itself keeps are called by what they hold."""
    labels = list(dict.fromkeys(map(called, names)))
    shown = labels[:_FILES_NAMED]
    if len(labels) > len(shown):
        shown.append(Message("{number} more", number=len(labels) - len(shown)))
    return worded(listed(shown))


def size(count: int) -> str:
    """Of a file of so many bytes."""
    unit = next((unit for unit in ("GB", "MB") if count >= _BYTES_IN[unit]), "KB")
    return f"{max(round(count / _BYTES_IN[unit], 1), 0.1):g} {unit}"


def beside(fault: Fault) -> str:
    """A fault without its place, for showing beside the cell or the control at fault."""
    fault = as_on_the_page(fault)
    words = _words_of_faults()
    problem: str = upper_first(fault.problem)
    if value := words.value_of(fault):
        problem = joined([f"“{spelt_out(value[:_LONGEST_VALUE])}”: ", fault.problem], "")
    return inert(words.say(sentences(Message("{clause}.", clause=problem), fault.remedy)))


def in_whole(fault: Fault) -> str:
    """A fault with its place. One that must be mended in a file of settings is worded as the command words it."""
    if is_written_by_hand(fault):
        return inert(page_words().verbatim(InLanguage(language()).say(fault.text)))
    placed = with_plain_place(as_on_the_page(fault))
    if not placed.file:
        return beside(fault)
    words = _words_of_faults()
    return inert(words.say(replace(placed, value=words.value_of(fault)).text))


def _words_of_faults() -> PlainWords:
    if "words_of_faults" not in g:
        g.words_of_faults = PlainWords.with_labels(labels_of_the_folder())
    return cast(PlainWords, g.words_of_faults)
