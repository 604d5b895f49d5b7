"""The sections on what the figures rest on: the rules applied, the assumptions, and what was not tested."""

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.basis import RuleUse
from almcheck.model.wording import listed
from almcheck.report.evidence import unreached
from almcheck.report.figures import rule_numbers
from almcheck.report.labels import label_of_key, translatable
from almcheck.report.origins import Held, Origin, same_as
from almcheck.report.table import Cell, Column, Row, Section, Table, Value

# In the order in which they are listed.
_ORIGINS = {
    "settings": Message("From settings"),
    "policy": Message("From the lender's policy"),
    "rulebook": Message("Conventions of the rulebook"),
}
_UNTESTED = {"judgement": Message("Left to the auditor's judgement"), "not_covered": Message("Not covered")}


def sections(results: Results) -> list[Section]:
    built = (rules_applied(results), assumptions_made(results), _coverage(results))
    return [section for section in built if section.tables[0].rows]


def remarks(rule: RuleUse) -> str:
    """Whatever sets a rule apart from the plain text of its source."""
    said: list[str] = []
    if rule.basis == "assumption":
        said.append(Message("Assumption: {reason}", reason=translatable(rule.because or "")))
    if rule.note:
        said.append(translatable(rule.note))
    if rule.overridden_heads:
        said.append(Message("The lender's policy overrides this for {heads}.", heads=listed(rule.overridden_heads)))
    return sentences(*said)


def rules_applied(results: Results) -> Section:
    numbers = rule_numbers(results)
    rows = []
    for statement in dict.fromkeys(rule.statement for rule in results.rules):
        rows.append(Row([label_of_key(statement)], "heading"))
        for rule in results.rules:
            if rule.statement == statement:
                treatment = Cell(translatable(rule.says), note=remarks(rule))
                number = f"R{numbers[rule.id]}"
                cells: list[Value | Cell] = [number, rule.id, treatment, rule.citation, rule.rows, rule.amount]
                rows.append(Row(cells, origins=[None] * 4 + _origins(rule, number)))
    columns = [
        Column(Message("No."), "code", 0.45),
        Column(Message("Rule"), "code", 2.2, holds_ids=True),
        Column(Message("Treatment"), width=7.2, is_prose=True),
        Column(Message("Source"), width=4.5, is_prose=True),
        Column(Message("Rows"), "count", 0.8),
        Column(Message("Amount"), "money"),
    ]
    says = Message("Each rule that governed at least one row, with the rows and the amount that it governed.")
    table = Table(columns, rows, longest=len(rows))
    return Section("rules", Message("Rules applied"), paragraphs=[says], tables=[table], sheet="Rules")


def _origins(rule: RuleUse, number: str) -> list[Origin | None]:
    """Its count of rows and its amount lead to the same accounts."""
    title = Message("The accounts under rule {number}", number=number)
    origin = Origin([translatable(rule.says)], accounts=Held(rule=rule.id), address=f"rule.{rule.id}", title=title)
    return [same_as(f"rule.{rule.id}"), origin]


def assumptions_made(results: Results) -> Section:
    rows = []
    for origin, heading in _ORIGINS.items():
        if assumptions := [assumption for assumption in results.assumptions if assumption.origin == origin]:
            rows.append(Row([heading], "heading"))
            for assumption in assumptions:
                because = assumption.because and translatable(assumption.because)
                rows.append(Row([translatable(assumption.says), because, assumption.citation]))
    columns = [
        Column(Message("Assumption"), width=6.6, is_prose=True),
        Column(Message("Reason"), width=4, is_prose=True),
        Column(Message("Source"), width=2.4, is_prose=True),
    ]
    says = Message("Where the source is silent, or leaves the choice to the lender, this run assumed the following.")
    table = Table(columns, rows, longest=len(rows))
    return Section("assumptions", Message("Assumptions"), paragraphs=[says], tables=[table])


def _coverage(results: Results) -> Section:
    groups = {Message("Nothing in these files to test"): unreached(results)}
    for status, heading in _UNTESTED.items():
        groups[heading] = [paragraph for paragraph in results.rulebook.coverage if paragraph.status == status]
    rows = []
    for heading, paragraphs in groups.items():
        if paragraphs:
            rows.append(Row([heading], "heading"))
            rows += [Row([paragraph.cite, translatable(paragraph.says)]) for paragraph in paragraphs]
    columns = [Column(Message("Paragraph"), width=2.5), Column(Message("What it asks"), width=10, is_prose=True)]
    says = Message("No verdict in this report speaks for these matters in the source.")
    table = Table(columns, rows, longest=len(rows))
    return Section("not-tested", Message("What was not tested"), paragraphs=[says], tables=[table], sheet="Not tested")
