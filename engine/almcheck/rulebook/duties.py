"""The checklist of what a text asks a written policy to deal with. `duty_search` finds the passages that may."""

from typing import Annotated

from pydantic import Field

from almcheck.model.yamlfile import Strict
from almcheck.rulebook.returns import Applicable

# The terms that a passage must all have.
Way = Annotated[list[str], Field(min_length=1)]
_WAYS = (
    "Ways to find it in a document. A passage may meet the duty if it has every term of one way. A term is words in "
    "any case, with `|` between alternatives, `*` for the rest of a word, and `<name>` for one of `search_words`."
)


class Topic(Strict):
    """A subject of policies, such as a contingency plan. The duties of several texts may share it."""

    id: str
    search: list[Way] = Field(min_length=1, description=_WAYS)
    finds: list[str] = Field([], description="Passages that must be found. `almcheck rules test` tries them.")
    passes_over: list[str] = Field([], description="Passages that must not be found.")


class Duty(Applicable):
    """`says` gives the duty itself."""

    title: str
    group: str = Field(description="The heading under which the checklist prints it.")
    optional: bool = Field(False, description="The text only allows or commends it, so its absence is no gap.")
    only_if: str | None = Field(None, description="A condition that no input shows. The policy's reader settles it.")
    binds_with: str | None = Field(None, description="It binds only the companies that this worksheet does.")
    topics: list[str] = Field([], description="The `duty_topics` by which it is found in a document.")
    search: list[Way] = Field([], description="Further ways of its own, written as a topic's are.")
    policy_keys: list[str] = Field(
        [],
        description="The keys of policy.yaml that hold the Board's figures for it. A key such as `limits.mismatch` "
        "stands for every limit under it that no other duty names.",
    )
    checks: list[str] = Field([], description="The checks that test it, by id or by the start of their ids.")
