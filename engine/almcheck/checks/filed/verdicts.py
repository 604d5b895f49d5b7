"""The checks on a filed statement: that it adds up, that it agrees with the positions, and that it was understood."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.checks.filed.pairing import Pair
from almcheck.checks.filed.statement import Filed
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.model.messages import lower_first
from almcheck.model.results.base import Check, rupees
from almcheck.model.results.filed import Difference, FiledReturn, Miscast, Reconciliation, VerdictChange
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed, per_cent
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE

_NAMES: dict[str, str] = {LIQUIDITY: "liquidity statement", RATE: "rate statement", DYNAMIC: "dynamic statement"}
_OUTCOMES = {"pass": "passes", "breach": "is in breach", "flag": "is flagged", "not_evaluated": "cannot be tested"}
NOT_RECOGNISED = "Some rows were not recognised, which may be the reason."
_NAMED_IN_A_SENTENCE = 3
# The report's tables have them all.
_STEPS_SHOWN = 10


def recast_check(found: FiledReturn, unsure: str = NOT_RECOGNISED) -> Iterator[Check]:
    """A return that prints nothing but its two totals has no arithmetic to test."""
    if not found.figures_recast:
        return
    name = _NAMES.get(found.statement, lower_first(found.title))
    question = Question(f"recast.{found.statement}", f"Arithmetic of the filed {name}", found.citation)
    tested = counted(found.figures_recast, "figure")
    if wrong := sorted(found.miscasts, key=lambda one: not one.certain):
        message = f"{found.file} does not add up in {len(wrong):,} of the {tested} re-cast. {_miscast(wrong[0])}"
        doubt = "" if wrong[0].certain else f" {unsure}"
        check = question.answer("breach" if wrong[0].certain else "flag", message + doubt)
    else:
        check = question.answer("pass", f"{found.file} adds up, allowing for rounding: {tested} re-cast.")
    check.working = [_miscast(one) for one in wrong[:_STEPS_SHOWN]]
    yield check


def _miscast(one: Miscast) -> str:
    printed, recast = (
        per_cent(value) if one.unit == "percent" else in_rupees(Decimal(value)) for value in (one.printed, one.recast)
    )
    return f"Row {one.row}, “{one.label}”, prints {printed} under “{one.column}”, where {one.should_be} is {recast}."


def _against(found: Reconciliation) -> str:
    return "the positions and projections" if found.statement == DYNAMIC else "the positions"


def _reconciling(found: Reconciliation) -> Question:
    title = f"The filed {_NAMES[found.statement]} against {_against(found)}"
    return Question(f"reconciliation.{found.statement}", title, found.citation)


def unreconciled(found: Reconciliation, missing: Sequence[str]) -> Check:
    return _reconciling(found).unanswered(missing)


def reconciliation_check(filed: Filed, found: Reconciliation, totals: Sequence[Pair]) -> Check:
    """On each side's total in each bucket. Where several printed figures make one, each brings its own rounding."""
    cells = [(pair, at) for pair in totals for at in range(len(filed.buckets))]
    pair, at = max(cells, key=lambda cell: (cell[0].differs[cell[1]], abs(cell[0].difference[cell[1]])))
    value = rupees(abs(int(pair.difference[at])))
    limit = max(filed.roundings(filed.sides[pair.side])[at], 1) * found.last_digit / 2
    name, place = _NAMES[found.statement], f"{pair.label.lower()} in “{filed.label(filed.buckets[at])}”"
    question, ours = _reconciling(found), _against(found)
    if pair.differs[at]:
        said = [f"The filed {name} differs from {ours} by as much as {in_rupees(value)}, for {place}."]
        check = question.answer("breach", " ".join([*said, *_causes(found, totals), _effect(found.verdict_changes)]))
    else:
        said = [f"Every total of the filed {name} agrees with {ours}, to half of its last printed digit."]
        check = question.answer("pass", " ".join(said + [_effect(found.verdict_changes)] * bool(found.verdict_changes)))
    check.value, check.limit, check.headroom = value, limit, rupees(int(pair.slack[at])) - value
    check.unit, check.bound = "rupees", "at_most"
    check.working = [
        f"The largest difference is for {place}",
        f"Filed: {exact_rupees(rupees(int(pair.filed[at])))}",
        f"Recomputed: {exact_rupees(rupees(int(pair.recomputed[at])))}",
        f"Difference: {exact_rupees(value)}, against {exact_rupees(limit)} that rounding can explain",
        *map(_told, found.differences[:_STEPS_SHOWN]),
    ]
    candidates = [candidate for one in found.differences for candidate in one.candidates]
    check.rules = list(dict.fromkeys(one.rule for one in candidates if one.rule))
    for one in candidates:
        if one.account and (one.account.file, one.account.row) not in [(its.file, its.row) for its in check.accounts]:
            note = f"A candidate: it fits if it was {one.if_it_were}."
            check.accounts.append(one.account.model_copy(update={"note": note}))
    return check


