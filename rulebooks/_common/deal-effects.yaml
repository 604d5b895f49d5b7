# How a deal that is tried out moves the figures that the company gives. No check of a book reads this.
#
# A deal changes the balances under some heads: its own, the one through which it is paid, and reserves for a gain or
# a loss. Each change takes the first of an entry's `movements` that fits it, and moves the figure in one of four ways:
#
#   alike      by the same amount
#   opposite   by the same amount, the other way
#   asked      by an amount that the user must give. Until then, the figure is not known.
#   not        not at all, as when no movement fits
deal_effects:
  - id: deals-net-worth
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: The text does not say how a deal that is only tried out would be booked.
    says: Net worth moves with equity capital and reserves. A gain or a loss on a sale counts in full, before tax.
    figures: [net_worth]
    movements:
      - {heads: [equity_capital, reserves], moves: alike}

  - id: deals-tier1
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: The company gives its capital as one figure, and a book does not show how that was worked out.
    says: Tier 1 capital moves with equity capital and reserves. A gain or a loss on a sale counts in full, before tax.
    figures: [company.tier1_capital]
    movements:
      - {heads: [equity_capital, reserves], moves: alike}

  - id: deals-risk-weighted-assets
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: This rulebook has no risk weights.
    says: >-
      Cash carries no risk weight. For a change in any other asset, the change in risk-weighted assets must be given.
    figures: [company.risk_weighted_assets]
    movements:
      - {heads: [cash], moves: not}
      - {side: asset, moves: asked}

  - id: deals-earlier-figures
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: A deal is struck on the reporting date, and cannot change what stood before it.
    says: These are from the last audited balance sheet, or from the end of the last financial year.
    figures: [company.total_assets, company.public_deposits, company.previous_net_worth]

  - id: deals-income
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: The text does not say which year's income a limit is measured against.
    says: This is taken to be the income of a year that has ended.
    figures: [net_interest_income]
