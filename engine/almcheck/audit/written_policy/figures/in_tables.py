"""Finds the per cents in a table, each with the labels of its row and column. The buckets may run either way."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import groupby

from almcheck.audit.written_policy.figures.buckets import Stretch, stretch_of_label, stretches_in
from almcheck.audit.written_policy.figures.found import Mention, Voice, quoted
from almcheck.audit.written_policy.figures.in_prose import Surroundings, mentions_in
from almcheck.audit.written_policy.figures.numbers import PER_CENT, bare_number, in_digits
from almcheck.audit.written_policy.figures.terms import has, pattern_of, sentences_of
from almcheck.audit.written_policy.figures.voices import NOT_IN_FORCE, setter_in, speaks_of_a_limit, voice_of_label
from almcheck.audit.written_policy.reading.document import Grid
from almcheck.rulebook.policy_words import PolicyWords

_YEAR = re.compile(r"\b20(\d\d)\b|\bFY ?'?(\d\d)\b")
# A cell with more words than this is read as prose.
_MOST_WORDS_IN_A_FIGURE = 12
# What a row has in place of a figure.
_NO_FIGURE = re.compile(r"(?i)[-.* ]*|n\.?a\.?|nil|none|(not|no) \w+( \w+)?|\w+ to \w+")


@dataclass
class _Cell:
    """One that has a figure."""

    text: str
    row: int
    column: int
    # The labels to its left, the nearest last, and the headings over it.
    beside: list[str]
    above: list[str]
    # The band across the table under which it stands, and the headings of the columns of labels.
    band: str
    corner: str

    @property
    def labels(self) -> str:
        return " ; ".join([*self.beside, " ".join(self.above)])

    @property
    def stretch(self) -> Stretch | None:
        labels = [*reversed(self.beside), " ".join(self.above), *reversed(self.above)]
        return next(filter(None, map(stretch_of_label, labels)), None)


def mentions_in_table(table: Grid, around: Surroundings, words: PolicyWords) -> Iterator[Mention]:
    cells = list(_cells_with_figures(table, words))
    voices = _voices(cells, around, words)
    for cell, voice in zip(cells, voices, strict=True):
        row = table.rows[cell.row]
        heading = " ".join(cell.above)
        source = quoted(f"{row.words} [{heading}]" if heading else row.words, row.page, table)
        context = tuple(filter(None, (cell.band, cell.corner, table.caption, *around.context)))
        figures = PER_CENT.findall(cell.text)
        if len(figures) > 1 or len(cell.text.split()) > _MOST_WORDS_IN_A_FIGURE or stretches_in(cell.text):
            inherited = None if voice is Voice.UNCLEAR else voice
            within = Surroundings((cell.labels, *context), inherited, is_listed=True, stretch=cell.stretch)
            for sentence in sentences_of(cell.text.replace("\n", "; ")):
                for mention in mentions_in(sentence, source, within, words):
                    yield replace(mention, voice=voice) if voice in (*NOT_IN_FORCE, Voice.REGULATOR) else mention
            continue
        value = Decimal(figures[0]) if figures else bare_number(cell.text)
        if value is not None and (figures or _is_a_per_cent(value, cell, context, words)):
            before, _, after = cell.text.partition("%")
            yield Mention(
                value, voice, source, f"{cell.labels} ; {before}", after, context, cell.stretch, is_listed=True
            )


def _is_a_per_cent(value: Decimal, cell: _Cell, context: tuple[str, ...], words: PolicyWords) -> bool:
    """Of a bare number. The nearest words that name a unit decide."""
    for text in (cell.labels, *context):
        if re.search(r"(?i)%|percent", text):
            return True
        if has(text, words.amounts) or re.search(r"(?i)\b(times|bps?|in (days|years))\b", text):
            return False
    return value > 1


def _cells_with_figures(table: Grid, words: PolicyWords) -> Iterator[_Cell]:
    headings: list[list[str]] = []
    band = ""
    is_in_body = False
    last_labels: list[str] = []
    for at, row in enumerate(table.rows):
        texts = [in_digits(cell) for cell in row.cells]
        places = [column for column, text in enumerate(texts) if _has_figure(text, _over(headings, column), words)]
        if len(row.distinct_cells) == 1 and not places:
            band = in_digits(row.distinct_cells[0])
        elif not places and (not is_in_body or _is_another_heading(texts, words)):
            headings = [texts] if is_in_body else [*headings, texts]
            is_in_body = False
        elif places:
            is_in_body = True
            # A label that holds for several rows may be written in the first alone.
            if not texts[0] and places[0] > 1 and last_labels:
                texts[0] = last_labels[0]
            last_labels = texts
            corner = " ".join(text for column in range(places[0]) for text in _over(headings, column))
            for column in places:
                beside = _labels_beside(texts, column, places, words)
                yield _Cell(texts[column], at, column, beside, _over(headings, column), band, corner)
        # A row with no figure for its bucket is no heading of the rows below.
        if not places and headings[-1:] == [texts] and len(headings) > 1 and _is_an_empty_row(texts):
            headings.pop()


def _labels_beside(texts: list[str], column: int, places: list[int], words: PolicyWords) -> list[str]:
    """Another column's "Board to set" is no label. Where two tables stand side by side, the second has its own."""
    labels = [
        " ".join(text.split())
        for at, text in enumerate(texts[:column])
        if at not in places and bare_number(text) is None and (at < places[0] or stretch_of_label(text))
    ]
    first_bucket = next((at for at, label in enumerate(labels) if stretch_of_label(label)), len(labels))
    kept = [
        label
        for at, label in enumerate(labels)
        if at == 0
        or stretch_of_label(label)
        or not (_NO_FIGURE.fullmatch(label) or _is_a_stand_in(label, at > first_bucket, words))
    ]
    return list(dict.fromkeys(filter(None, kept)))


