"""What the figures rest on: the rulebook, its rules and the assumptions."""

from typing import Literal

from almcheck.model.results.base import Money, Record, Words


class Paragraph(Record):
    """An operative paragraph of the source, and how far almcheck goes with it."""

    cite: str
    says: Words
    status: Literal["computed", "policy", "judgement", "not_covered"]
    # Ids of the checks (a final * matches any ending) or keys of the results that are its evidence.
    evidence: list[Words] = []


class RulebookInfo(Record):
    id: str
    title: Words
    source: Words
    sha256: str
    # False for a user's own rulebook, which is not the regulator's text.
    shipped: bool
    extends: str | None = None
    differences: list[Words] = []
    # To be printed on page one.
    caveats: list[Words] = []
    coverage: list[Paragraph] = []
    # Hindi for titles and labels, by their English.
    hindi: dict[str, str] = {}


class RuleUse(Record):
    """A rule that governed at least one row."""

    id: str
    statement: str
    citation: Words
    says: Words
    basis: Literal["text", "assumption"]
    because: Words | None = None
    # A fault in the source, and how it is read.
    note: Words | None = None
    rows: int
    amount: Money
    overridden_heads: list[str] = []


class Assumption(Record):
    """Something that the source leaves open: a convention of the rulebook, or the lender's own choice."""

    id: str
    origin: Literal["rulebook", "policy", "settings"]
    says: Words
    because: Words | None = None
    citation: Words | None = None
