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

  - id: flow-lapsed-credit-lines
    statement: structural_liquidity
    cite: Annex V, C.1(i) and C.1(iii)
    basis: assumption
    because: >-
      The cited items do not mention lines of credit whose date has passed, and a line that has lapsed brings no cash.
    says: A line of credit or of refinance whose date has passed is no inflow.
    when: {head: [credit_lines_available, export_refinance_available], maturity_date: past}
    exception_to: [flow-credit-lines]
    slot: {omit: true}
    flag: a line of credit whose date has passed
    examples:
      - name: left out, and flagged
        given: {amount: 100, maturity_date: +0d}
        then: {total: 0, checks.data.rule.flow-lapsed-credit-lines.status: flag}

  - id: flow-expired-credit-lines
    statement: structural_liquidity
    cite: Annex V, C.1(i) and C.1(iii)
    basis: assumption
    because: The cited items do not mention expired lines of credit, and a line that has expired brings no cash.
    says: A line of credit or of refinance that has expired is no inflow.
    when:
      head: [credit_lines_available, export_refinance_available]
      available_until: past
      maturity_date: [future, none]
    exception_to: [flow-credit-lines]
    slot: {omit: true}
    flag: a line of credit that has expired
    examples:
      - name: left out, and flagged
        given: {amount: 100, available_until: +0d}
        then: {total: 0, checks.data.rule.flow-expired-credit-lines.status: flag}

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
    note: The amount is the bank's estimate of what will be drawn or devolve, not the face value.
    when: {head: [unavailed_limits, guarantees]}
    slot: {schedule: {}}
    policy_may: [slot]
    examples:
      - name: to its date, with no future interest
        given: {head: guarantees, amount: 100, coupon: 8, maturity_date: +10d}
        then: {14d: 100}
      - name: with neither a date nor a policy it is refused
        given: {head: guarantees, amount: 100}
        then: {refused: maturity_date}

  - id: flow-unavailed-limits
    statement: structural_liquidity
    cite: Annex V, C.1(ii)
    says: Drawings on unavailed limits go to the dates that the bank's study gives, and to no bucket beyond 12 months.
    note: The amount is the bank's estimate of what will be drawn. What is dated later goes to six months to a year.
    when: {head: unavailed_limits}
    exception_to: [flow-contingencies]
    slot: {schedule: {}}
    latest: 1y
    policy_may: [slot]
    examples:
      - name: a year, and a day more
        given:
          - {amount: 1, maturity_date: +6m}
          - {amount: 10, maturity_date: +1y}
          - {amount: 100, maturity_date: +1y+1d}
        then: {6m: 1, 1y: 110}
      - name: nor can a policy put them later
        policy: {behaviour: {unavailed_limits: {splits: {structural_liquidity: {30d: 20, 5y: 80}}}}}
        given: {amount: 100}
        then: {30d: 20, 1y: 80}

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
    because: >-
      The notional amount of an interest rate derivative is not paid. If the bank expects a delivery under one, it gives
      that as a dated payable or receivable.
    says: Interest rate swaps, FRAs, futures and options stay out of the liquidity statement.
    when: {head: [interest_rate_swaps, fras, interest_rate_futures, interest_rate_options]}
    slot: {omit: true}
    examples:
      - name: left out
        given: {amount: 100, direction: pay_fixed, maturity_date: +5y, reset_date: +1d}
        then: {total: 0}
