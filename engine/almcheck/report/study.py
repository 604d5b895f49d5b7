"""The sections of a behavioural study."""

from decimal import Decimal

from almcheck.model.results.history import Balances, History
from almcheck.model.results.reviews import Study
from almcheck.model.wording import listed, per_cent
from almcheck.report.figures import unit_of
from almcheck.report.front import Cover
from almcheck.report.sections import inputs
from almcheck.report.sections.history import NET, accounts, balance_line, covered
from almcheck.report.sections.run_off import proposed_up_to, working
from almcheck.report.table import Cell, Column, Panel, Point, Row, Section, Series, Table, TimeChart
from almcheck.report.verdict import findings, headline

_SCOPE = (
    "A study proposes; the ALCO or the Board approves. It shows what happened in the period of the files, and not what "
    "would happen in a stress that the period did not hold."
)
_PROPOSING = (
    "The share up to each bucket is the highest observed run-off so far, rounded to two decimals: up for a liability, "
    "down for an asset. What the history cannot date is taken to be paid as early, or received as late, as it allows."
)


def cover(study: Study) -> Cover:
    history = study.history
    sizes = [amount for one in history.balances for amount in one.amounts.values()]
    sizes += [month.opening for one in (*history.loans, *history.deposits) for month in one.months]
    results, passed = study.as_results(), [one for one in study.checks if one.status == "pass"]
    said = "The history supports these figures" if len(passed) == len(study.checks) else headline(results)
    return Cover("Behavioural study", unit_of(max(sizes, default=Decimal(0))), _SCOPE, said, findings(results) + passed)


def sections(study: Study) -> list[Section]:
    history = study.history
    said = [f"{history.method} {NET}", f"{history.study_says} {_PROPOSING}"]
    found = [Section("method", "Method", history.study_citation, said, sheet="Proposals")] if history.balances else []
    found += [*(_head(history, one) for one in history.balances), *accounts(history)]
    found += [working(one, with_proposal=True) for one in history.balances]
    return [*found, *inputs.sections(study.as_results())]


def _head(history: History, balances: Balances) -> Section:
    proposal, totals, said = balances.proposal, proposed_up_to(balances), [covered(balances)]
    series = [balance_line(balances, "Balance")]
    if proposal:
        said.append(
            f"{per_cent(proposal.volatile_pct)} is volatile. The core of {per_cent(proposal.core_pct)} goes to "
            f"“{proposal.core_label}”."
            + (f" This is not fit to adopt without {listed(proposal.missing)}." if proposal.missing else "")
        )
        said += proposal.warnings
        days = list(balances.amounts)
        core = float(balances.amounts[days[-1]]) * proposal.core_pct / 100
        series.append(
            Series("Core of the last balance", [Point(day, core, core) for day in (days[0], days[-1])], "pass")
        )
    else:
        said.append(f"No split is proposed. {balances.unproposed}")
    rows = [
        Row(
            [
                one.label,
                one.starts or None,
                one.observed_pct,
                one.worst_pct,
                totals.get(one.id),
                proposal.split.get(one.id) if proposal else None,
                Cell(f"Not used without {listed(one.missing)}." if one.missing else None),
            ],
            "total" if proposal and one.id == proposal.core_bucket else "quiet" if one.missing else "plain",
        )
        for one in balances.run_off
        if one.starts or one.id in totals
    ]
    columns = [
        Column("Up to the end of", width=2.4),
        Column("Start dates", "count"),
        *(Column(title, "percent") for title in ("Observed", "Worst", "Proposed, cumulative", "Proposed share")),
        Column("Remark", width=4),
    ]
    note = f"Observed is percentile {balances.percentile:g} of the falls. The workbook works out each of them."
    chart = TimeChart("Past balances", [Panel(series)])
    table = Table(columns, rows, notes=[note])
    return Section(
        f"head-{balances.id}",
        balances.label,
        history.study_citation,
        said,
        [table],
        "Proposals",
        [chart],
        balances is not history.balances[0],
    )
