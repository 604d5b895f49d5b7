"""Keeps an entry's open guesses, the lines that `init` marks for the user to confirm, in step with its file."""

from collections.abc import Collection
from contextlib import suppress

from almcheck.folder.yaml_edits import Guess, YamlText
from almcheck.model.refusal import Refusal
from almcheck.model.yamlfile import Loc

# The topics that a file may raise merely by having another name, from which another head is guessed.
RESTING_ON_NAMES = ("no repayment", "no rate_type", "no frequency")
_MARK = "# CHECK: "


def with_fresh_guesses(alm: YamlText, loc: Loc, proposal: YamlText, proposed: Loc, asked: Collection[str]) -> YamlText:
    """A doubt that the new file does not raise goes. One that it is the first to raise is added.

    `asked` are the `topic`s of the guesses about the old file, which the user has seen already.
    """
    ours = _guess_lines(alm, loc)
    theirs = _guess_lines(proposal, proposed)
    lines = alm.text.split("\n")
    their_lines = proposal.text.split("\n")
    fresh = {topic(guess): their_lines[number] for number, guess in theirs.items()}
    standing = set(map(topic, ours.values()))
    for number, guess in ours.items():
        if topic(guess) in fresh:
            if not guess.is_set:
                lines[number] = lines[number][: lines[number].index("#")] + fresh[topic(guess)].lstrip()
        elif not guess.is_set:
            lines[number] = "\0"
        elif guess.key == "file":
            lines[number] = lines[number].partition(_MARK)[0].rstrip()
    for number, guess in theirs.items():
        if not guess.is_set and topic(guess) not in (*asked, *standing) and not _is_answered(alm, loc, guess):
            _add(lines, alm, loc, their_lines[number], _section_of(their_lines, number))
    with suppress(Refusal):
        edited = YamlText("\n".join(line for line in lines if line != "\0"), alm.name)
        if edited.data == alm.data:
            return edited
    return alm


def topic(guess: Guess) -> str:
    return guess.key if guess.is_set else f"no {guess.key}"


def _guess_lines(text: YamlText, loc: Loc) -> dict[int, Guess]:
    """By their lines, counted from 0. Those are the lines that confirming the entry would change."""
    guesses = text.guesses(loc)
    if not guesses:
        return {}
    pairs = zip(text.text.split("\n"), text.confirm(loc).text.split("\n"), strict=True)
    numbers = [number for number, (line, confirmed) in enumerate(pairs) if line != confirmed]
    return dict(zip(numbers, guesses, strict=True))


def _is_answered(alm: YamlText, loc: Loc, guess: Guess) -> bool:
    return any(alm.at((*loc, *section, guess.key)) is not None for section in ((), ("columns",), ("constants",)))


def _section_of(lines: list[str], number: int) -> str | None:
    """The key, such as "constants", that a line stands under within its entry."""
    above = next(line for line in reversed(lines[:number]) if _indent(line) < _indent(lines[number]))
    name = above.strip("# :")
    return name if name in ("columns", "constants") else None


def _add(lines: list[str], alm: YamlText, loc: Loc, line: str, section: str | None) -> None:
    """Under its section, or else under the entry's file. An entry that is written on one line has room for neither."""
    file_line = alm.places.get((*loc, "file"), ("", 0))[1] - 1
    if file_line < 0 or not lines[file_line].lstrip("- ").startswith("file:"):
        return
    indent = " " * lines[file_line].index("file:")
    if not section:
        lines[file_line] += f"\n{indent}{line.lstrip()}"
    elif (*loc, section) in alm.places:
        lines[alm.places[*loc, section][1] - 1] += f"\n{indent}  {line.lstrip()}"
    else:
        lines[file_line] += f"\n{indent}# {section}:\n{indent}  {line.lstrip()}"


def _indent(line: str) -> int:
    return len(line) - len(line.lstrip())
