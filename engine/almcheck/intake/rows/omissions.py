"""Accounts for the rows that were tested as totals, once the whole file has been read.

`totals` has given each such row a status. This module counts the row as left out, with its reason, and raises a doubt
or a fault where money may have been lost or counted twice. `intake.summary` calls it.
"""

import re
from collections.abc import Iterator
from decimal import Decimal

import numpy as np

from almcheck.intake import arrays
from almcheck.intake.arrays import Indices, Mask
from almcheck.intake.cells.problems import refuse_each
from almcheck.intake.doubts import NAMED, Doubt, Listed, Sample, first_few
from almcheck.intake.rows import remedies
from almcheck.intake.rows.line_kinds import LineKind
from almcheck.intake.rows.lookalikes import Lookalike
from almcheck.intake.rows.other_totals import of_other_columns, of_some_sections
from almcheck.intake.rows.outline import COUNT_ALL, COUNT_NOT_NIL, NO_FILTER, Role
from almcheck.intake.rows.selection import RowSelector
from almcheck.intake.rows.tally import MOST_LISTED, RowCount
from almcheck.intake.rows.totals import Proof, TotalStatus, boundary_above
from almcheck.model.messages import Message, WithPageWording, file_setting, joined, sentences
from almcheck.model.refusal import Fault, Faults
from almcheck.model.results.base import rupees
from almcheck.model.wording import counted, in_rupees

_COMPARATIVE = re.compile(r"\W*(?:previous|last) (?:year|quarter|month)\b", re.I)
_MOST_DIFFERENCES_TOLD = 3
# A figure with fewer significant digits than this may well equal its neighbours by chance.
_DIGITS_BEYOND_CHANCE = 4


