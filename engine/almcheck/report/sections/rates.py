"""The report's sections on the rate sensitivity statements, on their currencies, and on earnings at risk.

A currency "stands alone", with a statement of its own, if its share of the balance sheet reaches the rulebook's
threshold. The other currencies share the RESIDUAL statement. ALL is the sum of them all.
"""

from dataclasses import replace
from decimal import Decimal

from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.messages import Message, Setting, WithPageWording, sentences
from almcheck.model.results import Results
from almcheck.model.results.statements import ALL, RESIDUAL, BalanceSheet, CurrencyShare, Ladder, RateStatement
from almcheck.model.wording import listed
from almcheck.report.labels import SIDES, qualified
from almcheck.report.origins import Figure, Held, Origin, same_as
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.table import Column, Row, Section, Table, Value
from almcheck.report.tracing import rates as origins

_NAMES: dict[str, str] = {ALL: Message("All currencies"), RESIDUAL: Message("Residual currencies")}
# More than any form has, so that a statement is never cut short.
_MOST_ROWS_PRINTED = 1000


def sections(results: Results) -> list[Section]:
    statements = results.statements.rate_sensitivity
    if not statements:
        return []
    separate = by_currency(results)
    built = [_profile(results)]
    built += [_statement(currency, statement, is_named=len(statements) > 1) for currency, statement in separate.items()]
    if len(separate) > 1 and ALL in statements:
        combined = _statement(ALL, statements[ALL], is_named=True)
        built.append(replace(combined, citation=None, workbook_only=True))
    return built


def by_currency(results: Results) -> dict[str, RateStatement]:
    """The statements that are filed: one for each currency that stands alone, or else the only one."""
    statements = results.statements.rate_sensitivity
    return {currency: statement for currency, statement in statements.items() if currency != ALL} or statements


def currency_name(name: str) -> str:
    return _NAMES.get(name, name)


def _statement(currency: str, statement: RateStatement, *, is_named: bool) -> Section:
    """`is_named` puts the currency in its title."""
    has_durations = any(line.modified_duration is not None for line in statement.lines)
    extra = [Column(Message("Weighted average MD"), "number", places=3)] if has_durations else []
    # By the address, `explain --cell` finds the accounts behind a figure.
    ladder = LadderRows(statement, extra, address=f"rate_sensitivity.{currency}")
    rows = [
        *ladder.side("liabilities", statement.liabilities),
        *ladder.side("assets", statement.assets),
        Row([Message("Gap")], "heading"),
        ladder.gap(Message("Gap (assets less liabilities)"), "assets", "liabilities"),
        ladder.running(
            Message("Cumulative gap"), key="run-gap", of="gap", amounts=statement.cumulative_gap, style="total"
        ),
    ]
    paragraphs = []
    if currency not in (ALL, HOME_CURRENCY):
        paragraphs.append(Message("Rupee equivalents of {currencies}.", currencies=listed(statement.currencies)))
    return Section(
        f"rates-{currency}",
        qualified(statement.title, currency_name(currency)) if is_named else statement.title,
        statement.citation,
        paragraphs,
        [Table(ladder.columns(), rows, longest=_MOST_ROWS_PRINTED)],
        f"Rate sensitivity {currency}" if is_named else "Rate sensitivity",
    )


def _profile(results: Results) -> Section:
    statements = results.statements.rate_sensitivity
    whole = statements.get(ALL) or next(iter(statements.values()))
    chart = LadderRows(whole).chart(Message("Gap by bucket, and cumulative"))
    tables = [_gaps(results, whole), _earnings(results), _currencies(results)]
    return Section(
        "rate-profile", Message("Interest rate profile"), tables=tables, charts=[chart], sheet="Gaps and earnings"
    )


