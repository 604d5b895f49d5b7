"""The guesses in a table's entry that nobody has confirmed yet, in the page's words.

alm.yaml marks which lines they are. Why each is a guess is worked out from the file again, not read from its comment.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

from almcheck.folder.entries.proposing import proposal_for
from almcheck.folder.entries.table_questions import every_question
from almcheck.folder.labels import FILE_SETTINGS, choices_of, in_words
from almcheck.folder.tables import AccountTable, TableKey
from almcheck.folder.yaml_edits import Guess
from almcheck.intake.layout import places
from almcheck.model.messages import Message, RulebookWords, sentences
from almcheck.model.refusal import Refusal
from almcheck.model.wording import listed
from almcheck.setup.lines import YamlLine, quoted
from almcheck.setup.meanings import IN_ONE_SUM

_A_GUESS = Message("This is a guess.")


@dataclass(frozen=True)
class ShownGuess:
    # The key of the entry that it is about, such as columns.amount.
    setting: str
    label: str
    text: str


def guesses_of(table: AccountTable) -> list[ShownGuess]:
    guesses = table.folder.alm.guesses(table.loc)
    lines = _guessed_lines(table.as_cache_key()) if guesses and not table.is_small else []
    shown = (_shown(table, guess, _why(guess, lines)) for guess in guesses)
    return [guess for guess in shown if guess]


@lru_cache(maxsize=64)
def _guessed_lines(asked: TableKey) -> list[YamlLine]:
    try:
        return proposal_for(asked.table, alone=True).guesses
    except Refusal:
        return []


def _why(guess: Guess, lines: Sequence[YamlLine]) -> str | None:
    """None if the file, as it is now, gives no reason."""
    alike = [line for line in lines if line.key == guess.key and line.off != guess.is_set]
    same = [line for line in alike if line.value.strip('"[]') == guess.value]
    return next((line.comment for line in same + alike), None)


def _shown(table: AccountTable, guess: Guess, why: str | None) -> ShownGuess | None:
    source = table.source
    name = guess.key
    for column, meanings in source.values.items():
        for code in meanings:
            if name in (code, quoted(code)) and guess.is_set:
                said = Message(
                    "“{code}” is read as {meaning}.", code=code, meaning=_answer(table, column, meanings[code])
                )
                return ShownGuess(f"values.{column}.{code}", in_words(column), sentences(said, why or _A_GUESS))
    if name == "file":
        # Rows that cannot be read are marked on the page as they are now.
        said = Message("{file} may hold another table of this kind, which is not read.", file=guess.value)
        return None if guess.is_set else ShownGuess("file", FILE_SETTINGS["file"], said)
    if name == "frequency" and guess.value == IN_ONE_SUM and source.constants.get("repayment", "bullet") != "bullet":
        # The doubt is about when interest is paid on a sum that is repaid at maturity.
        return None
    if any(column.name == name for column in table.columns):
        return _of_a_column(table, guess, why)
    if name not in FILE_SETTINGS:
        return None
    if not guess.is_set:
        return ShownGuess(name, FILE_SETTINGS[name], why or Message("This is not set."))
    choices = next((asked.choices for asked in every_question(table) if asked.loc == (*table.loc, name)), {})
    said = Message("Taken as “{value}”.", value=choices.get(guess.value, guess.value))
    return ShownGuess(name, FILE_SETTINGS[name], sentences(said, why or _A_GUESS))


def _of_a_column(table: AccountTable, guess: Guess, why: str | None) -> ShownGuess:
    source = table.source
    name = guess.key
    if name in source.constants:
        setting = f"constants.{name}"
        said = Message("Taken as “{value}” for every row.", value=_answer(table, name, source.constants[name]))
    elif name in source.columns:
        setting = f"columns.{name}"
        said = Message("Read from {headings}.", headings=listed(source.headings(name)))
    elif guess.value and places(guess.value, table.layout.headings):
        setting = f"columns.{name}"
        said = Message("It may be under {heading}, which is not read.", heading=guess.value)
    else:
        # A value is suggested for every row, or else a heading is wanted.
        setting = f"constants.{name}" if guess.value else f"columns.{name}"
        return ShownGuess(setting, in_words(name), sentences(Message("This is not set."), why))
    return ShownGuess(setting, in_words(name), sentences(said, why or _A_GUESS))


def _answer(table: AccountTable, name: str, value: str) -> str:
    """As the list of choices for a column has it."""
    if name == "head":
        return next(
            (RulebookWords(head.label) for head in table.folder.rulebook.known_heads if head.id == value), value
        )
    return next((choices_of(column).get(value, value) for column in table.columns if column.name == name), value)
