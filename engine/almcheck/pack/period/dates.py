"""One date of a period's pack, as its folder holds it."""

from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Self

from almcheck.model.results import Results
from almcheck.pack.manifest import sha256_of
from almcheck.pack.names import MANIFEST, PARTICULARS
from almcheck.pack.particulars import Particulars, read_particulars
from almcheck.report.abridging import abridged
from almcheck.report.formats import FORMATS
from almcheck.report.json_file import from_json


@dataclass(frozen=True)
class PackedDate:
    results: Results
    particulars: Particulars
    # The SHA-256 of its own manifest, which stands for every file of the folder.
    seal: str

    @classmethod
    def read(cls, folder: Path) -> Self:
        results = from_json((folder / FORMATS["json"]).read_bytes(), FORMATS["json"])
        return cls(
            abridged(results), read_particulars((folder / PARTICULARS).read_bytes()), sha256_of(folder / MANIFEST)
        )

    @property
    def day(self) -> date:
        return self.results.as_of

    @property
    def has_return(self) -> bool:
        return bool(self.results.reconciliations or self.results.filed_worksheets)

    @property
    def is_on_the_return_alone(self) -> bool:
        """With no accounts, the run's own checks are on the filed figures, and nothing was recomputed."""
        return self.has_return and all(file.role != "positions" for file in self.results.inputs)

    @property
    def is_in_grave_doubt(self) -> bool:
        return any(check.id == "data.reliable" and check.status != "pass" for check in self.results.checks)
