"""How every command prints: in the language that `--lang` asks for, and with a progress bar for a long read."""

import contextlib
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextvars import ContextVar
from pathlib import Path

import typer

from almcheck.model.catalogue import SOURCE_LANGUAGE, InLanguage
from almcheck.model.messages import Message, Text, joined
from almcheck.model.refusal import Refusal, spelt_out

_SECONDS_BEFORE_THE_BAR = 1.0
# A line break, and the two invisible joiners that Devanagari uses.
_HARMLESS_CONTROLS = "\n\u200c\u200d"
# It is kept here, and not passed along, because `main` prints a refusal after the command has ended.
_language: ContextVar[str] = ContextVar("language", default=SOURCE_LANGUAGE)


def use_language(lang: str) -> str:
    """For all that is printed from now on. It is the callback of `--lang`, and so gives the value back."""
    _language.set(lang)
    return lang


def language() -> str:
    return _language.get()


def say(lines: Iterable[str], *, err: bool = False, own_terms: Mapping[str, str] | None = None) -> None:
    """Users' text may be in these lines, so control characters are spelt out."""
    for line in lines:
        typer.echo(spelt_out(_worded(line, err=err, own_terms=own_terms), spare=_HARMLESS_CONTROLS), err=err)


def say_explanation(lines: Sequence[str], own_terms: Mapping[str, str]) -> None:
    """Its tables are lined up afresh in the language. `own_terms` are the rulebook's translations of its own words."""
    from almcheck.report.plain_text import worded

    translated = worded(lines, InLanguage(language(), own_terms))
    say(translated if _can_print("".join(translated), err=False) else [str(line) for line in lines])


def say_written(paths: Iterable[Path]) -> None:
    say(Message("Wrote {path}", path=path) for path in paths)


def say_refusal(refusal: Refusal) -> None:
    """Its faults, and then the notes that were added to it on its way up."""
    for line in (Message("Refused."), *refusal.lines, *getattr(refusal, "__notes__", ())):
        typer.echo(_worded(line, err=True).rstrip(), err=True)


def indented(line: str) -> Text:
    return joined(["  ", line], "")


def _worded(line: str, *, err: bool, own_terms: Mapping[str, str] | None = None) -> str:
    """In English where the stream's encoding lacks the language's letters, which would all be printed as "?"."""
    lang = language()
    if lang == SOURCE_LANGUAGE:
        return line
    translated = InLanguage(lang, own_terms).say(line)
    return translated if _can_print(translated, err=err) else line


def _can_print(text: str, *, err: bool) -> bool:
    encoding = getattr(sys.stderr if err else sys.stdout, "encoding", None) or "utf-8"
    return all(char.encode(encoding, "ignore") for char in text if char.isalpha())


@contextlib.contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None] | None]:
    """It appears on a terminal only, and only once a read has taken a moment."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield None
        return
    from rich.console import Console
    from rich.progress import Progress

    bar = Progress(console=Console(stderr=True), transient=True)
    task = bar.add_task(_worded(Message("Reading the files"), err=True))
    begun = time.monotonic()

    def advance(done: int, total: int) -> None:
        bar.update(task, completed=done, total=total)
        if time.monotonic() - begun > _SECONDS_BEFORE_THE_BAR:
            bar.start()

    try:
        yield advance
    finally:
        if bar.live.is_started:
            bar.stop()
