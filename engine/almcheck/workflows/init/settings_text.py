"""The text of a new alm.yaml and policy.yaml. What is optional is there as a comment, to be switched on."""

import textwrap
from collections.abc import Iterator, Sequence
from datetime import date

from almcheck.intake.settings import UNDECIDED
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.forms import LIQUIDITY, RATE
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.worksheets import LCR
from almcheck.workflows.init.lines import Line, quoted


def settings_lines(
    rulebook: FrontMatter,
    reference: str,
    name: str,
    as_of: Line,
    sources: Sequence[Line],
    currencies: Sequence[str],
    ledger: Sequence[Line] = (),
) -> Iterator[Line | str]:
    yield f"# Settings for `almcheck check`. Replace each {UNDECIDED}, and confirm each line marked CHECK."
    yield "# Take the # off a line to use it. Paths start from this folder."
    yield Line(0, "name", quoted(name), "the lender, as the report shows it")
    yield Line(0, "rulebook", quoted(reference), rulebook.cited_as)
    yield as_of
    yield Line(0, "unit", "rupees", "of amounts here and in the files: or thousand, lakh, million, crore")
    yield ""
    if sources:
        yield Line(0, "positions" if isinstance(rulebook, Rulebook) else "exposures")
    else:
        yield Line(0, "positions", UNDECIDED, "a ledger has no due dates: run init again with the registers too")
    yield from sources
    yield from [""] * bool(ledger)
    yield from ledger
    yield ""
    yield Line(0, "fx", "" if currencies else "{USD: 88.70}", "rupees for one unit", off=not currencies)
    yield from (Line(1, currency, UNDECIDED, "rupees for one unit") for currency in currencies)
    if isinstance(rulebook, Rulebook):
        yield from (line for line in _optional_keys(rulebook) if not (ledger and line.key == "trial_balance"))
        yield from _heads(rulebook)


def as_of_line(given: date | None, stated: date | None) -> Line:
    if given or not stated:
        return Line(0, "as_of", str(given or UNDECIDED), "the reporting date, such as 2026-09-30")
    return Line(0, "as_of", str(stated), "the reporting date, from the extract's title", check=True)


def policy_lines(rulebook: Rulebook) -> Iterator[str]:
    """Every figure is an example of the form alone, so all of it is commented out."""
    yield "# The lender's own limits and assumptions. The figures below only show the form."
    yield "# Take the # off the lines that the Board has approved, and put in its figures."
    yield ""
    yield "# approved: {by: Board, date: 2026-04-25, reference: Resolution 14/2026}"
    open_rules = [rule for rule in rulebook.rules if rule.policy_may and rule.slot.bucket != NON_SENSITIVE]
    open_heads = {head: rule.statement for rule in open_rules for head in rulebook.heads_of(rule)}
    assets = [head.id for head in rulebook.heads if head.side == "asset"]
    lent = next((head for head in assets if "loan" in head), assets[0])
    yield f"# repricing_lag: {{{lent}: 3m}}   # by head, for floating rows that have no reset_date"
    if LIQUIDITY in rulebook.form:
        yield "# project_interest: yes   # whether liquidity statements count future interest"
    yield ""
    yield "# limits:"
    yield from (f"#   {example}" for example in _limits(rulebook))
    if open_heads:
        example = min(open_heads, key=lambda head: "deposit" not in head)
        buckets = [bucket.id for bucket in rulebook.form[open_heads[example]].buckets]
        yield ""
        yield "# behaviour:   # replaces the rulebook's slotting of a head"
        yield f"#   {example}:"
        yield f"#     split: {{{buckets[0]}: 20, {buckets[len(buckets) // 2]}: 80}}   # per cent, by bucket"
        yield "#     study: {from: 2022-04-01, to: 2026-03-31}"
        yield "#     approved: {by: ALCO, date: 2026-05-10}"
    yield ""
    for form in rulebook.statements:
        yield from _wrapped(f"Buckets of the {form.id.replace('_', ' ')} statement", [b.id for b in form.buckets])


def _limits(rulebook: Rulebook) -> Iterator[str]:
    for limit in rulebook.board_limits:
        form = rulebook.form.get(RATE if limit.id == "rate_gap" else LIQUIDITY, rulebook.statements[0])
        by_bucket = ", ".join(f"{bucket}: 10" for bucket in limit.buckets or [form.buckets[0].id])
        examples = {
            "equity_fall": "{shock_bp: 200, max_pct: 15}   # of net worth",
            "earnings_at_risk": "{shock_bp: 100, max_pct: 5}   # of net interest income",
            "rate_gap": f"{{base: total_assets, max_pct: {{{by_bucket}}}}}   # or earning_assets, net_worth",
            "mismatch": f"{{{by_bucket}}}   # negative gap, per cent of outflows",
            "cumulative_mismatch": f"{{{by_bucket}}}   # negative gap, per cent of cumulative outflows",
            "lcr": "{min_pct: 110}   # liquidity coverage",
            "stock_ratios": f"{{{', '.join(f'{ratio.id}: 25' for ratio in rulebook.stock_ratios[:1])}}}",
        }
        if limit.id in examples:
            yield f"{limit.id}: {examples[limit.id]}"


def _optional_keys(rulebook: Rulebook) -> Iterator[Line]:
    yield Line(0, "policy", "policy.yaml", "the Board's limits and assumptions")
    yield Line(0, "net_worth", "13,50,00,000", "for limits on equity", off=True)
    yield Line(0, "net_interest_income", "5,20,00,000", "a year's, for the limit on earnings at risk", off=True)
    yield from _company(rulebook)
    if rulebook.duration:
        yield Line(0, "curves", "curves.csv", "yields for the duration gap, as in: gsec,INR,5y,6.45", off=True)
        yield Line(0, "ratings", "{own: AA, advances: A}", "they choose the curves spread_aa and spread_a", off=True)
    yield Line(0, "cash_flows", "cash_flows.csv", "loans with their own schedule: id, date, principal", off=True)
    yield Line(0, "trial_balance", "trial_balance.csv", "to tie each head to the ledger: head, amount", off=True)
    yield Line(0, "filed", f"{{{rulebook.statements[0].id}: return.xlsx}}", "a return to reconcile", off=True)


def _company(rulebook: Rulebook) -> Iterator[Line]:
    if rulebook.reinvestment:
        figures = "{ndtl: 9500000000, slr_pct: 18}"
        yield Line(0, "company", figures, "to tell which maturing securities must be reinvested", off=True)
    elif any(one.id == LCR for one in rulebook.worksheets):
        figures = "{total_assets: 9500000000, deposit_taking: yes, public_deposits: 800000000}"
        yield Line(0, "company", figures, "as last audited; they decide which rules apply", off=True)


def _heads(rulebook: Rulebook) -> Iterator[str]:
    yield ""
    for title, side in (("Assets", "asset"), ("Liabilities", "liability"), ("Derivatives", "both")):
        yield from _wrapped(title, [head.id for head in rulebook.heads if head.side == side])


def _wrapped(title: str, names: list[str]) -> list[str]:
    return textwrap.wrap(f"{title}: {', '.join(names)}", 110, initial_indent="# ", subsequent_indent="#   ") * bool(
        names
    )
