"""The rate sensitivity statements, the currency test and earnings at risk."""

from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.results import Results
from almcheck.model.results.statements import ALL, RESIDUAL, RateStatement
from almcheck.model.wording import listed
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.table import Column, Row, Section, Table

_NAMES = {ALL: "All currencies", RESIDUAL: "Residual currencies"}


def sections(results: Results) -> list[Section]:
    statements = results.statements.rate_sensitivity
    if not statements:
        return []
    apart = by_currency(results)
    built = [_profile(results)]
    built += [_statement(name, one, len(statements) > 1) for name, one in apart.items()]
    if len(apart) > 1 and ALL in statements:
        whole = _statement(ALL, statements[ALL], True)
        built.append(Section(whole.id, whole.title, None, (), whole.tables, whole.sheet, workbook_only=True))
    return built


def by_currency(results: Results) -> dict[str, RateStatement]:
    """The statements that are filed: one for each currency that stands alone, or else the only one."""
    statements = results.statements.rate_sensitivity
    return {name: one for name, one in statements.items() if name != ALL} or statements


def currency_name(name: str) -> str:
    return _NAMES.get(name, name)


def _statement(name: str, statement: RateStatement, is_named: bool) -> Section:
    has_durations = any(line.modified_duration is not None for line in statement.lines)
    extra = [Column("Weighted average MD", "number", places=3)] if has_durations else []
    ladder = LadderRows(statement, extra, f"rate_sensitivity.{name}")
    rows = [
        *ladder.side("liabilities", statement.liabilities),
        *ladder.side("assets", statement.assets),
        Row(["Gap"], "heading"),
        ladder.gap("Gap (assets less liabilities)", "assets", "liabilities"),
        ladder.running("Cumulative gap", "run-gap", "gap", statement.cumulative_gap, "total"),
    ]
    is_foreign = name not in (ALL, HOME_CURRENCY)
    paragraphs = [f"Rupee equivalents of {listed(statement.currencies)}."] if is_foreign else []
    return Section(
        f"rates-{name}",
        f"{statement.title}: {currency_name(name)}" if is_named else statement.title,
        statement.citation,
        paragraphs,
        [Table(ladder.columns(), rows, longest=1000)],
        f"Rate sensitivity {name}" if is_named else "Rate sensitivity",
    )


def _profile(results: Results) -> Section:
    statements = results.statements.rate_sensitivity
    whole = statements.get(ALL) or next(iter(statements.values()))
    chart = LadderRows(whole).chart("Gap by bucket, and cumulative")
    tables = [_gaps(results, whole), _earnings(results), _currencies(results)]
    return Section("rate-profile", "Interest rate profile", tables=tables, charts=[chart], sheet="Gaps and earnings")


def _gaps(results: Results, whole: RateStatement) -> Table:
    buckets = [bucket for bucket in whole.buckets if bucket.id in whole.cumulative_gap]
    apart = by_currency(results)
    ladders = {"Assets": whole.assets, "Liabilities": whole.liabilities}
    rows = [Row([label, *(one[b.id] for b in buckets)], key=label) for label, one in ladders.items()]
    gaps = [whole.gap[bucket.id] for bucket in buckets]
    rows.append(Row(["Gap (assets less liabilities)", *gaps], "total", adds=["Assets"], less=["Liabilities"]))
    if len(apart) > 1:
        rows += [Row([currency_name(n), *(one.gap[b.id] for b in buckets)], level=1) for n, one in apart.items()]
    rows.append(Row(["Cumulative gap", *(whole.cumulative_gap[bucket.id] for bucket in buckets)], "total"))
    return Table([Column("Item"), *(Column(bucket.label, "money") for bucket in buckets)], rows, "Gaps in brief")


def _earnings(results: Results) -> Table:
    income = results.net_interest_income
    rows = [
        Row([f"{shock} bp", change, float(100 * change / income) if income and income > 0 else None, -change])
        for shock, change in (results.earnings_at_risk or {}).items()
    ]
    columns = [
        Column("Change in rates", width=1),
        Column("Change in earnings if rates rise", "money"),
        Column("Share of net interest income", "percent"),
        Column("Change in earnings if rates fall", "money"),
    ]
    says = "Over the next year, for a parallel move in rates. A negative figure is a loss."
    if not income or income < 0:
        says += " The share needs a net_interest_income above zero in alm.yaml."
    return Table(columns, rows, "Earnings at risk", results.earnings_citation, [says])


def _currencies(results: Results) -> Table:
    shares = results.balance_sheet.currencies if results.balance_sheet else []
    rows = [
        Row([one.currency, one.assets, one.liabilities, one.largest_share, currency_name(one.statement)])
        for one in shares
    ]
    columns = [
        Column("Currency", width=0.55),
        Column("Assets", "money", 0.7),
        Column("Liabilities", "money", 0.7),
        Column("Largest share of the balance sheet", "percent", 0.9),
        Column("Reported under", width=1.15),
    ]
    return Table(columns, rows if len(rows) > 1 else [], "Which currencies stand alone")
