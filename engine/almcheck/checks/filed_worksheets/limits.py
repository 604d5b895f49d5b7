"""Tests a worksheet's limits on a filed table, without trusting what the table's own lines contradict.

A table that prints an LCR of 105% does not pass if its lines give 95%. `review` calls this.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from almcheck.checks.board import board_citation
from almcheck.checks.filed.without_positions import A_RETURN_THAT_ADDS_UP
from almcheck.checks.filed_worksheets.printed import PrintedFigures
from almcheck.checks.filed_worksheets.recast import Recast
from almcheck.checks.line_limits import BOARDS, limit_check
from almcheck.checks.verdicts import Question
from almcheck.checks.worksheets import binding_limits, board_limits
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import Check
from almcheck.rulebook.worksheets import Limit


@dataclass(frozen=True)
class _Test:
    """A limit, moved to the line that the table prints for it. `on` tests it on one filling of the worksheet."""

    limit: Limit
    question: Question
    on: Callable[[Filled], Check]


def table_limits(context: RunContext, figures: Figures, printed: PrintedFigures, recast: Recast) -> Iterator[Check]:
    for test in _tests(context, figures, printed):
        if printed.is_understood:
            check = _on_totals_and_lines(test, printed, recast)
        else:
            check = _on_totals_alone(test, printed, recast)
        if check.status == "pass" and printed.filed.averaged:
            caution = Message("This is the period’s average, and does not show that it held on each day.")
            check.message = sentences(check.message, caution)
        # That would point to the worksheet of the book, and not to the table.
        check.line = None
        yield check


def beside_the_books(check: Check, file: str) -> Check:
    """The check under an id of its own, so that the book's verdict does not hide a breach that the table admits."""
    title = Message("{title}, as filed", title=check.title)
    message = Message("In {file}: {finding}", file=file, finding=check.message)
    return check.model_copy(update={"id": f"filed.{check.id}", "title": title, "message": message})


def _tests(context: RunContext, figures: Figures, printed: PrintedFigures) -> Iterator[_Test]:
    sheet = printed.filed.sheet
    for limit, question, unsettled in binding_limits(context, figures, sheet):
        # No form prints a working.
        if not sheet.line[limit.line].working:
            moved = _on_its_printed_line(limit, printed)
            yield _Test(moved, question, partial(limit_check, limit=moved, question=question, unsettled=unsettled))
    for key, limit, its_sheet, _ in board_limits(context):
        if its_sheet and its_sheet.id == sheet.id:
            question = Question(limit.id, limit.title, board_citation(context, key.partition(".")[0]))
            moved = _on_its_printed_line(limit, printed)
            yield _Test(moved, question, partial(limit_check, limit=moved, question=question, whose=BOARDS))


def _on_its_printed_line(limit: Limit, printed: PrintedFigures) -> Limit:
    """A public table has its own line for the ratio, which restates the return's."""
    line_id = next((line.id for line in printed.filed.form if line.restates == limit.line), limit.line)
    return limit.model_copy(update={"line": line_id})


def _on_totals_and_lines(test: _Test, printed: PrintedFigures, recast: Recast) -> Check:
    """For a table whose every row was understood."""
    file = printed.filed.file
    fails_as = test.limit.fails_as
    is_derived = printed.is_derived(printed.filed.sheet.line[test.limit.line])
    as_printed = test.on(printed.filled(printed.exact))
    from_lines = test.on(printed.from_the_bottom(printed.exact))
    corrected = test.on(printed.from_the_bottom(printed.exact | recast.nearest_allowed))
    readings = [from_lines, corrected]
    if not is_derived:
        # What else is printed may bound the line, though it does not give it.
        readings.append(test.on(printed.filled(printed.exact, without=test.limit.line)))
    strictest = next((reading for reading in readings if reading.status == fails_as), from_lines)

    verdicts_disagree = {strictest.status, as_printed.status} == {"pass", fails_as}
    # A table that adds up, and passes only because its ratio is rounded, simply fails.
    if verdicts_disagree and (recast.miscasts or strictest.status == "pass"):
        return _contradiction(test.question, file, as_printed, strictest)

    check = as_printed if strictest.status == "not_evaluated" else strictest
    wrong_lines = [line for line in printed.filed.form if line.id in recast.nearest_allowed]
    wrong_at_the_bottom = any(not printed.is_derived(line) for line in wrong_lines)
    correction_is_lost = wrong_at_the_bottom and corrected.value == from_lines.value
    cannot_be_reworked = bool(recast.miscasts) and not is_derived
    if check.status == "pass" and (correction_is_lost or cannot_be_reworked):
        message = Message("{file} does not add up, and prints too little to work this figure out again.", file=file)
        return test.question.unanswered([A_RETURN_THAT_ADDS_UP], message=message)
    return check


def _contradiction(question: Question, file: str, as_printed: Check, from_lines: Check) -> Check:
    message = Message(
        "{file} contradicts itself. As printed: {as_printed} From its lines: {from_lines}",
        file=file,
        as_printed=as_printed.message,
        from_lines=from_lines.message,
    )
    check = question.unanswered([A_RETURN_THAT_ADDS_UP], message=message)
    return check.model_copy(update={"limit": from_lines.limit, "unit": from_lines.unit, "working": from_lines.working})


def _on_totals_alone(test: _Test, printed: PrintedFigures, recast: Recast) -> Check:
    """Any total may hold a row that was not understood, so none is worked out again from the rows that were."""
    line_id = test.limit.line
    as_printed = test.on(printed.filled(printed.exact))
    from_totals = test.on(printed.filled(printed.exact, without=line_id))
    # Unless the totals give the printed figure, such a row may come between them and it.
    totals_give_it = line_id not in recast.nearest_allowed and from_totals.value is not None
    check = from_totals if totals_give_it else as_printed
    contradicted = {as_printed.status, from_totals.status} == {"pass", "breach"} and not totals_give_it
    if line_id not in printed.exact or contradicted or (check.status == "pass" and recast.miscasts):
        message = Message(
            "{file} has rows that match no line of the form, and this figure may turn on them.", file=printed.filed.file
        )
        return test.question.unanswered([f"filed.{printed.filed.sheet.id}.values"], message=message)
    return check
