"""A pack in Hindi: its cover, and how this release and a later one verify it."""

import re

import pytest

from almcheck.model.catalogue import catalogue_of
from almcheck.model.resources import TEMPLATES
from almcheck.pack.build import pack
from almcheck.pack.reports.findings import Differs
from almcheck.pack.reports.judging import Judge
from pack.packs import members, rehashed, write_book

REPORTS = {"index.html", "report.pdf", "report.html", "statements.xlsx"}


@pytest.fixture(scope="module")
def hindi(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hindi")
    pack(write_book(folder), folder / "pack.zip", lang="hi")
    return members(folder / "pack.zip")


@pytest.fixture
def drawn_and_translated_otherwise(later_release, monkeypatch):
    """A later release with another layout, and with other Hindi for every sentence."""

    def differs(judge, name, packed):
        raise Differs("it has another layout")

    monkeypatch.setattr(Judge, "_compare", differs)
    catalogue = catalogue_of("hi")
    monkeypatch.setattr(catalogue, "sentences", {english: f"({hi})" for english, hi in catalogue.sentences.items()})


def test_the_cover_gives_sentences_in_hindi_and_labels_in_both_languages(hindi):
    page = hindi["index.html"].decode()
    assert '<html lang="hi">' in page
    assert "<h2>Start here / यहाँ से शुरू करें</h2>" in page
    assert "zip पर <code>almcheck verify</code> चलाएँ" in page
    assert "<h1>गृह Finance &lt;b&gt;</h1>" in page
    assert "Finance <b>" not in page
    assert "1 में उल्लंघन" in page
    assert "1 in breach" not in page
    assert "Unzip the whole pack" not in page


def test_the_cover_says_in_hindi_what_each_paragraph_asks(hindi):
    asked = re.findall(r"<tr>\n<td><b>[^<]+</b></td>\n<td>([^<]+)</td>", hindi["index.html"].decode())
    assert asked
    assert [gist for gist in asked if not re.search("[क-ह]", gist)] == []


def test_the_report_gives_its_contents_and_its_own_checks_in_hindi(hindi):
    page = hindi["report.html"].decode()
    contents = page.partition('<nav id="contents">')[2].partition("</nav>")[0]
    assert re.search(r'<a href="#checks">[^<]*Other checks that passed · [^<]*जाँचें', contents)
    passed = page.partition('<section id="checks"')[2].partition("</section>")[0]
    assert "आँकड़ों पर almcheck की अपनी जाँच" in passed


def test_every_literal_of_the_cover_has_its_hindi():
    source = (TEMPLATES / "pack" / "index.html").read_text("utf-8").partition("#}")[2]
    literals = set(re.findall(r'\b(?:say|words)\("([^"]+)"', source))
    assert "Start here" in literals
    assert literals - catalogue_of("hi").sentences.keys() == set()


def test_this_release_verifies_it(hindi, verified):
    found = verified(hindi)
    assert (found.exit_code, set(found.redrawn)) == (0, REPORTS)


def test_a_later_release_finds_the_verdict_in_every_report(hindi, verified, drawn_and_translated_otherwise):
    found = verified(hindi)
    assert (found.exit_code, found.differences) == (3, [])
    assert {name for name, why in found.by_hash_only.items() if "it states the packed verdict" in why} == REPORTS


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("index.html", "1 में उल्लंघन", "0 में उल्लंघन"),
        ("report.html", "1 में उल्लंघन", "0 में उल्लंघन"),
        ("report.html", "In breach", "All is well"),
        ("report.html", "20%", "12%"),
    ],
)
def test_a_later_release_still_catches_another_verdict(hindi, verified, drawn_and_translated_otherwise, name, old, new):
    assert old.encode() in hindi[name]
    (difference,) = verified(rehashed(hindi | {name: hindi[name].replace(old.encode(), new.encode())})).differences
    assert difference.startswith(f"{name}: it does not say what the packed results say")
