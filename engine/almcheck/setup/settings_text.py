"""The text of a new alm.yaml and policy.yaml. What is optional is there as a comment, to be switched on."""

import textwrap
from collections.abc import Iterable

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from almcheck.intake.settings import UNDECIDED
from almcheck.model.notation.words import key
from almcheck.model.resources import TEMPLATES
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.model import Rulebook
from almcheck.setup import guesses
from almcheck.setup.lines import YamlLine, printable, quoted
from almcheck.setup.mapping import Proposal

_COMMENT_WIDTH = 110


def settings_text(**context: object) -> tuple[str, dict[int, YamlLine]]:
    """The text of alm.yaml, and the settings among its lines, by line number. `context` goes to the template."""
    return _text_and_lines("alm.yaml.jinja", context)


def entry_text(proposal: Proposal, table: str) -> tuple[str, dict[int, YamlLine]]:
    """The same for one table's entry. `table` is the key under which the rulebook's registers are listed."""
    return _text_and_lines("entry.yaml.jinja", {"proposal": proposal, "table": table})


def _text_and_lines(name: str, context: dict[str, object]) -> tuple[str, dict[int, YamlLine]]:
    settings: dict[str, YamlLine] = {}

    def note(value: object) -> object:
        """Jinja calls this with each value that the template prints."""
        if isinstance(value, YamlLine):
            settings[str(value)] = value
        return value

    template = _templates().overlay(finalize=note).get_template(name)
    text = template.render(context)
    return text, {number: settings[line] for number, line in enumerate(text.split("\n"), 1) if line in settings}


def policy_text(rulebook: Rulebook) -> str:
    # Each head whose slotting a policy may replace, with the statement in which it may.
    open_heads = {}
    for rule in rulebook.rules:
        if rule.policy_may and rule.slot.bucket != NON_SENSITIVE:
            for head in rulebook.heads_of(rule):
                open_heads[head] = rule.statement
    return _templates().get_template("policy.yaml.jinja").render(rulebook=rulebook, open_heads=open_heads)


def _templates() -> Environment:
    loader = FileSystemLoader(TEMPLATES / "init")
    jinja = Environment(loader=loader, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    jinja.globals.update(line=YamlLine, TODO=UNDECIDED, guesses=guesses)
    jinja.filters.update(quoted=quoted, key=key, comment=_comment, preferring=_preferring)
    return jinja


def _comment(text: str) -> str:
    return textwrap.fill(printable(text), _COMMENT_WIDTH, initial_indent="# ", subsequent_indent="#   ")


def _preferring(heads: Iterable[str], word: str) -> str:
    """A head to use in an example: the first that has the word, or else the first of all."""
    return min(heads, key=lambda head: word not in head)
