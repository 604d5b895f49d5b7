"""Once a file has been read: what became of each row that arithmetic had to settle, and what is still in doubt."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.problems import refuse_each
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, first_few
from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.other_totals import of_other_columns, of_some_sections
from almcheck.intake.rows.outline import FIRM, ROWS, Role
from almcheck.intake.rows.selection import NO_ID_REMEDY, Sifter
from almcheck.intake.rows.tally import MOST_LISTED, RowCount
from almcheck.intake.rows.totals import Fate, Proof
from almcheck.intake.settings import RUPEES_IN
from almcheck.model.refusal import Fault, Faults
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, in_rupees

_COMPARATIVE = re.compile(r"\W*(?:previous|last) (?:year|quarter|month)\b", re.I)


def _may_be_an_account(row: Listed) -> bool:
    """Below a grand total, signatures and the total of an earlier date are none."""
    has_figure = row.paise is not None or any(map(str.isdigit, row.label))
    return has_figure and not _COMPARATIVE.match(row.label)


@dataclass
class Omissions:
    sifter: Sifter
    tally: RowCount
    proof: Proof

    def __post_init__(self) -> None:
        self.file, self.marks = self.sifter.parser.file, self.proof.marks
        roles, unproven = self.marks["role"], self.proof.among(Fate.UNPROVEN)
        self._worded, self._counts = roles == Role.WORDED, roles == Role.COUNT
        self._otherwise_right = self._right_in_another_way(unproven & self._worded)
        self._differing = unproven & (self._worded | self._counts) & ~self._otherwise_right
        self._nameless = unproven & (roles == Role.NAMELESS)
        self._kept = self.marks["filter"] < 0

    def _right_in_another_way(self, totals: Mask) -> Mask:
        right, at = np.zeros_like(totals), np.flatnonzero(totals & (not self.tally.bad))
        right[at] = of_other_columns(self.sifter, self.proof, at)
        for place in at[:MOST_LISTED].tolist():
            right[place] |= of_some_sections(self.proof, place, self._label(int(self.marks["row"][place])))
        return right

    def count(self) -> None:
        """Adds to the tally the rows whose reason could not be known until the end."""
        among, unworded = self.proof.among, ~self._worded & ~self._counts
        reasons = [
            (LineKind.COUNT.value, self._counts),
            (LineKind.TOTAL.value, (among(Fate.TOTAL) & self._worded) | self._otherwise_right),
            (LineKind.DIFFERING.value, self._differing & self._worded),
            (LineKind.BARE_TOTAL.value, among(Fate.TOTAL, Fate.LIKELY) & unworded),
            (LineKind.SUMMARY.value, among(Fate.SUMMARY)),
            (LineKind.NIL.value, among(Fate.NIL)),
            (LineKind.BEYOND.value, among(Fate.BEYOND)),
            (LineKind.NAMELESS.value, self._nameless & self._kept),
        ]
        for place, reason in enumerate(self.sifter.filters.reasons):
            reasons.append((reason, self._nameless & (self.marks["filter"] == place)))
        for reason, rows in reasons:
            at, money = np.flatnonzero(rows), reason != LineKind.COUNT.value
            amount = arrays.total(self.marks["paise"][at]) if money else None
            self.tally.leave_out(reason, len(at), amount, self._listed(at[:MOST_LISTED], money=money))

    def reading(self) -> Iterator[str]:
        agreed = int(np.count_nonzero(self.proof.among(Fate.TOTAL, Fate.LIKELY)))
        if stated := agreed + int(np.count_nonzero(self._differing)):
            yield f"Printed totals that agree with the rows: {agreed:,} of {stated:,}."

    def doubts(self, faults: Faults) -> Iterator[Doubt]:
        if self.tally.bad:
            self._name_other_table(faults)
            return
        yield from self._without_id(faults)
        yield from self._differences()
        yield from self._likely()
        yield from self._unlike()
        yield from self._beyond()
        yield from self._lookalikes(faults)

    def _label(self, row: int) -> str:
        return self.tally.outline.labels.get(row, "")

    def _listed(self, at: Indices, *, money: bool = True) -> list[Listed]:
        marks = self.marks[["row", "paise"]][at].tolist()
        return [Listed(row, self._label(row), paise if money else None) for row, paise in marks]

    def _sample(self, at: Indices, *, money: bool = True) -> Sample:
        return Sample.of(self.file, self._listed(at[:NAMED], money=money), len(at))

    def _shown(self, figure: int) -> str:
        amount = Decimal(figure) / (100 * RUPEES_IN[self.sifter.parser.unit])
        return f"{amount:.{max(2, -int(amount.normalize().as_tuple().exponent))}f}"

    def _name_other_table(self, faults: Faults) -> None:
        """Where the faults may be those of a second table, says how to stop before it."""
        foreign = (self.marks["role"] == Role.FOREIGN) & (self.marks["above"][:, FIRM] > 0)
        for row in self.marks["row"][foreign][:1].tolist():
            remedy = (
                f"If so, add `{self.sifter.rows_to(row - 1)}` to the file in alm.yaml, "
                f"and list it again with `rows: {row + 1}..` for the accounts below."
            )
            if self.tally.used > self.marks["above"][foreign][0, ROWS]:
                remedy = (
                    "Rows below it read as this table's accounts. If it is a heading, put its words in one cell. "
                    f"If not, list the file once for each table, {self.sifter.rows_either_side(row)}."
                )
            faults.add(Fault(self.file, "another table may start here", remedy, row, value=self._label(row)))

    def _without_id(self, faults: Faults) -> Iterator[Doubt]:
        at = np.flatnonzero(self._nameless & self._kept)
        rows = self.marks["row"][at].tolist()
        # A row with a head of its own is as good as an account, and one with no label could not be named in a flag.
        refused = [row for row, full in zip(rows, self.marks["full"][at], strict=True) if full or not self._label(row)]
        if refused and self.sifter.sieve.has_ids:
            refuse_each(faults, np.array(refused), lambda row: self.sifter.no_id(row, self._label(row)))
        elif rows:
            layout, amount = self.sifter.parser.layout, in_rupees(rupees(arrays.total(self.marks["paise"][at])))
            message = (
                f"{self.file} has {counted(len(at), 'row')} with no id that no total explains, left out with {amount}: "
                f"{self._sample(at)}. {NO_ID_REMEDY}"
            )
            if self.sifter.sieve.has_ids:
                heading = layout.heading_at(layout.positions["id"])
                message += f" Only if no row without an id is an account, add `not_blank: [{heading}]`."
            yield self._sample(at).doubt("rows_without_id", message, grave=True)

    def _differences(self) -> Iterator[Doubt]:
        if not len(at := np.flatnonzero(self._differing)):
            return
        named = zip(self._sample(at, money=False).accounts, at.tolist(), strict=False)
        accounts = [one.model_copy(update={"note": f"row {one.row} {self._difference(place)}"}) for one, place in named]
        more = f" {counted(len(at) - 3, 'more total')} also differ." if len(at) > 3 else ""
        message = (
            f"In {self.file}, {'; '.join(one.note or '' for one in accounts[:3])}.{more} Rows may be missing, or "
            "counted twice. Totals were not counted as rows: if one is an account, give it an id or another name."
        )
        yield Doubt("printed_totals", message, len(at), accounts, grave=True)

    def _difference(self, at: int) -> str:
        figure, found = int(self.marks["figure"][at]), self.proof.nearest(at)
        if self._counts[at]:
            return f"prints {figure}, but the rows number {found}"
        return f"prints {self._shown(figure)}, but the rows add up to {self._shown(found)}"

    def _likely(self) -> Iterator[Doubt]:
        at = np.flatnonzero(self.proof.among(Fate.LIKELY) & self._kept)
        # An account would have a name, at the least.
        if not len(at := at[[bool(self._label(row)) for row in self.marks["row"][at].tolist()]]):
            return
        message = (
            f"In {self.file}, nothing but its amount shows each of these to be a total of the rows beside it, and it "
            f"was left out: {self._sample(at)}. "
            "If it is a total, label it Total; if an account, give it a number as id."
        )
        # Where totals cover the whole table, these are of a piece with it, unless they are round enough for chance.
        is_round = any(len(str(abs(figure)).rstrip("0")) < 4 for figure in self.marks["figure"][at].tolist())
        yield self._sample(at).doubt("unlabelled_totals", message, grave=is_round or not self.proof.adds_up())

    def _unlike(self) -> Iterator[Doubt]:
        """Rows that were counted for want of proof, though they have the form of the table's totals."""
        is_open = (self.marks["role"] == Role.OPEN) & ~self.marks["full"]
        has_kin = (is_open & self.proof.among(Fate.TOTAL, Fate.LIKELY)).any()
        counted_in = is_open & self.proof.among(Fate.UNPROVEN) & self._kept & (not self.proof.adds_up(2))
        if len(at := np.flatnonzero(counted_in & (self.marks["sparse"] | self.proof.withdrawn | has_kin))):
            message = (
                f"In {self.file}, each of these looks like a total but is not shown to be one, and was "
                f"counted as an account: {self._sample(at)}. "
                "If it is an account, give it a number as id. If it is a total, label it Total."
            )
            yield self._sample(at).doubt("unlabelled_totals", message, grave=True)

    def _beyond(self) -> Iterator[Doubt]:
        listed = self.tally.listed.get(LineKind.BEYOND.value, [])
        if len(listed) == MOST_LISTED or any(map(_may_be_an_account, listed)):
            found = Sample.of(self.file, listed, self.tally.left_out[LineKind.BEYOND.value][0])
            end = self.proof.end or listed[0].row - 1
            message = (
                f"{self.file} has {counted(found.rows, 'row')} below its grand total, left out: {found}. "
                "If any is an account, list the file again in alm.yaml with the `rows` below the total. "
                f"Then, or if none is, give this entry `{self.sifter.rows_to(end)}`."
            )
            yield found.doubt("other_tables", message, grave=True)

    def _lookalikes(self, faults: Faults) -> Iterator[Doubt]:
        parser = self.sifter.parser
        breaks = self.marks["row"][~(self.proof.among(Fate.UNPROVEN) & (self.marks["role"] == Role.OPEN))]
        found = self.tally.opening.lookalikes(breaks, self.sifter.digits(self.tally.outline))
        # A total from the top that agrees has counted these rows as accounts too.
        first, last = self.proof.edges[self.proof.spans, FIRM].T
        ends = self.proof.spans[self.proof.among(Fate.TOTAL) & (first == 0) & (last > 2), 1]
        found = [one for one in found if 2 * np.searchsorted(self.marks["row"], one.row) >= ends.max(initial=0)]
        sure = [one for one in found if one.sure]
        if sure and not self.sifter.sieve.has_ids and not parser.source.rows_without_id:
            problem = "this row seems to add up other rows, and no id tells a total from an account"
            remedy = "If it is a total, label it Total. If not, add "
            remedy += "`rows_without_id: accounts` to the file in alm.yaml."
            faults.add(*(Fault(self.file, problem, remedy, one.row, value=self._shown(one.figure)) for one in sure))
        elif found:
            sample = Sample.of(self.file, [Listed(one.row) for one in found])
            rows = first_few([f"row {one.row} ({self._shown(one.figure)})" for one in found[:NAMED]], len(found))
            message = (
                f"In {self.file}, each of these seems to add up other rows, and was counted as an account: "
                f"{rows}. If it is a total, label it Total."
            )
            yield sample.doubt("printed_totals", message, grave=bool(sure) or not found[0].coded)
