"""Reads a YAML file into a pydantic model, and turns each error into a fault with its line."""

import re
from collections.abc import Iterator, MutableMapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from almcheck.model.notation import yaml_text
from almcheck.model.notation.amounts import lone_figure, read_figure
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.encodings import decode_file
from almcheck.model.notation.files import unreadable
from almcheck.model.refusal import Fault, InvalidValue, Refusal, suggest

Loc = yaml_text.Loc
M = TypeVar("M", bound=BaseModel)
LARGEST_BYTES = 4 * 2**20
_MOST_FAULTS = 100
_LARGEST_NUMBER = 10**18
# One process may read a rulebook's files many times. They are kept by their text, so none is ever stale.
_LARGEST_KEPT = 2**16
_load_once = lru_cache(maxsize=256)(yaml_text.load)

_KEYS = ("keys with values are expected here", "Write each as `key: value`, with a space after the colon.")
_WORDING = {
    "missing": ("this key is missing", "Add it."),
    "dict": _KEYS,
    "model": _KEYS,
    "list": ("a list is expected here", "Write it as [first, second]."),
    "tuple": ("a list is expected here", "Write it as [first, second]."),
    "string": ("text is expected here", "Put it in quotes."),
    "int": ("this is not a whole number", "Write digits alone, such as 200."),
    "float": ("this is not a number", "Write one such as 8.5."),
    "decimal": ("this is not a number", "Write one such as 8.5."),
    "finite": ("this is not a number", "Write one such as 8.5."),
    "bool": ("this is neither yes nor no", "Write yes or no."),
    "date": ("this is not a date", "Write one such as 2026-09-30."),
}


