"""The three checks on a filed statement: that it adds up, agrees with the positions, and was understood.

`review` calls these. The checks on filed worksheets share the first and the last.
"""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal

from almcheck.checks.filed.differences import compared_with
from almcheck.checks.filed.pairing import Pair
from almcheck.checks.verdicts import OWN_CHECK, Question
from almcheck.intake.filed.phrases import NAMED_IN_A_SENTENCE, first_few, named_row
from almcheck.intake.filed.statement import FiledStatement, StatementRow
from almcheck.model.messages import Message, Plural, file_setting, lower_first, sentences
from almcheck.model.results.base import Account, Check, rupees
from almcheck.model.results.filed import Candidate, Difference, FiledReturn, Miscast, Reconciliation, VerdictChange
from almcheck.model.wording import counted, exact_rupees, in_rupees, listed, per_cent
from almcheck.rulebook.forms import DYNAMIC, LIQUIDITY, RATE

NOT_RECOGNISED = Message("Some rows were not recognised, which may be the reason.")
# In a check's working. The report's tables have them all.
STEPS_SHOWN = 10
# How near, in powers of ten, a return's size must be to 10, 100, … times the positions' to suggest a wrong unit.
_NEAR_A_POWER_OF_TEN = 0.1
_NAMES = {
    LIQUIDITY: Message("liquidity statement"),
    RATE: Message("rate statement"),
    DYNAMIC: Message("dynamic statement"),
}
_AS_FILED = {
    "pass": Message("passes as filed"),
    "breach": Message("is in breach as filed"),
    "flag": Message("is flagged as filed"),
    "not_evaluated": Message("cannot be tested as filed"),
}
_AS_RECOMPUTED = {
    "pass": Message("passes as recomputed"),
    "breach": Message("is in breach as recomputed"),
    "flag": Message("is flagged as recomputed"),
    "not_evaluated": Message("cannot be tested as recomputed"),
}


def recast_check(record: FiledReturn, if_uncertain: str = NOT_RECOGNISED) -> Iterator[Check]:
    """There is none for a return that prints nothing but its two totals, since it has no arithmetic to test."""
    if not record.figures_recast:
        return
    title = Message("Arithmetic of the filed {statement}", statement=name_of_return(record))
    question = Question(f"recast.{record.statement}", title, record.citation)
    tested = counted(record.figures_recast, "figure")
    if not record.miscasts:
        message = Message("{file} adds up, allowing for rounding: {figures} re-cast.", file=record.file, figures=tested)
        yield question.answer("pass", message)
        return
    miscasts = sorted(record.miscasts, key=lambda miscast: not miscast.certain)
    steps = [_miscast_in_words(miscast) for miscast in miscasts[:STEPS_SHOWN]]
    message = Message(
        "{file} does not add up in {wrong} of the {figures} re-cast.",
        file=record.file,
        wrong=f"{len(miscasts):,}",
        figures=tested,
    )
    if miscasts[0].certain:
        yield question.answer("breach", sentences(message, steps[0]), working=steps)
    else:
        yield question.answer("flag", sentences(message, steps[0], if_uncertain), working=steps)


def reconciliation_question(record: FiledReturn) -> Question:
    title = Message(
        "The filed {statement} against {positions}",
        statement=name_of_return(record),
        positions=compared_with(record.statement),
    )
    return Question(f"reconciliation.{record.statement}", title, record.citation)


def unreconciled(record: FiledReturn, missing: Sequence[str]) -> Check:
    return reconciliation_question(record).unanswered(missing)


