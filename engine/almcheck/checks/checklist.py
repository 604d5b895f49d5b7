"""The checklist of a policy: each duty with its paragraph, the regulator's figure, the Board's, the clause and the gap.

Only a named person's finding on a passage makes a duty met, and no finding outweighs a figure that falls short.
"""

from collections.abc import Iterator, Mapping
from datetime import date

from almcheck.checks.duty_figures import DutyFigure, DutyFigures
from almcheck.model.messages import Message, RulebookWords, lower_first, sentences
from almcheck.model.results.checklist import Checklist, DutyRow, FigureStanding, Passage, Standing
from almcheck.model.results.returns import Applicability
from almcheck.rulebook.confirmation import as_confirmed, is_finding_confirmed
from almcheck.rulebook.duties import Duty
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause, DutyEntry, Policy, is_within

_TRADING_BOOK = "trading_book"
_NO_EXCEPTION = Message("It was marked as not applicable, but the text makes no such exception.")
_ONLY_PROPOSED = Message("The Board's figure is only proposed.")
_OF_THE_EARLIER = Message("This figure is from the earlier document, and was not proposed from this one.")
_NO_PASSAGE = Message("It was marked as met, but no passage is given for it.")
_FINDINGS = {
    "met": Message("Met"),
    "partly_met": Message("Partly met"),
    "not_met": Message("Not met"),
    "not_applicable": Message("Not applicable"),
}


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
    policy = policy.unconfirmed() if lapse else as_confirmed(policy)
    figures = DutyFigures(rulebook, policy, as_of or date.today())
    rows: list[DutyRow] = []
    for duty in rulebook.duties:
        rows += _rows(rulebook, policy, duty, list(figures.of(duty)), (binding or {}).get(duty.id))
    written = policy.written
    findings = [is_finding_confirmed(policy, name) for name, entry in policy.duties.items() if entry.finding]
    confirmed = written.confirmed if written and (written.clauses or any(findings)) else None
    has_proposals = bool(written and written.proposed) or any(row.standing == "proposed" for row in rows)
    return Checklist(
        document=written.name if written else None,
        is_begun=bool(written or policy.duties),
        confirmed_by=confirmed.by if confirmed else None,
        confirmed_on=confirmed.date if confirmed else None,
        awaits_confirmation=has_proposals or not all(findings),
        lapse=lapse,
        rows=rows,
    )


def _rows(
    rulebook: Rulebook, policy: Policy, duty: Duty, figures: list[DutyFigure], binds: Applicability | None
) -> Iterator[DutyRow]:
    row = _without_figures(rulebook, policy, duty, binds)
    if row.standing == "not_applicable" and not (duty.optional or duty.only_if):
        # The Board's figures are shown, and are set against nothing.
        figures = [DutyFigure(figure.key, figure.label, board=figure.board) for figure in figures if _is_given(figure)]
        yield from [_with_figure(row, figure, policy, is_exempt=True) for figure in figures] or [row]
    elif not figures or (row.standing == "not_applicable" and not any(map(_is_given, figures))):
        yield row
    else:
        yield from (_with_figure(row, figure, policy) for figure in figures)


def _is_given(figure: DutyFigure) -> bool:
    return figure.board is not None


def _without_figures(rulebook: Rulebook, policy: Policy, duty: Duty, binds: Applicability | None) -> DutyRow:
    entry = policy.duties.get(duty.id, DutyEntry())
    condition = _condition(rulebook, duty, binds)
    is_confirmed = is_finding_confirmed(policy, duty.id)
    standing = _standing(policy, entry, is_confirmed=is_confirmed)
    note = sentences(_doubt_on(entry, is_confirmed=is_confirmed), entry.note) or None
    if exemption := _exemption(policy, duty, binds):
        standing = "not_applicable"
        found = None
        if is_confirmed and entry.finding and entry.finding != standing:
            found = Message("The reader's finding all the same: {finding}.", finding=_FINDINGS[entry.finding])
        note = sentences(exemption, found, note)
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
        assumption=RulebookWords(duty.because) if duty.basis == "assumption" and duty.because else None,
        checks=duty.checks,
        standing=standing,
        passages=[_passage(clause) for clause in entry.passages],
        note=note,
        gap=note,
    )


def _doubt_on(entry: DutyEntry, *, is_confirmed: bool) -> str | None:
    if entry.finding and not is_confirmed:
        return Message("The finding “{finding}” awaits confirmation.", finding=_FINDINGS[entry.finding])
    return _NO_PASSAGE if entry.finding == "met" and not entry.passages else None


def _standing(policy: Policy, entry: DutyEntry, *, is_confirmed: bool) -> Standing:
    """A finding against the policy holds even before it is confirmed, as the stricter reading."""
    if entry.finding == "not_met" or entry.finding == "partly_met":
        return entry.finding
    if entry.finding and is_confirmed and (entry.passages or entry.finding == "not_applicable"):
        return entry.finding
    if entry.passages or entry.finding == "not_applicable":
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


def _with_figure(row: DutyRow, figure: DutyFigure, policy: Policy, *, is_exempt: bool = False) -> DutyRow:
    standing = row.standing
    is_proposed = _is_given(figure) and bool(policy.proposals_on(figure.key))
    if is_proposed and not is_exempt:
        standing = "proposed" if standing in ("met", "not_applicable", "not_found", "not_read") else standing
    elif figure.at_best == "not_met" or (figure.at_best and standing == "met"):
        standing = figure.at_best
    gap = sentences(figure.gap, _ONLY_PROPOSED if is_proposed else None)
    if is_proposed and _is_from_the_earlier_document(policy, figure):
        gap = sentences(_OF_THE_EARLIER, figure.gap if figure.at_best else None)
    own_clause = _where_it_stands(policy, figure)
    return row.model_copy(
        update={
            "standing": standing,
            "figure": figure.label,
            "regulator_figure": figure.regulator,
            "board_figure": figure.board,
            "figure_standing": _standing_of_figure(figure, is_proposed=is_proposed, has_clause=bool(own_clause)),
            "passages": own_clause + [passage for passage in row.passages if passage not in own_clause],
            "gap": gap or None,
            "figure_falls_short": bool(figure.at_best),
        }
    )


def _is_from_the_earlier_document(policy: Policy, figure: DutyFigure) -> bool:
    proposed = policy.written.proposed if policy.written else {}
    return any(clause.earlier for key, clause in proposed.items() if is_within(figure.key, key))


def _standing_of_figure(figure: DutyFigure, *, is_proposed: bool, has_clause: bool) -> FigureStanding | None:
    if is_proposed:
        return "proposed"
    if figure.at_best or not _is_given(figure):
        return figure.at_best
    return "confirmed" if has_clause else "typed"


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
