"""The duties of a written policy, and how far one policy meets them."""

from datetime import date
from typing import Literal

from almcheck.model.messages import joined, sentences
from almcheck.model.results.base import Record, Words
from almcheck.model.wording import titled

# The first four are a person's findings, except that a figure which falls short makes a duty not met, or partly met.
# proposed: a passage may meet the duty, and nobody has said whether it does.
# not_found: the document was searched, and no passage was found.
# not_read: no document was given.
Standing = Literal["met", "partly_met", "not_met", "not_applicable", "proposed", "not_found", "not_read"]
# What can be said of one figure of the Board's, whatever is found of its duty. typed: no document was read for it.
FigureStanding = Literal["confirmed", "typed", "proposed", "partly_met", "not_met"]
_WEAKEST_FIRST: tuple[Standing, ...] = (
    "not_met",
    "partly_met",
    "not_found",
    "not_read",
    "proposed",
    "met",
    "not_applicable",
)


class Passage(Record):
    """Some words of the written policy, and where they are."""

    words: str
    page: int | None = None
    # Its number or heading.
    clause: str | None = None


class DutyRow(Record):
    """One duty. One that has several figures, such as a limit for each bucket, has a row for each."""

    id: str
    group: Words
    title: Words
    citation: Words
    says: Words
    standing: Standing
    # The citation without the name of the rulebook's own text.
    paragraph: str | None = None
    # The text only allows or commends it.
    optional: bool = False
    # When it binds, unless it is known to bind this lender.
    condition: Words | None = None
    # Why the duty is an assumption, where the text does not plainly ask it.
    assumption: Words | None = None
    # The checks that test it, by id or by the start of their ids.
    checks: list[str] = []
    # What the two figures are of, such as the mismatch in one bucket.
    figure: Words | None = None
    regulator_figure: Words | None = None
    board_figure: Words | None = None
    # None where the Board has no figure, and needs none.
    figure_standing: FigureStanding | None = None
    # The figure's own clause comes first.
    passages: list[Passage] = []
    # What is lacking, or how far the Board's figure is from the regulator's.
    gap: Words | None = None
    # What was noted of the duty as a whole. In a row that has no figure, it is the gap too.
    note: Words | None = None
    # The Board's figure is lacking, looser than the regulator's, too wide or too old.
    figure_falls_short: bool = False

    @property
    def falls_short(self) -> bool:
        """Whether it is held against the lender. A duty that nobody has examined is not, and nor is it met."""
        return self.standing in ("not_met", "partly_met", "not_found") and not self.optional


class Checklist(Record):
    document: str | None = None
    # Nobody, unless some figure or finding stands as that person confirmed it.
    confirmed_by: str | None = None
    confirmed_on: date | None = None
    # Some figure, passage or finding still awaits a person.
    awaits_confirmation: bool = False
    # Why what was confirmed no longer stands: the document has changed, or is missing.
    lapse: Words | None = None
    # False if no document was given, and nothing is recorded of any duty.
    is_begun: bool = True
    rows: list[DutyRow]

    @property
    def duties(self) -> list[DutyRow]:
        """One row for each duty, for counting and for summaries."""
        by_duty: dict[str, list[DutyRow]] = {}
        for row in self.rows:
            by_duty.setdefault(row.id, []).append(row)
        return [as_one_row(rows) for rows in by_duty.values()]


def as_one_row(rows: list[DutyRow]) -> DutyRow:
    """A duty stands as its weakest row does. Its gap is the note on it, and then what is wrong with its figures."""
    weakest = min(rows, key=lambda row: _WEAKEST_FIRST.index(row.standing))
    if not weakest.figure:
        return weakest
    figures_by_gap: dict[str, list[str]] = {}
    for row in rows:
        if row.figure_falls_short and row.figure and row.gap:
            figures_by_gap.setdefault(row.gap, []).append(row.figure)
    gaps = [titled(joined(figures, "; "), gap) for gap, figures in figures_by_gap.items()]
    passages = {(passage.page, passage.clause, passage.words): passage for row in rows for passage in row.passages}
    return weakest.model_copy(
        update=dict.fromkeys(("figure", "regulator_figure", "board_figure", "figure_standing"))
        | {"passages": list(passages.values()), "gap": sentences(weakest.note, *gaps) or None}
    )
