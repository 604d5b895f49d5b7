"""Reads the shipped files that supply the defaults for what a rulebook leaves out."""

from functools import cache
from typing import Any

from almcheck.model.resources import RULEBOOKS
from almcheck.model.yamlfile import read_yaml


@cache
def shipped_file(name: str) -> Any:
    """The data of one file, named as folder/file.yaml. It is shared, and must not be changed.

    A rulebook's folder is read under the same names. `read_yaml` keeps what it has parsed by text and name, so a file
    that is read both ways is parsed once.
    """
    return read_yaml(RULEBOOKS / name, name).data
