"""The page's words and figures, in the language that its address asks for."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from datetime import datetime
from decimal import Decimal
from typing import cast

from flask import g, request

from almcheck.folder.files import BOOK, HeldFile
from almcheck.folder.project import SETTINGS
from almcheck.model.messages import Message, RulebookWords, Setting, joined, sentences, upper_first
from almcheck.model.refusal import Fault, Refusal, spelt_out
from almcheck.model.results.base import Check
from almcheck.model.wording import CRORE, grouped, listed, long_date, unbroken
from almcheck.report.figures import MINUS, Unit, inert
from almcheck.report.glossary import Glossary
from almcheck.report.prose import message_of
from almcheck.web.controls import control_of
from almcheck.web.faults import as_on_the_page, controls_for
from almcheck.web.session import folder, session
from almcheck.workflows.publish import Lang

_LONGEST_VALUE = 80
_MOST_DECIMALS = 9
_FILES_NAMED = 5
_BYTES_IN = {"KB": 2**10, "MB": 2**20, "GB": 2**30}


def language() -> Lang:
    return "hi" if request.args.get("lang") == "hi" else "en"


class PageWords(Glossary):
    """Words messages as a report does, except that a setting is called by its control and not by its key."""

    is_for_the_page = True

    def setting(self, setting: Setting) -> str:
        control = control_of(setting)
        if not control:
            return super().setting(setting)
        if setting.value:
            return self.say(Message("“{control}: {value}”", control=control.label, value=setting.value))
        return self.say(Message("“{control}”", control=control.label))

    def verbatim(self, text: str) -> str:
        """A path is shown from the folder down."""
        for root in (folder().root, session.root):
            text = text.replace(f"{root}/", "").replace(f"{root}\\", "")
        return text


def page_words() -> PageWords:
    if "page_words" not in g:
        own_terms: Mapping[str, str] = {}
        if language() == "hi":
            with suppress(Refusal):
                own_terms = folder().rulebook.hindi if folder().started else {}
        g.page_words = PageWords(language(), own_terms)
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
    """Its message, as the report has it."""
    return unbroken(worded(message_of(check, unit)))


def moment(at: datetime) -> str:
    return worded(Message("{day} at {time}", day=long_date(at.date()), time=f"{at:%H:%M}"))


def file_names(names: Sequence[str]) -> str:
    """The first few. The files that the page itself keeps are called by what they hold."""
    labels = list(dict.fromkeys(map(_called, names)))
    shown = labels[:_FILES_NAMED]
    if len(labels) > len(shown):
        shown.append(Message("{number} more", number=len(labels) - len(shown)))
    return worded(listed(shown))


def _called(name: str) -> str:
    settings = folder().settings
    own = {
        SETTINGS: Message("the settings"),
        settings.policy: Message("the Board's limits and assumptions"),
        settings.responses: Message("management's responses"),
        settings.rulebook: Message("the rulebook"),
    }
    return Message("the heads") if HeldFile(name, None, BOOK).is_table_of_heads else own.get(name, name)


def size(count: int) -> str:
    """Of a file of so many bytes."""
    unit = next((unit for unit in ("GB", "MB") if count >= _BYTES_IN[unit]), "KB")
    return f"{max(round(count / _BYTES_IN[unit], 1), 0.1):g} {unit}"


def beside(fault: Fault) -> str:
    """A fault without its place, for showing beside the cell or the control at fault."""
    fault = as_on_the_page(fault)
    problem: str = upper_first(fault.problem)
    if fault.value:
        problem = joined([f"“{spelt_out(fault.value[:_LONGEST_VALUE])}”: ", fault.problem], "")
    return worded(sentences(Message("{clause}.", clause=problem), fault.remedy))


def in_whole(fault: Fault) -> str:
    """A fault with its place. One in alm.yaml that names its control needs no line and key."""
    has_control = fault.key and fault.file == SETTINGS and controls_for(fault)
    return worded(as_on_the_page(fault).text) if fault.file and not has_control else beside(fault)
