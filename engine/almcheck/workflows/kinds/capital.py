"""The kind `capital`: a rulebook of capital adequacy, which weighs exposures.

Each step imports its own code, so that opening a rulebook loads neither the calculation nor the explanations.
"""

from collections.abc import Iterable

from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.ladder.trail import Trail
from almcheck.rulebook.capital.loading import load_capital_rulebook
from almcheck.rulebook.capital.model import CapitalRulebook
from almcheck.rulebook.folder import RulebookText
from almcheck.workflows.kinds import RulebookKind


class CapitalKind(RulebookKind[CapitalRulebook]):
    model = CapitalRulebook

    def load(self, text: RulebookText) -> CapitalRulebook:
        return load_capital_rulebook(text)

    def compute(self, book: Book, rulebook: CapitalRulebook, trail: Trail | None) -> Outcome:
        from almcheck.workflows.capital import compute

        return compute(book, rulebook, trail)

    def explain_position(self, book: Book, rulebook: CapitalRulebook, wanted: str) -> Iterable[str]:
        from almcheck.workflows.explain.exposure import explain_position

        return explain_position(book, rulebook, wanted)

    def explain_cell(self, book: Book, rulebook: CapitalRulebook, wanted: str, most: int) -> Iterable[str]:
        from almcheck.workflows.explain.exposure import explain_cell

        return explain_cell(book, rulebook, wanted, most)


KIND = CapitalKind()
