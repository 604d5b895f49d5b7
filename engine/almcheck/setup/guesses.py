"""Why a setting that `init` proposes is only a guess: as a comment in alm.yaml, and as the page says it."""

from almcheck.model.messages import Message, WithPageWording

HEAD_FROM_NAMES = WithPageWording(
    "a guess from the file's name and titles", on_page=Message("This is a guess from the file's name and titles.")
)
FROM_HEADING = WithPageWording("a guess from its heading", on_page=Message("This is a guess from its heading."))
USUAL_MEANING = WithPageWording("its usual meaning", on_page=Message("This is what the code usually means."))
FLAT_RATE = WithPageWording("the heading of the rate says so", on_page=Message("The heading of the rate says so."))
ALL_FIXED = WithPageWording(
    "unless this is set, every rate is fixed", on_page=Message("So every rate is taken to be fixed.")
)
ALL_BULLETS = WithPageWording(
    "unless this is set, each row is repaid in one sum at maturity",
    on_page=Message("So each row is taken to be repaid in one sum at maturity."),
)
HALF_YEARLY_INTEREST = WithPageWording(
    "unless this is set, interest is received half-yearly, and not all at maturity",
    on_page=Message("So interest is taken to be received half-yearly, and not all at maturity."),
)
SMALL_AMOUNTS = WithPageWording(
    "the amounts are small for rupees: are they lakh or crore?",
    on_page=Message("The amounts are small for rupees. Are they lakh or crore?"),
)
BY_SIGNS = WithPageWording("as its signs show", on_page=Message("This is a guess from the signs of the amounts."))
NO_SIDES = WithPageWording(
    "no balance is marked Dr or Cr, so expenses and depreciation would count the wrong way",
    on_page=Message("No balance is marked Dr or Cr, so expenses and depreciation would count the wrong way."),
)


def no_maturity(unused: str) -> WithPageWording:
    on_page = Message("No column was found for it, and most heads need one.")
    return WithPageWording(f"none found; most heads need one. Unused: {unused}", on_page=on_page)


def no_rate(unused: str) -> WithPageWording:
    on_page = Message("No column was found for it.")
    return WithPageWording(f"no interest rate was found. Unused: {unused}", on_page=on_page)


def repayment_from_columns(choices: str) -> WithPageWording:
    return WithPageWording(choices, on_page=Message("This is a guess from the columns that the file has."))


def anothers_part(heading: str) -> WithPageWording:
    comment = (
        f"{heading} looks like another party's part and is not read, so each loan counts in full. Unless the "
        "amount is your part alone, add a column of the per cent that is yours (20 where theirs is 80), and give "
        "it as own_share."
    )
    on_page = Message(
        "{heading} looks like another party's part and is not read, so each loan counts in full. Unless the amount is "
        "your part alone, the file needs a column of the per cent that is yours (20 where theirs is 80).",
        heading=heading,
    )
    return WithPageWording(comment, on_page=on_page)


def dates_such_as(example: str) -> WithPageWording:
    on_page = Message("The file has dates such as {example}.", example=example)
    return WithPageWording(f"the file has dates such as {example}", on_page=on_page)


def rates_below_one(heading: str) -> WithPageWording:
    on_page = Message("Every figure under {heading} is below 1.", heading=heading)
    return WithPageWording(f"every {heading} is below 1", on_page=on_page)


def may_be_closed(heading: str) -> WithPageWording:
    on_page = Message("Every row counts, whatever it has under {heading}. Are some accounts closed?", heading=heading)
    return WithPageWording("every row counts unless you list only the live ones", on_page=on_page)
