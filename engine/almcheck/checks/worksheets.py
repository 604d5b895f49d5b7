"""The limits on a worksheet's lines: its own and the Board's."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any, NamedTuple

from almcheck.checks.board import board_citation
from almcheck.checks.verdicts import Question
from almcheck.intake.source import RUPEES_IN
from almcheck.ladder.run_context import RunContext
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.measures.ranges import Figure, bounded, exactly, verdict
from almcheck.measures.worksheets.describing import accounts, number, rules_behind, steps, written
from almcheck.measures.worksheets.filler import Filler
from almcheck.measures.worksheets.filling import Filled
from almcheck.model.formula import as_ratio, names, parsed
from almcheck.model.results.base import Account, Check, Cure, rupees
from almcheck.model.results.returns import Applicability
from almcheck.model.wording import exact_rupees, in_rupees, listed
from almcheck.rulebook.worksheet_references import formulas
from almcheck.rulebook.worksheets import LCR, STOCK_RATIOS, DatedValue, Limit, Worksheet

_UNITS = {"money": "rupees", "per_cent": "percent", "count": "rows", "number": "none"}
_NAMED, _FAR = 5, 10_000
_OF_THE_STATEMENTS = {"duration_gap", "earnings_at_risk", "balance_sheet", "irrbb"}


class BoardLimit(NamedTuple):
    """`key` is its place under `limits` in the policy. Without a worksheet, `lacks` says what would test it."""

    key: str
    limit: Limit
    sheet: Worksheet | None
    lacks: str


def worksheet_checks(context: RunContext, figures: Figures, *, again: bool = False) -> Iterator[Check]:
    """A limit that does not bind this company has no check. The Board's own are tested all the same."""
    filler = Filler(context, figures)
    sheets = {sheet.id: filler.fill(sheet) for sheet in filler.worksheets if not again or _follows_statements(sheet)}
    for sheet in (one.sheet for one in sheets.values()):
        for limit, question, unsettled in binding_limits(context, figures, sheet):
            yield _tested(context, figures, sheets[sheet.id], limit, question, "the", unsettled)
    for key, limit, found, lacks in board_limits(context):
        question = Question(limit.id, limit.title, board_citation(context, key.partition(".")[0]))
        if found and found.id in sheets:
            yield _tested(context, figures, sheets[found.id], limit, question, "the Board’s", [])
        elif not again:
            bound = (limit.at_most or limit.at_least or [])[0].value
            yield question.unanswered([_would_fill(context, found) if found else lacks], Decimal(bound))


def _would_fill(context: RunContext, sheet: Worksheet) -> str:
    return f"rows of {sheet.only_with}" if sheet in context.worksheets else f"prepare: [{sheet.prepared_as}]"


def _follows_statements(sheet: Worksheet) -> bool:
    texts = (text for part in (*sheet.lines, *sheet.limits) for _, text in formulas(part))
    measured = (name.partition(".")[0] for text in texts for name in names(parsed(text)))
    return any(line.view for line in sheet.lines) or not _OF_THE_STATEMENTS.isdisjoint(measured)


def binding_limits(
    context: RunContext, figures: Figures, sheet: Worksheet
) -> Iterator[tuple[Limit, Question, list[str]]]:
    """Those that bind this company or may, each with the facts that would settle whether it does."""
    for limit in sheet.limits:
        if (binds := binding(context, figures, sheet, limit)).applies is not False:
            yield limit, Question(limit.id, limit.title, context.rulebook.citation(sheet.citing(limit))), binds.missing


def binding(context: RunContext, figures: Figures, sheet: Worksheet, limit: Limit) -> Applicability:
    whole, own = (applicability(context, figures, one) for one in (sheet, limit))
    if whole.applies is False or not limit.applies_to:
        return whole
    return own if whole.applies or own.applies is False else whole


def board_limits(context: RunContext) -> Iterator[BoardLimit]:
    limits, sheets = context.policy.limits, {sheet.id: sheet for sheet in context.rulebook.worksheets}

    def bound(value: Decimal | None) -> list[DatedValue] | None:
        return None if value is None else [DatedValue(value=format(value, "f"))]

    def limit(name: str, sheet: Worksheet | None, line: str, least: Decimal | None, most: Decimal | None) -> Limit:
        label = sheet.line[line].label if sheet and line in sheet.line else line.replace("_", " ")
        title = f"Board {'limit on' if least is None else 'floor under'} {label[:1].lower()}{label[1:]}"
        like = next((one for one in sheet.limits if one.line == line), None) if sheet else None
        own: dict[str, Any] = {
            "id": name,
            "title": title,
            "line": line,
            "at_least": bound(least),
            "at_most": bound(most),
        }
        return like.model_copy(update=own | {"fails_as": "breach"}) if like else Limit.model_construct(None, **own)

    if limits.lcr:
        sheet = sheets.get(LCR)
        line = next((one.line for one in sheet.limits if one.id == LCR), None) if sheet else None
        floor = limit("board.lcr", sheet, line or "liquidity_coverage", limits.lcr.min_pct, None)
        yield BoardLimit(LCR, floor, sheet if line else None, "a rulebook that has a liquidity coverage ratio")
    for name, most in limits.stock_ratios.items():
        ceiling = limit(f"board.stock_ratio.{name}", sheets.get(STOCK_RATIOS), name.replace("-", "_"), None, most)
        yield BoardLimit(f"{STOCK_RATIOS}.{name}", ceiling, sheets.get(STOCK_RATIOS), "a rulebook that has this ratio")
    for name, own in limits.lines.items():
        first, _, line = name.partition(".")
        found = limit(f"board.{name}", sheets[first], line, own.at_least, own.at_most)
        yield BoardLimit(f"lines.{name}", found, sheets[first], "")


