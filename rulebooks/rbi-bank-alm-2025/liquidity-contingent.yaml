rules:
  - id: flow-credit-lines
    statement: structural_liquidity
    cite: Annex V, C.1(i) and C.1(iii)
    says: Lines of credit committed to or by institutions, and unavailed export refinance, go to Day 1.
    when: {head: [credit_lines_committed, credit_lines_available, export_refinance_available]}
    slot: {bucket: first}
    examples:
      - name: each on its own side
        given:
          - {head: credit_lines_committed, amount: 100}
          - {head: credit_lines_available, amount: 30}
          - {head: export_refinance_available, amount: 5}
        then: {outflows.1d: 100, inflows.1d: 35}

  - id: flow-loan-commitments
    statement: structural_liquidity
    cite: Annex V, C.1
    basis: assumption
    because: The form has a line for them, and the item speaks only of institutions.
    says: Lines committed to customers go to their expected drawing, and without a date to Day 1.
    when: {head: loan_commitments}
    slot: {schedule: {undated: first}}
    policy_may: [slot]
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: with no date, Day 1
        given: {amount: 100}
        then: {1d: 100}

  - id: flow-contingencies
    statement: structural_liquidity
    cite: Annex V, C.1(ii) and C.2
    says: Drawings on unavailed limits, and devolvements net of margins, go to the dates that the bank's study gives.
    note: >-
      The amount is the bank's estimate of what will be drawn or devolve, not the face value. Drawings on unavailed
      limits must be dated within 12 months; a later date is used as given.
    when: {head: [unavailed_limits, guarantees]}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: to its date, with no future interest
        given: {amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: with neither a date nor a policy it is refused
        given: {amount: 100}
        then: {refused: maturity_date}

  - id: flow-events
    statement: structural_liquidity
    cite: Annex V, note (i)
    says: >-
      Known events, such as a CRR shortfall, a wage settlement or capital spending, go to their dates under other
      outflows.
    when: {head: event_outflows}
    slot: {schedule: {}}
    examples:
      - name: an outflow on its date
        given: {amount: 100, maturity_date: +10d}
        then: {outflows.14d: 100, line: other_outflows}

  - id: flow-currency-swap-legs-received
    statement: structural_liquidity
    cite: Annex V, C.3(i)
    says: Rupees to be received under a currency swap are an inflow at its maturity.
    when: {head: currency_swaps, direction: receive}
    slot: {legs: [{side: asset, at: maturity_date}]}
    examples:
      - name: the rupee leg
        given: {amount: 80, maturity_date: +2y}
        then: {inflows.3y: 80}

  - id: flow-currency-swap-legs-paid
    statement: structural_liquidity
    cite: Annex V, C.3(i)
    says: Rupees to be paid under a currency swap are an outflow at its maturity.
    when: {head: currency_swaps, direction: pay}
    slot: {legs: [{side: liability, at: maturity_date}]}
    examples:
      - name: the rupee leg
        given: {amount: 80, maturity_date: +2y}
        then: {outflows.3y: 80}

  - id: flow-currency-swaps-without-direction
    statement: structural_liquidity
    cite: Annex V, C.3(i)
    says: A leg must say whether it is received or paid.
    when: {head: currency_swaps, direction: [none, receive_fixed, pay_fixed, long, short]}
    slot:
      refuse: {column: direction, problem: does not say which way the contract runs, remedy: Write receive or pay.}
    examples:
      - name: a blank direction is refused
        given: {amount: 80, maturity_date: +2y}
        then: {refused: direction}

  - id: flow-rate-derivatives
    statement: structural_liquidity
    cite: Annex V, C.3
    basis: assumption
    because: Their notional is not paid. A delivery that the bank expects is given as a dated payable or receivable.
    says: Interest rate swaps, FRAs, futures and options stay out of the liquidity statement.
    when: {head: [interest_rate_swaps, fras, interest_rate_futures, interest_rate_options]}
    slot: {omit: true}
    examples:
      - name: left out
        given: {amount: 100, direction: pay_fixed, maturity_date: +5y, reset_date: +1d}
        then: {total: 0}
