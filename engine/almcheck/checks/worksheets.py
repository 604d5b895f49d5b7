"""Finds the limits on the lines of the worksheets, the regulator's and the Board's, and has each one tested.

The Board's limits in the policy are first put in the form of a rulebook's, so that `line_limits` tests both alike.
"""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from almcheck.checks.board import board_citation
from almcheck.checks.line_limits import BOARDS, REGULATORS
from almcheck.checks.line_limits import limit_check as limit_check
from almcheck.checks.unheld import limits_nothing
from almcheck.checks.verdicts import Question
from almcheck.intake.source import RUPEES_IN
from almcheck.ladder.run_context import RunContext
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.measures.worksheets.describing import accounts, rules_behind
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.format_words import LCR, STOCK_RATIOS
from almcheck.model.formula import names, parsed
from almcheck.model.messages import Message, RulebookWords, Setting, lower_first, sentences
from almcheck.model.results.base import Account, Check
from almcheck.model.results.returns import Applicability
from almcheck.rulebook.forms import LIQUIDITY
from almcheck.rulebook.worksheet_references import formulas
from almcheck.rulebook.worksheets import DatedValue, Limit, Worksheet

# A minimum that is exceeded this many times over may have been written in lakh or crore.
_SUSPICIOUS_MULTIPLE = 10_000
# The measures that change when rows are slotted differently.
_MEASURES_OF_STATEMENTS = {"duration_gap", "earnings_at_risk", "balance_sheet", "irrbb"}


class BoardLimit(NamedTuple):
    # Its place under `limits` in the policy.
    key: str
    limit: Limit
    # None if the rulebook has no worksheet with such a line. `lacks` then says what would test the limit.
    sheet: Worksheet | None
    lacks: str


def worksheet_checks(
    context: RunContext, figures: Figures, *, again: bool = False, liquidity_alone: bool = False
) -> Iterator[Check]:
    """A regulator's limit that does not bind this company has no check. The Board's are tested all the same."""
    filler = Filler(context, figures)
    wanted = [sheet for sheet in filler.worksheets if not again or _follows_statements(sheet)]
    if liquidity_alone:
        wanted = [sheet for sheet in wanted if _reads_liquidity(context, sheet)]
    sheets = {sheet.id: filler.fill(sheet) for sheet in wanted}
    for filled in sheets.values():
        for limit, question, unsettled in binding_limits(context, figures, filled.sheet):
            yield _tested(context, figures, filled, limit, question, REGULATORS, unsettled)
    for key, limit, sheet, lacks in board_limits(context):
        question = Question(limit.id, limit.title, board_citation(context, key.partition(".")[0]))
        if sheet and sheet.id in sheets:
            yield _tested(context, figures, sheets[sheet.id], limit, question, BOARDS)
        elif not again:
            bound = (limit.at_most or limit.at_least or [])[0].value
            yield question.unanswered([_needed_to_fill(context, sheet) if sheet else lacks], Decimal(bound))


def _needed_to_fill(context: RunContext, sheet: Worksheet) -> str:
    if sheet in context.worksheets:
        return Message("rows of {head}", head=sheet.only_with)
    return Setting("prepare", f"prepare: [{sheet.prepared_as}]")


def _reads_liquidity(context: RunContext, sheet: Worksheet) -> bool:
    views = (context.ladders.get(line.view) for line in sheet.lines if line.view)
    return any(ladder is None or ladder.form.id == LIQUIDITY for ladder in views)


def _follows_statements(sheet: Worksheet) -> bool:
    """Whether slotting the same rows differently could change the worksheet."""
    if any(line.view for line in sheet.lines):
        return True
    texts = (text for entry in (*sheet.lines, *sheet.limits) for _, text in formulas(entry))
    return any(name.partition(".")[0] in _MEASURES_OF_STATEMENTS for text in texts for name in names(parsed(text)))


def binding_limits(
    context: RunContext, figures: Figures, sheet: Worksheet
) -> Iterator[tuple[Limit, Question, list[str]]]:
    """A worksheet's limits that bind this company, or may. Each comes with the facts that would settle that."""
    for limit in sheet.limits:
        binds = binding(context, figures, sheet, limit)
        if binds.applies is not False:
            citation = context.rulebook.citation(sheet.citing(limit))
            yield limit, Question(limit.id, RulebookWords(limit.title), citation), binds.missing


