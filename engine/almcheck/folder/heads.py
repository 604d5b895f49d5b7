"""The head of each product and ledger code, and the tie-out that the heads give."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from almcheck.folder.code_table import CodeFile
from almcheck.folder.dues import due_as_saved
from almcheck.folder.project import Folder, spelt_in_full
from almcheck.folder.tables import AccountTable, Code, tables_of
from almcheck.intake.cells.labels import word_reader
from almcheck.intake.layout import places
from almcheck.intake.ledger.lines import OFF_BALANCE_SHEET
from almcheck.intake.ledger.trial_balance import LOAN_PROVISIONS, PROVISIONS, Ledger, Register
from almcheck.intake.source import LedgerSource, folded
from almcheck.measures.tie_out import tie_out as ties_by_head
from almcheck.model.columns import Column
from almcheck.rulebook.model import Rulebook
from almcheck.rulebook.vocabulary import head_spellings, worksheet_conditions
from almcheck.setup.heads import Heads, Side

_LEDGERS_OWN = {LOAN_PROVISIONS: "Provisions against loans", OFF_BALANCE_SHEET: "Off the balance sheet"}
_SIDES = {"asset": "Assets", "liability": "Liabilities", "both": "Derivatives"}


@dataclass
class Placed:
    """`words` has its head and its other columns, as the files have them. `offered` is a head that is not saved yet.

    `offered_due` goes with that head.
    """

    code: Code
    words: dict[str, str] = field(default_factory=dict)
    is_proposal: bool = False
    offered: str = ""
    offered_due: str = ""


@dataclass(frozen=True)
class Tie:
    """Paise on the head's own side. None where that file has nothing under the head."""

    label: str
    accounts: int | None
    ledger: int | None
    is_filled: bool = False
    # The ledger's lines that stand beside the accounts, because they have a `due`.
    items: int = 0

    @property
    def difference(self) -> int:
        return 0 if self.is_filled else (self.accounts or 0) - (self.ledger or 0)


def coded_tables(folder: Folder) -> list["Coded"]:
    rulebook = folder.rulebook.asset_liability
    if rulebook is None:
        return []
    return [Coded(table, rulebook) for table in tables_of(folder) if not table.is_schedule]


@dataclass(frozen=True)
class Coded:
    table: AccountTable
    rulebook: Rulebook

    @property
    def heads(self) -> dict[str, dict[str, str]]:
        """Labels by id, under their sides."""
        found = {side: {h.id: h.label for h in self.rulebook.heads if h.side == one} for one, side in _SIDES.items()}
        shares = PROVISIONS in self.rulebook.head
        own = {name: label for name, label in _LEDGERS_OWN.items() if shares or name != LOAN_PROVISIONS}
        return {
            side: heads for side, heads in (found | {"Others": own if self.table.is_ledger else {}}).items() if heads
        }

    @property
    def is_editable(self) -> bool:
        table = self.table
        return table.contents().codes is not None and bool(table.coded_by or not table.head_lookup)

    @cached_property
    def file(self) -> CodeFile | None:
        return CodeFile(self.table, self.table.head_lookup) if self.table.head_lookup else None

    @cached_property
    def codes(self) -> list[Placed]:
        """The largest first."""
        table = self.table
        codes = sorted((table.contents_on_own_side().codes or {}).values(), key=lambda code: -abs(code.amount))
        found = [Placed(code) for code in codes] if self.is_editable else []
        entries = self.file.entries([one.code.text for one in found]) if self.file else [None] * len(found)
        for one, entry in zip(found, entries, strict=True):
            written = {"head": one.code.text} if table.coded_by and not self.file else {}
            written |= table.source.constants | (entry.cells if entry else {})
            one.words = {name: self._word(name, text) for name, text in written.items()}
            one.is_proposal, one.code.name = (
                bool(entry and entry.is_proposal),
                one.code.name or (entry.name if entry else ""),
            )
        _offer_heads(found, table, Heads(self.rulebook))
        return found

    @cached_property
    def takes_due(self) -> bool:
        """Whether its table of heads may say when each line is due. Not if another file or a constant says it."""
        table = self.table
        if not (table.is_ledger and self.file):
            return False
        elsewhere = [*table.layout.headings, *(heading for one in table.lookups for heading, _ in one.offered)]
        is_given = "due" in table.source.constants or places(table.source.headings("due")[0], elsewhere)
        return "due" in self.file.places or not is_given

    def _word(self, name: str, text: str) -> str:
        meanings = {folded(code): meaning for code, meaning in self.table.source.values.get(name, {}).items()}
        heads = tuple(head for side in self.heads.values() for head in side)
        column = next((one for one in self.table.columns if one.name == name and one.kind == "choice"), None)
        column = Column(name, "choice", "", heads) if name == "head" else column
        spellings = head_spellings(self.rulebook) if name == "head" else {}
        return (word_reader(column, spellings)(meanings.get(folded(text), text)) or "") if column else text

    @cached_property
    def further(self) -> list[Column]:
        """The choices that go by code already, and those that a return asks of these heads and no file gives."""
        table, rulebook = self.table, self.rulebook
        if table.is_ledger or (table.coded_by and not self.file):
            return []
        heads, asked = {one.words.get("head") for one in self.codes}, set[str]()
        sheets = [one for one in rulebook.worksheets if one.prepared_as in (None, *table.folder.settings.prepare)]
        for when in worksheet_conditions(rulebook, sheets):
            named = when.get("head", ())
            asked.update(when if heads.intersection([named] if isinstance(named, str) else list(named or ())) else ())
        unsaid = {one.id for one in rulebook.columns if one.id in asked and not one.default}
        own = [heading for heading in (*table.layout.headings, *table.layout.added) if heading]
        unsaid = {name for name in unsaid if name not in table.source.columns and not places(name, own)}
        given = self.file.places if self.file else {}
        return [one for one in table.columns if one.choices and one.name != "head" and one.name in {*unsaid, *given}]

    def own_side(self) -> Iterator[tuple[str | None, int, int]]:
        """Each code's head, amount and provision."""
        for one in self.codes:
            head = one.words.get("head") or None
            is_credit = head in self.rulebook.head and self.rulebook.head[head or ""].side == "liability"
            code = (self.table.contents(as_credits=is_credit).codes or {}).get(folded(one.code.text), one.code)
            yield head, code.amount, code.provision


