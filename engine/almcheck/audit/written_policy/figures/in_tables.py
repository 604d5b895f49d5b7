"""Finds the per cents in a table, and whose each is. The buckets may run down or across."""

import re
from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from decimal import Decimal

from almcheck.audit.written_policy.figures.buckets import stretches_in
from almcheck.audit.written_policy.figures.dates import first_day_in, start_in
from almcheck.audit.written_policy.figures.found import Mention, Voice, quoted
from almcheck.audit.written_policy.figures.in_prose import Surroundings, mentions_in
from almcheck.audit.written_policy.figures.numbers import PER_CENT, bare_number
from almcheck.audit.written_policy.figures.table_cells import YEAR, Cell, cells_with_figures
from almcheck.audit.written_policy.figures.terms import has, sentences_of
from almcheck.audit.written_policy.figures.voices import NOT_IN_FORCE, setter_in, speaks_of_a_limit, voice_of_label
from almcheck.audit.written_policy.reading.document import Grid
from almcheck.rulebook.policy_words import PolicyWords

# A cell with more words than this is read as prose.
_MOST_WORDS_IN_A_FIGURE = 8


def mentions_in_table(table: Grid, around: Surroundings, words: PolicyWords) -> Iterator[Mention]:
    cells = _with_repeated_figures(table, words)
    voices = _Voices(cells, around, words)
    has_cumulative_series = any(has(series, words.cumulative) for series in {cell.series for cell in cells})
    # Where only some buckets are called cumulative, the others are not, unless the words around say so.
    has_cumulative_bucket = any(has(cell.labels, words.cumulative) for cell in cells if cell.stretch)
    failing_all_else = words.single_bucket[:1] if has_cumulative_bucket and not has_cumulative_series else []
    for cell in cells:
        voice = voices.of(cell)
        row = table.rows[cell.row]
        source = quoted(f"{row.words} [{cell.heading}]" if cell.heading else row.words, row.page, table)
        context = tuple(filter(None, (cell.band, cell.corner, table.caption, *around.context, *failing_all_else)))
        since = voices.since(cell)
        scope = (cell.labels, cell.band, cell.corner, *around.scope)
        if _is_prose(cell):
            inherited = None if voice is Voice.UNCLEAR else voice
            within = Surroundings((cell.labels, *context), inherited, is_listed=True, stretch=cell.stretch, scope=scope)
            for sentence in sentences_of(re.sub(r"\n(?=[^a-z])", "; ", cell.text).replace("\n", " ")):
                for mention in mentions_in(sentence, source, within, words):
                    its_voice = voice if voice in (*NOT_IN_FORCE, Voice.REGULATOR) else mention.voice
                    yield replace(mention, voice=its_voice, since=mention.since or since)
            continue
        figure = PER_CENT.search(cell.text)
        value = Decimal(figure[1]) if figure else bare_number(cell.text)
        if value is not None and (figure or _is_a_per_cent(value, cell, context, words)):
            before, _, after = " ".join(cell.text.split()).partition("%")
            # Beside a cumulative gap, a plain gap is of one bucket.
            is_plain = has(cell.series, words.gap, words.mismatch) and not has(cell.labels, words.cumulative)
            kind = words.single_bucket[:1] if is_plain and has_cumulative_series else []
            own_words = " ; ".join([cell.labels, *kind, before])
            is_a_range = re.search(r"\d ?(-|to) ?[\d.]+$", before) is not None
            yield Mention(
                value,
                voice,
                source,
                own_words,
                after,
                context,
                cell.stretch,
                is_a_range,
                is_listed=True,
                scope=scope,
                since=since,
            )


def _with_repeated_figures(table: Grid, words: PolicyWords) -> list[Cell]:
    """A cell of the lender's that says "Same as RBI" has the figure that the table gives as the regulator's."""
    cells = list(cells_with_figures(table, words))
    regulators = [cell for cell in cells if voice_of_label(cell.series, words) is Voice.REGULATOR]
    rows = [replace(row, cells=list(row.cells)) for row in table.rows]
    filled = set()
    for number, row in enumerate(rows):
        for column, text in enumerate(row.cells):
            if not (has(text, words.same_as) and has(text, words.regulator)) or re.search(r"\d", text):
                continue
            beside = [cell for cell in regulators if cell.row == number]
            repeated = beside or [cell for cell in regulators if cell.column == column and cell.row != number]
            if len(repeated) == 1 and len(text.split()) <= _MOST_WORDS_IN_A_FIGURE:
                row.cells[column] = repeated[0].text
                filled.add((number, column))
    if not filled:
        return cells
    # A column of remarks may say "As per RBI" too.
    of_the_lender = (words.board, words.lender_names, words.limit, words.tolerance)
    return [
        cell
        for cell in cells_with_figures(replace(table, rows=rows), words)
        if (cell.row, cell.column) not in filled or has(cell.series, *of_the_lender)
    ]


