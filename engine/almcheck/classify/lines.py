"""What the lines of a worksheet take of a row: its shares, and the lines' claims on them.

A loan of Rs 100 may have Rs 30 due within 30 days and Rs 70 later. If some line takes only what is due within 30 days,
the loan is cut into two *shares*. A *claim* then says which lines take one share. Where the row has a blank that
matters, the claim lists the lines under each possible answer.

`line_claims` works the claims out, `ladder.line_sums` adds up the shares, and `measures.worksheets` fills the lines.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import product
from typing import NamedTuple

from almcheck.classify.facts import Fact
from almcheck.classify.possibilities import Answers
from almcheck.intake.batch import NO_DATE
from almcheck.model.messages import Message, column_setting
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import worksheet_conditions
from almcheck.rulebook.worksheets import AMOUNT, OWN_AMOUNTS, LineDefinition, Worksheet

# The span of days that holds every date.
ALWAYS = (-NO_DATE, NO_DATE)
# Answers that are found only after all the rows are read: the bands of their customers' totals.
Settled = tuple[tuple[str, Fact], ...]


class Share(NamedTuple):
    """A part of a row that each line takes whole or not at all."""

    # The column of money that it is a part of.
    column: str = AMOUNT
    # Another column at which that money is cut, such as the insured amount, and whether this is the part beyond it.
    cut: str | None = None
    beyond: bool = False
    # Whose dates say when it is due: the rules', the contract's or a view's. None is the whole, whenever it is due.
    dates: str | None = None
    # It is due after the first day, and up to the second.
    days: tuple[int, int] = ALWAYS
    interest: bool = False
    # The row leaves the column blank, so it may be any amount.
    endless: bool = False
    # For rows with no coupon: it is not the share itself, but how much more the share would be at this rate.
    swing_at: float | None = None


def agree(answers: Answers, settled: Settled) -> bool:
    """Whether a set of answers is still possible, now that some have been settled."""
    return all(answers.get(name, answer) == answer for name, answer in settled)


@dataclass(frozen=True, eq=False)
class Claim:
    """The lines that take a share. `outcomes` has each set of answers for the row's blanks, with the lines under it.

    A worksheet with too many such sets is worked out in parts. The claims of one `part` have the same sets.
    """

    share: Share
    outcomes: tuple[tuple[Answers, frozenset[str]], ...]
    part: int = 0
    _deciding: dict[tuple[str, Settled], set[str]] = field(default_factory=dict)
    _patterns: dict[Settled, tuple[tuple[str, ...], ...]] = field(default_factory=dict)

    @cached_property
    def takers(self) -> list[str]:
        """Every line that takes the share under some set of answers."""
        return sorted({line for _, lines in self.outcomes for line in lines})

    def _possible_outcomes(self, settled: Settled) -> list[tuple[Answers, frozenset[str]]]:
        return [(answers, lines) for answers, lines in self.outcomes if agree(answers, settled)]

    def patterns(self, settled: Settled = ()) -> tuple[tuple[str, ...], ...]:
        """Each different set of lines that might take the share."""
        if settled not in self._patterns:
            distinct = {tuple(sorted(lines)) for _, lines in self._possible_outcomes(settled)}
            self._patterns[settled] = tuple(sorted(distinct))
        return self._patterns[settled]

    def turns_on(self, line: str, settled: Settled = ()) -> set[str]:
        """The blanks that decide whether a line takes the share, or how much the share is."""
        if (line, settled) not in self._deciding:
            self._deciding[line, settled] = self._find_deciding_blanks(line, self._possible_outcomes(settled))
        return self._deciding[line, settled]

    def _find_deciding_blanks(self, line: str, outcomes: list[tuple[Answers, frozenset[str]]]) -> set[str]:
        blanks = {self.share.column} if self.share.endless else set()
        when_taken = [answers for answers, lines in outcomes if line in lines]
        when_left = [answers for answers, lines in outcomes if line not in lines]
        # A blank decides if changing its answer alone changes the outcome.
        for taken, left in product(when_taken, when_left):
            differing = [name for name, answer in taken.items() if left.get(name, answer) != answer]
            if len(differing) == 1:
                blanks.update(differing)
        if when_taken and when_left and not blanks:
            blanks = {name for answers in when_taken for name in answers}
        # A blank that matters only for some answers to another is named once that other is filled.
        always_asked = {name for name in blanks if all(name in answers for answers, _ in outcomes)}
        return always_asked or blanks


@cache
def missing_column(column: str) -> Message:
    """What a figure depends on, as in "Depends on the rating column"."""
    return Message("the {column} column", column=column_setting(column))


def columns_of(line: LineDefinition) -> Iterator[str]:
    """The columns that a line adds up, cuts at or groups by."""
    return filter(None, (*line.of, line.within, line.beyond, line.highest, line.by))


def tested_facts(rulebook: Rulebook, sheets: Sequence[Worksheet]) -> set[str]:
    """Every fact of a row that some line of these worksheets depends on."""
    names = {name for when in worksheet_conditions(rulebook, sheets) for name in when}
    for sheet in sheets:
        for line in sheet.lines:
            names.update(columns_of(line))
    return (names - set(OWN_AMOUNTS)) | {"head", "maturity_date"}
