"""`almcheck init`."""

from pathlib import Path
from typing import Annotated

import typer

from almcheck.cli.console import say
from almcheck.model.refusal import Fault, Refusal


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to write.", show_default=False)],
    rulebook: Annotated[str, typer.Option(metavar="ID", help="One from `almcheck rules list`, or a folder.")],
    more: Annotated[list[Path] | None, typer.Argument(metavar="[FILE]...", help="Further extracts for --from.")] = None,
    extracts: Annotated[
        list[Path] | None, typer.Option("--from", metavar="FILE...", help="Extracts to propose a mapping for.")
    ] = None,
    name: Annotated[str | None, typer.Option(help="The lender's name. Default: from titles, or the folder.")] = None,
    as_of: Annotated[str | None, typer.Option(metavar="DATE", help="The reporting date.")] = None,
    head: Annotated[str | None, typer.Option(help="The head of every row of the extracts.")] = None,
) -> None:
    """Write commented settings, with blank input files or a mapping for your extracts."""
    from almcheck.model.yamlfile import as_day
    from almcheck.setup.project import start

    if more and not extracts:
        raise Refusal(Fault(str(more[0]), "only one folder can be written", "Put --from before the extracts."))
    try:
        day = as_day(as_of) if as_of else None
    except ValueError:
        raise Refusal(Fault("--as-of", "this is not a date", "Write one such as 2026-09-30.", value=as_of)) from None
    started = start(folder, rulebook, [*(extracts or ()), *(more or ())], name=name, as_of=day, head=head)
    settings = folder / "alm.yaml"
    say(f"Wrote {path}" for path in started.written)
    for title, lines in ((f"Decide in {settings}:", started.undecided), ("Confirm these guesses:", started.guessed)):
        if lines:
            say(["", title, *(f"  line {number}: {' '.join(str(line).split())}" for number, line in lines.items())])
    if started.unread:
        say(["", "These sheets are not read. If one holds accounts, list it under `positions`:"])
        say(f"  {sheet}, in {Path(file).name}" for file, sheet in started.unread)
    if started.tables:
        say(["", "In a spreadsheet, give each code its head, and clear Proposal where you agree:"])
    for table in started.tables:
        say([f"  {folder / table.file}: {table.codes - table.blank} proposed, {table.blank} blank"])
    say(["", f"Then{'' if extracts else ' fill in the workbook and'} run: almcheck check {settings}"])
