"""Keeps a code's repayment in step with its head, and remembers what it was under each head that the code has had.

    {"repayments": {"loans.csv": {"hl": {"under": {"term_loans": "emi"}, "unseen": true}}},
     "usual": {"loans_heads.csv": {"rate_type": "floating"}}}

`unseen` marks a code whose change of head put its repayment in doubt, until the user has looked at it. `usual` has what
held for every row of a table before it went by code, so that a later code gets it too.
"""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from typing import cast

from pydantic import BaseModel, ValidationError

from almcheck.folder.codes.coded_table import REPAYMENT, CodedTable, CodeRow
from almcheck.folder.project import CHOICES, Folder
from almcheck.folder.tables import AccountTable
from almcheck.setup.extracts import Extract
from almcheck.setup.headings import words
from almcheck.setup.repayment import likely_repayment

MEMORY = f"{CHOICES}/heads.json"
# What a blank repayment means.
USUAL_REPAYMENT = "bullet"


class _Repayments(BaseModel):
    under: dict[str, str] = {}
    unseen: bool = False


class HeadMemory(BaseModel):
    repayments: dict[str, dict[str, _Repayments]] = {}
    usual: dict[str, dict[str, str]] = {}

    @classmethod
    def of(cls, folder: Folder) -> "HeadMemory":
        """A check never reads this file, so one that is damaged counts as empty."""
        try:
            return cls.model_validate_json(folder.content(MEMORY))
        except ValidationError:
            return cls()

    def content(self) -> bytes:
        return json.dumps(self.model_dump(), indent=1, sort_keys=True).encode()

    def is_unseen(self, coded: CodedTable, row: CodeRow) -> bool:
        known = self.repayments.get(_name_of(coded.table), {}).get(row.key)
        return bool(known and known.unseen and coded.has_repayment_by_head)

    def mark_as_seen(self, coded: CodedTable, row: CodeRow) -> None:
        if known := self.repayments.get(_name_of(coded.table), {}).get(row.key):
            known.unseen = False

    def following(self, coded: CodedTable, row: CodeRow, edit: Mapping[str, str]) -> dict[str, str]:
        """The edit of a code whose head changes, with the repayment that goes with its new head."""
        if not coded.has_repayment_by_head:
            return dict(edit)
        known = self.repayments.setdefault(_name_of(coded.table), {}).setdefault(row.key, _Repayments())
        head = edit["head"]
        until_now = row.words.get(REPAYMENT, "")
        meant = until_now or USUAL_REPAYMENT
        likely = _likely(coded.table, row, head)
        # A code with no head still has the repayment that went with an earlier one.
        earlier_heads = [row.head] if row.head else ["", *known.under]
        was_proposed = not until_now or any(meant == _likely(coded.table, row, old) for old in earlier_heads)
        if REPAYMENT in edit:
            repayment = edit[REPAYMENT]
        elif head in known.under:
            repayment = known.under[head]
        elif head and was_proposed and likely != meant:
            repayment = likely
        else:
            repayment = until_now
        is_in_doubt = repayment != until_now or meant != likely
        known.unseen = bool(head) and is_in_doubt and REPAYMENT not in edit and head not in known.under
        known.under[row.head] = until_now
        return dict(edit) if repayment == until_now else {**edit, REPAYMENT: repayment}


def _name_of(table: AccountTable) -> str:
    return " ".join(filter(None, (table.source.file, table.source.sheet)))


@dataclass(frozen=True)
class _Headings:
    """All that `likely_repayment` asks of a register."""

    table: AccountTable

    def heading_words(self, column: str) -> frozenset[str]:
        layout = self.table.layout
        return words(layout.heading(column) if column in layout.positions else "")


def _likely(table: AccountTable, row: CodeRow, head: str) -> str:
    return likely_repayment(cast(Extract, _Headings(table)), head or None, row.code.has)
