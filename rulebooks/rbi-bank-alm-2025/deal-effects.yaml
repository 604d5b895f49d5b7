# How a deal that is tried out moves the bank's figures. _common/deal-effects.yaml explains the keys, and has the
# entries for net worth and the figures of the last financial year.
deal_effects:
  - id: deals-tier1
    says: >-
      Tier 1 capital moves with equity capital and reserves. A gain or a loss on a sale counts in full, before tax. For
      perpetual instruments, and for investments in subsidiaries and joint ventures, the change must be given.
    movements:
      - {heads: [equity_capital, reserves], moves: alike}
      - {heads: [ipdi, perpetual_noncumulative_preference, strategic_investments], moves: asked}

  - id: deals-capital-ratio
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: Only the limit on inter-bank liabilities reads the ratio.
    says: This is the ratio as on the last 31 March.
    figures: [company.crar]

  - id: deals-ndtl
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: These Directions do not date the figure. The SLR is kept against the liabilities of an earlier fortnight.
    says: This is taken to be the figure against which today's SLR is kept. New deposits raise the SLR only later.
    figures: [company.ndtl]

  - id: deals-off-the-balance-sheet
    source: almcheck
    cite: convention on trial deals
    basis: assumption
    because: Only an item of the balance sheet can be tried out.
    says: These are of derivatives, commitments and other items that no trial deal changes.
    figures:
      - company.derivative_outflows
      - company.derivative_inflows
      - company.derivative_assets
      - company.derivative_liabilities
      - company.variation_margin_posted
      - company.downgrade_calls
      - company.collateral_look_back
      - company.collateral_posted
      - company.collateral_excess
      - company.collateral_due
      - company.collateral_substitutable
      - company.conduit_paper_due
      - company.asset_backed_due
      - company.non_contractual_obligations
      - company.obligations_to_lend
      - company.untransferable_liquid_assets
      - company.letters_of_credit
      - company.converted_contingents
