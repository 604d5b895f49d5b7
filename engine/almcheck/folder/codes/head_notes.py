"""What the page says beside a code: what its head lacks, what its due implies, and the ways to mend it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from almcheck.checks.ledger_contracts import CONTRACTS_FROM_LEDGER, rate_sensitive_heads, standing_for_contracts
from almcheck.folder.codes.coded_table import REPAYMENT, CodedTable, CodeRow
from almcheck.folder.codes.head_memory import USUAL_REPAYMENT, HeadMemory
from almcheck.folder.codes.ledger_survey import LedgerSurvey
from almcheck.folder.codes.trial_slotting import context_of, refused_codes, try_ledger
from almcheck.folder.labels import in_words
from almcheck.intake.ledger.trial_balance import Balance, Ledger
from almcheck.model.messages import Message, joined, sentences
from almcheck.model.refusal import Fault
from almcheck.model.wording import listed
from almcheck.setup.code_totals import SOME_IN_ONE_SUM, SOME_OTHERWISE

# `refused`: a run would be refused. `doubted`: it would go on, but no pass could be relied on.
# `contradicted`: the file says otherwise of some rows, so a run would raise a doubt.
# `unseen`: the user has yet to look at something that was done for them. `remark`: nothing has to be done.
Weight = Literal["refused", "doubted", "contradicted", "unseen", "remark"]


class Way(NamedTuple):
    """A link to the step at which something is mended. `by_code` shows `column` among this step's own columns."""

    label: Message
    step: Literal["files", "columns", "by_code"]
    column: str = ""


@dataclass(frozen=True)
class Note:
    says: str
    weight: Weight
    ways: Sequence[Way] = ()
    # The run's own fault, where the settings that its remedy names are further ways.
    fault: Fault | None = None


# By folded code.
Notes = dict[str, list[Note]]
ADD_THE_REGISTER = Way(Message("Add the register, in step 1"), "files")
CHOOSE_THE_COLUMNS = Way(Message("Choose its columns, in step 2"), "columns")
_BY_INSTALMENTS = ("emi", "equal_principal")


def notes_on_register(coded: CodedTable, memory: HeadMemory) -> Notes:
    refused = refused_codes(coded)
    notes: Notes = {}
    for row in coded.counted[1]:
        found = [*_on_what_is_written(coded, row), *_on_faults(coded, row, refused.get(row.key, ()))]
        found += _on_repayment(row)
        if row.head and memory.is_unseen(coded, row):
            says = Message(
                "Under its new head, it is taken to be repaid as “{repayment}”. Check that this is so.",
                repayment=in_words(row.words.get(REPAYMENT) or USUAL_REPAYMENT),
            )
            found.append(Note(says, "unseen"))
        if found:
            notes[row.key] = found
    return notes


def _on_what_is_written(coded: CodedTable, row: CodeRow) -> Iterator[Note]:
    if coded.file and coded.is_editable and not row.code.code:
        says = Message("These rows have no code, so they cannot be given a head. Fill it in, or leave them out.")
        yield Note(says, "refused", [CHOOSE_THE_COLUMNS])
    for column, text in row.unknown.items():
        says = Message(
            "“{text}” is none of the choices for “{column}”. Choose one.", text=text, column=in_words(column)
        )
        yield Note(says, "refused", [] if column in coded.settable else [CHOOSE_THE_COLUMNS])


def _on_repayment(row: CodeRow) -> Iterator[Note]:
    """A run takes a row that is paid in one sum for a bullet if it has a frequency of interest. Otherwise it doubts."""
    repayment = row.words.get(REPAYMENT, "")
    has = row.code.has
    if repayment not in _BY_INSTALMENTS or SOME_IN_ONE_SUM not in has or "interest_frequency" in has:
        return
    if SOME_OTHERWISE in has:
        says = Message(
            "The file says that some of these rows are paid in one sum, so “{repayment}” does not suit them all. "
            "In step 2, read each row's repayment from a column, such as that of the frequency.",
            repayment=in_words(repayment),
        )
        yield Note(says, "contradicted", [CHOOSE_THE_COLUMNS])
    else:
        says = Message(
            "The file says that these rows are paid in one sum, so “{repayment}” does not suit them. Choose another.",
            repayment=in_words(repayment),
        )
        yield Note(says, "contradicted", [_by_code(REPAYMENT)])