def reconciliation_check(filed: FiledStatement, record: Reconciliation, totals: Sequence[Pair]) -> Check:
    """On each side's total in each bucket. Where several printed figures make one, each brings its own rounding."""
    pair, bucket = _largest_difference(totals)
    difference = rupees(abs(int(pair.difference[bucket])))
    allowed = max(filed.roundings(filed.sides[pair.side])[bucket], 1) * record.last_digit / 2
    place = Message("{total} in “{bucket}”", total=lower_first(pair.label), bucket=filed.label(filed.buckets[bucket]))
    question = reconciliation_question(record)
    if pair.differs[bucket]:
        differs = Message(
            "The filed {statement} differs from {positions} by as much as {amount}, for {place}.",
            statement=name_of_return(record),
            positions=compared_with(record.statement),
            amount=in_rupees(difference),
            place=place,
        )
        effect = _effect_on_limits(record.verdict_changes) or Message("No verdict on a limit changes.")
        check = question.answer("breach", sentences(differs, *_causes(record, totals), effect))
    else:
        agrees = Message(
            "Every total of the filed {statement} agrees with {positions}, to half of its last printed digit.",
            statement=name_of_return(record),
            positions=compared_with(record.statement),
        )
        check = question.answer("pass", sentences(agrees, _effect_on_limits(record.verdict_changes)))
    check.value = difference
    check.limit = allowed
    check.headroom = rupees(int(pair.slack[bucket])) - difference
    check.unit = "rupees"
    check.bound = "at_most"
    check.working = [
        Message("The largest difference is for {place}", place=place),
        Message("Filed: {amount}", amount=exact_rupees(rupees(int(pair.filed[bucket])))),
        Message("Recomputed: {amount}", amount=exact_rupees(rupees(int(pair.recomputed[bucket])))),
        Message(
            "Difference: {amount}, against {allowed} that rounding can explain",
            amount=exact_rupees(difference),
            allowed=exact_rupees(allowed),
        ),
        *map(with_its_candidate, record.differences[:STEPS_SHOWN]),
    ]
    candidates = [candidate for found in record.differences for candidate in found.candidates]
    check.rules = list(dict.fromkeys(candidate.rule for candidate in candidates if candidate.rule))
    check.accounts = _accounts_of(candidates)
    return check


def reading_check(filed: FiledStatement, record: Reconciliation, totals: Sequence[Pair]) -> Check:
    """`totals` is empty where the statement was not compared with the positions."""
    remarks = list(filed.doubts)
    if filed.unmatched:
        remarks.append(
            Message(
                "These rows match no line of the form, and count only towards their total: {rows}.",
                rows=_named_rows(filed.unmatched),
            )
        )
    if filed.uncounted:
        rows = _named_rows(filed.uncounted)
        remarks.append(Message("These rows belong to neither side, and were not counted: {rows}.", rows=rows))
    if record.differences and not any(pair.differs.any() for pair in totals):
        remarks += [Message("The totals agree, but not every line."), with_its_candidate(record.differences[0])]
    # With positions, no limit is tested on the return, so a doubt about it is not grave.
    return reading_verdict(record, remarks, grave=bool(filed.doubts) and not totals)


def reading_verdict(record: FiledReturn, remarks: Sequence[str], *, grave: bool = False) -> Check:
    """Whether a filed table of any kind was understood. `remarks` are whatever needs a look."""
    title = Message("Title and lines of the filed {statement}", statement=name_of_return(record))
    question = Question(f"data.filed.{record.statement}", title, OWN_CHECK)
    if not remarks:
        return question.answer(
            "pass", Message("Nothing in the title or the lines of {file} needs a look.", file=record.file)
        )
    message = sentences(f"{record.file}:", *remarks)
    return question.doubt(message) if grave else question.answer("flag", message)


def name_of_return(record: FiledReturn) -> str:
    return _NAMES.get(record.statement) or lower_first(record.title)


def _named_rows(rows: Sequence[StatementRow]) -> str:
    return first_few([named_row(row.label, row.number) for row in rows])


