"""The summary that `check`, `study` and `trend` print on the command line: warnings, findings and the verdict."""

from collections.abc import Sequence

from rich.console import Console
from rich.table import Table
from rich.text import Text

from almcheck.model.catalogue import SOURCE_LANGUAGE
from almcheck.model.messages import Message, joined
from almcheck.model.results import Results
from almcheck.model.results.base import Check
from almcheck.model.wording import counted, long_date
from almcheck.report.figures import inert
from almcheck.report.front import Cover
from almcheck.report.glossary import Glossary
from almcheck.report.labels import translatable
from almcheck.report.verdict import WORDS, headline, leading_findings, tally, tone, warnings

_COLOURS = {"breach": "bold red", "not_evaluated": "bold magenta", "flag": "bold yellow", "pass": "bold green"}
_MOST_FINDINGS = 20
# What is printed for a sign that the console cannot show.
_PLAIN = {"₹": "Rs ", "−": "-", "–": "-", "—": "-", "…": "...", "×": "x", "→": "->", "≤": "<=", "≥": ">=", "’": "'"}


def print_summary(results: Results, console: Console, cover: Cover | None = None, lang: str = SOURCE_LANGUAGE) -> None:
    """A study or a trend gives its own `cover`. A console that lacks the letters of `lang` gets English."""
    printer = _Printer(console, _glossary_for(results, lang, console.encoding))
    printer.print(Message("{name}, as of {day}", name=results.name, day=long_date(results.as_of)), "bold")
    printer.print(joined([translatable(results.rulebook.title), f"({results.rulebook.id})"], " "))
    if results.notice:
        printer.print(translatable(results.notice), "yellow")
    for warning in warnings(results):
        printer.print(warning, "yellow")
    _print_findings(printer, cover.findings if cover else leading_findings(results))
    verdict = Message("{clause}.", clause=cover.headline if cover else headline(results))
    console.print()
    console.print(
        Text.assemble(
            printer.text(verdict, _COLOURS[results.verdict if cover else tone(results)]),
            " ",
            printer.text(tally(results)),
        )
    )


def printable(words: str, encoding: str) -> str:
    """What the console cannot show is replaced, so that printing cannot fail."""
    return "".join(char if char.encode(encoding, "ignore") else _PLAIN.get(char, "?") for char in inert(words))


class _Printer:
    """Prints messages in one language. Nothing in them is taken for markup."""

    def __init__(self, console: Console, glossary: Glossary) -> None:
        self.console = console
        self._glossary = glossary

    def text(self, words: str, style: str = "") -> Text:
        return Text(printable(self._glossary.say(words), self.console.encoding), style)

    def print(self, words: str, style: str = "") -> None:
        self.console.print(self.text(words, style))


def _glossary_for(results: Results, lang: str, encoding: str) -> Glossary:
    glossary = Glossary.of(results, lang)
    sample = glossary.say(headline(results))
    return glossary if printable(sample, encoding) == sample else Glossary.of(results, SOURCE_LANGUAGE)


def _print_findings(printer: _Printer, findings: Sequence[Check]) -> None:
    if not findings:
        return
    grid = Table.grid(padding=(0, 2))
    grid.add_column(no_wrap=True, overflow="crop")
    grid.add_column(overflow="fold")
    for check in findings[:_MOST_FINDINGS]:
        status = printer.text(WORDS[check.status], _COLOURS[check.status])
        source = printer.text(joined([f" [{check.id}; ", check.citation, "]"], ""), "dim")
        grid.add_row(status, printer.text(check.message) + source)
    printer.console.print()
    printer.console.print(grid)
    if unshown := findings[_MOST_FINDINGS:]:
        printer.print(Message("The report has {findings}.", findings=counted(len(unshown), "more finding")))