def _tested(
    context: RunContext,
    figures: Figures,
    sheet: Filled,
    limit: Limit,
    question: Question,
    whose: str,
    unsettled: Sequence[str],
) -> Check:
    listing = accounts(figures.tally, sheet.sheet, limit.accounts_of) if limit.accounts_of else []
    if limit.at_most and (highest := figures.tally.highest_rows.get(f"{sheet.sheet.id}.{limit.line}")):
        listing = [one for figure, one in highest if figure > float(sheet.dated(limit.at_most).low)]
    check = limit_check(sheet, limit, question, whose, unsettled, listing)
    floor, unit = check.limit if limit.at_least and check.unit == "rupees" else None, context.settings.unit
    if (
        check.status == "pass"
        and floor
        and _FAR * float(floor) < float(check.value or 0) < float(floor) * RUPEES_IN[unit]
    ):
        message = f"{check.message} A limit is in rupees, and this one looks to be in {unit}, in which it would fail."
        check = question.unanswered([f"the limit {limit.id} in rupees"], message=message)
    check.rules = rules_behind(context, figures, sheet.sheet)
    return check


def limit_check(
    sheet: Filled,
    limit: Limit,
    question: Question,
    whose: str = "the",
    unsettled: Sequence[str] = (),
    listing: Sequence[Account] = (),
) -> Check:
    """Under either kind of rulebook. `listing` are the rows that a failure names."""
    line, ceiling = sheet.sheet.line[limit.line], limit.at_most is not None
    figure, bound = sheet[line.id], sheet.dated(limit.at_most or limit.at_least or [])
    spare, in_money, lacking = _spare(sheet, limit, bound)
    status = None if lacking else verdict(spare)
    # What is sure to be there, unless that would flatter a pass.
    value = bounded(figure.high if ceiling and status == "pass" else figure.low)
    allowed = f"{whose} {'limit' if ceiling else 'minimum'} of {written(bound, line.kind)}"
    said = f"{line.label}: {written(figure, line.kind, bound.value, exact=False)}"
    if figure.value is None and spare.value is not None:
        said, value = f"{line.label}: there is no figure without {listed(figure.missing)}", None
    margin = bounded(spare.high if ceiling and status == "breach" else spare.low) if in_money else None
    headroom = None if margin is None else rupees(math.floor(100 * margin))
    if status == "pass":
        to_spare = "" if headroom is None else f", with {in_rupees(headroom)} to spare"
        check = question.answer("pass", f"{said}. {allowed[:1].upper()}{allowed[1:]} holds{to_spare}.")
    elif status is None or unsettled:
        open_on = {} if status or lacking else spare.missing
        check = question.unanswered([*unsettled, *lacking, *open_on])
        sizes = dict.fromkeys(open_on) if line.kind == "count" else open_on
        at_stake = [f"{name} ({in_rupees(rupees(100 * size))})" if size else name for name, size in sizes.items()]
        if figure.value is not None or any(bounded(end) is not None for end in (figure.low, figure.high)):
            depends = listed([*unsettled, *lacking, *at_stake])
            check.message = f"{said}, against {allowed}. Whether that is a breach depends on {depends}."
    else:
        message = f"{said}, {'over' if ceiling else 'under'} {allowed}"
        if headroom is not None and limit.cured_by and not ceiling:
            message += f". A further {exact_rupees(-headroom)} of {limit.cured_by} would cure it"
        elif headroom is not None:
            message += f" by {in_rupees(-headroom)}"
        message += (
            f". The first {'are' if listing[1:] else 'is'} {listed(one.id for one in listing[:_NAMED])}."
            if listing
            else "."
        )
        check = question.doubt(message) if limit.fails_as == "doubt" else question.answer(limit.fails_as, message)
        check.accounts = list(listing)
        if headroom is not None and limit.cured_by and not ceiling:
            check.cure = Cure(amount=-headroom, by=sheet.as_of)
    if check.status != "not_evaluated":
        check.value, check.headroom = number(value, line.kind), headroom
    check.limit, check.line = number(bound.value, line.kind), f"{sheet.sheet.id}.{line.id}"
    check.working = list(steps(sheet, line.id))
    return check.model_copy(update={"unit": _UNITS[line.kind], "bound": "at_most" if ceiling else "at_least"})


def _spare(sheet: Filled, limit: Limit, bound: Figure) -> tuple[Figure, bool, list[str]]:
    """What the limit leaves to spare, whether that is rupees, and what stops any verdict.

    A ratio is tested without dividing, so that a base of nothing, or less, cannot turn a breach into a pass.
    """
    line, sign = sheet.sheet.line[limit.line], exactly(1 if limit.at_most is None else -1)
    formula = None if line.factor_pct else sheet.formula(line)
    ratio = as_ratio(parsed(formula)) if formula else None
    if not ratio or ratio[0] < 0:
        return sign * (sheet[line.id] - bound), line.kind == "money", []
    constant, above, below = ratio
    part, base = sheet.worked(above).ends(), sheet.worked(below).ends()
    spare = sign * (part - base * bound * exactly(1 / Fraction(constant)))
    in_money = any(sheet.kind(name) == "money" for name in names(above))
    certain_breach = limit.at_most is not None and part.low > 0 and spare.high < 0 and bound.low >= 0
    if (base.low < 0 and not certain_breach) or (base.value == 0 and limit.nil_base != "pass"):
        return spare, in_money, list(base.missing | part.missing) or [f"{sheet.called(below)} above zero"]
    return spare, in_money, []