def binding(context: RunContext, figures: Figures, sheet: Worksheet, limit: Limit) -> Applicability:
    """A limit binds if both its worksheet and the limit itself apply. Gives the one of the two that decides."""
    of_sheet = applicability(context, figures, sheet)
    if of_sheet.applies is False or not limit.applies_to:
        return of_sheet
    of_limit = applicability(context, figures, limit)
    return of_limit if of_sheet.applies or of_limit.applies is False else of_sheet


def board_limits(context: RunContext) -> Iterator[BoardLimit]:
    """Each of the policy's limits that is on a line of a worksheet."""
    limits = context.policy.limits
    sheets = {sheet.id: sheet for sheet in context.rulebook.worksheets}
    if limits.lcr:
        sheet = sheets.get(LCR)
        line = next((limit.line for limit in sheet.limits if limit.id == LCR), None) if sheet else None
        floor = _as_limit("board.lcr", sheet, line or "liquidity_coverage", least=limits.lcr.min_pct)
        yield BoardLimit(LCR, floor, sheet if line else None, Message("a rulebook that has a liquidity coverage ratio"))
    for ratio, most in limits.stock_ratios.items():
        sheet = sheets.get(STOCK_RATIOS)
        ceiling = _as_limit(f"board.stock_ratio.{ratio}", sheet, ratio.replace("-", "_"), most=most)
        yield BoardLimit(f"{STOCK_RATIOS}.{ratio}", ceiling, sheet, Message("a rulebook that has this ratio"))
    for name, bounds in limits.lines.items():
        sheet_id, _, line = name.partition(".")
        limit = _as_limit(f"board.{name}", sheets[sheet_id], line, least=bounds.at_least, most=bounds.at_most)
        yield BoardLimit(f"lines.{name}", limit, sheets[sheet_id], "")


def _as_limit(
    check_id: str, sheet: Worksheet | None, line: str, least: Decimal | None = None, most: Decimal | None = None
) -> Limit:
    """A Board limit as a rulebook would write it. It takes its other terms from the regulator's on the same line."""
    label = RulebookWords(sheet.line[line].label) if sheet and line in sheet.line else line.replace("_", " ")
    if least is None:
        title = Message("Board limit on {figure}", figure=lower_first(label))
    else:
        title = Message("Board floor under {figure}", figure=lower_first(label))
    terms: dict[str, Any] = {
        "id": check_id,
        "title": title,
        "line": line,
        "at_least": _on_every_date(least),
        "at_most": _on_every_date(most),
    }
    regulators = next((limit for limit in sheet.limits if limit.line == line), None) if sheet else None
    if regulators:
        return regulators.model_copy(update=terms | {"fails_as": "breach"})
    return Limit.model_construct(None, **terms)


def _on_every_date(value: Decimal | None) -> list[DatedValue] | None:
    return None if value is None else [DatedValue(value=format(value, "f"))]


def _tested(
    context: RunContext,
    figures: Figures,
    sheet: Filled,
    limit: Limit,
    question: Question,
    whose: str,
    unsettled: Sequence[str] = (),
) -> Check:
    listing = _accounts_to_name(figures, sheet, limit)
    check = limit_check(sheet, limit, question, whose, unsettled, listing)
    if check.status == "pass" and limits_nothing(sheet, limit, figures.tally):
        check.nothing_to_test = True
    unit = context.settings.unit
    if limit.at_least and _passes_by_its_unit(check, RUPEES_IN[unit]):
        warning = Message(
            "A limit is in rupees, and this one looks to be in {unit}, in which it would fail.", unit=unit
        )
        missing = Message("the limit {limit} in rupees", limit=limit.id)
        check = question.unanswered([missing], message=sentences(check.message, warning))
    check.rules = rules_behind(context, figures, sheet.sheet)
    return check


def _accounts_to_name(figures: Figures, sheet: Filled, limit: Limit) -> list[Account]:
    """For a ceiling on the highest figure of any row, the rows above it. Otherwise those of the line `accounts_of`."""
    highest = figures.tally.highest_rows.get(f"{sheet.sheet.id}.{limit.line}")
    if limit.at_most and highest:
        return [account for figure, account in highest if figure > float(sheet.dated(limit.at_most).low)]
    return accounts(figures.tally, sheet.sheet, limit.accounts_of) if limit.accounts_of else []


def _passes_by_its_unit(check: Check, rupees_in_unit: int) -> bool:
    """Whether a minimum in rupees passes by very far, but would fail if it was meant in the unit of alm.yaml."""
    if check.status != "pass" or check.unit != "rupees" or not check.limit:
        return False
    minimum = float(check.limit)
    return _SUSPICIOUS_MULTIPLE * minimum < float(check.value or 0) < minimum * rupees_in_unit
