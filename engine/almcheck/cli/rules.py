"""`almcheck rules`: for people who read or write rulebooks."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from almcheck.cli.console import indented, say, say_written
from almcheck.model.messages import Message, joined
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.wording import counted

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

    rows: list[tuple[str, ...]] = []
    for name in _named(None):
        opened = open_rulebook(name)
        rulebook = opened.rulebook
        rows.append((rulebook.id, rulebook.title, rulebook.lenders, period(opened)))
    headings = (Message("Id"), Message("Title"), Message("For"), Message("Applies"))
    _print([RuleTable(Message("Rulebooks"), headings, rows)])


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
    # Made first, so that nothing is printed if the subject is refused.
    described = tables(opened, subject or head)
    front = opened.rulebook
    say([f"{front.id}: {front.title}", joined([front.source, period(opened)], "; "), *front.caveats])
    if not opened.text.shipped:
        say([Message("This rulebook is a user's own, and not the regulator's text.")])
    _print(described)


@app.command()
def coverage(rulebook: Name) -> None:
    """List the source's paragraphs, and how far almcheck goes with each."""
    from almcheck.rule_tools import describe
    from almcheck.rule_tools.entries import open_rulebook

    _print([describe.coverage(open_rulebook(rulebook))])


@app.command()
def lint(rulebooks: Names = None) -> None:
    """Find rows with no rule or two, and whatever is missing. Exits 1 if there is any fault."""
    from almcheck.rule_tools import lint as linting
    from almcheck.rule_tools.entries import locate, opened_from

    names = _named(rulebooks)
    # An unknown name is refused before any rulebook is linted.
    folders = [locate(name) for name in names]
    failed = False
    for name, folder in zip(names, folders, strict=True):
        try:
            faults = list(linting.lint(opened_from(folder)))
        except Refusal as refusal:
            faults = list(refusal.faults)
        _print_outcome(name, faults, counted(len(faults), "fault") if faults else Message("clean"))
        failed |= bool(faults)
    raise typer.Exit(_FAILED if failed else 0)


@app.command()
def test(
    rulebooks: Names = None,
    mutate: Annotated[bool, typer.Option("--mutate", help="Also change each figure, and expect a failure.")] = False,
) -> None:
    """Run the examples through the engine. Exits 1 if any fails."""
    from almcheck.rule_tools.duty_tools import passages_tried, search_failures
    from almcheck.rule_tools.entries import open_rulebook
    from almcheck.rule_tools.example_book import open_bench
    from almcheck.rule_tools.examples import failures
    from almcheck.rule_tools.mutations import mutations, unnoticed

    failed = False
    with open_bench() as bench:
        for name in _named(rulebooks):
            opened = open_rulebook(name)
            faults = [*failures(opened, opened.entries, bench), *search_failures(opened)]
            examples = sum(len(entry.cited.examples) for entry in opened.entries) + passages_tried(opened)
            passed = counted(examples - len(faults), "example")
            outcome = Message("{examples} passed, {failures} failed", examples=passed, failures=len(faults))
            _print_outcome(name, faults, outcome)
            if mutate and not faults:
                tried = [unnoticed(opened, mutation, bench) for mutation in mutations(opened)]
                faults = [fault for fault in tried if fault]
                changes = counted(len(tried), "change")
                outcome = Message("{changes} made, {unnoticed} unnoticed", changes=changes, unnoticed=len(faults))
                _print_outcome(name, faults, outcome)
            if faults or not examples:
                failed = True
    raise typer.Exit(_FAILED if failed else 0)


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

    earlier = open_rulebook(old)
    later = open_rulebook(new)
    tables = list(changes(earlier, later))
    if alm_yaml:
        tables += effects(earlier, later, alm_yaml)
    _print(tables)


@app.command()
def docs(folder: Annotated[Path, typer.Argument(help="Where to write.", show_default=False)]) -> None:
    """Write the reference pages to FOLDER/reference and the JSON Schemas to FOLDER/schemas."""
    from almcheck.rule_tools.reference import pages

    for name, text in pages().items():
        path = folder / name
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8", newline="\n")
        except OSError as error:
            problem = Message("this cannot be written ({reason})", reason=error.strerror)
            raise Refusal(Fault(str(path), problem, Message("Name another folder."))) from None
        say_written([path])


def _named(rulebooks: list[str] | None) -> list[str]:
    from almcheck.rulebook.folder import shipped_ids

    return rulebooks or shipped_ids()


def _print_outcome(rulebook: str, faults: list[Fault], outcome: str) -> None:
    say(fault.text for fault in faults)
    say([joined([rulebook, outcome], ": ")])


def _print(tables: list[RuleTable]) -> None:
    for table in tables:
        if not table.rows:
            say(["", Message("{title}: none", title=table.title)])
        elif table.headings:
            say(["", table.title])
            _draw(table)
        else:
            # A table without headings is a plain list.
            say(["", table.title])
            say(indented(row[0]) for row in table.rows)


def _draw(table: RuleTable) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    from almcheck.report.terminal import printable

    console = Console(width=None if Console().is_terminal else _WIDTH_IN_A_FILE)

    def shown(cell: str) -> Text:
        lines = [printable(line, console.encoding) for line in cell.split("\n")]
        return Text("\n".join(lines))

    has_tall_cells = any("\n" in cell for row in table.rows for cell in row)
    drawn = Table(box=box.SQUARE, show_lines=has_tall_cells)
    for heading in table.headings:
        drawn.add_column(Text(printable(heading, console.encoding)), overflow="fold")
    for row in table.rows:
        drawn.add_row(*map(shown, row))
    console.print(drawn)