def _gaps(results: Results, whole: RateStatement) -> Table:
    # This leaves out the non-sensitive bucket, which has no cumulative gap.
    buckets = [bucket for bucket in whole.buckets if bucket.id in whole.cumulative_gap]

    def cells(label: str, amounts: Ladder) -> list[Value]:
        return [label, *(amounts[bucket.id] for bucket in buckets)]

    whole_key, _ = origins.whole_statement(results)

    def repeating(row: str, currency: str = whole_key) -> list[Origin | None]:
        """`row` is the start of each address, up to its bucket's id."""
        return [None, *(same_as(f"{origins.RATE}.{currency}.{row}{bucket.id}") for bucket in buckets)]

    gap = cells(Message("Gap (assets less liabilities)"), whole.gap)
    rows = [
        Row(cells(Message("Assets"), whole.assets), key="assets", origins=repeating("assets.")),
        Row(cells(Message("Liabilities"), whole.liabilities), key="liabilities", origins=repeating("liabilities.")),
        Row(gap, "total", adds=["assets"], less=["liabilities"], origins=repeating("gap.")),
    ]
    separate = by_currency(results)
    if len(separate) > 1:
        rows += [
            Row(cells(currency_name(currency), statement.gap), level=1, origins=repeating("gap.", currency))
            for currency, statement in separate.items()
        ]
    rows.append(Row(cells(Message("Cumulative gap"), whole.cumulative_gap), "total", origins=repeating("gap.to_")))
    return Table(
        [Column(Message("Item")), *(Column(bucket.label, "money") for bucket in buckets)],
        rows,
        Message("Gaps in brief"),
    )


def _earnings(results: Results) -> Table:
    income = results.net_interest_income or Decimal(0)
    rows = []
    for shock, change in (results.earnings_at_risk or {}).items():
        share = float(100 * change / income) if income > 0 else None
        if_rates_rise = origins.earnings_change(results, int(shock), change)
        if_rates_fall = origins.earnings_change(results, -int(shock), -change)
        of_share = origins.share_of(if_rates_rise, origins.net_interest_income(results))
        of_figures = [None, origins.titled(if_rates_rise), of_share, origins.titled(if_rates_fall)]
        rows.append(Row([f"{shock} bp", change, share, -change], origins=of_figures))
    columns = [
        Column(Message("Change in rates"), width=1),
        Column(Message("Change in earnings if rates rise"), "money"),
        Column(Message("Share of net interest income"), "percent"),
        Column(Message("Change in earnings if rates fall"), "money"),
    ]
    said: list[str] = [Message("Over the next year, for a parallel move in rates. A negative figure is a loss.")]
    if income <= 0:
        # `written` prints the key without its usual backquotes.
        setting = Setting(key="net_interest_income", written="net_interest_income")
        needs = Message("The share needs a {setting} above zero in alm.yaml.", setting=setting)
        said.append(WithPageWording(needs, on_page=Message("The share needs a net interest income above zero.")))
    return Table(columns, rows, Message("Earnings at risk"), results.earnings_citation, [sentences(*said)])


def _currencies(results: Results) -> Table:
    """A currency's `largest_share` is the larger of its assets and liabilities, over the balance sheet's smaller side.

    Widths are relative to one another. With one currency the table has no rows, and so is not printed.
    """
    shares = results.balance_sheet.currencies if results.balance_sheet else []
    rows = [_currency(share, results.balance_sheet) for share in shares if results.balance_sheet]
    columns = [
        Column(Message("Currency"), width=0.55),
        Column(Message("Assets"), "money", width=0.7),
        Column(Message("Liabilities"), "money", width=0.7),
        Column(Message("Largest share of the balance sheet"), "percent", width=0.9),
        Column(Message("Reported under"), width=1.15),
    ]
    return Table(columns, rows if len(rows) > 1 else [], Message("Which currencies stand alone"))


def _currency(share: CurrencyShare, sheet: BalanceSheet) -> Row:
    assets = Origin(accounts=Held(side="asset", currency=share.currency))
    liabilities = Origin(accounts=Held(side="liability", currency=share.currency))
    parts = [
        Figure(qualified(share.currency, SIDES["assets"]), share.assets, "money", assets),
        Figure(qualified(share.currency, SIDES["liabilities"]), share.liabilities, "money", liabilities),
        Figure(Message("Total assets"), sheet.assets, "money", Origin(accounts=Held(side="asset"))),
        Figure(Message("Total liabilities"), sheet.liabilities, "money", Origin(accounts=Held(side="liability"))),
    ]
    of_share = Origin(
        [Message("It is the larger of A and B, as a per cent of the smaller of C and D.")], parts, is_lettered=True
    )
    cells: list[Value] = [share.currency, share.assets, share.liabilities, share.largest_share]
    return Row([*cells, currency_name(share.statement)], origins=[None, assets, liabilities, of_share])
