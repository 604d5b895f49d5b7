"""Runs a book and writes its outputs: all of them, or none."""

import contextlib
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from almcheck.intake.book import Book, open_book
from almcheck.ladder.trail import Trail
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.wording import listed
from almcheck.report.formats import FORMATS, RETURN, Look, renderer
from almcheck.workflows.check import evaluate, load
from almcheck.workflows.whole_files import staged

Lang = Literal["en", "hi"]
_OUTPUTS = (*FORMATS.values(), RETURN)


@dataclass(frozen=True)
class Published:
    results: Results
    written: list[Path]
    notices: list[str]


def publish(
    alm_yaml: Path,
    out: Path,
    formats: Sequence[str] = tuple(FORMATS),
    trail: Path | None = None,
    lang: Lang = "en",
    progress: Callable[[int, int], None] | None = None,
) -> Published:
    try:
        with renderer(formats) as draw, staged() as stage:
            book = open_book(alm_yaml, progress=progress)
            for name in formats:
                stage.try_out(out / FORMATS[name])
            with Trail(stage.draft(trail), str(trail)) if trail else contextlib.nullcontext() as writer:
                results = evaluate(book, load(book.text), writer)
            rendered = draw(results, look_of(book, lang))
            for name, content in rendered.files.items():
                stage.write(out / name, content)
            spare_inputs(book, stage.drafts)
    except Refusal as refusal:
        refusal.add_note(" ".join(["Nothing was written.", *_earlier(out, _OUTPUTS)]))
        raise
    stale = _earlier(out, (name for name in _OUTPUTS if name not in rendered.files))
    return Published(results, list(stage.drafts), rendered.notices + (writer.notices if writer else []) + stale)


def look_of(book: Book, lang: Lang = "en", *, archival: bool = False) -> Look:
    report = book.settings.report
    logo, templates = (book.folder / name if name else None for name in (report.logo, report.templates))
    return Look(lang=lang, logo=logo, templates=templates, archival=archival)


def spare_inputs(book: Book, destinations: Iterable[Path]) -> None:
    for destination in destinations:
        if destination.exists() and any(destination.samefile(path) for path in book.reader.paths.values()):
            raise Refusal(Fault(str(destination), "is one of this run's inputs", "Write to another name or folder."))


def _earlier(out: Path, names: Iterable[str]) -> list[str]:
    try:
        found = [name for name in names if (out / name).is_file()]
    except OSError:
        return []
    return [f"{out} still holds {listed(found)} from an earlier run, not from this one."] if found else []
