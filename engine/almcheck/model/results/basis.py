"""What the figures rest on: the rulebook, the rules that were used, and the assumptions.

The "source" is the circular or Directions that the rulebook follows.
"""

from typing import Literal

from almcheck.model.results.base import Money, Record, Words


class Paragraph(Record):
    """A paragraph of the source that lays a duty on the lender, and whether almcheck tests it."""

    # Where it is within the source, such as "para 12". Elsewhere, a `citation` names the source too.
    cite: str
    # Its gist.
    says: Words
    # computed: worked out from the lender's data.
    # policy: checked against the Board's policy file.
    # judgement: left to the auditor.
    # not_covered: almcheck does not deal with it.
    status: Literal["computed", "policy", "judgement", "not_covered"]
    # Where its outcome is found. Each is a check's id, in which a final * matches any ending, or a dotted path in
    # results.json, such as `worksheets.lcr`.
    evidence: list[Words] = []


class RulebookInfo(Record):
    """Which rulebook the run used."""

    id: str
    title: Words
    # The name of the regulator's text.
    source: Words
    # The hash of the rulebook's content, not of the regulator's document. Comments and layout do not count.
    sha256: str
    # True if it comes with almcheck. False for a user's own rulebook, which is not the regulator's text.
    shipped: bool
    # For a user's own rulebook: the id of the one that it builds on.
    extends: str | None = None
    # Where it departs from that one.
    differences: list[Words] = []
    # Warnings that are printed on the report's first page.
    caveats: list[Words] = []
    coverage: list[Paragraph] = []
    # Hindi for titles and labels, by their English.
    hindi: dict[str, str] = {}
    # What a report calls each head, column and setting, by its id.
    labels: dict[str, str] = {}


class RuleUse(Record):
    """A rule of the rulebook that this run used, and how much of the input it governed."""

    id: str
    # `structural_liquidity`, `rate_sensitivity` or `capital`.
    statement: str
    citation: Words
    # The rule in words.
    says: Words
    # `text` if the source lays the rule down. `assumption` if the source is silent, and the rulebook had to choose.
    basis: Literal["text", "assumption"]
    # The reason for an assumption.
    because: Words | None = None
    # A fault in the source, such as a misprint, and how it is read.
    note: Words | None = None
    # The number of input rows, and their total. Both are 0 for a capital rule that applies to totals.
    rows: int
    amount: Money
    # The heads for which the lender's policy replaced this rule's slotting.
    overridden_heads: list[str] = []


class Assumption(Record):
    """A choice that was made where the source leaves something open."""

    id: str
    # Where the choice is written: in the rulebook, in the Board's policy file, or in alm.yaml.
    origin: Literal["rulebook", "policy", "settings"]
    says: Words
    because: Words | None = None
    citation: Words | None = None
