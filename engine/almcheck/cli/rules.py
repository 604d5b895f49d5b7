"""`almcheck rules`: for people who read or write rulebooks."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from almcheck.cli.console import say
from almcheck.model.refusal import Fault, Refusal

if TYPE_CHECKING:
    from almcheck.rule_tools.describe import RuleTable

_HELP = "A shipped rulebook's id, or the path of a rulebook folder."
_WIDTH_IN_A_FILE = 160
_FAILED = 1
Name = Annotated[str, typer.Argument(help=_HELP, show_default=False)]
Names = Annotated[list[str] | None, typer.Argument(help=f"{_HELP} Default: every shipped one.", show_default=False)]

app = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Read, lint, test and compare rulebooks.")


@app.command("list")
def list_() -> None:
    """List the shipped rulebooks."""
    from almcheck.rule_tools.describe import RuleTable, period
    from almcheck.rule_tools.entries import open_rulebook

    opened = [open_rulebook(name) for name in _named(None)]
    rows = [(one.rulebook.id, one.rulebook.title, one.rulebook.lenders, period(one)) for one in opened]
    _print([RuleTable("Rulebooks", ("Id", "Title", "For", "Applies"), list(rows))])


@app.command()
def show(
    rulebook: Name,
    subject: Annotated[str | None, typer.Argument(help="A head, or the id of an entry.", show_default=False)] = None,
    head: Annotated[str | None, typer.Option(help="The same as SUBJECT.", show_default=False)] = None,
) -> None:
    """Print a rulebook, or the rules for one head, as tables to tick against the source."""
    from almcheck.rule_tools.describe import period, tables
    from almcheck.rule_tools.entries import open_rulebook

    opened = open_rulebook(rulebook)
    found, front = tables(opened, subject or head), opened.rulebook
    say([f"{front.id}: {front.title}", f"{front.source}; {period(opened)}", *front.caveats])
    say([] if opened.text.shipped else ["This rulebook is a user's own, and not the regulator's text."])
    _print(found)


@app.command()
def coverage(rulebook: Name) -> None:
    """List the source's paragraphs, and how far almcheck goes with each."""
    from almcheck.rule_tools import describe
    from almcheck.rule_tools.entries import open_rulebook

    _print([describe.coverage(open_rulebook(rulebook))])


@app.command()
def lint(rulebooks: Names = None) -> None:
    """Find rows with no rule or two, and whatever is missing. Exits 1 if there is any fault."""
    from almcheck.model.wording import counted
    from almcheck.rule_tools import lint as linting
    from almcheck.rule_tools.entries import locate, opened_from

    failed = False
    for name, folder in [(name, locate(name)) for name in _named(rulebooks)]:
        try:
            faults = list(linting.lint(opened_from(folder)))
        except Refusal as refusal:
            faults = list(refusal.faults)
        say([*map(str, faults), f"{name}: {counted(len(faults), 'fault') if faults else 'clean'}"])
        failed |= bool(faults)
    raise typer.Exit(_FAILED * failed)


@app.command()
def test(
    rulebooks: Names = None,
    mutate: Annotated[bool, typer.Option("--mutate", help="Also change each figure, and expect a failure.")] = False,
) -> None:
    """Run the examples through the engine. Exits 1 if any fails."""
    from almcheck.model.wording import counted
    from almcheck.rule_tools.entries import open_rulebook
    from almcheck.rule_tools.example_book import open_bench
    from almcheck.rule_tools.examples import failures
    from almcheck.rule_tools.mutations import mutations, unnoticed

    failed = False
    with open_bench() as bench:
        for name in _named(rulebooks):
            opened = open_rulebook(name)
            faults = list(failures(opened, opened.entries, bench))
            count = sum(len(entry.cited.examples) for entry in opened.entries)
            say([*map(str, faults), f"{name}: {counted(count - len(faults), 'example')} passed, {len(faults)} failed"])
            if mutate and not faults:
                tried = [unnoticed(opened, mutation, bench) for mutation in mutations(opened)]
                faults = list(filter(None, tried))
                say([*map(str, faults), f"{name}: {counted(len(tried), 'change')} made, {len(faults)} unnoticed"])
            failed |= bool(faults) or not count
    raise typer.Exit(_FAILED * failed)


@app.command()
def diff(
    old: Name,
    new: Name,
    alm_yaml: Annotated[Path | None, typer.Argument(help="A book to run under both.", show_default=False)] = None,
) -> None:
    """Compare two rulebooks, and with ALM_YAML what they make of one book."""
    from almcheck.rule_tools.changes import changes
    from almcheck.rule_tools.effects import effects
    from almcheck.rule_tools.entries import open_rulebook

    pair = open_rulebook(old), open_rulebook(new)
    _print([*changes(*pair), *(effects(*pair, alm_yaml) if alm_yaml else ())])


@app.command()
def docs(folder: Annotated[Path, typer.Argument(help="Where to write.", show_default=False)]) -> None:
    """Write the reference pages to FOLDER/reference and the JSON Schemas to FOLDER/schemas."""
    from almcheck.rule_tools.reference import pages

    for name, text in pages().items():
        try:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8", newline="\n")
        except OSError as error:
            problem = f"this cannot be written ({error.strerror})"
            raise Refusal(Fault(str(folder / name), problem, "Name another folder.")) from None
        say([f"Wrote {folder / name}"])


def _named(rulebooks: list[str] | None) -> list[str]:
    from almcheck.rulebook.folder import shipped_ids

    return rulebooks or shipped_ids()


def _print(tables: list[RuleTable]) -> None:
    """A table without headings is a plain list."""
    from rich import box, table
    from rich.console import Console
    from rich.text import Text

    from almcheck.report.terminal import printable

    console = Console(width=None if Console().is_terminal else _WIDTH_IN_A_FILE)
    for one in tables:
        say(["", one.title + ("" if one.rows else ": none")])
        if not (one.headings and one.rows):
            say(f"  {row[0]}" for row in one.rows)
            continue
        tall = any("\n" in cell for row in one.rows for cell in row)
        drawn = table.Table(box=box.SQUARE, show_lines=tall)
        for heading in one.headings:
            drawn.add_column(Text(printable(heading, console.encoding)), overflow="fold")
        for row in one.rows:
            drawn.add_row(
                *(Text("\n".join(printable(line, console.encoding) for line in cell.split("\n"))) for cell in row)
            )
        console.print(drawn)
