"""What limits the reliance that can be put on the report: doubts about the data, and what could not be tested."""

from almcheck.model.messages import Message, joined, sentences
from almcheck.model.results import Results
from almcheck.model.results.base import LIMITS, Check
from almcheck.model.wording import counted, listed
from almcheck.report import verdict
from almcheck.report.audit.parts import terms
from almcheck.report.evidence import unreached
from almcheck.report.labels import translatable
from almcheck.report.prose import title_of

# With more than these, the summary gives their number, and the scope names them.
_MOST_NAMED = 3


def cautions(results: Results) -> list[str]:
    """In full."""
    return [
        *verdict.warnings_of_doubts(results, name_of=_quoted_title),
        *verdict.warnings_of_rulebook(results),
        *verdict.warnings_of_basis(results),
    ]


def cautions_in_brief(results: Results) -> list[str]:
    """Two short ones at most, whatever the book. A grave doubt is always told."""
    said: list[str] = []
    if any(check.grave and check.status == "flag" and not check.accepted for check in results.checks):
        said.append(Message("No pass in this report can be relied on, as the data is in grave doubt."))
    if number := len(cautions(results)):
        said.append(
            Message(
                "The results must be read with {cautions}, given in section {section}.",
                cautions=counted(number, "caution"),
                section=terms.section_number(terms.SCOPE),
            )
        )
    return [sentences(*said)] if said else []


def not_evaluated(results: Results) -> list[Check]:
    return [check for check in results.checks if check.status == "not_evaluated"]


def untested_in_brief(results: Results, *, with_names: bool) -> str:
    checks = not_evaluated(results)
    limits = [title_of(check) for check in checks if check.subject in LIMITS]
    others = [title_of(check) for check in checks if check.subject not in LIMITS]
    returns = [translatable(form.title) for form in results.unprepared]
    said: list[str] = []
    for names, number in (
        (limits, counted(len(limits), "limit")),
        (others, counted(len(others), "other check") if limits else counted(len(others), "check")),
    ):
        if names:
            said.append(Message("{checks} could not be tested.", checks=_named(number, names, with_names)))
    if returns:
        number = counted(len(returns), "statement")
        said.append(Message("{statements} could not be prepared.", statements=_named(number, returns, with_names)))
    if unreached(results):
        said.append(Message("For some requirements, the records gave nothing to test."))
    if any(paragraph.status in ("judgement", "not_covered") for paragraph in results.rulebook.coverage):
        said.append(Message("Matters of judgement, and requirements outside these tests, are listed in the annex."))
    return sentences(*said)


def _named(number: str, names: list[str], with_names: bool) -> str:
    if not with_names or len(names) > _MOST_NAMED:
        return number
    return Message("{number} ({names})", number=number, names=listed(joined(["“", name, "”"], "") for name in names))


def _quoted_title(check: Check) -> str:
    return joined(["“", title_of(check), "”"], "")