def _is_a_stand_in(label: str, is_after_bucket: bool, words: PolicyWords) -> bool:
    """Such as "As the Board decides", in the regulator's column."""
    is_a_phrase = re.match(r"(?i)(as|to be|left|per|set|board.*(discretion|decid|determin|approved$))", label)
    return bool(is_a_phrase) or (
        is_after_bucket
        and not has(label, words.limit, words.gap, words.mismatch, words.cumulative, words.single_bucket)
    )


def _over(headings: list[list[str]], column: int) -> list[str]:
    texts = (" ".join(row[column].split()) for row in headings if column < len(row))
    return [text for text, _ in groupby(texts) if text]


def _has_figure(text: str, headings: list[str], words: PolicyWords) -> bool:
    if PER_CENT.search(text):
        return not re.search(rf"(?i)% (rate )?{pattern_of(words.shock).pattern}", text) or text.count("%") > 1
    is_serial = any(pattern_of(words.serial_number).match(heading) or heading == "#" for heading in headings)
    return bare_number(text) is not None and not is_serial and not _YEAR.fullmatch(text)


def _is_another_heading(texts: list[str], words: PolicyWords) -> bool:
    """Buckets that run across may go on in a second tier, and a second table may follow without a break."""
    if sum(stretch_of_label(text) is not None for text in texts) > 1:
        return True
    return not stretch_of_label(texts[0]) and all(has(text, words.limit) and len(text) < 40 for text in texts[1:])


def _is_an_empty_row(texts: list[str]) -> bool:
    return stretch_of_label(texts[0]) is not None and not any(map(stretch_of_label, texts[1:]))


