"""A document as short statements: each sentence, and each row of a table with its headings."""

from collections.abc import Iterator
from dataclasses import dataclass

from almcheck.audit.written_policy.figures.found import quoted
from almcheck.audit.written_policy.figures.terms import sentences_of
from almcheck.audit.written_policy.reading.document import Block, Grid
from almcheck.rulebook.policy import Clause


@dataclass(frozen=True)
class Statement:
    text: str
    source: Clause
    block: Block
    # The statement before it, if that is under the same headings.
    previous: str = ""

    @property
    def heading(self) -> str:
        return self.block.headings[0] if self.block.headings else ""


def statements_of(blocks: list[Block]) -> Iterator[Statement]:
    last = None
    for block in blocks:
        for text, source in _parts(block):
            is_same_section = last is not None and last.block.headings == block.headings
            last = Statement(text, source, block, last.text if last and is_same_section else "")
            yield last


def _parts(block: Block) -> Iterator[tuple[str, Clause]]:
    if not isinstance(block, Grid):
        yield from ((sentence, quoted(sentence, block.page, block)) for sentence in sentences_of(block.words))
        return
    headings = block.rows[0].cells
    # A table of two columns is mostly of labels and values, with no row of headings.
    has_headings = len(headings) > 2 and not any(char.isdigit() for heading in headings for char in heading)
    for row in block.rows:
        text = row.words
        if has_headings and row is not block.rows[0]:
            text = " | ".join(
                " ".join(f"{heading}: {cell}".split()) for heading, cell in zip(headings, row.cells, strict=False)
            )
        yield text, quoted(row.words, row.page, block)
