"""Picks, for each duty, the few passages of a document that are likeliest to meet it."""

from collections.abc import Iterator
from dataclasses import dataclass

from almcheck.audit.written_policy.figures.found import LONGEST_QUOTE, quoted
from almcheck.audit.written_policy.figures.terms import sentences_of
from almcheck.audit.written_policy.reading.document import Block, Grid, Paragraph
from almcheck.rulebook.duty_search import DutySearch
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause

MOST_FOR_A_DUTY = 3
# What a search word counts for in the passage itself. In its heading it counts for one.
_OWN_WORD = 2


@dataclass(frozen=True)
class Passage:
    clause: Clause
    heading: str


def passages_of(blocks: list[Block]) -> list[Passage]:
    """A heading alone meets no duty. A list stays with the words that lead up to it."""
    passages = []
    for block, words, page in _with_lists_joined(blocks):
        heading = block.headings[0] if block.headings else ""
        passages += [Passage(quoted(piece, page, block), heading) for piece in _short_pieces(words)]
    return passages


def _with_lists_joined(blocks: list[Block]) -> list[tuple[Block, str, int | None]]:
    texts: list[tuple[Block, str, int | None]] = []
    for block in blocks:
        if isinstance(block, Grid):
            texts += [(block, words, page) for words, page in _rows_together(block)]
        elif not block.heading_level:
            first, words, page = texts[-1] if texts else (block, "", None)
            is_led_up_to = isinstance(first, Paragraph) and first.words.endswith((":", "-")) and first is not block
            if block.is_list_item and is_led_up_to and len(words) + len(block.words) < LONGEST_QUOTE:
                texts[-1] = (first, f"{words} {block.words}", page)
            else:
                texts.append((block, block.words, block.page))
    return texts


def _rows_together(table: Grid) -> Iterator[tuple[str, int | None]]:
    """A small table is one passage."""
    whole = "; ".join(row.words for row in table.rows)
    if len(whole) <= LONGEST_QUOTE:
        yield whole, table.rows[0].page
    else:
        yield from ((row.words, row.page) for row in table.rows)


def _short_pieces(words: str) -> list[str]:
    pieces: list[str] = []
    for sentence in sentences_of(words):
        if pieces and len(pieces[-1]) + len(sentence) < LONGEST_QUOTE:
            pieces[-1] += f" {sentence}"
        else:
            pieces.append(sentence)
    return pieces


def passages_by_duty(passages: list[Passage], rulebook: Rulebook) -> dict[str, list[Clause]]:
    """A duty for which nothing is found is left out."""
    search = DutySearch(rulebook)
    scored: dict[str, list[tuple[int, Clause]]] = {duty.id: [] for duty in rulebook.duties}
    for passage in passages:
        with_heading = search.duties_in(f"{passage.heading} ; {passage.clause.words}")
        alone = search.duties_in(passage.clause.words) if with_heading else {}
        for duty, found in with_heading.items():
            scored[duty].append((len(found) + _OWN_WORD * len(alone.get(duty, ())), passage.clause))
    return {
        duty: [clause for _, clause in sorted(found, key=lambda pair: -pair[0])[:MOST_FOR_A_DUTY]]
        for duty, found in scored.items()
        if found
    }
