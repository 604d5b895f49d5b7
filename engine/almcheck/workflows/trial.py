"""A trial run, which shows what a check would lack before the lender has given it.

It has two halves. `read_for_trial` reads the book, and is slow. `trial_of` tests the limits on what was read, and is
quick, so it can be done again whenever a figure or a limit changes. Its verdicts are never reported.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from pathlib import Path

from almcheck.checks.limits import limit_checks
from almcheck.intake.book import Book
from almcheck.intake.reader import Reader
from almcheck.intake.settings import Settings
from almcheck.ladder.curves import Points
from almcheck.ladder.reading import gathered, read_book, read_context
from almcheck.ladder.run_context import RunContext
from almcheck.ladder.tally import Tally
from almcheck.measures.figures import Figures, figures_of
from almcheck.model.refusal import Fault, Faults, Refusal
from almcheck.model.results.base import Check
from almcheck.model.yamlfile import Document
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.front import FrontMatter
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Policy
from almcheck.workflows.check import evaluate
from almcheck.workflows.returns import further_returns

Progress = Callable[[int, int], None]
_RATE = "fx."
_LAG = "repricing_lag."
# A run names only the first few faults of a kind, so one reading may not show all that is lacking.
_MOST_READINGS = 4
# These parts of the settings and of the policy play no part in reading and slotting a book.
_NOT_IN_THE_READING = {
    *("name", "company", "net_worth", "net_interest_income", "policy", "prepare", "income_simulation", "history"),
    *("accept", "accepted_as", "carried", "responses", "report", "observations", "vouching"),
    *("limits", "approved", "reviewed", "alco", "assumptions", "validation", "trading_book", "pass_through"),
    "early_warning",
}


@dataclass(frozen=True)
class Draft:
    """A book whose settings may be unfinished."""

    folder: Path
    settings: Settings
    document: Document
    text: RulebookText
    rulebook: FrontMatter
    policy: Policy

    def opened(self, settings: Settings, progress: Progress | None = None) -> Book:
        faults = Faults()
        reader = Reader(settings, self.folder, faults, progress=progress)
        return Book(self.folder, settings, self.document, self.text, reader, faults)

    @property
    def what_decides_the_reading(self) -> str:
        """While this and the files stay the same, the book need not be read again."""
        if not self.rulebook.asset_liability:
            return repr(self.settings)
        parts = [part for model in (self.settings, self.policy) for part in model if part[0] not in _NOT_IN_THE_READING]
        # A limit on survival asks for the statement by the day, as `prepare` does.
        limits_survival = any(limits.survival_days for limits in self.policy.limits_and_levels().values())
        return repr([*parts, self.settings.prepare, limits_survival])


@dataclass(frozen=True, eq=False)
class Reading:
    """What a book came to when it was read."""

    # None if there are no positions, or if they cannot be read.
    tally: Tally | None = None
    curves: dict[tuple[str, str], Points] = field(default_factory=dict)
    # The keys that a run's refusal would name. The book was read with stand-ins for any rates and lags among them.
    lacking: frozenset[str] = frozenset()
    # Whether a run would be refused even with those stand-ins.
    is_refused: bool = False
    # Under a rulebook that has no statements, reading the book is the whole run, and these are its checks.
    checks: tuple[Check, ...] = ()

    @property
    def has_true_amounts(self) -> bool:
        return self.tally is not None and not any(key.startswith(_RATE) for key in self.lacking)

    @property
    def has_true_statements(self) -> bool:
        return self.tally is not None and not self.lacking


@dataclass(frozen=True)
class Trial:
    context: RunContext
    figures: Figures
    checks: list[Check]


def read_for_trial(draft: Draft, progress: Progress | None = None) -> Reading:
    rulebook = draft.rulebook.asset_liability
    if rulebook is None:
        return _whole_run(draft, progress)
    lacking: frozenset[str] = frozenset()
    for _ in range(_MOST_READINGS):
        try:
            return _read(draft, rulebook, lacking, progress)
        except Refusal as refusal:
            newly_named = _keys_named(refusal.faults) - lacking
        lacking |= newly_named
        if not any(key.startswith((_RATE, _LAG)) for key in newly_named):
            break
    return Reading(lacking=lacking, is_refused=True)


def _whole_run(draft: Draft, progress: Progress | None) -> Reading:
    try:
        return Reading(checks=tuple(evaluate(draft.opened(draft.settings, progress), draft.rulebook).checks))
    except Refusal as refusal:
        return Reading(lacking=_keys_named(refusal.faults), is_refused=True)


def _keys_named(faults: tuple[Fault, ...]) -> frozenset[str]:
    return frozenset(setting.key for fault in faults for setting in fault.settings if setting.scope != "file")


def _read(draft: Draft, rulebook: Rulebook, lacking: frozenset[str], progress: Progress | None) -> Reading:
    rates = {key.removeprefix(_RATE): Decimal(1) for key in lacking if key.startswith(_RATE)}
    settings = draft.settings.model_copy(update={"fx": rates | draft.settings.fx, "policy": None})
    lags = {key.removeprefix(_LAG): "1d" for key in lacking if key.startswith(_LAG)}
    policy = draft.policy.model_copy(update={"repricing_lag": lags | draft.policy.repricing_lag})
    book = draft.opened(settings, progress)
    context = replace(read_context(book, rulebook), policy=policy)
    tally = None
    if settings.positions:
        with gathered(book.faults):
            tally, _ = read_book(book, context)
    book.faults.refuse_if_any()
    return Reading(tally, context.curves, lacking)


def trial_of(draft: Draft, reading: Reading) -> Trial | None:
    """None under a rulebook that has no statements. With no positions, it is as a run on the policy alone."""
    rulebook = draft.rulebook.asset_liability
    if rulebook is None:
        return None
    # An empty policy is tested as if it were written, so that each thing that it lacks is named.
    settings = draft.settings.model_copy(update={"policy": draft.settings.policy or "policy", "projections": None})
    context = RunContext(rulebook, settings, draft.policy, reading.curves)
    figures = Figures() if reading.tally is None else figures_of(context, reading.tally)
    checks = [*limit_checks(context, figures), *further_returns(draft.opened(settings), context, figures).checks]
    return Trial(context, figures, checks)
