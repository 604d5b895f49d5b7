"""Tests the limits on the books that lie between the last period's and this one's. Each differs in one respect.

The business that both periods have *continues*. The rest of the last book has run off, and the rest of this one is new.

| Stage          | What has run off | What continues                   | What is new | Rates and typed figures |
|----------------|------------------|----------------------------------|-------------|-------------------------|
| `assumptions`  | as it stood      | on its old terms, seen from then |             | the last period's       |
| `other`        | as it stood      | on today's terms, seen from then |             | today's                 |
| `ageing`       | as it stood      | on today's terms, seen from now  |             | today's                 |
| `run_off`      |                  | on today's terms, seen from now  |             | today's                 |
| This period    |                  | on today's terms, seen from now  | as it is    | today's                 |

All of them are under this period's rulebook and policy. Run-off comes after ageing, since otherwise the first buckets
would be nearly empty for one stage, and a ratio of them would mean nothing.
"""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from almcheck.checks.limits import limit_checks
from almcheck.checks.scope import statutory_holding_checks
from almcheck.classify.calendar import day_number
from almcheck.intake.batch import Batch
from almcheck.intake.book import Book
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.ladder.exchanging import exchanged
from almcheck.ladder.reading import read_book, read_context, read_unsettled
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import figures_of
from almcheck.model.refusal import Faults, Refusal
from almcheck.model.results.alco import Reason
from almcheck.model.results.base import Check
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.alco.assumptions import under_todays_assumptions
from almcheck.workflows.alco.balances import Balances
from almcheck.workflows.alco.continuing import Continuing
from almcheck.workflows.alco.matching import Matches
from almcheck.workflows.alco.postponing import Postponement

Progress = Callable[[int, int], None]
Amend = Callable[[Batch], Batch]


@dataclass
class Stages:
    # By the reason that leads to each stage, its limits. One that could not be slotted is absent.
    limits: dict[Reason, list[Check]] = field(default_factory=dict)
    refusals: list[Refusal] = field(default_factory=list)
    # The heads whose accounts were matched by maturity, for each of three reasons.
    without_ids: Collection[str] = ()
    serially_numbered: Collection[str] = ()
    renumbered: Collection[str] = ()


