"""Headings, paragraphs and tables for a terminal, in English and in Hindi."""

import pickle

from rich.cells import cell_len

from almcheck.model.catalogue import InLanguage
from almcheck.model.messages import ENGLISH, Message
from almcheck.report.plain_text import RightAligned, Shortened, blocks, fields, heading, paragraph, table, worded

HINDI = InLanguage("hi")
RULES = Message("Its rules")
EVERY_ROW = Message("It governs every row.")


def story():
    return [
        Message("Each is shown."),
        *heading(RULES),
        *paragraph(EVERY_ROW, "1. "),
        "",
        *fields([(Message("Why"), EVERY_ROW), (Message("Note"), None), (Message("Bucket"), "x")]),
        *table(
            [Message("Bucket"), "Empty", RightAligned(Message("Amount, Rs"))], [[RULES, "", "5.00"], ["a", "", "15.00"]]
        ),
    ]


def test_the_lines_are_english_and_wording_them_in_english_changes_nothing():
    assert story() == [
        "Each is shown.",
        "",
        "Its rules",
        "---------",
        "  1. It governs every row.",
        "",
        "  Why     It governs every row.",
        "  Bucket  x",
        "  Bucket     Amount, Rs",
        "  Its rules        5.00",
        "  a               15.00",
    ]
    assert worded(story(), ENGLISH) == story()


def test_blocks_keep_their_messages_even_from_another_process():
    alone, title, step, pairs, figures = blocks(pickle.loads(pickle.dumps(story())))
    sides, grid = figures[1]
    kinds = [kind for kind, _ in (alone, title, step, pairs, figures)]
    assert kinds == ["paragraph", "heading", "paragraph", "fields", "table"]
    assert HINDI.say(title[1]) == "इसके नियम"
    assert HINDI.say(step[1]) == "1. यह हर पंक्ति पर लागू होता है।"
    assert [HINDI.say(label) for label, _ in pairs[1]] == ["क्यों", "समयावधि"]
    assert sides == ["<", ">"]
    assert [HINDI.say(cell) for cell in grid[0]] == ["समयावधि", "राशि, रु."]


def test_hindi_lines_up_by_the_width_that_a_terminal_shows():
    _, _, title, underline, _, _, why, bucket, *rows = worded(story(), HINDI)
    assert len(underline) == cell_len(title) < len(title)
    assert cell_len(why.partition("यह")[0]) == cell_len(bucket.removesuffix("x"))
    assert len({cell_len(row) for row in rows}) == 1


def test_a_label_is_translated_before_it_is_cut():
    label = Shortened(EVERY_ROW, 8, "...")
    assert (label, HINDI.say(label)) == ("It go...", "यह हर...")
