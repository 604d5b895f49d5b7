"""A period's vouching sheets, for the page: drawing one, ticking it, taking it back filled in, and removing it.

They are kept in the audit folder, which needs no key in alm.yaml. So the run stays fresh, and a sign-off is no bar.
"""

import re
import tempfile
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path, PurePosixPath
from typing import IO

from almcheck.audit.sampling.cells import GIVE_THE_WHOLE_SHEET, is_excel_workbook
from almcheck.audit.sampling.draw import LARGEST_SIZE, Progress, draw_sample, refuse_bad_request
from almcheck.audit.sampling.filled import FilledSheet, read_sheet
from almcheck.audit.sampling.given_back import of_another_book, refuse_another_date, samples_of
from almcheck.audit.sampling.headings import REMARK
from almcheck.audit.sampling.marks import TICKS, read_mark
from almcheck.audit.sampling.row_key import Design
from almcheck.audit.sampling.ticking import with_changes
from almcheck.audit.sampling.writing import sheet_of
from almcheck.folder.incoming.names import without_folders
from almcheck.folder.project import Folder, signature
from almcheck.intake.audit_folder import VOUCHING, vouching_sheets
from almcheck.intake.book import open_book
from almcheck.model.messages import Message
from almcheck.model.notation.words import key, tidy
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.sample import Sample
from almcheck.model.wording import grouped
from almcheck.report.figures import inert
from almcheck.workflows.whole_files import announce

LARGEST_MEGABYTES = 32
_LONGEST_REMARK = 4_000
_ENDING = re.compile(r"\.[a-z]{3,4}")


@dataclass(frozen=True)
class Request:
    size: int
    seed: int
    head: str | None


@dataclass(frozen=True)
class NewSheet:
    design: Design
    content: bytes


def names_of_sheets(folder: Folder) -> list[str]:
    return vouching_sheets(folder.settings, folder.root)


def sheet_named(folder: Folder, name: str) -> FilledSheet:
    """Raises Refusal if it cannot be used in this period."""
    path = folder.path(name)
    sheet = _read(path, PurePosixPath(name).name, signature(path))
    refuse_another_date(PurePosixPath(name).name, sheet.design, folder.settings)
    return sheet


@lru_cache(maxsize=8)
def _read(path: Path, name: str, _signature: object) -> FilledSheet:
    return read_sheet(path, name)


def request_in(typed: Mapping[str, str]) -> Request:
    """Each fault has the name of its control as its key."""
    numbers = {}
    remedies = {
        "size": Message("Give a whole number from 1 to {most}.", most=grouped(LARGEST_SIZE, 0)),
        "seed": Message("Give a whole number of up to 18 digits."),
    }
    for name, remedy in remedies.items():
        digits = tidy(typed.get(name, "")).replace(",", "")
        if not re.fullmatch("-?[0-9]{1,18}", digits):
            raise Refusal(Fault("", Message("this is not a whole number"), remedy, key=name))
        numbers[name] = int(digits)
    try:
        refuse_bad_request(**numbers)
    except Refusal as refusal:
        raise Refusal(Fault("", refusal.faults[0].problem, remedies["size"], key="size")) from None
    return Request(**numbers, head=typed.get("head") or None)


def draw(alm_yaml: Path, request: Request, lang: str, progress: Progress) -> NewSheet:
    """For a child process."""
    drawn = draw_sample(alm_yaml, request.size, request.seed, request.head, progress)
    return NewSheet(drawn.design, sheet_of(drawn, ".xlsx", lang))


def set_against_the_book(alm_yaml: Path, results: Results, name: str, sheet: FilledSheet, _: Progress) -> Sample:
    """For a child process, since the book is read again."""
    return samples_of(open_book(alm_yaml), results, {name: sheet})[0]


def name_of_sample(folder: Folder, design: Design) -> str | None:
    """The sheet that holds this very sample, if the period has one."""
    for name in names_of_sheets(folder):
        with suppress(Refusal):
            if sheet_named(folder, name).design == design:
                return name
    return None


def keep(folder: Folder, new: NewSheet) -> None:
    """A sample that is drawn a second time keeps the sheet that it has, with its marks."""
    if not name_of_sample(folder, new.design):
        folder.save(files={_free_name(folder, ".xlsx"): new.content})


