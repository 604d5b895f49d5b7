reverse_stresses:
  - id: run-on-deposits
    title: A run on deposits
    cite: para 28
    basis: assumption
    because: The text asks for stress tests, and names no reverse one. The company's policy can replace this.
    says: >-
      A share of the public and inter-corporate deposits that are due after the first bucket is repaid in it. Projected
      interest is left as it is.
    when: {head: [public_deposits, inter_corporate_deposits]}
    after: first
    to: first
    examples:
      - name: 170 of cash covers 85% of 200, which is a fifth of the deposits
        settings: {prepare: [survival]}
        policy: {limits: {cumulative_mismatch: {2m: 15}}}
        given:
          - {head: cash, amount: 170}
          - {head: public_deposits, amount: 600, coupon: 10, frequency: 1, maturity_date: +6m}
          - {head: inter_corporate_deposits, amount: 400, maturity_date: +1y}
        then:
          challenge.reverse.run-on-deposits.exposed: 1000
          challenge.reverse.run-on-deposits.limits.board.cumulative_mismatch.2m.share_pct: 20.01
          challenge.reverse.run-on-deposits.limits.board.cumulative_mismatch.2m.amount: 200.10
  - id: run-on-borrowings
    title: A run on borrowings
    cite: para 28
    basis: assumption
    because: A company without deposits can still be asked by its lenders to repay early. The text names no such test.
    says: >-
      A share of the bonds, commercial paper and bank and other borrowings that are due after the first bucket is repaid
      in it. Refinance and projected interest are left as they are.
    in_place_of: run-on-deposits
    when: {head: [bonds, commercial_paper, term_borrowings, working_capital_borrowings, other_borrowings]}
    after: first
    to: first
    examples:
      - name: 170 of cash covers 85% of 200, which is a fifth of the borrowings
        settings: {prepare: [survival]}
        policy: {limits: {cumulative_mismatch: {2m: 15}}}
        given:
          - {head: cash, amount: 170}
          - {head: bonds, amount: 400, coupon: 10, frequency: 1, maturity_date: +6m}
          - {head: commercial_paper, amount: 100, maturity_date: +3m}
          - {head: term_borrowings, amount: 200, maturity_date: +1y}
          - {head: working_capital_borrowings, amount: 200, maturity_date: +1y}
          - {head: other_borrowings, amount: 100, maturity_date: +1y}
          - {head: refinance, amount: 500, maturity_date: +1y}
        then:
          challenge.reverse.run-on-borrowings.exposed: 1000
          challenge.reverse.run-on-borrowings.limits.board.cumulative_mismatch.2m.share_pct: 20.01
  - id: shortfall-in-collections
    title: A shortfall in collections
    cite: para 28
    basis: assumption
    because: The text asks for stress tests, and names no reverse one. The company's policy can replace this.
    says: A share of the principal and interest due within a year on standard loans comes in one to three years instead.
    when: {head: [term_loans, bills_purchased, leased_assets], asset_class: standard}
    up_to: 1y
    to: 3y
    interest: moves
    examples:
      - name: 1,250 is due, and 850 of it is needed against 1,000
        settings: {prepare: [survival]}
        policy: {limits: {cumulative_mismatch: {1y: 15}}}
        given:
          - {head: term_loans, amount: 1000, coupon: 10, maturity_date: +1y}
          - {head: bills_purchased, amount: 100, maturity_date: +3m}
          - {head: leased_assets, amount: 50, maturity_date: +6m}
          - {head: bonds, amount: 1000, maturity_date: +1y}
        then:
          challenge.reverse.shortfall-in-collections.exposed: 1250
          challenge.reverse.shortfall-in-collections.limits.board.cumulative_mismatch.1y.share_pct: 32.01
      - name: what comes late is there within three years
        settings: {prepare: [survival]}
        policy: {limits: {mismatch: {3y: 15}}}
        given:
          - {head: term_loans, amount: 1000, maturity_date: +1y}
          - {head: term_loans, amount: 900, maturity_date: +3y}
          - {head: bonds, amount: 1000, maturity_date: +3y}
        then:
          challenge.reverse.shortfall-in-collections.exposed: 1000
          challenge.reverse.shortfall-in-collections.limits.board.mismatch.3y.outcome: holds
