"""Scope and period: what was examined, under which texts, what was done, and what the figures rest on."""

from collections.abc import Iterator
from itertools import zip_longest
from math import ceil

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.audit import AuditFile
from almcheck.model.results.basis import RuleUse
from almcheck.model.results.inputs import InputFile
from almcheck.model.wording import counted, grouped, long_date
from almcheck.report.audit.document import Block, Column, Grid, Heading, Paragraph, Row, kept_together, row
from almcheck.report.audit.parts import reliance, terms
from almcheck.report.audit.parts.carried import carried_mark
from almcheck.report.audit.parts.vouching import vouching
from almcheck.report.audit.parts.work_done import work_done
from almcheck.report.audit.working_papers import index
from almcheck.report.figures import Unit, unit_for
from almcheck.report.labels import label_of_key, translatable
from almcheck.report.prose import amount_in, in_unit, message_of, title_of

# By a file's role. Those that only tell almcheck how to read the others are no evidence, and are left out.
_RECORDS = {
    "positions": Message("Registers of assets and liabilities"),
    "exposures": Message("Registers of exposures"),
    "cash_flows": Message("Schedules of repayment"),
    "trial_balance": Message("Trial balance"),
    "filed": Message("Returns as filed"),
    "policy": Message("The Board's limits and assumptions"),
    "curves": Message("Market rates"),
    "projections": Message("Projections of new business"),
    "past_balances": Message("Past balances"),
    "past_loans": Message("Past registers of loans"),
    "past_deposits": Message("Past registers of deposits"),
}
_MOST_ASSUMED_RULES = 5


def scope(file: AuditFile) -> Iterator[Block]:
    results = file.results
    unit = unit_for(results)
    yield terms.section_heading(terms.SCOPE, new_page=True)
    yield Paragraph(_period(file))
    if file.engagement.scope:
        yield Paragraph(file.engagement.scope)
    yield from carried_mark(file.engagement.carried, "scope")
    yield from _texts(results)
    yield from _records(results)
    yield from work_done(results)
    yield from vouching(file.samples, unit)
    yield from _not_tested(results, unit)
    yield from _assumptions(results, unit)
    yield Heading(Message("Working papers"), 2)
    yield _working_papers()


def _working_papers() -> Grid:
    """In two halves, side by side."""
    entries = [(paper.reference, paper.title) for paper in index.PAPERS]
    half = ceil(len(entries) / 2)
    rows = [row(*left, *right) for left, right in zip_longest(entries[:half], entries[half:], fillvalue=("", ""))]
    return Grid(2 * [Column(Message("No."), 1), Column(Message("Working paper"), 4.5)], kept_together(rows))


def _period(file: AuditFile) -> str:
    last = long_date(file.results.as_of)
    if not file.engagement.period_from:
        return Message("The tests are of the position as at {day}, and of no other day.", day=last)
    return Message(
        "The audit covers {first} to {last}. The tests are of the position on the last day of that period.",
        first=long_date(file.engagement.period_from),
        last=last,
    )


def _texts(results: Results) -> Iterator[Block]:
    rulebook = results.rulebook
    yield Paragraph(
        Message(
            "The requirements are those of “{title}” ({source}). Any other text is named where it is cited.",
            title=translatable(rulebook.title),
            source=translatable(rulebook.source),
        )
    )
    for caveat in rulebook.caveats:
        yield Paragraph(translatable(caveat))
    for caution in reliance.cautions(results):
        yield Paragraph(caution, "warning")


def _records(results: Results) -> Iterator[Block]:
    rows = []
    for role, label in _RECORDS.items():
        if files := [file for file in results.inputs if file.role == role]:
            used = _count(files, [file.rows_used or 0 for file in files])
            left_out = _count(files, [group.rows for file in files for group in file.left_out])
            rows.append(row(label, str(len({file.file for file in files})), used, left_out))
    if results.policy_checklist and results.policy_checklist.document:
        rows.append(row(terms.POLICY, "1", None, None))
    if not rows:
        return
    yield Heading(Message("What was examined"), 2)
    yield Paragraph(
        Message(
            "The records were taken as the lender supplied them, and these tests cannot show that they are complete. "
            "{paper} has each file's control totals, and the reason for each row that was left out.",
            paper=index.FILES.reference,
        )
    )
    counts = [Message("Files"), Message("Rows used"), Message("Rows left out")]
    yield Grid(
        [Column(Message("Record"), 3), *(Column(title, 1, is_figure=True) for title in counts)], rows
    ).without_empty_columns()


def _count(files: list[InputFile], rows: list[int]) -> str | None:
    """None for what is not a table."""
    return grouped(sum(rows), 0) if any(file.rows_read is not None for file in files) else None


def _not_tested(results: Results, unit: Unit) -> Iterator[Block]:
    rows = [row(title_of(check), message_of(check, unit)) for check in reliance.not_evaluated(results)]
    for unprepared in results.unprepared:
        title: list[str | Paragraph] = [translatable(unprepared.title), Paragraph(unprepared.citation, tone="soft")]
        rows.append(row(title, Message("It was not prepared, so nothing in it was tested.")))
    statuses = [paragraph.status for paragraph in results.rulebook.coverage]
    yield Heading(Message("What was not tested"), 2)
    yield Paragraph(
        Message(
            "The annex lists what no calculation here speaks for: {judged} left to the auditor's judgement, and "
            "{uncovered} outside these tests. They are steps of the audit programme ({paper}).",
            judged=counted(statuses.count("judgement"), "matter"),
            uncovered=counted(statuses.count("not_covered"), "matter"),
            paper=index.PROGRAMME.reference,
        )
    )
    if rows:
        yield Grid([Column(Message("Could not be tested"), 2), Column(Message("Reason"), 3)], rows)


def _assumptions(results: Results, unit: Unit) -> Iterator[Block]:
    lenders = [assumption for assumption in results.assumptions if assumption.origin != "rulebook"]
    assumed = [rule for rule in results.rules if rule.basis == "assumption" and rule.amount]
    if not lenders and not assumed:
        return
    yield Heading(Message("Assumptions that matter"), 2)
    if lenders:
        yield Paragraph(Message("The figures rest on these assumptions of the lender's own."))
        for says in dict.fromkeys(translatable(assumption.says) for assumption in lenders):
            yield Paragraph(in_unit(says, unit), "bullet")
    if assumed:
        yield Paragraph(
            Message("Where the text is silent, a treatment was assumed. These bear on the largest amounts.")
        )
        columns = [
            Column(Message("Treatment assumed"), 6),
            Column(Message("Used for"), 2),
            Column(Message("Amount"), 2.2, is_figure=True),
        ]
        largest = sorted(assumed, key=lambda rule: -abs(rule.amount))[:_MOST_ASSUMED_RULES]
        yield Grid(columns, [_assumed(rule, unit) for rule in largest])
    yield Paragraph(Message("{paper} has every rule and assumption that was used.", paper=index.BASIS.reference))


def _assumed(rule: RuleUse, unit: Unit) -> Row:
    return row(translatable(rule.says), label_of_key(rule.statement), amount_in(unit, abs(rule.amount)))
