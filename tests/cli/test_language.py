import io
import re

import pytest

from almcheck.cli import console
from almcheck.model.messages import Message, RulebookWords
from almcheck.model.refusal import Fault, Refusal
from almcheck.model.resources import DEMO
from lender import NHB, row, write_book

DEVANAGARI = re.compile("[\u0900-\u097f]")


@pytest.fixture(autouse=True)
def _english_afterwards():
    yield
    console.use_language("en")


def test_a_refusal_is_in_hindi_and_keeps_its_exit_code(command):
    done = command("explain", "alm.yaml", "--lang", "hi")
    heading, fault = done.stderr.splitlines()
    assert done.returncode == 2
    assert DEVANAGARI.match(heading)
    assert DEVANAGARI.search(fault)
    assert "--position" in fault


def test_the_next_command_is_in_english_again(tmp_path, command):
    command("explain", "alm.yaml", "--lang", "hi")
    done = command("init", tmp_path, "--rulebook", NHB, "--as-of", "soon")
    assert done.stderr == 'Refused.\n--as-of: "soon": this is not a date. Write one such as 2026-09-30.\n'


def test_a_check_in_hindi_names_its_files_in_hindi_and_keeps_its_exit_code(tmp_path, command):
    settings = write_book(tmp_path, NHB, [row("bonds", 50, "2026-10-05")])
    done = command("check", settings, "--format", "json", "--lang", "hi")
    (written,) = (line for line in done.stdout.splitlines() if str(tmp_path / "out" / "results.json") in line)
    assert done.returncode == 1
    assert DEVANAGARI.search(written)


def test_a_line_takes_a_title_from_the_rulebooks_own_terms(capsys):
    console.use_language("hi")
    console.say([RulebookWords("Our covenants")], own_terms={"Our covenants": "हमारी प्रसंविदाएँ"})
    assert capsys.readouterr().out == "हमारी प्रसंविदाएँ\n"


def test_a_note_is_translated_if_it_is_a_message(capsys):
    refusal = Refusal(Fault("a.csv", "plain words", ""))
    refusal.add_note(Message("Name another folder."))
    refusal.add_note("A plain note.")
    console.use_language("hi")
    console.say_refusal(refusal)
    *_, translated, plain = capsys.readouterr().err.splitlines()
    assert DEVANAGARI.search(translated)
    assert plain == "A plain note."


def test_a_stream_that_has_no_devanagari_gets_english(monkeypatch):
    stream = io.TextIOWrapper(io.BytesIO(), "cp1252", errors="replace", newline="\n")
    monkeypatch.setattr("sys.stdout", stream)
    console.use_language("hi")
    console.say([Message("Name another folder.")])
    assert stream.buffer.getvalue() == b"Name another folder.\n"


def test_two_runs_are_compared_and_a_pack_is_verified_in_hindi(command, tmp_path, no_pango):
    settings = DEMO.parent / "capital" / "alm.yaml"
    command("check", settings, "--format", "json", "--out", tmp_path)
    command("pack", settings, "--out", tmp_path / "pack.zip")
    for words in (("compare", tmp_path, tmp_path), ("verify", tmp_path / "pack.zip")):
        english = command(*words, "--lang", "en")
        hindi = command(*words, "--lang", "hi")
        assert hindi.returncode == english.returncode == 0
        assert DEVANAGARI.search(hindi.stdout.splitlines()[-1])
        assert not DEVANAGARI.search(english.stdout)
