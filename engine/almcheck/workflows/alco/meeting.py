"""Gathers all that the meeting's paper says: this period's results, the last period's, and what moved between them."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from pathlib import Path
from tempfile import TemporaryDirectory

from almcheck.intake.book import Book, open_book
from almcheck.ladder.reading import read_context
from almcheck.ladder.run_context import RunContext
from almcheck.model.format_words import SURVIVAL
from almcheck.model.messages import Message, Setting, WithPageWording, sentences
from almcheck.model.notation.words import key
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.results.alco import Meeting
from almcheck.model.wording import long_date
from almcheck.report.json_file import from_json, load_results
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.alco.changes import (
    changed_assumptions,
    changes_of_plan,
    changes_of_plan_as_drawn,
    what_other_holds,
)
from almcheck.workflows.alco.movements import has_other_causes, limit_movements, notes_on
from almcheck.workflows.alco.stages import Between, Progress
from almcheck.workflows.check import evaluate, load
from almcheck.workflows.trend.runs import Packs

_SETTINGS_SUFFIXES = (".yaml", ".yml")


def meeting_of(
    alm_yaml: Path, last: Path | None = None, progress: Progress | None = None, packs: Packs | None = None
) -> Meeting:
    """`last` is the last period's alm.yaml, or its results.json, or its pack. Raises Refusal.

    A pack can be read only with `packs`, which is `pack.runs.PACKS`.
    """
    book, rulebook = opened_for_survival(Path(alm_yaml), progress)
    if last is None:
        return _alone(book, rulebook)
    last = Path(last)
    if not last.is_file():
        raise Refusal(Fault(str(last), Message("there is no such file"), _give_the_last()))
    if last.suffix.lower() not in _SETTINGS_SUFFIXES:
        earlier = _stored(last, book.settings.as_of, packs)
        _require_earlier(last, earlier.as_of, book.settings.as_of)
        return _without_accounts(earlier, book, rulebook)
    try:
        last_book, last_rulebook = opened_for_survival(last, progress)
    except Refusal as refusal:
        return _alone(book, rulebook, _last_is_refused(refusal))
    _require_earlier(last, last_book.settings.as_of, book.settings.as_of)
    try:
        earlier = evaluate(last_book, last_rulebook)
    except Refusal as refusal:
        return _alone(book, rulebook, _last_is_refused(refusal))
    if not (last_book.settings.positions and book.settings.positions):
        return _without_accounts(earlier, book, rulebook)
    with last_book.unchanged(), book.unchanged(), TemporaryDirectory(prefix="almcheck-") as scratch:
        between = Between(last_book, book, rulebook, Path(scratch), progress)
        return _with_movements(earlier, read_context(open_book(last), last_rulebook), book, between)


def _alone(book: Book, rulebook: Rulebook, *notes: str) -> Meeting:
    meeting = Meeting(results=evaluate(book, rulebook), notes=list(notes))
    if not rulebook.survival:
        meeting.notes.append(
            Message("The rulebook {rulebook} has no survival horizon, so none is shown.", rulebook=rulebook.id)
        )
    return meeting


def _side_by_side(last: Results, book: Book, rulebook: Rulebook) -> Meeting:
    meeting = _alone(book, rulebook)
    meeting.last = last
    meeting.notes[:0] = _unlike(last, meeting.results)
    meeting.changed_assumptions = list(changed_assumptions(last, meeting.results))
    return meeting


def _without_accounts(last: Results, book: Book, rulebook: Rulebook) -> Meeting:
    meeting = _side_by_side(last, book, rulebook)
    meeting.changed_assumptions += changes_of_plan_as_drawn(last, meeting.results)
    meeting.notes.append(
        Message(
            "Without the accounts of both periods, the movements cannot be split, and a change in the size of a "
            "scenario or of a source of funding is not seen."
        )
    )
    return meeting


def _with_movements(last: Results, last_context: RunContext, book: Book, between: Between) -> Meeting:
    rulebook = between.rulebook
    # This period's own run notes its balances, which saves reading the book once more.
    book.reader.amend = between.balances.note
    meeting = _side_by_side(last, book, rulebook)
    meeting.changed_assumptions += changes_of_plan(last_context, between.today)
    try:
        stages = between.stages()
    except Refusal as refusal:
        finding = Message(
            "What moved each limit is not shown. The last period's accounts cannot be read under this period's "
            "rulebook and policy, for this reason."
        )
        meeting.notes.append(sentences(finding, refusal.faults[0].text))
    else:
        meeting.movements = list(limit_movements(last, meeting.results, stages))
        meeting.notes += notes_on(stages, rulebook)
        if any(map(has_other_causes, meeting.movements)):
            meeting.notes.append(what_other_holds(last_context, between.today))
    return meeting


def opened_for_survival(path: Path, progress: Progress | None) -> tuple[Book, Rulebook]:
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
        return _results_in(path)
    found = [from_json(content, str(path / name)) for name, content in packs.results_in(path)]
    earlier = [results for results in found if results.as_of < before]
    return max(earlier or found, key=lambda results: results.as_of)


def _results_in(path: Path) -> Results:
    try:
        return load_results(path)
    except Refusal:
        if path.suffix.lower() == ".json":
            raise
        raise Refusal(Fault(str(path), Message("this file cannot stand for a period"), _give_the_last())) from None


def _give_the_last() -> str:
    return WithPageWording(
        Message("Give an earlier period's alm.yaml or results.json, a folder that holds one, or its inspection pack."),
        on_page=Message("Give an earlier period: its settings, its results or its inspection pack."),
    )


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
