"""`almcheck init`."""

from collections.abc import Iterator
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from almcheck.cli.console import indented, say, say_written
from almcheck.model.messages import Message
from almcheck.model.refusal import Fault, Refusal

if TYPE_CHECKING:
    from almcheck.setup.lines import YamlLine
    from almcheck.setup.project import Started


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
    from almcheck.setup.project import start

    if more and not extracts:
        problem = Message("only one folder can be written")
        raise Refusal(Fault(str(more[0]), problem, Message("Put --from before the extracts.")))
    day = _reporting_date(as_of) if as_of else None
    files = [*(extracts or ()), *(more or ())]
    started = start(folder, rulebook, files, name=name, as_of=day, head=head)
    say_written(started.written)
    say(_left_to_do(started, folder))
    command = f"almcheck check {folder / 'alm.yaml'}"
    if extracts:
        say(["", Message("Then run: {command}", command=command)])
    else:
        say(["", Message("Then fill in the workbook and run: {command}", command=command)])


def _reporting_date(text: str) -> date:
    from almcheck.model.yamlfile import as_day

    try:
        return as_day(text)
    except ValueError:
        fault = Fault("--as-of", Message("this is not a date"), Message("Write one such as 2026-09-30."), value=text)
        raise Refusal(fault) from None


def _left_to_do(started: "Started", folder: Path) -> Iterator[str]:
    """What the user must decide, confirm and fill in before a check."""
    if started.undecided:
        yield ""
        yield Message("Decide in {file}:", file=folder / "alm.yaml")
        yield from _numbered(started.undecided)
    if started.guessed:
        yield ""
        yield Message("Confirm these guesses:")
        yield from _numbered(started.guessed)
    if started.unread:
        yield ""
        yield Message("These sheets are not read. If one holds accounts, list it under `positions`:")
        for file, sheet in started.unread:
            yield indented(Message("{sheet}, in {file}", sheet=sheet, file=Path(file).name))
    if started.tables:
        yield ""
        yield Message("In a spreadsheet, give each code its head, and clear Proposal where you agree:")
        for table in started.tables:
            tally = Message(
                "{file}: {proposed} proposed, {blank} blank",
                file=folder / table.file,
                proposed=table.codes - table.blank,
                blank=table.blank,
            )
            yield indented(tally)


def _numbered(lines: "dict[int, YamlLine]") -> Iterator[str]:
    for number, line in lines.items():
        without_padding = " ".join(str(line).split())
        yield indented(Message("line {number}: {text}", number=number, text=without_padding))
