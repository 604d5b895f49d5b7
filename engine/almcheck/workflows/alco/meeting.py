"""Gathers all that the meeting's paper says: this period's results, the last period's, and what moved between them."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path

from almcheck.intake.book import Book, open_book
from almcheck.model.format_words import SURVIVAL
from almcheck.model.messages import Message, Setting, sentences
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.alco import Meeting
from almcheck.model.wording import long_date
from almcheck.report.json_file import from_json, load_results
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.check import evaluate, load
from almcheck.workflows.compare.footing import changed_assumptions
from almcheck.workflows.trend.runs import Packs

Progress = Callable[[int, int], None]
_SETTINGS_SUFFIXES = (".yaml", ".yml")


def meeting_of(
    alm_yaml: Path, last: Path | None = None, progress: Progress | None = None, packs: Packs | None = None
) -> Meeting:
    """`last` is the last period's alm.yaml, or its results.json, or its pack. Raises Refusal.

    A pack can be read only with `packs`, which `pack.runs.meeting_of` supplies.
    """
    book, rulebook = _opened(alm_yaml, progress)
    notes: list[str] = []
    earlier = None
    if last and not last.is_file():
        raise Refusal(Fault(str(last), Message("there is no such file"), _give_the_last()))
    if last and last.suffix.lower() in _SETTINGS_SUFFIXES:
        try:
            earlier = evaluate(*_opened(last, progress))
        except Refusal as refusal:
            notes.append(_last_is_refused(refusal))
    elif last:
        earlier = _stored(last, book.settings.as_of, packs)
    if last and earlier:
        _require_earlier(last, earlier.as_of, book.settings.as_of)
    results = evaluate(book, rulebook)
    if not rulebook.survival:
        notes.append(
            Message("The rulebook {rulebook} has no survival horizon, so none is shown.", rulebook=rulebook.id)
        )
    if not earlier:
        return Meeting(results=results, notes=notes)
    notes += _unlike(earlier, results)
    changes = list(changed_assumptions(earlier, results))
    return Meeting(results=results, last=earlier, changed_assumptions=changes, notes=notes)


def _opened(path: Path, progress: Progress | None) -> tuple[Book, Rulebook]:
    """The book, as if its alm.yaml asked for the survival horizon."""
    book = open_book(path, progress=progress)
    rulebook = load(book.text).asset_liability
    if rulebook is None:
        problem = Message("a capital rulebook has no paper for the ALCO")
        remedy = Message("Choose an asset-liability rulebook under {setting}.", setting=Setting("rulebook"))
        raise Refusal(book.document.fault(("rulebook",), problem, remedy, book.settings.rulebook))
    if rulebook.survival and SURVIVAL not in book.settings.prepare:
        settings = book.settings.model_copy(update={"prepare": [*book.settings.prepare, SURVIVAL]})
        book.reader.settings = settings
        book = replace(book, settings=settings)
    return book, rulebook


def _stored(path: Path, before: date, packs: Packs | None) -> Results:
    """Of a pack with several dates, the latest that is earlier than this period's."""
    if not (packs and packs.is_one(path)):
        return load_results(path)
    found = [from_json(content, str(path / name)) for name, content in packs.results_in(path)]
    earlier = [results for results in found if results.as_of < before]
    return max(earlier or found, key=lambda results: results.as_of)


def _give_the_last() -> Message:
    return Message("Give an earlier period: its settings, its results or its inspection pack.")


def _require_earlier(path: Path, last: date, now: date) -> None:
    if last >= now:
        problem = Message(
            "the last period is as of {last}, which is not before {now}", last=long_date(last), now=long_date(now)
        )
        raise Refusal(Fault(str(path), problem, _give_the_last()))


def _last_is_refused(refusal: Refusal) -> str:
    return sentences(
        Message("The last period is left out, because its book is refused. The first fault in it follows."),
        refusal.faults[0].text,
    )


def _unlike(last: Results, now: Results) -> Iterator[str]:
    if key(last.name) != key(now.name):
        yield Message(
            "The last period is that of {last}, and this one that of {now}. See that they are the same lender.",
            last=last.name,
            now=now.name,
        )
    if last.rulebook.id != now.rulebook.id:
        yield Message(
            "The last period was checked under {last}, and this one under {now}. Limits may not be alike.",
            last=last.rulebook.id,
            now=now.rulebook.id,
        )