def _on_faults(coded: CodedTable, row: CodeRow, faults: Iterable[Fault]) -> Iterator[Note]:
    """One note for each column."""
    by_column: dict[str, Fault] = {}
    for fault in faults:
        by_column.setdefault(fault.column or "head", fault)
    says: str
    for column, fault in by_column.items():
        values = {"head": coded.head_labels[row.head], "column": in_words(column)}
        ways = [_by_code(column)] if column in coded.settable else []
        if column == "head":
            says = Message(
                "The rulebook has no place for some of these rows under “{head}”. Choose another head.",
                head=values["head"],
            )
        elif fault.value is not None:
            # The cell may be right and something else at fault, such as a schedule. Only the fault can tell.
            problem = Message(
                "Row {row}, “{column}”, “{value}”: {problem}.",
                row=fault.row,
                column=values["column"],
                value=fault.value,
                problem=fault.problem,
            )
            says = sentences(problem, fault.remedy)
        elif column in coded.table.layout.positions and column not in coded.settable:
            says = Message(
                "“{head}” needs “{column}”, which is blank in some rows, such as row {row} of {file}. "
                "Correct the file, or choose another head.",
                **values,
                row=fault.row,
                file=fault.file,
            )
            ways.append(Way(Message("Replace the file, in step 1"), "files"))
        else:
            says = Message(
                "“{head}” needs “{column}”, which this file does not give. Give it, or choose another head.", **values
            )
        yield Note(says, "refused", [*ways, CHOOSE_THE_COLUMNS], fault)


def _by_code(column: str) -> Way:
    return Way(Message("Give “{column}” for each code", column=in_words(column)), "by_code", column)


def notes_on_ledger(coded: CodedTable, ledger: Ledger, headless: int) -> Notes:
    """`headless` are the paise of the registers' codes that have no head yet."""
    survey = coded.survey
    assert isinstance(survey, LedgerSurvey)
    notes: Notes = defaultdict(list)
    for lines, note in _on_lines(coded, ledger, headless):
        codes = (survey.code_in_row.get((line.file, line.row), "") for line in lines if line.paise)
        for code in dict.fromkeys(codes):
            notes[code].append(note)
    return dict(notes)


def _on_lines(coded: CodedTable, ledger: Ledger, headless: int) -> Iterator[tuple[list[Balance], Note]]:
    trial = try_ledger(ledger, context_of(coded.table.folder))
    misplaced = [line for line in ledger.as_given if (line.file, line.row) in trial.misplaced]
    says: str = Message("A line with this head cannot have a due. Clear it, or choose another head.")
    yield misplaced, Note(says, "refused", [] if coded.takes_due else [CHOOSE_THE_COLUMNS])
    yield from _on_dues(coded, ledger)
    # A head may lack accounts only because their codes have no head yet, unless those are far too small.
    without_accounts = {
        head for head, paise in ledger.by_head.items() if head not in ledger.registers and abs(paise) >= 2 * headless
    }
    for lines, faults in trial.unfillable:
        if lines[0].head in without_accounts:
            yield lines, _unfillable(coded, lines[0].head, faults)
    says = Message("It is in no register and has no due, so it is taken as payable at once.")
    yield [line for line in trial.undated if line.head in without_accounts], Note(says, "remark")
    left_out = [
        line
        for line in ledger.as_given
        if line.head in without_accounts and line.head not in ledger.filled and not line.is_reconciling
    ]
    says = Message("No register has this head, and heads are not taken from the trial balance. So it is left out.")
    ways = [ADD_THE_REGISTER, Way(Message("Take such heads from the trial balance, in step 2"), "columns")]
    yield left_out, Note(says, "doubted", ways)


def _unfillable(coded: CodedTable, head: str, faults: Sequence[Fault]) -> Note:
    label = coded.head_labels[head]
    columns = dict.fromkeys(fault.column for fault in faults if fault.column and fault.column != "head")
    if columns:
        needed = listed(joined(["“", in_words(column), "”"], "") for column in columns)
        problem = Message(
            "No register has “{head}”, and that head needs {columns} for each account.", head=label, columns=needed
        )
    else:
        problem = Message("No register has “{head}”, and that head cannot be slotted without one.", head=label)
    if coded.takes_due and coded.rulebook.head[head].balance_sheet:
        remedy = Message("Add the register, choose another head, or say when this line is due.")
    else:
        remedy = Message("Add the register, or choose another head.")
    return Note(sentences(problem, remedy), "refused", [ADD_THE_REGISTER])


def _on_dues(coded: CodedTable, ledger: Ledger) -> Iterator[tuple[list[Balance], Note]]:
    """What a due implies under a head whose accounts would bear interest."""
    rulebook = coded.rulebook
    for_contracts = set(standing_for_contracts(rulebook, ledger))
    dated = Message("The whole line is counted on that one day. It brings no interest, and is not rate sensitive.")
    non_cash = Message("The whole line goes to the last bucket. It brings no interest, and is not rate sensitive.")
    if CONTRACTS_FROM_LEDGER in coded.table.folder.settings.accept:
        weight: Weight = "remark"
        outcome = Message("This doubt has been accepted.")
    else:
        weight = "doubted"
        outcome = Message("So no pass can be relied on until you add its register, or accept this doubt after the run.")
    heads = rate_sensitive_heads(rulebook)
    for line in ledger.as_given:
        implied = non_cash if line.non_cash else dated
        if line in for_contracts:
            yield [line], Note(sentences(implied, outcome), weight, [ADD_THE_REGISTER])
        elif line.due is not None and line.head in heads:
            only_for = Message("That suits accrued interest or a fee, but not principal.")
            yield [line], Note(sentences(implied, only_for), "remark")
