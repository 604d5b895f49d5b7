"""`almcheck explain`."""

from typing import Annotated

import typer

from almcheck.cli.console import say_explanation
from almcheck.cli.options import AlmYaml, Language
from almcheck.model.catalogue import SOURCE_LANGUAGE
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

_CELL = "statement.line.bucket, as in liquidity.inflows.14d; worksheet.line, as in lcr.stock; or credit_rwa.bank."


def explain(
    alm_yaml: AlmYaml,
    position: Annotated[str | None, typer.Option(metavar="ID", help="An account's id, or file:row.")] = None,
    cell: Annotated[str | None, typer.Option("--cell", metavar="CELL", help=_CELL)] = None,
    check: Annotated[str | None, typer.Option(metavar="ID", help="A check's id, as the report prints it.")] = None,
    top: Annotated[int, typer.Option(min=1, help="How many accounts to list for a cell or a check.")] = 25,
    lang: Language = "en",
) -> None:
    """Show how one account, cell or verdict came about."""
    asked_for = [option for option in (position, cell, check) if option is not None]
    if len(asked_for) != 1:
        problem = Message("takes one thing to explain")
        raise Refusal(Fault("explain", problem, Message("Give one of --position, --cell and --check.")))
    from almcheck.workflows.explain import command

    (wanted,) = asked_for
    if position is not None:
        story = command.explain_position(alm_yaml, wanted)
    elif cell is not None:
        story = command.explain_cell(alm_yaml, wanted, top)
    else:
        story = command.explain_check(alm_yaml, wanted, top)
    own_terms = {} if lang == SOURCE_LANGUAGE else command.rulebook_terms(alm_yaml)
    say_explanation(story, own_terms)
