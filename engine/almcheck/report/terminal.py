"""The summary that a run prints on the command line."""

from rich.console import Console
from rich.table import Table
from rich.text import Text

from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.wording import counted, long_date
from almcheck.report.figures import inert
from almcheck.report.front import Cover
from almcheck.report.verdict import WORDS, headline, leading_findings, tally, warnings

_COLOURS = {"breach": "bold red", "not_evaluated": "bold magenta", "flag": "bold yellow", "pass": "bold green"}
_MOST_FINDINGS = 20
_PLAIN = {"₹": "Rs ", "−": "-", "–": "-", "—": "-", "…": "...", "×": "x", "→": "->", "≤": "<=", "≥": ">=", "’": "'"}


def print_summary(results: Results, console: Console, cover: Cover | None = None) -> None:
    """A study or a trend gives its own `cover`."""

    def text(words: str, style: str = "") -> Text:
        return Text(printable(words, console.encoding), style)

    console.print(text(Message("{name}, as of {day}", name=results.name, day=long_date(results.as_of)), "bold"))
    console.print(text(f"{results.rulebook.title} ({results.rulebook.id})"))
    for line in filter(None, [results.notice, *warnings(results)]):
        console.print(text(line, "yellow"))
    found = cover.findings if cover else leading_findings(results)
    if found:
        grid = Table.grid(padding=(0, 2))
        grid.add_column(no_wrap=True, overflow="crop")
        grid.add_column(overflow="fold")
        for check in found[:_MOST_FINDINGS]:
            source = text(f" [{check.id}; {check.citation}]", "dim")
            grid.add_row(text(WORDS[check.status], _COLOURS[check.status]), text(check.message) + source)
        console.print()
        console.print(grid)
    if unshown := found[_MOST_FINDINGS:]:
        console.print(text(Message("The report has {findings}.", findings=counted(len(unshown), "more finding"))))
    console.print()
    ending = cover.headline if cover else headline(results)
    console.print(Text.assemble(text(f"{ending}.", _COLOURS[results.verdict]), " ", text(tally(results))))


def printable(words: str, encoding: str) -> str:
    """What the console cannot show is replaced, so that printing cannot fail."""
    return "".join(char if char.encode(encoding, "ignore") else _PLAIN.get(char, "?") for char in inert(words))
