"""results.json, written and read back without losing a paisa.

Money always has two decimals and a ratio never has exactly two, so a reader can tell them apart.
"""

import json
import math
import re
from datetime import date
from decimal import Decimal
from pathlib import Path

from pydantic import ValidationError

from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results

_TWO_DECIMALS = re.compile(r"-?\d+\.\d\d").fullmatch
_REMEDY = "Give a results.json as `almcheck check` wrote it."
_quoted = json.JSONEncoder(ensure_ascii=False).encode


def to_json(results: Results) -> bytes:
    return as_json(results.model_dump(warnings=False, exclude=None if results.return_workbook else {"return_workbook"}))


def as_json(tree: object) -> bytes:
    # A file name that is not Unicode holds lone surrogates, whose Python escape is also JSON's.
    return (_written(tree, "\n") + "\n").encode("utf-8", "backslashreplace")


def load_results(path: Path | str) -> Results:
    try:
        data = Path(path).read_bytes()
    except OSError as error:
        raise Refusal(Fault(str(path), f"cannot be read ({error.strerror})", _REMEDY)) from None
    return from_json(data, str(path))


def from_json(data: bytes, file: str) -> Results:
    """`file` is the name that a refusal gives."""
    try:
        tree = json.loads(data, parse_float=_number, parse_constant=_no_number)
    except (ValueError, RecursionError) as error:
        line = getattr(error, "lineno", None)
        raise Refusal(Fault(file, "is damaged, or is not JSON", _REMEDY, line=line)) from None
    if not isinstance(tree, dict) or "format" not in tree:
        raise Refusal(Fault(file, "is not a results file: it has no `format` key", _REMEDY))
    if tree["format"] != Results.model_fields["format"].default:
        remedy = "Use the version of almcheck that wrote the file, or run the check again."
        raise Refusal(Fault(file, "this format is not known", remedy, key="format", value=str(tree["format"])))
    try:
        return Results.model_validate(tree)
    except ValidationError as error:
        found = [(".".join(map(str, one["loc"])), one["msg"].lower()) for one in error.errors()]
        faults = [Fault(file, f"is damaged ({problem})", _REMEDY, key=key) for key, problem in found[:5]]
        raise Refusal(*faults, unshown={faults[-1]: len(found) - len(faults)}) from None


def _written(value: object, newline: str) -> str:
    """Whatever holds only plain values, such as a ladder or an account, stays on one line."""
    if isinstance(value, dict):
        inner = newline + " "
        items = [f"{_quoted(str(key))}: {_written(one, inner)}" for key, one in value.items()]
        brackets = "{}"
        nested = any(isinstance(one, dict | list) for one in value.values())
    elif isinstance(value, list | tuple):
        inner = newline + " "
        items = [_written(one, inner) for one in value]
        brackets = "[]"
        nested = any(isinstance(one, dict | list) for one in value)
    else:
        return _scalar(value)
    body = inner + ("," + inner).join(items) + newline if nested else ", ".join(items)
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
