"""What the user has said of a table. `init` takes it as given, and proposes only the rest."""

from dataclasses import dataclass, field
from typing import Literal

from almcheck.intake.source import Source

Kind = Literal["accounts", "ledger", "schedule"]


@dataclass(frozen=True)
class StatedTable:
    kind: Kind
    # Only its file, sheet, heading rows, rows and unit count.
    source: Source
    # By our column: the headings that it is read from, or none if it is not read.
    meanings: dict[str, list[str]] = field(default_factory=dict)
    # The heading whose codes decide the head. It is "" if none does, and None if that is left to be proposed.
    coded_by: str | None = None
