"""The JSON Schema of results.json. Each key is described by the comment above its field in `model/results`."""

import inspect
import re
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import GenerateJsonSchema

from almcheck.model.results import Results
from almcheck.report import stored_messages

# One or more lines of comment, and the name of the field under them.
_COMMENTED_FIELD = re.compile(r"((?:^    # .*\n)+)    (\w+):", re.MULTILINE)


class _WithComments(GenerateJsonSchema):
    def model_schema(self, schema: Any) -> dict[str, Any]:
        described = super().model_schema(schema)
        for name, comment in _comments(schema["cls"]).items():
            if name in described.get("properties", {}):
                described["properties"][name]["description"] = comment
        return described


def results_schema() -> dict[str, Any]:
    schema = Results.model_json_schema(schema_generator=_WithComments)
    schema["properties"][stored_messages.KEY] = {
        "description": "Each sentence's template and values, and under `at` the places where its English stands.",
        "items": {"type": "object"},
        "type": "array",
    }
    return schema


def _comments(model: type[BaseModel]) -> dict[str, str]:
    """By field, its own and those that it inherits."""
    comments = {}
    for record in reversed(model.__mro__):
        if record.__module__.startswith("almcheck."):
            for lines, name in _COMMENTED_FIELD.findall(inspect.getsource(record)):
                comments[name] = " ".join(line.removeprefix("    # ") for line in lines.splitlines())
    return comments
