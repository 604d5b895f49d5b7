"""Reviews each filed statement: re-casts it and, where there are positions, reconciles it with them.

`workflows.filed_returns` calls `review`.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from functools import partial

from almcheck.checks.disclosures import not_testable
from almcheck.checks.filed.as_read import read_and_recast
from almcheck.checks.filed.candidates import AccountSearch, find_rules
from almcheck.checks.filed.completeness import completeness_doubts, refuse_if_cut_off
from almcheck.checks.filed.differences import differences
from almcheck.checks.filed.flows import flows_of, limits_on, side_name
from almcheck.checks.filed.leads import Fits, Lead, leads_of
from almcheck.checks.filed.merged import allowing_for_merges
from almcheck.checks.filed.overlooked_options import Moved, OptionSearch
from almcheck.checks.filed.pairing import Cells, Pair, paired, whole_side
from almcheck.checks.filed.verdicts import reading_check, recast_check, reconciliation_check, unreconciled
from almcheck.checks.limits import limit_checks
from almcheck.checks.outcome import Outcome
from almcheck.checks.shifts import value_of
from almcheck.classify.facts import Facts
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.filed.statement import SIDES, FiledStatement
from almcheck.intake.reader import Reader
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.slotting import Slice
from almcheck.ladder.tally import LadderCell
from almcheck.measures.figures import Figures
from almcheck.measures.gaps import Flows
from almcheck.measures.statements import in_rupees
from almcheck.model.messages import Message
from almcheck.model.refusal import Faults
from almcheck.model.results.base import Check, paise
from almcheck.model.results.filed import Comparison, FiledLimit, Reconciliation, VerdictChange, amount_key
from almcheck.model.results.returns import DynamicLiquidity
from almcheck.model.wording import CRORE
from almcheck.rulebook.forms import DYNAMIC, RATE, Side


@dataclass
class _Review:
    """The work on one statement. `totals` and `leads` stay empty unless it is compared with the positions."""

    filed: FiledStatement
    record: Reconciliation
    totals: list[Pair] = field(default_factory=list)
    # Those of each line that differs.
    leads: list[list[Lead]] = field(default_factory=list)

    @property
    def is_dynamic(self) -> bool:
        return self.filed.ladder.id == DYNAMIC


def review(
    book: Book,
    context: RunContext,
    returns: Sequence[FiledStatement],
    figures: Figures,
    dynamic: DynamicLiquidity | None = None,
) -> Outcome:
    """`figures` and `dynamic` are what the positions give."""
    has_positions = bool(book.settings.positions)
    # With positions, whatever a return lacks shows as a difference from them.
    if not has_positions:
        for filed in returns:
            refuse_if_cut_off(filed)
            filed.doubts += completeness_doubts(filed, returns, float(context.rulebook.plausibility.scale_multiple))
    reviews = [_Review(filed, read_and_recast(context.rulebook, filed)) for filed in returns]
    if has_positions:
        _reconcile(book, context, reviews, figures, dynamic)
    checks = [check for work in reviews for check in _checks(context, work, has_positions=has_positions)]
    return Outcome(checks, {"reconciliations": [work.record for work in reviews]})


def reopened(book: Book) -> Book:
    """For a second reading of the positions, which must not list their files twice."""
    faults = Faults()
    return replace(book, reader=Reader(book.settings, book.folder, faults), faults=faults)


def _checks(context: RunContext, work: _Review, *, has_positions: bool) -> Iterator[Check]:
    if work.totals:
        check = reconciliation_check(work.filed, work.record, work.totals)
        if work.filed.is_disclosure:
            # Its totals leave items out, so they are bound to differ from those of the positions.
            check = not_testable(context, check, work.filed.file)
            check.missing = [Message("the whole liquidity statement")]
        yield check
    elif work.is_dynamic and has_positions:
        yield unreconciled(work.record, ["projections"])
    elif work.is_dynamic and not work.record.figures_recast:
        # No limit is tested on it, so a statement with nothing to re-cast would otherwise pass untested.
        yield unreconciled(work.record, ["positions", "projections"])
    yield from recast_check(work.record)
    yield reading_check(work.filed, work.record, work.totals)


def _reconcile(
    book: Book, context: RunContext, reviews: Sequence[_Review], figures: Figures, dynamic: DynamicLiquidity | None
) -> None:
    leads: list[list[Lead]] = []
    for work in reviews:
        if not work.is_dynamic:
            _compare(context, work, figures.tally.slotted(work.record.statement))
            leads += work.leads
            if not work.filed.is_disclosure:
                _test_limits(context, work, figures)
        elif dynamic:
            _compare(context, work, _cells_of(dynamic))
    _find_candidates(book, context, leads)
    for work in reviews:
        work.record.differences = differences(work.leads)


def _find_candidates(book: Book, context: RunContext, leads_by_line: Sequence[list[Lead]]) -> None:
    """One more reading of the positions serves every statement."""
    leads = [lead for line in leads_by_line for lead in line]
    for lead in leads:
        find_rules(lead)
    if not any(lead.pair.cells for lead in leads):
        return
    accounts = AccountSearch(leads)
    options = OptionSearch(context, leads_by_line)

    def watch(batch: Batch, slices: Sequence[Slice]) -> tuple[list[Fits], list[Moved]]:
        return accounts.watch(batch, slices), options.watch(slices)

    def take(found: tuple[list[Fits], list[Moved]]) -> None:
        fits, moved = found
        accounts.take(fits)
        options.take(moved)

    again = reopened(book)
    read_positions(again, context, watch, take)
    again.faults.refuse_if_any()
    options.finish()


def _cells_of(statement: DynamicLiquidity) -> Cells:
    """Its amounts are netted and projected, so they belong to no account and no rule."""
    cells = {}
    for line in statement.lines:
        side: Side = "asset" if line.side == "inflows" else "liability"
        for bucket, amount in line.amounts.items():
            if amount:
                cells[LadderCell(DYNAMIC, Facts({}), "", line.id, side, bucket)] = paise(amount)
    return cells


def _compare(context: RunContext, work: _Review, cells: Cells) -> None:
    pairs = []
    for side in SIDES:
        pairing = paired(context, work.filed, side, cells)
        pairs += pairing.pairs
        if pairing.note:
            work.record.notes.append(pairing.note)
    if work.filed.ladder.id == RATE and len({cell.facts["currency"] for cell in cells}) > 1:
        work.record.notes.append(Message("It is compared with the statement of all currencies together."))
    work.totals = [whole_side(work.filed, side, cells) for side in SIDES]
    work.leads = [leads_of(pair) for pair in pairs if pair.differs.any()]
    work.record.merged = {bucket: list(covered) for bucket, covered in work.filed.merged.items()}
    work.record.totals = [_comparison(pair, holds=[]) for pair in work.totals]
    work.record.lines = [_comparison(pair, _holds(pair)) for pair in pairs if pair.cells or pair.differs.any()]


def key_of(cell: LadderCell) -> str:
    """The dynamic statement's cells have no head."""
    head = cell.facts.word("head") if cell.rule else ""
    return amount_key(cell.line, head, cell.rule, is_interest=cell.interest)


