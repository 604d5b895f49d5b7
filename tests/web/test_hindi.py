"""The page in Hindi: its forms, its findings, its refusals and an account's story."""

import re

import pytest

import almcheck
from almcheck.folder.columns import groups_of
from almcheck.folder.files import roles_of
from almcheck.folder.heads import coded_tables
from almcheck.folder.project import Folder
from almcheck.folder.questions import form_of
from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import Text
from almcheck.model.resources import DEMO
from web.page import LENDER, on_copy, words

ENGLISH_PHRASE = re.compile(r"(?<![\w`.])[a-z]+ [a-z]+ [a-z]+(?![\w`])")


def in_forms(folder):
    yield from (*roles_of(folder.rulebook).values(), *form_of(folder))
    groups = [group for part in form_of(folder).values() for group in part]
    for coded in coded_tables(folder):
        groups += groups_of(coded.table)
        yield from (text for side, heads in coded.heads.items() for text in (side, *heads.values()))
    for group in groups:
        yield from (group.title, group.says)
        for question in group.fields:
            yield from (question.label, question.says, question.blank, *question.choices.values())


@pytest.mark.parametrize("book", ["hfc", "bank"])
def test_the_labels_of_every_form(book):
    folder = Folder(DEMO / book)
    hindi = InLanguage("hi", folder.rulebook.hindi)
    ours = {text for text in in_forms(folder) if isinstance(text, Text) and re.search("[a-z]", text)}
    assert len(ours) > 200
    assert sorted(text for text in ours if not re.search("[ऀ-ॿ]", hindi.say(text))) == []


def test_the_language_is_carried_from_page_to_page(tmp_path):
    page = on_copy(LENDER, tmp_path)
    drawn = page.ask("/heads", lang="hi").text
    assert '<html lang="hi-IN">' in drawn
    assert "तलपट से मिलान" in drawn
    links = re.findall(r'(?:href|action|data-live)="(/[^"]+)"', drawn)
    assert [link for link in links if "lang=hi" not in link] == ["/heads?token=secret&amp;period=2026-09-30"]


def test_findings_and_an_accounts_story_are_hindi_after_a_run_in_english(tmp_path):
    page = on_copy(LENDER, tmp_path).run()
    # A table gives each label in both languages, so the verdict is read as far as its table of limits.
    verdict = page.ask("/verdict", lang="hi")
    findings = re.search(r'<table class="data plain found">.*?</table>', verdict.text, re.S)[0]
    sentences = re.findall(r"<p>(.*?)</p>", findings)
    assert sentences
    assert [sentence for sentence in sentences if ENGLISH_PHRASE.search(sentence)] == []
    assert re.search(r"आँकड़ों की जाँचें: [0-9]+", words(verdict))
    story = words(page.awaited("/account", id="TL/01", lang="hi"))
    assert "4,20,00,000.00" in story
    assert ENGLISH_PHRASE.findall(story) == []


def test_a_refusal_is_hindi_and_names_the_control_and_not_the_file(tmp_path):
    page = on_copy(LENDER, tmp_path)
    page.submit("/columns/3", {"alm:positions.2.date_format": "MM/DD/YYYY"})
    with pytest.raises(almcheck.Refusal) as refused:
        almcheck.check(page.root / "alm.yaml")
    page.session.refusal = refused.value
    assert "`date_format" in str(refused.value)
    assert "“Form of dates: DD/MM/YYYY”" in page.text("/run")
    in_hindi = page.text("/run", lang="hi")
    assert "date_format" not in in_hindi
    assert ENGLISH_PHRASE.findall(in_hindi) == []
