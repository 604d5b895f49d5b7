"""Sorts a block's rows into data, furniture, rows left out and faults, and accounts for every one."""

import numpy as np

from almcheck.columns import HOME_CURRENCY
from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.batch import NO_DATE, NO_MONEY, Batch
from almcheck.intake.cells.ids import mangled
from almcheck.intake.cells.problems import Problem
from almcheck.intake.doubts import NAMED
from almcheck.intake.formats.table import Block
from almcheck.intake.furniture import Line, Sieve, stated_beside_label
from almcheck.intake.parsed import Parsed
from almcheck.intake.parsing import Parser, folded
from almcheck.intake.settings import RUPEES_IN
from almcheck.intake.tally import Sample, Tally
from almcheck.intake.totals import Stated, add_up
from almcheck.refusal import SHOWN_OF_A_KIND, Fault, Faults
from almcheck.results.base import Account

# No rupee rate is as low as this many per cent, and few are as high as this fraction.
_TINY_RATE = 0.4


class Sifter:
    def __init__(self, parser: Parser) -> None:
        self.parser, self.sieve = parser, Sieve(parser)
        self.amount = parser.main.name if parser.main and parser.main.kind == "money" else None

    def sift(self, block: Block, faults: Faults) -> tuple[Batch, Tally]:
        parsed = self.parser.parse(block)
        tally = Tally(read=block.size, readings=dict.fromkeys(parsed.readings))
        misshapen = _any(block.size, [rows for rows, _, _ in parsed.cells.misshapen])
        faulty = _any(block.size, [problem.rows for _, problem in parsed.problems])
        no_figure = _any(block.size, [problem.rows for name, problem in parsed.problems if name == self.amount])
        passes = self._filters(parsed, tally)
        wanted = ~_any(block.size, [~rows for rows in passes.values()])
        refused = misshapen | (faulty & wanted)
        lines, counts = self.sieve.sift(block, parsed, refused | no_figure, refused)
        data = np.ones(block.size, np.bool_)
        for line, at in lines.items():
            data[at] = False
            tally.left_out[line.value] = (len(at), None)
        self._add_up(block, parsed, data, wanted, lines, counts, tally)
        self._refuse(block, parsed, data & misshapen, data & wanted & ~misshapen, faults)
        for row in lines[Line.OTHER_HEADER][:1].tolist() if Line.OTHER_HEADER in lines else ():
            problem = "the header is repeated here with its columns in other places"
            faults.add(Fault(self.parser.file, problem, "Save each table as a file of its own.", block.first + row))
        remaining = data & ~misshapen
        for reason, rows in passes.items():
            self._leave_out(parsed, np.flatnonzero(remaining & ~rows), reason, tally)
            remaining &= rows
        used = remaining & ~faulty
        batch = parsed.batch if used.all() else parsed.batch.take(np.flatnonzero(used))
        tally.used, tally.bad = len(batch), int(np.count_nonzero((data & misshapen) | (remaining & faulty)))
        self._observe(batch, parsed, used, tally)
        if (stray := lines.get(Line.STRAY)) is not None:
            shown = zip(stray.tolist(), block.rows(stray[:NAMED]), strict=False)
            notes = [
                Account(id=" ".join(cells).strip()[:60], file=batch.file, row=block.first + at) for at, cells in shown
            ]
            tally.samples["stray_lines"] = Sample(len(stray), notes)
        return batch, tally

    def _filters(self, parsed: Parsed, tally: Tally) -> dict[str, Mask]:
        """For each filter, the reason it gives and the rows that pass it."""
        passes = {}
        for position, listed in self.parser.layout.filters.items():
            codes, texts = arrays.distinct(parsed.cells.columns[position])
            kept, found = set(map(folded, listed)), list(map(folded, texts))
            tally.filter_values |= {(position, value) for value in kept.intersection(found)}
            heading = self.parser.layout.headings[position]
            if "" in found and "" not in kept:
                # Counted apart, since a report may print a value only where it changes.
                passes[f"{heading} is blank"] = np.array(list(map(bool, found)), np.bool_)[codes]
            reason = f"{heading} is not {' or '.join(v or 'blank' for v in listed)}"
            passes[reason] = np.array([value in kept for value in found], np.bool_)[codes]
        return passes

    def _leave_out(self, parsed: Parsed, at: Indices, reason: str, tally: Tally) -> None:
        if not len(at):
            return
        amount = None
        if self.amount:
            paise = parsed.batch.money[self.amount][at]
            spoilt = [problem.rows[at] for name, problem in parsed.problems if name in (self.amount, "currency")]
            if not (_any(len(at), spoilt) & ~parsed.blank[self.amount][at]).any():
                amount = arrays.total(paise[paise != NO_MONEY])
        tally.left_out[reason] = (len(at), amount)

    def _add_up(
        self,
        block: Block,
        parsed: Parsed,
        data: Mask,
        wanted: Mask,
        lines: dict[Line, Indices],
        counts: list[tuple[int, int]],
        tally: Tally,
    ) -> None:
        printed = np.full(len(data), NO_MONEY) if parsed.printed is None else parsed.printed
        figures = [(at, count, True, True) for at, count in counts]
        for line in lines.keys() & {Line.TOTAL, Line.BARE_TOTAL} if self.amount else ():
            aside = lines[line][printed[lines[line]] == NO_MONEY]
            beside = dict(zip(aside.tolist(), map(stated_beside_label, block.rows(aside)), strict=True))
            for at in lines[line].tolist():
                if at not in beside:
                    figures.append((at, int(printed[at]), False, line is Line.TOTAL))
                elif (figure := beside[at]) is not None:
                    figures.append((at, round(figure * 100 * RUPEES_IN[self.parser.unit]), False, True))
        figures.sort()
        places = np.array([at for at, *_ in figures], np.intp)
        amounts = np.where(printed == NO_MONEY, 0, printed)
        above, tally.totals.sums = add_up(amounts, data, wanted, self.parser.money.is_credit(parsed.batch), places)
        tally.totals.rounded = parsed.rounded
        tally.totals.stated = [
            Stated(int(parsed.batch.rows[at]), figure, sums, is_count, labelled)
            for (at, figure, is_count, labelled), sums in zip(figures, above, strict=True)
        ]

    def _refuse(self, block: Block, parsed: Parsed, misshapen: Mask, shapely: Mask, faults: Faults) -> None:
        for rows, problem, remedy in parsed.cells.misshapen:
            at = np.flatnonzero(rows & misshapen)
            shown = zip(at.tolist(), block.lines(at[:SHOWN_OF_A_KIND]).to_pylist(), strict=False)
            found = [
                Fault(self.parser.file, problem, remedy, block.first + row, value=text.strip()) for row, text in shown
            ]
            faults.add(*found, unshown=len(at) - len(found))
        seen: dict[tuple[str, str], Mask] = {}
        for name, cause in parsed.problems:
            # Each money column finds the same missing exchange rate.
            told = seen.get((name, cause.problem), ~shapely)
            seen[name, cause.problem] = told | cause.rows
            self._refuse_cells(parsed, name, cause, np.flatnonzero(cause.rows & ~told), faults)

    def _refuse_cells(self, parsed: Parsed, name: str, cause: Problem, at: Indices, faults: Faults) -> None:
        constant = name in self.parser.source.constants
        found = []
        for row in at[: 1 if constant else SHOWN_OF_A_KIND].tolist():
            text = arrays.cell(parsed.texts[name], row).strip()
            remedy = cause.remedy if isinstance(cause.remedy, str) else cause.remedy(text)
            if constant:
                found.append(Fault(self.parser.source.file, cause.problem, remedy, key=f"constants.{name}", value=text))
            else:
                place = int(parsed.batch.rows[row]), self.parser.layout.label(name)
                found.append(Fault(self.parser.file, cause.problem, remedy, *place, text or None))
        faults.add(*found, unshown=0 if constant else len(at) - len(found))

    def _observe(self, batch: Batch, parsed: Parsed, used: Mask, tally: Tally) -> None:
        for name, paise in batch.money.items():
            given = paise if paise.min(initial=0) != NO_MONEY else paise[paise != NO_MONEY]
            tally.gross = max(tally.gross, float(np.abs(given).sum(dtype=np.float64)))
            if name == self.amount:
                tally.total = int(given.sum())
                if len(batch) and self._ends_plainly(batch):
                    tally.last_plain = accounts(batch, np.array([len(batch) - 1]))[0], int(paise[-1])
        for column in self.parser.columns:
            if column.kind == "rate" and column.name in self.parser.layout.positions:
                rates, signed = batch.numbers[column.name], parsed.per_cent_signs.get(column.name)
                bare = rates if signed is None else np.where(signed[used], np.nan, rates)
                if len(at := _tiny(bare, batch)):
                    tally.tiny_rates[column.name] = Sample(len(at), accounts(batch, at))
                tally.largest_rates[column.name] = float(np.fmax.reduce(bare, initial=0))
        if batch.ids is not None and len(at := mangled(batch.ids)):
            tally.samples["mangled_ids"] = Sample(len(at), accounts(batch, at))
        if parsed.cells.short is not None and len(at := np.flatnonzero(parsed.cells.short[used])):
            tally.samples["short_rows"] = Sample(len(at), accounts(batch, at))

    def _ends_plainly(self, batch: Batch) -> bool:
        own = self.parser.layout.positions
        return "head" not in own and all(days[-1] == NO_DATE for name, days in batch.dates.items() if name in own)


def _tiny(rates: np.ndarray, batch: Batch) -> Indices:
    """A spread, or a rate in another currency, may really be so low."""
    at = np.flatnonzero((rates > 0) & (rates < _TINY_RATE))
    if len(at) and (currencies := batch.labels.get("currency")):
        at = at[currencies.among(["", HOME_CURRENCY])[at]]
    if len(at) and (curves := batch.labels.get("curve")):
        at = at[~curves.among([name for name in curves.names if name.lower().startswith("spread")])[at]]
    return at


def accounts(batch: Batch, at: Indices) -> list[Account]:
    named = zip(batch.ids_at(at[:NAMED]), batch.rows[at[:NAMED]].tolist(), strict=True)
    return [Account(id=name, file=batch.file, row=row) for name, row in named]


def _any(size: int, masks: list[Mask]) -> Mask:
    found = np.zeros(size, np.bool_)
    for mask in masks:
        found |= mask
    return found
