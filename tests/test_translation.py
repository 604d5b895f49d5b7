"""All English has its Hindi, and the Hindi asks for the same values and gives the same figures."""

import ast
import re

import pytest
from translation.catalogues import english_of, is_translated, read_entries, updated
from translation.english import ENGINE, wanted

import almcheck
from almcheck.model.catalogue import InLanguage, blanks_in
from almcheck.model.messages import Message
from almcheck.model.resources import DEMO, LOCALE
from almcheck.model.wording import counted
from almcheck.report.json_file import from_json, to_json

RUN_IT = "Run `python -m translation`, and translate the blank entries."
FIXTURES = DEMO.parent
# Three English words in a row. Keys, ids and users' own names are shorter, or have capitals or underscores.
ENGLISH_PHRASE = re.compile(r"(?<![\w`.])[a-z]+ [a-z]+ [a-z]+(?![\w`])")


@pytest.fixture(scope="module")
def catalogues():
    return read_entries(LOCALE / "hi")


@pytest.fixture(scope="module")
def english():
    return wanted()


def entries_of(catalogues):
    return [entry for entries in catalogues.values() for entry in entries]


def forms(text):
    return [text] if isinstance(text, str) else list(text)


def test_no_english_lacks_its_hindi(catalogues, english):
    translated = {english_of(entry) for entry in entries_of(catalogues) if is_translated(entry) and not entry.context}
    assert len(english) > 3000
    assert [text for text in english if text not in translated] == [], RUN_IT


def test_no_entry_outlives_its_english(catalogues, english):
    def held(found):
        return {(name, english_of(entry)) for name, entries in found.items() for entry in entries}

    assert held(catalogues) - held(updated(catalogues, english)) == set(), RUN_IT


def test_the_hindi_asks_for_the_same_values_and_gives_the_same_figures(catalogues):
    for entry in entries_of(catalogues):
        sides = [" ".join(forms(entry.id)), " ".join(forms(entry.string))]
        assert blanks_in(sides[0]) == blanks_in(sides[1]), entry.id
        figures = [set(re.findall("[0-9]+", side)) for side in sides]
        assert figures[0] <= figures[1], entry.id


def test_every_template_in_the_code_is_a_literal():
    """Only those can be found. The one module that rebuilds messages from a file is apart."""
    places_of_literals = {"Message": [0], "Plural": [0, 1], "counted": [1]}
    built = set()
    for path in ENGINE.rglob("*.py"):
        for call in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(call, ast.Call):
                places = places_of_literals.get(getattr(call.func, "id", None), [])
                if not all(isinstance(call.args[place], ast.Constant) for place in places):
                    built.add(path.relative_to(ENGINE).as_posix())
    assert built == {"model/wording.py", "report/stored_messages.py"}


@pytest.mark.parametrize("book", ["demo/bank", "demo/hfc", "capital", "lender"])
def test_findings_are_hindi_even_when_read_back_from_a_file(book):
    results = from_json(to_json(almcheck.check(FIXTURES / book / "alm.yaml")), "results.json")
    hindi = InLanguage("hi", results.rulebook.hindi)
    for check in results.checks:
        assert re.search("[ऀ-ॿ]", hindi.say(check.message)), check.id
        for text in (check.title, check.message, *check.working, *check.missing):
            assert not ENGLISH_PHRASE.search(hindi.say(text)), (check.id, hindi.say(text))


def test_a_counted_noun_takes_the_form_that_a_translation_asks_for():
    hindi = InLanguage("hi", {"In {rows}.": "{rows:oblique} में।"})
    assert hindi.say(counted(3, "row")) == "3 पंक्तियाँ"
    assert hindi.say(Message("In {rows}.", rows=counted(3, "row"))) == "3 पंक्तियों में।"


@pytest.mark.parametrize("term", ["{other} में", "{rows.__class__}", "{rows", "{rows!r}", "में"])
def test_a_rulebooks_own_term_that_asks_for_other_values_is_not_used(term):
    assert InLanguage("hi", {"In {rows}.": term}).say(Message("In {rows}.", rows=3)) == "In 3."
