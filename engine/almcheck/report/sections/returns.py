"""The sections on dynamic liquidity, the maturity pattern, what was not prepared, and the returns that are due."""

from almcheck.model.messages import Message, WithPageWording
from almcheck.model.results import Results
from almcheck.model.results.returns import DynamicLiquidity, MaturityPattern, ReturnDue
from almcheck.model.wording import in_rupees, listed
from almcheck.report.labels import label_of_key, translatable
from almcheck.report.sections.ladder import LadderRows
from almcheck.report.table import Cell, Column, Row, Section, Table, Value

_MUST_FILE = {True: Message("Yes"), False: Message("No"), None: Message("Not known")}


def sections(results: Results) -> list[Section]:
    built = []
    if results.dynamic_liquidity:
        built.append(_dynamic(results.dynamic_liquidity))
    if results.maturity_pattern:
        built.append(_maturity(results.maturity_pattern))
    for form in results.unprepared:
        missing = listed(form.missing)
        says = WithPageWording(
            Message(
                "This was not prepared, and no limit in it was tested. It needs {missing} in alm.yaml.", missing=missing
            ),
            on_page=Message(
                "This was not prepared, and no limit in it was tested. It needs {missing}.", missing=missing
            ),
        )
        built.append(Section(form.id, form.title, form.citation, [says], sheet="Returns"))
    if results.returns:
        built.append(_returns_due(results.returns))
    return built


def _dynamic(statement: DynamicLiquidity) -> Section:
    ladder = LadderRows(statement, drawn_as="dynamic_liquidity")
    rows = [
        *ladder.side("outflows", statement.outflows),
        *ladder.side("inflows", statement.inflows),
        Row([Message("Mismatch")], "heading"),
        ladder.gap(Message("Mismatch (inflows less outflows)"), "inflows", "outflows"),
        ladder.running(Message("Cumulative mismatch"), "run-gap", "gap", statement.cumulative_gap, "total"),
        ladder.ratio(Message("Mismatch as % of outflows"), "gap", "outflows", statement.gap_pct, alerts=set()),
    ]
    notes = [
        Message(
            "The book's own flows, with the lender's projections of new business. A net line is netted in each bucket."
        )
    ]
    if statement.projected_later:
        amount = in_rupees(statement.projected_later)
        notes.append(Message("Projections of {amount} fall after the last bucket, and are left out.", amount=amount))
    table = Table(ladder.columns(), rows, notes=notes)
    return Section("dynamic-liquidity", statement.title, statement.citation, tables=[table], sheet="Dynamic liquidity")


def _maturity(pattern: MaturityPattern) -> Section:
    ladder = LadderRows(pattern, drawn_as="maturity_pattern")
    rows = [*ladder.side("liabilities", pattern.liabilities), *ladder.side("assets", pattern.assets)]
    note = Message(
        "Principal only, net of provisions on investments and non-performing assets. No limit is tested on it."
    )
    table = Table(ladder.columns(), rows, notes=[note])
    return Section("maturity-pattern", pattern.title, pattern.citation, tables=[table], sheet="Disclosures")


def _returns_due(returns: list[ReturnDue]) -> Section:
    columns = [
        Column(Message("Return"), width=4),
        Column(Message("Must be filed"), width=4),
        Column(Message("How often"), width=1.2),
        Column(Message("Next as of"), "date", 1.2),
        Column(Message("Due by"), "date", 1.4),
    ]
    rows = []
    for filing in returns:
        title = Cell(filing.title, note=filing.citation)
        must_file = Cell(_MUST_FILE[filing.applies], note=filing.reason)
        dates: list[Value | Cell] = [None, None]
        if filing.applies is not False:
            dates = [filing.period_ends, filing.due or Cell(Message("Not in the text"), "text")]
        rows.append(Row([title, must_file, label_of_key(filing.frequency), *dates]))
    notes = list(dict.fromkeys(translatable(filing.note) for filing in returns if filing.note))
    return Section(
        "returns", Message("Returns to be filed"), tables=[Table(columns, rows, notes=notes)], sheet="Returns"
    )
