"""The kind `alm`: an asset-liability rulebook, which slots positions into statements.

Each step imports its own code, so that opening a rulebook loads neither the calculation nor the explanations.
"""

from collections.abc import Iterable

from almcheck.checks.outcome import Outcome
from almcheck.intake.book import Book
from almcheck.ladder.trail import Trail
from almcheck.rulebook.folder import RulebookText
from almcheck.rulebook.loading import load_rulebook
from almcheck.rulebook.model import Rulebook
from almcheck.workflows.kinds import RulebookKind


class AssetLiabilityKind(RulebookKind[Rulebook]):
    model = Rulebook

    def load(self, text: RulebookText) -> Rulebook:
        return load_rulebook(text)

    def compute(self, book: Book, rulebook: Rulebook, trail: Trail | None) -> Outcome:
        from almcheck.workflows.asset_liability import compute

        return compute(book, rulebook, trail)

    def explain_position(self, book: Book, rulebook: Rulebook, wanted: str) -> Iterable[str]:
        from almcheck.workflows.account_context import context_of
        from almcheck.workflows.explain.position import explain_position

        return explain_position(book, context_of(book, rulebook), wanted)

    def explain_cell(self, book: Book, rulebook: Rulebook, wanted: str, most: int) -> Iterable[str]:
        from almcheck.workflows.account_context import context_of
        from almcheck.workflows.explain.cell import explain_cell
        from almcheck.workflows.explain.line import explain_line, line_named

        context = context_of(book, rulebook)
        if sheet_and_line := line_named(context, wanted):
            return explain_line(book, context, *sheet_and_line, most)
        return explain_cell(book, context, wanted, most)


KIND = AssetLiabilityKind()
