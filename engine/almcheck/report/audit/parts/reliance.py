"""What limits the reliance that can be put on the report: doubts about the data, and what could not be tested."""

from collections.abc import Sequence

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted, listed
from almcheck.report import verdict
from almcheck.report.audit.counting import counted_once
from almcheck.report.audit.parts import terms
from almcheck.report.evidence import unreached
from almcheck.report.labels import translatable
from almcheck.report.prose import title_of

GRAVE_DOUBT = Message("No pass in this report can be relied on, as the data is in grave doubt.")
# With more than these, the summary gives their number, and the scope names them.
_MOST_NAMED = 3
_MOST_SHORT_CAUTIONS = 2
_LETTERS_OF_A_SHORT_CAUTION = 200


def cautions(results: Results) -> list[str]:
    """In full."""
    return [
        *verdict.warnings_of_doubts(results, name_of=_quoted_title),
        *verdict.warnings_of_rulebook(results),
        *verdict.warnings_of_basis(results),
    ]


def is_in_grave_doubt(results: Results) -> bool:
    return any(check.grave and check.status == "flag" and not check.accepted for check in results.checks)


def cautions_in_brief(results: Results) -> list[str]:
    """They take a few lines, whatever the book. A grave doubt is always told."""
    in_full = cautions(results)
    others = [*verdict.warnings_of_rulebook(results), *verdict.warnings_of_basis(results)]
    short = [caution for caution in others if len(caution) <= _LETTERS_OF_A_SHORT_CAUTION][:_MOST_SHORT_CAUTIONS]
    said = [GRAVE_DOUBT, *short] if is_in_grave_doubt(results) else short
    if len(short) < len(in_full):
        section = terms.section_number(terms.SCOPE)
        said = [*said, Message("The results must be read with the cautions in section {section}.", section=section)]
    return [sentences(*said)] if said else []


def not_evaluated(results: Results) -> list[Check]:
    return [check for check in counted_once(results).checks if check.status == "not_evaluated"]


def untested_in_brief(results: Results, *, with_names: bool) -> str:
    def names(titles: Sequence[str]) -> str | None:
        if not with_names or len(titles) > _MOST_NAMED:
            return None
        return listed(joined(["“", title, "”"], "") for title in titles)

    said: list[str] = []
    # That the data cannot be relied on is told among the cautions.
    untested = [check for check in not_evaluated(results) if check.subject != "data" or not is_in_grave_doubt(results)]
    if titles := [title_of(check) for check in untested]:
        checks = names(titles) or counted(len(titles), "requirement")
        said.append(Message("{checks} could not be tested.", checks=checks))
    if titles := [translatable(form.title) for form in results.unprepared]:
        statements = names(titles) or counted(len(titles), "statement")
        said.append(Message("No figures were prepared for {statements}.", statements=statements))
    if said:
        said.append(Message("See section {section}.", section=terms.section_number(terms.SCOPE)))
    if unreached(results):
        said.append(Message("For some requirements, the records gave nothing to test."))
    if any(paragraph.status in ("judgement", "not_covered") for paragraph in results.rulebook.coverage):
        said.append(Message("The annex lists the matters of judgement, and the requirements outside these tests."))
    return sentences(*said)


def _quoted_title(check: Check) -> str:
    return joined(["“", title_of(check), "”"], "")
