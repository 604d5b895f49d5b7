"""What calamine does not tell of an Excel workbook: its epoch, its number formats and error cells, and its size."""

import posixpath
import zipfile
from abc import ABC, abstractmethod
from xml.etree import ElementTree

from almcheck.intake.formats.number_formats import NumberFormat

# For each row, the columns of its cells that are not what they seem: with an error's text, or a format that matters.
Notes = dict[int, list[tuple[int, str | NumberFormat]]]


class Survey(ABC):
    kind: str
    epoch = 1900

    def __init__(self, archive: zipfile.ZipFile, name: str) -> None:
        self.archive, self.name = archive, name

    @abstractmethod
    def notes(self, title: str) -> Notes:
        """Refuses a sheet so large or so sparse that calamine, which fills in every gap, would exhaust memory."""

    def part(self, path: str) -> bytes:
        return self.archive.read(path) if path in self.archive.namelist() else b""

    def targets(self, relations: str) -> dict[str, str]:
        """Where in the archive each of the workbook's links leads."""
        links = ElementTree.fromstring(self.archive.read(relations))
        paths = {link.attrib["Id"]: posixpath.join("/xl", link.attrib["Target"]) for link in links}
        return {link: posixpath.normpath(path).lstrip("/") for link, path in paths.items()}