def _holds(pair: Pair) -> list[str]:
    return sorted({key_of(cell) for cell in pair.cells})


def _comparison(pair: Pair, holds: list[str]) -> Comparison:
    buckets = pair.statement.buckets
    return Comparison(
        label=pair.label,
        side=side_name(pair.statement, pair.side),
        filed=in_rupees(dict(zip(buckets, pair.filed.tolist(), strict=True))),
        recomputed=in_rupees(dict(zip(buckets, pair.recomputed.tolist(), strict=True))),
        differing=[bucket for bucket, differs in zip(buckets, pair.differs, strict=True) if differs],
        holds=holds,
    )


def _test_limits(context: RunContext, work: _Review, figures: Figures) -> None:
    """Records how the limits stand on the return's own figures."""
    limits = partial(limits_on, context, figures, work.filed)
    flows = flows_of(work.filed)
    as_placed = limits(flows)
    on_the_return = allowing_for_merges(work.filed, limits, as_placed)
    work.record.verdict_changes = list(_verdict_changes(work.filed, on_the_return, limit_checks(context, figures)))
    # A limit that other flows leave as it is comes from the positions alone, and the return says nothing of it.
    unmoved = {
        check.id
        for check, moved in zip(as_placed, limits(_with_more_inflows(flows)), strict=True)
        if (check.status, check.value, check.headroom) == (moved.status, moved.value, moved.headroom)
    }
    work.record.limits = [FiledLimit.of(check) for check in on_the_return if check.id not in unmoved]


def _with_more_inflows(flows: Flows) -> Flows:
    more = sum(map(abs, [*flows.assets.values(), *flows.liabilities.values()])) + paise(Decimal(CRORE))
    return Flows({bucket: amount + more for bucket, amount in flows.assets.items()}, flows.liabilities)


def _verdict_changes(
    filed: FiledStatement, on_the_return: Sequence[Check], on_the_positions: Sequence[Check]
) -> Iterator[VerdictChange]:
    """The limits whose verdict on the return's own figures is not the verdict on the positions."""
    # Merged columns may add checks at the end, which have no counterpart.
    for as_filed, recomputed in zip(on_the_return, on_the_positions, strict=False):
        hidden_by_a_merge = bool(filed.merged) and as_filed.status == "not_evaluated"
        if as_filed.status != recomputed.status and not hidden_by_a_merge:
            yield VerdictChange(
                id=as_filed.id,
                title=as_filed.title,
                filed=as_filed.status,
                filed_value=value_of(as_filed),
                recomputed=recomputed.status,
                recomputed_value=value_of(recomputed),
            )
