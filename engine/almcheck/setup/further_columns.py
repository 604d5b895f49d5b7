"""Settles the columns that count only in some kinds of register: a face value, a foreign amount, a partner's share."""

from collections.abc import Sequence
from dataclasses import replace

from almcheck.model.notation.words import has_digits
from almcheck.setup.headings import DISCOUNTED, is_anothers_part, words
from almcheck.setup.matching import Match, Matches, Samples


def settle_face_value(matches: Matches, samples: Samples, names: Sequence[str]) -> None:
    """Discounted paper pays its face value once. A bond that is carried below its own still pays its coupons.

    `names` are those of the table's file and sheet, and its titles.
    """
    taken = {heading for match in matches.values() for heading in (match.heading, *match.plus)}
    faces = [heading for heading in samples if heading not in taken and {"face", "value"} <= words(heading)]
    if not faces or "amount" not in matches or "maturity_amount" in matches:
        return
    rows = list(zip(samples[faces[0]].sizes, samples[matches["amount"].heading].sizes, strict=True))
    if not any(face > owed for face, owed in rows) or not all(owed <= face <= 10 * owed for face, owed in rows):
        return
    said = [words(text) for text in (*names, *samples)]
    match = Match(faces[0], sure=True)
    if not any(words(phrase) <= text for phrase in DISCOUNTED for text in said):
        match = match.set_aside("Use it only for paper that is issued at a discount and pays no coupon.")
    matches["maturity_amount"] = match


def anothers_parts(matches: Matches, samples: Samples) -> list[str]:
    """The unused headings that give the part of each loan that was assigned or is a co-lender's."""
    taken = {heading for match in matches.values() if not match.off for heading in (match.heading, *match.plus)}
    named = [heading for heading in samples if heading not in taken and is_anothers_part(heading)]
    # Such loans may all come later in a long file, so a column that is blank so far counts too.
    return [heading for heading in named if samples[heading].mostly([*map(has_digits, samples[heading].cells)])]


def settle_pool_as_id(matches: Matches, samples: Samples) -> None:
    """A table with one row for each pool is numbered by its pools."""
    if "id" not in matches and (pool := matches.get("pool")):
        cells = samples[pool.heading].cells
        if all(cells) and len(set(cells)) == len(cells):
            matches["id"] = Match(pool.heading, sure=True)


def settle_foreign_amount(matches: Matches, samples: Samples) -> None:
    """A row's amount is in the row's currency, so its worth in rupees would be converted a second time."""
    foreign = matches.pop("foreign_amount", None)
    if foreign and "currency" in matches and all(samples[foreign.heading].sizes):
        why = "It must be in each row's own currency."
        matches["amount"] = replace(foreign, sure=foreign.sure and "amount" not in matches, why=why)
