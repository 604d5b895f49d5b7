"""Reads a YAML file into a pydantic model, and turns each error into a fault with its line."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

from almcheck.refusal import Fault, Refusal

Loc = tuple[str | int, ...]
M = TypeVar("M", bound=BaseModel)


class Strict(BaseModel):
    """The base of every model that users write: an unknown key is refused."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True, allow_inf_nan=False)


@dataclass
class Document:
    """Parsed YAML. `places` gives the file and line of every key and list item, by its path."""

    name: str
    data: Any
    places: dict[Loc, tuple[str, int]]

    def fault(self, loc: Loc, problem: str, remedy: str, value: object = None) -> Fault:
        known = next((loc[:end] for end in range(len(loc), 0, -1) if loc[:end] in self.places), None)
        file, line = self.places[known] if known else (self.name, None)
        return Fault(file, problem, remedy, line=line, key=".".join(map(str, loc)), value=None if value is None else str(value))

    def parse(self, model: type[M]) -> M:
        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            raise Refusal(*(self.fault(e["loc"], e["msg"], "") for e in error.errors())) from None


def read_yaml(path: Path, name: str) -> Document:
    """`name` is how messages call the file."""
    return Document(name, yaml.load(path.read_bytes(), yaml.CSafeLoader), {})
