"""Goes through a document, and gives each sentence and table the words that lead up to it."""

import re
from collections.abc import Iterator

from almcheck.audit.written_policy.figures.buckets import stretches_in
from almcheck.audit.written_policy.figures.found import Mention, Voice, quoted
from almcheck.audit.written_policy.figures.in_prose import Surroundings, mentions_in
from almcheck.audit.written_policy.figures.in_tables import mentions_in_table
from almcheck.audit.written_policy.figures.numbers import PER_CENT, in_digits
from almcheck.audit.written_policy.figures.terms import has, sentences_of
from almcheck.audit.written_policy.figures.voices import not_in_force, setter_in, voice_of_headings
from almcheck.audit.written_policy.reading.document import Block, Grid, Paragraph
from almcheck.audit.written_policy.reading.outline import BULLET, LETTER, NUMBER
from almcheck.rulebook.policy_words import PolicyWords

# How many earlier sentences of a section may tell what a figure is of.
_SENTENCES_BACK = 4
_LONGEST_ITEM = 120
_LONGEST_CAPTION = 60


def mentions_by_block(blocks: list[Block], words: PolicyWords) -> Iterator[list[Mention]]:
    # The sentences since the last heading or table that are no items of a list, the latest first.
    lead_in: list[str] = []
    # By its headings, all such sentences of each section so far.
    sections: dict[tuple[str, ...], list[str]] = {}
    for block, following in zip(blocks, [*blocks[1:], None], strict=True):
        outwards = (sections.get(block.headings[level:], []) for level in range(len(block.headings)))
        background = [sentence for section in outwards for sentence in section[:_SENTENCES_BACK]]
        if isinstance(block, Grid):
            around = _surroundings(block, lead_in, [*_note(following), *background], words, is_listed=True)
            yield list(mentions_in_table(block, around, words))
            # A table that follows at once may be the rest of this one.
            lead_in = lead_in if isinstance(following, Grid) else []
        elif block.heading_level and not PER_CENT.search(in_digits(block.words)):
            lead_in = lead_in if re.match(r"(?i)table\b", block.words) else []
        else:
            is_item = _is_an_item(block)
            within_item: list[str] = []
            for sentence in sentences_of(block.words):
                around = _surroundings(block, within_item + lead_in, background, words, is_listed=is_item)
                yield list(mentions_in(_unmarked(sentence), quoted(sentence, block.page, block), around, words))
                (within_item if is_item else lead_in).insert(0, in_digits(sentence))
                if not is_item:
                    sections.setdefault(block.headings, []).insert(0, lead_in[0])


def _is_an_item(paragraph: Paragraph) -> bool:
    """An item with no figure may itself lead up to a list or a table."""
    text = in_digits(paragraph.words)
    is_like_one = len(text) <= _LONGEST_ITEM and bool(stretches_in(text) or re.search(r"[:-] ", text))
    return PER_CENT.search(text) is not None and (paragraph.is_list_item or is_like_one) and not text.endswith(":")


def _unmarked(sentence: str) -> str:
    mark = NUMBER.match(sentence) or LETTER.match(sentence) or BULLET.match(sentence)
    return sentence[mark.end() :] if mark and not stretches_in(sentence[:12]) else sentence


def _note(block: Block | None) -> tuple[str, ...]:
    """A note under a table may say what its figures are a share of."""
    is_note = isinstance(block, Paragraph) and re.match(r"(?i)\*|note\b|\(", block.words)
    return (in_digits(block.words),) if is_note and isinstance(block, Paragraph) else ()


def _surroundings(
    block: Block, earlier: list[str], background: list[str], words: PolicyWords, *, is_listed: bool
) -> Surroundings:
    context = (*earlier[:_SENTENCES_BACK], *map(in_digits, block.headings), *background)
    voice = _voice_of_lead_in(earlier, words) if is_listed else _voice_carried_on(earlier, words)
    of_headings = voice_of_headings(block.headings, words)
    if of_headings is Voice.ILLUSTRATION or voice is None:
        voice = of_headings
    scope = (*earlier[: 1 if is_listed else 0], *block.headings[:1])
    return Surroundings(context, voice, is_listed, scope=scope)


def _voice_of_lead_in(earlier: list[str], words: PolicyWords) -> Voice | None:
    """The last sentence before a list or a table tells. If it is only a caption, the one before it may."""
    for sentence in earlier[:2]:
        # What follows "shall stay within the limits below, and" is another thought.
        opening = re.split(r", (?:and|which|while) ", sentence)[0]
        lays_down = has(opening, words.obligation) and has(opening, words.limit)
        others = not_in_force(opening if lays_down else sentence, words)
        setter = setter_in(sentence, words)
        # "The Board has replaced last year's limits with these" leads up to the new ones.
        if others and not (others == [Voice.FORMER] and has(sentence, words.revised)):
            return others[0]
        calls_for_a_response = has(opening, words.responding) and has(opening, words.past_a_level, words.crossing)
        if calls_for_a_response and not has(opening, words.limit, words.ceiling, words.floor):
            return Voice.TRIGGER
        if setter:
            return Voice.DEFERRING if setter is Voice.REGULATOR and PER_CENT.search(sentence) else setter
        if len(sentence) > _LONGEST_CAPTION:
            break
    return _voice_carried_on(earlier[1:], words)


def _voice_carried_on(earlier: list[str], words: PolicyWords) -> Voice | None:
    """An example, or the regulator's rule, may run on into the next sentence."""
    if earlier and has(earlier[0], words.illustration):
        return Voice.ILLUSTRATION
    return Voice.DEFERRING if earlier and setter_in(earlier[0], words) is Voice.REGULATOR else None