def _causes(found: Reconciliation, totals: Sequence[Pair]) -> Iterator[str]:
    filed, recomputed = sum(int(one.filed.sum()) for one in totals), sum(int(one.recomputed.sum()) for one in totals)
    power = math.log10(filed / recomputed) if filed > 0 and recomputed > 0 else 0
    if round(power) and abs(power - round(power)) < 0.1:
        way = "large" if power > 0 else "small"
        yield f"Its figures are about {10 ** abs(round(power)):,} times too {way}: check `unit`."
    elif not found.differences:
        yield "Every line agrees, so its totals may have been added up from rounded lines."
    else:
        yield _told(found.differences[0])
        if others := len(found.differences) - 1:
            yield f"The reconciliation lists {counted(others, 'more difference')}."


def _told(difference: Difference) -> str:
    if not difference.candidates:
        return difference.says
    if difference.accounts_fitting > 1:
        names = listed([one.name for one in difference.candidates if one.account][:_NAMED_IN_A_SENTENCE], "or")
        accounts = counted(difference.accounts_fitting, "account")
        return f"{difference.says} Any of {accounts} would explain it, such as {names}."
    first = difference.candidates[0]
    name = f"Account {first.name}" if first.account else first.name
    return f"{difference.says} {name} would explain it, if it was {first.if_it_were}; that is a candidate, not proof."


def _effect(changes: Sequence[VerdictChange]) -> str:
    if not changes:
        return "No verdict on a limit changes."
    first = next((one for one in changes if one.filed == "pass"), changes[0])
    count = "a verdict" if len(changes) == 1 else f"{len(changes)} verdicts"
    outcomes = f"{_OUTCOMES[first.filed]} as filed and {_OUTCOMES[first.recomputed]} as recomputed"
    return f"The return’s figures change {count}: the {lower_first(first.title)} {outcomes}."


def reading_check(filed: Filed, found: Reconciliation, totals: Sequence[Pair]) -> Check:
    doubts = list(filed.doubts)
    for items, what in (
        (filed.unmatched, "match no line of the form, and count only towards their total"),
        ([item for item in filed.aside if item.role != "memo"], "belong to neither side, and were not counted"),
    ):
        if items:
            names = [f"“{item.label}” (row {item.row})" for item in items[:_NAMED_IN_A_SENTENCE]]
            more = [f"{len(items) - len(names)} more"] * (len(items) > len(names))
            doubts.append(f"These rows {what}: {listed(names + more)}.")
    if found.differences and not any(pair.differs.any() for pair in totals):
        doubts.append(f"The totals agree, but not every line. {_told(found.differences[0])}")
    title = f"Title and lines of the filed {_NAMES[found.statement]}"
    question = Question(f"data.filed.{found.statement}", title, OWN_CHECK)
    if doubts:
        message = f"{filed.file}: {' '.join(doubts)}"
        # With positions, no limit is tested on the return.
        return question.doubt(message) if filed.doubts and not totals else question.answer("flag", message)
    return question.answer("pass", f"Nothing in the title or the lines of {filed.file} needs a look.")
