"""Says in plain words what pydantic found wrong with a value. `yamlfile` adds the file and the line."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple, get_args, get_origin

from pydantic import BaseModel
from pydantic_core import ErrorDetails

from almcheck.model.messages import Message, Plural, WithPageWording
from almcheck.model.notation.yaml_text import Loc
from almcheck.model.refusal import InvalidValue, suggest


class Explanation(NamedTuple):
    """`value` is what the user wrote, where it helps to show it."""

    problem: str
    remedy: str
    value: object = None


_NOT_KEYS = (
    Message("keys with values are expected here"),
    Message("Write each as `key: value`, with a space after the colon."),
)
_NO_SPACE = (Message("this is read as one word, not as a key and its value"), Message("Put a space after the colon."))
_NOT_A_LIST = (Message("a list is expected here"), Message("Write it as [first, second]."))
_NOT_A_NUMBER = (Message("this is not a number"), Message("Write one such as 8.5."))
# By the first word of pydantic's code for the error: `int_type` and `int_parsing` both come under `int`.
_WRONG_TYPE = {
    "missing": (
        WithPageWording(Message("this key is missing"), on_page=Message("this has not been given yet")),
        Message("Add it."),
    ),
    "dict": _NOT_KEYS,
    "model": _NOT_KEYS,
    "list": _NOT_A_LIST,
    "tuple": _NOT_A_LIST,
    "string": (Message("text is expected here"), Message("Put it in quotes.")),
    "int": (Message("this is not a whole number"), Message("Write digits alone, such as 200.")),
    "float": _NOT_A_NUMBER,
    "decimal": _NOT_A_NUMBER,
    "finite": _NOT_A_NUMBER,
    "bool": (Message("this is neither yes nor no"), Message("Write yes or no.")),
    "date": (Message("this is not a date"), Message("Write one such as 2026-09-30.")),
}
_CORRECT_IT = Message("Correct it.")


def explain(error: ErrorDetails, model: type[BaseModel], loc: Loc) -> Explanation:
    """`loc` is the path of the value in a file that was to be read as `model`."""
    code = error["type"]
    given = error["input"]
    if given is None and loc and ":" in str(loc[-1]):
        return Explanation(*_NO_SPACE)
    if code in ("extra_forbidden", "invalid_key"):
        return Explanation(
            WithPageWording(Message("this key is not known"), on_page=Message("almcheck has no such setting")),
            _remedy_for_unknown_key(model, loc, given),
        )

    shown = None if isinstance(given, dict | list | BaseModel) else given
    if code in ("value_error", "assertion_error"):
        return Explanation(*_said_by_validator(error), shown)
    if given is None and code != "missing":
        return Explanation(
            Message("this has no value"),
            WithPageWording(Message("Give one, or remove the key."), on_page=Message("Give one.")),
        )
    return Explanation(*_said_by_pydantic(error), shown)


def _remedy_for_unknown_key(model: type[BaseModel], loc: Loc, given: object) -> str:
    key = str(loc[-1])
    # YAML reads {amount: 1,35,000} as an amount of 1, and the keys 35 and 000.
    if given is None and re.fullmatch(r"[0-9.]+", key):
        return Message("Inside {{ }}, put quotes round a number that has commas.")
    return suggest(key, set(_allowed_keys(model, loc[:-1])))


def _allowed_keys(annotation: Any, loc: Loc) -> Iterator[str]:
    """The keys that a model allows at a place inside it."""
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = {field.alias or name: field.annotation for name, field in annotation.model_fields.items()}
        if loc:
            yield from _allowed_keys(fields.get(str(loc[0])), loc[1:])
        else:
            yield from fields
        return
    # A list or a dict takes up one step of the path. A union takes none.
    rest = loc[1:] if get_origin(annotation) in (dict, list, tuple) else loc
    for argument in get_args(annotation):
        yield from _allowed_keys(argument, rest)


def _said_by_validator(error: ErrorDetails) -> tuple[str, str]:
    raised = error.get("ctx", {}).get("error", error["msg"])
    if isinstance(raised, InvalidValue):
        return raised.problem, raised.remedy
    # A library's error has only its English.
    return str(raised).rstrip("."), ""


def _said_by_pydantic(error: ErrorDetails) -> tuple[str, str]:
    code = error["type"]
    context = error.get("ctx", {})
    if code in ("literal_error", "enum"):
        # Pydantic gives the choices only as text: 'a', 'b' or 'c'.
        choices = re.findall(r"[^', ]+", context["expected"].replace(" or ", ", "))
        return Message("this is not one of the choices"), suggest(str(error["input"]), choices)
    if problem := _out_of_range(code, context) or _wrong_shape(code, context):
        return problem, _CORRECT_IT
    type_name = code.split("_")[0]
    if type_name in _WRONG_TYPE:
        return _WRONG_TYPE[type_name]
    return re.sub(r"^\w+ should", "this should", error["msg"]), _CORRECT_IT


def _out_of_range(code: str, context: dict[str, Any]) -> str | None:
    match code:
        case "greater_than":
            return Message("this should be greater than {bound}", bound=_bound(context["gt"]))
        case "greater_than_equal":
            return Message("this should be greater than or equal to {bound}", bound=_bound(context["ge"]))
        case "less_than":
            return Message("this should be less than {bound}", bound=_bound(context["lt"]))
        case "less_than_equal":
            return Message("this should be less than or equal to {bound}", bound=_bound(context["le"]))
    return None


def _bound(bound: object) -> str:
    return str(bound).removesuffix(".0")


def _wrong_shape(code: str, context: dict[str, Any]) -> str | None:
    match code:
        case "too_short":
            return Plural(
                "this should have at least {count} item, not {given}",
                "this should have at least {count} items, not {given}",
                context["min_length"],
                given=context["actual_length"],
            )
        case "too_long":
            return Plural(
                "this should have at most {count} item, not {given}",
                "this should have at most {count} items, not {given}",
                context["max_length"],
                given=context["actual_length"],
            )
        case "string_too_short":
            return Plural(
                "this should have at least {count} character",
                "this should have at least {count} characters",
                context["min_length"],
            )
        case "string_too_long":
            return Plural(
                "this should have at most {count} character",
                "this should have at most {count} characters",
                context["max_length"],
            )
        case "string_pattern_mismatch":
            return Message("this should match pattern '{pattern}'", pattern=context["pattern"])
    return None
