"""Tests the disclosures that go with the balance sheet: whether each can be worked out, and agrees with what is stated.

It also recognises the maturity table of the notes to the accounts, which a user may give in place of a full return.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.verdicts import Question
from almcheck.ladder.run_context import RunContext
from almcheck.measures.missing import POSITIONS, as_setting
from almcheck.measures.ranges import Figure, exactly, greater, verdict
from almcheck.measures.worksheets.describing import written
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.messages import Message, RulebookWords, lower_first, sentences
from almcheck.model.notation.words import key
from almcheck.model.results.base import Check
from almcheck.rulebook.worksheets import LineDefinition

_NO_LIMIT = Message("This is a disclosure, and no limit on it is tested.")
_HALF_A_PAISA = Fraction(1, 200)


def is_only_a_disclosure(context: RunContext, labels: Sequence[str]) -> bool:
    """Whether a filed table, by its rows' labels, is the one in the notes to the accounts.

    It is if it has at least half of that table's items, and none that only a full return has.
    """
    table = context.rulebook.disclosed_table
    if not table:
        return False
    names = [key(label) for label in labels]

    def has_row(word: str) -> bool:
        return any(key(word) in name for name in names)

    return not any(map(has_row, table.never)) and 2 * sum(map(has_row, table.rows)) >= len(table.rows)


def not_testable(context: RunContext, check: Check, file: str) -> Check:
    """Takes the verdict from a limit on mismatches, because `file` is only the table of the notes to the accounts."""
    table = context.rulebook.disclosed_table
    assert table is not None
    question = Question(check.id, check.title, check.citation, check.bucket)
    reason = Message(
        "{file} is the table of the notes to the accounts ({citation}).",
        file=file,
        citation=context.rulebook.citation(table),
    )
    missing = [Message("{positions} or the whole liquidity statement", positions=as_setting(POSITIONS))]
    message = sentences(reason, RulebookWords(table.says))
    return question.answer("not_evaluated", message, missing=missing, limit=check.limit, unit=check.unit)


def disclosure_check(context: RunContext, sheet: Filled) -> Check:
    """The disclosed figure is the last total of the worksheet, or else its last line."""
    definition = sheet.sheet
    title = Message("Disclosure: {title}", title=lower_first(RulebookWords(definition.title)))
    question = Question(str(definition.disclosure), title, context.rulebook.citation(definition))
    disclosed = next((line for line in reversed(definition.lines) if line.total), definition.lines[-1])
    if sheet[disclosed.id].value is None:
        check = question.unanswered(list(sheet[disclosed.id].missing))
        if disclosed.stated:
            hint = Message("Or state it as {setting}.", setting=as_setting(f"company.{disclosed.stated}"))
            check.message = sentences(check.message, hint)
        return check
    figures = list(_figures_in_words(sheet, disclosed))
    if differences := list(_differences_from_stated(context, sheet)):
        return question.answer("flag", sentences(*figures, *differences))
    return question.answer("pass", sentences(*figures, _NO_LIMIT), nothing_to_test=not _has_a_figure_to_compare(sheet))


def _figures_in_words(sheet: Filled, disclosed: LineDefinition) -> Iterator[Message]:
    """The disclosed line and, if it was worked out from the book, each later line that is not nil."""

    def values(line: LineDefinition) -> dict[str, str]:
        return {"label": RulebookWords(line.label), "figure": written(sheet[line.id], line.kind, exact=False)}

    if sheet.as_stated:
        yield Message("{label}: {figure}, as the company states it.", **values(disclosed))
        return
    lines = sheet.sheet.lines
    later = [line for line in lines[lines.index(disclosed) + 1 :] if sheet[line.id].value]
    for line in (disclosed, *later):
        yield Message("{label}: {figure}.", **values(line))


def _has_a_figure_to_compare(sheet: Filled) -> bool:
    """Whether the company states a figure that was also worked out from the book."""
    stated = (sheet.stated(line).figure.value for line in sheet.sheet.lines if line.stated)
    return not sheet.as_stated and any(figure is not None for figure in stated)


def _differences_from_stated(context: RunContext, sheet: Filled) -> Iterator[Message]:
    for line in sheet.sheet.lines:
        if not line.stated:
            continue
        stated = sheet.stated(line).figure
        if stated.value is None:
            continue
        worked_out = sheet[line.id]
        difference = greater(worked_out - stated, stated - worked_out)
        if verdict(_rounding(context, line) - difference) == "breach":
            yield Message(
                "{setting} is {stated}, against {worked_out}.",
                setting=as_setting(f"company.{line.stated}"),
                stated=written(stated, line.kind),
                worked_out=written(worked_out, line.kind),
            )


def _rounding(context: RunContext, line: LineDefinition) -> Figure:
    """How far rounding could put a stated figure out: half a paisa for money, and otherwise half its last digit."""
    if line.kind == "money":
        return exactly(_HALF_A_PAISA)
    stated = context.settings.figure(f"company.{line.stated}") or Decimal(0)
    return exactly(Fraction(10) ** int(stated.as_tuple().exponent) / 2)