def _offer_heads(codes: Sequence[Placed], table: AccountTable, names: Heads) -> None:
    """For the codes that have none. A register's new code is read as of the side of its other codes."""
    sides = {names.side(one.words.get("head")) for one in codes} - {None}
    shared_side = sides.pop() if len(sides) == 1 else None
    has_signs = any(one.code.amount < 0 for one in codes)
    for one in codes:
        if one.words.get("head") or not (said := one.code.name or one.code.text):
            continue
        if not table.is_ledger:
            one.offered = names.of_accounts(said, shared_side) or ""
            continue
        is_debit = (one.code.amount > 0) != (table.source.positive == "credit")
        side: Side | None = None if not has_signs else "debit" if is_debit else "credit"
        guess = names.for_ledger_line(said, side, one.code.groups)
        one.offered, one.offered_due = guess.head or "", guess.due


def tie_out(tables: Sequence[Coded]) -> list[Tie] | None:
    """The table that a run would give, from the totals by code. None if that cannot be told without a run."""
    trial_balance = next((coded for coded in tables if coded.table.is_ledger), None)
    registers = [coded for coded in tables if coded is not trial_balance]
    if not trial_balance or not all(coded.is_editable for coded in registers):
        return None
    source, rulebook = trial_balance.table.source, trial_balance.rulebook
    assert isinstance(source, LedgerSource)
    ledger = Ledger(list(trial_balance.table.contents().balances))
    ledger.share_provisions(_registers(registers))
    ledger.settle_loan_provisions(fills=source.fills, has_adjustments=bool(rulebook.adjustments))
    if source.fills:
        ledger.filled = [head for head in ledger.by_head if head not in ledger.registers]
    found = [
        Tie(
            tie.label,
            None if tie.accounts is None else int(tie.accounts * 100),
            int(tie.ledger * 100) if tie.lines else None,
            is_filled=tie.accounts is None,
            items=sum(int(item.amount * 100) for item in tie.items),
        )
        for tie in ties_by_head(rulebook, ledger).values()
    ]
    return sorted(found, key=lambda tie: (tie.is_filled, -abs(tie.difference), -abs(tie.ledger or 0)))


def _registers(tables: Sequence[Coded]) -> dict[str, Register]:
    gross, provided = Counter[str](), Counter[str]()
    for coded in tables:
        for head, amount, provision in coded.own_side():
            gross[head or ""] += amount
            provided[head or ""] += provision
    return {head: Register(paise, paise - provided[head]) for head, paise in sorted(gross.items()) if head}


def save_heads(tables: Sequence[Coded], picks: Mapping[tuple[int, str], Mapping[str, str]]) -> None:
    """`picks` are by table and code. A code that is given with its head is no longer a proposal."""
    if not tables:
        return
    folder, files = tables[0].table.folder, dict[str, bytes]()
    text = folder.alm
    for number, coded in enumerate(tables):
        table, allowed = coded.table, {one.name: set(one.choices) for one in coded.further}
        allowed["head"] = {head for side in coded.heads.values() for head in side}
        edits: dict[str, dict[str, str]] = {}
        for one in coded.codes:
            picked = picks.get((number, one.code.text), {})
            valid = {name: word for name, word in picked.items() if name in allowed and word in {"", *allowed[name]}}
            if coded.takes_due and "due" in picked:
                valid["due"] = due_as_saved(picked["due"], one.words.get("due", ""), table.file, one.code.text)
            differing = {name: word for name, word in valid.items() if word != one.words.get(name, "")}
            if differing or (one.is_proposal and valid.get("head")):
                edits[one.code.text] = differing
        if not edits:
            continue
        text = spelt_in_full(text, table.loc)
        if coded.file:
            text = coded.file.edit(text, edits, {one.code.text: one.words for one in coded.codes}, files)
            continue
        for code, words in edits.items():
            for name, word in words.items():
                spelt = next((one for one in table.source.values.get("head", ()) if folded(one) == folded(code)), code)
                place = ("values", "head", spelt) if table.coded_by else ("constants", name)
                text = text.put((*table.loc, *place), word or None)
    folder.save(text, files=files)