def _is_prose(cell: Cell) -> bool:
    is_long = len(cell.text.split()) > _MOST_WORDS_IN_A_FIGURE
    return is_long or len(PER_CENT.findall(cell.text)) > 1 or bool(stretches_in(cell.text))


def _is_a_per_cent(value: Decimal, cell: Cell, context: tuple[str, ...], words: PolicyWords) -> bool:
    """Of a bare number. The nearest words that name a unit decide."""
    for text in (cell.heading, cell.labels, *context):
        if re.search(r"(?i)%|percent", text):
            return True
        if has(text, words.amounts) or re.search(r"(?i)\b(times|in (days|years|bps?))\b|\(bps?\)", text):
            return False
    return value > 1


class _Voices:
    """A cell's own labels come first, then how they differ from the other series', and last the words before."""

    def __init__(self, cells: list[Cell], around: Surroundings, words: PolicyWords) -> None:
        self._words = words
        self._context = around.context
        self._lead_in = " ; ".join(around.scope)
        # Each series of figures, with the voice that its label has.
        self._series = {cell.series: voice_of_label(cell.series, words) for cell in cells}
        labelled = {self._labelled(cell) for cell in cells}
        # Words that announce the regulator's figures, or last year's, are spent on the series that is labelled so.
        announced = Voice.REGULATOR if around.voice is Voice.DEFERRING else around.voice
        self._announced = None if announced in labelled else around.voice

    def of(self, cell: Cell) -> Voice:
        voice = self._labelled(cell)
        if voice not in (None, Voice.BOARD):
            return voice
        rivals = {label: its for label, its in self._series.items() if self._are_rivals(cell.series, label)}
        # Which of several dated figures holds is settled later, by the day on which the policy is judged.
        is_dated = self.since(cell) not in (None, start_in(self._lead_in, self._words))
        undated = [
            label for label, its in rivals.items() if its in (None, Voice.BOARD) and not start_in(label, self._words)
        ]
        if not is_dated and self._is_superseded(cell.series, undated):
            return Voice.FORMER
        if self._announced is Voice.ILLUSTRATION or self._announced is Voice.FORMER:
            return self._announced
        return voice or self._unlabelled(cell, rivals)

    def since(self, cell: Cell) -> date | None:
        """The day from which it holds. An existing limit holds until a dated one replaces it."""
        words = self._words
        if has(f"{cell.labels} ; {cell.corner} ; {self._lead_in}", words.starting) and (
            day := first_day_in(cell.labels)
        ):
            return day
        if has(cell.series, words.existing) and any(start_in(label, words) for label in self._series):
            return date.min
        return start_in(f"{cell.band} ; {self._lead_in}", words)

    def _labelled(self, cell: Cell) -> Voice | None:
        labels = ["" if _is_prose(cell) else cell.text, *reversed(cell.above), cell.heading, *reversed(cell.beside)]
        voices = [voice for label in (*labels, cell.band) if (voice := voice_of_label(label, self._words))]
        return next((voice for voice in voices if voice in NOT_IN_FORCE), voices[0] if voices else None)

    def _are_rivals(self, label: str, other: str) -> bool:
        """Whether two series may be figures for the same thing."""
        kinds = (self._words.cumulative, self._words.of_rates, self._words.single_bucket)
        return label != other and all(has(label, kind) == has(other, kind) for kind in kinds)

    def _is_superseded(self, label: str, rivals: list[str]) -> bool:
        if has(label, self._words.existing) and any(has(other, self._words.revised) for other in rivals):
            return True
        return 0 < _year_in(label) < max(map(_year_in, rivals), default=0)

    def _unlabelled(self, cell: Cell, rivals: dict[str, Voice | None]) -> Voice:
        words = self._words
        if Voice.BOARD in rivals.values():
            # Beside the Board's own series, a "prudential limit" is the regulator's.
            return Voice.REGULATOR if has(cell.series, words.tolerance) else Voice.UNCLEAR
        is_a_limit = self._names_a_limit(cell.series) or self._names_a_limit(cell.text)
        is_beside_a_limit = any(its is None and self._names_a_limit(label) for label, its in rivals.items())
        is_announced = speaks_of_a_limit(" ".join((cell.labels, cell.band, cell.corner, *self._context)), words)
        if not is_a_limit and (is_beside_a_limit or not is_announced):
            return Voice.UNCLEAR
        if is_a_limit and self._announced is Voice.ACTUAL:
            return Voice.UNNAMED
        return setter_in(cell.corner, words) or self._announced or Voice.UNNAMED

    def _names_a_limit(self, label: str) -> bool:
        return speaks_of_a_limit(label, self._words) or has(label, self._words.tolerance)


def _year_in(label: str) -> int:
    return max((int(long or short) for long, short in YEAR.findall(label)), default=0)
