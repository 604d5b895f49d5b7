"""Reviews each filed statement: re-casts it and, where there are positions, reconciles it with them."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

from almcheck.checks.disclosures import not_testable
from almcheck.checks.filed.candidates import Lead, Search, find_rules
from almcheck.checks.filed.completeness import completeness_doubts, refuse_if_cut_off
from almcheck.checks.filed.differences import differences, leads_of
from almcheck.checks.filed.dynamic import cells_of
from almcheck.checks.filed.merged import decided
from almcheck.checks.filed.outline import Item
from almcheck.checks.filed.pairing import Pair, paired, whole_side
from almcheck.checks.filed.recast import Recast, recast
from almcheck.checks.filed.statement import SIDES, Filed
from almcheck.checks.filed.verdicts import reading_check, recast_check, reconciliation_check, unreconciled
from almcheck.checks.filed.without_positions import limits_on
from almcheck.checks.limits import limit_checks
from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.intake.reader import Reader
from almcheck.ladder.reading import read_positions
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import LadderCell
from almcheck.measures.figures import Figures
from almcheck.measures.statements import in_rupees
from almcheck.model.refusal import Faults
from almcheck.model.results.base import rupees
from almcheck.model.results.filed import Comparison, Reconciliation, RowRead, VerdictChange
from almcheck.model.results.returns import DynamicLiquidity
from almcheck.model.results.statements import SideName
from almcheck.rulebook.forms import DYNAMIC, RATE

_ROLES = {
    "gap": "The gap",
    "running_gap": "The cumulative gap",
    "running": "A running total",
    "memo": "A memorandum, not counted",
}


def review(
    book: Book, context: RunContext, returns: Sequence[Filed], figures: Figures, dynamic: DynamicLiquidity | None = None
) -> Outcome:
    # With positions, whatever a return lacks is a difference from them.
    for filed in () if book.settings.positions else returns:
        refuse_if_cut_off(filed)
        filed.doubts += completeness_doubts(filed, returns, float(context.rulebook.plausibility.scale_multiple))
    found = [_read_and_recast(context, filed) for filed in returns]
    totals = _reconcile(book, context, returns, figures, dynamic, found) if book.settings.positions else {}
    outcome = Outcome(figures={"reconciliations": found})
    for filed, one in zip(returns, found, strict=True):
        if sides := totals.get(one.statement, []):
            check = reconciliation_check(filed, one, sides)
            if filed.is_disclosure:
                # Its totals leave items out, so they are bound to differ from those of the positions.
                check = not_testable(context, check, filed.file)
                check.missing = ["the whole liquidity statement"]
            outcome.checks.append(check)
        elif one.statement == DYNAMIC and (book.settings.positions or not one.figures_recast):
            # No limit is tested on it, so a statement with nothing to re-cast would otherwise pass untested.
            outcome.checks.append(unreconciled(one, ["positions"] * (not book.settings.positions) + ["projections"]))
        outcome.checks += [*recast_check(one), reading_check(filed, one, sides)]
    return outcome


def _reconcile(
    book: Book,
    context: RunContext,
    returns: Sequence[Filed],
    figures: Figures,
    dynamic: DynamicLiquidity | None,
    found: Sequence[Reconciliation],
) -> dict[str, list[Pair]]:
    """Fills in `found`, and gives each statement's two totals. One more reading of the positions serves them all."""
    totals, searched = {}, {}
    for filed, one in zip(returns, found, strict=True):
        if one.statement != DYNAMIC:
            cells = figures.tally.slotted(one.statement)
            totals[one.statement], searched[one.statement] = _compare(context, filed, cells, one)
            one.verdict_changes = [] if filed.is_disclosure else list(_verdict_changes(context, filed, figures))
        elif dynamic:
            totals[DYNAMIC], searched[DYNAMIC] = _compare(context, filed, cells_of(dynamic), one)
    leads = [lead for name, lines in searched.items() if name != DYNAMIC for line in lines for lead in line]
    for lead in leads:
        find_rules(lead)
    if any(lead.pair.cells for lead in leads):
        again, search = reopened(book), Search(leads)
        read_positions(again, context, search.watch, search.take)
        again.faults.refuse_if_any()
    for filed, one in zip(returns, found, strict=True):
        one.differences = differences(filed, searched.get(one.statement, []))
    return totals


