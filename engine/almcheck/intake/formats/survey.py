"""What calamine does not tell of an Excel workbook: its epoch, formats, errors, what is hidden, and its size.

Calamine is the library that reads the cells' values, quickly. A survey reads the rest from the same archive, and
`workbook` puts the two together. `xlsx` and `xlsb` each make one.
"""

import io
import posixpath
import zipfile
from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from xml.etree import ElementTree

from almcheck.intake.formats.marks import Marked
from almcheck.intake.formats.number_formats import NumberFormat

# What stands in a cell's place, such as an error, or else a format that matters.
Note = str | Marked | NumberFormat
# For each row, the columns of its cells that are not what they seem.
Notes = dict[int, list[tuple[int, Note]]]


@dataclass
class Surveyed:
    """One sheet. It reaches `height` and `width`, and `filled` of its cells hold something."""

    notes: Notes = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    # By row and column, the formulas whose result of 0 may only stand in for one.
    nil_formulas: dict[tuple[int, int], str] = field(default_factory=dict)
    height: int = 0
    width: int = 0
    filled: int = 0

    def reach(self, height: int, width: int) -> None:
        """Records that the sheet has at least so many rows and columns."""
        if height > self.height:
            self.height = height
        if width > self.width:
            self.width = width

    def note(self, row: int, column: int, note: Note) -> None:
        self.notes.setdefault(row, []).append((column, note))


class Survey(ABC):
    # The format's name, as the report gives it.
    kind: str
    epoch = 1900
    # Where in the archive each sheet is.
    paths: dict[str, str]

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        self.archive = archive
        self.name = name

    @abstractmethod
    def sheet(self, title: str) -> Surveyed: ...

    @abstractmethod
    def first_rows(self, title: str) -> bytes:
        """A sheet's file in the archive, cut after the rows in which a header is looked for."""

    def shortened(self, title: str) -> io.BytesIO:
        """The workbook with only the first rows of a sheet that calamine, filling every gap, could not hold."""
        copy = io.BytesIO()
        with zipfile.ZipFile(copy, "w") as archive:
            archive.writestr(self.paths[title], self.first_rows(title))
            for path in set(self.archive.namelist()) - set(self.paths.values()):
                archive.writestr(path, self.archive.read(path))
        copy.seek(0)
        return copy

    def part(self, path: str) -> bytes:
        """A file of the archive, or nothing if it has no such file."""
        return self.archive.read(path) if path in self.archive.namelist() else b""

    def targets(self, relations: str) -> dict[str, str]:
        """Where in the archive each of the workbook's links leads."""
        links = ElementTree.fromstring(self.archive.read(relations))
        paths = {link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"]) for link in links}
        return {link: posixpath.normpath(path).lstrip("/") for link, path in paths.items()}
