"""Reads a YAML file into a pydantic model, and turns each error into a fault with its line.

    settings = read_yaml(path, "alm.yaml").parse(Settings)

Every YAML file goes through here: the settings, the policy, the responses and the rulebooks. The types `Amount`,
`Percent` and `Day` let their models take values as people write them.
"""

import re
from collections.abc import Collection, Iterator, Mapping, MutableMapping
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Any, TypeVar

from pydantic import BaseModel, BeforeValidator, ConfigDict, ValidationError
from pydantic_core import ErrorDetails

from almcheck.model.messages import Message, WithPageWording
from almcheck.model.notation import yaml_text
from almcheck.model.notation.amounts import lone_figure, read_figure
from almcheck.model.notation.dates import Calendar
from almcheck.model.notation.encodings import decode_file
from almcheck.model.notation.files import unreadable
from almcheck.model.refusal import Fault, InvalidValue, Refusal
from almcheck.model.validation_errors import explain

Loc = yaml_text.Loc
Place = yaml_text.Place
_Model = TypeVar("_Model", bound=BaseModel)

LARGEST_MEGABYTES = 4
LARGEST_BYTES = LARGEST_MEGABYTES * 2**20
_MOST_FAULTS = 100
_LARGEST_NUMBER = 10**18
_DOS_END_OF_FILE = "\x1a"
# As in "minute #14", "minute # 14" or "item # A4".
_NUMBER_SIGN = re.compile(r"#[^\s#]|#\s+\S*[0-9]")

# One process may read a rulebook's files many times. They are cached by their text, so none is ever stale.
_LARGEST_CACHED_BYTES = 2**17
_parse_cached = lru_cache(maxsize=256)(yaml_text.parse)


class Strict(BaseModel):
    """The base of every model that users write: an unknown key is refused."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False, coerce_numbers_to_str=True
    )


def as_percent(given: Any) -> Decimal:
    text = _as_text(given)
    # No per cent is large enough to need grouping, so a comma in it is a decimal mark.
    figure = read_figure(text, ",") if "," in text else lone_figure(text)
    if figure is None or figure.side:
        raise InvalidValue(Message("this is not a per cent"), Message("Write one such as 15 or 15%."))
    return _not_too_large(figure.value)


def as_amount(given: Any) -> Decimal:
    figure = lone_figure(_as_text(given))
    if figure is None or figure.side or figure.percent:
        remedy = WithPageWording(
            Message("Write figures alone, such as 1,35,000.50; `unit` gives lakh or crore."),
            on_page=Message("Write figures alone, such as 1,35,000.50."),
        )
        raise InvalidValue(Message("this is not an amount"), remedy)
    return _not_too_large(figure.value)


def as_day(given: Any) -> date:
    readings = Calendar().read(str(given))
    if not readings:
        raise InvalidValue(Message("this is not a date"), Message("Write one such as 2026-09-30 or 30-Sep-2026."))
    return readings.get("day") or readings["month"]


def _as_text(given: Any) -> str:
    return format(given, "f") if isinstance(given, Decimal) else str(given)


def _not_too_large(number: Decimal) -> Decimal:
    if abs(number) > _LARGEST_NUMBER:
        raise InvalidValue(Message("this number is too large"), Message("Check its digits."))
    return number


Amount = Annotated[Decimal, BeforeValidator(as_amount)]
Percent = Annotated[Decimal, BeforeValidator(as_percent)]
Day = Annotated[date, BeforeValidator(as_day)]


@dataclass
class Document:
    """Parsed YAML. `places` gives the file and line of every key and list item, by its path."""

    name: str
    data: Any
    places: MutableMapping[Loc, Place]
    # Only a document that comes straight from `read_yaml` has these.
    aliases: tuple[yaml_text.Alias, ...] = field(default=(), kw_only=True)
    # The comment that follows each value which is not in quotes.
    comments: Mapping[Loc, str] = field(default_factory=dict, kw_only=True)

    def fault(self, loc: Loc, problem: str, remedy: str, value: object = None) -> Fault:
        file, line = self._nearest_place(loc)
        shown = None if value is None else str(value)
        return Fault(file, problem, remedy, line=line, key=".".join(map(str, loc)), value=shown)

    def cut_texts(self, keys: Collection[str], *, allows_remarks: bool = False) -> Iterator[Fault]:
        """The free texts under these keys that a # cuts short. With `allows_remarks`, "# a remark" is no fault."""
        problem = Message("a # starts a comment, so the rest of this text would be lost")
        remedy = Message("Put the whole text in quotes. If it is a comment, give it a line of its own.")
        for loc, comment in self.comments.items():
            if loc and loc[-1] in keys and (not allows_remarks or _NUMBER_SIGN.match(comment)):
                yield self.fault(loc, problem, remedy, comment)

    def _nearest_place(self, loc: Loc) -> tuple[str, int | None]:
        """A key that is missing has no line, so that of the nearest thing around it is given."""
        for length in range(len(loc), 0, -1):
            if loc[:length] in self.places:
                return self.places[loc[:length]]
        return self.name, None

    def parse(self, model: type[_Model]) -> _Model:
        """Refuses with every error at once. A section left empty counts as left out."""
        data = {} if self.data is None else self.data
        while True:
            try:
                return model.model_validate(data)
            except ValidationError as invalid:
                errors = invalid.errors(include_url=False)
            empty_sections = {_path(data, error) for error in errors if _is_empty_section(error)}
            trimmed = _without(data, empty_sections) if empty_sections else data
            if trimmed == data:
                raise Refusal(*self._faults(model, data, errors[:_MOST_FAULTS]))
            data = trimmed

    def _faults(self, model: type[BaseModel], data: Any, errors: list[ErrorDetails]) -> list[Fault]:
        """Where a value may have several types, pydantic complains once for each. The deepest error says the most."""
        first_errors: dict[Loc, ErrorDetails] = {}
        for error in errors:
            first_errors.setdefault(_path(data, error), error)
        has_deeper_error = {loc[:length] for loc in first_errors for length in range(len(loc))}
        faults = [
            self.fault(loc, *explain(error, model, loc))
            for loc, error in first_errors.items()
            if loc not in has_deeper_error or error["type"] == "value_error"
        ]
        return sorted(faults, key=lambda fault: (fault.file, fault.line or 0, fault.key))


