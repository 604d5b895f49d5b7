"""The figures of the written policy that a person confirms, corrects or rejects."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

from almcheck.audit.written_policy.entries import RATE_BASE, Entries, place_of_key
from almcheck.audit.written_policy.figures.found import Figure
from almcheck.audit.written_policy.proposal import Proposal
from almcheck.folder.audit.written_policy import Memory, propose
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, InvalidValue
from almcheck.model.yamlfile import Loc, as_day, as_percent
from almcheck.rulebook.policy import Clause

CONFIRM = "confirm"
REJECT = "reject"
# The parts of an entry that the Figures step asks for, and that no document gives.
_NOT_READ = ("reference", "document")


@dataclass(frozen=True)
class FigureQuestion:
    # It names the controls of the form.
    name: str
    # As it would be confirmed, if the person changed nothing.
    figure: Figure
    # What the policy file has, or had before this was proposed, if that differs.
    held: dict[Loc, str]
    # CONFIRM, REJECT, or "" while nobody has decided.
    decision: str = ""
    # Why it was not proposed, if it was not.
    doubt: str = ""

    def control(self, place: Loc) -> str:
        return f"{self.name}:{place[-1]}"


def figure_questions(entries: Entries, proposal: Proposal, memory: Memory) -> list[FigureQuestion]:
    """Those that this document gives, and then those that came from an earlier one or were confirmed by hand."""
    read = {figure.key: figure for figure in proposal.figures}
    marked = entries.proposed | entries.confirmed
    questions = []
    for key in dict.fromkeys([*read, *marked]):
        place = place_of_key(key)
        held = {inner: text for inner, text in entries.values_under(place).items() if inner[-1] not in _NOT_READ}
        is_confirmed = key in entries.confirmed and key not in entries.proposed
        if key in read and not is_confirmed:
            figure = read[key]
            decision = REJECT if key in memory.rejected else ""
            if entries.agrees_with(figure.values):
                held = {inner: text for inner, text in memory.replaced_by(figure).items() if inner[-1] not in _NOT_READ}
            questions.append(FigureQuestion(key, figure, held, decision))
        elif held:
            figure = Figure(place, held, Clause.model_validate(marked[key]))
            questions.append(FigureQuestion(key, figure, {}, CONFIRM if is_confirmed else ""))
    return questions


def doubted_questions(entries: Entries, proposal: Proposal) -> list[FigureQuestion]:
    """The figures that were not proposed, and have a place if a person says that they are the Board's."""
    doubted = [(entry.reason, figure) for entry in proposal.unplaced for figure in entry.figures]
    return [
        FigureQuestion(f"doubted-{number}", figure, entries.values_under(figure.place), doubt=reason)
        for number, (reason, figure) in enumerate(doubted)
        if figure.key not in entries.confirmed
    ]


def decide(entries: Entries, memory: Memory, questions: list[FigureQuestion], form: Mapping[str, str]) -> list[Fault]:
    """Makes the changes that the form asks for. With any fault, they must not be saved."""
    faults: list[Fault] = []
    confirmed: list[tuple[FigureQuestion, Figure]] = []
    for question in questions:
        decision = form.get(question.name, question.decision)
        key = question.figure.key
        typed = {
            place: form.get(question.control(place), text).strip() for place, text in question.figure.values.items()
        }
        if decision == CONFIRM:
            faults += _faults(question, typed)
            confirmed.append((question, replace(question.figure, values=typed)))
        elif typed != question.figure.values and decision != REJECT:
            faults.append(
                _fault(question, Message("this was changed, but not confirmed"), Message("Choose “Confirm”."))
            )
        elif decision != question.decision:
            _take_back(entries, memory, question, is_rejected=decision == REJECT)
        if decision != REJECT and key in memory.rejected and not question.doubt:
            memory.rejected.remove(key)
    faults += _clashes(entries, confirmed)
    for _, figure in confirmed:
        has_replaced = memory.earlier_figures.pop(figure.key, None) or not entries.agrees_with(figure.values)
        if has_replaced and figure.key in memory.typed:
            memory.typed.remove(figure.key)
        entries.enter(figure, is_confirmed=True)
    return faults


def _take_back(entries: Entries, memory: Memory, question: FigureQuestion, *, is_rejected: bool) -> None:
    """A figure that was typed in before the document was read outlives its rejection."""
    figure = question.figure
    if not is_rejected:
        propose(entries, memory, figure)
        return
    memory.rejected.append(figure.key)
    if figure.key in memory.typed:
        if typed := memory.replaced_by(figure):
            entries.enter(replace(figure, values=typed), is_confirmed=False)
            del memory.earlier_figures[figure.key]
        entries.mark(figure.key, None)
    else:
        entries.remove(figure.key)


def _faults(question: FigureQuestion, typed: dict[Loc, str]) -> Iterator[Fault]:
    for place, text in typed.items():
        try:
            if not text:
                raise InvalidValue(Message("this has no value"), Message("Fill it in, or choose “Reject”."))
            if place[-1] == "date":
                as_day(text)
            elif place[0] == "limits" and place != RATE_BASE:
                as_percent(text)
        except InvalidValue as invalid:
            yield _fault(question, invalid.problem, invalid.remedy)


def _clashes(entries: Entries, confirmed: list[tuple[FigureQuestion, Figure]]) -> Iterator[Fault]:
    keys = [figure.key for _, figure in confirmed]
    bases = {figure.values[RATE_BASE] for _, figure in confirmed if RATE_BASE in figure.values}
    for question, figure in confirmed:
        left = [
            bucket
            for bucket in entries.changes_other_gaps(figure.values)
            if f"limits.rate_gap.max_pct.{bucket}" not in keys
        ]
        if keys.count(figure.key) > 1:
            yield _fault(question, Message("two figures are confirmed for this"), Message("Confirm only one."))
        elif RATE_BASE in figure.values and (len(bases) > 1 or left):
            problem = Message("the limits on rate gaps must all be a share of the same thing")
            yield _fault(question, problem, Message("Change them all together, or remove the others in step 4."))


def _fault(question: FigureQuestion, problem: str, remedy: str) -> Fault:
    return Fault("", problem, remedy, key=question.name)