class Between:
    """Two periods' books. `scratch` is an empty folder. Have `balances` note this period's rows before `stages`."""

    def __init__(self, last: Book, now: Book, rulebook: Rulebook, scratch: Path, progress: Progress | None) -> None:
        self._last = last
        self._now = now
        self.rulebook = rulebook
        self._scratch = scratch
        self._progress = progress
        self.balances = self._new_balances(now)

    @cached_property
    def today(self) -> RunContext:
        return self._context(self._now, self._now.settings)

    def stages(self) -> Stages:
        """Raises Refusal if the last book cannot be read under this period's rulebook and policy."""
        today = self.today
        then = self._last_under(today)
        last_balances = self._new_balances(self._last)
        whole = self._tally(self._last, then, last_balances.note)
        stages = Stages({"assumptions": _limits(then, whole)})
        continuing = Continuing(self._matches(stages, last_balances, then, today), then.as_of)
        with _noting_refusal(stages):
            stages.limits["other"] = self._on_todays_terms(whole, continuing, then, today)
        del whole
        with _noting_refusal(stages):
            aged = self._tally(self._now, today, continuing.of_this_book)
            stages.limits["run_off"] = _limits(today, aged)
            stages.limits["ageing"] = self._before_run_off(aged, continuing, then, today)
        return stages

    def _on_todays_terms(self, last: Tally, continuing: Continuing, then: RunContext, today: RunContext) -> list[Check]:
        """The last book, in which what continues is exchanged for the same accounts as this book has them."""
        back_then = self._wound_back(today)
        on_old_terms = self._tally(self._last, then, continuing.of_last_book)
        return _limits(back_then, last, on_old_terms, self._tally(self._now, back_then, continuing.wound_back))

    def _before_run_off(self, aged: Tally, continuing: Continuing, then: RunContext, today: RunContext) -> list[Check]:
        """The same exchange, but seen from today. The last book is postponed, so that the rest of it does not age."""
        later = Postponement(then.settings.as_of, today.settings.as_of)
        context = later.of_context(then)
        last = self._tally(self._last, context, later.of_rows)
        on_old_terms = self._tally(self._last, context, lambda batch: later.of_rows(continuing.of_last_book(batch)))
        return _limits(today, last, on_old_terms, aged)

    def _matches(self, stages: Stages, last: Balances, then: RunContext, today: RunContext) -> Matches:
        """By id. If that shows some heads' ids to be worthless, both books are noted again without those."""
        matches = Matches(self._scratch / "matches", last, self.balances)
        serial = last.heads_with_serial_numbers & self.balances.heads_with_serial_numbers
        without_ids = last.heads_without_ids | self.balances.heads_without_ids
        # A head that has no ids in either book is pooled already.
        renumbered = matches.renumbered_heads - serial - (last.heads_without_ids & self.balances.heads_without_ids)
        stages.serially_numbered = serial
        stages.renumbered = renumbered - without_ids
        stages.without_ids = without_ids - serial
        if not (pooled := serial | renumbered):
            return matches
        last = self._new_balances(self._last, pooled)
        now = self._new_balances(self._now, pooled)
        read_book(self._reopened(self._last, last.note), then)
        read_book(self._reopened(self._now, now.note), today)
        return Matches(self._scratch / "pooled matches", last, now)

    def _new_balances(self, book: Book, pooled_heads: Collection[str] = ()) -> Balances:
        settings = book.settings
        folder = self._scratch / f"{settings.as_of} with {len(pooled_heads)} pooled"
        today = day_number(self._now.settings.as_of)
        is_last = book is self._last
        return Balances(folder, settings, self.rulebook, today, is_last=is_last, pooled_heads=pooled_heads)

    def _last_under(self, today: RunContext) -> RunContext:
        own = self._context(self._last, self._last.settings.model_copy(update={"policy": None}))
        settings = under_todays_assumptions(self._last.settings, today.settings, self.rulebook)
        return replace(own, settings=settings, policy=today.policy, lapse=today.lapse)

    def _wound_back(self, today: RunContext) -> RunContext:
        """Today's context at the last period's date, with that period's dated flows at today's exchange rates."""
        last = self._last.settings
        at_todays_rates = last.model_copy(update={"policy": None, "fx": last.fx | today.settings.fx})
        flows = self._context(self._last, at_todays_rates).cash_flows if last.cash_flows else None
        return replace(today, settings=today.settings.model_copy(update={"as_of": last.as_of}), cash_flows=flows)

    def _context(self, book: Book, settings: Settings) -> RunContext:
        fresh = self._reopened(replace(book, settings=settings))
        context = read_context(fresh, self.rulebook)
        fresh.faults.refuse_if_any()
        return context

    def _tally(self, book: Book, context: RunContext, amend: Amend) -> Tally:
        fresh = self._reopened(book, amend)
        tally = read_unsettled(fresh, context, lambda _: None)
        fresh.faults.refuse_if_any()
        return tally

    def _reopened(self, book: Book, amend: Amend | None = None) -> Book:
        faults = Faults()
        reader = Reader(book.settings, book.folder, faults, progress=self._progress)
        if amend:
            reader.amend = amend
        return replace(book, reader=reader, faults=faults, largest_doubted={})


@contextmanager
def _noting_refusal(stages: Stages) -> Iterator[None]:
    """Part of a book may be refused where the whole is not, as when a pool's certificates outlast its loans."""
    try:
        yield
    except Refusal as refusal:
        stages.refusals.append(refusal)


def _limits(context: RunContext, book: Tally, removed: Tally | None = None, added: Tally | None = None) -> list[Check]:
    """The limits of a book, perhaps with part of it exchanged. The tallies are unsettled, and stay as they are."""
    figures = figures_of(context, exchanged(context, book, removed or Tally(), added or Tally(), ()))
    return [*limit_checks(context, figures), *statutory_holding_checks(context, figures)]
