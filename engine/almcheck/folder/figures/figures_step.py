"""Lays out the fourth step: first what the verdict is waiting on, then what may be stale, and the rest folded away."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

from almcheck.folder.figures.carried_over import Earlier, earlier_answers, moves_every_month
from almcheck.folder.figures.own_figures import Hint, own_figures, with_limits_beside
from almcheck.folder.figures.queries import Query, queries_on
from almcheck.folder.figures.survey import survey_of
from almcheck.folder.figures.waiting import PREPARE, Wait, wait_for, waits_by_key
from almcheck.folder.forms import Field, Group, changes
from almcheck.folder.project import Folder
from almcheck.folder.questions import Form, form_of, groups_in, questions_in
from almcheck.model.messages import Message, Plural, RulebookWords, Text, sentences
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import listed
from almcheck.workflows.trial import Reading

_MOST_CHECKS_NAMED = 5
_MOST_SIDE_BY_SIDE = 12
_OF_THE_GROUP = "/group"
# These ask one thing of each head, so each of their answers stands by itself.
_BY_HEAD = ("repricing_lag", "average_coupons", "pass_through")
# A run is refused for want of these, so they stand at the very top, answered or not.
_STOP_A_RUN = ("fx", "repricing_lag")


class Place(NamedTuple):
    """Where a fault is shown."""

    question: Field
    called: str
    # The question's name. For a whole group, it is its first question's name and then "/group".
    mark: str


@dataclass(frozen=True)
class FiguresStep:
    """Each question stands once: in `first`, in `carried`, or in `rest`. What is said of one goes by its name."""

    folder: Folder
    form: Form
    first: list[Group]
    carried: list[Group]
    rest: Form
    waits: dict[str, Wait]
    wait_for_returns: Wait | None
    hints: dict[str, Hint]
    queries: dict[str, Query]
    earlier: dict[str, Earlier]
    # Whether the book could not be read, so that more may be asked once it can.
    is_provisional: bool
    # Whether it was read with stand-ins, so that some of its own figures are withheld.
    has_stand_ins: bool
    # What a run would refuse in the answers that the files already have.
    faults: list[Fault]

    def given(self, questions: list[Field]) -> int:
        return sum(1 for question in questions if question.value(self.folder))

    def why_needed(self, questions: list[Field]) -> str:
        """In words. Empty if nothing waits on any of them."""
        whole = Wait()
        for question in questions:
            whole.add(self.waits.get(question.name, Wait()))
        return why_needed(whole)

    def unchanged(self, questions: list[Field]) -> int:
        """How many are as in the period before."""
        earlier = [self.earlier[question.name] for question in questions if question.name in self.earlier]
        return sum(answer.is_unchanged for answer in earlier)

    def is_partly_above(self, title: str) -> bool:
        """Whether some questions of this part of the form have been put first."""
        return self.rest[title] != self.form[title]

    def is_long(self, group: Group) -> bool:
        """Whether it stays folded even among the first, as a whole table of shares does."""
        return group.across and sum(not question.rare for question in group.fields) > _MOST_SIDE_BY_SIDE

    def is_retyped(self, question: Field, typed: Mapping[str, str]) -> bool:
        """After a refusal, a control may hold something other than what the files have."""
        try:
            return bool(changes(self.folder, [question], typed))
        except Refusal:
            return True

    def marks_of(self, groups: list[Group]) -> str:
        """The names by which these groups are kept in their place after a save."""
        marked = [group.fields[:1] if _is_one_answer(group) else group.fields for group in groups]
        return " ".join(question.name for questions in marked for question in questions)

    def place_of(self, fault: Fault) -> Place | None:
        """A fault of a whole section, such as shares that do not add up, belongs to the group that holds it."""
        in_policy = fault.file != self.folder.alm.name
        for group in (*self.first, *self.carried, *groups_in(self.rest)):
            for question in group.fields:
                if question.is_about(fault, self.folder):
                    return Place(question, group.name_of(question), question.name)
        for group in (*self.first, *self.carried, *groups_in(self.rest)):
            for question in group.fields:
                if fault.key and question.in_policy == in_policy and question.is_within(fault.key):
                    return Place(question, group.title or question.label, group.fields[0].name + _OF_THE_GROUP)
        return None

    def placed(self, faults: Iterable[Fault]) -> dict[str, list[Fault]]:
        """The faults by the mark of their place."""
        by_mark: dict[str, list[Fault]] = {}
        for fault in faults:
            if place := self.place_of(fault):
                by_mark.setdefault(place.mark, []).append(fault)
        return by_mark

    def in_view(self, at_fault: Iterable[str], changed: Iterable[str], typed: Mapping[str, str]) -> set[str]:
        """The questions whose folds are open: those just saved or typed, those at fault, and those that are queried."""
        questions = [question for group in groups_in(self.form) for question in group.fields] if typed else []
        retyped = [question.name for question in questions if self.is_retyped(question, typed)]
        return {*changed, *retyped, *self.queries, *(mark.removesuffix(_OF_THE_GROUP) for mark in at_fault)}


def figures_step(
    folder: Folder, reading: Reading, kept_first: Collection[str] = (), kept_carried: Collection[str] = ()
) -> FiguresStep:
    """The questions that are `kept` stay where they stood before a save, though they have now been answered."""
    form = form_of(folder)
    questions = questions_in(form)
    survey = survey_of(folder, reading)
    by_key = waits_by_key(folder, survey, questions)
    # A policy that is at fault is left out of the trial, which then cannot tell what it lacks.
    is_policy_tried = all(fault.file == folder.alm.name for fault in survey.faults)
    tried = [question for question in questions if is_policy_tried or not question.in_policy]
    waits = {question.name: wait for question in tried if (wait := wait_for(question, by_key))}
    earlier = earlier_answers(folder, questions)

    def comes_first(question: Field) -> bool:
        return question.name in kept_first or (question.name in waits and question.name not in kept_carried)

    def is_carried(question: Field) -> bool:
        is_unchanged = question.name in earlier and earlier[question.name].is_unchanged
        is_marked = not question.in_policy and question.key in folder.settings.carried
        return question.name in kept_carried or is_marked or (is_unchanged and moves_every_month(question))

    first, others = _taken_from(form, comes_first)
    first.sort(key=lambda group: group.fields[0].loc[0] not in _STOP_A_RUN)
    carried, rest = _taken_from(others, is_carried)
    return FiguresStep(
        folder,
        form,
        first=first,
        carried=carried,
        rest=rest,
        waits=waits,
        wait_for_returns=by_key.get(PREPARE),
        hints=with_limits_beside(own_figures(survey, questions), folder, questions),
        queries=queries_on(folder, survey, questions),
        earlier=earlier,
        is_provisional=reading.is_refused,
        has_stand_ins=reading.tally is not None and not reading.has_true_statements,
        faults=survey.faults,
    )


def _taken_from(form: Form, is_wanted: Callable[[Field], bool]) -> tuple[list[Group], Form]:
    """The wanted questions, and the form without them."""
    taken = []
    left: Form = {}
    for title, groups in form.items():
        for group in groups:
            wanted = [question for question in group.fields if is_wanted(question)]
            if wanted and _is_one_answer(group):
                wanted = group.fields
            if wanted:
                taken.append(replace(group, fields=wanted))
            if others := [question for question in group.fields if question not in wanted]:
                left.setdefault(title, []).append(replace(group, fields=others))
    return taken, left


def _is_one_answer(group: Group) -> bool:
    """Whether its questions go together, as who approved something goes with when."""
    return group.across and group.fields[0].loc[0] not in _BY_HEAD


def why_needed(wait: Wait) -> str:
    said: list[str] = [Message("The run cannot start without this.")] if wait.stops_the_run else []
    # A title that was read from stored results may be a plain string, though it is a rulebook's.
    titles = [title if isinstance(title, Text) else RulebookWords(title) for title in wait.checks]
    named: list[str] = [Message("“{control}”", control=title) for title in titles[:_MOST_CHECKS_NAMED]]
    if len(titles) > len(named):
        named.append(Plural("{count} more check", "{count} more checks", len(titles) - len(named)))
    if named:
        said.append(Message("Needed for {checks}.", checks=listed(named)))
    return sentences(*said)
