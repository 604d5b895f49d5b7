"""The answers that look like a slip, such as total assets of 85 rupees. They are queried, and saved all the same.

The doubts are those that a run would raise, so the page and the run never disagree.
"""

from contextlib import suppress
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from almcheck.checks.early_warnings import idle_levels
from almcheck.checks.notation import exchange_rate_checks, notation_checks
from almcheck.checks.scale import scale_checks
from almcheck.checks.scope import statutory_holding_checks
from almcheck.checks.warning_levels import Level
from almcheck.folder.board_questions import EARLY_WARNING
from almcheck.folder.figures.attachments import attachment_faults
from almcheck.folder.figures.survey import Survey
from almcheck.folder.forms import Field
from almcheck.folder.project import Folder, settings_of
from almcheck.folder.typed import amount_as_shown
from almcheck.intake.settings import RUPEES_IN
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.model.format_words import SURVIVAL_DAYS
from almcheck.model.messages import Joined, Message, Setting, found_in, sentences, upper_first
from almcheck.model.refusal import Refusal
from almcheck.model.results.base import Check
from almcheck.model.wording import titled
from almcheck.model.yamlfile import as_amount

_CRORE = Decimal(RUPEES_IN["crore"])
_LAKH = Decimal(RUPEES_IN["lakh"])
# What an amount is multiplied by when rupees, lakh and crore are taken for one another. The likeliest come first.
_SLIPS_OF_UNIT = (_CRORE, 1 / _CRORE, _LAKH, 1 / _LAKH, _CRORE / _LAKH, _LAKH / _CRORE)
# A kind of amber level is named as its key in the policy is, but for these.
_LEVEL_OF = {SURVIVAL_DAYS: "survival"}


class Query(NamedTuple):
    says: str
    # The same figure in another unit, if that would be plausible.
    likely: str = ""


def queries_on(folder: Folder, survey: Survey, questions: list[Field]) -> dict[str, Query]:
    """By the name of each question that is queried."""
    doubts = list(exchange_rate_checks(folder.settings.fx, folder.rulebook.plausibility_bounds))
    context = survey.trial.context if survey.trial else None
    figures = survey.trial.figures if survey.trial and survey.reading.has_true_amounts else Figures()
    if context:
        doubts += [*scale_checks(context, figures), *notation_checks(context, figures)]
        doubts += statutory_holding_checks(context, figures)
    findings = _findings_by_key(doubts)
    for level, never_warns in idle_levels(context, figures, survey.checks) if context else ():
        findings |= {question.key: never_warns for question in questions if _asks_for(question, level)}
    queries = {}
    for question in questions:
        if not question.value(folder):
            continue
        if question.kind in ("document", "picture"):
            for fault in attachment_faults(folder, question, question.value(folder)):
                says = sentences(Message("{clause}.", clause=upper_first(fault.problem)), fault.remedy)
                queries[question.name] = Query(titled(question.label, says))
        elif finding := findings.get(question.key):
            is_an_amount = question.kind == "money" and not question.in_policy
            likely = _in_a_likelier_unit(folder, question, context, figures) if context and is_an_amount else ""
            queries[question.name] = Query(finding, likely)
    return queries


def _asks_for(question: Field, level: Level) -> bool:
    if question.loc[0] != EARLY_WARNING:
        return False
    if question.line:
        return question.line == level.line
    kind, *within = question.loc[1:]
    return level.name == ".".join(
        map(str, [_LEVEL_OF.get(str(kind), kind), *(key for key in within if key != "max_pct")])
    )


def _findings_by_key(doubts: list[Check]) -> dict[str, str]:
    """Each sentence goes to the first figure that it names. A check of one figure outweighs one of several."""
    findings: dict[str, str] = {}
    for check in doubts:
        if check.status == "flag":
            for sentence in check.message.pieces if isinstance(check.message, Joined) else [check.message]:
                keys = [setting.key for setting in found_in(sentence, Setting) if setting.key != "unit"]
                if keys and (keys[0] not in findings or check.id == f"data.{keys[0]}"):
                    findings[keys[0]] = sentence
    return findings


def _in_a_likelier_unit(folder: Folder, question: Field, context: RunContext, figures: Figures) -> str:
    """With no book to set it against, almost any figure passes, so none is offered."""
    for factor in _SLIPS_OF_UNIT if figures.total_assets else ():
        with suppress(Refusal, ValueError):
            amount = as_amount(question.value(folder)) * factor
            settings = settings_of(folder.alm.put(question.loc, f"{amount:f}"), checked=True)
            statuses = {check.id: check.status for check in scale_checks(replace(context, settings=settings), figures)}
            if statuses.get(f"data.{question.key}") == "pass":
                return amount_as_shown(amount * RUPEES_IN[settings.unit])
    return ""
