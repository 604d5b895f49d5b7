"""Holds what a sheet says of itself, in titles, headings and notes, against the way in which it was read."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from itertools import pairwise
from statistics import median

import numpy as np

from almcheck.intake.cells.labels import word_reader
from almcheck.intake.doubts import Doubt, Listed, Sample, first_few
from almcheck.intake.rows import stated
from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.outline import KEPT_ROWS, ROWS, Role, Whole
from almcheck.intake.rows.print_marks import OF_WHICH, label_of
from almcheck.intake.rows.selection import Sifter
from almcheck.intake.rows.tally import MOST_TEXTS, RowCount, Text
from almcheck.intake.rows.totals import Fate, Proof
from almcheck.intake.settings import RUPEES_IN
from almcheck.intake.surroundings import is_of_the_figures
from almcheck.model.columns import HOME_CURRENCY
from almcheck.model.notation.amounts import lone_figure
from almcheck.model.wording import counted, long_date

_PLACE = re.compile(r"(?:branch|sol|office|region|zone)\b[a-z .]*[:-]", re.I)
_GIVEN_IN = re.compile(r"\b(?:are|is|shown|stated|expressed|denominated|given|reported) in\b", re.I)
# A line that starts with an account number and goes on to a figure.
_LOST_ROW = re.compile(r"(?=[^ ,;|]*[0-9])[^ ,;|.)]{2,}[ ,;|].*[0-9]")
_OF_TIME = re.compile(r"\b(?:due|overdue|current|matur|[a-z]*payable|within|put|call)", re.I)
_LOAN = re.compile(r"\bloan(?=s?\b(?! (?:to|given)\b))", re.I)
# Balances in rupees are seldom so small, so "(Cr)" over them is crore and not credit.
_SMALL_BALANCE = 10_000
_DEFAULTS = {"asset_class": "standard", "rate_type": "fixed"}


@dataclass(frozen=True)
class Said:
    row: int
    text: str

    def __str__(self) -> str:
        return f"“{self.text[:80]}” ({f'row {self.row}' if self.row else 'the sheet’s name'})"


class Claims:
    """`sections` have accounts under them, `notes` have none, and `labels` are those of totals and wrapped lines."""

    def __init__(self, sifter: Sifter, tally: RowCount, proof: Proof) -> None:
        self.sifter, self.tally, self.proof, self.parser = sifter, tally, proof, sifter.parser
        layout, first = self.parser.layout, self.parser.source.span[0]
        titles = [Said(row, label_of(cells)) for row, cells in enumerate(layout.titles, 1) if any(cells)]
        # Above a second table stands the first, and only the lines after its last row are this one's titles.
        rows = [row for row, cells in enumerate(layout.titles, 1) if sifter.sieve.is_data(cells)]
        self.titles = [one for one in titles if not rows or not rows[0] <= one.row <= rows[-1]]
        self.margins = list(self._margins())
        self.headings = self._headings(sifter.amount or "")
        self.sections: list[Said] = []
        self.notes: list[Said] = []
        self.strays: list[Said] = []
        self.labels: list[Said] = []
        self._plain: list[Said] = []
        left_out = np.zeros(len(proof.edges), np.int64)
        left_out[2:-1:2] = proof.among(Fate.UNPROVEN) & (proof.marks["role"] == Role.NAMELESS)
        self._counted = proof.edges[:, ROWS] - np.cumsum(left_out)
        self._stops = np.flatnonzero(np.append(np.isin(proof.marks["role"], (Role.TEXT, Role.WORDED)), True))
        self._rows = np.ascontiguousarray(proof.marks["row"])
        self._above = np.ascontiguousarray(proof.edges[:, ROWS])
        for text, places in tally.texts.items():
            self._place(text, np.concatenate(places))
        totals = proof.among(Fate.TOTAL, Fate.LIKELY) & (proof.marks["own"][:, 0] != 0)
        totals &= proof.edges[proof.spans[:, 1], KEPT_ROWS] > proof.edges[proof.spans[:, 0], KEPT_ROWS]
        named = {tally.outline.labels.get(row, ""): row for row in proof.marks["row"][totals][::-1].tolist()}
        self.labels += [Said(row, text) for text, row in named.items() if text and row >= first][:MOST_TEXTS]

    def _margins(self) -> Iterator[Said]:
        """What stands apart on the header's own row, over no cells; and the sheet's name. They settle nothing."""
        layout, sample = self.parser.layout, self.sifter.sieve.sample
        for at, (before, text) in enumerate(pairwise(layout.headings), 1):
            if text and not before and at not in layout.used and not any(any(row[at:][:1]) for row in sample):
                yield Said(len(layout.titles) + 1, label_of([text]))
        if layout.table.sheet:
            yield Said(0, label_of([layout.table.sheet]))

    def _headings(self, name: str) -> list[Said]:
        layout = self.parser.layout
        places = layout.own_places(name)
        rows = list(enumerate(layout.table.top, 1))[len(layout.titles) : layout.start]
        under = [Said(row, label_of(cells[at : at + 1])) for row, cells in rows[1:] for at in places]
        over = [one for at in places for one in self._over(at)]
        return [*(Said(len(layout.titles) + 1, label_of([layout.headings[at]])) for at in places), *under, *over]

    def _over(self, at: int) -> Iterator[Said]:
        """Where the line above the header gives each group of columns a date or a unit, that of one column."""
        titles, as_of = self.parser.layout.titles, self.parser.settings.as_of
        cells = titles[-1] if titles else []
        dates = [text for text in cells if any(stated.dates_in(text, as_of))]
        own = next(filter(None, cells[at::-1]), "")
        if any(own in texts and len(texts) > 1 for texts in (dates, list(filter(stated.scale_in, cells)))):
            yield Said(len(titles), label_of([own]))

    def _place(self, text: Text, rows: Whole) -> None:
        marks, edges = self.proof.marks, self.proof.edges
        at = np.searchsorted(self._rows, rows)
        if text.may_wrap:
            # Between it and the account above there are only other lines of text.
            start = at.copy()
            for _ in range(3):
                is_adjacent = marks["row"][start - 1] == marks["row"][start] - 1
                start -= (start > 0) & is_adjacent & (marks["role"][start - 1] == Role.TEXT)
            if (edges[2 * start + 1, ROWS] > edges[2 * start, ROWS]).all():
                self.labels.append(Said(int(rows[0]), text.label))
                return
        run = np.searchsorted(self._above, edges[2 * at + 2, ROWS], "right")
        leads = run < len(edges)
        if any(map(self.sifter.sieve.is_section, self.parser.layout.filters)):
            leads &= edges[np.minimum(run, len(edges) - 1), KEPT_ROWS] > edges[2 * at + 2, KEPT_ROWS]
        after = np.minimum(at + 1, len(marks) - 1)
        is_empty = (marks["role"][after] > Role.COUNT) & (marks["figure"][after] == 0) & (run > 2 * after + 1)
        leads &= ~is_empty & (rows <= (self.proof.end or np.inf))
        # Nor does a heading matter whose only rows were left out for want of an id.
        stop = self._stops[np.searchsorted(self._stops, at, "right")]
        leads &= (self._counted[2 * stop + 1] > self._counted[2 * at + 2]) | (run > 2 * stop + 1)
        said = Said(int(rows[np.argmax(leads)]), text.label)
        has_digits = text.line is LineKind.TEXT and _LOST_ROW.match(text.label)
        is_lost = has_digits and not any(stated.dates_in(text.label, self.parser.settings.as_of))
        if text.line is LineKind.STRAY or is_lost:
            self.strays.append(said)
        elif leads.any():
            self.sections.append(said)
            self._plain += [said] * (text.line is LineKind.TEXT and not _PLACE.match(text.label))
        elif not is_empty.all():
            self.notes.append(said)

    def doubts(self) -> Iterator[Doubt]:
        if self.strays:
            message = f"{self.parser.file} has lines with figures that were left out as text: {_few(self.strays)}."
            grave = any(_LOST_ROW.match(one.text) and one.row <= (self.proof.end or one.row) for one in self.strays)
            grave = grave or any(map(self._qualifies_an_account, self.strays))
            yield self._doubt("stray_lines", message, self.strays, grave=grave)
        if self.sifter.amount and self.tally.used:
            yield from self._unit()
            yield from self._currency()
            yield from self._date()
            yield from self._classes()

    def _qualifies_an_account(self, line: Said) -> bool:
        """Whether a line such as `of which overdue` gives part of an account another date or class."""
        if not OF_WHICH.match(line.text.lower()):
            return False
        has_date = any(stated.dates_in(line.text, self.parser.settings.as_of))
        return has_date or bool(_OF_TIME.search(line.text)) or any(self._changed(line.text, heads=False))

    def _doubt(self, kind: str, message: str, said: list[Said], *, grave: bool = True) -> Doubt:
        listed = sorted(Listed(one.row, one.text) for one in said if one.row)
        return Sample.of(self.parser.file, listed, len(said)).doubt(kind, message, grave=grave)

    def _footnotes(self, *, settled: bool) -> list[Said]:
        """Once the top of the table has `settled` a thing, a note counts only if it speaks of all the figures."""
        other_table = LineKind.BEYOND.value in self.tally.left_out
        return [one for one in self.notes if not settled or (is_of_the_figures(one.text) and not other_table)]

    def _unit(self) -> Iterator[Doubt]:
        unit, found = self.parser.unit, list(self._units())
        for one, scale in [(one, scale) for one, scale in found if scale != unit][:1]:
            remedy = f"If the file is right, give it `unit: {scale}` in alm.yaml."
            if scale not in RUPEES_IN or any(other == unit for _, other in found):
                remedy = (
                    "Restate the amounts in one unit that alm.yaml can give, or list each part with its own `rows`."
                )
            message = f"{self.parser.file} says {one}: amounts in {scale}, but they were read in {unit}. {remedy}"
            yield self._doubt("stated_unit", message, [one])

    def _units(self) -> Iterator[tuple[Said, str]]:
        """Each statement of a unit that counts. At the top, a heading outranks a title, and a scale plain rupees."""
        parser = self.parser
        top = _stating(self.headings, lambda text: stated.scale_in(text) or self._crore(text))
        top = top or _stating(self.titles, stated.scale_in) or _stating(self.headings + self.titles, stated.unit_in)
        has_lone_cr = parser.layout.positions.get(self.sifter.amount or "") in parser.layout.table.lone_cr
        if not top and has_lone_cr and parser.unit != "rupees":
            top = _stating(
                [Said(one.row, f"{one.text}, in a format with Cr") for one in self.headings[:1]], self._crore
            )
        yield from top or _stating(self.margins, stated.scale_in)
        below = self.sections + self._footnotes(settled=bool(top))
        yield from _stating(below, stated.scale_in)
        yield from _stating([one for one in below if is_of_the_figures(one.text)], stated.unit_in)
        in_rupees = any(stated.unit_in(one.text) == "rupees" for one in self.headings)
        for column in parser.columns:
            if column.kind == "money" and column is not parser.main:
                yield from _stating(self._headings(column.name), stated.scale_in if in_rupees else stated.unit_in)

    def _crore(self, heading: str) -> str | None:
        layout = self.parser.layout
        has_debits = any(re.search(r"\b(?:dr|debit)\b", other, re.I) for other in layout.headings)
        if has_debits or not re.search(r"\bcr\b", heading, re.I):
            return None
        at = layout.positions[self.sifter.amount or ""]
        cells = (text for row in self.sifter.sieve.sample for text in row[at:][:1])
        figures = [abs(figure.value) for figure in map(lone_figure, cells) if figure]
        return "crore" if figures and median(figures) < _SMALL_BALANCE else None

    def _currency(self) -> Iterator[Doubt]:
        parser = self.parser
        read = self.tally.currencies or {HOME_CURRENCY}
        if read != {HOME_CURRENCY} and (said := [one for one in self.headings if stated.names_rupees(one.text)]):
            message = (
                f"{parser.file} says {said[0]}, but rows in {', '.join(sorted(read - {HOME_CURRENCY}))} were converted "
                "as amounts in that currency. If they are rupees already, map the column of foreign amounts."
            )
            yield self._doubt("stated_currency", message, said[:1])
        notes = [one for one in self.notes if is_of_the_figures(one.text) or _GIVEN_IN.search(one.text)]
        texts = self.headings
        # An amount's own heading outranks a title, and a column of currencies outranks a section's heading.
        if not any(stated.names_rupees(one.text) or stated.currency_in(one.text, parser.settings.fx) for one in texts):
            in_rupees = any(stated.names_rupees(one.text) for one in (*self.titles, *notes))
            texts = [*(() if in_rupees else self.titles + self.margins), *notes]
        if "currency" not in parser.layout.positions:
            texts = [*texts, *self.sections, *self.labels]
        for one in texts:
            code = stated.currency_in(one.text, parser.settings.fx)
            honoured = read == {code} if one in self.headings else code in read
            if not code or honoured or (not code.isupper() and read != {HOME_CURRENCY}):
                continue
            remedy = f"give it `constants: {{currency: {code if code.isupper() else '…'}}}` in alm.yaml"
            if one not in (*self.headings, *self.titles, *self.margins, *notes):
                remedy = "name the headings with `section_column`, and map that column to `currency`"
            message = (
                f"{parser.file} says {one}, which names {code}, but amounts were read as {', '.join(sorted(read))}. "
                f"If the file is right, {remedy}."
            )
            yield self._doubt("stated_currency", message, [one])
            return

    def _date(self) -> Iterator[Doubt]:
        as_of = self.parser.settings.as_of

        def dated(texts: list[Said]) -> list[tuple[Said, list[tuple[date, bool]]]]:
            return [(one, days) for one in texts if (days := list(stated.dates_in(one.text, as_of)))]

        top = dated(self.headings) or dated(self.titles)
        agrees = any(day == as_of for _, days in top for day, _ in days)
        top = top or [pair for pair in dated(self.margins) if all(day != as_of for day, _ in pair[1])]
        # A date that is only printed in a title may be that of the printing, which is later.
        found = [(one, day, said) for one, days in top for day, said in days if not agrees and (said or day < as_of)]
        for one, days in dated([*self.sections, *([] if agrees else self.notes)]):
            found += [(one, day, said) for day, said in days if said and all(other != as_of for other, _ in days)]
        if found:
            one, day, said = max(found, key=lambda each: each[2])
            message = (
                f"{self.parser.file} says {one}, which is {long_date(day)}, but this run is as of {long_date(as_of)}. "
                "Use the extract of that day, or correct `as_of`."
            )
            yield self._doubt("stated_date", message, [one], grave=said)

    def _classes(self) -> Iterator[Doubt]:
        """A heading is raised whatever it says, and gravely where it is known to change what its rows mean."""
        layout, file = self.parser.layout, self.parser.file
        found = [(one, name) for one in self.sections for name in self._changed(one.text, heads=True)]
        found += [(one, name) for one in self.labels for name in self._changed(one.text, heads=False)]
        titles = self.titles + self.margins
        found += [(one, name) for one in titles for name in self._changed(one.text, heads=False, title=True)]
        found += [(one, "where") for one in self.sections if stated.says_gone(one.text) and not layout.filters]
        if found:
            said, name = list(dict.fromkeys(one for one, _ in found)), found[0][1]
            use = f"`columns: {{{name}: Section}}` and `values`; or `constants`, if it holds for every row"
            if name == "where":
                use = "`where: {Section: …}`, but only for accounts that are off the books. One that is unpaid counts"
            message = (
                f"In {file}, {_few(said)} may change what the rows beside it mean, and was not applied. "
                f"In alm.yaml, add `section_column: Section` with {use}."
            )
            yield self._doubt("section_headings", message, said)
        elif self._plain and not self.parser.source.section_column:
            message = (
                f"{file} has {counted(len(self._plain), 'heading')} between its rows: {_few(self._plain)}. "
                "If one changes what its rows mean, or an account has lost its amount, the figures miss that. "
                "`section_column` in alm.yaml makes a column of the headings."
            )
            yield self._doubt("section_headings", message, self._plain, grave=False)
        if len(self.tally.texts) > MOST_TEXTS:
            message = f"{file} has over {MOST_TEXTS:,} different lines of text, and the later ones were not examined."
            yield Doubt("section_headings", message)

    def _changed(self, text: str, *, heads: bool, title: bool = False) -> Iterator[str]:
        """The columns to which a heading gives a value that its rows were not given."""
        parser = self.parser
        own = {name for name, at in parser.layout.positions.items() if not (title and self.sifter.sieve.is_section(at))}
        columns = [one for one in parser.schema.columns if one.name not in own and (heads or one.name != "head")]
        if self._is_of_liabilities():
            # In a register of borrowings, "Term loans" are those that were taken.
            as_taken = _LOAN.sub("borrowing", text)
            if any(name == "head" for name, _ in stated.classes_in(as_taken, columns, parser.schema.spellings)):
                text = as_taken
        for name, values in stated.classes_in(text, columns, parser.schema.spellings):
            column = next(one for one in columns if one.name == name)
            given = parser.source.constants.get(name, _DEFAULTS.get(name, ""))
            if column.kind == "choice":
                given = word_reader(column, parser.schema.spellings.get(name, {}))(given) or ""
            differs = given not in values or (len(values) > 1 and name != "head")
            if differs if values else given in ("", "no", _DEFAULTS.get(name)):
                yield name

    def _is_of_liabilities(self) -> bool:
        return self.parser.source.constants.get("head") in self.parser.schema.credit_heads


def _stating(texts: list[Said], unit_in: Callable[[str], str | None]) -> list[tuple[Said, str]]:
    return [(one, unit) for one in texts if (unit := unit_in(one.text))]


def _few(said: list[Said]) -> str:
    shown = sorted(said, key=lambda one: one.row)[:5]
    return first_few([str(Said(one.row, one.text[:44])) for one in shown], len(said))
