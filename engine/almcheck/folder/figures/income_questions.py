"""The questions about the simulation of income: how far ahead, what is passed on, and the lender's paths of rates."""

from collections.abc import Iterator
from itertools import count

from almcheck.folder.assumption_questions import HeldHeads
from almcheck.folder.figures.answers import as_stored
from almcheck.folder.forms import NEW, Field, Group, policy_field
from almcheck.folder.project import Folder
from almcheck.folder.typed import term_as_shown
from almcheck.folder.yaml_edits import YamlText
from almcheck.intake.settings import Simulation
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import InvalidValue, Refusal
from almcheck.model.tenor import is_tenor, years
from almcheck.model.wording import titled
from almcheck.rulebook.model import Rulebook

_SIMULATION = ("income_simulation",)
YEARS = (*_SIMULATION, "years")
_PATHS = (*_SIMULATION, "paths")
_PASS_THROUGH = "pass_through"
# The times at which a path is asked for. Any other can be added.
_USUAL_TIMES = ("0d", "3m", "6m", "1y", "2y", "3y")
_DIRECTIONS = {"rise": Message("Rise"), "fall": Message("Fall")}


def income_groups(folder: Folder, held: HeldHeads) -> Iterator[Group]:
    rulebook = held.rulebook
    if not rulebook.income_simulation:
        return
    usual = str(Simulation().years) if folder.settings.income_simulation else ""
    choices = {number: number for number in ("1", "2", "3")}
    label = Message("Years of income to simulate")
    citation = rulebook.citation(rulebook.income_simulation)
    yield Group(
        "", [Field(YEARS, label, "choice", choices, "", citation, blank=Message("Not simulated"), implied=usual)]
    )
    yield from _pass_through(folder, held)
    paths = folder.settings.income_simulation.paths if folder.settings.income_simulation else []
    for index, path in enumerate(paths):
        yield _path(titled(Message("Path of rates"), path.title), index, list(path.shift_bp))
        yield _new_time(path.title, index)
    yield _path(Message("Add a path of rates"), len(paths), [])


def _pass_through(folder: Folder, held: HeldHeads) -> Iterator[Group]:
    """One figure stands for both a rise and a fall, until the two are given apart."""
    fields = []
    alike: dict[str, str] = {}
    for head in held.and_those_in(folder.policy, _PASS_THROUGH):
        loc = (_PASS_THROUGH, head.id)
        if isinstance(folder.policy.at(loc), dict):
            fields += _rise_and_fall(held.rulebook, head.id)
        elif head.side != "both" or folder.policy.at(loc) is not None:
            fields.append(policy_field(loc, RulebookWords(head.label)))
            alike[head.id] = RulebookWords(head.label)
    says = Message("For a rate that the lender sets, give the share of a move in market rates that it passes on.")
    yield Group(Message("Moves in rates that are passed on"), fields, says, across=True, rare=True)
    if alike:
        fields = [policy_field((NEW, _PASS_THROUGH, "head"), Message("Head"), "choice", alike)]
        fields += [policy_field((NEW, _PASS_THROUGH, way), label) for way, label in _DIRECTIONS.items()]
        title = Message("Pass on a rise and a fall differently")
        yield Group(title, fields, across=True, rare=True, adds=lambda head: _rise_and_fall(held.rulebook, head))


def _rise_and_fall(rulebook: Rulebook, head: str) -> list[Field]:
    label = RulebookWords(rulebook.head[head].label)
    return [policy_field((_PASS_THROUGH, head, way), titled(label, words)) for way, words in _DIRECTIONS.items()]


def _path(title: str, index: int, given_times: list[str]) -> Group:
    times = {years(tenor): tenor for tenor in (*_USUAL_TIMES, *given_times)}
    fields = [Field((*_PATHS, index, "title"), Message("Name in the report"))]
    fields += [_shift(index, times[length]) for length in sorted(times)]
    says = Message(
        "The rise in all rates by each time, in basis points, with a minus for a fall. Rates move in a straight line "
        "between the times that you give, and stay at the last. Clear every box to remove the path."
    )
    return Group(title, fields, says, across=True, rare=True)


def _shift(index: int, tenor: str) -> Field:
    label = Message("Time ahead: {term}", term=term_as_shown(tenor)) if years(tenor) else Message("At once")
    return Field((*_PATHS, index, "shift_bp", tenor), label, "number")


def _new_time(path_title: str, index: int) -> Group:
    def questions_at(typed: str) -> list[Field]:
        tenor = as_stored("term", typed)
        if not is_tenor(tenor):
            raise InvalidValue(Message("this is no whole number of days or months"), Message("Correct it."))
        return [_shift(index, tenor)]

    fields = [
        Field((NEW, "path", index, "time"), Message("Time ahead"), "term"),
        Field((NEW, "path", index, "shift"), Message("Rise, in basis points"), "number"),
    ]
    title = Message("Add another time to “{path}”", path=path_title)
    return Group(title, fields, across=True, rare=True, adds=questions_at)


def with_paths_settled(folder: Folder, alm: YamlText, years_ahead: str | None) -> YamlText:
    """A new path gets an id, and one that has been cleared goes. `years_ahead` is as the form has it, if it has it."""
    paths = alm.at(_PATHS) or []
    rulebook = folder.rulebook.asset_liability
    method = rulebook.income_simulation if rulebook else None
    taken = {path.get("id") for path in paths} | {path.id for path in (method.paths if method else ())}
    for index, path in reversed(list(enumerate(paths))):
        if path.keys() == {"id"}:
            alm = alm.put((*_PATHS, index), None)
        elif "id" not in path:
            alm = alm.put((*_PATHS, index, "id"), next(name for n in count(1) if (name := f"own_{n}") not in taken))
    if years_ahead is None and folder.settings.income_simulation:
        years_ahead = str(folder.settings.income_simulation.years)
    if years_ahead and alm.at(_SIMULATION) is None:
        return alm.put(YEARS, years_ahead)
    if years_ahead == "" and folder.settings.income_simulation:
        return _not_simulated(alm)
    return alm


def _not_simulated(alm: YamlText) -> YamlText:
    if alm.at(_PATHS):
        remedy = Message("Clear them too, or keep the simulation.")
        problem = Message("the lender's own paths of rates would be lost")
        raise Refusal(alm.document.fault(YEARS, problem, remedy))
    # An empty section asks for the simulation too, and only one that holds something can be taken out.
    return alm.put(YEARS, "1").put(_SIMULATION, None)
