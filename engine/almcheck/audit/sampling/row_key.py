"""The last cell of each row of a vouching sheet, which holds the row's facts and the sample's as almcheck wrote them.

A spreadsheet rounds long account numbers, drops their leading zeros, and keeps only one sheet in a CSV file. It leaves
this cell alone. The key guards against accidents, and is no signature.
"""

import base64
import hashlib
import json
import zlib
from collections.abc import Sequence
from datetime import date

from pydantic import BaseModel, ConfigDict, Field

from almcheck.intake.limits import MOST_GRID_ROWS
from almcheck.intake.lookups.record import ROLE as LOOKUP
from almcheck.intake.settings import Settings
from almcheck.model.notation.words import key as letters_and_digits
from almcheck.model.results.inputs import InputFile

# It tells the layout's version, and keeps a spreadsheet from taking the cell for a number or a formula.
_PREFIX = "k1."
_MOST_BYTES = 2**16
# The keys of alm.yaml, and the roles of the files, that decide what is read of an account.
_SETTINGS_OF_ACCOUNTS = {"positions", "exposures", "unit", "fx", "rulebook"}
_ROLES_OF_ACCOUNTS = ("positions", "exposures", LOOKUP)
# The version of a copy with pseudonyms, which was set against the book as it was packed.
OF_A_PACK = "packed"


class Design(BaseModel):
    """How one sample was drawn. Amounts are in paise."""

    model_config = ConfigDict(frozen=True)

    lender: str
    as_of: date
    # See `version_of`.
    version: str
    size: int
    seed: int
    head: str | None
    # The population.
    accounts: int
    paise: int
    # How many accounts were taken as the largest, and how many were picked from the `rest`.
    largest: int
    picks: int
    rest: int
    # With those that lie behind findings.
    rows: int = Field(le=MOST_GRID_ROWS)

    def is_of(self, settings: Settings, inputs: Sequence[InputFile]) -> bool:
        """Whether the accounts are sure to be as they were when it was drawn."""
        return self.version in (version_of(settings, inputs), OF_A_PACK)


class RowKey(BaseModel):
    design: Design
    # Its place in the sheet as it was written, from 1.
    number: int
    id: str
    file: str
    row: int
    paise: int
    head: str
    fingerprint: int = Field(ge=0, lt=2**64)
    is_largest: bool
    holds_a_picked_rupee: bool
    # The ids of the checks that it lies behind.
    checks: list[str]
    # The headings under which it has no terms to show.
    lacks: list[str]
    # By heading, a `checksum` of each cell of terms, which tells whether the auditor has written in it.
    shown: dict[str, int] = {}

    @property
    def has_an_id(self) -> bool:
        """A row that has none is called by its file and number."""
        return self.id != f"{self.file}:{self.row}"

    @property
    def text(self) -> str:
        """To keep it short, the values are listed without their names. So a new field goes at the end."""
        design, *own = self.model_dump(mode="json").values()
        packed = zlib.compress(json.dumps([list(design.values()), own], separators=(",", ":")).encode())
        return _PREFIX + base64.urlsafe_b64encode(packed).decode().rstrip("=")


def read_key(text: str) -> RowKey | None:
    """None if it is damaged."""
    if not text.startswith(_PREFIX):
        return None
    unpacker = zlib.decompressobj()
    try:
        packed = base64.urlsafe_b64decode(text.removeprefix(_PREFIX) + "==")
        design, own = json.loads(unpacker.decompress(packed, _MOST_BYTES))
        values = [dict(zip(Design.model_fields, design, strict=False)), *own]
        row_key = RowKey.model_validate(dict(zip(RowKey.model_fields, values, strict=False)))
    except (ValueError, TypeError, RecursionError, zlib.error):
        return None
    # The checksum is tested only at the end of the stream.
    return row_key if unpacker.eof else None


def checksum(text: str) -> int:
    """It does not change when a spreadsheet changes the spaces, the line breaks or the quotes."""
    return zlib.crc32(letters_and_digits(text).encode())


def version_of(settings: Settings, inputs: Sequence[InputFile]) -> str:
    """While this stays the same, so does every account, and the files need not be read to know it."""
    entries = settings.model_dump_json(include=_SETTINGS_OF_ACCOUNTS, exclude_defaults=True)
    files = [entry.sha256 for entry in inputs if entry.role in _ROLES_OF_ACCOUNTS]
    return hashlib.sha256(" ".join([entries, *files]).encode()).hexdigest()[:16]
