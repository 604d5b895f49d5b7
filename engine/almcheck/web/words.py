"""The page's words and figures, in the language that its address asks for."""

from contextlib import suppress
from decimal import Decimal
from functools import cache

from flask import g, request

from almcheck.intake.settings import RUPEES_IN
from almcheck.model.catalogue import catalogue_of
from almcheck.model.refusal import Fault, Refusal, spelt_out
from almcheck.model.resources import TEMPLATES
from almcheck.model.results.base import Check
from almcheck.model.wording import CRORE, grouped, in_rupees, unbroken
from almcheck.model.yamlfile import as_amount, read_yaml
from almcheck.report.figures import MINUS, Unit, inert
from almcheck.report.prose import message_of
from almcheck.web.desk import desk, folder
from almcheck.workflows.publish import Lang


def language() -> Lang:
    return "hi" if request.args.get("lang") == "hi" else "en"


@cache
def own_hindi() -> dict[str, str]:
    page = read_yaml(TEMPLATES / "page/hindi.yaml", "page/hindi.yaml").data["hindi"]
    return dict(catalogue_of("hi").sentences | page)


def say(english: str, *values: object) -> str:
    """What has no Hindi stays English. `{0}` stands for the first of `values`."""
    if language() == "hi":
        if "hindi" not in g:
            g.hindi = own_hindi()
            with suppress(Refusal):
                g.hindi = (folder().rulebook.hindi if folder().started else {}) | own_hindi()
        parts = english.split(": ") if english not in g.hindi else [english]
        english = ": ".join(g.hindi.get(part, part) for part in parts)
    return inert(english.format(*values) if values else english)


def crore(paise: int | Decimal | None) -> str:
    """With more decimals for an amount that would otherwise look like nothing."""
    if paise is None:
        return ""
    amount = Decimal(paise) / (100 * CRORE)
    places = next((n for n in (2, 4, 6) if round(amount, n) or not amount), 9)
    return grouped(amount, places).replace("-", MINUS)


def in_full(written: str) -> str:
    """An amount of alm.yaml as a sentence would have it, so that a slip of unit shows."""
    with suppress(ValueError):
        return in_rupees(as_amount(written) * RUPEES_IN[folder().settings.unit])
    return ""


def plain(check: Check, unit: Unit) -> str:
    """As the report words it. On this page a doubt is accepted by a button."""
    return unbroken(inert(message_of(check, unit).replace(" under `accept` in alm.yaml", "")))


def size(count: int) -> str:
    scale, unit = (2**30, "GB") if count >= 2**30 else (2**20, "MB") if count >= 2**20 else (2**10, "KB")
    return f"{max(round(count / scale, 1), 0.1):g} {unit}"


def beside(fault: Fault) -> str:
    """Without the place, which the page shows."""
    value = f"“{spelt_out(fault.value[:80])}”: " if fault.value else ""
    problem = fault.problem if value else fault.problem[:1].upper() + fault.problem[1:]
    return inert(f"{value}{problem}. {fault.remedy}")


def in_whole(fault: Fault) -> str:
    return inert(str(fault).replace(f"{desk.root}/", "").replace(f"{desk.root}\\", "")) if fault.file else beside(fault)
