"""Every word of the page's own has Hindi. Sentences of the engine or a rulebook stay English, as in reports."""

import re

import pytest
from jinja2 import Environment, nodes

from almcheck.folder.columns import choices_of, groups_of, in_words
from almcheck.folder.files import roles_of
from almcheck.folder.heads import coded_tables
from almcheck.folder.project import Folder
from almcheck.folder.questions import form_of
from almcheck.model.resources import DEMO, TEMPLATES
from almcheck.web.app import STEPS
from almcheck.web.words import own_hindi
from web.page import LENDER, on_copy

# For each function or macro, the places of the arguments that are said.
SAID = {"t": [0], "summary": [1], "options": [2], "run_button": [0], "ask": [2]}


def texts(node):
    if isinstance(node, nodes.Const) and isinstance(node.value, str):
        yield node.value
    for part in ("expr1", "expr2", "right") if isinstance(node, nodes.CondExpr | nodes.Or) else ():
        yield from texts(getattr(node, part, None))


def in_templates():
    for path in (TEMPLATES / "page").glob("*.html"):
        for call in Environment().parse(path.read_text(encoding="utf-8")).find_all(nodes.Call):
            for place in SAID.get(getattr(call.node, "name", None), ()):
                yield from (text for argument in call.args[place:][:1] for text in texts(argument))


def in_forms(folder):
    yield from (*roles_of(folder.rulebook).values(), *form_of(folder))
    groups = [one for part in form_of(folder).values() for one in part]
    for coded in coded_tables(folder):
        groups += [one for one in groups_of(coded.table) if "code" not in one.title]
        yield from (text for side, heads in coded.heads.items() for text in (side, *heads.values()))
        for column in (one for one in coded.table.columns if one.name != "head"):
            yield from (in_words(column.name), *choices_of(column).values())
    for group in groups:
        yield group.title
        for one in (one for one in group.fields if one.loc[0] != "fx" and one.loc[-1] != "side_column"):
            yield from (one.label, one.blank, *one.choices.values())


def lacking(said, known):
    parts = {part for text in said for part in ([text] if text in known else text.split(": "))}
    return sorted(part for part in parts - set(known) if any(map(str.isalpha, part)))


def test_the_templates_words():
    assert lacking([*in_templates(), *STEPS.values()], own_hindi()) == []
    for english, hindi in own_hindi().items():
        assert set(re.findall(r"{\d}", english)) == set(re.findall(r"{\d}", hindi)), english


@pytest.mark.parametrize("book", ["hfc", "bank"])
def test_the_labels_of_every_form(book):
    folder = Folder(DEMO / book)
    assert lacking(in_forms(folder), own_hindi() | folder.rulebook.hindi) == []


def test_the_language_is_carried_from_page_to_page(tmp_path):
    page = on_copy(LENDER, tmp_path)
    drawn = page.ask("/heads", lang="hi").text
    assert '<html lang="hi-IN">' in drawn
    assert own_hindi()["Tie-out to the trial balance"] in drawn
    links = re.findall(r'(?:href|action|data-live)="(/[^"]+)"', drawn)
    assert [one for one in links if "lang=hi" not in one] == ["/heads?token=secret"]
