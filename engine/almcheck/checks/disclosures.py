"""Whether the files allow the disclosures that the balance sheet must make, and agree with themselves."""

from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.ranges import Figure, exactly, greater, verdict
from almcheck.measures.worksheets.describing import written
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.messages import lower_first
from almcheck.model.notation.words import key
from almcheck.model.results.base import Check
from almcheck.rulebook.worksheets import LineDefinition

_NO_LIMIT = "This is a disclosure, and no limit on it is tested."


def is_only_a_disclosure(context: RunContext, labels: Sequence[str]) -> bool:
    """Whether the rows of a filed table are the few items of the notes to the accounts, with or without totals."""
    table, names = context.rulebook.disclosed_table, [key(label) for label in labels]
    if not table or any(key(word) in name for word in table.never for name in names):
        return False
    return sum(any(key(word) in name for name in names) for word in table.rows) * 2 >= len(table.rows)


def not_testable(context: RunContext, check: Check, file: str) -> Check:
    """A limit on mismatches, where `file` is such a table."""
    table = context.rulebook.disclosed_table
    assert table is not None
    question = Question(check.id, check.title, check.citation, check.bucket)
    message = f"{file} is the table of the notes to the accounts ({context.rulebook.citation(table)}). {table.says}"
    missing = ["positions or the whole liquidity statement"]
    return question.answer("not_evaluated", message, missing=missing, limit=check.limit, unit=check.unit)


def disclosure_check(context: RunContext, sheet: Filled) -> Check:
    """Its figure is the last total of the worksheet, or else its last line."""
    own = sheet.sheet
    question = Question(str(own.disclosure), f"Disclosure: {lower_first(own.title)}", context.rulebook.citation(own))
    line = next((one for one in reversed(own.lines) if one.total), own.lines[-1])
    if sheet[line.id].value is None:
        check = question.unanswered(list(sheet[line.id].missing))
        check.message += f" Or state it as company.{line.stated}." if line.stated else ""
        return check
    differences = [
        f" company.{one.stated} is {written(stated, one.kind)}, against {written(sheet[one.id], one.kind)}."
        for one in own.lines
        if one.stated and (stated := sheet.stated(one).figure).value is not None
        if verdict(_rounding(context, one) - greater(sheet[one.id] - stated, stated - sheet[one.id])) == "breach"
    ]
    message = f"{line.label}: {written(sheet[line.id], line.kind, exact=False)}"
    message += ", as the company states it." if sheet.as_stated else "."
    for one in own.lines[own.lines.index(line) + 1 :]:
        shown = sheet[one.id].value and not sheet.as_stated
        message += f" {one.label}: {written(sheet[one.id], one.kind, exact=False)}." if shown else ""
    return question.answer("flag" if differences else "pass", message + ("".join(differences) or f" {_NO_LIMIT}"))


def _rounding(context: RunContext, line: LineDefinition) -> Figure:
    """Half the last digit of a stated ratio. Money must agree to the paisa."""
    stated = context.settings.figure(f"company.{line.stated}") or Decimal(0)
    return exactly(Fraction(1, 200) if line.kind == "money" else Fraction(10) ** int(stated.as_tuple().exponent) / 2)
