"""The words by which the Board's figures are found in a written policy. `_common/policy-words.yaml` has them."""

from pydantic import Field

from almcheck.model.yamlfile import Strict

# Alternatives. Case and punctuation are ignored, a word may be in the plural, and `*` stands for the rest of one.
Terms = list[str]


class RatioWords(Strict):
    """How a policy names one line of a worksheet."""

    line: str = Field(description="As worksheet.line.")
    of: list[str] = Field([], description="The `quantities` that its name has, in order.")
    named: Terms = Field([], description="Names of its own.")
    needs: Terms = Field([], description="One of these must stand beside it.")
    is_floor: bool = Field(False, description="A limit on it is a floor, unless the policy says otherwise.")


class PolicyWords(Strict):
    """Each list has alternatives. Case and punctuation are ignored, and `*` stands for the rest of a word."""

    mismatch: Terms = Field([], description="A gap, which is of liquidity unless the words around it say otherwise.")
    gap: Terms = Field([], description="A gap of either kind.")
    of_liquidity: Terms = Field([], description="They make a gap one of liquidity.")
    of_rates: Terms = Field([], description="They make a gap one of rate sensitivity.")
    hint_of_rates: Terms = Field([], description="Near one of these, a plain gap may be of either kind.")
    maturity: Terms = Field([], description="With no such hint, they make a plain gap one of liquidity.")
    cumulative: Terms = Field([], description="The gap is a running total.")
    single_bucket: Terms = Field([], description="The gap is of one bucket alone.")
    lcr: Terms = Field([], description="The liquidity coverage ratio.")
    earnings_at_risk: Terms = Field([], description="The loss of income from a move in rates.")
    equity_fall: Terms = Field([], description="The loss of equity from a move in rates.")
    other_measures: Terms = Field([], description="What a policy file has no place for.")
    other_statements: Terms = Field([], description="The limit is on a statement that is not tested.")
    stressed: Terms = Field([], description="In a label, or of a gap, they do the same.")

    board: Terms = Field([], description="The figure is the Board's.")
    tolerance: Terms = Field([], description="It is the Board's, unless the regulator is named or another has `board`.")
    lender: Terms = Field([], description="The lender speaks of itself.")
    lender_names: Terms = Field([], description="A column of these headings is the lender's.")
    regulator: Terms = Field([], description="The figure is the regulator's.")
    adopting: Terms = Field([], description="The lender makes the regulator's figure its own.")
    same_as: Terms = Field([], description="With the regulator's name, a cell repeats the regulator's figure.")
    quoting: Terms = Field([], description="What follows is the regulator's, whomever it names.")
    following: Terms = Field([], description="Before the regulator's name, they leave a figure the Board's.")
    former: Terms = Field([], description="The figure no longer holds.")
    existing: Terms = Field([], description="The figure holds, unless one that is `revised` stands beside it.")
    revised: Terms = Field([], description="The figure replaces an existing one.")
    starting: Terms = Field([], description="A date is the day from which a figure holds.")
    trigger: Terms = Field([], description="The figure is a warning short of the limit.")
    crossing: Terms = Field([], description="Just before a figure, and with no “not”, they make it a trigger.")
    past_a_level: Terms = Field([], description="They do the same, where nothing has been laid down before them.")
    responding: Terms = Field([], description="What is done when a trigger is crossed.")
    forbidding: Terms = Field([], description="The level may not be crossed, and so is a limit.")
    actual: Terms = Field([], description="The figure was measured, and is no limit.")
    illustration: Terms = Field([], description="The figure is made up.")
    condition: Terms = Field([], description="They open a condition, whose figure is a trigger.")
    obligation: Terms = Field([], description="They lay down what must be.")

    limit: Terms = Field([], description="The figure is a limit, either way.")
    ceiling: Terms = Field([], description="It is the most allowed.")
    floor: Terms = Field([], description="It is the least allowed.")
    shock: Terms = Field([], description="After a per cent, they make it a move in rates.")
    remaining_buckets: Terms = Field([], description="It holds for those that have no figure of their own.")
    amounts: Terms = Field([], description="A bare number is money.")
    serial_number: Terms = Field([], description="A column of these headings has no figures.")
    quantities: dict[str, Terms] = Field({}, description="By name, what a figure may be a share of.")
    ratios: list[RatioWords] = []

    negation: Terms = Field([], description="Before a word of `doing`, they say that it is not done.")
    doing: Terms = Field([], description="A duty is carried out, or is needed.")
    lacking: Terms = Field([], description="By themselves they say that something is not done.")
    provisos: Terms = Field([], description="They make a denial a rule, as in “no meeting is held without a quorum”.")

    the_policy: Terms = Field([], description="A sentence is about the policy itself.")
    papers: Terms = Field([], description="What a policy may be called.")
    own_subjects: Terms = Field([], description="A paper on one of these is this policy.")
    plain_qualifiers: Terms = Field([], description="Before a paper's name, they do not make it another.")
    other_papers: Terms = Field([], description="A date is of something else.")
    approval: Terms = Field([], description="A date is of an approval.")
    review: Terms = Field([], description="A date is of a review.")
    other_dates: Terms = Field([], description="A date is of neither.")
    awaited: Terms = Field([], description="The decision is still to come.")
    draft: Terms = Field([], description="On the cover, they show that the document is not yet approved.")
    first_version: Terms = Field([], description="A later date replaces this one.")
    chairing: Terms = Field([], description="Someone heads a committee.")
    standing_in: Terms = Field([], description="They do so only in another's place.")
    other_committees: Terms = Field([], description="Bodies other than the `offices`.")
    officers: Terms = Field([], description="Officers other than the `offices`.")
    ranks_below: Terms = Field([], description="Before an office, they make it another.")
    system_review: Terms = Field([], description="Someone examines something.")
    the_system: Terms = Field([], description="What is examined is the whole system.")
    reviewers: Terms = Field([], description="Those who may examine it from outside.")
    own_reviewers: Terms = Field([], description="Those who run it.")
    independent: Terms = Field([], description="The reviewer is said to stand apart.")
    trading_book: Terms = Field([], description="The trading book.")
    not_kept: Terms = Field([], description="There is none.")
    holding_period: Terms = Field([], description="How long a security may stay in it.")
    cut_loss: Terms = Field([], description="The loss at which one must be sold.")
    longest_maturity: Terms = Field([], description="The longest that it may hold.")
    defeasance: Terms = Field([], description="The time needed to sell a holding.")
