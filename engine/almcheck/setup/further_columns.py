"""The columns that count only in some kinds of register: a face value, a foreign amount, a pool, a partner's share.

`extracts` calls the `settle_` functions, which change `matches` in place.
"""

from collections.abc import Sequence
from dataclasses import replace

from almcheck.model.messages import Message
from almcheck.model.notation.words import has_digits
from almcheck.setup.column_match import Match, Matches
from almcheck.setup.headings import has_a_phrase, is_another_partys_share, words
from almcheck.setup.samples import Samples
from almcheck.setup.word_lists import WORD_LISTS

# As a multiple of the amount. Even a long zero-coupon bond stays below it.
_LARGEST_FACE_VALUE = 10


def settle_face_value(matches: Matches, samples: Samples, names: Sequence[str]) -> None:
    """Takes a face value for the maturity amount, if it is above the amount and the table holds discounted paper.

    Discounted paper pays its face value once. A bond that is carried below its face value still pays its coupons.
    `names` are those of the table's file and sheet, and its titles.
    """
    taken = {heading for match in matches.values() for heading in match.headings}
    face_values = [heading for heading in samples if heading not in taken and {"face", "value"} <= words(heading)]
    if not face_values or "amount" not in matches or "maturity_amount" in matches:
        return
    rows = list(zip(samples[face_values[0]].sizes, samples[matches["amount"].heading].sizes, strict=True))
    some_are_discounted = any(face > owed for face, owed in rows)
    all_are_plausible = all(owed <= face <= _LARGEST_FACE_VALUE * owed for face, owed in rows)
    if not (some_are_discounted and all_are_plausible):
        return
    match = Match(face_values[0], sure=True)
    if not any(has_a_phrase(text, WORD_LISTS.discounted) for text in (*names, *samples)):
        match = match.set_aside(Message("Use it only for paper that is issued at a discount and pays no coupon."))
    matches["maturity_amount"] = match


def other_parties_shares(matches: Matches, samples: Samples) -> list[str]:
    """The unused headings that give the part of each loan that was assigned or is a co-lender's."""
    taken = {heading for match in matches.values() if not match.off for heading in match.headings}
    shares = []
    for heading, sample in samples.items():
        if heading in taken or not is_another_partys_share(heading):
            continue
        # Such loans may all come later in a long file, so a column that is blank so far passes too.
        if sample.mostly([has_digits(cell) for cell in sample.cells]):
            shares.append(heading)
    return shares


def settle_pool_as_id(matches: Matches, samples: Samples) -> None:
    """A table with one row for each pool is numbered by its pools."""
    if "id" not in matches and (pool := matches.get("pool")):
        cells = samples[pool.heading].cells
        if all(cells) and len(set(cells)) == len(cells):
            matches["id"] = Match(pool.heading, sure=True)


def settle_foreign_amount(matches: Matches, samples: Samples) -> None:
    """Prefers the amount in each row's own currency. A check would convert its worth in rupees a second time."""
    foreign = matches.pop("foreign_amount", None)
    if foreign and "currency" in matches and all(samples[foreign.heading].sizes):
        why = Message("It must be in each row's own currency.")
        matches["amount"] = replace(foreign, sure=foreign.sure and "amount" not in matches, why=why)
