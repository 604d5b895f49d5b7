"""Tests a worksheet's limits on a filed table, without trusting what the table's own lines contradict."""

from collections.abc import Callable, Iterator
from functools import partial

from almcheck.checks.board import board_citation
from almcheck.checks.filed_worksheets.recast import Recast
from almcheck.checks.verdicts import Question
from almcheck.checks.worksheets import binding_limits, board_limits, limit_check
from almcheck.ladder.run_context import RunContext
from almcheck.measures.figures import Figures
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.results.base import Check
from almcheck.rulebook.worksheets import Limit

_AN_AVERAGE = " This is the period’s average, and does not show that it held on each day."


def as_filed(check: Check, file: str) -> Check:
    """The book has a verdict of its own, which must not hide a breach that the table admits."""
    title, message = f"{check.title}, as filed", f"In {file}: {check.message}"
    return check.model_copy(update={"id": f"filed.{check.id}", "title": title, "message": message})


def table_limits(
    context: RunContext, figures: Figures, recast: Recast, file: str, *, understood: bool
) -> Iterator[Check]:
    sheet, on_the_table = recast.whole.sheet, partial(_on_the_table, recast, file, understood)
    for limit, question, unsettled in binding_limits(context, figures, sheet):
        # No form prints a working.
        if not sheet.line[limit.line].working:
            yield on_the_table(limit, question, "the", unsettled)
    for key, limit, own, _ in board_limits(context):
        if own and own.id == sheet.id:
            question = Question(limit.id, limit.title, board_citation(context, key.partition(".")[0]))
            yield on_the_table(limit, question, "the Board’s", [])


def _on_the_table(
    recast: Recast, file: str, understood: bool, limit: Limit, question: Question, whose: str, lacks: list[str]
) -> Check:
    name = next((one.id for one in recast.form if one.restates == limit.line), limit.line)
    limit, is_derived = limit.model_copy(update={"line": name}), recast.is_derived(recast.whole.sheet.line[name])
    test = partial(limit_check, limit=limit, question=question, whose=whose, unsettled=lacks)
    if not understood:
        return _on_printed_totals(recast, file, name, question, test)
    printed, worked = test(recast.filled(recast.exact)), test(recast.from_the_bottom(recast.exact))
    corrected = test(recast.from_the_bottom(recast.exact | recast.nearest_allowed))
    # What is printed may bound the line without giving it.
    bounded = worked if is_derived else test(recast.filled(recast.exact, name))
    # A wrong figure that the table prints too little to carry through to the line.
    at_the_bottom = any(not recast.is_derived(one) for one in recast.form if one.id in recast.nearest_allowed)
    lost = (at_the_bottom and corrected.value == worked.value) or (bool(recast.miscasts) and not is_derived)
    worked = next((one for one in (worked, corrected, bounded) if one.status == limit.fails_as), worked)
    check = worked if worked.status != "not_evaluated" else printed
    if {worked.status, printed.status} == {"pass", limit.fails_as} and (recast.miscasts or worked.status == "pass"):
        check = question.unanswered(["a return that adds up"])
        check.message = f"{file} contradicts itself. As printed: {printed.message} From its lines: {worked.message}"
        check.limit, check.unit, check.working = worked.limit, worked.unit, worked.working
    elif check.status == "pass" and lost:
        check = question.unanswered(["a return that adds up"])
        check.message = f"{file} does not add up, and prints too little to work this figure out again."
    elif check.status == "pass" and recast.averaged:
        check.message += _AN_AVERAGE
    check.line = None
    return check


def _on_printed_totals(
    recast: Recast, file: str, name: str, question: Question, test: Callable[[Filled], Check]
) -> Check:
    """Any total may hold a row that was not understood, so none is worked out again from the rows that were."""
    printed, from_totals = test(recast.filled(recast.exact)), test(recast.filled(recast.exact, name))
    # Unless the totals give the printed figure, such a row may come between them.
    totals_give_it = name not in recast.nearest_allowed and from_totals.value is not None
    check = from_totals if totals_give_it else printed
    contradicted = {printed.status, from_totals.status} >= {"pass", "breach"} and not totals_give_it
    if name not in recast.exact or contradicted or (check.status == "pass" and recast.miscasts):
        check = question.unanswered([f"filed.{recast.whole.sheet.id}.values"])
        check.message = f"{file} has rows that match no line of the form, and this figure may turn on them."
    elif check.status == "pass" and recast.averaged:
        check.message += _AN_AVERAGE
    check.line = None
    return check
