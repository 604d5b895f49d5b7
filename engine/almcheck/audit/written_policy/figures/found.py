"""What the search for figures finds."""

from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from enum import Enum, auto

from almcheck.audit.written_policy.figures.buckets import Stretch
from almcheck.audit.written_policy.reading.document import Block
from almcheck.model.yamlfile import Loc
from almcheck.rulebook.policy import Clause

LONGEST_QUOTE = 600


class Voice(Enum):
    """Whose figure it is."""

    BOARD = auto()
    # The policy lays it down, and does not say whose it is.
    UNNAMED = auto()
    # The policy lays it down in the regulator's name, as in "As RBI requires, the company shall keep 100%".
    DEFERRING = auto()
    REGULATOR = auto()
    FORMER = auto()
    # It comes into force after the day on which the policy is judged.
    FUTURE = auto()
    TRIGGER = auto()
    ACTUAL = auto()
    ILLUSTRATION = auto()
    # Nothing shows that it is a limit.
    UNCLEAR = auto()


@dataclass(frozen=True)
class Mention:
    """A per cent in the document."""

    value: Decimal
    voice: Voice
    source: Clause
    # Its own words: the part of its sentence that is about it, or the labels of its cell.
    own_words: str
    # Those just after it, such as "of cumulative outflows".
    after: str
    # The words further off, nearest first: the rest of the sentence, what leads up to it, and the headings.
    context: tuple[str, ...]
    stretch: Stretch | None = None
    # The figures and the buckets of its sentence do not pair off, or its table has another for the same thing.
    is_tangled: bool = False
    # It stands in a table or a list, whose subject is its own if it names none.
    is_listed: bool = False
    # The words that it stands directly under: its sentence or lead-in, and its heading.
    scope: tuple[str, ...] = ()
    # The day from which it holds, if the policy gives one.
    since: date | None = None
    # From 0, where its bucket is named only by its turn, as in "the first three buckets".
    bucket_number: int | None = None

    @property
    def layers(self) -> tuple[str, ...]:
        return (f"{self.own_words} {self.after}", *self.context)


@dataclass(frozen=True)
class Figure:
    """One thing that a person confirms or rejects. A limit on earnings has two values: the shock and the loss."""

    place: Loc
    # By their places in policy.yaml, as that file would spell them.
    values: dict[Loc, str]
    source: Clause
    voice: Voice = Voice.BOARD
    # It is given for "the remaining buckets", and so gives way to a bucket's own.
    is_residual: bool = False
    since: date | None = None

    @property
    def key(self) -> str:
        return ".".join(map(str, self.place))


@dataclass(frozen=True)
class Unplaced:
    """A passage with a figure that was not proposed, and why."""

    reason: str
    source: Clause
    # What it would have proposed, where that is known.
    figures: tuple[Figure, ...] = ()


def quoted(words: str, page: int | None, block: Block) -> Clause:
    short = words if len(words) <= LONGEST_QUOTE else words[:LONGEST_QUOTE].rsplit(" ", 1)[0] + " …"
    return Clause(words=short, page=page, clause=block.clause)


def as_written(value: Decimal) -> str:
    return f"{value.normalize():f}"
