"""Says in words which rows a worksheet's line takes, and what it takes of them.

For example: "The amount, due up to 30 days, by the rules, of rows where head is bonds or debentures."
"""

from collections.abc import Iterable, Iterator

from almcheck.model.messages import Message, Text, joined, upper_first
from almcheck.model.tenor import in_words
from almcheck.model.wording import listed
from almcheck.rulebook.provision import Bounds, When
from almcheck.rulebook.worksheets import AFTER_PROVISION, AMOUNT, LineDefinition

# Any other amount that a line adds up goes by its bare name.
_AMOUNTS = {AMOUNT: Message("the amount"), AFTER_PROVISION: Message("the {amount}", amount=AFTER_PROVISION)}


def selection(line: LineDefinition) -> Message:
    phrases = [_what_is_taken(line), *_cuts(line), *_timing(line), *_rows(line), *_adjustments(line)]
    return Message("{clause}.", clause=joined(phrases))


def _what_is_taken(line: LineDefinition) -> Text:
    if line.flows == "interest":
        return Message("The interest")
    if line.flows == "both":
        return Message("Principal and interest")
    if line.highest:
        return Message("The highest {column}", column=line.highest)
    return upper_first(listed((_AMOUNTS.get(name, name) for name in line.of), "or else"))


def _cuts(line: LineDefinition) -> Iterator[Message]:
    if line.within:
        yield Message("within {column}", column=line.within)
    if line.beyond:
        yield Message("beyond {column}", column=line.beyond)


def _timing(line: LineDefinition) -> Iterator[Message]:
    times = []
    if line.after:
        times.append(Message("after {time}", time=in_words(line.after)))
    if line.not_before:
        times.append(Message("not before {time}", time=in_words(line.not_before)))
    if line.up_to:
        times.append(Message("up to {time}", time=in_words(line.up_to)))
    if line.before:
        times.append(Message("before {time}", time=in_words(line.before)))
    if times:
        yield Message("due {times}", times=_all_of(times))
    if line.view:
        yield Message("in {view}", view=line.view)
    elif times:
        yield Message("by the rules") if line.dates == "rules" else Message("by the contract")


def _rows(line: LineDefinition) -> Iterator[Message]:
    if line.when and all(line.when):
        yield Message("of rows where {conditions}", conditions=_any_of(line.when))
    else:
        yield Message("of all rows")
    if line.unless:
        yield Message("but not where {conditions}", conditions=_any_of(line.unless))
    if line.largest:
        yield Message("for the {number} largest by {column}", number=line.largest, column=line.by)
    if line.above:
        yield Message("for each {column} above {formula}", column=line.by, formula=line.above)


def _adjustments(line: LineDefinition) -> Iterator[Message]:
    if line.plus:
        yield Message("plus {formula}", formula=line.plus)
    if line.less:
        yield Message("less {formula}", formula=line.less)


def _any_of(conditions: Iterable[When]) -> str:
    words, *others = map(_condition, conditions)
    for other in others:
        words = Message("{first}; or {second}", first=words, second=other)
    return words


def _all_of(phrases: Iterable[str]) -> str:
    """Puts "and" between every two phrases, since commas part the sentence itself."""
    words = ""
    for phrase in phrases:
        words = listed([words, phrase]) if words else phrase
    return words


def _condition(when: When) -> str:
    return _all_of(Message("{fact} is {value}", fact=fact, value=_test(test)) for fact, test in when.items())


def _test(test: str | list[str] | Bounds) -> str:
    if isinstance(test, Bounds):
        return _all_of(_bounds(test))
    return test if isinstance(test, str) else listed(test, "or")


def _bounds(bounds: Bounds) -> Iterator[Message]:
    numbers = {key: f"{bound:.15g}" for key, bound in bounds.model_dump(by_alias=True, exclude_none=True).items()}
    if "over" in numbers:
        yield Message("over {number}", number=numbers["over"])
    if "from" in numbers:
        yield Message("from {number}", number=numbers["from"])
    if "under" in numbers:
        yield Message("under {number}", number=numbers["under"])
    if "up_to" in numbers:
        yield Message("up to {number}", number=numbers["up_to"])
