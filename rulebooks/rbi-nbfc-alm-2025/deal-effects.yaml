# How a deal that is tried out moves the company's figures. _common/deal-effects.yaml explains the keys, and has the
# entries for net worth, risk-weighted assets and the audited figures.
deal_effects:
  - id: deals-tier1
    source: RBI HFC Directions 2025
    cite: paras 10(16) and 10(19)
    because: A deal does not show whether shares are of a company in the group, or how far the deduction is used up.
    says: >-
      Tier 1 capital moves with undated capital and reserves, and against intangible assets. A gain or a loss on a sale
      counts in full, before tax. For shares that are bought or sold, the change must be given.
    movements:
      - {heads: [equity_capital, reserves], dated: false, moves: alike}
      - {heads: [intangible_assets], moves: opposite}
      - {heads: [equity_investments], moves: asked}

  - id: deals-tier2
    source: RBI HFC Directions 2025
    cite: para 10(20)
    basis: assumption
    because: A book does not show which debt is subordinated, or how much of an instrument still counts.
    says: >-
      For redeemable capital, and for bonds that are repaid, the change in Tier 2 capital must be given. New bonds are
      taken not to count.
    figures: [company.tier2_capital]
    movements:
      - {heads: [equity_capital, reserves], dated: true, moves: asked}
      - {heads: [bonds], only_on: fall, moves: asked}

  - id: deals-net-owned-fund
    source: RBI HFC Directions 2025
    cite: paras 10(13) and 16
    basis: assumption
    because: The figure is last March's, with later capital. To leave out a later loss would flatter every ceiling.
    says: >-
      New undated capital raises the net owned fund, as it will once the auditor has certified it. A loss, a repayment
      of capital or a new intangible asset lowers it at once. A gain does not count until it is audited. For shares
      that are bought, the change must be given.
    figures: [company.net_owned_fund]
    movements:
      - {heads: [equity_capital], dated: false, moves: alike}
      - {heads: [reserves], dated: false, only_on: fall, moves: alike}
      - {heads: [intangible_assets], only_on: rise, moves: opposite}
      - {heads: [equity_investments], only_on: rise, moves: asked}

  - id: deals-stated-ratio
    source: RBI HFC Directions 2025
    cite: para 20
    basis: assumption
    because: The company stated its ratio before the deal.
    says: Once capital or risk-weighted assets move, the stated ratio is set aside, and the ratio is worked out again.
    figures: [company.crar]
    lapses_with: [company.tier1_capital, company.tier2_capital, company.risk_weighted_assets]

  - id: deals-liquid-assets-base
    source: RBI HFC Directions 2025
    cite: para 76
    says: These rest on the public deposits of the second preceding quarter.
    figures: [company.liquid_assets_base, company.statutory_holding]
