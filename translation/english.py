"""Finds all the English that needs a translation: in the code, in the templates and in the shipped rulebooks."""

import ast
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jinja2 import Environment, nodes

import almcheck
from almcheck.folder.company_questions import figure_questions
from almcheck.folder.labels import in_words
from almcheck.intake.cash_flows import CASH_FLOW_COLUMNS
from almcheck.intake.ledger.trial_balance import TRIAL_BALANCE_COLUMNS
from almcheck.model.resources import RULEBOOKS, TEMPLATES
from almcheck.model.wording import counted
from almcheck.model.yamlfile import read_yaml
from almcheck.report.prose import company_figure
from almcheck.rulebook.folder import read_rulebook, shipped_ids
from almcheck.setup.project import vocabulary_of
from almcheck.workflows.check import load

# A sentence's template, or the singular and the plural of one that depends on a number.
English = str | tuple[str, str]
ENGINE = Path(almcheck.__file__).parent
# The catalogue of labels that are made from a name at run time, as "Maturity date" is from maturity_date.
NAMES = "names"
# The keys of a rulebook whose text a report or the page shows. Citations stay as the English texts have them.
_SHOWN_KEYS = {
    *("title", "label", "says", "because", "note", "caveats", "remarks"),
    *("problem", "remedy", "message", "what", "flag", "if_otherwise", "cured_by", "only_if", "group"),
}
_NEVER_SHOWN = {"examples", "when", "hindi"}


def wanted() -> dict[English, str]:
    """Each piece of English, with its catalogue. One that is used twice goes where it is met first."""
    found: dict[English, str] = {}
    for catalogue, english in (*_in_code(), *_in_templates(), *_in_rulebooks(), *_names()):
        if any(map(str.isalpha, english if isinstance(english, str) else english[0])):
            found.setdefault(english, catalogue)
    return found


def _in_code() -> Iterator[tuple[str, English]]:
    """Babel's own extractor cannot make the plural of `counted`, so the code is read with Python's parser."""
    # What `model` says is shared by all, so it comes first.
    for path in sorted(ENGINE.rglob("*.py"), key=lambda path: (ENGINE / "model" not in path.parents, path)):
        package = path.relative_to(ENGINE).parts[0].removesuffix(".py")
        tree = ast.parse(path.read_text(encoding="utf-8"))
        calls = [node for node in ast.walk(tree) if isinstance(node, ast.Call)]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if english := _said_by(call):
                yield package, english


def _said_by(call: ast.Call) -> English | None:
    literals = [argument.value if isinstance(argument, ast.Constant) else None for argument in call.args]
    match getattr(call.func, "id", None), literals:
        case "Message", [str(template)]:
            return template
        case "Plural", [str(singular), str(plural), _]:
            return singular, plural
        case "counted", [_, str(noun)]:
            return counted(1, noun).singular, counted(1, noun).plural
    return None


def _in_templates() -> Iterator[tuple[str, English]]:
    """A template gives its own words as a literal to `say` or to `words`."""
    for path in sorted([*TEMPLATES.rglob("*.html"), TEMPLATES / "drill_down.js"]):
        for call in Environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            is_said = isinstance(call.node, nodes.Name) and call.node.name in ("say", "words")
            if is_said and isinstance(call.args[0], nodes.Const):
                yield "templates", call.args[0].value


def _in_rulebooks() -> Iterator[tuple[str, English]]:
    """All but what a rulebook translates itself, under `hindi`."""
    for name in shipped_ids():
        content = read_rulebook(RULEBOOKS / name).document.data
        for key, text in _texts_in(content):
            if key in _SHOWN_KEYS and text not in content.get("hindi", {}):
                yield "rulebooks", text
    for _, text in _texts_in(read_yaml(RULEBOOKS / "row-doubts.yaml", "row-doubts.yaml").data):
        if " " in text:
            yield "rulebooks", text


def _texts_in(content: Any, key: str = "") -> Iterator[tuple[str, str]]:
    """Each text, after the key that it stands under."""
    if isinstance(content, str):
        yield key, content
    elif isinstance(content, list):
        for member in content:
            yield from _texts_in(member, key)
    elif isinstance(content, dict):
        for inner_key, value in content.items():
            if inner_key not in _NEVER_SHOWN:
                yield from _texts_in(value, inner_key)


def _names() -> Iterator[tuple[str, English]]:
    """What the page and the reports call each column, choice and figure of the company, and what they say of it."""
    columns = [*TRIAL_BALANCE_COLUMNS, *CASH_FLOW_COLUMNS]
    for name in shipped_ids():
        rulebook = load(read_rulebook(RULEBOOKS / name))
        columns += vocabulary_of(rulebook).columns
        if rulebook.asset_liability:
            if form := rulebook.asset_liability.dynamic_liquidity:
                yield from ((NAMES, str(in_words(item))) for item in form.items)
            for question in figure_questions(rulebook.asset_liability):
                yield NAMES, str(question.label)
                yield NAMES, str(question.says)
                yield NAMES, str(company_figure(str(question.loc[-1])))
    for column in columns:
        choices = () if column.name == "head" else column.choices
        for text in (*map(in_words, (column.name, *choices)), column.meaning):
            # A meaning that is a message has been found in the code.
            if not getattr(text, "values", None):
                yield NAMES, str(text)
