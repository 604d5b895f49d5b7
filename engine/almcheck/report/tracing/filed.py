"""The origins of the figures by which a filed statement is compared with the recomputed one."""

from collections.abc import Sequence
from dataclasses import replace

from almcheck.model.messages import Message
from almcheck.model.results.base import Account
from almcheck.model.results.filed import Comparison, Difference, FiledReturn, Reconciliation
from almcheck.model.wording import counted
from almcheck.report.labels import qualified
from almcheck.report.origins import AccountList, Figure, InStatement, OnDrawnForm, Origin, Shortfall, given

_DYNAMIC = "dynamic_liquidity"


def as_filed(filed: FiledReturn) -> Origin:
    return given(Message("It is read from the filed return, {file}.", file=filed.file))


class FiledOrigins:
    def __init__(self, filed: Reconciliation) -> None:
        self._filed = filed
        self._labels = {bucket.id: bucket.label for bucket in filed.buckets}

    def in_bucket(self, line: Comparison, bucket: str) -> Origin:
        """The filed figure, the recomputed one and their difference all lead here."""
        causes = [found for found in self._filed.differences if _is_of(found, line) and bucket in found.by_bucket]
        origin = self._compared(line, [bucket], causes)
        return replace(origin, address=self._address(line, bucket), title=qualified(line.label, self._labels[bucket]))

    def difference(self, number: int, difference: Difference) -> Origin:
        """`number` counts from 1."""
        address = f"filed.{self._filed.statement}.difference.{number}"
        line = next((line for line in self._filed.lines if _is_of(difference, line) and line.differing), None)
        origin = self._compared(line, list(difference.by_bucket), [difference]) if line else Origin([difference.says])
        if isinstance(origin.accounts, InStatement | OnDrawnForm):
            labels = {own: self._labels[bucket] for bucket in difference.by_bucket for own in self._covered(bucket)}
            shortfalls = [] if origin.suspects else self._shortfalls(difference)
            accounts = replace(origin.accounts, by_bucket=True)
            origin = replace(origin, accounts=accounts, bucket_labels=labels, shortfalls=shortfalls)
        return replace(origin, address=address, title=qualified(difference.label, Message("Difference")))

    def _shortfalls(self, difference: Difference) -> list[Shortfall]:
        return [
            Shortfall(self._labels[bucket], self._covered(bucket), -excess)
            for bucket, excess in difference.by_bucket.items()
            if excess < 0
        ]

    def _covered(self, bucket: str) -> Sequence[str]:
        """The statement's own buckets within one of the filed return's."""
        return self._filed.merged.get(bucket, [bucket])

    def _compared(self, line: Comparison, buckets: Sequence[str], causes: Sequence[Difference]) -> Origin:
        compared = [
            (self._labels[bucket], line.filed[bucket], line.recomputed[bucket], bucket in line.differing)
            for bucket in buckets
        ]
        suspects = [account for cause in causes for account in _suspects(cause)]
        says = [sentence for cause in causes for sentence in (cause.says, *_rules_suspected(cause))]
        says += [sentence for cause in causes for sentence in _others_that_fit(cause)]
        accounts = self._accounts(line, buckets)
        parts: list[Figure | str] = []
        if not accounts and any(line.recomputed[bucket] for bucket in buckets):
            parts = [f"{self._filed.statement}.{line.side}.{bucket}" for bucket in buckets]
        return Origin(says, parts, accounts=accounts, suspects=suspects, compared=compared, is_given=not accounts)

    def _accounts(self, line: Comparison, buckets: Sequence[str]) -> AccountList | None:
        """None if nothing was recomputed on the line, or if the results do not say what it holds."""
        is_total = any(line is total for total in self._filed.totals)
        covered = [covered for bucket in buckets for covered in self._covered(bucket)]
        if not (is_total or line.holds):
            return None
        if self._filed.statement == _DYNAMIC:
            return OnDrawnForm("dynamic_liquidity", line.side, covered, None if is_total else line.holds)
        cell = f"{self._filed.statement}.{line.side}.total"
        return InStatement(cell, buckets=covered, holds=None if is_total else line.holds)

    def _address(self, line: Comparison, bucket: str) -> str:
        lines = [*self._filed.totals, *self._filed.lines]
        number = next(number for number, other in enumerate(lines, 1) if other is line)
        return f"filed.{self._filed.statement}.line.{number}.{bucket}"


def _is_of(difference: Difference, line: Comparison) -> bool:
    return (difference.label, difference.side) == (line.label, line.side)


def _suspects(difference: Difference) -> list[Account]:
    return [
        candidate.account.model_copy(update={"note": _would_fit(candidate.if_it_were)})
        for candidate in difference.candidates
        if candidate.account
    ]


def _others_that_fit(difference: Difference) -> list[Message]:
    unnamed = difference.accounts_fitting - len(_suspects(difference))
    if unnamed <= 0:
        return []
    return [
        Message("Besides those named below, {accounts} would fit as well.", accounts=counted(unnamed, "more account"))
    ]


def _would_fit(condition: str) -> Message:
    return Message("It would give this difference if it were {condition}.", condition=condition)


def _rules_suspected(difference: Difference) -> list[Message]:
    return [
        Message("{candidate}, if {condition}.", candidate=candidate.name, condition=candidate.if_it_were)
        for candidate in difference.candidates
        if not candidate.account
    ]