def read_yaml(path: Path, name: str) -> Document:
    """`name` is how messages call the file."""
    try:
        with path.open("rb") as file:
            content = file.read(LARGEST_BYTES + 1)
    except (OSError, ValueError) as error:
        raise unreadable(name, path, error) from None
    if len(content) > LARGEST_BYTES:
        problem = Message("this file is over {size} MB, too large to be settings or rules", size=LARGEST_MEGABYTES)
        raise Refusal(Fault(name, problem, Message("Check that it is the YAML file you meant.")))
    # Text pasted from a web page or a word processor is indented with no-break spaces.
    text = decode_file(content).replace("\u00a0", " ").rstrip(_DOS_END_OF_FILE)
    if len(content) > _LARGEST_CACHED_BYTES:
        parsed = yaml_text.parse(text, name)
        return Document(name, parsed.data, parsed.places, aliases=parsed.aliases, comments=parsed.comments)
    cached = _parse_cached(text, name)
    return Document(name, _copy(cached.data), dict(cached.places), aliases=cached.aliases, comments=cached.comments)


def _copy(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _copy(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_copy(value) for value in data]
    return data


def _path(data: Any, error: ErrorDetails) -> Loc:
    """An error's path in the data. Pydantic's own path also names the types that it tried, and those are left out."""
    path: list[str | int] = []
    for position, step in enumerate(error["loc"], 1):
        if _holds(data, step):
            data = data[step]
            path.append(step)
        elif position == len(error["loc"]) and error["type"] == "missing":
            path.append(step)
    return tuple(path)


def _holds(data: Any, step: str | int) -> bool:
    if isinstance(data, list):
        return step in range(len(data))
    return isinstance(data, dict) and step in data


def _is_empty_section(error: ErrorDetails) -> bool:
    return error["input"] is None and error["type"] in ("dict_type", "list_type", "tuple_type", "model_type")


def _without(data: Any, dropped: set[Loc], loc: Loc = ()) -> Any:
    """A copy of the data at `loc`, less the keys whose paths are `dropped`."""
    if isinstance(data, dict):
        return {key: _without(value, dropped, (*loc, key)) for key, value in data.items() if (*loc, key) not in dropped}
    if isinstance(data, list):
        return [_without(value, dropped, (*loc, index)) for index, value in enumerate(data)]
    return data
