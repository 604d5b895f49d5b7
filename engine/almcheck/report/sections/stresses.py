"""The section on stress scenarios: what each does to the book, to every limit and to the ladder."""

from collections.abc import Iterator, Sequence

from almcheck.model.messages import Message, sentences
from almcheck.model.results import Results
from almcheck.model.results.challenge import StressedLadder, StressResult
from almcheck.model.results.statements import Ladder, Statement
from almcheck.model.results.survival import BASE
from almcheck.model.wording import titled
from almcheck.report.days import scenario_of
from almcheck.report.labels import SIDES, translatable
from almcheck.report.origins import Origin
from almcheck.report.sections.rate_effects import effect_cells, effect_columns, effect_origins
from almcheck.report.sections.shifts import SHIFT_COLUMNS, shift_rows
from almcheck.report.sections.stress_matrix import about, limit_matrices
from almcheck.report.table import Cell, Column, Row, Section, Table
from almcheck.report.tracing import rates as origins
from almcheck.report.tracing.survival import at_worst

SHEET = "Stresses"
_LIQUIDITY = "structural_liquidity"


def stress_sections(results: Results, stresses: Sequence[StressResult]) -> list[Section]:
    if not stresses:
        return []
    turned = _turned(results, stresses)
    says = sentences(
        Message("A scenario shows what would follow if an assumption failed."),
        bearing(results),
        None if turned.rows else Message("None of them would turn a limit’s verdict."),
    )
    # Results of an earlier release have no matrix. They list only the verdicts that would turn.
    tables = [_scenarios(results, stresses), *(limit_matrices(results, stresses) or [turned]), _effects(stresses)]
    found = [Section("stresses", Message("Stress scenarios"), paragraphs=[says], tables=tables, sheet=SHEET)]
    if ladders := ladder_tables(results, stresses):
        found.append(
            Section(
                "stressed-ladders", Message("The ladder in each scenario"), tables=ladders, sheet="Stressed ladders"
            )
        )
    if headroom := limit_matrices(results, stresses, of_headroom=True):
        title = Message("Headroom in each scenario")
        found.append(Section("stressed-headroom", title, tables=headroom, sheet="Stressed headroom", unprinted=True))
    return found


def bearing(results: Results) -> Message:
    """What the scenarios mean for the verdicts."""
    if any(scenario_of(results, check) not in (None, BASE) for check in results.checks):
        return Message("Only a limit that the Board sets on survival in a scenario takes its verdict from one.")
    return Message("No scenario changes a verdict.")


def _scenarios(results: Results, stresses: Sequence[StressResult]) -> Table:
    rows = []
    for stress in stresses:
        title = Cell(stress.title, note=stress.says and translatable(stress.says))
        moved = max(stress.moved.values(), default=None)
        rows.append(
            Row(
                [title, stress.citation, moved, *effect_cells(results, stress)],
                origins=[None, None, *_stress_origins(results, stress)],
            )
        )
    columns = [
        Column(Message("Scenario"), width=6),
        Column(Message("Citation"), width=2),
        Column(Message("Amount moved"), "money"),
    ]
    return Table([*columns, *effect_columns(results)], rows)


def _effects(stresses: Sequence[StressResult]) -> Table:
    rows = [
        Row([stress.title, sentences(*stress.effects, at_worst(stress.missing) if stress.missing else None)])
        for stress in stresses
        if stress.effects or stress.missing
    ]
    columns = [
        Column(Message("Scenario"), width=2),
        Column(Message("In this book"), width=11, is_prose=True, in_unit=True),
    ]
    return Table(columns, rows, Message("What each scenario does"))


def _turned(results: Results, stresses: Sequence[StressResult]) -> Table:
    rows: list[Row] = []
    for stress in stresses:
        if changed := [shift for shift in stress.limits if shift.would_be != shift.status]:
            rows += [Row([stress.title], "heading"), *shift_rows(results, changed, about(stress))]
    return Table(SHIFT_COLUMNS, rows, title=Message("Verdicts that a scenario would turn"))


def _stress_origins(results: Results, stress: StressResult) -> list[Origin]:
    """Of the amount moved, and of the effects. Amounts are moved in sums, so no one account has a part in a move."""
    liquidity = results.statements.structural_liquidity
    totals = [origins.sensitive(results, side) for side in ("assets", "liabilities")]
    if liquidity and _LIQUIDITY in stress.moved:
        totals = [f"{_LIQUIDITY}.{side}.to_{liquidity.buckets[-1].id}" for side in ("inflows", "outflows")]
    after_moves = _after_moves(stress, totals)
    if stress.moved.get(origins.RATE) or stress.shock_bp is None:
        return [after_moves] * 5
    return [after_moves, *effect_origins(results, stress, stress.shock_bp)]


def _after_moves(stress: StressResult, addresses: Sequence[str], title: str | None = None) -> Origin:
    says = [about(stress), *stress.effects, Message("The scenario moves a part of these to other buckets.")]
    return Origin(says, addresses, title=title)


def ladder_tables(results: Results, stresses: Sequence[StressResult]) -> list[Table]:
    """One table for each statement in which some scenario moves something."""
    statements: dict[str, tuple[str, Statement]] = {}
    if liquidity := results.statements.structural_liquidity:
        statements[_LIQUIDITY] = _LIQUIDITY, liquidity
    if results.statements.rate_sensitivity:
        key, whole = origins.whole_statement(results)
        statements[origins.RATE] = f"{origins.RATE}.{key}", whole
    tables = []
    for name, (address, statement) in statements.items():
        rows: list[Row] = []
        for stress in stresses:
            if name in stress.ladders:
                rows += _ladder_rows(stress, stress.ladders[name], statement, address)
        columns = [Column(Message("Item"), width=2)]
        columns += [Column(translatable(bucket.label), "money") for bucket in statement.buckets]
        if rows:
            tables.append(Table(columns, rows, statement.title, statement.citation, longest=len(rows)))
    return tables


def _ladder_rows(stress: StressResult, ladder: StressedLadder, statement: Statement, address: str) -> Iterator[Row]:
    """`address` is that of the statement as it stands, to whose cells the stressed ones lead."""
    comes, goes = ("inflows", "outflows") if address == _LIQUIDITY else ("assets", "liabilities")

    def row(label: str, amounts: Ladder, name: str, *, is_running: bool = False) -> Row:
        cells: list[Cell | str] = [label]
        of_cells: list[Origin | None] = [None]
        for bucket in statement.buckets:
            amount = amounts.get(bucket.id)
            cells.append(Cell(amount))
            as_it_stands = f"{address}.{name}.{'to_' if is_running else ''}{bucket.id}"
            title = titled(titled(translatable(stress.title), label), translatable(bucket.label))
            of_cells.append(_after_moves(stress, [as_it_stands], title))
        return Row(cells, "subtotal" if is_running else "plain", origins=of_cells)

    yield Row([stress.title], "heading")
    yield row(SIDES[goes], ladder.outflows, goes)
    yield row(SIDES[comes], ladder.inflows, comes)
    yield row(Message("Gap"), ladder.gap, "gap")
    yield row(Message("Cumulative gap"), ladder.cumulative_gap, "gap", is_running=True)