def _free_name(folder: Folder, ending: str) -> str:
    taken = {PurePosixPath(name).stem.lower() for name in names_of_sheets(folder)}
    number = next(number for number in range(1, len(taken) + 2) if f"sample-{number}" not in taken)
    return f"{VOUCHING}/sample-{number}{ending}"


def give_back(folder: Folder, results: Results, sent_as: str, stream: IO[bytes]) -> Design:
    """It takes the place of the period's sheet of the same sample, unless that would wipe out marks or remarks."""
    sent_as = without_folders(sent_as)
    content = stream.read(LARGEST_MEGABYTES * 2**20 + 1)
    if len(content) > LARGEST_MEGABYTES * 2**20:
        problem = Message("this file is over {size} MB", size=LARGEST_MEGABYTES)
        raise Refusal(Fault(sent_as, problem, GIVE_THE_WHOLE_SHEET))
    with tempfile.TemporaryDirectory(prefix="almcheck-") as scratch:
        path = Path(scratch) / "sheet"
        path.write_bytes(content)
        sheet = read_sheet(path, sent_as)
        ending = ".xlsx" if is_excel_workbook(path) else PurePosixPath(sent_as).suffix.lower()
    design = sheet.design
    refuse_another_date(sent_as, design, folder.settings)
    earlier = name_of_sample(folder, design)
    if earlier:
        _refuse_to_lose_marks(sent_as, sheet_named(folder, earlier), sheet)
    elif key(design.lender) != key(results.name) and not design.is_of(folder.settings, results.inputs):
        raise Refusal(of_another_book(sent_as, design))
    _put(folder, earlier, ending if _ENDING.fullmatch(ending) else ".csv", content)
    return design


def _refuse_to_lose_marks(sent_as: str, held: FilledSheet, sent: FilledSheet) -> None:
    for before, after in zip(held.rows, sent.rows, strict=True):
        lost = [heading for heading, mark in before.marks.items() if mark and not after.marks[heading]]
        if before.remark and not after.remark:
            lost.append(REMARK)
        if lost:
            problem = Message("this is blank, and is filled in on the sheet that is already here")
            remedy = Message("Download that sheet and go on in it, or remove it first.")
            raise Refusal(Fault(sent_as, problem, remedy, after.row, lost[0]))


def _put(folder: Folder, earlier: str | None, ending: str, content: bytes) -> None:
    """A sheet that alm.yaml names keeps its name. Its format is known by its content."""
    if not earlier:
        name = _free_name(folder, ending)
    elif earlier in folder.settings.vouching:
        name = earlier
    else:
        name = str(PurePosixPath(earlier).with_suffix(ending))
        if name != earlier and folder.path(name).exists():
            name = _free_name(folder, ending)
    folder.save(files={name: content})
    if earlier and earlier != name:
        remove(folder, earlier)


def save_ticks(folder: Folder, name: str, typed: Mapping[str, str]) -> None:
    """`typed` has a control for each cell that the screen showed, named as in "7.amount agrees"."""
    sheet = sheet_named(folder, name)
    changes: dict[tuple[int, str], str] = {}
    for row in sheet.rows:
        for tick in TICKS:
            mark = read_mark(typed.get(f"{row.key.number}.{tick.heading}", row.marks[tick.heading]))
            if mark is not None and mark != row.marks[tick.heading]:
                changes[row.row, tick.heading] = mark
        control = f"{row.key.number}.{REMARK}"
        if control in typed and (remark := _as_text(typed[control])) != _as_text(row.own_remark):
            if len(remark) > _LONGEST_REMARK:
                remedy = Message("Keep it within {number} letters.", number=_LONGEST_REMARK)
                raise Refusal(Fault("", Message("this is too long"), remedy, key=control))
            changes[row.row, REMARK] = remark
    if changes:
        _put(folder, name, *with_changes(folder.path(name), sheet, changes))


def _as_text(typed: str) -> str:
    """A workbook cannot hold control characters."""
    return "\n".join(map(inert, typed.strip().splitlines()))


def remove(folder: Folder, name: str) -> None:
    """A file that alm.yaml names is the user's own. It only ceases to be named."""
    if name in folder.settings.vouching:
        others = [other for other in folder.settings.vouching if other != name]
        folder.save(folder.alm.put(("vouching",), others or None))
    if name.startswith(f"{VOUCHING}/") and name in names_of_sheets(folder):
        path = folder.path(name)
        announce([path])
        path.unlink(missing_ok=True)
