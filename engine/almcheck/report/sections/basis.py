"""What the figures rest on: the rules applied, the assumptions, and what was not tested."""

from itertools import groupby

from almcheck.model.results import Results
from almcheck.model.results.basis import RuleUse
from almcheck.model.wording import listed
from almcheck.report.evidence import unreached
from almcheck.report.figures import rule_numbers
from almcheck.report.table import Cell, Column, Row, Section, Table

_ORIGINS = {
    "rulebook": "Conventions of the rulebook",
    "policy": "From the lender's policy",
    "settings": "From settings",
}
_UNREACHED = "Nothing in these files to test"
_UNTESTED = {"judgement": "Left to the auditor's judgement", "not_covered": "Not covered"}


def sections(results: Results) -> list[Section]:
    built = (_rules(results), _assumptions(results), _coverage(results))
    return [section for section in built if section.tables[0].rows]


def remarks(rule: RuleUse) -> str:
    """Whatever sets a rule apart from the plain text of its source."""
    said = [f"Assumption: {rule.because}" if rule.basis == "assumption" else None, rule.note]
    if rule.overridden_heads:
        said.append(f"The lender's policy overrides this for {listed(rule.overridden_heads)}.")
    return " ".join(filter(None, said))


def _rules(results: Results) -> Section:
    numbers = rule_numbers(results)
    rows = []
    for statement in dict.fromkeys(rule.statement for rule in results.rules):
        rows.append(Row([statement.replace("_", " ").capitalize()], "heading"))
        rows += [
            Row(
                [
                    f"R{numbers[one.id]}",
                    one.id,
                    Cell(one.says, note=remarks(one)),
                    one.citation,
                    one.rows,
                    one.amount,
                ]
            )
            for one in results.rules
            if one.statement == statement
        ]
    columns = [
        Column("No.", "code", 0.45),
        Column("Rule", "code", 2.2),
        Column("Treatment", width=7.2),
        Column("Source", width=4.5),
        Column("Rows", "count", 0.8),
        Column("Amount", "money"),
    ]
    says = "Each rule that governed at least one row, with the rows and the amount that it governed."
    return Section("rules", "Rules applied", None, [says], [Table(columns, rows, longest=len(rows))], "Rules")


def _assumptions(results: Results) -> Section:
    rows = []
    ordered = sorted(results.assumptions, key=lambda one: list(_ORIGINS).index(one.origin), reverse=True)
    for origin, group in groupby(ordered, key=lambda one: one.origin):
        rows.append(Row([_ORIGINS[origin]], "heading"))
        rows += [Row([one.says, one.because, one.citation]) for one in group]
    columns = [Column("Assumption", width=6.6), Column("Reason", width=4), Column("Source", width=2.4)]
    says = "Where the source is silent, or leaves the choice to the lender, this run assumed the following."
    return Section("assumptions", "Assumptions", None, [says], [Table(columns, rows, longest=len(rows))])


def _coverage(results: Results) -> Section:
    groups = {_UNREACHED: unreached(results)}
    for status, heading in _UNTESTED.items():
        groups[heading] = [one for one in results.rulebook.coverage if one.status == status]
    rows = []
    for heading, found in groups.items():
        if found:
            rows += [Row([heading], "heading"), *(Row([one.cite, one.says]) for one in found)]
    table = Table([Column("Paragraph", width=2.5), Column("What it asks", width=10)], rows, longest=len(rows))
    says = "No verdict in this report speaks for these matters in the source."
    return Section("not-tested", "What was not tested", None, [says], [table], "Not tested")
