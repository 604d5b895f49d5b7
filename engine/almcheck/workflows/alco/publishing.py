"""Writes the paper for a meeting of the ALCO, and its workbook: both, or neither."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from almcheck.intake.book import open_book
from almcheck.model.messages import Message, sentences
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results.alco import Meeting
from almcheck.report.alco.files import PAPER, TABLES, render_paper
from almcheck.workflows.alco.meeting import meeting_of
from almcheck.workflows.publish import Lang, look_of
from almcheck.workflows.trend.runs import Packs
from almcheck.workflows.whole_files import left_from_earlier_run, staged

OUTPUTS = (PAPER, TABLES)
_ENDINGS_OF_FILES = (".pdf", ".xlsx", ".docx", ".html")


@dataclass(frozen=True)
class PublishedPaper:
    """`notices` are for the user, such as why the PDF could not be made."""

    meeting: Meeting
    written: list[Path]
    notices: list[str]


def publish_paper(
    alm_yaml: Path,
    out: Path,
    last: Path | None = None,
    lang: Lang = "en",
    progress: Callable[[int, int], None] | None = None,
    packs: Packs | None = None,
) -> PublishedPaper:
    """Runs the book, and writes its paper into the folder `out`. Raises Refusal, and then writes nothing."""
    try:
        _refuse_a_files_name(out)
        look = look_of(open_book(alm_yaml), lang)
        with staged() as stage:
            for name in OUTPUTS:
                stage.try_out(out / name)
            meeting = meeting_of(alm_yaml, last, progress, packs)
            _spare_inputs(meeting, alm_yaml, last, out)
            rendered = render_paper(meeting, look)
            for name, content in rendered.files.items():
                stage.write(out / name, content)
    except Refusal as refusal:
        refusal.add_note(sentences(Message("Nothing was written."), *left_from_earlier_run(out, OUTPUTS)))
        raise
    stale = left_from_earlier_run(out, [name for name in OUTPUTS if name not in rendered.files])
    return PublishedPaper(meeting, list(stage.drafts), [*rendered.notices, *stale])


def _refuse_a_files_name(out: Path) -> None:
    if out.suffix.lower() in _ENDINGS_OF_FILES and not out.is_dir():
        problem = Message("this is a file's name, and the paper comes with a workbook")
        raise Refusal(Fault(str(out), problem, Message("Name a folder for them.")))


def _spare_inputs(meeting: Meeting, alm_yaml: Path, last: Path | None, out: Path) -> None:
    """Refuses to write over a file of either period."""
    inputs = [alm_yaml.parent / file.file for file in meeting.results.inputs]
    if last and meeting.last:
        folder = last if last.is_dir() else last.parent
        inputs += [folder / file.file for file in meeting.last.inputs]
    for destination in (out / name for name in OUTPUTS):
        if destination.exists() and any(path.exists() and destination.samefile(path) for path in inputs):
            problem = Message("is one of this run's inputs")
            raise Refusal(Fault(str(destination), problem, Message("Write to another folder.")))
