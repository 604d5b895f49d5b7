stresses:
  - {id: rise-200, cite: paras 265 and 277}
  - {id: fall-200, cite: paras 265 and 277}
  - {id: rise-300, cite: "Annex III, section B, Part B"}
  - {id: fall-300, cite: "Annex III, section B, Part B"}
  - id: short-rates-rise
    cite: para 278
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
  - id: long-rates-rise
    cite: para 278
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
  - id: core-deposits-at-once
    cite: para 278
    basis: assumption
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
    note: null
  - id: core-deposits-in-six-months
    cite: para 278
    basis: assumption
    because: The paragraph names no scenario. This is of a kind that the 2010 circular named, in para 5.5.
    note: null
  - id: deposit-run
    title: A further twentieth of deposits leaves within a week
    cite: para 67
    basis: assumption
    because: The text leaves the scenarios and their sizes to the bank, whose policy can replace this one.
    says: 5% of the deposits that were to stay beyond seven days moves to 2-7 days.
    moves:
      - statement: structural_liquidity
        when: {head: [current_deposits, savings_deposits, term_deposits]}
        after: 7d
        share_pct: 5
        to: 7d
    examples:
      - name: 50 of 1,000 leaves early, against 40 that comes in
        policy: {limits: {mismatch: {7d: 15}}}
        given:
          - {head: term_deposits, amount: 1000, maturity_date: +10d}
          - {head: term_loans, amount: 40, maturity_date: +7d}
        then:
          challenge.stresses.deposit-run.moved.structural_liquidity: 50
          challenge.stresses.deposit-run.limits.board.mismatch.7d.would_be_value: -20
