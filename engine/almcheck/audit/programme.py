"""The audit programme: what almcheck did, and what is left for the auditor to do and sign.

Its first steps are those of any re-performance. The rest are the paragraphs of the rulebook's coverage list.
"""

from collections.abc import Iterator, Sequence

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.audit import ProgrammeStep
from almcheck.model.results.base import Check
from almcheck.model.results.basis import Paragraph
from almcheck.model.wording import counted
from almcheck.report.audit.working_papers import index
from almcheck.report.counts import Count, by_verdict
from almcheck.report.evidence import checks_named, unreached
from almcheck.report.labels import translatable

_GROUNDWORK = Message("The evidence on which the figures rest")
_PARTS = {
    "computed": Message("Re-performed from the lender's data"),
    "policy": Message("Tested against the Board's policy"),
    "judgement": Message("Left to the auditor's judgement"),
    "not_covered": Message("Not covered by almcheck"),
}
_CLOSING = Message("Closing the audit")


def programme_of(results: Results) -> list[ProgrammeStep]:
    return [*_groundwork(results), *_paragraphs(results), *_closing()]


def _groundwork(results: Results) -> Iterator[ProgrammeStep]:
    tables = [file for file in results.inputs if file.rows_read is not None]
    yield _step(
        "control-totals",
        Message("Agree each file's rows and total with the system that it came from. See that no book is left out."),
        index.FILES,
        Message("Counted and totalled {files}.", files=counted(len(tables), "file")) if tables else None,
    )
    tied_heads = len(results.ledger_tie_out)
    yield _step(
        "ledger",
        Message("Agree the trial balance with the books of account, and clear each difference from the registers."),
        index.TIE_OUT,
        Message("Set {heads} against the ledger.", heads=counted(tied_heads, "head")) if tied_heads else None,
    )
    yield _step(
        "heads",
        Message("See that each product and each ledger line stands under the right head."),
        index.TIE_OUT,
    )
    filed = len(results.reconciliations) + len(results.filed_worksheets)
    yield _step(
        "filed-copy",
        Message("Agree the copy of each return with what the supervisor acknowledged, and clear each difference."),
        index.RETURNS,
        Message("Examined {returns}.", returns=counted(filed, "filed return")) if filed else None,
    )
    yield _step(
        "stated-figures",
        Message("Agree the figures that the lender states, such as its capital and income, with its accounts."),
        index.LIMITS,
    )
    yield _step("vouching", Message("Vouch a sample of accounts to their documents."), index.SAMPLE)
    yield _step(
        "policy",
        Message("Read the Board's policy. Agree its limits and its approval with the minutes."),
        index.POLICY,
    )
    yield _step(
        "doubts",
        Message("Clear each doubt about the data, and weigh the reason for any that was accepted."),
        index.OTHER_CHECKS,
    )
    yield _step("assumptions", Message("Consider whether the assumptions suit this lender."), index.BASIS)


def _step(step_id: str, step: str, paper: index.Paper, done: str | None = None) -> ProgrammeStep:
    return ProgrammeStep(id=step_id, part=_GROUNDWORK, step=step, done=done, papers=[paper.number])


def _paragraphs(results: Results) -> Iterator[ProgrammeStep]:
    without_evidence = unreached(results)
    for status, part in _PARTS.items():
        paragraphs = [paragraph for paragraph in results.rulebook.coverage if paragraph.status == status]
        for number, paragraph in enumerate(paragraphs, 1):
            checks = _checks_of(paragraph, results)
            is_tested = status in ("computed", "policy") and paragraph not in without_evidence
            yield ProgrammeStep(
                id=f"{status}-{number}",
                part=part,
                step=translatable(paragraph.says),
                citation=paragraph.cite,
                done=_what_was_done(checks) if is_tested else None,
                checks=[check.id for check in checks],
                papers=sorted({index.paper_of(check).number for check in checks}),
            )


def _checks_of(paragraph: Paragraph, results: Results) -> list[Check]:
    """Those that its evidence names, and the limits on any worksheet that it names."""
    named = {check.id for key in paragraph.evidence for check in checks_named(results, key)}
    worksheets = {key.removeprefix("worksheets.") for key in paragraph.evidence}
    return [
        check for check in results.checks if check.id in named or (check.line or "").partition(".")[0] in worksheets
    ]


def _what_was_done(checks: Sequence[Check]) -> str:
    if not checks:
        return Message("Worked out, with no verdict.")
    verdicts = Count("other", "", by_verdict(checks)).verdicts
    return Message("{checks}: {verdicts}.", checks=counted(len(checks), "test"), verdicts=verdicts)


def _closing() -> Iterator[ProgrammeStep]:
    steps = {
        "follow-up": Message("Follow up the observations of the last audit."),
        "causes": Message("Find the cause of each observation, and rate it."),
        "responses": Message("Discuss the observations with management. Record each response, its owner and its date."),
        "opinion": Message("Form an opinion, and sign the report."),
    }
    for step_id, step in steps.items():
        yield ProgrammeStep(id=step_id, part=_CLOSING, step=step)
