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

  # These three run only with the survival horizon.
  - id: own-trouble
    title: The company's own trouble
    cite: para 28
    basis: assumption
    because: The text asks for a crisis of the company's own, and gives no sizes. The policy can replace this one.
    says: >-
      A tenth of deposits is withdrawn at once, and a tenth of the rest within a month. No paper or working capital is
      rolled over, and half of the undrawn lines is withdrawn. The three largest lenders recall a quarter of their loans
      within a month.
    note: Refinance is taken not to be recalled. Projected interest is left as it is.
    only_with_survival: true
    moves:
      - statement: structural_liquidity
        when: {head: [public_deposits, inter_corporate_deposits]}
        after: first
        share_pct: 10
        to: first
      - statement: structural_liquidity
        when: {head: [public_deposits, inter_corporate_deposits]}
        after: 1m
        share_pct: 10
        to: 1m
    no_rollover:
      - when: {head: [commercial_paper, working_capital_borrowings, inter_corporate_deposits]}
    withdrawn:
      - {when: {head: credit_lines_available}, share_pct: 50}
    recalls:
      - when: {head: [term_borrowings, working_capital_borrowings, other_borrowings, bonds, commercial_paper]}
        largest: 3
        share_pct: 25
        to: 1m
    plan_cut_pct: {line: 50}
    examples:
      - name: 100 and then 90 of deposits of 1,000 leave early, and half of a line of 100 never comes
        settings: {prepare: [survival]}
        given:
          - {head: public_deposits, amount: 1000, coupon: 0, maturity_date: +2m}
          - {head: credit_lines_available, amount: 100, maturity_date: +2m}
        then:
          challenge.stresses.own-trouble.ladders.structural_liquidity.outflows.1m: 90
          challenge.stresses.own-trouble.ladders.structural_liquidity.outflows.2m: 810
          challenge.stresses.own-trouble.ladders.structural_liquidity.inflows.2m: 50
      - name: of four lenders, the largest three recall a quarter of 400, 300 and 200
        settings: {prepare: [survival]}
        given:
          - {head: bonds, amount: 400, coupon: 0, maturity_date: +2y, customer: A}
          - {head: bonds, amount: 300, coupon: 0, maturity_date: +2y, customer: B}
          - {head: bonds, amount: 200, coupon: 0, maturity_date: +2y, customer: C}
          - {head: bonds, amount: 100, coupon: 0, maturity_date: +2y, customer: D}
        then:
          challenge.stresses.own-trouble.ladders.structural_liquidity.outflows.1m: 225
          challenge.stresses.own-trouble.ladders.structural_liquidity.outflows.3y: 775
      - name: a line of 1,000 in the plan brings 500, which meets a payment of 500 and not 1 more
        policy:
          contingency_funding: [{id: line, kind: line, amount: 1000, haircut_pct: 0, days_to_draw: 1}]
        settings: {prepare: [survival]}
        given:
          - {head: refinance, amount: 500, coupon: 0, maturity_date: +10d}
          - {head: refinance, amount: 1, coupon: 0, maturity_date: +20d}
        then: {survival.own-trouble.days_with_funding: 19}

  - id: market-trouble
    title: Trouble in the whole market
    cite: para 28
    basis: assumption
    because: >-
      The text asks for a market-wide crisis, and gives no sizes. The haircuts on bonds and shares are RBI's baseline
      ones for banks' high-grade bonds and for their shares. The policy can replace this one.
    says: >-
      A tenth of the year's collections comes late, and a quarter of later commitments is drawn within a month. No paper
      or working capital is rolled over, and a quarter of the undrawn lines is withdrawn. Securities and fund units that
      are to be sold bring 15% less, and shares half.
    only_with_survival: true
    moves:
      - statement: structural_liquidity
        when: {head: [term_loans, bills_purchased, leased_assets], asset_class: standard}
        up_to: 1y
        share_pct: 10
        to: 3y
        interest: moves
      - statement: structural_liquidity
        when: {head: loan_commitments}
        after: 1m
        share_pct: 25
        to: 1m
    no_rollover:
      - when: {head: [commercial_paper, working_capital_borrowings, inter_corporate_deposits]}
    withdrawn:
      - {when: {head: credit_lines_available}, share_pct: 25}
    sales:
      - {when: {head: [other_securities, open_ended_funds]}, haircut_pct: 15}
      - {when: {head: equity_investments}, haircut_pct: 50}
    plan_cut_pct: {line: 25, securities: 15}
    examples:
      - name: 100 of 1,000 comes late, 50 of commitments of 200 is drawn early, and 25 of a line of 100 never comes
        settings: {prepare: [survival]}
        given:
          - {head: term_loans, amount: 1000, coupon: 0, maturity_date: +1y}
          - {head: loan_commitments, amount: 100, maturity_date: +2m}
          - {head: loan_commitments, amount: 100, maturity_date: +2y}
          - {head: credit_lines_available, amount: 100, maturity_date: +2m}
        then:
          challenge.stresses.market-trouble.ladders.structural_liquidity.outflows.1m: 50
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.2m: 75
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.1y: 900
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.3y: 100
      - name: bonds of 1,000 that are for sale bring 850, and shares of 100 bring 50
        settings: {prepare: [survival]}
        given:
          - {head: other_securities, amount: 1000, coupon: 0, maturity_date: +5y, listed: "yes", defeasance_days: 20}
          - {head: equity_investments, amount: 100, listed: "yes", defeasance_days: 45}
        then:
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.1m: 850
          challenge.stresses.market-trouble.ladders.structural_liquidity.inflows.2m: 50
      - name: a line and securities of 1,000 each in the plan bring 750 and 850, and not 1 more
        policy:
          contingency_funding:
            - {id: line, kind: line, amount: 1000, haircut_pct: 0, days_to_draw: 1}
            - {id: bonds, kind: securities, amount: 1000, haircut_pct: 0, days_to_draw: 1}
        settings: {prepare: [survival]}
        given:
          - {head: refinance, amount: 1600, coupon: 0, maturity_date: +10d}
          - {head: refinance, amount: 1, coupon: 0, maturity_date: +20d}
        then: {survival.market-trouble.days_with_funding: 19}

  - id: combined
    title: Both troubles together
    cite: para 28
    basis: assumption
    because: The text asks for the two in combination, and does not say how they are combined.
    says: The company's own trouble and the market's come together. Where both reach one amount, the harsher applies.
    only_with_survival: true
    made_of: [own-trouble, market-trouble]
    examples:
      - name: the deposits leave and the collections are late, and a line loses its half and no more
        settings: {prepare: [survival]}
        given:
          - {head: public_deposits, amount: 1000, coupon: 0, maturity_date: +1y}
          - {head: term_loans, amount: 1000, coupon: 0, maturity_date: +1y}
          - {head: credit_lines_available, amount: 100, maturity_date: +2m}
        then:
          challenge.stresses.combined.ladders.structural_liquidity.outflows.1y: 810
          challenge.stresses.combined.ladders.structural_liquidity.inflows.2m: 50
          challenge.stresses.combined.ladders.structural_liquidity.inflows.1y: 900