def _voices(cells: list[_Cell], around: Surroundings, words: PolicyWords) -> list[Voice]:
    """A cell's labels come first. The words before the table count only for a voice that no label has."""
    labelled = [_labelled_voice(cell, words) for cell in cells]
    fallback = around.voice
    if fallback in labelled or (fallback is Voice.DEFERRING and Voice.REGULATOR in labelled):
        fallback = None if Voice.BOARD not in labelled or fallback is not Voice.BOARD else fallback
    voices = []
    for cell, voice in zip(cells, labelled, strict=True):
        rivals = [(other, its) for other, its in zip(cells, labelled, strict=True) if _are_rivals(cell, other)]
        if voice in (None, Voice.BOARD) and _is_superseded(
            cell, [other for other, its in rivals if its in (None, Voice.BOARD)], words
        ):
            voices.append(Voice.FORMER)
        elif voice in (None, Voice.BOARD) and fallback in (Voice.ILLUSTRATION, Voice.FORMER):
            voices.append(fallback or Voice.UNCLEAR)
        else:
            voices.append(voice or _unlabelled_voice(cell, rivals, fallback, around, words))
    return voices


def _labelled_voice(cell: _Cell, words: PolicyWords) -> Voice | None:
    labels = [
        cell.text if cell.text.count("%") == 1 and len(cell.text) < 40 else "",
        *reversed(cell.above),
        " ".join(cell.above),
        *reversed(cell.beside),
    ]
    voices = [voice for label in (*labels, cell.band) if (voice := voice_of_label(label, words))]
    return next((voice for voice in voices if voice in NOT_IN_FORCE), voices[0] if voices else None)


def _are_rivals(cell: _Cell, other: _Cell) -> bool:
    """Whether both may be figures for one thing: they share a row or, where buckets run across, a column."""
    if other is cell or cell.band != other.band:
        return False
    runs_across = cell.stretch is not None and not any(map(stretch_of_label, cell.beside))
    return cell.column == other.column and cell.above == other.above if runs_across else cell.row == other.row


def _is_superseded(cell: _Cell, rivals: list[_Cell], words: PolicyWords) -> bool:
    if has(cell.labels, words.existing) and any(has(other.labels, words.revised) for other in rivals):
        return True
    return 0 < _year_of(cell) < max(map(_year_of, rivals), default=0)


def _year_of(cell: _Cell) -> int:
    return max((int(long or short) for long, short in _YEAR.findall(cell.labels)), default=0)


def _unlabelled_voice(
    cell: _Cell,
    rivals: list[tuple[_Cell, Voice | None]],
    fallback: Voice | None,
    around: Surroundings,
    words: PolicyWords,
) -> Voice:
    def is_a_limit(candidate: _Cell) -> bool:
        return speaks_of_a_limit(f"{' '.join(candidate.above)} {candidate.text}", words) or has(
            candidate.labels, words.limit, words.tolerance, words.ceiling, words.floor
        )

    if any(voice is Voice.BOARD and _same_but_for_voice(cell, other, words) for other, voice in rivals):
        # Beside the Board's own column, a "prudential limit" is the regulator's.
        return Voice.REGULATOR if has(cell.labels, words.tolerance) else Voice.UNCLEAR
    is_beside_a_limit = any(voice is None and is_a_limit(other) for other, voice in rivals)
    is_announced = speaks_of_a_limit(" ".join((cell.band, cell.corner, *around.context)), words)
    if not is_a_limit(cell) and (is_beside_a_limit or not is_announced):
        return Voice.UNCLEAR
    if fallback in NOT_IN_FORCE and is_a_limit(cell) and has(" ".join(around.context[:1]), words.limit):
        return Voice.UNNAMED if fallback is Voice.ACTUAL else Voice.UNCLEAR
    return setter_in(cell.corner, words) or fallback or Voice.UNNAMED


def _same_but_for_voice(cell: _Cell, other: _Cell, words: PolicyWords) -> bool:
    kinds = (words.cumulative, words.of_rates, words.single_bucket)
    return cell.stretch == other.stretch and all(has(cell.labels, kind) == has(other.labels, kind) for kind in kinds)
