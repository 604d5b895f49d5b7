"""results.json, written and read back without losing a paisa.

Money always has two decimals and a ratio never has exactly two, so a reader can tell them apart.
"""

import json
import math
import re
from datetime import date
from decimal import Decimal
from pathlib import Path
from typing import Any

from pydantic import ValidationError

from almcheck.model.messages import Message, WithPageWording
from almcheck.model.refusal import SHOWN_OF_A_KIND, Fault, Refusal
from almcheck.model.results import Results
from almcheck.report import stored_messages

_TWO_DECIMALS = re.compile(r"-?\d+\.\d\d").fullmatch
_REMEDY = WithPageWording(
    Message("Give a results.json as `almcheck check` wrote it."),
    on_page=Message("Give the results as almcheck wrote them, or run the checks again."),
)
_quoted = json.JSONEncoder(ensure_ascii=False).encode


class _OnOneLine(dict[str, object]):
    """A mapping that is written on one line, however deep it is."""


def to_json(results: Results) -> bytes:
    tree = results.model_dump(warnings=False, exclude=None if results.return_workbook else {"return_workbook"})
    tree[stored_messages.KEY] = [_OnOneLine(entry) for entry in stored_messages.entries_for(tree)]
    return as_json(tree)


def as_json(tree: object) -> bytes:
    # A file name that is not Unicode holds lone surrogates, whose Python escape is also JSON's.
    return (_written(tree, "\n") + "\n").encode("utf-8", "backslashreplace")


def as_tree(data: bytes) -> Any:
    """What `as_json` wrote, with money as exact decimals."""
    return json.loads(data, parse_float=_number, parse_constant=_no_number)


def load_results(path: Path | str) -> Results:
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise Refusal(Fault(str(path), Message("cannot be read ({reason})", reason=error.strerror), _REMEDY)) from None
    return from_json(data, str(path))


def from_json(data: bytes, file: str) -> Results:
    """`file` is the name that a refusal gives."""
    try:
        tree = as_tree(data)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise Refusal(Fault(file, Message("is damaged, or is not JSON"), _REMEDY, line=line)) from None
    if not isinstance(tree, dict) or "format" not in tree:
        raise Refusal(
            Fault(
                file,
                WithPageWording(
                    Message("is not a results file: it has no `format` key"),
                    on_page=Message("is not a file of results"),
                ),
                _REMEDY,
            )
        )
    if tree["format"] != Results.model_fields["format"].default:
        remedy = Message("Use the version of almcheck that wrote the file, or run the check again.")
        raise Refusal(Fault(file, Message("this format is not known"), remedy, key="format", value=str(tree["format"])))
    stored_messages.restore_messages(tree)
    try:
        return Results.model_validate(tree)
    except ValidationError as error:
        raise _damaged(file, error) from None


def _damaged(file: str, error: ValidationError) -> Refusal:
    faults = []
    for wrong in error.errors()[:SHOWN_OF_A_KIND]:
        problem = Message("is damaged ({reason})", reason=wrong["msg"].lower())
        faults.append(Fault(file, problem, _REMEDY, key=".".join(map(str, wrong["loc"]))))
    return Refusal(*faults, unshown={faults[-1]: error.error_count() - len(faults)})


def _written(value: object, newline: str) -> str:
    """Whatever holds only plain values, such as a ladder or an account, stays on one line."""
    inner = newline + " "
    if isinstance(value, _OnOneLine):
        return _quoted(value)
    if isinstance(value, dict):
        members = list(value.values())
        items = [f"{_quoted(str(key))}: {_written(member, inner)}" for key, member in value.items()]
        brackets = "{}"
    elif isinstance(value, list | tuple):
        members = list(value)
        items = [_written(member, inner) for member in value]
        brackets = "[]"
    else:
        return _scalar(value)
    is_nested = any(isinstance(member, dict | list) for member in members)
    body = inner + ("," + inner).join(items) + newline if is_nested else ", ".join(items)
    return brackets[0] + body + brackets[1]


def _scalar(value: object) -> str:
    if isinstance(value, Decimal):
        if not value.is_finite():
            return "null"
        whole, _, fraction = f"{value or abs(value):f}".partition(".")
        return f"{whole}.{fraction.rstrip('0').ljust(2, '0')}"
    if isinstance(value, float):
        text = repr(float(value) + 0.0) if math.isfinite(value) else "null"
        return text + "0" if _TWO_DECIMALS(text) else text
    return _quoted(value.isoformat() if isinstance(value, date) else value)


def _number(text: str) -> Decimal | float:
    return Decimal(text) if _TWO_DECIMALS(text) else float(text)


def _no_number(text: str) -> float:
    raise ValueError(text)