def _read_and_recast(context: RunContext, filed: Filed) -> Reconciliation:
    arithmetic, form = recast(filed), filed.ladder.form
    return Reconciliation(
        statement=filed.ladder.id,
        title=form.title,
        citation=context.rulebook.citation(form),
        file=filed.file,
        sheet=filed.sheet,
        last_digit=rupees(filed.last_digit),
        buckets=[filed.described(bucket) for bucket in filed.ladder.buckets if bucket.id in filed.buckets],
        rows=sorted(_rows_read(filed, arithmetic), key=lambda one: one.row),
        notes=filed.notes + filed.doubts,
        figures_recast=arithmetic.tested,
        miscasts=arithmetic.miscasts,
    )


def _rows_read(filed: Filed, arithmetic: Recast) -> Iterator[RowRead]:
    def under(item: Item, name: SideName, level: int, within: str | None) -> Iterator[RowRead]:
        own = f"Total {name}" if item.role == "total" else item.target and item.target.label
        read_as = own or (f"Part of {within}" if within else "A subtotal" if item.parts else None)
        if item.row:
            amount = rupees(sum(filed.by_bucket(item.amounts)))
            yield RowRead(row=item.row, label=item.label, side=name, level=level, read_as=read_as, total=amount)
        for part in item.parts:
            yield from under(part, name, level + (item.role != "total"), item.target.label if item.target else within)

    for side, total in filed.sides.items():
        yield from under(total, filed.side_names[side], 0, None)
    for item in (*filed.derived, *filed.aside):
        amount = None if item.role in _ROLES else rupees(sum(filed.by_bucket(item.amounts)))
        yield RowRead(row=item.row, label=item.label, read_as=_ROLES.get(item.role), total=amount)
    for row in filed.ratios:
        read_as = arithmetic.ratios.get(row.number, "a percentage that was not re-cast")
        yield RowRead(row=row.number, label=row.label, read_as=read_as.capitalize())


def _compare(
    context: RunContext, filed: Filed, cells: Mapping[LadderCell, int], found: Reconciliation
) -> tuple[list[Pair], list[list[Lead]]]:
    """Fills in `found`. Gives each side's total, and the leads of each line that differs."""
    pairs = []
    for side in SIDES:
        own, note = paired(context, filed, side, cells)
        pairs += own
        found.notes += [note] if note else []
    if filed.ladder.id == RATE and len({cell.facts["currency"] for cell in cells}) > 1:
        found.notes.append("It is compared with the statement of all currencies together.")
    totals = [whole_side(filed, side, cells) for side in SIDES]
    found.totals = [_comparison(filed, pair) for pair in totals]
    found.lines = [_comparison(filed, pair) for pair in pairs if pair.cells or pair.differs.any()]
    return totals, [leads_of(pair) for pair in pairs if pair.differs.any()]


def _comparison(filed: Filed, pair: Pair) -> Comparison:
    as_filed = in_rupees(dict(zip(filed.buckets, pair.filed.tolist(), strict=True)))
    recomputed = in_rupees(dict(zip(filed.buckets, pair.recomputed.tolist(), strict=True)))
    differing = [bucket for bucket, differs in zip(filed.buckets, pair.differs, strict=True) if differs]
    side = filed.side_names[pair.side]
    return Comparison(label=pair.label, side=side, filed=as_filed, recomputed=recomputed, differing=differing)


def _verdict_changes(context: RunContext, filed: Filed, figures: Figures) -> Iterator[VerdictChange]:
    limits = partial(limits_on, context, figures, filed)
    as_filed = decided(filed, limits, limits(filed.flows))
    for one, other in zip(as_filed, limit_checks(context, figures), strict=False):
        if one.status != other.status and not (filed.merged and one.status == "not_evaluated"):
            values = [None if check.value is None else float(check.value) for check in (one, other)]
            yield VerdictChange(
                id=one.id,
                title=one.title,
                filed=one.status,
                filed_value=values[0],
                recomputed=other.status,
                recomputed_value=values[1],
            )


def reopened(book: Book) -> Book:
    """For a second reading of the positions, which must not list their files twice."""
    faults = Faults()
    return replace(book, reader=Reader(book.settings, book.folder, faults), faults=faults)
