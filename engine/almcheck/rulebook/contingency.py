"""Which of a book's own rows a contingency funding plan may draw on."""

from typing import Literal

from pydantic import Field

from almcheck.rulebook.provision import Provision, When
from almcheck.rulebook.survival import Rows

BookKind = Literal["line", "securities"]


class Fundable(Provision):
    """Rows that a source of the plan may select."""

    kind: BookKind
    when: When = Field(description="It must name their heads.")


class NotFree(Provision):
    """Rows that bring nothing, even if a source selects them."""

    label: str = Field(description="The reason, in a few words.")
    when: When
    unless: list[Rows] = []


class Reserve(Provision):
    """Securities of which only a surplus may be sold."""

    when: When
    figure: str | None = Field(
        None, description="The key of alm.yaml that gives what must be held. Default: as in `reinvestment`, or all."
    )


class RepoCover(Provision):
    """Where repos exceed the securities that are marked as pledged, some that seem free may not be."""

    when: When = Field(description="The repos.")
    marked: Rows = Field(description="The securities that are marked as pledged.")
    securities: Rows = Field(description="Those that may have been given.")
    settled_by: str = Field(description="The column in which they are marked.")


class UnsureMoney(Provision):
    """Money that the survival horizon counts, and that may not be there. A limit that passes only by it is flagged."""

    why: Literal["not_free", "required", "plan_terms", "due_sooner", "repeated"] = Field(
        description="`not_free`: all the principal that the rows bring. `required`: what they bring beyond the surplus "
        "over the figure of `plan_reserve`. `plan_terms`: what they bring sooner, or in greater part, than the source "
        "that selects them allows. `due_sooner`: what is owed by its own date and goes out later. `repeated`: a plain "
        "amount of the plan, up to what is counted of the rows of its kind in `plan_fundable`."
    )
    when: When = Field({}, description="The rows. `repeated` needs none.")
    label: str = Field(description="The money, in a few words that follow an amount and “of”.")
    remedy: str = Field(description="What to do, in a sentence.")
