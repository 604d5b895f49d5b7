"""The text of a new alm.yaml and policy.yaml. What is optional is there as a comment, to be switched on."""

import textwrap
from collections.abc import Iterable

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from almcheck.intake.settings import UNDECIDED
from almcheck.model.notation.words import key
from almcheck.model.resources import TEMPLATES
from almcheck.model.results.statements import NON_SENSITIVE
from almcheck.rulebook.model import Rulebook
from almcheck.setup.lines import YamlLine, printable, quoted


def settings_text(**context: object) -> tuple[str, dict[int, YamlLine]]:
    """Also gives the settings among its lines, by number."""
    written: dict[str, YamlLine] = {}

    def noted(value: object) -> object:
        if isinstance(value, YamlLine):
            written[str(value)] = value
        return value

    text = _templates().overlay(finalize=noted).get_template("alm.yaml.jinja").render(context)
    return text, {number: written[line] for number, line in enumerate(text.split("\n"), 1) if line in written}


def policy_text(rulebook: Rulebook) -> str:
    open_rules = [rule for rule in rulebook.rules if rule.policy_may and rule.slot.bucket != NON_SENSITIVE]
    open_heads = {head: rule.statement for rule in open_rules for head in rulebook.heads_of(rule)}
    return _templates().get_template("policy.yaml.jinja").render(rulebook=rulebook, open_heads=open_heads)


def _templates() -> Environment:
    loader = FileSystemLoader(TEMPLATES / "init")
    jinja = Environment(loader=loader, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    jinja.globals.update(line=YamlLine, TODO=UNDECIDED)
    jinja.filters.update(quoted=quoted, key=key, comment=_comment, preferring=_preferring)
    return jinja


def _comment(text: str) -> str:
    return textwrap.fill(printable(text), 110, initial_indent="# ", subsequent_indent="#   ")


def _preferring(heads: Iterable[str], word: str) -> str:
    """A head for an example."""
    return min(heads, key=lambda head: word not in head)