class Omissions:
    """Each mask here has an element for each of the proof's special rows, and a `place` is a place among those."""

    def __init__(self, selector: RowSelector, tally: RowCount, proof: Proof) -> None:
        self._selector = selector
        self._parser = selector.parser
        self._file = selector.parser.file
        self._tally = tally
        self._proof = proof
        self._specials = proof.specials

        roles = self._specials["role"]
        is_unproven = proof.has_status(TotalStatus.UNPROVEN)
        self._is_labelled_total = roles == Role.LABELLED_TOTAL
        self._is_row_count = roles == Role.ROW_COUNT
        self._is_right_otherwise = self._right_in_another_way(is_unproven & self._is_labelled_total)
        self._differs = is_unproven & (self._is_labelled_total | self._is_row_count) & ~self._is_right_otherwise
        self._is_without_id = is_unproven & (roles == Role.WITHOUT_ID)
        self._was_counted = is_unproven & (roles == Role.POSSIBLE_TOTAL)
        self._passes_filters = self._specials["filter"] == NO_FILTER

    def _right_in_another_way(self, totals: Mask) -> Mask:
        is_right = np.zeros_like(totals)
        if self._tally.bad:
            return is_right
        places = np.flatnonzero(totals)
        is_right[places] = of_other_columns(self._selector, self._proof, places)
        for place in places[:MOST_LISTED].tolist():
            is_right[place] |= of_some_sections(self._proof, place, self._label(int(self._specials["row"][place])))
        return is_right

    def add_to_tally(self) -> None:
        """Counts the rows whose reason for being left out could not be known until the end."""
        has_status = self._proof.has_status
        is_labelled = self._is_labelled_total
        by_kind = {
            LineKind.TOTAL: (has_status(TotalStatus.PROVEN) & is_labelled) | self._is_right_otherwise,
            LineKind.DIFFERING_TOTAL: self._differs & is_labelled,
            LineKind.UNLABELLED_TOTAL: self._proof.taken_as_totals & ~is_labelled & ~self._is_row_count,
            LineKind.SUMMARY: has_status(TotalStatus.SUMMARY),
            LineKind.NIL: has_status(TotalStatus.NIL),
            LineKind.BELOW_GRAND_TOTAL: has_status(TotalStatus.BELOW_GRAND_TOTAL),
            LineKind.WITHOUT_ID: self._is_without_id & self._passes_filters,
        }
        self._leave_out(LineKind.ROW_COUNT.value, self._is_row_count, with_amounts=False)
        for kind, rows in by_kind.items():
            self._leave_out(kind.value, rows)
        for test, reason in enumerate(self._selector.filters.reasons):
            self._leave_out(reason, self._is_without_id & (self._specials["filter"] == test))

    def _leave_out(self, reason: str, rows: Mask, *, with_amounts: bool = True) -> None:
        places = np.flatnonzero(rows)
        amount = arrays.total(self._specials["paise"][places]) if with_amounts else None
        self._tally.leave_out(
            reason, len(places), amount, self._listed(places[:MOST_LISTED], with_amounts=with_amounts)
        )

    def readings(self) -> Iterator[str]:
        """For the report's account of how the file was read."""
        agreeing = int(np.count_nonzero(self._proof.taken_as_totals))
        printed = agreeing + int(np.count_nonzero(self._differs))
        if printed:
            yield Message(
                "Printed totals that agree with the rows: {agreeing} of {printed}.",
                agreeing=f"{agreeing:,}",
                printed=f"{printed:,}",
            )

    def doubts(self, faults: Faults) -> Iterator[Doubt]:
        """What is too unsafe to be left as a doubt goes to `faults`."""
        if self._tally.bad:
            # The file is refused already, and its totals cannot be expected to agree.
            self._point_to_another_table(faults)
            return
        yield from self._rows_without_id(faults)
        yield from self._differing_totals()
        yield from self._likely_totals_left_out()
        yield from self._possible_totals_counted()
        yield from self._rows_below_grand_total()
        yield from self._lookalikes_counted(faults)

    def _label(self, row: int) -> str:
        return self._tally.outline.labels.get(row, "")

    def _listed(self, places: Indices, *, with_amounts: bool = True) -> list[Listed]:
        rows = self._specials[["row", "paise"]][places].tolist()
        return [Listed(row, self._label(row), paise if with_amounts else None) for row, paise in rows]

    def _sample(self, places: Indices, *, with_amounts: bool = True) -> Sample:
        return Sample.of(self._file, self._listed(places[:NAMED], with_amounts=with_amounts), len(places))

    def _as_printed(self, paise: int) -> str:
        """An amount in the file's own unit, with two decimals or as many more as it has."""
        amount = Decimal(paise) / self._selector.paise_per_unit
        decimals = max(2, -int(amount.normalize().as_tuple().exponent))
        return f"{amount:.{decimals}f}"

    def _point_to_another_table(self, faults: Faults) -> None:
        """Where the faults may be those of a second table, says how to stop before it."""
        has_accounts_above = self._specials["sums_above"][:, COUNT_NOT_NIL] > 0
        headers = self._specials[(self._specials["role"] == Role.OTHER_TABLE) & has_accounts_above]
        if not len(headers):
            return
        row = int(headers[0]["row"])
        above = remedies.rows_up_to(self._parser, row - 1)
        if self._tally.used > headers[0]["sums_above"][COUNT_ALL]:
            in_a_file = Message(
                "Rows below it read as this table's accounts. If it is a heading, put its words in one cell. "
                "If not, list the file once for each table, the first with {above} and the next with {below}.",
                above=above,
                below=remedies.rows_after(self._parser, row),
            )
            on_page = Message(
                "Rows below it read as this table's accounts. If it is a heading, put its words in one cell. "
                "If not, give this row under “A second table starts at row”, in step 2."
            )
        else:
            in_a_file = Message(
                "If so, add {above} to the file in alm.yaml, and list it again with {below} for the accounts below.",
                above=above,
                below=remedies.rows_setting(row + 1),
            )
            on_page = Message("If so, give this row under “A second table starts at row”, in step 2.")
        advice = WithPageWording(in_a_file, on_page=on_page)
        faults.add(Fault(self._file, Message("another table may start here"), advice, row, value=self._label(row)))

    def _rows_without_id(self, faults: Faults) -> Iterator[Doubt]:
        places = np.flatnonzero(self._is_without_id & self._passes_filters)
        if not len(places):
            return
        has_ids = self._selector.classifier.has_ids
        # A row with a head of its own is as good as an account, and one with no label could not be named in a doubt.
        rows = self._specials[["row", "filled_in"]][places].tolist()
        refused = [row for row, is_filled_in in rows if is_filled_in or not self._label(row)]
        if refused and has_ids:
            refuse_each(faults, np.array(refused), lambda row: remedies.missing_id(self._parser, row, self._label(row)))
            return

        sample = self._sample(places)
        problem = Message(
            "{file} has {rows} with no id that no total explains, left out with {amount}: {named}.",
            file=self._file,
            rows=counted(len(places), "row"),
            amount=in_rupees(rupees(arrays.total(self._specials["paise"][places]))),
            named=sample.named,
        )
        other_remedy = None
        if has_ids:
            layout = self._parser.layout
            setting = file_setting("not_blank", f"`not_blank: [{layout.heading_at(layout.positions['id'])}]`")
            other_remedy = WithPageWording(
                Message("Only if no row without an id is an account, add {setting}.", setting=setting),
                on_page=Message("Only if no row without an id is an account, choose {setting}.", setting=setting),
                in_print=Message("Such rows may be left out only if none is an account."),
            )
        yield sample.doubt("rows_without_id", sentences(problem, remedies.GIVE_AN_ID, other_remedy), grave=True)

    def _differing_totals(self) -> Iterator[Doubt]:
        places = np.flatnonzero(self._differs)
        if not len(places):
            return
        differences = [self._difference(place) for place in places[:NAMED].tolist()]
        accounts = [
            account.model_copy(update={"note": difference})
            for account, difference in zip(self._sample(places, with_amounts=False).accounts, differences, strict=True)
        ]
        told = joined(differences[:_MOST_DIFFERENCES_TOLD], "; ")
        untold = len(places) - _MOST_DIFFERENCES_TOLD
        message = sentences(
            Message("In {file}, {differences}.", file=self._file, differences=told),
            Message("{totals} also differ.", totals=counted(untold, "more total")) if untold > 0 else None,
            Message(
                "Rows may be missing, or counted twice. "
                "Totals were not counted as rows: if one is an account, give it an id or another name."
            ),
        )
        yield Doubt("printed_totals", message, len(places), accounts, grave=True)

    def _difference(self, place: int) -> Message:
        row = int(self._specials["row"][place])
        printed = int(self._specials["figure"][place])
        found = self._proof.nearest_sum(place)
        if self._is_row_count[place]:
            return Message(
                "row {row} prints {printed}, but the rows number {found}", row=row, printed=printed, found=found
            )
        return Message(
            "row {row} prints {printed}, but the rows add up to {found}",
            row=row,
            printed=self._as_printed(printed),
            found=self._as_printed(found),
        )

    def _likely_totals_left_out(self) -> Iterator[Doubt]:
        places = np.flatnonzero(self._proof.has_status(TotalStatus.LIKELY) & self._passes_filters)
        # A row with no words at all is not in doubt, since an account would have a name at the least.
        has_label = [bool(self._label(row)) for row in self._specials["row"][places].tolist()]
        places = places[has_label]
        if not len(places):
            return
        sample = self._sample(places)
        message = Message(
            "In {file}, nothing but its amount shows each of these to be a total of the rows beside it, and it was "
            "left out: {named}. If it is a total, label it Total; if an account, give it a number as id.",
            file=self._file,
            named=sample.named,
        )
        # Where totals cover the whole table, these fit its pattern, unless they are round enough to match by chance.
        is_round = any(map(_is_round, self._specials["figure"][places].tolist()))
        yield sample.doubt("unlabelled_totals", message, grave=is_round or not self._proof.covers_every_account())

    def _possible_totals_counted(self) -> Iterator[Doubt]:
        """Rows that look like totals, and were counted as accounts for want of proof."""
        if self._proof.covers_every_account(fewest_rows=2):
            # The totals agree with these rows counted, so they are accounts.
            return
        is_unlike_accounts = (self._specials["role"] == Role.POSSIBLE_TOTAL) & ~self._specials["filled_in"]
        is_doubtful = is_unlike_accounts & self._was_counted & self._passes_filters
        # If no row of the kind proved to be a total, each needs some further sign against it.
        if not (is_unlike_accounts & self._proof.taken_as_totals).any():
            is_doubtful &= self._specials["sparse"] | self._proof.weak_matches
        if is_doubtful.any():
            sample = self._sample(np.flatnonzero(is_doubtful))
            message = Message(
                "In {file}, each of these looks like a total but is not shown to be one, and was counted as an "
                "account: {named}. If it is an account, give it a number as id. If it is a total, label it Total.",
                file=self._file,
                named=sample.named,
            )
            yield sample.doubt("unlabelled_totals", message, grave=True)

    def _rows_below_grand_total(self) -> Iterator[Doubt]:
        reason = LineKind.BELOW_GRAND_TOTAL.value
        listed = self._tally.listed.get(reason, [])
        if len(listed) < MOST_LISTED and not any(map(_may_be_an_account, listed)):
            return
        rows, _ = self._tally.left_out[reason]
        sample = Sample.of(self._file, listed, rows)
        finding = Message(
            "{file} has {rows} below its grand total, left out: {named}.",
            file=self._file,
            rows=counted(sample.rows, "row"),
            named=sample.named,
        )
        setting = remedies.rows_up_to(self._parser, self._proof.last_row or listed[0].row - 1)
        in_a_file = Message(
            "If any is an account, list the file again in alm.yaml with the `rows` below the total. "
            "Then, or if none is, give this entry {setting}.",
            setting=setting,
        )
        on_page = Message(
            "If any is an account, give the row of their headings under “A second table starts at row”, in step 2. "
            "If they have no headings, give their first row and untick “That row holds its headings”. "
            "If none is an account, enter {setting}.",
            setting=setting,
        )
        advice = WithPageWording(in_a_file, on_page=on_page, in_print=remedies.ACCOUNTS_MUST_BE_READ)
        yield sample.doubt("other_tables", sentences(finding, advice), grave=True)

    def _lookalikes_counted(self, faults: Faults) -> Iterator[Doubt]:
        found = self._lookalikes()
        sure = [lookalike for lookalike in found if lookalike.sure]
        if sure and not self._selector.classifier.has_ids and not self._parser.source.rows_without_id:
            problem = Message("this row seems to add up other rows, and no id tells a total from an account")
            otherwise = WithPageWording(
                Message("If not, add {setting} to the file in alm.yaml.", setting=remedies.ROWS_WITHOUT_ID),
                on_page=Message("If not, choose {setting}.", setting=remedies.ROWS_WITHOUT_ID),
            )
            remedy = sentences(remedies.LABEL_IT_TOTAL, otherwise)
            for lookalike in sure:
                faults.add(Fault(self._file, problem, remedy, lookalike.row, value=self._as_printed(lookalike.figure)))
        elif found:
            named = [
                Message("row {row} ({amount})", row=lookalike.row, amount=self._as_printed(lookalike.figure))
                for lookalike in found[:NAMED]
            ]
            problem = Message(
                "In {file}, each of these seems to add up other rows, and was counted as an account: {named}.",
                file=self._file,
                named=first_few(named, len(found)),
            )
            sample = Sample.of(self._file, [Listed(lookalike.row) for lookalike in found])
            grave = bool(sure) or not found[0].has_account_number
            yield sample.doubt("printed_totals", sentences(problem, remedies.LABEL_IT_TOTAL), grave=grave)

    def _lookalikes(self) -> list[Lookalike]:
        """Those within a proven total from the top of the table are cleared, since it has counted them as accounts."""
        proof = self._proof
        special_rows = self._specials["row"]
        precision = self._selector.precision(self._tally.outline)
        found = self._tally.table_ends.lookalikes(special_rows[~self._was_counted], precision)

        accounts_before, accounts_to_end = proof.sums[proof.spans, COUNT_NOT_NIL].T
        is_from_the_top = proof.has_status(TotalStatus.PROVEN) & (accounts_before == 0) & (accounts_to_end > 2)
        cleared_up_to = proof.spans[is_from_the_top, 1].max(initial=0)
        return [
            lookalike
            for lookalike in found
            if boundary_above(int(np.searchsorted(special_rows, lookalike.row))) > cleared_up_to
        ]


def _is_round(figure: int) -> bool:
    return len(str(abs(figure)).rstrip("0")) < _DIGITS_BEYOND_CHANCE


def _may_be_an_account(row: Listed) -> bool:
    """Below a grand total, a signature is no account, and nor is the total of an earlier date."""
    has_figure = row.paise is not None or any(map(str.isdigit, row.label))
    return has_figure and not _COMPARATIVE.match(row.label)
