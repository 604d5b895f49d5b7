"""`almcheck explain`."""

from typing import Annotated

import typer

from almcheck.cli.check import AlmYaml
from almcheck.cli.console import say
from almcheck.model.refusal import Fault, Refusal

_CELL = "statement.line.bucket, as in liquidity.inflows.14d; worksheet.line, as in lcr.stock; or credit_rwa.bank."


def explain(
    alm_yaml: AlmYaml,
    position: Annotated[str | None, typer.Option(metavar="ID", help="An account's id, or file:row.")] = None,
    cell: Annotated[str | None, typer.Option("--cell", metavar="CELL", help=_CELL)] = None,
    check: Annotated[str | None, typer.Option(metavar="ID", help="A check's id, as the report prints it.")] = None,
    top: Annotated[int, typer.Option(min=1, help="How many accounts to list for a cell or a check.")] = 25,
) -> None:
    """Show how one account, cell or verdict came about."""
    if [position, cell, check].count(None) != 2:
        raise Refusal(Fault("explain", "takes one thing to explain", "Give one of --position, --cell and --check."))
    from almcheck.workflows.explain import command as explain

    if position is not None:
        say(explain.explain_position(alm_yaml, position))
    elif cell is not None:
        say(explain.explain_cell(alm_yaml, cell, top))
    elif check is not None:
        say(explain.explain_check(alm_yaml, check, top))
