"""The cover and the sections of a behavioural study. Its workflow and the page call this."""

from decimal import Decimal

from almcheck.model.messages import Message, sentences
from almcheck.model.results.history import Balances, History
from almcheck.model.results.reviews import Study
from almcheck.model.wording import listed, per_cent
from almcheck.report.figures import unit_of
from almcheck.report.front import Cover
from almcheck.report.labels import translatable
from almcheck.report.sections import inputs
from almcheck.report.sections.history import BALANCES_ARE_NET, accounts, balance_line, covered
from almcheck.report.sections.run_off import proposed_up_to, working
from almcheck.report.table import Column, Panel, Point, Row, RowStyle, Section, Series, Table, TimeChart
from almcheck.report.verdict import HEADLINES, findings, passes

_SCOPE = Message(
    "A study proposes; the ALCO or the Board approves. It shows what happened in the period of the files, and not "
    "what would happen in a stress that the period did not hold."
)
_HOW_PROPOSED = Message(
    "The share up to each bucket is the highest observed run-off so far, rounded to two decimals: up for a liability, "
    "down for an asset. What the history cannot date is taken to be paid as early, or received as late, as it "
    "allows."
)
_SHEET = "Proposals"


def cover(study: Study) -> Cover:
    history = study.history
    sizes = [amount for balances in history.balances for amount in balances.amounts.values()]
    sizes += [month.opening for head in (*history.loans, *history.deposits) for month in head.months]
    results = study.as_results()
    found = findings(results)
    return Cover(
        Message("Behavioural study"),
        unit_of(max(sizes, default=Decimal(0))),
        _SCOPE,
        HEADLINES[results.verdict] if found else Message("The history supports these figures"),
        found + passes(results),
    )


def sections(study: Study) -> list[Section]:
    history = study.history
    built = []
    if history.balances:
        paragraphs = [
            sentences(translatable(history.method), BALANCES_ARE_NET),
            sentences(translatable(history.study_says), _HOW_PROPOSED),
        ]
        built.append(Section("method", Message("Method"), history.study_citation, paragraphs, sheet=_SHEET))
    built += [_head(history, balances) for balances in history.balances]
    built += accounts(history)
    built += [working(balances, with_proposal=True) for balances in history.balances]
    return [*built, *inputs.sections(study.as_results())]


def _head(history: History, balances: Balances) -> Section:
    return Section(
        f"head-{balances.id}",
        balances.label,
        history.study_citation,
        paragraphs=[covered(balances), *_about_proposal(balances)],
        tables=[_run_off(balances)],
        sheet=_SHEET,
        charts=[_chart(balances)],
        new_page=balances is not history.balances[0],
    )


def _about_proposal(balances: Balances) -> list[str]:
    proposal = balances.proposal
    if not proposal:
        return [sentences(Message("No split is proposed."), balances.unproposed)]
    said = [
        Message(
            "{volatile} is volatile. The core of {core} goes to “{bucket}”.",
            volatile=per_cent(proposal.volatile_pct),
            core=per_cent(proposal.core_pct),
            bucket=translatable(proposal.core_label),
        )
    ]
    if proposal.missing:
        said.append(Message("This is not fit to adopt without {missing}.", missing=listed(proposal.missing)))
    return [sentences(*said), *proposal.warnings]


def _chart(balances: Balances) -> TimeChart:
    series = [balance_line(balances, "Balance")]
    if balances.proposal:
        days = list(balances.amounts)
        core = float(balances.amounts[days[-1]]) * balances.proposal.core_pct / 100
        points = [Point(days[0], core, core), Point(days[-1], core, core)]
        series.append(Series("Core of the last balance", points, "pass"))
    return TimeChart(Message("Past balances"), [Panel(series)])


def _run_off(balances: Balances) -> Table:
    proposal = balances.proposal
    totals = proposed_up_to(balances)
    rows = []
    for bucket in balances.run_off:
        if not bucket.starts and bucket.id not in totals:
            continue
        style: RowStyle = "plain"
        remark = None
        if bucket.missing:
            style = "quiet"
            remark = Message("Not used without {missing}.", missing=listed(bucket.missing))
        if proposal and bucket.id == proposal.core_bucket:
            style = "total"
        share = proposal.split.get(bucket.id) if proposal else None
        figures = [bucket.starts or None, bucket.observed_pct, bucket.worst_pct, totals.get(bucket.id), share]
        rows.append(Row([bucket.label, *figures, remark], style))
    columns = [
        Column(Message("Up to the end of"), width=2.4),
        Column(Message("Start dates"), "count"),
        Column(Message("Observed"), "percent"),
        Column(Message("Worst"), "percent"),
        Column(Message("Proposed, cumulative"), "percent"),
        Column(Message("Proposed share"), "percent"),
        Column(Message("Remark"), width=4, is_prose=True),
    ]
    note = Message(
        "Observed is percentile {percentile} of the falls. The workbook works out each of them.",
        percentile=f"{balances.percentile:g}",
    )
    return Table(columns, rows, notes=[note])
