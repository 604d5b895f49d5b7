"""The origins of a worksheet's figures. A line of rows leads to its accounts, and a formula to the figures in it."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal

from almcheck.measures.stock_phrases import FROM_SETTINGS, MEASURED
from almcheck.model.formula import added, names, parsed
from almcheck.model.messages import Message
from almcheck.model.results import Results
from almcheck.model.results.worksheets import Range, Worksheet, WorksheetLine
from almcheck.model.wording import exact_rupees, listed, per_cent, titled
from almcheck.report.labels import qualified, translatable
from almcheck.report.origins import FIGURE_KIND, Figure, Held, InStatement, OnLine, Origin, given, same_as
from almcheck.report.tracing import rates
from almcheck.report.tracing.formulas import TIGHTEST, in_letters, letter
from almcheck.report.tracing.rewording import with_blank_changed
from almcheck.report.tracing.unlisted import Rest, unlisted

_ALL_OF_THEM = Message("It is the sum of the figures below.")


class WorksheetOrigins:
    def __init__(self, results: Results, sheet: Worksheet) -> None:
        self._results = results
        self._sheet = sheet
        self._lines = {line.id: line for line in sheet.lines}
        self._inputs = {line.id: line for line in sheet.inputs}

    def address(self, line: WorksheetLine, *within: str | int) -> str:
        return ".".join(map(str, [self._sheet.id, line.id, *within]))

    def figure(self, line: WorksheetLine) -> Origin:
        """Of a line's own figure, which is after any factor."""
        if line is self._inputs.get(line.id):
            return self._input(line)
        origin = self._worked_out(line)
        if line.factor_pct is not None and line.unweighted:
            counts = Message("It counts at {factor} of its amount.", factor=per_cent(line.factor_pct))
            if isinstance(origin.accounts, OnLine):
                origin = replace(origin, says=[*origin.says, counts], accounts=replace(origin.accounts, weighted=True))
            else:
                origin = Origin([counts], [self.address(line, "unweighted")])
        says = self._introduced(line, origin)
        return replace(origin, says=says, address=self.address(line), title=line.label, in_full=_in_full(line, line))

    def unweighted(self, line: WorksheetLine) -> Origin:
        origin = self._worked_out(line, before_factors=line.factor_pct is None)
        title = qualified(line.label, Message("before any factor"))
        origin = replace(origin, says=self._introduced(line, origin), in_full=_in_full(line, line.unweighted or line))
        return replace(origin, address=self.address(line, "unweighted"), title=title)

    def factor(self, line: WorksheetLine) -> Origin:
        origin = given(Message("The rulebook lays this factor down."), _source(line))
        title = qualified(line.label, Message("Counts at"))
        return replace(origin, address=self.address(line, "factor_pct"), title=title)

    def count(self, line: WorksheetLine) -> Origin:
        title = qualified(line.label, Message("How many"))
        return Origin(breakdown=list(self._parts(line)), address=self.address(line, "count"), title=title)

    def part(self, line: WorksheetLine, index: int) -> Origin:
        accounts = OnLine(self._sheet.id, line.id, part=index)
        part = line.parts[index]
        return Origin(
            accounts=accounts,
            address=self.address(line, "part", index + 1),
            title=titled(translatable(line.label), part.label),
            short_title=part.label,
            in_full=_in_full(line, part),
        )

    def rest(self, line: WorksheetLine, rest: Rest) -> Origin:
        return Origin(
            accounts=OnLine(self._sheet.id, line.id, unlisted=True),
            address=self.address(line, "part", len(line.parts) + 1),
            title=titled(translatable(line.label), Message("the rest")),
            short_title=rest.label,
            in_full=_in_full(line, rest.amount),
        )

    def period(self, line: WorksheetLine, index: int) -> Origin:
        title = qualified(line.label, self._sheet.periods[index])
        origin = self._in_period(line, index)
        in_full = _in_full(line, line.by_period[index])
        return replace(origin, address=self.address(line, "period", index + 1), title=title, in_full=in_full)

    def _in_period(self, line: WorksheetLine, index: int) -> Origin:
        if line.formula is None:
            return Origin(accounts=OnLine(self._sheet.id, line.id, period=index))
        if not line.cumulative:
            return self._formula(line.formula, index)
        parts = [part for earlier in range(index + 1) for part in self._formula(line.formula, earlier).parts]
        return Origin([Message("It is worked out from this period and those before it.")], parts)

    def _introduced(self, line: WorksheetLine, origin: Origin) -> list[str]:
        said = [translatable(line.says)] if line.says else []
        depends = [Message("Depends on {missing}.", missing=listed(line.missing))] if line.missing else []
        return [*said, *origin.says, *depends, _source(line)]

    def _worked_out(self, line: WorksheetLine, *, before_factors: bool = False) -> Origin:
        if line.as_stated:
            return given(rates.ENTERED)
        if line.formula:
            return self._formula(line.formula, before_factors=before_factors)
        if not line.selects:
            return Origin(largest=line.accounts)
        says, adjusting = self._selection(line.selects)
        return Origin(
            [says],
            adjusting,
            is_lettered=True,
            breakdown=list(self._parts(line)),
            accounts=OnLine(self._sheet.id, line.id),
            largest=line.accounts,
        )

    def _parts(self, line: WorksheetLine) -> Iterator[str]:
        """Those that are not listed stand together as the last."""
        parts = len(line.parts) + bool(unlisted(line))
        return (self.address(line, "part", number) for number in range(1, parts + 1))

    def _selection(self, selects: str) -> tuple[str, list[Figure | str]]:
        """The sentence with its formulas put in letters, and the figures that those stand for."""
        letters: dict[str, str] = {}

        def lettered(formula: str) -> str:
            for name in names(parsed(formula)):
                letters.setdefault(name, letter(len(letters)))
            return in_letters(parsed(formula), letters, around=TIGHTEST)

        says = with_blank_changed(translatable(selects), "formula", lettered)
        return says, [self._named(name) for name in letters]

    def _formula(self, formula: str, period: int | None = None, *, before_factors: bool = False) -> Origin:
        term = parsed(formula)
        used = list(dict.fromkeys(names(term)))
        if not used:
            return given(Message("The rulebook lays this figure down."))
        parts = [self._named(name, period, before_factors=before_factors) for name in used]
        if isinstance(term, str):
            return Origin([Message("It is the figure below.")], parts)
        if added(term) == used:
            return Origin([_ALL_OF_THEM], parts)
        written = in_letters(term, {name: letter(index) for index, name in enumerate(used)})
        return Origin([Message("It is {formula}.", formula=written)], parts, is_lettered=True)

    def _named(self, name: str, period: int | None = None, *, before_factors: bool = False) -> Figure | str:
        """The figure that a name in a formula stands for. It may be an aspect of a line, as in deposits.count."""
        line_id, _, aspect = name.partition(".")
        line = self._lines.get(line_id)
        if not line:
            return self._input_figure(name)
        if aspect in ("count", "factor_pct"):
            return self.address(line, aspect)
        if period is not None and line.by_period:
            return self.address(line, "period", period + 1)
        return (
            self.address(line, "unweighted") if (aspect or before_factors) and line.unweighted else self.address(line)
        )

    def _input_figure(self, name: str) -> Figure:
        line = self._inputs.get(name)
        if not line:
            return Figure(Message("A figure that these results do not hold"), None, "money", given(rates.ENTERED))
        return Figure(line.label, line.value, FIGURE_KIND[line.kind], self._input(line))

    def _input(self, line: WorksheetLine) -> Origin:
        origin = self._measure(line) if line.citation == MEASURED else _entered(line)
        return replace(origin, address=f"{self._sheet.id}.input.{line.id}", title=line.label)

    def _measure(self, line: WorksheetLine) -> Origin:
        """A figure that the engine measures, and that a formula names."""
        family, _, name = line.id.partition(".")
        if not self._results.balance_sheet:
            return Origin([Message("No account can be listed for it in this run.")])
        if family == "duration_gap":
            return same_as(line.id)
        if family == "earnings_at_risk":
            return rates.earnings_change(self._results, 100, None).origin
        if family == "irrbb":
            return self._loss_under_shock(line)
        if name == "assets":
            return Origin(accounts=Held(side="asset"))
        if name == "earning_assets":
            return Origin(accounts=InStatement(rates.sensitive(self._results, "assets"), only="earning"))
        says = Message("It is the collateral given in repos, less the securities that are marked as encumbered.")
        return Origin([says], accounts=Held(side="asset", pledged=True))

    def _loss_under_shock(self, line: WorksheetLine) -> Origin:
        sheets = self._results.worksheets
        of_currencies = [
            f"{sheet.id}.input.{line.id}"
            for sheet in sheets.values()
            if sheet.id.startswith(f"{self._sheet.id}_") and any(other.id == line.id for other in sheet.inputs)
        ]
        if of_currencies:
            return Origin([Message("It is worked out for each currency by itself.")], of_currencies)
        flows = sheets.get(self._results.irrbb.worksheet or "") if self._results.irrbb else None
        says = Message("It is worked out from these flows, at the rates before the shock and after it.")
        of_rows = [flow for flow in flows.lines if flow.selects and flow.value != 0] if flows else []
        return Origin([says], [f"{flows.id}.{flow.id}" for flow in of_rows] if flows else [])


def _in_full(line: WorksheetLine, figure: Range) -> str | None:
    """A range of money, with its ends in rupees. None for any other figure, which its cell gives well enough."""
    if line.kind != "money" or figure.value is not None:
        return None
    low, high = (None if end is None else exact_rupees(Decimal(end)) for end in (figure.low, figure.high))
    if low and high:
        return Message("{low} to {high}", low=low, high=high)
    if low:
        return Message("At least {figure}", figure=low)
    return Message("At most {figure}", figure=high) if high else None


def _entered(line: WorksheetLine) -> Origin:
    if line.value is None:
        return given(Message("The lender has not entered this figure."))
    # An input that takes its default says so in its citation.
    return given(rates.ENTERED if line.citation == FROM_SETTINGS else Message("{clause}.", clause=line.citation))


def _source(line: WorksheetLine) -> Message:
    return Message("Source: {citation}", citation=line.citation)
