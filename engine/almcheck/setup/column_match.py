"""The heading that `init` has chosen for one of our columns, and how sure it is of it."""

from dataclasses import dataclass, replace

# The columns that show a row to be repaid in instalments.
INSTALMENTS = frozenset({"instalment", "instalments_left", "first_instalment_date"})
# Those, and the others that say when it is repaid.
TERMS = INSTALMENTS | {"maturity_date", "term_months"}


@dataclass(frozen=True)
class Match:
    heading: str
    # If it is not, its line in alm.yaml is marked CHECK.
    sure: bool
    # The headings that might be the column instead.
    others: tuple[str, ...] = ()
    # The headings whose amounts are added to this one's.
    plus: tuple[str, ...] = ()
    # What is in doubt. It becomes the comment in alm.yaml.
    why: str = ""
    # Whether it is too doubtful to be used unasked. Its line in alm.yaml is then commented out.
    off: bool = False

    @property
    def headings(self) -> tuple[str, ...]:
        return (self.heading, *self.plus)

    def set_aside(self, why: str) -> "Match":
        return replace(self, sure=False, off=True, why=why)


# By the name of our column.
Matches = dict[str, Match]
