"""Turns a draft of a stress into the values that the policy holds. A fault's key is the name of its control."""

import re
from collections.abc import Callable
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any

from almcheck.folder.figures.answers import as_stored
from almcheck.folder.stresses.drafts import MOVES, PLAN_CUTS, Draft
from almcheck.folder.stresses.parts import Condition, Part, named
from almcheck.folder.typed import query_commas
from almcheck.intake.cells.labels import read_currency, read_rating
from almcheck.model.messages import Message
from almcheck.model.notation.amounts import read_figure
from almcheck.model.notation.words import tidy
from almcheck.model.refusal import Fault, InvalidValue
from almcheck.model.yamlfile import as_day, as_percent
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.provision import BLANK
from almcheck.rulebook.rules import FIRST, LAST
from almcheck.rulebook.stresses import Move
from almcheck.rulebook.vocabulary import STARTED_ON

_BASIS_POINTS = re.compile(r" ?(?:bps?|basis points?)\.?$", re.I)
_NO_VALUE = Message("this has no value")


@dataclass
class Values:
    """What cannot be read leaves a fault in `faults`."""

    rulebook: Rulebook
    faults: list[Fault] = field(default_factory=list)

    def of_stress(self, draft: Draft) -> dict[str, Any]:
        """All but its id."""
        if not draft.title:
            self.refuse("title", _NO_VALUE, Message("Say in a few words what happens."))
        if draft.shock and draft.shocks:
            problem = Message("rates move both for all buckets and bucket by bucket")
            self.refuse("shock_bp", problem, Message("Keep one."))
        if not (draft.shock or draft.shocks or draft.made_of or draft.plan_cuts or any(draft.parts.values())):
            problem = Message("this stress changes nothing")
            self.refuse("shock_bp", problem, Message("Give a move in rates, or add a move of money."))
        shocks = {bucket: self.read(f"shock_bp.{bucket}", _shock, text) for bucket, text in draft.shocks.items()}
        shock = self.read("shock_bp", _shock, draft.shock) if draft.shock else shocks or None
        stress: dict[str, Any] = {"title": draft.title, "made_of": draft.made_of or None, "shock_bp": shock}
        for kind, place, part in draft.each_part():
            stress.setdefault(kind, []).append(self._of_part(kind, part, f"{kind}.{place}"))
        cuts = {kind: self.read(f"{PLAN_CUTS}.{kind}", share, cut) for kind, cut in draft.plan_cuts.items()}
        return given(stress | {PLAN_CUTS: cuts or None})

    def _of_part(self, kind: str, part: Part, stem: str) -> dict[str, Any]:
        values = part.values
        if kind in (MOVES, "recalls") and not values["to"]:
            self.refuse(f"{stem}.to", _NO_VALUE, Message("Choose one from the list."))
        if kind == MOVES:
            self.check_buckets(values["statement"], part, stem)
        entry: dict[str, Any] = {"statement": values.get("statement"), "when": self.rows_of(part, stem)}
        for name, text in values.items():
            is_read = name in _READERS and (text or name != "rows_from_crore")
            entry[name] = self.read(f"{stem}.{name}", _READERS[name], text) if is_read else text or None
        if entry.get("interest") == Move.model_fields["interest"].default:
            del entry["interest"]
        return given(entry)

    def rows_of(self, part: Part, stem: str) -> dict[str, Any]:
        return {fact: self._test(fact, test, named(stem, f"when.{fact}")) for fact, test in part.conditions.items()}

    def check_buckets(self, statement: str, move: Part, stem: str) -> None:
        """A move from no bucket at all would show a stress that every limit survives."""
        forms = [form for form in self.rulebook.statements if form.id == statement]
        names = [bucket.id for form in forms for bucket in form.buckets]
        places = {name: place for place, name in enumerate(names)} | {FIRST: 0, LAST: len(names) - 1}
        strange = [name for name in ("after", "up_to", "to") if move.values[name] not in ("", *places)]
        for name in strange:
            problem = Message("this statement has no such bucket")
            self.refuse(named(stem, name), problem, Message("Choose one from the list."))
        start = places.get(move.values["after"], -1) + 1
        end = places.get(move.values["up_to"], len(names) - 1) + 1
        if names and not strange and not set(range(start, end)) - {places.get(move.values["to"])}:
            problem = Message("this leaves no bucket for the money to come from")
            self.refuse(named(stem, "after"), problem, Message("Choose other buckets."))

    def _test(self, fact: str, condition: Condition, key: str) -> Any:
        if condition.words and condition.bounds:
            self.refuse(key, Message("this has both a range and a tick"), Message("Keep one."))
        elif not (condition.words or condition.bounds):
            self.refuse(key, _NO_VALUE, Message("Fill it in, or remove the condition."))
        if condition.bounds:
            read = as_day if fact == STARTED_ON else _number
            return {name: self.read(key, read, bound) for name, bound in condition.bounds.items()}
        words = [self.read(key, lambda word: _word(fact, word), word) for word in condition.words]
        return words[0] if len(words) == 1 else words

    def read(self, key: str, reader: Callable[[str], Any], text: str) -> Any:
        try:
            return reader(text)
        except InvalidValue as error:
            self.faults.append(Fault("", error.problem, error.remedy, key=key, value=text or None))
            return None

    def refuse(self, key: str, problem: str, remedy: str) -> None:
        self.faults.append(Fault("", problem, remedy, key=key))


def given(values: dict[str, Any]) -> dict[str, Any]:
    return {name: value for name, value in values.items() if value is not None}


def _shock(text: str) -> int:
    """In basis points. 2% is 200 of them."""
    query_commas(text)
    figure = read_figure(_BASIS_POINTS.sub("", tidy(text)))
    if figure and not figure.side:
        points = figure.value * (100 if figure.percent else 1)
        if points == points.to_integral_value():
            return int(points)
    problem = Message("this is not a whole number of basis points")
    raise InvalidValue(problem, Message("Write 200 for a rise of 2%, or -200 for a fall."))


def share(text: str) -> Decimal:
    if not text:
        raise InvalidValue(_NO_VALUE, Message("Write one such as 15 or 15%."))
    query_commas(text)
    return _without_exponent(as_percent(text))


def _number(text: str) -> Decimal:
    query_commas(text)
    figure = read_figure(text)
    if figure is None or figure.side:
        raise InvalidValue(Message("this is not a number"), Message("Write figures alone."))
    return _without_exponent(figure.value)


def _count(text: str) -> int:
    if not text:
        raise InvalidValue(_NO_VALUE, Message("Give a number."))
    number = _number(text)
    if number != number.to_integral_value():
        raise InvalidValue(Message("this is not a whole number"), Message("Write figures alone."))
    return int(number)


def _crore(text: str) -> str:
    return as_stored("money", text, "crore", "crore")


def _without_exponent(number: Decimal) -> Decimal:
    return Decimal(f"{number:f}")


def _word(fact: str, word: str) -> str:
    """A currency or a rating is written as a check has it, or it would match no row."""
    if fact == "currency":
        if code := read_currency(word):
            return code
        raise InvalidValue(Message("this is not a currency code"), Message("Use three letters, such as USD."))
    if fact == "rating" and word != BLANK:
        if rating := read_rating(word):
            return rating
        raise InvalidValue(Message("this is not a rating"), Message("Write one such as AA+."))
    return word


# For the keys of a part that hold a figure.
_READERS: dict[str, Callable[[str], Any]] = {
    "share_pct": share,
    "haircut_pct": share,
    "largest": _count,
    "rows_from_crore": _crore,
}
