"""Packs the periods that were chosen. It changes none of them, so those that are signed off may be packed."""

from collections.abc import Callable, Collection, Iterator, Sequence
from datetime import date
from typing import Any

from almcheck.folder.packs.choosing import Candidate, candidates
from almcheck.folder.packs.record import MadePack, as_packed, record_pack, set_aside
from almcheck.folder.periods.latest_run import results_path
from almcheck.folder.periods.versions import version_of
from almcheck.folder.project import OUT, SCRATCH, Folder
from almcheck.model.messages import Message
from almcheck.model.notation.lenders import is_same_lender
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.results import Results
from almcheck.model.wording import long_date
from almcheck.pack.compare import figures_and_verdicts, mismatches, tree_of
from almcheck.pack.period.build import BookToPack, pack_period
from almcheck.report.abridging import abridged
from almcheck.report.json_file import load_results, to_json
from almcheck.workflows.publish import Lang
from almcheck.workflows.whole_files import staged

_FEWEST_PERIODS = 2
_DRAFT = f"{SCRATCH}/new-pack.zip"


def chosen_periods(folder: Folder, days: Collection[str], lang: Lang) -> list[Candidate]:
    """The earliest first. `days` are as a form gives them. Raises Refusal unless they can be packed together."""
    chosen = [candidate for candidate in reversed(candidates(folder, lang)) if str(candidate.standing.day) in days]
    if len(chosen) < len(set(days)):
        raise Refusal(Fault("", Message("one of these periods is no longer here"), Message("Choose again.")))
    if len(chosen) < _FEWEST_PERIODS:
        remedy = Message("The pack of one period is among its own reports.")
        raise Refusal(Fault("", Message("tick two periods or more"), remedy))
    faults = [_fault(period.standing.day, period.obstacle) for period in chosen if period.obstacle]
    if faults := faults or list(_other_lenders(chosen)):
        raise Refusal(*faults)
    return chosen


def pack_periods(folder: Folder, days: Collection[str], lang: Lang, progress: Callable[[int, int], None]) -> list[str]:
    """Gives the notices for the user."""
    home = folder.home
    chosen = {candidate.standing.day: candidate for candidate in chosen_periods(home, days, lang)}
    periods = {day: as_packed(candidate.standing) for day, candidate in chosen.items()}
    done: list[date] = []

    def refuse_other_results(results: Results) -> None:
        shown = abridged(load_results(results_path(chosen[results.as_of].standing.folder)))
        if _differ(results, shown):
            reason = Message("Its pack would not hold the results that are shown. Run it again.")
            raise Refusal(_fault(results.as_of, reason))
        done.append(results.as_of)
        progress(len(done), len(chosen) + 1)

    books = [_book_of(candidate) for candidate in chosen.values()]
    name = f"{OUT}/inspection-pack-{min(chosen)}-to-{max(chosen)}.zip"
    try:
        packed = pack_period(books, home.path(_DRAFT), lang=lang, after_each=refuse_other_results)
    except Refusal as refusal:
        # The page shows no notes, and every period's files have the same names.
        if len(done) < len(chosen) and any(fault.file for fault in refusal.faults):
            raise Refusal(_fault(list(chosen)[len(done)], ""), *refusal.faults) from None
        raise
    if version_of(home, name) != packed.digest:
        set_aside(home, name)
    with staged() as stage:
        home.path(_DRAFT).replace(stage.draft(home.path(name)))
    record_pack(home, MadePack(name=name, digest=packed.digest, periods=periods))
    return packed.notices


def _book_of(candidate: Candidate) -> BookToPack:
    return BookToPack(candidate.standing.folder.confined(), candidate.its_pack)


def _differ(packed: Results, shown: Results) -> bool:
    trees: list[Any] = [figures_and_verdicts(tree_of(to_json(results))) for results in (packed, shown)]
    return any(mismatches(*trees))


def _other_lenders(chosen: Sequence[Candidate]) -> Iterator[Fault]:
    latest = chosen[-1].standing.folder.settings.name
    for candidate in chosen:
        name = candidate.standing.folder.settings.name
        if not is_same_lender(name, latest):
            reason = Message(
                "It is of {other}, and a pack holds the periods of one lender: {lender}.", other=name, lender=latest
            )
            yield _fault(candidate.standing.day, reason)


def _fault(day: date, reason: str) -> Fault:
    return Fault("", Message("the period of {day} cannot be packed", day=long_date(day)), reason)
