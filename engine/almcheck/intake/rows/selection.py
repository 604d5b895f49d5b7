"""Sorts a block's rows into accounts, rows left out and faults, and accounts for every one."""

import threading
from dataclasses import dataclass
from functools import partial

import numpy as np
import pyarrow.compute as pc

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_MONEY, Batch
from almcheck.intake.cells.problems import refuse_each
from almcheck.intake.doubts import Listed
from almcheck.intake.formats.table import Block
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser
from almcheck.intake.rows.filters import Filters
from almcheck.intake.rows.line_kinds import LineKind, Sieve, Sorted, stated_beside_label
from almcheck.intake.rows.lookalikes import KEPT_ROWS, LAST_ROWS, ROW, Opening
from almcheck.intake.rows.outline import Outline, Role, Whole
from almcheck.intake.rows.print_marks import count_in, label_of, rows_at, wraps
from almcheck.intake.rows.tally import MOST_LISTED, MOST_TEXTS, RowCount, Text
from almcheck.intake.rows.totals import Digits, Fate, Proof, prove
from almcheck.intake.settings import RUPEES_IN
from almcheck.model.refusal import Fault, Faults

# A table of up to so many rows, with more in it than accounts, is looked through before it is read.
_SEEN_WHOLE = 20_000
# Where more rows than this are unlike the accounts, that is what the table's accounts are like.
_MOST_OPEN = 20_000
_UNLISTED = (LineKind.BLANK, LineKind.RULE, LineKind.HEADER, LineKind.NOTE)
NO_ID_REMEDY = "If it is an account, give it an id, or add `rows_without_id: accounts` to the file in alm.yaml."


@dataclass
class _Survey:
    """A block before arithmetic has spoken. `passes` has the rows that each filter keeps."""

    parsed: Parsed
    form: Sorted
    passes: list[Mask]
    wanted: Mask


