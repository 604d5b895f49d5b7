stresses:
  - id: rise-200
    title: All rates rise by 200 bp
    cite: para 52
    basis: assumption
    because: The text prescribes no shock. This is the standard one for banks.
    says: Every rate changes by 200 basis points for a year.
    shock_bp: 200
    examples:
      - name: on 10,000 that reprices in 3 to 6 months
        given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
        then: {challenge.stresses.rise-200.earnings_change: 125}
  - id: fall-200
    title: All rates fall by 200 bp
    cite: para 52
    basis: assumption
    because: The text prescribes no shock. This is the standard one for banks.
    says: Every rate changes by 200 basis points for a year.
    shock_bp: -200
    examples:
      - name: on 10,000 that reprices in 3 to 6 months
        given: {head: term_loans, amount: 10000, maturity_date: +6m, coupon: 0}
        then: {challenge.stresses.fall-200.earnings_change: -125}
  - id: early-withdrawals
    title: A tenth of deposits is withdrawn at once
    cite: paras 28 and 55
    basis: assumption
    because: The text leaves the scenarios and their sizes to the company, whose policy can replace this one.
    says: 10% of public and inter-corporate deposits moves to the first bucket. Projected interest is left as it is.
    moves:
      - statement: structural_liquidity
        when: {head: [public_deposits, inter_corporate_deposits]}
        after: first
        share_pct: 10
        to: first
    examples:
      - name: 100 of 1,000 moves
        given: {head: public_deposits, amount: 1000, coupon: 10, maturity_date: +1y}
        then: {challenge.stresses.early-withdrawals.moved.structural_liquidity: 100}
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
    examples:
      - name: 200 of 1,000 arrives in one to three years, against 1,000 due then
        policy: {limits: {mismatch: {3y: 15}}}
        given:
          - {head: term_loans, amount: 1000, coupon: 0, maturity_date: +1y}
          - {head: bonds, amount: 1000, coupon: 0, maturity_date: +3y}
        then:
          challenge.stresses.collections-shortfall.moved.structural_liquidity: 200
          challenge.stresses.collections-shortfall.limits.board.mismatch.3y.would_be_value: -80
      - name: a fifth of the year's interest of 100 comes late with it
        given: {head: term_loans, amount: 1000, coupon: 10, maturity_date: +1y}
        then: {challenge.stresses.collections-shortfall.moved.structural_liquidity: 220}
  - id: prepayments
    title: Loans are prepaid as rates fall by 200 bp
    cite: paras 28 and 55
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
    examples:
      - name: 1,500 comes early, and 2% is saved on 8,500 for 4.5 months
        policy: {limits: {mismatch: {6m: 15}}}
        given:
          - {head: term_loans, amount: 10000, coupon: 0, maturity_date: +1y}
          - {head: bonds, amount: 10000, coupon: 0, maturity_date: +6m}
        then:
          challenge.stresses.prepayments.limits.board.mismatch.6m.would_be_value: -85
          challenge.stresses.prepayments.earnings_change: 63.75