def _miscast_in_words(miscast: Miscast) -> Message:
    def written(value: Decimal | float) -> str:
        return per_cent(value) if miscast.unit == "percent" else in_rupees(Decimal(value))

    return Message(
        "Row {row}, “{label}”, prints {printed} under “{column}”, where {should_be} is {recast}.",
        row=miscast.row,
        label=miscast.label,
        printed=written(miscast.printed),
        column=miscast.column,
        should_be=miscast.should_be,
        recast=written(miscast.recast),
    )


def _largest_difference(totals: Sequence[Pair]) -> tuple[Pair, int]:
    """The side and the bucket. A difference that rounding cannot explain comes before a larger one that it can."""

    def size(place: tuple[Pair, int]) -> tuple[bool, int]:
        pair, bucket = place
        return bool(pair.differs[bucket]), abs(int(pair.difference[bucket]))

    return max(((pair, bucket) for pair in totals for bucket in range(len(pair.filed))), key=size)


def _accounts_of(candidates: Sequence[Candidate]) -> list[Account]:
    """Each account once, with the first slip by which it fits."""
    accounts = {}
    for candidate in candidates:
        account = candidate.account
        if account and (account.file, account.row) not in accounts:
            note = Message("A candidate: it fits if it was {slip}.", slip=candidate.if_it_were)
            accounts[account.file, account.row] = account.model_copy(update={"note": note})
    return list(accounts.values())


def _causes(record: Reconciliation, totals: Sequence[Pair]) -> Iterator[str]:
    if wrong_unit := _wrong_unit(totals):
        yield wrong_unit
    elif not record.differences:
        yield Message("Every line agrees, so its totals may have been added up from rounded lines.")
    else:
        yield with_its_candidate(record.differences[0])
        if others := len(record.differences) - 1:
            yield Plural(
                "The reconciliation lists {count} more difference.",
                "The reconciliation lists {count} more differences.",
                others,
            )


def _wrong_unit(totals: Sequence[Pair]) -> Message | None:
    filed = sum(int(pair.filed.sum()) for pair in totals)
    recomputed = sum(int(pair.recomputed.sum()) for pair in totals)
    if filed <= 0 or recomputed <= 0:
        return None
    power = math.log10(filed / recomputed)
    if round(power) == 0 or abs(power - round(power)) >= _NEAR_A_POWER_OF_TEN:
        return None
    times = f"{10 ** abs(round(power)):,}"
    unit = file_setting("unit")
    if power > 0:
        return Message("Its figures are about {times} times too large: check {unit}.", times=times, unit=unit)
    return Message("Its figures are about {times} times too small: check {unit}.", times=times, unit=unit)


def with_its_candidate(difference: Difference) -> str:
    if not difference.candidates:
        return difference.says
    first = difference.candidates[0]
    if difference.accounts_fitting > 1:
        names = [candidate.name for candidate in difference.candidates if candidate.account]
        explanation = Message(
            "Any of {accounts} would explain it, such as {names}.",
            accounts=counted(difference.accounts_fitting, "account"),
            names=listed(names[:NAMED_IN_A_SENTENCE], "or"),
        )
    else:
        explanation = Message(
            "{candidate} would explain it, if it was {slip}; that is a candidate, not proof.",
            candidate=Message("Account {id}", id=first.name) if first.account else first.name,
            slip=first.if_it_were,
        )
    return sentences(difference.says, explanation)


def _effect_on_limits(changes: Sequence[VerdictChange]) -> Plural | None:
    """It names a limit that passes as filed, if there is one, since that is the worst kind of change."""
    if not changes:
        return None
    worst = next((change for change in changes if change.filed == "pass"), changes[0])
    return Plural(
        "The return’s figures change a verdict: the {limit} {as_filed} and {as_recomputed}.",
        "The return’s figures change {count} verdicts: the {limit} {as_filed} and {as_recomputed}.",
        len(changes),
        limit=lower_first(worst.title),
        as_filed=_AS_FILED[worst.filed],
        as_recomputed=_AS_RECOMPUTED[worst.recomputed],
    )
