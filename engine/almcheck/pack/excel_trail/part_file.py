"""The two things that can be done with a part's XML as it is made: `build` writes it, and `verify` compares it.

The XML is compared, and not the workbook's bytes, because another zlib may compress it otherwise.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from pathlib import Path
from typing import IO
from zipfile import ZIP_DEFLATED, ZipFile

from almcheck.model.messages import Message
from almcheck.pack.archive import DAMAGED
from almcheck.pack.excel_trail.sheet_xml import SHEET, fixed_members
from almcheck.pack.names import about

# It is given the sheet's XML, a piece at a time.
Receiver = Callable[[bytes], object]
# It is given a part's name in the pack.
PartOpener = Callable[[str], AbstractContextManager[Receiver]]
# The next level takes half as long again, and saves little.
_FASTEST = 1


@contextmanager
def written(root: Path, name: str) -> Iterator[Receiver]:
    path = root / name
    path.parent.mkdir(exist_ok=True)
    with ZipFile(path, "w", ZIP_DEFLATED, compresslevel=_FASTEST) as workbook:
        # A member that is opened by name is not dated by the clock.
        for member, content in fixed_members().items():
            with workbook.open(member, "w") as file:
                file.write(content)
        with workbook.open(SHEET, "w") as sheet:
            yield sheet.write


@contextmanager
def compared(root: Path, differences: list[str], name: str) -> Iterator[Receiver]:
    """Adds to `differences` unless the packed part holds just what it is given. No more than that is ever unpacked."""
    with ExitStack() as stack:
        sheet = _packed_sheet(root / name, stack)

        def compare(expected: bytes) -> None:
            nonlocal sheet
            if sheet and _read(sheet, len(expected)) != expected:
                sheet = None

        yield compare
        if (root / name).is_file() and (not sheet or _read(sheet, 1) != b""):
            differences.append(about(name, Message("it does not hold the rows of the trail as re-performed")))


def _packed_sheet(path: Path, stack: ExitStack) -> IO[bytes] | None:
    """None unless the rest of the workbook is as it should be."""
    fixed = fixed_members()
    try:
        workbook = stack.enter_context(ZipFile(path))
        if sorted(workbook.namelist()) != sorted([*fixed, SHEET]):
            return None
        if any(entry.compress_type != ZIP_DEFLATED for entry in workbook.infolist()):
            return None
        for member, content in fixed.items():
            if _read(stack.enter_context(workbook.open(member)), len(content) + 1) != content:
                return None
        return stack.enter_context(workbook.open(SHEET))
    except (*DAMAGED, OSError, RuntimeError):
        return None


def _read(file: IO[bytes], size: int) -> bytes | None:
    try:
        return file.read(size)
    except DAMAGED:
        return None
