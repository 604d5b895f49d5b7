"""What a rulebook's file declares at its top, for its own entries to use: `conditions` and `shared`.

    conditions:
      deposit: {head: [savings_deposits, term_deposits]}      # used as `when: {is: deposit}`
    shared:
      due_soon: &due_soon {up_to: 30d}                        # used as `<<: *due_soon`

Neither is a section of the rulebook. Both are written into the entries as the file is read, and then dropped. This
module keeps track of their lines, so that a fault in a declared value points to where it can be corrected.
`named_conditions` calls it.
"""

from typing import Any, NamedTuple

from pydantic import Field

from almcheck.model.messages import Message
from almcheck.model.notation.yaml_text import merged_loc
from almcheck.model.refusal import Fault
from almcheck.model.yamlfile import Document, Loc, Strict
from almcheck.rulebook.provision import When

CONDITIONS = "conditions"
SHARED = "shared"
DECLARATIONS = (CONDITIONS, SHARED)


class Declarations(Strict):
    """What a file declares for its own entries to use."""

    conditions: dict[str, When] = Field(
        {},
        description="Conditions by name. Any condition in the same file takes on the tests of one with `is: NAME`, or "
        "of several with `is: NAME and NAME`.",
    )
    shared: dict[str, Any] = Field(
        {},
        description="Anything else that the file repeats, each under a YAML anchor. It counts only where it is used.",
    )


class Declared(NamedTuple):
    """The place of a value that an entry takes from the top of its file. Several entries may have the same one."""

    file: str
    line: int


def point_to_declaration(file: Document, value: Any, declared_at: Loc, used_at: Loc) -> None:
    """Gives the parts of a value the lines on which they are declared. A key that the entry writes keeps its own."""
    if not isinstance(value, dict | list):
        return
    parts = value.items() if isinstance(value, dict) else enumerate(value)
    for step, part in parts:
        source = (*declared_at, step)
        target = (*used_at, step)
        if source in file.places and target not in file.places:
            file.places[target] = Declared(*file.places[source])
            point_to_declaration(file, part, source, target)


def point_aliases_to_declarations(file: Document) -> None:
    for alias in file.aliases:
        if alias.anchored_at and alias.anchored_at[0] in DECLARATIONS:
            point_to_declaration(file, alias.value, alias.anchored_at, merged_loc(alias.used_at))


def faults_of_shared(file: Document) -> list[Fault]:
    """A section that was indented under `shared` by mistake would otherwise be dropped without a word."""
    shared = file.data.get(SHARED) or {}
    if not isinstance(shared, dict):
        remedy = Message("Write each on a line of its own, such as `soon: &soon {{up_to: 30d}}`.")
        return [file.fault((SHARED,), Message("names with their values are expected here"), remedy)]
    used = {alias.anchored_at[:2] for alias in file.aliases}
    faults = []
    for name in shared:
        if (SHARED, name) not in used:
            remedy = Message("Mark it with &{name} and use it with *{name}, or remove it.", name=name)
            faults.append(file.fault((SHARED, name), Message("no entry of this file uses this"), remedy))
    return faults


def without_declarations(file: Document) -> Document:
    if not any(key in file.data for key in DECLARATIONS):
        return file
    data = {key: section for key, section in file.data.items() if key not in DECLARATIONS}
    places = {loc: place for loc, place in file.places.items() if loc[0] not in DECLARATIONS}
    return Document(file.name, data, places)