class Sifter:
    """Blocks may be sifted in any order. Where a row's fate rests on others, the file is first looked through."""

    def __init__(self, parser: Parser) -> None:
        self.parser, self.sieve, self.filters = parser, Sieve(parser), Filters(parser.layout)
        self.amount = parser.main.name if parser.main and parser.main.kind == "money" else None
        self._lock = threading.Lock()
        self._proofs: dict[bool, Proof | None] = {}

    def sift(self, block: Block, faults: Faults) -> tuple[Batch, RowCount]:
        tally = RowCount(read=block.size)
        survey = self._survey(block, tally)
        parsed, form = survey.parsed, survey.form
        is_open = form.roles == Role.OPEN
        proof = self._look_ahead(needed=bool(is_open.any()))
        if proof is None:
            form.roles[is_open] = Role.ACCOUNT
        tally.outline = self._outline(block, survey)
        data = (form.roles == Role.ACCOUNT) | (form.roles == Role.FOREIGN)
        if proof is not None:
            counted = proof.marks["row"][proof.among(Fate.UNPROVEN) & (proof.marks["role"] == Role.OPEN)]
            data[is_open] = np.isin(parsed.batch.rows[is_open], counted)
        if proof is not None and proof.end is not None:
            beyond = np.flatnonzero(data & (parsed.batch.rows > proof.end))
            data[beyond] = False
            self._leave_out(block, parsed, beyond, LineKind.BEYOND.value, tally)
        self._set_aside(block, survey, tally, faults)
        remaining = data & ~parsed.misshapen
        self._refuse(block, parsed, data, survey.wanted, faults)
        unnamed = np.flatnonzero(form.unnamed & remaining & survey.wanted)
        refuse_each(faults, unnamed, lambda at: self.no_id(block.first + at, label_of(block.rows(np.array([at]))[0])))
        unsorted = self.filters.refuse_errors(parsed, remaining, faults)
        tally.opening = self._opening(survey, remaining & ~parsed.faulty)
        remaining &= ~unsorted
        for reason, rows in zip(self.filters.reasons, survey.passes, strict=True):
            self._leave_out(block, parsed, np.flatnonzero(remaining & ~rows), reason, tally)
            remaining &= rows
        used = remaining & ~parsed.faulty & ~form.unnamed
        tally.bad = int(np.count_nonzero((data & parsed.misshapen) | unsorted | (remaining & ~used)))
        return tally.use(self.parser, parsed, used), tally

    def digits(self, outline: Outline) -> Digits:
        return Digits.printed(self.parser.layout, 100 * RUPEES_IN[self.parser.unit], rounded=outline.rounded)

    def proof(self, outline: Outline) -> Proof:
        """What arithmetic says of the file, once it has all been read."""
        return self._proofs.get(True) or self._proofs.get(False) or self._prove(outline, seen_whole=False)

    def _prove(self, outline: Outline, *, seen_whole: bool) -> Proof:
        bounded = self.parser.source.span[1] is not None
        return prove(outline, self.digits(outline), seen_whole=seen_whole, bounded=bounded)

    def _look_ahead(self, *, needed: bool) -> Proof | None:
        """A large file is looked through only for a row that needs it, which a plain one never has."""
        for seen_whole in [True] * (self.sieve.is_dressed and bool(self.amount)) + [False] * needed:
            with self._lock:
                if seen_whole not in self._proofs:
                    self._proofs[seen_whole] = self._look_through(seen_whole=seen_whole)
            if proof := self._proofs[seen_whole]:
                return proof
        return None

    def _look_through(self, *, seen_whole: bool) -> Proof | None:
        layout, outline, unlike = self.parser.layout, Outline(), 0
        for block in layout.table.blocks(layout.start, _SEEN_WHOLE if seen_whole else None):
            if seen_whole and block.first + block.size > _SEEN_WHOLE:
                return None
            survey = self._survey(block, RowCount())
            if (unlike := unlike + int(np.count_nonzero(survey.form.roles == Role.OPEN))) > _MOST_OPEN:
                return None
            outline.extend(self._outline(block, survey))
        return self._prove(outline, seen_whole=seen_whole)

    def _survey(self, block: Block, tally: RowCount) -> _Survey:
        parsed = self.parser.parse(block)
        passes = self.filters.passes(parsed, tally.filter_values)
        wanted = ~arrays.any_of(block.size, (~rows for rows in passes))
        return _Survey(parsed, self.sieve.sort(block, parsed, wanted), passes, wanted)

    def _outline(self, block: Block, survey: _Survey) -> Outline:
        parsed, form = survey.parsed, survey.form
        printed = np.full(block.size, NO_MONEY) if parsed.printed is None else parsed.printed
        roles, blank = form.roles, printed == NO_MONEY
        figures = np.where(blank, 0, printed)
        if len(at := np.flatnonzero((roles == Role.COUNT) | ((roles == Role.WORDED) & blank))):
            roles = roles.copy()
            for place, cells in rows_at(block, at):
                if roles[place] == Role.COUNT:
                    figure = count_in(cells)
                else:
                    figure = None if _totals_another_column(parsed.batch, roles, place) else self._total_in(cells)
                if figure is None:
                    roles[place] = Role.GAP
                figures[place] = figure or 0
        credit = self.parser.money.is_credit(parsed.batch)

        def ways(amounts: Whole) -> list[Whole]:
            kept = amounts if survey.wanted.all() else amounts * survey.wanted
            return [amounts, kept, np.where(credit, -amounts, amounts) if credit.any() else amounts]

        firm = (figures != 0) | form.dated | form.headed | parsed.misshapen
        if len(at := np.flatnonzero(blank & (roles == Role.ACCOUNT))) and parsed.batch.ids is not None:
            # An account whose amount is missing is one all the same, but a price in a note is no id.
            firm[at] |= self.sieve.coded(parsed, at) & ~arrays.matches(arrays.take(parsed.batch.ids, at), r"\.|%")
        series = [*ways(figures), np.ones(block.size, np.bool_), survey.wanted, firm]
        series += [way for addend in parsed.addends for way in ways(addend)]
        outline, at = Outline.of(series, roles, block.first)
        outline.rounded = parsed.rounded
        if len(at):
            marks = outline.marks
            marks["full"], marks["sparse"] = form.full[at], form.sparse[at]
            marks["paise"] = self._paise(parsed, at, figures[at])
            for place, rows in reversed(list(enumerate(survey.passes))):
                marks["filter"][~rows[at]] = place
            for part, position in enumerate(self.parser.layout.places(self.amount or "") if parsed.addends else ()):
                texts = arrays.take(parsed.cells.columns[position], at).cast("string")
                marks["unprinted"][:, part] = (
                    arrays.matches(texts, r"^\s*$") & (parsed.addends[part][at] == 0) & ~blank[at]
                )
            stated = list(rows_at(block, at[roles[at] >= Role.FOREIGN][:_MOST_OPEN]))
            marks["opens_section"] = np.isin(at, self._opening_sections(block, stated, roles))
            outline.labels = {block.first + place: label_of(cells, figures=False) for place, cells in stated}
        # A total with no figure is a line of print, and any other is accounted for by its mark.
        for line in form.lines.keys() & {LineKind.TOTAL, LineKind.COUNT}:
            form.lines[line] = form.lines[line][roles[form.lines[line]] == Role.GAP]
        return outline

    def _opening_sections(self, block: Block, rows: list[tuple[int, list[str]]], roles: np.ndarray) -> list[int]:
        unlike = [(place, cells) for place, cells in rows if roles[place] == Role.OPEN and place + 1 < block.size]
        below = rows_at(block, np.array([place + 1 for place, _ in unlike], np.intp))
        opens = self.sieve.numbering.opens_section
        return [place for (place, cells), (_, under) in zip(unlike, below, strict=True) if opens(cells, under)]

    def _total_in(self, cells: list[str]) -> int | None:
        figure = stated_beside_label(cells) if self.amount else None
        return None if figure is None else min(round(abs(figure) * 100 * RUPEES_IN[self.parser.unit]), 2**62)

    def _paise(self, parsed: Parsed, at: Indices, otherwise: Whole | int) -> Whole:
        """The amounts of some rows in rupees, where they could be read and exchanged."""
        paise = parsed.batch.money[self.amount][at] if self.amount else np.full(len(at), NO_MONEY)
        return np.where(parsed.spoilt(self.amount or "", "currency")[at] | (paise == NO_MONEY), otherwise, paise)

    def _set_aside(self, block: Block, survey: _Survey, tally: RowCount, faults: Faults) -> None:
        lines = survey.form.lines
        for line, at in lines.items():
            if line in _UNLISTED or line is LineKind.CONTINUED:
                tally.leave_out(line.value, len(at), None)
            else:
                self._leave_out(block, survey.parsed, at, line.value, tally)
        for line in lines.keys() & {LineKind.NOTE, LineKind.TEXT, LineKind.STRAY}:
            # A title is read once, whatever page it is on.
            texts = pc.replace_substring_regex(block.lines(lines[line]), r"(?i)page\W*(?:no\W*)?[0-9]+", "")
            codes, _ = arrays.distinct(texts)
            order = np.argsort(codes, kind="stable")
            groups = np.split(lines[line][order], np.flatnonzero(np.diff(codes[order])) + 1)[: MOST_TEXTS + 1]
            for (_, cells), at in zip(rows_at(block, np.array([at[0] for at in groups])), groups, strict=True):
                text = Text(label_of(cells), line, wraps(cells, self.parser.layout))
                tally.texts.setdefault(text, []).append(block.first + at)
        for row in lines[LineKind.OTHER_HEADER][:1].tolist() if LineKind.OTHER_HEADER in lines else ():
            problem = "the header is repeated here with its columns in other places"
            remedy = f"List the file once for each table, {self.rows_either_side(block.first + row)}."
            faults.add(Fault(self.parser.file, problem, remedy, block.first + row))

    def rows_to(self, last: int) -> str:
        """The key of alm.yaml that ends the table at a row."""
        return f"rows: {max(self.parser.source.span[0], min(self.parser.layout.start + 1, last))}..{last}"

    def rows_either_side(self, header: int) -> str:
        """The keys that read the tables above and below a header, so that no account is lost between them."""
        last = self.parser.source.span[1] or ""
        return f"the first with `{self.rows_to(header - 1)}` and the next with `rows: {header + 1}..{last}`"

    def _leave_out(self, block: Block, parsed: Parsed, at: Indices, reason: str, tally: RowCount) -> None:
        if not len(at):
            return
        paise, some = self._paise(parsed, at, NO_MONEY), at[:MOST_LISTED]
        read = paise != NO_MONEY
        is_filter = reason in self.filters.reasons
        known = self.amount and ((read | parsed.blank[self.amount][at]).all() if is_filter else read.any())
        names = parsed.batch.ids_at(some) if is_filter else [label_of(cells) for _, cells in rows_at(block, some)]
        listed = [
            Listed(block.first + place, name, None if amount == NO_MONEY else amount)
            for place, name, amount in zip(some.tolist(), names, paise.tolist()[:MOST_LISTED], strict=True)
        ]
        tally.leave_out(reason, len(at), arrays.total(paise[read]) if known else None, listed)

    def _opening(self, survey: _Survey, rows: Mask) -> Opening:
        parsed, form = survey.parsed, survey.form
        if parsed.printed is None or not rows.any():
            return Opening()
        every = np.flatnonzero(rows)
        early = int(parsed.batch.rows[0]) < 10 * KEPT_ROWS
        first = every[: KEPT_ROWS * early]
        at = np.append(first, every[-LAST_ROWS:])
        kept = np.zeros(len(at), ROW)
        kept["row"], kept["figure"], kept["plain"] = parsed.batch.rows[at], parsed.printed[at], ~form.dated[at]
        kept["coded"], kept["used"] = self.sieve.coded(parsed, at), survey.wanted[at]
        kept["plain"] |= self.sieve.has_codes & ~kept["coded"]
        kept["figure"][kept["figure"] == NO_MONEY] = 0
        if form.headed.any() and (heads := parsed.batch.labels.get("head")):
            kept["head"] = np.array([hash(name) for name in heads.names])[heads.codes[at]]
        total = parsed.printed.sum(where=rows & (parsed.printed != NO_MONEY))
        return Opening(kept[: len(first)], kept[len(first) :], len(every), int(total))

    def _refuse(self, block: Block, parsed: Parsed, data: Mask, wanted: Mask, faults: Faults) -> None:
        """Any row of `data` is refused for its shape, but only one that is `wanted` for its cells."""

        def shape_fault(problem: str, remedy: str, at: int) -> Fault:
            line = arrays.cell(block.lines(np.array([at])), 0).strip()
            return Fault(self.parser.file, problem, remedy, block.first + at, value=line)

        for rows, problem, remedy in parsed.cells.misshapen:
            refuse_each(faults, np.flatnonzero(rows & data), partial(shape_fault, problem, remedy))
        seen: dict[tuple[str, str], Mask] = {}
        for name, cause in parsed.problems:
            # Each money column finds the same missing exchange rate.
            told = seen.get((name, cause.problem), parsed.misshapen | ~(data & wanted))
            seen[name, cause.problem] = told | cause.rows
            self.parser.refuse(parsed, name, cause, np.flatnonzero(cause.rows & ~told), faults)

    def no_id(self, row: int, label: str) -> Fault:
        layout = self.parser.layout
        remedy = f"{NO_ID_REMEDY} If it is a total, label it Total."
        problem = "this row has no id, where others have one, and is not shown to be a total"
        return Fault(self.parser.file, problem, remedy, row, layout.label("id"), label or None)


def _totals_another_column(batch: Batch, roles: np.ndarray, place: int) -> bool:
    """Whether a total with nothing under the amounts adds up some other column of money, such as the face values."""
    accounts = roles[:place] == Role.ACCOUNT
    starts = np.append(0, np.flatnonzero(~accounts))
    for paise in (column for column in batch.money.values() if column[place] not in (0, NO_MONEY)):
        above = np.where(accounts & (paise[:place] != NO_MONEY), paise[:place], 0)
        if paise[place] in above.sum() - np.append(0, np.cumsum(above))[starts]:
            return True
    return False
