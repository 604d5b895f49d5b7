"""Remarks beside a row, and notes under a table, that speak of a term which the rows were not given.

A remark is never obeyed, since its words may mean many things. It is only held against what was read.
"""

import re
from collections.abc import Collection, Iterator
from functools import lru_cache

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, first_few
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.source import folded
from almcheck.intake.usual_names import REMARK_HEADINGS, TELLING_WORDS
from almcheck.model.notation.words import key

# For each term, the columns of which any one shows that a row was given it.
_GIVEN_BY = {
    "encumbered": ("encumbered", "encumbered_until", "pool"),
    "option_date": ("option_date",),
    "lock_in_date": ("lock_in_date", "encumbered_until"),
    "asset_class": ("asset_class", "npa_date"),
    "rate_type": ("rate_type",),
}
# A lien on a customer's deposit takes nothing from the lender, and a borrower's own option only brings cash sooner.
_OF_ASSETS = ("encumbered", "lock_in_date", "asset_class")
_OF_LIABILITIES = ("option_date",)
_AS_IF_BLANK = ("", "no", "standard", "fixed")
_CLAUSE_END = re.compile(r"[;,|]|\. |\bbut\b")


def _any_of(phrases: Collection[str]) -> re.Pattern[str]:
    return re.compile(rf" (?:{'|'.join(map(re.escape, phrases))}) ")


_SAYS = {term: _any_of(words["says"]) for term, words in TELLING_WORDS.items()}
_UNLESS = {term: _any_of(words["unless"]) for term, words in TELLING_WORDS.items()}


@lru_cache(maxsize=4096)
def terms_in(text: str) -> tuple[str, ...]:
    """The terms that some clause of a text speaks of, and does not deny."""
    clauses = [f" {' '.join(re.findall(r'[a-z]+', clause))} " for clause in _CLAUSE_END.split(text[:500].lower())]
    return tuple(term for term in _SAYS if any(_affirms(clause, term) for clause in clauses))


def _affirms(clause: str, term: str) -> bool:
    return bool(_SAYS[term].search(clause)) and not _UNLESS[term].search(clause)


def unheeded_remarks(origin: Origin) -> Iterator[Doubt]:
    """Only a column that is headed as remarks is searched to its end. Any other must show such words early."""
    parser = origin.parser
    if not {"head", *_GIVEN_BY} <= {column.name for column in parser.schema.columns}:
        return
    read = {position for _, position in origin.read}
    for position, heading in enumerate(origin.layout.headings):
        if position in read or origin.only_selects(position):
            continue
        texts = origin.texts(position) if key(heading) in REMARK_HEADINGS else origin.first_texts(position)
        if any(map(terms_in, texts)) and not _is_an_unread_column(origin, position):
            yield from _on_rows(origin, position)
    for note in origin.notes:
        for term in terms_in(note):
            if parser.given.isdisjoint(_GIVEN_BY[term]) and _may_matter(parser, term):
                message = f"{origin.file} notes “{first_few([note], 1)}”, but no row was given `{term}`."
                yield Doubt("unheeded_remarks", f"{message} {_remedy(term)}", grave=True)


def _is_an_unread_column(origin: Origin, position: int) -> bool:
    """Cells that are all words of a column which was not mapped are no remarks, and have a doubt of their own."""
    parser, cells = origin.parser, origin.first_texts(position)
    unmapped = (column for column in parser.schema.columns if column.name not in parser.layout.positions)
    readers = (word_reader(column, {}) for column in unmapped if column.name in ("asset_class", "rate_type"))
    return bool(cells) and any(None not in map(read, cells) for read in readers)


def _may_matter(parser: Parser, term: str) -> bool:
    """To a file as a whole, which may be known to hold one side alone."""
    if not parser.source.constants.get("head"):
        return True
    return term not in (_OF_ASSETS if parser.is_of_liabilities else _OF_LIABILITIES)


def _remedy(term: str) -> str:
    return f"Give `{term}` to the rows that it speaks of. If it changes nothing, accept this doubt."


def _on_rows(origin: Origin, position: int) -> Iterator[Doubt]:
    found: dict[str, list[Listed]] = {}
    counts = dict.fromkeys(_GIVEN_BY, 0)
    examples: dict[str, str] = {}
    for batch, is_account, codes, texts in _remarked(origin, position):
        is_owed = batch.labels["head"].among(origin.parser.schema.credit_heads)
        for term in _GIVEN_BY:
            rows = np.array([term in terms_in(text) for text in texts])[codes] & is_account & ~_has(batch, term)
            rows &= ~is_owed if term in _OF_ASSETS else is_owed if term in _OF_LIABILITIES else True
            if len(at := np.flatnonzero(rows)):
                counts[term] += len(at)
                examples.setdefault(term, texts[codes[at[0]]].strip())
                named = zip(batch.rows[at[:NAMED]].tolist(), batch.ids_at(at[:NAMED]), strict=True)
                found.setdefault(term, []).extend(Listed(row, account) for row, account in named)
    for term, listed in found.items():
        sample = Sample.of(origin.parser.file, listed, counts[term])
        message = (
            f"In {origin.file}, the column {first_few([origin.layout.headings[position]], 1)} says "
            f"“{first_few([examples[term]], 1)}” or the like of rows that were not given `{term}`: {sample}. "
            f"{_remedy(term)}"
        )
        yield sample.doubt("unheeded_remarks", message, grave=True)


def _remarked(origin: Origin, position: int) -> Iterator[tuple[Batch, Mask, np.ndarray, list[str]]]:
    """Each block of the main file: its rows, which are accounts, and the code of each one's remark among some texts."""
    parser, join = origin.parser, origin.join
    for block in parser.layout.table.blocks(parser.layout.start):
        parsed = parser.parse(block)
        is_account = ~parsed.faulty & ~parsed.misshapen & (parsed.batch.money["amount"] != 0)
        for at, kept in parser.layout.filters.items():
            codes, cells = arrays.distinct(parsed.cells.columns[at])
            is_account &= np.array([folded(cell) in map(folded, kept) for cell in cells])[codes]
        if join:
            entries = parsed.entries[parser.joins.index(join)]
            is_account &= entries >= 0
            codes, texts = arrays.distinct(join.file.cells(position, join.entries.rows))
            codes = codes[entries]
        else:
            codes, texts = arrays.distinct(block.cells([position]).columns[position])
        yield parsed.batch, is_account, codes, texts


def _has(batch: Batch, term: str) -> Mask:
    given = np.zeros(len(batch), np.bool_)
    for column in _GIVEN_BY[term]:
        if column in batch.labels:
            given |= ~batch.labels[column].among(_AS_IF_BLANK)
        elif column in batch.dates:
            given |= batch.dates[column] != NO_DATE
    return given
