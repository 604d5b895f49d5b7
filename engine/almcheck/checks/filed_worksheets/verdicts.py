"""The verdict on whether a filed worksheet agrees with the positions. `review` and `maturity_review` call it."""

from collections.abc import Collection, Sequence
from decimal import Decimal

from almcheck.checks.filed.verdicts import STEPS_SHOWN, reconciliation_question
from almcheck.intake.filed.phrases import NAMED_IN_A_SENTENCE
from almcheck.model.messages import Message, sentences
from almcheck.model.results.base import Check
from almcheck.model.results.filed import FiledFigure, FiledLine, FiledWorksheet
from almcheck.model.results.worksheets import Number, Range
from almcheck.model.wording import counted, in_rupees, listed, per_cent


def comparison_check(record: FiledWorksheet, unmatched: Sequence[str], period_headings: Collection[str] = ()) -> Check:
    """`unmatched` names the rows that were not understood. A difference only under `period_headings` is a flag."""
    question = reconciliation_question(record)
    figures = [figure for line in record.lines for figure in line.figures]
    if any(figure.agrees == "no" for figure in figures):
        return _disagreement(record, len(figures), period_headings)
    if ranges := [figure.recomputed for figure in figures if figure.agrees == "not_known" and figure.recomputed]:
        missing = list(dict.fromkeys(name for recomputed in ranges for name in recomputed.missing))
        message = Message(
            "Nothing in {file} is at odds with the positions, but {figures} cannot be confirmed without {missing}.",
            file=record.file,
            figures=counted(len(ranges), "figure"),
            missing=listed(missing),
        )
        return question.unanswered(missing, message=message)
    if unmatched:
        message = Message(
            "Nothing in {file} is at odds with the positions, but {rows} could not be placed.",
            file=record.file,
            rows=listed(unmatched[:NAMED_IN_A_SENTENCE]),
        )
        return question.unanswered([f"filed.{record.statement}.values"], message=message)
    message = Message(
        "{file} agrees with the positions, allowing for rounding: {figures}.",
        file=record.file,
        figures=counted(len(figures), "figure"),
    )
    return question.answer("pass", message)


def _disagreement(record: FiledWorksheet, compared: int, period_headings: Collection[str]) -> Check:
    """It quotes the first figure that differs, and the last ratio that does."""
    wrong = [(line, figure) for line in record.lines for figure in line.figures if figure.agrees == "no"]
    summary = Message(
        "{file} differs from the positions in {wrong} of its {figures}.",
        file=record.file,
        wrong=f"{len(wrong):,}",
        figures=counted(compared, "figure"),
    )
    steps = [_in_words(line, figure) for line, figure in wrong[:STEPS_SHOWN]]
    said = [summary, steps[0]]
    if ratios := [(line, figure) for line, figure in wrong[1:] if line.kind == "per_cent"]:
        said.append(_in_words(*ratios[-1]))
    excuses = []
    if record.averaged:
        excuses.append(Message("It gives averages over a period, and the book is of one day."))
    if all(figure.column in period_headings for _, figure in wrong):
        excuses.append(Message("They differ only in when amounts fall due."))
    question = reconciliation_question(record)
    return question.answer("flag" if excuses else "breach", sentences(*said, *excuses), working=steps)


def _in_words(line: FiledLine, figure: FiledFigure) -> Message:
    def written(value: Number) -> str:
        return in_rupees(Decimal(value)) if line.kind == "money" else per_cent(value)

    book = figure.recomputed or Range()
    if book.value is not None:
        recomputed = written(book.value)
    elif book.low is not None and figure.filed < book.low:
        recomputed = Message("at least {figure}", figure=written(book.low))
    else:
        recomputed = Message("at most {figure}", figure=written(book.high or 0))
    return Message(
        "Row {row}, “{label}”, prints {printed} under “{column}”, and they give {recomputed}.",
        row=line.row,
        label=line.label,
        printed=written(figure.filed),
        column=figure.column,
        recomputed=recomputed,
    )
