"""The checklist of a policy: each duty with its paragraph, the regulator's figure, the Board's, the clause and the gap.

Only a person's finding makes a duty met, and no finding outweighs a figure that falls short.
"""

from collections.abc import Iterator, Mapping
from datetime import date

from almcheck.checks.duty_figures import DutyFigure, DutyFigures
from almcheck.model.messages import Message, RulebookWords, lower_first, sentences
from almcheck.model.results.checklist import Checklist, DutyRow, Passage, Standing
from almcheck.model.results.returns import Applicability
from almcheck.rulebook.duties import Duty
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause, DutyEntry, Policy, is_within

_TRADING_BOOK = "trading_book"
_NO_EXCEPTION = Message("It was marked as not applicable, but the text makes no such exception.")
_ONLY_PROPOSED = Message("The Board's figure is only proposed.")


def checklist_of(
    rulebook: Rulebook,
    policy: Policy,
    as_of: date | None = None,
    *,
    binding: Mapping[str, Applicability] | None = None,
    lapse: str | None = None,
) -> Checklist:
    """It needs no book. `as_of` is the day on which the policy is judged, and is today unless it is given.

    A run also gives `binding`: whether each duty binds the lender, by its id. `lapse` says why what was confirmed no
    longer stands, if it does not: see `rulebook.written_document.lapse_of`.
    """
    if lapse:
        policy = policy.unconfirmed()
    figures = DutyFigures(rulebook, policy, as_of or date.today())
    rows: list[DutyRow] = []
    for duty in rulebook.duties:
        rows += _rows(rulebook, policy, duty, list(figures.of(duty)), (binding or {}).get(duty.id))
    written = policy.written
    confirmed = written.confirmed if written else None
    return Checklist(
        document=written.name if written else None,
        is_begun=bool(written or policy.duties),
        confirmed_by=confirmed.by if confirmed else None,
        confirmed_on=confirmed.date if confirmed else None,
        lapse=lapse,
        rows=rows,
    )


def _rows(
    rulebook: Rulebook, policy: Policy, duty: Duty, figures: list[DutyFigure], binds: Applicability | None
) -> Iterator[DutyRow]:
    row = _without_figures(rulebook, policy, duty, binds)
    is_exempt = row.standing == "not_applicable" and not (duty.optional or duty.only_if)
    if is_exempt or not figures or (row.standing == "not_applicable" and not any(map(_is_given, figures))):
        yield row
        return
    for figure in figures:
        yield _with_figure(row, figure, policy)


def _is_given(figure: DutyFigure) -> bool:
    return figure.board is not None


def _without_figures(rulebook: Rulebook, policy: Policy, duty: Duty, binds: Applicability | None) -> DutyRow:
    entry = policy.duties.get(duty.id, DutyEntry())
    condition = _condition(rulebook, duty, binds)
    standing = _standing(policy, entry)
    note = entry.note
    if exemption := _exemption(policy, duty, binds):
        standing = "not_applicable"
        note = sentences(exemption, entry.note)
    elif standing == "not_applicable" and not (condition or duty.optional):
        standing = "not_met"
        note = sentences(_NO_EXCEPTION, entry.note)
    return DutyRow(
        id=duty.id,
        group=RulebookWords(duty.group),
        title=RulebookWords(duty.title),
        citation=rulebook.citation(duty),
        paragraph=rulebook.citation(duty) if duty.source else duty.cite,
        says=RulebookWords(duty.says),
        optional=duty.optional,
        condition=condition,
        checks=duty.checks,
        standing=standing,
        passages=[_passage(clause) for clause in entry.passages],
        note=note,
        gap=note,
    )


def _standing(policy: Policy, entry: DutyEntry) -> Standing:
    if entry.finding:
        return entry.finding
    if entry.passages:
        return "proposed"
    # A document has a fingerprint only once it has been searched.
    return "not_found" if policy.written and policy.written.sha256 else "not_read"


def _exemption(policy: Policy, duty: Duty, binds: Applicability | None) -> str | None:
    """Why the duty is known not to bind this lender."""
    if binds and binds.applies is False:
        return binds.reason
    keeps_none = policy.trading_book and not policy.trading_book.kept and not policy.proposals_on(_TRADING_BOOK)
    if keeps_none and any(is_within(key, _TRADING_BOOK) for key in duty.policy_keys):
        return Message("The policy says that no trading book is kept.")
    return None


def _condition(rulebook: Rulebook, duty: Duty, binds: Applicability | None) -> str | None:
    """When it binds, unless it is known to."""
    if duty.only_if:
        return Message("It applies only if {condition}.", condition=RulebookWords(duty.only_if))
    if binds and binds.applies is not None:
        return None
    for sheet in rulebook.worksheets:
        if sheet.id == duty.binds_with and sheet.applies_to:
            return Message("It applies only where the {measure} does.", measure=lower_first(RulebookWords(sheet.title)))
    return Message("It applies only to some lenders.") if duty.applies_to else None


def _with_figure(row: DutyRow, figure: DutyFigure, policy: Policy) -> DutyRow:
    standing = row.standing
    is_proposed = _is_given(figure) and bool(policy.proposals_on(figure.key))
    if is_proposed:
        standing = "proposed" if standing in ("met", "not_applicable", "not_found", "not_read") else standing
    elif figure.at_best == "not_met" or (figure.at_best and standing == "met"):
        standing = figure.at_best
    gap = sentences(figure.gap, _ONLY_PROPOSED if is_proposed else None)
    own_clause = _where_it_stands(policy, figure)
    return row.model_copy(
        update={
            "standing": standing,
            "figure": figure.label,
            "regulator_figure": figure.regulator,
            "board_figure": figure.board,
            "passages": own_clause + [passage for passage in row.passages if passage not in own_clause],
            "gap": gap or None,
            "figure_falls_short": bool(figure.at_best),
        }
    )


def _where_it_stands(policy: Policy, figure: DutyFigure) -> list[Passage]:
    """The clause that is recorded under the figure's own key, or else under the nearest key around or within it."""
    if not (policy.written and _is_given(figure)):
        return []
    clauses = policy.written.clauses | policy.written.proposed
    around = sorted((key for key in clauses if is_within(figure.key, key)), key=len, reverse=True)
    within = [key for key in clauses if is_within(key, figure.key)]
    return [_passage(clauses[key]) for key in (around or within)[:1]]


def _passage(clause: Clause) -> Passage:
    return Passage(words=clause.words, page=clause.page, clause=clause.clause)
