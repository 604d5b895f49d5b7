stresses:
  - id: rise-200
    title: All rates rise by 200 bp
    cite: para 52
    basis: assumption
    because: The text prescribes no shock. This is the standard one for banks.
    says: Every rate changes by 200 basis points for a year.
    shock_bp: 200
  - id: fall-200
    title: All rates fall by 200 bp
    cite: para 52
    basis: assumption
    because: The text prescribes no shock. This is the standard one for banks.
    says: Every rate changes by 200 basis points for a year.
    shock_bp: -200
  - id: early-withdrawals
    title: A tenth of deposits is withdrawn at once
    cite: para 28
    basis: assumption
    because: The text leaves the scenarios and their sizes to the company, whose policy can replace this one.
    says: 10% of public and inter-corporate deposits moves to the first bucket. Projected interest is left as it is.
    moves:
      - statement: structural_liquidity
        when: {head: [public_deposits, inter_corporate_deposits]}
        after: first
        share_pct: 10
        to: first
  - id: collections-shortfall
    title: A fifth of the year's collections comes late
    cite: para 28
    basis: assumption
    because: The text leaves the scenarios and their sizes to the company, whose policy can replace this one.
    says: 20% of the principal and interest due on loans within a year moves to one to three years.
    moves:
      - statement: structural_liquidity
        when: {head: [term_loans, bills_purchased, leased_assets], asset_class: standard}
        up_to: 1y
        share_pct: 20
        to: 3y
        interest: moves
  - id: prepayments
    title: Loans are prepaid as rates fall by 200 bp
    cite: para 28
    basis: assumption
    because: The text leaves the scenarios and their sizes to the company, whose policy can replace this one.
    says: 15% of the loan principal due after six months is repaid in three to six months, and its interest is lost.
    shock_bp: -200
    moves:
      - statement: structural_liquidity
        when: {head: term_loans, asset_class: standard}
        after: 6m
        share_pct: 15
        to: 6m
        interest: lapses
      - statement: rate_sensitivity
        when: {head: term_loans, asset_class: standard}
        after: 6m
        share_pct: 15
        to: 6m
