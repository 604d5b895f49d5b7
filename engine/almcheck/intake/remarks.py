"""Finds remarks beside a row, and notes under a table, that speak of a term which the rows were not given.

A deposit remarked "Lien marked for bank guarantee", in a file with no `encumbered`, would be counted as free cash. That
raises a grave doubt. A remark is never obeyed, since its words may mean many things. `summary` calls this for a main
file, and `lookups.record` for a lookup.
"""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Mask
from almcheck.intake.batch import NO_DATE, Batch
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, excerpt
from almcheck.intake.lookups.keys import NO_ENTRY
from almcheck.intake.origins import Origin
from almcheck.intake.parsing import Parser
from almcheck.intake.source import folded
from almcheck.intake.usual_names import REMARK_HEADINGS, TELLING_WORDS
from almcheck.model.format_words import STANDARD
from almcheck.model.messages import Message, WithPageWording, column_setting, sentences
from almcheck.model.notation.labels import quoted_name
from almcheck.model.notation.words import key

# A term is something that a remark can say of a row. A row was given it if any of these columns is filled.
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
# Values that say no more than a blank cell does.
_AS_IF_BLANK = ("", "no", STANDARD, "fixed")
_CLAUSE_END = re.compile(r"[;,|]|\. |\bbut\b")
_LONGEST_REMARK = 500


def _any_of(phrases: Collection[str]) -> re.Pattern[str]:
    return re.compile(rf" (?:{'|'.join(map(re.escape, phrases))}) ")


_SAYS = {term: _any_of(words["says"]) for term, words in TELLING_WORDS.items()}
_UNLESS = {term: _any_of(words["unless"]) for term, words in TELLING_WORDS.items()}


class _RemarkedBlock(NamedTuple):
    """A block of the main file, with the remark on each row."""

    batch: Batch
    is_account: Mask
    # The distinct remarks, and each row's place among them.
    remarks: list[str]
    codes: np.ndarray


@dataclass
class _Unheeded:
    """The rows whose remarks speak of one term that they were not given."""

    example: str
    count: int = 0
    listed: list[Listed] = field(default_factory=list)


@lru_cache(maxsize=4096)
def terms_in(text: str) -> tuple[str, ...]:
    """The terms that some clause of a text speaks of, and does not deny."""
    clauses = []
    for clause in _CLAUSE_END.split(text[:_LONGEST_REMARK].lower()):
        words = " ".join(re.findall("[a-z]+", clause))
        # With a space at each end, so that the patterns match only whole words.
        clauses.append(f" {words} ")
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
    yield from _in_notes(origin)


def _in_notes(origin: Origin) -> Iterator[Doubt]:
    parser = origin.parser
    for note in origin.notes:
        for term in terms_in(note):
            if parser.given.isdisjoint(_GIVEN_BY[term]) and _may_matter(parser, term):
                problem = Message(
                    "{file} notes “{note}”, but no row was given {term}.",
                    file=origin.file,
                    note=excerpt(note),
                    term=quoted_name(term),
                )
                yield Doubt("unheeded_remarks", sentences(problem, _remedy(term)), grave=True)


def _is_an_unread_column(origin: Origin, position: int) -> bool:
    """A column of nothing but asset classes, or of rate types, holds no remarks. `unread` raises a doubt on it."""
    parser = origin.parser
    cells = origin.first_texts(position)
    for column in parser.schema.columns:
        if column.name in ("asset_class", "rate_type") and column.name not in parser.layout.positions:
            read = word_reader(column, {})
            if cells and all(read(cell) is not None for cell in cells):
                return True
    return False


def _may_matter(parser: Parser, term: str) -> bool:
    """Whether a term can matter to a file as a whole, which may be known to hold only assets or only liabilities."""
    if not parser.source.constants.get("head"):
        return True
    return term not in (_OF_ASSETS if parser.is_of_liabilities else _OF_LIABILITIES)


def _remedy(term: str) -> str:
    remedy = Message(
        "Give {term} to the rows that it speaks of. If it changes nothing, accept this doubt.",
        term=column_setting(term, f"`{term}`"),
    )
    in_print = Message("The lender must apply it to the rows that it speaks of, or confirm that it changes nothing.")
    return WithPageWording(remedy, on_page=remedy, in_print=in_print)


def _on_rows(origin: Origin, position: int) -> Iterator[Doubt]:
    """A doubt for each term that the remarks in one column speak of."""
    by_term: dict[str, _Unheeded] = {}
    for block in _remarked_blocks(origin, position):
        for term in _GIVEN_BY:
            places = np.flatnonzero(_unheeded_rows(block, term, origin.parser.schema.credit_heads))
            if not len(places):
                continue
            example = block.remarks[block.codes[places[0]]].strip()
            unheeded = by_term.setdefault(term, _Unheeded(example))
            unheeded.count += len(places)
            named = places[:NAMED]
            unheeded.listed += map(Listed, block.batch.rows[named].tolist(), block.batch.ids_at(named))

    for term, unheeded in by_term.items():
        sample = Sample.of(origin.parser.file, unheeded.listed, unheeded.count)
        problem = Message(
            "In {file}, the column {heading} says “{remark}” or the like of rows that were not given {term}: {named}.",
            file=origin.file,
            heading=excerpt(origin.layout.headings[position]),
            remark=excerpt(unheeded.example),
            term=quoted_name(term),
            named=sample.named,
        )
        yield sample.doubt("unheeded_remarks", sentences(problem, _remedy(term)), grave=True)


def _unheeded_rows(block: _RemarkedBlock, term: str, credit_heads: Collection[str]) -> Mask:
    speaks_of_it = np.array([term in terms_in(remark) for remark in block.remarks])[block.codes]
    rows: Mask = speaks_of_it & block.is_account & ~_was_given(block.batch, term)
    is_liability = block.batch.labels["head"].among(credit_heads)
    if term in _OF_ASSETS:
        return rows & ~is_liability
    if term in _OF_LIABILITIES:
        return rows & is_liability
    return rows


def _remarked_blocks(origin: Origin, position: int) -> Iterator[_RemarkedBlock]:
    """Reads the main file again. The remarks are in its own column at `position`, or in that column of a lookup."""
    parser = origin.parser
    join = origin.join
    for block in parser.layout.table.blocks(parser.layout.start):
        parsed = parser.parse(block)
        is_account = ~parsed.faulty & ~parsed.misshapen & (parsed.batch.money["amount"] != 0)
        for at, kept in parser.layout.filters.items():
            codes, cells = arrays.distinct(parsed.cells.columns[at])
            is_account &= np.array([folded(cell) in map(folded, kept) for cell in cells])[codes]
        if join:
            entries = parsed.entries[parser.joins.index(join)]
            is_account &= entries != NO_ENTRY
            codes_of_entries, remarks = arrays.distinct(join.file.cells(position, join.entries.rows))
            codes = codes_of_entries[entries]
        else:
            codes, remarks = arrays.distinct(block.cells([position]).columns[position])
        yield _RemarkedBlock(parsed.batch, is_account, remarks, codes)


def _was_given(batch: Batch, term: str) -> Mask:
    given = np.zeros(len(batch), np.bool_)
    for column in _GIVEN_BY[term]:
        if column in batch.labels:
            given |= ~batch.labels[column].among(_AS_IF_BLANK)
        elif column in batch.dates:
            given |= batch.dates[column] != NO_DATE
    return given
