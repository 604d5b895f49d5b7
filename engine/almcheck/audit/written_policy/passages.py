"""Picks, for each duty, the few passages of a document that are likeliest to meet it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from almcheck.audit.written_policy.figures.denials import affirmed_in, denies
from almcheck.audit.written_policy.figures.found import LONGEST_QUOTE, quoted
from almcheck.audit.written_policy.figures.terms import sentences_of
from almcheck.audit.written_policy.reading.document import Block, Grid, Paragraph
from almcheck.rulebook.duty_search import DutySearch
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.policy import Clause
from almcheck.rulebook.policy_words import PolicyWords

MOST_FOR_A_DUTY = 3
# What a search word counts for in the passage itself. In its heading it counts for one.
_OWN_WORD = 2
_LEADS_UP = re.compile(r"(?i)[:-]$|\b(following|follows|below|as under|these|table)\b[^.]*\.?$")


@dataclass(frozen=True)
class Passage:
    clause: Clause
    heading: str


@dataclass(frozen=True)
class DutyPassages:
    """By the id of a duty. One for which nothing is found is left out."""

    # The likeliest first.
    meeting: dict[str, list[Clause]]
    # They say that it is not done, or not needed.
    denying: dict[str, list[Clause]]


def passages_of(blocks: list[Block], policy_words: PolicyWords) -> list[Passage]:
    """A heading alone meets no duty. A list or a table stays with the words that lead up to it."""
    passages = []
    for block, words, page in _with_lists_joined(blocks):
        heading = block.headings[0] if block.headings else ""
        passages += [Passage(quoted(piece, page, block), heading) for piece in _short_pieces(words, policy_words)]
    return passages


class _Text(NamedTuple):
    """The words of one passage, and the block with which it starts."""

    block: Block
    words: str
    page: int | None


def _with_lists_joined(blocks: list[Block]) -> list[_Text]:
    texts: list[_Text] = []
    for block in blocks:
        last = texts[-1] if texts else None
        if isinstance(block, Grid):
            rows = list(_rows_together(block))
            if last and _leads_up_to_table(last, block):
                # The quotation shows as much of the table as it has room for.
                joined = f"{last.words.removesuffix('.')} {'; '.join(row for row, _ in rows)}"
                texts[-1] = last._replace(words=joined)
                rows = rows if len(joined) > LONGEST_QUOTE else []
            texts += [_Text(block, words, page) for words, page in rows]
        elif not block.heading_level:
            if last and _leads_up_to_item(last, block):
                texts[-1] = last._replace(words=f"{last.words} {block.words}")
            else:
                texts.append(_Text(block, block.words, block.page))
    return texts


def _leads_up_to_table(text: _Text, table: Grid) -> bool:
    is_above_it = isinstance(text.block, Paragraph) and text.block.headings == table.headings
    return is_above_it and bool(_LEADS_UP.search(text.words))


def _leads_up_to_item(text: _Text, item: Paragraph) -> bool:
    opens_a_list = isinstance(text.block, Paragraph) and text.block.words.endswith((":", "-"))
    return item.is_list_item and opens_a_list and len(text.words) + len(item.words) < LONGEST_QUOTE


def _rows_together(table: Grid) -> Iterator[tuple[str, int | None]]:
    """A small table is one passage."""
    whole = "; ".join(row.words for row in table.rows)
    if len(whole) <= LONGEST_QUOTE:
        yield whole, table.rows[0].page
    else:
        yield from ((row.words, row.page) for row in table.rows)


def _short_pieces(text: str, words: PolicyWords) -> list[str]:
    """A sentence that denies something stands alone, so that it is not offered along with its neighbours."""
    pieces: list[str] = []
    may_go_on = False
    for sentence in sentences_of(text):
        is_a_denial = denies(sentence, words)
        if may_go_on and not is_a_denial and len(pieces[-1]) + len(sentence) < LONGEST_QUOTE:
            pieces[-1] += f" {sentence}"
        else:
            pieces.append(sentence)
        may_go_on = not is_a_denial
    return pieces


def passages_by_duty(passages: list[Passage], rulebook: Rulebook) -> DutyPassages:
    search = DutySearch(rulebook)
    words = rulebook.policy_words
    # "There is no trading book" shows that such a duty does not apply, and so is offered like any other passage.
    conditional = {duty.id for duty in rulebook.duties if duty.only_if}
    scored: dict[str, list[tuple[int, Clause]]] = {}
    denying: dict[str, list[Clause]] = {}
    denying_by_heading: dict[str, list[Clause]] = {}
    for passage in passages:
        text = passage.clause.words
        with_heading = search.duties_in(f"{passage.heading} ; {text}")
        alone = search.duties_in(text) if with_heading else {}
        is_a_denial = bool(with_heading) and any(denies(sentence, words) for sentence in sentences_of(text))
        affirmed = search.duties_in(affirmed_in(text, words)) if is_a_denial else with_heading
        for duty, found in with_heading.items():
            if duty in affirmed or duty in conditional:
                scored.setdefault(duty, []).append((len(found) + _OWN_WORD * len(alone.get(duty, ())), passage.clause))
            else:
                (denying if duty in alone else denying_by_heading).setdefault(duty, []).append(passage.clause)
    meeting = {
        duty: [clause for _, clause in sorted(found, key=lambda pair: -pair[0])[:MOST_FOR_A_DUTY]]
        for duty, found in scored.items()
    }
    # Under a heading that has other passages for the duty, a denial may be of some detail.
    return DutyPassages(
        meeting, {duty: found for duty, found in denying_by_heading.items() if duty not in meeting} | denying
    )
