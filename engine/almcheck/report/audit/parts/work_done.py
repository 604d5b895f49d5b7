"""The table of what was re-performed and compared, in the report's scope."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator

from almcheck.model.messages import Message, joined
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted
from almcheck.report.audit.counting import counted_once
from almcheck.report.audit.document import Block, Column, Grid, Heading, Paragraph, Row, kept_together, row
from almcheck.report.audit.working_papers import index
from almcheck.report.counts import count_of, limits_tested
from almcheck.report.labels import translatable

_PAPER = Column(Message("Working paper"), 1.2)


def work_done(results: Results) -> Iterator[Block]:
    yield Heading(Message("What was re-performed"), 2)
    if statements := _statements(results):
        afresh = Message(
            "These were worked out afresh from the lender's accounts. A figure that the lender only states, such as "
            "its capital, was taken as given."
        )
        yield Paragraph(afresh)
        yield Grid([Column(Message("Statement"), 3), Column(Message("Source"), 3), _PAPER], statements)
    else:
        yield Paragraph(Message("No statement was worked out from the lender's accounts."))
    if tests := list(_tests(results)):
        yield Grid([Column(Message("Test"), 6), _PAPER], kept_together(tests))


def _statements(results: Results) -> list[Row]:
    gaps = [results.statements.structural_liquidity, *results.statements.rate_sensitivity.values()]
    cited = [(gap.title, gap.citation, index.RETURNS) for gap in gaps if gap and gap.origin == "positions"]
    if results.duration_gap:
        cited.append((results.duration_gap.title, results.duration_gap.citation, index.RETURNS))
    for sheet in index.worksheets_re_performed(results):
        cited.append((sheet.title, sheet.citation, index.paper_of_worksheet(sheet.id, results)))
    if results.capital:
        cited.append(
            (Message("Capital charge for credit and market risk"), results.capital.minimum_citation, index.RETURNS)
        )
    # One that is drawn up again for each currency is named once.
    sources: dict[str, str] = {}
    papers: dict[str, set[index.Paper]] = defaultdict(set)
    for title, citation, paper in cited:
        values = title.values if isinstance(title, Message) else {}
        name = str(values["title"]) if "currency" in values else title
        sources.setdefault(name, citation)
        papers[name].add(paper)
    return [
        row(translatable(name), translatable(source), _references(papers[name])) for name, source in sources.items()
    ]


def _references(papers: Collection[index.Paper]) -> str:
    return joined(paper.reference for paper in index.PAPERS if paper in papers)


def _papers_of(checks: Iterable[Check]) -> str:
    return _references({index.paper_of(check) for check in checks})


def _tests(results: Results) -> Iterator[Row]:
    if heads := len(results.ledger_tie_out):
        tied = Message("The registers were compared with the trial balance for {heads}.", heads=counted(heads, "head"))
        yield row(tied, index.TIE_OUT.reference)
    elif results.balance_sheet:
        yield row(Message("The registers were not compared with a trial balance."), None)
    has_accounts = any(file.role == "positions" for file in results.inputs)
    filed_returns = [*results.reconciliations, *results.filed_worksheets]
    for filed in filed_returns:
        title = translatable(filed.title)
        if has_accounts:
            done = Message("“{title}”, as filed, was added up again and compared with the accounts.", title=title)
        else:
            done = Message("“{title}”, as filed, was added up again.", title=title)
        yield row(done, index.RETURNS.reference)
    if not filed_returns:
        yield row(Message("No filed return was compared."), None)
    if limits := limits_tested(counted_once(results)):
        tested = Message("The figures were tested against {limits}.", limits=counted(limits, "limit"))
        yield row(tested, index.LIMITS.reference)
    if any(check.id.startswith("policy.") and check.status != "not_evaluated" for check in results.checks):
        yield row(
            Message("The Board's policy was tested against the regulator's requirements."), index.POLICY.reference
        )
    backtests = [check for check in results.checks if check.id.startswith("backtest.")]
    if any(check.status != "not_evaluated" for check in backtests):
        compared = Message("The policy's assumptions on behaviour were compared with past balances.")
        yield row(compared, _papers_of(backtests))
    if checks := count_of(results, "data").tested:
        put = Message("The data was put to {checks}.", checks=counted(checks, "check"))
        yield row(put, _papers_of(check for check in results.checks if check.subject == "data"))
