"""The floor under the liquidity coverage ratio: the regulator's and the Board's."""

import math
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction

from almcheck.checks.board import board_citation
from almcheck.checks.verdicts import Question
from almcheck.ladder.terms import Terms
from almcheck.measures.applicability import applicability
from almcheck.measures.figures import Figures
from almcheck.measures.liquidity_coverage import Coverage, coverage
from almcheck.results.base import Check, Cure, rupees
from almcheck.wording import exact_rupees, in_rupees, listed, per_cent


def coverage_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    """A company that the ratio does not cover has no `lcr` check. Its own floor is tested all the same."""
    rule, own = terms.rulebook.liquidity_coverage, terms.policy.limits.lcr
    board = Question("board.lcr", "Board floor under liquidity coverage", board_citation(terms, "lcr"))
    if not rule:
        yield from [board.unanswered(["a rulebook that has a liquidity coverage ratio"], own.min_pct)] if own else ()
        return
    found = coverage(terms, figures, rule) if figures.liquidity and figures.total_assets is not None else None
    covered = applicability(terms, figures, rule)
    if covered.applies is not False:
        question = Question("lcr", rule.title, terms.rulebook.citation(rule))
        yield _floor(terms, found, question, rule.min_pct, "the", covered.missing)
    if own:
        yield _floor(terms, found, board, own.min_pct, "the Board’s", [])


def statutory_holding_checks(terms: Terms, figures: Figures) -> Iterator[Check]:
    """What is held above the stated requirement escapes the cap, so a low one flatters the ratio."""
    rule, scope, company = terms.rulebook.liquidity_coverage, terms.rulebook.scope, terms.settings.company
    rate, stated = (
        rule and rule.statutory_cap and rule.statutory_cap.rate,
        terms.settings.paise(company.statutory_holding),
    )
    in_book = sum(paise for _, paise in figures.tally.held(scope.when)) if scope else 0
    if rate and stated is not None and (deposits := terms.settings.paise(company.public_deposits) or in_book) > 0:
        question = Question("data.statutory_holding", "The statutory holding", terms.rulebook.citation(rate))
        share = Fraction(100 * stated, deposits)
        said = f"company.statutory_holding is {per_cent(share, rate.deposits_pct)} of public deposits. {rate.says}"
        if share < rate.deposits_pct:
            yield question.answer("flag", f"{said} A requirement that is stated too low overstates liquid assets.")
        else:
            yield question.answer("pass", said)


def _floor(
    terms: Terms, found: Coverage | None, question: Question, min_pct: Decimal, whose: str, unsettled: list[str]
) -> Check:
    """What the files leave open is taken at its worst. A breach is declared only if it holds at its best too."""
    if not found:
        return question.unanswered(["positions"], min_pct)
    if found.outflows.total() < 0:
        return question.unanswered(["outflows that are not negative"], min_pct)
    headroom, ratio = rupees(math.floor(found.spare(min_pct))), found.ratio
    floor, stock = f"{whose} minimum of {per_cent(min_pct)}", in_rupees(rupees(found.stock))
    covers = f"Liquid assets are {stock}, and there are no net outflows"
    if ratio is not None:
        net = in_rupees(rupees(found.net_outflows()))
        covers = f"Liquid assets of {stock} cover {per_cent(ratio, min_pct)} of stressed net outflows of {net}"
    columns = [f"the {name} column" for name in found.in_doubt] if found.spare_at_best(min_pct) >= 0 else []
    if headroom >= 0:
        check = question.answer("pass", f"{covers}: {floor} holds, with {in_rupees(headroom)} to spare.")
    elif missing := [*unsettled, *columns]:
        check = question.unanswered(missing, min_pct)
        check.message = f"{covers}, under {floor}. Whether that is a breach depends on {listed(missing)}."
    else:
        cure = f"A further {exact_rupees(-headroom)} of liquid assets, after haircuts, would cure it."
        check = question.answer("breach", f"{covers}: under {floor}. {cure}")
        check.cure = Cure(amount=-headroom, by=terms.settings.as_of)
    if check.status != "not_evaluated":
        check.value, check.headroom = None if ratio is None else float(ratio), headroom
    check.limit, check.unit, check.bound = float(min_pct), "percent", "at_least"
    check.working, check.rules = list(_working(found, min_pct, headroom)), sorted(found.rules)
    return check


def _working(found: Coverage, min_pct: Decimal, headroom: Decimal) -> Iterator[str]:
    rule = found.rule
    for kind in (kind for kind in rule.liquid_assets if found.liquid[kind.id]):
        value = exact_rupees(rupees(found.liquid[kind.id]))
        yield f"{kind.label}: {value}, less a haircut of {per_cent(kind.haircut_pct)}"
    if found.over_cap:
        yield f"Less statutory holdings over their cap: {exact_rupees(rupees(found.over_cap))}"
    for column, paise in found.in_doubt.items():
        yield f"Left out, as {column} is blank: {exact_rupees(rupees(paise))}"
    yield f"Liquid assets: {exact_rupees(rupees(found.stock))}"
    for name, paise, weight, stressed in (
        ("Outflows", found.outflows.total(), rule.outflow_pct, found.stressed_outflows),
        ("Inflows", found.inflows.total(), rule.inflow_pct, found.stressed_inflows()),
    ):
        yield f"{name}: {exact_rupees(rupees(paise))} × {per_cent(weight)} = {exact_rupees(rupees(stressed))}"
    cap = exact_rupees(rupees(found.inflow_cap))
    yield f"Inflows count up to {per_cent(rule.inflow_cap_pct)} of stressed outflows: {cap}"
    yield f"Net outflows: {exact_rupees(rupees(found.net_outflows()))}"
    yield f"Headroom: liquid assets less {per_cent(min_pct)} of net outflows = {exact_rupees(headroom)}"
