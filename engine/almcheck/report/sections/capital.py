"""The sections on capital charges: the totals, capital funds, credit risk, market risk and the largest exposures."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from almcheck.model.messages import Message, WithPageWording, sentences
from almcheck.model.results import Results
from almcheck.model.results.capital import Capital, ChargeLine, DurationLadder, Funds, TradingBook
from almcheck.model.wording import listed, per_cent
from almcheck.report.labels import in_lower_case, translatable
from almcheck.report.table import Cell, Column, Detail, Row, Section, Table, Value


def sections(results: Results) -> list[Section]:
    capital = results.capital
    if not capital:
        return []
    summary = [_totals(capital), _classes(capital)]
    if capital.funds:
        summary.append(_funds(capital.funds))
    summary.append(
        _charge_lines(capital, "deduction", Message("Deducted from capital"), Message("Share"), Message("Deducted"))
    )
    built = [Section("capital", Message("Capital charges"), tables=summary)]
    if capital.classes:
        table = _charge_lines(capital, "credit_rwa", None, Message("Weight"), Message("Risk-weighted"))
        built.append(Section("credit-risk", Message("Credit risk"), tables=[table]))
    if capital.market:
        built.append(Section("market-risk", Message("Market risk"), tables=list(_market(capital))))
    built.append(Section("largest-exposures", Message("Largest exposures"), tables=[_largest(capital)]))
    return built


def _totalled(rows: list[Row], total: list[Value]) -> list[Row]:
    """The rows and their total, which a workbook keeps live."""
    keyed = [row if row.style == "heading" else replace(row, key=str(number)) for number, row in enumerate(rows)]
    return [*keyed, Row(total, "total", adds=[row.key for row in keyed if row.key])]


def _totals(capital: Capital) -> Table:
    credit = Message("Credit risk: {share} of risk-weighted assets", share=per_cent(capital.minimum_pct))
    rows = [Row([Cell(credit, note=capital.minimum_citation), capital.credit_charge])]
    for book in capital.market:
        rows.append(
            Row([Message("Market risk: {book}", book=in_lower_case(book.label)), book.charge], rules=book.rules)
        )
    rows = _totalled(rows, [Message("Total of these charges"), capital.total_charge])
    notes = [
        Message("This is not a complete capital return, so no capital ratio is given."),
        Message("Each total is rounded once, so its parts may differ from it in the last digit."),
    ]
    return Table([Column(Message("Item"), width=4), Column(Message("Charge"), "money")], rows, notes=notes)


def _classes(capital: Capital) -> Table:
    rows = []
    credit_lines = [line for line in capital.lines if line.statement == "credit_rwa"]
    for kind in capital.classes:
        rules = [line.rule for line in credit_lines if line.line == kind.id]
        rows.append(
            Row([kind.label, kind.rows, kind.exposure, kind.after_mitigation, kind.rwa, kind.charge], rules=rules)
        )
    if capital.classes:
        count = sum(kind.rows for kind in capital.classes)
        exposure = sum(kind.exposure for kind in capital.classes)
        net = sum(kind.after_mitigation for kind in capital.classes)
        rows = _totalled(rows, [Message("Total"), count, exposure, net, capital.credit_rwa, capital.credit_charge])
    columns = [
        Column(Message("Class")),
        Column(Message("Rows"), "count", 0.5),
        Column(Message("Exposure"), "money"),
        Column(Message("After collateral and deductions"), "money"),
        Column(Message("Risk-weighted"), "money"),
        Column(Message("Charge"), "money"),
    ]
    return Table(columns, rows, Message("Risk-weighted assets by class"))


def _funds(funds: Funds) -> Table:
    rows = [
        Row([step.label, step.tier1, step.tier2, step.tier1 + step.tier2], rules=[step.rule] if step.rule else [])
        for step in funds.steps
    ]
    rows = _totalled(rows, [Message("Capital funds"), funds.tier1, funds.tier2, funds.total])
    columns = [
        Column(Message("Item"), width=4),
        Column(Message("Tier 1"), "money"),
        Column(Message("Tier 2"), "money"),
        Column(Message("Total"), "money"),
    ]
    return Table(columns, rows, Message("Capital funds"))


def _charge_row(line: ChargeLine) -> Row:
    says = translatable(line.says)
    amount = Cell(line.amount, detail=Detail(line.label, [says], [line.rule], line.largest))
    rule = Cell(says, note=line.citation, is_prose=True)
    return Row([rule, line.rows, line.exposure, line.base, line.rate, amount], rules=[line.rule])


def _charge_lines(capital: Capital, statement: str, title: str | None, rate_title: str, amount_title: str) -> Table:
    """A row for each rule that charged or deducted something in this statement."""
    lines = [line for line in capital.lines if line.statement == statement]
    rows = []
    for label, members in groupby(lines, lambda line: line.label):
        rows += [Row([label], "heading"), *map(_charge_row, members)]
    if lines:
        count = sum(line.rows for line in lines)
        exposure = sum(line.exposure for line in lines)
        base = sum(line.base for line in lines)
        amount = sum(line.amount for line in lines)
        rows = _totalled(rows, [Message("Total"), count, exposure, base, None, amount])
    columns = [
        Column(Message("Rule"), width=6),
        Column(Message("Rows"), "count", 0.5),
        Column(Message("Exposure"), "money"),
        Column(Message("Counted"), "money"),
        Column(rate_title, "percent", 0.8),
        Column(amount_title, "money"),
    ]
    if statement == "deduction":
        note = Message("A holding deducted in full stands here whole, with its share of any excess over the limit.")
    else:
        note = Message("Counted is the exposure after collateral and deductions.")
    return Table(columns, rows, title, notes=[note] if lines else [])


def _market(capital: Capital) -> Iterator[Table]:
    rows = []
    for book in capital.market:
        charges = [book.specific_risk, book.general_market_risk, book.alternative_charge, book.charge]
        rows.append(Row([book.label, book.market_value, *charges], rules=book.rules))
    rows = _totalled(rows, [Message("Total"), None, None, None, None, capital.market_charge])
    columns = [
        Column(Message("Book")),
        Column(Message("Market value"), "money"),
        Column(Message("Specific risk"), "money"),
        Column(Message("General market risk"), "money"),
        Column(Message("Alternative total charge"), "money"),
        Column(Message("Charge"), "money"),
    ]
    note = Message("The charge is specific plus general risk, or the alternative total charge where that is higher.")
    yield Table(columns, rows, notes=[note])
    yield _charge_lines(capital, "specific_risk", Message("Specific risk"), Message("Rate"), Message("Charge"))
    yield _charge_lines(
        capital, "alternative_charge", Message("Alternative total charge"), Message("Rate"), Message("Charge")
    )
    for book in capital.market:
        yield from (_duration_ladder(book, ladder) for ladder in book.ladders)


def _duration_ladder(book: TradingBook, ladder: DurationLadder) -> Table:
    rows = [
        Row([band.label, band.zone, band.yield_change, band.long, band.short, None], rules=[band.rule])
        for band in ladder.bands
    ]
    rows.append(Row([Message("Net position"), None, None, None, None, ladder.net_position], "subtotal"))
    for disallowance in ladder.disallowances:
        # What is matched is as much long as short.
        figures: list[Value] = [disallowance.percent, disallowance.matched, disallowance.matched, disallowance.charge]
        rows.append(Row([_matched(disallowance.zones), None, *figures], rules=[disallowance.rule]))
    rows.append(Row([Message("General market risk"), None, None, None, None, ladder.charge], "total"))
    columns = [
        Column(Message("Time band")),
        Column(Message("Zone"), "count", 0.5),
        Column(Message("Yield change or disallowance"), "percent"),
        Column(Message("Long"), "money"),
        Column(Message("Short"), "money"),
        Column(Message("Charge"), "money"),
    ]
    title = Message("General market risk: {book}, {currency}", book=in_lower_case(book.label), currency=ladder.currency)
    note = Message("Long and short are market value × modified duration × the change in yield.")
    return Table(columns, rows, title, notes=[note])


def _matched(zones: Sequence[int]) -> Message:
    if not zones:
        return Message("Matched within bands")
    if len(zones) == 1:
        return Message("Matched within zone {zone}", zone=zones[0])
    return Message("Matched between zones {zones}", zones=listed(map(str, zones)))


def _largest(capital: Capital) -> Table:
    rows = []
    for exposure in capital.largest:
        account = Cell(exposure.id, note=Message("{file}, row {row}", file=exposure.file, row=exposure.row))
        rows.append(Row([account, exposure.amount, sentences(*exposure.working)], rules=exposure.rules))
    columns = [
        Column(Message("Account"), "code", 1.4),
        Column(Message("Exposure"), "money"),
        Column(Message("Working"), width=8, is_prose=True),
    ]
    return Table(
        columns,
        rows,
        notes=[
            WithPageWording(
                Message("almcheck explain gives the same working for any other exposure."),
                on_page=Message("Open any other exposure to see the same working for it."),
                in_print=Message("The same working can be had for any other exposure."),
            )
        ],
    )
