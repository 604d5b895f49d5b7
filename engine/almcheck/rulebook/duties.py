"""The checklist of what a text asks a written policy to deal with."""

from pydantic import Field

from almcheck.rulebook.provision import Provision


class Duty(Provision):
    """`says` gives the duty itself."""

    title: str
    group: str = Field(description="The heading under which the checklist prints it.")
    search: list[list[str]] = Field(
        [],
        description="Ways to find it in a document. A passage may meet the duty if it has every term of one way. "
        "A term is words in any case, with `|` between alternatives, and `*` for the rest of a word.",
    )
    policy_keys: list[str] = Field([], description="The keys of policy.yaml that hold the Board's figures for it.")
    checks: list[str] = Field([], description="The checks that test it, by id or by the start of their ids.")