class Strict(BaseModel):
    """The base of every model that users write: an unknown key is refused."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False, coerce_numbers_to_str=True
    )


def _number(given: Any, *, percent: bool) -> Decimal:
    text = format(given, "f") if isinstance(given, Decimal) else str(given)
    figure = lone_figure(text)
    if percent and "," in text:
        figure = read_figure(text, ",")
    if figure is None or figure.side or (figure.percent and not percent):
        if percent:
            raise ValueError("this is not a per cent. Write one such as 15 or 15%")
        raise ValueError("this is not an amount. Write figures alone, such as 1,35,000.50; `unit` gives lakh or crore")
    if abs(figure.value) > _LARGEST_NUMBER:
        raise ValueError("this number is too large. Check its digits")
    return figure.value


def as_percent(given: Any) -> Decimal:
    return _number(given, percent=True)


def as_amount(given: Any) -> Decimal:
    return _number(given, percent=False)


def as_day(given: Any) -> date:
    readings = Calendar().read(str(given))
    if not readings:
        raise ValueError("this is not a date. Write one such as 2026-09-30 or 30-Sep-2026")
    return readings.get("day") or readings["month"]


Amount = Annotated[Decimal, BeforeValidator(as_amount)]
Percent = Annotated[Decimal, BeforeValidator(as_percent)]
Day = Annotated[date, BeforeValidator(as_day)]


@dataclass
class Document:
    """Parsed YAML. `places` gives the file and line of every key and list item, by its path."""

    name: str
    data: Any
    places: MutableMapping[Loc, tuple[str, int]]

    def fault(self, loc: Loc, problem: str, remedy: str, value: object = None) -> Fault:
        known = next((loc[:end] for end in range(len(loc), 0, -1) if loc[:end] in self.places), None)
        file, line = self.places[known] if known else (self.name, None)
        shown = None if value is None else str(value)
        return Fault(file, problem, remedy, line=line, key=".".join(map(str, loc)), value=shown)

    def parse(self, model: type[M]) -> M:
        """Refuses with every error at once. A section left empty counts as left out."""
        data = {} if self.data is None else self.data
        while True:
            try:
                return model.model_validate(data)
            except ValidationError as error:
                errors = error.errors(include_url=False)
            empty = {_path(data, error) for error in errors if _is_empty_section(error)}
            if not empty or (trimmed := _without(data, empty)) == data:
                break
            data = trimmed
        # Each arm of a union complains of the same value; the one that got furthest says the most.
        by_place = {_path(data, error): error for error in reversed(errors[:_MOST_FAULTS])}
        above = {loc[:end] for loc in by_place for end in range(len(loc))}
        faults = [
            self._explain(model, loc, error)
            for loc, error in by_place.items()
            if loc not in above or error["type"] == "value_error"
        ]
        raise Refusal(*sorted(faults, key=lambda fault: (fault.file, fault.line or 0, fault.key)))

    def _explain(self, model: type[BaseModel], loc: Loc, error: ErrorDetails) -> Fault:
        remedy: str
        kind, given = error["type"], error["input"]
        value = None if isinstance(given, dict | list | BaseModel) else given
        if given is None and loc and ":" in str(loc[-1]):
            return self.fault(
                loc, "this is read as one word, not as a key and its value", "Put a space after the colon."
            )
        if kind in ("extra_forbidden", "invalid_key"):
            remedy = suggest(str(loc[-1]), set(_keys(model, loc[:-1])))
            if given is None and re.fullmatch(r"[0-9.]+", str(loc[-1])):
                remedy = "Inside { }, put quotes round a number that has commas."
            return self.fault(loc, "this key is not known", remedy)
        if isinstance(invalid := error.get("ctx", {}).get("error"), InvalidValue):
            return self.fault(loc, invalid.problem, invalid.remedy, value)
        if kind in ("value_error", "assertion_error"):
            problem, _, remedy = str(error.get("ctx", {}).get("error", error["msg"])).rstrip(".").partition(". ")
            return self.fault(loc, problem, remedy and f"{remedy}{'' if remedy.endswith('?') else '.'}", value)
        if given is None and kind != "missing":
            return self.fault(loc, "this has no value", "Give one, or remove the key.")
        if kind in ("literal_error", "enum"):
            choices = re.findall(r"[^', ]+", error.get("ctx", {})["expected"].replace(" or ", ", "))
            return self.fault(loc, "this is not one of the choices", suggest(str(given), choices), value)
        if kind.split("_")[0] in _WORDING and not kind.endswith(("mismatch", "short", "long")):
            return self.fault(loc, *_WORDING[kind.split("_")[0]], value)
        return self.fault(loc, re.sub(r"^\w+ should", "this should", error["msg"]), "Correct it.", value)


def read_yaml(path: Path, name: str) -> Document:
    """`name` is how messages call the file."""
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise unreadable(name, path, error) from None
    if len(content) > LARGEST_BYTES:
        problem = f"this file is over {LARGEST_BYTES // 2**20} MB, too large to be settings or rules"
        raise Refusal(Fault(name, problem, "Check that it is the YAML file you meant."))
    # Text pasted from a web page or a word processor is indented with no-break spaces.
    text = decode_file(content).replace("\u00a0", " ").rstrip("\x1a")
    if len(content) > _LARGEST_KEPT:
        return Document(name, *yaml_text.load(text, name))
    data, places = _load_once(text, name)
    return Document(name, _copy(data), dict(places))


def _copy(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _copy(value) for key, value in data.items()}
    return [_copy(value) for value in data] if isinstance(data, list) else data


def _path(data: Any, error: ErrorDetails) -> Loc:
    """An error's place, without the names of union arms that pydantic puts in it."""
    path: list[str | int] = []
    for position, part in enumerate(error["loc"], 1):
        if (isinstance(data, dict) and part in data) or (isinstance(data, list) and part in range(len(data))):
            data = data[part]  # type: ignore[index]
            path.append(part)
        elif position == len(error["loc"]) and error["type"] == "missing":
            path.append(part)
    return tuple(path)


def _is_empty_section(error: ErrorDetails) -> bool:
    return error["input"] is None and error["type"] in ("dict_type", "list_type", "tuple_type", "model_type")


def _without(data: Any, places: set[Loc], loc: Loc = ()) -> Any:
    if isinstance(data, dict):
        return {key: _without(value, places, (*loc, key)) for key, value in data.items() if (*loc, key) not in places}
    if isinstance(data, list):
        return [_without(value, places, (*loc, index)) for index, value in enumerate(data)]
    return data


def _keys(annotation: Any, loc: Loc) -> Iterator[str]:
    """The keys that a model allows at a place inside it."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = {field.alias or name: field.annotation for name, field in annotation.model_fields.items()}
        yield from _keys(fields.get(str(loc[0])), loc[1:]) if loc else fields
    else:
        inner = loc[1:] if get_origin(annotation) in (dict, list, tuple) else loc
        for argument in get_args(annotation):
            yield from _keys(argument, inner)
